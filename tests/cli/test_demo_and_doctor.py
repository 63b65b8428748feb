"""`demo` and `doctor` on a machine with no sound."""

import shutil
import sys

import pytest

from trainer.core import paths
from trainer.speech import engines


@pytest.fixture(autouse=True)
def _no_sound(monkeypatch, recogniser):
    monkeypatch.setitem(sys.modules, "sounddevice", None)
    monkeypatch.setattr(engines, "load", lambda *_, **__: recogniser)


def test_the_demo_catches_the_wrong_signal_and_explains_it(cli, home):
    ran = cli("demo")
    call, debrief = " ".join(ran.out.split()).split("Debrief")
    assert ran.status == 0, ran.out
    assert [
        word for word in call.split() if word in ("PASS", "FAIL")
    ] == "PASS PASS FAIL PASS".split()
    assert call.index("charlie quattro tre") < call.index("Sbagliato, ripeto")
    assert "Giusto, terminato" in call
    for part in ("C42", "C43", "PCT R 300.3 §4.2.1", "put right in transmission 4"):
        assert part in debrief
    assert "… su posizione di fermata Charlie 4-2 a Taverne" in debrief
    assert not home.exists()


def test_the_demo_tells_what_is_really_in_the_recordings(cli, monkeypatch, tmp_path):
    (tmp_path / "demo").mkdir()
    for name in ("answer", "ready", "wrong", "right"):
        shutil.copy(paths.AUDIO_FIXTURES / "demo/ready.ogg", tmp_path / f"demo/{name}.ogg")
    monkeypatch.setattr(paths, "AUDIO_FIXTURES", tmp_path)
    ran = cli("demo", "--lang", "it")
    assert (ran.status, "C43" in ran.out) == (1, False)
    assert "gsmr-trainer doctor" in ran.err


def test_doctor_goes_on_past_each_problem_and_gives_its_remedy(cli, home):
    home.mkdir()
    (home / "records.sqlite").write_bytes(b"not a database" * 100)
    ran = cli("doctor")
    marks = [line.split()[:2] for line in ran.out.splitlines() if line.startswith(("OK", "PROB"))]
    assert {name: mark for mark, name in marks} == {
        "Phraseology": "OK",
        "Records": "PROBLEM",
        "Models": "OK",
        "Recogniser": "OK",
        "Voice": "OK",
        "PortAudio": "PROBLEM",
    }
    assert ran.status == 1
    assert "Install it with" in " ".join(ran.out.split())

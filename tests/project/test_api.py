"""The public API, and the examples that document it."""

import re
from pathlib import Path

import pytest

from trainer import api
from trainer.api import Graded, Trainer, TrainerError
from trainer.core.paths import AUDIO_FIXTURES

ROOT = Path(__file__).parents[2]
PAGE = (ROOT / "docs" / "api.md").read_text("utf-8")


def test_the_examples_print_what_their_comments_say(capsys, monkeypatch):
    monkeypatch.chdir(ROOT)
    code = "\n".join(re.findall("```python\n(.*?)```", PAGE, re.DOTALL))
    exec(code, {})
    assert capsys.readouterr().out.splitlines() == re.findall(r"print\(.*\)  # (.*)", code)


def test_every_public_name_is_documented():
    names = [*api.__all__, *(name for name in vars(Trainer) if not name.startswith("_"))]
    assert [name for name in names if not re.search(rf"`(trainer\.)?{name}\b", PAGE)] == []


def test_a_call_is_answered_with_a_recording():
    trainer = Trainer()
    call = trainer.call("pct-order-1", seed=1)
    call.start()
    graded, *_ = trainer.speak(call, (AUDIO_FIXTURES / "demo" / "answer.ogg").read_bytes())
    assert isinstance(graded, Graded)
    # The recording is of train 9430, and this seed has drawn another.
    assert "nove quattro tre zero" in graded.said
    assert graded.result.verdict == "fail"
    assert ("wrong_value", "9430") in [(f.code, f.heard) for f in graded.result.findings]


def test_what_a_table_warns_of_is_logged(tmp_path, caplog):
    (tmp_path / "a.csv").write_text("id,expected,said\na,1,uno\nTotale\n")
    assert [name for name, _ in Trainer().grade_table(tmp_path / "a.csv")] == ["a"]
    assert "left out: row 3" in caplog.text


@pytest.mark.parametrize(
    ("act", "message"),
    [
        (lambda: Trainer(engine="siri"), "no engine"),
        (lambda: Trainer(phraseology="gone"), "no such folder"),
        (lambda: Trainer().call("pct-order1", seed=1), "pct-order-1"),
        (lambda: Trainer().grade_text("uno", expected="1", rulebook="sbb"), "unknown rulebook"),
        (lambda: Trainer().grade_audio(b"words", expected="1"), "not an audio file"),
        (lambda: Trainer().grade_table("gone.csv"), "no such file"),
    ],
)
def test_bad_input_raises_at_once(act, message):
    with pytest.raises(TrainerError, match=message):
        act()

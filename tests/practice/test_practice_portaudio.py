"""The commands through real PortAudio, with recordings played into a null sink."""

import json

import numpy as np
import pytest

from trainer.store import Store

VALUES = """
scenarios:
  annex:
    title: Annex 1
    topic: orders
    rules: [PCT R 300.3 §4.2.1]
    briefing: The values of the demo's recordings.
    caller: CMOV
    called: MAC
    values:
      train: {one_of: ["9430"], label: Train}
      here: {one_of: [Melide], label: Location}
      post: {one_of: [Lugano], label: Post}
    steps:
      - use: open-call
      - {use: announce, text: ho un ordine 1}
"""


@pytest.mark.real_time
def test_a_spoken_call_with_a_wrong_answer_and_its_correction(
    pulse, home, tmp_path, clips, recogniser
):
    (home / "phraseology" / "pct").mkdir(parents=True)
    (home / "phraseology" / "pct" / "annex.yaml").write_text(VALUES, encoding="utf-8")
    pulse.record(tmp_path / "cab.raw")
    call = pulse.trainer("practice", "annex", "--format=jsonl", "--speed=1.6", "--pause=0.8")
    answers, verdicts, turns = ["ready", "answer", "ready"], [], 0
    for line in call.stdout:
        event = json.loads(line)
        if event["event"] == "your_turn":  # also after sound that a busy machine has dropped
            assert (turns := turns + 1) < 8
            pulse.speak(clips[answers[len(verdicts)]])
        elif event["event"] == "graded":
            verdicts.append(event["verdict"])
    assert verdicts == ["fail", "pass", "pass"], call.stderr.read()
    assert (event["event"], event["completed"], call.wait()) == ("end", True, 1)
    store = Store()
    assert store.get(store.find("last")).header.engine == "builtin"
    assert sorted(store.outlines(store.find("last"))) == [1, 2, 3, 4, 5, 6]
    played = np.fromfile(tmp_path / "cab.raw", np.int16)
    assert np.count_nonzero(np.abs(played.astype(int)) > 1000) > 16000


def test_a_microphone_that_goes_away_gives_the_remedy_and_the_call_is_kept(pulse, recogniser):
    call = pulse.trainer("practice", "pct-order-1", "--format=jsonl", "--no-sound")
    assert [json.loads(call.stdout.readline())["event"] for _ in "12"][1] == "your_turn"
    pulse.process.kill()
    lines, errors = call.communicate(timeout=60)
    assert (call.returncode, json.loads(lines)["event"]) == (2, "end")
    assert "Check that it is plugged in" in errors
    assert "Traceback" not in errors
    assert Store().get(Store().find("last")).ending.completed is False


@pytest.mark.real_time
def test_doctor_hears_a_voice_and_saves_the_devices(pulse, home, clips, recogniser):
    speech = np.concatenate([clips["ready"] / 2, np.zeros(8000, np.float32)])
    pulse.speak(np.tile(speech, 40))
    doctor = pulse.trainer("doctor", "--microphone", "DEF", "--save")
    report, errors = doctor.communicate(timeout=120)
    assert doctor.returncode == 0, report + errors
    assert "The level is good" in " ".join(report.split())
    saved = json.loads((home / "settings.json").read_text(encoding="utf-8"))["settings"]
    assert saved == {"microphone": "default", "speaker": "default"}

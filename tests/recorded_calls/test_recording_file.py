"""Channels, stretches of sound, and memory."""

import tracemalloc

import numpy as np
import pytest
import soundfile

from trainer.core.errors import TrainerError
from trainer.recorded_calls import grade_recording
from trainer.recorded_calls.recording_file import RecordingFile, SoundSpan
from trainer.store import Store
from trainer.store.model import NotFoundError
from trainer.store.sound import StoredSound

RATE = 16000
CALL = [("CMAN", "loc 2295, avanzare D2"), ("MAC", "loc 2295, avanzare D2")]
CALL += [("CMAN", "giusto"), 2, ("CMAN", "fermare")]


@pytest.mark.parametrize(
    ("mix", "tracks"),
    [
        ([[1, 0], [0, 1]], 2),
        ([[1, 0.2], [0.2, 1]], 2),
        ([[1, 0], [0, 0.05]], 2),
        ([[0, 1, 0], [0, 0, 1]], 2),
        ([[1, 1], [1, 1]], 1),
        ([[1, -1], [1, -1]], 1),
        ([[1, 0.3], [1, 0.3]], 1),
        ([[1, 0], [1, 0]], 1),
        ([[1, 0.8], [0.8, 1]], 1),
    ],
)
def test_two_channels_are_two_parties_only_if_they_take_turns(taped, mix, tracks):
    path = taped(CALL, channels=2)
    sound = soundfile.read(path)[0] @ np.linalg.inv([[1, 0.03], [0.03, 1]]) @ np.array(mix)
    soundfile.write(path, sound + np.random.default_rng(0).normal(0, 1e-4, sound.shape), RATE)
    recording = RecordingFile(path)
    assert recording.tracks == tracks
    assert len(list(recording.stretches())) == (3 if tracks == 2 else 1)


@pytest.mark.parametrize(("delay_s", "gain"), [(0.1, 0.1), (0.25, 0.25), (0.6, 0.05)])
def test_a_late_leak_is_not_the_other_party_speaking(taped, tones, library, delay_s, gain):
    path = taped(CALL, channels=2, gap=0.8)
    sound = soundfile.read(path)[0] @ np.linalg.inv([[1, 0.03], [0.03, 1]])
    sound += gain * np.roll(sound[:, ::-1], round(delay_s * RATE), axis=0)
    soundfile.write(path, sound + np.random.default_rng(0).normal(0, 1e-4, sound.shape), RATE)
    recording = RecordingFile(path)
    assert [each.track for each in recording.stretches()] == [0, 1, 0]
    with recording.reader() as reader:
        assert np.abs(reader.cut(SoundSpan(delay_s + 1, delay_s + 1.5, track=1))).max() < 0.001
    (call,) = grade_recording(path, library.get("pct-shunt-forward"), tones, Store(), "Anna")
    assert call.ending.verdict == "pass"


def test_a_recording_that_is_graded_twice_is_saved_once(taped, tones, library):
    def ids(path, trainee):
        calls = grade_recording(path, library.get("pct-shunt-forward"), tones, Store(), trainee)
        return {call.header.id for call in calls}

    first = ids(taped([*CALL, 12, *CALL]), "Anna Rossi")
    assert len(first) == 2
    assert ids(taped([*CALL, 12, *CALL], name="copy.wav"), "anna  ROSSI") == first
    assert not ids(taped([*CALL, 12, *CALL]), "Bruno") & first
    assert not ids(taped(CALL), "Anna Rossi") & first


def test_an_interruption_leaves_no_half_of_a_call(taped, tones, library, monkeypatch):
    cuts = []

    def interrupted(samples):
        cuts.append(samples)
        if len(cuts) == 3:
            raise KeyboardInterrupt
        return whole(samples)

    whole = StoredSound.of
    monkeypatch.setattr(StoredSound, "of", interrupted)
    with pytest.raises(KeyboardInterrupt):
        grade_recording(taped(CALL), library.get("pct-shunt-forward"), tones, Store(), "Anna")
    with pytest.raises(NotFoundError):
        Store().find("last")


def test_long_speech_is_cut_in_a_pause(taped):
    path = taped([("A", "uno due tre quattro cinque sei sette otto nove")] * 60, gap=0.6)
    stretches, sound = list(RecordingFile(path).stretches()), soundfile.read(path)[0]
    assert len(stretches) > 2
    assert all(each.end - each.start < 41 for each in stretches)
    assert not any(sound[round(each.end * RATE) - 800 :][:1600].any() for each in stretches)


def test_pieces_may_overlap_and_run_past_the_end(taped):
    path = taped(CALL * 3)
    sound = soundfile.read(path, dtype="float32")[0]
    with RecordingFile(path).reader() as reader:
        for start, end in [(0, 1), (0.5, 9), (3.9, 4.1), (13, 999)]:
            expected = sound[round(start * RATE) : round(end * RATE)]
            assert np.array_equal(reader.cut(SoundSpan(start, end)), expected)


def test_memory_does_not_follow_the_length(taped, tones, library):
    def peak(silence):
        path = taped([*CALL, silence, *CALL])
        tracemalloc.start()
        records = grade_recording(path, library.get("pct-shunt-forward"), tones, Store(), "Anna")
        assert [record.ending.verdict for record in records] == ["pass", "pass"]
        used = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        return used

    peak(1)
    assert peak(300) - peak(20) < 2_000_000  # the 280 s are 18 MB of samples


@pytest.mark.parametrize("samples", [1, 400, RATE])
def test_a_file_with_no_sound_is_unclear(tmp_path, tones, library, samples):
    soundfile.write(path := tmp_path / "quiet.wav", np.zeros((samples, 2)), RATE)
    (record,) = grade_recording(path, library.get("pct-order-1"), tones, Store(), "Anna")
    assert (record.ending.verdict, record.turns) == ("unclear", ())


def test_a_file_that_is_cut_off_leaves_no_record(taped, tones, library):
    path = taped(CALL, name="call.flac")
    path.write_bytes(path.read_bytes()[:-3000])
    with pytest.raises(TrainerError, match=r"upload\.flac"):
        grade_recording(path, library.get("pct-order-1"), tones, Store(), "A", name="upload.flac")
    assert not Store().path.exists()

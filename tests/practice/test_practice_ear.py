"""Takes cut from a microphone's stream."""

import numpy as np
import pytest

from trainer.practice import NoAttemptError
from trainer.practice.segmenter import MicrophoneSegmenter

RATE, BLOCK = 16000, 320


class RecordingFile:
    """A take that only keeps its sound."""

    def __init__(self):
        self.blocks, self.seconds, self.cancelled = [], 0, False

    def feed(self, block):
        self.blocks.append(block)
        self.seconds += len(block) / RATE

    def cancel(self):
        self.cancelled = True


class Room:
    """A microphone with its ear, over a steady hiss."""

    def __init__(self, pause=None, hiss=0.001):
        self.gaps, self._hiss, self._rng = 0, hiss, np.random.default_rng(0)
        self.ear = MicrophoneSegmenter(self, RATE, RecordingFile, pause)
        self.sound(quiet(1))

    def read(self):
        return [self._block]

    def sound(self, samples, deaf=False):
        """The takes that these samples complete."""
        samples = samples + self._hiss * self._rng.standard_normal(len(samples), np.float32)
        takes = []
        for self._block in samples[: len(samples) // BLOCK * BLOCK].reshape(-1, BLOCK):
            takes.append(self.ear.poll(deaf))
        return [take for take in takes if take]


def quiet(seconds):
    return np.zeros(int(seconds * RATE), np.float32)


def share(take, samples):
    """How much of their energy the take has."""
    return np.square(np.concatenate(take.blocks)).sum() / np.square(samples).sum()


@pytest.mark.parametrize(("gain", "hiss"), [(1, 0), (1, 0.008), (0.05, 0.0002)])
def test_hands_free_an_order_with_a_pause_in_it_is_one_whole_take(clips, gain, hiss):
    speech = np.concatenate([clips["right"], quiet(0.5), clips["ready"]]) * gain
    [take] = Room(pause=2, hiss=hiss).sound(np.concatenate([speech, quiet(5)]))
    assert share(take, speech) > 0.995
    assert take.seconds < len(speech) / RATE + 2.5


def test_hands_free_a_click_or_the_loudspeaker_begins_nothing(clips):
    room = Room(pause=1)
    click = np.random.default_rng(0).standard_normal(800, np.float32) / 3
    assert room.sound(np.concatenate([click, quiet(2)])) == []
    assert room.sound(clips["ready"], deaf=True) + room.sound(quiet(2)) == []


def test_a_key_pressed_late_and_released_early_loses_no_speech(clips):
    room, speech = Room(), clips["ready"]
    assert room.sound(speech[: 25 * BLOCK]) == []
    room.ear.key()
    assert room.sound(speech[25 * BLOCK : 100 * BLOCK]) == []
    room.ear.key()
    speech = speech[: 112 * BLOCK]
    [take] = room.sound(np.concatenate([speech[100 * BLOCK :], quiet(1)]))
    assert share(take, speech) > 0.999


def test_a_key_released_in_silence_ends_the_take_with_the_next_block(clips):
    room = Room()
    room.ear.key()
    assert room.sound(np.concatenate([clips["ready"], quiet(4)])) == []
    room.ear.key()
    assert len(room.sound(quiet(0.02))) == 1


def test_a_take_from_which_sound_was_lost_is_not_graded(clips):
    room = Room(pause=1)
    room.sound(clips["ready"])
    take = room.ear.capture
    room.gaps += 1
    with pytest.raises(NoAttemptError, match="lost a part"):
        room.sound(quiet(2))
    assert take.cancelled

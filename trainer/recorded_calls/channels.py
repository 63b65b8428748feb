"""When each channel of a recording has sound of its own, from the levels of its frames."""

from dataclasses import dataclass

import numpy as np

from trainer.audio.levels import SILENT_DB, Levels, Mask, widened

#: A shorter sound is a click.
SHORTEST_FRAMES = 5
#: Sound is this far above the noise, which is the quietest tenth of a stretch of so many frames.
_ABOVE_NOISE_DB = 5
_NOISE_PERCENTILE = 10
_NOISE_FRAMES = 1000
_FAINTEST_DB = -75
#: A channel's voice has this percentile of the levels of its sound.
_VOICE_PERCENTILE = 95
#: What is further than this below a channel's voice says nothing of who is speaking.
_VOICE_RANGE_DB = 15
#: A channel has the word when it is this far above the other, each measured from its own voice.
_LEAD_DB = 8
#: Two channels are two parties if one of them leads in this share of the sound.
_LED_SHARE = 0.7
#: A party may leak into the other's channel this many frames late: 0.8 s, as on a slow line.
_LONGEST_LEAK_FRAMES = 40
#: The delay is found from this many of the party's frames, at most.
_LEAK_SAMPLE_FRAMES = 3000
#: Sound up to this far above the usual leak is taken for leak, which may ring on in a room.
_LEAK_MARGIN_DB = 6
_RING_FRAMES = 15
_RING_DB_PER_FRAME = 1.5
#: A leak is not silenced this near to the channel's own party.
_KEPT_FRAMES = 6


@dataclass(frozen=True)
class Party:
    """One channel of a recording that has a party on each."""

    speaking: Mask
    leak: Mask
    """The frames in which only the other party is heard."""


def has_sound(levels: Levels) -> Mask:
    """Which frames rise above the steady noise around them."""
    stretches = np.array_split(_smoothed(levels), max(1, len(levels) // _NOISE_FRAMES))
    noise_db = [float(np.percentile(stretch, _NOISE_PERCENTILE)) for stretch in stretches]
    return np.concatenate(
        [
            stretch > max(noise + _ABOVE_NOISE_DB, _FAINTEST_DB)
            for stretch, noise in zip(stretches, noise_db, strict=True)
        ]
    )


def parties(one: Levels, other: Levels) -> list[Party]:
    """When each of two channels has the word; nothing unless they hold one party each."""
    sounds = has_sound(one), has_sound(other)
    if min(sound.sum() for sound in sounds) < 2 * SHORTEST_FRAMES:
        return []
    first, second = _Channel(one, sounds[0]), _Channel(other, sounds[1])
    first.find_lead_over(second)
    second.find_lead_over(first)
    counts = first.leads.sum(), second.leads.sum()
    voiced = (first.voiced & ~first.leaked) | (second.voiced & ~second.leaked)
    whole = max(voiced.sum(), first.voiced.sum(), second.voiced.sum())
    if min(counts) < 2 * SHORTEST_FRAMES or sum(counts) < _LED_SHARE * whole:
        return []
    return [first.as_party(second), second.as_party(first)]


class _Channel:
    def __init__(self, levels: Levels, sound: Mask) -> None:
        smooth = _smoothed(levels)
        self.sound = sound
        self.relative_db = smooth - np.percentile(smooth[sound], _VOICE_PERCENTILE)
        self.voiced = sound & (self.relative_db > -_VOICE_RANGE_DB)
        self.leaked = np.zeros_like(sound)
        """The frames that are no louder than the other channel's leak."""
        self.leads = np.zeros_like(sound)

    def find_lead_over(self, other: "_Channel") -> None:
        self.leaked = self.relative_db < self._leak_from(other) + _LEAK_MARGIN_DB
        louder = ~other.sound | (self.relative_db > other.relative_db + _LEAD_DB)
        self.leads = self.voiced & louder & ~self.leaked

    def as_party(self, other: "_Channel") -> Party:
        alone = ~other.sound | _nearer(self.leads, other.leads)
        speaking = self.sound & (self.leads | (alone & ~self.leaked))
        near_own = widened(speaking, _KEPT_FRAMES, _KEPT_FRAMES)
        return Party(speaking, self.sound & self.leaked & ~near_own)

    def _leak_from(self, other: "_Channel") -> Levels:
        """The level that the other channel's sound alone would give this one."""
        frames = np.flatnonzero(other.voiced[:-_LONGEST_LEAK_FRAMES])
        if not len(frames):
            return np.full_like(self.relative_db, SILENT_DB)
        frames = frames[:: len(frames) // _LEAK_SAMPLE_FRAMES + 1]
        delays = np.arange(_LONGEST_LEAK_FRAMES)[:, None]
        gaps_db = self.relative_db[frames + delays] - other.relative_db[frames]
        # At the leak's delay, this channel is never far below the other.
        lower, median = np.percentile(gaps_db, (10, 50), axis=1)
        delay = int(lower.argmax())
        leak_db = np.full_like(self.relative_db, SILENT_DB)
        for ring in range(min(_RING_FRAMES, len(leak_db) - delay)):
            late = leak_db[delay + ring :]
            np.maximum(late, other.relative_db[: len(late)] - ring * _RING_DB_PER_FRAME, out=late)
        return np.asarray(leak_db + median[delay], np.float32)


def _smoothed(levels: Levels) -> Levels:
    kernel = np.full(SHORTEST_FRAMES, 1 / SHORTEST_FRAMES, np.float32)
    padded = np.pad(levels, SHORTEST_FRAMES // 2, "edge")
    return np.convolve(padded, kernel, "valid").astype(np.float32)


def _nearer(one: Mask, other: Mask) -> Mask:
    """The frames that lie nearer to a frame of `one` than to a frame of `other`."""
    marked = np.flatnonzero(one | other)
    return np.interp(np.arange(len(one)), marked, one[marked]) > 0.5

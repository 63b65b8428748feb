"""Why a file gives no sound, in a user's words."""

from collections.abc import Sequence
from typing import Literal

from trainer.core.errors import FileError
from trainer.core.text import Text, msg

Cause = Literal[
    "empty", "not_audio", "cut_off", "damaged", "unusual", "too_long", "no_track", "several_tracks"
]


class AudioError(FileError):
    """An audio file that cannot be graded."""

    def __init__(self, name: object, cause: Cause, limit: str = "") -> None:
        super().__init__(name, _explained(cause, limit))
        self.cause = cause


class SeveralTracksError(AudioError):
    """More than one sound track holds speech, and none was chosen."""

    def __init__(self, name: object, tracks: Sequence[int]) -> None:
        super().__init__(name, "several_tracks", ", ".join(map(str, tracks)))
        self.tracks = tuple(tracks)
        """Counted from 1."""


def _explained(cause: Cause, limit: str) -> Text:
    texts: dict[Cause, Text] = {
        "empty": msg("the file is empty: it holds no sound. Record it again."),
        "not_audio": msg(
            "this is not an audio file in a known format. Use WAV, MP3, M4A, Ogg, FLAC, WebM, WMA "
            "or AMR, or a video with sound."
        ),
        "cut_off": msg(
            "the file is cut off (truncated): its end is missing. Copy or record it again."
        ),
        "damaged": msg(
            "the file is damaged: part of its sound cannot be decoded. Copy or record it again."
        ),
        "unusual": msg(
            "the sample rate or the number of channels is outside the limits ({limit}). "
            "Convert it.",
            limit=limit,
        ),
        "too_long": msg(
            "the sound is longer than the limit of {limit}. Cut it into shorter files.", limit=limit
        ),
        "no_track": msg(
            "the file has no such sound track. The number of its last one is {last}.", last=limit
        ),
        "several_tracks": msg(
            "several sound tracks hold speech ({tracks}). Choose one with `grade --track NUMBER`, "
            "or save the file with only that track.",
            tracks=limit,
        ),
    }
    return texts[cause]

"""Everything that touches the Vosk library, which can kill the process when misused."""

import contextlib
import ctypes
import json
import re
import sys
import threading
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from trainer.core.errors import TrainerError
from trainer.core.text import msg
from trainer.core.types import RATE

#: Models spell their token for foreign sounds differently, and may never choose it.
UNKNOWN = ("[unk]", "<unk>", "<UNK>")
#: No space, quote or control character, and none of the graph's own symbols such as `#0`.
_WORD = re.compile(r"[\w'-]+")
#: Vosk formats numbers by the C locale, which in Italy writes `0,95`.
_DECIMAL_COMMA = re.compile(r'(" ?: -?\d+),(?=\d)')
ALTERNATIVES = 40
_SILENT_LOG = -2
_BYTES_PER_SECOND = 2 * RATE
#: Pauses are looked for after each block, so the caller's own blocks do not change the result.
_BLOCK_BYTES = _BYTES_PER_SECOND // 5
#: A recogniser with no grammar unfolds the model's graph as it goes, so a used one is several
#: times faster than a new one. It also grows, so it is dropped after this much sound.
_WORN_OUT_BYTES = 180 * _BYTES_PER_SECOND
_Idle = tuple[Any, int]
"""A recogniser that nobody is using, and the bytes that it has decoded."""
_LONGEST_PATH = 32_768
_loading = threading.Lock()


@dataclass(frozen=True)
class VoskWord:
    """A word of the model, with its time in seconds."""

    text: str
    start: float
    end: float
    confidence: float = 1.0
    """Meaningful only without a grammar."""


@dataclass(frozen=True)
class Alternative:
    """One reading of the speech between two pauses."""

    tokens: tuple[VoskWord, ...]
    behind: float
    """How much less likely than the best one, in nats."""


def import_vosk() -> Any:
    """The library, or a TrainerError."""
    try:
        import vosk
    except (ImportError, OSError) as error:
        raise TrainerError(
            msg(
                "The Vosk library does not load ({reason}). Reinstall it with `pip install "
                "--force-reinstall vosk`, or use `--engine builtin`.",
                reason=str(error),
            )
        ) from error
    vosk.SetLogLevel(_SILENT_LOG)
    return vosk


class VoskLibrary:
    """A loaded model, which threads may share."""

    def __init__(self, folder: Path) -> None:
        vosk = import_vosk()
        model = _quiet(vosk.Model)
        try:
            self._model = _opened(model, folder)
        except Exception as error:  # Vosk raises nothing narrower
            raise TrainerError(
                msg(
                    "Vosk cannot load {folder}. Run `gsmr-trainer models install vosk-it` again.",
                    folder=folder,
                )
            ) from error
        self._recogniser = _quiet(vosk.KaldiRecognizer)
        self._idle: list[_Idle] = []

    def knows(self, word: str) -> bool:
        """Whether a grammar may hold this word. -1 is an absent word, and 0 would abort."""
        usable = word in UNKNOWN or _WORD.fullmatch(word)
        return bool(usable and self._model.vosk_model_find_word(word) > 0)

    def stream(self, phrases: Sequence[str] | None) -> "Stream":
        """A decoding under a grammar of known words, or under the model's own if it is empty."""
        if phrases:
            # A new recogniser, because `SetGrammar` leaks, and aborts during an utterance.
            # Vosk's JSON reader does not decode escapes, and would drop every accented word.
            grammar = json.dumps(phrases, ensure_ascii=False)
            recogniser = self._recogniser(self._model, RATE, grammar)
            recogniser.SetMaxAlternatives(ALTERNATIVES)
            return Stream(recogniser)
        try:
            recogniser, used = self._idle.pop()
        except IndexError:
            recogniser, used = self._recogniser(self._model, RATE), 0
        return Stream(recogniser, used, self._idle.append)


def _opened(model: Callable[[str], Any], folder: Path) -> Any:
    """Always by a path, as a str: given a language or a name, Vosk goes online and may exit."""
    name = _name_for_vosk(folder)
    if name is not None:
        return model(name)
    # The last resort, as it moves the whole process while the model loads.
    with _loading, contextlib.chdir(folder):
        return model(".")


def _name_for_vosk(folder: Path) -> str | None:
    """On Windows, Vosk opens only ASCII paths, and so nothing under `C:/Users/Niccolò`."""
    if sys.platform != "win32" or str(folder).isascii():
        return str(folder)
    short_name = ctypes.create_unicode_buffer(_LONGEST_PATH)
    ctypes.CDLL("kernel32").GetShortPathNameW(str(folder), short_name, len(short_name))
    # A disk may keep no short names.
    return short_name.value if short_name.value and short_name.value.isascii() else None


class Stream:
    """One decoding. Use it from one thread at a time."""

    def __init__(
        self, recogniser: Any, used: int = 0, give_back: Callable[[_Idle], None] | None = None
    ) -> None:
        recogniser.SetWords(True)
        self._recogniser = recogniser
        self._give_back = give_back
        self._used = used
        # A recogniser's clock runs on from one use to the next.
        self._began = used / _BYTES_PER_SECOND
        self._rest = b""
        self._results: list[str] = []

    def feed(self, pcm: bytes) -> None:
        """Decode 16-bit mono samples at `RATE`."""
        pcm = self._rest + pcm
        whole = len(pcm) - len(pcm) % _BLOCK_BYTES
        for at in range(0, whole, _BLOCK_BYTES):
            if self._recogniser.AcceptWaveform(pcm[at : at + _BLOCK_BYTES]):
                self._results.append(self._recogniser.Result())
        self._used += whole
        self._rest = pcm[whole:]

    def finish(self) -> list[list[Alternative]]:
        """For each stretch between pauses, its readings, the best first."""
        if self._recogniser is not None:
            # Straight after a pause, `FinalResult` would neither flush the sound nor forget the
            # speaker. So there is always one more sample.
            last = self._rest or bytes(2)
            self._recogniser.AcceptWaveform(last)
            self._results.append(self._recogniser.FinalResult())
            self._used += len(last)
            if self._give_back and self._used < _WORN_OUT_BYTES:
                self._give_back((self._recogniser, self._used))
            self._recogniser = None
        return [parse(result, self._began) for result in self._results]


def parse(result: str, began: float = 0) -> list[Alternative]:
    """Any of Vosk's shapes of result, as at least one reading. Times count from `began`."""
    data = json.loads(_DECIMAL_COMMA.sub(r"\1.", result)) or {}
    entries = sorted(data.get("alternatives") or [data], key=lambda e: -e.get("confidence", 0))
    return [
        Alternative(
            tuple(
                VoskWord(
                    w["word"], max(0, w["start"] - began), w["end"] - began, w.get("conf", 1.0)
                )
                for w in entry.get("result", ())
            ),
            entries[0].get("confidence", 0) - entry.get("confidence", 0),
        )
        for entry in entries
    ]


def _quiet(kind: type) -> type:
    """The same class, without the traceback that its `__del__` can print as Python exits."""
    free, expected = kind.__dict__["__del__"], (AttributeError, TypeError)

    def __del__(self: object) -> None:
        try:
            free(self)
        except expected:
            return

    return type(kind.__name__, (kind,), {"__del__": __del__})

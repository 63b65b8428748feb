"""eSpeak NG, from the `espeakng-loader` wheel: pronunciations and a plain voice."""

import ctypes
import functools
import os
import threading

import numpy as np
from numpy.typing import NDArray

from trainer.core.errors import TrainerError

RATE = 22050
_SYNCHRONOUS, _DONT_EXIT, _UTF8, _IPA = 2, 0x8000, 1, 2
_WORDS_PER_MINUTE, _PITCH = 1, 3
_Callback = ctypes.CFUNCTYPE(
    ctypes.c_int, ctypes.POINTER(ctypes.c_short), ctypes.c_int, ctypes.c_void_p
)

# The library keeps its voice and its output in global state.
_lock = threading.Lock()
_pieces: list[bytes] = []
_selected = [""]


def ipa(text: str, voice: str = "it") -> str:
    """How `voice` pronounces `text`, in IPA; clauses are joined with a comma."""
    with _lock:
        library = _select(voice)
        pointer = ctypes.c_char_p(_encode(text))
        clauses = []
        while pointer.value:
            clause = library.espeak_TextToPhonemes(ctypes.byref(pointer), _UTF8, _IPA)
            clauses.append((clause or b"").decode("utf-8", "replace").strip())
    return ", ".join(filter(None, clauses))


def synthesise(
    text: str, voice: str = "it", words_per_minute: int = 160, pitch: int = 50
) -> NDArray[np.float32]:
    """`text` spoken at `RATE` samples a second."""
    with _lock:
        library = _select(voice)
        library.espeak_SetParameter(_WORDS_PER_MINUTE, words_per_minute, 0)
        library.espeak_SetParameter(_PITCH, pitch, 0)
        data = _encode(text)
        _pieces.clear()
        library.espeak_Synth(data, ctypes.c_size_t(len(data) + 1), 0, 1, 0, _UTF8, None, None)
        samples = np.frombuffer(b"".join(_pieces), np.int16)
        _pieces.clear()
    return samples.astype(np.float32) / np.float32(32768)


def _encode(text: str) -> bytes:
    # Control characters would be read as commands, and NUL as the end.
    return "".join(c if c.isprintable() else " " for c in text).encode("utf-8")


def _collect(samples: int, count: int, _events: int) -> int:
    if count > 0:
        _pieces.append(ctypes.string_at(samples, 2 * count))
    return 0


_callback = _Callback(_collect)


def _select(voice: str) -> ctypes.CDLL:
    library = _library()
    if _selected[0] != voice:
        if library.espeak_SetVoiceByName(voice.encode()) != 0:
            raise TrainerError(
                f"eSpeak NG has no voice {voice!r}. Use 'it'.",
                f"eSpeak NG non ha la voce {voice!r}. Usa 'it'.",
            )
        _selected[0] = voice
    return library


@functools.cache
def _library() -> ctypes.CDLL:
    import espeakng_loader

    library = ctypes.CDLL(espeakng_loader.get_library_path())
    data = espeakng_loader.get_data_path()
    # eSpeak opens files with the narrow C calls, which on Windows use the ANSI code page.
    path = data.encode("mbcs") if os.name == "nt" else os.fsencode(data)
    if library.espeak_Initialize(_SYNCHRONOUS, 0, path, _DONT_EXIT) <= 0:
        raise TrainerError(
            f"eSpeak NG cannot read its data in {data}. Install in a folder with a shorter path.",
            f"eSpeak NG non legge i suoi dati in {data}. Installa in un percorso più corto.",
        )
    library.espeak_TextToPhonemes.restype = ctypes.c_char_p
    library.espeak_SetSynthCallback(_callback)
    return library

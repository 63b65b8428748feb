"""eSpeak NG, from the `espeakng-loader` wheel: pronunciations and a plain voice."""

import contextlib
import ctypes
import functools
import locale
import os
import sys
import threading

import numpy as np
from numpy.typing import NDArray

from trainer.core.errors import TrainerError
from trainer.core.text import msg

RATE = 22050
# The values of espeak-ng/speak_lib.h.
_SYNCHRONOUS = 2
_DONT_EXIT = 0x8000
_UTF8 = 1
_IPA = 2
_WORDS_PER_MINUTE = 1
_PITCH = 3
#: A voice that is named by its file is opened directly. One named by its language is looked for
#: in a listing of the folder, which on Windows fails if the path has accents.
_VOICE_FILES = {"it": "roa/it"}
_MAX_WINDOWS_PATH_CHARACTERS = 32_768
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
        if library.espeak_SetVoiceByName(_VOICE_FILES.get(voice, voice).encode()) != 0:
            raise TrainerError(msg("eSpeak NG has no voice '{voice}'. Use 'it'.", voice=voice))
        _selected[0] = voice
    return library


@functools.cache
def _library() -> ctypes.CDLL:
    import espeakng_loader

    library = ctypes.CDLL(espeakng_loader.get_library_path())
    data = espeakng_loader.get_data_path()
    path = _windows_path(data) if sys.platform == "win32" else os.fsencode(data)
    if library.espeak_Initialize(_SYNCHRONOUS, 0, path, _DONT_EXIT) <= 0:
        raise TrainerError(
            msg(
                "eSpeak NG cannot read its data in {folder}. Install gsmr-trainer again, in a "
                "folder whose path is short and has no accents.",
                folder=data,
            )
        )
    library.espeak_TextToPhonemes.restype = ctypes.c_char_p
    library.espeak_SetSynthCallback(_callback)
    return library


def _windows_path(folder: str) -> bytes:
    """A name of the folder that eSpeak can use, also under `C:\\Users\\Niccolò`.

    eSpeak checks the folder in the ANSI code page, switches the C runtime to UTF-8, and only then
    opens its files. So the name must be ASCII, or the runtime must be in UTF-8 from the start.
    """
    if folder.isascii():
        return folder.encode()
    short_name = ctypes.create_unicode_buffer(_MAX_WINDOWS_PATH_CHARACTERS)
    ctypes.CDLL("kernel32").GetShortPathNameW(folder, short_name, len(short_name))
    if short_name.value and short_name.value.isascii():  # a disk may keep no short names
        return str(short_name.value).encode()
    with contextlib.suppress(locale.Error):  # before Windows 10, where eSpeak then fails
        locale.setlocale(locale.LC_CTYPE, ".UTF-8")
    return folder.encode()

"""eSpeak NG under a user's folder with accents, against an imitation of Windows' C runtime."""

import ctypes
import locale
from types import SimpleNamespace

import espeakng_loader
import pytest

from trainer.audio.voice import espeak
from trainer.core.errors import TrainerError

SHORT_NAME = r"C:\Users\NICCOL~1\data"


class Windows:
    """kernel32 and espeak-ng.dll, as far as their handling of one folder's name goes."""

    def __init__(self, folder, short_names):
        self.names = [folder, SHORT_NAME] if short_names else [folder]
        self.encoding, self.path = "cp1252", b""
        self.espeak_TextToPhonemes = SimpleNamespace()

    def finds(self, encoding):
        return self.path.decode(encoding, "replace") in self.names

    def setlocale(self, category, name):
        assert (category, name) == (locale.LC_CTYPE, ".UTF-8")
        self.encoding = "utf-8"

    def GetShortPathNameW(self, folder, buffer, size):
        buffer.value = self.names[-1]

    def espeak_Initialize(self, output, milliseconds, path, options):
        self.path = path
        checked = self.finds(self.encoding)
        self.encoding = "utf-8"  # eSpeak calls setlocale between the check and the reading
        return espeak.RATE if checked and self.finds(self.encoding) else 0

    def espeak_SetVoiceByName(self, name):
        # A name that is no file is looked for with FindFirstFileA, which is always ANSI.
        return 0 if self.finds(self.encoding if b"/" in name else "cp1252") else 2

    def espeak_SetSynthCallback(self, callback):
        pass


def imitate(monkeypatch, folder, short_names):
    windows = Windows(folder, short_names)
    monkeypatch.setattr(espeak, "sys", SimpleNamespace(platform="win32"))
    monkeypatch.setattr(ctypes, "CDLL", lambda name: windows)
    monkeypatch.setattr(locale, "setlocale", windows.setlocale)
    monkeypatch.setattr(espeakng_loader, "get_data_path", lambda: folder)
    monkeypatch.setattr(espeak, "_library", espeak._library.__wrapped__)
    monkeypatch.setattr(espeak, "_selected", [""])
    return windows


@pytest.mark.parametrize("short_names", [True, False])
@pytest.mark.parametrize("user", ["Niccolo", "Niccolò", "Müller", "Petrović"])
def test_it_starts_and_finds_its_voice(monkeypatch, user, short_names):
    windows = imitate(monkeypatch, rf"C:\Users\{user}\data", short_names)
    assert espeak._select("it") is windows


def test_a_windows_without_utf8_is_told_the_remedy(monkeypatch):
    def unsupported(category, name):
        raise locale.Error

    imitate(monkeypatch, r"C:\Users\Petrović\data", short_names=False)
    monkeypatch.setattr(locale, "setlocale", unsupported)
    with pytest.raises(TrainerError, match="has no accents"):
        espeak.ipa("treno")

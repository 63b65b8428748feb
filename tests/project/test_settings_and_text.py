"""Saved settings, and the decoding of users' text."""

import json
import os
import tempfile
from pathlib import Path
from types import SimpleNamespace

import pytest

from trainer.core import files, settings
from trainer.core.encodings import decode
from trainer.core.errors import TrainerError
from trainer.core.spreadsheet import spreadsheet_safe

TEXT = "velocità: più\nperché: Göschenen\n"


@pytest.mark.parametrize(
    "encoding",
    "utf-8 utf-8-sig utf-16 utf-16-le utf-16-be utf-32 cp1252 mac_roman cp850".split(),
)
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_text_is_the_same_in_every_encoding(encoding, line_end):
    assert decode(TEXT.replace("\n", line_end).encode(encoding), "a.yaml") == TEXT


def test_typographic_signs_of_windows_are_not_taken_for_another_code_page():
    text = "“d’uscita” – km 4… 5°"
    assert decode(text.encode("cp1252"), "a.csv") == text


def test_text_cut_inside_a_character_is_refused():
    with pytest.raises(TrainerError, match=r"a\.yaml: line 3 is cut off"):
        decode(TEXT.encode("utf-16")[:-1] + b"\x00a", "a.yaml")


@pytest.mark.parametrize("cell", ["=1+1", "+1", "-1", "@A1", "\t=1"])
def test_a_formula_is_guarded(cell):
    assert spreadsheet_safe(cell) == f"'{cell}"
    assert spreadsheet_safe(f"x{cell}") == f"x{cell}"


def test_settings_are_kept_changed_and_forgotten(home):
    assert settings.get("engine") is None
    settings.save(engine="vosk", voice="Niccolò")
    settings.save(engine=None, speed="slow")
    assert json.loads((home / "settings.json").read_bytes()) == {
        "format_version": 1,
        "settings": {"voice": "Niccolò", "speed": "slow"},
    }
    assert (settings.get("engine"), settings.get("voice")) == (None, "Niccolò")


def test_a_failed_save_keeps_the_old_settings(home, monkeypatch):
    settings.save(engine="vosk")

    def disk_full(*_):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(Path, "replace", disk_full)
    with pytest.raises(TrainerError, match="the disk is full"):
        settings.save(engine="builtin")
    assert settings.get("engine") == "vosk"
    assert [path.name for path in home.iterdir()] == ["settings.json"]


@pytest.mark.parametrize(
    ("content", "message"),
    [('{"format_version": 2}', "newer"), ('{"format_v', "damaged"), ("[]", "damaged")],
)
def test_unknown_settings_are_refused_untouched(home, content, message):
    home.mkdir()
    (home / "settings.json").write_text(content)
    with pytest.raises(TrainerError, match=message):
        settings.save(engine="vosk")
    assert (home / "settings.json").read_text() == content


def test_a_forbidden_folder_is_told_at_once_also_on_windows(tmp_path, monkeypatch):
    """There `os.access` ignores access lists, so `tempfile` would try name after name."""
    tried = []

    def denied(name, *_):
        tried.append(name)
        assert len(tried) == 1
        raise PermissionError(13, "Access is denied")

    as_on_windows = SimpleNamespace(**vars(os) | {"name": "nt", "open": denied})
    monkeypatch.setattr(tempfile, "_os", as_on_windows)
    monkeypatch.setattr(files, "os", as_on_windows)
    with pytest.raises(TrainerError, match="access denied"), files.private_file(tmp_path / "a.zip"):
        pass

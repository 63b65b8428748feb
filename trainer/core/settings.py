"""The user's saved choices (engine, voice, devices), in `settings.json` in the home folder."""

import json
from pathlib import Path

from trainer.core import paths
from trainer.core.errors import FileError
from trainer.core.failures import explain
from trainer.core.files import MEGABYTE, private_file, read_text
from trainer.core.text import msg

FORMAT_VERSION = 1


def get(name: str) -> str | None:
    """The saved value of one setting, if it has one."""
    return _load().get(name)


def save(**changes: str | None) -> None:
    """Change some settings and keep the rest; `None` forgets one. A crash loses nothing."""
    values = {name: value for name, value in (_load() | changes).items() if value is not None}
    text = json.dumps({"format_version": FORMAT_VERSION, "settings": values}, indent=2)
    path = _path()
    try:
        path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    except OSError as error:
        raise explain(error, path) from error
    with private_file(path) as file:
        file.write(f"{text}\n".encode())


def _path() -> Path:
    return paths.home() / "settings.json"


def _load() -> dict[str, str]:
    path = _path()
    if not path.exists():
        return {}
    try:
        stored = json.loads(read_text(path, MEGABYTE))
    except (ValueError, RecursionError):
        stored = None
    match stored:
        case {"format_version": int(version)} if version > FORMAT_VERSION:
            raise FileError(
                path, msg("a newer gsmr-trainer wrote these settings. Update the program.")
            )
        case {"format_version": int(), "settings": dict(values)}:
            return {name: str(value) for name, value in values.items() if value is not None}
    raise FileError(
        path, msg("the settings are damaged. Delete this file to return to the defaults.")
    )

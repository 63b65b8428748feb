"""Where the bundled data and the user's own data are."""

import os
from pathlib import Path

_PACKAGE = Path(__file__).parents[1]
# A wheel carries the data inside the package; a checkout keeps it at the top level.
_DATA = _PACKAGE / "_data" if (_PACKAGE / "_data").is_dir() else _PACKAGE.parent

PHRASEOLOGY = _DATA / "phraseology"
AUDIO_FIXTURES = _DATA / "audio_fixtures"


def home() -> Path:
    """The folder of the records, settings and models. It may not exist yet."""
    if chosen := os.environ.get("GSMR_TRAINER_HOME"):
        return Path(chosen).expanduser()
    import platformdirs

    return platformdirs.user_data_path("gsmr-trainer", appauthor=False)


def models() -> Path:
    """The folder of the installed models, which several homes may share. It may not exist yet."""
    return Path(os.environ.get("GSMR_TRAINER_MODELS") or home() / "models").expanduser()

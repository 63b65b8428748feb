"""The recognisers by name. An engine's libraries are imported only when it is loaded."""

from typing import TYPE_CHECKING

from trainer.core import settings
from trainer.core.errors import TrainerError

if TYPE_CHECKING:
    from trainer.speech.recogniser import Recogniser

NAMES = ("builtin", "vosk")


def chosen(name: str | None = None) -> str:
    """The engine that `name` means: with none, the saved default, or else the built-in one."""
    given = name or settings.get("engine") or NAMES[0]
    if (engine := given.strip().lower()) not in NAMES:
        raise TrainerError(
            f"There is no engine {given!r}. Use `builtin` or `vosk`; "
            "`gsmr-trainer models default builtin` saves the choice.",
            f"Il motore {given!r} non esiste. Usa `builtin` o `vosk`; "
            "`gsmr-trainer models default builtin` salva la scelta.",
        )
    return engine


def load(name: str | None = None, threads: int | None = None) -> "Recogniser":
    """Load an engine. `threads` work on each transmission; Vosk always uses one."""
    if chosen(name) == "vosk":
        from trainer.speech.vosk import VoskRecogniser

        return VoskRecogniser()
    from trainer.speech.builtin import BuiltinRecogniser

    return BuiltinRecogniser(threads)

"""The recognisers by name. An engine's libraries are imported only when it is loaded."""

from typing import TYPE_CHECKING

from trainer.core import settings
from trainer.core.errors import TrainerError
from trainer.core.text import msg

if TYPE_CHECKING:
    from trainer.speech.models.reporting import Reporter
    from trainer.speech.recogniser import Recogniser

NAMES = ("builtin", "vosk")
_REDISTRIBUTABLE = "https://aka.ms/vs/17/release/vc_redist.x64.exe"


def chosen(name: str | None = None) -> str:
    """The engine that `name` means: with none, the saved default, or else the built-in one."""
    given = name or settings.get("engine") or NAMES[0]
    engine = given.strip().lower()
    if engine not in NAMES:
        raise TrainerError(
            msg(
                "There is no engine {name}. Use `builtin` or `vosk`; "
                "`gsmr-trainer models default builtin` saves the choice.",
                name=repr(given),
            )
        )
    return engine


def prepare(name: str | None = None, reporter: "Reporter | None" = None) -> None:
    """Download the built-in engine's models if they are missing, and say so first.

    Without a `reporter`, the notice and the progress go to standard error.
    """
    if chosen(name) != "builtin":
        return
    from trainer.speech.models import first_use, reporting

    try:
        import onnxruntime  # noqa: F401  (a download is of no use if this cannot load)

        with reporting.on_stderr() as terminal:
            first_use.ensure_models(reporter or terminal)
    except ImportError as error:
        raise _cannot_load(error) from error


def load(
    name: str | None = None,
    threads: int | None = None,
    reporter: "Reporter | None" = None,
    prepared: bool = False,
) -> "Recogniser":
    """Load an engine, after `prepare` unless the caller has done that. Raises TrainerError.

    Either engine hears the near voice alone. `threads` work on each transmission; Vosk always
    uses one.
    """
    if not prepared:
        prepare(name, reporter)
    try:
        from trainer.speech.room import RoomRecogniser

        return RoomRecogniser(_engine(chosen(name), threads))
    except ImportError as error:
        raise _cannot_load(error) from error


def _engine(name: str, threads: int | None) -> "Recogniser":
    if name == "vosk":
        from trainer.speech.vosk import VoskRecogniser

        return VoskRecogniser()
    from trainer.speech.builtin import BuiltinRecogniser

    return BuiltinRecogniser(threads)


def _cannot_load(error: ImportError) -> TrainerError:
    return TrainerError(
        msg(
            "The recogniser cannot load a library ({reason}). On Windows, install the latest "
            "Microsoft Visual C++ Redistributable from {address}. Otherwise install gsmr-trainer "
            "again. Calls can still be typed.",
            reason=str(error),
            address=_REDISTRIBUTABLE,
        )
    )

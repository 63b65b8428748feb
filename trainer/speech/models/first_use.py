"""Downloading the built-in engine's models, the first time that they are needed."""

import os
from collections.abc import Callable

from trainer.core import paths
from trainer.core.errors import TrainerError
from trainer.core.failures import explain
from trainer.core.files import MEGABYTE
from trainer.core.text import Text, msg
from trainer.speech.models import folder
from trainer.speech.models.model import Model, Request
from trainer.speech.models.reporting import Reporter
from trainer.speech.models.whisper import WhisperBase, WhisperSmall

_BASE = WhisperBase()
_SMALL = WhisperSmall()
#: The values by which Hugging Face's own tools take `HF_HUB_OFFLINE` to be set.
_TRUE = ("1", "on", "yes", "true")


def ensure_models(reporter: Reporter) -> None:
    """Download what is absent or damaged. With both models in place, it says and does nothing.

    Raises TrainerError if the first pass cannot be had. The engine works without the larger model,
    so its failure is only a notice.
    """
    faults, failure = _faults(), None
    if faults and os.environ.get("HF_HUB_OFFLINE", "").lower() not in _TRUE:
        try:
            with folder.locked(reporter.notice):
                _download(list(_faults()), reporter)  # another program may have done it meanwhile
        except (TrainerError, OSError) as error:
            failure = explain(error)
        faults = _faults()
    if _BASE in faults:
        raise failure or faults[_BASE]
    _BASE.adopt_old_file()
    if _SMALL in faults:
        consequence = msg(
            "Hearing works without {name}, but words outside the script are not written out, and "
            "more readbacks are `unclear`.",
            name=_SMALL.name,
        )
        causes = [fault.text for fault in (failure, faults[_SMALL]) if fault]
        reporter.notice(Text.join(" ", [*causes, consequence]))


def _faults() -> dict[Model, TrainerError]:
    """The models that cannot be used, each with the reason."""
    checks: dict[Model, Callable[[], object]] = {
        _BASE: _BASE.verify,
        # Reading all of the larger model would delay every start, so only sizes are checked.
        _SMALL: lambda: folder.checked(_SMALL.name, thorough=False),
    }
    faults = {}
    for model, check in checks.items():
        try:
            check()
        except (TrainerError, OSError) as error:
            faults[model] = explain(error)
    return faults


def _download(models: list[Model], reporter: Reporter) -> None:
    if not models:
        return
    total = sum(model.download_bytes() for model in models)
    earlier = 0

    def progress(_name: str, done: int, _total: int | None) -> None:
        reporter.progress("Whisper", earlier + done, total)

    request = Request(progress)
    reason = msg(
        "To hear you, gsmr-trainer needs OpenAI's Whisper: a download of {size} MB, once, into "
        "{folder}. If it is interrupted, it continues the next time. After that nothing uses the "
        "internet.",
        size=round(total / MEGABYTE),
        folder=paths.models(),
    )
    reporter.notice(Text.join("\n", [reason, *(model.announcement(request) for model in models)]))
    for model in models:
        model.install(request)
        earlier += model.download_bytes()

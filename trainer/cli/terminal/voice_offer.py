"""Offering the natural voice before the first spoken call."""

from trainer.cli.output import language, program, tr, warn
from trainer.core import settings
from trainer.core.errors import TrainerError
from trainer.core.failures import explain
from trainer.practice.voice_offer import VOICE, offer_text
from trainer.speech.models import MODELS, install, reporting

_SETTING = "voice_offer"
_DECLINED = "declined"
#: Enter alone, and yes in each language of the interface.
_YES = ("", "y", "yes", "s", "si", "sì", "j", "ja")


def offer_voice() -> None:
    """Ask, and install it at once. A no is remembered, and a failure does not stop the call."""
    if MODELS[VOICE].installed() or settings.get(_SETTING) == _DECLINED:
        return
    warn(offer_text()(language()))
    try:
        answer = input(tr("Download it now? [Y/n]") + " ")
    except EOFError:
        return
    try:
        if answer.strip().lower() in _YES:
            with reporting.on_stderr() as reporter:
                install(VOICE, reporter)
        else:
            warn(tr("To get it later: {command}", command=f"{program()} models install {VOICE}"))
            settings.save(**{_SETTING: _DECLINED})
    except (TrainerError, OSError) as error:
        warn(tr("The counterpart speaks in the plain voice: {cause}", cause=explain(error).text))

"""What a trainee is told before the natural voice is downloaded."""

from urllib.parse import urlsplit

from trainer.core.files import MEGABYTE
from trainer.core.text import Text, msg
from trainer.speech.models import MODELS

VOICE = "voice"
"""The model's name."""


def offer_text() -> Text:
    """Why it is worth having, where it comes from, and how large it is."""
    model = MODELS[VOICE]
    return msg(
        "The counterpart is much easier to understand in the natural voice (Kokoro). It is a "
        "download of {size} MB from {host}, once.",
        size=round(model.download_bytes() / MEGABYTE),
        host=urlsplit(model.published()[0].address()).hostname or "",
    )

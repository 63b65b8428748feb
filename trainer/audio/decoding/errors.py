"""Why a file gives no sound, in a user's words."""

from typing import Literal

from trainer.core.files import FileError

Cause = Literal["empty", "not_audio", "cut_off", "damaged", "unusual", "too_long"]

_MESSAGES: dict[Cause, tuple[str, str]] = {
    "empty": (
        "the file is empty: it holds no sound. Record it again.",
        "il file è vuoto: non contiene suono. Registralo di nuovo.",
    ),
    "not_audio": (
        "this is not an audio file in a known format. Use WAV, MP3, M4A, Ogg, FLAC, WebM, WMA "
        "or AMR.",
        "non è un file audio di un formato noto. Usa WAV, MP3, M4A, Ogg, FLAC, WebM, WMA o AMR.",
    ),
    "cut_off": (
        "the file is cut off (truncated): its end is missing. Copy or record it again.",
        "il file è troncato: manca la parte finale. Copialo o registralo di nuovo.",
    ),
    "damaged": (
        "the file is damaged: part of its sound cannot be decoded. Copy or record it again.",
        "il file è danneggiato: una parte del suono non si legge. Copialo o registralo di nuovo.",
    ),
    "unusual": (
        "the sample rate or the number of channels is outside the limits ({limit}). Convert it.",
        "la frequenza o il numero di canali è fuori dai limiti ({limit}). Convertilo.",
    ),
    "too_long": (
        "the sound is longer than the limit of {limit}. Cut it into shorter files.",
        "la registrazione supera il limite di {limit}. Dividila in file più brevi.",
    ),
}


class AudioError(FileError):
    """An audio file that cannot be graded."""

    def __init__(self, name: object, cause: Cause, limit: str = "") -> None:
        en, it = _MESSAGES[cause]
        super().__init__(name, en.format(limit=limit), it.format(limit=limit))
        self.cause = cause

"""The microphones and speakers that PortAudio knows, and what to do when one fails."""

import io
import os
import sys
from dataclasses import dataclass
from typing import Any, Literal

from trainer.core import settings
from trainer.core.errors import TrainerError

Kind = Literal["microphone", "speaker"]

_CHANNELS = {"microphone": "max_input_channels", "speaker": "max_output_channels"}
_ITALIAN = {"microphone": "microfono", "speaker": "altoparlante"}


class DeviceError(TrainerError):
    """Sound cannot be recorded or played."""


@dataclass(frozen=True)
class Device:
    """One microphone or speaker."""

    kind: Kind
    number: int
    name: str
    system: str
    """The sound system that offers it. Windows offers each device through several."""
    rate: int
    """Its native rate, which it never refuses."""
    channels: int
    default: bool


def portaudio() -> Any:
    """The `sounddevice` module. Importing it loads and starts PortAudio."""
    try:
        import sounddevice
    except Exception as error:  # OSError without the library, and its own class if it cannot start
        linux = sys.platform == "linux"
        command = "sudo apt install libportaudio2" if linux else "pip install -I sounddevice"
        raise DeviceError(
            f"PortAudio, which the terminal needs for sound, is not available ({error}). Install "
            f"it with `{command}`, or use the browser, which needs none: `gsmr-trainer serve`.",
            f"PortAudio, che serve per l'audio nel terminale, non è disponibile ({error}). "
            f"Installalo con `{command}`, o usa il browser, che ne fa a meno: "
            "`gsmr-trainer serve`.",
        ) from error
    _silence_c_libraries()
    return sounddevice


def devices(kind: Kind) -> list[Device]:
    """Those that were there when the program started."""
    library = portaudio()
    default = library.default.device[0 if kind == "microphone" else 1]
    systems = library.query_hostapis()
    return [
        Device(
            kind,
            number,
            found["name"],
            systems[found["hostapi"]]["name"],
            round(found["default_samplerate"]),
            found[_CHANNELS[kind]],
            number == default,
        )
        for number, found in enumerate(library.query_devices())
        if found[_CHANNELS[kind]] > 0
    ]


def choose(kind: Kind, wanted: str | None = None) -> Device:
    """The device with this number or part of a name; by default the saved one, or the system's."""
    known = devices(kind)
    if not known:
        raise DeviceError(
            f"No {kind} was found. Plug one in, and start again.",
            f"Nessun {_ITALIAN[kind]} trovato. Collegane uno e ricomincia.",
        )
    default = next((device for device in known if device.default), known[0])
    # A saved headset that is unplugged today gives way to the system's device.
    matches = _matching(known, default, wanted or settings.get(kind) or "")
    if not wanted:
        return matches[0] if matches else default
    if len({device.name for device in matches}) == 1:
        return matches[0]
    names = "; ".join(f"{device.number} {device.name}" for device in matches or known)
    en, it = ("More than one", "Più di un") if matches else ("No", "Nessun")
    raise DeviceError(
        f"{en} {kind} matches '{wanted[:60]}'. Give the number or the name of one of: {names}.",
        f"{it} {_ITALIAN[kind]} corrisponde a '{wanted[:60]}'. "
        f"Indica il numero o il nome di uno fra: {names}.",
    )


def failed(device: Device, cause: object = None) -> DeviceError:
    """The error for a device that will not start or has stopped."""
    detail = f" ({cause})" if cause else ""
    return DeviceError(
        f"The {device.kind} '{device.name}' does not respond{detail}. Check that it is plugged in, "
        "that no other program holds it and that the system's privacy settings allow it. "
        "`gsmr-trainer doctor` lists the others.",
        f"Il dispositivo '{device.name}' ({_ITALIAN[device.kind]}) non risponde{detail}. Controlla "
        "che sia collegato, che nessun altro programma lo occupi e che le impostazioni di privacy "
        "del sistema lo consentano. `gsmr-trainer doctor` elenca gli altri.",
    )


def _silence_c_libraries() -> None:
    """ALSA and PortAudio print their internals straight across the terminal's live lines.

    Python's own standard error moves to a copy of the stream, and theirs to nowhere.
    """
    old = sys.stderr
    if sys.platform == "linux" and old is sys.__stderr__ and isinstance(old, io.TextIOWrapper):
        copy = os.dup(old.fileno())
        sys.stderr = os.fdopen(copy, "w", 1, old.encoding, old.errors)
        nowhere = os.open(os.devnull, os.O_WRONLY)
        os.dup2(nowhere, old.fileno())
        os.close(nowhere)


def _matching(known: list[Device], default: Device, wanted: str) -> list[Device]:
    wanted = wanted.strip().casefold()
    for matches in (
        [device for device in known if str(device.number) == wanted],
        [device for device in known if device.name.casefold() == wanted],
        [device for device in known if wanted and wanted in device.name.casefold()],
    ):
        if matches:
            return [device for device in matches if device.system == default.system] or matches
    return []

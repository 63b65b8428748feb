"""The microphones and speakers that PortAudio knows, and what to do when one fails."""

import io
import os
import sys
from dataclasses import dataclass
from typing import Any, Literal

from trainer.core import settings
from trainer.core.errors import TrainerError
from trainer.core.text import Text, msg

Kind = Literal["microphone", "speaker"]

_CHANNELS = {"microphone": "max_input_channels", "speaker": "max_output_channels"}
#: An error quotes this much of the name that was asked for.
_QUOTED_CHARACTERS = 60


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
            msg(
                "PortAudio, which the terminal needs for sound, is not available ({cause}). "
                "Install it with `{command}`, or use the browser, which needs none: "
                "`gsmr-trainer serve`.",
                cause=str(error),
                command=command,
            )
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
        raise DeviceError(_none_found(kind))
    default = next((device for device in known if device.default), known[0])
    # A saved headset that is unplugged today gives way to the system's device.
    matches = _matching(known, default, wanted or settings.get(kind) or "")
    if not wanted:
        return matches[0] if matches else default
    if len({device.name for device in matches}) == 1:
        return matches[0]
    names = "; ".join(f"{device.number} {device.name}" for device in matches or known)
    quoted = wanted[:_QUOTED_CHARACTERS]
    mismatch = _several_match(kind, quoted) if matches else _none_matches(kind, quoted)
    choices = msg("Give the number or the name of one of: {names}.", names=names)
    raise DeviceError(Text.join(" ", (mismatch, choices)))


def failed(device: Device, cause: object = None) -> DeviceError:
    """The error for a device that will not start or has stopped."""
    detail = f" ({cause})" if cause else ""
    if device.kind == "microphone":
        what = msg(
            "The microphone '{name}' does not respond{cause}.", name=device.name, cause=detail
        )
    else:
        what = msg("The speaker '{name}' does not respond{cause}.", name=device.name, cause=detail)
    remedy = msg(
        "Check that it is plugged in, that no other program holds it and that the system's privacy "
        "settings allow it. `gsmr-trainer doctor` lists the others."
    )
    return DeviceError(Text.join(" ", (what, remedy)))


def _none_found(kind: Kind) -> Text:
    if kind == "microphone":
        return msg("No microphone was found. Plug one in, and start again.")
    return msg("No speaker was found. Plug one in, and start again.")


def _none_matches(kind: Kind, name: str) -> Text:
    if kind == "microphone":
        return msg("No microphone matches '{name}'.", name=name)
    return msg("No speaker matches '{name}'.", name=name)


def _several_match(kind: Kind, name: str) -> Text:
    if kind == "microphone":
        return msg("More than one microphone matches '{name}'.", name=name)
    return msg("More than one speaker matches '{name}'.", name=name)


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

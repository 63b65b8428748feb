"""What is known around one transmission: who speaks, to whom, to do what, and what is true."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass
from typing import Any, Literal, get_args

Act = Literal["readback", "message", "call", "emergency", "confirmation", "correction"]
"""`call` names the parties. `confirmation` and `correction` answer the other party's readback."""


@dataclass(frozen=True)
class Situation:
    """The default is a readback of which nothing else is known."""

    act: Act = "readback"
    speaker: tuple[str, ...] = ()
    """The wordings of the speaker's call name: `macchinista treno 9430`."""
    listener: tuple[str, ...] = ()
    facts: tuple[str, ...] = ()
    """Italian sentences that hold during this turn. A speaker may add what they say."""
    earlier: tuple[str, ...] = ()
    """The model transmissions of the call before this one, the latest last."""
    section: tuple[str, ...] = ()
    """The two stations between which the call's kilometres lie, in the order of travel."""
    kilometres: tuple[str, ...] = ()
    """The kilometres that the call names."""

    later: tuple[str, ...] = ()
    """The messages that the speaker has yet to send in this call."""

    def to_json(self) -> dict[str, Any]:
        """Plain values."""
        return asdict(self)

    @classmethod
    def from_json(cls, data: Mapping[str, Any] | None) -> "Situation":
        """The inverse of `to_json`. A turn stored without a situation gets the default.

        Raises KeyError, TypeError or ValueError for any other shape.
        """
        if data is None:
            return cls()
        if data["act"] not in get_args(Act):
            raise ValueError("not an act")
        return cls(
            data["act"],
            _texts(data["speaker"]),
            _texts(data["listener"]),
            _texts(data["facts"]),
            _texts(data["earlier"]),
            _texts(data["section"]),
            _texts(data["kilometres"]),
            _texts(data.get("later", ())),
        )


def _texts(values: object) -> tuple[str, ...]:
    if not isinstance(values, list | tuple) or not all(isinstance(v, str) for v in values):
        raise TypeError("a list of texts is needed")
    return tuple(values)

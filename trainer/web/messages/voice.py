"""The offer of the natural voice."""

from typing import Literal

from typing_extensions import TypedDict


class VoiceStatus(TypedDict):
    """Whether the natural voice is there, and whether this visitor may install it.

    `offer` tells what would be downloaded, and `problem` why that failed. `progress` runs to 1.
    """

    state: Literal["absent", "installing", "installed"]
    may_install: bool
    offer: str
    problem: str | None
    progress: float | None

"""The verdict on a whole call: as it ends, as it is heard in a recording, and after review."""

from collections.abc import Hashable, Iterable
from typing import Literal

CallVerdict = Literal["pass", "fail", "unclear"]
Attempt = tuple[Hashable, str]
"""What was attempted, such as a step's id, and the turn's verdict. A request is no attempt."""


def verdict_of_call(
    attempts: Iterable[Attempt], completed: bool, other_fault: bool = False
) -> CallVerdict:
    """`fail` after any fault, even one that was put right or tried again, and even if unfinished.

    `pass` needs the call completed and each thing attempted passed once. `other_fault` is one
    that no turn shows, such as a wrongly written form.
    """
    attempts = list(attempts)
    if other_fault or any(verdict == "fail" for _, verdict in attempts):
        return "fail"
    attempted = {what for what, _ in attempts}
    passed = {what for what, verdict in attempts if verdict == "pass"}
    return "pass" if completed and attempted == passed else "unclear"


def verdict_of_calls(verdicts: Iterable[str]) -> CallVerdict:
    """Of the calls of one recording together. With no call, there is nothing to pass."""
    attempts = list(enumerate(verdicts))
    return verdict_of_call(attempts, completed=bool(attempts))

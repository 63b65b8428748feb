"""What every page receives: its texts, failures, and the state of the speech engine."""

from typing import Literal

from typing_extensions import TypedDict


class PageTexts(TypedDict):
    """A language's catalogue. `plural_forms[count]` is the index of the form for that count."""

    lang: str
    languages: dict[str, str]
    translations: dict[str, list[str]]
    plural_forms: list[int]


class Labels(TypedDict):
    """What verdicts and findings are called, by their codes.

    `readback_faults` are the findings that an instructor can name in a readback.
    """

    turn_verdicts: dict[str, str]
    call_verdicts: dict[str, str]
    findings: dict[str, str]
    readback_faults: dict[str, str]


class Failure(TypedDict):
    """The body of a failed request: one message by language, with `en` and `it` always there."""

    error: dict[str, str]


class EngineStatus(TypedDict):
    """Whether speech can be recognised yet.

    `notice` tells what is being downloaded, or what failed. A download's `progress` runs to 1.
    """

    state: Literal["idle", "loading", "ready", "failed"]
    notice: str | None
    progress: float | None

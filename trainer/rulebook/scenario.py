"""A call as its YAML describes it, once patterns are expanded and templates parsed."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, Literal

from trainer.core.text import Text
from trainer.rulebook.template import Template
from trainer.rulebook.values import Line, Value
from trainer.rulebook.vocabulary import Vocabulary

END = "end"
"""The state after the last step."""
MAX_SECONDS = 60
"""The longest pause before a step, and the longest that one may last."""

Action = Literal["speech", "silence", "stop", "move"]
Procedure = Literal["protocollo", "quietanza", "informare"]


@dataclass(frozen=True)
class Role:
    """One party to the call."""

    id: str
    """The rulebook's abbreviation: MAC, CMOV, AdC, DCO."""
    title: Text
    name: Template
    """The call name."""


@dataclass(frozen=True)
class Step:
    """One state of the call: a transmission, or something done in silence."""

    id: str
    by: str
    next: str
    action: Action = "speech"
    say: Template = field(default_factory=Template)
    """What is said. On a silent step: what may be said instead."""
    cue: Text | None = None
    """What to do now, without giving the words away."""
    note: Text | None = None
    """What happens off the air just before this step."""
    procedure: Procedure = "quietanza"
    message: Template | None = None
    """The message as its sender has it in writing, without the procedure's words."""
    if_wrong: str | None = None
    """Set on a readback: the step that corrects it."""
    partial: bool = False
    """One wrong item of this readback may be put right by itself."""
    rule: str | None = None
    """The article that findings cite, where it is not that of the procedure."""
    identifies: bool = False
    opens: bool = False
    """A conversation starts here, and starts here again after `richiamo`."""
    decoy: str | None = None
    """The value to change so that this call is for somebody else."""
    items: tuple[tuple[Text, Template], ...] = ()
    """For a report in free words: what it must contain."""
    pause: float = 0.0
    """Seconds of real time before this step."""
    seconds: float = 3.0
    """How long a silence lasts, or how long there is to stop."""
    link: bool | None = None
    """Link monitoring goes on or off as this step begins."""
    emergency: bool = False
    attempts: int = 3


@dataclass(frozen=True)
class Box:
    """One field of an order form."""

    id: str
    """The letter or number printed on the form: A, 1.11.2, x.42.1."""
    label: Text
    value: Template


@dataclass(frozen=True)
class Form:
    """The order form that the receiver fills in while listening."""

    title: Text
    by: str
    boxes: tuple[Box, ...]


@dataclass(frozen=True)
class Scenario:
    """One call or drill. Values are drawn when a `Call` is made from it."""

    id: str
    rulebook: str
    topic: str
    topic_title: Text
    title: Text
    briefing: Text
    """The situation, with `{value}` names still in it; `Call.briefing` has them filled in."""
    rules: tuple[str, ...]
    roles: Mapping[str, Role]
    role: str
    """The trainee's role unless another is chosen."""
    steps: Mapping[str, Step]
    """By id. The first is where the call starts."""
    values: Mapping[str, Value]
    example: Mapping[str, str]
    """The values of the rulebook's own example, where it prints one."""
    words: Mapping[str, str]
    """The procedure's words by meaning: `ack`, `over`, `correct` and so on."""
    phrases: Mapping[str, Template]
    """What either party may say at any point."""
    optional_locutions: bool
    line: Line | None
    form: Form | None
    reconstruction: Text | None
    """Which wording the rulebook does not print. Show it wherever the call is shown."""
    drill: bool
    """Single items, one attempt each. Whoever receives them should not see their text."""
    from_memory: bool
    """The briefing tells the usual role what to send, so only the guided level prints its words."""
    link_word: str
    """Repeated every 3-5 s as link monitoring. Empty for the tone."""
    vocabulary: Vocabulary = field(repr=False, compare=False)
    source: Mapping[str, Any] = field(repr=False, compare=False)
    """Self-contained JSON, from which `trainer.rulebook.library.restore` rebuilds this."""

    @property
    def start(self) -> Step:
        """The first step."""
        return next(iter(self.steps.values()))

    @property
    def realtime(self) -> bool:
        """Whether a driver needs the controls to move and to stop."""
        return any(step.action in ("stop", "move") for step in self.steps.values())

    @property
    def emergency(self) -> bool:
        """Whether the call has an emergency transmission."""
        return any(step.emergency for step in self.steps.values())

    def main_path(self) -> tuple[Step, ...]:
        """The steps of the call when nothing goes wrong."""
        path = [self.start]
        while path[-1].next != END:
            path.append(self.steps[path[-1].next])
        return tuple(path)

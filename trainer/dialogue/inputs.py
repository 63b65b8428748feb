"""What the trainee did in a turn and how it was judged: the log from which a call resumes."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass, field
from typing import Any, Literal

from trainer.dialogue.judge import RULES
from trainer.dialogue.machine import Trigger
from trainer.dialogue.requests import Asked
from trainer.grading import Result
from trainer.grading.heard import Disturbance, Heard, Word


@dataclass(frozen=True)
class Input:
    """One input. It carries its verdict, so that a resumed call is not graded anew."""

    kind: Literal["turn", "time_out", "retry", "form", "hang_up"]
    at: float
    result: Result | None = None
    heard: Heard | None = None
    asked: Asked | None = None
    reaction: float | None = None
    entries: Mapping[str, str] = field(default_factory=dict)
    rules: int = RULES

    @property
    def by_first_rules(self) -> bool:
        """Whether the first release took this input. It is answered as it was then."""
        return self.rules == 1

    @property
    def trigger(self) -> Trigger:
        """What it is to the machine, which a form does not reach."""
        assert self.kind != "form"
        return "request" if self.asked else self.kind

    def to_json(self) -> dict[str, Any]:
        return vars(self) | {
            "result": self.result.to_json() if self.result else None,
            "heard": asdict(self.heard) if self.heard else None,
            "asked": asdict(self.asked) if self.asked else None,
        }

    @classmethod
    def from_json(cls, data: Mapping[str, Any]) -> "Input":
        result, heard, asked = data["result"], data["heard"], data["asked"]
        return cls(
            data["kind"],
            float(data["at"]),
            Result.from_json(result) if result else None,
            _heard(heard) if heard else None,
            Asked(**asked | {"names": tuple(asked["names"])}) if asked else None,
            data["reaction"],
            dict(data["entries"]),
            data.get("rules", 1),
        )


def _heard(data: Mapping[str, Any]) -> Heard:
    readings = (data["words"], *data["rivals"])
    words, *rivals = (tuple(Word(**word) for word in reading) for reading in readings)
    disturbances = tuple(Disturbance(**each) for each in data.get("disturbances", ()))
    return Heard(words, tuple(rivals), tuple(data["problems"]), disturbances)

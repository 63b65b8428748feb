"""What the trainee did in a turn and how it was judged: the log from which a call resumes."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass, field
from typing import Any, Literal

from trainer.dialogue.requests import Asked
from trainer.grading import Result
from trainer.grading.heard import Heard, Word


@dataclass(frozen=True)
class Input:
    """One input. It carries its verdict, so that a resumed call is not graded anew."""

    kind: Literal["turn", "form", "hang_up"]
    at: float
    result: Result | None = None
    heard: Heard | None = None
    asked: Asked | None = None
    reaction: float | None = None
    entries: Mapping[str, str] = field(default_factory=dict)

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
            Asked(asked["request"], tuple(asked["names"])) if asked else None,
            data["reaction"],
            dict(data["entries"]),
        )


def _heard(data: Mapping[str, Any]) -> Heard:
    readings = (data["words"], *data["rivals"])
    words, *rivals = (tuple(Word(**word) for word in reading) for reading in readings)
    return Heard(words, tuple(rivals), tuple(data["problems"]))

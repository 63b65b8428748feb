"""Error rates on labelled cases, with Wilson intervals."""

import math
from collections import defaultdict
from dataclasses import dataclass
from typing import Any

from trainer.core.errors import TrainerError
from trainer.core.text import msg
from trainer.grading import Result

MEASURES = ("faulty_passed", "correct_failed", "correct_unclear", "faulty_unclear", "fault_named")
SPLITS = ("channel", "voice", "fault")
_LABELS = {
    "pass": "pass",
    "superato": "pass",
    "fail": "fail",
    "non_superato": "fail",
    "not_pass": "not_pass",
}
_Z_95 = 1.959964
#: An error quotes this much of a label.
_QUOTED_CHARACTERS = 40


@dataclass
class Rate:
    """How often something happened among the cases where it could."""

    count: int = 0
    total: int = 0

    def interval(self) -> tuple[float, float]:
        """Wilson's 95% interval, which stays honest at 0 of n. It needs a case or more."""
        share, pull = self.count / self.total, _Z_95**2 / self.total
        centre = share + pull / 2
        spread = math.sqrt(pull * (share * (1 - share) + pull / 4))
        return max(0.0, (centre - spread) / (1 + pull)), min(1.0, (centre + spread) / (1 + pull))

    def to_json(self) -> dict[str, Any]:
        """The rate and its interval are null where there was no case."""
        shares = (self.count / self.total, *self.interval()) if self.total else (None,) * 3
        rounded = (share and round(share, 5) for share in shares)
        return vars(self) | dict(zip(("rate", "low", "high"), rounded, strict=True))


Rates = dict[str, Rate]


class Scoreboard:
    """The rates over all cases, and for each channel, voice and fault."""

    def __init__(self) -> None:
        self.overall = _no_rates()
        self.splits: dict[str, dict[str, Rates]] = {
            split: defaultdict(_no_rates) for split in SPLITS
        }

    def add(self, labels: dict[str, str], result: Result) -> str | None:
        """Count one case, and return the way in which it was missed, if it was."""
        if result.verdict == "error":
            return "error"
        happened = _observe(labels, result)
        groups = [self.splits[split][labels[split]] for split in SPLITS if labels[split]]
        for rates in (self.overall, *groups):
            for measure, did in happened.items():
                rates[measure].total += 1
                rates[measure].count += did
        happened["fault_not_named"] = not happened.pop("fault_named", True)
        return next((measure for measure, did in happened.items() if did), None)

    def to_json(self) -> dict[str, Any]:
        """`overall`, then `by_channel`, `by_voice` and `by_fault`."""

        def plain(rates: Rates) -> dict[str, Any]:
            return {measure: rate.to_json() for measure, rate in rates.items()}

        return {"overall": plain(self.overall)} | {
            f"by_{split}": {name: plain(groups[name]) for name in sorted(groups)}
            for split, groups in self.splits.items()
        }


def checked_labels(case_id: str, labels: dict[str, str]) -> dict[str, str]:
    """A row's labels in their standard spelling. Raises TrainerError if `label` is unknown."""
    label = _LABELS.get(labels["label"].lower().replace(" ", "_"))
    if label is None:
        raise TrainerError(
            msg(
                "case {case} has the label '{label}'. `bench` needs a column `label` with pass, "
                "fail or not_pass in every row; `grade` needs none.",
                case=case_id,
                label=labels["label"][:_QUOTED_CHARACTERS],
            )
        )
    return labels | {"label": label, "fault": labels["fault"].lower()}


def _no_rates() -> Rates:
    return {measure: Rate() for measure in MEASURES}


def _observe(labels: dict[str, str], result: Result) -> dict[str, bool]:
    """The measures that apply to this case, and whether each happened."""
    verdict = result.verdict
    if labels["label"] == "pass":
        return {"correct_failed": verdict == "fail", "correct_unclear": verdict == "unclear"}
    happened = {"faulty_passed": verdict == "pass"}
    if labels["label"] == "fail":
        happened["faulty_unclear"] = verdict == "unclear"
        if labels["fault"]:
            happened["fault_named"] = any(f.code == labels["fault"] for f in result.findings)
    return happened

"""Grade labelled turns in own words: `python -m tools.benchmarks.own_words TURNS.jsonl`.

Each line has `scenario`, `seed`, `role`, `turn`, `model`, `said` and `label` (`pass` or `fail`).
The call is started, the model answer is given `turn` times, and then `said` is typed. With
`--spoken` it is synthesised instead, in voices that no training has used, and recognised.
"""

import argparse
import collections
import json
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path

from trainer.dialogue import Call, Event, Graded
from trainer.grading import Result
from trainer.rulebook.library import Library

_VERDICTS = ("pass", "unclear", "fail")
_LABELS = {"pass": "right answers", "fail": "wrong answers"}


@dataclass(frozen=True)
class Turn:
    """One line of the file."""

    scenario: str
    seed: int
    role: str | None
    turn: int
    model: str
    """The model answer that the turn had when it was labelled."""
    said: str
    label: str


Answer = Callable[[Call, Turn], list[Event]]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("turns", type=Path, nargs="+")
    parser.add_argument("--misses", action="store_true", help="print each turn graded otherwise")
    parser.add_argument("--every", type=int, default=1, help="take only every Nth turn")
    parser.add_argument("--spoken", type=Path, metavar="CLIPS", help="a folder to keep clips in")
    parser.add_argument("--voices", type=Path, help="the voices folder of npm kokoro-js")
    args = parser.parse_args()
    answer: Answer = typed
    if args.spoken:
        from tools.testset.spoken_turns import Speaker

        answer = Speaker(args.spoken, args.voices).answer
    for path in args.turns:
        print(path)
        _report(read_turns(path)[:: args.every], answer, args.misses)


def read_turns(path: Path) -> list[Turn]:
    """The turns of a JSONL file. Other keys are ignored."""
    rows = map(json.loads, filter(str.strip, path.read_text(encoding="utf-8").splitlines()))
    return [Turn(*(row[key] for key in Turn.__dataclass_fields__)) for row in rows]


def typed(call: Call, turn: Turn) -> list[Event]:
    """Give the turn's words by keyboard."""
    return call.type(turn.said)


def graded(turns: list[Turn], answer: Answer = typed) -> Iterator[tuple[Turn, Result | None]]:
    """Each turn's result. None where the call has changed so that the label no longer holds."""
    library = Library()
    for turn in turns:
        call = _call_at(turn, library)
        if call.turn and (call.turn.model == turn.model or _model_still_passes(turn, library)):
            yield turn, _result(answer(call, turn))
        else:
            yield turn, None


def _call_at(turn: Turn, library: Library) -> Call:
    call = Call(library.get(turn.scenario), turn.seed, turn.role)
    call.start()
    for _ in range(turn.turn):
        if call.turn:
            call.type(call.turn.model)
    return call


def _model_still_passes(turn: Turn, library: Library) -> bool:
    return _result(_call_at(turn, library).type(turn.model)).verdict == "pass"


def _result(events: list[Event]) -> Result:
    return next(event.result for event in events if isinstance(event, Graded))


def _report(turns: list[Turn], answer: Answer, misses: bool) -> None:
    counts: dict[str, collections.Counter[str]] = collections.defaultdict(collections.Counter)
    for turn, result in graded(turns, answer):
        counts[turn.label][result.verdict if result else "changed"] += 1
        if misses and result and result.verdict != turn.label:
            _print_miss(turn, result)
    for label, name in _LABELS.items():
        count = counts[label]
        total = sum(count[verdict] for verdict in _VERDICTS)
        shares = (f"{v} {count[v]} ({count[v] / max(total, 1):.1%})" for v in _VERDICTS)
        print(f"  {total} {name}: {', '.join(shares)}; left out as changed: {count['changed']}")


def _print_miss(turn: Turn, result: Result) -> None:
    print(f"{turn.label} -> {result.verdict}: {turn.scenario}/{turn.seed}/{turn.turn}")
    print(f"    model: {turn.model}\n    said:  {turn.said}")
    if result.heard != turn.said:
        print(f"    heard: {result.heard}")
    for finding in result.findings:
        print(f"    {finding.code}: {finding.message('en')}", flush=True)


if __name__ == "__main__":
    main()

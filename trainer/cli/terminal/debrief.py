"""What a trainee is told when a call is over."""

from collections.abc import Iterator
from dataclasses import replace

from rich.console import RenderableType
from rich.rule import Rule
from rich.text import Text

from trainer.cli.output import language, printable, tr
from trainer.cli.terminal.render import render_finding, render_result, render_verdict
from trainer.cli.terminal.transcript import columns, put
from trainer.dialogue import Call, End, FormResult, Graded
from trainer.grading import Pair, Result

#: A transmission this short is shown whole.
_SHORT_WORDS = 14
#: A longer one is shown this far on each side of a difference.
_CONTEXT_WORDS = 4
_GAP = Pair("…", "…", "same")


def debrief(call: Call, words: bool) -> None:
    """The verdict, its reason, and each fault. With `words`, also what was expected and heard."""
    end, lang = call.end, language()
    assert end
    turns = [event for event in call.events if isinstance(event, Graded)]
    attempts = [turn for turn in turns if not turn.request and (turn.said or turn.model)]
    verdict = render_verdict(end.verdict, lang) + Text(f"  {_why(end, turns)}")
    put("", Rule(Text(tr("Debrief"), "bold"), style="dim", align="left"), "", verdict)
    if attempts:
        put(_tally(attempts))
    for turn in turns:
        if turn.result.verdict == "fail" or (words and turn.result.findings):
            put("", Text(_heading(turn, attempts), "bold"), *_explained(turn, words))
    if reactions := [f"{turn.reaction:.1f} s" for turn in turns if turn.reaction is not None]:
        put("", tr("Time taken to stop: {times}", times=", ".join(reactions)))
    at_readbacks = [turn.form for turn in turns if turn.form]
    if end.form and (at_readbacks or end.completed):
        put("", *_form([*at_readbacks, end.form]))


def _why(end: End, turns: list[Graded]) -> str:
    if end.verdict == "pass":
        return tr("You held the whole call without a fault.")
    if end.verdict == "unclear":
        return tr("You made no fault, but the call was not completed, so it cannot pass.")
    if all(turn.result.verdict != "fail" for turn in turns):
        return tr("What you said was right, but the form is not.")
    if end.completed:
        return tr("The call reached its end, but it passes only without a fault.")
    return tr("There was a fault, and the call was not completed.")


def _tally(attempts: list[Graded]) -> str:
    verdicts = [turn.result.verdict for turn in attempts]
    right, unclear = verdicts.count("pass"), verdicts.count("unclear")
    judged = len(verdicts) - unclear
    text = tr("Transmissions that were right: {count} of {total}.", count=right, total=judged)
    if unclear:
        text += " " + tr("Not heard clearly, and not held against you: {count}.", count=unclear)
    return text


def _heading(turn: Graded, attempts: list[Graded]) -> str:
    number = next((n for n, attempt in enumerate(attempts, 1) if attempt is turn), 0)
    if not number:
        return tr("At the controls")
    later = enumerate(attempts[number:], number + 1)
    corrected = next((n for n, other in later if _puts_right(other, turn)), None)
    if turn.result.verdict == "fail" and corrected:
        return tr(
            "Your transmission {number} (put right in transmission {later})",
            number=number,
            later=corrected,
        )
    return tr("Your transmission {number}", number=number)


def _puts_right(later: Graded, turn: Graded) -> bool:
    return later.step == turn.step and later.result.verdict == "pass"


def _explained(turn: Graded, words: bool) -> list[RenderableType]:
    if words:
        return [render_result(_abridged(turn.result), language())]
    return [render_finding(found, language()) for found in turn.result.findings if found.fault]


def _abridged(result: Result) -> Result:
    """With `…` for the right words that lie far from any difference."""
    pairs = result.alignment
    differences = [n for n, pair in enumerate(pairs) if pair.status not in ("same", "ignored")]
    kept: list[Pair] = []
    for n, pair in enumerate(pairs):
        if len(pairs) <= _SHORT_WORDS or any(
            abs(n - other) <= _CONTEXT_WORDS for other in differences
        ):
            kept.append(pair)
        elif not kept or kept[-1] is not _GAP:
            kept.append(_GAP)
    return replace(result, alignment=tuple(kept)) if differences else result


def _form(versions: list[FormResult]) -> Iterator[RenderableType]:
    causes = {
        "heard_wrong": tr("you heard it wrong"),
        "said_wrong": tr("written right, but said wrong"),
        "written_wrong": tr("written wrong or left out"),
    }
    rows = []
    for history in zip(*(version.boxes for version in versions), strict=True):
        # It is the readback that went wrong, not the last, that tells hearing from speaking.
        telling = ("heard_wrong", "said_wrong") if history[-1].ok else ("heard_wrong",)
        box = next((box for box in history if box.cause in telling), history[-1])
        if box.cause:
            cause = causes[box.cause]
            if not box.ok:
                cause = tr("{cause}; it was {value}", cause=cause, value=box.right)
            cells = box.label(language()), box.written or "-", cause
            rows.append(tuple(map(printable, cells)))
    yield Text(tr("Your form"), "bold")
    yield columns(*rows) if rows else tr("Every field is right.")

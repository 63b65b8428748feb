"""A call as it is printed: a transcript for people, or JSON lines for programs."""

from rich.console import RenderableType
from rich.table import Table
from rich.text import Text

from trainer.cli.output import console, language, print_json, printable, tr, tr_in, warn
from trainer.cli.terminal.render import render_result, render_verdict
from trainer.core.errors import TrainerError
from trainer.dialogue import Call, Event, Graded, Link, Note, Transmission, YourTurn
from trainer.grading import Result

WIDTH = 100
"""Longer lines are hard to read."""
_SPEAKER_WIDTH = 6
_FAULTS_TOLD_AGAIN = 3


def put(*parts: RenderableType) -> None:
    """Print each part on its own lines."""
    screen = console()
    screen.width = min(screen.width, WIDTH)
    for part in parts:
        screen.print(part)
    screen.file.flush()


def columns(*rows: tuple[RenderableType, ...], first: int | None = None) -> Table:
    """Rows with aligned cells, of which the last may wrap."""
    grid = Table.grid(padding=(0, 2))
    for number in range(len(rows[0]) - 1):
        grid.add_column(min_width=None if number else first)
    grid.add_column(overflow="fold")
    for row in rows:
        grid.add_row(*row)
    return grid


def action_name(action: str) -> str:
    """What a turn without words consists of."""
    return {
        "stop": tr_in("what to do now", "stop"),
        "move": tr_in("what to do now", "set off"),
        "silence": tr_in("what to do now", "stay silent"),
    }[action]


class View:
    """`--format jsonl`: one line for each event, and nothing else on standard output."""

    def __init__(self, call: Call) -> None:
        self.audible = False
        """Whether the counterpart can be heard, so that its text may be hidden."""
        self._call = call

    def brief(self) -> None:
        """Before the call."""
        warn(tr("For the same call again: --seed {seed}", seed=self._call.seed))
        if notice := self._call.briefing.reconstruction:
            warn(notice(language()))

    def show(self, event: Event) -> None:
        """An event, at the moment when it happens."""
        print_json(event.to_json(language()), indent=None)

    def beat(self, link: Link) -> None:
        """Link monitoring sounds once."""

    def again(self, reason: TrainerError) -> None:
        """The input was no attempt, and the turn is still open."""
        warn(reason.message(language()))
        if turn := self._call.turn:
            self.show(turn)


class TranscriptView(View):
    """The call as a dialogue. An exam shows no verdict until its debrief."""

    def __init__(self, call: Call, explain: bool = True) -> None:
        """Without `explain`, a fault gets one line, and the cues are left out."""
        super().__init__(call)
        self._explain = explain
        self._last_result: Result | None = None

    def brief(self) -> None:
        briefing, lang = self._call.briefing, language()
        rows = [(tr("You are"), briefing.role(lang))]
        rows += [(tr("Call name"), briefing.own_name)]
        rows += [] if briefing.incoming else [(tr("You call"), briefing.other_name)]
        rows += [(label(lang), value) for label, value in briefing.facts]
        rows += [(tr("To send"), message) for message in briefing.messages]
        put(
            Text(printable(briefing.title(lang)), "bold"),
            printable(briefing.situation(lang)),
            "",
            columns(*((Text(printable(a), "dim"), printable(b)) for a, b in rows if b)),
        )
        if briefing.reconstruction:
            put("", Text(printable(briefing.reconstruction(lang)), "italic"))

    def show(self, event: Event) -> None:
        if isinstance(event, Transmission):
            hidden = event.hidden and self.audible
            text = tr("(listen)") if hidden else printable(event.text)
            style = "bold red" if event.emergency else "bold cyan"
            put("", _said(Text(printable(event.sender), style), text))
        elif isinstance(event, Note) and not (event.model and self._call.level == "exam"):
            note = printable(f"{event.text(language())} {event.model}".strip())
            put("", _said("", Text(note, "italic")))
        elif isinstance(event, YourTurn):
            self._prompt(event)
        elif isinstance(event, Graded):
            self._graded(event)

    def beat(self, link: Link) -> None:
        if not (self.audible and self._call.level == "exam"):
            beep = tr("(link monitoring tone)")
            put(_said("", Text(printable(link.word) or beep, "dim")))

    def again(self, reason: TrainerError) -> None:
        put(_said("", Text(printable(reason.message(language())), "yellow")))

    def _prompt(self, turn: YourTurn) -> None:
        if not self._explain or turn.continued:
            return
        last, self._last_result = self._last_result, None
        failed = last if last and last.verdict == "fail" else None
        if turn.can_retry and failed:
            put(_said("", Text(tr("Type /retry to try that turn again."), "dim")))
        if turn.cue:
            put(_said("", Text(printable(turn.cue(language())), "dim")))
        if self._call.level == "guided" and not turn.by_ear:
            label = tr("Say:") if turn.model else tr("Now:")
            answer = printable(turn.model) or action_name(turn.expects)
            put(_said("", Text.assemble((label, "dim"), " ", (answer, "green"))))
        if turn.form and failed and self._call.level != "exam":
            # The correction of an order fills a small screen, so the slip is told again below it.
            faults = [finding for finding in failed.findings if finding.fault]
            for fault in faults[:_FAULTS_TOLD_AGAIN]:
                put(_said("", Text(printable(fault.message(language())), "red")))

    def _graded(self, graded: Graded) -> None:
        result, lang = graded.result, language()
        self._last_result = result
        if not graded.said and graded.expected.action == "silence" and not result.findings:
            return
        parts: list[RenderableType] = [printable(graded.said) or Text(_done(graded), "italic")]
        if self._call.level != "exam" and not graded.request:
            if self._explain and result.findings:
                parts.append(render_result(result, lang, words=result.verdict != "pass"))
            else:
                faults = " ".join(f.message(lang) for f in result.findings if f.fault)
                parts.append(render_verdict(result.verdict, lang) + Text(f" {printable(faults)}"))
        you = Text(tr("You"), "bold")
        put("", *(_said("" if number else you, part) for number, part in enumerate(parts)))


def _said(who: RenderableType, what: RenderableType) -> Table:
    return columns((who, what), first=_SPEAKER_WIDTH)


def _done(graded: Graded) -> str:
    codes = {finding.code for finding in graded.result.findings}
    if graded.reaction is not None:
        return tr("(you stop after {seconds} s)", seconds=f"{graded.reaction:.1f}")
    if graded.expected.action == "move" or "moved_without_signal" in codes:
        return tr("(you set off)")
    if graded.expected.action == "stop" and not codes:
        return tr("(you stop)")
    return tr("(nothing)")

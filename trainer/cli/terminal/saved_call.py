"""A saved call as it is printed. `call` is what `store.view.describe` gives."""

from rich.console import RenderableType
from rich.padding import Padding
from rich.text import Text

from trainer.cli import saved
from trainer.cli.output import language, printable, tr
from trainer.cli.terminal.render import render_finding, render_result
from trainer.cli.terminal.transcript import columns, put
from trainer.core.types import Json
from trainer.grading import Finding, Result

_INDENT = (0, 0, 0, 2)


def print_call(call: Json) -> None:
    """The whole call, without sound."""
    print_heading(call)
    for turn in call["turns"]:
        print_turn(call, turn)
    print_ending(call)


def print_heading(call: Json) -> None:
    """The title, whose call it was, and how it was held."""
    seed = "" if call["seed"] is None else tr("seed {seed}", seed=call["seed"])
    who = (call["trainee"], call["class"], saved.moment(call["started"]))
    how = (call["id"][: saved.SHORT_ID], call["scenario"], call["level"], seed, call["engine"])
    put(
        Text(printable(call["title"]), "bold"),
        printable(", ".join(filter(None, who))),
        Text(printable(", ".join(filter(None, (*how, call["file"])))), "dim"),
    )
    if call["reconstruction"]:
        put(Text(printable(call["reconstruction"]), "italic"))


def print_turn(call: Json, turn: Json) -> None:
    """Who spoke, what they said, its verdict and what people added to it."""
    minutes, seconds = divmod(int(turn["clock"]), 60)
    number = tr("Turn {number}", number=turn["number"])
    who = Text.assemble(
        (f"{number}  {minutes}:{seconds:02}  ", "dim"),
        (printable(turn["party"]), "bold" if turn["side"] == "trainee" else "bold cyan"),
    )
    result = turn.get("result")
    parts: list[RenderableType] = []
    # The judgement of a turn that did not pass shows its words, beside the expected ones.
    if not (result and result["verdict"] != "pass" and turn["text"]):
        parts.append(_words_or_action(turn))
    if result:
        parts += _judgement(turn)
    if turn["form_slips"]:
        parts.append(_form(turn["form_slips"]))
    parts += (_mark(mark, call["trainee"]) for mark in turn["marks"])
    put("", who, *(Padding(part, _INDENT, expand=False) for part in parts))


def print_ending(call: Json) -> None:
    """The form, the call's verdict and what people added to the call as a whole."""
    if call["form"]:
        put("", _form(call["form"]))
    verdict = _verdict_now_and_at_first(call["verdict"], call["automatic_verdict"])
    put("", Text.assemble((tr("The call:"), "bold"), " ", verdict))
    put(*(_mark(mark, call["trainee"]) for mark in call["marks"]))
    if call["note"]:
        put(printable(call["note"]))


def _words_or_action(turn: Json) -> RenderableType:
    if turn["reaction"] is not None:
        return tr("(stops after {seconds} s)", seconds=f"{turn['reaction']:.1f}")
    if turn["side"] == "note":
        return Text(printable(f"{turn['text']} {turn['model']}".strip()), "italic")
    if turn["text"]:
        return printable(turn["text"])
    actions = {"stop": tr("(stops)"), "move": tr("(sets off)")}
    return actions.get(turn["action"], tr("(silent)"))


def _judgement(turn: Json) -> list[RenderableType]:
    if turn["request"] and turn["verdict"] == "pass":
        return []
    lang, result = language(), turn["result"]
    parts: list[RenderableType] = []
    changed = turn["verdict"] != turn["first_verdict"]
    if changed:
        parts.append(_verdict_now_and_at_first(turn["verdict"], turn["first_verdict"]))
    without_findings = Result.from_json(result | {"findings": []})
    passed = without_findings.verdict == "pass"
    if not (changed and passed):
        parts.append(render_result(without_findings, lang, words=not passed))
    for number, finding in enumerate(result["findings"], 1):
        if finding["overruled"]:
            heading = tr("Finding {number}, overruled", number=number)
        else:
            heading = tr("Finding {number}", number=number)
        parts.append(Text(f"  {heading}", "dim"))
        parts.append(render_finding(Finding.from_json(finding), lang))
    return parts


def _verdict_now_and_at_first(now: str, first: str) -> Text:
    if now == first:
        return saved.verdict_text(now)
    labels = saved.verdict_text(now), saved.verdict_text(first)
    line = Text(
        tr("{now} after review; at first {first}", now=labels[0].plain, first=labels[1].plain)
    )
    # One label may contain the other ("NON SUPERATO"), so the longer one is coloured last.
    for label in sorted(labels, key=len):
        line.highlight_words([label.plain], label.style)
    return line


def _mark(mark: Json, trainee: str) -> Text:
    action = " ".join(_action_taken(mark, mark["by"] or trainee).split())
    line = f"{saved.moment(mark['at'])} {action}"
    return Text(printable(f"{line}: {mark['comment']}" if mark["comment"] else line), "magenta")


def _action_taken(mark: Json, name: str) -> str:
    verdict = saved.verdict_text(mark["verdict"]).plain if mark["verdict"] else ""
    code, engine = mark["code"], mark["engine"]
    match mark["kind"]:
        case "dispute":
            return tr("{name} disputed the verdict", name=name)
        case "comment":
            return tr("{name} commented", name=name)
        case "finding" if mark["upheld"]:
            return tr("{name} upheld {code}", name=name, code=code)
        case "finding":
            return tr("{name} overruled {code}", name=name, code=code)
        case "regrade":
            return tr(
                "{name} regraded {verdict} {engine}", name=name, verdict=verdict, engine=engine
            )
        case _ if verdict:
            return tr("{name} ruled {verdict} {code}", name=name, verdict=verdict, code=code)
    return tr("{name} went back to the automatic verdict", name=name)


def _form(boxes: list[Json]) -> RenderableType:
    headings = tr("Order form"), tr("Dictated"), tr("Written"), ""
    rows = [tuple(Text(heading, "dim") for heading in headings)]
    for box in boxes:
        wrong = "" if box["ok"] else tr("wrong")
        cells = box["label"], box["right"], box["written"] or "-", wrong
        rows.append(tuple(Text(printable(cell), "red" if wrong else "") for cell in cells))
    return columns(*rows)

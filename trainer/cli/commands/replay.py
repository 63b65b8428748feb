"""`replay`: a saved call in the terminal, with its sound or as text."""

import argparse
import sys

from rich.console import RenderableType
from rich.padding import Padding
from rich.text import Text

from trainer.cli import saved
from trainer.cli.output import language, print_json, printable, tr, warn
from trainer.cli.terminal.render import render_finding, render_result
from trainer.cli.terminal.transcript import columns, put
from trainer.core.types import Json
from trainer.grading import Finding, Result
from trainer.store import Store
from trainer.store.view import describe

FORMAT_VERSION = 1
SPEEDS = (0.5, 0.75, 1.0, 1.5)


def add_arguments(parser: argparse.ArgumentParser) -> None:
    saved.add_call(parser)
    add, one_of = parser.add_argument, parser.add_mutually_exclusive_group().add_argument
    one_of("--text", action="store_true", help=tr("without sound", "senza audio"))
    one_of(
        "--sound",
        action="store_true",
        help=tr(
            "with sound, even if the output is not a terminal",
            "con l'audio, anche se l'uscita non è un terminale",
        ),
    )
    add("--turn", type=int, metavar="N", help=tr("start at this turn", "parte da questo turno"))
    add(
        "--speed",
        type=lambda text: float(text.replace(",", ".")),
        choices=SPEEDS,
        default=1.0,
        help=tr("of the sound (default: 1)", "dell'audio (predefinita: 1)"),
    )
    add(
        "--speaker",
        metavar=tr("DEVICE", "DISPOSITIVO"),
        help=tr("as `doctor` lists them", "come li elenca `doctor`"),
    )
    add("--format", choices=("text", "json"), default="text")


def run(args: argparse.Namespace) -> int:
    store = Store()
    call = describe(store, store.find(args.call), args.lang)
    if args.format == "json":
        print_json({"format_version": FORMAT_VERSION, **call})
        return 0
    if args.turn is not None:
        store.get(call["id"]).turn(args.turn)
    first = (args.turn or 1) - 1
    _heading(call)
    audible = args.sound or (sys.stdout.isatty() and not args.text)
    if not (audible and _played(store, call, first, args)):
        for turn in call["turns"][first:]:
            _turn(call, turn)
    _ending(call)
    return 0


def _played(store: Store, call: Json, first: int, args: argparse.Namespace) -> bool:
    """False if there is nothing to hear, or nothing to hear it on."""
    if not any(turn["sounded"] for turn in call["turns"]):
        return False
    from trainer.audio.hardware.devices import DeviceError
    from trainer.audio.hardware.streams import Speaker
    from trainer.cli.terminal.replay_player import Replay, key_reader

    try:
        with Speaker(args.speaker) as speaker, key_reader() as read_key:
            replay = Replay(store, call, speaker, read_key, lambda turn: _turn(call, turn))
            replay.run(first, args.speed, SPEEDS)
    except DeviceError as error:
        if args.sound:
            raise
        warn(error.message(args.lang))
        return False
    return True


def _heading(call: Json) -> None:
    seed = "" if call["seed"] is None else f"{tr('seed', 'seme')} {call['seed']}"
    who = (call["trainee"], call["class"], saved.moment(call["started"]))
    how = (call["id"][: saved.SHORT_ID], call["scenario"], call["level"], seed, call["engine"])
    put(
        Text(printable(call["title"]), "bold"),
        printable(", ".join(filter(None, who))),
        Text(printable(", ".join(filter(None, (*how, call["file"])))), "dim"),
    )
    if call["reconstruction"]:
        put(Text(printable(call["reconstruction"]), "italic"))


def _turn(call: Json, turn: Json) -> None:
    minutes, seconds = divmod(int(turn["clock"]), 60)
    who = Text.assemble(
        (f"{tr('Turn', 'Turno')} {turn['number']}  {minutes}:{seconds:02}  ", "dim"),
        (printable(turn["party"]), "bold" if turn["side"] == "trainee" else "bold cyan"),
    )
    said = Text(printable(turn["text"]), "italic" if turn["side"] == "note" else "")
    if turn["side"] == "note" and turn["model"]:
        said.append(f" {printable(turn['model'])}")
    if turn["reaction"] is not None:
        said = Text(tr("(stops after {:.1f} s)", "(ferma dopo {:.1f} s)").format(turn["reaction"]))
    done = {"stop": tr("(stops)", "(ferma)"), "move": tr("(sets off)", "(parte)")}
    parts: list[RenderableType] = [said or done.get(turn["action"], tr("(silent)", "(tace)"))]
    if result := turn.get("result"):
        repeated = result["verdict"] != "pass" and turn["text"]  # beside the expected words
        parts = _judgement(turn) if repeated else parts + _judgement(turn)
    parts += [_form(turn["form_slips"])] if turn["form_slips"] else []
    parts += (_mark(mark, call["trainee"]) for mark in turn["marks"])
    put("", who, *(Padding(part, (0, 0, 0, 2), expand=False) for part in parts))


def _judgement(turn: Json) -> list[RenderableType]:
    lang, result = language(), turn["result"]
    if turn["request"] and turn["verdict"] == "pass":
        return []
    changed = turn["verdict"] != turn["first_verdict"]
    parts: list[RenderableType] = [
        _now_and_then(turn["verdict"], turn["first_verdict"]) if changed else ""
    ]
    plain = Result.from_json(result | {"findings": []})
    if not changed or plain.verdict != "pass":
        parts.append(render_result(plain, lang, words=plain.verdict != "pass"))
    for number, finding in enumerate(result["findings"], 1):
        overruled = tr(", overruled", ", annullato") if finding["overruled"] else ""
        parts.append(Text(f"  {tr('Finding', 'Rilievo')} {number}{overruled}", "dim"))
        parts.append(render_finding(Finding.from_json(finding), lang))
    return [part for part in parts if part]


def _now_and_then(now: str, then: str) -> Text:
    if now == then:
        return saved.verdict_text(now)
    after = tr(" after review; at first ", " dopo la revisione; in origine ")
    return Text.assemble(saved.verdict_text(now), after, saved.verdict_text(then))


def _mark(mark: Json, trainee: str) -> Text:
    verdict = saved.verdict_text(mark["verdict"]).plain if mark["verdict"] else ""
    upheld = tr("upheld", "ripristina") if mark["upheld"] else tr("overruled", "annulla")
    deed = {
        "dispute": tr("disputed the verdict", "contesta l'esito"),
        "comment": tr("commented", "commenta"),
        "finding": f"{upheld} {mark['code']}",
        "regrade": f"{tr('regraded', 'rivaluta')} {verdict} {mark['engine']}".rstrip(),
        "verdict": f"{tr('ruled', 'decide')} {verdict} {mark['code']}".rstrip()
        if verdict
        else tr("went back to the automatic verdict", "torna all'esito automatico"),
    }[mark["kind"]]
    line = f"{saved.moment(mark['at'])} {mark['by'] or trainee} {deed}"
    return Text(printable(f"{line}: {mark['comment']}" if mark["comment"] else line), "magenta")


def _form(boxes: list[Json]) -> RenderableType:
    heads = tr("Order form", "Modulo"), tr("Dictated", "Dettato"), tr("Written", "Scritto")
    rows = [tuple(Text(head, "dim") for head in (*heads, ""))]
    for box in boxes:
        wrong = "" if box["ok"] else tr("wrong", "errato")
        cells = box["label"], box["right"], box["written"] or "-", wrong
        rows.append(tuple(Text(printable(cell), "red" if wrong else "") for cell in cells))
    return columns(*rows)


def _ending(call: Json) -> None:
    if call["form"]:
        put("", _form(call["form"]))
    verdict = _now_and_then(call["verdict"], call["automatic_verdict"])
    put("", Text.assemble((tr("The call: ", "Esito: "), "bold"), verdict))
    put(*(_mark(mark, call["trainee"]) for mark in call["marks"]))
    if call["note"]:
        put(printable(call["note"]))

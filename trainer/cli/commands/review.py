"""`review`: the instructor's last word on a call, a turn or a finding."""

import argparse

from rich.text import Text

from trainer.cli import saved
from trainer.cli.output import console, tr, tr_in
from trainer.core.errors import TrainerError
from trainer.core.text import msg
from trainer.store import Store, review
from trainer.store.model import Record
from trainer.store.reviewed import call_verdict, reviewed_turns


def add_arguments(parser: argparse.ArgumentParser) -> None:
    saved.add_call(parser)
    parser.add_argument(
        "--turn",
        type=int,
        metavar="N",
        help=tr("this turn, as `replay` numbers it (default: the whole call)"),
    )
    one_of = parser.add_mutually_exclusive_group().add_argument
    one_of(
        "--verdict",
        choices=("pass", "fail", "unclear", "automatic"),
        help=tr("your verdict; `automatic` takes the review back"),
    )
    one_of(
        "--overrule",
        type=int,
        metavar="N",
        help=tr("this finding of the turn does not count"),
    )
    one_of("--uphold", type=int, metavar="N", help=tr("it counts again"))
    parser.add_argument("--comment", default="", metavar=tr("TEXT"))
    saved.add_signature(parser)


def run(args: argparse.Namespace) -> int:
    store = Store()
    record = _mark(store, store.find(args.call), args)
    verdicts: dict[str, str] = {tr_in("a whole conversation", "Call"): call_verdict(record)}
    if turn := reviewed_turns(record).get(args.turn):
        verdicts = {tr("Turn {number}", number=args.turn): turn.verdict} | verdicts
    for name, verdict in verdicts.items():
        console().print(Text.assemble(f"{name}: ", saved.verdict_text(verdict)))
    return 0


def _mark(store: Store, call: str, args: argparse.Namespace) -> Record:
    by = saved.signature(args)
    finding = args.uphold if args.overrule is None else args.overrule
    if args.verdict:
        verdict = None if args.verdict == "automatic" else args.verdict
        return review.set_verdict(store, call, args.turn, verdict, by, args.comment)
    if finding is not None and args.turn is not None:
        upheld = args.overrule is None
        return review.set_finding(store, call, args.turn, finding, upheld, by, args.comment)
    if finding is None and args.comment:
        return review.add_comment(store, call, args.turn, by, args.comment)
    raise TrainerError(
        msg(
            "Give --verdict, --comment, or --turn with --overrule or --uphold. `gsmr-trainer "
            "replay ID --text` numbers the turns and their findings."
        )
    )

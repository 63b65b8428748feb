"""`grade AUDIO --scenario ID`: whole calls, from one recording or a folder of them."""

import argparse
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from trainer.audio.decoding.folder import audio_files
from trainer.batch.grader import Outcome, failed
from trainer.batch.table import Case
from trainer.cli.grading import reporting
from trainer.cli.output import tr, tr_n, warn
from trainer.core.errors import TrainerError
from trainer.core.failures import explain
from trainer.core.text import msg
from trainer.speech import engines

if TYPE_CHECKING:
    from trainer.store.model import Record


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group(tr("whole calls")).add_argument
    add(
        "--scenario",
        metavar="ID",
        help=tr("the recording is a whole call of this scenario, with both voices"),
    )
    add(
        "--trainee",
        metavar=tr("NAME"),
        help=tr("whose call it is (default: the login name)"),
    )
    add(
        "--role",
        metavar=tr("ROLE"),
        help=tr("the trainee's part (default: the scenario's)"),
    )


def run(args: argparse.Namespace) -> int:
    if args.file is None or args.expected is not None or args.said is not None:
        raise TrainerError(
            msg(
                "--scenario takes a recording or a folder of them, and neither --expected nor "
                "--said:\n"
                "  grade AUDIO --scenario ID"
            )
        )
    grader = _Grader(args)
    if args.file.is_dir():
        files = audio_files(args.file, lambda left_out: warn(left_out(args.lang)))
        cases = [grader.case(path) for path in files]
        status = reporting.write(args, args.file.resolve().name, cases, grader.outcomes(cases))
    else:
        status = _grade_one(args, grader)
    if grader.saved:
        warn(_how_to_replay(grader.saved))
    return status


class _Grader:
    """Checks the options before any sound is read."""

    def __init__(self, args: argparse.Namespace) -> None:
        from trainer.dialogue import Call
        from trainer.practice import usual_trainee
        from trainer.rulebook.library import Library
        from trainer.store.model import clean_name

        self._scenario = Library(args.phraseology).get(args.scenario)
        self._role = Call(self._scenario, role=args.role).role
        self._trainee = usual_trainee() if args.trainee is None else clean_name(args.trainee)
        self._recogniser, self._lang = engines.load(args.engine), args.lang
        self._track = args.track
        self.saved: list[str] = []

    def case(self, path: Path) -> Case:
        scenario = self._scenario
        title = scenario.title(self._lang)
        return Case(path.name, title, scenario.rulebook, scenario.id, path, track=self._track)

    def records(self, path: Path, shown: bool = False) -> "list[Record]":
        from trainer.cli.saved import share_bar
        from trainer.recorded_calls import grade_recording
        from trainer.store import Store

        how = self._scenario, self._recogniser, Store(), self._trainee, self._role
        if shown:
            with share_bar(tr("Listening")) as progress:
                records = grade_recording(path, *how, progress=progress, track=self._track)
        else:
            records = grade_recording(path, *how, track=self._track)
        self.saved += (record.header.id for record in records)
        return records

    def outcomes(self, cases: Sequence[Case]) -> Iterator[Outcome]:
        """A file that cannot be read does not stop the others. A store that fails does."""
        from trainer.store.model import RecordError

        for case in cases:
            assert case.audio
            try:
                yield _outcome(case, self.records(case.audio))
            except RecordError:
                raise
            except Exception as error:
                yield failed(case, explain(error, case.audio))


def _grade_one(args: argparse.Namespace, grader: _Grader) -> int:
    """On the terminal a single recording is shown turn by turn."""
    case, table = grader.case(args.file), reporting.format_of(args) == "table"
    try:
        records = grader.records(args.file, shown=True)
    except TrainerError as error:
        if not table:
            reporting.write(args, case.id, [case], [failed(case, error)])
        raise
    outcome = _outcome(case, records)
    if args.output or not table:
        return reporting.write(args, case.id, [case], [outcome])
    _print_calls(records, args.lang)
    return 0 if outcome.result.verdict == "pass" else 1


def _print_calls(records: "Sequence[Record]", lang: str) -> None:
    from trainer.cli.terminal.saved_call import print_call
    from trainer.store import Store
    from trainer.store.view import describe

    for index, record in enumerate(records):
        if index:
            print()
        print_call(describe(Store(), record.header.id, lang))


def _outcome(case: Case, records: "Sequence[Record]") -> Outcome:
    from trainer.recorded_calls.summary import summary

    return Outcome(case, summary(records), max(r.ending.at for r in records if r.ending))


def _how_to_replay(ids: Sequence[str]) -> str:
    from trainer.cli.saved import SHORT_ID

    if len(ids) == 1:
        command = f"gsmr-trainer replay {ids[0][:SHORT_ID]}"
        return tr("Saved. To hear it: {command}", command=command)
    return tr_n(
        "{count} call saved. To list it: gsmr-trainer sessions",
        "{count} calls saved. To list them: gsmr-trainer sessions",
        len(ids),
    )

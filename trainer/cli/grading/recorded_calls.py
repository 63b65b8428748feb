"""`grade AUDIO --scenario ID`: whole calls, from one recording or a folder of them."""

import argparse
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from trainer.audio.decoding.folder import audio_files
from trainer.batch.grader import Outcome, failed
from trainer.batch.table import Case
from trainer.cli.grading import reporting
from trainer.cli.output import tr, warn
from trainer.core.errors import TrainerError
from trainer.core.files import explain
from trainer.speech import engines

if TYPE_CHECKING:
    from trainer.store.model import Record


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group(tr("whole calls", "conversazioni intere")).add_argument
    add(
        "--scenario",
        metavar="ID",
        help=tr(
            "the recording is a whole call of this scenario, with both voices",
            "la registrazione è una conversazione intera di questo scenario, con le due voci",
        ),
    )
    add(
        "--trainee",
        metavar=tr("NAME", "NOME"),
        help=tr(
            "whose call it is (default: the login name)",
            "di chi è la conversazione (predefinito: il nome utente)",
        ),
    )
    add(
        "--role",
        metavar=tr("ROLE", "RUOLO"),
        help=tr(
            "the trainee's part (default: the scenario's)",
            "la parte dell'allievo (predefinita: quella dello scenario)",
        ),
    )


def run(args: argparse.Namespace) -> int:
    if args.file is None or args.expected is not None or args.said is not None:
        raise TrainerError(
            "--scenario takes a recording or a folder of them, and neither --expected nor --said:"
            "\n  grade AUDIO --scenario ID",
            "--scenario richiede una registrazione o una cartella, senza --expected né --said:"
            "\n  grade AUDIO --scenario ID",
        )
    grader = _Grader(args)
    if args.file.is_dir():
        cases = [grader.case(path) for path in audio_files(args.file)]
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
        self.saved: list[str] = []

    def case(self, path: Path) -> Case:
        scenario = self._scenario
        return Case(path.name, scenario.title(self._lang), scenario.rulebook, scenario.id, path)

    def records(self, path: Path, shown: bool = False) -> "list[Record]":
        from trainer.cli.saved import share_bar
        from trainer.recorded_calls import grade_recording
        from trainer.store import Store

        how = self._scenario, self._recogniser, Store(), self._trainee, self._role
        if shown:
            with share_bar(tr("Listening", "Ascolto")) as progress:
                records = grade_recording(path, *how, progress=progress)
        else:
            records = grade_recording(path, *how)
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
    from trainer.cli.commands import replay

    parser = argparse.ArgumentParser()
    replay.add_arguments(parser)
    for number, record in enumerate(records):
        print(end="\n" * bool(number))
        replay.run(
            parser.parse_args([record.header.id, "--text"], argparse.Namespace(lang=args.lang))
        )
    return 0 if outcome.result.verdict == "pass" else 1


def _outcome(case: Case, records: "Sequence[Record]") -> Outcome:
    from trainer.recorded_calls.summary import summary

    return Outcome(case, summary(records), max(r.ending.at for r in records if r.ending))


def _how_to_replay(ids: Sequence[str]) -> str:
    from trainer.cli.saved import SHORT_ID

    if len(ids) == 1:
        command = f"gsmr-trainer replay {ids[0][:SHORT_ID]}"
        return tr(f"Saved. To hear it: {command}", f"Salvata. Per riascoltarla: {command}")
    return tr(
        f"{len(ids)} calls saved. To list them: gsmr-trainer sessions",
        f"{len(ids)} conversazioni salvate. Per elencarle: gsmr-trainer sessions",
    )

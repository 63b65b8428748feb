"""`export`: saved calls in one file, or their reviewed turns as a labelled table."""

import argparse
import contextlib
from pathlib import Path

from trainer.cli import saved
from trainer.cli.output import printable, tr, warn
from trainer.core.errors import FileError, TrainerError
from trainer.core.files import open_file, private_file
from trainer.core.text import msg
from trainer.store import Store, archive, queries, tables
from trainer.store.zipped import MAX_BYTES, Zipped


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add(
        "file",
        type=Path,
        metavar="FILE",
        help=tr("the file to write, such as calls.zip"),
    )
    add(
        "--call",
        action="append",
        metavar="ID",
        help=tr("this call only; may be repeated"),
    )
    add(
        "--labelled",
        action="store_true",
        help=tr("write the reviewed turns as a CSV table for `bench`, with their sounds beside it"),
    )
    add(
        "--force",
        action="store_true",
        help=tr("replace FILE even if it is not an earlier export of calls"),
    )
    saved.add_filters(parser)


def run(args: argparse.Namespace) -> int:
    store, path = Store(), args.file
    ids = queries.call_ids(store, saved.selection(args), reviewed=args.labelled)
    if args.call:
        named = set(map(store.find, args.call))
        ids = [call for call in ids if call in named]
    _check_target(path, store, args)
    if args.labelled:
        _write_labelled(store, ids, path, args.phraseology)
        return 0
    with private_file(path) as file, saved.share_bar(tr("Exporting")) as progress:
        archive.export_calls(store, ids, file, progress)
    name = printable(str(path))
    print(tr("Calls written to {name}: {count}.", name=name, count=len(ids)))
    return 0


def _check_target(path: Path, store: Store, args: argparse.Namespace) -> None:
    """A slip of the hand must not destroy some other file, least of all the records."""
    if not path.exists():
        return
    if not path.is_file() or (store.path.exists() and path.samefile(store.path)):
        raise FileError(
            path, msg("an export cannot take its place. Name a new file, such as calls.zip.")
        )
    if args.force or not path.stat().st_size:
        return
    with contextlib.suppress(TrainerError), open_file(path, MAX_BYTES) as file:
        if not args.labelled and archive.listed_calls(Zipped(file, path)):
            return
    raise FileError(path, msg("this file exists. Choose another name, or replace it with --force."))


def _write_labelled(store: Store, ids: list[str], path: Path, phraseology: Path | None) -> None:
    from trainer.rulebook.loading.vocabulary_files import load_vocabulary

    folder = path.with_name(f"{path.stem}-audio")

    def write(name: str, data: bytes) -> None:
        folder.mkdir(mode=0o700, exist_ok=True)
        with private_file(folder / name) as sound:
            sound.write(data)

    with private_file(path) as file:
        cases = tables.labelled_table(store, ids, load_vocabulary(phraseology), folder.name, write)
        file.write(cases.table)
    name = printable(str(path))
    print(
        tr(
            "Cases written to {name}: {count}. `gsmr-trainer bench` measures on them.",
            name=name,
            count=cases.cases,
        )
    )
    if cases.left_out:
        warn(
            tr(
                "Reviewed turns left out, being typed or no plain readback: {count}.",
                count=cases.left_out,
            )
        )

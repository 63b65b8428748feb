"""`import`: add the calls of exported files."""

import argparse
from pathlib import Path

from trainer.cli import saved
from trainer.cli.output import printable, tr, warn
from trainer.core.errors import FileError, TrainerError
from trainer.core.files import open_file
from trainer.core.text import msg
from trainer.store import Store, archive
from trainer.store.model import RecordError
from trainer.store.zipped import MAX_BYTES


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "files",
        nargs="+",
        type=Path,
        metavar="FILE",
        help=tr("a file written by `export`, or a folder of such .zip files"),
    )


def run(args: argparse.Namespace) -> int:
    store, refused = Store(), False
    for path in [file for given in args.files for file in _files(given)]:
        try:
            bar = saved.share_bar(tr("Importing"))
            with open_file(path, MAX_BYTES) as file, bar as progress:
                outcome = archive.import_calls(store, file, path, progress)
        except RecordError:
            raise  # the store's own trouble, which the next file would meet too
        except TrainerError as error:
            warn(error.message(args.lang))
            refused = True
            continue
        counts = tr(
            "added {added}, updated {updated}, already here {unchanged}.",
            added=outcome["added"],
            updated=outcome["updated"],
            unchanged=outcome["unchanged"],
        )
        print(f"{printable(str(path))}: {counts}")
    return 2 if refused else 0


def _files(path: Path) -> list[Path]:
    if not path.is_dir():
        return [path]
    found = [f for f in path.iterdir() if f.suffix.lower() == ".zip" and f.name[0] != "."]
    if not found:
        raise FileError(
            path,
            msg("this folder holds no .zip file. Name the exported file itself, not unpacked."),
        )
    return sorted(found)

"""`backup`: write the records, accounts, settings and certificates to one file."""

import argparse
from pathlib import Path

from trainer.cli.output import printable, tr, warn
from trainer.core import paths
from trainer.core.errors import FileError
from trainer.core.text import msg
from trainer.store import backup
from trainer.store.model import now


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "file",
        type=Path,
        metavar="FILE",
        help=tr("the file to write, or a folder in which to write one with the date in its name"),
    )


def run(args: argparse.Namespace) -> int:
    target: Path = args.file
    if target.is_dir():
        target /= f"gsmr-backup-{now():%Y-%m-%d-%H%M%S}.zip"
    if target.exists() and not backup.is_backup(target):
        raise FileError(target, msg("this file exists and is not a backup. Choose another name."))
    calls = backup.write_backup(paths.home(), target)
    print(
        tr("Backup written to {file} (calls: {count}).", file=printable(str(target)), count=calls)
    )
    warn(tr("It holds voices, password hashes and the certificate's key. Keep it in a safe place."))
    return 0

"""`restore`: put a backup in the home folder."""

import argparse
from pathlib import Path

from trainer.cli.output import printable, tr
from trainer.core import paths
from trainer.store import Store, backup, queries


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", type=Path, metavar="FILE", help=tr("a file that `backup` wrote"))
    parser.add_argument(
        "--force", action="store_true", help=tr("move the records that are here aside")
    )


def run(args: argparse.Namespace) -> int:
    aside = backup.restore_backup(paths.home(), args.file, replace=args.force)
    print(tr("The backup is restored (calls: {count}).", count=len(queries.call_ids(Store()))))
    if aside:
        print(tr("What was here before is now in {folder}", folder=printable(str(aside))))
    return 0

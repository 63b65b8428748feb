"""`models`: list, install, verify and remove models, and save the default engine."""

import argparse
import sys
from collections.abc import Iterator
from contextlib import contextmanager

from trainer.cli.output import console, print_json, printable, tr, warn
from trainer.core import paths, settings
from trainer.core.errors import TrainerError
from trainer.core.files import MEGABYTE
from trainer.speech import engines
from trainer.speech.models import MODELS, Model, Request
from trainer.speech.models.download import Progress

_ACTIONS = ("list", "install", "verify", "remove", "default")
_VOSK = MODELS["vosk-it"]


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add(
        "action",
        nargs="?",
        choices=_ACTIONS,
        default="list",
        help=tr(
            "`default` shows or saves the default engine (default: list)",
            "`default` mostra o salva il motore predefinito (predefinita: list)",
        ),
    )
    add(
        "name",
        nargs="?",
        metavar=tr("NAME", "NOME"),
        help=tr(
            "a model ({}) or, after `default`, an engine ({})",
            "un modello ({}) oppure, dopo `default`, un motore ({})",
        ).format(", ".join(MODELS), ", ".join(engines.NAMES)),
    )
    add(
        "source",
        nargs="?",
        metavar=tr("SOURCE", "ORIGINE"),
        help=tr(
            "install from this file, folder or address instead of the publisher's",
            "installa da questo file, cartella o indirizzo invece che da chi lo pubblica",
        ),
    )
    add(
        "--sha256",
        help=tr(
            "the checksum of a Vosk ZIP file other than the official one",
            "il checksum di un file ZIP Vosk diverso da quello ufficiale",
        ),
    )
    add("--format", choices=("table", "json"), default="table", help=tr("for list", "per list"))


def run(args: argparse.Namespace) -> int:
    if args.source is not None and args.action != "install":
        raise TrainerError(
            f"`models {args.action}` takes one name at most. See `models --help`.",
            f"`models {args.action}` accetta al massimo un nome. Vedi `models --help`.",
        )
    if args.sha256 is not None and (args.action, args.name) != ("install", _VOSK.name):
        raise TrainerError(
            "--sha256 is only for `models install vosk-it`. The other checksums are fixed.",
            "--sha256 vale solo per `models install vosk-it`. Gli altri checksum sono fissi.",
        )
    if args.action == "default":
        _default(args.name)
    elif args.action == "install":
        _install(_model(args.name), args)
    elif args.action == "remove":
        _remove(_model(args.name))
    else:
        models = [_model(args.name)] if args.name else list(MODELS.values())
        if args.action == "verify":
            return _verify(models, args)
        _list(models, args)
    return 0


def _model(name: str | None) -> Model:
    if name not in MODELS:
        names = ", ".join(MODELS)
        raise TrainerError(
            f"Name one of these models: {names}.", f"Indica un modello fra: {names}."
        )
    return MODELS[name]


def _list(models: list[Model], args: argparse.Namespace) -> None:
    if args.format == "json":
        rows = [
            {"name": model.name, "installed": model.installed(), "path": str(model.location())}
            for model in models
        ]
        print_json({"format_version": 1, "engine": engines.chosen(), "models": rows})
        return
    from rich.table import Table

    table = Table(tr("Model", "Modello"), tr("State", "Stato"), tr("Use", "Uso"), box=None)
    for model in models:
        state = tr("installed", "installato") if model.installed() else _absent(model)
        table.add_row(model.name, state, model.purpose(args.lang))
    console().print(table)
    print(tr("\nFolder:", "\nCartella:"), printable(str(paths.models())))
    _default(None)


def _absent(model: Model) -> str:
    if model.name == "whisper-base":
        return tr("made on first use", "creato al primo uso")
    return tr("not installed", "non installato")


def _install(model: Model, args: argparse.Namespace) -> None:
    with _progress() as progress:
        remarks = model.install(Request.of(args.source, args.sha256, progress))
    for remark in remarks:
        warn(remark(args.lang))
    place = printable(str(model.location()))
    print(tr(f"Installed {model.name}: {place}", f"Installato {model.name}: {place}"))
    if model is _VOSK:
        print(
            tr(
                "Measure it with `gsmr-trainer bench --engine vosk` before you rely on it.",
                "Misuralo con `gsmr-trainer bench --engine vosk` prima di farci affidamento.",
            )
        )


def _verify(models: list[Model], args: argparse.Namespace) -> int:
    status = 0
    for model in models:
        if not model.installed() and not args.name:
            print(f"{model.name}: {_absent(model)}")
            continue
        try:
            lines = [tr("intact", "integro"), *(remark(args.lang) for remark in model.verify())]
        except TrainerError as error:
            lines, status = [error.message(args.lang)], 1
        print(f"{model.name}:", "\n  ".join(map(printable, lines)))
    return status


def _remove(model: Model) -> None:
    if not model.installed():
        print(f"{model.name}: {tr('not installed', 'non installato')}")
        return
    forget = model is _VOSK and settings.get("engine") == "vosk"
    model.remove()
    print(tr(f"Removed {model.name}.", f"Rimosso {model.name}."))
    if forget:
        _default("builtin")


def _default(name: str | None) -> None:
    engine = engines.chosen(name)
    if name:
        if engine == "vosk":  # a default that cannot load would stop every command
            engines.load(engine)
        settings.save(engine=engine)
    print(tr("Default engine:", "Motore predefinito:"), engine)


@contextmanager
def _progress() -> Iterator[Progress]:
    """A bar for each file on a terminal, and elsewhere a line for each quarter of it."""
    if not sys.stderr.isatty():
        told: dict[str, int] = {}

        def line(name: str, done: int, total: int | None) -> None:
            quarter = 4 * done // total if total else 0
            if told.get(name) != quarter:
                told[name] = quarter
                warn(f"{name}: {25 * quarter}% ({done / MEGABYTE:.0f} MB)")

        yield line
        return
    from rich import progress

    label = progress.TextColumn("{task.description}", markup=False)
    columns = (progress.BarColumn(), progress.DownloadColumn(), progress.TimeRemainingColumn())
    with progress.Progress(label, *columns, console=console(stderr=True)) as bar:
        tasks: dict[tuple[str, int | None], progress.TaskID] = {}

        def advance(name: str, done: int, total: int | None) -> None:
            if (name, total) not in tasks:
                tasks[name, total] = bar.add_task(printable(name), total=total)
            bar.update(tasks[name, total], completed=done)

        yield advance

"""`models`: list, install, verify and remove models, and save the default engine."""

import argparse

from trainer.cli.output import console, print_json, printable, shown, tr, tr_in, warn
from trainer.core import paths, settings
from trainer.core.errors import TrainerError
from trainer.core.files import MEGABYTE
from trainer.core.text import msg
from trainer.speech import engines
from trainer.speech.models import MODELS, Model, install, reporting

_ACTIONS = ("list", "install", "verify", "remove", "default")
_VOSK = MODELS["vosk-it"]


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add(
        "action",
        nargs="?",
        choices=_ACTIONS,
        default="list",
        help=tr("`default` shows or saves the default engine (default: list)"),
    )
    add(
        "name",
        nargs="?",
        metavar=tr("NAME"),
        help=tr(
            "a model ({models}) or, after `default`, an engine ({engines})",
            models=", ".join(MODELS),
            engines=", ".join(engines.NAMES),
        ),
    )
    add(
        "source",
        nargs="?",
        metavar=tr("SOURCE"),
        help=tr("install from this file, folder or address instead of the publisher's"),
    )
    add(
        "--sha256",
        help=tr("the checksum of a Vosk ZIP file other than the official one"),
    )
    add("--format", choices=("table", "json"), default="table", help=tr("for list"))


def run(args: argparse.Namespace) -> int:
    if args.source is not None and args.action != "install":
        raise TrainerError(
            msg(
                "`models {action}` takes one name at most. See `models --help`.", action=args.action
            )
        )
    if args.sha256 is not None and (args.action, args.name) != ("install", _VOSK.name):
        raise TrainerError(
            msg("--sha256 is only for `models install vosk-it`. The other checksums are fixed.")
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
            return _verify(models, named=bool(args.name))
        _list(models, args)
    return 0


def _model(name: str | None) -> Model:
    if name not in MODELS:
        raise TrainerError(msg("Name one of these models: {names}.", names=", ".join(MODELS)))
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

    table = Table(
        tr_in("models", "Model"),
        tr_in("models", "State"),
        tr_in("models", "Download"),
        tr_in("models", "Use"),
        box=None,
    )
    for model in models:
        size = f"{model.download_bytes() / MEGABYTE:.0f} MB"
        table.add_row(model.name, _state(model), size, shown(model.purpose))
    console().print(table)
    print()
    print(tr("Folder: {path}", path=printable(str(paths.models()))))
    _default(None)


def _state(model: Model) -> str:
    if model.installed():
        return tr_in("models", "installed")
    if model.on_first_use:
        return tr_in("models", "downloaded on first use")
    return tr_in("models", "not installed")


def _install(model: Model, args: argparse.Namespace) -> None:
    with reporting.on_stderr() as reporter:
        remarks = install(model.name, reporter, args.source, args.sha256)
    for remark in remarks:
        warn(shown(remark))
    print(tr("Installed {name}: {path}", name=model.name, path=printable(str(model.location()))))
    if model is _VOSK:
        print(tr("Measure it with `gsmr-trainer bench --engine vosk` before you rely on it."))


def _verify(models: list[Model], named: bool) -> int:
    status = 0
    for model in models:
        if not model.installed() and not named:
            print(f"{model.name}: {_state(model)}")
            continue
        try:
            lines = [tr_in("models", "intact"), *map(shown, model.verify())]
        except TrainerError as error:
            lines, status = [shown(error.text)], 1
        print(f"{model.name}:", "\n  ".join(map(printable, lines)))
    return status


def _remove(model: Model) -> None:
    if not model.installed():
        print(f"{model.name}: {tr_in('models', 'not installed')}")
        return
    was_default = model is _VOSK and settings.get("engine") == "vosk"
    model.remove()
    print(tr("Removed {name}.", name=model.name))
    if was_default:
        _default("builtin")


def _default(name: str | None) -> None:
    engine = engines.chosen(name)
    if name:
        if engine == "vosk":  # a default that cannot load would stop every command
            engines.load(engine)
        settings.save(engine=engine)
    print(tr("Default engine: {engine}", engine=engine))

"""`doctor`: tries each part that a spoken call needs, and gives the remedy where one fails."""

import argparse
import sys
import tempfile
import time
from collections.abc import Callable
from functools import partial

from rich.live import Live
from rich.text import Text

from trainer.audio.channel import Channel
from trainer.audio.decoding.decode import read_audio
from trainer.audio.hardware import devices
from trainer.audio.hardware.endpoint import SILENT_DB, Endpointer
from trainer.audio.hardware.streams import Microphone, Speaker
from trainer.audio.voice import natural
from trainer.audio.voice.counterpart import Voice
from trainer.cli.output import console, language, printable, tr
from trainer.cli.sound_options import add_devices, add_engine, load_engine
from trainer.cli.terminal.meter import meter
from trainer.cli.terminal.transcript import columns, put
from trainer.core import paths, settings
from trainer.core.errors import TrainerError
from trainer.core.files import explain
from trainer.core.sound import Samples
from trainer.core.types import RATE
from trainer.grading import Expectation, grade_heard, listening_for
from trainer.rulebook.library import Library
from trainer.rulebook.loading.vocabulary_files import load_vocabulary
from trainer.speech import quality
from trainer.speech.recogniser import hear
from trainer.store import Store, queries

_LISTENING_SECONDS = 4
_RECORDING, _ITS_WORDS = "demo/ready.ogg", "Capito, sono pronto, rispondere"
_TEST_LINE = "Controllo del funzionamento, 1-2-3, rispondere"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_devices(parser)
    parser.add_argument(
        "--save",
        action="store_true",
        help=tr(
            "use this microphone and speaker from now on, if they work",
            "usa d'ora in poi questo microfono e questo altoparlante, se funzionano",
        ),
    )
    add_engine(parser)


def run(args: argparse.Namespace) -> int:
    checks: dict[str, Callable[[], str]] = {
        tr("Phraseology", "Fraseologia"): partial(_phraseology, args),
        tr("Records", "Archivio"): _records,
        tr("Models", "Modelli"): _models,
        tr("Recogniser", "Riconoscitore"): partial(_recogniser, args.engine),
        tr("Voice", "Voce"): _voice,
    }
    passed = [_check(name, check) for name, check in checks.items()]
    passed += [sound := _check("PortAudio", _portaudio)]
    if sound:
        passed += [_check(tr("Speaker", "Altoparlante"), partial(_speaker, args))]
        passed += [_check(tr("Microphone", "Microfono"), partial(_microphone, args))]
        _list("speaker", tr("Speakers, for --speaker", "Altoparlanti, per --speaker"))
        _list("microphone", tr("Microphones, for --microphone", "Microfoni, per --microphone"))
    if all(passed):
        put("", tr("Everything works.", "Tutto funziona."))
        return 0
    put(
        "",
        tr("Problems: {}. Each says what to do.", "Problemi: {}. Ognuno indica cosa fare.").format(
            passed.count(False)
        ),
    )
    return 1


def _check(name: str, check: Callable[[], str]) -> bool:
    try:
        found, good = check(), True
    except (TrainerError, OSError) as error:
        failure = error if isinstance(error, TrainerError) else explain(error)
        found, good = failure.message(language()), False
    mark = Text("OK", "green") if good else Text(tr("PROBLEM", "PROBLEMA"), "bold red")
    put(columns((mark + " " * (9 - len(mark)) + name, printable(found)), first=22))
    return good


def _phraseology(args: argparse.Namespace) -> str:
    count = len(Library(args.phraseology).scenarios())
    return tr(f"{count} calls.", f"{count} conversazioni.")


def _records() -> str:
    store = Store()
    count = queries.totals(store)["calls"]
    store.path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    with tempfile.TemporaryFile(dir=store.path.parent, buffering=0) as probe:
        probe.write(b"room")
    return tr(f"{store.path}; saved calls: {count}.", f"{store.path}; conversazioni: {count}.")


def _models() -> str:
    from trainer.speech.models import MODELS

    installed = [name for name, model in MODELS.items() if model.installed()]
    for name in installed:
        MODELS[name].verify()
    if not installed:
        return tr("None is needed beyond the built-in one.", "Basta quello incluso.")
    return tr("Undamaged: {}.", "Integri: {}.").format(", ".join(installed))


def _recogniser(engine: str | None) -> str:
    recogniser, expectation = load_engine(engine), Expectation(_ITS_WORDS)
    samples = read_audio(paths.AUDIO_FIXTURES / _RECORDING)
    heard = hear(recogniser, samples, listening_for(expectation))
    if grade_heard(expectation, heard).verdict != "pass":
        raise TrainerError(
            f"{recogniser.name} heard “{heard.text}” in a recording of “{_ITS_WORDS}”. "
            "Install its model again with `gsmr-trainer models install`.",
            f"{recogniser.name} ha sentito «{heard.text}» in una registrazione di «{_ITS_WORDS}». "
            "Reinstalla il suo modello con `gsmr-trainer models install`.",
        )
    return tr(
        f"{recogniser.name} hears a test recording correctly.",
        f"{recogniser.name} sente correttamente una registrazione di prova.",
    )


def _voice() -> str:
    _test_line()
    if voice := natural.load():
        voice.say("capito")
        return tr("The natural voice, and eSpeak NG.", "La voce naturale, ed eSpeak NG.")
    return tr(
        "eSpeak NG. For a natural one: `gsmr-trainer models install voice`.",
        "eSpeak NG. Per una voce naturale: `gsmr-trainer models install voice`.",
    )


def _test_line() -> Samples:
    return Voice(load_vocabulary(), natural=False).say(_TEST_LINE, Channel(speed=1.3))


def _portaudio() -> str:
    return str(devices.portaudio().get_portaudio_version()[1].partition(",")[0])


def _speaker(args: argparse.Namespace) -> str:
    with Speaker(args.speaker) as speaker:
        speaker.play(_test_line())
        speaker.wait()
    return _described(speaker.device, args.save) + tr(
        " A radio check was played. If you did not hear it, turn the volume up or choose another.",
        " È stata trasmessa una prova radio. Se non l'hai sentita, alza il volume o scegline un "
        "altro.",
    )


def _microphone(args: argparse.Namespace) -> str:
    import numpy as np
    import soxr

    blocks, loudest, spoken = [np.zeros(0, np.float32)], SILENT_DB, False
    say = tr("Say “uno, due, tre”, as on the radio.", "Di' «uno, due, tre», come alla radio.")
    shown = Live(console=console(stderr=True), transient=True, refresh_per_second=15)
    with Microphone(args.microphone) as microphone, shown:
        rate = microphone.device.rate
        endpointer = Endpointer(rate)
        while sum(map(len, blocks)) < _LISTENING_SECONDS * rate:
            time.sleep(0.05)
            for block in microphone.read():
                blocks.append(block)
                endpointer.add(block)
                loudest, spoken = max(loudest, endpointer.level), spoken or endpointer.speaking
            if sys.stderr.isatty():
                shown.update(Text(f"{meter(endpointer.level)}  {say}"))
    problems = quality.problems(soxr.resample(np.concatenate(blocks), rate, RATE))
    name = microphone.device.name
    if not spoken:
        raise TrainerError(
            f"{name}: no voice was heard. Speak while the bar is shown. If you did, check that it "
            "is not muted and that the system's privacy settings allow it, or choose another.",
            f"{name}: non si è sentita alcuna voce. Parla mentre è visibile la barra. Se l'hai "
            "fatto, controlla che non sia disattivato e che le impostazioni di privacy lo "
            "consentano, o scegline un altro.",
        )
    if problems:
        texts = [load_vocabulary().problems[problem] for problem in problems]
        en, it = (" ".join(text(lang) for text in texts) for lang in ("en", "it"))
        raise TrainerError(f"{name}: {en}", f"{name}: {it}")
    level = tr(" The level is good ({:.0f} dB).", " Il livello è buono ({:.0f} dB).")
    return _described(microphone.device, args.save) + level.format(loudest)


def _described(device: devices.Device, save: bool) -> str:
    if save:
        settings.save(**{device.kind: device.name})
    return f"{device.name}, {device.rate} Hz{tr(', saved', ', salvato') if save else ''}."


def _list(kind: devices.Kind, title: str) -> None:
    rows = [
        (
            f"{device.number:>3}",
            printable(f"{device.name} ({device.system})")
            + (tr(", the system's", ", quello di sistema") if device.default else ""),
        )
        for device in devices.devices(kind)
    ]
    if rows:
        put("", Text(title, "bold"), columns(*rows))

"""`doctor`: tries each part that a spoken call needs, and gives the remedy where one fails."""

import argparse
import sys
import time
from collections.abc import Callable
from functools import partial

from rich.live import Live
from rich.text import Text as StyledText

from trainer.audio.channel import Channel
from trainer.audio.decoding.decode import read_audio
from trainer.audio.hardware import devices
from trainer.audio.hardware.endpoint import Endpointer
from trainer.audio.hardware.streams import Microphone, Speaker
from trainer.audio.levels import SILENT_DB
from trainer.audio.voice import natural
from trainer.audio.voice.counterpart import Voice
from trainer.cli.output import console, printable, shown, tr, tr_in, tr_n
from trainer.cli.sound_options import add_devices, add_engine, load_engine
from trainer.cli.terminal.meter import meter
from trainer.cli.terminal.transcript import columns, put
from trainer.core import paths, settings
from trainer.core.errors import TrainerError
from trainer.core.failures import explain
from trainer.core.files import create_private, draft_path
from trainer.core.sound import Samples
from trainer.core.text import Text, msg
from trainer.core.types import RATE
from trainer.grading import Expectation, grade_heard, listening_for
from trainer.rulebook.library import Library
from trainer.rulebook.loading.vocabulary_files import load_vocabulary
from trainer.speech import engines, quality
from trainer.speech.recogniser import hear
from trainer.store import Store, queries

_LISTENING_SECONDS = 4
_POLL_SECONDS = 0.05
_METER_FRAMES_PER_SECOND = 15
#: Widths, in characters, of the mark of a check, and of the mark with the check's name.
_MARK_WIDTH = 9
_LABEL_WIDTH = 22
_TEST_SPEED = 1.3
_RECORDING = "demo/ready.ogg"
_RECORDED_WORDS = "Capito, sono pronto, rispondere"
_TEST_LINE = "Controllo del funzionamento, 1-2-3, rispondere"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_devices(parser)
    parser.add_argument(
        "--save",
        action="store_true",
        help=tr("use this microphone and speaker from now on, if they work"),
    )
    add_engine(parser)


def run(args: argparse.Namespace) -> int:
    checks: dict[str, Callable[[], str]] = {
        tr_in("doctor", "Phraseology"): partial(_phraseology, args),
        tr_in("doctor", "Records"): _records,
        # The recogniser comes first, since it downloads the models that it lacks.
        tr_in("doctor", "Recogniser"): partial(_recogniser, args.engine),
        tr_in("doctor", "Models"): partial(_models, args.engine),
        tr_in("doctor", "Voice"): _voice,
    }
    passed = [_check(name, check) for name, check in checks.items()]
    passed.append(_check("PortAudio", _portaudio))
    if passed[-1]:
        passed += [_check(tr_in("doctor", "Speaker"), partial(_speaker, args))]
        passed += [_check(tr_in("doctor", "Microphone"), partial(_microphone, args))]
        _list("speaker", tr("Speakers, for --speaker"))
        _list("microphone", tr("Microphones, for --microphone"))
    if all(passed):
        put("", tr("Everything works."))
        return 0
    put("", tr("Problems: {number}. Each says what to do.", number=passed.count(False)))
    return 1


def _check(name: str, check: Callable[[], str]) -> bool:
    try:
        found, good = check(), True
    except (TrainerError, OSError, ImportError) as error:
        found, good = shown(explain(error).text), False
    mark = StyledText("OK", "green") if good else StyledText(tr_in("doctor", "PROBLEM"), "bold red")
    label = mark + " " * (_MARK_WIDTH - len(mark)) + name
    put(columns((label, printable(found)), first=_LABEL_WIDTH))
    return good


def _phraseology(args: argparse.Namespace) -> str:
    count = len(Library(args.phraseology).scenarios())
    return tr_n("{count} call.", "{count} calls.", count)


def _records() -> str:
    store = Store()
    count = queries.totals(store)["calls"]
    store.path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    probe = draft_path(store.path.parent)
    try:
        with create_private(probe) as file:
            file.write(b"the disk has room")
    finally:
        probe.unlink(missing_ok=True)
    return tr("{path}; saved calls: {number}.", path=store.path, number=count)


def _models(engine: str | None) -> str:
    from trainer.speech.models import MODELS

    is_builtin = engines.chosen(engine) == "builtin"
    checked = []
    for model in MODELS.values():
        is_needed = model.on_first_use if is_builtin else model.name == "vosk-it"
        if is_needed or model.installed():
            model.verify()
            checked.append(model.name)
    return tr("Undamaged: {names}.", names=", ".join(checked))


def _recogniser(engine: str | None) -> str:
    recogniser, expectation = load_engine(engine), Expectation(_RECORDED_WORDS)
    samples = read_audio(paths.AUDIO_FIXTURES / _RECORDING)
    heard = hear(recogniser, samples, listening_for(expectation))
    if grade_heard(expectation, heard).verdict != "pass":
        raise TrainerError(
            msg(
                "{engine} heard “{heard}” in a recording of “{words}”. "
                "Install its model again with `gsmr-trainer models install`.",
                engine=recogniser.name,
                heard=heard.text,
                words=_RECORDED_WORDS,
            )
        )
    return tr("{engine} hears a test recording correctly.", engine=recogniser.name)


def _voice() -> str:
    _test_line()
    if voice := natural.load():
        voice.say("capito")
        return tr("The natural voice, and eSpeak NG.")
    return tr("eSpeak NG. For a natural one: `gsmr-trainer models install voice`.")


def _test_line() -> Samples:
    return Voice(load_vocabulary(), natural=False).say(_TEST_LINE, Channel(speed=_TEST_SPEED))


def _portaudio() -> str:
    return str(devices.portaudio().get_portaudio_version()[1].partition(",")[0])


def _speaker(args: argparse.Namespace) -> str:
    with Speaker(args.speaker) as speaker:
        speaker.play(_test_line())
        speaker.wait()
    advice = tr(
        "A radio check was played. If you did not hear it, turn the volume up or choose another."
    )
    return f"{_described(speaker.device, args.save)} {advice}"


def _microphone(args: argparse.Namespace) -> str:
    with Microphone(args.microphone) as microphone:
        samples, loudest_db, spoken = _record(microphone)
    name = microphone.device.name
    if not spoken:
        raise TrainerError(
            msg(
                "{name}: no voice was heard. Speak while the bar is shown. If you did, check that "
                "it is not muted and that the system's privacy settings allow it, or choose "
                "another.",
                name=name,
            )
        )
    if problems := quality.problems(samples):
        texts = [load_vocabulary().problems[problem] for problem in problems]
        raise TrainerError(Text.join(" ", [f"{name}:", *texts]))
    level = tr("The level is good ({level} dB).", level=round(loudest_db))
    return f"{_described(microphone.device, args.save)} {level}"


def _record(microphone: Microphone) -> tuple[Samples, float, bool]:
    """A few seconds of sound, its loudest level in dB, and whether it held a voice."""
    import numpy as np
    import soxr

    blocks, loudest_db, spoken = [np.zeros(0, np.float32)], SILENT_DB, False
    prompt = tr("Say “uno, due, tre”, as on the radio.")
    rate = microphone.device.rate
    endpointer = Endpointer(rate)
    display = Live(
        console=console(stderr=True), transient=True, refresh_per_second=_METER_FRAMES_PER_SECOND
    )
    with display:
        while sum(map(len, blocks)) < _LISTENING_SECONDS * rate:
            time.sleep(_POLL_SECONDS)
            for block in microphone.read():
                blocks.append(block)
                endpointer.add(block)
                loudest_db = max(loudest_db, endpointer.level)
                spoken = spoken or endpointer.speaking
            if sys.stderr.isatty():
                display.update(StyledText(f"{meter(endpointer.level)}  {prompt}"))
    return soxr.resample(np.concatenate(blocks), rate, RATE), loudest_db, spoken


def _described(device: devices.Device, save: bool) -> str:
    if not save:
        return f"{device.name}, {device.rate} Hz."
    settings.save(**{device.kind: device.name})
    return tr("{name}, {rate} Hz, saved.", name=device.name, rate=device.rate)


def _list(kind: devices.Kind, title: str) -> None:
    rows = []
    for device in devices.devices(kind):
        name = printable(f"{device.name} ({device.system})")
        label = tr("{name}, the system's", name=name) if device.default else name
        rows.append((f"{device.number:>3}", label))
    if rows:
        put("", StyledText(title, "bold"), columns(*rows))

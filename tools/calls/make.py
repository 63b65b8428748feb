"""Make labelled recordings of whole calls: `python -m tools.calls.make OUT --voices FOLDER`.

With `--voices` they are spoken by Kokoro voices that the recogniser was not trained on. Without,
by eSpeak, which it was trained on. The `tuning` set is for finding faults in the code; report only
the figure of the `held-out` set.
"""

import argparse
import functools
import json
from collections.abc import Iterator, Sequence
from dataclasses import asdict, dataclass, field
from pathlib import Path

import soundfile
import soxr

from tools.calls.plays import play
from tools.calls.record import Setup, Voice, cached, espeak_voice, record
from tools.testset.speak import VOICES
from tools.training import kokoro
from trainer.core.sound import Samples
from trainer.core.types import RATE
from trainer.rulebook.library import Library

LABELS = "calls.json"
_SETUPS = (Setup(1, False), Setup(2, True), Setup(1, True), Setup(2, False))
_LATE_LEAKS = (
    Setup(2, False, leak_db=20, leak_delay_s=0.1),
    Setup(2, True, leak_db=15, leak_delay_s=0.2),
    Setup(2, False, leak_db=15, leak_delay_s=0.35),
    Setup(2, False, leak_db=25, leak_delay_s=0.6),
)
_SPEED = 1.05


@dataclass(frozen=True)
class Dialogue:
    """One scenario with one set of values and one pair of voices. It makes four calls."""

    scenario: str
    kinds: str
    values: dict[str, str] = field(default_factory=dict)
    """Places and names that no list knows."""


SETS = {
    "tuning": (
        Dialogue("pct-exceptional-pass", "right message_again item_corrected incomplete"),
        Dialogue(
            "rct-speed-in-station", "right readback_again confirmed no_close", {"here": "Brunico"}
        ),
        Dialogue("pct-departure", "right right confirmed corrected", {"post": "Cadorna"}),
    ),
    "held-out": (
        Dialogue("pct-order-1", "right message_again confirmed corrected", {"driver": "Pedrazzi"}),
        Dialogue(
            "pct-exceptional-stop", "right right item_corrected confirmed", {"ahead": "Gordola"}
        ),
        Dialogue("pct-brake-test", "right readback_again corrected no_close"),
        Dialogue("pct-shunt-route", "right right confirmed incomplete"),
        Dialogue("pct-shunt-forward", "right message_again confirmed corrected"),
        Dialogue("pct-channel-change", "right right confirmed no_close"),
        Dialogue("rct-speed-restriction", "right message_again confirmed corrected"),
        Dialogue("rct-arrived", "right right confirmed incomplete", {"here": "Varna"}),
        Dialogue("rct-stop-cancelled", "right readback_again confirmed no_close"),
        Dialogue("rct-points-indicator", "right right corrected incomplete"),
    ),
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("out", type=Path)
    parser.add_argument("--voices", type=Path, help="the voices folder of npm kokoro-js")
    parser.add_argument("--set", choices=SETS, default="held-out")
    parser.add_argument("--late-leak", action="store_true", help="two channels with line echo")
    args = parser.parse_args()
    voices = _kokoro(args.voices, args.out / "phrases") if args.voices else espeak_voices()
    make(args.out, SETS[args.set], voices, _LATE_LEAKS if args.late_leak else _SETUPS)


def espeak_voices() -> list[Voice]:
    """Voices that cost nearly nothing."""
    return [espeak_voice("it"), espeak_voice("it+f2", 150), espeak_voice("it+m3", 170)]


def make(
    out: Path,
    dialogues: Sequence[Dialogue],
    voices: Sequence[Voice],
    setups: Sequence[Setup] = _SETUPS,
) -> None:
    """Write the recordings, and their labels as LABELS."""
    out.mkdir(parents=True, exist_ok=True)
    labels = list(_calls(out, dialogues, voices, setups))
    (out / LABELS).write_text(json.dumps(labels, ensure_ascii=False, indent=1), encoding="utf-8")


def _calls(
    out: Path, dialogues: Sequence[Dialogue], voices: Sequence[Voice], setups: Sequence[Setup]
) -> Iterator[object]:
    library = Library()
    for number, dialogue in enumerate(dialogues):
        scenario = library.get(dialogue.scenario)
        cast = {r: voices[(2 * number + n) % len(voices)] for n, r in enumerate(scenario.roles)}
        for variant, kind in enumerate(dialogue.kinds.split()):
            lines = play(scenario, kind, number + 1, dialogue.values)
            setup = setups[(number + variant) % len(setups)]
            name = f"{scenario.id}-{variant + 1}-{kind}.flac"
            sound = record(lines, cast, scenario.vocabulary, setup, 10 * number + variant)
            soundfile.write(out / name, sound.clip(-1, 1), RATE)
            about = {"file": name, "scenario": scenario.id, "kind": kind, **asdict(setup)}
            yield about | {"lines": [asdict(line) for line in lines]}


def _kokoro(folder: Path, cache: Path) -> list[Voice]:
    model = functools.cache(lambda: kokoro.Kokoro(folder))

    def say(name: str, words: str) -> Samples:
        sound = model().say(words, model().voice(name), _SPEED)
        return soxr.resample(sound, kokoro.RATE, RATE)  # type: ignore[no-any-return]

    return [cached(functools.partial(say, name), cache / name) for name in VOICES]


if __name__ == "__main__":
    main()

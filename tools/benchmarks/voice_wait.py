"""The wait for the counterpart's voice: `python -m tools.benchmarks.voice_wait [SCENARIO...]`.

Holds each call in real time, from an empty cache, as a trainee who reads the briefing, asks for
its message more slowly and gets one digit of it wrong. The wait lasts from the end of the
grading until the first sound is ready. It needs the natural voice.
"""

import argparse
import os
import re
import tempfile
import time
from collections.abc import Iterator
from contextlib import closing

from trainer.audio.channel import Channel
from trainer.audio.voice.counterpart import Voice
from trainer.core import paths
from trainer.core.types import RATE
from trainer.dialogue import Call, Event, Transmission
from trainer.practice import Practice
from trainer.practice.upcoming_lines import stock_lines
from trainer.rulebook.library import Library

SCENARIOS = ("pct-open-call", "pct-order-1")
BRIEFING_SECONDS = 15
#: About as fast as a trainee speaks.
SECONDS_A_CHARACTER = 0.08


def answers(call: Call) -> Iterator[str]:
    """The model answers, with a request and a slip at the readback."""
    has_slipped = False
    while turn := call.turn:
        if not has_slipped and _is_readback(call):
            has_slipped = True
            yield "più lentamente, rispondere"
            yield re.sub(r"\d", lambda digit: str(9 - int(digit[0])), turn.model, count=1)
        else:
            yield turn.model


def _is_readback(call: Call) -> bool:
    """The answer repeats a number, and is not the one to the opening call."""
    return bool(call.turn and re.match(r"Capito.*\d", call.turn.model))


def waits(practice: Practice, events: list[Event]) -> Iterator[float]:
    """Listen to each transmission, and give the seconds until it began."""
    for event in events:
        if isinstance(event, Transmission):
            began = time.monotonic()
            practice.opening(event)
            yield time.monotonic() - began
            time.sleep(len(practice.sound(event)) / RATE)


def hold(call: Call, voice: Voice) -> list[float]:
    """The wait for each of a call's transmissions."""
    practice = Practice(call, None)
    practice.tune(voice, Channel())
    time.sleep(BRIEFING_SECONDS)
    seconds = list(waits(practice, practice.start()))
    for answer in answers(call):
        time.sleep(len(answer) * SECONDS_A_CHARACTER)
        seconds += waits(practice, practice.type(answer))
    practice.close()
    return seconds


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("scenarios", nargs="*", default=SCENARIOS)
    args = parser.parse_args()
    library = Library()
    os.environ["GSMR_TRAINER_MODELS"] = str(paths.models())
    with tempfile.TemporaryDirectory() as home:
        os.environ["GSMR_TRAINER_HOME"] = home
        with closing(Voice(library.vocabulary)) as voice:
            if not voice.is_natural:
                raise SystemExit("Run `gsmr-trainer models install voice` first.")
            voice.keep_in_stock(stock_lines(library, every_line=False))
            for id in args.scenarios:
                voice.counts.clear()
                seconds = hold(Call(library.get(id)), voice)
                print(f"{id}: longest wait {max(seconds):.2f} s; lines {dict(voice.counts)}")


if __name__ == "__main__":
    main()

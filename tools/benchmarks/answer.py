"""From the key's release to the counterpart's sound: `python -m tools.benchmarks.answer`.

The demo's call goes through the practice loop, with the recogniser, the store and eSpeak NG. Each
take has had all but its last tenth of a second. The loudspeaker's own delay is not included.
"""

import tempfile
import time
from pathlib import Path

import numpy as np

from trainer import paths
from trainer.audio.channel import Channel
from trainer.audio.decode import RATE, read_audio
from trainer.audio.voice import Voice
from trainer.dialogue import Call, Transmission
from trainer.practice import Practice
from trainer.records import Store
from trainer.rulebook.library import Library
from trainer.speech import engines

_CALLS = 8
_RECORDINGS = ("answer", "ready", "wrong", "right")
#: Stands for the seconds of speaking, in which the recogniser keeps up with the sound.
_SPEAKING_SECONDS = 1.0


def main() -> None:
    scenario, recogniser = Library().get("pct-order-1"), engines.load()
    voice, waits = Voice(scenario.vocabulary, natural=False), []
    with tempfile.TemporaryDirectory() as folder:
        for number in range(_CALLS):
            practice = Practice(Call(scenario, values=scenario.example), Store(Path(folder)), "A")
            # Another speed each time, so that no phrase is remembered from the call before.
            practice.tune(voice, Channel(speed=1 + number / 100))
            practice.start()
            for name in _RECORDINGS:
                samples = read_audio(paths.AUDIO_FIXTURES / "demo" / f"{name}.ogg")
                take = practice.listen(lambda: recogniser, RATE)
                take.feed(samples[: -RATE // 10])
                time.sleep(_SPEAKING_SECONDS)
                released = time.perf_counter()
                take.feed(samples[-RATE // 10 :])
                events = practice.hear(take)
                practice.sound(next(e for e in events if isinstance(e, Transmission)))
                waits.append(time.perf_counter() - released)
            practice.close()
    median, p95 = np.percentile(waits, [50, 95]) * 1000
    print(f"{len(waits)} turns: median {median:.0f} ms, 95th percentile {p95:.0f} ms")


if __name__ == "__main__":
    main()

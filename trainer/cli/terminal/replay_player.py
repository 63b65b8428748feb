"""The sound of `replay`: it plays turn by turn, and obeys single keys."""

import contextlib
import sys
import time
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple, cast

import numpy as np

from trainer.audio.hardware.streams import Speaker
from trainer.cli.output import printable, tr, warn
from trainer.core.sound import Samples
from trainer.core.types import RATE, Json
from trainer.store import Store

#: A jump lands this long before a finding's first word.
_RUN_UP_SECONDS = 0.5
_SAMPLES_BETWEEN_TURNS = RATE // 3
_POLL_SECONDS = 0.02


@contextlib.contextmanager
def key_reader() -> Iterator[Callable[[], str]]:
    """Gives a function that returns the key just pressed, or "". It never waits."""
    if not sys.stdin.isatty():
        yield lambda: ""
        return
    from prompt_toolkit.input import create_input

    warn(tr("Space: pause. N, P: next, previous finding. Arrows: turns. S: slower. Q: quit."))
    keys = create_input()
    with keys.raw_mode():
        yield lambda: next((press.key.lower() for press in keys.read_keys()), "")


class _FindingPlace(NamedTuple):
    """Where a jump to a finding lands."""

    turn_index: int
    offset_seconds: float
    number: int
    message: str


class Replay:
    """`call` is a `describe`d call, and `show` prints one of its turns as it begins."""

    def __init__(
        self,
        store: Store,
        call: Json,
        speaker: Speaker,
        read_key: Callable[[], str],
        show: Callable[[Json], None],
    ) -> None:
        self._store, self._id, self._turns = store, call["id"], call["turns"]
        self._speaker, self._read_key, self._show = speaker, read_key, show
        self._findings = sorted(
            _FindingPlace(index, _run_up(finding, turn), number, finding["message"])
            for index, turn in enumerate(self._turns)
            for number, finding in enumerate(turn.get("result", {}).get("findings", ()), 1)
        )

    def run(self, index: int, speed: float, speeds: Sequence[float]) -> None:
        """Play from the turn at `index` to the end, or until Q."""
        offset, notice = 0.0, ""
        shown_index: int | None = None
        last_jump: int | None = None
        while index < len(self._turns):
            if index != shown_index:
                self._show(self._turns[index])
                shown_index = index
            if notice:
                warn(notice)
            key, played = self._play(self._turns[index], offset, speed)
            offset, notice = offset + played, ""
            if key == " ":
                warn(tr("Paused."))
                key = self._next_key(lambda: True)
            if key == "q":
                return
            if key == "s":
                speed = max((slower for slower in speeds if slower < speed), default=1.0)
                notice = tr("Speed: {speed}×", speed=f"{speed:g}")
            elif key in ("n", "p") and self._findings:
                last_jump = self._next_finding(index, offset, last_jump, forwards=key == "n")
                index, offset, number, message = self._findings[last_jump]
                heading = tr("Finding {number}", number=number)
                notice = f"> {heading}: {printable(message)}"
            elif key in ("", "left", "right"):  # no key: the turn was played to its end
                index = max(0, index - 1) if key == "left" else index + 1
                offset, last_jump = 0.0, None

    def _next_finding(self, index: int, offset: float, last: int | None, forwards: bool) -> int:
        """The one after or before the `last` jumped to, or else after or before this place."""
        if last is None:
            passed = sum(
                (place.turn_index, place.offset_seconds) <= (index, offset)
                for place in self._findings
            )
            chosen = passed if forwards else passed - 1
        else:
            chosen = last + 1 if forwards else last - 1
        return chosen % len(self._findings)

    def _play(self, turn: Json, offset: float, speed: float) -> tuple[str, float]:
        """Returns the key that stopped it, if one did, and how many of its seconds were heard."""
        sound = self._store.sound(self._id, turn["number"])
        samples = sound.levelled() if sound else np.zeros(round(turn["seconds"] * RATE), np.float32)
        rest = np.pad(samples[round(offset * RATE) :], (0, _SAMPLES_BETWEEN_TURNS))
        self._speaker.play(at_speed(rest, speed))
        began = time.monotonic()
        key = self._next_key(lambda: self._speaker.playing)
        self._speaker.hush()
        return key, (time.monotonic() - began) * speed

    def _next_key(self, waiting: Callable[[], bool]) -> str:
        while waiting():
            if (key := self._read_key()) == "c-c":
                raise KeyboardInterrupt
            if key in (" ", "n", "p", "s", "q", "left", "right"):
                return key
            time.sleep(_POLL_SECONDS)
        return ""


def _run_up(finding: Json, turn: Json) -> float:
    return float(min(max(0, (finding["start"] or 0) - _RUN_UP_SECONDS), turn["seconds"]))


def at_speed(samples: Samples, speed: float) -> Samples:
    """Slower or faster, at the same pitch."""
    if speed == 1:
        return samples
    import av

    frame = av.AudioFrame.from_ndarray(samples[None], "flt", "mono")
    frame.sample_rate = RATE
    graph = av.filter.Graph()
    source = graph.add_abuffer(sample_rate=RATE, format="flt", layout="mono")
    graph.link_nodes(source, graph.add("atempo", str(speed)), graph.add("abuffersink")).configure()
    graph.push(frame)
    graph.push(None)
    pieces = []
    with contextlib.suppress(EOFError):
        while True:
            pieces.append(cast(av.AudioFrame, graph.pull()).to_ndarray()[0])
    return np.concatenate(pieces, dtype=np.float32)

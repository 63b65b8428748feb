"""A call in real time: the loudspeaker, the microphone, the keys and the clock."""

import asyncio
import contextlib
import threading
import time
from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from prompt_toolkit.application import in_terminal

from trainer.cli.output import language, tr, warn
from trainer.cli.terminal.line_mode import checked
from trainer.cli.terminal.meter import meter
from trainer.cli.terminal.panel import Panel, Press
from trainer.cli.terminal.transcript import View
from trainer.core.errors import TrainerError
from trainer.core.types import RATE
from trainer.dialogue import Event, Link, Transmission, YourTurn
from trainer.practice import NoAttemptError, Practice, PushToTalkCapture
from trainer.practice.segmenter import MicrophoneSegmenter

if TYPE_CHECKING:
    from trainer.audio.hardware.streams import Speaker

MAX_IDLE_SECONDS = 120
"""With no keyboard, the call is hung up after this long without a transmission."""
_TICK_SECONDS = 0.02
_HEARING_POLL_SECONDS = 0.05
#: The room still rings for this long after the loudspeaker.
_ECHO_SECONDS = 0.15
_HINT_SECONDS = 2.0
_MAX_VOICE_WAIT_SECONDS = 10
_TICKS_BETWEEN_LOOKS = 10
#: A line whose pace is changed goes on from a little earlier, so that no word is cut in half.
_OVERLAP_SECONDS = 0.6


class _HungUpError(Exception):
    pass


class Live:
    """Any of the three parts may be missing, as long as there is a way to answer."""

    def __init__(
        self,
        practice: Practice,
        view: View,
        panel: Panel | None,
        microphone: "MicrophoneSegmenter | None",
        speaker: "Speaker | None",
    ) -> None:
        self._practice, self._view = practice, view
        self._panel, self._microphone, self._speaker = panel, microphone, speaker
        self._screen: asyncio.Task[None] | None = None
        self._unprinted: list[Callable[[], None]] = []
        self._link: Link | None = None
        self._next_beat = self._sounded = self._hinted = -float("inf")
        self._entries: dict[str, str] = {}
        self._turn: YourTurn | None = None
        self._turn_began = 0.0
        self._stop_pressed: float | None = None
        """When Stop was pressed, if that was while the recogniser was still at work."""
        view.audible = speaker is not None
        if panel:
            panel.has_sound = view.audible

    async def hold(self) -> None:
        """Play the call until it ends or the trainee leaves. The `End` is left to the caller."""
        if self._panel:
            self._screen = asyncio.create_task(self._panel.application.run_async())
        try:
            await self._tick("")  # what the microphone has picked up so far is no answer
            await self._until_ready()
            await self._until_voice_is_ready()
            events = self._practice.start()
            if self._panel and self._practice.call.form:
                self._practice.fill_form({})  # it has been shown, so an exam needs it filled in
            while turn := await self._play(events):
                events = await self._answer(turn)
        except _HungUpError:
            pass
        finally:
            if self._microphone:
                self._microphone.cancel()
            if self._panel and self._screen:
                if self._panel.application.is_running and not self._screen.done():
                    self._panel.application.exit()
                with contextlib.suppress(EOFError):
                    await self._screen
            self._write_form()
            self._print()

    async def _until_ready(self) -> None:
        """Leave time to read the briefing, where the call would not wait."""
        while self._panel and (self._speaker or self._practice.call.scenario.realtime):
            await self._tick(tr("Press Enter to begin."))
            if self._press():
                return

    async def _until_voice_is_ready(self) -> None:
        """The first time, the natural voice needs a few seconds. The call has not yet begun."""
        until = time.monotonic() + _MAX_VOICE_WAIT_SECONDS
        while self._speaker and time.monotonic() < until and not self._practice.can_speak():
            for _ in range(_TICKS_BETWEEN_LOOKS):
                await self._tick(tr("Connecting…"))

    async def _play(self, events: list[Event]) -> YourTurn | None:
        """The counterpart's part, up to the next turn."""
        turn, lost_link = self._practice.call.turn, False
        last = next((e for e in reversed(events) if isinstance(e, Transmission)), None)
        for event in events:
            if isinstance(event, Transmission | Link):
                await self._wait(event.pause)
            if isinstance(event, Link):
                lost_link = not event.on and last is None
                self._link = event if event.on else None
                self._next_beat = time.monotonic() if event.on else self._next_beat
            if event is turn:
                await self._until_evident(lost_link)
            if event is not self._practice.call.end:
                self._unprinted.append(partial(self._view.show, event))
            if isinstance(event, Transmission):
                await self._transmit(event, turn if event is last else None)
        return turn

    async def _until_evident(self, lost_link: bool) -> None:
        """A lost link shows only when its next beat fails to come, and an echo must die down."""
        while lost_link and time.monotonic() < self._next_beat and not self._pressed():
            await self._tick(self._invitation())
        hands_free = self._microphone and self._microphone.pause
        while hands_free and self._echoing() and not self._pressed():
            await self._tick(self._invitation())

    async def _wait(self, seconds: float) -> None:
        until = time.monotonic() + seconds
        while time.monotonic() < until:
            await self._tick(self._invitation())
            self._refuse_press()

    async def _transmit(self, event: Transmission, turn: YourTurn | None) -> None:
        """Play a transmission. An answer to the `turn` that follows it cuts it short."""
        self._change_pace()
        began, seconds = self._sound_from(event, 0)
        speaks = tr("{party} is speaking.", party=event.sender)
        while self._sounding():
            await self._tick(speaks, beats=False)
            if self._change_pace():
                heard = max(0, time.monotonic() - began - _OVERLAP_SECONDS)
                began, seconds = self._sound_from(event, heard / seconds)
            if self._speaker and self._panel and self._pressed():
                if turn and self._answers(self._panel.presses[0], turn):
                    self._speaker.hush()
                    return
                self._refuse_press()
        if self._speaker is None and event.hidden and self._view.audible:
            self._unprinted.append(partial(self._view.show, event))

    def _sound_from(self, event: Transmission, share: float) -> tuple[float, float]:
        """Play from this share of a line on. Gives when all of it would begin, and its length."""
        if not self._speaker:
            return 0, 1
        samples = self._practice.sound(event)
        self._speaker.play(samples[round(share * len(samples)) :])
        seconds = len(samples) / RATE
        return time.monotonic() - share * seconds, seconds

    def _change_pace(self) -> bool:
        """Whether the trainee has asked for another pace, which holds from now on."""
        if not (self._speaker and self._panel and self._panel.pace_change):
            return False
        self._practice.change_speed(self._panel.pace_change)
        self._panel.pace_change = 0
        return True

    async def _answer(self, turn: YourTurn) -> list[Event]:
        """Wait for the trainee, or for the turn's time to run out."""
        if turn is not self._turn and not turn.continued:
            self._turn_began = time.monotonic()
        self._turn = turn
        while True:
            try:
                if (press := self._press()) and (events := self._obey(press, turn)):
                    return events
                if capture := await self._tick(self._invitation(), listening=True):
                    return await self._hear(capture)
            except NoAttemptError as reason:
                self._unprinted.append(partial(self._view.again, reason))
            if self._is_answering(turn):
                continue
            waited = time.monotonic() - self._turn_began
            if turn.seconds is not None and waited > turn.seconds:
                return self._practice.silence()
            if not self._panel and waited > MAX_IDLE_SECONDS:
                warn(tr("Nothing was said for too long."))
                raise _HungUpError

    def _is_answering(self, turn: YourTurn) -> bool:
        """An answer that has begun is waited for. Typing puts off no stop."""
        speaking = self._microphone and self._microphone.capture
        typing = self._panel and self._panel.line.text and turn.expects != "stop"
        return bool(speaking or typing or self._pressed())

    async def _hear(self, capture: PushToTalkCapture) -> list[Event]:
        self._write_form()
        self._tell(tr("One moment…"))
        second_opinion = threading.Event()
        hearing = asyncio.create_task(
            asyncio.to_thread(self._practice.hear, capture, second_opinion.set)
        )
        while not hearing.done():
            await asyncio.wait([hearing], timeout=_HEARING_POLL_SECONDS)
            if second_opinion.is_set():
                self._tell(tr("Listening again, to be sure…"))
            if self._panel and Press("stop") in self._panel.presses:
                self._stop_pressed = self._stop_pressed or time.monotonic()
        return hearing.result()

    def _answers(self, press: Press, turn: YourTurn) -> bool:
        """Whether a key means anything in this turn. A stray one is no attempt."""
        call = self._practice.call
        return {
            "enter": bool(self._microphone) or turn.expects != "speech",
            "stop": turn.expects == "stop",
            "move": turn.expects == "move" or (call.drives and not call.moving),
        }.get(press.key, True)

    def _obey(self, press: Press, turn: YourTurn) -> list[Event]:
        """The events that a key causes; none if the turn is still open."""
        practice, key = self._practice, press.key
        pressed, self._stop_pressed = self._stop_pressed or time.monotonic(), None
        if key == "enter" and self._microphone:
            if self._speaker:
                self._speaker.hush()
            self._microphone.key()
            return []
        if not self._answers(press, turn):
            self._hinted = self._hinted if key == "enter" else time.monotonic()
            return []
        self._write_form()
        if key == "stop" or (key == "enter" and turn.expects == "stop"):
            events = practice.stop(pressed - self._turn_began)
        elif key == "move":
            events = practice.move()
        else:
            try:
                events = practice.type(checked(press.line))
            except TrainerError as refusal:
                raise NoAttemptError(refusal.text) from refusal
        if self._microphone:
            self._microphone.cancel()
        return events

    async def _tick(
        self, status: str, listening: bool = False, beats: bool = True
    ) -> PushToTalkCapture | None:
        """All that must happen many times a second. Gives a capture when one is complete."""
        self._unprinted += [partial(_warn, warning) for warning in self._practice.warnings()]
        if beats and self._link and time.monotonic() >= self._next_beat:
            self._beat(self._link)
        if self._unprinted:
            async with in_terminal():
                self._print()
        hinting = time.monotonic() < self._hinted + _HINT_SECONDS
        self._tell(tr("Not now.") if hinting else status)
        await asyncio.sleep(_TICK_SECONDS)
        left = self._panel and Press("quit") in self._panel.presses
        if left or (self._screen and self._screen.done()):
            raise _HungUpError
        try:
            return (
                self._microphone.poll(deaf=self._echoing() or not listening)
                if self._microphone
                else None
            )
        except NoAttemptError:
            raise
        except TrainerError as failure:
            if not (self._panel and self._microphone):
                raise
            self._microphone.cancel()
            self._microphone, self._panel.microphone = None, False
            self._lose(failure, tr("Type your answers."))
            return None

    def _beat(self, link: Link) -> None:
        self._next_beat = time.monotonic() + link.every
        self._unprinted.append(partial(self._view.beat, link))
        if self._speaker and not (
            self._microphone and self._microphone.capture
        ):  # it would be recorded
            self._speaker.play(self._practice.sound(link))

    def _sounding(self) -> bool:
        try:
            sounding = bool(self._speaker and self._speaker.playing)
        except TrainerError as failure:
            self._speaker, sounding = None, False
            self._lose(failure, tr("The call goes on as text."))
            self._unprinted.append(partial(setattr, self._view, "audible", False))
        if sounding:
            self._sounded = time.monotonic()
        return sounding

    def _echoing(self) -> bool:
        return self._sounding() or time.monotonic() < self._sounded + _ECHO_SECONDS

    def _lose(self, failure: TrainerError, instead: str) -> None:
        self._unprinted.append(partial(warn, f"{failure.message(language())} {instead}"))

    def _invitation(self) -> str:
        """It is the same whatever the turn expects, so that it gives nothing away."""
        if not self._microphone:
            return tr("Type your transmission.")
        if not self._microphone.capture:
            return (
                tr("Speak when you are ready.")
                if self._microphone.pause
                else tr("Press Enter, then speak.")
            )
        return tr("ON AIR. Press Enter to finish.")

    def _tell(self, status: str) -> None:
        if self._panel:
            self._panel.tell(
                f"{meter(self._microphone.level)}  {status}" if self._microphone else status
            )

    def _pressed(self) -> bool:
        return bool(self._panel and self._panel.presses)

    def _press(self) -> Press | None:
        press = self._panel.presses.popleft() if self._panel and self._pressed() else None
        if press == Press("quit"):
            raise _HungUpError
        return press

    def _refuse_press(self) -> None:
        """It is not the trainee's turn yet. A line goes back, so that it need not be retyped."""
        if self._panel and (press := self._press()):
            self._panel.line.insert_text(press.line)
            self._hinted = time.monotonic()

    def _write_form(self) -> None:
        if self._panel and self._practice.call.events and self._panel.entries() != self._entries:
            self._entries = self._panel.entries()
            self._practice.fill_form(self._entries)

    def _print(self) -> None:
        while self._unprinted:
            self._unprinted.pop(0)()


def _warn(warning: TrainerError) -> None:
    warn(warning.message(language()))

"""One practised call: each input is graded, answered and saved."""

import collections
import getpass
import threading
import time
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from typing import TYPE_CHECKING

from trainer.core.errors import TrainerError
from trainer.core.failures import explain
from trainer.core.text import Text, msg
from trainer.dialogue import Call, Event, Link, Transmission
from trainer.practice.capture import PushToTalkCapture
from trainer.practice.upcoming_lines import upcoming_lines
from trainer.rulebook.vocabulary import Vocabulary
from trainer.store import Store
from trainer.store.model import clean_name
from trainer.store.recorder import Recorder
from trainer.store.sound import StoredSound

if TYPE_CHECKING:
    from trainer.audio.channel import Channel
    from trainer.audio.voice.counterpart import SpokenLine, Voice
    from trainer.core.sound import Samples
    from trainer.speech.recogniser import Recogniser

#: The pace of a transmission that was asked for more slowly, as a share of the trainee's own.
_SLOW_PACE = 0.7


def usual_trainee() -> str:
    """The name to save calls under when none is given: the login name."""
    try:
        return clean_name(getpass.getuser())
    except (ImportError, KeyError, OSError, TrainerError):
        return "trainee"


class Practice:
    """Runs a `Call` with recognition, synthesis and saving. Any thread may use it.

    The inputs are those of `Call`, and return its events. A store that fails ends nothing: the
    cause is in `warnings`, and the next input tries to save the same turns again.
    """

    def __init__(
        self, call: Call, store: Store | None, trainee: str = "", engine: str = ""
    ) -> None:
        """Nothing happens until `start`. `engine` is the recogniser's name, if there may be one.

        With no store, nothing is saved.
        """
        self.call = call
        self._store, self._engine = store, engine
        self._trainee = clean_name(trainee) if store else trainee
        self._recorder: Recorder | None = None
        self._lock = threading.RLock()
        self._warnings: collections.deque[TrainerError] = collections.deque()
        self._unsaved = False
        self._radio: tuple[Voice, Channel] | None = None
        self._opened: dict[tuple[int, Channel], SpokenLine] = {}
        self._sounded: set[int] = set()
        self._attaching: list[threading.Thread] = []

    @classmethod
    def resume(cls, store: Store, id: str, vocabulary: Vocabulary | None = None) -> "Practice":
        """An unfinished call, as it was last saved. Raises TrainerError if it cannot go on."""
        recorder = Recorder.resume(store, id, vocabulary=vocabulary)
        header = store.get(id).header
        practice = cls(recorder.call, store, header.trainee, header.engine)
        practice._recorder = recorder
        return practice

    @property
    def id(self) -> str | None:
        """The call's id in the store; None if it is not there."""
        return self._recorder.id if self._recorder else None

    @property
    def saved(self) -> bool:
        """Whether the store has everything so far."""
        return self._recorder is not None and not self._unsaved

    def number(self, event: Event) -> int | None:
        """The stored turn of one of the call's events, other than a `YourTurn` or the `End`."""
        return self._recorder.number(event) if self._recorder else None

    def warnings(self) -> list[TrainerError]:
        """What has gone wrong since the last time, without ending the call. It never waits."""
        warnings = []
        while self._warnings:
            warnings.append(self._warnings.popleft())
        if self._radio and (problem := self._radio[0].problem()):
            warnings.append(TrainerError(_in_plain_voice(problem.text)))
        return warnings

    def start(self) -> list[Event]:
        """Begin the call and its record. Once it has begun, this gives the events so far."""
        return self._input(self.call.start)

    def type(self, line: str) -> list[Event]:
        """A typed transmission."""
        return self._input(lambda: self.call.type(line))

    def silence(self) -> list[Event]:
        """The turn's seconds went by."""
        return self._input(self.call.silence)

    def stop(self, reaction: float | None = None) -> list[Event]:
        """The driver stops, `reaction` seconds after the reason to."""
        return self._input(lambda: self.call.stop(reaction))

    def move(self) -> list[Event]:
        """The driver sets off."""
        return self._input(self.call.move)

    def retry(self) -> list[Event]:
        """The trainee tries the last spoken turn again."""
        return self._input(self.call.retry)

    def hang_up(self) -> list[Event]:
        """The trainee leaves, and the call ends without passing."""
        return self._input(self.call.hang_up)

    def fill_form(self, entries: Mapping[str, str]) -> None:
        """The whole form as it stands now, by field id."""
        with self._lock:
            if not self.call.end:
                self.call.fill_form(entries)
                self._save()

    def listen(self, recogniser: "Callable[[], Recogniser]", rate: float) -> PushToTalkCapture:
        """The key is pressed. Feed the capture, then give it to `hear` or cancel it."""
        with self._lock:
            return PushToTalkCapture(recogniser, self.call.listening, rate)

    def hear(
        self, capture: PushToTalkCapture, still_listening: Callable[[], None] = lambda: None
    ) -> list[Event]:
        """The key is released. Raises NoAttemptError for a stray tap or silence.

        `still_listening` is called, in this thread, if the recogniser begins a second opinion.
        """
        from trainer.speech.recogniser import on_second_opinion

        try:
            with self._lock:
                listening = self.call.listening
        except TrainerError:
            capture.cancel()
            raise
        with on_second_opinion(still_listening), self._off_the_clock():
            heard, samples = capture.heard(listening, self.call.scenario.vocabulary.fillers)
        return self._input(lambda: self.call.hear(heard), samples)

    def tune(self, voice: "Voice", channel: "Channel") -> None:
        """Give the counterpart a voice, or change its speed and noise. Its lines are prepared."""
        if self._radio != (voice, channel):
            self._radio = voice, channel
            self._prepare()

    def change_speed(self, by: float) -> None:
        """Have the counterpart speak faster or slower, within the limits. It needs `tune`."""
        from trainer.audio.channel import MAX_SPEED, MIN_SPEED

        assert self._radio
        voice, channel = self._radio
        speed = min(max(round(channel.speed + by, 2), MIN_SPEED), MAX_SPEED)
        self._radio = voice, replace(channel, speed=speed)

    def can_speak(self) -> bool:
        """Whether the counterpart's next line is ready in its best voice. It needs `tune`."""
        assert self._radio
        voice, _ = self._radio
        return not voice.is_natural or voice.is_ready(next(upcoming_lines(self.call), ""))

    def sound(self, event: Transmission | Link) -> "Samples":
        """A transmission, or one beat of link monitoring, at 16 kHz. It needs `tune`.

        The first sound of each transmission is kept in the record.
        """
        from trainer.audio.channel import tone

        assert self._radio
        voice, channel = self._radio
        if isinstance(event, Link):
            return voice.say(event.word, channel) if event.word else tone()
        line = self._opened.pop((id(event), channel), None)
        samples = (line or _line(event, voice, channel)).whole()
        if id(event) not in self._sounded:
            self._sounded.add(id(event))
            # Coding a long order for the store takes longer than the trainee should wait for it.
            thread = threading.Thread(target=self._attach, args=(event, samples), name="attach")
            thread.start()
            self._attaching.append(thread)
        return samples

    def opening(self, event: Transmission) -> "Samples":
        """The first phrase of the next `sound`, in the same voice but sooner. It needs `tune`."""
        assert self._radio
        voice, channel = self._radio
        line = self._opened[id(event), channel] = _line(event, voice, channel)
        return line.opening()

    def close(self) -> None:
        """Finish saving. A call that has not ended stays in the store as unfinished."""
        if self._radio:
            self._radio[0].forget(id(self))
        while self._attaching:
            self._attaching.pop().join()
        with self._lock:
            if self._unsaved:
                self._save()

    def _input(
        self, give: Callable[[], list[Event]], audio: "Samples | None" = None
    ) -> list[Event]:
        with self._lock:
            before = len(self.call.events)
            events = give()
            if len(self.call.events) > before or not self.saved:
                self._save(audio if len(self.call.events) > before else None)
            self._prepare()
            return events

    def _prepare(self) -> None:
        if self._radio:
            voice, _ = self._radio
            with self._lock:
                # Of the calls that are only looked at, and not saved, the latest alone matters.
                voice.prepare(upcoming_lines(self.call), queue=id(self) if self._store else None)

    def _save(self, audio: "Samples | None" = None) -> None:
        if not self._store:
            return
        with self._forgiving():
            if not self._recorder:
                self._recorder = Recorder.begin(self._store, self.call, self._trainee, self._engine)
            self._recorder.save(audio)
            self._unsaved = False

    def _attach(self, event: Transmission, samples: "Samples") -> None:
        if not (self._store and len(samples)):
            return
        with self._forgiving():
            sound = StoredSound.of(samples, lossless=False)  # slow, so not under the lock
            with self._lock:
                if self._recorder:
                    self._recorder.attach_encoded(event, sound)

    @contextmanager
    def _off_the_clock(self) -> Iterator[None]:
        """The trainee waits for the program, so none of the call's time limits may run."""
        began = time.monotonic()
        try:
            yield
        finally:
            with self._lock:
                self.call.exclude_wait(time.monotonic() - began)

    @contextmanager
    def _forgiving(self) -> Iterator[None]:
        try:
            yield
        except (TrainerError, OSError) as error:
            if not self._unsaved:
                notice = msg(
                    "The call goes on, but is not being saved: {cause}", cause=explain(error).text
                )
                self._warnings.append(TrainerError(notice))
            self._unsaved = True


def _line(event: Transmission, voice: "Voice", channel: "Channel") -> "SpokenLine":
    """A slow line also has the pauses of a dictation, so that it is slower at any chosen speed."""
    from trainer.audio.channel import MIN_SPEED

    if event.slow:
        channel = replace(channel, speed=max(MIN_SPEED, channel.speed * _SLOW_PACE))
    return voice.line(event.text, channel, event.dictation or event.slow, event.to_write)


def _in_plain_voice(cause: Text) -> Text:
    return msg("The counterpart speaks in the plain voice: {cause}", cause=cause)

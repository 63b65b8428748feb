"""Writes a call that is being practised to the store, turn by turn."""

from typing import TYPE_CHECKING

from trainer.core.text import msg
from trainer.dialogue import Call
from trainer.dialogue.events import End, Event, Graded, Link, Note, Transmission
from trainer.dialogue.form import FormResult
from trainer.rulebook.vocabulary import Vocabulary
from trainer.store.model import Ending, Header, RecordError, SavedBox, Turn
from trainer.store.sound import StoredSound
from trainer.store.store import Store

if TYPE_CHECKING:
    from trainer.core.sound import Samples

_KEPT = (Transmission, Graded, Note, Link)
_LINK = {
    True: msg("Link monitoring starts."),
    False: msg("Link monitoring stops."),
}


class Recorder:
    """Call `save` after each input to the call. Use it from one thread at a time."""

    def __init__(self, store: Store, call: Call, id: str, saved: int = 0) -> None:
        self.store, self.call, self.id = store, call, id
        self._saved = saved
        self._sounds: dict[int, StoredSound] = {}

    @classmethod
    def begin(cls, store: Store, call: Call, trainee: str, engine: str = "") -> "Recorder":
        """Enter the call in the store, as unfinished. `engine` is empty if nothing can listen."""
        scenario, briefing = call.scenario, call.briefing
        header = Header(
            trainee,
            scenario.id,
            scenario.title,
            scenario.rulebook,
            role=call.role,
            level=call.level,
            seed=call.seed,
            engine=engine,
            values=dict(call.values),
            situation=briefing.situation,
            reconstruction=briefing.reconstruction,
        )
        return cls(store, call, store.begin(header, scenario.source))

    @classmethod
    def resume(cls, store: Store, id: str, vocabulary: Vocabulary | None = None) -> "Recorder":
        """Go on with an unfinished call; `.call` is as it was at the last `save`."""
        state = store.resume(id)
        if state is None:
            raise RecordError(msg("this call cannot go on. Start a new one."))
        call = Call.from_json(state, vocabulary=vocabulary)
        return cls(store, call, id, sum(isinstance(event, _KEPT) for event in call.events))

    def save(self, audio: "Samples | None" = None) -> None:
        """Store all that has happened since the last time, in one transaction.

        `audio` is what the engine heard in the trainee's latest turn, at 16 kHz. After a
        RecordError, such as a full disk, the next `save` tries the same turns again.
        """
        events = self._events()
        graded = [n for n, event in enumerate(events, 1) if isinstance(event, Graded)]
        if audio is not None and len(audio) and graded and graded[-1] > self._saved:
            self._sounds[graded[-1]] = StoredSound.of(audio)
        turns = [
            (self._turn(event, self._sounds.get(number)), self._sounds.get(number))
            for number, event in enumerate(events[self._saved :], self._saved + 1)
        ]
        end = self.call.end
        ending, state = (_ending(end), None) if end else (None, self.call.to_json())
        self.store.add(self.id, turns, ending, state, after=self._saved)
        self._saved = len(events)
        self._sounds.clear()

    def attach(self, event: Transmission, audio: "Samples") -> None:
        """Keep the counterpart's voice, at 16 kHz, before or after its event is saved."""
        if len(audio):
            self.attach_encoded(event, StoredSound.of(audio, lossless=False))

    def attach_encoded(self, event: Transmission, sound: StoredSound) -> None:
        """`attach`, for a caller that has done the slow encoding by itself."""
        number = self.number(event)
        if number <= self._saved:
            self.store.attach(self.id, number, sound)
        else:
            self._sounds[number] = sound

    def number(self, event: Event) -> int:
        """The stored turn of one of `call.events`, for `Store.sound` and `review.dispute`."""
        return next(n for n, kept in enumerate(self._events(), 1) if kept is event)

    def _events(self) -> list[Transmission | Graded | Note | Link]:
        return [event for event in self.call.events if isinstance(event, _KEPT)]

    def _turn(self, event: Transmission | Graded | Note | Link, sound: StoredSound | None) -> Turn:
        if isinstance(event, Transmission):
            return Turn(event.at + event.pause, "counterpart", event.sender, event.text)
        if isinstance(event, Note):
            return Turn(event.at, "note", note=event.text, model=event.model)
        if isinstance(event, Link):
            return Turn(event.at + event.pause, "note", note=_LINK[event.on])
        return Turn(
            max(0.0, event.at - (sound.seconds if sound else 0)),
            "trainee",
            self.call.role,
            event.said,
            step=event.step,
            model=event.model,
            result=event.result,
            expected=event.expected.to_json(),
            heard=event.heard,
            request=event.request,
            reaction=event.reaction,
            form=_boxes(event.form),
        )


def _ending(end: End) -> Ending:
    return Ending(end.at, end.verdict, end.completed, form=_boxes(end.form))


def _boxes(form: FormResult | None) -> tuple[SavedBox, ...]:
    boxes = form.boxes if form else ()
    return tuple(SavedBox(b.id, b.label, b.right, b.written, b.ok, b.cause) for b in boxes)

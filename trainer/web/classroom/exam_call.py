"""One call of an exam, as its page may know it: by its sound, not by its words."""

from dataclasses import replace

from trainer.classroom.model import Assignment, ClassroomError
from trainer.core.text import msg
from trainer.dialogue import Call, Graded, YourTurn
from trainer.web.messages.radio import (
    GradedEvent,
    RadioCommand,
    RadioEvent,
    RadioOpening,
    TransmissionEvent,
    YourTurnEvent,
)

#: Stands for what the recogniser heard, which would show whether it was the expected value.
_UNSHOWN_WORDS = "…"
#: How long the page waits before it reports silence after a call that may be another train's.
_OPENING_SECONDS = 4.0


class ExamCall:
    """It rebuilds each event field by field, so that a new field is held back until it is added."""

    def __init__(self, exam: Assignment, call: Call) -> None:
        self._exam = exam
        self._call = call
        self._silent_at: YourTurn | None = None

    def check(self, command: RadioCommand) -> None:
        """Raises ClassroomError for a command that the exam's rules forbid."""
        if command.do == "type" and self._exam.voice_only:
            raise ClassroomError(msg("This exam is by voice only. Hold the key and speak."))

    def opening(self, opening: RadioOpening) -> RadioOpening:
        """The server's first message."""
        return {
            **opening,
            "events": self.without_secrets(opening["events"]),
            "exam": {"id": self._exam.id, "voice_only": self._exam.voice_only},
        }

    def without_secrets(self, events: list[RadioEvent]) -> list[RadioEvent]:
        """From the events that the exam level shows."""
        return [self._without_secrets(event) for event in events]

    def turn_still_open(self) -> YourTurn | None:
        """At a silence: the turn again, if the call was a real one and only looked timed."""
        turn = self._call.turn
        if not (turn and turn.expects == "speech" and self._may_be_for_another_train()):
            return None
        if turn is self._silent_at:
            return None
        self._silent_at = turn
        return replace(turn, continued=True)

    def _may_be_for_another_train(self) -> bool:
        call = self._call
        steps = call.scenario.steps.values()
        has_answered = any(
            isinstance(event, Graded) and event.said and not event.request and event.model
            for event in call.events
        )
        return any(step.decoy and step.by != call.role for step in steps) and not has_answered

    def _without_secrets(self, event: RadioEvent) -> RadioEvent:
        if event["event"] == "transmission":
            return _transmission(event)
        if event["event"] == "graded":
            return _graded(event)
        if event["event"] == "your_turn":
            return self._your_turn(event)
        if event["event"] == "end":
            return {**event, "verdict": "unclear"}  # it is told when the attempt is over
        return event

    def _your_turn(self, event: YourTurnEvent) -> YourTurnEvent:
        turn = YourTurnEvent(
            event="your_turn",
            model="",
            expects=event["expects"],
            seconds=event["seconds"],
            emergency=event["emergency"],
            continued=event["continued"],
            retry=False,
        )
        if "cue" in event:
            turn["cue"] = event["cue"]
        is_first_offer = not event["continued"] and event["expects"] in ("speech", "silence")
        if is_first_offer and self._may_be_for_another_train():
            # Whether to answer or to stay silent is the very thing that is tested.
            turn["expects"] = "speech"
            turn["seconds"] = _OPENING_SECONDS
        return turn


def _transmission(event: TransmissionEvent) -> TransmissionEvent:
    return {
        "event": "transmission",
        "turn": event["turn"],
        "from": event["from"],
        "text": "",
        "pause": event["pause"],
        "dictation": event["dictation"],
        "emergency": event["emergency"],
        "hidden": True,
        "slow": event["slow"],
    }


def _graded(event: GradedEvent) -> GradedEvent:
    return GradedEvent(
        event="graded",
        turn=event["turn"],
        said=_UNSHOWN_WORDS if event["spoken"] and event["said"] else event["said"],
        spoken=event["spoken"],
        action="speech" if event["said"] else event["action"],
        request=event["request"],
        reaction=event["reaction"],
        disputed=False,
    )

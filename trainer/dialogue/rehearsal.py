"""Playing a scenario with its own model answers, to find those that the grader refuses."""

from collections.abc import Iterator

from trainer.dialogue.call import Call
from trainer.dialogue.events import Graded


def model_turns(call: Call) -> Iterator[Graded]:
    """Type every model answer back, and give each turn as it is graded."""
    call.start()
    while call.turn:
        graded = call.type(call.turn.model)[0]
        assert isinstance(graded, Graded)
        yield graded

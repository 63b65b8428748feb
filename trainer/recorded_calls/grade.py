"""Grades a recording and saves its calls."""

from collections.abc import Callable
from pathlib import Path

from trainer.dialogue import Call
from trainer.grading.heard import Listening
from trainer.recorded_calls import notes
from trainer.recorded_calls.calls import Calls, FollowedCall
from trainer.recorded_calls.follow import Follower, Piece
from trainer.recorded_calls.moves import CallGraph
from trainer.recorded_calls.recording_file import Reader, RecordingFile
from trainer.recorded_calls.signature import WordSignature
from trainer.recorded_calls.wordings import ScenarioWordings
from trainer.rulebook.scenario import Scenario
from trainer.speech.recogniser import Recogniser, hear
from trainer.store import Store
from trainer.store.model import Ending, Header, Record, clean_name
from trainer.store.sound import Sound

#: The share of the work that goes into finding the transmissions.
_FINDING = 0.4


def grade_recording(
    path: Path,
    scenario: Scenario,
    recogniser: Recogniser,
    store: Store,
    trainee: str,
    role: str | None = None,
    name: str | None = None,
    progress: Callable[[float], None] | None = None,
) -> list[Record]:
    """The saved record of each call in a file; at least one, which says so if there is none.

    `role` is the trainee's, and `name` is what to call the file. Raises TrainerError, and saves
    nothing, if the file cannot be read.
    """
    trainee, role = clean_name(trainee), Call(scenario, role=role).role
    tape, lines = RecordingFile(path, name), ScenarioWordings(scenario)
    moves, signs = CallGraph(lines), WordSignature(lines)
    tell = progress or (lambda _: None)
    follower = Follower(moves, signs, scenario.roles, tape.tracks)
    listening = lines.whole_listening(moves.aside_texts)
    pieces = _find(tape, follower, recogniser, listening, lambda share: tell(share * _FINDING))

    def save(call: FollowedCall, reader: Reader) -> Record:
        header = Header(
            trainee,
            scenario.id,
            scenario.title,
            scenario.rulebook,
            source="recording",
            role=role,
            engine=recogniser.name,
            values=call.values,
            reconstruction=scenario.reconstruction,
            file=(name or path.name).encode(errors="replace").decode(),
        )
        id = store.begin(header, scenario.source)
        for turn, span in call.turns:
            store.add(id, [(turn, Sound.of(reader.cut(span)) if span else None)])
        store.add(id, ending=call.ending)
        tell(_FINDING + (1 - _FINDING) * min(1, call.ending.at / tape.seconds))
        return store.get(id)

    calls = Calls(tape, lines, moves, signs, recogniser, role)
    with tape.reader() as hearing, tape.reader() as saving:
        records = [save(calls.graded(cuts, hearing), saving) for cuts in calls.divided(pieces)]
        nothing = FollowedCall([], {}, Ending(tape.seconds, "unclear", False, notes.NO_SPEECH))
        records = records or [save(nothing, saving)]
    tell(1)
    return records


def _find(
    tape: RecordingFile,
    follower: Follower,
    recogniser: Recogniser,
    listening: Listening,
    tell: Callable[[float], None],
) -> list[Piece]:
    with tape.reader() as reader:
        for stretch in tape.stretches():
            follower.add(hear(recogniser, reader.cut(stretch), listening).words, stretch)
            tell(stretch.end / tape.seconds)
    return follower.pieces()

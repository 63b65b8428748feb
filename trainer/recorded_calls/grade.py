"""Grades a recording and saves its calls."""

import hashlib
import json
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from trainer.dialogue import Call
from trainer.grading.heard import Listening
from trainer.recorded_calls import notes
from trainer.recorded_calls.calls import Calls, FollowedCall
from trainer.recorded_calls.follow import FollowedPiece, Follower
from trainer.recorded_calls.moves import CallGraph
from trainer.recorded_calls.recording_file import RecordingFile, RecordingReader
from trainer.recorded_calls.signature import WordSignature
from trainer.recorded_calls.wordings import ScenarioWordings
from trainer.rulebook.scenario import Scenario
from trainer.speech.recogniser import Recogniser, hear
from trainer.speech.room import RoomRecogniser
from trainer.store import Store
from trainer.store.model import Ending, Header, NotFoundError, Record, clean_name, name_key, now
from trainer.store.sound import StoredSound

#: The share of the work that goes into finding the transmissions.
_FINDING_SHARE = 0.4
#: As long as the id of a call that was practised.
_ID_CHARACTERS = 32


def grade_recording(
    path: Path,
    scenario: Scenario,
    recogniser: Recogniser,
    store: Store,
    trainee: str,
    role: str | None = None,
    name: str | None = None,
    progress: Callable[[float], None] | None = None,
    track: int | None = None,
) -> list[Record]:
    """The saved record of each call in a file; at least one, which says so if there is none.

    `role` is the trainee's, `name` is what to call the file, and `track` is a video's sound track.
    A call that has been graded in this way before is not saved again: its record is given as it
    is, with any review. Raises TrainerError, and saves nothing, if the file cannot be read.
    """
    trainee, role = clean_name(trainee), Call(scenario, role=role).role
    recording, wordings = RecordingFile(path, name, track), ScenarioWordings(scenario)
    graph, signature = CallGraph(wordings), WordSignature(wordings)
    tell = progress or (lambda _: None)
    follower = Follower(graph, signature, scenario.roles, recording.tracks)
    listening = wordings.whole_listening(graph.aside_texts)
    pieces = _find(recording, follower, recogniser, listening, tell)
    calls = Calls(recording, wordings, graph, signature, recogniser, role)
    header = Header(
        trainee,
        scenario.id,
        scenario.title,
        scenario.rulebook,
        source="recording",
        role=role,
        engine=recogniser.name,
        reconstruction=scenario.reconstruction,
        file=(name or path.name).encode(errors="replace").decode(),
    )
    fingerprint = _fingerprint(path, recording.sound_track, scenario, header)
    no_call = FollowedCall([], {}, Ending(recording.seconds, "unclear", False, notes.NO_SPEECH))
    records = []
    with recording.reader() as hearing, recording.reader() as saving:
        for number, cuts in enumerate(calls.divided(pieces) or [[]]):
            call_id = hashlib.sha256(f"{fingerprint} {number}".encode()).hexdigest()[
                :_ID_CHARACTERS
            ]
            if not _is_saved(store, call_id):
                call = calls.graded(cuts, hearing) if cuts else no_call
                _save(store, replace(header, id=call_id, started=now()), scenario, call, saving)
            records.append(store.get(call_id))
            done_share = min(1, cuts[-1][1].end / recording.seconds) if cuts else 1
            tell(_FINDING_SHARE + (1 - _FINDING_SHARE) * done_share)
    tell(1)
    return records


def _find(
    recording: RecordingFile,
    follower: Follower,
    recogniser: Recogniser,
    listening: Listening,
    tell: Callable[[float], None],
) -> list[FollowedPiece]:
    # A stretch may hold both parties, and the fainter one must not be taken for a neighbour.
    engine = recogniser.engine if isinstance(recogniser, RoomRecogniser) else recogniser
    with recording.reader() as reader:
        for stretch in recording.stretches():
            follower.add(hear(engine, reader.cut(stretch), listening).words, stretch)
            tell(_FINDING_SHARE * stretch.end / recording.seconds)
    return follower.pieces()


def _fingerprint(path: Path, track: int, scenario: Scenario, header: Header) -> str:
    """The same wherever the same sound is graded in the same way, whatever the file's name."""
    with path.open("rb") as file:
        sound = hashlib.file_digest(file, "sha256").hexdigest()
    how = [
        track,
        scenario.id,
        scenario.source,
        name_key(header.trainee),
        header.role,
        header.engine,
    ]
    return sound + hashlib.sha256(json.dumps(how).encode()).hexdigest()


def _is_saved(store: Store, call_id: str) -> bool:
    try:
        store.get(call_id)
    except NotFoundError:
        return False
    return True


def _save(
    store: Store, header: Header, scenario: Scenario, call: FollowedCall, reader: RecordingReader
) -> None:
    """In one transaction, so that an interruption leaves the whole call or none of it."""
    turns = tuple(turn for turn, _ in call.turns)
    sounds = [
        (number, StoredSound.of(reader.cut(span)))
        for number, (_, span) in enumerate(call.turns, 1)
        if span
    ]
    record = Record(replace(header, values=call.values), turns, call.ending)
    store.merge(record, scenario.source, sounds)

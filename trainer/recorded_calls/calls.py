"""From the transmissions of a recording to its calls, each with its turns and its verdict."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

from trainer.core.text import Text
from trainer.dialogue import judge
from trainer.dialogue.verdict import verdict_of_call
from trainer.recorded_calls import notes
from trainer.recorded_calls.follow import FollowedPiece
from trainer.recorded_calls.marking import Marked, Marker
from trainer.recorded_calls.moves import CallGraph
from trainer.recorded_calls.recording_file import RecordingFile, RecordingReader, SoundSpan
from trainer.recorded_calls.signature import WordSignature
from trainer.recorded_calls.values import ValueReader
from trainer.recorded_calls.wordings import ScenarioWordings
from trainer.speech.recogniser import Recogniser
from trainer.store.model import Ending, Turn

#: What is said after a longer silence need not belong to the call before it.
_APART_SECONDS = 10
#: Sound that is kept on each side of a transmission's words, where there is room.
_MARGIN_SECONDS = 0.5
#: Where there is none, the cut is looked for this far into the words.
_LEAST_MARGIN_SECONDS = 0.04
_REQUESTS = {"ask": "repeat", "later": "call_later"}

Cut = tuple[FollowedPiece, SoundSpan]
"""A transmission, and the sound that belongs to it."""


@dataclass(frozen=True)
class FollowedCall:
    """One call of a recording, or a stretch of speech that is none."""

    turns: list[tuple[Turn, SoundSpan | None]]
    values: dict[str, str]
    ending: Ending


class Calls:
    """Grades the calls of one recording."""

    def __init__(
        self,
        recording: RecordingFile,
        wordings: ScenarioWordings,
        moves: CallGraph,
        signature: WordSignature,
        recogniser: Recogniser,
        role: str,
    ) -> None:
        self._recording, self._wordings, self._moves, self._role = recording, wordings, moves, role
        self._values, self._recogniser = ValueReader(wordings, signature), recogniser

    def divided(self, pieces: Sequence[FollowedPiece]) -> list[list[Cut]]:
        """The transmissions of each call. Noises between them are dropped."""
        calls: list[list[Cut]] = []
        for cut in self._cuts(pieces):
            if not cut[0].wordless:
                if not calls or self._is_new([piece for piece, _ in calls[-1]], cut[0]):
                    calls.append([])
                calls[-1].append(cut)
        return calls

    def graded(self, cuts: Sequence[Cut], reader: RecordingReader) -> FollowedCall:
        """Hear one call's transmissions, and judge the whole."""
        marker, marks = self._marker(), list[Marked]()
        before: FollowedPiece | None = None
        for piece, span in cuts:
            move, lacking = piece.move, piece.move.skipped
            if move.begins and before and _calls_back(before):
                lacking = tuple(s for s in lacking if all(s != m.turn.step for m in marks))
            elif move.begins:
                marker, lacking = self._marker(), (*self._moves.left(move.source), *lacking)
                lacking = lacking if before else move.skipped
            marked = self._marked(marker, piece, span, reader)
            if lacking:
                marked.remarks.insert(0, self._lacking(lacking, marker, piece.span.start))
                marked.lost = True
            marks.append(marked)
            before = before if move.utterance.kind in ("stray", "aside") else piece
        left = self._moves.left(before.move.target) if before else ()
        last = [self._lacking(left, marker, None)] if left else []
        return self._concluded(cuts, marks, last, marker.values)

    def _marker(self) -> Marker:
        return Marker(self._wordings, self._values, self._recogniser, self._role)

    def _cuts(self, pieces: Sequence[FollowedPiece]) -> Iterator[Cut]:
        start = 0.0
        for piece, after in zip(pieces, [*pieces[1:], None], strict=False):
            span, end = piece.span, self._recording.seconds
            if after:
                gap = SoundSpan(
                    span.end - _LEAST_MARGIN_SECONDS,
                    after.span.start + _LEAST_MARGIN_SECONDS,
                    span.track,
                )
                wide = gap.end - gap.start > _MARGIN_SECONDS or after.span.track != span.track
                end = (gap.start + gap.end) / 2 if wide else self._recording.quietest(gap)
            first = max(0, span.start - _MARGIN_SECONDS, min(start, span.start))
            yield (
                piece,
                SoundSpan(first, min(span.end + _MARGIN_SECONDS, max(end, span.end)), span.track),
            )
            start = end

    def _is_new(self, call: Sequence[FollowedPiece], piece: FollowedPiece) -> bool:
        move, apart = piece.move, piece.span.start - call[-1].span.end > _APART_SECONDS
        followed = [each for each in call if each.move.utterance.kind not in ("stray", "aside")]
        if not followed:
            return apart and move.begins
        if move.begins:
            return not _calls_back(followed[-1]) and (apart or not move.skipped)
        return apart and move.utterance.kind == "stray" and not self._moves.left(move.source)

    def _marked(
        self, marker: Marker, piece: FollowedPiece, span: SoundSpan, reader: RecordingReader
    ) -> Marked:
        utterance, at = piece.move.utterance, piece.span.start
        turn = Turn(at, "counterpart", utterance.party, piece.text)
        if utterance.kind in ("step", "again"):
            marked = marker.mark(piece, reader.cut(span))
            unasked = utterance.kind == "again" and not piece.move.source.asked
            if unasked and marked.changed and self._recording.tracks == 1:
                marked.remarks.append(notes.whose(at))  # it may be a wrong readback
            return marked
        if utterance.kind == "stray":
            return Marked(turn, [notes.stray(at)], lost=True)
        if utterance.kind != "echo":
            return Marked(replace(turn, request=_REQUESTS.get(utterance.kind)))
        if self._recording.tracks == 1:
            return Marked(replace(turn, party=""), [notes.whose(at)])
        expected = self._wordings.expected(
            self._wordings.scenario.steps[utterance.step], marker.values
        )
        return Marked(replace(turn, step=utterance.step, result=judge(expected, piece.text)))

    def _lacking(self, steps: Iterable[str], marker: Marker, before: float | None) -> Text:
        missing = (self._wordings.scenario.steps[step] for step in steps)
        lines = [(step.by, self._wordings.expected(step, marker.values).model) for step in missing]
        return notes.lacking(lines, before)

    def _concluded(
        self, cuts: Sequence[Cut], marks: list[Marked], last: list[Text], values: dict[str, str]
    ) -> FollowedCall:
        lost = any(marked.lost for marked in marks)
        turns: list[tuple[Turn, SoundSpan | None]] = []
        attempts, remarks = list[tuple[int, str]](), list[Text]()
        for number, (marked, (_, span)) in enumerate(zip(marks, cuts, strict=True)):
            turn = self._stored_turn(marked, span, lost)
            repeated = _is_asked_again(cuts[number + 1 :])
            if turn.result and not (repeated and turn.result.verdict == "unclear"):
                attempts.append((number, turn.result.verdict))
            new = [r for r in marked.remarks if r not in remarks and (marked.lost or not repeated)]
            told = [each.message for each in turn.result.findings] if turn.result else []
            turns.append((turn, span))
            turns += ((Turn(span.end, "note", note=r), None) for r in new if r not in told)
            remarks += new
        if not any(marked.turn.step and not marked.lost for marked in marks):
            remarks.insert(0, notes.OTHER_CALL)
        note = notes.summary([*remarks, *last])
        verdict = verdict_of_call(attempts, completed=bool(attempts) and not note)
        ending = Ending(cuts[-1][1].end, verdict, not (lost or last), note)
        return FollowedCall(turns, values, ending)

    def _stored_turn(self, marked: Marked, span: SoundSpan, lost: bool) -> Turn:
        """In a call that could not be followed, a fault is dropped unless it is one in any call."""
        own = marked.turn.party == self._role
        turn = replace(marked.turn, at=span.start, side="trainee" if own else "counterpart")
        if lost and not marked.anchored and turn.result and turn.result.verdict != "pass":
            return replace(turn, model="", result=None, expected=None, heard=None)
        return turn


def _calls_back(piece: FollowedPiece) -> bool:
    return piece.move.utterance.kind == "later"


def _is_asked_again(following: Sequence[Cut]) -> bool:
    """Whether the other party had the transmission before these repeated, so that it is void."""
    kinds = [piece.move.utterance.kind for piece, _ in following[:2]]
    return kinds == ["ask", "again"]

"""What Whisper makes of the stretches that the phoneme head leaves open.

It is asked two things: to write the sound down with no prompt, and how likely it finds each of
a few rival wordings. It is never told which of them is expected.
"""

import functools
import itertools
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from trainer.core.types import RATE
from trainer.speech.builtin import costs, dictionary_search, doubts, priors, spoken_forms, weighing
from trainer.speech.builtin.choices import Choice, Option, Transcribed
from trainer.speech.builtin.reading import Reader, Span
from trainer.speech.builtin.shared_whisper import SharedWhisper
from trainer.speech.builtin.sounds import FRAME_S, Sounds
from trainer.speech.whisper.transcriber import Sound

#: Longer sound is cut at a pause, because the wait grows with the length of the piece.
_LONGEST_PIECE_S = 12
_SHORTEST_PIECE_S = 4
#: Kept before a piece's first sound and after its last.
_PADDING_S = 0.4
#: The words after a stretch that are scored with it. They show whether it ends where it should.
_FOLLOWING_WORDS = 2
#: More blank frames than this between two words are written as a comma.
_COMMA_FRAMES = 6


@dataclass(frozen=True)
class Piece:
    """The sounds numbered from `first` up to `end`, which Whisper hears at once."""

    first: int
    end: int

    def holds(self, choice: Choice) -> bool:
        """Whether a stretch lies wholly within it."""
        return self.first <= choice.first and choice.end <= self.end

    def touches(self, choice: Choice) -> bool:
        """Whether some of a stretch lies within it."""
        return self.first < choice.end and choice.first < self.end


class SecondOpinion:
    """For one transmission. Its answers are kept, since it may be heard against other texts."""

    def __init__(self, whisper: SharedWhisper, samples: NDArray[np.float32], heard: Sounds) -> None:
        self.turns = whisper.turns
        self.cut_short: set[Piece] = set()
        """Where Whisper began to repeat itself and was stopped, so that words may be missing."""
        self._whisper = whisper
        self._samples = samples
        self._heard = heard
        self._transcripts: dict[Piece, list[Transcribed]] = {}
        self._capitalised: set[str] = set()
        self._scores: dict[tuple[Piece, str], float] = {}
        self._identity = object()

    @functools.cached_property
    def pieces(self) -> list[Piece]:
        """The whole transmission, cut at its longest pauses."""
        frames, cuts = self._heard.first_frames, [0]
        while (frames[-1] - frames[cuts[-1]]) * FRAME_S > _LONGEST_PIECE_S:
            seconds = (np.array(frames) - frames[cuts[-1]]) * FRAME_S
            first, last = np.searchsorted(seconds, [_SHORTEST_PIECE_S, _LONGEST_PIECE_S])
            cuts.append(max(range(first, min(last + 1, len(frames))), key=self._heard.gap_before))
        return [Piece(first, end) for first, end in itertools.pairwise([*cuts, len(frames)])]

    def transcripts(self, piece: Piece) -> list[Transcribed]:
        """Whisper's words, with numbers as they were spoken; and the dictionary search's."""
        if piece not in self._transcripts:
            transcript = self._sound(piece).transcript()
            written = [word.text for word in transcript.words]
            if not transcript.complete:
                self.cut_short.add(piece)
            self._capitalised.update(word.lower() for word in written[1:] if word.istitle())
            # Where Whisper hears no speech, the dictionary must not find words in the noise.
            found = [self._laid_over_sounds(written, piece)] if written else []
            if found and (words := dictionary_search.words(self._heard, piece.first, piece.end)):
                found.append([replace(span, cost=priors.of_free_word(span.text)) for span in words])
            self._transcripts[piece] = [Transcribed(piece.first, piece.end, each) for each in found]
        return self._transcripts[piece]

    def score(self, piece: Piece, choices: Sequence[Choice]) -> None:
        """Give its opinion to the contenders of every stretch of the piece that is in dispute."""
        inside = [choice for choice in choices if piece.holds(choice)]
        likeliest = [choice.best.spans for choice in inside]
        asked: dict[Choice, dict[Option, str]] = {}
        for at, choice in enumerate(inside):
            if not doubts.is_disputed(choice):
                continue
            before = [span for spans in likeliest[:at] for span in spans]
            after = [span for spans in likeliest[at + 1 :] for span in spans]
            contenders = doubts.contenders(choice)
            asked[choice] = {each: self._written(before, each, after) for each in contenders}
        self._learn_scores(piece, [text for texts in asked.values() for text in texts.values()])
        for choice, texts in asked.items():
            highest = max(self._scores[piece, text] for text in texts.values())
            for option, text in texts.items():
                option.opinion = self._scores[piece, text] - highest
            choice.has_opinion = True
            weighing.rank(choice)

    def _laid_over_sounds(self, written: Sequence[str], piece: Piece) -> list[Span]:
        reader = Reader(spoken_forms.listening_to(written))
        frames = self._heard.frames(piece.first, piece.end)
        reader.advance(frames.start, self._heard.scores[frames])
        spans = reader.spans(costs.LENIENT, self._heard, piece.first)
        return [_as_transcribed(span) for span in spans]

    def _learn_scores(self, piece: Piece, texts: Sequence[str]) -> None:
        new = [text for text in dict.fromkeys(texts) if (piece, text) not in self._scores]
        if new:
            scores = self._sound(piece).log_probabilities(new, whole=False)
            self._scores.update(zip(((piece, text) for text in new), scores, strict=True))

    def _sound(self, piece: Piece) -> Sound:
        heard, frames = self._heard, self._heard.frames(piece.first, piece.end)
        start = max(frames.start * FRAME_S, heard.first_frames[piece.first] * FRAME_S - _PADDING_S)
        end = min(frames.stop * FRAME_S, heard.last_frames[piece.end - 1] * FRAME_S + _PADDING_S)
        samples = self._samples[round(start * RATE) : round(end * RATE)]
        return self._whisper.encoded((self._identity, piece), samples)

    def _written(self, before: Sequence[Span], option: Option, after: Sequence[Span]) -> str:
        """The piece up to a little after the option, as Whisper would write it."""
        text = ""
        for span in (*before, *option.spans, *after[:_FOLLOWING_WORDS]):
            kind = span.slot.kind if span.slot else None
            is_name = kind in ("name", "letter") or span.text in self._capitalised
            if (
                text
                and span.end > span.first
                and self._heard.gap_before(span.first) > _COMMA_FRAMES
            ):
                text += ","
            text += " " + (span.text.title() if is_name else span.text)
        text = text.lstrip()
        return text[:1].upper() + text[1:] + ("." if len(after) < _FOLLOWING_WORDS else "")


def _as_transcribed(span: Span) -> Span:
    if span.origin == "unknown":
        return span
    return replace(span, origin="transcript", cost=priors.of_free_word(span.text), slot=None)

"""How well the counterpart is understood: `python -m tools.benchmarks.voice FOLDER`.

Each distinct line of either party, at seed 1, is said through the default radio channel and
written down by Whisper small, which is told nothing. The lines that cover every digit, letter and
place come first, and the others follow in a fixed random order, so a run that is cut short has
measured a fair sample. FOLDER keeps the sounds and the transcripts, and the next run goes on.

Case, accents and punctuation do not count. Numerals and abbreviations are spelt out on both sides,
and two spellings of one alphabet word (Alpha, Alfa) are the same word.
"""

import argparse
import hashlib
import json
import re
import time
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path
from random import Random

import numpy as np
from rapidfuzz.distance import Levenshtein

from trainer.audio.channel import Channel
from trainer.audio.voice import natural
from trainer.audio.voice.counterpart import SpokenLine, joined
from trainer.audio.voice.phrase_cache import PACE
from trainer.audio.voice.phrasing import SpokenPhrase, phrases, respellings
from trainer.core.sound import Samples
from trainer.dialogue import Script
from trainer.grading import spoken_form
from trainer.italian.tokens import fold
from trainer.rulebook.library import Library
from trainer.rulebook.vocabulary import Vocabulary
from trainer.speech.whisper.files import transcriber
from trainer.speech.whisper.sizes import SMALL

SEED = 1


class Words:
    """Turns a line or a transcript into the words that are compared."""

    def __init__(self, vocabulary: Vocabulary) -> None:
        self._vocabulary = vocabulary
        alphabet = {fold(letter.words[0]): letter.words for letter in vocabulary.alphabet.values()}
        self._same = {fold(other): word for word, all_ in alphabet.items() for other in all_}
        self._same |= {fold(forms[0]): fold(word) for word, forms in respellings().items()}
        del self._same["em"]  # a hesitation, which is no spelling of anything
        books = vocabulary.books.values()
        places = {fold(name) for book in books for name in book.places if name.isalpha()}
        self.values = frozenset(alphabet.keys() | places | set(self.of("0123456789")))
        """Every digit, letter and place."""

    def of(self, text: str) -> list[str]:
        text = re.sub(r"(?<=\d)[.,:](?=\d)|(?<=\d)(?=\d)", "-", text)
        text = re.sub(r"(?i)\bx[- ]ray\b", "xray", text)
        words = map(fold, re.split(r"[\s'’-]+", spoken_form(text, self._vocabulary)))
        return [self._same.get(word, word) for word in words if word not in ("", "virgola")]


class Cache:
    """Sounds and transcripts, each under the hash of what made it."""

    def __init__(self, folder: Path, voice: str, threads: int) -> None:
        folder.mkdir(parents=True, exist_ok=True)
        self._folder, self._voice = folder, voice
        self._natural = None if voice == "plain" else natural.load(threads)
        if voice != "plain" and not self._natural:
            raise SystemExit("Run `gsmr-trainer models install voice` first.")
        self._whisper = transcriber(SMALL, threads)

    def transcript(self, line: str, vocabulary: Vocabulary, may_make: bool) -> str | None:
        parts = phrases(line, vocabulary)
        path = self._path(f"{self._voice}|{parts}", "json")
        if not path.exists() and may_make:
            sounds = [self._phrase(part) for part in parts] if self._natural else None
            words = self._whisper.transcribe(SpokenLine(parts, Channel(), sounds).whole()).words
            path.write_text(json.dumps(" ".join(word.text for word in words)))
        return str(json.loads(path.read_text())) if path.exists() else None

    def _phrase(self, phrase: SpokenPhrase) -> Samples:
        if self._voice == "pieces":
            return joined([self._sound(piece) for piece in phrase.pieces])
        return self._sound(phrase.natural_words)

    def _sound(self, words: str) -> Samples:
        path = self._path(words, "npy")
        if self._natural and not path.exists():
            np.save(path, self._natural.say(words, PACE))
        return np.asarray(np.load(path), np.float32)

    def _path(self, key: str, ending: str) -> Path:
        return self._folder / f"{hashlib.sha256(key.encode()).hexdigest()[:24]}.{ending}"


def lines_of(library: Library) -> Iterator[str]:
    """Every transmission of the calls that go without a fault."""
    for scenario in library.scenarios():
        script = Script(scenario, SEED)
        for step in scenario.main_path():
            if step.action == "speech":
                yield script.spoken(script.text(step.say))


def lines_for_other_seeds(lines: Sequence[str], words: Words, vocabulary: Vocabulary) -> list[str]:
    """Made-up lines for the letters and places that none of these has."""
    missing = words.values - {word for line in lines for word in words.of(line)}
    letters = [letter.words[0] for letter in vocabulary.alphabet.values()]
    places = [name for book in vocabulary.books.values() for name in book.places]
    return [
        *(f"Segnale {letter} 4, rispondere" for letter in letters if fold(letter) in missing),
        *(f"Treno fermo a {place}, rispondere" for place in places if fold(place) in missing),
    ]


def covering(lines: Sequence[str], words: Words) -> list[str]:
    """Few and short lines that together have every value that any of these has."""
    said = {line: words.of(line) for line in lines}
    wanted = {word for each in said.values() for word in each} & words.values
    chosen = []
    while wanted:
        # The constant keeps one-word lines, each of which costs Whisper a whole window, rare.
        best = max(said, key=lambda line: len(wanted & set(said[line])) / (len(said[line]) + 8))
        chosen.append(best)
        wanted -= set(said[best])
    return chosen


def report(title: str, heard: dict[str, str], of: int, words: Words) -> None:
    """The word errors, and each line in which a digit, a letter or a place went wrong."""
    counts = Counter[str]()
    for line, transcript in heard.items():
        said = words.of(line)
        edits = Levenshtein.editops(said, words.of(transcript))
        lost = [said[edit.src_pos] for edit in edits if edit.tag != "insert"]
        wrong = [word for word in lost if word in words.values]
        counts.update(words=len(said), errors=len(edits), wrong=len(wrong))
        counts.update(values=sum(word in words.values for word in said))
        if edits:
            print(f"  {len(edits)} {wrong or ''} {line}\n      {transcript}")
    print(
        f"{title}: {len(heard)} of {of} lines, {counts['errors']} errors in {counts['words']} "
        f"words ({counts['errors'] / max(1, counts['words']):.1%}); "
        f"{counts['wrong']} of {counts['values']} digits, letters and places wrong"
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--voice", choices=("whole", "pieces", "plain"), default="whole")
    parser.add_argument("--seconds", type=float, default=float("inf"), help="stop after so long")
    parser.add_argument("--only", choices=("covering", "all"), help="one of the two groups")
    parser.add_argument("--threads", type=int, default=1)
    args = parser.parse_args()
    library = Library()
    words, cache = Words(library.vocabulary), Cache(args.folder, args.voice, args.threads)
    sample = sorted(set(lines_of(library)))
    cover = covering([*sample, *lines_for_other_seeds(sample, words, library.vocabulary)], words)
    Random(SEED).shuffle(sample)
    groups = {"Covering lines": cover, "All lines": sample}
    if args.only:
        del groups["All lines" if args.only == "covering" else "Covering lines"]
    deadline = time.monotonic() + args.seconds
    for title, lines in groups.items():
        heard = {}
        for line in lines:
            transcript = cache.transcript(line, library.vocabulary, time.monotonic() < deadline)
            if transcript is None:
                break
            heard[line] = transcript
        report(title, heard, len(lines), words)


if __name__ == "__main__":
    main()

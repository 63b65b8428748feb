"""The public Python API: grade readbacks and hold calls. docs/api.md describes it."""

import logging
import os
from collections.abc import Iterator
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from trainer.batch.grader import Batch, grade_clip
from trainer.batch.table import read_table
from trainer.core.errors import TrainerError
from trainer.core.files import existing_folder
from trainer.dialogue import Call
from trainer.dialogue.events import End, Event, Graded, Link, Note, Transmission, YourTurn
from trainer.grading import Expectation, Finding, Result, grade_typed
from trainer.rulebook.library import Library
from trainer.rulebook.loading.vocabulary_files import load_vocabulary
from trainer.speech import engines

if TYPE_CHECKING:
    from trainer.speech.recogniser import Recogniser

__all__ = [
    "Call",
    "End",
    "Event",
    "Finding",
    "Graded",
    "Link",
    "Note",
    "Result",
    "Trainer",
    "TrainerError",
    "Transmission",
    "YourTurn",
]

Name = str | os.PathLike[str]


class Trainer:
    """The phraseology, and a recogniser that is loaded when the first recording needs it.

    Bad input raises TrainerError. Nothing is saved to the records.
    """

    def __init__(self, *, engine: str | None = None, phraseology: Name | None = None) -> None:
        self._engine = engine and engines.chosen(engine)
        self._folder = None if phraseology is None else existing_folder(Path(phraseology))
        self._vocabulary = load_vocabulary(self._folder)

    def grade_text(
        self, said: str, *, expected: str, rulebook: str = "pct", procedure: str = "protocollo"
    ) -> Result:
        """Grade typed words."""
        return grade_typed(self._expectation(expected, rulebook, procedure), said)

    def grade_audio(
        self,
        audio: Name | bytes,
        *,
        expected: str,
        rulebook: str = "pct",
        procedure: str = "protocollo",
        track: int | None = None,
    ) -> Result:
        """Grade one recording, given as a path or as the content of an audio file."""
        expectation = self._expectation(expected, rulebook, procedure)
        return grade_clip(self._recogniser, expectation, audio, track)[0]

    def grade_table(self, table: Name) -> Iterator[tuple[str, Result]]:
        """Each row's id and result, in order. A row that cannot be graded is an `error`."""
        read = read_table(Path(table))
        for warning in read.warnings:
            logging.getLogger("trainer").warning(warning)
        outcomes = Batch(read.cases, self._engine, self._folder).outcomes()
        return ((outcome.case.id, outcome.result) for outcome in outcomes)

    def scenarios(self) -> list[str]:
        """The ids of the calls that can be held, in the order of the course."""
        return [scenario.id for scenario in self._library.scenarios()]

    def call(self, scenario: str, *, seed: int, role: str | None = None) -> Call:
        """A new call, to be begun with its `start()`. The same seed gives the same call."""
        return Call(self._library.get(scenario), seed=seed, role=role)

    def speak(self, call: Call, audio: Name | bytes) -> list[Event]:
        """Answer the call's turn with a recording, as its `type()` does with words."""
        from trainer.audio.decoding.decode import read_audio
        from trainer.speech.recogniser import hear

        return call.hear(hear(self._recogniser, read_audio(audio), call.listening))

    def _expectation(self, text: str, rulebook: str, procedure: str) -> Expectation:
        return Expectation(text, rulebook, procedure, vocabulary=self._vocabulary)

    @cached_property
    def _library(self) -> Library:
        return Library(self._folder)

    @cached_property
    def _recogniser(self) -> "Recogniser":
        return engines.load(self._engine)

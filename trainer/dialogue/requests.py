"""What a trainee may ask for at any point, instead of answering."""

from dataclasses import dataclass
from typing import Literal

from trainer.dialogue.script import Script
from trainer.grading import Expectation, spoken_form
from trainer.italian.tokens import keys

Request = Literal["repeat", "wait", "call_later", "spell"]

#: In the order in which they win when one transmission has several.
_PHRASES: dict[Request, str] = {
    "spell": "ask_spell",
    "call_later": "ask_later",
    "wait": "ask_wait",
    "repeat": "ask_again",
}
_MEANINGS: dict[Request, str] = {"call_later": "call_later", "wait": "wait", "repeat": "say_again"}
_STEM = 6
"""Letters that tell a request's word whatever its ending: sillabare, sillabi, sillabate."""
_COURTESY = keys("non ho capito puoi può potete nome cognome parola località lentamente tutto")


@dataclass(frozen=True)
class Asked:
    """A request, with the names to spell if it is for that."""

    request: Request
    names: tuple[str, ...] = ()


def understand(said: str, script: Script, role: str) -> Asked | None:
    """The request in a transmission that holds nothing else but locutions and names.

    The other rulebooks' words are understood too.
    """
    vocabulary, words = script.scenario.vocabulary, script.scenario.words
    books = [words, *(book.locutions for book in vocabulary.books.values())]
    locutions = (book[meaning] for book in books for meaning in ("ack", "over", "out"))
    frame = {*keys(" ".join((*locutions, *vocabulary.fillers)))}
    frame |= {*_COURTESY, *vocabulary.minor, *vocabulary.to, "da"}
    for party in script.scenario.roles.values():
        for name in script.wordings(party.name):
            frame |= {*keys(name), *keys(spoken_form(name, vocabulary))}
            frame |= {digit for digit in name if digit.isdigit()}
    names = script.names_in(" ".join(script.values.values()))
    marks = {
        request: {
            key[:_STEM] for key in keys(" ".join(script.phrase(phrase, role))) if key not in frame
        }
        for request, phrase in _PHRASES.items()
    }
    for request, meaning in _MEANINGS.items():
        foreign = keys(" ".join(book[meaning] for book in books))
        marks[request] |= {key[:_STEM] for key in foreign if key not in frame}
    spoken = keys(said)
    rest = {key[:_STEM] for key in spoken if key not in frame} - {
        key[:_STEM] for name in names for key in keys(name)
    }
    # `ripeto` announces one's own repetition, though it has the stem of `ripetere`.
    if not rest <= set().union(*marks.values()) or set(keys(words["again"])) <= set(spoken):
        return None
    if marks["spell"] & rest:
        return Asked("spell", tuple(name for name in names if set(keys(name)) <= set(spoken)))
    for request, stems in marks.items():
        if stems & rest:
            return Asked(request)
    after_non = spoken[spoken.index("non") :] if "non" in spoken else ()
    understood = keys(" ".join(book["ack"] for book in books))
    return Asked("repeat") if set(after_non) & set(understood) else None


def sentences(script: Script, role: str, names: list[str]) -> list[Expectation]:
    """The requests as a recogniser should listen for them."""
    scenario = script.scenario
    wordings = [script.phrase(phrase, role) for phrase in _PHRASES.values()]
    wordings += [script.phrase("ask_spell", role, name)[:1] for name in names]
    return [
        Expectation(
            text, scenario.rulebook, alternatives=(*others,), vocabulary=scenario.vocabulary
        )
        for text, *others in wordings
    ]

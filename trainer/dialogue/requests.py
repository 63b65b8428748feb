"""What a trainee may ask for at any point, instead of answering.

A request is known by its structure, with the words of phraseology/requests.yaml: something in it
asks, and nothing in it is a readback that would be a fault.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal

from trainer.dialogue.judge import Expected
from trainer.dialogue.known_words import KnownWords
from trainer.dialogue.message_parts import MessageParts
from trainer.dialogue.request_words import RequestPiece, any_listed, is_listed, reader_for
from trainer.dialogue.script import Script
from trainer.grading import Expectation, listening_for
from trainer.grading.heard import Listening
from trainer.italian.asking import may_be_first_person, root
from trainer.italian.grammar import YES_OR_NO

Request = Literal["repeat", "wait", "call_later", "spell"]

_ASKING = ("repeat", "trouble", "slowly", "spell", "wait", "call_later", "check", "questions")
"""The lists whose words ask for something."""
_PLAINLY_ASKING = ("repeat", "spell", "wait", "call_later")
"""Those whose words can hardly be part of an answer."""
_MOST_WORDS_CHECKED = 3
"""A check-back may always have this many words of the message. Past that, at most half of them."""
_MOST_WRONG_GUESSES = 2
_MOST_PIECES = 120
"""A longer transmission is not looked at for a request."""


@dataclass(frozen=True)
class Asked:
    """A request, with what is needed to serve it."""

    request: Request
    names: tuple[str, ...] = ()
    """The names to spell."""
    part: str = ""
    """The clauses to repeat. Empty for the whole transmission."""
    slowly: bool = False
    misheard: bool = False
    """The trainee checked back a value, and it is not the one that was sent."""


def understand(
    said: str, script: Script, expected: Expected, last: str, answered: bool = False
) -> Asked | None:
    """The request in a transmission, if it is one.

    `last` is what the other party said last, and `answered` whether the call has gone on since.
    """
    turn = _Turn(script, expected, last)
    pieces = turn.read(said)
    if not pieces:
        return turn.only_a_question_mark(said)
    if len(pieces) > _MOST_PIECES:
        return None
    pieces = turn.with_meanings_settled(pieces)
    asking = {piece.key for piece in pieces if is_listed(piece, *_ASKING)}
    if not asking and not turn.is_bare_question(pieces):
        return None
    if asking.isdisjoint(_PLAINLY_ASKING) and turn.is_answer(pieces, asking, answered):
        return None
    stated, queried = _stated_and_queried(pieces, asking)
    if turn.known.contradicted_by(stated) or turn.is_whole_readback(queried):
        return None
    if asking and asking <= {"wait", "call_later"}:
        return turn.postponement(pieces, asking)
    return turn.repetition(pieces, queried, asking)


def is_due(asked: Asked, script: Script, expected: Expected) -> bool:
    """Whether asking to repeat is itself the right answer, as after an order that was unclear."""
    model = reader_for(script.scenario.vocabulary).read(expected.model)
    return asked.request == "repeat" and not asked.misheard and any_listed(model, "repeat")


def listening(script: Script, expected: Expected, role: str, last: str) -> Listening:
    """What a recogniser should listen for in a turn: its answer, and the requests."""
    scenario = script.scenario
    phrases = ("ask_spell", "ask_later", "ask_wait", "ask_again")
    wordings = [script.phrase(phrase, role) for phrase in phrases]
    wordings += [script.phrase("ask_spell", role, name)[:1] for name in script.names_in(last)]
    requests = (
        Expectation(text, scenario.rulebook, alternatives=(*more,), vocabulary=scenario.vocabulary)
        for text, *more in wordings
    )
    found = listening_for(*expected.sentences(), *requests)
    words = (word.lower() for word in scenario.vocabulary.requests["listen"])
    return replace(found, vocabulary=tuple(dict.fromkeys((*found.vocabulary, *words))))


def _is_acknowledged(pieces: Sequence[RequestPiece]) -> bool:
    """Whether the transmission opens as a readback does, with a bare `capito`."""
    for at, piece in enumerate(pieces):
        if is_listed(piece, *_ASKING):
            return False
        if is_listed(piece, "ack"):
            return not at or pieces[at - 1].clause != piece.clause
    return False


def _checks_back(queried: Sequence[RequestPiece]) -> bool:
    return any_listed(queried, "check") or any(piece.question for piece in queried)


def _stated_and_queried(
    pieces: Sequence[RequestPiece], asking: set[str]
) -> tuple[list[RequestPiece], list[RequestPiece]]:
    """What the trainee asserts, and what they ask about: a question, or a request's object."""
    if "check" in asking and not _is_acknowledged(pieces):
        return [], list(pieces)
    stated, queried = [], []
    asking_clause = None
    for piece in pieces:
        if is_listed(piece, *_ASKING):
            asking_clause = piece.clause
        if piece.question or piece.clause == asking_clause:
            queried.append(piece)
        else:
            stated.append(piece)
    return stated, queried


class _Turn:
    """One turn, against which a transmission is read."""

    def __init__(self, script: Script, expected: Expected, last: str) -> None:
        self._vocabulary = script.scenario.vocabulary
        self.read = reader_for(self._vocabulary).read
        self._parts = MessageParts(script, last)
        self.known = KnownWords(script, expected.model, last)
        self._model, self._message = self.known.model, self.known.message
        self._speech_due = expected.action == "speech"

    def only_a_question_mark(self, said: str) -> Asked | None:
        return Asked("repeat") if "?" in said and self._speech_due else None

    def with_meanings_settled(self, pieces: Sequence[RequestPiece]) -> list[RequestPiece]:
        """The pieces, with each listed word that depends on its place given its meaning there."""
        settled: list[RequestPiece] = []
        for at, piece in enumerate(pieces):
            negation = _negation_before(settled, piece)
            if negation is not None and is_listed(piece, "ack", "understand"):
                del settled[negation]
                settled.append(replace(piece, key="trouble"))
            elif piece.kind == "listed" and not self._asks_here(piece, settled, pieces[at + 1 :]):
                settled.append(replace(piece, kind="word", key=piece.text))
            elif is_listed(piece, "tags") and (piece.question or any_listed(settled, "check")):
                settled.append(replace(piece, key="check"))
            else:
                settled.append(piece)
        return settled

    def _asks_here(
        self, piece: RequestPiece, before: Sequence[RequestPiece], after: Sequence[RequestPiece]
    ) -> bool:
        """False for a word that asks elsewhere, but here is part of an answer."""
        if piece.key not in _ASKING:
            return True
        if piece.key in ("wait", "call_later", "spell", "questions"):
            if any_listed(self._model, piece.key):
                return False  # the turn itself is to say `aspettare`, or to ask a question
        elif piece.key != "repeat" and any(piece.text == each.text for each in self._model):
            # `conferma` signs a readback, and `adagio` can be an order.
            return piece.question or (piece.key == "check" and not before and bool(after))
        in_clause = [each for each in before if each.clause == piece.clause]
        if piece.key == "slowly" and in_clause:  # not `vado piano`, nor `spingere più adagio`
            verbs = [each for each in in_clause if each.kind == "word"][-1:]
            moves = any(may_be_first_person(verb.key) for verb in verbs) or self.known.content(
                verbs
            )
            return any_listed(in_clause, *_ASKING) or not moves
        if piece.key == "questions" and not piece.question:
            leads = all(p.kind == "listed" or p.key in self.known.not_content for p in in_clause)
            return leads and not self.known.content(before) and not any_listed(before, "wait")
        return True

    def is_answer(self, pieces: Sequence[RequestPiece], asking: set[str], answered: bool) -> bool:
        """Whether words that might ask are rather the trainee's own message, or a readback."""
        content = self.known.content(pieces)
        if asking == {"trouble"} and content and self.known.is_most_of_answer(pieces):
            return True  # `loc ferma, collegamento disturbato`
        if asking == {"slowly"} and content:
            return True  # `avanzare piano`
        sent = {root(piece.key) for piece in self._message}
        if any(piece.kind == "word" and root(piece.key) not in sent for piece in content):
            return True  # `può confermare il consenso`, where that is what there is to ask
        plain = (piece for piece in pieces if piece.kind == "word")
        return answered and any(piece.key not in self.known.not_content for piece in plain)

    def postponement(self, pieces: Sequence[RequestPiece], asking: set[str]) -> Asked | None:
        """`Aspettare` or `richiamo`, unless it is what a train is to do: `attendere a Lasa`."""
        clauses = {piece.clause for piece in pieces if is_listed(piece, *asking)}
        beside = [piece for piece in pieces if piece.clause in clauses]
        orders = {root(word) for word in self._vocabulary.instructions}
        if pieces[0].text in YES_OR_NO and self._model[:1] and self._model[0].text in YES_OR_NO:
            return None  # `no, un attimo che la tolgo` answers the question.
        if self.known.content(pieces) or any(root(piece.key) in orders for piece in beside):
            return None
        return Asked("call_later" if "call_later" in asking else "wait")

    def is_bare_question(self, pieces: Sequence[RequestPiece]) -> bool:
        """`Binario 2?` and `Scusi?` ask. A readback with a question mark does not."""
        if not self._speech_due or _is_acknowledged(pieces) or not self._message:
            return False
        if any(piece.question for piece in self._model):
            return False
        questions = [piece for piece in pieces if piece.question]
        others = [piece for piece in pieces if not piece.question]
        if not questions or self.known.content(others) or any(p.kind == "negation" for p in others):
            return False
        return 2 * len(self.known.content(questions)) <= len(self.known.content(self._message))

    def is_whole_readback(self, queried: Sequence[RequestPiece]) -> bool:
        """Whether so much is asked about that it is a readback, with a question put to it."""
        wrong = self.known.wrong_values(queried)
        if len(wrong) > _MOST_WRONG_GUESSES:
            return True
        unmarked_error = not _checks_back(queried) and (wrong or self.known.has_opposite(queried))
        most = _MOST_WORDS_CHECKED - 1 if unmarked_error else _MOST_WORDS_CHECKED
        size = len(self.known.content(queried))
        return size > most and 2 * size > len(self.known.content(self._message))

    def repetition(
        self, pieces: Sequence[RequestPiece], queried: Sequence[RequestPiece], asking: set[str]
    ) -> Asked:
        """What is to be said again, and how."""
        subject = [piece for piece in queried if piece.kind != "listed" or piece.key != "courtesy"]
        part = self._parts.asked_for(subject) or self._parts.asked_for(self._named_items(pieces))
        if "spell" in asking:
            names = self._parts.names_asked_for(pieces, part)
            return Asked("spell", names, part, slowly="slowly" in asking or not names)
        values = [piece for piece in queried if piece.kind == "value"]
        wrong = self.known.wrong_values(values)
        # `binario 2 o 3` offers the right value too.
        offered = {value.shape for value in values if value not in wrong}
        misheard = any(value.shape not in offered for value in wrong) or self.known.has_opposite(
            queried
        )
        misheard &= _checks_back(queried)  # elsewhere a stray value may be our own mishearing
        return Asked("repeat", part=part, slowly="slowly" in asking, misheard=misheard)

    def _named_items(self, pieces: Sequence[RequestPiece]) -> list[RequestPiece]:
        """`Il segnale, ripetere`: outside the request, a clause without a value names an item."""
        with_values = {piece.clause for piece in pieces if piece.kind == "value"}
        return [piece for piece in pieces if piece.clause not in with_values]


def _negation_before(before: Sequence[RequestPiece], piece: RequestPiece) -> int | None:
    """The place of the negation that governs a piece, in its clause and after any value."""
    for at in reversed(range(len(before))):
        if before[at].clause != piece.clause:
            break
        if before[at].kind == "negation":
            return at
        if before[at].kind == "value":
            break
    return None

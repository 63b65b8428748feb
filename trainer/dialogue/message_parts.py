"""Finds, in the other party's last transmission, the part that a request names."""

from collections.abc import Sequence
from itertools import pairwise

from trainer.dialogue.request_words import RequestPiece, reader_for
from trainer.dialogue.script import Script, clauses_of
from trainer.italian.asking import FROM, TO, root
from trainer.italian.tokens import fold, keys
from trainer.rulebook.values import PLACES

_KINDS = {
    "place": PLACES,
    "person": ("name",),
    "train": ("train",),
    "code": ("code",),
    "km": ("km", "milestone"),
    "date": ("date",),
    "time": ("time",),
}
"""The kinds of value that each list of requests.yaml names."""
_ANY_NUMBER = ("number", "code", "train", "km", "milestone")


class MessageParts:
    """A transmission as clauses. Where one has several values, one of them can be given alone."""

    def __init__(self, script: Script, message: str) -> None:
        self._script, self._message = script, message
        self._lists = script.scenario.vocabulary.requests
        self._read = reader_for(script.scenario.vocabulary).read
        self._clauses = clauses_of(script.body(message))
        self._pieces = [self._read(script.spoken(clause)) for clause in self._clauses]

    def asked_for(self, subject: Sequence[RequestPiece]) -> str:
        """The clauses that these words name. Empty for all, and where they name nothing."""
        listed = {piece.key for piece in subject if piece.kind == "listed"}
        count = len(self._clauses)
        chosen = self._named(subject)
        if chosen and ("onward" in listed or _says_from(subject)):
            chosen = set(range(min(chosen), count))
        elif not chosen and "beginning" in listed:
            chosen = set(range((count + 1) // 2))
        elif not chosen and listed & {"ending", "onward"}:
            chosen = set(range(count // 2, count))
        elif len(chosen) == 1 and (items := self._items(subject, self._clauses[min(chosen)])):
            return items
        if len(chosen) == count:
            return ""
        return " ".join(self._clauses[number] for number in sorted(chosen)).rstrip(",.")

    def names_asked_for(self, pieces: Sequence[RequestPiece], part: str) -> tuple[str, ...]:
        """The names to spell: those that were said, or else those of the part asked for."""
        script = self._script
        said = {piece.key for piece in pieces}
        known = script.names_in(" ".join(script.values.values()))
        in_message = script.names_in(self._message)
        for candidates in (in_message, known):
            if named := [name for name in candidates if set(keys(name)) <= said]:
                return tuple(named)
        names = script.names_in(part) if part else in_message
        values = script.scenario.values
        kinds = self._kinds(pieces)
        wanted = {script.values[name] for name, value in values.items() if value.kind in kinds}
        return tuple([name for name in names if name in wanted] or names)

    def _items(self, subject: Sequence[RequestPiece], clause: str) -> str:
        """`binario 2` out of `a Osogna entrata sul binario 2`, if the request names it."""
        script = self._script
        items = {name: script.item_in(clause, name) for name in script.values}
        said = {name: item for name, item in items.items() if item}
        nouns = {root(piece.text) for piece in subject if piece.kind == "word"} - {FROM, TO}
        wanted = [name for name, item in said.items() if root(keys(item)[0]) in nouns]
        if not wanted:
            small = {*script.scenario.vocabulary.minor, *script.scenario.vocabulary.to, FROM}
            named = {name for piece in subject for name in self._by_label_or_kind(piece)}
            wanted = [name for name in said if name in named]
            if not all(keys(said[name])[0] in small for name in wanted):
                return ""  # the word before the value would not say what it is
        leads = {keys(said[name])[0] for name in wanted}
        checks_back = any(piece.kind == "value" for piece in subject)
        # Two values with one lead, such as two trains, need the words between them.
        if checks_back or len(said) == 1 or len(leads) < len({said[name] for name in wanted}):
            return ""
        return " ".join(sorted({said[name] for name in wanted}, key=clause.find))

    def _named(self, subject: Sequence[RequestPiece]) -> set[int]:
        """By the message's own words; and by a value's label or kind, for any other word."""
        chosen: set[int] = set()
        for piece in subject:
            if piece.key not in (FROM, TO) and piece.kind != "negation":
                chosen |= self._with_word(piece) or self._with_values(self._by_label_or_kind(piece))
        if not chosen and any(self._is_in("number", piece) for piece in subject):
            return self._with_values(self._of_kinds(_ANY_NUMBER))
        return chosen or self._with_same_shape(subject)

    def _with_same_shape(self, subject: Sequence[RequestPiece]) -> set[int]:
        """The clauses with a value that a wrong guess, such as `Delta 1-7`, could stand for."""
        guesses = {piece.shape for piece in subject if piece.kind == "value"}
        return {
            number
            for number, pieces in enumerate(self._pieces)
            if any(piece.kind == "value" and piece.shape in guesses for piece in pieces)
        }

    def _with_word(self, piece: RequestPiece) -> set[int]:
        def matches(other: RequestPiece) -> bool:
            if piece.kind == "value":
                return piece.is_value(other)
            return piece.kind == "word" and root(other.text) == root(piece.text)

        if self._is_in("number", piece):
            return set()
        return {number for number, each in enumerate(self._pieces) if any(map(matches, each))}

    def _by_label_or_kind(self, piece: RequestPiece) -> list[str]:
        """The values that a word can name."""
        if piece.kind == "value" or piece.key in (FROM, TO) or self._is_in("number", piece):
            return []
        names = self._of_kinds(self._kinds([piece]))
        if piece.kind == "word":
            for name, value in self._script.scenario.values.items():
                if root(piece.key) in map(root, keys(value.label("it"))):
                    names.append(name)
        return names

    def _is_in(self, name: str, piece: RequestPiece) -> bool:
        return root(piece.text) in (root(fold(word)) for word in self._lists[name])

    def _kinds(self, pieces: Sequence[RequestPiece]) -> list[str]:
        named = (name for name in _KINDS if any(self._is_in(name, piece) for piece in pieces))
        return [kind for name in named for kind in _KINDS[name]]

    def _of_kinds(self, kinds: Sequence[str]) -> list[str]:
        return [name for name, value in self._script.scenario.values.items() if value.kind in kinds]

    def _with_values(self, names: Sequence[str]) -> set[int]:
        """The clauses that say any of these values."""
        chosen = set()
        for name in names:
            value = {p.key for p in self._read(self._script.spoken(self._script.values[name]))}
            for number, pieces in enumerate(self._pieces):
                if value and value <= {piece.key for piece in pieces}:
                    chosen.add(number)
        return chosen


def _says_from(subject: Sequence[RequestPiece]) -> bool:
    """`Ripetere dal segnale` asks for all that follows it."""
    pairs = pairwise(subject)
    return any(a.kind == "listed" and a.key == "repeat" and b.key == FROM for a, b in pairs)

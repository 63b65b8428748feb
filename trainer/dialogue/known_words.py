"""What is right to say in a turn, against which the rest of a request is checked."""

from collections.abc import Sequence

from trainer.dialogue.request_words import ITEM_LISTS, RequestPiece, any_listed, reader_for
from trainer.dialogue.script import Script
from trainer.italian.asking import FROM, TO, root
from trainer.italian.tokens import fold

_NEARLY_WHOLE = 0.75
"""With this share of the model answer's content, a statement is a readback."""


class KnownWords:
    """The other party's last message, the model answer and the call names."""

    def __init__(self, script: Script, model: str, last: str) -> None:
        self._vocabulary = vocabulary = script.scenario.vocabulary
        read = reader_for(vocabulary).read
        self.model = read(model)
        self.message = read(script.spoken(last))
        roles = script.scenario.roles.values()
        call_names = (name for role in roles for name in script.wordings(role.name))
        self._call_names = read(", ".join(map(script.spoken, call_names)))
        self._right = [*self.message, *self.model, *self._call_names]
        choices = (each for value in script.scenario.values.values() for each in value.one_of)
        self._other_choices = {
            p.text for each in choices for p in read(each) if p.key not in (FROM, TO)
        }
        """The words of what this scenario's values could have been, but are not."""
        self._other_choices -= {piece.text for piece in self._right}
        item_words = (word for name in ITEM_LISTS for word in vocabulary.requests[name])
        self.not_content = {*map(fold, item_words), *(p.key for p in self._call_names), FROM, TO}

    def content(self, pieces: Sequence[RequestPiece]) -> list[RequestPiece]:
        """The values among these, and the words of the message. Call names are not counted."""
        roots = {root(piece.key) for piece in self.message + self.model if piece.kind == "word"}
        return [
            piece
            for piece in pieces
            if piece.key not in self.not_content
            if piece.kind == "value" or (piece.kind == "word" and root(piece.key) in roots)
        ]

    def is_most_of_answer(self, pieces: Sequence[RequestPiece]) -> bool:
        """Whether these have over half of the model answer's content."""
        return 2 * len(self.content(pieces)) > len(self.content(self.model))

    def contradicted_by(self, stated: Sequence[RequestPiece]) -> bool:
        """Whether what is asserted beside a request would be a fault in a readback."""
        if any_listed(stated, "tags", "objection", "own") or self.wrong_values(stated):
            return True
        if self.has_opposite(stated) or self._has_other_wording(stated) or self._moves(stated):
            return True
        for before, piece in zip([None, *stated], stated, strict=False):
            lead = before if before and before.clause == piece.clause else None
            if self.content([piece]) and not self._may_follow(lead, piece):
                return True
            if lead and lead.key in (FROM, TO) and self._is_other_name(piece, stated):
                return True
        return False

    def _moves(self, stated: Sequence[RequestPiece]) -> bool:
        """Whether it speaks of a movement that nobody ordered: `non capito, intanto avanzo`."""
        movements = set(map(root, self._vocabulary.meanings.traits["sets_moving"]))
        return any(root(p.text) in movements and self._is_unknown(p) for p in stated)

    def _has_other_wording(self, stated: Sequence[RequestPiece]) -> bool:
        """Whether a clause of the message has a word that may change it: `binario tronco`."""
        content = self.content(stated)
        clauses = {piece.clause for piece in content}
        beside = [piece for piece in stated if piece.clause in clauses]
        if any(piece.text in self._other_choices for piece in beside):
            return True
        nearly_whole = len(content) >= _NEARLY_WHOLE * len(self.content(self.model))
        return nearly_whole and any(map(self._is_unknown, beside))

    def _is_unknown(self, piece: RequestPiece) -> bool:
        known = any(root(each.key) == root(piece.key) for each in self._right)
        return piece.kind == "word" and not known and piece.key not in self.not_content

    def _is_other_name(self, piece: RequestPiece, stated: Sequence[RequestPiece]) -> bool:
        """Whether an unknown word stands among words of the message, where a place would."""
        in_clause = any(each.clause == piece.clause for each in self.content(stated))
        return in_clause and self._is_unknown(piece)

    def wrong_values(self, pieces: Sequence[RequestPiece]) -> list[RequestPiece]:
        values = (piece for piece in pieces if piece.kind == "value")
        return [value for value in values if not any(map(value.is_value, self._right))]

    def has_opposite(self, pieces: Sequence[RequestPiece]) -> bool:
        """Whether a word is not in the message while its opposite, or another order, is."""
        right = {root(piece.text) for piece in self._right}
        said = {root(piece.text) for piece in pieces if piece.kind == "word"} - right
        contrasts = (*self._vocabulary.opposites.items(), *self._vocabulary.instructions.items())
        return any(
            root(word) in said and any(root(fold(rival)) in right for rival in rivals)
            for word, rivals in contrasts
        )

    def _may_follow(self, lead: RequestPiece | None, piece: RequestPiece) -> bool:
        """Whether a word keeps its negation, and a value its role: `da Lasa` is not `a Lasa`."""
        places = [at for at, each in enumerate(self._right) if root(each.key) == root(piece.key)]
        if piece.kind == "word":
            negated = lead is not None and lead.kind == "negation"
            return any((self._right[at - 1].kind == "negation") == negated for at in places)
        if not (places and lead and lead.kind == "word"):
            return lead is None or lead.kind != "negation"
        if all(each.key != lead.key for each in self._right):
            return True
        return any(lead.key in self._leads(at) for at in places)

    def _leads(self, at: int) -> set[str]:
        """The words between a value of the message and the value before it."""
        leads = set()
        for piece in reversed(self._right[:at]):
            if piece.kind == "value":
                break
            leads.add(piece.key)
        return leads

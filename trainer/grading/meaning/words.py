"""Cuts a text into words and phrases, and settles the sense of each."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from trainer.grading.meaning.senses import HELPER, RELATION, Found, Sense, SenseEntry, Senses
from trainer.grading.reading.units import Unit, with_leads
from trainer.italian import grammar, verbs
from trainer.italian.verbs import VerbForm

VALUE = "value"
UNLISTED = "unlisted"
ANSWER = "answer"
NEGATION = "negation"
SMALL = "small"
"""The kinds of sense that no list of meanings.yaml gives."""
YES = "sì"
NO = "no"
LIGHT = Sense(HELPER, "light")
_NEGATION_REACH = 3
"""How many words after `non` a `più` only strengthens it."""


@dataclass(frozen=True)
class Interest:
    """The concepts that a turn calls for. They settle which sense a word is taken in."""

    expected: frozenset[str] = frozenset()
    contrary: frozenset[str] = frozenset()
    known: frozenset[str] = frozenset()
    """Those of the situation."""
    names: frozenset[str] = frozenset()
    """The keys of the places and people of the turn."""
    unlisted: Mapping[str, str] = field(default_factory=dict)
    """From each lemma of an expected word that no list has, to that word's key."""


@dataclass(frozen=True)
class SensedWord:
    """A word or a listed phrase, in one sense."""

    sense: Sense
    units: tuple[Unit, ...]
    verb_forms: tuple[VerbForm, ...] = ()
    nominal_kinds: frozenset[str] = frozenset()
    """The kinds of sense in which it can be a noun or an adjective."""
    stative: bool = False
    """As a verb it tells how things are: `funziona`."""
    entry: str = ""
    """The entry of meanings.yaml that it was found as."""
    after_pause: bool = False
    governs: str = ""
    """The relation that it gives its object without a preposition."""

    @property
    def key(self) -> str:
        """Its first word as it was said, folded."""
        return self.units[0].tokens[0].key


def words_of(units: Sequence[Unit], senses: Senses, interest: Interest | None) -> list[SensedWord]:
    """Without an interest the text is a model, whose names are surely names."""
    flat, paused = _without_fillers(with_leads(units))
    words: list[SensedWord] = []
    at = 0
    while at < len(flat):
        word = _word_at(flat, at, senses, interest)
        if word.key == "piu" and len(word.units) == 1 and _follows_negation(words):
            word = SensedWord(LIGHT, word.units)
        words.append(replace(word, after_pause=flat[at] in paused))
        at += len(word.units)
    return words


def _without_fillers(units: Sequence[Unit]) -> tuple[list[Unit], set[Unit]]:
    """The other units, and those of them that a typed pause parts from the one before."""
    kept: list[Unit] = []
    paused: set[Unit] = set()
    pause = False
    for unit in units:
        pause |= unit.tokens[0].after_pause
        if unit.kind != "filler":
            kept.append(unit)
            paused.update([unit] if pause else [])
            pause = False
    return kept, paused


def _follows_negation(words: Sequence[SensedWord]) -> bool:
    return any(word.sense.kind == NEGATION for word in words[-_NEGATION_REACH:])


def _word_at(
    flat: Sequence[Unit], at: int, senses: Senses, interest: Interest | None
) -> SensedWord:
    unit = flat[at]
    if unit.is_value and unit.kind != "name":
        return SensedWord(Sense(VALUE, unit.key), (unit,))
    found = [] if unit.kind == "unknown" else _plausible(senses.at(flat, at), flat, at)
    found = [each for each in found if not _hides_expected_word(each.entry, interest)]
    if unit.kind == "name" and not _may_be_word(unit, found, senses, interest):
        found = []
    if found and found[0].end > at + 1:
        return _chosen(flat[at : found[0].end], found, interest)
    if sense := _grammatical_sense(flat, at):
        return SensedWord(sense, (unit,))
    if found:
        return _chosen([unit], found, interest)
    if unit.is_value and not (interest and _is_stray_word(unit, senses, interest)):
        return SensedWord(Sense(VALUE, unit.key), (unit,))
    return _unlisted(unit, interest)


def _hides_expected_word(entry: SenseEntry, interest: Interest | None) -> bool:
    """Where `partire` is expected, `a partire da` is more than a preposition."""
    if interest is None or entry.sense.kind != RELATION:
        return False
    return not interest.expected.isdisjoint(entry.text.split()[1:])


def _plausible(found: list[Found], flat: Sequence[Unit], at: int) -> list[Found]:
    """Where a noun will do, `la manovra` is no verb, and `terra` is not `terrà`."""
    before = flat[at - 1].tokens[-1].key if at else ""
    has_article = grammar.PREPOSITIONS.get(before, before) != before
    led = has_article or before in grammar.ARTICLES or before in grammar.INDEFINITE_ARTICLES
    accented = not flat[at].tokens[0].text.isascii()

    def is_unlikely(verb: VerbForm | None) -> bool:
        return bool(verb and ((led and verb.person) or not (accented or verb.text.isascii())))

    return [each for each in found if not is_unlikely(each.verb)] or found


def _may_be_word(
    unit: Unit, found: Sequence[Found], senses: Senses, interest: Interest | None
) -> bool:
    """`Sassi` is a surname and `sassi` are rocks; `Staff` begins a listed phrase."""
    if any(each.entry.rest for each in found) and unit.key not in senses.lexicon.aliases:
        return True
    if interest is None:
        return unit.text.isupper() or len(unit.tokens) > 1
    if unit.key in senses.lexicon.aliases:
        called_for = interest.expected | interest.known
        wanted = any(each.entry.sense.concept in called_for for each in found)
        return wanted and unit.key not in interest.names and not unit.text.istitle()
    return unit.key not in interest.names


def _is_stray_word(unit: Unit, senses: Senses, interest: Interest) -> bool:
    """Whether what the word list took for a name is only a form of a verb."""
    known = unit.key in interest.names or unit.key in senses.lexicon.aliases
    plain = unit.kind == "name" and not known and not unit.text.istitle()
    return plain and bool(verbs.analyse(unit.key))


def _grammatical_sense(flat: Sequence[Unit], at: int) -> Sense | None:
    unit = flat[at]
    token = unit.tokens[0]
    if unit.key == "si":
        stands_apart = token.text.lower() != token.key or token.after or at in (0, len(flat) - 1)
        return Sense(ANSWER, YES) if unit.counts and stands_apart else Sense(SMALL, unit.key)
    if unit.key == "affermativo":
        return Sense(ANSWER, YES)
    if unit.key in ("no", "negativo") and at == 0:
        return Sense(ANSWER, NO)
    if unit.kind == "negation":
        return Sense(NEGATION, unit.key)
    if unit.key == "o" and token.start is not None and not _is_between_values(flat, at):
        return Sense(HELPER, "carries")  # In speech it is `ho`.
    if unit.key == "ma" and len(unit.tokens) == 1:
        # The conjunction has the letters of the abbreviation MA.
        after_article = at > 0 and not flat[at - 1].counts and flat[at - 1].key != "e"
        return None if token.text.isupper() or after_article else LIGHT
    if token.text.lower() == "dà" and token.start is None:
        return None  # Only in writing can the verb be told from `da`.
    if token.key in grammar.PREPOSITIONS and len(unit.tokens) == 1:
        return Sense(SMALL, grammar.PREPOSITIONS[token.key])
    is_verb = token.text.lower() in ("è", "e'")
    return Sense(SMALL, unit.key) if not unit.counts and not is_verb else None


def _is_between_values(flat: Sequence[Unit], at: int) -> bool:
    after = [unit for unit in flat[at + 1 : at + 4] if unit.counts][:1]
    return at > 0 and flat[at - 1].is_value and any(unit.is_value for unit in after)


def _chosen(units: Sequence[Unit], found: Sequence[Found], interest: Interest | None) -> SensedWord:
    best = min(found, key=lambda each: _rank(each, interest))
    sense = best.entry.sense
    same = [each for each in found if _same_concept(each.entry.sense, sense)]
    return SensedWord(
        sense,
        tuple(units),
        tuple(each.verb for each in same if each.verb),
        frozenset(each.entry.sense.kind for each in same if not each.verb),
        stative=all(each.entry.sense.kind == "state" for each in same),
        entry=best.entry.text,
        governs=best.entry.governs,
    )


def _same_concept(one: Sense, other: Sense) -> bool:
    return one.concept == other.concept and (one.kind == RELATION) == (other.kind == RELATION)


def _rank(found: Found, interest: Interest | None) -> tuple[int, bool, bool, int]:
    """Of two equal senses the noun is the likelier: `freno` is seldom `io freno`."""
    is_finite = bool(found.verb and found.verb.person)
    return _priority(found.entry, interest), bool(found.verb), is_finite, found.entry.rank


def _priority(entry: SenseEntry, interest: Interest | None) -> int:
    """The expected sense comes first, and a grammatical one before one that is merely possible."""
    kind, concept = entry.sense
    if kind == RELATION:
        return 5 if entry.text == "da" else 1  # The preposition never gets here; `dà` does.
    if kind == HELPER:
        return 4 if concept in ("hedges", "cancels") else 2
    if interest is None:
        return 0 if entry.text == concept else 3
    if concept in interest.expected:
        return 0
    if concept in interest.known:
        return 3
    return 4 if concept in interest.contrary else 5


def _unlisted(unit: Unit, interest: Interest | None) -> SensedWord:
    forms = verbs.analyse(unit.key) if unit.kind != "unknown" else ()
    known = interest.unlisted if interest else {}
    concept = next((known[x] for x in sorted(lemmas_of(unit)) if x in known), unit.key)
    return SensedWord(Sense(UNLISTED, concept), (unit,), forms, frozenset({"thing"}))


def lemmas_of(unit: Unit) -> frozenset[str]:
    """The dictionary words of which an unlisted word may be a form."""
    if unit.kind == "unknown":
        return frozenset({unit.key})
    infinitives = (form.infinitive for form in verbs.analyse(unit.key))
    return frozenset({*grammar.singulars(unit.key), *infinitives})

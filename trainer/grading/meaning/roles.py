"""What each value is for: the train or the track, the origin or the destination."""

import itertools
from collections.abc import Sequence

from trainer.grading.meaning.terms import AT, BETWEEN, CALLS, FOR, TOWARDS, Term
from trainer.grading.reading.lexicon import Lexicon
from trainer.italian import grammar

DRIVER = "macchinista"
POSTS = ("capomovimento", "DCO", "DM")
"""Functions that are named after their place."""
ORDER = "ordine"
DAY = "day"
YEAR = "year"
TRAIN = "treno"
TRACK = "bin"
SIGNAL = "segnale"
TIME = "ora"
KILOMETRE = "km"
"""Labels, by the keys that words.yaml gives them."""


def assign(terms: Sequence[Term], lexicon: Lexicon) -> None:
    """Join each value with its labels, and give it their relation."""
    for term in terms:
        if term.is_value:
            _take_words_before(term, terms, lexicon)
        if term.is_number:
            _take_word_after(term, terms, lexicon)
    for term in terms:
        if term.kind == "function" and not (term.owner and term.owner.is_name):
            _follow_name(term, terms, lexicon)
        if term.relation == FOR:
            term.relation = _meaning_of_per(term, lexicon)
    heads = [term for term in terms if not term.owner]
    for before, term in itertools.pairwise(heads):
        _inherit(term, before)
        _move_negation(before, term)
        _share_post(before, term, lexicon)
    _settle_pairs(heads, lexicon)


def _settle_pairs(heads: Sequence[Term], lexicon: Lexicon) -> None:
    """`tratta Bodio-Biasca` is between two places; `fra i viaggiatori` is only among them."""
    for thing, first, second in zip(heads, heads[1:], heads[2:], strict=False):
        are_places = _is_bare_place(first, lexicon) and _is_bare_place(second, lexicon)
        if thing.kind == "thing" and are_places and not second.preposition:
            first.relation = second.relation = BETWEEN
    between = [term for term in heads if term.relation == BETWEEN and term.kind == "thing"]
    if len(between) == 1:
        between[0].relation = AT


def _is_bare_place(term: Term, lexicon: Lexicon) -> bool:
    plain = term.relation == AT and term.preposition in ("", "di") and not term.function
    return plain and term.concept in lexicon.places and not term.after_pause


def _take_words_before(value: Term, terms: Sequence[Term], lexicon: Lexicon) -> None:
    """`dal macchinista del treno 9430`."""
    first = value
    for before in reversed(terms[max(0, value.at - 3) : value.at]):
        if before.owner or not _is_joined(first, before):
            break
        if before.kind == "quality" or (before.kind == "state" and first is value):
            first = before  # `treno speciale 3978`
        elif _can_own(value, before):
            _own(value, before)
            first = before
        else:
            break


def _is_joined(term: Term, before: Term) -> bool:
    if term.relation != AT or term.after_pause or term.listed_with_previous:
        return False
    return term.preposition in ("", "di") or (term.is_name and before.concept in POSTS)


def _can_own(value: Term, word: Term) -> bool:
    if word.kind == "function":
        return not value.function and (value.is_name or word.label == TRAIN)
    fits = value.label in ("", word.label) and not value.function
    return word.kind == "thing" and bool(word.label) and value.sort == "number" and fits


def _own(value: Term, word: Term) -> None:
    word.owner = value
    if word.kind == "function":
        value.function = word.concept
    if not value.is_name:
        value.label = value.label or word.label
    if word.at < value.at:
        value.relation, value.relation_words = word.relation, word.relation_words
        value.preposition, value.after_pause = word.preposition, word.after_pause
        value.listed_with_previous = word.listed_with_previous
    value.negations, word.negations = (*word.negations, *value.negations), ()


def _take_word_after(number: Term, terms: Sequence[Term], lexicon: Lexicon) -> None:
    """`14 maggio 2026`, `200 metri`; but in `3, metri 200` the measure belongs to the next one."""
    after, second = [*terms[number.at + 1 : number.at + 3], None, None][:2]
    if after and after.is_value and after.sort == "month":
        number.label = DAY
    elif not number.label and number.at and terms[number.at - 1].sort == "month":
        number.label = YEAR
    elif after and _is_measure(after, lexicon):
        leads = second and second.is_number and not (second.preposition or second.after_pause)
        if not (leads and (number.label or after.label == TIME)):
            number.label = ""
            _own(number, after)


def _is_measure(term: Term, lexicon: Lexicon) -> bool:
    plain = term.kind == "thing" and not (term.preposition or term.after_pause or term.negated)
    word = term.units[0]
    return plain and (word.key in lexicon.measures or word.tokens[0].key == "ore")


def _follow_name(function: Term, terms: Sequence[Term], lexicon: Lexicon) -> None:
    """`Boretti, macchinista`, `Rossi, agente di condotta del treno 7040`."""
    name = terms[function.at - 1] if function.at else None
    if not (name and name.is_name) or name.function or name.preposition not in ("", "da"):
        return
    if function.relation == AT and not function.negated and name.concept not in lexicon.places:
        name.function = function.concept
        function.owner = function.owner or name


def _meaning_of_per(term: Term, lexicon: Lexicon) -> str:
    """`per Lavorgo` is a destination, `per Comando Lugano` a call, `per il 2504` neither."""
    if term.function or term.kind == "function":
        return CALLS
    is_place = term.is_name or term.label == TRACK or bool(term.units[0].letter)
    return TOWARDS if term.is_value and is_place else AT


def _inherit(term: Term, before: Term) -> None:
    """The second of a list, and the rest of a date, stand as the first does."""
    if term.relation != AT or term.preposition:
        return
    in_date = term.is_value and (term.sort == "month" or term.label == YEAR)
    alike = term.kind == before.kind and (not term.is_value or term.sort == before.sort)
    opens_pair = before.relation == BETWEEN and before.relation_words and not term.after_pause
    listed = term.listed_with_previous or opens_pair
    same_label = not term.is_value or term.label in ("", before.label)
    if (in_date and before.is_value) or (alike and listed and same_label):
        term.relation = before.relation
        term.label = term.label or (before.label if term.is_value and not in_date else "")


def _share_post(person: Term, place: Term, lexicon: Lexicon) -> None:
    """`capomovimento Maestri a Balerna` is also `capomovimento Balerna`."""
    is_officer = person.function in POSTS and person.concept not in lexicon.places
    is_post = place.concept in lexicon.places and place.relation == AT and not place.function
    if is_officer and is_post and place.preposition and not place.after_pause:
        place.function, place.relation = person.function, person.relation
        place.preposition = person.preposition


def _move_negation(thing: Term, state: Term) -> None:
    """`nessun viaggiatore ferito` denies the injury, and not the passengers."""
    denied = any(unit.key in grammar.NEGATIVE_DETERMINERS for unit in thing.negations)
    is_state = state.kind == "state" and not (state.negated or state.after_pause)
    if denied and thing.kind == "thing" and is_state and not state.preposition:
        state.negations, thing.negations = thing.negations, ()

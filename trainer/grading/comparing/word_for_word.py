"""Protocollo: the text word for word, with its pronouns, between a free address and signature."""

from collections.abc import Iterator, Sequence

from trainer.grading.comparing import in_order
from trainer.grading.comparing.links import EXTRA, IGNORED, NOT_UNDERSTOOD, SAME, UnitMatch
from trainer.grading.expectation import Expectation
from trainer.grading.meaning.additions import Additions
from trainer.grading.meaning.background import Background, background_of, terms_of_text
from trainer.grading.meaning.senses import Senses, senses_of
from trainer.grading.meaning.sentence import terms_of
from trainer.grading.reading.lexicon import Lexicon
from trainer.grading.reading.units import Unit
from trainer.italian import grammar

_CONFIRMS = "conferma"
_SIGNED = "firmato"
_LONGEST_ASIDE = 12
"""The most words that may stand before and after the text."""
_LONGEST_SIGNATURE = 4
"""`conferma capo della sicurezza Ciresa`."""
_PRONOUNS = grammar.PERSONAL_PRONOUNS | grammar.OBJECT_PRONOUNS
_AUXILIARIES = ("essere", "avere")


def compare(
    expectation: Expectation, wanted: Sequence[Unit], given: Sequence[Unit], lexicon: Lexicon
) -> list[UnitMatch]:
    """Link each word to its equal, in order, and name the differences."""
    links = in_order.compare(wanted, given, lexicon)
    if any(link.fault for link in links):
        links = _with_free_ends(expectation, wanted, given, lexicon) or links
        _excuse_function(links, lexicon)
    mark_small_changes(links, lexicon)
    return links


def mark_small_changes(links: Sequence[UnitMatch], lexicon: Lexicon) -> None:
    """A pronoun or a question mark changes what the right words say: `mi deve sorpassare`."""
    same = [link for link in links if link.case == SAME]
    asks = any(_is_asked(unit) for link in links for unit in link.expected)
    for link in same:
        wanted, said = link.expected[0], link.said[0]
        if _pronouns(wanted) != _pronouns(said) and _is_finite_verb(said, senses_of(lexicon)):
            link.case = "wrong_meaning.pronoun"
        elif _is_asked(link.said[-1]) and not asks:
            link.case = "wrong_meaning.question"


def _is_asked(unit: Unit) -> bool:
    return "?" in unit.tokens[-1].after


def _pronouns(unit: Unit) -> set[str]:
    return {small.key for small in unit.lead if small.kind == "minor" and small.key in _PRONOUNS}


def _is_finite_verb(unit: Unit, senses: Senses) -> bool:
    forms = [found.verb for found in senses.at([unit], 0)] if unit.kind != "name" else []
    verbs = [form for form in forms if form and form.infinitive not in _AUXILIARIES]
    personal = not _pronouns(unit).isdisjoint(grammar.PERSONAL_PRONOUNS)
    # `la` before a word that can be a noun is an article.
    is_sure = personal or (len(verbs) == len(forms) and _is_directed_at_another(unit, senses))
    return is_sure and any(form.person for form in verbs)


def _is_directed_at_another(unit: Unit, senses: Senses) -> bool:
    concepts = {found.entry.sense.concept for found in senses.at([unit], 0)}
    return any(concept == "must" or senses.has("two_sided", concept) for concept in concepts)


def _with_free_ends(
    expectation: Expectation, wanted: Sequence[Unit], given: Sequence[Unit], lexicon: Lexicon
) -> list[UnitMatch] | None:
    """The links, if the signature has another form, or the text has only call names around it."""
    wanted, given, signature = _signatures_apart(wanted, given)
    start = _start_of_text(wanted, given) if expectation.situation.speaker else None
    if start is not None:
        end, background = start + len(wanted), background_of(expectation)
        is_correction = expectation.situation.act == "correction"
        before = _aside_links(given[:start], wanted, background, explains=is_correction)
        after = _aside_links(given[end:], wanted, background, explains=False)
        if not any(link.fault for link in (*before, *after)):
            return before + in_order.compare(wanted, given[start:end], lexicon) + after + signature
    return in_order.compare(wanted, given, lexicon) + signature if signature else None


def _start_of_text(wanted: Sequence[Unit], given: Sequence[Unit]) -> int | None:
    """Where the whole text stands in the answer, unbroken, with few words around it."""
    spare, keys = len(given) - len(wanted), [unit.key for unit in wanted]
    starts = range(spare + 1) if spare <= _LONGEST_ASIDE else ()
    found = (at for at in starts if [unit.key for unit in given[at : at + len(keys)]] == keys)
    return next(found, None)


def _signatures_apart(
    wanted: Sequence[Unit], given: Sequence[Unit]
) -> tuple[Sequence[Unit], Sequence[Unit], list[UnitMatch]]:
    """Function and name confirm a readback in either order, with or without `conferma`."""
    tail = [unit.key for unit in wanted[-_LONGEST_SIGNATURE:]]
    if _CONFIRMS not in tail or wanted[-1].kind != "name":
        return wanted, given, []
    signature = wanted[tail.index(_CONFIRMS) - len(tail) :]
    keys = sorted(unit.key for unit in signature)
    for size in (len(signature), len(signature) - 1):
        said = {unit.key: unit for unit in given[-size:]} if 0 < size <= len(given) else {}
        if len(said) == size and sorted({*said, _CONFIRMS}) == keys:
            links = list(_signature_links(signature, said))
            return wanted[: -len(signature)], given[:-size], links
    return wanted, given, []


def _signature_links(signature: Sequence[Unit], said: dict[str, Unit]) -> Iterator[UnitMatch]:
    for unit in signature:
        twin = (said[unit.key],) if unit.key in said else ()
        yield UnitMatch((unit,), twin, SAME if twin else IGNORED)


def _aside_links(
    units: Sequence[Unit], wanted: Sequence[Unit], background: Background, explains: bool
) -> list[UnitMatch]:
    """Words around the text may name the parties; with `explains`, also say what was wrong."""
    senses = background.senses
    terms = terms_of(units, senses, background.interest)
    additions = Additions(terms_of(wanted, senses), terms, background)
    texts = senses.meanings.may_add.get("aside", ())
    allowed = {term.concept for text in texts for term in terms_of_text(text, senses)}
    cases = set()
    for term in (term for term in terms if not term.owner):
        is_address = additions.names_party(term) or (term.concept in allowed and not term.negated)
        cases.add(IGNORED if is_address else additions.case(term) if explains else EXTRA)
    if not (cases or explains):
        cases.add(EXTRA)
    case = NOT_UNDERSTOOD if NOT_UNDERSTOOD in cases else IGNORED
    if cases - {IGNORED, NOT_UNDERSTOOD}:
        case = EXTRA
    return [UnitMatch((), (unit,), case) for unit in units]


def _excuse_function(links: Sequence[UnitMatch], lexicon: Lexicon) -> None:
    """After the sender's signature, a driver may sign as `macchinista` or `agente di condotta`."""
    senses, signed = senses_of(lexicon), False
    for link in links:
        signed |= any(unit.key == _SIGNED for unit in link.expected)
        if signed and link.fault and len(link.expected) == len(link.said) == 1:
            one, other = (
                {found.entry.sense for found in senses.at(side, 0)}
                for side in (link.expected, link.said)
            )
            if ("function", "macchinista") in one & other:
                link.case = IGNORED

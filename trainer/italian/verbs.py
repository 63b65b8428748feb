"""Italian verbs: every form of an infinitive, and what a form says of its tense and person."""

import functools
import re
from collections.abc import Iterator
from typing import Literal, NamedTuple

from trainer.italian.spelling import is_word
from trainer.italian.tokens import fold

Tense = Literal[
    "infinitive", "present", "subjunctive", "future", "conditional", "imperfect", "participle",
    "gerund",
]  # fmt: skip


class VerbForm(NamedTuple):
    """One form of a verb. An imperative is spelt as the present or the subjunctive is."""

    text: str
    infinitive: str
    tense: Tense
    person: int = 0
    """1, 2 or 3, singular or plural. 0 where the form has none."""


_PERSONS = (1, 2, 3, 1, 2, 3)
_PRESENT = {
    "are": "o i a iamo ate ano",
    "ere": "o i e iamo ete ono",
    "ire": "o i e iamo ite ono",
}
_PRESENT_WITH_ISC = "isco isci isce iamo ite iscono"
_FUTURE = "ò ai à emo ete anno"
_CONDITIONAL = "ei esti ebbe emmo este ebbero"
_IMPERFECT = "vo vi va vamo vate vano"
_PARTICIPLE_STEM = {"are": "at", "ere": "ut", "ire": "it"}
_WITHOUT_ISC = ("partire", "sentire", "seguire", "prire", "servire", "vertire", "vestire", "frire")

#: By the end of the infinitive, so that `mantenere` follows `tenere`: the present, and the stem of
#: the future.
_IRREGULAR_ENDINGS = {
    "tenere": ("tengo tieni tiene teniamo tenete tengono", "terr"),
    "venire": ("vengo vieni viene veniamo venite vengono", "verr"),
    "manere": ("mango mani mane maniamo manete mangono", "marr"),
    "porre": ("pongo poni pone poniamo ponete pongono", "porr"),
    "durre": ("duco duci duce duciamo ducete ducono", "durr"),
    "gliere": ("lgo gli glie gliamo gliete lgono", "glier"),
    "uscire": ("esco esci esce usciamo uscite escono", "uscir"),
    "salire": ("salgo sali sale saliamo salite salgono", "salir"),
    "spegnere": ("spengo spegni spegne spegniamo spegnete spengono", "spegner"),
    "vedere": ("vedo vedi vede vediamo vedete vedono", "vedr"),
    "cadere": ("cado cadi cade cadiamo cadete cadono", "cadr"),
}
_IRREGULAR_VERBS = {
    "essere": ("sono sei è siamo siete sono", "sar"),
    "avere": ("ho hai ha abbiamo avete hanno", "avr"),
    "stare": ("sto stai sta stiamo state stanno", "star"),
    "dare": ("do dai dà diamo date danno", "dar"),
    "fare": ("faccio fai fa facciamo fate fanno", "far"),
    "dire": ("dico dici dice diciamo dite dicono", "dir"),
    "andare": ("vado vai va andiamo andate vanno", "andr"),
    "dovere": ("devo devi deve dobbiamo dovete devono", "dovr"),
    "potere": ("posso puoi può possiamo potete possono", "potr"),
    "volere": ("voglio vuoi vuole vogliamo volete vogliono", "vorr"),
    "valere": ("valgo vali vale valiamo valete valgono", "varr"),
    "sapere": ("so sai sa sappiamo sapete sanno", "sapr"),
}
_SUBJUNCTIVE_STEMS = {"essere": "si", "avere": "abbi", "stare": "sti", "dare": "di"}
#: What the imperfect and the gerund are built on, where the infinitive is a shortened one.
_FULL_INFINITIVES = {"fare": "facere", "dire": "dicere"}
_FULL_ENDINGS = {"porre": "ponere", "durre": "ducere"}
_IMPERFECT_OF_ESSERE = "ero eri era eravamo eravate erano"
#: Participles without their last vowel, by the end of the infinitive. The first that fits counts.
_PARTICIPLES = {
    "essere": "stat", "chiedere": "chiest", "udere": "us", "mettere": "mess",
    "spondere": "spost", "endere": "es", "rompere": "rott", "ngere": "nt", "vedere": "vist",
    "perdere": "pers perdut", "muovere": "moss", "correre": "cors", "primere": "press",
    "succedere": "success", "retrocedere": "retrocess", "vadere": "vas",
    "concedere": "concess", "volgere": "volt", "solvere": "solt",
    "spegnere": "spent", "scrivere": "scritt", "ggere": "tt", "prire": "pert", "gliere": "lt",
    "porre": "post", "durre": "dott", "manere": "mast", "venire": "venut", "cidere": "cis",
    "videre": "vis", "accorgere": "accort", "scorgere": "scort", "istere": "istit",
}  # fmt: skip
_WHOLE_PARTICIPLES = {"fare": "fatt", "dire": "dett"}

_INFINITIVE = re.compile(r"\w+([aei]re|[ou]rre)")
_ATTACHED_PRONOUN = re.compile(r"(.{3,}?)((?:[mtcvs]e|glie)?(?:l[oaie]|ne)|[mtcvs]i|gli)")
_INFINITIVE_ENDINGS = ("are", "iare", "ere", "ire", *_IRREGULAR_ENDINGS)
_SHORTEST_STEM = 3
_LONGEST_ENDING = 8


def is_infinitive(word: str) -> bool:
    """Whether a word is shaped like an infinitive without a pronoun."""
    return bool(_INFINITIVE.fullmatch(word))


@functools.lru_cache(maxsize=2048)
def conjugate(infinitive: str) -> tuple[VerbForm, ...]:
    """The simple forms of a verb, with their accents. The remote past is never said on a radio."""
    full = _full_infinitive(infinitive)
    present, future_stem = _present_and_future_stem(infinitive)
    imperfect = [full[:-2] + ending for ending in _IMPERFECT.split()]
    tenses: dict[Tense, list[str]] = {
        "present": present,
        "future": [future_stem + ending for ending in _FUTURE.split()],
        "conditional": [future_stem + ending for ending in _CONDITIONAL.split()],
        "imperfect": _IMPERFECT_OF_ESSERE.split() if infinitive == "essere" else imperfect,
    }
    forms = [
        VerbForm(text, infinitive, tense, person)
        for tense, texts in tenses.items()
        for text, person in zip(texts, _PERSONS, strict=True)
    ]
    gerund = full[:-3] + ("ando" if full.endswith("are") else "endo")
    impersonal: dict[Tense, list[str]] = {
        "infinitive": [infinitive, shortened(infinitive)],
        "subjunctive": _subjunctive(infinitive, present),
        "participle": [stem + vowel for stem in _participle_stems(infinitive) for vowel in "oaie"],
        "gerund": [gerund],
    }
    for tense, texts in impersonal.items():
        forms += (VerbForm(text, infinitive, tense) for text in texts)
    return tuple(forms)


def shortened(infinitive: str) -> str:
    """An infinitive as it stands before a pronoun: `fermar`, `dispor`."""
    return infinitive[:-2] if infinitive.endswith("rre") else infinitive[:-1]


def without_pronoun(word: str) -> str | None:
    """A folded verb without the pronoun on its end: `fermar` for `fermarmi`."""
    found = _ATTACHED_PRONOUN.fullmatch(word)
    return found[1] if found else None


@functools.lru_cache(maxsize=4096)
def analyse(word: str) -> tuple[VerbForm, ...]:
    """What a folded word can be, as a form of a verb of the word list."""
    spellings = {word, without_pronoun(word) or word}
    return tuple(
        form
        for spelling in sorted(spellings)
        for infinitive in _possible_infinitives(spelling)
        for form in conjugate(infinitive)
        if fold(form.text) == spelling
    )


def _possible_infinitives(word: str) -> Iterator[str]:
    for cut in range(max(_SHORTEST_STEM, len(word) - _LONGEST_ENDING), len(word)):
        stem = word[:cut].removesuffix("h")
        yield from filter(is_word, (stem + ending for ending in _INFINITIVE_ENDINGS))


def _full_infinitive(infinitive: str) -> str:
    for short, full in _FULL_ENDINGS.items():
        if infinitive.endswith(short):
            return infinitive.removesuffix(short) + full
    return _FULL_INFINITIVES.get(infinitive, infinitive)


def _present_and_future_stem(infinitive: str) -> tuple[list[str], str]:
    if infinitive in _IRREGULAR_VERBS:
        present, future_stem = _IRREGULAR_VERBS[infinitive]
        return present.split(), future_stem
    for ending, (present, future_stem) in _IRREGULAR_ENDINGS.items():
        if infinitive.endswith(ending):
            prefix = infinitive.removesuffix(ending)
            return [prefix + form for form in present.split()], prefix + future_stem
    family = infinitive[-3:]
    takes_isc = family == "ire" and not infinitive.endswith(_WITHOUT_ISC)
    endings = _PRESENT_WITH_ISC if takes_isc else _PRESENT.get(family, _PRESENT["ere"])
    future_stem = _joined(infinitive, "ir" if family == "ire" else "er")
    return [_joined(infinitive, ending) for ending in endings.split()], future_stem


def _joined(infinitive: str, ending: str) -> str:
    """The stem with an ending, spelt so that it keeps its sound: `bloccherò`, `viaggi`."""
    stem = infinitive[:-3]
    if not infinitive.endswith("are") or ending[0] not in "ei":
        return stem + ending
    if stem.endswith(("c", "g")):
        return stem + "h" + ending
    if stem.endswith(("ci", "gi")) or (stem.endswith("i") and ending[0] == "i"):
        return stem[:-1] + ending
    return stem + ending


def _subjunctive(infinitive: str, present: list[str]) -> list[str]:
    """The third persons, in which a polite order is given: `fermi`, `rimangano`."""
    if infinitive in _SUBJUNCTIVE_STEMS:
        singular = _SUBJUNCTIVE_STEMS[infinitive] + "a"
    elif infinitive.endswith("are") and infinitive not in _IRREGULAR_VERBS:
        singular = present[1]
    else:
        singular = present[0][:-1] + "a"
    return [singular, singular + "no"]


def _participle_stems(infinitive: str) -> list[str]:
    if infinitive in _WHOLE_PARTICIPLES:
        return [_WHOLE_PARTICIPLES[infinitive]]
    for ending, stems in _PARTICIPLES.items():
        if infinitive.endswith(ending):
            return [infinitive.removesuffix(ending) + stem for stem in stems.split()]
    return [infinitive[:-3] + _PARTICIPLE_STEM.get(infinitive[-3:], "ut")]

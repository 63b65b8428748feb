"""Nothing that a built-in call shows is left unexplained."""

import re

import pytest

from trainer.course import Course
from trainer.dialogue import Script
from trainer.rulebook.library import Library

LIBRARY = Library()
COURSE = Course(LIBRARY)
GLOSSARY = COURSE.glossary


def test_every_cited_article_has_a_meaning_and_no_other():
    cited = [rule for book in LIBRARY.vocabulary.books.values() for rule in book.rules.values()]
    cited += [article for lesson in COURSE.lessons() for article in lesson.articles]
    for scenario in LIBRARY.scenarios():
        cited += [*scenario.rules, *(step.rule for step in scenario.steps.values() if step.rule)]
    assert {part for rule in cited for part in rule.split("; ")} == set(GLOSSARY.articles)


def test_every_role_and_abbreviation_has_a_meaning():
    used = {"quietanza", "protocollo"}
    for scenario in LIBRARY.scenarios():
        texts = [scenario.title.en, scenario.briefing.en, scenario.briefing.it]
        used |= {*scenario.roles, *re.findall(r"\b[A-Z][a-z]?[A-Z][A-Z-]*\b", " ".join(texts))}
    roman_numerals = {"II", "III", "IV"}
    assert used - roman_numerals <= set(GLOSSARY.terms)


def test_every_clause_of_every_call_has_a_gloss():
    missing = set()
    for scenario in (each for each in LIBRARY.scenarios() if not each.drill):
        glosser = GLOSSARY.glosser(scenario.rulebook, "en")
        for script in (Script(scenario, seed, {}) for seed in range(8)):
            lines = [script.spoken(script.text(step.say)) for step in scenario.steps.values()]
            clauses = {clause for line in lines for clause in re.split(r"[,?]|: ", line)}
            missing |= {clause for clause in clauses if glosser.clause(clause) is None}
    assert missing == set()
    for phrases in GLOSSARY.phrases.values():
        assert all(phrase.meanings.keys() == {"en", "de"} for phrase in phrases)


@pytest.mark.parametrize(
    ("rulebook", "lang", "line", "gloss"),
    [
        (
            "pct",
            "en",
            "Macchinista treno 9-4-3-0 da Comando Lugano, rispondere",
            "Driver of train 9430 from signal box Lugano, over",
        ),
        ("pct", "de", "Capito, il 1-1 agosto 2-0-2-0", "Verstanden, am 11 August 2020"),
        (
            "rct",
            "en",
            "Non superate la velocità di 3-0 km/h da Lasa a Tel, passo",
            "Do not exceed 30 km/h from Lasa to Tel, over",
        ),
        ("pct", "en", "Capito, binario 3 non è occupato", "Understood, binario 3 non è occupato"),
        ("pct", "en", "Mai partire, rispondere", "Mai partire, over"),
        ("pct", "en", "9-4-3-0", ""),
        ("pct", "it", "Capito, rispondere", ""),
    ],
)
def test_a_clause_is_glossed_whole_or_not_at_all(rulebook, lang, line, gloss):
    assert GLOSSARY.glosser(rulebook, lang).gloss(line) == gloss

"""Seeded properties: no wrong digit passes, and no text breaks the grader."""

import random
import re

import pytest

from trainer.grading import (
    Expectation,
    Item,
    grade_heard,
    grade_typed,
    listening_for,
    radio_form,
    spoken_form,
)

DIGITS = "zero uno due tre quattro cinque sei sette otto nove".split()
LETTERS = {"A": "alfa", "C": "charlie", "D": "delta", "M": "mike"}
CLAUSES = [
    "treno #", "il # agosto #", "segnale @# a Bodio", "dal binario # al binario #", "ora ##:##",
    "non superare # km/h", "da km #.# a km #.#", "# carri", "canale @#", "# R", "binari # e #",
    "treno # precede treno #", "#", "@#",
]  # fmt: skip


def message(rng):
    """Few different digits, so that numbers repeat and overlap."""
    digits = rng.sample("0123456789", rng.choice([2, 3, 10]))
    fill = {
        "##": lambda: "".join(rng.choices(digits, k=2)),
        "#": lambda: "".join(rng.choices(digits, k=rng.randint(1, 4))),
        "@": lambda: rng.choice(list(LETTERS)),
    }
    text = ", ".join(["Capito", *rng.sample(CLAUSES, rng.randint(1, 3)), "rispondere"])
    return re.sub("##|#|@", lambda found: fill[found[0]](), text)


def in_words(text):
    text = re.sub(r"\b[ACDM](?=\d)", lambda found: LETTERS[found[0]], text)
    text = text.replace(" R,", " romeo").replace(".", " virgola ").replace("km/h", "km orari")
    return re.sub(r"\d|[,:]", lambda f: f" {DIGITS[int(f[0])]} " if f[0].isdigit() else " ", text)


def slips(text, rng):
    """Each digit changed, dropped, doubled, given a neighbour, and swapped with the next."""
    for at in (found.start() for found in re.finditer(r"\d", text)):
        before, digit, after = text[:at], text[at], text[at + 1 :]
        other = rng.choice([d for d in "0123456789" if d != digit])
        for new in (other, "", digit * 2, digit + other, other + digit):
            yield before + new + after
        if after[0].isdigit() and after[0] != digit:
            yield before + after[0] + digit + after[1:]


@pytest.mark.parametrize("procedure", ["protocollo", "quietanza"])
def test_no_changed_dropped_added_or_swapped_digit_passes(procedure, heard):
    rng = random.Random(procedure)
    for _ in range(25):
        text = message(rng)
        expectation = Expectation(text, procedure=procedure)
        assert grade_typed(expectation, radio_form(text)).verdict == "pass", text
        assert grade_heard(expectation, heard(in_words(text))).verdict == "pass", text
        for slip in slips(text, rng):
            typed = re.sub(r"(?<=\d)(?=\d)", "-", slip)
            typed = re.sub(r"\b[ACDM](?=\d)", lambda found: LETTERS[found[0]] + " ", typed)
            assert grade_typed(expectation, typed.replace(" R,", " Romeo,")).verdict == "fail", slip
            assert grade_heard(expectation, heard(in_words(slip))).verdict == "fail", slip


PIECES = """errore errore ripeto non no né capito giusto rispondere passo a da dal al e è di d' l'
il un uno due otto venti cento mila milioni primo II I V portale virgola punti più 0 4 18 007
N. n° alfa x-ray ci come Como i lunga km km/h ora binario treno scambio carri fra fino solo prima
S. De C c4 AB
maggio Bodio San Malles Venosta AdC ti MA agente inserita dis fermare libero occupato ehm va bene
sì , , . : - + / ' « ? {say} %s ² ½ ٣ ß İ ǅ ﬃ 中 🚂 \u200b \u0301 \x00 \ud800""".split()


NOT_UNDERSTOOD = [("unclear", "quietanza"), ("unclear", "informare")]


def jumble(rng):
    pieces = rng.choices(PIECES, k=rng.randint(1, 12))
    return "".join(piece + rng.choice(["", " ", " ", " ", " "]) for piece in pieces)


def test_any_text_gets_a_verdict(heard):
    rng = random.Random(0)
    for _ in range(250):
        text, said = "treno " * rng.randint(0, 1) + jumble(rng), jumble(rng)
        radio, spoken = radio_form(text), spoken_form(text)
        if not re.search("[a-z]", text):
            continue
        procedure = rng.choice(["protocollo", "quietanza", "informare"])
        items = (Item((jumble(rng) + " x",)),) * rng.randint(0, 1)
        expectation = Expectation(text, rng.choice(["pct", "rct"]), procedure, items=items)
        assert listening_for(expectation).sentences[0], text
        for answer in (said, f"{radio} {said}", f"{said} errore {spoken}"):
            verdict = grade_typed(expectation, answer).verdict
            assert verdict in ("pass", "fail") or (verdict, procedure) in NOT_UNDERSTOOD
            assert grade_heard(expectation, heard(answer, said)).verdict != "error"

"""Readbacks for the test set: what is written, what is said, and faults between the two.

The spoken forms are made here, apart from the product's, so that one mistake cannot hide in both.
"""

import random
import re
from collections.abc import Callable
from dataclasses import dataclass

DIGITS = "zero uno due tre quattro cinque sei sette otto nove".split()
_ALPHABET = """alpha bravo charlie delta echo foxtrot golf hotel india juliet kilo lima mike
november oscar papa quebec romeo sierra tango uniform victor whisky x-ray yankee zulu""".split()
_UNSPELT = {
    "B": "Bologna", "C": "ci", "D": "Domodossola", "F": "effe", "G": "Genova", "L": "elle",
    "M": "Milano", "N": "enne", "P": "pi", "R": "Roma", "S": "esse", "T": "ti", "V": "Venezia",
}  # fmt: skip
_PLACES = """Airolo Giubiasco Mendrisio Chiasso Locarno Cadenazzo Rivera Balerna Bodio Faido
Biasca Lasa Laces Stava Oris Sluderno Coldrano Castelbello Tenero Gordola Claro""".split()
_NAMES = "Rossi Bianchi Ferrari Galli Conti Moretti Bernasconi Fontana Magni Pedrini Rezzonico"
_MONTHS = "gennaio marzo aprile maggio giugno luglio agosto settembre ottobre dicembre".split()
_OPPOSITES = {
    "inserita": "disinserita", "avanti": "indietro", "libero": "occupato",
    "fermare": "transitare", "uscita": "entrata",
}  # fmt: skip

#: {n} is a train, {d} a short number, {s} a signal or track, {p} a place, {w} a person.
_SHORT = [
    "Capito, treno {n} deve fermare a {p} per discesa personale, rispondere",
    "Comando {p} da macchinista treno {n} a {p}, capito, rispondere",
    "Capito, a {p} la linea di contatto del binario {d} è inserita, rispondere",
    "Capito, la condotta elettrica del treno {n} è disinserita, rispondere",
    "Loc {n}, avanti fino al binario {s}",
    "Capito, dal binario {s} al binario {s}, spinta non scortata, rispondere",
    "Capito, segnale d'uscita {s} a {p}, firmato capomovimento {w}, rispondere",
    "Capito, commutare sul canale {s}, rispondere",
    "Binario {s} è libero",
    "{s}, {s}, {s}",
    "Ricevuto, treno {n}, non superate la velocità di {d} km/h da {p} a {p}, passo",
    "Treno {n} giunto a {p} in binario {d}, passo",
    "A seguito verifiche treno {n} non è deragliato, passo",
]
_LONG = (
    "Capito, treno {n}, il {t} {m} 2026, capomovimento {p}, treno a {p}, superamento del segnale "
    "d'uscita su posizione di fermata {s} a {p}, firmato capomovimento {w}, ora {h}, "
    "conferma macchinista {w}, rispondere"
)


@dataclass(frozen=True)
class Message:
    """A text as a rulebook prints it, and the words of someone reading it back."""

    written: str
    spoken: str
    fault: str = ""
    """The finding that the spoken words deserve, if any."""
    style: str = "plain"


def message(number: int) -> Message:
    """The same message for the same number. About one in five is said in a wrong form."""
    rng = random.Random(number)
    long = number % 20 == 7
    written = _filled(_LONG if long else _SHORT[number % len(_SHORT)], rng)
    spoken, style = say(written), "long order" if long else "plain"
    train = re.search(r"\b[1-9]\d{2,4}\b", written)
    signal = re.search(f"\\b[{''.join(_UNSPELT)}]\\d", written)
    if number % 10 == 1 and train:
        whole = train[0] if rng.random() < 0.5 else f"{train[0][:2]} {train[0][2:]}"
        return Message(written, spoken.replace(say(train[0]), whole), "number_not_digit_by_digit")
    if number % 4 == 2 and signal:
        wrong = f"{_UNSPELT[signal[0][0]]} {say(signal[0][1])}"
        return Message(written, spoken.replace(say(signal[0]), wrong, 1), "letter_not_spelled")
    if number % 10 == 3 and train:
        slip = say(_other_digit(train[0], rng))
        spoken = spoken.replace(say(train[0]), f"{slip}, errore, {say(train[0])}", 1)
        style = "self-correction"
    elif number % 5 == 4:
        spoken, style = spoken.replace(", ", ", ehm, ", 1), "hesitation"
    return Message(written, spoken, style=style)


def say(written: str) -> str:
    """Digit by digit and in the alphabet."""
    text = written.replace("km/h", "chilometri orari").replace(":", ", ")
    text = re.sub(r"\b([A-Z])(?=\d)", lambda found: _ALPHABET[ord(found[1]) - 65] + " ", text)
    return re.sub(r"\d+", lambda found: " ".join(DIGITS[int(d)] for d in found[0]), text)


def misfit(written: str, rng: random.Random) -> tuple[str, str, str]:
    """Another order, of which `written` is a wrong readback; the finding; the kind of slip."""
    options = []
    if numbers := list(re.finditer(r"\d{2,}(?![\d:])", written)):
        found = rng.choice(numbers)
        digits, at = found[0], rng.randrange(len(found[0]))
        changes = {
            "digit changed": _other_digit(digits, rng),
            "digit added": digits[:at] + digits[at + 1 :],
            "digit lost": digits[:at]
            + rng.choice([digits[at], str(rng.randrange(10))])
            + digits[at:],
            "digits swapped": digits[:-2] + digits[-1] + digits[-2],
        }
        options += [(_put(found, new), "wrong_value", kind) for kind, new in changes.items()]
    for kind, pattern, others in (
        ("letter", r"\b[A-Z](?=\d)", [word[0].upper() for word in _ALPHABET]),
        ("place", "|".join(_PLACES), _PLACES),
        ("name", _NAMES.replace(" ", "|"), _NAMES.split()),
    ):
        if matches := list(re.finditer(pattern, written)):
            found = rng.choice(matches)
            other = rng.choice([other for other in others if other != found[0]])
            options += [(_put(found, other), "wrong_value", kind)] * 2
    for word, opposite in [*_OPPOSITES.items(), *((b, a) for a, b in _OPPOSITES.items())]:
        if polar := re.search(rf"\b{word}\b", written):
            options += [(_put(polar, opposite), "wrong_meaning", "opposite")] * 2
    if "non " in written:
        options += [(written.replace("non ", ""), "wrong_meaning", "non added")] * 4
    elif verb := re.search(r"\b(?=(deve|è|giunto) )", written):
        options += [(_put(verb, "non "), "wrong_meaning", "non lost")] * 3
    if written.startswith(("Loc", "Binario")):
        options.append((written + ", rispondere", "missing_close", "close lost"))
    return rng.choice([option for option in options if option[0] != written])


def _put(found: re.Match[str], text: str) -> str:
    return found.string[: found.start()] + text + found.string[found.end() :]


def _other_digit(digits: str, rng: random.Random) -> str:
    at = rng.randrange(len(digits))
    return digits[:at] + rng.choice([d for d in "0123456789" if d != digits[at]]) + digits[at + 1 :]


def _filled(template: str, rng: random.Random) -> str:
    places, people = rng.sample(_PLACES, 3), rng.sample(_NAMES.split(), 2)

    def train() -> str:
        digits = str(rng.randint(1, 9))
        for _ in range(rng.randint(2, 4)):
            digits += digits[-1] if rng.random() < 0.3 else str(rng.randrange(10))
        return digits

    fields: dict[str, Callable[[], str]] = {
        "n": train,
        "d": lambda: str(
            rng.choice([10, 20, 30, 40, 60, 80] if "km" in template else range(1, 15))
        ),
        "s": lambda: rng.choice(_ALPHABET)[0].upper() + str(rng.randint(1, rng.choice([9, 99]))),
        "p": places.pop,
        "w": people.pop,
        "t": lambda: str(rng.randint(10, 28)),
        "m": lambda: rng.choice(_MONTHS),
        "h": lambda: f"{rng.randint(10, 23)}:{rng.randrange(60):02}",
    }
    return re.sub(r"\{(.)\}", lambda found: fields[found[1]](), template)

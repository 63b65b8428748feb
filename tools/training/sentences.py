"""Texts for the training speech.

They are shuffled words and unrelated prose, never whole calls, so that the phoneme head cannot
learn which word should come next and hear it where it was not said.
"""

import functools
import random
import re
from pathlib import Path

from tools.testset import near_misses
from trainer.audio.voice.phrasing import respellings
from trainer.speech import rivals

DIGITS = "zero uno due tre quattro cinque sei sette otto nove".split()
_PAIRED_WORDS = 4
_SHORT = """il la lo le gli un una di del della dal dalla da a al alla in nel con per su sul tra fra
e è non non non si che ha ho se ma più no sì ehm""".split()
_RAILWAY = """capito rispondere terminato giusto sbagliato ripeto ripetere sillabo aspettare
richiamo errore ricevuto passo corretto chiudo attendere treno binario segnale macchinista
capomovimento capomanovra comando ordine pronto firmato conferma ora fermata fermare transitare
velocità chilometri orari superate superamento posizione uscita entrata inserita disinserita
avanti indietro libero occupato aperto chiuso pari dispari linea contatto stazione loc giunto
partito agente condotta soppressa retrocedere avanzare accostare disposto scambio marcia corsa
vista vagone mezzo virgola metri deve eccezionalmente salita discesa personale spinta scortata
gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre novembre dicembre
bi ci di effe gi acca cappa elle emme enne pi cu erre esse ti vu ics zeta
Ancona Bologna Como Domodossola Empoli Firenze Genova Livorno Milano Napoli Roma Torino
Lugano Bodio Faido Biasca Melide Taverne Lavorgo Osogna Merano Lasa Laces Malles Naturno
Silandro Lagundo Marlengo Spondigna""".split()


def sentence(rng: random.Random) -> str:
    """A few seconds of Italian."""
    if rng.random() < 0.25:
        return rng.choice(_prose())
    return ", ".join(_phrase(rng) for _ in range(rng.choice([1, 2, 2, 3])))


def minimal_pairs(rng: random.Random) -> str:
    """Words beside their rivals, so that the head must listen to every syllable.

    No word of the test set's pairs is among them.
    """
    words: list[str] = []
    while len(words) < _PAIRED_WORDS:
        word = rng.choice(_RAILWAY if rng.random() < 0.4 else _dictionary()).lower()
        kind = rng.choice(["prefix", "ending", "neighbour"])
        others = [rival.word for rival in rivals.of_word(word) if rival.kind == kind]
        pair = [word, rng.choice(others)] if others else []
        if not near_misses.contrasted_words().intersection(pair):
            words += pair
    rng.shuffle(words)
    between = [*_SHORT, *DIGITS, "dal", "al", "dalla", "alla", ",", ",", ","]
    return " ".join(f"{word} {rng.choice(between)}" for word in words).replace(" ,", ",").strip(",")


def _phrase(rng: random.Random) -> str:
    words = []
    for _ in range(rng.randint(1, 3)):
        kind = rng.random()
        if kind < 0.24:
            words += _digits(rng)
        elif kind < 0.40:
            forms = rng.choice(list(respellings().values()))
            words += [rng.choice(forms), *_digits(rng)[: rng.randint(0, 2)]]
        elif kind < 0.46:
            words.append(str(rng.randint(10, rng.choice([20, 99, 99, 999, 9999]))))
        else:
            words += rng.sample(_SHORT, rng.choice([0, 1, 1]))
            words.append(rng.choice(_RAILWAY if kind < 0.80 else _dictionary()))
    return " ".join(words)


def _digits(rng: random.Random) -> list[str]:
    digits = [rng.choice(DIGITS)]
    for _ in range(rng.randint(0, 4)):
        digits.append(digits[-1] if rng.random() < 0.25 else rng.choice(DIGITS))
    return digits


@functools.cache
def _dictionary() -> list[str]:
    words = Path("/usr/share/dict/italian").read_text(encoding="utf-8").split()
    return [word for word in words if word.isalpha() and 3 < len(word) < 11]


@functools.cache
def _prose() -> list[str]:
    files = sorted(Path("/usr/share/games/fortunes/it").glob("*.u8"))
    text = " ".join(" ".join(path.read_text(encoding="utf-8").split()) for path in files)
    text = re.sub(r"\be' ", "è ", text)
    found = re.findall(r"(?<=[.%] )[A-Z][a-zàèéìòù, ]{30,80}(?=\.)", text)
    return [line for line in found if not re.search("[jkwxy]", line)]

"""Why a recording could not be followed, in the words that an instructor reads."""

from collections.abc import Iterable, Sequence

from trainer.core.text import Text
from trainer.grading import Finding

_MOST_QUOTED = 3
_LONGEST_QUOTE = 60

NO_SPEECH = Text(
    "No speech was found in this recording.", "In questa registrazione non si sente parlare."
)
OTHER_CALL = Text(
    "This is not a call of the scenario that was named. Check the scenario and the file.",
    "Questa non è una conversazione dello scenario indicato. Controlla lo scenario e il file.",
)
NO_MESSAGE = Text(
    "The message that is read back was not found.", "Il messaggio ripetuto non è stato trovato."
)
OWN_VALUE = Text(
    "The sound does not settle a name or a number.",
    "L'audio non permette di stabilire un nome o un numero.",
)


def hint(note: Text) -> Finding:
    """A note as the reason for an `unclear`."""
    return Finding("unclear", "hint", "", "", "", note)


def whose(at: float) -> Text:
    """Words that are right from one party and wrong from the other."""
    return Text(
        f"With both voices on one channel, it cannot be told who speaks at {_clock(at)}.",
        f"Con le due voci su un solo canale non si può stabilire chi parla a {_clock(at)}.",
    )


def stray(at: float) -> Text:
    """Speech that is no move of the dialogue."""
    return Text(
        f"The speech at {_clock(at)} belongs to no step of this scenario.",
        f"Ciò che viene detto a {_clock(at)} non appartiene ad alcun passo di questo scenario.",
    )


def lacking(lines: Sequence[tuple[str, str]], before: float | None) -> Text:
    """Transmissions that were not found, each as its party and its words."""
    more = " …" * (len(lines) > _MOST_QUOTED)
    en, it = (
        ", ".join(f"{party} {a}{_short(text)}{b}" for party, text in lines[:_MOST_QUOTED]) + more
        for a, b in ("“”", "«»")
    )
    if before is None:
        return Text(f"The call stops before: {en}.", f"La conversazione si ferma prima di: {it}.")
    return Text(
        f"Not found before {_clock(before)}: {en}.", f"Prima di {_clock(before)} manca: {it}."
    )


def departs(party: str, at: float, findings: Iterable[Finding]) -> Text:
    """A transmission whose words are not the scenario's."""
    sides = [(_short(f.heard) or "–", _short(f.expected) or "–") for f in findings][:_MOST_QUOTED]
    en = "; ".join(f"“{heard}” for “{expected}”" for heard, expected in sides)
    it = "; ".join(f"«{heard}» invece di «{expected}»" for heard, expected in sides)
    return Text(
        f"At {_clock(at)} {party} departs from the scenario: {en}.",
        f"A {_clock(at)} {party} si scosta dallo scenario: {it}.",
    )


def unsure(party: str, at: float, words: Iterable[str]) -> Text:
    """Doubt about what a sender said."""
    quoted = list(dict.fromkeys(map(_short, words)))[:_MOST_QUOTED]
    en, it = (", ".join(f"{a}{text}{b}" for text in quoted) for a, b in ("“”", "«»"))
    return Text(
        f"The sound does not settle what {party} said at {_clock(at)}: {en}.",
        f"L'audio non permette di stabilire che cosa ha detto {party} a {_clock(at)}: {it}.",
    )


def corrected(party: str, at: float) -> Text:
    """The sender objected to a readback in which no fault was found."""
    return Text(
        f"At {_clock(at)} {party} corrects a readback in which no fault could be established.",
        f"A {_clock(at)} {party} corregge una ripetizione in cui non si è accertato alcun errore.",
    )


def summary(notes: Iterable[Text]) -> Text | None:
    """The first few notes as one."""
    first = list(dict.fromkeys(notes))[:_MOST_QUOTED]
    return Text(" ".join(n.en for n in first), " ".join(n.it for n in first)) if first else None


def _clock(seconds: float) -> str:
    return f"{int(seconds) // 60}:{int(seconds) % 60:02}"


def _short(text: str) -> str:
    if len(text) <= _LONGEST_QUOTE:
        return text
    return text[:_LONGEST_QUOTE].rpartition(" ")[0].rstrip(",") + " …"

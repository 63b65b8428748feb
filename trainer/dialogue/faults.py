"""The findings that only a dialogue shows. All are critical."""

from trainer.core.text import Text
from trainer.grading import Finding

_EUROPEAN = "Reg. (UE) 2019/773 app. C1"
#: Code: the Swiss rule, what happened, and what to do.
_FAULTS = {
    "no_answer": (
        "PCT R 300.3 §8.3.1",
        Text("It was your turn, and you said nothing.", "Toccava a te, e non hai detto nulla."),
        Text("Say “{model}”.", "Di' «{model}»."),
    ),
    "missing_identification": (
        "PCT R 300.3 §8.2.5",
        Text("The identification lacks “{expected}”.", "Nell'identificazione manca «{expected}»."),
        Text("Say “{model}”.", "Di' «{model}»."),
    ),
    "answered_other_call": (
        "PCT R 300.3 §8.2.4",
        Text(
            "You answered a call that was for another train.",
            "Hai risposto a una chiamata destinata a un altro treno.",
        ),
        Text(
            "Listen to the whole number, and stay silent unless it is yours.",
            "Ascolta il numero per intero, e resta in silenzio se non è il tuo.",
        ),
    ),
    "wrong_readback_confirmed": (
        "PCT R 300.3 §8.3.2",
        Text(
            "You confirmed a wrong readback: it had “{heard}” for “{expected}”.",
            "Hai confermato una ripetizione sbagliata: diceva «{heard}» invece di «{expected}».",
        ),
        Text(
            "Check every value, and correct it: “{model}”.",
            "Verifica ogni dato e correggi: «{model}».",
        ),
    ),
    "needless_reply": (
        "PCT R 300.3 §9.4.4",
        Text(
            "You said “{heard}” where the channel must stay free.",
            "Hai detto «{heard}» quando il canale deve restare libero.",
        ),
        Text("Stay silent here.", "Qui resta in silenzio."),
    ),
    "reply_to_stop": (
        "PCT R 300.3 §9.4.4",
        Text("You said “{heard}” instead of stopping.", "Hai detto «{heard}» invece di fermare."),
        Text(
            "Stop at once, without a readback. When typing, enter an empty line.",
            "Ferma subito, senza ripetere. Alla tastiera basta una riga vuota.",
        ),
    ),
    "late_stop": (
        "PCT R 300.3 §9.4.4",
        Text("You did not stop within {expected}.", "Non hai fermato entro {expected}."),
        Text(
            "Stop at once when told to, or when link monitoring falls silent.",
            "Ferma subito all'ordine, e quando tace la sorveglianza del collegamento.",
        ),
    ),
    "moved_without_signal": (
        "PCT R 300.3 §9.4.5",
        Text("You set off too early.", "Hai messo in moto il veicolo troppo presto."),
        Text(
            "Move only once your readback is confirmed; when propelling, once link monitoring "
            "is on.",
            "Parti solo a ripetizione confermata; in spinta, solo quando senti la sorveglianza "
            "del collegamento.",
        ),
    ),
}


def rule_of(code: str, rulebook: str) -> str:
    """The article that a finding of this code cites."""
    return _FAULTS[code][0] if rulebook == "pct" else _EUROPEAN


def fault(
    code: str, rulebook: str, rule: str | None, model: str, expected: str = "", heard: str = ""
) -> Finding:
    """A finding, under the step's own rule if it names one."""
    _, message, advice = _FAULTS[code]
    blanks = {"model": model, "expected": expected, "heard": heard}
    message, advice = (
        Text(text.en.format_map(blanks), text.it.format_map(blanks)) for text in (message, advice)
    )
    rule = rule or rule_of(code, rulebook)
    return Finding(code, "critical", rule, expected, heard, message, advice)

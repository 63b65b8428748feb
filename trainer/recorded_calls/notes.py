"""Why a recording could not be followed, in the words that an instructor reads."""

from collections.abc import Iterable, Sequence

from trainer.core.text import Text, msg
from trainer.grading import Finding

_MOST_QUOTED = 3
_LONGEST_QUOTE_CHARACTERS = 60

NO_SPEECH = msg("No speech was found in this recording.")
OTHER_CALL = msg(
    "This is not a call of the scenario that was named. Check the scenario and the file."
)
NO_MESSAGE = msg("The message that is read back was not found.")
OWN_VALUE = msg("The sound does not settle a name or a number.")


def hint(note: Text) -> Finding:
    """A note as the reason for an `unclear`."""
    return Finding("unclear", "hint", "", "", "", note)


def whose(at: float) -> Text:
    """Words that are right from one party and wrong from the other."""
    return msg(
        "With both voices on one channel, it cannot be told who speaks at {time}.", time=_clock(at)
    )


def stray(at: float) -> Text:
    """Speech that is no move of the dialogue."""
    return msg("The speech at {time} belongs to no step of this scenario.", time=_clock(at))


def lacking(lines: Sequence[tuple[str, str]], before: float | None) -> Text:
    """Transmissions that were not found, each as its party and its words."""
    named = [Text.join(" ", (party, _quoted(text))) for party, text in lines[:_MOST_QUOTED]]
    listed = Text.join(", ", named)
    if len(lines) > _MOST_QUOTED:
        listed = Text.join(" ", (listed, "…"))
    if before is None:
        return msg("The call stops before: {lines}.", lines=listed)
    return msg("Not found before {time}: {lines}.", time=_clock(before), lines=listed)


def departs(party: str, at: float, findings: Iterable[Finding]) -> Text:
    """A transmission whose words are not the scenario's."""
    differences = [_difference(finding) for finding in findings]
    return msg(
        "At {time} {party} departs from the scenario: {differences}.",
        time=_clock(at),
        party=party,
        differences=Text.join("; ", differences[:_MOST_QUOTED]),
    )


def unsure(party: str, at: float, words: Iterable[str]) -> Text:
    """Doubt about what a sender said."""
    first = list(dict.fromkeys(words))[:_MOST_QUOTED]
    return msg(
        "The sound does not settle what {party} said at {time}: {words}.",
        party=party,
        time=_clock(at),
        words=Text.join(", ", map(_quoted, first)),
    )


def corrected(party: str, at: float) -> Text:
    """The sender objected to a readback in which no fault was found."""
    return msg(
        "At {time} {party} corrects a readback in which no fault could be established.",
        time=_clock(at),
        party=party,
    )


def summary(notes: Iterable[Text]) -> Text | None:
    """The first few notes as one."""
    first = list(dict.fromkeys(notes))[:_MOST_QUOTED]
    return Text.join(" ", first) if first else None


def _difference(finding: Finding) -> Text:
    heard, expected = (_short(words) or "–" for words in (finding.heard, finding.expected))
    if heard.casefold() == expected.casefold():
        return msg("“{words}” in another place", words=heard)
    return msg("“{heard}” for “{expected}”", heard=heard, expected=expected)


def _quoted(words: str) -> Text:
    return msg("“{words}”", words=_short(words))


def _clock(seconds: float) -> str:
    return f"{int(seconds) // 60}:{int(seconds) % 60:02}"


def _short(text: str) -> str:
    if len(text) <= _LONGEST_QUOTE_CHARACTERS:
        return text
    return text[:_LONGEST_QUOTE_CHARACTERS].rpartition(" ")[0].rstrip(",") + " …"

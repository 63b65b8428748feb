import pytest

from trainer.grading.heard import Heard, Word


def _words(text):
    """Half a second for each word. `?dis` is unknown sounds, and `tre~` is doubtful."""
    return tuple(
        Word(word.strip("?~"), n / 2, n / 2 + 0.4, known=word[0] != "?", doubtful=word[-1] == "~")
        for n, word in enumerate(text.split())
    )


@pytest.fixture(scope="session")
def heard():
    """Makes a Heard from the likeliest reading and its rivals."""

    def make(text, *rivals, problems=()):
        return Heard(_words(text), tuple(map(_words, rivals)), problems)

    return make

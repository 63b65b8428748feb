"""Weak points come back on later days, from real slips only."""

from dataclasses import replace
from datetime import timedelta

from trainer.course import attempts_of
from trainer.course.review import due_reviews
from trainer.dialogue import Call
from trainer.practice import Practice, suggest
from trainer.rulebook.library import Library
from trainer.store import Store
from trainer.store.model import now

LIBRARY = Library()
ORDER = LIBRARY.get("pct-order-1")


def hold(call, right="", wrong="", times=0):
    practice = Practice(call, Store(), "Anna")
    practice.start()
    while turn := call.turn:
        slips = times and right in turn.model
        times -= slips
        practice.type(turn.model.replace(right, wrong) if slips else turn.model)


def due(day, held_on):
    """The reviews on a day, if the calls so far were held on these days."""
    attempts = zip(attempts_of(Store(), "Anna"), held_on, strict=True)
    moved = [replace(each, started=each.started + timedelta(on)) for each, on in attempts]
    found = due_reviews(LIBRARY, Store(), "Anna", moved, now().date() + timedelta(day))
    return {review.key: review for review in found}


def hold_review(review, level="practice"):
    hold(Call(review.scenario, review.seed, review.role, level))


def test_a_digit_comes_back_on_later_days_until_it_has_been_shown():
    hold(Call(ORDER, values=ORDER.example), "Charlie 4-2", "Charlie 4-3", times=2)
    assert due(0, [0]) == {}
    digit = due(1, [0])["2"]
    assert (digit.slips, digit.scenario.drill) == (2, True)
    assert "2" in "".join(Call(digit.scenario, digit.seed).values.values())

    hold_review(digit, "guided")
    assert "2" in due(1, [0, 1])
    hold_review(digit)
    assert "2" not in due(3, [0, 1, 1])
    hold_review(due(4, [0, 1, 1])["2"])
    assert "2" not in due(30, [0, 1, 1, 4])


def test_a_rule_comes_back_in_the_call_that_broke_it_and_never_as_a_drill():
    hold(Call(ORDER, values=ORDER.example), "firmato capomovimento Magni, ora 1-8:0-4, ", "", 2)
    (review,) = due(1, [0]).values()
    assert (review.key, review.slips, review.scenario) == ("PCT R 300.3 §4.2.1", 2, ORDER)
    assert not suggest(LIBRARY, Store(), "Anna").scenario.drill


def test_words_off_the_script_blame_no_letter_or_digit():
    call = Call(LIBRARY.get("pct-open-call"))
    practice = Practice(call, Store(), "Anna")
    practice.start()
    for words in ("pronto, sono il macchinista", "non lo so", "domani andiamo al mercato"):
        practice.type(words)
    assert all(review.kind == "rule" and review.slips <= 3 for review in due(1, [0]).values())

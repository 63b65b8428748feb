"""The call that is suggested next."""

from trainer.dialogue import Call, exercises
from trainer.practice import Practice, suggest
from trainer.store import Store


def hold(scenario, mistakes=0):
    """The rulebook's example, with Kilo for Charlie so many times."""
    practice = Practice(Call(scenario, values=scenario.example), Store(), "Anna")
    practice.start()
    while turn := practice.call.turn:
        wrong = mistakes and "Charlie" in turn.model
        mistakes -= wrong
        practice.type(turn.model.replace("Charlie", "Kilo") if wrong else turn.model)


def test_a_beginner_starts_with_a_real_call_and_then_moves_on(course):
    first = suggest(course, Store(), "Anna", "rct").scenario
    assert (first.rulebook, first.drill) == ("rct", False)
    hold(first)
    second = suggest(course, Store(), "Anna").scenario
    assert (second.rulebook, second.id == first.id) == ("rct", False)
    assert suggest(course, Store(), "Bruno", "rct").scenario.id == first.id


def test_one_slip_brings_the_same_call_again(course):
    hold(course.get("pct-order-1"), mistakes=1)
    assert suggest(course, Store(), "Anna").scenario.id == "pct-order-1"


def test_a_letter_that_keeps_going_wrong_is_exercised_until_calls_pass_again(course):
    order = course.get("pct-order-1")
    hold(order, mistakes=2)
    found = suggest(course, Store(), "Anna")
    assert "the letter C, which went wrong 2 times" in found.reason.en
    assert "C" in exercises(found.scenario).letters
    hold(order)
    hold(order)
    assert suggest(course, Store(), "Anna").reason.en == "The next one in the course."

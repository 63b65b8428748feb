"""A seed names a call: instructors hand seeds out, so a call's values must stay as they are."""

import hashlib
import json
from pathlib import Path

import pytest

from trainer.rulebook.library import Library
from trainer.rulebook.values import draw

LIBRARY = Library()
SEEDS = range(1, 41)
RELEASED = {
    id: (digest, speakers)
    for id, digest, speakers in map(
        str.split, Path(__file__).with_name("released_draws.txt").read_text("utf-8").splitlines()
    )
}
"""For each call of the first release: a digest of its values, and who speaks in which order."""
NEW_OR_CORRECTED = {
    "pct-information": "spot",
    "pct-order-1-several": "which_track",
    "pct-order-5": "approach_speed",
    "rct-closure-interval": "date",
    "rct-overhead-damage": "from_km",
    "rct-pantographs-planned": "parity",
}


def drawn(id):
    scenario = LIBRARY.get(id)
    return [draw(scenario.values, scenario.line, f"{id}/{seed}") for seed in SEEDS]


def test_each_seed_draws_the_values_of_the_first_release():
    def digest(id):
        calls = drawn(id)
        for values in calls:
            values.pop(NEW_OR_CORRECTED.get(id), None)
        return hashlib.sha256(json.dumps(calls, sort_keys=True).encode()).hexdigest()[:8]

    assert [id for id, (released, _) in RELEASED.items() if digest(id) != released] == []


def test_turns_keep_the_order_of_the_first_release():
    def speakers(id):
        scenario = LIBRARY.get(id)
        return "".join("AB"[list(scenario.roles).index(step.by)] for step in scenario.main_path())

    assert [id for id, (_, order) in RELEASED.items() if not speakers(id).startswith(order)] == []


def test_the_approach_to_a_restriction_is_at_40_or_at_its_own_higher_speed():
    pairs = {(values["speed"], values["approach_speed"]) for values in drawn("pct-order-5")}
    assert pairs == {("20", "40"), ("30", "40"), ("40", "40"), ("50", "50"), ("60", "60")}


def test_overhead_damage_is_at_the_post_that_the_train_has_just_passed():
    for values in drawn("rct-overhead-damage"):
        direction = 1 if int(values["train"]) % 2 else -1
        assert 0 <= (float(values["km"]) - int(values["from_km"])) * direction < 1


def test_a_train_runs_on_the_track_of_its_own_parity():
    calls = drawn("rct-pantographs-planned")
    assert {(int(call["train"]) % 2, call["parity"]) for call in calls} == {
        (0, "pari"),
        (1, "dispari"),
    }


def test_the_bridge_over_the_ticino_is_north_of_the_ceneri():
    km_of = dict(LIBRARY.get("pct-information").line.stations)
    places = [call["here"] for call in drawn("pct-information") if "Ticino" in call["spot"]]
    assert places
    assert max(km_of[place] for place in places) <= km_of["Giubiasco"]


@pytest.mark.parametrize("id", ["rct-reversing", "rct-reversing-manned"])
def test_a_section_is_reported_clear_from_the_station(id):
    first, second = (step for step in LIBRARY.get(id).main_path() if step.identifies)
    assert "km" in first.say.fields
    assert set(second.say.fields) == {"train", "here"}

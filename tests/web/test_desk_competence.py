"""What the desk says that calls prove: the grid, the record, the filters and the tables."""

import csv
import io
import json
from dataclasses import replace

import numpy as np
import pytest

from tests.audio.test_containers import encoded
from tests.store.held import RATE, READBACK, begin, hold, say
from tests.store.test_first_formats import SAMPLES, copy_in
from tests.web.test_desk_requests import API, outcome
from tools.browser import demo_line
from trainer.cli.main import main
from trainer.store import Store, archive, queries, review
from trainer.store.comments import comments_for
from trainer.store.model import new_id, now
from trainer.store.struggling import struggling

ORDER = "pct-order-1"


def passed(store, trainee, level, typed_turns=0):
    """Order 1 without a fault, with its first turns typed."""
    recorder = begin(store, trainee, level=level)
    while recorder.call.turn:
        if form := recorder.call.form:
            recorder.call.fill_form({box.id: box.value for box in form.boxes})
        say(recorder, spoken=typed_turns <= 0)
        typed_turns -= 1
    return recorder.id


def copied(store, call, trainee, **changes):
    record = store.get(call)
    header = replace(record.header, id=new_id(), trainee=trainee, started=now(), **changes)
    store.merge(replace(record, header=header), store.snapshot(call))
    return header.id


@pytest.fixture
def held(services):
    """Each trainee is named after the way in which they held Order 1."""
    store = services.store
    calls = {
        "spoken": passed(store, "spoken", "exam"),
        "typed": passed(store, "typed", "practice", typed_turns=9),
        "mixed": passed(store, "mixed", "practice", typed_turns=1),
        "guided": passed(store, "guided", "guided"),
        "failed": hold(store, "failed"),
    }
    calls["recorded"] = copied(store, calls["spoken"], "recorded", level="", source="recording")
    return calls


def evidence(client, column, **query):
    grid = client.get(f"{API}/grid", params=query).json()
    at = [each["id"] for each in grid["columns"]].index(column)
    return {row["name"]: row["cells"][at]["evidence"] for row in grid["rows"]}


def test_only_a_pass_by_voice_without_the_script_counts_as_one(client, services, held):
    copied(services.store, held["failed"], "spoken")  # a later failure takes no pass away
    copied(services.store, held["spoken"], "signaller", role="CMOV")
    lesson = services.course.lesson_of(ORDER, "MAC").id
    expected = {
        "spoken": "spoken",
        "recorded": "recorded",
        "typed": "typed",
        "mixed": "typed",
        "guided": "guided",
        "failed": "tried",
        "signaller": "untried",
    }
    assert evidence(client, lesson) == evidence(client, ORDER, lesson=lesson) == expected
    review.set_verdict(services.store, held["spoken"], None, "fail", "Istruttore")
    assert evidence(client, lesson, trainee="SPOKEN") == {"spoken": "tried"}


def test_the_record_gives_the_call_behind_each_result(client, services, held):
    store = services.store
    copied(store, held["guided"], "spoken")
    other = copied(store, held["spoken"], "spoken", role="CMOV")
    review.add_comment(store, held["spoken"], None, "Istruttore", "Bene.")
    record = client.get(f"{API}/record", params={"trainee": "spoken"}).json()
    (entry, *_) = (entry for lesson in record["lessons"] for entry in lesson["entries"])
    assert (record["path"], record["calls"]) == ("pct/driver", 3)
    assert (entry["evidence"], entry["attempts"]) == ("spoken", 2)
    assert (entry["call"]["id"], entry["call"]["reviewers"]) == (held["spoken"], ["Istruttore"])
    assert [each["call"]["id"] for each in record["others"]] == [other]
    assert client.get(f"{API}/record", params={"trainee": "nobody"}).status_code == 404


def test_filters_and_the_table_carry_level_role_mode_and_reviewer(client, services, held):
    review.add_comment(services.store, held["mixed"], None, "Maestra", "=1+1\nPiù piano.")
    review.dispute(services.store, held["failed"], READBACK, "Ho detto due.")

    def table(**query):
        text = client.get(f"{API}/table", params=query).content.decode("utf-8-sig")
        return list(csv.DictReader(io.StringIO(text), delimiter=";"))

    assert [row["trainee"] for row in table(level="exam", mode="spoken")] == ["spoken"]
    assert [row["trainee"] for row in table(mode="typed")] == ["typed"]
    assert (len(table(role="mac")), table(role="CMOV")) == (len(held), [])
    (row,) = table(reviewer="maestra")
    shown = [row[column] for column in ("level", "role", "mode", "reviewer", "comment")]
    assert shown == ["practice", "MAC", "mixed", "Maestra", "'=1+1 Più piano."]
    choices = client.get(f"{API}/choices").json()
    assert (choices["roles"], choices["reviewers"]) == (["MAC"], ["Maestra"])


def test_a_trainee_with_an_account_and_no_call_is_in_the_grid(school):
    grid = school.instructor.get(f"{API}/grid").json()
    assert len(grid["rows"]) == 2
    assert {cell["evidence"] for row in grid["rows"] for cell in row["cells"]} == {"untried"}


def test_a_store_of_the_first_format_is_indexed_as_its_calls_would_be_today(tmp_path):
    migrated, imported = Store(tmp_path / "old"), Store(tmp_path / "new")
    copy_in(migrated)
    with (SAMPLES / "calls-1.zip").open("rb") as file:
        archive.import_calls(imported, file, "calls")
    old, new = ([each[1:] for each in queries.outcomes(s)] for s in (migrated, imported))
    assert old == new
    assert [(each.level, each.role, each.mode) for each in queries.outcomes(migrated)] == [
        ("practice", "MAC", "mixed"),
        ("practice", "MAC", "typed"),
        ("", "MAC", ""),
    ]
    assert queries.faults(migrated) == queries.faults(imported)
    assert len(queries.calls(migrated, queries.Filter(reviewer="Istruttore"))) == 1


def test_a_trainee_is_given_the_instructors_words_and_not_their_own(services):
    store = services.store
    call, others = hold(store, "A"), hold(store, "B")
    review.dispute(store, call, READBACK, "Ho detto due.")
    review.set_verdict(store, call, READBACK, "pass", "Maestra")
    review.add_comment(store, call, None, "Maestro", "Bene.")
    review.add_comment(store, others, None, "Maestro", "Male.")
    assert [(c.call, c.turn, c.by, c.text, c.verdict) for c in comments_for(store, "a")] == [
        (call, None, "Maestro", "Bene.", None),
        (call, READBACK, "Maestra", "", "pass"),
    ]


def test_giving_up_makes_nobody_look_better(services):
    store = services.store
    kinds = {"p": hold(store, "-", "right"), "f": hold(store, "-"), "u": begin(store, "-").id}
    for trainee, history in {"gives up": "pffuuuu", "middling": "ppppfpff", "good": "fppp"}.items():
        for kind in history:
            copied(store, kinds[kind], trainee)
    store.delete_trainee("-")
    assert list(struggling(store, queries.EVERYTHING, 10)) == ["gives up", "middling"]


@pytest.mark.parametrize(
    ("number", "digits"),
    [("9-4-3-1", {"0": 1}), ("9-3-4-0", {"3": 1, "4": 1}), ("2-7-5-6", {}), ("9-4", {}), ("", {})],
)
def test_a_digit_counts_only_when_its_number_was_nearly_said(services, number, digits):
    recorder = begin(services.store)
    model = recorder.call.turn.model
    say(recorder, model.replace("9-4-3-0", number) if number else "non lo so proprio", False)
    faults = queries.faults(services.store)
    assert faults["digit"] == digits
    assert set(faults["rule"].values()) <= {1}


def two_tracks():
    """A video with the driver's answer on its second track, and other words on the first."""
    lines = (demo_line("ready"), demo_line("answer"))
    return encoded("matroska", "pcm_s16le", *(np.pad(line, RATE) for line in lines))


def test_an_upload_offers_its_tracks_and_is_saved_once(client, services):
    video = two_tracks()

    def upload(**more):
        query = {"name": "aula.mkv", "scenario": ORDER, "trainee": "A"} | more
        return outcome(client.post(f"{API}/recordings", params=query, content=video))["result"]

    assert upload() == {"calls": [], "tracks": [1, 2]}
    assert queries.calls(services.store) == []
    (first,), (again,) = upload(track=2)["calls"], upload(track=2, name="copia.mkv")["calls"]
    assert (first["already_saved"], again["already_saved"]) == (False, True)
    (saved,) = queries.calls(services.store)
    assert "nove quattro tre zero" in services.store.get(saved.header.id).turns[0].text


def test_sessions_selects_and_shows_how_calls_were_held(held, capsys):
    main(["sessions", "--format", "json", "--level", "practice", "--mode", "mixed"])
    (row,) = json.loads(capsys.readouterr().out)["sessions"]
    assert (row["id"], row["role"], row["reviewers"]) == (held["mixed"], "MAC", [])
    main(["sessions", "--level", "exam"])
    assert "Exam, spoken" in capsys.readouterr().out

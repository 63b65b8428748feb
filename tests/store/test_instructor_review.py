"""The instructor's last word, regrading, and the figures that follow from them."""

import csv
import json
from dataclasses import replace
from datetime import UTC, date, datetime

import pytest

from tests.store.held import AGAIN, READBACK, begin, heard, hold, library, say
from trainer.audio.decoding.decode import read_audio
from trainer.core import paths
from trainer.core.text import Text
from trainer.dialogue import Call
from trainer.grading.heard import Heard
from trainer.rulebook.library import Library
from trainer.store import queries, review
from trainer.store.model import Ending, new_id
from trainer.store.queries import Filter
from trainer.store.recorder import Recorder
from trainer.store.regrade import regrade
from trainer.store.reviewed import call_verdict, reviewed_turns

BY = "Istruttore"


def verdicts(record, turn=READBACK):
    return reviewed_turns(record)[turn].verdict, call_verdict(record)


def test_an_overruled_finding_changes_the_verdicts_and_the_first_result_stays(store):
    call = hold(store)
    before = store.get(call)
    assert queries.faults(store) == {
        "code": {"wrong_value": 1},
        "rule": {"PCT R 300.3 §4.2.1": 1},
        "letter": {},
        "digit": {"2": 1},
    }
    review.set_finding(store, call, READBACK, 1, False, BY, "Ha detto due.")
    record = store.get(call)
    (mark,), (listed,) = record.marks, queries.calls(store)
    assert verdicts(record) == ("pass", "pass")
    assert (record.turns, record.ending) == (before.turns, before.ending)
    assert (mark.by, mark.comment) == (BY, "Ha detto due.")
    assert abs(datetime.now(UTC) - mark.at).total_seconds() < 600
    assert (listed.verdict, listed.automatic, listed.faults) == ("pass", "fail", 0)
    assert verdicts(review.set_finding(store, call, READBACK, 1, True, BY)) == ("fail", "fail")


def test_one_of_two_faults_overruled_is_still_a_fail(store):
    recorder = begin(store)
    say(recorder, recorder.call.turn.model.replace("9-4", "9-5").replace(", rispondere", ""))
    assert verdicts(review.set_finding(store, recorder.id, 2, 1, False, BY), 2)[0] == "fail"
    both = review.set_finding(store, recorder.id, 2, 2, False, BY)
    assert verdicts(both, 2) == ("pass", "unfinished")


def test_a_pass_can_be_failed_and_the_review_taken_back(store):
    call = hold(store, first="right")
    failed = review.set_verdict(store, call, READBACK, "fail", BY, fault="wrong_meaning")
    assert verdicts(failed) == ("fail", "fail")
    assert queries.faults(store)["code"] == {"wrong_meaning": 1}
    assert verdicts(review.set_verdict(store, call, READBACK, None, BY)) == ("pass", "pass")
    assert verdicts(review.set_verdict(store, call, READBACK, "unclear", BY))[1] == "unclear"
    assert verdicts(review.set_verdict(store, call, None, "pass", BY)) == ("unclear", "pass")


def test_excusing_a_turn_never_passes_a_call_that_was_not_followed_to_its_end(store, other):
    record = store.get(hold(store))
    for ending in (Ending(9, "fail", False), Ending(9, "fail", True, Text("lost", "persa"))):
        header = replace(record.header, id=new_id())
        other.merge(replace(record, header=header, ending=ending), {})
        excused = review.set_verdict(other, header.id, READBACK, "pass", BY)
        assert verdicts(excused) == ("pass", "unclear")


def test_the_queue_holds_disputed_then_unclear_turns_until_they_are_judged(store):
    disputed, unclear = hold(store), hold(store, first="unclear")
    hold(store)
    for _ in range(2):
        record = review.dispute(store, disputed, READBACK)
    assert (len(record.marks), call_verdict(record)) == (1, "fail")

    def waiting():
        return [(item.call.header.id, item.number, item.reason) for item in queries.queue(store)]

    assert waiting() == [(disputed, READBACK, "disputed"), (unclear, READBACK, "unclear")]
    review.add_comment(store, disputed, READBACK, BY, "Riascolto domani.")
    review.set_verdict(store, unclear, READBACK, "unclear", BY)
    assert waiting() == [(disputed, READBACK, "disputed")]
    review.set_verdict(store, disputed, READBACK, "fail", BY)
    assert waiting() == []


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ("--turn 1 --verdict pass", "graded turns are: 2, 4, 6, 8"),
        ("--turn 99 --comment x", "from 1 to 9"),
        ("--turn 6 --overrule 0", "no finding 0"),
        ("--overrule 1", "--turn with"),
        ("", "Give --verdict"),
        ("--comment " + "x" * 4001, "longer than 4000"),
    ],
    ids=lambda value: value[:20],
)
def test_a_review_that_makes_no_sense_is_refused(store, cli, options, cause):
    call = hold(store, spoken=False)
    ran = cli("review", call, *options.split())
    assert (ran.status, cause in ran.err, store.get(call).marks) == (2, True, ())


def test_filters(store, other):
    for name, first, day in (("A", "right", 1), ("A", "wrong", 2), ("B", "wrong", 3)):
        record = other.get(hold(other, name, first, spoken=False))
        started = datetime.fromisoformat(f"2026-03-0{day}T23:30+01:00")
        header = replace(record.header, started=started, scenario=f"call-{day}")
        store.merge(replace(record, header=header), {}, (), f"Corso {name}")

    def days(**where):
        return [call.header.started.day for call in queries.calls(store, Filter(**where))]

    assert days() == [3, 2, 1]
    assert days(trainee="a") == days(class_name="corso a") == [2, 1]
    assert days(verdict="fail") == days(fault="digit:2") == [3, 2]
    assert days(since=date(2026, 3, 2), until=date(2026, 3, 2)) == days(scenario="call-2") == [2]
    assert days(trainee="A' OR '1'='1") == days(scenario="%") == []
    assert [(day["day"], day["pass"], day["fail"]) for day in queries.by_day(store)] == [
        ("2026-03-01", 1, 0),
        ("2026-03-02", 0, 1),
        ("2026-03-03", 0, 1),
    ]
    assert queries.recent_verdicts(store, Filter(), 9) == {"A": ["pass", "fail"], "B": ["fail"]}


@pytest.mark.parametrize(
    ("right", "wrong", "letters", "digits"),
    [
        ("Charlie 4-2", "Delta 4-2", {"C": 1}, {}),
        ("Charlie 4-2", "Como 4-2", {"C": 1}, {}),
        ("9-4-3-0", "9-4-0", {}, {"3": 1}),
        ("Taverne", "Bodio", {}, {}),
    ],
)
def test_a_fault_counts_against_the_sign_that_went_wrong(store, right, wrong, letters, digits):
    recorder = begin(store)
    say(recorder, spoken=False)
    say(recorder, spoken=False)
    say(recorder, recorder.call.turn.model.replace(right, wrong), spoken=False)
    faults = queries.faults(store)
    assert (len(faults["code"]), faults["letter"], faults["digit"]) == (1, letters, digits)


class Engine:
    """Hears every readback of the order rightly, and each other turn as it was first heard."""

    name = "other"

    def __init__(self, record):
        self._lines = iter([turn.model for turn in record.turns if turn.side == "trainee"])

    def listen(self, listening):
        return self

    def feed(self, samples):
        assert len(samples)

    def finish(self):
        return heard(next(self._lines))


def test_regrading_shows_the_change_and_keeps_it_only_when_told(store):
    call = hold(store)
    first = store.get(call)
    assert regrade(store, call, library()).changes == ()
    regrading = regrade(store, call, library(), Engine(first))
    (change,) = regrading.changes
    assert (change.turn, change.before.verdict, change.after.verdict) == (READBACK, "fail", "pass")
    assert ([finding.heard for finding in change.gone], change.new) == (["C43"], [])
    assert (regrading.verdicts, store.get(call)) == (("fail", "pass"), first)
    kept = regrading.keep(store, BY)
    assert (verdicts(kept), kept.turns) == (("pass", "pass"), first.turns)
    assert regrade(store, call, library()).changes == ()


def test_a_regrading_never_beats_the_instructor(store):
    call = hold(store)
    review.set_verdict(store, call, READBACK, "fail", BY)
    regrading = regrade(store, call, library(), Engine(store.get(call)))
    assert regrading.changes[0].ruled
    assert verdicts(regrading.keep(store, BY)) == ("fail", "fail")


SCHOOL = """
rulebook: pct
scenarios:
  own:
    title: Binario
    briefing: Il solito binario è occupato.
    rules: [PCT R 300.3 §4.2.1]
    caller: CMOV
    called: MAC
    steps:
      - use: open-call
      - use: protocollo
        text: "%s sul binario 4"
"""


def test_a_call_replays_unchanged_and_is_regraded_after_the_phraseology_is_edited(store, cli, home):
    def edit(wording):
        (home / "phraseology").mkdir(parents=True, exist_ok=True)
        (home / "phraseology/own.yaml").write_text(SCHOOL % wording, encoding="utf-8")

    def regraded(*options):
        (call,) = json.loads(cli("regrade", "last", "--format", "json", *options).out)["calls"]
        return call["before"], call["after"]

    edit("entrata")
    call = Call(Library(home / "phraseology").get("own"))
    recorder = Recorder.begin(store, call, "Allievo 1")
    call.start()
    while "entrata" not in call.turn.model:
        say(recorder, spoken=False)
    say(recorder, call.turn.model.replace("entrata", "ricevimento"), spoken=False)
    while call.turn:
        say(recorder, spoken=False)
    replay = cli("replay", "last").out
    edit("ricevimento")  # not what this trainee was told, so no excuse
    assert (cli("replay", "last").out, regraded()) == (replay, ("fail", "fail"))
    edit("(entrata|ricevimento)")
    assert (cli("replay", "last").out, regraded("--keep")) == (replay, ("fail", "pass"))
    assert "PASS after review; at first FAIL" in cli("replay", "last").out


def test_the_labelled_table_is_what_the_instructor_said(store, cli, tmp_path):
    calls = [hold(store, "=Allievo"), hold(store), hold(store, first="unclear")]
    review.set_verdict(store, calls[0], READBACK, "pass", BY)
    review.set_finding(store, calls[1], READBACK, 1, True, BY)
    regrade(store, calls[1], library(), Engine(store.get(calls[1]))).keep(store, BY)
    review.set_verdict(store, calls[1], AGAIN, "fail", BY, fault="missing_close")
    review.set_verdict(store, calls[2], READBACK, "unclear", BY)
    review.set_verdict(store, hold(store, spoken=False), READBACK, "pass", BY)
    ran = cli("export", tmp_path / "cases.csv", "--labelled")
    with (tmp_path / "cases.csv").open(encoding="utf-8-sig", newline="") as file:
        rows = list(csv.DictReader(file))
    assert [(row["label"], row["fault"], row["voice"]) for row in rows] == [
        ("pass", "", "'=Allievo"),
        ("fail", "wrong_value", "Allievo 1"),
        ("fail", "missing_close", "Allievo 1"),
        ("not_pass", "", "Allievo 1"),
    ]
    assert (tmp_path / rows[0]["audio"]).read_bytes() == store.sound(calls[0], READBACK).data
    assert "plain readback: 1" in ran.err


def test_with_nothing_reviewed_there_is_no_table(store, cli, tmp_path):
    hold(store)
    ran = cli("export", tmp_path / "cases.csv", "--labelled")
    assert (ran.status, "has been reviewed" in ran.err) == (2, True)
    assert [path.name for path in tmp_path.iterdir()] == ["home"]


def test_a_mishearing_is_found_by_the_real_engine_and_by_bench(store, cli, tmp_path):
    recorder = begin(store)
    recorder.call.hear(heard(recorder.call.turn.model.replace("9-4-3-0", "9-4-3-1")))
    recorder.save(read_audio(paths.AUDIO_FIXTURES / "demo/answer.ogg"))
    ran = cli("regrade", "last", "--engine", "builtin")
    assert "Turn 2: FAIL -> PASS" in ran.out
    assert "quattro tre zero" in ran.out
    assert cli("review", "last", "--turn", 2, "--verdict", "pass").out.startswith("Turn 2: PASS")
    cli("export", tmp_path / "cases.csv", "--labelled")
    figures = json.loads(cli("bench", tmp_path / "cases.csv", "--format", "json").out)
    assert (figures["cases"], figures["misses"]) == (1, [])


def test_in_a_recording_only_readbacks_of_a_sure_message_are_regraded(store, other):
    record = other.get(call := hold(other))
    turns = list(record.turns)
    doubted = tuple(replace(word, doubtful=True) for word in turns[AGAIN - 1].heard.words)
    turns[AGAIN - 1] = replace(turns[AGAIN - 1], heard=Heard(doubted))
    header = replace(record.header, source="recording")
    store.merge(replace(record, header=header, turns=tuple(turns)), other.snapshot(call))
    assert [regrade(each, call, library()).graded for each in (other, store)] == [4, 1]

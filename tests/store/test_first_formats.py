"""The store and the export file of the first release must open in every later one.

The files in samples/ are never made again: a change that breaks them needs a migration.
"""

import shutil
from pathlib import Path

import numpy as np
import pytest

from tests.store.held import READBACK, library, say, tone
from trainer.core import catalogue
from trainer.rulebook.library import restore
from trainer.store import queries, review
from trainer.store.recorder import Recorder
from trainer.store.regrade import regrade
from trainer.store.reviewed import call_verdict

SAMPLES = Path(__file__).with_name("samples")


def copy_in(store):
    store.path.parent.mkdir()
    shutil.copyfile(SAMPLES / "records-1.sqlite", store.path)


@pytest.mark.parametrize("kind", ["store", "export"])
def test_the_first_format_gives_its_calls(store, cli, kind):
    copy_in(store) if kind == "store" else cli("import", SAMPLES / "calls-1.zip")
    calls = queries.calls(store)
    assert [(c.header.trainee, c.class_name, c.verdict, c.automatic) for c in calls] == [
        ("Allievo 2", "", "unclear", "unclear"),
        ("Allievo 2", "", "unfinished", "unfinished"),
        ("Allievo Né", "Corso A", "pass", "fail"),
    ]
    recording, unfinished, reviewed = (call.header.id for call in calls)
    record = store.get(reviewed)
    (finding,) = record.turn(READBACK).result.findings
    assert (finding.code, finding.expected, finding.heard) == ("wrong_value", "C42", "C43")
    assert [(mark.kind, mark.comment) for mark in record.marks] == [
        ("dispute", "Ho detto due."),
        ("finding", "Sento «due»."),
        ("regrade", ""),
        ("verdict", ""),
        ("comment", "Bene."),
    ]
    assert [box.right for box in record.turn(READBACK).form if box.cause] == ["C42"]
    assert np.allclose(store.sound(recording, 1).samples(), tone(0.3), atol=1e-4)
    assert len(store.sound(reviewed, 1).samples()) == len(tone(0.4))
    assert (queries.faults(store)["digit"], len(queries.queue(store))) == ({"0": 1}, 1)
    assert restore(store.snapshot(reviewed)).id == "pct-order-1"
    assert regrade(store, reviewed, library()).verdicts == ("pass", "pass")
    assert "could not be followed" in cli("replay", recording).out
    review.set_verdict(store, unfinished, 2, "pass", "Istruttore")
    assert queries.queue(store) == []


def test_an_unfinished_call_of_the_first_format_goes_on(store):
    copy_in(store)
    (call,) = queries.call_ids(store, queries.Filter(verdict="unfinished"))
    recorder = Recorder.resume(store, call)
    while recorder.call.turn:
        say(recorder, spoken=False)
    assert (call_verdict(store.get(call)), store.get(call).ending.completed) == ("fail", True)


@pytest.mark.parametrize("lang", catalogue.languages())
def test_findings_of_the_first_format_open_in_every_language(store, cli, lang):
    copy_in(store)
    call = queries.calls(store)[1].header.id
    findings = [f for turn in store.get(call).turns if turn.result for f in turn.result.findings]
    assert findings
    ran = cli("replay", call, "--lang", lang)
    for finding in findings:
        stored = finding.message.to_json()
        assert stored.keys() == {"en", "it"}
        # A sentence without values is still in the catalogues. Any other stays in English.
        shown = stored.get(lang) or catalogue.translate(lang, stored["en"])
        assert shown in " ".join(ran.out.split())

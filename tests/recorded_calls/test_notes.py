"""The words in which a recording's departures are told."""

from trainer.core.text import Text
from trainer.grading import Finding
from trainer.recorded_calls import notes


def test_a_misplaced_word_is_not_said_to_stand_for_itself():
    findings = [
        Finding("wrong_order", "critical", "", expected, heard, Text.verbatim(""))
        for expected, heard in (("Treno", "treno"), ("ordine 5", "ordine 1"))
    ]
    told = notes.departs("CMOV", 12, findings)("en")
    assert told.endswith("“treno” in another place; “ordine 1” for “ordine 5”.")

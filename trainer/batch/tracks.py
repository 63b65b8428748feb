"""The verdict on a clip that has speech on several sound tracks."""

from collections.abc import Mapping
from dataclasses import replace

from trainer.core.text import Text, msg
from trainer.grading import Finding, Result


def of_all_tracks(results: Mapping[int, Result]) -> Result:
    """The verdict that every track with words gives, or else `unclear`. A hint names the tracks."""
    spoken = {number: result for number, result in results.items() if result.heard} or results
    number, first = next(iter(spoken.items()))
    if len(spoken) == 1:
        return first
    tracks = ", ".join(map(str, spoken))
    if all(result.verdict == first.verdict for result in spoken.values()):
        note = msg(
            "Sound tracks {tracks} hold speech, and give the same verdict. This is track {number}; "
            "choose another with `grade --track NUMBER`.",
            tracks=tracks,
            number=number,
        )
        return replace(first, findings=(*first.findings, _hint(note)))
    note = msg(
        "Sound tracks {tracks} hold speech, and give different verdicts. Choose the trainee's "
        "with `grade --track NUMBER`.",
        tracks=tracks,
    )
    heard = " / ".join(f"{number}: {result.heard}" for number, result in spoken.items())
    return Result("unclear", None, heard, (_hint(note),))


def _hint(note: Text) -> Finding:
    return Finding("several_tracks", "hint", "", "", "", note)

"""`grade`: its inputs, exit status and reports."""

import base64
import csv
import io
import json
import os
import re
import shutil
import signal
import threading
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest
import soundfile
import soxr

from tests.audio.test_containers import encoded
from trainer.audio.decoding.decode import read_audio
from trainer.batch import grader
from trainer.batch.table import Case
from trainer.cli.terminal import progress
from trainer.core.paths import AUDIO_FIXTURES
from trainer.core.types import RATE
from trainer.grading import Expectation
from trainer.grading.heard import Heard

ORDER = "Capito, treno 9430, segnale C42 a Taverne, rispondere"
RIGHT = "Capito, treno 9-4-3-0, segnale Charlie 4-2 a Taverne, rispondere"
WRONG = RIGHT.replace("4-2", "4-3")
HOSTILE = '=HYPERLINK("x")<script>]]>&[bold]\x1b[2J'


def write_table(path, rows):
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows([("id", "rulebook", "expected", "audio", "said"), *rows])
    return path


@pytest.fixture(autouse=True)
def ctrl_c_interrupts():
    """A test run that was started as a background job has inherited an ignored SIGINT."""
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    yield
    signal.signal(signal.SIGINT, previous)


@pytest.fixture
def table(tmp_path):
    rows = [
        ("right", "pct", ORDER, "", RIGHT),
        (HOSTILE, "pct", ORDER, "", WRONG),
        ("book", "sbb", ORDER, "", RIGHT),
    ]
    return write_table(tmp_path / "classe è.csv", rows)


def results(ran):
    report = json.loads(ran.out)
    assert report["format_version"] == 1
    return report["results"]


def test_a_typed_line_passes_or_fails(cli):
    assert cli("grade", "--said", RIGHT, "--expected", ORDER).status == 0
    ran = cli("grade", "--said", WRONG, "--expected", ORDER, "--format", "json")
    (result,) = results(ran)
    (finding,) = result["findings"]
    assert (ran.status, ran.err, result["verdict"], result["score"]) == (1, "", "fail", 40)
    assert [finding[key] for key in ("code", "severity", "expected", "heard")] == [
        *("wrong_value", "critical", "C42", "C43")
    ]
    shown = " ".join(cli("grade", "--said", WRONG, "--expected", ORDER).out.split())
    assert all(finding[key] in shown for key in ("message", "advice", "rule", "severity"))
    assert f"Expected {RIGHT}" in shown  # as it must be said on the radio


def test_the_procedure_is_passed_on(cli):
    line = ("grade", "--expected", ORDER, "--said")
    said = "Capito, segnale Charlie 4-2 a Taverne, treno 9-4-3-0, rispondere"
    assert [cli(*line, said, "--procedure", p).status for p in ("protocollo", "quietanza")] == [
        1,
        0,
    ]


@pytest.mark.parametrize(
    ("argv", "message"),
    [
        ((), "Give a table"),
        (("--said", "uno"), "Give a table"),
        (("--expected", "1"), "Give a table"),
        (("a.wav", "--expected", "1", "--said", "uno"), "Give a table"),
        ((AUDIO_FIXTURES / "demo" / "right.ogg",), "grade AUDIO --expected"),
        (("gone.csv",), "gone.csv: no such file"),
        (("gone.wav", "--expected", "1"), "gone.wav: no such file"),
        (("--said", "uno", "--expected", " "), "no words"),
        (("--said", "uno", "--expected", "1", "--rulebook", "sbb"), "sbb"),
        (("--said", "uno", "--expected", "1", "--role", "MAC"), "Give --scenario"),
        ((AUDIO_FIXTURES / "demo",), "a folder of recordings"),
        ((Path(__file__).parent, "--expected", "1"), "no recording in this folder"),
        (("--said", "uno", "--expected", "1", "--engine", "siri"), "siri"),
    ],
)
def test_unusable_input(cli, argv, message):
    ran = cli("grade", *argv)
    assert (ran.status, ran.out) == (2, "")
    assert message in ran.err


def test_a_mistyped_default_rulebook_is_told_once(cli, table):
    ran = cli("grade", table, "--rulebook", "ptc")
    assert (ran.status, ran.out, ran.err.count("ptc")) == (2, "", 1)


def test_a_fault_of_ours_in_one_row_spares_the_others(cli, table, monkeypatch):
    grade_typed = grader.grade_typed
    monkeypatch.setattr(grader, "grade_typed", lambda e, said: grade_typed(e, {WRONG: said}[said]))
    broken, wrong, _ = results(cli("grade", table, "--format", "json"))
    assert (broken["verdict"], wrong["verdict"]) == ("error", "fail")
    assert "KeyError" in broken["error"]


def test_json_keeps_the_order_and_its_keys_in_either_language(cli, table):
    english, italian = (cli("grade", table, "--format", "json", "--lang", x) for x in ("en", "it"))
    assert english.status == 1
    for rows in (results(english), results(italian)):
        verdicts = [(row["id"], row["verdict"]) for row in rows]
        assert verdicts == [("right", "pass"), (HOSTILE, "fail"), ("book", "error")]
        assert "sbb" in rows[2]["error"]
    assert results(english)[2]["error"] != results(italian)[2]["error"]


def test_the_terminal_table(cli, table):
    shown = cli("grade", table).out
    assert re.search(r"^right +PASS +100$", shown, re.MULTILINE)
    assert re.search(r"\[bold\].* FAIL +40 +wrong_value$", shown, re.MULTILINE)
    assert shown.endswith("Cases: 3. Pass: 1, fail: 1, error: 1.\n")
    assert "\x1b" not in shown


def test_on_a_terminal_the_rows_pass_above_the_progress_bar(cli, table, monkeypatch):
    screen = io.StringIO()
    screen.isatty = lambda: True
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.setattr("sys.stdout", screen)
    monkeypatch.setattr("sys.stderr", screen)
    cli("grade", table)
    # What is left of each line once the bar has been rubbed out.
    lines = [line.rpartition("\x1b[2K")[2] for line in screen.getvalue().split("\n")]
    assert "0/3" in screen.getvalue()
    assert [line[:5] for line in lines if "PASS" in line or "ERROR" in line] == ["right", "book "]


def test_csv_for_excel(cli, table, tmp_path):
    path = tmp_path / "esiti.csv"
    assert cli("grade", table, "--output", path, "--delimiter", ";").out == ""
    text = path.read_text("utf-8")
    rows = list(csv.DictReader(io.StringIO(text[1:]), delimiter=";"))
    assert text[0] == "\ufeff"
    assert [(row["id"], row["verdict"], row["findings"]) for row in rows[:2]] == [
        ("right", "pass", ""),
        (f"'{HOSTILE}", "fail", "wrong_value"),
    ]


def test_junit(cli, table):
    suite = ElementTree.fromstring(cli("grade", table, "--format", "junit").out).find("testsuite")
    assert [suite.get(key) for key in ("tests", "failures", "errors")] == ["3", "1", "1"]
    right, wrong, book = suite.iter("testcase")
    assert [child.tag for child in right] == ["system-out"]
    assert wrong.find("failure").get("type") == "wrong_value"
    assert "sbb" in book.find("error").get("message")


def test_html_keeps_users_text_as_text(cli, table):
    page = cli("grade", table, "--format", "html").out
    assert re.findall('<article class="(.*?)"', page) == ["pass", "fail", "error"]
    assert page.count("<script>") == 1
    assert "&lt;script&gt;" in page


@pytest.mark.skipif(os.name == "nt", reason="Windows has no such permissions")
def test_a_report_with_voices_is_private(cli, table, tmp_path):
    cli("grade", table, "--output", tmp_path / "a.html")
    assert (tmp_path / "a.html").stat().st_mode & 0o777 == 0o600


def test_a_report_never_overwrites_its_input_or_guesses_its_format(cli, table, tmp_path):
    before = table.read_bytes()
    assert "would overwrite" in cli("grade", table, "--output", table).err
    assert table.read_bytes() == before
    assert "Give --format" in cli("grade", table, "--output", tmp_path / "a.pdf").err
    assert not (tmp_path / "a.pdf").exists()


ROWS_IN = {
    "json": lambda text: len(json.loads(text)["results"]),
    "csv": lambda text: len(list(csv.DictReader(io.StringIO(text)))),
    "junit": lambda text: len(ElementTree.fromstring(text).findall(".//testcase")),
    "html": lambda text: text.endswith("</html>\n") and text.count("</article>"),
    "table": lambda text: "Incomplete" in text and text.count(" PASS "),
}


@pytest.mark.parametrize("format", ROWS_IN)
def test_ctrl_c_leaves_a_valid_report_of_the_finished_rows(cli, tmp_path, monkeypatch, format):
    grade_typed = grader.grade_typed

    def interrupted(expectation, said):
        if said == "tre":
            signal.raise_signal(signal.SIGINT)
        return grade_typed(expectation, said)

    monkeypatch.setattr(grader, "grade_typed", interrupted)
    rows = [(n, "pct", n, "", said) for n, said in enumerate(["zero", "uno", "due", "tre", "x"])]
    ran = cli("grade", write_table(tmp_path / "a.csv", rows), "--format", format)
    assert (ran.status, ran.err, ROWS_IN[format](ran.out)) == (130, "Interrupted.\n", 3)


def test_ctrl_c_waits_for_the_row_that_is_being_written():
    written = []
    with pytest.raises(KeyboardInterrupt), progress.uninterrupted():
        signal.raise_signal(signal.SIGINT)
        written.append("row")
    assert written == ["row"]


def test_a_slow_clip_keeps_its_place_and_the_look_ahead_is_bounded(monkeypatch, recogniser):
    started, overtaken = [], threading.Event()

    def clip(_recogniser, expectation, audio, track):
        started.append(audio)
        assert audio != 0 or overtaken.wait(60)
        overtaken.set()
        return grader.grade_typed(expectation, "uno"), 1.0

    monkeypatch.setattr("trainer.speech.engines.load", lambda *_, **__: recogniser)
    monkeypatch.setattr(grader, "_cores", lambda: 2)
    monkeypatch.setattr(grader, "grade_clip", clip)
    outcomes = grader.Batch([Case(str(n), "1", audio=n) for n in range(1000)]).outcomes()
    assert [next(outcomes).case.id for _ in range(3)] == ["0", "1", "2"]
    outcomes.close()
    assert 3 <= len(started) < 30


@pytest.mark.parametrize(("seconds", "alone"), [(150, False), (151, True)])
def test_long_clips_are_heard_one_at_a_time(monkeypatch, seconds, alone):
    held = []

    def hear(*_):
        held.append(grader._ONE_LONG_CLIP.locked())
        return Heard(())

    monkeypatch.setattr(
        "trainer.audio.decoding.decode.read_audio", lambda _, track: np.zeros(seconds * RATE)
    )
    monkeypatch.setattr("trainer.speech.recogniser.hear", hear)
    grader.grade_clip(None, Expectation("1"), b"")
    assert held == [alone]


@pytest.fixture(scope="module")
def clips():
    """A right and a wrong bundled readback."""
    with (AUDIO_FIXTURES / "cases.csv").open(encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file))
    return [next(row for row in rows if row["fault"] == fault) for fault in ("", "wrong_value")]


@pytest.fixture
def recorded(tmp_path, clips):
    rows = []
    for name, clip in zip(("giusto è.WAV", "errato.mp3"), clips, strict=True):
        shutil.copy(AUDIO_FIXTURES / clip["audio"], tmp_path / name)
        rows.append((name, clip["rulebook"], clip["expected"], name, ""))
    (tmp_path / "cut.ogg").write_bytes((tmp_path / "giusto è.WAV").read_bytes()[:-500])
    rows.insert(1, ("cut", *rows[0][1:3], "cut.ogg", ""))
    return write_table(tmp_path / "audio.csv", rows)


def test_an_unreadable_clip_is_an_error_and_the_rest_are_graded(cli, recorded):
    right, cut, wrong = results(cli("grade", recorded, "--format", "json"))
    assert [row["verdict"] for row in (right, cut, wrong)] == ["pass", "error", "fail"]
    assert "cut.ogg: the file is cut off" in cut["error"]
    assert 0 <= wrong["findings"][0]["start"] < wrong["findings"][0]["end"]


def test_one_clip(cli, clips):
    line = ("--expected", clips[0]["expected"], "--rulebook", clips[0]["rulebook"])
    assert cli("grade", AUDIO_FIXTURES / clips[0]["audio"], *line).status == 0
    ran = cli("grade", __file__, *line, "--format", "json")
    assert (ran.status, results(ran)[0]["verdict"]) == (2, "error")
    assert "not an audio file" in ran.err


def test_a_folder_is_graded_against_one_text(cli, clips, tmp_path):
    right, wrong = (AUDIO_FIXTURES / clip["audio"] for clip in clips)
    for name, clip in {"10.OGG": wrong, "2.ogg": right, "._2.ogg": right, "a.txt": right}.items():
        shutil.copy(clip, tmp_path / name)
    rows = results(cli("grade", tmp_path, "--expected", clips[0]["expected"], "--format", "json"))
    assert [(row["id"], row["verdict"]) for row in rows] == [("2.ogg", "pass"), ("10.OGG", "fail")]


RECORDERS = {
    "quiet": lambda x: (x / 300, 44100, "PCM_16", "WAV"),
    "long silence": lambda x: (np.pad(x, 30 * RATE), 48000, "PCM_24", "FLAC"),
    "dead channel": lambda x: (np.stack([0 * x, x], axis=1), 44100, "MPEG_LAYER_III", "MP3"),
    "telephone": lambda x: (x, 8000, "ALAW", "WAV"),
}


@pytest.mark.parametrize("recorder", RECORDERS)
def test_the_recorder_does_not_change_the_verdict(recogniser, clips, recorder):
    for clip in clips:
        samples, rate, subtype, format = RECORDERS[recorder](
            read_audio(AUDIO_FIXTURES / clip["audio"])
        )
        file = io.BytesIO()
        soundfile.write(file, soxr.resample(samples, RATE, rate), rate, subtype, format=format)
        result, _ = grader.grade_clip(recogniser, Expectation(clip["expected"]), file.getvalue())
        assert result.verdict == clip["label"]


def test_html_carries_each_readable_recording(cli, recorded, tmp_path):
    page = cli("grade", recorded, "--format", "html").out
    first, _ = re.findall('src="data:audio/mpeg;base64,(.*?)"', page)
    embedded, original = read_audio(base64.b64decode(first)), read_audio(tmp_path / "giusto è.WAV")
    assert len(embedded) == pytest.approx(len(original), abs=RATE / 5)
    assert np.abs(embedded).max() > 0.5
    assert "<button data-start=" in page


def test_tracks_that_disagree_are_unclear_until_one_is_chosen(cli, tmp_path):
    clips = [read_audio(AUDIO_FIXTURES / "cases" / f"01-{kind}.ogg") for kind in ("pass", "fail")]
    (tmp_path / "video.mkv").write_bytes(encoded("matroska", "flac", *clips))
    (tmp_path / "note.txt").write_text("no sound")
    grade = ("grade", tmp_path, "--expected", "Capito, treno 5527 a Biasca, rispondere")
    runs = [cli(*grade, "--format=json", *track) for track in ((), ["--track=1"], ["--track=2"])]
    verdicts = [json.loads(ran.out)["results"][0]["verdict"] for ran in runs]
    assert verdicts == ["unclear", "pass", "fail"]
    assert "not graded: note.txt" in runs[0].err

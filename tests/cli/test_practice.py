"""`practice --typed` on a pipe."""

import io
import json
import subprocess
import sys
from pathlib import Path

import pytest

from trainer.dialogue import Call, YourTurn
from trainer.rulebook.library import Library
from trainer.store import Store, queries

ORDER = "practice", "pct-order-1", "--typed", "--seed", "7"


def models(scenario="pct-order-1", **how):
    call = Call(Library().get(scenario), seed=7, **how)
    call.start()
    while call.turn:
        call.type(call.turn.model)
    return [event.model for event in call.events if isinstance(event, YourTurn)]


def with_a_wrong_readback():
    answer, ready, readback = models()
    return [answer, ready, readback.replace("treno ", "treno 1-", 1), readback]


@pytest.fixture
def typed(cli, monkeypatch):
    def run(lines, *argv):
        data = lines if isinstance(lines, bytes) else "".join(f"{x}\n" for x in lines).encode()
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BufferedReader(io.BytesIO(data))))
        return cli(*argv)

    return run


def events(ran):
    return [json.loads(line) for line in ran.out.splitlines()]


def test_a_program_holds_a_call_line_by_line_and_no_model_is_loaded():
    script = (
        "import sys; from trainer.cli.main import main; status = main(sys.argv[1:]);"
        "heavy = {'onnxruntime', 'numpy', 'sounddevice', 'espeakng_loader'} & {*sys.modules};"
        "sys.exit(str(heavy) if heavy else status)"
    )
    with subprocess.Popen(
        [sys.executable, "-c", script, *ORDER, "--format", "jsonl"],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        encoding="utf-8",
        cwd=Path(__file__).parents[2],
    ) as call:
        seen = []
        for line in call.stdout:
            seen.append(event := json.loads(line))
            if event["event"] == "your_turn":
                print(event["model"], file=call.stdin, flush=True)
    turn = ["transmission", "your_turn", "graded"]
    assert [event["event"] for event in seen] == [*turn * 3, "transmission", "end"]
    assert (seen[0]["from"], seen[2]["verdict"], seen[2]["findings"]) == ("CMOV", "pass", [])
    assert (seen[-1]["verdict"], call.returncode) == ("pass", 0)
    assert Store().get(Store().find("last")).ending.verdict == "pass"


def test_the_same_seed_gives_the_same_lines(typed):
    first, second = (typed(models(), *ORDER, "--format", "jsonl").out for _ in "12")
    assert first == second


def test_a_corrected_fault_still_fails_the_call(typed):
    ran = typed(with_a_wrong_readback(), *ORDER, "--format", "jsonl", "--trainee", " Zoë  Rossi")
    verdicts = [event["verdict"] for event in events(ran) if "verdict" in event]
    assert (verdicts, ran.status) == (["pass", "pass", "fail", "pass", "fail"], 1)
    [saved] = queries.calls(Store())
    assert (saved.header.trainee, saved.verdict) == ("Zoë Rossi", "fail")


@pytest.mark.parametrize("answered", [0, 2])
def test_input_that_ends_early_ends_the_call_without_a_pass(typed, answered):
    ran = typed(models()[:answered], *ORDER, "--format", "jsonl")
    assert events(ran)[-1] == {"event": "end", "verdict": "unclear", "completed": False}
    assert ran.status == 1
    assert len(queries.calls(Store())) == 1


@pytest.mark.parametrize(
    ("encoding", "newline"),
    [("utf-8-sig", "\r\n"), ("utf-16", "\r\n"), ("cp1252", "\r\n"), ("utf-8", "\r")],
)
def test_answers_as_people_save_them(typed, encoding, newline):
    text = newline.join(models("rct-speed-restriction"))
    assert "à" in text
    argv = "practice", "rct-speed-restriction", "--typed", "--seed", "7", "--format", "jsonl"
    ran = typed(text.encode(encoding), *argv)
    assert events(ran)[-1]["verdict"] == "pass"
    assert "reconstruction" in ran.err


def test_a_line_beyond_the_limit_is_refused_whole_and_the_turn_is_offered_again(typed):
    ran = typed([models()[0] + " " * 30_000 + "no", *models()], *ORDER, "--format", "jsonl")
    assert [event["event"] for event in events(ran)][1:4] == ["your_turn", "your_turn", "graded"]
    assert ("10000 characters" in ran.err, ran.status) == (True, 0)


def test_the_other_role_is_told_what_to_send(typed):
    ran = typed(models(role="CMOV"), *ORDER, "--role", "cmov")
    assert ran.status == 0
    assert "To send" in ran.out
    assert "--seed 7 --typed --role CMOV" in ran.out


@pytest.mark.parametrize(("level", "shown"), [("guided", True), ("practice", False)])
def test_only_the_guided_level_shows_the_model_answer(typed, level, shown):
    assert ("Say: Comando" in typed([], *ORDER, "--level", level).out) is shown


def test_an_exam_keeps_its_verdicts_for_the_debrief(typed):
    lines = [*models(level="exam")[:-1], *with_a_wrong_readback()[-2:]]
    call, debrief = typed(lines, *ORDER, "--level", "exam").out.split("Debrief")
    assert "FAIL" not in call
    assert "PASS" not in call
    assert "Your transmission 3 (put right in transmission 4)" in debrief
    assert "Expected" in debrief
    assert "PCT R 300.3 §4.2.1" in debrief


def test_the_debrief_in_italian_and_the_notice_of_recording(typed):
    ran = typed(with_a_wrong_readback(), *ORDER, "--lang", "it", "--trainee", "Anna")
    assert "Trasmissioni corrette: 3 su 4." in ran.out
    assert "registrata su questo computer, a nome Anna" in ran.err
    assert f"replay {Store().find('last')[:8]}" in ran.out


def test_typed_text_cannot_steer_the_terminal(typed):
    ran = typed(["\x1b[2J[bold]ciao[/bold]"], *ORDER)
    assert "\x1b" not in ran.out
    assert "[bold]ciao[/bold]" in ran.out


def test_a_damaged_store_is_left_alone_and_the_call_is_held(typed, home):
    home.mkdir()
    Store().path.write_bytes(b"not a database" * 100)
    ran = typed(models(), *ORDER)
    assert (ran.status, ran.err.count("is not being saved")) == (0, 1)
    assert "replay" not in ran.out
    assert Store().path.read_bytes() == b"not a database" * 100


@pytest.mark.parametrize(
    ("argv", "remedy"),
    [
        (("practice", "pct-ordre-1", "--typed"), "Close to it: pct-order-1"),
        ((*ORDER, "--role", "DCO"), "CMOV, MAC"),
        ((*ORDER, "--trainee", " "), "give a name"),
        ((*ORDER, "--seed", "9" * 30), "too large"),
        ((*ORDER, "--pause", "0,1"), "from 0.3 to 10"),
        ((*ORDER, "--sound"), "needs a terminal"),
        (("practice", "pct-order-1", "--speed", "9"), "from 0.6 to 1.6"),
        (("practice", "pct-shunt-propel"), "add --typed"),
    ],
)
def test_unusable_options_give_the_remedy_and_save_nothing(typed, home, argv, remedy):
    ran = typed([], *argv)
    assert (ran.status, ran.out, home.exists()) == (2, "", False)
    assert remedy in ran.err


def test_without_portaudio_the_remedies_are_named(cli, monkeypatch):
    monkeypatch.setitem(sys.modules, "sounddevice", None)
    ran = cli("practice", "pct-order-1")
    assert ran.status == 2
    assert all(remedy in ran.err for remedy in ("Install it", "serve", "--typed"))

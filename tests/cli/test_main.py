"""The command line around the commands: language, help, streams and failures."""

import logging
import os
import subprocess
import sys
from pathlib import Path
from unittest.mock import Mock

import pytest

from trainer.cli import output
from trainer.cli.main import COMMANDS
from trainer.core.errors import TrainerError

WRONG = ("grade", "--expected", "velocità 40", "--said", "velocità 4-1")


def start(*argv, **options):
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    return subprocess.Popen(
        [sys.executable, *argv], cwd=Path(__file__).parents[2], **pipes, **options
    )


@pytest.mark.parametrize("name", COMMANDS)
def test_every_command_has_help_in_each_language(cli, name):
    english, italian = cli(name, "--help"), cli("help", name, "--lang", "it")
    assert english.status == italian.status == 0
    assert english.out.startswith(f"usage: gsmr-trainer {name}")
    assert "mostra questo aiuto" in italian.out
    german = cli(name, "--help", "--lang", "de").out
    assert german.startswith(f"Aufruf: gsmr-trainer {name}")
    assert "zeigt diese Hilfe" in german
    assert f"  {name} " in cli("--help").out


def test_lang_stands_before_or_after_the_command(cli):
    assert cli("--lang", "it", *WRONG) == cli(*WRONG, "--lang=IT")
    assert "NON SUPERATO" in cli("--lang", "it", *WRONG).out
    assert "FAIL" in cli(*WRONG).out


@pytest.mark.parametrize(
    ("variables", "lang"),
    [
        ({"LANG": "it_CH.UTF-8"}, "it"),
        ({"LANG": "de_CH.UTF-8"}, "de"),
        ({"LANG": "fi_FI.UTF-8"}, "en"),
        ({"LANG": "en_GB", "LC_MESSAGES": "it_IT"}, "it"),
        ({"LANG": "it_IT", "LC_ALL": "C"}, "en"),
    ],
)
def test_the_default_language_is_the_locales(monkeypatch, variables, lang):
    monkeypatch.setattr(os, "environ", variables)
    assert output.locale_language() == lang


@pytest.mark.parametrize("argv", [(), ("--lang", "it"), ("--no-browser",)])
def test_the_bare_command_serves(cli, monkeypatch, argv):
    monkeypatch.setattr("trainer.cli.commands.serve.run", lambda args: 40 + args.no_browser)
    assert cli(*argv).status == 40 + ("--no-browser" in argv)


def test_a_mistyped_command_or_option_is_unusable_input(cli):
    assert cli("gade")[:2] == (2, "")
    assert "quotation marks" in cli("grade", "--said", "uno", "due", "tre").err
    assert "invalid choice: 'gade'" in cli("gade").err
    assert "scelta non valida: 'pdf'" in cli("grade", "--format", "pdf", "--lang", "it").err


def test_an_option_before_its_command_is_told_so(cli):
    ran = cli("--engine", "builtin", *WRONG)
    assert ran.status == 2
    assert "Write the command before its options: gsmr-trainer grade --engine" in ran.err
    assert "quotation" not in ran.err


def test_the_german_help_says_who_translated_it(cli):
    assert "Sprachmodell" in cli("--help", "--lang", "de").out


@pytest.mark.parametrize(("language_id", "lang"), [(0x0807, "de"), (0x0810, "it"), (0x040B, "en")])
def test_on_windows_the_default_language_is_that_of_its_menus(monkeypatch, language_id, lang):
    windll = Mock(**{"kernel32.GetUserDefaultUILanguage.return_value": language_id})
    monkeypatch.setattr("ctypes.windll", windll, raising=False)
    monkeypatch.setattr(output, "sys", Mock(platform="win32"))
    monkeypatch.setattr(output, "os", Mock(environ={}))
    assert output.locale_language() == lang


def test_the_schools_folder_is_the_one_given_or_the_one_at_home(cli, home, tmp_path, monkeypatch):
    seen = []
    monkeypatch.setattr(
        "trainer.cli.commands.grade.run", lambda args: seen.append(args.phraseology) or 0
    )
    cli("grade")
    (home / "phraseology").mkdir(parents=True)
    cli("grade")
    cli("--phraseology", tmp_path, "grade")
    assert seen == [None, home / "phraseology", tmp_path]
    assert "no such folder" in cli("grade", "--phraseology", tmp_path / "typo").err


def test_a_failure_of_the_system_is_a_message(cli, tmp_path):
    ran = cli(*WRONG, "--output", tmp_path / "missing" / "a.json", "--lang", "it")
    assert ran.status == 2
    assert "a.json: non esiste" in ran.err


def test_a_suggested_command_is_one_that_the_user_can_type(cli, monkeypatch):
    assert "`gsmr-trainer scenarios`" in cli("show", "nothing").err
    monkeypatch.setenv("GSMR_TRAINER_COMMAND", r"py C:\radio\run.py")
    assert r"`py C:\radio\run.py scenarios`" in cli("show", "nothing").err


@pytest.mark.parametrize(
    ("failure", "message"),
    [(ImportError("DLL load failed"), "Visual C++"), (MemoryError(), "not enough memory")],
)
def test_a_machine_that_cannot_run_it_is_told_why(cli, monkeypatch, failure, message):
    monkeypatch.setattr("trainer.cli.commands.grade.run", Mock(side_effect=failure))
    ran = cli("grade")
    assert (ran.status, message in ran.err) == (2, True)


def test_a_logged_warning_is_shown_in_the_language_of_the_run(cli, monkeypatch):
    warning, log = TrainerError("careful", "attenzione"), logging.getLogger("trainer")
    monkeypatch.setattr("trainer.cli.commands.grade.run", lambda _: log.warning(warning) or 0)
    assert [cli("grade", "--lang", x).err for x in ("en", "it")] == ["careful\n", "attenzione\n"]


def test_blas_gets_one_thread_unless_the_user_chose(cli, monkeypatch):
    monkeypatch.delenv("OPENBLAS_NUM_THREADS")
    monkeypatch.setenv("MKL_NUM_THREADS", "3")
    cli("--version")
    assert (os.environ["OPENBLAS_NUM_THREADS"], os.environ["MKL_NUM_THREADS"]) == ("1", "3")


def test_a_program_with_no_console_still_writes_its_report(cli, monkeypatch, tmp_path):
    for name in ("stdin", "stdout", "stderr"):
        monkeypatch.setattr(sys, name, None)
    assert cli(*WRONG, "--output", tmp_path / "a.json").status == 1
    assert "wrong_value" in (tmp_path / "a.json").read_text("utf-8")


def test_a_pipe_carries_utf8_whatever_the_systems_encoding():
    process = start("-m", "trainer", *WRONG, env=os.environ | {"PYTHONIOENCODING": "ascii"})
    out, err = process.communicate()
    assert (process.returncode, err) == (1, b"")
    assert "velocità".encode() in out


@pytest.mark.skipif(os.name == "nt", reason="Windows reports a closed pipe in its own way")
@pytest.mark.parametrize("format", ["table", "json"])
def test_a_reader_that_has_gone_is_no_failure(format):
    with start("-m", "trainer", *WRONG, "--format", format) as process:
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 141)


def test_typed_grading_imports_nothing_heavy():
    _, imports = start("-X", "importtime", "-m", "trainer", *WRONG).communicate()
    packages = {line.split("|")[-1].strip().split(".")[0] for line in imports.decode().splitlines()}
    assert "rapidfuzz" in packages
    assert not packages & {"av", "fastapi", "numpy", "onnxruntime", "openpyxl", "soundfile", "vosk"}

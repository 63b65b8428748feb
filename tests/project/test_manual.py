"""The manual lists what the program has, and its links lead somewhere."""

import importlib
import re
import tomllib
from pathlib import Path

import pytest

from trainer.cli.main import COMMANDS
from trainer.core.files import MEGABYTE

ROOT = Path(__file__).resolve().parents[2]
PAGES = {path: path.read_text("utf-8") for path in (ROOT / "README.md", *ROOT.glob("docs/*.md"))}
COMMANDS_PAGE = PAGES[ROOT / "docs" / "commands.md"]
DESCRIBED_ONCE = {"--help", "--lang", "--phraseology", "--engine"}
#: A row of the table of limits, and the constants that its numbers are, in their order.
LIMITS = {
    "An expected or typed text": "italian.tokens CHARACTERS",
    "A recorded readback": "audio.decoding.decode CLIP_SECONDS",
    "A recording of whole calls": "audio.decoding.decode CALL_SECONDS",
    "A folder of recordings": "audio.decoding.folder FILES",
    "A transmission by microphone": "practice.capture TRANSMISSION_SECONDS",
    "A case table": "batch.sheets TABLE_BYTES UNPACKED_BYTES CELLS",
    "A sheet of a case table": "batch.sheets ROWS COLUMNS TITLE_ROWS",
    "A YAML file": "rulebook.loading.yaml_file BYTES DEPTH ALIASES SIZE",
    "A phraseology folder": "rulebook.library FILES FOLDER_ENTRIES",
    "A scenario": "rulebook.loading.steps STEPS PATTERN_DEPTH",
    "A template": "rulebook.template LENGTH WORDINGS NESTING",
    "A name, a comment": "store.model NAME_LENGTH COMMENT_LENGTH",
    "A roster": "accounts.roster ROSTER_BYTES ROSTER_PEOPLE",
    "A backup file": "store.backup BACKUP_BYTES BACKUP_FILES BACKUP_RATIO",
    "A model": "speech.models.unpack MODEL_BYTES MODEL_FILES MODEL_RATIO",
}
UNITS = {"MB": MEGABYTE, "min": 60, "h": 3600}


def options(text):
    return set(re.findall(r"(?<![\w-])--[a-z][a-z0-9-]+", text)) - DESCRIBED_ONCE


@pytest.mark.parametrize("name", COMMANDS)
def test_each_command_is_described_with_its_options(cli, name):
    section = re.search(rf"^### {name}\n(.*?)^##", COMMANDS_PAGE, re.DOTALL | re.MULTILINE)
    usage = cli(name, "--help").out.split("\n\n")[0]
    assert options(section[1]) == options(usage)


@pytest.mark.parametrize("row", LIMITS)
def test_the_stated_limits_are_the_real_ones(row):
    module, *names = LIMITS[row].split()
    stated = re.search(rf"^\| {row} \| (.*)", COMMANDS_PAGE, re.MULTILINE)[1]
    figures = re.findall(r"(\d[\d,]*) (\w+)", stated)
    constants = vars(importlib.import_module(f"trainer.{module}"))
    assert [int(number.replace(",", "")) * UNITS.get(unit, 1) for number, unit in figures] == [
        constants[f"MAX_{name}"] for name in names
    ]


def test_every_dependency_has_its_licence_listed():
    needs = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]["dependencies"]
    names = {re.match(r"[\w-]+", need)[0] for need in needs}
    assert {name for name in names if f"`{name}`" not in PAGES[ROOT / "docs/licences.md"]} == set()


def test_every_link_within_the_manual_leads_somewhere():
    def leads(page, link):
        file, _, anchor = link.partition("#")
        target = (page.parent / file).resolve() if file else page
        headings = re.findall("^#+ (.*)", PAGES.get(target, ""), re.MULTILINE)
        anchors = {re.sub(r"[^\w -]", "", text.lower()).replace(" ", "-") for text in headings}
        return anchor in anchors if anchor else target.exists()

    assert [
        (page.name, link)
        for page, text in PAGES.items()
        for link in re.findall(r"\]\((?!https?:)([^) ]+)\)", text)
        if not leads(page, link)
    ] == []


def test_every_place_that_the_architecture_names_exists():
    named = re.findall(r"`((?:trainer|phraseology)/[^`]*)`", PAGES[ROOT / "docs/architecture.md"])
    assert len(named) > 20
    assert [path for path in named if not any(ROOT.glob(path))] == []

"""Export and import: nothing changes on the way, and a bad file is refused whole."""

import contextlib
import copy
import io
import json
import random
import stat
import subprocess
import sys
import zipfile
from pathlib import Path

import numpy as np
import pytest

from tests.store.held import READBACK, begin, contents, hold, library, say
from trainer.core.errors import TrainerError
from trainer.core.types import RATE
from trainer.store import Store, archive, queries, review, tables, zipped
from trainer.store.regrade import regrade
from trainer.store.reviewed import call_verdict
from trainer.store.sound import StoredSound
from trainer.store.timeline import CallSound
from trainer.store.zipped import ArchiveError

BY = "Istruttore"
ROUNDS = 60


def exported(store):
    archive.export_calls(store, queries.call_ids(store), file := io.BytesIO())
    return file.getvalue()


def imported(store, data):
    return dict(archive.import_calls(store, io.BytesIO(data), "calls.zip"))


def zipped_up(members):
    with zipfile.ZipFile(file := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as packed:
        for name, data in members.items():
            packed.writestr(name, data)
    return file.getvalue()


@pytest.fixture(scope="module")
def good(tmp_path_factory):
    """A file of two calls: its bytes, its members, and the folder of the second call."""
    store = Store(tmp_path_factory.mktemp("good"))
    begin(store)
    call = hold(store)
    review.dispute(store, call, READBACK)
    review.set_finding(store, call, READBACK, 1, False, BY, "Ha detto due.")
    with zipfile.ZipFile(io.BytesIO(data := exported(store))) as packed:
        return data, {name: packed.read(name) for name in packed.namelist()}, f"calls/{call}"


def test_nothing_changes_on_the_way_and_twice_adds_nothing(store, other):
    call = hold(store, "Allievo Né")
    hold(store, first="unclear")
    say(begin(store))
    store.set_class("Allievo Né", "Corso A")
    review.set_finding(store, call, READBACK, 1, False, BY, "Ha detto «due».\nRiascoltato.")
    assert imported(other, exported(store)) == {"added": 3}
    assert contents(other) == contents(store)
    before = other.path.read_bytes()
    assert imported(other, exported(store)) == {"unchanged": 3}
    assert other.path.read_bytes() == before


def test_a_review_travels_back_and_a_call_that_went_on_is_completed(store, other):
    call, unfinished = hold(store), begin(store)
    early = exported(store)
    imported(other, early)
    review.set_verdict(other, call, READBACK, "pass", BY)
    while unfinished.call.turn:
        say(unfinished)
    assert imported(store, exported(other)) == {"updated": 1, "unchanged": 1}
    assert imported(other, exported(store)) == {"updated": 1, "unchanged": 1}
    assert imported(other, early) == {"unchanged": 2}
    assert contents(other) == contents(store)
    assert [call_verdict(other.get(id)) for id in (call, unfinished.id)] == ["pass", "pass"]


def test_a_corrected_name_holds_for_the_next_import(store, other):
    hold(store, "utente", spoken=False)
    imported(other, exported(store))
    other.rename("utente", "Allievo 2")
    hold(store, "utente", spoken=False)
    imported(other, exported(store))
    assert [(t["name"], t["calls"]) for t in queries.trainees(other)] == [("Allievo 2", 2)]


def refusal(store, data):
    with pytest.raises(ArchiveError, match="Nothing was imported") as caught:
        imported(store, data)
    assert not store.path.exists()
    return caught.value.en


@pytest.mark.parametrize(
    "name",
    ["../up", "/root", "C:\\up", "calls/../../up", "calls\\..\\up", "CALL/../1.flac", "CALL/9.ogg"],
)
def test_a_stranger_among_the_members(store, good, name):
    _, members, call = good
    assert "no export holds" in refusal(
        store, zipped_up(members | {name.replace("CALL", call): "x"})
    )


def test_a_link_among_the_members(store, good):
    _, members, call = good
    link = zipfile.ZipInfo(f"{call}/2.flac")
    link.external_attr = (stat.S_IFLNK | 0o777) << 16
    rest = {name: data for name, data in members.items() if name != link.filename}
    assert "no export holds" in refusal(store, zipped_up(rest | {link: "../../elsewhere"}))


def test_damage(store, good):
    data, members, call = good
    sound = members[f"{call}/6.flac"]
    at = data.index(sound) + 500
    for bad in (
        data[:-40],
        data[: len(data) // 2],
        data[:at] + bytes([data[at] ^ 1]) + data[at + 1 :],
        zipped_up(members | {f"{call}/6.flac": sound[:-300]}),
        zipped_up(members | {f"{call}/6.flac": b"RIFF"}),
        zipped_up({name: part for name, part in members.items() if part is not sound}),
        zipped_up(members | {f"{call}/call.json": b"[" * 100_000}),
    ):
        assert "damaged" in refusal(store, bad)


def test_other_files_and_newer_ones(store, good):
    for foreign in (b"", b"id,expected\n", zipped_up({"xl/workbook.xml": ""})):
        assert "not a file written by" in refusal(store, foreign)
    newer = json.dumps({"format": archive.FORMAT, "format_version": 2})
    assert "newer" in refusal(store, zipped_up({"manifest.json": newer, "video/1.mp4": ""}))


def test_a_call_that_was_altered(store, good):
    data, members, call = good
    imported(store, data)
    before, name = contents(store), f"{call}/call.json"
    with pytest.raises(ArchiveError, match="was altered"):
        imported(store, zipped_up(members | {name: members[name].replace(b"C43", b"C42")}))
    assert contents(store) == before


@pytest.mark.parametrize("limit", ["MAX_CALLS", "MAX_MEMBERS"])
def test_export_writes_nothing_that_import_would_refuse(store, other, good, monkeypatch, limit):
    imported(other, good[0])
    for module in (archive, zipped):
        monkeypatch.setattr(module, limit, 1, raising=False)
    assert "over the limit" in refusal(store, good[0])
    with pytest.raises(TrainerError, match="one trainee or period at a time"):
        exported(other)


def test_hours_of_silence_in_a_small_file(store, good, monkeypatch):
    _, members, call = good
    monkeypatch.setattr(archive, "_FREE_SECONDS", 0)
    silence = StoredSound.of(np.zeros(240 * RATE, "f4")).data
    assert "over the limit" in refusal(store, zipped_up(members | {f"{call}/2.flac": silence}))


_UNDER_A_CAP = """
import resource, sys
resource.setrlimit(resource.RLIMIT_AS, (500_000_000,) * 2)
resource.setrlimit(resource.RLIMIT_CPU, (10, 10))
from trainer.cli.main import main
sys.exit(main(["import", sys.argv[1]]))
"""


@pytest.mark.skipif(sys.platform != "linux", reason="caps memory as Linux does")
def test_oversized_files_are_refused_under_a_cap_on_memory_and_time(store, good, tmp_path):
    _, members, call = good
    with (tmp_path / "huge.zip").open("wb") as file:
        file.truncate(zipped.MAX_BYTES + 1)
    bombs = {
        "zeros": {f"{call}/2.flac": bytes(zipped.MAX_MEMBER_BYTES + 1)},
        "lists": {f"{call}/call.json": b"[" + b"[]," * 9_000_000 + b"[]]"},
    }
    for name, changed in bombs.items():
        (tmp_path / f"{name}.zip").write_bytes(zipped_up(members | changed))
    command = [sys.executable, "-c", _UNDER_A_CAP, tmp_path]
    ran = subprocess.run(command, capture_output=True, text=True, cwd=Path(__file__).parents[2])
    assert (ran.returncode, ran.stderr.count("the limit of")) == (2, 3), ran.stderr
    assert not store.path.exists()


def survives(home, data, cli):
    """Whether the file is taken. Refused, it leaves nothing; taken, every use of it works."""
    store = Store(home)
    try:
        imported(store, data)
    except ArchiveError:
        assert not store.path.exists()
        return False
    last = queries.call_ids(store)[-1]
    for command in (["sessions"], ["replay", last]):
        ran = cli(*command)
        assert ran.status == 0, ran.err
    assert json.dumps(json.loads(cli("replay", last, "--format", "json").out), allow_nan=False)
    sound = CallSound(store, last)
    assert sum(map(len, sound.read(0, sound.size))) == sound.size
    with contextlib.suppress(TrainerError):
        regrade(store, last, library())
        tables.labelled_table(store, [last], library().vocabulary, "audio", lambda *_: None)
    review.add_comment(store, last, None, BY, "Visto.")
    assert imported(store, exported(store)).keys() == {"unchanged"}
    store.path.unlink()
    return True


def changed_bytes(data, rng):
    """Most changes go to the directory at the end, where the structure is."""
    damaged, directory = bytearray(data), data.index(b"PK\1\2")
    for _ in range(rng.choice((1, 1, 2, 8))):
        at = rng.randrange(rng.choice((0, directory, directory, len(data) - 22)), len(data))
        damaged[at : at + 4] = rng.choice((rng.randbytes(4), b"\xff" * 4, bytes(4), b"\x7f", b""))
    return bytes(damaged)


ODD = (
    *(None, True, 0, -1, 2**70, 1e308, -1e308, float("nan"), float("inf"), 0.5, [], {}, [[]]),
    *("", " ", "\0", "\ud800", "\x1b[2J", "{0}", "x" * 5000, "error", "pass", "regrade", "note"),
    *("0001-01-01T00:00:00+23:59", "9999-12-31T23:59:59Z", "2026-03-01T10:00:00", "../../x"),
)


def places(value, path=()):
    """The path of every part of a JSON value, but for the snapshot's and the later words'."""
    if isinstance(value, dict) and path != ("snapshot",):
        for key, part in value.items():
            yield from places(part, (*path, key))
    elif isinstance(value, list):
        for index in (0, READBACK - 1) if path[-1] == "turns" else range(min(2, len(value))):
            yield from places(value[index], (*path, index))
    if path:
        yield path


def with_value(good, path, value):
    _, members, call = good
    entry = parent = json.loads(members[f"{call}/call.json"])
    for step in path[:-1]:
        parent = parent[step]
    parent[path[-1]] = copy.deepcopy(value)
    return zipped_up(members | {f"{call}/call.json": json.dumps(entry)})


def test_fuzzed_bytes(home, good, cli):
    rng = random.Random(6)
    taken = [survives(home, changed_bytes(good[0], rng), cli) for _ in range(ROUNDS)]
    assert taken.count(False) > ROUNDS / 2


def test_fuzzed_values(home, good, cli):
    rng, (_, members, call) = random.Random(6), good
    paths = list(places(json.loads(members[f"{call}/call.json"])))
    files = (with_value(good, rng.choice(paths), rng.choice(ODD)) for _ in range(ROUNDS))
    assert {survives(home, data, cli) for data in files} == {True, False}

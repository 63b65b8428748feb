"""The export file, which carries calls from one machine to another."""

import contextlib
import json
import re
import zipfile
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from typing import BinaryIO

from trainer.core.files import MEGABYTE
from trainer.core.text import msg
from trainer.core.types import Json
from trainer.store import queries
from trainer.store.model import (
    MAX_COMMENT_LENGTH,
    NotFoundError,
    Record,
    RecordError,
    clean_name,
    dump,
    load,
    name_key,
)
from trainer.store.sound import StoredSound, decode
from trainer.store.store import Store
from trainer.store.zipped import MAX_BYTES, MAX_MEMBER_BYTES, MAX_MEMBERS, ArchiveError, Zipped

FORMAT = "gsmr-trainer calls"
FORMAT_VERSION = 1
MAX_CALLS = 20_000
MAX_TURNS = 10_000
"""In one call; so too its marks."""
MAX_JSON_VALUES = 2_000_000
"""In one call. Parsed, a value takes a hundred times the byte or two that it may take in a file."""

#: Speech takes thousands of bytes a second. A file far below this is silence made to waste time.
_MIN_BYTES_PER_SECOND = 500
#: This much sound is taken whatever the file's size.
_FREE_SECONDS = 3600
#: What the ZIP format adds to each member, at most.
_MEMBER_HEADER_BYTES = 300
#: The share of an import's time that checking takes, for the progress bar.
_CHECKING_SHARE = 0.7
_MAX_TURN_START_SECONDS = 1e9
_QUOTED_ID_CHARACTERS = 8
_YEARS = range(1971, 3000)
_ID = re.compile("[0-9a-f]{32}")

Progress = Callable[[float], None]
"""Is told the share of the work that is done."""


@dataclass(frozen=True)
class ArchiveEntry:
    """One call in the file: `calls/<id>/call.json`."""

    record: Record
    snapshot: Json
    class_name: str
    sounds: dict[int, str]
    """The file of each turn that has sound, in the same folder."""


def export_calls(
    store: Store, ids: Sequence[str], file: BinaryIO, progress: Progress = lambda _: None
) -> None:
    """Write these calls. Raises RecordError if there are none, or more than an import takes."""
    if not ids:
        raise RecordError(msg("there is no call to export. Practise one, or widen the selection."))
    size = 0
    with zipfile.ZipFile(file, "w") as archive:
        manifest = {"format": FORMAT, "format_version": FORMAT_VERSION, "calls": list(ids)}
        archive.writestr("manifest.json", json.dumps(manifest), zipfile.ZIP_DEFLATED)
        for call in _tracked(ids, progress, 0, 1):
            for name, data in _members(store, call):
                if name == "call.json" and (len(data) > MAX_MEMBER_BYTES or _too_many_values(data)):
                    raise RecordError(
                        msg(
                            "the call {id} is too long for an export. Leave it out.",
                            id=call[:_QUOTED_ID_CHARACTERS],
                        )
                    )
                size += len(data) + _MEMBER_HEADER_BYTES
                packing = zipfile.ZIP_DEFLATED if name == "call.json" else zipfile.ZIP_STORED
                archive.writestr(f"calls/{call}/{name}", data, packing)
            if len(ids) > MAX_CALLS or size > MAX_BYTES or len(archive.infolist()) > MAX_MEMBERS:
                raise RecordError(
                    msg(
                        "one file takes up to {calls} calls, {sounds} sounds and {megabytes} MB. "
                        "Export one trainee or period at a time.",
                        calls=MAX_CALLS,
                        sounds=MAX_MEMBERS,
                        megabytes=MAX_BYTES // MEGABYTE,
                    )
                )


def import_calls(
    store: Store, file: BinaryIO, name: object, progress: Progress = lambda _: None
) -> Counter[str]:
    """Check the whole file, then add what is new. Counts `added`, `updated` and `unchanged`."""
    archive = Zipped(file, name)
    ids = listed_calls(archive)
    outlines, names = _check(store, archive, _tracked(ids, progress, 0, _CHECKING_SHARE))
    outcome: Counter[str] = Counter()
    # One transaction a call, so that a long import does not lock out a call being practised.
    for call in _tracked(ids, progress, _CHECKING_SHARE, 1):
        entry = _entry(archive, call)
        paths = {turn: f"calls/{call}/{sound}" for turn, sound in entry.sounds.items()}
        sounds = (
            (turn, replace(outlines[path], data=archive.read(path))) for turn, path in paths.items()
        )
        header = entry.record.header
        header = replace(header, trainee=names.get(name_key(header.trainee), header.trainee))
        record = replace(entry.record, header=header)
        outcome[store.merge(record, entry.snapshot, sounds, entry.class_name)] += 1
    return outcome


def _tracked(ids: Sequence[str], progress: Progress, start: float, end: float) -> Iterator[str]:
    for done, call in enumerate(ids, 1):
        yield call
        progress(start + (end - start) * done / len(ids))


def _members(store: Store, call: str) -> Iterator[tuple[str, bytes]]:
    record, names = store.get(call), {}
    for turn in store.outlines(call):
        if turn <= len(record.turns) and (sound := store.sound(call, turn)):
            names[turn] = f"{turn}.{sound.extension}"
            yield names[turn], sound.data
    entry = ArchiveEntry(
        record, store.snapshot(call), queries.class_of(store, record.header.trainee), names
    )
    yield "call.json", dump(entry).encode()


def listed_calls(archive: Zipped) -> list[str]:
    """The ids in the manifest. Raises ArchiveError unless the file has the shape of an export."""
    try:
        manifest = load(dict, _json(archive, "manifest.json"))
    except ValueError as error:
        raise ArchiveError(archive.name, "damaged") from error
    version, ids = manifest.get("format_version"), manifest.get("calls")
    if manifest.get("format") != FORMAT:
        raise ArchiveError(archive.name, "foreign")
    if isinstance(version, int) and version > FORMAT_VERSION:
        raise ArchiveError(archive.name, "newer")
    archive.check()
    if isinstance(ids, list) and len(ids) > MAX_CALLS:
        raise ArchiveError(archive.name, "oversized", f"{MAX_CALLS} call.json")
    if (
        version != FORMAT_VERSION
        or not isinstance(ids, list)
        or not all(isinstance(call, str) and _ID.fullmatch(call) for call in ids)
        or len(set(ids)) < len(ids)
    ):
        raise ArchiveError(archive.name, "damaged")
    return ids


def _check(
    store: Store, archive: Zipped, ids: Iterable[str]
) -> tuple[dict[str, StoredSound], dict[str, str]]:
    """Read everything once. Returns each sound's outline, without its data, and what the file's
    trainees are called here: a name that was corrected stays so for their newer calls."""
    outlines, names, unused = {}, {}, archive.names - {"manifest.json"}
    seconds = 0.0
    max_seconds = _FREE_SECONDS + archive.size / _MIN_BYTES_PER_SECOND
    for call in ids:
        entry = _entry(archive, call)
        with contextlib.suppress(NotFoundError):
            if not _same_call(ours := store.get(call), entry.record):
                raise ArchiveError(archive.name, "altered", call[:_QUOTED_ID_CHARACTERS])
            names[name_key(entry.record.header.trainee)] = ours.header.trainee
        unused.discard(f"calls/{call}/call.json")
        for path in (f"calls/{call}/{sound}" for sound in entry.sounds.values()):
            try:
                outlines[path] = StoredSound.outlined(b"", decode(archive.read(path)))
            except RecordError as error:
                raise ArchiveError(archive.name, "damaged") from error
            unused.discard(path)
            seconds += outlines[path].seconds
            if seconds > max_seconds:
                raise ArchiveError(archive.name, "oversized", f"{max_seconds / 3600:.0f} h")
    if unused:
        raise ArchiveError(archive.name, "unknown_member", min(unused))
    return outlines, names


def _json(archive: Zipped, name: str) -> bytes:
    if _too_many_values(text := archive.read(name)):
        raise ArchiveError(archive.name, "oversized", f"{MAX_JSON_VALUES} (JSON)")
    return text


def _too_many_values(text: bytes) -> bool:
    return sum(map(text.count, b",[{")) > MAX_JSON_VALUES


def _entry(archive: Zipped, call: str) -> ArchiveEntry:
    text = _json(archive, f"calls/{call}/call.json")
    with contextlib.suppress(ValueError, RecordError):
        entry = load(ArchiveEntry, text)
        # What does not survive being stored, such as NaN, would damage the store.
        if _is_valid(entry, call) and load(ArchiveEntry, dump(entry)) == entry:
            marks = tuple(sorted(entry.record.marks, key=lambda mark: (mark.at, mark.id)))
            return replace(entry, record=replace(entry.record, marks=marks))
    raise ArchiveError(archive.name, "damaged")


def _is_valid(entry: ArchiveEntry, call: str) -> bool:
    """What the types alone do not say. Raises RecordError for a name that cannot be one."""
    header, turns, marks = entry.record.header, entry.record.turns, entry.record.marks
    numbers = range(1, len(turns) + 1)
    for name in (header.trainee, *filter(None, (entry.class_name, *(mark.by for mark in marks)))):
        clean_name(name)
    return (
        header.id == call
        and max(len(turns), len(marks)) <= MAX_TURNS
        and all(map(_is_valid_time, (header.started, *(mark.at for mark in marks))))
        and all(0 <= turn.at < _MAX_TURN_START_SECONDS for turn in turns)
        and all(mark.turn is None or mark.turn in numbers for mark in marks)
        and all(len(mark.comment) <= MAX_COMMENT_LENGTH for mark in marks)
        and len({mark.id for mark in marks}) == len(marks)
        and all(n in numbers and name.startswith(f"{n}.") for n, name in entry.sounds.items())
    )


def _is_valid_time(moment: datetime) -> bool:
    return moment.tzinfo is not None and moment.year in _YEARS


def _same_call(ours: Record, theirs: Record) -> bool:
    """Whether both are one call at some stage. The trainee's name may have been corrected."""
    shorter, longer = sorted((ours, theirs), key=lambda r: (len(r.turns), r.ending is not None))
    known = {mark.id: mark for mark in ours.marks}
    return (
        replace(theirs.header, trainee=ours.header.trainee) == ours.header
        and longer.turns[: len(shorter.turns)] == shorter.turns
        and (not shorter.ending or (shorter.turns, shorter.ending) == (longer.turns, longer.ending))
        and all(known.get(mark.id, mark) == mark for mark in theirs.marks)
    )

"""Getting a model's published files, from the network or from a folder, with their checksums."""

import itertools
import os
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from http import HTTPStatus
from pathlib import Path

from trainer.core.errors import FileError
from trainer.core.text import msg
from trainer.speech.models import folder
from trainer.speech.models.model import Model, Request
from trainer.speech.models.published import Download, check_digest, sha256
from trainer.speech.models.unpack import MAX_MODEL_FILES

Choices = Sequence[Download]
"""Files of which any one will do. The first is the publisher's, and a mirror may hold another."""
Found = tuple[Download, Path]


@contextmanager
def obtained(model: Model, request: Request, needs: Sequence[Choices]) -> Iterator[list[Found]]:
    """One verified file for each need. Downloads are deleted if the block ends without an error."""
    if request.path:
        found = [_in_folder(request.path, choices, needs) for choices in needs]
        folder.require_space(model.disk_bytes)
        yield found
        for published in itertools.chain(*needs):  # what an earlier, broken download left
            _part(published).unlink(missing_ok=True)
        return
    if request.url and (len(needs) > 1 or _names_one_of(request.url, needs)):
        named = request.url.rpartition("/")[2]
        needs = [sorted(choices, key=lambda file: file.name != named) for choices in needs]
        request = replace(request, url=_mirror_folder(request.url, needs))
    with downloaded(model, request, needs) as found:
        yield found


@contextmanager
def downloaded(model: Model, request: Request, needs: Sequence[Choices]) -> Iterator[list[Found]]:
    """As `obtained`, from the network alone."""
    parts = [_part(request.download(choices[0])) for choices in needs]
    arrived = sum(part.stat().st_size for part in parts if part.exists())
    folder.require_space(model.download_bytes() - arrived + model.disk_bytes)
    found: list[Found] = []
    for index, choices in enumerate(needs):
        before = sum(path.stat().st_size for _, path in found)
        after = sum(later[0].size or 0 for later in needs[index + 1 :])
        found.append(_fetched(model.name, request, choices, before, after))
    yield found
    for _, path in found:
        path.unlink(missing_ok=True)


def _fetched(name: str, request: Request, choices: Choices, before: int, after: int) -> Found:
    """`before` and `after` are the bytes of the model's other files, for one count of progress."""
    from trainer.speech.models.download import DownloadError, fetch

    def report(done: int, total: int | None) -> None:
        request.progress(name, before + done, total and before + total + after)

    is_folder = bool(request.url and request.url.endswith("/"))
    failures = []
    for published in choices if is_folder else choices[:1]:
        download = request.download(published)
        try:
            fetch(download, _part(download), report)
        except DownloadError as error:
            if error.status not in (HTTPStatus.NOT_FOUND, HTTPStatus.FORBIDDEN):
                raise
            failures.append(error)
        else:
            return published, _part(download)
    raise failures[0]


def _part(download: Download) -> Path:
    """Named by its checksum, so that a download can go on from another mirror."""
    return folder.downloads() / f"{download.sha256}.part"


def _names_one_of(url: str, needs: Sequence[Choices]) -> bool:
    return url.rpartition("/")[2] in {file.name for file in itertools.chain(*needs)}


def _mirror_folder(url: str, needs: Sequence[Choices]) -> str:
    """A mirror is a folder, or any of the files in that folder."""
    return (url.rpartition("/")[0] if _names_one_of(url, needs) else url.rstrip("/")) + "/"


def _in_folder(source: Path, choices: Choices, needs: Sequence[Choices]) -> Found:
    """The file is known by its size and checksum, since browsers rename what they save."""
    source.stat()  # an absent source is reported as that
    if source.is_dir():
        candidates = list(_files_under(source))
    else:
        candidates = [source, *(source.with_name(file.name) for file in choices)]
        candidates = [path for path in candidates if path.is_file()]
    for path in candidates:
        for published in choices:
            if path.stat().st_size == published.size and sha256(path) == published.sha256:
                return published, path
    for path, published in itertools.product(candidates, choices):
        if path.name == published.name:
            check_digest(path, sha256(path), published.sha256)
    cause = msg(
        "it does not hold {file} with the right SHA-256. Put these files in one folder, and "
        "name that folder: {addresses}",
        file=choices[0].name,
        addresses=" ".join(need[0].url for need in needs),
    )
    raise FileError(source, cause)


def _files_under(source: Path) -> Iterator[Path]:
    """The nearest first. Links to files are followed, as Hugging Face's own cache needs."""
    paths = (Path(parent, name) for parent, _, names in os.walk(source) for name in ("", *names))
    return (path for path in itertools.islice(paths, MAX_MODEL_FILES) if path.is_file())

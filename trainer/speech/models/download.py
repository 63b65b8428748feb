"""The only code that uses the network."""

import http.client
import re
import ssl
import urllib.error
import urllib.request
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from http import HTTPStatus
from pathlib import Path

import certifi

from trainer.core.errors import FileError
from trainer.core.files import MEGABYTE
from trainer.core.text import Text, msg
from trainer.speech.models.published import Download, check_digest, sha256

MAX_DOWNLOAD_BYTES = 1000 * MEGABYTE
MAX_WAIT_SECONDS = 30
_BLOCK_BYTES = 1 << 18

BytesDone = Callable[[int, int | None], None]
"""Told the bytes on disk and, if known, the bytes in all."""


class DownloadError(FileError):
    """The file did not arrive whole. What did arrive is kept."""

    def __init__(self, url: str, reason: Text | str, status: int | None = None) -> None:
        cause = msg(
            "the download failed ({reason}). Check the connection and try again: it continues "
            "where it stopped. Or download the file on another computer, and give its path to "
            "`gsmr-trainer models install`.",
            reason=reason,
        )
        super().__init__(url, cause)
        self.status = status
        """The server's answer, if it was a refusal."""


def fetch(download: Download, target: Path, report: BytesDone) -> None:
    """Complete `target`, which may hold the file's start from an earlier try.

    Raises TrainerError unless it ends with the right SHA-256.
    """
    resumed = _size(target) > 0
    _complete(download, target, report)
    found = sha256(target)
    if found != download.sha256:
        target.unlink()
        if resumed:  # the earlier part may be the one at fault
            fetch(download, target, report)
        else:
            check_digest(download.url, found, download.sha256)


def _complete(download: Download, target: Path, report: BytesDone) -> None:
    """Ask again after each break, for as long as each try adds something."""
    while (before := _size(target)) != download.size:
        try:
            _transfer(download, target, report)
        except DownloadError:
            if _size(target) <= before:
                raise
        else:
            return
    report(before, before)


def _transfer(download: Download, target: Path, report: BytesDone) -> None:
    limit = download.size or MAX_DOWNLOAD_BYTES
    too_large = msg("larger than {limit} bytes", limit=limit)
    # Without the size there is no telling whether a part is the whole.
    done = _size(target) if _size(target) < (download.size or 0) else 0
    with _opened(download.url, done) as response:
        done = _first_byte(download, response, done)
        total = done + response.length if response.length else download.size
        if (total or 0) > limit:
            raise DownloadError(download.url, too_large)
        with target.open("ab" if done else "wb") as file:
            report(done, total)
            while block := _next_block(download.url, response):
                if done + len(block) > limit:
                    file.truncate(0)
                    raise DownloadError(download.url, too_large)
                done += file.write(block)
                report(done, total)
        if response.length:  # what the server promised and has not sent
            raise DownloadError(download.url, msg("cut off"))


def _first_byte(download: Download, response: http.client.HTTPResponse, asked: int) -> int:
    """Where in the file the answer begins. A server may ignore the wish for a part."""
    if response.status == HTTPStatus.PARTIAL_CONTENT:
        if re.match(f"bytes {asked}-", response.headers.get("Content-Range", "")):
            return asked
    elif not asked or _may_be_the_file(download, response):
        return 0
    # A network's login page must not replace the part that has already arrived.
    raise DownloadError(download.url, msg("the server sent something else, such as a login page"))


def _may_be_the_file(download: Download, response: http.client.HTTPResponse) -> bool:
    if response.length is None:
        return response.headers.get_content_type() != "text/html"
    return response.length == download.size


def _opened(url: str, first_byte: int) -> http.client.HTTPResponse:
    """The answer to a request, through the proxy that the system or the environment names."""
    headers = {"User-Agent": "gsmr-trainer"}
    if first_byte:
        headers["Range"] = f"bytes={first_byte}-"
    with _network_errors(url):
        opener = urllib.request.build_opener(urllib.request.HTTPSHandler(context=_certificates()))
        request = urllib.request.Request(url, headers=headers)
        if request.type not in ("http", "https"):
            raise DownloadError(url, msg("the address must begin with http:// or https://"))
        response: http.client.HTTPResponse = opener.open(request, timeout=MAX_WAIT_SECONDS)
        return response


def _certificates() -> ssl.SSLContext:
    """The system's, where a school adds its own, and certifi's: macOS's Python has none."""
    context = ssl.create_default_context()
    context.load_verify_locations(certifi.where())
    return context


def _next_block(url: str, response: http.client.HTTPResponse) -> bytes:
    with _network_errors(url):
        return response.read1(_BLOCK_BYTES)


@contextmanager
def _network_errors(url: str) -> Iterator[None]:
    try:
        yield
    except urllib.error.HTTPError as error:
        error.close()
        raise DownloadError(url, f"HTTP {error.code}", error.code) from error
    except (OSError, http.client.HTTPException, ValueError) as error:
        raise DownloadError(url, f"{getattr(error, 'reason', error)!s:.200}") from error


def _size(path: Path) -> int:
    return path.stat().st_size if path.exists() else 0

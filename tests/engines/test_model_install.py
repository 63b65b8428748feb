"""`models` with small stand-in files. test_vosk_real.py installs a real model."""

import hashlib
import io
import json
import os
import stat
import threading
import zipfile
from pathlib import Path

import pytest

from trainer.core import settings
from trainer.core.errors import TrainerError
from trainer.speech import engines
from trainer.speech.models import MODELS, Request, download, unpack, vosk_it

FILES = {
    "am/final.mdl": b"acoustic",
    "conf/model.conf": b"--beam=10.0\r\n--lattice-beam=2.0",
    "conf/mfcc.conf": b"--use-energy=false\n",
    "graph/HCLr.fst": b"lexicon",
    "graph/Gr.fst": b"grammar",
}
ZIP = "vosk-model-small-it-0.22.zip"


def zipped(files=FILES, root="vosk-model-small-it-0.22/", extra=()):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in [*((root + name, data) for name, data in files.items()), *extra]:
            archive.writestr(name, content)
    return data.getvalue()


def names(folder):
    return sorted(path.name for path in folder.iterdir() if path.name != ".downloads")


def snapshot(folder):
    """Everything but the unfinished downloads."""
    kept = (path for path in folder.rglob("*") if ".downloads" not in path.parts)
    return {path: path.is_file() and path.read_bytes() for path in kept}


@pytest.fixture(autouse=True)
def _no_real_model(models, monkeypatch):
    monkeypatch.setattr(vosk_it, "_try", lambda *_: None)
    monkeypatch.setattr(vosk_it, "_vocabulary", list)


@pytest.fixture
def archive(tmp_path):
    def write(data):
        (tmp_path / "model.zip").write_bytes(data)
        return tmp_path / "model.zip"

    return write


@pytest.fixture
def refused(cli, models, publisher):
    """Installs a model, then checks that a second installation fails and changes nothing."""
    publisher.publish(vosk_it, "PUBLISHED", zipped())
    assert cli("models", "install", "vosk-it").status == 0
    before = snapshot(models)

    def attempt(*source):
        ran = cli("models", "install", "vosk-it", *source)
        assert (ran.status, ran.out) == (2, "")
        assert snapshot(models) == before
        return ran.err

    return attempt


def test_a_download_shows_progress_and_is_listed_verified_and_removed(cli, models, publisher):
    publisher.publish(vosk_it, "PUBLISHED", zipped())
    ran = cli("models", "install", "vosk-it")
    assert ran.status == 0
    assert ran.err.startswith("Downloading vosk-it from 127.0.0.1")
    assert "vosk-it: 0%" in ran.err and "vosk-it: 100%" in ran.err
    assert not list(models.rglob("*.part"))
    assert "official" not in ran.err
    assert names(models) == ["vosk-it"]
    assert (models / "vosk-it/graph/Gr.fst").read_bytes() == b"grammar"
    options = (models / "vosk-it/conf/model.conf").read_text().split("\n")
    assert options.index("--lattice-beam=2.0") < options.index("--lattice-beam=5.0")

    listed = json.loads(cli("models", "--format", "json").out)
    assert {row["name"]: row["installed"] for row in listed["models"]} == {
        "whisper-base": False,
        "whisper-small": False,
        "vosk-it": True,
        "voice": False,
    }
    assert cli("models", "verify")[:2] == (
        0,
        "whisper-base: downloaded on first use\nwhisper-small: downloaded on first use\n"
        "vosk-it: intact\nvoice: not installed\n",
    )
    assert cli("models", "remove", "vosk-it").status == 0
    assert names(models) == []
    assert publisher.requests == [f"/{ZIP}"]


def test_listing_touches_neither_disk_nor_network(cli, models, publisher):
    assert "non installato" in cli("models", "--lang", "it").out
    assert not models.exists() and not publisher.requests


def test_a_mirror_is_held_to_the_official_checksum_or_the_given_one(cli, publisher, refused):
    other = zipped(root="")
    publisher.files["other.zip"] = other
    assert "wrong SHA-256" in refused(publisher.url + "other.zip")
    digest = hashlib.sha256(other).hexdigest().upper()
    url = publisher.url + "other.zip"
    assert cli("models", "install", "vosk-it", url, "--sha256", digest).status == 0


def test_a_redirect_is_followed(cli, publisher):
    def moved(request):
        request.send_response(302)
        request.send_header("Location", f"/{ZIP}")
        request.end_headers()

    publisher.publish(vosk_it, "PUBLISHED", zipped())
    publisher.files[f"old/{ZIP}"] = moved
    assert cli("models", "install", "vosk-it", publisher.url + "old/").status == 0
    assert publisher.requests == [f"/old/{ZIP}", f"/{ZIP}"]


@pytest.mark.parametrize(
    ("answer", "cause"),
    [
        (None, "HTTP 404"),
        (b"<html>Log in to the guest network</html>", "wrong SHA-256"),
        (lambda request: request.answer(zipped()[:100], len(zipped())), "cut off"),
        (lambda request: request.answer(b"", 10**12), "larger than"),
        (lambda request: request.answer(bytes(5000), None), "larger than"),
        (lambda request: None, "download failed"),
    ],
)
def test_a_failed_download_keeps_the_installed_model(publisher, refused, answer, cause):
    publisher.files[ZIP] = answer
    assert cause in refused()


def test_a_stalled_download_gives_up(publisher, refused, monkeypatch):
    over = threading.Event()
    monkeypatch.setattr(download, "MAX_WAIT_SECONDS", 0.05)
    publisher.files[ZIP] = lambda request: (request.answer(b"PK", len(zipped())), over.wait(10))
    assert "timed out" in refused()
    over.set()


def test_ctrl_c_installs_nothing(models, publisher):
    def interrupt(_name, done, _total):
        if done:
            raise KeyboardInterrupt

    publisher.publish(vosk_it, "PUBLISHED", zipped())
    with pytest.raises(KeyboardInterrupt):
        MODELS["vosk-it"].install(Request(interrupt))
    assert names(models) == []


def test_the_old_model_returns_if_the_new_cannot_take_its_place(refused, monkeypatch):
    rename, drafts = Path.rename, []
    monkeypatch.setattr(vosk_it, "_try", lambda draft, _: drafts.append(draft))

    def failing(path, target):
        if path in drafts:
            raise PermissionError(13, "Permission denied", str(path))
        return rename(path, target)

    monkeypatch.setattr(Path, "rename", failing)
    assert "access denied" in refused()


def test_only_old_leftovers_of_a_killed_installation_are_cleared(cli, models, archive):
    for name in (".unfinished-old", ".unfinished-running"):
        (models / name).mkdir(parents=True)
    os.utime(models / ".unfinished-old", (0, 0))
    cli("models", "install", "vosk-it", archive(zipped()))
    assert names(models) == [".unfinished-running", "vosk-it"]


@pytest.mark.parametrize(
    "data",
    [
        zipped(root=""),
        zipped(root="./", extra=[("./", b"")]),
        zipped(root="Modelli di Niccolò/it/"),
        zipped({name.replace("/", "\\"): data for name, data in FILES.items()}, root="it\\"),
        zipped(extra=[("__MACOSX/it/am/final.mdl", b""), ("it/.DS_Store", b""), ("note.txt", b"")]),
    ],
)
def test_a_zip_installs_however_it_was_packed(cli, models, archive, publisher, data):
    ran = cli("models", "install", "vosk-it", archive(data))
    assert ran.status == 0 and "not the official" in ran.err
    installed = models / "vosk-it"
    found = {path.relative_to(installed).as_posix() for path in installed.rglob("*.*")}
    assert found == {*FILES, "checksums.json"}
    assert not publisher.requests


@pytest.mark.parametrize("named", ["unpacked", "unpacked/vosk-model-small-it-0.22"])
def test_a_folder_is_copied_and_left_alone(cli, models, tmp_path, named):
    zipfile.ZipFile(io.BytesIO(zipped())).extractall(tmp_path / "unpacked")
    before = snapshot(tmp_path / "unpacked")
    assert cli("models", "install", "vosk-it", tmp_path / named).status == 0
    assert cli("models", "install", "vosk-it", models / "vosk-it").status == 0
    assert cli("models", "verify", "vosk-it").status == 0
    cli("models", "remove", "vosk-it")
    assert snapshot(tmp_path / "unpacked") == before


@pytest.mark.parametrize(
    "name",
    [
        "../escaped",
        "vosk-model-small-it-0.22/../../../escaped",
        "..\\escaped",
        "{tmp}/escaped",
        "C:escaped",
        "conf/model.conf:stream",
        "am/NUL.txt",
        "vosk-model-small-it-0.22/AM/Final.mdl",
    ],
)
def test_an_unsafe_path_is_refused(refused, archive, tmp_path, name):
    assert "unsafe path" in refused(archive(zipped(extra=[(name.format(tmp=tmp_path), b"x")])))
    assert not list(tmp_path.rglob("escaped"))


def test_a_link_is_refused(refused, archive):
    link = zipfile.ZipInfo("vosk-model-small-it-0.22/link")
    link.external_attr = (stat.S_IFLNK | 0o777) << 16
    assert "a link" in refused(archive(zipped(extra=[(link, b"am")])))


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "not a ZIP"),
        (zipped()[:-30], "damaged"),
        (zipped()[:70] + b"\xff\xff" + zipped()[72:], "damaged"),
        (zipped({"readme": b""}), "0 Vosk models"),
        (zipped(extra=[("second/am/final.mdl", b"")]), "2 Vosk models"),
        (zipped(FILES | {"graph/HCLG.fst": b""}), "takes no grammar"),
        (zipped(dict(list(FILES.items())[:-1])), "lacks graph/Gr.fst"),
        (zipped(FILES | {"bomb": bytes(5_000_000)}), "over the limit"),
        (zipped(FILES | {str(n): b"" for n in range(1000)}), "more than 1000 files"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_an_unusable_zip_is_refused(refused, archive, data, cause):
    assert cause in refused(archive(data))


def test_other_bad_sources(refused, archive, tmp_path, monkeypatch):
    assert "no such file" in refused(tmp_path / "absent.zip")
    assert "wrong SHA-256" in refused(archive(zipped()), "--sha256", "0" * 64)
    assert "64 characters" in refused(archive(zipped()), "--sha256", "abc")
    monkeypatch.setattr(unpack, "MAX_MODEL_BYTES", 50)
    assert "over the limit" in refused(archive(zipped()))


@pytest.mark.parametrize(
    ("file", "content"),
    [
        ("graph/Gr.fst", b"GRAMMAR"),
        ("graph/Gr.fst", None),
        ("checksums.json", b"[]"),
        ("checksums.json", b'{"format_version": 1, "files": {}}'),
        ("checksums.json", None),
    ],
)
def test_verify_names_the_damaged_file(cli, models, archive, file, content):
    cli("models", "install", "vosk-it", archive(zipped()))
    path = models / "vosk-it" / file
    path.write_bytes(content) if content else path.unlink()
    ran = cli("models", "verify")
    assert ran.status == 1 and f"damaged: {file}" in ran.out


def test_a_cut_off_model_is_never_given_to_vosk(cli, models, archive):
    cli("models", "install", "vosk-it", archive(zipped()))
    (models / "vosk-it/graph/HCLr.fst").write_bytes(b"lex")
    with pytest.raises(TrainerError, match=r"damaged: graph/HCLr\.fst"):
        engines.load("vosk")


def test_the_default_engine(cli, archive):
    assert cli("models", "default").out == "Default engine: builtin\n"
    assert "models install vosk-it" in cli("models", "default", "vosk").err
    assert "no engine 'siri'" in cli("models", "default", "siri").err
    assert settings.get("engine") is None

    cli("models", "install", "vosk-it", archive(zipped()))
    settings.save(engine="vosk")
    assert (engines.chosen(), engines.chosen("Builtin")) == ("vosk", "builtin")
    assert "Default engine: builtin" in cli("models", "remove", "vosk-it").out
    assert engines.chosen() == "builtin"


@pytest.mark.parametrize(
    "argv",
    ["install", "install vosk-de", "remove ..", "verify voice extra", "install voice --sha256 0"],
)
def test_wrong_arguments_are_unusable(cli, models, argv):
    assert cli("models", *argv.split()).status == 2
    assert not models.exists()

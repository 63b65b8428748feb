"""The built-in engine's models arrive on first use. Small files stand in for the weights."""

import builtins
import hashlib
import shutil
import socket
import ssl
import threading
from types import SimpleNamespace

import pytest

from trainer.core.errors import TrainerError
from trainer.speech import engines
from trainer.speech.builtin import convert, files
from trainer.speech.models import Reporter, download, whisper

BASE, SMALL, TOKENIZER = b"base weights" * 10, b"weights of the larger model" * 10, b"{}"
OLD_FILE = "whisper-base-int8-1.onnx"


@pytest.fixture(autouse=True)
def hub(models, publisher, monkeypatch):
    """The path of each file on the server. Converting a file only copies it."""
    monkeypatch.setattr(convert, "openai_weights", lambda path: path.read_bytes())
    monkeypatch.setattr(convert, "systran_weights", lambda path: path.read_bytes().upper())
    monkeypatch.setattr(convert, "encoder_graph", bytes)
    monkeypatch.setattr(
        "trainer.speech.whisper.convert.convert",
        lambda size, weights, tokenizer, draft: shutil.copy(weights, draft / "graph"),
    )
    return SimpleNamespace(
        base=publisher.publish(whisper, "BASE_WEIGHTS", BASE),
        small=publisher.publish(whisper, "SMALL_WEIGHTS", SMALL),
        tokenizer=publisher.publish(whisper, "TOKENIZER", TOKENIZER),
    )


def prepare():
    """The notices, in English."""
    notices = []
    engines.prepare(reporter=Reporter(notices.append, lambda *_: None))
    return [notice("en") for notice in notices]


def stored(models):
    return sorted(path.relative_to(models).as_posix() for path in models.glob("*/*.*"))


def test_the_notice_comes_first_and_afterwards_nothing_is_asked(models, publisher, hub):
    news = []
    reporter = Reporter(
        lambda text: news.append((text("en"), len(publisher.requests))),
        lambda *count: news.append(count),
    )
    engines.prepare(reporter=reporter)
    (notice, requests_before), *counts = news
    assert requests_before == 0
    assert all(part in notice for part in ("whisper-base", "whisper-small", "MB", str(models)))
    total = len(BASE + SMALL + TOKENIZER)
    assert counts == sorted(counts) and counts[-1] == ("Whisper", total, total)
    assert publisher.requests == [f"/{hub.base}", f"/{hub.small}", f"/{hub.tokenizer}"]
    assert hub.base.startswith("openai/whisper-base/resolve/e37978b9")
    assert stored(models) == [
        "whisper-base/checksums.json",
        "whisper-base/features-1.onnx",
        "whisper-small/checksums.json",
    ]
    assert (models / "whisper-base/features-1.onnx").read_bytes() == BASE
    assert prepare() == [] and len(publisher.requests) == 3


def test_the_command_announces_on_stderr_in_its_language(cli, monkeypatch):
    def stop(*_):
        raise TrainerError("far enough")

    monkeypatch.setattr(engines, "_engine", stop)
    ran = cli("demo", "--lang", "de")
    assert ran.err.index("Download von") < ran.err.index("Whisper: 100%")
    assert "Whisper" not in ran.out


def test_a_download_goes_on_by_itself_after_each_break(publisher, hub):
    publisher.files[hub.base] = lambda request: request.answer_part(BASE, most=50)
    prepare()
    assert publisher.first_bytes[:3] == [0, 50, 100]
    assert files.encoder_graph() == BASE


@pytest.fixture
def interrupted(publisher, hub):
    """A first use whose connection was lost after 50 bytes."""

    def once(request):
        publisher.files[hub.base] = lambda request: None
        request.answer_part(BASE, most=50)

    publisher.files[hub.base] = once
    with pytest.raises(TrainerError, match="continues where it stopped"):
        prepare()
    publisher.files[hub.base] = BASE
    publisher.first_bytes.clear()


@pytest.mark.usefixtures("interrupted")
def test_the_next_use_resumes_even_after_a_login_page(publisher, hub):
    publisher.files[hub.base] = lambda request: request.answer(b"<html>Log in", 12)
    with pytest.raises(TrainerError, match="login page"):
        prepare()
    publisher.files[hub.base] = BASE
    prepare()
    assert publisher.first_bytes[0] == 50 and files.encoder_graph() == BASE


@pytest.mark.usefixtures("interrupted")
def test_a_server_that_cannot_resume_sends_it_all(publisher, hub):
    publisher.files[hub.base] = lambda request: request.answer(BASE, len(BASE))
    prepare()
    assert files.encoder_graph() == BASE


@pytest.mark.usefixtures("interrupted")
def test_a_spoilt_part_is_fetched_again(models, publisher):
    [part] = models.rglob("*.part")
    part.write_bytes(b"?" * 50)
    prepare()
    assert publisher.first_bytes[:2] == [50, 0] and files.encoder_graph() == BASE


@pytest.mark.usefixtures("interrupted")
def test_installing_from_a_file_clears_the_broken_download(cli, models, tmp_path):
    (tmp_path / "model.safetensors").write_bytes(BASE)
    assert cli("models", "install", "whisper-base", tmp_path / "model.safetensors").status == 0
    assert not list(models.rglob("*.part"))


def test_other_weights_are_refused_and_not_kept(models, publisher, hub):
    publisher.files[hub.base] = BASE.upper()
    with pytest.raises(TrainerError, match="wrong SHA-256"):
        prepare()
    assert stored(models) == []


def test_a_proxy_is_used(publisher, monkeypatch):
    """The hub's address is a closed port of our own, which only the proxy can answer for."""
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        address = f"http://127.0.0.1:{closed.getsockname()[1]}"
        publisher.files = {f"{address}/{path}"[1:]: data for path, data in publisher.files.items()}
        monkeypatch.setenv("HF_ENDPOINT", address)
        monkeypatch.setenv("http_proxy", publisher.url)
        monkeypatch.setenv("no_proxy", "")
        prepare()
    assert publisher.requests[0].startswith(address) and files.encoder_graph() == BASE


def test_a_python_without_root_certificates_gets_certifis(monkeypatch):
    monkeypatch.setattr(ssl.SSLContext, "load_default_certs", lambda *_: None)
    assert not ssl.create_default_context().get_ca_certs()
    context = download._certificates()
    assert len(context.get_ca_certs()) > 50 and context.verify_mode == ssl.CERT_REQUIRED


def test_two_programs_at_once_download_once(publisher, hub):
    waiting, notices = threading.Event(), []
    second = threading.Thread(
        target=engines.prepare,
        args=(None, Reporter(lambda text: (notices.append(text("en")), waiting.set()), print)),
    )

    def slowly(request):
        second.start()
        waiting.wait(10)
        request.answer_part(BASE)

    publisher.files[hub.base] = slowly
    prepare()
    second.join()
    assert len(publisher.requests) == 3
    assert len(notices) == 1 and "Waiting" in notices[0]


def test_without_the_larger_model_the_user_is_told_what_is_lost(publisher, hub):
    del publisher.files[hub.small]
    warning = prepare()[-1]
    assert all(part in warning for part in ("HTTP 404", "install whisper-small", "`unclear`"))
    assert files.encoder_graph() == BASE


def test_offline_means_no_request(models, publisher, monkeypatch):
    monkeypatch.setenv("HF_HUB_OFFLINE", "1")
    with pytest.raises(TrainerError, match="models install whisper-base"):
        prepare()
    assert not publisher.requests and not models.exists()


def test_a_full_disk_is_found_before_the_download(publisher, monkeypatch):
    monkeypatch.setattr(shutil, "disk_usage", lambda _: SimpleNamespace(free=5_000_000))
    with pytest.raises(TrainerError, match="5 MB free"):
        prepare()
    assert not publisher.requests


def test_a_damaged_encoder_is_reported_and_replaced(cli, models):
    prepare()
    (models / "whisper-base/features-1.onnx").write_bytes(BASE.upper())
    assert cli("models", "verify", "whisper-base").status == 1
    assert "whisper-small" not in prepare()[0]
    assert files.encoder_graph() == BASE


def test_the_encoder_of_the_last_version_is_kept(cli, models, publisher, hub):
    models.mkdir()
    (models / OLD_FILE).write_bytes(hashlib.sha256(b"graph").digest() + b"graph")
    assert files.encoder_graph() == b"graph"
    assert cli("models", "verify", "whisper-base").status == 0
    prepare()
    assert f"/{hub.base}" not in publisher.requests
    assert (models / "whisper-base/features-1.onnx").read_bytes() == b"graph"
    assert not (models / OLD_FILE).exists()


def test_one_folder_serves_both_models_whatever_the_files_are_called(cli, tmp_path, publisher):
    stick = tmp_path / "Chiavetta di Niccolò"
    stick.mkdir()
    (stick / "model.safetensors").write_bytes(BASE)
    (stick / "model (1).safetensors").write_bytes(SMALL)
    assert "does not hold tokenizer.json" in cli("models", "install", "whisper-small", stick).err
    (stick / "tokenizer.json").write_bytes(TOKENIZER)
    for name in ("whisper-base", "whisper-small"):
        assert cli("models", "install", name, stick).status == 0
    assert prepare() == [] and not publisher.requests
    assert len(list(stick.iterdir())) == 3


@pytest.mark.parametrize("named", ["", "model.bin"])
def test_systrans_file_still_installs_with_its_checksum(cli, tmp_path, publisher, named):
    publisher.publish(whisper, "SYSTRAN_BASE", b"weights")
    publisher.files = {"model.bin": b"weights"}
    (tmp_path / "model.bin").write_bytes(b"WEIGHTS")
    assert "wrong SHA-256" in cli("models", "install", "whisper-base", tmp_path / named).err
    (tmp_path / "model.bin").write_bytes(b"weights")
    for source in (tmp_path / named, publisher.url + named):
        assert cli("models", "install", "whisper-base", source).status == 0
        assert files.encoder_graph() == b"WEIGHTS"
        assert cli("models", "remove", "whisper-base").status == 0


def test_a_missing_system_library_is_named_before_any_download(publisher, monkeypatch):
    real_import = builtins.__import__

    def without_the_runtime(name, *rest):
        if name == "onnxruntime":
            raise ImportError("DLL load failed while importing onnxruntime_pybind11_state")
        return real_import(name, *rest)

    monkeypatch.setattr(builtins, "__import__", without_the_runtime)
    with pytest.raises(TrainerError, match=r"DLL load failed.*Visual C\+\+.*https://"):
        engines.load()
    assert not publisher.requests

"""The natural voice, with a tiny graph that has Kokoro's inputs and says how long its text is."""

import io
import zipfile

import numpy as np
import pytest
from onnx import TensorProto, helper, numpy_helper

from trainer.audio.voice import kokoro, natural
from trainer.core.errors import TrainerError
from trainer.speech.models import Reporter, install, voice

STYLE = np.random.default_rng(1).random(kokoro.STYLE_SHAPE, np.float32)


def tiny_graph():
    """For each token, 240 samples of 1.5 / speed. The first and last tokens are silent."""
    constants = {"each": np.array([1, 1, 240]), "axis": np.array([2]), "level": np.float32(1.5)}
    nodes = [
        helper.make_node("Cast", ["tokens"], ["floats"], to=TensorProto.FLOAT),
        helper.make_node("Sign", ["floats"], ["ones"]),
        helper.make_node("Unsqueeze", ["ones", "axis"], ["column"]),
        helper.make_node("Tile", ["column", "each"], ["long"]),
        helper.make_node("Div", ["level", "speed"], ["gain"]),
        helper.make_node("Mul", ["long", "gain"], ["audio"]),
    ]
    value = helper.make_tensor_value_info
    graph = helper.make_graph(
        nodes,
        "tiny",
        [
            value("tokens", TensorProto.INT64, [1, "n"]),
            value("style", TensorProto.FLOAT, [1, 256]),
            value("speed", TensorProto.FLOAT, [1]),
        ],
        [value("audio", TensorProto.FLOAT, None)],
        [numpy_helper.from_array(np.asarray(array), name) for name, array in constants.items()],
    )
    model = helper.make_model(graph, ir_version=8, opset_imports=[helper.make_opsetid("", 17)])
    return model.SerializeToString()


@pytest.fixture(autouse=True)
def _published(models, publisher):
    publisher.publish(voice, "GRAPH", tiny_graph())
    publisher.publish(voice, "STYLE", STYLE.tobytes())


@pytest.fixture
def speaker(cli):
    assert cli("models", "install", "voice").status == 0
    return natural.load()


def test_the_voice_exists_between_install_and_remove(cli, models):
    assert natural.identity() is None and natural.load() is None
    assert cli("models", "install", "voice").status == 0
    assert (models / "voice" / natural.STYLE).read_bytes() == STYLE.tobytes()
    assert natural.identity() and natural.load()
    assert cli("models", "verify", "voice").out == "voice: intact\n"
    cli("models", "remove", "voice")
    assert natural.load() is None


@pytest.mark.parametrize("named", ["", voice.GRAPH.name])
def test_from_a_folder_or_a_mirror(cli, tmp_path, publisher, named):
    (tmp_path / voice.GRAPH.name).write_bytes(tiny_graph())
    assert "if_sara.bin" in cli("models", "install", "voice", tmp_path / named).err
    (tmp_path / "if_sara.bin").write_bytes(STYLE.tobytes())
    assert cli("models", "install", "voice", tmp_path / named).status == 0
    assert not publisher.requests
    publisher.files = {voice.GRAPH.name: tiny_graph(), "if_sara.bin": STYLE.tobytes()}
    assert cli("models", "install", "voice", publisher.url + named).status == 0
    assert publisher.requests == [f"/{voice.GRAPH.name}", "/if_sara.bin"]


@pytest.mark.parametrize("source", ["folder", "zip", "mirror"])
def test_the_files_of_the_kokoro_onnx_release_still_install(
    cli, models, tmp_path, publisher, source
):
    voices = io.BytesIO()
    np.savez(voices, af_heart=STYLE[:, None] * 2, if_sara=STYLE[:, None])
    publisher.publish(voice, "GRAPH", b"another export")
    publisher.files = {}
    publisher.publish(voice, "RELEASE_GRAPH", tiny_graph())
    publisher.publish(voice, "RELEASE_VOICES", voices.getvalue())
    with zipfile.ZipFile(tmp_path / "zip", "w") as archive:
        for name, data in publisher.files.items():
            archive.writestr(f"kokoro/{name}", data)
        archive.extractall(tmp_path / "folder")
    given = publisher.url if source == "mirror" else tmp_path / source
    assert cli("models", "install", "voice", given).status == 0
    assert (models / "voice" / natural.STYLE).read_bytes() == STYLE.tobytes()
    assert natural.load().say("treno").any()


def test_a_front_end_gets_the_notice_and_one_count_of_progress(publisher):
    notices, counts = [], []
    install("voice", Reporter(notices.append, lambda *count: counts.append(count)))
    total = len(tiny_graph()) + STYLE.nbytes
    [notice] = notices
    assert notice("en").startswith("Downloading voice from 127.0.0.1")
    assert counts == sorted(counts) and counts[-1] == ("voice", total, total)
    assert {count[2] for count in counts} == {total}
    assert all("/onnx-community/Kokoro-82M-v1.0-ONNX/" in path for path in publisher.requests)


def test_another_graph_is_never_installed(cli, tmp_path):
    (tmp_path / voice.GRAPH.name).write_bytes(tiny_graph() + b"\0")
    (tmp_path / "if_sara.bin").write_bytes(STYLE.tobytes())
    assert "wrong SHA-256" in cli("models", "install", "voice", tmp_path).err
    assert natural.identity() is None


@pytest.mark.usefixtures("speaker")
@pytest.mark.parametrize("file", [natural.GRAPH, natural.STYLE])
def test_a_damaged_voice_names_the_remedy(models, file):
    (models / "voice" / file).write_bytes(b"cut")
    with pytest.raises(TrainerError, match="models install voice"):
        natural.load()


def test_samples_are_at_16_khz_and_within_full_scale(speaker):
    samples = speaker.say("treno nove")
    assert samples.dtype == np.float32 and np.abs(samples).max() == pytest.approx(0.9)
    assert len(samples) == 160 * (len(kokoro.sounds("treno nove")) + 3)


@pytest.mark.parametrize("unit", ["nove quattro tre zero, ", "nove quattro ", "la"])
def test_text_longer_than_the_model_takes_is_said_whole(speaker, unit):
    symbols = kokoro.sounds(unit * 120)
    voiced = np.count_nonzero(speaker.say(unit * 120) > 0.4) / 160
    assert len(symbols) > 160 and voiced == pytest.approx(len(symbols), rel=0.03)


def test_speed_reaches_the_model_within_its_range(speaker):
    assert np.median(speaker.say("treno", 2)) == pytest.approx(0.75, abs=0.01)
    assert np.array_equal(speaker.say("treno", 0), speaker.say("treno", 0.5))


@pytest.mark.parametrize("text", ["", " , . ", "\0"])
def test_nothing_to_say_gives_no_samples(speaker, text):
    assert speaker.say(text).shape == (0,)


def test_affricates_become_the_models_single_symbols():
    assert kokoro.sounds("cinque, giusto") == "ʧˈinkwe, ʤˈusto"

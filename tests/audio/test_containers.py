"""Tags, sound tracks, voice notes and folders, as other programs write them."""

import io

import av
import numpy as np
import pytest

from trainer.audio.decoding.decode import read_audio
from trainer.audio.decoding.errors import AudioError, SeveralTracksError
from trainer.audio.decoding.folder import audio_files
from trainer.audio.decoding.headers import _ogg_checksum
from trainer.core.types import RATE

TIME = np.arange(3 * RATE) / RATE
HISS = np.random.default_rng(0).normal(0, 0.003, len(TIME))


def bursts(per_second):
    return 0.4 * np.sin(np.pi * per_second * TIME) ** 4 * np.sin(2 * np.pi * 500 * TIME)


def encoded(format, codec, *tracks, title=None):
    file = io.BytesIO()
    with av.open(file, "w", format=format) as container:
        if title:
            container.metadata["title"] = title
        streams = [container.add_stream(codec, rate=RATE, layout="mono") for _ in tracks]
        for stream, samples in zip(streams, tracks, strict=True):
            frame = av.AudioFrame.from_ndarray(samples[None].astype(np.float32), "flt", "mono")
            frame.sample_rate, frame.pts = RATE, 0
            container.mux([*stream.encode(frame), *stream.encode(None)])
    return file.getvalue()


def count_bursts(samples):
    loud = np.abs(samples[: len(samples) // 320 * 320]).reshape(-1, 320).max(axis=1) > 0.2
    return np.count_nonzero(np.diff(loud.astype(int)) == 1)


@pytest.mark.parametrize(
    ("format", "codec"),
    [("ipod", "aac"), ("aiff", "pcm_s16be"), ("flac", "flac"), ("wav", "g722"), ("avi", "mp2")],
)
def test_a_tag_that_is_not_utf_8_spoils_nothing(format, codec):
    data = encoded(format, codec, bursts(2), title="velocitX")
    assert b"velocitX" in data
    assert count_bursts(read_audio(data.replace(b"velocitX", "velocità".encode("cp1252")))) == 6


@pytest.mark.parametrize(
    ("format", "codec"), [("flv", "aac"), ("mpegts", "mp2"), ("mpeg", "mp2"), ("wv", "wavpack")]
)
def test_the_containers_of_cameras_and_screen_recorders(format, codec):
    assert count_bursts(read_audio(encoded(format, codec, bursts(2)))) == 6


def test_a_voice_note_that_marks_an_end_at_a_pause_is_read_whole():
    pages = [b"OggS" + page for page in encoded("ogg", "libopus", bursts(2)).split(b"OggS")[1:]]
    page = bytearray(pages[2])
    page[5] |= 4
    page[22:26] = bytes(4)
    page[22:26] = _ogg_checksum(bytes(page))
    assert len(pages) > 3
    assert count_bursts(read_audio(b"".join([*pages[:2], page, *pages[3:]]))) == 6


@pytest.mark.parametrize(
    ("format", "codec"), [("mp4", "aac"), ("matroska", "flac"), ("ogg", "libopus")]
)
class TestSoundTracks:
    @pytest.mark.parametrize("other", [0 * TIME, HISS, bursts(2) / 2], ids=["mute", "hiss", "copy"])
    def test_the_one_with_speech_is_used(self, format, codec, other):
        samples = read_audio(encoded(format, codec, other, bursts(2)))
        assert count_bursts(samples * 0.4 / samples.max()) == 6

    def test_of_several_with_speech_one_must_be_chosen(self, format, codec):
        data = encoded(format, codec, bursts(1), HISS, bursts(2))
        with pytest.raises(SeveralTracksError, match=r"\(1, 3\).*--track"):
            read_audio(data)
        assert [count_bursts(read_audio(data, track=track)) for track in (1, 3)] == [3, 6]


@pytest.mark.parametrize("track", [0, 2, -1])
def test_a_track_that_is_not_there(track):
    with pytest.raises(AudioError, match="no such sound track"):
        read_audio(encoded("wav", "pcm_s16le", bursts(2)), track=track)


def test_a_folder_gives_every_recording_and_names_the_rest(tmp_path):
    for name in ("10.MKV", "2.avi", "notes.txt", "._2.avi"):
        (tmp_path / name).write_bytes(b"x")
    (tmp_path / "voice note").write_bytes(encoded("ogg", "libopus", bursts(2)))
    (tmp_path / "monday.wav").mkdir()
    warnings = []
    files = audio_files(tmp_path, warnings.append)
    assert [path.name for path in files] == ["2.avi", "10.MKV", "voice note"]
    assert [warning("en").partition(": ")[2] for warning in warnings] == ["monday.wav/, notes.txt"]

"""Audio as recorders and phones save it gives the sound of a clean WAV, or names the cause."""

import http.server
import io
import random
import re
import struct
import threading
import tracemalloc

import av
import numpy as np
import pytest
import soundfile

from trainer.audio.decoding.decode import AudioError, read_audio, read_blocks
from trainer.core.errors import TrainerError
from trainer.core.types import RATE

SECONDS = 4


def voice(rate=RATE):
    """A gliding tone in uneven bursts, the same at every rate."""
    t = np.arange(SECONDS * rate) / rate
    bursts = np.sin(np.pi * t * (2 + t / 2)) ** 2
    return (0.4 * bursts * np.sin(2 * np.pi * t * (400 + 60 * t))).astype(np.float32)


def sndfile(samples=None, rate=RATE, format="WAV", subtype=None, endian=None):
    file = io.BytesIO()
    soundfile.write(
        file, voice(rate) if samples is None else samples, rate, subtype, endian, format
    )
    return file.getvalue()


def ffmpeg(format, codec, rate=44100, layout="mono", **options):
    file = io.BytesIO()
    with av.open(file, "w", format=format, options=options) as container:
        stream = container.add_stream(codec, rate=rate, layout=layout)
        stream.bit_rate = 64000
        frame = av.AudioFrame.from_ndarray(voice(rate)[None], "flt", "mono")
        frame.sample_rate, frame.pts = rate, 0
        container.mux([*stream.encode(frame), *stream.encode(None)])
    return file.getvalue()


def envelope(samples):
    return np.abs(samples[: len(samples) // 320 * 320]).reshape(-1, 320).mean(axis=1)


def assert_is_the_voice(samples):
    assert samples.dtype == np.float32
    assert len(samples) / RATE == pytest.approx(SECONDS, abs=0.13)
    assert 0.2 < np.abs(samples).max() <= 1
    spectrum = np.abs(np.fft.rfft(samples[2 * RATE : 2 * RATE + 8000]))
    assert 630 < 2 * spectrum.argmax() < 710
    wanted, got = envelope(voice())[10:180], envelope(samples)
    assert max(np.corrcoef(wanted, got[lag : lag + 170])[0, 1] for lag in range(6, 15)) > 0.95


def cause(data, **options):
    with pytest.raises(AudioError) as caught:
        read_audio(data, **options)
    return caught.value.cause


FORMATS = {
    "wav": sndfile,
    "wav 24-bit 96 kHz": lambda: sndfile(rate=96000, subtype="PCM_24"),
    "wav extensible": lambda: sndfile(rate=48000, format="WAVEX", subtype="PCM_32"),
    "wav float": lambda: sndfile(rate=44100, subtype="FLOAT"),
    "wav 8-bit": lambda: sndfile(rate=11025, subtype="PCM_U8"),
    "a-law": lambda: sndfile(rate=8000, subtype="ALAW"),
    "mu-law": lambda: sndfile(rate=8000, subtype="ULAW"),
    "gsm": lambda: sndfile(rate=8000, subtype="GSM610"),
    "adpcm": lambda: sndfile(rate=22050, subtype="IMA_ADPCM"),
    "rf64": lambda: sndfile(format="RF64"),
    "aiff": lambda: sndfile(format="AIFF"),
    "wav big-endian": lambda: sndfile(endian="BIG"),
    "au": lambda: sndfile(format="AU"),
    "mp3 in wav": lambda: ffmpeg("wav", "libmp3lame"),
    "flac": lambda: sndfile(rate=22050, format="FLAC"),
    "vorbis": lambda: sndfile(format="OGG"),
    "opus": lambda: ffmpeg("ogg", "libopus", 48000),
    "mp3": lambda: ffmpeg("mp3", "libmp3lame", layout="stereo"),
    "mp3 8 kHz": lambda: ffmpeg("mp3", "libmp3lame", 8000),
    "mp3 without index": lambda: ffmpeg("mp3", "libmp3lame", write_xing="0"),
    "m4a": lambda: ffmpeg("ipod", "aac", 22050),
    "m4a streamed": lambda: ffmpeg("mp4", "aac", 22050, movflags="frag_keyframe+empty_moov"),
    "aac": lambda: ffmpeg("adts", "aac", 22050),
    "webm": lambda: ffmpeg("webm", "libopus", 48000),
    "webm from a browser": lambda: ffmpeg("webm", "libopus", 48000, live="1"),
    "avi": lambda: ffmpeg("avi", "libmp3lame"),
    "mkv": lambda: ffmpeg("matroska", "aac", 22050),
    "wma": lambda: ffmpeg("asf", "wmav2", layout="stereo"),
}


@pytest.fixture(scope="module", params=FORMATS)
def encoded(request):
    return FORMATS[request.param]()


def test_every_format_gives_the_same_sound_whatever_its_name(encoded, tmp_path):
    path = tmp_path / "velocità è più.M3U8"
    path.write_bytes(encoded)
    assert_is_the_voice(read_audio(path))


@pytest.mark.parametrize("kept", [0.31, 0.6, 0.97])
def test_every_format_is_refused_when_cut_off(encoded, kept):
    assert cause(encoded[: int(len(encoded) * kept)]) == "cut_off"


def test_damage_never_escapes_as_another_exception(encoded):
    rng = random.Random(1)
    for _ in range(6):
        data = bytearray(encoded)
        for _ in range(4):
            data[rng.randrange(rng.choice([64, 400, len(data)]))] = rng.randrange(256)
        try:
            assert np.isfinite(read_audio(bytes(data))).all()
        except AudioError as error:
            assert error.it != error.en


def test_amr():
    frames = b"#!AMR\n" + (b"\x3c" + bytes(range(31))) * 100
    assert len(read_audio(frames)) == 2 * RATE
    assert cause(frames[:-9]) == "cut_off"


@pytest.mark.parametrize(
    ("head", "speech", "comfort_noise"),
    [
        (b"#!AMR\n", b"\x3c" + bytes(range(31)), b"\x44"),
        (b"#!AMR-WB\n", b"\x44" + bytes(range(60)), b"\x4c"),
    ],
    ids=["narrow", "wide"],
)
def test_the_pauses_that_a_phone_leaves_out_of_amr_keep_their_length(head, speech, comfort_noise):
    pause = (comfort_noise + bytes(5) + b"\x7c" * 9) * 5
    samples = read_audio(head + speech * 50 + pause + speech * 50 + pause)
    assert len(samples) == 4 * RATE
    assert [part[800:-800].any() for part in np.split(samples, 4)] == [True, False, True, False]


def test_a_webm_whose_clusters_have_no_length_is_read_unless_cut_off():
    data = bytearray(FORMATS["webm from a browser"]())
    for cluster in re.finditer(b"\x1f\x43\xb6\x75", bytes(data)):
        width = 9 - data[cluster.end()].bit_length()
        data[cluster.end() : cluster.end() + width] = ((2 << 7 * width) - 1).to_bytes(width)
    assert_is_the_voice(read_audio(bytes(data)))
    assert cause(bytes(data[:-20])) == "cut_off"


@pytest.mark.parametrize("format", ["wav", "mp3", "flac", "m4a"])
def test_a_trailing_tag_is_not_sound(format):
    assert_is_the_voice(read_audio(FORMATS[format]() + b"TAG" + b"Rossi".ljust(125, b"\0")))


@pytest.mark.parametrize("subtype", ["PCM_16", "PCM_24", "ALAW", "GSM610"])
@pytest.mark.parametrize("length", [0, 4095, 0x7FFFF000, 0x7FFFFFFF, 0xFFFFFFFF])
def test_an_unfinalised_header_gives_the_whole_sound(subtype, length):
    data = bytearray(sndfile(rate=8000, subtype=subtype))
    for offset in (4, data.index(b"data") + 4):
        struct.pack_into("<I", data, offset, length)
    assert_is_the_voice(read_audio(bytes(data[:-1])))


def test_an_ogg_file_cut_between_pages_is_cut_off_unless_its_writer_marks_no_end():
    data = FORMATS["opus"]()
    assert cause(data[: data.rindex(b"OggS")]) == "cut_off"
    data = ffmpeg("ogg", "libopus", 48000, fflags="bitexact")  # leaves the writer's name out
    assert len(read_audio(data[: data.rindex(b"OggS")])) > (SECONDS - 1.1) * RATE


def test_joined_ogg_files_are_read_to_the_end():
    joined = ffmpeg("ogg", "libopus", 48000) + ffmpeg("ogg", "libopus", 48000)
    assert len(read_audio(joined)) / RATE == pytest.approx(2 * SECONDS, abs=0.1)


@pytest.mark.parametrize("format", ["opus", "vorbis", "flac"])
def test_a_hole_in_the_middle_is_not_skipped(format):
    data = FORMATS[format]()
    middle = len(data) * 6 // 10
    assert cause(data[:middle] + bytes(300) + data[middle + 300 :]) in ("damaged", "cut_off")


HISS = np.random.default_rng(0).normal(0, 0.01, SECONDS * RATE).astype(np.float32)
HUM = (0.5 * np.sin(2 * np.pi * 50 * np.arange(SECONDS * RATE) / RATE)).astype(np.float32)


@pytest.mark.parametrize(
    "other", [0 * HISS, HISS, HUM, -voice(), voice()], ids="dead hiss hum inverted same".split()
)
@pytest.mark.parametrize("side", [1, -1])
def test_stereo_gives_the_voice_at_full_level(other, side):
    stereo = np.stack([voice(), other][::side], axis=1)
    assert np.abs(np.abs(read_audio(sndfile(stereo))) - np.abs(voice())).max() < 1e-3


def test_two_parties_on_two_channels_are_both_kept():
    first = np.arange(SECONDS * RATE) < 2 * RATE
    data = sndfile(np.stack([voice() * first, voice() * ~first], axis=1))
    assert np.abs(2 * read_audio(data) - voice()).max() < 1e-3
    assert np.abs(np.concatenate(list(read_blocks(data)))[:, 0] - voice() * first).max() < 1e-3


def test_stray_invalid_samples_are_silenced_and_a_stretch_of_them_is_damage():
    samples = voice(44100)
    samples[::5000], samples[7] = np.nan, np.inf
    assert_is_the_voice(read_audio(sndfile(samples, 44100, subtype="FLOAT")))
    samples[:20000] = np.nan
    assert cause(sndfile(samples, 44100, subtype="FLOAT")) == "damaged"


def test_floats_scaled_like_integers_are_brought_into_range():
    assert_is_the_voice(read_audio(sndfile(voice() * 32768, subtype="FLOAT")))


@pytest.mark.parametrize(
    ("data", "expected"),
    [
        (b"", "empty"),
        (sndfile(np.zeros(0)), "empty"),
        (sndfile()[:30], "cut_off"),
        (b"id,expected,audio\n" * 100, "not_audio"),
        (b"%PDF-1.7\n" + random.Random(0).randbytes(50_000), "not_audio"),
        (sndfile(np.zeros(500), rate=10), "unusual"),
        (sndfile(np.zeros((500, 9))), "unusual"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_the_cause_is_named(data, expected):
    assert cause(data) == expected


def test_a_missing_file_and_a_folder(tmp_path):
    with pytest.raises(TrainerError, match=r"gone\.wav: no such file"):
        read_audio(tmp_path / "gone.wav")
    with pytest.raises(TrainerError, match="this is a folder"):
        read_audio(tmp_path)


@pytest.mark.parametrize("format", ["wav", "flac", "aac"])
def test_the_length_limit_holds_with_and_without_a_length_in_the_header(format):
    assert cause(FORMATS[format](), max_seconds=2) == "too_long"


def test_blocks_need_no_more_memory_for_a_long_file(tmp_path):
    path = tmp_path / "long.wav"
    path.write_bytes(sndfile(np.tile(voice(8000), 75), 8000))
    tracemalloc.start()
    count = sum(map(len, read_blocks(path)))
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert count == 300 * RATE
    assert peak < count * 4 / 10


def test_neither_a_playlist_nor_a_url_is_followed(tmp_path, monkeypatch):
    requests = []

    class Spy(http.server.BaseHTTPRequestHandler):
        def do_GET(self):
            requests.append(self.path)
            self.send_error(404)

    monkeypatch.chdir(tmp_path)
    (tmp_path / "real.wav").write_bytes(sndfile())
    with http.server.HTTPServer(("127.0.0.1", 0), Spy) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        url = f"http://127.0.0.1:{server.server_port}/real.wav"
        playlist = f"#EXTM3U\n#EXT-X-TARGETDURATION:4\n#EXTINF:4,\n{url}\n#EXT-X-ENDLIST\n"
        (tmp_path / "a.m3u8").write_text(playlist)
        (tmp_path / "a.ffconcat").write_text("ffconcat version 1.0\nfile real.wav\n")
        assert cause(tmp_path / "a.m3u8") == cause(tmp_path / "a.ffconcat") == "not_audio"
        for name in (url, "concat:real.wav"):
            with pytest.raises(TrainerError):
                read_audio(name)
        server.shutdown()
    assert not requests

"""Choosing a device, with a PortAudio that lists them as Windows does."""

import sys
from types import SimpleNamespace

import numpy as np
import pytest

from trainer.audio.hardware import streams
from trainer.audio.hardware.devices import DeviceError, choose
from trainer.core import settings

LISTED = [
    ("Microfono (Realtek Audio)", 0, 2, 0, 44100),
    ("Cuffie (Jabra Evolve)", 0, 1, 0, 16000),
    ("Altoparlanti (Realtek Audio)", 0, 0, 2, 48000),
    ("Cuffie (Jabra Evolve)", 1, 1, 0, 48000),
    ("Microfono (Webcam)", 0, 2, 0, 11025),
]
KEYS = "name", "hostapi", "max_input_channels", "max_output_channels", "default_samplerate"


@pytest.fixture
def portaudio(monkeypatch):
    def stream(**options):
        library.opened = options
        return SimpleNamespace(start=lambda: None, latency=0)

    library = SimpleNamespace(
        default=SimpleNamespace(device=[0, 2]),
        query_hostapis=lambda: [{"name": "MME"}, {"name": "Windows WASAPI"}],
        query_devices=lambda: [dict(zip(KEYS, row, strict=True)) for row in LISTED],
        InputStream=stream,
        OutputStream=stream,
        PortAudioError=RuntimeError,
    )
    monkeypatch.setitem(sys.modules, "sounddevice", library)
    return library


@pytest.mark.parametrize(("wanted", "number"), [(None, 0), ("3", 3), (" jabra", 1), ("WEBCAM", 4)])
def test_a_device_by_number_or_a_part_of_its_name(portaudio, wanted, number):
    assert choose("microphone", wanted).number == number


@pytest.mark.parametrize(("wanted", "cause"), [("microfono", "More than one"), ("2", "No micro")])
def test_a_name_that_does_not_settle_it_lists_the_choices(portaudio, wanted, cause):
    with pytest.raises(DeviceError, match=rf"{cause}.*4 Microfono \(Webcam\)"):
        choose("microphone", wanted)


@pytest.mark.parametrize(("saved", "number"), [("Microfono (Webcam)", 4), ("Unplugged", 0)])
def test_the_saved_device_is_used_when_it_is_there(portaudio, saved, number):
    settings.save(microphone=saved)
    assert choose("microphone").number == number


def test_a_stream_that_will_not_start_is_closed(portaudio):
    closed = []

    def refuse():
        raise RuntimeError("busy")

    portaudio.InputStream = lambda **_: SimpleNamespace(
        start=refuse, abort=lambda **_: None, close=lambda **_: closed.append(True)
    )
    with pytest.raises(DeviceError, match=r"does not respond \(busy\)"):
        streams.Microphone()
    assert closed


def test_no_device_at_all(portaudio):
    portaudio.query_devices = list
    with pytest.raises(DeviceError, match="Plug one in"):
        streams.Speaker()


def test_a_device_that_another_program_holds(portaudio):
    def busy(**_):
        raise RuntimeError("Device unavailable")

    portaudio.InputStream = busy
    with pytest.raises(DeviceError, match=r"Device unavailable.*no other program"):
        streams.Microphone()


def test_a_microphone_wired_to_the_right_channel_is_heard_at_its_own_rate(portaudio):
    microphone = streams.Microphone("webcam")
    voice = np.sin(np.arange(220, dtype=np.float32))
    block = np.stack([0 * voice, voice], axis=1)
    portaudio.opened["callback"](block, 220, None, SimpleNamespace(input_overflow=True))
    assert portaudio.opened["samplerate"] == 11025
    assert np.array_equal(microphone.read(), [voice])
    assert microphone.gaps == 1


def test_the_speaker_plays_a_whole_sound_on_both_channels_at_its_own_rate(portaudio):
    speaker = streams.Speaker()
    speaker.play(np.full(1600, 0.5, np.float32))
    buffers = np.ones((7, 960, 2), np.float32)
    for buffer in buffers:
        portaudio.opened["callback"](buffer, 960, None, None)
    assert np.count_nonzero(buffers > 0.25) == pytest.approx(2 * 4800, abs=4)
    assert not speaker.playing

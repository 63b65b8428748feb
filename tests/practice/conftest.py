"""The demo's call and recordings, and a sound server that belongs to one test."""

import ctypes.util
import os
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import pytest
import soundfile

from trainer.audio.decoding.decode import read_audio
from trainer.core import paths
from trainer.core.types import RATE
from trainer.dialogue import Call
from trainer.rulebook.library import Library


@pytest.fixture(scope="session")
def course():
    return Library()


@pytest.fixture
def order(course):
    """The call that the demo's recordings answer."""
    scenario = course.get("pct-order-1")
    return Call(scenario, values=scenario.example)


@pytest.fixture(scope="session")
def clips():
    return {path.stem: read_audio(path) for path in (paths.AUDIO_FIXTURES / "demo").glob("*.ogg")}


class SoundServer:
    """PulseAudio with two null sinks: `cab` is the speaker, and `mouth` feeds the microphone.

    Under `env`, it is the only sound device that PortAudio can see.
    """

    def __init__(self, folder):
        self._folder = folder
        (folder / "alsa.conf").write_text(
            "pcm.default { type pulse }\nctl.default { type pulse }\n"
        )
        self.env = os.environ | {
            "ALSA_CONFIG_PATH": str(folder / "alsa.conf"),
            "PULSE_SERVER": f"unix:{folder / 'socket'}",
            "PULSE_SINK": "cab",
            "PULSE_SOURCE": "mouth.monitor",
            "PULSE_COOKIE": str(folder / "cookie"),
        }
        own = dict.fromkeys(("HOME", "PULSE_RUNTIME_PATH", "PULSE_STATE_PATH"), str(folder))
        modules = (
            "module-null-sink sink_name=cab rate=48000 norewinds=1",
            "module-null-sink sink_name=mouth rate=44100 norewinds=1",
            f"module-native-protocol-unix auth-anonymous=1 socket={folder / 'socket'}",
        )
        self.process = subprocess.Popen(
            ["pulseaudio", "-n", "--exit-idle-time=-1", *(f"--load={m}" for m in modules)],
            env=self.env | own,
            stderr=subprocess.DEVNULL,
        )
        self._children = [self.process]

    def wait(self):
        for _ in range(400):
            if (self._folder / "socket").exists():
                return
            time.sleep(0.05)
        pytest.fail("PulseAudio did not start")

    def start(self, *command, **how):
        self._children.append(child := subprocess.Popen(command, env=self.env, **how))
        return child

    def trainer(self, *arguments):
        """The command in a process of its own, with no keyboard."""
        pipes = {"stdin": subprocess.DEVNULL, "stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
        command = sys.executable, "-m", "trainer", *map(str, arguments)
        return self.start(*command, encoding="utf-8", cwd=Path(__file__).parents[2], **pipes)

    def speak(self, samples):
        """Begin to play into the microphone."""
        path = self._folder / f"{len(self._children)}.wav"
        soundfile.write(path, samples, RATE)
        return self.start("paplay", "--device=mouth", str(path))

    def record(self, path):
        """Begin to write what the speaker plays, as 16-bit samples at 16 kHz."""
        options = "--device=cab.monitor --raw --format=s16le --rate=16000 --channels=1"
        return self.start("parec", *options.split(), "--latency-msec=100", str(path))

    def close(self):
        for child in reversed(self._children):
            child.kill()
            child.communicate()


@pytest.fixture
def pulse(home):
    needs = [name for name in ("pulseaudio", "paplay", "parec") if not shutil.which(name)]
    needs += [] if ctypes.util.find_library("portaudio") else ["PortAudio"]
    plugin = "*/alsa-lib/libasound_module_pcm_pulse.so"
    needs += [] if any(Path("/usr/lib").glob(plugin)) else ["ALSA's pulse plugin"]
    if needs:
        pytest.skip(f"needs {', '.join(needs)}, which .ci/run installs on Debian")
    with tempfile.TemporaryDirectory() as folder:  # a socket's path must be short
        server = SoundServer(Path(folder))
        try:
            server.wait()
            yield server
        finally:
            server.close()

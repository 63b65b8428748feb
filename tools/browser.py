"""Drive the system's Chromium, for the browser tests and the latency benchmark."""

import os
import shutil
from pathlib import Path

import numpy as np
import soundfile
from playwright.sync_api import Browser, ConsoleMessage, Locator, Page, Playwright

from trainer.audio.decoding.decode import read_audio
from trainer.core import paths
from trainer.core.sound import Samples
from trainer.core.types import RATE

_OFFLINE = (
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
)
#: Silence before each clip, in which the microphone opens and the key goes down.
_LEAD_SECONDS = 0.7
#: The bundled recordings are the driver's lines in this call.
DEMO_BRIEFING = "#/briefing/pct-order-1?seed=1&example=1"
NO_CHROMIUM = "Chromium is not on PATH; install it, or name it in GSMR_TRAINER_CHROMIUM"


def find_chromium() -> str | None:
    """The browser's executable, if there is one."""
    names = (os.environ.get("GSMR_TRAINER_CHROMIUM", "chromium"), "chromium-browser")
    return next(filter(None, map(shutil.which, names)), None)


def launch(playwright: Playwright, microphone: Path | None = None) -> Browser:
    """A headless Chromium whose microphone, once permitted, plays this WAV file one time."""
    if (executable := find_chromium()) is None:
        raise SystemExit(NO_CHROMIUM)
    flags = [*_OFFLINE, "--use-fake-device-for-media-stream"]
    if microphone:
        flags.append(f"--use-file-for-fake-audio-capture={microphone.resolve()}%noloop")
    return playwright.chromium.launch(executable_path=executable, args=flags)


def watch(page: Page) -> list[str]:
    """A list that collects the page's script errors and breaches of its security policy."""
    problems: list[str] = []

    def on_console(message: ConsoleMessage) -> None:
        if "Content Security Policy" in message.text or "Trusted" in message.text:
            problems.append(message.text)

    page.on("pageerror", lambda error: problems.append(error.stack or error.message))
    page.on("console", on_console)
    return problems


def demo_line(name: str) -> Samples:
    """One of the driver's lines: `answer`, `ready`, `wrong` or `right`."""
    return read_audio(paths.AUDIO_FIXTURES / "demo" / f"{name}.ogg")


def skip_ahead(page: Page) -> bool:
    """Cut the other party short, up to the trainee's turn (true) or to the debrief (false)."""
    return bool(page.evaluate(_SKIP))


def your_turn(page: Page) -> Locator:
    """The prompt of the trainee's next turn."""
    assert skip_ahead(page), "the call is over"
    return page.locator(".prompt")


def transmit(page: Page, microphone: Path, samples: Samples, after: float = 0.2) -> None:
    """Hold the space bar while the WAV file that is Chromium's microphone plays these samples.

    The key goes up `after` seconds after the last word; with a negative number, within it.
    Chromium reads the file from its start whenever the microphone is opened, and the page opens
    it again when the default device changes. The key is timed by the page's own sound, not by
    the wall.
    """
    soundfile.write(microphone, np.pad(samples, (round(_LEAD_SECONDS * RATE), RATE)), RATE)
    spoken = int(np.flatnonzero(np.abs(samples) >= np.abs(samples).max() / 50)[-1])
    page.locator(".talk").focus()
    page.evaluate(_REOPEN)
    page.keyboard.down("Space")
    page.evaluate(_WAIT, _LEAD_SECONDS + spoken / RATE + after)
    page.keyboard.up("Space")


_SKIP = """async () => {
  for (let waited = 0; waited < 60000; waited += 30) {
    if (location.hash.startsWith("#/debrief")) return false;
    if (document.querySelector(".prompt[data-kind=turn]")) return true;
    document.querySelector(".prompt[data-kind=wait] .task button")?.click();
    await new Promise((resolve) => setTimeout(resolve, 30));
  }
  throw new Error(`No turn came: ${document.body.innerText}`);
}"""
_REOPEN = """async () => {
  const devices = navigator.mediaDevices;
  const { createMediaStreamSource } = AudioContext.prototype;
  let opened, connected = false;
  devices.getUserMedia = async (wanted) =>
    (opened = await MediaDevices.prototype.getUserMedia.call(devices, wanted));
  AudioContext.prototype.createMediaStreamSource = function (stream) {
    if (stream === opened) {
      window.microphoneClock = ((from) => () => this.currentTime - from)(this.currentTime);
      connected = true;
    }
    return createMediaStreamSource.call(this, stream);
  };
  for (let tries = 0; !connected; tries++) {
    if (tries > 3000) throw new Error("The microphone was not opened again");
    // An opening that was already under way may have read the file before it was written.
    if (!opened && tries % 100 === 0) {
      const another = { kind: "audioinput", deviceId: "default", label: crypto.randomUUID() };
      devices.enumerateDevices = async () => [another];
      devices.dispatchEvent(new Event("devicechange"));
    }
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
  AudioContext.prototype.createMediaStreamSource = createMediaStreamSource;
}"""
_WAIT = """async (seconds) => {
  while (microphoneClock() < seconds) await new Promise((resolve) => setTimeout(resolve, 10));
}"""

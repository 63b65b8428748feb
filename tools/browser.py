"""Drive the system's Chromium, for the browser tests and the latency benchmark."""

import os
import shutil
from pathlib import Path

from playwright.sync_api import Browser, ConsoleMessage, Page, Playwright

_OFFLINE = (
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
)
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

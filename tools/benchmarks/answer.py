"""From the key's release to the counterpart's voice: `python -m tools.benchmarks.answer`.

Chromium holds the demo's call with the real server, and a WAV file is its microphone. The page
itself times the wait, from the key going up to the start of the next sound. The loudspeaker's own
delay is not included.
"""

import argparse
import json
import os
import tempfile
from collections.abc import Iterator
from pathlib import Path

import numpy as np
from playwright.sync_api import Browser, sync_playwright

from tools import browser as chromium
from trainer.core import paths
from trainer.web.app import create_app
from trainer.web.server import listen, serving
from trainer.web.services import Services

_LINES = ("answer", "ready", "wrong", "right")
_STOPWATCH = """
window.waits = [];
let released = null;
addEventListener("keyup", (event) => (released = event.timeStamp), true);
addEventListener("keydown", () => (released = null), true);
const { start } = AudioBufferSourceNode.prototype;
AudioBufferSourceNode.prototype.start = function (...times) {
  if (released !== null) waits.push(performance.now() - released);
  released = null;
  return start.apply(this, times);
};
"""


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--calls", type=int, default=5, help="each has four turns")
    args = parser.parse_args()
    with tempfile.TemporaryDirectory() as home, sync_playwright() as playwright:
        os.environ.update(GSMR_TRAINER_MODELS=str(paths.models()), GSMR_TRAINER_HOME=home)
        microphone, services = Path(home) / "microphone.wav", Services()
        services.recogniser()  # as `serve` does at its start
        with (
            serving(create_app(services), listen(0)) as address,
            chromium.launch(playwright, microphone) as browser,
        ):
            # Another speed each time, so that no phrase is remembered from the call before.
            speeds = (1 + number / 100 for number in range(args.calls))
            waits: list[float] = []
            for speed in speeds:
                waits += _call(browser, address, microphone, speed)
        services.voice.close()
    median, p95 = np.percentile(waits, [50, 95])
    print(f"{len(waits)} turns: median {median:.0f} ms, 95th percentile {p95:.0f} ms")


def _call(browser: Browser, address: str, microphone: Path, speed: float) -> Iterator[float]:
    """The wait after each of the trainee's turns, in milliseconds."""
    choices = json.dumps(json.dumps({"input": "voice", "speed": speed}))
    with browser.new_context(base_url=address, permissions=["microphone"]) as context:
        context.add_init_script(f"localStorage.setItem('gsmr-trainer.v1', {choices});{_STOPWATCH}")
        page = context.new_page()
        page.goto(chromium.DEMO_BRIEFING)
        page.get_by_role("button", name="Start the call").click()
        page.get_by_role("button", name="Answer", exact=True).click()
        for turn, line in enumerate(_LINES):
            chromium.your_turn(page)
            chromium.transmit(page, microphone, chromium.demo_line(line))
            yield page.evaluate(_NEXT_WAIT, turn)


_NEXT_WAIT = """async (turn) => {
  for (let tries = 0; waits.length <= turn; tries++) {
    if (tries > 200) throw new Error(`No answer came: ${document.body.innerText}`);
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
  return waits[turn];
}"""


if __name__ == "__main__":
    main()

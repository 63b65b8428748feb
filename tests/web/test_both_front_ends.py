"""One trainee's script, in the terminal and in Chromium, each on a simulated clock."""

import asyncio
import contextvars
import io
import json
from concurrent.futures import ThreadPoolExecutor
from types import SimpleNamespace

from playwright.sync_api import expect
from prompt_toolkit.application import create_app_session
from prompt_toolkit.input import create_pipe_input
from prompt_toolkit.output.plain_text import PlainTextOutput

from tools.browser import your_turn
from trainer.cli.terminal import live_call
from trainer.cli.terminal.panel import Panel
from trainer.cli.terminal.transcript import TranscriptView
from trainer.dialogue import Call, Graded
from trainer.practice import Practice
from trainer.store import queries

SCENARIO = "pct-shunt-forward"
#: What the turn expects, and what the trainee does in it. A number is seconds of doing nothing.
SCRIPT = [
    ("speech", "Ripeta più lentamente"),
    ("speech", "model"),
    ("move", 30),
    ("move", "up"),
    ("stop", 1),
    ("stop", "sì"),
    ("stop", 2.6),  # with the second before `sì`, past the three that are allowed
]
OUTCOME = [("repeat", []), (None, []), (None, []), (None, ["reply_to_stop"]), (None, ["late_stop"])]
HEADINGS = {"speech": "Your turn", "move": "Set off", "stop": "Stop now"}


def outcome(turns):
    return [(turn.request, [each.code for each in turn.result.findings]) for turn in turns]


def test_the_script_in_the_terminal(services, monkeypatch):
    call, clock = Call(services.library.get(SCENARIO), clock=lambda: 0.0), SimpleNamespace(now=0.0)
    monkeypatch.setattr(live_call, "time", SimpleNamespace(monotonic=lambda: clock.now))
    monkeypatch.setattr(live_call, "_TICK_SECONDS", 0)

    def trainee():
        keys.send_text("\r")
        for expects, action in SCRIPT:
            while not (call.turn and call.turn.expects == expects and live._turn is call.turn):
                yield
            turn = call.turn
            if isinstance(action, str):
                keys.send_text(
                    {"model": f"{turn.model}\r", "up": "\x1b[A"}.get(action, f"{action}\r")
                )
                clock.running = False
                while call.turn is turn:
                    yield
                clock.running = True
            else:
                yield from range(round(action * 10))
        keys.send_text("\x03")
        clock.running = False

    def tick(_):
        clock.now += 0.1 * clock.running
        assert clock.now < 300, "the call is stuck"
        next(script, None)

    with create_pipe_input() as keys, create_app_session(keys, PlainTextOutput(io.StringIO())):
        panel, script, clock.running = Panel(None, True, False), trainee(), True
        panel.tell = tick
        live = live_call.Live(Practice(call, None), TranscriptView(call), panel, None, None)
        # After a browser test, Playwright still runs its event loop in the main thread.
        with ThreadPoolExecutor(1) as thread:
            thread.submit(contextvars.copy_context().run, asyncio.run, live.hold()).result()
    assert outcome(event for event in call.events if isinstance(event, Graded)) == OUTCOME


def test_the_script_in_the_browser(page, services):
    def wait_for(name):
        shown = page.get_by_role("heading", name=name, exact=True)
        for _ in range(2000):
            if shown.is_visible():
                break
            page.clock.run_for(100)
        expect(shown).to_be_visible()

    chosen = json.dumps(json.dumps({"input": "typing", "speed": 1.6}))
    page.add_init_script(f"localStorage.setItem('gsmr-trainer.v1', {chosen})")
    page.clock.install()
    page.goto(f"#/briefing/{SCENARIO}?seed=1")
    page.get_by_role("button", name="Start the call").click()
    expect(page.locator(".cab")).to_be_visible()
    page.keyboard.press("Space")
    model = your_turn(page).locator(".model").inner_text()
    page.clock.pause_at(page.evaluate("Date.now()") / 1000 + 60)
    own_turns = page.locator(".turn.own")
    for expects, action in SCRIPT:
        wait_for(HEADINGS[expects])
        count = own_turns.count()
        if not isinstance(action, str):
            page.clock.run_for(round(action * 1000))
            continue
        if action == "up":
            expect(page.locator(".drive")).not_to_contain_text("Moving")
            page.keyboard.press("ArrowUp")
        else:
            page.get_by_role("textbox").fill(model if action == "model" else action)
            page.keyboard.press("Enter")
        expect(own_turns).to_have_count(count + 1)
    expect(own_turns).to_have_count(len(OUTCOME))
    (id,) = queries.call_ids(services.store)
    assert outcome(turn for turn in services.store.get(id).turns if turn.result) == OUTCOME

"""A class on one server: `python -m tools.benchmarks.class_load SPEECH`.

Simulated trainees hold calls with a real `serve --school` on loopback, over HTTPS and WebSockets,
while an instructor watches the live class. They run on the server's own cores, so they take a
little from it. docs/classroom.md explains the figures.
"""

import argparse
import asyncio
import itertools
import shutil
import tempfile
import time
from collections import Counter
from contextlib import AsyncExitStack, aclosing, suppress
from dataclasses import dataclass, field
from pathlib import Path
from random import Random

import httpx
import numpy as np

from tools.simulated_class.calls import SCENARIOS, PlannedCall, Speech, plan_call
from tools.simulated_class.server import INSTRUCTOR, SchoolServer
from tools.simulated_class.trainee import Observations, SpokenTurn, Trainee
from trainer.rulebook.library import Library
from trainer.store import Store

#: For the 95th percentile of the wait.
_FIRST_PASS_TARGET_SECONDS = 1.0
_SECOND_OPINION_TARGET_SECONDS = 3.0
_LIVE_REFRESH_SECONDS = 2.0
_POLL_SECONDS = 0.02
#: At the end, turns that are still waiting get this long before they count as unanswered.
_LAST_ANSWER_SECONDS = 60.0


@dataclass
class _Run:
    observations: Observations = field(default_factory=Observations)
    turns: list[SpokenTurn] = field(default_factory=list)
    """Those that were released within the run's time."""
    in_progress_at_kill: list[SpokenTurn] = field(default_factory=list)
    voice_lines: dict[str, int] = field(default_factory=dict)
    server_cores: float | None = None
    own_cores: float = 0


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("speech", type=Path, help="a folder that keeps the trainees' speech")
    parser.add_argument("--trainees", type=int, nargs="+", default=[20], help="one run for each")
    parser.add_argument("--seconds", type=float, default=600, help="of each run")
    parser.add_argument("--calls", type=int, default=len(SCENARIOS), help="different ones")
    parser.add_argument("--voices", type=Path, help="Kokoro's voices; without them, eSpeak NG")
    parser.add_argument("--voice-cache", type=Path, help="a server's cache/voice to start from")
    parser.add_argument("--kill-after", type=float, metavar="SECONDS", help="and start it again")
    args = parser.parse_args()
    library = Library()
    speech = Speech(library, args.speech, args.voices)
    plans = [plan_call(library, number) for number in range(args.calls)]
    for plan in plans:
        speech.prepare(plan)
    for count in args.trainees:
        with tempfile.TemporaryDirectory() as folder:
            home, speech.unprepared_lines = Path(folder), 0
            if args.voice_cache:
                shutil.copytree(args.voice_cache, home / "cache" / "voice")
            run = asyncio.run(_run(home, count, speech, plans, args))
            print(f"{count} trainees, {args.seconds:g} s")
            _report_waits(run, speech.unprepared_lines)
            _report_losses(run, Store(home))


async def _run(
    home: Path, count: int, speech: Speech, plans: list[PlannedCall], args: argparse.Namespace
) -> _Run:
    names = [f"Trainee {number}" for number in range(1, count + 1)]
    server, run, shared_plans = SchoolServer(home, names), _Run(), itertools.cycle(plans)
    async with AsyncExitStack() as stack:
        stack.callback(server.kill)
        await server.start()
        instructor, *clients = [
            await stack.enter_async_context(aclosing(await server.log_in(name)))
            for name in (INSTRUCTOR, *names)
        ]
        trainees = [
            Trainee(server, client, speech, shared_plans, run.observations, Random(number))
            for number, client in enumerate(clients)
        ]
        async with asyncio.TaskGroup() as group:
            tasks = [group.create_task(trainee.practise()) for trainee in trainees]
            tasks.append(group.create_task(_watch(instructor, run)))
            await _let_time_pass(server, run, args.seconds, args.kill_after)
            for task in tasks:
                task.cancel()
    return run


async def _let_time_pass(
    server: SchoolServer, run: _Run, seconds: float, kill_after: float | None
) -> None:
    turns = run.observations.turns
    if kill_after:
        await asyncio.sleep(kill_after)
        await _until_a_turn_is_in_progress(turns)
        run.in_progress_at_kill = [turn for turn in turns if turn.wait_seconds is None]
        server.kill()
        await server.start()
        seconds -= kill_after
    server_before, own_before = server.processor_seconds(), time.process_time()
    await asyncio.sleep(seconds)
    run.own_cores = (time.process_time() - own_before) / seconds
    if server_before is not None and (server_after := server.processor_seconds()):
        run.server_cores = (server_after - server_before) / seconds
    run.turns = [turn for turn in turns if turn not in run.in_progress_at_kill]
    with suppress(TimeoutError):
        async with asyncio.timeout(_LAST_ANSWER_SECONDS):
            while any(turn.wait_seconds is None for turn in run.turns):
                await asyncio.sleep(_LIVE_REFRESH_SECONDS)


async def _until_a_turn_is_in_progress(turns: list[SpokenTurn]) -> None:
    while not any(turn.wait_seconds is None for turn in turns):
        await asyncio.sleep(_POLL_SECONDS)


async def _watch(instructor: httpx.AsyncClient, run: _Run) -> None:
    while True:
        with suppress(httpx.TransportError):  # while the server is killed
            live = await instructor.get("/api/classroom/live")
            run.voice_lines = live.raise_for_status().json()["voice_lines"]
        await asyncio.sleep(_LIVE_REFRESH_SECONDS)


def _report_waits(run: _Run, unprepared_lines: int) -> None:
    turns = run.turns
    spoken_seconds = sum(turn.spoken_seconds for turn in turns)
    print(f"  {len(turns)} turns, {spoken_seconds:.0f} s of speech", end="")
    print(f", {run.observations.finished_calls} calls finished")
    first_passes = [turn for turn in turns if not turn.had_second_opinion]
    second_opinions = [turn for turn in turns if turn.had_second_opinion]
    print(f"  first pass alone: {_waits(first_passes, _FIRST_PASS_TARGET_SECONDS)}")
    print(f"  with a second opinion: {_waits(second_opinions, _SECOND_OPINION_TARGET_SECONDS)}")
    print(f"  told their place in the queue: {sum(turn.was_told_of_queue for turn in turns)}")
    for label, is_slip in ("right lines", False), ("slips", True):
        verdicts = Counter(turn.verdict or "ungraded" for turn in turns if turn.is_slip == is_slip)
        print(f"  {label}: {dict(verdicts)}")
    print(f"  trainees' lines that no plan had, spoken by eSpeak NG: {unprepared_lines}")
    lines = sum(run.voice_lines.values())
    natural = lines - run.voice_lines.get("plain", 0)
    print(f"  counterpart's lines in the natural voice: {natural} of {lines} {run.voice_lines}")
    server = f"{run.server_cores:.2f}" if run.server_cores else "unknown"
    print(f"  cores used: server {server} (without the voice), trainees {run.own_cores:.2f}")


def _waits(turns: list[SpokenTurn], target_seconds: float) -> str:
    waits = [turn.wait_seconds for turn in turns if turn.wait_seconds is not None]
    if not waits:
        return "no turns"
    median, p95 = np.percentile(waits, [50, 95])
    outcome = "met" if p95 <= target_seconds else "MISSED"
    return (
        f"{len(waits)} turns, median {median:.2f} s, 95th percentile {p95:.2f} s "
        f"({target_seconds:g} s {outcome}), longest {max(waits):.2f} s"
    )


def _report_losses(run: _Run, store: Store) -> None:
    """The server was killed at the end too, so the records hold only what it had saved by then."""
    answered = [turn for turn in run.observations.turns if turn.number]
    missing = sum(not store.sound(turn.call, turn.number or 0) for turn in answered)
    unanswered = sum(turn.wait_seconds is None for turn in run.turns)
    print(f"  answered turns missing from the records: {missing} of {len(answered)}")
    print(f"  turns never answered: {unanswered}")
    if run.in_progress_at_kill:
        print(f"  in progress at the kill: {len(run.in_progress_at_kill)} turns", end="")
        print(f"; calls taken up again: {run.observations.resumed_calls}")
    print(f"  errors: {dict(Counter(run.observations.errors))}", flush=True)


if __name__ == "__main__":
    main()

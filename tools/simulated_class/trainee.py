"""One simulated trainee, who asks of the server what the page does, at a person's pace."""

import asyncio
import json
import time
from collections.abc import Iterator
from dataclasses import dataclass, field
from random import Random
from typing import Any

import httpx
import soxr
from websockets.asyncio.client import ClientConnection, connect
from websockets.exceptions import WebSocketException

from tools.simulated_class.calls import PlannedCall, Speech
from tools.simulated_class.server import SchoolServer
from trainer.core.types import RATE, Json
from trainer.web.classroom.listening import to_pcm

#: The page sends the microphone's own rate, in messages of this length.
_MICROPHONE_RATE = 48_000
_MESSAGE_SECONDS = 0.1
_BYTES_A_SAMPLE = 2
#: Drawn between these: before speaking, and for reading a briefing or a debrief.
_THINKING_SECONDS = (0.5, 2.5)
_READING_SECONDS = (4.0, 10.0)
#: The class's first calls begin within this time.
_FIRST_CALL_SECONDS = 15.0


@dataclass(eq=False)
class SpokenTurn:
    """One transmission, from the release of its key."""

    call: str
    spoken_seconds: float
    is_slip: bool
    had_second_opinion: bool = False
    was_told_of_queue: bool = False
    wait_seconds: float | None = None
    """Until the answer's first sound was at hand. None if no answer came."""
    number: int | None = None
    """The stored turn that the server named in its answer."""
    verdict: str = ""


@dataclass
class Observations:
    """What the whole class has met."""

    turns: list[SpokenTurn] = field(default_factory=list)
    errors: list[str] = field(default_factory=list)
    finished_calls: int = 0
    resumed_calls: int = 0


@dataclass
class Trainee:
    """Holds one planned call after another, at the guided level, until it is cancelled."""

    server: SchoolServer
    client: httpx.AsyncClient
    speech: Speech
    plans: Iterator[PlannedCall]
    observations: Observations
    rng: Random

    async def practise(self) -> None:
        """If the server is killed, the call is taken up again once it is back."""
        await asyncio.sleep(self.rng.uniform(0, _FIRST_CALL_SECONDS))
        for plan in self.plans:
            id, slips = "", dict(plan.slips)
            while True:
                try:
                    self.observations.resumed_calls += bool(id)
                    id = id or await self._begin(plan)
                    await self._hold(id, plan, slips)
                    await self._read(f"/api/calls/{id}")
                    break
                except (httpx.HTTPError, WebSocketException, OSError) as error:
                    if self.server.is_ready.is_set():
                        self.observations.errors.append(repr(error))
                    await self.server.is_ready.wait()
                    await asyncio.sleep(self.rng.uniform(*_THINKING_SECONDS))
            self.observations.finished_calls += 1

    async def _begin(self, plan: PlannedCall) -> str:
        await self._get("/api/course")
        await self._read(f"/api/briefing?scenario={plan.scenario}&seed={plan.seed}")
        wanted = {"scenario": plan.scenario, "seed": plan.seed, "level": "guided"}
        response = await self.client.post("/api/calls", json=wanted)
        return str(response.raise_for_status().json()["id"])

    async def _hold(self, id: str, plan: PlannedCall, slips: dict[str, str]) -> None:
        cookies = "; ".join(f"{name}={value}" for name, value in self.client.cookies.items())
        headers = {"Cookie": cookies, "Origin": self.server.origin}
        address = f"{self.server.origin.replace('http', 'ws')}/api/calls/{id}/radio"
        tls = self.server.tls()
        async with connect(address, ssl=tls, additional_headers=headers, proxy=None) as socket:
            opening = json.loads(await socket.recv())
            if "error" in opening:
                raise ConnectionError(opening["error"])
            events = _since_last_turn(opening.get("events", []))
            await self._listen(id, events)
            while events and (due := events[-1])["event"] == "your_turn":
                events = await self._take_turn(socket, id, plan, due, slips) or [due]

    async def _take_turn(
        self, socket: ClientConnection, id: str, plan: PlannedCall, due: Json, slips: dict[str, str]
    ) -> list[Json]:
        await asyncio.sleep(self.rng.uniform(*_THINKING_SECONDS))
        if due["expects"] != "speech":
            await socket.send(json.dumps({"do": due["expects"], "reaction": 0.5}))
            events = await self._answer(socket, SpokenTurn(id, 0, False))
            await self._listen(id, events)
            return events
        text = slips.pop(due["model"], due["model"])
        samples = await asyncio.to_thread(self.speech.samples, plan, text)
        await _transmit(socket, to_pcm(soxr.resample(samples, RATE, _MICROPHONE_RATE)))
        turn, released = SpokenTurn(id, len(samples) / RATE, text != due["model"]), time.monotonic()
        self.observations.turns.append(turn)
        events = await self._answer(socket, turn)
        if events and events[0]["event"] == "graded":
            turn.number, turn.verdict = events[0]["turn"], events[0]["result"]["verdict"]
        first = next((event for event in events if event["event"] == "transmission"), None)
        if first:
            await self._get(_voice_address(id, first), opening=True)
        turn.wait_seconds = time.monotonic() - released
        await self._listen(id, events, opened=first)
        return events

    async def _answer(self, socket: ClientConnection, turn: SpokenTurn) -> list[Json]:
        while True:
            message = json.loads(await socket.recv())
            turn.had_second_opinion |= "listening" in message
            turn.was_told_of_queue |= "queued" in message
            if "error" in message:
                self.observations.errors.append(message["error"])
            if "events" in message:
                return list(message["events"])

    async def _listen(self, id: str, events: list[Json], opened: Json | None = None) -> None:
        for event in events:
            if event["event"] == "transmission":
                if event is not opened:
                    await self._get(_voice_address(id, event), opening=True)
                sound = await self._get(_voice_address(id, event))
                await asyncio.sleep(event["pause"] + len(sound) / _BYTES_A_SAMPLE / RATE)

    async def _read(self, address: str) -> None:
        await self._get(address)
        await asyncio.sleep(self.rng.uniform(*_READING_SECONDS))

    async def _get(self, address: str, **query: Any) -> bytes:
        return (await self.client.get(address, params=query or None)).raise_for_status().content


async def _transmit(socket: ClientConnection, pcm: bytes) -> None:
    """Each message leaves when its sound has been spoken."""
    message_bytes = round(_MESSAGE_SECONDS * _MICROPHONE_RATE) * _BYTES_A_SAMPLE
    await socket.send(json.dumps({"do": "press", "rate": _MICROPHONE_RATE}))
    pressed = time.monotonic()
    for start in range(0, len(pcm), message_bytes):
        end = min(len(pcm), start + message_bytes)
        await asyncio.sleep(pressed + end / _BYTES_A_SAMPLE / _MICROPHONE_RATE - time.monotonic())
        await socket.send(pcm[start:end])
    await socket.send(json.dumps({"do": "release"}))


def _since_last_turn(events: list[Json]) -> list[Json]:
    graded = [number for number, event in enumerate(events, 1) if event["event"] == "graded"]
    return events[max(graded, default=0) :]


def _voice_address(id: str, transmission: Json) -> str:
    return f"/api/calls/{id}/turns/{transmission['turn']}/voice"

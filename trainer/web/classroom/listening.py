"""An instructor who listens in: what goes to their page."""

import asyncio
from collections.abc import Iterator, Sequence
from contextlib import suppress

import numpy as np
from fastapi import WebSocket

from trainer.core.sound import Samples
from trainer.dialogue import Call, End, Event, Graded, Transmission
from trainer.web import sockets
from trainer.web.messages.classroom import ListenedLine, ListenerMessage

#: Some twenty seconds of a trainee's sound. A page that is further behind misses what follows,
#: so that it never holds up the trainee.
_MOST_WAITING_MESSAGES = 200
_PCM_PEAK = 32767


def to_pcm(samples: Samples) -> bytes:
    """16-bit samples, as the pages send and take them."""
    return np.asarray(samples.clip(-1, 1) * _PCM_PEAK, "<i2").tobytes()


class SocketListener:
    """A `Listener` behind a WebSocket. Make it on the event loop."""

    def __init__(self, name: str, lang: str) -> None:
        self.name = name
        self._lang = lang
        self._loop = asyncio.get_running_loop()
        self._waiting: asyncio.Queue[tuple[ListenerMessage, bytes]] = asyncio.Queue(
            _MOST_WAITING_MESSAGES
        )

    def show(self, call: Call, events: Sequence[Event], is_new_call: bool) -> None:
        """Take the latest events of a call."""
        message = ListenerMessage(lines=list(_lines(events)))
        if is_new_call:
            message["new_call"] = call.scenario.title(self._lang)
        self._loop.call_soon_threadsafe(self._put, message, b"")

    def play(self, pcm: bytes, rate: int, is_trainee: bool) -> None:
        """Take 16-bit sound of the trainee or of the counterpart."""
        if pcm:
            message = ListenerMessage(sound={"rate": rate, "is_trainee": is_trainee})
            self._loop.call_soon_threadsafe(self._put, message, pcm)

    async def send_to(self, socket: WebSocket) -> None:
        """Pass everything on, until this is cancelled."""
        while True:
            message, pcm = await self._waiting.get()
            await sockets.send(socket, message)
            if pcm:
                await sockets.send(socket, pcm)

    def _put(self, message: ListenerMessage, pcm: bytes) -> None:
        with suppress(asyncio.QueueFull):
            self._waiting.put_nowait((message, pcm))


def _lines(events: Sequence[Event]) -> Iterator[ListenedLine]:
    for event in events:
        if isinstance(event, Transmission):
            yield {"side": "counterpart", "text": event.text, "verdict": None}
        elif isinstance(event, Graded):
            verdict = None if event.request else event.result.verdict
            yield {"side": "trainee", "text": event.said, "verdict": verdict}
        elif isinstance(event, End):
            yield {"side": "end", "text": "", "verdict": event.verdict}

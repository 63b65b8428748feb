"""The synthetic voice outside a call, and the microphone check."""

import io
from typing import Annotated

import numpy as np
import soundfile
from fastapi import APIRouter, Depends, Request
from starlette.concurrency import run_in_threadpool
from starlette.responses import Response

from trainer.audio.channel import MAX_SPEED, MIN_SPEED, Channel
from trainer.core.sound import Samples
from trainer.core.text import Text
from trainer.core.types import RATE, Json
from trainer.grading import Expectation, grade_heard, listening_for
from trainer.practice import NoAttemptError, PushToTalkCapture
from trainer.web.page import Lang
from trainer.web.security import Refusal, allow_body
from trainer.web.services import Services, ServicesDep

router = APIRouter()

#: Ten seconds at the highest rate that browsers use.
MAX_CHECK_BYTES = 4_000_000
_COUNTING = "12345"
_SAMPLE = "Treno 9-4-3-0, segnale Charlie 4-2 a Taverne, rispondere"
_AGAIN = Text(
    "Keep the key down from the first word to the last, and try again.",
    "Tieni premuto il tasto dalla prima parola all'ultima, e riprova.",
)
_USUAL = Channel()


def _channel(speed: float = _USUAL.speed, noise: float = _USUAL.noise) -> Channel:
    return Channel(speed, noise)


Tuning = Annotated[Channel, Depends(_channel)]
"""A route's parameter: the trainee's choice of speed and noise."""


def sound_response(samples: Samples) -> Response:
    """Samples at 16 kHz, as a file that every browser decodes."""
    file = io.BytesIO()
    soundfile.write(file, samples.clip(-1, 1), RATE, "PCM_16", format="WAV")
    return Response(file.getvalue(), media_type="audio/wav")


def model_response(services: Services, text: str, channel: Channel) -> Response:
    """Words to learn from, which come without the cab's noise."""
    return sound_response(services.voice.say(text, Channel(channel.speed, 0)))


def from_pcm(data: bytes) -> Samples:
    """The page's 16-bit samples."""
    return np.frombuffer(data, "<i2", len(data) // 2).astype(np.float32) / np.float32(32768)


@router.get("/sound")
def settings() -> Json:
    return {
        "speed": {"min": MIN_SPEED, "max": MAX_SPEED, "usual": _USUAL.speed},
        "noise": {"min": 0, "max": 1, "usual": _USUAL.noise},
    }


@router.get("/sound/sample")
def sample(services: ServicesDep, channel: Tuning) -> Response:
    return sound_response(services.voice.say(_SAMPLE, channel))


@router.get("/reference/letters/{sign}")
def letter(services: ServicesDep, sign: str, channel: Tuning) -> Response:
    if not (found := services.library.vocabulary.alphabet.get(sign)):
        raise Refusal(404, "The alphabet has no such letter.", "L'alfabeto non ha questa lettera.")
    return model_response(services, found.words[0], channel)


@router.post("/check")
async def check(request: Request, services: ServicesDep, lang: Lang, rate: int) -> Json:
    """Hear the trainee count to five. Nothing is saved."""
    allow_body(request, MAX_CHECK_BYTES)
    samples = from_pcm(await request.body())
    try:
        return await run_in_threadpool(_hear_counting, services, samples, rate, lang)
    except NoAttemptError as nothing:
        return {"understood": False, "heard": "", "advice": [nothing.message(lang)]}


def _hear_counting(services: Services, samples: Samples, rate: int, lang: str) -> Json:
    vocabulary = services.library.vocabulary
    expectation = Expectation(_COUNTING, next(iter(vocabulary.books)), vocabulary=vocabulary)
    listening = listening_for(expectation)
    take = PushToTalkCapture(services.recogniser, listening, rate)
    take.feed(samples)
    heard, _ = take.heard(listening, vocabulary.fillers)
    understood = grade_heard(expectation, heard).verdict == "pass"
    advice = [vocabulary.problems[problem](lang) for problem in heard.problems]
    if not (understood or advice):
        advice.append(_AGAIN(lang))
    return {"understood": understood, "heard": heard.text, "advice": advice}

"""The synthetic voice outside a call, and the microphone check."""

import io
from http import HTTPStatus
from typing import Annotated

import numpy as np
import soundfile
from fastapi import Depends, Request
from starlette.concurrency import run_in_threadpool
from starlette.responses import Response

from trainer.audio.channel import MAX_SPEED, MIN_SPEED, Channel
from trainer.core.sound import Samples
from trainer.core.text import msg
from trainer.core.types import RATE
from trainer.grading import Expectation, grade_heard, listening_for
from trainer.practice import NoAttemptError, PushToTalkCapture
from trainer.web.language import Lang
from trainer.web.messages.cab import MicrophoneCheck, SoundSettings
from trainer.web.rights import allow, member
from trainer.web.routing import new_router
from trainer.web.security import Refusal, allow_body
from trainer.web.services import Services, ServicesDep

router = new_router()

#: Ten seconds at the highest rate that browsers use.
MAX_CHECK_BYTES = 4_000_000
_COUNTING = "12345"
_SAMPLE = "Treno 9-4-3-0, segnale Charlie 4-2 a Taverne, rispondere"
_AGAIN = msg("Keep the key down from the first word to the last, and try again.")
_PCM_FULL_SCALE = np.float32(32768)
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
    return np.frombuffer(data, "<i2", len(data) // 2).astype(np.float32) / _PCM_FULL_SCALE


@router.get("/sound")
@allow(member)
def settings() -> SoundSettings:
    return {
        "speed": {"min": MIN_SPEED, "max": MAX_SPEED, "usual": _USUAL.speed},
        "noise": {"min": 0, "max": 1, "usual": _USUAL.noise},
    }


@router.get("/sound/sample")
@allow(member)
def sample(services: ServicesDep, channel: Tuning) -> Response:
    return sound_response(services.voice.say(_SAMPLE, channel))


@router.get("/reference/letters/{character}")
@allow(member)
def letter(services: ServicesDep, character: str, channel: Tuning) -> Response:
    if not (found := services.library.vocabulary.alphabet.get(character)):
        raise Refusal(HTTPStatus.NOT_FOUND, msg("The alphabet has no such letter."))
    return model_response(services, found.words[0], channel)


@router.post("/check")
@allow(member)
async def check(request: Request, services: ServicesDep, lang: Lang, rate: int) -> MicrophoneCheck:
    """Hear the trainee count to five. Nothing is saved."""
    allow_body(request, MAX_CHECK_BYTES)
    samples = from_pcm(await request.body())
    try:
        return await run_in_threadpool(_hear_counting, services, samples, rate, lang)
    except NoAttemptError as nothing:
        return {"understood": False, "heard": "", "advice": [nothing.message(lang)]}


def _hear_counting(services: Services, samples: Samples, rate: int, lang: str) -> MicrophoneCheck:
    vocabulary = services.library.vocabulary
    expectation = Expectation(_COUNTING, next(iter(vocabulary.books)), vocabulary=vocabulary)
    listening = listening_for(expectation)
    capture = PushToTalkCapture(services.recogniser, listening, rate)
    capture.feed(samples)
    heard, _ = capture.heard(listening, vocabulary.fillers)
    understood = grade_heard(expectation, heard).verdict == "pass"
    advice = [vocabulary.problems[problem](lang) for problem in heard.problems]
    if not (understood or advice):
        advice.append(_AGAIN(lang))
    return {"understood": understood, "heard": heard.text, "advice": advice}

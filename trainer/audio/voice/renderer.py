"""The natural voice in a process of its own, at the lowest priority.

In a thread it would stop the whole program for the seconds in which its model loads.
"""

import contextlib
import json
import os
import signal
import subprocess
import sys
from pathlib import Path

import numpy as np

from trainer.core import paths
from trainer.core.errors import TrainerError
from trainer.core.failures import explain
from trainer.core.sound import Samples
from trainer.core.text import Text, msg

_NICEST = 19


class Renderer:
    """Use `say` from one thread at a time. The process ends with this program at the latest."""

    def __init__(self) -> None:
        folders = {
            "GSMR_TRAINER_HOME": str(paths.home().absolute()),
            "GSMR_TRAINER_MODELS": str(paths.models().absolute()),
        }
        self._process = subprocess.Popen(
            [sys.executable, "-m", __name__],
            cwd=Path(__file__).parents[3],
            env=os.environ | folders,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            creationflags=getattr(subprocess, "IDLE_PRIORITY_CLASS", 0),
        )

    def say(self, words: str, speed: float) -> Samples:
        """As the natural voice's own `say`."""
        requests, answers = self._process.stdin, self._process.stdout
        assert requests and answers
        try:
            requests.write(json.dumps([words, speed]).encode() + b"\n")
            requests.flush()
            size = json.loads(answers.readline())
            if isinstance(size, dict):
                raise TrainerError(Text.from_json(size))
            return np.frombuffer(answers.read(size), np.float32, size // 4)
        except (OSError, ValueError) as error:
            raise TrainerError(
                msg("the natural voice has stopped. `gsmr-trainer doctor` checks it.")
            ) from error

    def close(self) -> None:
        """End the process now, from any thread."""
        self._process.kill()
        self._process.wait()
        for pipe in filter(None, (self._process.stdin, self._process.stdout)):
            with contextlib.suppress(OSError):
                pipe.close()


def _serve() -> None:
    """Answer each request with the size of its samples and the samples, or with an error."""
    from trainer.audio.voice import natural

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    if sys.platform != "win32":
        os.nice(_NICEST)
    try:
        voice = natural.load()
        while voice and (request := sys.stdin.buffer.readline()):
            data = voice.say(*json.loads(request)).astype(np.float32).tobytes()
            sys.stdout.buffer.write(b"%d\n%b" % (len(data), data))
            sys.stdout.buffer.flush()
    except Exception as error:
        print(json.dumps(explain(error).text.to_json()), flush=True)
        sys.stdin.buffer.read()  # or the request might meet a closed pipe, and hide this cause


if __name__ == "__main__":
    _serve()

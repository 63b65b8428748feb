"""The built-in engine behind the `Recogniser` protocol."""

from trainer.core.errors import TrainerError
from trainer.grading.heard import Listening
from trainer.speech import rivals
from trainer.speech.builtin import files
from trainer.speech.builtin.encoder import Encoder
from trainer.speech.builtin.head import Head
from trainer.speech.builtin.shared_whisper import SharedWhisper
from trainer.speech.builtin.transmission import BuiltinTransmission
from trainer.speech.builtin.windows import Windows
from trainer.speech.recogniser import RecognitionStream
from trainer.speech.whisper import files as whisper_files
from trainer.speech.whisper import sizes


class BuiltinRecogniser:
    """Whisper base's encoder, a phoneme head and a search; and Whisper small where in doubt."""

    name = "builtin"

    def __init__(self, threads: int | None = None) -> None:
        """`threads` work on each transmission; by default, one for each core."""
        self._encoder = Encoder(files.encoder_graph(), threads)
        self._head = Head()
        self._whisper: SharedWhisper | None
        try:
            self._whisper = SharedWhisper(whisper_files.transcriber(sizes.SMALL, threads))
        except TrainerError:
            # `engines.load` has said so. Whatever needs a second opinion will be `unclear`.
            self._whisper = None

    def listen(self, listening: Listening) -> RecognitionStream:
        """Begin a transmission."""
        # Finding a word's rivals takes some milliseconds, which are better spent before the end.
        for slot in listening.sentences[0] if listening.sentences else ():
            rivals.of_slot(slot)
        windows = Windows(lambda mel: self._head(self._encoder(mel)))
        return BuiltinTransmission(windows, listening, self._whisper)

"""The two models of the built-in engine, converted from OpenAI's own files."""

import hashlib
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from trainer.core import paths
from trainer.core.files import MEGABYTE
from trainer.core.text import Text, msg
from trainer.speech.models import folder, sources
from trainer.speech.models.model import Model, Request
from trainer.speech.models.published import HUB, Download
from trainer.speech.whisper import sizes

_BASE = f"{HUB}/openai/whisper-base/resolve/e37978b90ca9030d5170a5c07aadb050351a65bb"
_SMALL = f"{HUB}/openai/whisper-small/resolve/973afd24965f72e36ca33b3055d56a652f456b4d"
BASE_WEIGHTS = Download(
    f"{_BASE}/model.safetensors",
    "07cadb9f25677c8d50df603e66a98fbd842cce45047139baeb16e6219a1e807b",
    290_403_936,
)
SMALL_WEIGHTS = Download(
    f"{_SMALL}/model.safetensors",
    "1d7734884874f1a1513ed9aa760a4f8e97aaa02fd6d93a3a85d27b2ae9ca596b",
    966_995_080,
)
TOKENIZER = Download(
    f"{_SMALL}/tokenizer.json",
    "27fc476bfe7f17299480be2273fc0608e4d5a99aba2ab5dec5374b4482d1a566",
    2_480_466,
)
#: The same weights of Whisper base in CTranslate2's format, which a school's folder may hold.
SYSTRAN_BASE = Download(
    f"{HUB}/Systran/faster-whisper-base/resolve/ebe41f70d5b6dfa9166e2c581c45c9c0cfc57b66/model.bin",
    "d01c3014881c9c6f3133c182f3d2887eb6ca1c789a7538c5c007196857a0a6a9",
    145_217_532,
)

#: Any change to the conversion needs a new name here, or users keep the old file.
FEATURES_FILE = "features-1.onnx"
#: Version 1.0 kept the same graph in this file, after the 32 bytes of its SHA-256.
_OLD_FILE = "whisper-base-int8-1.onnx"
_DIGEST_BYTES = 32


class WhisperBase(Model):
    """Its encoder alone, which gives the phoneme head its features."""

    name = sizes.BASE.name
    purpose = msg("the built-in engine's first pass")
    disk_bytes = 29 * MEGABYTE
    on_first_use = True

    def published(self) -> Sequence[Download]:
        return (BASE_WEIGHTS,)

    def install(self, request: Request) -> list[Text]:
        from trainer.speech.builtin import convert

        with sources.obtained(self, request, [(BASE_WEIGHTS, SYSTRAN_BASE)]) as [(published, path)]:
            read = convert.openai_weights if published == BASE_WEIGHTS else convert.systran_weights
            self._store(convert.encoder_graph(read(path)))
        return []

    def installed(self) -> bool:
        return super().installed() or _old_file().exists()

    def verify(self) -> list[Text]:
        self.graph()
        return []

    def remove(self) -> None:
        _old_file().unlink(missing_ok=True)
        if self.location().exists():
            super().remove()

    def graph(self) -> bytes:
        """The encoder, checked against its checksum. Raises TrainerError if it is unusable."""
        current = self.location() / FEATURES_FILE
        if current.exists() or not _old_file().exists():
            folder.checked(self.name, thorough=True)
            if not current.exists():
                raise folder.damaged(self.name, FEATURES_FILE)
            return current.read_bytes()
        stored = _old_file().read_bytes()
        graph = stored[_DIGEST_BYTES:]
        if hashlib.sha256(graph).digest() != stored[:_DIGEST_BYTES]:
            raise folder.damaged(self.name, _OLD_FILE)
        return graph

    def adopt_old_file(self) -> None:
        """Turn the file of version 1.0 into a model like the others, where the disk allows it."""
        if _old_file().exists() and not (self.location() / FEATURES_FILE).exists():
            with suppress(OSError), folder.locked(lambda _: None):
                self._store(self.graph())

    def _store(self, graph: bytes) -> None:
        with folder.drafted(self.name) as draft:
            (draft / FEATURES_FILE).write_bytes(graph)
        _old_file().unlink(missing_ok=True)


class WhisperSmall(Model):
    """Its encoder and decoder, for the transcript and the second opinion."""

    name = sizes.SMALL.name
    purpose = msg("the built-in engine's transcript and second opinion")
    disk_bytes = 302 * MEGABYTE
    on_first_use = True

    def published(self) -> Sequence[Download]:
        return SMALL_WEIGHTS, TOKENIZER

    def install(self, request: Request) -> list[Text]:
        from trainer.speech.whisper.convert import convert

        with (
            sources.obtained(self, request, [(SMALL_WEIGHTS,), (TOKENIZER,)]) as found,
            folder.drafted(self.name) as draft,
        ):
            (_, weights), (_, tokenizer) = found
            convert(sizes.SMALL, weights, tokenizer, draft)
        return []


def _old_file() -> Path:
    return paths.models() / _OLD_FILE

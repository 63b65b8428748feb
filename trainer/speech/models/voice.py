"""The natural voice: Kokoro, with its Italian voice `if_sara`."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from trainer.core.files import MEGABYTE
from trainer.core.text import Text, msg
from trainer.speech.models import folder, sources, unpack
from trainer.speech.models.model import Model, Request
from trainer.speech.models.published import HUB, Download

_REPOSITORY = (
    f"{HUB}/onnx-community/Kokoro-82M-v1.0-ONNX/resolve/1939ad2a8e416c0acfeecc08a694d14ef25f2231"
)
GRAPH = Download(
    f"{_REPOSITORY}/onnx/model_quantized.onnx",
    "fbae9257e1e05ffc727e951ef9b9c98418e6d79f1c9b6b13bd59f5c9028a1478",
    92_361_116,
)
STYLE = Download(
    f"{_REPOSITORY}/voices/if_sara.bin",
    "409b69248798fcdc2542330c76953d230710f19b057e59cb82fdc3c4cf71265c",
    522_240,
)

# The same model as the kokoro-onnx project publishes it, which a school's folder may hold.
_RELEASE = "https://github.com/thewh1teagle/kokoro-onnx/releases/download/model-files-v1.0"
RELEASE_GRAPH = Download(
    f"{_RELEASE}/kokoro-v1.0.int8.onnx",
    "6e742170d309016e5891a994e1ce1559c702a2ccd0075e67ef7157974f6406cb",
    92_361_271,
)
#: All the voices, as a NumPy archive.
RELEASE_VOICES = Download(
    f"{_RELEASE}/voices-v1.0.bin",
    "bca610b8308e8d99f32e6fe4197e7ec01679264efed0cac9140fe9c29f1fbf7d",
    28_214_398,
)


class NaturalVoiceModel(Model):
    """Only files with a known checksum are taken, so nobody else's graph is ever run."""

    name = "voice"
    purpose = msg("a natural voice for the counterpart (Kokoro)")
    disk_bytes = 257 * MEGABYTE

    def published(self) -> Sequence[Download]:
        return GRAPH, STYLE

    def install(self, request: Request) -> list[Text]:
        from trainer.audio.voice import natural
        from trainer.audio.voice.kokoro import with_float_convolutions

        needs = [(GRAPH, RELEASE_GRAPH), (STYLE, RELEASE_VOICES)]
        with (
            _unzipped(request) as unzipped,
            sources.obtained(self, unzipped, needs) as ((_, graph), style),
            folder.drafted(self.name) as draft,
        ):
            (draft / natural.GRAPH).write_bytes(with_float_convolutions(graph.read_bytes()))
            (draft / natural.STYLE).write_bytes(_style(*style))
        return []


@contextmanager
def _unzipped(request: Request) -> Iterator[Request]:
    """The same request, with a folder in the place of a ZIP file."""
    source = request.path
    if source is None or source.is_dir() or source.suffix.lower() in (".onnx", ".bin"):
        yield request
        return
    with folder.scratch() as work:
        with unpack.members(source, source) as members:
            files = {work / member.path: member for member in members}
            unpack.copy(files, source, NaturalVoiceModel.name, request.progress)
        yield replace(request, path=work)


def _style(published: Download, path: Path) -> bytes:
    if published == STYLE:
        return path.read_bytes()
    import numpy as np

    with np.load(path) as voices:
        return bytes(voices[Path(STYLE.name).stem].astype("<f4").tobytes())

"""The natural voice: Kokoro, with its Italian voice `if_sara`."""

import hashlib
import io
from pathlib import Path

import numpy as np

from trainer.audio.voice import natural
from trainer.core.files import MEGABYTE, FileError
from trainer.core.text import Text
from trainer.speech.models import folder, unpack
from trainer.speech.models.download import Download, check_digest, fetch
from trainer.speech.models.model import Model, Request

_RELEASE = "https://github.com/thewh1teagle/kokoro-onnx/releases/download/model-files-v1.0/"
GRAPH = Download(
    _RELEASE + "kokoro-v1.0.int8.onnx",
    "6e742170d309016e5891a994e1ce1559c702a2ccd0075e67ef7157974f6406cb",
    92_361_271,
)
#: All the voices, as a NumPy archive.
VOICES = Download(
    _RELEASE + "voices-v1.0.bin",
    "bca610b8308e8d99f32e6fe4197e7ec01679264efed0cac9140fe9c29f1fbf7d",
    28_214_398,
)
#: `if_sara.bin`, the one voice as Kokoro's JavaScript package has it.
STYLE_SHA256 = "409b69248798fcdc2542330c76953d230710f19b057e59cb82fdc3c4cf71265c"
_LARGEST_BYTES = 100 * MEGABYTE


class Voice(Model):
    """Only files with a known checksum are taken, so nobody else's graph is ever run."""

    name = natural.FOLDER
    purpose = Text(
        "a natural voice for the counterpart (Kokoro)",
        "una voce naturale per l'interlocutore (Kokoro)",
    )

    def install(self, request: Request) -> list[Text]:
        from trainer.audio.voice.kokoro import with_float_convolutions

        with folder.scratch() as work:
            if request.path is None:
                _download(request, work)
            graph, style = _read(request.path or work)
            draft = work / self.name
            draft.mkdir()
            (draft / natural.GRAPH).write_bytes(with_float_convolutions(graph))
            (draft / natural.STYLE).write_bytes(style)
            folder.publish(draft, self.name)
        return []


def _download(request: Request, work: Path) -> None:
    # There are two files, so a mirror is a folder, or either file in that folder.
    mirror = request.url and request.url.removesuffix(GRAPH.name).removesuffix(VOICES.name)
    request = Request(request.progress, url=mirror and mirror.rstrip("/") + "/")
    for published in (GRAPH, VOICES):
        fetch(request.download(published), work / published.name, request.progress)


def _read(source: Path) -> tuple[bytes, bytes]:
    """The graph and the style, from a ZIP file, a folder or either file in that folder."""
    if source.is_file() and source.suffix.lower() in (".onnx", ".bin"):
        source = source.parent
    with unpack.members(source, source) as members:
        named = {member.path.name: member for member in members}
        if GRAPH.name not in named or not {VOICES.name, natural.STYLE} & set(named):
            raise FileError(
                source,
                f"the voice needs {GRAPH.name}, and {VOICES.name} or {natural.STYLE}. "
                f"Put them in one folder: {GRAPH.url} and {VOICES.url}",
                f"per la voce servono {GRAPH.name} e {VOICES.name} oppure {natural.STYLE}. "
                f"Mettili in una sola cartella: {GRAPH.url} e {VOICES.url}",
            )

        def verified(name: str, sha256: str) -> bytes:
            with named[name].open() as file:
                data = file.read(min(named[name].size, _LARGEST_BYTES))
            check_digest(source / named[name].path, hashlib.sha256(data).hexdigest(), sha256)
            return data

        graph = verified(GRAPH.name, GRAPH.sha256)
        if natural.STYLE in named:
            return graph, verified(natural.STYLE, STYLE_SHA256)
        voices = np.load(io.BytesIO(verified(VOICES.name, VOICES.sha256)))
        return graph, voices[Path(natural.STYLE).stem].astype("<f4").tobytes()

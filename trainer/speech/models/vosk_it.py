"""The model of the Vosk engine."""

import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path, PurePosixPath

from trainer.core.errors import FileError
from trainer.core.files import MEGABYTE
from trainer.core.text import Text, msg
from trainer.speech.models import folder, sources, unpack
from trainer.speech.models.model import Model, Request
from trainer.speech.models.published import Download, check_digest, sha256

PUBLISHED = Download(
    "https://alphacephei.com/vosk/models/vosk-model-small-it-0.22.zip",
    "9ec65e75861d1c6c2e457cccd932705340dcdf233f5b239f00733b4de0bf3267",
    49_665_141,
)
_NEEDED = ("am/final.mdl", "conf/model.conf", "conf/mfcc.conf", "graph/HCLr.fst", "graph/Gr.fst")
#: Where this graph exists, Vosk loads it instead and silently ignores every grammar.
_STATIC_GRAPH = "graph/HCLG.fst"
#: Vosk 0.3.45 has no setters for these, and a later line in its file overrides an earlier one.
_OPTIONS = (
    # The rivals of the best reading stay in the result.
    "--lattice-beam=5.0",
    # Only a pause ends a stretch. By default 20 s do, even in the middle of a digit.
    "--endpoint.rule5.min-utterance-length=3600",
)
_TRIAL_SECONDS = 120
_TRIAL = (
    "import sys, pathlib; from trainer.speech.vosk.library import VoskLibrary; "
    "library = VoskLibrary(pathlib.Path(sys.argv[1])); "
    "stream = library.stream(None); stream.feed(bytes(16000)); stream.finish()"
)


class VoskItalian(Model):
    """The official small Italian model, or any other that takes a runtime grammar."""

    name = "vosk-it"
    purpose = msg("the Vosk engine's Italian model")
    disk_bytes = 92 * MEGABYTE

    def published(self) -> Sequence[Download]:
        return (PUBLISHED,)

    def install(self, request: Request) -> list[Text]:
        from trainer.speech.vosk.library import import_vosk
        from trainer.speech.vosk.spelling import load_table

        # What could stop the engine is found before the download.
        import_vosk()
        load_table()
        if request.path:
            remarks = self._unpack(request, request.path, request.path)
        else:
            with sources.downloaded(self, request, [(PUBLISHED,)]) as [(_, archive)]:
                remarks = self._unpack(request, archive, request.download(PUBLISHED).url)
        return remarks + _vocabulary()

    def verify(self) -> list[Text]:
        return super().verify() + _vocabulary()

    def _unpack(self, request: Request, source: Path, name: object) -> list[Text]:
        """Errors call the source `name`."""
        with unpack.members(source, name) as members, folder.drafted(self.name) as draft:
            remarks = _provenance(source, request.sha256) if request.path else []
            files = {draft / path: member for path, member in _model(members, name).items()}
            unpack.copy(files, name, f"{self.name}/", request.progress)
            _configure(draft / "conf" / "model.conf")
            _try(draft, name)
        return remarks


def _provenance(source: Path, wanted: str | None) -> list[Text]:
    found = sha256(source) if source.is_file() else None
    if wanted and not found:
        cause = msg("a folder has no SHA-256. Name the ZIP file, or leave out --sha256.")
        raise FileError(source, cause)
    if wanted and found:
        check_digest(source, found, wanted)
    elif found != PUBLISHED.sha256:
        file = PUBLISHED.name
        return [msg("This is not the official {file}, so no checksum vouches for it.", file=file)]
    return []


def _model(members: list[unpack.Member], name: object) -> dict[PurePosixPath, unpack.Member]:
    """The files of the one model among `members`, however deep it lies."""
    roots = {each.path.parent.parent for each in members if each.path.match(_NEEDED[0])}
    if len(roots) != 1:
        cause = msg(
            "it holds {number} Vosk models. Name the one folder that has `am`, `conf` and `graph` "
            "in it, or {file}.",
            number=len(roots),
            file=PUBLISHED.name,
        )
        raise FileError(name, cause)
    [root] = roots
    files = {m.path.relative_to(root): m for m in members if m.path.is_relative_to(root)}
    if PurePosixPath(_STATIC_GRAPH) in files:
        cause = msg(
            "this model has a fixed graph and takes no grammar. Use {file}.", file=PUBLISHED.name
        )
        raise FileError(name, cause)
    if absent := ", ".join(path for path in _NEEDED if PurePosixPath(path) not in files):
        raise FileError(name, msg("the model lacks {files}. Download it again.", files=absent))
    return files


def _configure(conf: Path) -> None:
    lines = conf.read_bytes().splitlines() + [option.encode() for option in _OPTIONS]
    conf.write_bytes(b"\n".join(lines) + b"\n")


def _try(draft: Path, name: object) -> None:
    """Run the model in another process, since a damaged one can kill its process."""
    command = [sys.executable, "-c", _TRIAL, str(draft.absolute())]
    try:
        # From this folder the child imports this very package, installed or not.
        here = Path(__file__).parents[3]
        subprocess.run(command, cwd=here, capture_output=True, timeout=_TRIAL_SECONDS, check=True)
    except subprocess.SubprocessError as error:
        cause = msg("Vosk cannot run this model: it is damaged or incomplete. Download it again.")
        raise FileError(name, cause) from error


def _vocabulary() -> list[Text]:
    from trainer.speech.vosk import VoskRecogniser

    return VoskRecogniser().report()

"""The recordings that the phoneme head learns from, with their phonemes."""

import csv
import gzip
import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import av
import numpy as np
import soundfile
import soxr
from numpy.typing import NDArray

from trainer.audio.voice import espeak
from trainer.audio.voice.phrasing import respellings
from trainer.core.types import RATE
from trainer.speech.phonemes import from_ipa

#: The other speakers of the volunteers' table are kept for measuring.
TRAINING_VOLUNTEERS = frozenset({"vf-001", "vf-002", "vf-003", "vf-004", "vf-005"})
_LONGEST_S = 12
_SHARE = Path("/usr/share")


@dataclass(frozen=True)
class Clip:
    """One recording at 16 kHz."""

    source: str
    language: str
    samples: NDArray[np.float32]
    phonemes: str


def clips(synthetic: Path, volunteers: Path, share: Path = _SHARE) -> Iterator[Clip]:
    """Every usable clip. `share` is where the Debian data packages are unpacked."""
    for source, language, path, text in (
        *_synthetic(synthetic),
        *_volunteers(volunteers),
        *_asterisk("it"),
        *_asterisk("es"),
        *_alphabet(),
        *_fillets(share),
        *_klettres(share),
    ):
        phonemes = from_ipa(espeak.ipa(text, "es-419" if language == "es" else language))
        samples = load(path)
        seconds = len(samples) / RATE
        # A transcript far too long or too short for its sound does not belong to it.
        if 0 < seconds < _LONGEST_S and 3 * (seconds - 1) < len(phonemes) < 21 * seconds:
            yield Clip(source, language, samples, phonemes)


def load(path: Path) -> NDArray[np.float32]:
    """A sound file as mono at 16 kHz."""
    if path.suffix == ".g722":
        with av.open(str(path), format="g722") as container:
            pieces = [frame.to_ndarray().ravel() for frame in container.decode(audio=0)]
        return np.concatenate([np.zeros(0), *pieces]).astype(np.float32) / np.float32(32768)
    samples, rate = soundfile.read(path, dtype="float32", always_2d=True)
    return np.asarray(soxr.resample(samples.mean(axis=1), rate, RATE), np.float32)


_Row = tuple[str, str, Path, str]


def _synthetic(folder: Path) -> Iterator[_Row]:
    for path in sorted(folder.glob("*.txt")):
        yield path.stem.split("-")[0], "it", path.with_suffix(".wav"), path.read_text("utf-8")


def _volunteers(table: Path) -> Iterator[_Row]:
    with table.open(encoding="utf-8", newline="") as file:
        for row in csv.DictReader(file):
            if row["speaker"] in TRAINING_VOLUNTEERS:
                yield "voxforge", "it", table.parent / row["audio"], row["text"]


def _asterisk(language: str) -> Iterator[_Row]:
    script = _SHARE / f"doc/asterisk-core-sounds-{language}/core-sounds-{language}.txt.gz"
    for line in gzip.decompress(script.read_bytes()).decode("utf-8", "replace").splitlines():
        name, _, text = line.partition(": ")
        path = _SHARE / "asterisk/sounds" / language / f"{name}.g722"
        unreliable = re.search(r"[\[(<#*@/]|[A-Z]{2}|\w\.\w|[wy]\w", text) or "phonetic" in name
        if text and not unreliable and path.exists():
            is_number = language == "it" and re.fullmatch(r"digits/\d+|letters/[a-z]", name)
            yield "asterisk-digits" if is_number else f"asterisk-{language}", language, path, text


def _alphabet() -> Iterator[_Row]:
    """The spelling alphabet from an American speaker, labelled as Italians say it."""
    for word, forms in list(respellings().items())[:26]:
        yield "alphabet", "it", _SHARE / f"asterisk/sounds/en/phonetic/{word[0]}_p.g722", forms[0]


def _fillets(share: Path) -> Iterator[_Row]:
    game = share / "games/fillets-ng"
    for script in sorted(game.glob("script/*/dialogs_cs.lua")):
        lines = re.findall(
            r'dialogId\("([^"]+)"[^\n]*\ndialogStr\("([^"\n]+)"\)', script.read_text("utf-8")
        )
        for name, text in lines:
            path = game / "sound" / script.parent.name / "cs" / f"{name}.ogg"
            if path.exists() and not re.search(r"\d|[A-Z]{2}", text):
                yield "fillets", "cs", path, text


def _klettres(share: Path) -> Iterator[_Row]:
    for path in sorted(share.glob("klettres/it/*/*.ogg")):
        if path.stem not in "jkwxy":
            yield "klettres", "it", path, path.stem

"""Encode hours of spoilt copies of the corpus: `python -m tools.training.features`."""

import argparse
import collections
import pickle
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import soxr
from numpy.typing import NDArray

from tools import acoustics
from tools.training import corpus
from trainer.audio import radio
from trainer.core.sound import Samples
from trainer.core.types import RATE
from trainer.speech.builtin import files
from trainer.speech.builtin.encoder import Encoder
from trainer.speech.whisper.mel import log_mel

#: Each source's share of the examples.
SHARES = {
    "kokoro": 0.30, "asterisk-it": 0.13, "voxforge": 0.09, "fillets": 0.17, "asterisk-es": 0.05,
    "festival": 0.09, "espeak": 0.07, "asterisk-digits": 0.05, "klettres": 0.02, "alphabet": 0.01,
    "noise": 0.02,
}  # fmt: skip
#: Features are stored as int8, in steps of this many standard deviations.
STEP = 1 / 24
_SHARD = 500
_FASTEST_TEMPO = 1.2
_HASTY_TEMPO = 1.3
#: A neighbour is heard only this close to the speaker's own sound, or soft words would be ignored.
_MASK_SAMPLES = 800

Example = tuple[NDArray[np.int8], str, str]
"""Features, phonemes and language."""


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("synthetic", type=Path, help="the folder that `synthesise` filled")
    parser.add_argument("volunteers", type=Path, help="table of VoxForge clips: audio,text,speaker")
    parser.add_argument("out", type=Path)
    parser.add_argument("--share", type=Path, default=Path("/usr/share"))
    parser.add_argument("--shards", type=int, nargs=2, required=True, metavar=("FIRST", "END"))
    parser.add_argument("--harsh", action="store_true", help="put more of the speakers in a cab")
    parser.add_argument("--sounds", type=Path, help="real noise and rooms; adds haste, neighbours")
    args = parser.parse_args()
    real = acoustics.RealSounds(args.sounds, "training") if args.sounds else None
    sources = collections.defaultdict(list)
    for clip in corpus.clips(args.synthetic, args.volunteers, args.share):
        sources[clip.source].append(clip)
    for name, clips in sources.items():
        print(f"{name}: {sum(len(clip.samples) for clip in clips) / RATE / 60:.1f} min", flush=True)
    encoder = Encoder(files.encoder_graph(), threads=1)

    def encoded(seed: int) -> tuple[NDArray[np.float32], str, str]:
        rng = np.random.default_rng(seed)
        samples, phonemes, language = _utterance(sources, rng)
        if real:
            samples = _in_real_place(samples, bool(phonemes), real, sources["fillets"], rng)
        if phonemes:
            samples = _spoilt(samples, rng, args.harsh, synthetic_rooms=not real)
        mel = _warped(log_mel(samples), rng, _HASTY_TEMPO if real else _FASTEST_TEMPO)
        return encoder(mel), phonemes, language

    args.out.mkdir(parents=True, exist_ok=True)
    with ThreadPoolExecutor(2) as pool:
        if not (args.out / "scale.npy").exists():
            sample = np.concatenate([row[0] for row in pool.map(encoded, range(10**6, 10**6 + 60))])
            np.save(args.out / "scale.npy", [sample.mean(axis=0), sample.std(axis=0)])
        mean, deviation = np.load(args.out / "scale.npy")
        for shard in range(*args.shards):
            if (args.out / f"{shard:03}.pickle").exists():
                continue
            rows = pool.map(encoded, range(shard * _SHARD, (shard + 1) * _SHARD))
            examples = [
                (np.rint((x - mean) / (deviation * STEP)).clip(-127, 127).astype(np.int8), *rest)
                for x, *rest in rows
            ]
            (args.out / f"{shard:03}.pickle").write_bytes(pickle.dumps(examples))


def _utterance(
    sources: dict[str, list[corpus.Clip]], rng: np.random.Generator
) -> tuple[Samples, str, str]:
    """Clips of one source, joined with pauses."""
    name = rng.choice(list(SHARES), p=list(SHARES.values()))
    if name == "noise":
        return acoustics.cab_noise(int(rng.uniform(1, 4) * RATE), rng), "", "it"
    wanted = rng.uniform(0.5, 6) * RATE
    pieces, phonemes = [_pause(rng, 0.4)], ""
    while not phonemes or sum(map(len, pieces)) < wanted:
        clip = sources[name][rng.integers(len(sources[name]))]
        # The same word twice running must be heard twice.
        for _ in range(2 if len(clip.phonemes) < 8 and rng.random() < 0.25 else 1):
            pieces += [acoustics.trimmed(clip.samples) / clip.samples.std(), _pause(rng, 0.35)]
            phonemes += clip.phonemes
    speech = np.concatenate(pieces)
    speech = soxr.resample(speech, RATE * rng.uniform(0.85, 1.18), RATE, "LQ")
    return speech, phonemes, clip.language


def _pause(rng: np.random.Generator, longest_s: float) -> Samples:
    return np.zeros(int(max(0, rng.uniform(-0.1, longest_s)) * RATE), np.float32)


def _in_real_place(
    speech: Samples,
    is_speech: bool,
    real: acoustics.RealSounds,
    neighbours: list[corpus.Clip],
    rng: np.random.Generator,
) -> Samples:
    """In a recorded room, beside another voice, or in a train's noise; or that noise alone."""
    if not is_speech:
        return real.noise(len(speech), rng)
    if rng.random() < 0.15:
        other = np.resize(neighbours[rng.integers(len(neighbours))].samples, len(speech))
        starts = np.arange(0, len(speech), _MASK_SAMPLES)
        peaks = np.maximum.reduceat(np.abs(speech), starts)
        speaking = np.interp(np.arange(len(speech)), starts, peaks > 0.05 * peaks.max())
        speech = acoustics.mixed(speech, (other * speaking).astype(np.float32), rng.uniform(17, 30))
    if rng.random() < 0.35:
        wet = np.float32(rng.uniform(0.2, 1))
        speech = wet * real.in_room(speech, rng) + (1 - wet) * speech
    if rng.random() < 0.3:
        speech = acoustics.mixed(speech, real.noise(len(speech), rng), rng.uniform(5, 22))
    return speech


def _spoilt(
    speech: Samples, rng: np.random.Generator, harsh: bool, synthetic_rooms: bool
) -> Samples:
    if rng.random() < (0.4 if synthetic_rooms else 0.12):
        speech = acoustics.in_room(speech, rng, rng.uniform(0.1, 0.8), rng.uniform(-15, 1))
    if harsh and rng.random() < 0.25:
        speech = acoustics.mixed(speech, acoustics.cab_noise(len(speech), rng), rng.uniform(5, 20))
    if rng.random() < 0.7:
        hertz = [0.0, 200, 500, 1000, 2000, 3500, 5500, 8000]
        speech = acoustics.coloured(speech, hertz, list(rng.normal(0, 5, len(hertz))))
    if rng.random() < 0.1:
        limit = np.abs(speech).max() * rng.uniform(0.15, 0.6)
        speech = speech.clip(-limit, limit)
    channel = rng.random()
    if channel < 0.45:
        speech = radio.band_pass(speech)
    if rng.random() < 0.5:
        hiss = acoustics.noise(len(speech), rng, rng.uniform(0, 5))
        speech = acoustics.mixed(speech, hiss, rng.uniform(10, 35))
    elif rng.random() < 0.5:
        speech = acoustics.mixed(speech, acoustics.cab_noise(len(speech), rng), rng.uniform(4, 25))
    speech = speech * np.float32(rng.uniform(0.2, 0.9) / np.abs(speech).max())
    return radio.gsm_round_trip(speech) if channel < 0.36 else speech


def _warped(
    mel: NDArray[np.float32], rng: np.random.Generator, fastest: float
) -> NDArray[np.float32]:
    """At another tempo, and now and then with a few bands blotted out."""
    if rng.random() < 0.6:
        at = np.arange(0, mel.shape[1] - 1, rng.uniform(0.75, fastest))
        before, part = at.astype(int), (at % 1).astype(np.float32)
        mel = mel[:, before] * (1 - part) + mel[:, before + 1] * part
    if rng.random() < 0.3:
        bands = slice(low := rng.integers(72), low + rng.integers(2, 10))
        mel[bands] = mel[bands].mean()
    return mel


if __name__ == "__main__":
    main()

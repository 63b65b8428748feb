"""Make the synthetic part of the training speech: `python -m tools.training.synthesise`."""

import argparse
import random
import subprocess
from pathlib import Path

import numpy as np
import soundfile
from numpy.typing import NDArray

from tools.training import kokoro
from tools.training.sentences import minimal_pairs, sentence
from trainer.audio.voice import espeak

#: Blended in pairs. The voices of tools/testset/speak.py, and their namesakes, are left out.
KOKORO_VOICES = """af_alloy af_aoede af_heart af_jessica af_kore af_nova af_river af_sarah af_sky
am_adam am_echo am_eric am_fenrir am_liam am_onyx am_puck am_santa bf_alice bf_isabella bf_lily
bm_daniel bm_fable bm_lewis em_santa hf_alpha hm_omega jf_alpha jm_kumo pm_santa zm_yunjian
zm_yunyang if_sara if_sara if_sara""".split()
ESPEAK_VARIANTS = ["", "", "+m1", "+m2", "+m3", "+m4", "+m7", "+f1", "+f2", "+f3", "+f4", "+klatt"]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("engine", choices=["kokoro", "espeak", "festival"])
    parser.add_argument("count", type=int)
    parser.add_argument("out", type=Path)
    parser.add_argument("--voices", type=Path, help="the voices folder of npm kokoro-js")
    parser.add_argument("--first", type=int, default=0, help="number of the first clip")
    parser.add_argument("--speeds", type=float, nargs=2, default=(0.9, 1.3), help="of Kokoro")
    parser.add_argument("--pairs", type=float, default=0, help="share of minimal pairs")
    args = parser.parse_args()
    args.out.mkdir(parents=True, exist_ok=True)
    model = kokoro.Kokoro(args.voices) if args.engine == "kokoro" else None
    for number in range(args.first, args.first + args.count):
        rng = random.Random(f"{args.engine}{number}")
        paired = args.pairs and rng.random() < args.pairs
        text = minimal_pairs(rng) if paired else sentence(rng)
        path = args.out / f"{args.engine}-{number:05}.wav"
        if path.with_suffix(".txt").exists():
            continue
        if model:
            samples = model.say(text, _blend(model, rng), rng.uniform(*args.speeds))
            soundfile.write(path, samples, kokoro.RATE)
        elif args.engine == "espeak":
            voice = "it" + rng.choice(ESPEAK_VARIANTS)
            samples = espeak.synthesise(text, voice, rng.randint(130, 210), rng.randint(25, 75))
            soundfile.write(path, samples, espeak.RATE)
        else:
            command = ["text2wave", "-eval", "(voice_pc_diphone)", "-o", str(path)]
            if subprocess.run(command, input=text.encode("latin-1"), check=False).returncode:
                continue
        path.with_suffix(".txt").write_text(text, encoding="utf-8")


def _blend(model: kokoro.Kokoro, rng: random.Random) -> NDArray[np.float32]:
    """A new voice: a mix of two timbres, with a prosody that leans to the Italian voice's."""
    share = rng.uniform(0.5, 1)
    first, second = (model.voice(name) for name in rng.sample(KOKORO_VOICES, 2))
    style = share * first + (1 - share) * second
    italian = rng.uniform(0, 0.7)
    style[:, 128:] += italian * (model.voice("if_sara")[:, 128:] - style[:, 128:])
    return style.astype(np.float32)


if __name__ == "__main__":
    main()

"""Word errors, time and memory of Whisper small's transcript.

    python -m tools.benchmarks.whisper_small CLIPS.csv [--speakers A B] [--noise FOLDER]

The table has the columns `audio`, `text` and `speaker`. Case, accents and punctuation are ignored,
and numerals are spelt out. Every word found in a file of the noise folder is an invention.
"""

import argparse
import csv
import re
import resource
import statistics
import time
from pathlib import Path

from rapidfuzz.distance import Levenshtein

from trainer.audio.decoding.decode import read_audio
from trainer.core.types import RATE
from trainer.italian import numbers
from trainer.italian.tokens import fold
from trainer.speech import engines
from trainer.speech.whisper import files, sizes
from trainer.speech.whisper.transcriber import Transcriber


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("table", type=Path)
    parser.add_argument("--speakers", nargs="+", help="only these (default: all)")
    parser.add_argument("--noise", type=Path, help="a folder of sounds with no speech")
    parser.add_argument("--threads", type=int)
    args = parser.parse_args()
    engines.prepare("builtin")
    whisper = files.transcriber(sizes.SMALL, args.threads)
    whisper.load()
    with args.table.open(encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file))
    chosen = [row for row in rows if not args.speakers or row["speaker"] in args.speakers]
    _measure(whisper, [(args.table.parent / row["audio"], row["text"]) for row in chosen])
    if args.noise:
        sounds = sorted(args.noise.iterdir())
        texts = [whisper.transcribe(read_audio(path)).text for path in sounds]
        print(f"Words in {sum(map(bool, texts))} of {len(texts)} noises:", *filter(None, texts))
    print(f"Peak memory: {resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * 1024 / 1e6:.0f} MB")


def _measure(whisper: Transcriber, clips: list[tuple[Path, str]]) -> None:
    errors = words = empty = cut_short = 0
    lengths, waits, processor_times = [], [], []
    for path, text in clips:
        samples = read_audio(path)
        began, processor_began = time.perf_counter(), time.process_time()
        transcript = whisper.transcribe(samples)
        waits.append(time.perf_counter() - began)
        processor_times.append(time.process_time() - processor_began)
        lengths.append(len(samples) / RATE)
        errors += Levenshtein.distance(_words(text), _words(transcript.text))
        words += len(_words(text))
        empty += not transcript.words
        cut_short += not transcript.complete
    print(f"{errors / words:.1%} word errors: {errors} in {words} words of {len(clips)} clips")
    print(f"{empty} with no words, {cut_short} cut short")
    length, wait, processor = map(statistics.median, (lengths, waits, processor_times))
    print(f"Medians: {length:.1f} s of sound took {wait:.2f} s ({processor:.2f} s of processor)")


def _words(text: str) -> list[str]:
    spelt = re.sub(r"\d{1,6}", lambda numeral: f" {numbers.whole(int(numeral[0]))} ", text)
    return [fold(word) for word in re.findall(r"[^\W\d_]+", spelt)]


if __name__ == "__main__":
    main()

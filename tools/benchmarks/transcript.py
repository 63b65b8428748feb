"""Word errors on speech that is not the expected text: `python -m tools.benchmarks.transcript`.

Every sentence of the table is heard while a railway readback is expected. Case, accents and
punctuation do not count, and an apostrophe parts two words.
"""

import argparse
import csv
import re
from pathlib import Path

from rapidfuzz.distance import Levenshtein

from trainer.audio.decoding.decode import read_audio
from trainer.grading import Expectation, listening_for
from trainer.italian.tokens import fold
from trainer.speech import engines
from trainer.speech.recogniser import hear

EXPECTED = "Capito, treno 5527 deve fermare a Biasca sul binario 3, rispondere"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("table", type=Path, help="the sentences.csv of tools.testset.build")
    parser.add_argument("--threads", type=int)
    args = parser.parse_args()
    with args.table.open(encoding="utf-8", newline="") as file:
        rows = [row for row in csv.DictReader(file) if row["label"] == "pass"]
    recogniser, listening = engines.load(threads=args.threads), listening_for(Expectation(EXPECTED))
    errors = dict.fromkeys((row["voice"] for row in rows), 0)
    totals = dict(errors)
    for row in rows:
        heard = hear(recogniser, read_audio(args.table.parent / row["audio"]), listening)
        errors[row["voice"]] += Levenshtein.distance(words(row["spoken"]), words(heard.text))
        totals[row["voice"]] += len(words(row["spoken"]))
    for voice in errors:
        print(f"{voice}: {errors[voice]} errors in {totals[voice]} words")
    wrong, total = sum(errors.values()), sum(totals.values())
    print(f"{len(rows)} sentences: {wrong} errors in {total} words, {wrong / total:.1%}")


def words(text: str) -> list[str]:
    """The words as they are compared."""
    return re.findall("[a-z]+", " ".join(map(fold, re.findall(r"\w+", text))))


if __name__ == "__main__":
    main()

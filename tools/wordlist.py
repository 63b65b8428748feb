"""Rebuilds trainer/italian/italian.txt.gz from Debian's `witalian` (GPL-3.0-or-later).

Usage: python -m tools.wordlist /usr/share/dict/italian
"""

import gzip
import sys
from pathlib import Path

from trainer.italian.spelling import WORD_LIST
from trainer.italian.tokens import fold


def main(source: Path) -> None:
    """Keep the words that are not names, folded and sorted."""
    words = source.read_text(encoding="utf-8").split()
    kept = sorted({fold(word) for word in words if word.islower() and word.isalpha()})
    WORD_LIST.write_bytes(gzip.compress("\n".join(kept).encode(), mtime=0))
    print(f"{len(kept)} words in {WORD_LIST}")


if __name__ == "__main__":
    main(Path(sys.argv[1]))

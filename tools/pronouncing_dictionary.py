"""Rebuild trainer/speech/dictionary.txt.gz: `python -m tools.pronouncing_dictionary`.

It needs `pip install wordfreq`, and Debian's `witalian`.
"""

import gzip
import importlib
import re
from pathlib import Path

from trainer.speech import dictionary

_SPELLING_LIST = Path("/usr/share/dict/italian")
#: wordfreq's words below this are mostly typing errors. Those of the spelling list are all kept.
_LEAST_ZIPF = 1.6
_UNCOUNTED_ZIPF = 1.0
#: A word that the spelling list lacks is kept at any frequency only if it looks Italian.
_ITALIAN_SHAPE = re.compile("[a-il-vz]{2,}[aeioàèéìòù]")
_LEAST_FOREIGN_ZIPF = 3.3
_CREDIT = """\
# Italian words: sounds, spelling, Zipf frequency, and 1 if it is in the spelling list.
# Frequencies: wordfreq 3 by Robyn Speer, https://doi.org/10.5281/zenodo.7199437, CC BY-SA 4.0,
# https://creativecommons.org/licenses/by-sa/4.0/. Changed: filtered and rounded. wordfreq draws on
# Wikipedia, OpenSubtitles, Google Books Ngrams, ParaCrawl, the Leeds Internet Corpus, and the
# freely available SUBTLEX lists of Marc Brysbaert and others.
# Spelling list: Debian's witalian, GPL-3.0-or-later. Sounds: eSpeak NG's reading.
"""


def main() -> None:
    wordfreq = importlib.import_module("wordfreq")
    spelt = _SPELLING_LIST.read_text(encoding="utf-8").split()
    listed = {word for word in spelt if word.islower() and word.isalpha()}
    zipfs = dict.fromkeys(listed, _UNCOUNTED_ZIPF)
    for word, frequency in wordfreq.get_frequency_dict("it").items():
        zipf = wordfreq.freq_to_zipf(frequency)
        least = _LEAST_ZIPF if _ITALIAN_SHAPE.fullmatch(word) else _LEAST_FOREIGN_ZIPF
        if word in listed or (zipf >= least and re.fullmatch("[a-zàèéìòù]{3,}", word)):
            zipfs[word] = zipf
    lines = sorted(
        f"{sounds} {word} {zipf:.1f} {int(word in listed)}"
        for word, zipf in zipfs.items()
        # eSpeak spells out what it cannot pronounce, which gives more sounds than letters.
        if 0 < len(sounds := dictionary.sounds_of(word)) <= len(word) + word.count("x")
    )
    dictionary.FILE.write_bytes(gzip.compress((_CREDIT + "\n".join(lines)).encode(), mtime=0))
    print(f"{len(lines)} words in {dictionary.FILE}")


if __name__ == "__main__":
    main()

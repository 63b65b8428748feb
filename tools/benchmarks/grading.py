"""The time to grade one readback, by its length: `python -m tools.benchmarks.grading`."""

import random
import statistics
import time
from collections.abc import Callable
from functools import partial

from trainer.grading import Expectation, grade_typed, listening_for, radio_form

_CLAUSE = "treno {}, non superare 30 km/h dal binario C{} a Taverne"
_REPEATS = 9


def main() -> None:
    rng = random.Random(0)
    grade_typed(Expectation("Fermare a Claro"), "fermre")
    print("characters  procedure   listening ms  right ms  wrong ms")
    for clauses in (6, 60):
        for procedure in ("protocollo", "quietanza"):
            rows = []
            for _ in range(_REPEATS):
                parts = [_CLAUSE.format(rng.randint(100, 9999), n) for n in range(clauses)]
                expectation = Expectation(", ".join(parts), procedure=procedure)
                listening = _milliseconds(partial(listening_for, expectation))
                right = radio_form(expectation.text)
                answers = right, right.replace("3-0", "4-0").replace("non ", "")
                times = (_milliseconds(partial(grade_typed, expectation, a)) for a in answers)
                rows.append((len(expectation.text), listening, *times))
            size, *medians = map(statistics.median, zip(*rows, strict=True))
            print(f"{size:10.0f}  {procedure:10}", *(f"{each:11.1f}" for each in medians))


def _milliseconds(work: Callable[[], object]) -> float:
    start = time.process_time()
    work()
    return 1000 * (time.process_time() - start)


if __name__ == "__main__":
    main()

"""The desk's pages over 10,000 stored calls: `python -m tools.benchmarks.desk`.

A page's time is that of all its requests, sent one after another to the real server. The calls
are those of `tools.sample_class`. Export and import are then timed at two sizes.
"""

import os
import statistics
import tempfile
import time
from collections.abc import Callable
from datetime import date, timedelta
from functools import partial
from pathlib import Path

import httpx

from tools import sample_class
from trainer.store import Store, archive, queries
from trainer.web.app import create_app
from trainer.web.server import listen, serving
from trainer.web.services import Services

CALLS = 10_000
TARGET_SECONDS = 0.2
_RUNS = 20


def main() -> None:
    with tempfile.TemporaryDirectory() as home:
        os.environ["GSMR_TRAINER_HOME"] = home
        services = Services()
        sample_class.fill(services.store, services.library, CALLS, trainees=60, days=365)
        size = services.store.path.stat().st_size
        print(f"{queries.totals(services.store)['calls']} calls, {size / 1e6:.0f} MB")
        slowest = _pages(services)
        for count in (50, 500):
            _round_trip(services.store, count, Path(home))
    if slowest > TARGET_SECONDS:
        raise SystemExit(f"The slowest page is over the target of {TARGET_SECONDS * 1000:.0f} ms.")


def _pages(services: Services) -> float:
    """Prints each page's times, and returns the greatest 95th percentile."""
    lists = {
        "overview": ("overview", ""),
        "overview of a class": ("overview", "class=Corso 2"),
        "overview of a trainee": ("overview", "trainee=Allievo 07"),
        "overview of a month": ("overview", f"since={date.today() - timedelta(30)}"),
        "overview of the failed": ("overview", "verdict=fail"),
        "overview of one fault": ("overview", "fault=code:wrong_value"),
        "calls": ("calls", ""),
        "calls, last page": ("calls", "page=334"),
        "calls with one digit wrong": ("calls", "fault=digit:4"),
        "calls, spoken exams": ("calls", "level=exam&mode=spoken"),
        "calls of one reviewer": ("calls", "reviewer=Istruttore"),
        "lessons": ("grid", ""),
        "lessons of a class": ("grid", "class=Corso 2"),
        "queue": ("queue", ""),
        "trainees": ("trainees", ""),
    }
    pages = {name: [f"choices?{q}", f"{path}?{q}"] for name, (path, q) in lists.items()}
    pages["one call"] = [f"calls/{services.store.find('last')}"]
    pages["a trainee's record"] = ["record?trainee=Allievo 07"]
    slowest = 0.0
    with (
        serving(create_app(services), listen(0)) as address,
        httpx.Client(base_url=f"{address}api/desk/", trust_env=False) as client,
    ):

        def load(paths: list[str]) -> None:
            for path in paths:
                client.get(path).raise_for_status()

        for name, paths in pages.items():
            times = [_seconds(partial(load, paths)) for _ in range(_RUNS)]
            median, p95 = (
                statistics.median(times),
                statistics.quantiles(times, n=20, method="inclusive")[-1],
            )
            print(f"{name}: median {median * 1000:.0f} ms, 95th percentile {p95 * 1000:.0f} ms")
            slowest = max(slowest, p95)
    return slowest


def _round_trip(store: Store, count: int, folder: Path) -> None:
    ids, empty = queries.call_ids(store)[:count], Store(folder / str(count))
    with tempfile.TemporaryFile() as file:
        out = _seconds(lambda: archive.export_calls(store, ids, file))
        back = _seconds(lambda: archive.import_calls(empty, file, "export"))
    print(f"{count} typed calls: export {out:.2f} s, import {back:.2f} s")


def _seconds(work: Callable[[], object]) -> float:
    began = time.perf_counter()
    work()
    return time.perf_counter() - began


if __name__ == "__main__":
    main()

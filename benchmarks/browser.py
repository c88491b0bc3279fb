"""The real server's answers at a million debtors: fresh, repeated, during a run, and in a crowd.

python -m benchmarks.browser [--scale 0.1]
"""

import argparse
import http.cookiejar
import os
import re
import shutil
import subprocess
import sys
import tempfile
import time
import urllib.request
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import cycle
from pathlib import Path
from statistics import median
from urllib.parse import quote

from benchmarks import night
from benchmarks.data import CODE, EVE, Data
from benchmarks.measure import elsewhere, previsor

_DEBTORS = 10**6
_PEOPLE = 20
_LAST_MONTH = "2026-10-30"
_READING_SECONDS = 3  # between the first page and the first search
_WORKING = "data-follows"


def browser(data: Data) -> Iterator[str]:
    size = data.sized(_DEBTORS)
    book, registry = night.inputs(data, _DEBTORS)
    home = data.scratch("browser") / "bank"
    shutil.copytree(_two_nights(data, book, registry) / "bank", home)
    pages = elsewhere(_pages, book)
    with _serving(home) as server:
        at_once = server.visitor()(pages["A search by name"])
    with _serving(home) as server:
        visit = server.visitor()
        time.sleep(_READING_SECONDS)
        first = {name: visit(address) for name, address in pages.items()}
        idle = _medians(visit, pages, lambda rounds: rounds < 5)
        waits = {name: _until_ready(visit, address) for name, address in _WORKED_OUT.items()}
        idle |= _medians(visit, _WORKED_OUT, lambda rounds: rounds < 5)
        pages |= _WORKED_OUT
        busy, slowest = _during_a_run(home, visit, pages)
        crowd = _crowd(server, list(pages.values()))
        peak = server.peak_gb()
    yield f"The browser at {size:,} debtors, on an ordinary night with a month before it:\n"
    yield "| Page | The first time | Median after | Median during a run |\n|---|--:|--:|--:|"
    for name in pages:
        fresh = f"{first[name]:.2f} s" if name in first else f"{waits[name]:.0f} s to work out"
        yield f"| {name} | {fresh} | {idle[name]:.2f} s | {busy[name]:.2f} s |"
    yield f"\nA search the instant that a new server has shown its first page took {at_once:.2f} s."
    yield f"The slowest answer during the run took {slowest:.2f} s."
    yield (
        f"{_PEOPLE} people at once, without a pause, had {len(crowd)} answers and no error. The"
        f" median took {median(crowd):.2f} s and the slowest {max(crowd):.2f} s."
    )
    if peak:
        yield f"The server's peak memory was {peak:.2f} GB."


_WORKED_OUT = {
    "A cause of the roll-forward": "/debtors?cause=balances",
    "The watchlist": "/watchlist?part=at_risk",
}


def _two_nights(data: Data, book: Path, registry: Path) -> Path:
    folder = data.folder / f"browser-{data.sized(_DEBTORS)}"
    if not folder.exists():
        partial = data.scratch("partial")
        home, earlier = partial / "bank", partial / "earlier.csv"
        elsewhere(_month_before, book, earlier)
        previsor(home, "init", "--institution", CODE)
        previsor(home, "import", "registry", registry)
        previsor(home, "import", "book", earlier, "--as-of", _LAST_MONTH)
        previsor(home, "run", "--without-registry")
        previsor(home, "import", "book", book, "--as-of", EVE)
        previsor(home, "run")
        earlier.unlink()
        partial.rename(folder)
    previsor(folder / "bank", "upgrade")
    return folder


def _month_before(book: Path, target: Path) -> None:
    """The same loans with less arrears and more principal, but for the newest."""
    import polars as pl

    loans = pl.scan_csv(book, infer_schema=False).filter(pl.col("originated_on") <= _LAST_MONTH)
    loans.with_columns(
        (pl.col("days_past_due").cast(int) - 30).clip(0),
        (pl.col("principal").cast(float) * 1.02).cast(pl.Decimal(18, 2)),
    ).sink_csv(target)


def _pages(book: Path) -> dict[str, str]:
    import polars as pl

    loans = pl.scan_csv(book, infer_schema=False).filter(pl.col("debtor_id").str.starts_with("2"))
    loan = loans.slice(500, 1).collect().row(0, named=True)
    cuit = loan["debtor_id"].replace("-", "")
    words = " ".join(re.findall(r"\w+", loan["debtor_name"].lower())[::-1])
    return {
        "A search by name": f"/debtors?q={quote(words)}",
        "A search by DNI, to the debtor's page": f"/debtors?q={cuit[2:10]}",
        "A search by loan, to the debtor's page": f"/debtors?q={quote(loan['loan_id'])}",
        "A debtor's page": f"/debtors/{cuit}",
        "A category": "/debtors?category=1",
        "A branch": f"/debtors?branch={quote(loan['branch'])}",
        "A cell of the migration": "/debtors?origin=1&category=1",
        "Next month's movers": "/debtors?next=moves",
        "Everybody by name, on page 1,000": "/debtors?sort=debtor_name&page=1000",
    }


Visit = Callable[[str], float]


class _StillWorkingError(Exception):
    pass


@dataclass(frozen=True)
class _Server:
    link: str
    process: int

    def visitor(self) -> Visit:
        """With a login of their own. Any answer but 200 raises."""
        cookies = urllib.request.HTTPCookieProcessor(http.cookiejar.CookieJar())
        opener = urllib.request.build_opener(cookies, urllib.request.ProxyHandler({}))
        opener.open(self.link).close()

        def visit(address: str) -> float:
            start = time.perf_counter()
            with opener.open(self.link.partition("/?")[0] + address) as answer:
                if _WORKING in answer.read().decode():
                    raise _StillWorkingError
            return time.perf_counter() - start

        return visit

    def peak_gb(self) -> float | None:
        status = Path(f"/proc/{self.process}/status")
        found = re.search(r"VmHWM:\s*(\d+)", status.read_text()) if status.exists() else None
        return int(found[1]) * 1024 / 1e9 if found else None


def _command(home: Path, *arguments: str) -> list[str]:
    return [sys.executable, "-m", "previsor", "--home", str(home), *arguments]


@contextmanager
def _serving(home: Path) -> Iterator[_Server]:
    command = _command(home, "serve", "--port", "0")
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as process:
        try:
            lines = (line.decode().strip() for line in process.stdout or ())
            yield _Server(next(line for line in lines if "?key=" in line), process.pid)
        finally:
            process.terminate()


def _answers(
    visit: Visit, pages: dict[str, str], goes_on: Callable[[int], bool]
) -> dict[str, list[float]]:
    times: dict[str, list[float]] = {name: [] for name in pages}
    for count, name in enumerate(cycle(pages)):
        if count >= len(pages) and not goes_on(count // len(pages)):
            break
        times[name].append(visit(pages[name]))
    return times


def _medians(
    visit: Visit, pages: dict[str, str], goes_on: Callable[[int], bool]
) -> dict[str, float]:
    return {name: median(times) for name, times in _answers(visit, pages, goes_on).items()}


def _until_ready(visit: Visit, address: str) -> float:
    start = time.perf_counter()
    while True:
        try:
            visit(address)
        except _StillWorkingError:
            time.sleep(0.5)
        else:
            return time.perf_counter() - start


def _during_a_run(
    home: Path, visit: Visit, pages: dict[str, str]
) -> tuple[dict[str, float], float]:
    """It runs an earlier night, so that the latest, which the pages show, stays the same."""
    command = _command(home, "run", "--as-of", "2026-11-28")
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as run:
        times = _answers(visit, pages, lambda _rounds: run.poll() is None)
    if run.returncode:
        raise SystemExit("The run beside the server failed.")
    return {name: median(each) for name, each in times.items()}, max(map(max, times.values()))


def _crowd(server: _Server, addresses: list[str]) -> list[float]:
    def browse(person: int) -> list[float]:
        visit, start = server.visitor(), person % len(addresses)
        return [visit(address) for address in addresses[start:] + addresses[:start]]

    with ThreadPoolExecutor(_PEOPLE) as people:
        return [seconds for times in people.map(browse, range(_PEOPLE)) for seconds in times]


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.browser")
    parser.add_argument("--scale", type=float, default=1, help="multiplies the million")
    default = Path(tempfile.gettempdir()) / "previsor-benchmarks"
    parser.add_argument("--folder", type=Path, default=default, help="keeps the generated files")
    options = parser.parse_args()
    os.environ.pop("PREVISOR_DATABASE_URL", None)
    data = Data(options.folder.resolve(), options.scale)
    print(f"Synthetic data. {os.cpu_count()} cores.", *browser(data), sep="\n")
    shutil.rmtree(data.folder / "scratch" / "browser")


if __name__ == "__main__":
    main()

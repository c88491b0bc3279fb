"""Times whole processes. This one stays small, since a child's peak memory starts from its own."""

import multiprocessing
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterable
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass, field
from pathlib import Path
from statistics import median_high
from typing import TypeVar

Result = TypeVar("Result")


@dataclass(frozen=True, order=True)
class Measure:
    seconds: float
    peak_gb: float
    output: str = field(default="", compare=False)

    def __add__(self, later: "Measure") -> "Measure":
        peak = max(self.peak_gb, later.peak_gb)
        return Measure(self.seconds + later.seconds, peak, later.output)


@dataclass(frozen=True)
class Row:
    job: str
    ours: Measure
    against: str
    baseline: Measure

    def __str__(self) -> str:
        ours, baseline = self.ours, self.baseline
        return (
            f"| {self.job} | {ours.seconds:.2f} s | {ours.peak_gb:.2f} GB | {self.against}"
            f" | {baseline.seconds:.2f} s | {baseline.peak_gb:.2f} GB"
            f" | {ours.seconds / baseline.seconds:.2f} |"
        )


HEADER = (
    "| Job | Time | Peak | Baseline | Its time | Its peak | Ratio |\n|---|--:|--:|---|--:|--:|--:|"
)


def python(*arguments: object) -> Measure:
    command = [sys.executable, *map(str, arguments)]
    with tempfile.TemporaryFile("w+") as out, tempfile.TemporaryFile("w+") as errors:
        os.sync()  # so that no job pays for the writes of the one before
        start = time.perf_counter()
        process = subprocess.Popen(command, stdout=out, stderr=errors)
        _pid, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        out.seek(0)
        errors.seek(0)
        if process.returncode:
            raise SystemExit(f"{' '.join(command)} failed:\n{errors.read()}")
        peak = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)
        return Measure(seconds, peak / 1e9, out.read())


def previsor(home: Path, *arguments: object) -> Measure:
    return python("-m", "previsor", "--home", home, *arguments)


def baseline(name: str, *arguments: object) -> Measure:
    return python(Path(__file__).parent / "baselines" / f"{name}.py", *arguments)


def middle(measures: Iterable[Measure]) -> Measure:
    return median_high(measures)


def elsewhere(work: Callable[..., Result], *arguments: object) -> Result:
    """Untimed work that needs memory, in a process of its own."""
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        return pool.submit(work, *arguments).result()


def require_same(what: str, ours: object, theirs: object) -> None:
    if ours != theirs:
        raise SystemExit(f"The baseline disagrees on {what}: {ours} against {theirs}.")


def gigabytes(folder: Path) -> float:
    return sum(each.stat().st_size for each in folder.rglob("*") if each.is_file()) / 1e9

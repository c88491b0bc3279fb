"""Seeded synthetic files, written once into a folder and kept for later runs."""

import shutil
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from benchmarks.measure import elsewhere, previsor

CODE = "00999"
MONTH, PERIOD, EVE, AS_OF = 202611, 202609, "2026-11-29", "2026-11-30"
MONTH_BEFORE = "2026-10-30"
# What the baselines' rules read, and the usual descriptive columns.
PLAIN_COLUMNS = (
    *("loan_id", "debtor_id", "debtor_name", "product", "branch", "originated_on", "portfolio"),
    *("principal", "accrued_interest", "nonperforming_interest", "days_past_due"),
    *("collateral_a", "collateral_b"),
)


@dataclass(frozen=True)
class Data:
    folder: Path
    scale: float

    def sized(self, count: int) -> int:
        return round(count * self.scale)

    def workspace(self, name: str = "work") -> Path:
        home = self.scratch(name)
        previsor(home, "init", "--institution", CODE)
        return home

    def scratch(self, name: str) -> Path:
        """An empty folder."""
        path = self.folder / "scratch" / name
        shutil.rmtree(path, ignore_errors=True)
        path.mkdir(parents=True)
        return path

    def made(self, write: Callable[..., None], *arguments: object) -> Path:
        """The folder that `write` fills from these arguments."""
        target = self.folder / "-".join([write.__name__, *map(str, arguments)])
        if not target.exists():
            partial = self.scratch("partial")
            elsewhere(write, partial, *arguments)
            partial.rename(target)
        return target


def _bank(debtors: int, lines: int = 0, months: int = 1) -> object:
    from previsor.synthetic import Bank

    return Bank(debtors=debtors, months=months, last_month=MONTH, registry_lines=lines)


def delivery(folder: Path, debtors: int, lines: int, packing: str) -> None:
    from previsor.synthetic import write_registry

    write_registry(_bank(debtors, lines), folder, [PERIOD], packing=packing)


def rectifications(folder: Path, debtors: int, lines: int) -> None:
    from previsor.synthetic import write_rectifications

    write_rectifications(_bank(debtors, lines), folder, PERIOD)


def history(folder: Path, debtors: int, lines: int) -> None:
    from previsor.synthetic import write_history

    write_history(_bank(debtors, lines), folder, PERIOD)


def plain_book(folder: Path, debtors: int) -> None:
    import polars as pl

    from previsor.synthetic import write_books

    whole = write_books(_bank(debtors), folder)[MONTH]
    pl.scan_csv(whole, infer_schema=False).select(PLAIN_COLUMNS).sink_csv(folder / "book.csv")
    whole.unlink()


def books_with_terms(folder: Path, debtors: int) -> None:
    """Two months' plain books, with what the allowance reads. Each loan has a rate of its own,
    which is the slow case: loans that share their terms share one sum."""
    import polars as pl

    from previsor.synthetic import write_books

    own_rate = pl.col("interest_rate").cast(pl.Float64) + pl.col("loan_id").hash() % 2000 / 10**4
    wholes = write_books(_bank(debtors, months=2), folder).values()
    for whole, name in zip(wholes, ("before.csv", "book.csv"), strict=True):
        pl.scan_csv(whole, infer_schema=False).select(
            *PLAIN_COLUMNS, "matures_on", "repayment", "undrawn", own_rate.round(4)
        ).sink_csv(folder / name)
        whole.unlink()


def year(folder: Path, debtors: int) -> None:
    """A workspace with twelve deliveries and eleven books, the last one run; and the twelfth."""
    import previsor as api
    from previsor.domain.months import add_months, last_day
    from previsor.synthetic import usd_rate, write_books, write_registry

    bank, files, home = _bank(debtors, months=12), folder / "files", folder / "bank"
    api.init(CODE, synthetic=True, home=home)
    for path in write_registry(bank, files, [add_months(PERIOD, -n) for n in range(12)]).values():
        api.import_registry(path, home=home)
        shutil.rmtree(path)
    books = write_books(bank, files)
    # The last book serves two nights, so none of its dates may lie after the first.
    last = books.pop(MONTH)
    (folder / "book.csv").write_bytes(last.read_bytes().replace(AS_OF.encode(), EVE.encode()))
    last.unlink()
    (folder / "usd").write_text(str(usd_rate(MONTH)))
    for month, path in books.items():
        api.import_book(path, as_of=last_day(month), fx={"USD": usd_rate(month)}, home=home)
        path.unlink()
    api.run(last_day(add_months(MONTH, -1)), home=home)


def demo(folder: Path) -> None:
    import previsor as api

    api.demo(folder / "bank")

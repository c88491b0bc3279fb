"""Reads the history that features need, for one partition, and computes those wanted."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
import pandas as pd

from previsor.domain.arrays import Ints, find, pick
from previsor.domain.debtors import KeyRange
from previsor.domain.months import month_of, months_between
from previsor.engine.inputs import LookBack, StoredInput
from previsor.engine.job import book_path, source_file
from previsor.regulation.assessment import Assessment
from previsor.regulation.case import Case
from previsor.regulation.lenders import Ratings
from previsor.rulebook.rules import Rules
from previsor.scoring.features import book, catalogue, registry, series
from previsor.store import parquet
from previsor.store.archive import Archive
from previsor.store.book_rows import read_loans
from previsor.store.positions import DeliveryFile, read_positions
from previsor.store.records import by_id
from previsor.store.tables.inputs import delivery


@dataclass(frozen=True)
class FeatureJob:
    wanted: tuple[str, ...]
    books: dict[int, Path]  # by month
    period: int | None  # the one in force
    median_debt: int
    earlier: tuple[DeliveryFile, ...]
    price_index: float | None
    # Another run's features, from the same deliveries: its registry history still holds.
    reusable: Path | None = None
    # `earlier`, already read for the one partition at hand.
    past: tuple[registry.Period, ...] | None = None


def prepare_features(
    archive: Archive, wanted: Collection[str], in_force: StoredInput | None, look_back: LookBack
) -> FeatureJob:
    return FeatureJob(
        wanted=tuple(sorted(wanted)),
        books={each.month: book_path(archive, each) for each in look_back.books},
        period=in_force.month if in_force else None,
        median_debt=by_id(archive.db, delivery, in_force.id).median_amount if in_force else 0,
        earlier=tuple(filter(None, (source_file(archive, each) for each in look_back.deliveries))),
        price_index=look_back.price_index,
    )


def with_past(job: FeatureJob, keys: Ints, institution: str) -> FeatureJob:
    """For computing these debtors' features several times, with other positions in force."""
    if not _wants(job, registry.HISTORY):
        return job
    return replace(job, reusable=None, past=tuple(_earlier(job, keys, institution)))


def features(
    job: FeatureJob, case: Case, results: Assessment, ratings: Ratings, rules: Rules
) -> pd.DataFrame:
    """debtor_key and the wanted features, one row for each debtor of `results`."""
    loans, debtor = case.loans, results.by_debtor
    found = book.current(loans, debtor, case.as_of)
    if _wants(job, ("own_level", *catalogue.FROM_REGISTRY)):
        found |= registry.current(results.debtors, case.positions, ratings, rules)
    if _wants(job, book.HISTORY):
        found |= book.history(debtor.keys, _books(job, case, debtor.keys))
    if _wants(job, registry.HISTORY):
        found |= _registry_history(job, case, debtor.keys)
    for name in found.keys() & catalogue.AMOUNTS:
        pesos = found[name].astype(np.float64)
        found[f"{name}_relative"] = series.ratio(pesos, job.median_debt / 100)
        found[f"{name}_constant"] = series.ratio(pesos, (job.price_index or 0) / 100)
    numbers = {name: found[name].astype(float) for name in job.wanted if name in found}
    given = [name for name in job.wanted if name not in found]
    facts = pd.DataFrame({name: book.as_given(loans, name) for name in given}, loans.index)
    largest = facts.take(book.largest_loans(loans, debtor)).reset_index(drop=True)
    largest = largest.astype({name: "str" for name in given if name in catalogue.TEXT})
    table = pd.DataFrame({"debtor_key": debtor.keys, **numbers}, copy=False).join(largest)
    return table[["debtor_key", *job.wanted]]


def _wants(job: FeatureJob, names: Collection[str]) -> bool:
    return any(name in names for name in job.wanted)


def _span(keys: Ints) -> KeyRange:
    return KeyRange(int(keys[0]), int(keys[-1]) + 1)


def _books(job: FeatureJob, case: Case, keys: Ints) -> Iterator[tuple[int, pd.DataFrame]]:
    yield 0, case.loans
    for month, path in job.books.items():
        age = months_between(month, month_of(case.as_of))
        yield age, read_loans(path, _span(keys), book.HISTORY_COLUMNS)


def _registry_history(job: FeatureJob, case: Case, keys: Ints) -> series.Features:
    """Twelve national files are read only for the debtors that no earlier night has covered."""
    names = [name for name in job.wanted if name in registry.HISTORY]
    place, found = np.full(len(keys), -1), {name: np.full(len(keys), np.nan) for name in names}
    if job.reusable:
        known = parquet.read(job.reusable, _span(keys), ["debtor_key", *names])
        place = find(keys, known["debtor_key"].to_numpy())
        found = {name: pick(known[name].to_numpy(), place, np.nan) for name in names}
    if (new := place < 0).any():
        fresh = registry.history(int(new.sum()), _periods(job, case, keys[new]))
        for name in names:
            found[name][new] = fresh[name]
    return dict(found)


def _periods(job: FeatureJob, case: Case, keys: Ints) -> Iterator[registry.Period]:
    if job.period is None:
        return
    rows, institution = case.positions, case.institution
    rows = rows[find(rows["debtor_key"].to_numpy(), keys) >= 0]
    yield registry.period(keys, rows, 0, job.median_debt, institution)
    yield from _earlier(job, keys, institution) if job.past is None else job.past


def _earlier(job: FeatureJob, keys: Ints, institution: str) -> Iterator[registry.Period]:
    if job.period is None:
        return
    for source in job.earlier:
        age, rows = months_between(source.period, job.period), read_positions(source, keys)
        yield registry.period(keys, rows, age, source.median_debt, institution)

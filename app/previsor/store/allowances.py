"""Reads a run's IFRS 9 allowances, and stores what became of its forecasts."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import asdict, fields
from pathlib import Path

import pandas as pd
from sqlalchemy import Connection, select

from previsor.allowances.follow_up import FollowUp
from previsor.allowances.measurement import ALLOWANCES
from previsor.domain.debtors import KeyRange
from previsor.errors import PrevisorError
from previsor.language import say
from previsor.store import parquet
from previsor.store.archive import Archive
from previsor.store.records import Record
from previsor.store.results import RunFiles
from previsor.store.runs import require_detail
from previsor.store.tables.allowances import allowance_follow_up, run_allowance
from previsor.store.totals import stored_rows

_FROM_BOOK = ["debtor_id", "debtor_name", "product", "branch", "matures_on"]
_FROM_RESULTS = ["category", "provision"]


def allowances_path(archive: Archive, run: Record) -> Path:
    require_detail(run)
    if run.allowances_file is None:
        raise PrevisorError(
            say(
                "The run as of {as_of} has no allowance, since no model was deployed for it. Use"
                " `previsor ifrs9 deploy MODEL`, then `previsor run --as-of {as_of}`.",
                as_of=run.as_of,
            )
        )
    return archive.path(run.allowances_file)


def read_allowances(path: Path, keys: KeyRange, names: Sequence[str] | None = None) -> pd.DataFrame:
    """Row for row with the run's book."""
    return parquet.to_frame(parquet.read(path, keys, names), ALLOWANCES)


def allowance_detail(files: RunFiles, path: Path) -> Iterator[pd.DataFrame]:
    """Each partition's allowances, with what names the loan and its minimum provision."""
    for keys in files.partitions():
        book = files.book(keys, ["debtor_key", *_FROM_BOOK])[_FROM_BOOK]
        results = files.loans(keys, ["debtor_key", *_FROM_RESULTS])[_FROM_RESULTS]
        yield pd.concat([read_allowances(path, keys), book, results], axis=1)


def with_allowances(
    loans: Iterable[pd.DataFrame], files: RunFiles, path: Path
) -> Iterator[pd.DataFrame]:
    """`loans` is a frame for each partition of `files`, in the book's order."""
    names = ["debtor_key", "stage", "stage_reason", "exposure", "pd_12m", "pd_lifetime", "lgd"]
    for chunk, keys in zip(loans, files.partitions(), strict=True):
        own = read_allowances(path, keys, [*names, "allowance"]).drop(columns="debtor_key")
        yield chunk.join(own.rename(columns={"exposure": "allowance_exposure"}))


def read_sums(db: Connection, run_id: int) -> pd.DataFrame:
    """As `allowances.sums` makes them; empty for a run without a model."""
    return stored_rows(db, run_allowance, run_id=run_id)


def add_follow_ups(
    db: Connection, run_id: int, window: Sequence[Record], by_stage: dict[int, FollowUp]
) -> None:
    ends = {"forecast_run_id": window[0].id, "last_run_id": window[-1].id}
    rows = [{"stage": stage, **ends, **asdict(each)} for stage, each in by_stage.items()]
    db.execute(allowance_follow_up.insert().values(run_id=run_id), rows)


def follow_ups(db: Connection, run_id: int) -> dict[int, FollowUp]:
    """Those that a run stored, by the stage at the time of the forecast."""
    table = allowance_follow_up
    columns = [table.c.stage, *(table.c[each.name] for each in fields(FollowUp))]
    rows = db.execute(select(*columns).filter_by(run_id=run_id).order_by(table.c.stage))
    return {stage: FollowUp(*figures) for stage, *figures in rows}


def last_to_follow(db: Connection, last_run_id: int) -> int | None:
    """The latest run that stored the year which ends with that one."""
    run_id = allowance_follow_up.c.run_id
    query = select(run_id).filter_by(last_run_id=last_run_id).order_by(run_id.desc())
    found: int | None = db.scalar(query.limit(1))
    return found

"""Drops the detail of old nightly runs. Every run that keeps its detail can still be verified."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date, timedelta
from pathlib import Path

from sqlalchemy import Connection

from previsor.domain.months import month_of
from previsor.engine.inputs import RunInputs
from previsor.engine.workspace import Home, Workspace, read_only, writing
from previsor.errors import Notice, PrevisorError
from previsor.language import say
from previsor.store import books, pruning, records, runs
from previsor.store.archive import is_marked
from previsor.store.database import BusyError
from previsor.store.records import Record
from previsor.store.tables.closing import closing
from previsor.store.tables.inputs import book
from previsor.store.tables.runs import run
from previsor.workflows.admin.backup import files_held


@dataclass(frozen=True)
class Pruned:
    id: int
    as_of: date


@dataclass(frozen=True)
class PruneSummary:
    dry_run: bool
    kept_from: date  # everything dated from this day on is kept
    runs: list[Pruned]
    books: list[Pruned]
    files: int  # removed from the archive, orphans included
    bytes: int
    notices: list[Notice]


@dataclass(frozen=True)
class _Pruning:
    kept_from: date
    runs: list[Record]
    books: list[Record]
    deliveries: set[int]  # those whose rows in the database no run that stays there uses


def prune(
    *, keep_days: int | None = None, dry_run: bool = False, home: Home = None
) -> PruneSummary:
    """Apply the policy, with retention.keep_days by default. `dry_run` only says what would go."""
    if keep_days is not None and keep_days < 0:
        raise PrevisorError(say("The days to keep cannot be negative."))
    with (read_only if dry_run else writing)(home) as ws:
        plan = _plan(ws, ws.settings.retention.keep_days if keep_days is None else keep_days)
        if dry_run:
            freed = pruning.freed_files(ws.db, plan.runs, plan.books) & ws.archive.present()
            paths = [*_orphans(ws), *(ws.archive.root / name for name in freed)]
            return _summary(plan, True, [path.stat().st_size for path in paths], [])
        _drop(ws, plan)
    # Only now, so that a crash can leave spare files but never rows without theirs.
    try:
        return _summary(plan, False, _remove_orphans(ws.home), [])
    except BusyError:
        message = say(
            "A backup or another command is at work, so the files stay until the next prune."
        )
        return _summary(plan, False, [], [Notice("files_not_pruned", message)])


def _plan(ws: Workspace, keep_days: int) -> _Pruning:
    db = ws.db
    if not is_marked(ws.archive.root):
        raise PrevisorError(
            say(
                "Nothing shows that {root} goes with this database, so nothing was pruned. Run"
                " `previsor init --institution {code}` to check it.",
                root=ws.archive.root,
                code=ws.settings.institution.code,
            )
        )
    latest = runs.run_up_to(db)
    last_day = min(ws.today(), latest.as_of) if latest else date.min
    kept_from = last_day - timedelta(days=min(keep_days, (last_day - date.min).days))
    detailed = {row.id: row for row in records.all_rows(db, run) if row.debtors_file}
    kept = _kept_runs(db, detailed, kept_from)
    inputs = {key: RunInputs.of(db, row) for key, row in detailed.items()}
    needed = [inputs[key] for key in kept]
    copied = {key: each for key, each in inputs.items() if detailed[key].in_database}
    kept_books = _kept_books(db, needed)
    old_books = [row for row in records.all_rows(db, book) if row.as_of < kept_from and row.file]
    return _Pruning(
        kept_from,
        runs=[row for key, row in detailed.items() if key not in kept],
        books=[row for row in old_books if row.id not in kept_books],
        deliveries=_deliveries(copied.values())
        - _deliveries(each for key, each in copied.items() if key in kept),
    )


def _kept_runs(db: Connection, detailed: dict[int, Record], kept_from: date) -> set[int]:
    kept = {key for key, row in detailed.items() if row.as_of >= kept_from}
    kept |= {row.id for row in runs.month_runs(db).values()}
    kept |= {row.run_id for row in records.all_rows(db, closing)}
    withdrawn = books.withdrawals(db)  # they are the record of a mistake
    kept |= {key for key, row in detailed.items() if row.book_id in withdrawn}
    # Newest first: a prior run is always older, and needs its own prior run in turn.
    for row in reversed(detailed.values()):
        if row.id in kept and row.prior_run_id:
            kept.add(row.prior_run_id)
    return kept & detailed.keys()


def _kept_books(db: Connection, needed: list[RunInputs]) -> set[int]:
    """Each month's last book stays even if nothing has read it yet: features will look back."""
    last_of_month = {month_of(each.as_of): each.id for each in books.current_books(db)}
    read = {source.id for each in needed for source in (each.book, *each.look_back.books)}
    return read | set(last_of_month.values()) | books.withdrawals(db).keys()


def _deliveries(inputs: Iterable[RunInputs]) -> set[int]:
    sources = (source for each in inputs for source in (each.today.delivery, each.earlier_delivery))
    return {source.id for source in sources if source}


def _drop(ws: Workspace, plan: _Pruning) -> None:
    if plan.runs or plan.books:
        pruning.drop_detail(ws.db, plan.runs, plan.books, plan.deliveries)
        records.log(
            ws.db,
            "prune",
            say(
                "Pruned {runs} runs and {books} books before {kept_from}",
                runs=len(plan.runs),
                books=len(plan.books),
                kept_from=plan.kept_from,
            ),
            run_ids=[each.id for each in plan.runs],
            book_ids=[each.id for each in plan.books],
        )


def _orphans(ws: Workspace) -> list[Path]:
    names = ws.archive.present() - ws.archive.registered().keys()
    return [ws.archive.root / name for name in sorted(names)]


def _remove_orphans(folder: Path) -> list[int]:
    """As the writer, since another's new files look like orphans until it commits."""
    sizes = []
    with writing(folder) as ws, files_held(folder):
        for path in _orphans(ws):
            sizes.append(path.stat().st_size)
            path.unlink()
    return sizes


def _summary(
    plan: _Pruning, dry_run: bool, sizes: list[int], notices: list[Notice]
) -> PruneSummary:
    return PruneSummary(
        dry_run=dry_run,
        kept_from=plan.kept_from,
        runs=[Pruned(each.id, each.as_of) for each in plan.runs],
        books=[Pruned(each.id, each.as_of) for each in plan.books],
        files=len(sizes),
        bytes=sum(sizes),
        notices=notices,
    )

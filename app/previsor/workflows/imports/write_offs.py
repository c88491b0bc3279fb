"""Stores write-offs and recoveries, and takes back an import of them."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from pathlib import Path
from typing import Literal

import numpy as np
import pandas as pd

from previsor.domain.arrays import day
from previsor.domain.money import pesos
from previsor.engine.journal import closings_of, journal_months
from previsor.engine.workspace import Home, Workspace, writing
from previsor.engine.written_off_debtors import with_debtors
from previsor.errors import Notice, PrevisorError
from previsor.files import sha256_of
from previsor.intake.write_offs import new_and_repeated, read_write_offs
from previsor.language import joined, say
from previsor.store import records, write_offs
from previsor.workflows.arguments import required_text
from previsor.workflows.imports.steps import importing, read_options

Status = Literal["stored", "unchanged", "checked", "withdrawn"]


@dataclass(frozen=True)
class WriteOffImport:
    status: Status
    import_id: int | None
    source: str
    events: int  # those added or withdrawn, which the sums and dates are of
    repeated: int  # the file's events that another import has too
    written_off: Decimal
    recovered: Decimal
    first: date | None
    last: date | None
    notices: list[Notice]


def import_write_offs(
    file: Path | str,
    *,
    decimal: str | None = None,
    sheet: str | None = None,
    encoding: str | None = None,
    check: bool = False,
    home: Home = None,
) -> WriteOffImport:
    """Add the file's events that are not stored yet. `check` stores nothing.

    A file with no new event is still an import, unless one that stands had just the same events:
    it may be the correction of a file that had a row too many.
    """
    path = Path(file)
    with importing(path, home, check) as job:
        ws = job.space
        options = read_options(ws.settings.intake, decimal, sheet, encoding)
        events, notices = read_write_offs(path, options)
        sha256, stored = sha256_of(path), write_offs.events(ws.db)
        job.require_steady()
        new, known = new_and_repeated(path, events, stored)
        repeated = len(known)
        if new.empty and (check or known.empty or write_offs.has_import_of(ws.db, known)):
            return _summary("unchanged", None, path.name, new, repeated, notices)
        notices += [*_doubts(ws, new, stored), *_against_closings(ws, new)]
        if check:
            return _summary("checked", None, path.name, new, repeated, notices)
        added = write_offs.add_import(ws.db, new, known, path.name, sha256)
        summary = say(
            "Import {id} of write-offs: {count:,} events from {name}",
            id=added.id,
            count=len(new),
            name=path.name,
        )
        records.log(ws.db, "import_write_offs", summary, import_id=added.id, source=path.name)
        status: Status = "unchanged" if new.empty else "stored"
        return _summary(status, added.id, path.name, new, repeated, notices)


def withdraw_write_offs(import_id: int, *, reason: str, home: Home = None) -> WriteOffImport:
    """Take back the events that only this import has. The next closing reverses any posted."""
    reason = required_text(reason, "--reason")
    with writing(home) as ws:
        stored = write_offs.standing_import(ws.db, import_id)
        if stored is None:
            raise PrevisorError(
                say(
                    "There is no import {id} of write-offs, or it was withdrawn already. See"
                    " `previsor log --action import_write_offs`.",
                    id=import_id,
                )
            )
        write_offs.withdraw(ws.db, import_id, reason)
        summary = say("Withdrew import {id} of write-offs: {reason}", id=import_id, reason=reason)
        records.log(ws.db, "withdraw_write_offs", summary, import_id=import_id)
        events = write_offs.events(ws.db, imports=[import_id])
        key = ["import_id", "number"]
        standing = write_offs.events(ws.db).set_index(key)["held_by"]
        holders = standing.reindex(pd.MultiIndex.from_frame(events[key]))
        gone, kept = events[holders.isna().to_numpy()], holders.dropna()
        message = say(
            "{count:,} event(s) stay, because the file of import {others} has them too. If they are"
            " wrong, withdraw that import as well.",
            count=len(kept),
            others=joined(", ", [str(int(each)) for each in sorted(set(kept))]),
        )
        notices = [Notice.of("write_offs_kept", message)] if len(kept) else []
        return _summary("withdrawn", import_id, stored.source_name, gone, len(kept), notices)


def _doubts(ws: Workspace, new: pd.DataFrame, stored: pd.DataFrame) -> Iterator[Notice]:
    """Events that are stored as they came, but may be slips."""
    known = pd.concat([stored, new])
    same_day = known.assign(is_recovery=known["recovered"] > 0).duplicated(
        ["loan_id", "date", "is_recovery"]
    )
    sums = known.groupby("loan_id")[["written_off", "recovered"]].sum().reindex(new["loan_id"])
    excess = (sums["recovered"] > sums["written_off"]).to_numpy() & (new["recovered"] > 0)
    doubts = {
        "write_offs_same_day": (
            same_day.to_numpy()[len(stored) :],
            say("share their loan and day with another of their kind. Each counts in full"),
        ),
        "write_offs_unknown_loans": (
            with_debtors(ws.archive, new)["debtor_key"].isna(),
            say(
                "are of loans that no month's last book has. Check the ids and their leading zeros"
            ),
        ),
        "recoveries_above_write_offs": (
            excess,
            say("are recoveries of loans that have now recovered more than was written off"),
        ),
        "write_offs_in_future": (new["date"] > day(ws.today()), say("are dated in the future")),
    }
    for code, (where, what) in doubts.items():
        if len(rows := new.index[np.asarray(where)]):
            message = say(
                "{count:,} event(s), the first on row {row}, {what}.",
                count=len(rows),
                row=int(rows[0]),
                what=what,
            )
            yield Notice(code, message, {"count": len(rows), "row": int(rows[0])})


def _against_closings(ws: Workspace, new: pd.DataFrame) -> Iterator[Notice]:
    """What becomes of events dated in months that are closed, or before the first of them."""
    months = journal_months(closings_of(ws.db))
    if not months:
        return
    start, late = months[0].starts_after, 0
    unposted = int((new["date"] <= day(start)).sum())
    for month in months:
        count = int(((new["date"] > day(start)) & (new["date"] <= day(month.as_of))).sum())
        if not month.reopened:
            late += count * month.posts_write_offs
            unposted += count * (not month.posts_write_offs)
        start = month.as_of
    if late:
        message = say(
            "{count:,} event(s) are dated in closed months, which stay as they are. The next"
            " closing of a later month posts them as late. To have them in their own month, reopen"
            " it, run it and close it.",
            count=late,
        )
        yield Notice.of("write_offs_late", message)
    if unposted:
        message = say(
            "{count:,} event(s) are dated before the journal starts, or in months closed at a run"
            " of Previsor 0.1.0. They are kept as history, and not posted.",
            count=unposted,
        )
        yield Notice.of("write_offs_not_posted", message)


def _summary(
    status: Status,
    import_id: int | None,
    source: str,
    events: pd.DataFrame,
    repeated: int,
    notices: list[Notice],
) -> WriteOffImport:
    return WriteOffImport(
        status=status,
        import_id=import_id,
        source=source,
        events=len(events),
        repeated=repeated,
        written_off=pesos(events["written_off"].sum()),
        recovered=pesos(events["recovered"].sum()),
        first=events["date"].min().date() if len(events) else None,
        last=events["date"].max().date() if len(events) else None,
        notices=notices,
    )

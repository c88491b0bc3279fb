"""The scheduler's record of its attempts, from which it knows what is due."""

import socket
from datetime import datetime
from typing import Literal

from sqlalchemy import Connection, func, select

from previsor import clock
from previsor.store import records
from previsor.store.records import Record
from previsor.store.tables.operations import job

# A stopped job was asked to end early; an interrupted one lost its process.
Ending = Literal["done", "failed", "stopped", "interrupted"]


def last_attempts(db: Connection) -> dict[tuple[str, str], Record]:
    """By name and target, oldest first."""
    latest = select(func.max(job.c.id)).group_by(job.c.name, job.c.target)
    rows = db.execute(select(job).where(job.c.id.in_(latest)).order_by(job.c.id))
    return {(row.name, row.target): row for row in rows}


def first_start(db: Connection) -> datetime | None:
    """None if the scheduler has never worked here."""
    return db.scalar(select(job.c.created_at).order_by(job.c.id).limit(1))


def last_completed(db: Connection, name: str) -> Record | None:
    """The last attempt that reached its end, well or badly."""
    query = select(job).where(job.c.name == name, job.c.status.in_(("done", "failed")))
    return db.execute(query.order_by(job.c.id.desc()).limit(1)).first()


def start(db: Connection, name: str, target: str, basis: str, attempt: int) -> Record:
    values = {"name": name, "target": target, "basis": basis, "attempt": attempt}
    return records.add(db, job, status="running", summary="", host=socket.gethostname(), **values)


def finish(
    db: Connection, job_id: int, status: Ending, summary: str, retry_at: datetime | None
) -> None:
    ended = {"status": status, "summary": summary, "retry_at": retry_at}
    db.execute(job.update().filter_by(id=job_id).values(finished_at=clock.now(), **ended))

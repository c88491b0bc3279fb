"""Which months are closed."""

from datetime import date

from sqlalchemy import Connection, func, select

from previsor.domain.months import month_of, month_text
from previsor.errors import PrevisorError
from previsor.language import say
from previsor.store.records import Record
from previsor.store.tables.closing import closing, reopening


class ClosedMonthError(PrevisorError):
    """The command would change a closed month."""


def closed_months(db: Connection) -> dict[int, Record]:
    reopened = select(reopening.c.closing_id)
    rows = db.execute(select(closing).where(closing.c.id.not_in(reopened)).order_by("month"))
    return {row.month: row for row in rows}


def require_open(db: Connection, day: date) -> None:
    if month_of(day) in closed_months(db):
        month = month_text(month_of(day))
        raise ClosedMonthError(
            say(
                "{month} is closed, so nothing was changed. To correct it, first run `previsor"
                ' reopen --month {month} --reason "..."`.',
                month=month,
            )
        )


def reopening_of(db: Connection, closing_id: int) -> Record | None:
    return db.execute(select(reopening).where(reopening.c.closing_id == closing_id)).first()


def reopening_before(db: Connection, closed: Record) -> Record | None:
    """The reopening of the version that this closing replaced."""
    earlier = select(closing.c.id).filter_by(month=closed.month, version=closed.version - 1)
    return db.execute(select(reopening).where(reopening.c.closing_id.in_(earlier))).first()


def require_version(db: Connection, month: int, version: int) -> Record:
    """One closing of a month, even if it has been reopened since."""
    found = db.execute(select(closing).filter_by(month=month, version=version)).first()
    if found is None:
        raise PrevisorError(
            say(
                "{month} has no closed version {version}. See `previsor log`.",
                month=month_text(month),
                version=version,
            )
        )
    return found


def of_run(db: Connection, run_id: int) -> list[Record]:
    """Even those that were reopened."""
    return list(db.execute(select(closing).filter_by(run_id=run_id).order_by(closing.c.id)))


def was_closed(db: Connection, run_id: int) -> bool:
    """Whether a month was ever closed at this run."""
    return db.scalar(select(closing.c.id).filter_by(run_id=run_id).limit(1)) is not None


def next_version(db: Connection, month: int) -> int:
    return (db.scalar(select(func.count()).where(closing.c.month == month)) or 0) + 1

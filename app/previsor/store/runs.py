"""Finds stored runs. Those of a withdrawn book count for no date, and are found by number."""

from datetime import date, timedelta
from functools import partial

from sqlalchemy import Connection, func, select

from previsor.domain.months import first_day, last_day, month_of, month_text
from previsor.errors import PrevisorError
from previsor.language import say
from previsor.store import present
from previsor.store.books import WITHDRAWN
from previsor.store.records import Record, by_id
from previsor.store.tables.runs import run, run_total

_COUNTS = run.c.book_id.not_in(WITHDRAWN)


def identity(stored: Record) -> str:
    """The start of the hash of all the run's inputs."""
    return str(stored.inputs[:12])


def run_up_to(db: Connection, day: date | None = None) -> Record | None:
    """The last version of the latest run dated up to `day`, or else of the present's."""
    if day is None:
        return present.latest(partial(run_up_to, db))
    query = select(run).where(_COUNTS).order_by(run.c.as_of.desc(), run.c.id.desc()).limit(1)
    return db.execute(query.where(run.c.as_of <= day)).first()


def prior_run(db: Connection, day: date) -> Record | None:
    """The last run of an earlier month."""
    return run_up_to(db, first_day(month_of(day)) - timedelta(days=1))


def require_run(db: Connection, as_of: date | None) -> Record:
    """The run of that very date, or the latest: never an earlier one in its place."""
    found = run_up_to(db, as_of)
    if found and as_of in (None, found.as_of):
        return found
    if as_of is None:
        raise PrevisorError(say("There is no run yet. Import a book, then use `previsor run`."))
    nearest = " " + say("The last before it is as of {as_of}.", as_of=found.as_of) if found else ""
    raise PrevisorError(
        say(
            "There is no run as of {as_of}.{nearest} Use `previsor run --as-of {as_of}`.",
            as_of=as_of,
            nearest=nearest,
        )
    )


def chosen_run(db: Connection, as_of: date | None, run_id: int | None) -> Record:
    """By number, which also reaches a superseded run, or else by date."""
    if run_id is None:
        return require_run(db, as_of)
    found = db.execute(select(run).where(run.c.id == run_id)).first()
    if found is None or as_of not in (None, found.as_of):
        raise PrevisorError(
            say(
                "There is no run {run_id} as of {as_of}. See `previsor log --action run`.",
                run_id=run_id,
                as_of=as_of,
            )
            if as_of
            else say("There is no run {run_id}. See `previsor log --action run`.", run_id=run_id)
        )
    return found


def require_detail(stored: Record) -> None:
    if stored.debtors_file is None:
        raise PrevisorError(
            say(
                "The detail of run {id}, as of {as_of}, was pruned; only its totals remain. Use"
                " the last run of that month, or a backup.",
                id=stored.id,
                as_of=stored.as_of,
            )
        )


def require_month(db: Connection, month: int | None) -> Record:
    """The run that stands for a month: its last."""
    if month is None:
        return require_run(db, None)
    found = run_up_to(db, last_day(month))
    if found and month_of(found.as_of) == month:
        return found
    raise PrevisorError(
        say(
            "There is no run in {month}. Use `previsor run --as-of {last_day}`.",
            month=month_text(month),
            last_day=last_day(month),
        )
    )


def current_runs(db: Connection) -> list[Record]:
    """The last version for each date, oldest first."""
    latest = select(func.max(run.c.id)).where(_COUNTS).group_by(run.c.as_of)
    return list(db.execute(select(run).where(run.c.id.in_(latest)).order_by(run.c.as_of)))


def month_runs(db: Connection) -> dict[int, Record]:
    """The run that stands for each month, oldest first."""
    return {month_of(each.as_of): each for each in current_runs(db)}


def lineage(db: Connection, last: Record, most: int) -> list[Record]:
    """A run and the prior runs that it was built on, oldest first. This never changes."""
    chain = [last]
    while len(chain) < most and chain[-1].prior_run_id:
        chain.append(by_id(db, run, chain[-1].prior_run_id))
    return chain[::-1]


def references(db: Connection, run_id: int, most: int) -> list[Record]:
    """What a run and its prior runs point to, newest first, as far as their rows exist."""
    columns = select(*(each for each in run.columns if each.name.endswith("id")))
    found: list[Record] = []
    while len(found) < most and (row := db.execute(columns.filter_by(id=run_id)).first()):
        found.append(row)
        run_id = row.prior_run_id
    return found


def complete(db: Connection, run_id: int, **values: object) -> None:
    """Fill in what is known only once a run has been computed, in the transaction that adds it."""
    db.execute(run.update().where(run.c.id == run_id).values(values))


def provision_of(db: Connection, run_id: int) -> int:
    query = select(func.sum(run_total.c.provision)).filter_by(run_id=run_id, dimension="all")
    return int(db.scalar(query) or 0)

"""What a workspace holds, and whether its scheduler is healthy. It reads only small tables."""

from dataclasses import dataclass
from datetime import date, datetime
from decimal import Decimal
from pathlib import Path

from sqlalchemy import Connection

from previsor.domain.money import pesos
from previsor.domain.months import month_text
from previsor.engine.rulebooks import doubts_about_date
from previsor.engine.workspace import Home, Workspace, read_only
from previsor.errors import Notice
from previsor.language import say
from previsor.scheduler import health
from previsor.store import alerts, books, cards, closings, database, deliveries, records, runs
from previsor.store.alerts import Alert
from previsor.store.records import Record


@dataclass(frozen=True)
class BookStatus:
    as_of: date
    loans: int
    debtors: int
    exposure: Decimal


@dataclass(frozen=True)
class DeliveryStatus:
    period: str
    available_on: date
    rows: int


@dataclass(frozen=True)
class RunStatus:
    run_id: int
    identity: str
    as_of: date
    provision: Decimal


@dataclass(frozen=True)
class CardStatus:
    purpose: str
    role: str
    name: str
    version: int
    effective_on: date | None


@dataclass(frozen=True)
class Status:
    home: Path
    institution: str
    synthetic: bool
    database: str
    books: int
    registry_periods: int
    runs: int
    latest_book: BookStatus | None
    latest_delivery: DeliveryStatus | None
    latest_run: RunStatus | None
    closed_months: list[str]
    cards: list[CardStatus]
    jobs: list[health.JobStatus]  # empty where the scheduler has never worked
    alerts: list[Alert]  # the open ones
    healthy: bool
    problems: list[str]
    notices: list[Notice]
    heartbeat_at: datetime | None = None  # the scheduler's last sign of life
    allowance_model: CardStatus | None = None


def status(*, home: Home = None) -> Status:
    """What the workspace holds, its jobs and open alerts, and whether it needs an operator."""
    with read_only(home) as ws:
        db = ws.db
        stored_books, stored_runs = books.current_books(db), runs.current_runs(db)
        stored_deliveries = deliveries.current_deliveries(db)
        book, run = books.book_on(db, ws.today()), runs.run_up_to(db, ws.today())
        open_alerts = alerts.open_alerts(db)
        problems = list(health.problems(ws, open_alerts))
        deployed = {
            slot: CardStatus(row.purpose, row.role, row.name, row.version, row.effective_on)
            for slot, row in cards.in_effect(db).items()
        }
        return Status(
            home=ws.home,
            institution=ws.settings.institution.code,
            synthetic=ws.settings.institution.synthetic,
            database=database.describe(db.engine.url),
            books=len(stored_books),
            registry_periods=len({each.period for each in stored_deliveries}),
            runs=len(stored_runs),
            latest_book=_book(book) if book else None,
            latest_delivery=_delivery(stored_deliveries[-1]) if stored_deliveries else None,
            latest_run=_run(db, run) if run else None,
            closed_months=[month_text(month) for month in closings.closed_months(db)],
            cards=[each for slot, each in deployed.items() if slot != cards.MODEL_SLOT],
            allowance_model=deployed.get(cards.MODEL_SLOT),
            jobs=health.job_statuses(ws),
            alerts=open_alerts,
            healthy=not problems,
            problems=problems,
            notices=[
                *_notices(book, run),
                *_misdated(ws, stored_books),
                *database.location_notices(db.engine.url),
            ],
            heartbeat_at=health.last_sign_of_life(ws),
        )


def _book(book: Record) -> BookStatus:
    return BookStatus(book.as_of, book.loans, book.debtors, pesos(book.exposure))


def _delivery(delivery: Record) -> DeliveryStatus:
    return DeliveryStatus(month_text(delivery.period), delivery.available_on, delivery.rows)


def _run(db: Connection, run: Record) -> RunStatus:
    return RunStatus(run.id, runs.identity(run), run.as_of, pesos(runs.provision_of(db, run.id)))


def _misdated(ws: Workspace, stored: list[Record]) -> list[Notice]:
    ends = dict.fromkeys(each.as_of for each in (*stored[:1], *stored[-1:]))
    return [notice for day in ends for notice in doubts_about_date(ws, day)]


def _notices(book: Record | None, run: Record | None) -> list[Notice]:
    notices = records.notices_from_json(run.notices) if run else []
    if book and not (run and run.book_id == book.id):
        message = say(
            "The book as of {as_of} has not been run. Use `previsor run`.", as_of=book.as_of
        )
        notices.append(Notice("book_not_run", message, {"as_of": str(book.as_of)}))
    return notices

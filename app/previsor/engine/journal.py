"""Posts each closing's entries to the stored journal, and reads them back."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from sqlalchemy import Connection

from previsor.allowances.sums import allowance_by_stage
from previsor.analytics.journal import (
    PROVISIONS,
    Closing,
    DaySums,
    JournalEntry,
    Posting,
    agrees,
    entries_to_post,
)
from previsor.domain.money import pesos
from previsor.domain.months import month_of, month_text
from previsor.engine.figures import position
from previsor.engine.inputs import RunInputs
from previsor.engine.write_offs import period_starts_after
from previsor.errors import AlteredError, Notice, PrevisorError
from previsor.language import say
from previsor.settings import Settings
from previsor.store import books, journal, records, runs, write_offs
from previsor.store.allowances import read_sums
from previsor.store.records import Record
from previsor.store.tables.runs import run as run_table


def closings_of(db: Connection) -> list[Closing]:
    """Every closing, in the order in which they were made."""
    rows, withdrawn = journal.every_closing(db), books.withdrawals(db)

    def stored(place: int, row: Record) -> Closing:
        run = records.by_id(db, run_table, row.run_id)
        settings = Settings.model_validate_json(records.read_document(db, row.settings))
        return replace(
            _closing(db, run, settings, rows[:place]),
            id=row.id,
            reopened=row.reopened_at is not None,
            withdrawn=run.book_id in withdrawn,
        )

    return [stored(place, row) for place, row in enumerate(rows)]


def last_closings(closings: Iterable[Closing]) -> list[Closing]:
    """The last of each month, even if reopened, oldest month first."""
    return sorted({each.month: each for each in closings}.values(), key=lambda each: each.month)


def journal_months(closings: Iterable[Closing]) -> list[Closing]:
    """Those last closings that count: a month whose book was withdrawn has none."""
    return [each for each in last_closings(closings) if not each.withdrawn]


def checked_entries(db: Connection, closings: Sequence[Closing]) -> list[JournalEntry]:
    """The journal as the given closings left it, refused unless it equals each closed month."""
    by_id = {each.id: each for each in closings}
    entries = [
        JournalEntry(
            row.id,
            by_id[row.closing_id],
            row.dated_on,
            Posting(row.movement, row.provision, row.debit_account, row.credit_account),
            row.amount,
            row.withdrawn_month,
        )
        for row in journal.entries(db)
        if row.closing_id in by_id
    ]
    for month in last_closings(closings):
        if not month.reopened and not agrees(month, entries):
            raise AlteredError(
                say(
                    "The journal's entries up to {month} do not add up to its stored totals."
                    " `previsor verify --all` finds what was altered.",
                    month=month_text(month.month),
                )
            )
    return entries


def post_journal(db: Connection) -> list[Notice]:
    """Post the entries of the closing that has just been stored."""
    *earlier, closing = closings_of(db)
    if closing.lacks_allowance:
        raise PrevisorError(
            say(
                "The journal is set to follow the allowance, and the run as of {as_of} has none, so"
                " its month was not closed. Deploy a model for that date and run it again, or set"
                ' follow = "minimum" under [accounts] in previsor.toml.',
                as_of=closing.as_of,
            )
        )
    new = _to_post(db, closing, earlier, checked_entries(db, earlier))
    _store(db, new)
    own = [entry for entry in new if entry.kind != "adjustment"]
    first = journal_months([*earlier, closing])[0]
    return [
        *placeholder_notices(own, closed=True),
        *_switched(closing),
        *_adjusted(new),
        *_opening_ignored(closing, first),
    ]


def month_entries(
    db: Connection, run: Record, stored: Record | None, settings: Settings
) -> tuple[list[JournalEntry], Closing]:
    """What a month's closings posted, up to the one `stored`; for a draft, also what closing it
    would post. So each entry is in the last report of exactly one month."""
    closings = closings_of(db)
    entries = checked_entries(db, closings)
    if stored:
        closing = next(each for each in closings if each.id == stored.id)
    else:
        closing = _closing(db, run, settings, journal.every_closing(db))
        entries += _to_post(db, closing, closings, entries)
    own = [each for each in entries if each.closing.month == closing.month]
    return [each for each in own if each.closing.id <= closing.id], closing


def rebuild_journal(db: Connection) -> list[Notice]:
    """Post what each closing made before the journal was stored would have posted."""
    rows, closings = journal.every_closing(db), closings_of(db)
    entries: list[JournalEntry] = []
    for place, closing in enumerate(closings):
        now = rows[place].created_at
        as_then = [
            replace(each, reopened=row.reopened_at is not None and row.reopened_at < now)
            for each, row in zip(closings[:place], rows, strict=False)
        ]
        entries += _to_post(db, closing, as_then, entries)
    _store(db, entries)
    differences = list(_differences(last_closings(closings)))
    if closings:
        summary = say(
            "Rebuilt the journal from {closings:,} closing(s): {entries:,} entries",
            closings=len(closings),
            entries=len(entries),
        )
        found = [dict(each.values) for each in differences]
        records.log(db, "rebuild_journal", summary, differences=found)
    return differences


def placeholder_notices(entries: Iterable[JournalEntry], closed: bool) -> list[Notice]:
    keys = ", ".join(
        dict.fromkeys(
            role
            for entry in entries
            for role in entry.posting.roles
            if entry.closing.accounts.is_placeholder(role)
        )
    )
    message = (
        say(
            "The journal entries have placeholder account codes ({keys}). Set them under"
            " [accounts] in previsor.toml, then reopen each closed month that has them and close"
            " it again.",
            keys=keys,
        )
        if closed
        else say(
            "The journal entries have placeholder account codes ({keys}). Set them under"
            " [accounts] in previsor.toml.",
            keys=keys,
        )
    )
    return [Notice("accounts_not_set", message, {"keys": keys})] if keys else []


def _closing(db: Connection, run: Record, settings: Settings, before: Sequence[Record]) -> Closing:
    """The closing at `run` that follows those made `before`."""
    versions = [row for row in before if row.month == month_of(run.as_of)]
    prior = records.by_id(db, run_table, run.prior_run_id) if run.prior_run_id else None
    wants_allowance = settings.accounts.follow == "allowance"
    allowance = _allowance(db, run) if wants_allowance else None
    opening = (_allowance if allowance else _minimum)(db, prior) if prior else None
    last = max((r for r in before if r.month < month_of(run.as_of)), key=_order, default=None)
    return Closing(
        id=before[-1].id + 1 if before else 1,
        version=len(versions) + 1,
        as_of=run.as_of,
        run=runs.identity(run),
        reason=versions[-1].reopened_because if versions else None,
        reopened=False,
        accounts=settings.accounts,
        balances=allowance or _minimum(db, run),
        prior_balances=opening,
        starts_after=period_starts_after(prior, run.as_of),
        # Release 0.1.0 told the bank to book write-offs itself.
        posts_write_offs=not RunInputs.of(db, run).first_definitions,
        follows_allowance=bool(allowance),
        changes_basis=last is not None and _followed_allowance(db, last) != bool(allowance),
    )


def _order(row: Record) -> tuple[int, int]:
    return row.month, row.id


def _followed_allowance(db: Connection, row: Record) -> bool:
    settings = Settings.model_validate_json(records.read_document(db, row.settings))
    return settings.accounts.follow == "allowance"


def _allowance(db: Connection, run: Record) -> dict[str, int] | None:
    """What the provision accounts must hold, if they follow the allowance and the run has one."""
    sums = read_sums(db, run.id)
    if sums.empty:
        return None
    stages = allowance_by_stage(sums)
    return {"global": stages[1], "individual": stages[2] + stages[3]}


def _minimum(db: Connection, run: Record) -> dict[str, int]:
    found = position(db, run)
    return {"global": found.global_provision, "individual": found.individual_provision}


def _to_post(
    db: Connection, closing: Closing, earlier: Sequence[Closing], posted: Sequence[JournalEntry]
) -> list[JournalEntry]:
    sums = [
        DaySums(day, int(written_off), int(recovered), *known)
        for day, written_off, recovered, *known in write_offs.daily_sums(db)
    ]
    return entries_to_post(closing, last_closings([*earlier, closing]), posted, sums)


def _store(db: Connection, entries: Iterable[JournalEntry]) -> None:
    rows = [
        {"id": each.number, "closing_id": each.closing.id, "dated_on": each.day}
        | each.posting._asdict()
        | {"amount": each.amount, "withdrawn_month": each.withdrawn_month}
        for each in entries
    ]
    journal.add_entries(db, rows)


def _switched(closing: Closing) -> Iterator[Notice]:
    if closing.changes_basis:
        message = say(
            "The journal follows another figure than in the month before. The whole difference"
            " between the minimum provision and the allowance is in this month's charge or release."
        )
        yield Notice("journal_basis_changed", message)


def _adjusted(new: Sequence[JournalEntry]) -> Iterator[Notice]:
    undone = {entry.month for entry in new if entry.month == entry.withdrawn_month}
    for month in sorted(undone):
        message = say(
            "The book of {month} was withdrawn, so its entries were reversed. See `previsor export"
            " journal`.",
            month=month_text(month),
        )
        yield Notice.of("withdrawn_month_reversed", message)
    for month in sorted({entry.month for entry in new if entry.kind == "adjustment"} - undone):
        message = say(
            "{month} was closed already, so it got adjusting entries that keep its accounts equal"
            " to its provision. See `previsor export journal`.",
            month=month_text(month),
        )
        yield Notice.of("later_month_adjusted", message)


def _opening_ignored(closing: Closing, first: Closing) -> Iterator[Notice]:
    if closing.accounts.opening_balances not in (None, first.accounts.opening_balances):
        message = say(
            "The opening balances in previsor.toml were not used: the journal opened in {month}."
            " To use them, reopen that month and close it again.",
            month=month_text(first.month),
        )
        yield Notice.of("opening_balances_not_used", message)


def _differences(months: Sequence[Closing]) -> Iterator[Notice]:
    """Each report of release 0.1.0 booked the change since the prior run, closed or not."""
    ledger = dict.fromkeys(PROVISIONS, 0)
    for month in months:
        since = month.prior_balances if month is not months[0] else None
        for name in PROVISIONS:
            ledger[name] += month.balances[name] - (since[name] if since else 0)
        if ledger != month.balances and not month.reopened:
            message = say(
                "The journal files of the months closed up to {month} add up to ARS {booked:,}"
                " (global: {booked_global:,}), but its provision is ARS {provision:,} (global:"
                " {provision_global:,}). The rebuilt journal equals the provision: compare your"
                " ledger with `previsor export journal`.",
                month=month_text(month.month),
                booked=pesos(sum(ledger.values())),
                booked_global=pesos(ledger["global"]),
                provision=pesos(sum(month.balances.values())),
                provision_global=pesos(month.balances["global"]),
            )
            yield Notice.of("journal_differs", message)

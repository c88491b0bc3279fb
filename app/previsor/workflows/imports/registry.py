"""Checks a delivery of the Central de Deudores and stores it, whole or not at all."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date
from pathlib import Path

import pyarrow.compute as pc

from previsor.domain.money import pesos
from previsor.domain.months import add_months, month_text
from previsor.engine.rulebooks import workspace_rulebook
from previsor.engine.workspace import Home, Workspace
from previsor.errors import Notice, PrevisorError
from previsor.intake.registry.files import find_registry_file
from previsor.intake.registry.named_lenders import NamedLenders, decisions, name_key
from previsor.intake.registry.table import RegistryTable
from previsor.language import say
from previsor.store import books, deliveries, delivery_rows, records
from previsor.store.delivery_rows import DraftDelivery
from previsor.store.positions import DeliveryFile
from previsor.store.records import Record
from previsor.workflows.arguments import Day, Month, optional_day, optional_month
from previsor.workflows.imports import plausibility, registry_summary
from previsor.workflows.imports.availability import Availability, assumed, availability
from previsor.workflows.imports.rectifications import import_rectifications
from previsor.workflows.imports.registry_drafts import Drafted, drafted_file, drafted_table
from previsor.workflows.imports.registry_summary import DeliveryImport, RegistryImport, Status
from previsor.workflows.imports.steps import importing, is_stored_as, read_options


@dataclass(frozen=True)
class _Plan:
    """What is to become of one period."""

    draft: DraftDelivery
    period: int
    available: Availability
    status: Status
    stored: Record | None  # the same data, where it is in the archive


def import_registry(
    file: Path | str,
    *,
    available_on: Day | None = None,
    period: Month | None = None,
    decimal: str | None = None,
    sheet: str | None = None,
    encoding: str | None = None,
    lenders: Mapping[str, str] | None = None,
    check: bool = False,
    home: Home = None,
) -> RegistryImport:
    """Store the BCRA's monthly, history or rectification file (packed or not), or a table.

    `period` is the newest month of a history file, as YYYY-MM, where its name does not say.
    `lenders` gives the code or the type of those that a table names, and is remembered.
    The same data again changes nothing, unless it comes with a better date of availability.
    """
    path, given, newest = Path(file), optional_day(available_on), optional_month(period)
    decided = decisions(lenders or {})
    with importing(path, home, check) as job:
        space, drafts = job.space, job.drafts
        found = find_registry_file(path)
        if found and decided:
            raise PrevisorError(say("--lender is only for a table: the BCRA's files give codes."))
        if found and found.rectifies:
            return import_rectifications(job, found, given, newest, check)
        if found:
            reading = drafted_file(found, drafts, newest)
        else:
            options = read_options(space.settings.intake, decimal, sheet, encoding)
            named = _named_lenders(space, decided)
            reading = drafted_table(
                RegistryTable(path, options, space.settings.intake.columns, named), drafts
            )
        with reading as read:
            job.require_steady()
            current = deliveries.current_deliveries(space.db)
            plans = _plans(space, read, given, current)
            if newest and read.kind != "history" and newest != plans[-1].period:
                raise PrevisorError(
                    say(
                        "{path} is of {month}, not {given}. --period is needed only for the"
                        " history file.",
                        path=path,
                        month=month_text(plans[-1].period),
                        given=month_text(newest),
                    )
                )
            notices = [
                *read.notices,
                *_date_notices(read, plans, current, space.today()),
                *_warnings(space, read, plans),
            ]
            if not check:
                plans = _store(space, read, plans, notices)
                _remember(space, decided)
            return _summary(space, read, plans, notices, check)


def _named_lenders(space: Workspace, decided: Mapping[str, str]) -> NamedLenders:
    stored, own = deliveries.names_ever_used(space.db), space.settings.institution
    return NamedLenders(
        [*deliveries.lender_decisions(space.db), *decided.items()],
        workspace_rulebook(space.home).on(space.today()).lenders.types,
        [*stored, (own.code, own.name)] if own.name else stored,
    )


def _remember(space: Workspace, decided: Mapping[str, str]) -> None:
    known = {name_key(name): meaning for name, meaning in deliveries.lender_decisions(space.db)}
    if new := {name: each for name, each in decided.items() if known.get(name_key(name)) != each}:
        deliveries.add_lender_decisions(space.db, new)
        summary = say("Settled {count:,} lender(s) given by name", count=len(new))
        records.log(space.db, "settle_lenders", summary, lenders=new)


def _plans(
    space: Workspace, read: Drafted, given: date | None, current: Sequence[Record]
) -> list[_Plan]:
    plans = [_plan(space, read, draft, given, current) for draft in read.drafts]
    if read.kind == "table" and any(plan.stored is None for plan in plans):
        # The date is that of the table's news: what it repeats was known already.
        plans = [
            _as_stored(plan, plan.stored)
            if plan.stored and plan.available.day > plan.stored.available_on
            else plan
            for plan in plans
        ]
    return [_reinstated(plan, current) for plan in plans]


def _as_stored(plan: _Plan, stored: Record) -> _Plan:
    kept = Availability(stored.available_on, stored.availability)
    return replace(plan, available=kept, status="unchanged")


def _earlier_issue(plan: _Plan, current: Sequence[Record]) -> Record | None:
    """The other issue of the period that wins over data already stored."""
    if plan.status != "unchanged" or plan.stored is None or plan.stored.kind == "history":
        return None
    winner = [each for each in current if each.period == plan.period][-1]
    return None if winner.id == plan.stored.id else winner


def _reinstated(plan: _Plan, current: Sequence[Record]) -> _Plan:
    """Of issues with one date the last imported wins, so a wrong import can be undone."""
    earlier = _earlier_issue(plan, current)
    return (
        replace(plan, status="stored")
        if earlier and earlier.available_on == plan.available.day
        else plan
    )


def _plan(
    space: Workspace,
    read: Drafted,
    draft: DraftDelivery,
    given: date | None,
    current: Sequence[Record],
) -> _Plan:
    period = registry_summary.period_of(draft)
    available = availability(
        add_months(period, draft.block or 0), given, read.processed_on, space.today()
    )
    if draft.block:
        available = assumed(period, available.day)
    alike = [each for each in current if (each.kind, each.block) == (read.kind, draft.block)]
    if read.kind == "table":
        # Period by period, since next month's table may repeat this one's periods.
        same = [
            each
            for each in alike
            if each.period == period and is_stored_as(space, draft.path, each)
        ]
    else:
        same = [each for each in alike if each.source_sha256 == read.sha256]
    if not same:
        return _Plan(draft, period, available, "stored", None)
    stored = same[-1]
    too_late = draft.block and given and stored.available_on > given
    if available.corrects(stored) or stored.period != period or too_late:
        return _Plan(draft, period, available, "redated", stored)
    return _as_stored(_Plan(draft, period, available, "unchanged", stored), stored)


def _date_notices(
    read: Drafted, plans: Sequence[_Plan], current: Sequence[Record], today: date
) -> Iterator[Notice]:
    last = plans[-1]
    if last.available.day > today:
        yield Notice(
            "future_delivery",
            say(
                "The date of availability, {day}, is in the future, and no run before"
                " {in_force_from} will use this delivery. To correct that, import it again with"
                " --available-on.",
                day=last.available.day,
                in_force_from=last.available.in_force_from,
            ),
            {"available_on": str(last.available.day)},
        )
    if last.available.source == "assumed" and last.status != "unchanged":
        why = (
            say("the archive's is before its period ends")
            if read.processed_on
            else say("none was found")
        )
        yield Notice(
            "availability_assumed",
            say(
                "No date of availability was given and {why}, so {month} is assumed available on"
                " {day}, and counts from {in_force_from}. To correct that, import it again with"
                " --available-on.",
                why=why,
                month=month_text(last.period),
                day=last.available.day,
                in_force_from=last.available.in_force_from,
            ),
            {"period": month_text(last.period), "day": str(last.available.day)},
        )
    for plan in plans if read.kind != "history" else ():
        issues = [each for each in current if each.period == plan.period and each.kind != "history"]
        if issues and (plan.status == "stored" or _earlier_issue(plan, current)):
            period, other = month_text(plan.period), issues[-1].available_on
            outcome = (
                say(
                    "this one counts from {in_force_from}",
                    in_force_from=plan.available.in_force_from,
                )
                if plan.available.day >= other
                else say(
                    "the other is dated later ({other}) and wins, unless --available-on says more",
                    other=other,
                )
            )
            message = say(
                "{period} was already stored with other data. Both are kept; {outcome}.",
                period=period,
                outcome=outcome,
            )
            yield Notice("reissue", message, {"period": period})


def _warnings(space: Workspace, read: Drafted, plans: Sequence[_Plan]) -> Iterator[Notice]:
    for plan in plans if read.kind == "table" else plans[-1:]:
        yield from registry_summary.content_notices(plan.draft, read.named_period)
    last, code = plans[-1], space.settings.institution.code
    rules = workspace_rulebook(space.home).on(space.today())
    yield from registry_summary.unknown_lenders(read.drafts, rules.lenders)
    names = deliveries.lender_names(space.db) | read.lender_names
    yield from registry_summary.absent_lenders(read.drafts, names)
    carried = [each.lenders for each in read.drafts if each.block == 1]
    if not any(code in lenders for lenders in (last.draft.lenders, *carried)):
        yield plausibility.own_code_missing(code, last.period)
    if book := books.book_on(space.db):
        source = DeliveryFile(
            last.draft.path, last.period, last.draft.median_amount, last.draft.block
        )
        yield from plausibility.against_registry(
            space.archive.path(book.file), source, space.settings
        )


def _store(
    space: Workspace, read: Drafted, plans: Sequence[_Plan], notices: Sequence[Notice]
) -> list[_Plan]:
    files: dict[Path, str] = {}  # the months of a history file share one
    done = []
    for plan in reversed(plans):
        draft, stored = plan.draft, plan.stored
        if plan.status != "unchanged":
            if not stored and draft.path not in files:
                files[draft.path] = delivery_rows.keep(space.archive, draft, plan.period)
            stored = delivery_rows.add_delivery(
                space.archive,
                draft,
                file=stored.file if stored else files[draft.path],
                period=plan.period,
                kind=read.kind,
                available_on=plan.available.day,
                availability=plan.available.source,
                source_name=read.name,
                source_sha256=read.sha256,
                replaces_id=stored.id if stored else None,
                notices=records.notices_to_json(
                    each
                    for each in notices
                    if each.values.get("period") in (None, month_text(plan.period))
                ),
            )
        done.append(replace(plan, stored=stored))
    changed = [month_text(plan.period) for plan in plans if plan.status != "unchanged"]
    if changed:
        span = (
            changed[0]
            if len(changed) == 1
            else say("{first} to {last}", first=changed[0], last=changed[-1])
        )
        summary = say("Imported the registry of {span}", span=span)
        records.log(space.db, "import_registry", summary, periods=changed, source=read.name)
    # An old delivery must not bring back the names that lenders had then.
    newest = max(each.period for each in deliveries.current_deliveries(space.db))
    known = deliveries.lender_names(space.db) if plans[-1].period < newest or not changed else {}
    names = {lender: name for lender, name in read.lender_names.items() if lender not in known}
    deliveries.add_lender_names(space.db, names)
    return done[::-1]


def _summary(
    space: Workspace, read: Drafted, plans: Sequence[_Plan], notices: Sequence[Notice], check: bool
) -> RegistryImport:
    parts = tuple(_delivery_summary(plan, check) for plan in plans)
    statuses: tuple[Status, ...] = ("checked", "stored", "redated", "unchanged")
    return RegistryImport(
        status=min((part.status for part in parts), key=statuses.index),
        kind=read.kind,
        source=read.name,
        sha256=read.sha256,
        columns=read.columns,
        lender_names=len(read.lender_names),
        deliveries=parts,
        synthetic=space.settings.institution.synthetic,
        notices=tuple(notices),
        named_lenders=read.named_lenders,
    )


def _delivery_summary(plan: _Plan, check: bool) -> DeliveryImport:
    draft = plan.draft
    loans = pc.sum(draft.totals["loans"]).as_py()
    situations, periods = (registry_summary.subtotals(draft, by) for by in ("situation", "period"))
    return DeliveryImport(
        status="checked" if check and plan.status != "unchanged" else plan.status,
        delivery_id=plan.stored.id if plan.stored else None,
        period=month_text(plan.period),
        available_on=plan.available.day,
        availability=plan.available.source,
        in_force_from=plan.available.in_force_from,
        lines=draft.rows,
        debtors=draft.debtors,
        lenders=len(draft.lenders),
        repeats=draft.repeats,
        amount=pesos(draft.amount),
        loans=None if loans is None else pesos(loans),
        by_situation={str(situation): total for situation, total in situations.items()},
        by_period={month_text(period): total for period, total in periods.items()},
    )

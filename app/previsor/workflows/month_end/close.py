"""Closes a month, and reopens one."""

from collections import Counter
from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from previsor.allowances.sums import total_allowance
from previsor.analytics.figures.position import Sums
from previsor.analytics.journal import JournalEntry
from previsor.domain.money import pesos
from previsor.domain.months import last_day, month_of, month_text
from previsor.engine.approvals import Action, EffectInPesos, Proposal, run_text, supervised
from previsor.engine.figures import position
from previsor.engine.foundations import first_stale
from previsor.engine.integrity import month_faults, require_intact, totals_faults
from previsor.engine.journal import month_entries, placeholder_notices, post_journal
from previsor.engine.month import month_record, report_settings
from previsor.engine.rulebooks import workspace_rulebook
from previsor.engine.storing import load_detail
from previsor.engine.workspace import Home, Workspace
from previsor.errors import Notice, PrevisorError
from previsor.language import bilingual, joined, say
from previsor.reporting.wording import Wording
from previsor.store import chain, closings, records, runs
from previsor.store.allowances import read_sums
from previsor.store.audit import Audit
from previsor.store.records import Record
from previsor.store.tables.closing import closing, reopening
from previsor.workflows.arguments import Month, optional_month, required_text
from previsor.workflows.early_warning.standing_scenarios import freeze_scenarios


@dataclass(frozen=True)
class CloseSummary:
    month: str
    version: int
    run_id: int
    identity: str
    as_of: date
    provision: Decimal
    changed: bool  # False where the month was closed already
    notices: list[Notice]
    seal: str | None = None
    allowance: Decimal | None = None  # under IFRS 9, where the run has one


def close(month: Month | None = None, *, home: Home = None) -> CloseSummary:
    """Freeze a month, by default the latest, at its last run, whose detail goes to the database."""
    return supervised(CLOSE, home, month=month)


def reopen(month: Month, *, reason: str, home: Home = None) -> CloseSummary:
    """Allow a closed month to be corrected. The version that was closed is kept."""
    return supervised(REOPEN, home, month=month, reason=required_text(reason, "--reason"))


def _close(ws: Workspace, month: Month | None) -> CloseSummary:
    run = runs.require_month(ws.db, optional_month(month))
    number = month_of(run.as_of)
    if already := closings.closed_months(ws.db).get(number):
        return _summary(ws, already, run, changed=False, notices=[])
    _require_unaltered(ws, run)
    _require_current(ws, run)
    load_detail(ws.archive, run)
    version = closings.next_version(ws.db, number)
    settings = records.keep_document(ws.db, "settings", report_settings(ws.settings))
    stored = records.add(
        ws.db, closing, month=number, version=version, run_id=run.id, settings=settings
    )
    posted = post_journal(ws.db)
    skipped = freeze_scenarios(ws, run, stored)
    summary = say(
        "Closed {month}, version {version}, at run {id}",
        month=month_text(number),
        version=stored.version,
        id=run.id,
    )
    records.log(ws.db, "close", summary, month=number, version=stored.version, run_id=run.id)
    chain.link_added(ws.db)  # the seal: nothing of this closing may be stored after it
    return _summary(ws, stored, run, changed=True, notices=_warnings(run) + posted + skipped)


def _reopen(ws: Workspace, month: Month, reason: str) -> CloseSummary:
    run = runs.require_month(ws.db, optional_month(month))
    number, closed = month_of(run.as_of), closings.closed_months(ws.db)
    stored = _require_closed(ws, number)
    records.add(ws.db, reopening, closing_id=stored.id, reason=reason)
    summary = say(
        "Reopened {month}, version {version}: {reason}",
        month=month_text(number),
        version=stored.version,
        reason=reason,
    )
    records.log(ws.db, "reopen", summary, month=number, version=stored.version)
    notices = []
    if later := ", ".join(month_text(each) for each in closed if each > number):
        message = say(
            "Later closed months ({later}) keep this version as their opening state. Reopen"
            " and run them too if the correction must carry forward.",
            later=later,
        )
        notices.append(Notice("later_months_closed", message, {"months": later}))
    return _summary(ws, stored, run, changed=True, notices=notices)


def _close_proposal(ws: Workspace, month: Month | None) -> Proposal | None:
    run = runs.require_month(ws.db, optional_month(month))
    number = month_of(run.as_of)
    if number in closings.closed_months(ws.db):
        return None
    record = month_record(ws, number)
    _require_current(ws, run)
    now, prior = position(ws.db, run), record.history[-2:-1]
    before = position(ws.db, prior[0]).total if prior else None
    entries, draft = month_entries(ws.db, run, None, ws.settings)
    to_post = [each for each in entries if each.closing.id == draft.id]
    return Proposal(
        title=say("Close {month}", month=month_text(number)),
        arguments={"month": month_text(number)},
        facts=[
            *_run_facts(run, closings.next_version(ws.db, number)),
            (
                say("Registry"),
                say("{period}", period=month_text(record.delivery.period))
                if record.delivery
                else say("Left out: the discrepancy rule was not applied"),
            ),
            (say("Overrides in force"), say("{number:,}", number=len(record.overrides))),
            *((say("Compared with"), say("{day}", day=each.as_of)) for each in prior),
        ],
        amounts=[
            *_balances(before, now.total),
            *_allowances(ws, record.history[-2:]),
            *_postings(to_post),
        ],
        basis=run.inputs + report_settings(ws.settings),
        warnings=[*placeholder_notices(to_post, closed=False), *_warnings(run)],
    )


def _reopen_proposal(ws: Workspace, month: Month, reason: str) -> Proposal:
    run = runs.require_month(ws.db, optional_month(month))
    number = month_of(run.as_of)
    stored = _require_closed(ws, number)
    later = [
        say("{month}", month=month_text(m)) for m in closings.closed_months(ws.db) if m > number
    ]
    return Proposal(
        title=say("Reopen {month}", month=month_text(number)),
        arguments={"month": month_text(number), "reason": reason},
        facts=[
            (say("Reason"), reason),
            *_run_facts(run, stored.version),
            *([(say("Later months that stay closed"), joined(", ", later))] if later else []),
        ],
        amounts=_balances(None, position(ws.db, run).total),
    )


CLOSE = Action("close", _close_proposal, _close)
REOPEN = Action("reopen", _reopen_proposal, _reopen)


def _run_facts(run: Record, version: int) -> list[tuple[str, str]]:
    return [
        (say("Version of the closing"), str(version)),
        (say("Figures"), run_text(run)),
    ]


def _balances(before: Sums | None, after: Sums) -> list[EffectInPesos]:
    return [
        EffectInPesos.of(label, getattr(before, name, None), getattr(after, name))
        for label, name in (
            (say("Minimum provision"), "provision"),
            (say("Cost of the discrepancy rule"), "discrepancy_cost"),
            (say("Exposure"), "exposure"),
        )
    ]


def _allowances(ws: Workspace, last_runs: list[Record]) -> list[EffectInPesos]:
    """Of the run to close and of the one before it, if it has one."""
    totals = [None, *(total_allowance(read_sums(ws.db, each.id)) for each in last_runs)]
    before, after = totals[-2:]
    return [] if after is None else [EffectInPesos.of(say("IFRS 9 allowance"), before, after)]


def _postings(entries: list[JournalEntry]) -> list[EffectInPesos]:
    """What the closing would add to the journal, by movement."""
    sums: Counter[str] = Counter()
    for each in entries:
        sums[each.posting.movement] += each.amount
    english, spanish = Wording("en", "exports"), Wording("es", "exports")
    names = {key: bilingual(english(f"movement.{key}"), spanish(f"movement.{key}")) for key in sums}
    return [
        EffectInPesos.of(say("Journal entry: {movement}", movement=names[key]), None, amount)
        for key, amount in sums.items()
    ]


def _require_closed(ws: Workspace, month: int) -> Record:
    if stored := closings.closed_months(ws.db).get(month):
        return stored
    raise PrevisorError(
        say("{month} is not closed. See `previsor status`.", month=month_text(month))
    )


def _require_unaltered(ws: Workspace, run: Record) -> None:
    refusal = say(
        "What is stored for {month} fails its check, so it was not closed.",
        month=month_text(month_of(run.as_of)),
    )
    require_intact(month_faults(ws.db, Audit(ws.db), run.id, None), refusal)
    require_intact(totals_faults(ws.archive, run), refusal)


def _require_current(ws: Workspace, run: Record) -> None:
    stale = first_stale(ws, run, workspace_rulebook(ws.home))
    if stale is None:
        return
    if stale.unrun_book:
        cause = say("The book as of {as_of} has not been run", as_of=stale.unrun_book)
    else:
        cause = say(
            "Since run {id}, as of {as_of}, {changes} changed",
            id=stale.run.id,
            as_of=stale.run.as_of,
            changes=joined(say(" and "), stale.changes),
        )
    raise PrevisorError(
        say(
            "{cause}, so {month} was not closed. Use {remedy} first.",
            cause=cause,
            month=month_text(month_of(run.as_of)),
            remedy=stale.remedy,
        )
    )


def _warnings(run: Record) -> list[Notice]:
    notices = records.notices_from_json(run.notices)
    if run.as_of < last_day(month_of(run.as_of)):
        message = say(
            "The month was closed at the run as of {as_of}, which is not its last day.",
            as_of=run.as_of,
        )
        notices.append(Notice("closed_early", message, {"as_of": str(run.as_of)}))
    return notices


def _summary(
    ws: Workspace, stored: Record, run: Record, changed: bool, notices: list[Notice]
) -> CloseSummary:
    seal, allowance = chain.seal_of(ws.db, stored.id), total_allowance(read_sums(ws.db, run.id))
    return CloseSummary(
        month=month_text(stored.month),
        version=stored.version,
        run_id=run.id,
        identity=runs.identity(run),
        as_of=run.as_of,
        provision=pesos(runs.provision_of(ws.db, run.id)),
        changed=changed,
        notices=notices,
        seal=seal.sha256 if seal else None,
        allowance=None if allowance is None else pesos(allowance),
    )

"""Stores a file of the BCRA's rectifications. It is applied when a delivery is read."""

from collections.abc import Iterator, Sequence
from contextlib import closing
from dataclasses import replace
from datetime import date

from previsor import progress
from previsor.domain.months import month_of, month_text
from previsor.engine.in_force import assumed_notice
from previsor.engine.workspace import Workspace
from previsor.errors import Notice, PrevisorError
from previsor.intake.registry.files import RegistryFile
from previsor.language import say
from previsor.store import closings, deliveries, delivery_rows, records, rectification_rows, runs
from previsor.store.records import Record
from previsor.store.rectification_rows import DraftRectification
from previsor.store.rectifications import current_rectifications
from previsor.workflows.imports.availability import Availability, availability
from previsor.workflows.imports.registry_summary import RectificationImport, RegistryImport, Status
from previsor.workflows.imports.steps import Import


def import_rectifications(
    job: Import, file: RegistryFile, given: date | None, period: int | None, check: bool
) -> RegistryImport:
    if period:
        raise PrevisorError(say("--period is not for rectifications: each line has its own."))
    space, name = job.space, file.path.resolve().name
    with closing(file.tables()) as tables, rectification_rows.drafted(job.drafts, tables) as draft:
        job.require_steady()
        published = max(file.named_period or 0, *draft.rows)
        available = availability(published, given, file.processed_on, space.today())
        same = [row for row in current_rectifications(space.db) if row.source_sha256 == file.sha256]
        stored = same[-1] if same else None
        status: Status = "redated" if stored else "stored"
        if stored and not available.corrects(stored):
            status, available = "unchanged", Availability(stored.available_on, stored.availability)
        changes = status != "unchanged"
        if changes and not check:
            _note_periods(space)
        reached = [
            each for each in deliveries.current_deliveries(space.db) if _reaches(space, draft, each)
        ]
        notices = list(_warnings(space, name, available, reached)) if changes else []
        if changes and not check:
            stored = rectification_rows.add_rectification(
                space.archive,
                draft,
                file=stored.file if stored else rectification_rows.keep(space.archive, draft),
                kind=stored.kind if stored else file.form,
                available_on=available.day,
                availability=available.source,
                source_name=name,
                source_sha256=file.sha256,
                replaces_id=stored.id if stored else None,
                notices=records.notices_to_json(notices),
            )
            summary = say("Imported the rectifications in {file}", file=name)
            records.log(space.db, "import_registry", summary, rectification=stored.id, source=name)
        totals = _totals(draft, file.form, available, reached)
        return RegistryImport(
            status="checked" if check and changes else status,
            kind="rectification",
            source=name,
            sha256=file.sha256,
            columns={},
            lender_names=0,
            deliveries=(),
            synthetic=space.settings.institution.synthetic,
            notices=tuple(notices),
            rectification=replace(totals, rectification_id=stored.id, kind=stored.kind)
            if stored
            else totals,
        )


def _note_periods(space: Workspace) -> None:
    if pending := deliveries.without_periods(space.db):
        with progress.step(say("Finding the lenders that filed late"), len(pending)) as advance:
            for each in pending:
                delivery_rows.note_periods(space.archive, each)
                advance(1)


def _reaches(space: Workspace, draft: DraftRectification, delivery: Record) -> bool:
    late = deliveries.late_filers(
        space.db, delivery, deliveries.carried_lenders(space.db, delivery)
    )
    return delivery.period in draft.rows or any(period in draft.rows for _lender, period in late)


def _warnings(
    space: Workspace, name: str, available: Availability, reached: Sequence[Record]
) -> Iterator[Notice]:
    start = available.in_force_from
    if available.day > space.today():
        yield Notice.of(
            "future_rectification",
            say(
                "The date of availability, {day}, is in the future, and no run before {start}"
                " will use these rectifications. To correct that, import them again with"
                " --available-on.",
                day=available.day,
                start=start,
            ),
        )
    if available.source == "assumed":
        yield assumed_notice(name, available.day)
    used, closed = {each.id for each in reached}, closings.closed_months(space.db)
    months = {
        month_of(run.as_of)
        for run in runs.current_runs(space.db)
        if run.as_of >= start and run.delivery_id in used
    }
    if standing := sorted(months & closed.keys()):
        yield Notice.of(
            "rectification_after_close",
            say(
                "These rectifications would have counted in closed months, which stay as they"
                " are: {closed}.",
                closed=", ".join(map(month_text, standing)),
            ),
        )
    if outdated := sorted(months - closed.keys()):
        yield Notice.of(
            "rectification_after_run",
            say(
                "These rectifications count in months that were already run: {outdated}. Run them"
                " again.",
                outdated=", ".join(map(month_text, outdated)),
            ),
        )


def _totals(
    draft: DraftRectification, kind: str, available: Availability, reached: Sequence[Record]
) -> RectificationImport:
    return RectificationImport(
        rectification_id=None,
        kind=kind,
        available_on=available.day,
        availability=available.source,
        in_force_from=available.in_force_from,
        lines=sum(draft.rows.values()),
        deletions=sum(draft.deletions.values()),
        lenders=draft.lenders,
        first_period=month_text(min(draft.rows)),
        last_period=month_text(max(draft.rows)),
        deliveries=tuple(dict.fromkeys(month_text(each.period) for each in reached)),
    )

"""Brings what an earlier release stored under the seal, as the last step of an upgrade."""

from collections.abc import Collection

from previsor.domain.months import month_text
from previsor.engine.integrity import totals_faults
from previsor.engine.workspace import Workspace
from previsor.errors import Notice, PrevisorError
from previsor.language import say
from previsor.store import chain, records
from previsor.store.records import Record
from previsor.store.tables.closing import closing
from previsor.store.tables.runs import run


def seal_existing(ws: Workspace, linked_before: Collection[str]) -> list[Notice]:
    sealed = [records.by_id(ws.db, closing, e) for e in chain.link_upgraded(ws.db, linked_before)]
    if not sealed:
        return []
    summary = say("Sealed {count} earlier closing(s) on upgrading", count=len(sealed))
    records.log(ws.db, "seal", summary, closing_ids=[each.id for each in sealed])
    message = say(
        "{count} earlier closing(s) were sealed as they stand today. Run `previsor verify --all`,"
        " and keep the seals that it lists outside the workspace.",
        count=len(sealed),
    )
    doubts = (_doubt(ws, each) for each in sealed)
    return [Notice.of("closings_sealed", message), *filter(None, doubts)]


def _doubt(ws: Workspace, stored: Record) -> Notice | None:
    """A damaged month must not hold up the upgrade of the others."""
    try:
        faults = totals_faults(ws.archive, records.by_id(ws.db, run, stored.run_id))
    except PrevisorError as error:
        faults = [str(error)]
    if not faults:
        return None
    message = say(
        "{month}, version {version}, already failed its check, and its reports will be refused."
        " {fault}",
        month=month_text(stored.month),
        version=stored.version,
        fault=faults[0],
    )
    return Notice.of("closing_altered", message)

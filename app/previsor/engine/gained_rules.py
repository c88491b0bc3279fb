"""Whether the rules of today are those of a stored run, leaving out new keys that cannot touch it.

A release adds keys to the rulebook. A run made before it is out of date only if its book has a loan
that one of them bears on.
"""

from collections.abc import Iterator

from sqlalchemy import Connection

from previsor.engine.inputs import RunInputs
from previsor.engine.rulebooks import stored_rulebook
from previsor.engine.workspace import Workspace
from previsor.rulebook.dated import Rulebook
from previsor.store import records, runs
from previsor.store.book_values import distinct
from previsor.store.records import Record
from previsor.store.tables.inputs import book

# These act on columns that came with them, which the book of an earlier run cannot have.
_ON_NEW_COLUMNS = ("collateral.types", "collateral.short_term_months", "refinancing.repeated")
_ON_OTHER_CURRENCIES = ("provision.adjustments_as_interest",)
_ON_REFINANCED_LOANS = ("refinancing.own_arrears_only", "refinancing.commercial_reaches_1")


def has_same_rules(ws: Workspace, run: Record, rulebook: Rulebook) -> bool:
    if _counts_caught_as_before(ws.db, run):
        return False
    then = stored_rulebook(ws.db, run.rulebook)
    if gained := rulebook.entries.keys() - then.entries.keys():
        idle = gained.intersection(_idle_keys(ws, records.by_id(ws.db, book, run.book_id)))
        rulebook = Rulebook({k: entry for k, entry in rulebook.entries.items() if k not in idle})
    return rulebook.on(run.as_of) == then.on(run.as_of)


def _counts_caught_as_before(db: Connection, run: Record) -> bool:
    """In release 0.1.0, an override took a debtor out of the discrepancy rule's figures."""
    if not (run.delivery_id and RunInputs.of(db, run).first_definitions):
        return False
    return any(RunInputs.of(db, each).today.overrides for each in runs.lineage(db, run, 2))


def _idle_keys(ws: Workspace, stored: Record) -> Iterator[str]:
    """A key that is not named here is taken to bear on every book."""
    yield from _ON_NEW_COLUMNS
    if not stored.options.get("fx"):
        yield from _ON_OTHER_CURRENCIES
    if stored.file:
        path = ws.archive.for_lookups().path(stored.file)
        if "refinanced" not in distinct(path, "refinancing"):
            yield from _ON_REFINANCED_LOANS

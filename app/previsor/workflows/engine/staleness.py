"""Whether a stored run's provisions still follow from what is stored now."""

from previsor.rulebook.dated import Rulebook
from previsor.store import books, runs
from previsor.store.records import Record
from previsor.workflows.engine.choice import dated
from previsor.workflows.engine.inputs import RunInputs
from previsor.workflows.rulebooks import stored_rulebook
from previsor.workflows.workspace import Workspace


def changes_since(ws: Workspace, run: Record, rulebook: Rulebook) -> list[str]:
    """What has changed. Cards and next month's inputs are left out: no provision rests on them."""
    then, day = RunInputs.of(ws.db, run), run.as_of
    now = dated(ws.db, day, without_registry=run.delivery_id is None)
    book, prior = books.book_on(ws.db, day), runs.prior_run(ws.db, day)
    same = {
        "the book": book is not None and book.id == run.book_id,
        "the registry delivery in force": now.delivery == then.today.delivery,
        "the overrides": now.overrides == then.today.overrides,
        "the rules": rulebook.on(day) == stored_rulebook(ws.db, run.rulebook).on(day),
        "the previous month's run": (prior.id if prior else None) == run.prior_run_id,
        "the institution's code": ws.settings.institution.code == then.institution,
    }
    return [name for name, unchanged in same.items() if not unchanged]

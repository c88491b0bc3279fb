"""Reads the latest run into memory before anybody asks for it."""

from previsor.domain.selection import Selection
from previsor.engine.workspace import Home, read_only
from previsor.store import runs
from previsor.workflows.browsing.debtor import debtor_file
from previsor.workflows.browsing.lists import list_debtors
from previsor.workflows.browsing.paging import Paging
from previsor.workflows.browsing.shown_run import When

# Between them they read every column that the usual lists do, the search's first.
_USUAL = (Selection(text="x 0"), Selection(), Selection(next="moves"), Selection(branch=""))
_SINCE_PRIOR = Selection(move="gone")


def warm_up(warm_run: int | None, *, home: Home = None) -> int | None:
    """Returns the latest run's number, and does nothing more if it is `warm_run`."""
    with read_only(home) as ws:
        run = runs.run_up_to(ws.db)
    if run and run.id != warm_run:
        when = When(run.id)
        pages = [list_debtors(each, when, Paging(), home=home).page for each in _USUAL]
        debtor_file(pages[1].rows["debtor_id"].iloc[0], when, lang="es", home=home)
        if run.prior_run_id:
            list_debtors(_SINCE_PRIOR, when, Paging(), home=home)
    return run.id if run else None

"""Who did what, and when."""

import pandas as pd

from previsor.engine.workspace import Home, read_only
from previsor.language import translated
from previsor.store import chain, records
from previsor.store.tables.records import event


def log(
    *, action: str | None = None, last: int | None = None, lang: str = "en", home: Home = None
) -> pd.DataFrame:
    """Oldest first, with times in the bank's zone and summaries in `lang`.

    `hash` is the entry's link in the chain, which `verify_all` checks.
    """
    with read_only(home) as ws:
        events, links = records.events(ws.db, action, last), chain.first_links(ws.db, event)
    rows = [
        (e.id, e.created_at, e.created_by, e.action, translated(records.summary_of(e), lang))
        for e in events
    ]
    table = pd.DataFrame(rows, columns=["id", "at", "by", "action", "summary"])
    table["hash"] = [link.sha256 if (link := links.get(str(e.id))) else None for e in events]
    moments = pd.to_datetime(table["at"], utc=True).dt.floor("s")
    return table.assign(at=moments.dt.tz_convert(ws.settings.institution.timezone))

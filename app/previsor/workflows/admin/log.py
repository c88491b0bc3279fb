"""Who did what, and when."""

import pandas as pd

from previsor.engine.workspace import Home, read_only
from previsor.language import translated
from previsor.store import records


def log(
    *, action: str | None = None, last: int | None = None, lang: str = "en", home: Home = None
) -> pd.DataFrame:
    """Oldest first, with times in the bank's zone and summaries in `lang`."""
    with read_only(home) as ws:
        events = records.events(ws.db, action, last)
    rows = [
        (e.id, e.created_at, e.created_by, e.action, translated(records.summary_of(e), lang))
        for e in events
    ]
    table = pd.DataFrame(rows, columns=["id", "at", "by", "action", "summary"])
    moments = pd.to_datetime(table["at"], utc=True).dt.floor("s")
    return table.assign(at=moments.dt.tz_convert(ws.settings.institution.timezone))

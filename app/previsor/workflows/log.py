"""Who did what, and when."""

import pandas as pd
from sqlalchemy import select

from previsor.store.tables.records import event
from previsor.workflows.workspace import Home, reading


def log(*, action: str | None = None, last: int | None = None, home: Home = None) -> pd.DataFrame:
    """Oldest first, with times in the bank's zone."""
    columns = event.c.id, event.c.created_at, event.c.created_by, event.c.action, event.c.summary
    query = select(*columns).order_by(event.c.id.desc()).limit(last)
    with reading(home) as ws:
        rows = ws.db.execute(query.where(event.c.action == action) if action else query).all()
    table = pd.DataFrame(rows[::-1], columns=["id", "at", "by", "action", "summary"])
    moments = pd.to_datetime(table["at"], utc=True).dt.floor("s")
    return table.assign(at=moments.dt.tz_convert(ws.settings.institution.timezone))

"""The rules in force on a date."""

from pathlib import Path

import pandas as pd

from previsor import clock
from previsor.engine import workspace
from previsor.engine.rulebooks import workspace_rulebook
from previsor.rulebook.loading import load_rulebook
from previsor.workflows.arguments import Day, optional_day


def rules(
    as_of: Day | None = None, *, rulebook: Path | str | None = None, home: workspace.Home = None
) -> pd.DataFrame:
    """One row a key, today by default. Outside a workspace these are Previsor's own.

    `rulebook` is a bank's file to lay over them in place of the workspace's.
    """
    day = optional_day(as_of) or clock.today()
    if rulebook or not workspace.is_meant(home):
        book = load_rulebook(Path(rulebook) if rulebook else None)
    else:
        book = workspace_rulebook(workspace.existing(home))
    rows = []
    for key, entry in sorted(book.entries.items()):
        dated = entry.on(day)
        rows.append(
            {
                "key": key,
                "value": dated.value,
                "since": dated.since,
                "clause": dated.clause,
                "source": "bank" if dated.by_bank else "previsor",
                "reading": entry.reading,
                "about": entry.about,
                "note": dated.note,
            }
        )
    return pd.DataFrame(rows)

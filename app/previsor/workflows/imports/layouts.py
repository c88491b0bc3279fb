"""Lists and forgets the layouts by which books are read."""

import pandas as pd

from previsor.domain.doubts import Choice
from previsor.engine.workspace import Home, read_only, writing
from previsor.errors import PrevisorError
from previsor.intake.book.decisions import Layout
from previsor.language import say
from previsor.store import layouts, records

_COLUMNS = ["name", "source", "read", "options", "headers", "created_at", "created_by"]


def list_layouts(*, home: Home = None) -> pd.DataFrame:
    """One row for each sheet or file of a layout, with its decisions as the command takes them."""
    with read_only(home) as space:
        stored = layouts.current_layouts(space.db)
    rows = []
    for row in stored:
        layout = Layout.of(row.content)
        decided = {name: value for name, value in row.content["decisions"].items() if value}
        facts = layout.read is not False, Choice("", decided).flags, " ".join(layout.headers)
        rows.append((layout.name, layout.source, *facts, row.created_at, row.created_by))
    return pd.DataFrame(rows, columns=_COLUMNS)


def forget_layout(name: str, *, home: Home = None) -> int:
    """Stop applying a layout, and return how many sheets or files it was for."""
    with writing(home) as space:
        found = [row for row in layouts.current_layouts(space.db) if row.name == name]
        if not found:
            raise PrevisorError(
                say("There is no layout {name!r}. See `previsor layouts list`.", name=name)
            )
        for row in found:
            layouts.add_layout(space.db, row.content, forgotten=True)
        records.log(space.db, "forget_layout", say("Forgot the layout {name}", name=name))
        return len(found)

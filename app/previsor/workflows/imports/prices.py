"""Stores a monthly price index, with which features state amounts in constant pesos."""

from dataclasses import dataclass
from pathlib import Path

from previsor.domain.months import month_text
from previsor.engine.workspace import Home, writing
from previsor.errors import InputError, Notice, Problem
from previsor.intake.tables.columns import read_columns
from previsor.intake.tables.table import ReadOptions
from previsor.intake.tables.values import Column
from previsor.language import say
from previsor.store import cards, records
from previsor.store.tables.cards import price_index

_COLUMNS = (
    Column("month", "month", required=True, aliases=("period", "periodo", "mes", "fecha", "date")),
    Column("index", "number", required=True, aliases=("indice", "ipc", "cpi", "value", "valor")),
)
# More than this between two versions of one month is another base, not a revision.
_REVISION = 0.02


@dataclass(frozen=True)
class PriceImport:
    months: int
    added: int
    last_month: str
    notices: list[Notice]


def import_prices(
    file: Path | str,
    *,
    decimal: str | None = None,
    sheet: str | None = None,
    encoding: str | None = None,
    home: Home = None,
) -> PriceImport:
    """Add the months not yet stored. A stored month never changes, since cards rest on it."""
    table, notices = read_columns(file, _COLUMNS, ReadOptions(decimal, sheet, encoding))
    rows = list(zip(table.index, table["month"].tolist(), table["index"].tolist(), strict=True))
    with writing(home) as ws:
        stored = cards.prices(ws.db)
        if problems := _problems(rows, stored):
            raise InputError(str(file), problems)
        new = {month: value for _row, month, value in rows if month not in stored}
        for month, value in new.items():
            records.add(ws.db, price_index, month=month, value=value)
        if new:
            records.log(
                ws.db,
                "import",
                say(
                    "Price index: {count} months from {name}", count=len(new), name=Path(file).name
                ),
            )
    return PriceImport(len(rows), len(new), month_text(max(stored | new)), notices)


def _problems(rows: list[tuple[int, int, float]], stored: dict[int, float]) -> list[Problem]:
    problems, seen = [], set()
    for row, month, value in rows:
        name = month_text(month)
        if month in seen:
            problems.append(
                Problem(
                    say("{name} is repeated.", name=name),
                    say("Keep one row a month."),
                    row,
                    "month",
                )
            )
        elif value <= 0:
            problems.append(
                Problem(say("the index must be above zero."), say("Correct it."), row, "index")
            )
        elif abs(value / stored.get(month, value) - 1) > _REVISION:
            message = say(
                "{name} is stored as {stored:g}, so this series has another base.",
                name=name,
                stored=stored[month],
            )
            problems.append(Problem(message, say("Rescale it to the stored one."), row, "index"))
        seen.add(month)
    if not seen or (stored and not seen & stored.keys()):
        message = (
            say("it has no month in common with the stored index.")
            if seen
            else say("it has no rows.")
        )
        problems.append(
            Problem(message, say("Give the whole series, so that its base can be checked."))
        )
    return problems

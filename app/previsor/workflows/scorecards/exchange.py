"""Brings in a bank's own points table, and writes a card out as a table or as SQL."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import pandas as pd

from previsor.errors import Notice, PrevisorError
from previsor.files import written_whole
from previsor.intake.tables.columns import Column, read_columns
from previsor.intake.tables.data import PERCENT
from previsor.intake.tables.table import ReadOptions
from previsor.language import joined, say
from previsor.reporting.tables import write_table
from previsor.scoring.apply import fallback_notices
from previsor.scoring.card import Card, save_card
from previsor.scoring.exchange.adoption import Baseline, adopt
from previsor.scoring.exchange.sql import card_sql
from previsor.scoring.exchange.table_export import points_table
from previsor.scoring.exchange.table_import import PointsTable, read_table
from previsor.scoring.exchange.table_lines import HEADINGS, TableLine, read_lines
from previsor.scoring.scale import Scale
from previsor.scoring.stability import development_counts
from previsor.workflows.scorecards.score import read_inputs
from previsor.workflows.scorecards.summary import as_card, characteristics_table, refuse_overwriting

_NO_BASELINE = Notice(
    "table_no_baseline",
    say(
        "Without --baseline there is no PSI against development, and default ratings divide the"
        " range of possible scores evenly."
    ),
)


@dataclass(frozen=True)
class ImportedScorecard:
    name: str
    output: Path
    characteristics: pd.DataFrame
    accept_from: int
    refer_from: int
    notices: tuple[Notice, ...]


def import_points_table(
    table: Path | str,
    output: Path | str,
    *,
    purpose: str | None = None,
    score: float | None = None,
    odds: float | None = None,
    pdo: float | None = None,
    accept_from: int | None = None,
    refer_from: int | None = None,
    closed: str = "both",
    baseline: Path | str | pd.DataFrame | None = None,
    target: str | None = None,
    bad_value: str | None = None,
    decimal: str | None = None,
    sheet: str | None = None,
    encoding: str | None = None,
) -> ImportedScorecard:
    """`score` stands for `odds` goods to one bad, and `pdo` more points double the odds.

    `closed` says which ends a range written as 18 - 25 holds. What is given here takes the place
    of the table's own settings. `sheet` is the table's, not the baseline's.
    """
    path, options = Path(table), ReadOptions(decimal, sheet, encoding)
    refuse_overwriting(Path(output), table, baseline)
    if closed not in ("both", "left", "right"):
        raise PrevisorError(
            say("A range is closed on the left, on the right, or both. Choose one.")
        )
    if target and baseline is None:
        raise PrevisorError(say("The target is a column of the baseline. Give --baseline too."))
    read = read_table(_lines(path, options), str(path), options.decimal, closed)
    cutoffs = {"accept_from": accept_from, "refer_from": refer_from}
    given = _scale(score, odds, pdo) | {key: at for key, at in cutoffs.items() if at is not None}
    texts = {"name": path.stem, **read.texts, **({"purpose": purpose} if purpose else {})}
    read = replace(read, numbers=read.numbers | given, texts=texts)
    card = adopt(read, _baseline(baseline, read, target, bad_value, options), str(path))
    save_card(card, output)

    counts = development_counts(card)
    notices = [_NO_BASELINE] if counts is None else fallback_notices(card, counts)
    return ImportedScorecard(
        name=card.name,
        output=Path(output),
        characteristics=characteristics_table(card),
        accept_from=card.cutoffs.accept_from,
        refer_from=card.cutoffs.refer_from,
        notices=(*read.notices, *notices),
    )


def export_points_table(card: Card | Path | str, output: Path | str | None = None) -> pd.DataFrame:
    """A row for each bin, in the form that `import_points_table` reads back."""
    table = points_table(as_card(card))
    if output is not None:
        refuse_overwriting(Path(output), card)
        write_table(table, Path(output))
    return table


def export_sql(
    card: Card | Path | str,
    output: Path | str | None = None,
    *,
    table: str = "applicants",
    keep: Sequence[str] = (),
    unquoted: bool = False,
) -> str:
    """A query on `table`. It returns the columns in `keep`: by default the ids, else the inputs.

    Give `unquoted` for a PostgreSQL table whose names were written without quotes.
    """
    loaded = as_card(card)
    sql = card_sql(loaded, table, keep or loaded.id_columns or loaded.inputs, unquoted)
    if output is not None:
        refuse_overwriting(Path(output), card)
        with written_whole(Path(output)) as partial:
            partial.write_bytes(sql.encode())
    return sql


def _lines(path: Path, options: ReadOptions) -> list[TableLine]:
    columns = [Column(name, "text", aliases=aliases) for name, aliases in HEADINGS.items()]
    frame, _ = read_columns(path, columns, options)
    needed = (("variable", "characteristic"), ("bin", "low", "high"), ("points",))
    if absent := [names[0] for names in needed if not set(names) & set(frame.columns)]:
        raise PrevisorError(
            say(
                "{path} has no column {names}. A points table needs variable, bin (or from and to)"
                " and points.",
                path=path,
                names=joined(say(" or "), absent),
            )
        )
    texts = frame.astype("str").fillna("")
    rows = zip(texts.index, texts.to_numpy(), strict=True)
    return read_lines({row: dict(zip(texts.columns, cells, strict=True)) for row, cells in rows})


def _scale(score: float | None, odds: float | None, pdo: float | None) -> dict[str, float]:
    if (score, odds, pdo) == (None, None, None):
        return {}
    if (
        score is None
        or not odds
        or not pdo
        or min(odds, pdo) < 0
        or not math.isfinite(score + odds + pdo)
    ):
        raise PrevisorError(
            say("Give --score, --odds and --pdo together, the last two above zero.")
        )
    scale = Scale.anchored(score, odds, pdo)
    return {"offset": scale.offset, "factor": scale.factor}


def _baseline(
    data: Path | str | pd.DataFrame | None,
    table: PointsTable,
    target: str | None,
    bad_value: str | None,
    options: ReadOptions,
) -> Baseline | None:
    if data is None:
        return None
    others = ["synthetic", *filter(None, [target])]
    frame, source = read_inputs(table.columns, data, replace(options, sheet=None), others)
    if isinstance(data, pd.DataFrame):
        source = say("the baseline")
    return Baseline(frame, source, target, bad_value, frame.attrs[PERCENT])

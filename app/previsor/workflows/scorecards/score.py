"""Scores a table with a card. It needs no workspace."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

import pandas as pd

from previsor.errors import Notice, PrevisorError
from previsor.intake.tables.data import read_data
from previsor.intake.tables.table import ReadOptions
from previsor.language import say
from previsor.reporting.tables import check_format, write_table
from previsor.scoring.apply import fallback_notices, score
from previsor.scoring.card import Card, VariableType
from previsor.scoring.stability import stability
from previsor.scoring.variables import DEBTOR_IDS, find_column, folded
from previsor.workflows.scorecards.summary import as_card, refuse_overwriting

# Under this many rows a PSI is mostly chance.
ROWS_FOR_PSI = 200


@dataclass(frozen=True)
class Scores:
    """`table` has one row for each row of the data, in its order: ids first, then the results."""

    table: pd.DataFrame
    decisions: dict[str, int]
    psi: float | None
    synthetic: bool
    notices: tuple[Notice, ...]


def score_table(
    card: Card | Path | str,
    data: Path | str | pd.DataFrame,
    output: Path | str | None = None,
    *,
    keep: Sequence[str] = (),
    lang: str = "en",
    decimal: str | None = None,
    sheet: str | None = None,
    encoding: str | None = None,
) -> Scores:
    """`keep` names columns to carry into the result, beside the ids that are always carried."""
    if output is not None:
        check_format(Path(output))
        refuse_overwriting(Path(output), card, data)
    card = as_card(card)
    carried = [*card.id_columns, *DEBTOR_IDS, "loan_id", *keep]
    source: str
    if isinstance(data, pd.DataFrame):
        frame, source = data.rename(columns=str), say("The table")
    else:
        options = ReadOptions(decimal, sheet, encoding)
        frame, source = read_inputs(card.columns, Path(data), options, carried), str(data)
    if absent := [name for name in keep if find_column(name, frame.columns) is None]:
        raise PrevisorError(
            say(
                "{source} has no column {absent} to keep. Check its spelling.",
                source=source,
                absent=absent[0],
            )
        )

    scored = score(card, frame, reasons=True, language=lang, source=source)
    results = scored.table.assign(synthetic_card="yes") if card.synthetic else scored.table
    kept = frame[[name for name in frame.columns if folded(name) in set(map(folded, carried))]]
    kept = kept.rename(columns=lambda name: f"input_{name}" if folded(name) in results else name)
    table = pd.concat([kept, results], axis=1)
    if output is not None:
        write_table(table, Path(output))

    moved = stability(card, scored.counts)
    notices = fallback_notices(card, scored.counts)
    shifted = moved.characteristics.query("status == 'act'")["characteristic"]
    if len(frame) >= ROWS_FOR_PSI and len(shifted):
        about = ", ".join(shifted)
        message = say(
            "Far from the development sample (index above 0.25): {about}. Check the units.",
            about=about,
        )
        notices.append(Notice("score_shifted", message, {"about": about}))
    decisions = {k: int((results["decision"] == k).sum()) for k in ("accept", "refer", "reject")}
    psi = moved.psi if len(frame) >= ROWS_FOR_PSI else None
    return Scores(table, decisions, psi, card.synthetic, tuple(notices))


def read_inputs(
    columns: Mapping[str, VariableType],
    path: Path,
    options: ReadOptions,
    others: Sequence[str],
) -> pd.DataFrame:
    """The card's columns, typed as the card has them, and any of `others` as text."""
    numbers = {folded(name) for name, kind in columns.items() if kind == "number"}
    wanted = [*columns, *others]
    texts = [name for name in wanted if folded(name) not in numbers]
    return read_data(path, options, text_columns=texts, only=wanted)

"""Scores a table with a card. It needs no workspace."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

import pandas as pd

from previsor.errors import Notice, PrevisorError
from previsor.intake.tables.data import PERCENT, read_data, typed
from previsor.intake.tables.table import ReadOptions
from previsor.language import joined, say
from previsor.reporting.tables import check_format, write_table
from previsor.scoring.apply import fallback_notices, score
from previsor.scoring.card import Card, VariableType
from previsor.scoring.flags import flag_notices, flag_rows, flag_texts
from previsor.scoring.stability import Stability, stability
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
    flagged: int  # rows with something in the column `flags`
    psi_smoothed: bool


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
    frame, source = read_inputs(card.columns, data, ReadOptions(decimal, sheet, encoding), carried)
    if absent := [name for name in keep if find_column(name, frame.columns) is None]:
        raise PrevisorError(
            say(
                "{source} has no column {absent} to keep. Check its spelling.",
                source=source,
                absent=absent[0],
            )
        )

    scored = score(card, frame, reasons=True, language=lang, source=source, careful=True)
    flags = flag_rows(card, scored, frame.attrs[PERCENT])
    results = scored.table.assign(synthetic_card="yes") if card.synthetic else scored.table
    results = results.assign(flags=flag_texts(flags, len(frame)))
    kept = frame[[name for name in frame.columns if folded(name) in set(map(folded, carried))]]
    kept = kept.rename(columns=lambda name: f"input_{name}" if folded(name) in results else name)
    table = pd.concat([kept, results], axis=1)
    if output is not None:
        write_table(table, Path(output))

    moved = stability(card, scored.counts)
    notices = [*fallback_notices(card, scored.counts), *flag_notices(flags)]
    notices += drift_notices(moved, len(frame))
    decisions = {k: int((results["decision"] == k).sum()) for k in ("accept", "refer", "reject")}
    psi = moved.psi if len(frame) >= ROWS_FOR_PSI else None
    flagged, smoothed = int(results["flags"].notna().sum()), psi is not None and moved.smoothed
    return Scores(table, decisions, psi, card.synthetic, tuple(notices), flagged, smoothed)


def drift_notices(moved: Stability, rows: int) -> list[Notice]:
    shifted = moved.characteristics.query("status == 'act'")
    if rows < ROWS_FOR_PSI or shifted.empty:
        return []
    indexes = (
        say("{name} ({index:.2f}, smoothed for an empty bin)", name=name, index=index)
        if smoothed
        else say("{name} ({index:.2f})", name=name, index=index)
        for name, index, smoothed in shifted[["characteristic", "index", "smoothed"]].to_numpy()
    )
    message = say(
        "Far from the development sample (index above 0.25): {about}. Check the units.",
        about=joined("; ", indexes),
    )
    return [Notice("score_shifted", message, {"about": ", ".join(shifted["characteristic"])})]


def read_inputs(
    columns: Mapping[str, VariableType],
    data: Path | str | pd.DataFrame,
    options: ReadOptions,
    others: Sequence[str],
) -> tuple[pd.DataFrame, str]:
    """The card's columns, typed as the card has them, with any of `others`; and the data's name."""
    dates = [name for name, kind in columns.items() if kind == "date"]
    numbers = {folded(name) for name, kind in columns.items() if kind == "number"}
    if isinstance(data, pd.DataFrame):
        texts = [name for name in map(str, data.columns) if folded(name) not in numbers]
        source = say("The table")
        return typed(data, source, options.decimal, text_columns=texts, date_columns=dates), source
    wanted = [*columns, *others]
    texts = [name for name in wanted if folded(name) not in numbers]
    return read_data(data, options, text_columns=texts, date_columns=dates, only=wanted), str(data)

"""How far a population has moved from another, over the bins frozen in a card."""

from dataclasses import dataclass

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from previsor.scoring.bins import Floats, Mask
from previsor.scoring.card import SCORE, Card, Characteristic

WATCH_FROM = 0.10
ACT_ABOVE = 0.25
EMPTY_BIN_ROWS = 0.5


@dataclass(frozen=True)
class Stability:
    """`psi` and `status` are None where there is no baseline, or no row on one side.

    `characteristics`: characteristic, rows, index, status, points_effect, missing_rate,
    base_missing_rate, unseen_rate, smoothed. `bins`: characteristic, bin, count, share,
    base_share, contribution, smoothed, with the score's bands first.
    """

    psi: float | None
    status: str | None
    smoothed: bool
    characteristics: pd.DataFrame
    bins: pd.DataFrame


def status_of(index: float | None) -> str | None:
    if index is None:
        return None
    return "stable" if index < WATCH_FROM else "watch" if index <= ACT_ABOVE else "act"


def psi(base: ArrayLike, new: ArrayLike) -> float | None:
    """The population stability index of two lists of counts over the same bins."""
    before, after = np.asarray(base, dtype=float), np.asarray(new, dtype=float)
    return float(_terms(before, after)[0].sum()) if before.sum() and after.sum() else None


def development_counts(card: Card) -> pd.DataFrame | None:
    """In the form of `Scored.counts`. None for a points table imported without a baseline."""
    if card.score_bands.counts is None:
        return None
    bands = zip(card.score_bands.labels, card.score_bands.counts, strict=True)
    rows = [(SCORE, label, count) for label, count in bands]
    for key, each in card.characteristics():
        bins = zip(each.labels, each.all_bins, strict=True)
        rows += [(key, label, one.count or 0.0) for label, one in bins]
    return pd.DataFrame(rows, columns=["characteristic", "bin", "count"])


def stability(card: Card, counts: pd.DataFrame, base: pd.DataFrame | None = None) -> Stability:
    """Compare `counts` with `base`, or else with the development sample.

    Either may list a bin more than once, as partitions joined end to end do: those are added.
    """
    new = _by_bin(counts)
    old = _by_bin(development_counts(card) if base is None else base)
    bands = _compare(SCORE, card.score_bands.labels, old, new)
    tables = [(each, _compare(key, each.labels, old, new)) for key, each in card.characteristics()]
    summary = pd.DataFrame([_summary(each, table) for each, table in tables])
    index = _index(bands)
    return Stability(
        psi=index,
        status=status_of(index),
        smoothed=bool(bands["smoothed"].any()),
        characteristics=summary.astype({"index": float, "status": "str"}),
        bins=pd.concat([bands, *(table for _, table in tables)], ignore_index=True),
    )


def _by_bin(counts: pd.DataFrame | None) -> dict[tuple[str, str], float]:
    totals: dict[tuple[str, str], float] = {}
    if counts is not None:
        for key, label, count in counts[["characteristic", "bin", "count"]].to_numpy():
            totals[key, label] = totals.get((key, label), 0.0) + count
    return totals


def _terms(base: Floats, new: Floats) -> tuple[Floats, Mask]:
    """A bin that is empty on one side only counts there as half a row.

    That share is capped at the other side's, so that a rare bin absent from a small sample does
    not look as though it had grown.
    """
    before, after = base / base.sum(), new / new.sum()
    smoothed = (base == 0) != (new == 0)
    before, after = (
        np.where(base == 0, np.minimum(EMPTY_BIN_ROWS / base.sum(), after), before),
        np.where(new == 0, np.minimum(EMPTY_BIN_ROWS / new.sum(), before), after),
    )
    ratio = np.divide(after, before, out=np.ones_like(after), where=before > 0)
    return (after - before) * np.log(ratio), smoothed


def _compare(
    key: str,
    labels: list[str],
    old: dict[tuple[str, str], float],
    new: dict[tuple[str, str], float],
) -> pd.DataFrame:
    before = np.array([old.get((key, label), 0.0) for label in labels])
    after = np.array([new.get((key, label), 0.0) for label in labels])
    terms, smoothed = _terms(before, after) if before.sum() and after.sum() else (np.nan, False)
    return pd.DataFrame(
        {
            "characteristic": key,
            "bin": labels,
            "count": after.round().astype(int),
            "share": after / (after.sum() or np.nan),
            "base_share": before / (before.sum() or np.nan),
            "contribution": terms,
            "smoothed": smoothed,
        }
    )


def _index(table: pd.DataFrame) -> float | None:
    return None if table["contribution"].isna().any() else float(table["contribution"].sum())


def _summary(characteristic: Characteristic, table: pd.DataFrame) -> dict[str, object]:
    share, base_share = table["share"].to_numpy(), table["base_share"].to_numpy()
    points = np.array([each.points for each in characteristic.all_bins])
    return {
        "characteristic": table["characteristic"].iloc[0],
        "rows": int(table["count"].sum()),
        "index": _index(table),
        "status": status_of(_index(table)),
        "points_effect": (share - base_share) @ points,
        "missing_rate": share[characteristic.is_missing].sum(),
        "base_missing_rate": base_share[characteristic.is_missing].sum(),
        "unseen_rate": share[-1],
        "smoothed": bool(table["smoothed"].any()),
    }

"""Scores a table with a card."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from previsor.errors import Notice
from previsor.language import say
from previsor.scoring.bins import Indexes, Mask, Values
from previsor.scoring.card import SCORE, Card, Model, Segmentation
from previsor.scoring.categories import Vocabulary, number_words
from previsor.scoring.reasons import REASONS_GIVEN, costliest, reason_texts
from previsor.scoring.scale import DECISIONS, Scale, rate
from previsor.scoring.variables import read_variables


@dataclass(frozen=True)
class Scored:
    """`table` has the input's index. `counts` has the columns characteristic, bin and count.

    It lists every bin of the card, empty or not, always in the same order, so counts of several
    tables can be added. The score's own bands are under the characteristic `card.SCORE`.
    `unsupported` marks the rows that were referred because their score says little about them.
    """

    table: pd.DataFrame
    counts: pd.DataFrame
    variables: Mapping[str, Values]
    placed: Sequence["Placed"]
    unsupported: Mask


@dataclass(frozen=True)
class Placed:
    """The rows that one model scores, and their bins in each of its characteristics."""

    model: Model
    rows: Indexes | slice
    positions: list[Indexes]


def score(
    card: Card,
    frame: pd.DataFrame,
    *,
    reasons: bool = False,
    language: str = "en",
    source: str = say("The data"),
    careful: bool = False,
) -> Scored:
    """Categories match whatever their spelling, and a row with little behind it is referred.

    A card of format 1 gets neither unless `careful`, since its stored runs must replay.
    """
    careful = careful or card.format_version > 1
    words = {name: number_words(card, name) for name in card.columns}
    variables = read_variables(card.columns, card.derived, frame, source, words)
    for name, values in variables.items() if careful else ():
        if isinstance(values, pd.Categorical):
            variables[name] = Vocabulary(card, name).matched(values)
    placed = list(place(card.models, card.segmentation, variables))
    scores = total_points(placed, card.scale, len(frame))
    unsupported = _unsupported(card, variables, placed, len(frame)) & careful
    decisions = np.where(unsupported, DECISIONS.index("refer"), card.cutoffs.decide(scores))
    columns = {
        "score": scores,
        "pd": card.scale.pd(scores),
        "rating": _texts(card.ratings, rate(card.rating_bands, scores)),
        "decision": _texts(DECISIONS, decisions),
    }
    if reasons:
        columns |= _reasons(card, placed, len(frame), language)
    positions = [card.segmentation.split.assign(variables)] if card.segmentation else []
    positions += [position for each in placed for position in each.positions]
    table = pd.DataFrame(columns, index=frame.index)
    return Scored(table, _counts(card, scores, positions), variables, placed, unsupported)


def _unsupported(
    card: Card, variables: Mapping[str, Values], placed: Sequence[Placed], size: int
) -> Mask:
    """Rows with no data at all, or with fallback points in over half of the characteristics."""
    found = np.ones(size, dtype=bool)
    for name in card.inputs:
        found &= pd.isna(variables[name])
    for each in placed:
        pairs = zip(each.model.characteristics, each.positions, strict=True)
        fallbacks = sum(np.array(one.is_fallback, np.int16)[position] for one, position in pairs)
        found[each.rows] |= 2 * fallbacks > len(each.positions)
    return found


def place(
    models: Sequence[Model], segmentation: Segmentation | None, variables: Mapping[str, Values]
) -> Iterator[Placed]:
    routes = None
    if segmentation:
        routes = np.array(segmentation.models)[segmentation.split.assign(variables)]
    for index, model in enumerate(models):
        rows = slice(None) if routes is None else np.flatnonzero(routes == index)
        names = {name for each in model.characteristics for name in each.variables}
        own = {name: variables[name][rows] for name in names}
        yield Placed(model, rows, [each.assign(own) for each in model.characteristics])


def total_points(placed: Sequence[Placed], scale: Scale, size: int) -> Indexes:
    scores = np.zeros(size, dtype=np.intp)
    for each in placed:
        scores[each.rows] = each.model.base_points + sum(
            np.array([one.points for one in characteristic.all_bins])[position]
            for characteristic, position in zip(
                each.model.characteristics, each.positions, strict=True
            )
        )
    return np.clip(scores, scale.lowest, scale.highest)


def add_counts(parts: Sequence[pd.DataFrame]) -> pd.DataFrame:
    """The counts of several tables scored with one card, as if they had been one table."""
    return pd.concat(parts).groupby(["characteristic", "bin"], sort=False).sum().reset_index()


def fallback_notices(card: Card, counts: pd.DataFrame) -> list[Notice]:
    """Warnings for rows that got fallback points, because development had nothing like them."""
    rows = counts.set_index(["characteristic", "bin"])["count"].to_dict()
    notices = []
    for key, each in card.characteristics():
        cases = {"unseen": say("a value that the card does not know")}
        if each.missing.count == 0:
            cases["missing"] = say("no value, which never happened in development")
        for label, cause in cases.items():
            if count := int(rows.get((key, label), 0)):
                message = say(
                    "{key}: {count:,} row(s) have {cause}, and got its fallback points.",
                    key=key,
                    count=count,
                    cause=cause,
                )
                values: dict[str, str | int] = {"characteristic": key, "count": count}
                notices.append(Notice(f"score_{label}_values", message, values))
    return notices


def _texts(labels: Sequence[str], positions: Indexes) -> pd.api.extensions.ExtensionArray:
    """Position -1 gives a missing value."""
    return pd.array(list(labels), dtype="str").take(positions, allow_fill=True)


def _reasons(
    card: Card, placed: Sequence[Placed], size: int, language: str
) -> dict[str, pd.api.extensions.ExtensionArray]:
    texts: list[str] = []
    chosen = np.full((size, REASONS_GIVEN), -1)
    for each in (each for each in placed if each.positions):
        bins = costliest(each.model.characteristics, each.positions)
        chosen[each.rows] = np.where(bins < 0, -1, bins + len(texts))
        for characteristic in each.model.characteristics:
            texts += reason_texts(characteristic, card.labels, language)
    return {f"reason_{n + 1}": _texts(texts, chosen[:, n]) for n in range(REASONS_GIVEN)}


def _counts(card: Card, scores: Indexes, positions: Sequence[Indexes]) -> pd.DataFrame:
    bands = zip(card.score_bands.labels, card.score_bands.count(scores), strict=True)
    rows = [(SCORE, label, int(count)) for label, count in bands]
    for (key, characteristic), position in zip(card.characteristics(), positions, strict=True):
        labels = characteristic.labels
        counts = np.bincount(position, minlength=len(labels))
        rows += [(key, label, int(count)) for label, count in zip(labels, counts, strict=True)]
    return pd.DataFrame(rows, columns=["characteristic", "bin", "count"])

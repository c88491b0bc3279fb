"""Marks the rows that are unlike anything that the card was developed on."""

from collections.abc import Collection, Iterator, Mapping
from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_UP, Context, Decimal

import numpy as np
import pandas as pd
from scipy.special import rel_entr

from previsor.errors import Notice
from previsor.language import say
from previsor.scoring.apply import Scored
from previsor.scoring.bins import INFINITE, Floats, Mask, Values
from previsor.scoring.card import Card, Characteristic, Seen
from previsor.scoring.categories import Vocabulary
from previsor.scoring.variables import folded

# By kind and variable. The kinds are unseen, missing, out_of_range, units and little_data.
Flags = dict[tuple[str, str], Mask]

# The log-likelihood by which values must suit the bins better once multiplied or divided by 100.
UNITS_EVIDENCE = 12.0


def with_seen(card: Card, variables: Mapping[str, Values], percent: Collection[str]) -> Card:
    """The card, knowing these development values. `percent` names the columns with a %."""
    binned = [name for _, each in card.characteristics() for name in each.variables]
    seen = {}
    for name in (each for each in sorted({*card.inputs, *binned}) if each in variables):
        values, ends = variables[name], {}
        if not isinstance(values, pd.Categorical) and card.columns.get(name) != "date":
            plain = values[np.isfinite(values) & ~_is_listed(card, name, values)]
            ends = _ends(plain) if len(plain) else {}
        has_sign = folded(name) in map(folded, percent)
        seen[name] = Seen(missing=bool(pd.isna(values).any()), percent=has_sign, **ends)
    return card.model_copy(update={"seen": seen})


def flag_rows(card: Card, scored: Scored, percent: Collection[str]) -> Flags:
    flags: Flags = {}
    for kind, name, rows in (*_of_variables(card, scored, percent), *_of_bins(card, scored)):
        if rows.any():
            flags[kind, name] = flags.get((kind, name), False) | rows
    return flags | ({("little_data", ""): scored.unsupported} if scored.unsupported.any() else {})


def flag_texts(flags: Flags, size: int) -> pd.api.extensions.ExtensionArray:
    """Such as `unseen: channel; out_of_range: rate`, and missing for a row with none."""
    texts = np.full(size, "", dtype=object)
    for (kind, name), rows in flags.items():
        texts[rows] += f"; {kind}: {name}" if name else f"; {kind}"
    return pd.Series(texts, dtype="str").str.removeprefix("; ").replace("", None).array


def flag_notices(flags: Flags) -> Iterator[Notice]:
    """Of the flags that fallback points do not already account for."""
    for (kind, name), rows in flags.items():
        count = int(rows.sum())
        messages = {
            "out_of_range": say(
                "{name}: {count:,} row(s) are far outside the range seen in development. They were"
                " scored as they are, and flagged.",
                name=name,
                count=count,
            ),
            "units": say(
                "{name}: the values look to be in other units than in development, such as 15 for"
                " 15%. Check them before using the {count:,} flagged score(s).",
                name=name,
                count=count,
            ),
            "little_data": say(
                "{count:,} row(s) have no data, or mostly fallback points, and were referred.",
                count=count,
            ),
        }
        if kind in messages:
            yield Notice(f"score_{kind}", messages[kind], {"about": name, "count": count})


def _ends(values: Floats) -> dict[str, float]:
    """To two digits, so that the card holds nobody's exact figure."""
    figures = {
        "low": (values.min(), ROUND_FLOOR),
        "median": (np.median(values), ROUND_HALF_UP),
        "high": (values.max(), ROUND_CEILING),
    }
    return {
        name: float(Context(prec=2, rounding=way).plus(Decimal(repr(float(value)))))
        for name, (value, way) in figures.items()
    }


def _is_listed(card: Card, name: str, values: Floats) -> Mask:
    return np.isin(
        values.clip(-INFINITE, INFINITE), list(map(float, Vocabulary(card, name).listed))
    )


def _of_variables(
    card: Card, scored: Scored, percent: Collection[str]
) -> Iterator[tuple[str, str, Mask]]:
    for name, values in scored.variables.items():
        seen = card.seen.get(name)
        if seen and not seen.missing:
            yield "missing", name, np.asarray(pd.isna(values))
        if isinstance(values, pd.Categorical):
            listed = Vocabulary(card, name).listed
            yield "unseen", name, np.asarray(pd.notna(values) & ~values.isin(list(listed)))
            continue
        plain = ~np.isnan(values) & ~_is_listed(card, name, values)
        far = plain & (np.isinf(values) | _is_far(values, seen))
        yield "out_of_range", name, far
        has_sign = folded(name) in map(folded, percent)
        if seen and _sign_misleads(values[plain & ~np.isinf(values)], seen, has_sign):
            yield "units", name, plain


def _is_far(values: Floats, seen: Seen | None) -> Mask:
    """Beyond the range by more than its width, or a fraction of a floor that was well above 0."""
    if seen is None or seen.low is None or seen.high is None:
        return np.zeros(len(values), dtype=bool)
    width = seen.high - seen.low
    floor, ceiling = seen.low - width, seen.high + width
    if seen.low >= 0:
        floor = max(floor, seen.low / 4 if 20 * seen.low > (seen.median or 0) else 0)
    return (values < floor) | (values > ceiling)


def _sign_misleads(values: Floats, seen: Seen, has_sign: bool) -> bool:
    """Whether a % sign came or went, and the values are nearer development's with it undone."""
    sizes, usual = np.abs(values[values != 0]), abs(seen.median or (seen.high or 0) / 4)
    if has_sign == seen.percent or not len(sizes) or not usual:
        return False
    ratio = float(np.median(sizes)) / usual
    return ratio < 0.1 if has_sign else ratio > 10


def _of_bins(card: Card, scored: Scored) -> Iterator[tuple[str, str, Mask]]:
    """All that a card without `seen` can tell, and what thin bins add to it."""
    everyone = np.arange(len(scored.table))
    for placed in scored.placed:
        rows = everyone[placed.rows]
        for each, positions in zip(placed.model.characteristics, placed.positions, strict=True):
            own = {name: scored.variables[name][rows] for name in each.variables}
            fell = np.array(each.is_fallback)[positions]
            for name, values in own.items():
                found = {"missing": fell & (positions == len(each.bins)) & pd.isna(values)}
                if not isinstance(values, pd.Categorical):
                    is_alone = len(own) == 1
                    found["unseen"] = (positions > len(each.bins)) & is_alone
                    found["units"] = ~np.isnan(values) & _suits_other_units(each, own, name)
                yield from ((kind, name, np.isin(everyone, rows[at])) for kind, at in found.items())


def _suits_other_units(each: Characteristic, own: Mapping[str, Values], name: str) -> bool:
    """Whether the rows fill the bins unlike development's, but like them at 100 times or 1/100."""
    base = np.array([one.count or 0 for one in each.bins])

    def misfit(factor: float) -> float:
        positions = each.assign({**own, name: np.asarray(own[name]) * factor})
        counts = np.bincount(positions, minlength=len(each.all_bins))[: len(base)]
        return float(rel_entr(counts, counts.sum() * (base + 0.5) / (base + 0.5).sum()).sum())

    if not base.any():
        return False
    given = misfit(1)
    rescaled = min(misfit(100), misfit(0.01))
    return given - rescaled > UNITS_EVIDENCE and given > 4 * rescaled

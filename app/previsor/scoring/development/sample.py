"""From a table to the training, validation and out-of-time rows, with every exclusion counted."""

import hashlib
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from previsor.errors import PrevisorError
from previsor.language import say
from previsor.scoring.bins import Floats, Indexes, Mask, Values
from previsor.scoring.categories import plainly_spelt
from previsor.scoring.development import cleaning, splitting
from previsor.scoring.development.outcome import Outcome, read_outcome, value_key
from previsor.scoring.development.preparation import Prepared, column_named, prepare, resolved
from previsor.scoring.development.recipe import Exclusion, Recipe
from previsor.scoring.development.roles import Roles, find_roles, read_dates, read_weights
from previsor.scoring.development.rows import Rows
from previsor.scoring.development.spellings import join_spellings
from previsor.scoring.development.splitting import Dates
from previsor.scoring.record import BilingualText, Excluded, SampleName
from previsor.scoring.variables import as_text, derive

FEWEST_BADS = 20
# Identical rows are copies if chance would give fewer than this many such rows, and they are
# at most this share of the table.
COPIES_BELOW = 0.01

_NO_OUTCOME = BilingualText(en="No outcome", es="Sin resultado")
_INDETERMINATE = BilingualText(en="Indeterminate outcome", es="Resultado indeterminado")
_NO_WEIGHT = BilingualText(en="Weight of zero", es="Ponderación cero")
_SPARSE = BilingualText(en="Too many missing values", es="Demasiados datos faltantes")
_UNNAMED = BilingualText(en="Neither good nor bad", es="Ni bueno ni malo")
_IN_TRAINING = BilingualText(
    en="Out of time, but of a debtor in training",
    es="Fuera de tiempo, pero de un deudor del entrenamiento",
)
_TRIMMED = BilingualText(en="Trimmed as extreme (training)", es="Valor extremo (entrenamiento)")
_THINNED = BilingualText(
    en="Goods under-sampled (training)", es="Submuestreo de buenos (entrenamiento)"
)


@dataclass(frozen=True)
class SplitSample:
    """`untrimmed` has the training rows as they were before any was trimmed or thinned out."""

    prepared: Prepared
    roles: Roles
    outcome: Outcome
    parts: dict[SampleName, Rows]
    untrimmed: Rows
    dates: Dates | None
    exclusions: tuple[Excluded, ...]
    data_hash: str


def draw_sample(frame: pd.DataFrame, recipe: Recipe, source: str) -> SplitSample:
    roles = find_roles(frame, recipe)
    outcome = read_outcome(frame[roles.target], recipe.sample)
    dates = read_dates(frame, roles)
    observed = (roles.date, dates.astype(float)) if roles.date and dates is not None else None
    prepared = prepare(frame, recipe, roles.columns, source, observed)
    recipe = prepared.recipe
    weights = read_weights(frame, roles, source)

    # From here on rows go in the order of their content, so the file's order changes nothing.
    hashes = _row_hashes(frame, {**prepared.table, **prepared.days})
    order = np.argsort(hashes, kind="stable")
    rules = [
        *(
            (_worded(each), _excluded_by(each, frame, prepared))
            for each in recipe.sample.exclusions
        ),
        (_INDETERMINATE, outcome.indeterminate),
        (_UNNAMED, outcome.unnamed),
        (_NO_OUTCOME, np.isnan(outcome.bad)),
        (_NO_WEIGHT, weights == 0),
        (_SPARSE, cleaning.sparse_rows(prepared, len(frame))),
    ]
    exclusions = []
    for reason, applies in rules:
        exclusions.append(Excluded(reason=reason, rows=int(applies[order].sum())))
        order = order[~applies[order]]
    require_both_outcomes(outcome.bad[order], roles.target)

    rows = Rows(prepared.table, order, outcome.bad[order], weights[order], np.zeros_like(order))
    debtors = _debtors(frame, roles, hashes, prepared.table)
    parts = splitting.split(rows, debtors, dates, recipe)
    shared = rows.size - sum(each.size for each in parts.values())
    exclusions.append(Excluded(reason=_IN_TRAINING, rows=shared))
    untrimmed = parts["training"]
    for reason, reduce in ((_TRIMMED, cleaning.trimmed), (_THINNED, splitting.under_sampled)):
        before = parts["training"].size
        parts["training"] = reduce(parts["training"], recipe)
        exclusions.append(Excluded(reason=reason, rows=before - parts["training"].size))
    require_both_outcomes(parts["training"].bad, roles.target, FEWEST_BADS // 2)
    if roles.id:
        parts = {n: replace(p, repeats=splitting.repeats(p, debtors)) for n, p in parts.items()}
    join_spellings(prepared, parts["training"])

    digest = hashlib.sha256("\0".join(sorted(frame.columns)).encode() + np.sort(hashes).tobytes())
    counted = tuple(each for each in exclusions if each.rows)
    return SplitSample(
        prepared, roles, outcome, parts, untrimmed, dates, counted, digest.hexdigest()
    )


def _worded(exclusion: Exclusion) -> BilingualText:
    return BilingualText(en=exclusion.name, es=exclusion.name)


def _excluded_by(exclusion: Exclusion, frame: pd.DataFrame, prepared: Prepared) -> Mask:
    role = say("the exclusion {name!r}", name=exclusion.name)
    if exclusion.when:
        formula = resolved(role, exclusion.when, prepared.table, prepared.days)
        holds = derive(formula, {**prepared.table, **prepared.days}, len(frame))
        return np.asarray(np.nan_to_num(holds) != 0)
    texts = as_text(frame[column_named(str(exclusion.column), frame.columns, role)])
    wanted = set(map(value_key, exclusion.values))
    return np.asarray(texts.isin([each for each in texts.categories if value_key(each) in wanted]))


def require_both_outcomes(bad: Floats, target: str, fewest: int = FEWEST_BADS) -> None:
    for name, count in ((say("bads"), int(bad.sum())), (say("goods"), int(len(bad) - bad.sum()))):
        if count < fewest:
            raise PrevisorError(
                say(
                    "Too few {name}: {target} has {count} among the {rows:,} usable rows, and a"
                    " card needs at least {fewest} (some hundreds, to be reliable). Take a longer"
                    " period, exclude less, or widen the definition.",
                    name=name,
                    target=target,
                    count=count,
                    rows=len(bad),
                    fewest=fewest,
                )
            )


def _row_hashes(frame: pd.DataFrame, table: dict[str, Values]) -> Indexes:
    hashes = np.zeros(len(frame), dtype=np.uint64)
    for name in sorted(frame.columns):
        values = table[name] if name in table else plainly_spelt(as_text(frame[name]))
        if not isinstance(values, pd.Categorical):
            # NaN and zero each have several bit patterns.
            values = np.nan_to_num(values + 0.0, nan=np.finfo(float).tiny)
        hashes = pd.util.hash_array(hashes) ^ pd.util.hash_array(values)
    return hashes.view(np.intp)


def _debtors(
    frame: pd.DataFrame, roles: Roles, hashes: Indexes, table: dict[str, Values]
) -> Indexes:
    """A key for each row's debtor."""
    if roles.id is None:
        return _people(hashes, table)
    ids = as_text(frame[roles.id])
    # A CUIT is the same with or without its hyphens.
    plain = ids.categories.str.replace(r"^(\d\d)-(\d{8})-(\d)$", r"\1\2\3", regex=True)
    keys = np.append(pd.util.hash_array(plain.to_numpy(object)).view(np.intp), 0)[ids.codes]
    return np.where(ids.codes < 0, _people(hashes, table), keys) if ids.isna().any() else keys


def _people(hashes: Indexes, table: dict[str, Values]) -> Indexes:
    """Without an id, identical rows are different people, unless they can hardly be but copies."""
    groups = pd.Series(hashes).groupby(hashes)
    sizes = groups.transform("size").to_numpy()
    if sizes.max() == 1:
        return hashes
    by_chance = np.full(len(hashes), float(len(hashes)))
    for values in table.values():
        codes = pd.factorize(values)[0] + 1
        # Of the other rows, how many share the value.
        by_chance *= (np.bincount(codes)[codes] - sizes) / len(hashes)
    are_copies = (by_chance < COPIES_BELOW) & (sizes <= max(COPIES_BELOW * len(hashes), 2))
    return np.asarray(hashes + np.where(are_copies, 0, groups.cumcount()), dtype=np.intp)

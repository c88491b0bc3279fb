"""Checks any card against a table with outcomes. It needs no workspace."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd

from previsor.analytics.card_check import CardCheck, check_card
from previsor.analytics.performance import development_gini
from previsor.errors import Notice
from previsor.files import sha256_of
from previsor.intake.tables.data import PERCENT
from previsor.intake.tables.table import ReadOptions
from previsor.language import say
from previsor.scoring import metrics
from previsor.scoring.apply import fallback_notices, score
from previsor.scoring.card import Card, save_card
from previsor.scoring.development.findings import remark_text
from previsor.scoring.development.outcome import Outcome, others_text, read_outcome
from previsor.scoring.development.preparation import column_named
from previsor.scoring.development.recipe import SampleOptions
from previsor.scoring.development.roles import is_synthetic
from previsor.scoring.development.sample import require_both_outcomes
from previsor.scoring.flags import flag_notices, flag_rows
from previsor.scoring.recalibration import recalibrated
from previsor.scoring.variables import folded
from previsor.validation import validated
from previsor.workflows.scorecards.score import drift_notices, read_inputs
from previsor.workflows.scorecards.summary import as_card, listed, refuse_overwriting


@dataclass(frozen=True)
class ScorecardValidation:
    """`rows` have an outcome, and `left_out` none. `lights` are for ranking, calibration and drift.

    A light is green, amber or red, or None where the table is too small to tell.
    """

    name: str
    synthetic: bool
    rows: int
    bads: int
    left_out: int
    lights: dict[str, str | None]
    auc: float
    auc_low: float
    auc_high: float
    gini: float
    development_gini: float | None
    ks: float
    mean_pd: float
    bad_rate: float
    psi: float | None
    psi_smoothed: bool
    ratings: pd.DataFrame
    characteristics: pd.DataFrame
    document: Path | None
    recalibrated: Path | None
    notices: tuple[Notice, ...]


def validate_scorecard(
    card: Card | Path | str,
    data: Path | str | pd.DataFrame,
    *,
    target: str,
    bad_value: str | Sequence[str] | None = None,
    good_value: str | Sequence[str] | None = None,
    document: Path | str | None = None,
    recalibrate: Path | str | None = None,
    lang: str = "es",
    decimal: str | None = None,
    sheet: str | None = None,
    encoding: str | None = None,
) -> ScorecardValidation:
    """`document` is a PDF to write, and `recalibrate` a copy of the card with PDs that fit."""
    document, copy = (Path(each) if each else None for each in (document, recalibrate))
    for output, other in ((document, copy), (copy, None)):
        if output:
            refuse_overwriting(output, card, data, other)
    card, options = as_card(card), ReadOptions(decimal, sheet, encoding)
    frame, source = read_inputs(card.columns, data, options, [target, "synthetic"])
    target = column_named(target, frame.columns, say("the target"))
    outcome = read_outcome(frame[target], _sides(card, target, bad_value, good_value))
    scored = score(card, frame, source=source, careful=True)
    known = ~np.isnan(outcome.bad)
    scores, bad = scored.table["score"].to_numpy(float)[known], outcome.bad[known]
    counted = metrics.tally(scores, bad)
    check, area = check_card(card, counted, scored.counts), metrics.auc(counted)
    notices = (
        *_notices(check, outcome, data),
        *drift_notices(check.drift, len(frame)),
        *fallback_notices(card, scored.counts),
        *flag_notices(flag_rows(card, scored, frame.attrs[PERCENT])),
    )
    synthetic = card.synthetic or is_synthetic(frame)
    name = "table" if isinstance(data, pd.DataFrame) else Path(data).name
    if copy:
        require_both_outcomes(bad, target)
        fitted = recalibrated(card, scores, bad, name)
        save_card(fitted.model_copy(update={"synthetic": synthetic}), copy)
    if document:
        from previsor.reporting.development.check_document import check_html
        from previsor.reporting.pdf import write_pdf

        write_pdf(check_html(check, name, notices, synthetic, lang), document)
    before = development_gini(card)
    return ScorecardValidation(
        name=card.name,
        synthetic=synthetic,
        rows=len(bad),
        bads=int(bad.sum()),
        left_out=len(frame) - len(bad),
        lights=check.lights,
        auc=area.value,
        auc_low=area.low,
        auc_high=area.high,
        gini=2 * area.value - 1,
        development_gini=before.value if before else None,
        ks=metrics.ks(counted)[0],
        mean_pd=check.outcomes.overall.expected / len(bad),
        bad_rate=float(bad.mean()),
        psi=check.drift.psi,
        psi_smoothed=check.drift.smoothed,
        ratings=_ratings(check),
        characteristics=check.drift.characteristics,
        document=document,
        recalibrated=copy,
        notices=notices,
    )


def _sides(
    card: Card, target: str, bad: str | Sequence[str] | None, good: str | Sequence[str] | None
) -> SampleOptions:
    """Unless told, the column that a card was trained on is read as it was then."""
    values, record = {"bad": listed(bad), "good": listed(good)}, card.development
    if not any(values.values()) and record and folded(record.target) == folded(target):
        asked = record.recipe.get("sample")
        if isinstance(asked, dict) and (asked.get("bad") or asked.get("good")):
            values = {"bad": list(record.bad_values), "good": list(record.good_values)}
    return validated(SampleOptions, values, say("The recipe"))


def _ratings(check: CardCheck) -> pd.DataFrame:
    return pd.DataFrame(
        {
            "rating": label,
            "rows": of.debtors,
            "bads": of.bads,
            "mean_pd": of.predicted_rate,
            "bad_rate": of.observed_rate,
            "binomial_p": of.p_value,
            "light": check.state("rating", label),
        }
        for label, of in check.outcomes.ratings.items()
    )


def _notices(check: CardCheck, outcome: Outcome, data: object) -> Iterator[Notice]:
    whole, record = check.outcomes.overall, check.card.development
    if check.panel.adverse("calibration"):
        message = say(
            "The card's mean PD is {mean_pd:.1%}, but {bad_rate:.1%} went bad. Do not use its PDs"
            " for this population; --recalibrate writes a copy whose PDs fit.",
            mean_pd=whole.predicted_rate,
            bad_rate=whole.observed_rate,
        )
        yield Notice("card_miscalibrated", message)
    if check.panel.adverse("gini", "gini_fall"):
        message = say("The card ranks these rows poorly, which recalibrating cannot mend.")
        yield Notice("card_ranks_poorly", message)
    if about := others_text(outcome):
        yield Notice("card_other_outcomes", remark_text("card_other_outcomes", about))
    if record and isinstance(data, Path | str) and record.file_sha256 == sha256_of(Path(data)):
        message = say("The card was developed on this very file, so this is no independent test.")
        yield Notice("card_own_data", message)

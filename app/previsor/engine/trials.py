"""What a stored run would give with one override or one card changed. Nothing is stored."""

from dataclasses import dataclass, replace
from functools import partial

import pandas as pd

from previsor.domain import frames
from previsor.domain.debtors import KeyRange
from previsor.engine.card_inputs import features_of, lacking
from previsor.engine.choice import look_back, price_index_on
from previsor.engine.features import prepare_features
from previsor.engine.inputs import DeployedCard, RunInputs
from previsor.engine.job import RunJob, prepare_job
from previsor.engine.parallel import in_order
from previsor.engine.scores import ScoringJob, scored
from previsor.engine.workspace import Workspace
from previsor.language import say
from previsor.regulation.assessment import assess
from previsor.scoring.card import Card
from previsor.store import parquet
from previsor.store.records import Record

_FORECASTS = {"default": "expected_loss", "reclassification": "expected_extra_provision"}


@dataclass(frozen=True)
class DebtorTrial:
    name: str = ""
    category: str | None = None  # none where the debtor is not in the book
    exposure: int = 0
    provision: int = 0


def with_override(ws: Workspace, run: Record, key: int, category: str | None) -> DebtorTrial:
    """One debtor under that override, or under none."""
    job = prepare_job(ws.archive, RunInputs.of(ws.db, run))
    case = job.case(KeyRange(key, key + 1))
    if case.loans.empty:
        return DebtorTrial()
    rows = [(key, category)] if category else []
    overrides = pd.DataFrame(rows, columns=list(frames.OVERRIDES)).astype(frames.OVERRIDES)
    result = assess(replace(case, overrides=overrides), job.today.rules).debtors.iloc[0]
    name = next(iter(case.loans["debtor_name"].dropna()), "")
    return DebtorTrial(name, result["category"], int(result["exposure"]), int(result["provision"]))


def forecast_with(ws: Workspace, run: Record, purpose: str, card: Card) -> int | None:
    """The net expected loss or the expected extra provision, were that card the champion.

    None where the run cannot supply the card's inputs.
    """
    inputs = RunInputs.of(ws.db, run)
    job, delivery = prepare_job(ws.archive, inputs), inputs.today.delivery
    if lacking(card, job.book, bool(delivery), price_index_on(ws.db, run.as_of) is not None):
        return None
    wanted = set(filter(None, features_of(card, parquet.column_names(job.book)).values()))
    history = look_back(ws.db, run.as_of, delivery, wanted)
    scoring = ScoringJob(
        {DeployedCard(id=0, purpose=purpose, role="champion", document=""): card},
        prepare_features(ws.archive, wanted, delivery, history),
        inputs.recovery,
    )
    work = partial(_forecast, job, scoring, _FORECASTS[purpose])
    label = say("Scoring with {name}", name=card.name)
    return sum(in_order(work, job.partitions(), label, ws.settings.processing))


def _forecast(job: RunJob, scoring: ScoringJob, measure: str, keys: KeyRange) -> int:
    case, rules = job.case(keys), job.today.rules
    return int(scored(scoring, case, assess(case, rules), rules).results.debtors[measure].sum())

"""Everything that a run computes for one range of debtors. It reads files and no database."""

from collections import Counter
from dataclasses import dataclass

import pandas as pd

from previsor.analytics import flows
from previsor.analytics.roll_forward import roll_forward
from previsor.analytics.totals import totals
from previsor.domain import frames
from previsor.domain.debtors import KeyRange
from previsor.regulation.assessment import Assessment, assess
from previsor.regulation.oddities import count_oddities
from previsor.regulation.provisions import COVER
from previsor.regulation.situation import Situation
from previsor.workflows.engine.job import Job
from previsor.workflows.engine.scores import ScoringJob, scored

_MIGRATIONS = {
    "category": "category",
    "arrears": "arrears_category",
    "rating": "rating",
    "discrepancy": "discrepancy",
}


@dataclass(frozen=True)
class Computed:
    keys: KeyRange
    debtors: pd.DataFrame  # frames.STORED_DEBTORS
    loans: pd.DataFrame  # frames.STORED_LOANS
    features: pd.DataFrame | None
    positions: pd.DataFrame
    earlier_positions: pd.DataFrame | None
    totals: pd.DataFrame
    flows: pd.DataFrame
    score_counts: list[pd.DataFrame]
    oddities: Counter[str]


def compute(job: Job, scoring: ScoringJob | None, keys: KeyRange) -> Computed:
    situation, rules = job.situation(keys), job.today.rules
    scores = scored(scoring, situation, assess(situation, rules), rules)
    results = scores.results
    then = assess(job.next_situation(situation, results), job.outlook.rules).debtors
    moves = [
        flows.migration(f"next_{name}", name, results.debtors, then)
        for name in ("category", "discrepancy")
    ]
    return Computed(
        keys=keys,
        debtors=with_outlook(results.debtors, then)[list(frames.STORED_DEBTORS)],
        loans=results.loans[list(frames.STORED_LOANS)],
        features=scores.features,
        positions=situation.positions,
        earlier_positions=situation.earlier_positions,
        totals=totals(situation.loans, results, situation.as_of),
        flows=pd.concat([*moves, *_since_prior(job, keys, situation, results)]),
        score_counts=scores.counts,
        oddities=count_oddities(situation, results, rules),
    )


def with_outlook(debtors: pd.DataFrame, then: pd.DataFrame) -> pd.DataFrame:
    return debtors.assign(**{name: then[name.removeprefix("next_")] for name in frames.OUTLOOK})


def _since_prior(
    job: Job, keys: KeyRange, situation: Situation, results: Assessment
) -> list[pd.DataFrame]:
    if job.prior is None or job.prior_rules is None:
        return []
    old_book = job.prior.book(keys, ["debtor_key", "loan_id", *COVER])
    changes = roll_forward(situation, results, job.today.rules, old_book, job.prior_rules)
    return [
        flows.causes(changes),
        *(
            flows.migration(kind, column, situation.prior.debtors, results.debtors)
            for kind, column in _MIGRATIONS.items()
        ),
    ]

"""Everything that a run computes for one range of debtors. It reads files and no database."""

from collections import Counter
from dataclasses import dataclass

import pandas as pd

from previsor.analytics import flows
from previsor.analytics.roll_forward import LoanChanges, roll_forward
from previsor.analytics.totals import totals
from previsor.domain import frames
from previsor.domain.debtors import KeyRange
from previsor.engine.job import RunJob
from previsor.engine.scores import ScoringJob, scored
from previsor.regulation.assessment import Assessment, assess
from previsor.regulation.case import Case
from previsor.regulation.caveats import count_caveats
from previsor.regulation.collateral import COLLATERAL, with_cover
from previsor.regulation.provisions import COVER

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
    caveats: Counter[str]


def compute(job: RunJob, scoring: ScoringJob | None, keys: KeyRange) -> Computed:
    case, rules = job.case(keys), job.today.rules
    scores = scored(scoring, case, assess(case, rules), rules)
    results = scores.results
    then = assess(job.next_case(case, results), job.outlook.rules).debtors
    moves = [
        flows.migration(f"next_{name}", name, results.debtors, then, job.first_definitions)
        for name in ("category", "discrepancy")
    ]
    return Computed(
        keys=keys,
        debtors=with_outlook(results.debtors, then)[list(frames.STORED_DEBTORS)],
        loans=results.loans[list(frames.STORED_LOANS)],
        features=scores.features,
        positions=case.positions,
        earlier_positions=case.earlier_positions,
        totals=totals(case.loans, results, case.as_of, job.first_definitions),
        flows=pd.concat([*moves, *_since_prior(job, keys, case, results)]),
        score_counts=scores.counts,
        caveats=count_caveats(case, results, rules),
    )


def with_outlook(debtors: pd.DataFrame, then: pd.DataFrame) -> pd.DataFrame:
    return debtors.assign(**{name: then[name.removeprefix("next_")] for name in frames.OUTLOOK})


def rolled_forward(
    job: RunJob, keys: KeyRange, case: Case, results: Assessment
) -> dict[str, LoanChanges]:
    """Empty where there is no prior run."""
    if job.prior is None or job.prior_rules is None:
        return {}
    old_book = job.prior.files.book(keys, ["debtor_key", "loan_id", *COVER, *COLLATERAL])
    return roll_forward(
        case,
        results,
        job.today.rules,
        with_cover(old_book, job.prior_rules),
        job.prior_rules,
        job.written_off,
        job.first_definitions,
    )


def _since_prior(
    job: RunJob, keys: KeyRange, case: Case, results: Assessment
) -> list[pd.DataFrame]:
    if not (changes := rolled_forward(job, keys, case, results)):
        return []
    return [
        flows.causes(changes),
        *(
            flows.migration(
                kind, column, case.prior.debtors, results.debtors, job.first_definitions
            )
            for kind, column in _MIGRATIONS.items()
        ),
    ]

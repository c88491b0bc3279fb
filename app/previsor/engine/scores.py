"""Scores one partition with the run's cards."""

from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from previsor.analytics.expected_loss import expected_loss
from previsor.analytics.stake import provision_at_stake
from previsor.domain import frames
from previsor.domain.arrays import Mask
from previsor.domain.measures import IN_DEFAULT
from previsor.engine.card_inputs import features_of, in_card_terms, stored_card
from previsor.engine.features import FeatureJob, features, prepare_features
from previsor.engine.inputs import DeployedCard, RunInputs
from previsor.engine.job import RunJob
from previsor.regulation.assessment import Assessment
from previsor.regulation.case import Case
from previsor.regulation.lenders import Ratings
from previsor.rulebook.rules import Rules
from previsor.scoring.apply import score
from previsor.scoring.card import Card
from previsor.scoring.populations import population
from previsor.settings.bank import ExpectedLoss
from previsor.store import parquet
from previsor.store.archive import Archive

# Processors differ in the last digits of exp(), and a run must replay on any of them.
_PD_DECIMALS = 9


@dataclass(frozen=True)
class ScoringJob:
    cards: dict[DeployedCard, Card]
    features: FeatureJob
    recovery: ExpectedLoss


@dataclass(frozen=True)
class PartitionScores:
    results: Assessment  # with the columns of frames.SCORES and frames.LOSSES
    features: pd.DataFrame | None
    counts: list[pd.DataFrame]  # card_id, characteristic, bin, count


def prepare_scoring(archive: Archive, inputs: RunInputs, job: RunJob) -> ScoringJob | None:
    if not inputs.cards:
        return None
    cards = {each: stored_card(archive.db, each.document) for each in inputs.cards}
    columns = parquet.column_names(job.book)
    wanted = {
        name for card in cards.values() for name in features_of(card, columns).values() if name
    }
    feature_job = prepare_features(archive, wanted, inputs.today.delivery, inputs.look_back)
    return ScoringJob(cards, feature_job, inputs.recovery)


def column_prefix(purpose: str, role: str) -> str:
    """How a card's score and pd columns start: the default champion's are plain."""
    return "".join(f"{word}_" for word in (purpose, role) if word not in ("default", "champion"))


def scored(
    job: ScoringJob | None, case: Case, results: Assessment, rules: Rules
) -> PartitionScores:
    if job is None:
        return PartitionScores(_with_columns(results, {}, {}), None, [])
    ratings = Ratings.of(case.positions, results.debtors, case.institution, rules)
    inputs = features(job.features, case, results, ratings, rules)
    debtors: dict[str, Any] = {}
    loans: dict[str, Any] = {}
    counts = {}  # by card, since a promoted challenger holds both roles
    for slot, card in job.cards.items():
        members = population(slot.purpose, results.debtors, ratings, rules)
        table, count = _score(card, slot.purpose, in_card_terms(card, inputs), members)
        counts[slot.id] = count.assign(card_id=slot.id)
        prefix = column_prefix(slot.purpose, slot.role)
        debtors |= {f"{prefix}score": table["score"], f"{prefix}pd": table["pd"]}
        if not prefix:
            debtors["rating"] = pd.Categorical(table["rating"], [*card.ratings, IN_DEFAULT])
    if "pd" in debtors:
        pd_of_loan = debtors["pd"].to_numpy()[results.by_debtor.of_row]
        losses = expected_loss(case.loans, pd_of_loan, job.recovery)
        loans = dict(zip(frames.LOSSES, losses, strict=True))
        debtors |= {name: results.by_debtor.sum(loss) for name, loss in loans.items()}
    if "reclassification_pd" in debtors:
        chance = debtors["reclassification_pd"]
        stake = pd.Series(provision_at_stake(case.loans, results, ratings, rules), dtype="Int64")
        debtors["provision_at_stake"] = stake.where(chance.notna())
        debtors["expected_extra_provision"] = np.floor(chance * stake + 0.5)
    return PartitionScores(_with_columns(results, debtors, loans), inputs, list(counts.values()))


def _score(
    card: Card, purpose: str, inputs: pd.DataFrame, members: Mask
) -> tuple[pd.DataFrame, pd.DataFrame]:
    """Only the card's population is counted for PSI. One already in default has a PD of 1."""
    inside = score(card, inputs[members])
    table = inside.table.assign(pd=inside.table["pd"].round(_PD_DECIMALS))
    if purpose == "default":
        defaulted = score(card, inputs[~members]).table.assign(pd=1.0, rating=IN_DEFAULT)
        table = pd.concat([table, defaulted])
    return table.reindex(inputs.index), inside.counts


def _with_columns(
    results: Assessment, debtors: dict[str, Any], loans: dict[str, Any]
) -> Assessment:
    return Assessment(
        frames.filled(results.debtors.assign(**debtors), frames.SCORES),
        frames.filled(results.loans.assign(**loans), frames.LOSSES),
        results.by_debtor,
    )

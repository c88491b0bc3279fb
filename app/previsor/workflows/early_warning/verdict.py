"""What would be said of each applicant on one date, with the delivery then in force."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from datetime import date

import numpy as np
import pandas as pd

from previsor.analytics.screening import FINDINGS, decide, findings, registry_view
from previsor.domain.arrays import Ints, Mask, ranks
from previsor.domain.exchange import ExchangeRates
from previsor.engine.choice import look_back
from previsor.engine.features import features, prepare_features
from previsor.engine.in_force import dated
from previsor.engine.job import in_force
from previsor.engine.workspace import Workspace
from previsor.errors import Notice
from previsor.regulation.assessment import Assessment, assess
from previsor.regulation.case import Case, Prior
from previsor.regulation.categories import by_rank
from previsor.regulation.lenders import Ratings
from previsor.reporting.wording import Wording
from previsor.rulebook.dated import Rulebook
from previsor.scoring.reasons import REASONS_GIVEN
from previsor.scoring.scale import DECISIONS
from previsor.store.positions import read_positions
from previsor.workflows.early_warning.applicant_scores import Champion, fitness, scores
from previsor.workflows.early_warning.day_one import DayOne

_REASONS = [f"reason_{place + 1}" for place in range(REASONS_GIVEN)]
_PREFIXES = {"default": "", "reclassification": "reclassification_"}


@dataclass(frozen=True)
class Verdict:
    """One item for each applicant, in debtor_key order."""

    results: Assessment
    facts: pd.DataFrame
    found: dict[str, Mask]
    cards: dict[str, pd.DataFrame]  # by purpose
    notices: list[Notice]

    @property
    def decision(self) -> Ints:
        return decide(self.found, (each["decision"] for each in self.cards.values()))

    @property
    def decision_text(self) -> "pd.Series[str]":
        return pd.Series(np.array(DECISIONS)[self.decision], dtype="str")

    def finding(self, **more: Mask) -> "Verdict":
        return replace(self, found=self.found | more)

    def table(self, words: Wording) -> pd.DataFrame:
        table = self.facts.assign(decision=self.decision_text)
        for purpose, prefix in _PREFIXES.items():
            card = self.cards.get(purpose, _without_card(table.index))
            table[[f"{prefix}score", f"{prefix}pd"]] = card[["score", "pd"]]
            table[f"{prefix}score_status"] = card["status"]
        rating = self.cards.get("default", _without_card(table.index))["rating"]
        return table.assign(rating=rating).join(_reasons(self.found, self.cards, words))


@dataclass(frozen=True)
class Judge:
    ws: Workspace
    rulebook: Rulebook
    book: DayOne
    rates: ExchangeRates
    champions: list[Champion]
    language: str

    def verdict(self, day: date, prior: Prior) -> Verdict:
        ws, book, code = self.ws, self.book, self.ws.settings.institution.code
        known = dated(ws.db, day)
        then = in_force(ws.archive, known, self.rulebook)
        positions, rules = read_positions(then.delivery, book.keys), then.rules
        case = Case(day, code, book.loans, positions, None, then.overrides, prior, self.rates)
        results = assess(case, rules)
        debtors = results.debtors
        ratings = Ratings.of(positions, debtors, code, rules)

        wanted = {name for each in self.champions for name in each.computed}
        history = look_back(ws.db, day, known.delivery, wanted)
        job = prepare_features(ws.archive, wanted, known.delivery, history)
        inputs = features(job, case, results, ratings, rules).join(book.facts)
        cards, notices, scored = {}, [], np.zeros(len(debtors), bool)
        for each in self.champions:
            status = fitness(each, book, results, ratings, rules)
            cards[each.purpose], of_card = scores(each, inputs, status, self.language)
            notices += of_card
            scored |= (status == "scored").to_numpy()

        facts = debtors[["own_category", "category"]].assign(
            customer=book.customer,
            existing_exposure=book.existing_exposure,
            debtor_provision=debtors["provision"],
            provision_rate=by_rank(rules.provision.without_collateral)[ranks(debtors["category"])],
        )
        facts = facts.join(registry_view(ratings, len(debtors)))
        found = findings(debtors, ratings, book.customer, scored)
        return Verdict(results, facts, found, cards, notices)


def _without_card(index: "pd.Index[int]") -> pd.DataFrame:
    types = {"score": "Int32", "pd": "float64", "rating": "str"}
    return pd.DataFrame(index=index, columns=list(types)).astype(types).assign(status="no_card")


def _reasons(
    found: Mapping[str, Mask], cards: Mapping[str, pd.DataFrame], words: Wording
) -> pd.DataFrame:
    """Findings first, then the cards that object, then where the others took points off."""
    texts = [
        pd.Series(words(f"finding.{name}"), index=range(len(found[name]))).where(found[name])
        for name in FINDINGS
        if name in found
    ]
    objecting = {
        purpose: card["decision"].isin(["refer", "reject"]) for purpose, card in cards.items()
    }
    for purpose, objects in objecting.items():
        texts.append(pd.Series(words(f"low_score.{purpose}"), index=objects.index).where(objects))
    for objects_wanted in (True, False):
        for purpose, card in cards.items():
            texts += [card[name].where(objecting[purpose] == objects_wanted) for name in _REASONS]
    given = pd.concat([each.dropna() for each in texts]).rename("text").rename_axis("applicant")
    long = given.reset_index().drop_duplicates()
    long["place"] = long.groupby("applicant").cumcount()
    wide = long.pivot(index="applicant", columns="place", values="text")
    wide = wide.reindex(index=texts[0].index, columns=range(REASONS_GIVEN))
    return wide.set_axis(_REASONS, axis="columns").astype("str")

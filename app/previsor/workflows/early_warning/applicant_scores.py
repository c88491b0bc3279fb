"""Scores applicants with the deployed champions, but only those whom a card is fit to judge."""

from dataclasses import dataclass
from datetime import date
from pathlib import Path

import numpy as np
import pandas as pd

from previsor.domain.arrays import Mask
from previsor.engine.card_inputs import features_of, in_card_terms, stored_card
from previsor.engine.choice import price_index_on
from previsor.engine.workspace import Workspace
from previsor.errors import Notice
from previsor.language import coded, say
from previsor.regulation.assessment import Assessment
from previsor.regulation.lenders import Ratings
from previsor.rulebook.rules import Rules
from previsor.scoring.apply import fallback_notices, score
from previsor.scoring.card import Card, VariableType
from previsor.scoring.features import book, catalogue
from previsor.scoring.populations import population
from previsor.store import cards, parquet
from previsor.workflows.early_warning.day_one import DayOne

# A newcomer's clean record with us would earn points that it has done nothing to deserve.
_CONDUCT = {*book.HISTORY, "days_past_due", "refinanced", "months_since_first_loan", "refinancing"}
_OF_THE_LOAN = {*book.NOMINAL, "secured_share", "exposure_relative", "exposure_constant"}
_COMPUTED = {*catalogue.NUMBERS, *catalogue.TEXT} - {"product", "branch"}


@dataclass(frozen=True)
class Champion:
    purpose: str
    card: Card
    inputs: dict[str, VariableType]  # under the names that features and the book give them

    @property
    def computed(self) -> set[str]:
        return self.inputs.keys() & _COMPUTED

    @property
    def facts(self) -> dict[str, VariableType]:
        """The inputs that only the application, or the book, can state."""
        return {name: kind for name, kind in self.inputs.items() if name not in _COMPUTED}


def champions(ws: Workspace, day: date, book: Path | None) -> tuple[list[Champion], list[Notice]]:
    found, notices = [], []
    columns = parquet.column_names(book) if book else []
    for (purpose, role), row in cards.deployed(ws.db, day).items():
        if role != "champion":
            continue
        card = stored_card(ws.db, row.document)
        names = features_of(card, columns)
        inputs = {names[name] or name: kind for name, kind in card.columns.items()}
        values = {"purpose": purpose, "card": card.name}
        if inputs.keys() & catalogue.CONSTANT and price_index_on(ws.db, day) is None:
            message = say(
                "The {purpose} card {name} was not used: it needs a price index.",
                purpose=coded(purpose),
                name=card.name,
            )
            notices.append(Notice("screen_card_not_used", message, values))
            continue
        if card.synthetic and not ws.settings.institution.synthetic:
            message = say(
                "The {purpose} card {name} was trained on synthetic data.",
                purpose=coded(purpose),
                name=card.name,
            )
            notices.append(Notice("card_synthetic", message, values))
        found.append(Champion(purpose, card, inputs))
    return found, notices


def fitness(
    champion: Champion, book: DayOne, results: Assessment, ratings: Ratings, rules: Rules
) -> "pd.Series[str]":
    """For each applicant, "scored" or why the card's score would mislead."""
    inputs, newcomer = champion.inputs.keys(), ~book.customer
    unstated = champion.facts.keys() - book.facts_in_file
    absent = np.bincount(ratings.debtor, minlength=len(newcomer)) == 0
    cases: dict[str, Mask] = {
        "absent": absent & newcomer & bool(inputs & catalogue.FROM_REGISTRY),
        "outside_population": ~population(champion.purpose, results.debtors, ratings, rules),
        "needs_history": newcomer & bool(inputs & _CONDUCT),
        "needs_amount": newcomer & ~book.has_amount & bool(inputs & _OF_THE_LOAN),
        "needs_columns": newcomer & bool(unstated) | bool(unstated - book.facts_in_book),
    }
    return pd.Series(np.select(list(cases.values()), list(cases), "scored"), dtype="str")


def scores(
    champion: Champion, inputs: pd.DataFrame, status: "pd.Series[str]", language: str
) -> tuple[pd.DataFrame, list[Notice]]:
    """The columns of `scorecard score` and `status`; only the latter for one not scored."""
    card = champion.card
    scored = score(
        card, in_card_terms(card, inputs)[status == "scored"], reasons=True, language=language
    )
    notices = fallback_notices(card, scored.counts)
    causes = {
        "needs_history": say("it judges conduct with us, and they are not customers"),
        "needs_amount": say("it needs the amount"),
        "needs_columns": say("it needs the columns {facts}", facts=", ".join(champion.facts)),
    }
    for code, cause in causes.items():
        if count := int((status == code).sum()):
            message = say(
                "The {purpose} card did not score {count:,} applicant(s): {cause}.",
                purpose=coded(champion.purpose),
                count=count,
                cause=cause,
            )
            notices.append(Notice(f"screen_{code}", message, {"count": count}))
    table = scored.table.astype({"score": "Int32"}).reindex(inputs.index)
    return table.assign(status=status), notices

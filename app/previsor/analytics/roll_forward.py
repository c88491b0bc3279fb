"""Why the provision moved since the prior run.

Each loan that is in both books is carried from its old provision to its new one by changing one
thing at a time, so the causes add up exactly and nothing is left over.
"""

from dataclasses import dataclass, replace

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc

from previsor.domain.arrays import ByDebtor, Ints, find_loans, pick, ranks
from previsor.domain.measures import ROLL_FORWARD
from previsor.regulation.assessment import Assessment, assess, without_discrepancy
from previsor.regulation.case import Case
from previsor.regulation.discrepancy import caught
from previsor.regulation.nonperforming import at_full_rate
from previsor.regulation.provisions import BALANCES, COVER, Standing, provisions
from previsor.rulebook.rules import Rules


@dataclass(frozen=True)
class LoanChanges:
    """Of some loans, in debtor_key order."""

    debtor_keys: Ints
    amounts: Ints


@dataclass(frozen=True)
class _Layers:
    """A provision, built up: on the own category, then with overrides, then with the rule."""

    own: Ints
    overridden: Ints
    final: Ints
    caught: Ints


def roll_forward(
    case: Case,
    now: Assessment,
    rules: Rules,
    old_book: pd.DataFrame,
    old_rules: Rules,
    written_off: "pd.Series[int] | None" = None,
    first_definitions: bool = False,
) -> dict[str, LoanChanges]:
    """For each cause, the change of each loan concerned. `old_book` is the prior run's.

    `written_off` is by loan_id. A write-off uses what its loan's provision lost by leaving the book
    or by a lower balance, up to its own amount.
    """
    prior = case.prior
    place = find_loans(case.loans, old_book)
    stays, was = place >= 0, place[place >= 0]
    gone = np.ones(len(old_book), bool)
    gone[was] = False
    opening, closing = prior.loans["provision"].to_numpy(), now.loans["provision"].to_numpy()

    # Today's facts under the old rules, so that a new limit or rate shows as a rule change.
    unchanged = now if rules == old_rules else assess(case, old_rules)
    adjustment = _adjustments(case, unchanged, place)[stays]

    terms = case.loans.loc[stays, [*BALANCES, *COVER]].reset_index(drop=True)
    old_cover = old_book[list(COVER)].take(was).reset_index(drop=True)
    old_debtor, debtor = ByDebtor.of(old_book).of_row[was], now.by_debtor.of_row[stays]
    old_standing = Standing.of(prior.debtors, old_debtor)
    balances = terms[list(BALANCES)].join(old_cover)
    rebalanced = provisions(balances, adjustment, old_standing, old_rules)

    aged_as_before = unchanged.debtors.take(debtor).assign(long_impaired=old_standing.long_impaired)
    before = _layers(
        terms, adjustment, prior.debtors.take(old_debtor), old_rules, first_definitions
    )
    after = _layers(terms, adjustment, aged_as_before, old_rules, first_definitions)
    aged = unchanged.loans["provision"].to_numpy()[stays]

    freed = opening.copy()
    freed[was] -= rebalanced["provision"]
    used = np.clip(freed, 0, _of_loans(written_off, old_book))

    own = after.own - before.own
    rule = (after.final - after.overridden) - (before.final - before.overridden)
    of_staying = {
        "balances": (used - freed)[was],
        "collateral": before.final - rebalanced["provision"],
        "own_downgrades": np.maximum(own, 0),
        "own_upgrades": np.minimum(own, 0),
        "overrides": (after.overridden - after.own) - (before.overridden - before.own),
        "discrepancy_entries": rule * (after.caught > before.caught),
        "discrepancy_changes": rule * (after.caught == before.caught),
        "discrepancy_exits": rule * (after.caught < before.caught),
        "ageing": aged - after.final,
        "rule_changes": closing[stays] - aged,
    }
    keys, old_keys = case.loans["debtor_key"].to_numpy(), old_book["debtor_key"].to_numpy()
    staying = keys[stays]
    changes = {
        "new_loans": LoanChanges(keys[~stays], closing[~stays]),
        "exits": LoanChanges(old_keys[gone], (used - freed)[gone]),
        "write_offs": LoanChanges(old_keys, -used),
        **{cause: LoanChanges(staying, amounts) for cause, amounts in of_staying.items()},
    }
    if first_definitions:
        del changes["write_offs"]
    return {cause: changes[cause] for cause in ROLL_FORWARD if cause in changes}


def _adjustments(case: Case, results: Assessment, place: Ints) -> Ints:
    """A cured debtor's stay as they were, so that their release counts with the upgrade."""
    performing = results.debtors["nonperforming_since"].isna().to_numpy()[results.by_debtor.of_row]
    today = at_full_rate(case.loans, results.loans["adjustment"])
    before = pick(case.prior.loans["adjustment"].to_numpy(np.int64, na_value=0), place, 0)
    return np.where(performing & (before > 0), before, today)


def _of_loans(amounts: "pd.Series[int] | None", book: pd.DataFrame) -> Ints:
    if amounts is None:
        return np.zeros(len(book), np.int64)
    place = pc.index_in(pa.array(book["loan_id"]), pa.array(amounts.index, pa.large_string()))
    return pick(amounts.to_numpy(), place.fill_null(-1).to_numpy(), 0)


def _layers(
    terms: pd.DataFrame,
    adjustment: Ints,
    debtors: pd.DataFrame,
    rules: Rules,
    first_definitions: bool,
) -> _Layers:
    """`debtors` has one row for each loan of `terms`."""
    standing = Standing.of(debtors, np.arange(len(debtors)))
    spared = without_discrepancy(debtors)
    own, overridden, final = (
        provisions(terms, adjustment, replace(standing, category=category), rules)["provision"]
        for category in (ranks(debtors["own_category"]), spared, standing.category)
    )
    held = standing.category > spared if first_definitions else caught(debtors)
    return _Layers(own, overridden, final, held.astype(np.int8))

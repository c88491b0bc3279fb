"""Our debtors, each beside what the other side says of it."""

from collections.abc import Collection
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd

from previsor.domain.arrays import NONE, ByDebtor, Ints, Mask, Matched, labelled, pick, ranks
from previsor.domain.codes import CATEGORIES
from previsor.domain.reconciled import THEIR_CATEGORIES, THEIR_CATEGORY
from previsor.regulation.assessment import Assessment
from previsor.regulation.case import Case
from previsor.regulation.categories import LEVEL, RANK, in_edition
from previsor.regulation.nonperforming import at_full_rate
from previsor.regulation.provisions import Standing, provisions
from previsor.rulebook.rules import Rules

ROUNDING = 100  # centavos for each loan: some systems keep whole pesos

_LEVEL_2 = THEIR_CATEGORIES.index("2")
_AS_RANK = np.array([*(RANK.get(each, RANK["2a"]) for each in THEIR_CATEGORIES), NONE])


def by_debtor(rows: pd.DataFrame) -> pd.DataFrame:
    """THEIR_ROWS, in key order, as one row a debtor: amounts are added, and the worst holds."""
    debtor, category = ByDebtor.of(rows), ranks(rows["category"])
    worst = debtor.max(category)
    return pd.DataFrame(
        {
            "debtor_key": debtor.keys,
            "debtor_id": rows["debtor_id"].array.take(debtor.starts),
            "category": labelled(worst, THEIR_CATEGORY),
            "mixed": debtor.any((category != NONE) & (category != worst[debtor.of_row])),
            "provision": debtor.sum(rows["provision"].to_numpy(np.int64, na_value=0)),
            "days_past_due": debtor.max(rows["days_past_due"].to_numpy(np.int64, na_value=-1)),
            "balance": debtor.sum(rows["balance"].to_numpy(np.int64, na_value=0)),
            "recategorised": debtor.any(rows["recategorised"].to_numpy(bool, na_value=False)),
        }
    )


@dataclass(frozen=True)
class Sides:
    """Every array has one item for each of our debtors."""

    case: Case
    results: Assessment
    rules: Rules
    their_debtors: pd.DataFrame
    given: Collection[str]  # the columns of THEIR_ROWS that their source has

    @cached_property
    def match(self) -> Matched:
        return Matched.by_debtor(self.results.by_debtor.keys, self.their_debtors)

    def ours(self, column: str) -> Ints:
        return self.results.debtors[column].to_numpy()

    def theirs(self, column: str) -> Ints:
        return pick(self.their_debtors[column].to_numpy(), self.match.place, 0)

    @cached_property
    def category(self) -> Ints:
        return ranks(self.results.debtors["category"])

    @cached_property
    def their_category(self) -> Ints:
        """As one of ours, or NONE. For a consumer, the BCRA's 2.b is our 2c."""
        rank = _AS_RANK[self.match.ranks("category")]
        is_2c = (rank == RANK["2b"]) & ~self.ours("commercial_rules") & (self.category != rank)
        rank = in_edition(np.where(is_2c, RANK["2c"], rank), self.rules)
        return np.where(self._bare_2 & (LEVEL[self.category] == 2), self.category, rank)

    @cached_property
    def _bare_2(self) -> Mask:
        return np.asarray(self.match.ranks("category") == _LEVEL_2)

    def is_their_provision(self, provision: Ints) -> Mask:
        """To within rounding."""
        gap = np.abs(provision - self.theirs("provision"))
        return np.asarray((gap <= ROUNDING * self.ours("loans")) & ("provision" in self.given))

    def fits(self, category: Ints) -> Mask:
        """Whether the other side's figures are those of this category."""
        known = self.match.found & (category != NONE)
        if "category" not in self.given:
            return np.asarray(known & self.is_their_provision(self.provision_in(category)))
        same = np.where(self._bare_2, LEVEL[category] == 2, category == self.their_category)
        return np.asarray(known & same)

    def provision_in(self, category: Ints) -> Ints:
        return self._provisions[category, np.arange(len(category))]

    @cached_property
    def _provisions(self) -> Ints:
        ranks_of = (np.full(len(self.case.loans), RANK[each]) for each in CATEGORIES)
        return np.array([self.provision_if(category=each) for each in ranks_of])

    def provision_if(
        self, facts: dict[str, object] | None = None, adjusted: bool = True, **standing: Ints | Mask
    ) -> Ints:
        """Our provision with other `facts` in the book's columns, or in another standing."""
        loans, debtor = self.case.loans, self.results.by_debtor
        adjustment = at_full_rate(loans, self.results.loans["adjustment"]) * adjusted
        stands = Standing(**vars(Standing.of(self.results.debtors, debtor.of_row)) | standing)
        changed = loans.assign(**facts) if facts else loans  # type: ignore[arg-type]
        return debtor.sum(provisions(changed, adjustment, stands, self.rules)["provision"])

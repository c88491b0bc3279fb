from datetime import date, timedelta

import numpy as np
import pandas as pd
import pytest

from previsor.regulation.collateral import with_cover
from previsor.regulation.margins import cover_of
from previsor.rulebook.loading import standard_rulebook

RULES = standard_rulebook().on(date(2026, 3, 31))


@pytest.mark.parametrize(
    ("start", "end", "amount"),
    [
        (date(2025, 3, 15), date(2026, 3, 15), 850),
        (date(2025, 3, 15), date(2026, 3, 16), 750),
        (date(2024, 2, 29), date(2025, 2, 28), 850),
        (date(2024, 2, 29), date(2025, 3, 1), 750),
        (None, date(2026, 3, 15), 750),
        (date(2025, 3, 15), None, 750),
    ],
)
def test_bonds_cover_less_of_a_loan_of_over_a_year_or_of_unknown_term(start, end, amount):
    assert cover_of("national_bonds", 1000, start, end, RULES).amount == amount


def test_one_loans_workings_give_what_the_whole_book_gets():
    random = np.random.default_rng(1)
    starts = [date(2023, 1, 1) + timedelta(day) for day in range(800)]
    ends = [start + timedelta(int(random.integers(363, 369))) for start in starts]
    dates = pd.DataFrame({"originated_on": starts, "matures_on": ends}, dtype="datetime64[ms]")
    loans = dates.assign(
        collateral_type=pd.Categorical(["national_bonds"] * len(starts)),
        collateral_value=1001,
        collateral_a=0,
        collateral_b=0,
    )
    assert with_cover(loans, RULES)["collateral_a"].tolist() == [
        cover_of("national_bonds", 1001, *term, RULES).amount
        for term in zip(starts, ends, strict=True)
    ]

"""Twelve-month expected loss. It is not an IFRS 9 allowance, and never touches a provision."""

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from previsor.domain.arrays import Ints
from previsor.regulation.facts import exposure_of
from previsor.settings.bank import ExpectedLoss


def expected_loss(
    loans: pd.DataFrame, pd_of_loan: NDArray[np.float64], recovery: ExpectedLoss
) -> tuple[Ints, Ints]:
    """Gross and net of recoveries, for each loan, rounded half up to the centavo."""
    exposure = exposure_of(loans)
    covered_a = np.minimum(exposure, loans["collateral_a"].to_numpy())
    covered_b = np.minimum(exposure - covered_a, loans["collateral_b"].to_numpy())
    lost = (
        covered_a * float(1 - recovery.recovery_preferred_a)
        + covered_b * float(1 - recovery.recovery_preferred_b)
        + (exposure - covered_a - covered_b) * float(1 - recovery.recovery_unsecured)
    )
    return _rounded(pd_of_loan * exposure), _rounded(pd_of_loan * lost)


def _rounded(centavos: NDArray[np.float64]) -> Ints:
    return np.floor(centavos + 0.5).astype(np.int64)

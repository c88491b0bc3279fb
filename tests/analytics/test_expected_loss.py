import numpy as np
import pandas as pd
import pytest

from previsor.analytics.expected_loss import expected_loss
from previsor.settings.bank import ExpectedLoss

LOSING_10_40_80 = ExpectedLoss(
    recovery_preferred_a="0.9", recovery_preferred_b="0.6", recovery_unsecured="0.2"
)


@pytest.mark.parametrize(
    ("loan", "gross", "net"),
    [
        pytest.param((900, 100, 0, 0), 500, 400, id="interest is exposed too"),
        pytest.param((1000, 0, 200, 300), 500, (20 + 120 + 400) / 2, id="each part at its rate"),
        pytest.param((1000, 0, 600, 900), 500, (60 + 160) / 2, id="B covers only what A leaves"),
        pytest.param((1000, 0, 5000, 900), 500, 50, id="spare cover recovers nothing"),
        pytest.param((-1000, 0, 0, 0), 0, 0, id="a credit balance loses nothing"),
        pytest.param((1, 0, 0, 0), 1, 0, id="half a centavo rounds up and less rounds down"),
    ],
)
def test_the_loss_at_a_pd_of_one_half(loan, gross, net):
    columns = ["principal", "accrued_interest", "collateral_a", "collateral_b"]
    found = expected_loss(pd.DataFrame([loan], columns=columns), np.array([0.5]), LOSING_10_40_80)
    assert [each.tolist() for each in found] == [[gross], [net]]

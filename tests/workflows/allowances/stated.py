"""Models stated by hand, whose allowances can be worked out on paper."""

import re
from decimal import Decimal

from tests.support.bank import loan

JANUARY, FEBRUARY, MARCH = "2026-01-31", "2026-02-28", "2026-03-31"
# Of the loans still there, 1% default and 2% repay each month, and half of a default is lost.
FLAT = """
months_unpaid = 0
longest_life_months = 24
[book]
pd_monthly = 0.01
early_repayment_monthly = 0.02
lgd = 0.5
"""


def by_rates(good, late, lost):
    rates = f"{{ up_to_days = 30, rate = {good} }}, {{ up_to_days = 90, rate = {late} }}"
    return f"[book]\nloss_rates = [{rates}, {{ rate = {lost} }}]\n"


def model_file(bank, text):
    path = bank.scratch(".toml")
    path.write_text(text, "utf-8")
    return path


def deploy_model(bank, text=FLAT, *options, status=0):
    return bank("ifrs9", "deploy", model_file(bank, text), *options, status=status)


def follow(bank, basis):
    path = bank.home / "previsor.toml"
    text = re.sub(r"(?m)^(# )?follow = .*$", f'follow = "{basis}"', path.read_text("utf-8"))
    path.write_text(text, "utf-8")


def allowances(bank, as_of=None):
    return {k: Decimal(row["allowance"]) for k, row in bank.export("allowances", as_of).items()}


def two_months(bank):
    """Under by_rates(0.01, 0.1, 0.5), the allowance goes from 1,730 to 1,135."""
    bank.month(
        JANUARY,
        [
            *(loan(1, 10_000), loan(2, 2_000), loan(3, 1_000)),
            *(loan(4, 1_000, 45), loan(5, 2_000, 200), loan(6, 1_000, 200)),
        ],
    )
    return [loan(1, 8_000), loan(2, 2_000, 40), loan(4, 1_000), loan(6, 1_650, 230), loan(7, 2_000)]

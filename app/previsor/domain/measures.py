"""The names under which a run's totals and flows are stored."""

# Sums over loans, in centavos, after the two counts. A debtor counts once for each value of a
# dimension in which it has a loan.
MEASURES = (
    "debtors",
    "loans",
    "principal",
    "accrued_interest",
    "exposure",
    "exempt",
    "part_a",
    "part_interest",
    "part_b",
    "part_rest",
    "provision",
    "discrepancy_cost",
    "gross_expected_loss",
    "expected_loss",
    "ifrs9_loans",  # how many loans give an allowance
    "ifrs9_allowance",
    "ifrs9_provision",  # the minimum provision of those loans
)

# Each is crossed with the final category. The value of "all" is empty.
DIMENSIONS = (
    "all",
    "portfolio",
    "collateral",
    "product",
    "branch",
    "currency",
    "reason",
    "own_category",
    "rating",
    "vintage",
    "write_off",
    "review",
)

# The causes that lead from one month's provision to the next, in the order of the report.
ROLL_FORWARD = (
    "new_loans",
    "exits",
    "balances",
    "own_downgrades",
    "own_upgrades",
    "ageing",
    "discrepancy_entries",
    "discrepancy_changes",
    "discrepancy_exits",
    "collateral",
    "overrides",
    "rule_changes",
)

# In a migration, the origin of a new debtor and the destination of one who left.
ABSENT = "absent"

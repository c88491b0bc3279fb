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
    "expected_extra_provision",  # of debtors, so it counts with the first loan of each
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
    "discrepancy",  # only "caught"; runs of release 0.1.0 lack it
)

# The causes that lead from one month's provision to the next, in the order of the report.
ROLL_FORWARD = (
    "new_loans",
    "exits",
    "write_offs",  # the provision that they used; runs of release 0.1.0 lack it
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

# The kinds of flow. The first five start at the prior run; the last two end on the first of next
# month. In the two of the discrepancy rule a debtor is "free" or "caught".
FLOWS = (
    "roll_forward",
    "category",
    "arrears",
    "rating",
    "discrepancy",
    "next_category",
    "next_discrepancy",
)

# The rating of a debtor whose own category is already 3 or worse.
IN_DEFAULT = "default"

"""The columns of each export. Users' scripts rely on them: add to the end, and never rename."""

from datetime import date

import pandas as pd

from previsor.reporting.tables import pesos_column

DEBTORS = (
    *("debtor_id", "own_category", "category", "reason", "exposure", "provision"),
    *("score", "pd", "rating", "expected_loss", "gross_expected_loss"),
    *("debtor_name", "branch", "portfolio", "loans", "days_past_due", "own_reason"),
    *("computed_category", "override_category", "prior_category", "discrepancy_cost"),
    *("registry_debt", "group_debt", "group_lenders", "impaired_since"),
    *("review_trigger", "review_due_on", "challenger_score", "challenger_pd"),
    *("reclassification_score", "reclassification_pd", "expected_extra_provision", "as_of"),
)
LOANS = (
    *("loan_id", "debtor_id", "category", "exposure", "provision"),
    *("debtor_name", "product", "branch", "portfolio", "currency", "days_past_due"),
    *("own_category", "reason", "principal", "accrued_interest", "exempt"),
    *("part_a", "part_interest", "part_b", "part_rest", "rate_b", "rate_rest"),
    *("discrepancy_cost", "gross_expected_loss", "expected_loss", "ifrs9_allowance"),
    *("fully_provisioned_since", "write_off_from", "as_of"),
)
OUTLOOK = (
    *("debtor_id", "category", "provision", "next_category", "next_provision"),
    *("provision_change", "reason", "next_reason", "debtor_name", "branch", "exposure"),
    *("as_of", "next_on"),
)

# Centavos become pesos, and basis points become percentages, by the same shift.
_HUNDREDTHS = {
    *("exposure", "provision", "expected_loss", "gross_expected_loss", "discrepancy_cost"),
    *("registry_debt", "group_debt", "expected_extra_provision", "principal", "accrued_interest"),
    *("exempt", "part_a", "part_interest", "part_b", "part_rest", "rate_b", "rate_rest"),
    *("ifrs9_allowance", "next_provision", "provision_change"),
}


def shaped(
    results: pd.DataFrame, columns: tuple[str, ...], as_of: date, synthetic: bool
) -> pd.DataFrame:
    table = results.assign(as_of=as_of)[list(columns)]
    table = table.astype(dict.fromkeys(table.select_dtypes("category"), "str"))
    table = table.assign(**{name: pesos_column(table[name]) for name in _HUNDREDTHS & {*columns}})
    return table.assign(synthetic="yes") if synthetic else table

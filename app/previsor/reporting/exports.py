"""The columns of each export. Users' scripts rely on them: add to the end, and never rename."""

from collections.abc import Mapping
from datetime import date

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc

from previsor.reporting.tables import pesos_column

DEBTORS = (
    *("debtor_id", "own_category", "category", "reason", "exposure", "provision"),
    *("score", "pd", "rating", "expected_loss", "gross_expected_loss"),
    *("debtor_name", "branch", "portfolio", "loans", "days_past_due", "own_reason"),
    *("computed_category", "override_category", "prior_category", "discrepancy_cost"),
    *("registry_debt", "group_debt", "group_lenders", "impaired_since"),
    *("review_trigger", "review_due_on", "challenger_score", "challenger_pd"),
    *("reclassification_score", "reclassification_pd", "expected_extra_provision", "as_of"),
    "nonperforming_since",
)
LOANS = (
    *("loan_id", "debtor_id", "category", "exposure", "provision"),
    *("debtor_name", "product", "branch", "portfolio", "currency", "days_past_due"),
    *("own_category", "reason", "principal", "accrued_interest", "exempt"),
    *("part_a", "part_interest", "part_b", "part_rest", "rate_b", "rate_rest"),
    *("discrepancy_cost", "gross_expected_loss", "expected_loss", "ifrs9_allowance"),
    *("fully_provisioned_since", "write_off_from", "as_of", "adjustment", "entry_book_on"),
)
OUTLOOK = (
    *("debtor_id", "category", "provision", "next_category", "next_provision"),
    *("provision_change", "reason", "next_reason", "debtor_name", "branch", "exposure"),
    *("as_of", "next_on"),
)
ALLOWANCES = (
    *("loan_id", "debtor_id", "stage", "stage_reason", "exposure"),
    *("pd_12m", "pd_lifetime", "lgd", "allowance", "provision", "category"),
    *("debtor_name", "product", "branch", "segment", "band", "months_in_default"),
    *("matures_on", "interest_rate", "card_factor", "as_of"),
)
HEADROOM = (
    *("debtor_id", "status", "own_category", "category", "exposure", "provision"),
    *("levels_met", "lenders_met", "share_met"),
    *("group_lenders", "group_debt", "registry_debt", "group_share"),
    *("drop_levels", "drop_lenders", "drop_category", "drop_extra_provision", "drop_is_smallest"),
    *("repayment_amount", "repayment_category", "repayment_extra_provision"),
    *("debtor_name", "branch", "registry_period", "measured_on", "as_of"),
)
WATCHLIST = (
    *("rank", "debtor_id", "debtor_name", "branch", "status", "category", "exposure", "provision"),
    *("reclassification_pd", "provision_at_stake", "expected_extra_provision"),
    *("reason_1", "reason_2", "reason_3", "next_category", "provision_change"),
    *("levels_met", "lenders_met", "share_met", "group_share"),
    *("drop_levels", "drop_lenders", "drop_category", "drop_extra_provision"),
    *("repayment_amount", "repayment_category", "repayment_extra_provision"),
    *("registry_period", "measured_on", "as_of"),
)
SCREENING = (
    *("debtor_id", "decision", "registry", "category", "amount", "provision", "provision_rate"),
    *("score", "pd", "rating", "reason_1", "reason_2", "reason_3", "reason_4", "reason_5"),
    *("score_status", "reclassification_score", "reclassification_pd"),
    *("reclassification_score_status", "lenders", "worst_level", "registry_debt"),
    *("customer", "own_category", "existing_exposure", "debtor_provision"),
    *("next_category", "next_decision", "next_on"),
    *("debtor_name", "row", "registry_period", "as_of"),
)
RECONCILE = (
    *("debtor_id", "category", "their_category", "provision", "their_provision", "cause"),
    *("provision_difference", "reading", "debtor_name", "own_category", "reason"),
    *("days_past_due", "their_days_past_due", "exposure", "their_balance", "as_of"),
)

# Centavos become pesos, and basis points become percentages, by the same shift.
_HUNDREDTHS = {
    *("exposure", "provision", "expected_loss", "gross_expected_loss", "discrepancy_cost"),
    *("registry_debt", "group_debt", "expected_extra_provision", "principal", "accrued_interest"),
    *("exempt", "part_a", "part_interest", "part_b", "part_rest", "rate_b", "rate_rest"),
    *("ifrs9_allowance", "next_provision", "provision_change", "provision_at_stake"),
    *("drop_extra_provision", "repayment_amount", "repayment_extra_provision"),
    *("their_provision", "provision_difference", "their_balance"),
    *(
        "amount",
        "existing_exposure",
        "debtor_provision",
        "provision_rate",
        "allowance",
        "adjustment",
    ),
}
_YES_OR_NO = {True: "yes", False: "no"}


def shaped(
    results: pd.DataFrame, columns: tuple[str, ...], as_of: date, synthetic: bool
) -> pd.DataFrame:
    table = results.assign(as_of=as_of)[list(columns)]
    table = table.astype(dict.fromkeys(table.select_dtypes("category"), "str"))
    flags = table.select_dtypes(["bool", "boolean"])
    table = table.assign(**{str(name): flags[name].map(_YES_OR_NO).astype("str") for name in flags})
    table = table.assign(**{name: pesos_column(table[name]) for name in _HUNDREDTHS & {*columns}})
    return table.assign(synthetic="yes") if synthetic else table


def drops_text(drops: pd.DataFrame, names: Mapping[str, str]) -> "pd.Series[str]":
    """For each debtor that has any, its drops as "00011 Name: 2 > 3; 00014: 1 > 3"."""
    lenders = drops["lender"].cat.rename_categories(
        lambda code: f"{code} {names.get(code, '')}".strip().replace(";", ",")
    )
    levels = drops["level"].astype("str") + " > " + drops["to_level"].astype("str")
    texts = pa.array((lenders.astype("str") + ": " + levels).to_numpy(), pa.string())
    debtors, starts = np.unique(drops["debtor"], return_index=True)
    lists = pa.ListArray.from_arrays(np.append(starts, len(drops)), texts)
    return pd.Series(pc.binary_join(lists, "; ").to_pandas().array, index=debtors, dtype="str")

"""The columns and types of the frames that pass between layers."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd

from previsor.domain import codes

Columns = Mapping[str, Any]


def coded(values: Sequence[str]) -> pd.CategoricalDtype:
    return pd.CategoricalDtype(list(values), ordered=True)


CATEGORY = coded(codes.CATEGORIES)
PORTFOLIO = coded(codes.PORTFOLIOS)
LEGAL_STATUS = coded(codes.LEGAL_STATUSES)
LENDER_TYPE = coded(codes.LENDER_TYPES)
REASON = coded(codes.REASONS)
REVIEW_TRIGGER = coded(codes.REVIEW_TRIGGERS)
DAY = "datetime64[ms]"

# The book's columns that few files have. Each is missing wherever the file does not give it.
IF_GIVEN: Columns = {
    "nonperforming_adjustment": "Int64",
    "refinancings_12m": "Int32",
    "matures_on": DAY,
    "interest_rate": "Int32",  # effective annual, in millionths
    "repayment": coded(codes.REPAYMENTS),  # missing means french
    "undrawn": "Int64",
    "collateral_type": "category",  # a key of the rulebook's collateral.types
    "collateral_value": "Int64",  # before margins
}

# One row a loan. Amounts are centavos of peso, after any conversion. Absent text is "".
# The file's other columns follow these, as float64 where all values are numbers, else as str.
BOOK: Columns = {
    "debtor_key": "int64",
    "loan_id": "str",
    "debtor_id": "str",
    "debtor_name": "str",
    "product": "str",
    "branch": "str",
    "originated_on": DAY,
    "portfolio": PORTFOLIO,
    "currency": "str",
    "principal_in_currency": "Int64",  # hundredths, as the file gave it; missing for pesos
    "principal": "int64",  # negative for a credit balance
    "accrued_interest": "int64",
    "nonperforming_interest": "int64",  # all of accrued_interest where the file leaves it empty
    "days_past_due": "int32",
    "collateral_a": "int64",
    "collateral_b": "int64",
    "assessed_category": CATEGORY,
    "legal_status": LEGAL_STATUS,
    "refinancing": coded(codes.REFINANCINGS),
    "refinanced_from": CATEGORY,
    "instalments_paid": "Int32",
    "capital_repaid_share": "Int32",  # basis points, rounded down
    "exemption": coded(codes.EXEMPTIONS),
    "hedged": "bool",
    "impaired_since": DAY,
    "fully_provisioned_since": DAY,
    "last_reviewed_on": DAY,
    "ifrs9_allowance": "Int64",
    **IF_GIVEN,
}

# One row for each debtor and lender of a delivery, repeats merged, in debtor_key order.
# On request there is also `loans`: that part of `amount`, or all of it where no parts are given.
POSITIONS: Columns = {
    "debtor_key": "int64",
    "lender": "category",  # as codes.lender_code writes it
    "lender_type": LENDER_TYPE,  # only where the file states it
    "level": "int8",
    "amount": "int64",
    "recategorised": "bool",  # the lender says that it applied the discrepancy rule itself
}

OVERRIDES: Columns = {"debtor_key": "int64", "category": CATEGORY}

# For a non-performing debtor: since when, and the last run before that, where one is known.
ENTRY: Columns = {"nonperforming_since": DAY, "performing_on": DAY}

# What the rules give for each debtor. docs/database.md describes every column.
DEBTOR_RESULTS: Columns = {
    "debtor_key": "int64",
    "debtor_id": "str",
    "portfolio": PORTFOLIO,
    "commercial_rules": "bool",
    "legal_status": LEGAL_STATUS,
    "loans": "int32",
    "days_past_due": "int32",
    "arrears_category": CATEGORY,
    "status_category": CATEGORY,
    "assessed_floor": CATEGORY,
    "court_agreement_floor": CATEGORY,
    "special_treatment_floor": CATEGORY,
    "refinanced_floor": CATEGORY,
    "repeated_refinancing_floor": CATEGORY,
    "review_overdue_floor": CATEGORY,
    "own_category": CATEGORY,
    "own_reason": REASON,
    "registry_debt": "int64",
    "group_debt": "int64",
    "group_lenders": "int64",
    "peak_level": "int8",
    "computed_category": CATEGORY,
    "override_category": CATEGORY,
    "category": CATEGORY,
    "reason": REASON,
    "prior_category": CATEGORY,
    "impaired_since": DAY,
    "unimpaired_on": DAY,
    "long_impaired": "bool",
    **ENTRY,
    "near_discrepancy": "bool",
    "last_reviewed_on": DAY,
    "review_trigger": REVIEW_TRIGGER,
    "review_triggered_on": DAY,
    "review_due_on": DAY,
    "exposure": "int64",
    "provision": "int64",
    "discrepancy_cost": "int64",
}

LOAN_RESULTS: Columns = {
    "debtor_key": "int64",
    "loan_id": "str",
    "category": CATEGORY,
    "exposure": "int64",
    "exempt": "int64",
    "part_a": "int64",
    "part_interest": "int64",
    "part_b": "int64",
    "part_rest": "int64",
    "rate_b": "int64",
    "rate_rest": "int64",
    "provision": "int64",
    "discrepancy_cost": "int64",
    "fully_provisioned_since": DAY,
    "underprovisioned_on": DAY,
    "write_off_from": DAY,
    # Indexation and exchange differences while non-performing, which `part_interest` includes.
    "adjustment": "Int64",
    "entry_rate": "Int64",  # where they were derived: in millionths, and the book that gave it
    "entry_book_on": DAY,
}

# What a run adds: the first of next month, and the cards' results, missing without a card.
OUTLOOK: Columns = {"next_category": CATEGORY, "next_reason": REASON, "next_provision": "int64"}
LOSSES: Columns = {"gross_expected_loss": "Int64", "expected_loss": "Int64"}
SCORES: Columns = {
    "score": "Int32",
    "pd": "float64",
    "rating": "category",
    **LOSSES,
    "challenger_score": "Int32",
    "challenger_pd": "float64",
    "reclassification_score": "Int32",
    "reclassification_pd": "float64",
    "reclassification_challenger_score": "Int32",
    "reclassification_challenger_pd": "float64",
    "provision_at_stake": "Int64",  # the extra provision if the discrepancy rule catches the debtor
    "expected_extra_provision": "Int64",
}
STORED_DEBTORS: Columns = {**DEBTOR_RESULTS, **OUTLOOK, **SCORES}
STORED_LOANS: Columns = {**LOAN_RESULTS, **LOSSES}


def as_extra(name: str) -> str:
    """What a frame calls a book's extra column that is named like one of IF_GIVEN."""
    return f"extra:{name}"


def conform(frame: pd.DataFrame, columns: Columns) -> pd.DataFrame:
    """Give the declared types to those of `columns` that the frame has."""
    cast = {
        str(name): frame[name].astype(columns[str(name)])
        for name, dtype in frame.dtypes.items()
        if name in columns and dtype != columns[str(name)]
    }
    return extended(frame, **cast) if cast else frame


def empty(columns: Columns) -> pd.DataFrame:
    return pd.DataFrame({name: pd.array([], dtype) for name, dtype in columns.items()})


def extended(frame: pd.DataFrame, **columns: Any) -> pd.DataFrame:
    """`frame.assign` without its copy of each array, so the caller must not change them after."""
    added, names = pd.DataFrame(columns, index=frame.index, copy=False), frame.columns.tolist()
    if replaced := columns.keys() & names:
        whole = pd.concat([frame.drop(columns=list(replaced)), added], axis=1)
        return whole[list(dict.fromkeys([*names, *columns]))]
    return pd.concat([frame, added], axis=1) if columns else frame


def filled(frame: pd.DataFrame, columns: Columns) -> pd.DataFrame:
    """With all of `columns`: those that the frame lacks are added, every value missing."""
    nowhere = np.full(len(frame), -1)
    absent = {
        name: pd.array([], dtype).take(nowhere, allow_fill=True)
        for name, dtype in columns.items()
        if name not in frame
    }
    return conform(extended(frame, **absent), columns)

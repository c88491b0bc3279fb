"""The columns and types of the frames that pass between layers."""

from collections.abc import Mapping, Sequence
from typing import Any

import pandas as pd

from previsor.domain import codes

Columns = Mapping[str, Any]


def coded(values: Sequence[str]) -> pd.CategoricalDtype:
    return pd.CategoricalDtype(list(values), ordered=True)


CATEGORY = coded(codes.CATEGORIES)
PORTFOLIO = coded(codes.PORTFOLIOS)
LEGAL_STATUS = coded(codes.LEGAL_STATUSES)
LENDER_TYPE = coded(codes.LENDER_TYPES)
DAY = "datetime64[ms]"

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
}

# One row for each debtor and lender of a delivery, repeats merged, in debtor_key order.
POSITIONS: Columns = {
    "debtor_key": "int64",
    "lender": "category",  # as codes.lender_code writes it
    "lender_type": LENDER_TYPE,  # only where the file states it
    "level": "int8",
    "amount": "int64",
    "recategorised": "bool",  # the lender says that it applied the discrepancy rule itself
}


def conform(frame: pd.DataFrame, columns: Columns) -> pd.DataFrame:
    """Give the declared types to those of `columns` that the frame has."""
    types = {
        name: dtype
        for name, dtype in columns.items()
        if name in frame and frame[name].dtype != dtype
    }
    return frame.astype(types) if types else frame


def empty(columns: Columns) -> pd.DataFrame:
    return pd.DataFrame({name: pd.Series(dtype=dtype) for name, dtype in columns.items()})

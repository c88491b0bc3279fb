"""The figures of a lender's old system, as they pass from its file to the comparison."""

from previsor.domain import frames
from previsor.domain.codes import CATEGORIES

# From best to worst. A bare 2 is any category of that level.
THEIR_CATEGORIES = ("1", "2", *CATEGORIES[1:])
THEIR_CATEGORY = frames.coded(THEIR_CATEGORIES)

# One row for a debtor, or for each of its loans. What the source does not say is missing.
THEIR_ROWS: frames.Columns = {
    "debtor_key": "int64",
    "debtor_id": "str",
    "category": THEIR_CATEGORY,
    "provision": "Int64",
    "days_past_due": "Int32",
    "balance": "Int64",
    "recategorised": "boolean",  # it says that it applied the discrepancy rule
}

"""Makes loans out of a table with one row for each unpaid instalment."""

from collections.abc import Mapping

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from previsor.intake.tables.problems import Mask

ROW = "@row"

_ADDED = ("principal", "accrued_interest", "nonperforming_interest", "nonperforming_adjustment")
_EARLIEST = (ROW, "originated_on", "impaired_since", "fully_provisioned_since")


def as_loans(rows: pa.Table) -> tuple[dict[str, pa.Array], dict[str, Mask], int]:
    """The loans; by column, those whose rows disagree on it; and how many due dates repeat.

    What is owed is added up. Anything else is a fact about the loan that each row repeats, such as
    its collateral, and the greatest or worst value holds.
    """
    rows = rows.unify_dictionaries().combine_chunks()
    coded = {
        each.name: rows[each.name].chunk(0)
        for each in rows.schema
        if pa.types.is_dictionary(each.type)
    }
    for name, values in coded.items():
        rows = rows.set_column(rows.schema.get_field_index(name), name, values.indices)
    how = {
        name: "sum" if name in _ADDED else "min" if name in _EARLIEST else "max"
        for name in rows.column_names
        if name != "loan_id"
    }
    single = ("debtor_id", "currency")
    counts = [*((name, "count_distinct") for name in (*single, "due_on")), (ROW, "count")]
    found = rows.group_by("loan_id", use_threads=False).aggregate([*how.items(), *counts])
    loans = {name: found[f"{name}_{way}"].combine_chunks() for name, way in how.items()}
    loans["loan_id"] = found["loan_id"].combine_chunks()
    for name, values in coded.items():
        ordered = values.type.ordered
        loans[name] = pa.DictionaryArray.from_arrays(
            loans[name], values.dictionary, ordered=ordered
        )
    loans["matures_on"] = pc.coalesce(loans["matures_on"], loans["due_on"])
    mixed = {name: found[f"{name}_count_distinct"].to_numpy() > 1 for name in single}
    repeated = found[f"{ROW}_count"].to_numpy() - found["due_on_count_distinct"].to_numpy()
    return loans, mixed, int(np.sum(repeated))


def running_balances(rows: pa.Table) -> int:
    """How many loans' principal falls from each instalment to the next, if that of most does.

    An instalment's capital rises or stays level, while the balance left after it falls.
    """
    order = [("loan_id", "ascending"), ("due_on", "ascending")]
    rows = rows.select(["loan_id", "due_on", "principal"]).sort_by(order)
    loan = rows["loan_id"].combine_chunks().dictionary_encode().indices.to_numpy()
    follows, falls = np.diff(loan) == 0, np.diff(rows["principal"].to_numpy()) < 0
    steps, fallen = (np.bincount(loan[1:], each) for each in (follows, follows & falls))
    count = int(((steps > 1) & (fallen == steps)).sum())
    return count if 2 * count > (steps > 1).sum() else 0


def interest_due(loans: Mapping[str, pa.Array], is_due: Mask) -> dict[str, pa.Array]:
    """An instalment's interest is owed only once it is due."""
    names = ("accrued_interest", "nonperforming_interest")
    return {name: pc.if_else(pa.array(is_due), loans[name], 0) for name in names}

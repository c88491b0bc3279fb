"""A night as one would first write it: read_csv, merge, groupby and to_sql.

It fills Previsor's own four tables of detail. It validates nothing, and computes no reviews,
totals or archive copies.
"""

import sqlite3
import sys

import numpy as np
import pandas as pd

NAMES = np.array(["", "1", "2a", "3", "4", "5"], dtype=object)
WITH_COLLATERAL = np.array([0, 100, 300, 1200, 2500, 5000])
WITHOUT = np.array([0, 100, 500, 2500, 5000, 10000])
MONEY = ["principal", "accrued_interest", "nonperforming_interest", "collateral_a", "collateral_b"]


def read_book(path: str) -> pd.DataFrame:
    book = pd.read_csv(path, dtype={"loan_id": str, "debtor_id": str, "branch": str})
    book["nonperforming_interest"] = book["nonperforming_interest"].fillna(book["accrued_interest"])
    book[MONEY] = (book[MONEY].fillna(0) * 100).round().astype("int64")
    book["debtor_key"] = book["debtor_id"].astype("int64")
    return book.sort_values(["debtor_key", "loan_id"], ignore_index=True)


def read_positions(path: str, debtors: pd.DataFrame) -> pd.DataFrame:
    columns = ["debtor_id", "lender", "situation", "amount", "recategorised"]
    rows = pd.read_parquet(path, columns=columns)
    rows = rows.merge(debtors[["debtor_id", "debtor_key"]], on="debtor_id")
    rows["level"] = rows["situation"].where(rows["situation"] < 10, rows["situation"] // 10)
    return rows.groupby(["debtor_key", "lender"], as_index=False).agg(
        level=("level", "max"), amount=("amount", "sum"), recategorised=("recategorised", "max")
    )


def own_levels(book: pd.DataFrame) -> pd.DataFrame:
    loans = book.assign(
        commercial=book["portfolio"] == "commercial",
        covered=book["collateral_a"] >= book["exposure"],
    )
    debtors = loans.groupby("debtor_key", as_index=False).agg(
        debtor_id=("debtor_id", "first"),
        portfolio=("portfolio", "first"),
        commercial_rules=("commercial", "max"),
        loans=("loan_id", "size"),
        days_past_due=("days_past_due", "max"),
        exposure=("exposure", "sum"),
        covered=("covered", "min"),
    )
    debtors["covered"] &= debtors["exposure"] > 0
    debtors["arrears"] = 1 + np.searchsorted([31, 90, 180, 365], debtors["days_past_due"])
    debtors["own"] = debtors["arrears"].where(~debtors["covered"], 1)
    return debtors


def with_discrepancy(debtors: pd.DataFrame, positions: pd.DataFrame, ours: str) -> pd.DataFrame:
    rows = positions.merge(debtors[["debtor_key", "own", "commercial_rules"]], on="debtor_key")
    code = rows["lender"].astype(int)
    counts = code.between(1, 999) | code.between(10000, 10999) | code.between(44000, 45999)
    counts |= code.between(65000, 65999) | (code.between(70000, 71999) & ~rows["commercial_rules"])
    worse = rows["level"].between(rows["own"] + 2, 5) & (rows["amount"] > 0)
    group = rows[counts & worse & (rows["lender"] != ours)]
    by_level = group.groupby(["debtor_key", "level"], as_index=False)["amount"].sum()
    found = {
        "registry_debt": rows.groupby("debtor_key")["amount"].sum(),
        "group_debt": group.groupby("debtor_key")["amount"].sum(),
        "group_lenders": group.groupby("debtor_key").size(),
        "peak_level": by_level.sort_values(["amount", "level"])
        .groupby("debtor_key")["level"]
        .last(),
    }
    for name, values in found.items():
        debtors[name] = values.reindex(debtors["debtor_key"], fill_value=0).to_numpy()
    trips = (debtors["group_lenders"] >= 2) & ~debtors["covered"]
    trips &= debtors["group_debt"] * 5 >= debtors["registry_debt"] * 2
    return debtors.assign(level=debtors["own"].where(~trips, debtors["peak_level"] - 1))


def provide(loans: pd.DataFrame, level: pd.Series) -> pd.DataFrame:
    parts = loans[["debtor_key", "loan_id", "exposure"]].assign(category=NAMES[level], exempt=0)
    parts["part_a"] = np.minimum(loans["exposure"], loans["collateral_a"])
    left = loans["exposure"] - parts["part_a"]
    parts["part_interest"] = np.minimum(left, loans["nonperforming_interest"] * (level >= 3))
    parts["part_b"] = np.minimum(left - parts["part_interest"], loans["collateral_b"])
    parts["part_rest"] = left - parts["part_interest"] - parts["part_b"]
    parts["rate_b"], parts["rate_rest"] = WITH_COLLATERAL[level], WITHOUT[level]
    exact = parts.eval(
        "part_a * 100 + part_interest * 10000 + part_b * rate_b + part_rest * rate_rest"
    )
    return parts.assign(provision=(exact + 5000) // 10000)


def debtor_rows(debtors: pd.DataFrame, results: pd.DataFrame, as_of: str) -> pd.DataFrame:
    sums = results.groupby("debtor_key", as_index=False)[["provision", "discrepancy_cost"]].sum()
    rows = debtors.merge(sums, on="debtor_key")
    own_reason = np.where(rows["covered"], "preferred_a", "arrears")
    reason = np.where(rows["level"] > rows["own"], "discrepancy", own_reason)
    return rows.assign(
        arrears_category=NAMES[rows["arrears"]],
        own_category=NAMES[rows["own"]],
        **dict.fromkeys(["computed_category", "category", "next_category"], NAMES[rows["level"]]),
        own_reason=own_reason,
        reason=reason,
        next_reason=reason,
        next_provision=rows["provision"],
        impaired_since=np.where(rows["level"] >= 4, as_of, None),
        legal_status="none",
        long_impaired=False,
        near_discrepancy=False,
    ).drop(columns=["covered", "arrears", "own", "level"])


def main(book_path: str, registry_path: str, database: str, ours: str, as_of: str) -> None:
    book = read_book(book_path)
    loans = book.assign(exposure=(book["principal"] + book["accrued_interest"]).clip(lower=0))
    debtors = own_levels(loans)
    positions = read_positions(registry_path, debtors)
    debtors = with_discrepancy(debtors, positions, ours)
    loans = loans.merge(debtors[["debtor_key", "own", "level"]], on="debtor_key")
    results = provide(loans, loans["level"])
    results["discrepancy_cost"] = results["provision"] - provide(loans, loans["own"])["provision"]
    plain = dict.fromkeys(["legal_status", "refinancing", "exemption"], "none")
    tables = {
        "loan": book.assign(book_id=1, currency="ARS", hedged=False, **plain),
        "lender_position": positions.assign(delivery_id=1),
        "loan_result": results.assign(run_id=1),
        "debtor_result": debtor_rows(debtors, results, as_of).assign(run_id=1),
    }
    with sqlite3.connect(database) as db:
        for name, rows in tables.items():
            rows.to_sql(name, db, if_exists="append", index=False)
    db.close()


if __name__ == "__main__":
    main(*sys.argv[1:])

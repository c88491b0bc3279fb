"""The same rules in SQL, with the book and the results stored in DuckDB's own file."""

import sys

import duckdb

STEPS = """
CREATE TABLE loan AS SELECT * REPLACE (
    (principal * 100)::BIGINT AS principal,
    (coalesce(accrued_interest, 0) * 100)::BIGINT AS accrued_interest,
    (coalesce(nonperforming_interest, accrued_interest, 0) * 100)::BIGINT AS nonperforming_interest,
    (coalesce(collateral_a, 0) * 100)::BIGINT AS collateral_a,
    (coalesce(collateral_b, 0) * 100)::BIGINT AS collateral_b),
    greatest(((principal + coalesce(accrued_interest, 0)) * 100)::BIGINT, 0) AS exposure
FROM read_csv(getvariable('book'), types = {debtor_id: 'VARCHAR', collateral_a: 'DOUBLE',
    collateral_b: 'DOUBLE', nonperforming_interest: 'DOUBLE'});

CREATE TEMP TABLE own AS SELECT debtor_id, bool_or(portfolio = 'commercial') AS commercial,
    sum(exposure) > 0 AND bool_and(collateral_a >= exposure) AS covered, max(days_past_due) AS days,
    CASE WHEN covered OR days <= 31 THEN 1 WHEN days <= 90 THEN 2 WHEN days <= 180 THEN 3
        WHEN days <= 365 THEN 4 ELSE 5 END AS own
FROM loan GROUP BY debtor_id;

CREATE TABLE lender_position AS SELECT debtor_id, lender, sum(amount)::BIGINT AS amount,
    max(if(situation < 10, situation, situation // 10)) AS level
FROM read_parquet(getvariable('registry')) SEMI JOIN own USING (debtor_id) GROUP BY ALL;

CREATE TABLE debtor_result AS
WITH totals AS (SELECT debtor_id, sum(amount) AS total FROM lender_position GROUP BY ALL),
by_level AS (
    SELECT debtor_id, level, sum(amount) AS owed, count(*) AS lenders
    FROM (SELECT *, lender::INT AS code FROM lender_position) JOIN own USING (debtor_id)
    WHERE lender <> getvariable('ours') AND amount > 0 AND level BETWEEN own + 2 AND 5
        AND (code BETWEEN 1 AND 999 OR code BETWEEN 10000 AND 10999 OR code BETWEEN 44000 AND 45999
        OR code BETWEEN 65000 AND 65999 OR (code BETWEEN 70000 AND 71999 AND NOT commercial))
    GROUP BY ALL),
groups AS (SELECT debtor_id, sum(owed) AS debt, sum(lenders) AS lenders,
    arg_max(level, (owed, level)) AS peak FROM by_level GROUP BY ALL)
SELECT *, if(NOT covered AND lenders >= 2 AND debt * 5 >= total * 2, peak - 1, own) AS level
FROM own LEFT JOIN totals USING (debtor_id) LEFT JOIN groups USING (debtor_id);

CREATE TABLE loan_result AS SELECT loan_id, debtor_id, level, exposure,
    least(exposure, collateral_a) AS a,
    least(exposure - a, if(level >= 3, nonperforming_interest, 0)) AS interest,
    least(exposure - a - interest, collateral_b) AS b,
    (a * 100 + interest * 10000 + b * [100, 300, 1200, 2500, 5000][level]
        + (exposure - a - interest - b) * [100, 500, 2500, 5000, 10000][level] + 5000) // 10000
        AS provision
FROM loan JOIN debtor_result USING (debtor_id);
"""


def main(book: str, registry: str, database: str, ours: str) -> None:
    with duckdb.connect(database) as db:
        for name, value in {"book": book, "registry": registry, "ours": ours}.items():
            db.execute(f"SET VARIABLE {name} = ?", [value])
        db.execute(STEPS)


if __name__ == "__main__":
    main(*sys.argv[1:])

"""deudores.txt to Parquet with DuckDB: the same fields, unvalidated and unhashed."""

import sys

import duckdb


def amount(start: int) -> str:
    field = f"replace(rtrim(substr(line, {start}, 12)), ',', '.')"
    return f"({field}::DECIMAL(13, 1) * 100000)::BIGINT"


def main(source: str, target: str) -> None:
    # The synthetic lines are plain ASCII, which spares DuckDB the decoding of Latin-1.
    lines = (
        "read_csv($source, columns = {line: 'VARCHAR'}, header = false, delim = '|', quote = '',"
        " auto_detect = false)"
    )
    duckdb.execute(
        f"""COPY (SELECT substr(line, 1, 5) AS lender, substr(line, 6, 6)::INT AS period,
            substr(line, 14, 11) AS debtor_id, substr(line, 28, 2)::TINYINT AS situation,
            {amount(30)} AS loans, loans + {amount(54)} + {amount(66)} AS amount,
            substr(line, 163, 1)::TINYINT AS data_protection,
            substr(line, 165, 1) = '1' AS recategorised,
            substr(line, 168, 4)::SMALLINT AS days_past_due
        FROM {lines}) TO $target (FORMAT parquet, COMPRESSION zstd)""",
        {"source": source, "target": target},
    )


if __name__ == "__main__":
    main(*sys.argv[1:])

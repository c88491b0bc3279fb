"""deudores.txt to Parquet with Polars: the same fields, unvalidated and unhashed."""

import sys

import polars as pl


def field(start: int, width: int) -> pl.Expr:
    return pl.col("line").str.slice(start - 1, width).str.strip_chars_end()


def amount(start: int) -> pl.Expr:
    thousands = field(start, 12).str.replace(",", ".", literal=True).cast(pl.Float64)
    return (thousands * 100_000).round().cast(pl.Int64)


def main(source: str, target: str) -> None:
    lines = pl.scan_csv(
        source, has_header=False, separator="|", quote_char=None, schema={"line": pl.String}
    )
    lines.select(
        lender=field(1, 5),
        period=field(6, 6).cast(pl.Int32),
        debtor_id=field(14, 11),
        situation=field(28, 2).cast(pl.Int8),
        loans=amount(30),
        amount=amount(30) + amount(54) + amount(66),
        data_protection=field(163, 1).cast(pl.Int8),
        recategorised=field(165, 1) == "1",
        days_past_due=field(168, 4).cast(pl.Int16),
    ).sink_parquet(target)


if __name__ == "__main__":
    main(*sys.argv[1:])

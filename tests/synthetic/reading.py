"""Reads the synthetic files by their published positions, with none of the product's code."""

import pandas as pd

AMOUNTS = {"loans": 30, "guarantees": 54, "other": 66, "with_a": 78, "with_b": 90, "with_none": 102}


def thousands(text):
    return text.str.strip().str.replace(",", ".").replace("", "0").astype(float)


def lines_of(path):
    return pd.Series(path.read_bytes().decode("latin-1").split("\r\n")[:-1])


def read_delivery(folder):
    lines = lines_of(folder / "deudores.txt")
    rows = pd.DataFrame(
        {
            "lender": lines.str[:5].astype(int),
            "period": lines.str[5:11].astype(int),
            "id_type": lines.str[11:13],
            "id": lines.str[13:24],
            "situation": lines.str[27:29].astype(int),
            "days": lines.str[167:].astype(int),
            **{name: thousands(lines.str[at - 1 : at + 11]) for name, at in AMOUNTS.items()},
        }
    )
    return rows.assign(
        level=rows.situation.replace(11, 1), debt=rows.loans + rows.guarantees + rows.other
    )


def read_book(path):
    text = dict.fromkeys(["loan_id", "debtor_id", "assessed_category"], str)
    return pd.read_csv(path, dtype=text, low_memory=False)

import random

import pyarrow as pa
import pytest

from previsor.intake.registry.files import find_registry_file
from previsor.intake.tables import wrapping
from tests.intake.files import ANA, BETO, crlf, monthly_line, places, refused
from tests.intake.registry.rectifying import rectifying_line


def read(path):
    rows = pa.concat_tables(find_registry_file(path).tables()).to_pylist()
    return [tuple(row.values()) for row in rows]


@pytest.mark.parametrize("seed", range(40))
def test_any_copy_of_the_same_lines_reads_the_same(saved, monkeypatch, seed):
    chance = random.Random(seed)
    monkeypatch.setattr(wrapping, "CHUNK_BYTES", chance.choice([50, 200, 10**6]))
    side, end = chance.choice("<>"), chance.choice(["\r\n", "\n"])
    names = [
        "PEÑA ÑÚÑEZ",
        "A;B",
        "",
        "A\x00\x1a\x85B",
        "A\nB",
        "\r\n",
        "A\rB\n\nC",
        "X" * 54 + "\n",
    ]
    lines = [
        rectifying_line(ANA, "00011", "200101", "11", "60,6", chance.choice(names), side),
        rectifying_line(BETO, "55001", "202606", "0", "0", chance.choice(names), side),
        rectifying_line(ANA, "00011", "202606", "05", ",8", chance.choice(names), side),
    ]
    if chance.random() < 0.5:
        lines = [line.rstrip(" ") for line in lines]
    text = end.join(lines) + chance.choice([end, "", end + "\x1a"])
    encoding = chance.choice(["latin-1", "latin-1", "utf-8", "utf-8-sig", "utf-16"])
    assert read(saved(text, "inf_ret.txt", encoding)) == [
        (int(ANA), "00011", 200101, 11, 1, 6_060_000),
        (int(BETO), "55001", 202606, 0, 0, 0),
        (int(ANA), "00011", 202606, 5, 5, 80_000),
    ]


def test_a_line_that_could_be_misread_is_refused(saved):
    whole = rectifying_line(situation="11", amount="900,0")
    lines = [
        whole,
        whole[:83],  # it would be 90 thousand
        whole[:50],
        whole,
        rectifying_line(situation="0", amount="900,0"),
        rectifying_line(situation="7", amount="900,0"),
        rectifying_line(situation="5", amount="000000009000"),
        rectifying_line(situation="", amount=""),
        rectifying_line(period="202613"),
        whole[:30] + "X" + whole[30:],  # it would be situation 1 with 1900,0
    ]
    assert places(refused(read, saved(crlf(*lines), "inf_ret.txt"))) == [
        (2, None),
        (3, None),
        (5, "situation (positions 80-81)"),
        (6, "situation (positions 80-81)"),
        (7, "amount (positions 82-93)"),
        (8, "situation (positions 80-81)"),
        (9, "period (positions 6-11)"),
        (10, None),
    ]


@pytest.mark.parametrize(
    ("name", "line", "form"),
    [
        ("INF_RET.TXT", rectifying_line(), "full"),
        ("inf_retparc.txt", rectifying_line(), "partial"),
        ("202608INFRETPA.txt", rectifying_line(), "partial"),
        ("copia.txt", rectifying_line(), "partial"),
        ("copia.txt", monthly_line()[:93], "monthly"),
    ],
)
def test_the_kind_is_told_by_the_name_or_else_by_the_lines(saved, name, line, form):
    assert find_registry_file(saved(crlf(line), name)).form == form

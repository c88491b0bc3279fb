import re

import pyarrow as pa
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from previsor.intake.registry.files import lender_names
from previsor.intake.registry.fixed_width import lines_of
from previsor.intake.registry.lines import history_rows, monthly_rows
from previsor.intake.tables import limits
from previsor.intake.tables.problems import Problems
from tests.intake.files import ANA, BETO, crlf, history_line, monthly_line, refused, thousands

LINES = [
    monthly_line(ANA, loans="60,6", guarantees=",8", other="1200,0", flags="020100", days="45"),
    monthly_line(BETO, "70001", "202605", "11", loans="8999999999,9"),
    monthly_line("AB-Ñ12", id_type="98", situation="05", days="1689"),
    monthly_line(ANA, id_type="99", situation="23", loans=",0", other="7"),
]


def parsed(data, size=10**6, parse=monthly_rows, width=171):
    problems = Problems("deudores.txt")
    chunks = [data[start : start + size] for start in range(0, len(data), size)]
    tables = [parse(lines, problems) for lines in lines_of(chunks, width, "deudores.txt")]
    problems.raise_if_any()
    return pa.concat_tables(tables).to_pydict() if tables else {}


def history(data):
    return parsed(data, parse=history_rows, width=378)


def test_each_field_is_read_from_its_place():
    rows = parsed(crlf(*LINES))
    keys = rows.pop("debtor_key")
    assert keys[:2] == [int(ANA), int(BETO)]
    assert max(keys[2:]) < 0, "a foreign id must never match someone's CUIT"
    assert rows == {
        "other_id": [None, None, "98:AB-Ñ12", f"99:{ANA}"],
        "lender": ["00007", "70001", "00007", "00007"],
        "lender_type": [None] * 4,
        "period": [202606, 202605, 202606, 202606],
        "situation": [1, 11, 5, 23],
        "level": [1, 1, 5, 2],
        "amount": [1_261_400_00, 8_999_999_999_900_00, 60_600_00, 7_000_00],
        "loans": [60_600_00, 8_999_999_999_900_00, 60_600_00, 0],
        "data_protection": [2, 0, 0, 0],
        "recategorised": [True, False, False, False],
        "days_past_due": [45, 0, 1689, 0],
    }


@pytest.mark.parametrize("size", [100, 173, 400, 10**6])
@pytest.mark.parametrize(
    "copy",
    [
        crlf(*(line.rstrip() for line in LINES)),
        crlf(*LINES).replace(b"\r\n", b"\n"),
        crlf(*LINES).replace(b"\r\n", b"\r"),
        crlf(*LINES).replace(b"\r\n", b"\r\r\n"),
        crlf(*LINES).rstrip(),
        crlf(*LINES) + b"\x1a",
        crlf(*LINES)[:-2] + b"\x1a",
        crlf("", *(line + "  " for line in LINES), "  "),
        b"\xef\xbb\xbf" + crlf(*LINES),
        crlf(*LINES).decode("latin-1").encode("utf-16"),
    ],
    ids=["trimmed", "lf", "cr", "crcrlf", "no end", "1a", "1a alone", "padded", "mark", "utf-16"],
)
def test_a_copy_reads_like_the_original(copy, size):
    assert parsed(copy, size) == parsed(crlf(*LINES))


@pytest.mark.parametrize(
    ("fields", "column"),
    [
        ({"lender": "0A007"}, "lender"),
        ({"period": "202613"}, "period"),
        ({"debtor": "2099000001"}, "id "),
        *(({"situation": text}, "situation") for text in ("7", "0", "", "2a", "12")),
        *(
            ({"loans": text}, "loans")
            for text in ("60.6", "-6,0", "6,06", "6,", "6 0,6", "", "000000000606", "9999999999,9")
        ),
        ({"days": "x"}, "days"),
    ],
)
def test_a_bad_field_is_refused_with_its_line_and_positions(fields, column):
    [problem] = refused(parsed, crlf(LINES[0], "", monthly_line(**fields), LINES[1]), 200).problems
    assert problem.row == 3
    assert problem.column.startswith(column)


@pytest.mark.parametrize("trim", [str, str.rstrip])
def test_every_truncation_is_refused_and_no_shift_changes_a_debt(trim):
    line = trim(LINES[0])
    cut = [line[:end] for end in range(1, 168)]
    assert refused(parsed, crlf(*cut)).count == len(cut)
    shifted = [line[:at] + line[at + 1 :] for at in range(160)]
    shifted += [line[:at] + extra + line[at:] for at in range(160) for extra in " 1"]
    assert refused(parsed, crlf(*shifted)).count == len(shifted)


def test_a_line_without_end_is_refused_at_the_limit():
    assert "limit" in str(refused(parsed, b"0" * 2 * limits.LINE_BYTES))


@given(st.lists(st.tuples(*[st.integers(0, 9 * 10**10)] * 3), min_size=1, max_size=5))
def test_debts_are_exact(rows):
    lines = [
        monthly_line(loans=thousands(a), guarantees=thousands(b), other=thousands(c))
        for a, b, c in rows
    ]
    assert parsed(crlf(*lines))["amount"] == [sum(row) * 100 * 100 for row in rows]


@settings(max_examples=300)
@given(st.text("019, .", max_size=6))
def test_an_amount_is_accepted_just_when_it_has_the_published_form(text):
    data = crlf(monthly_line(other=text))
    if match := re.fullmatch(r"(?:([0-9]*),([0-9])|([1-9][0-9]*|0+)) *", text):
        tenths = int(match[1] + match[2]) if match[2] else 10 * int(match[3])
        assert parsed(data)["amount"] == [(606 + tenths) * 10_000]
    else:
        assert refused(parsed, data).count == 1


@given(st.integers(0, 400), st.integers(0, 200), st.binary(max_size=4), st.booleans())
def test_any_damage_gives_rows_or_our_own_error(start, length, piece, is_history):
    data = crlf(history_line({0: ("1", "5,0")})) if is_history else crlf(*LINES)
    data = data[:start] + piece + data[start + length :]
    problems = Problems("file")
    for lines in lines_of([data], 378 if is_history else 171, "file"):
        rows = (history_rows if is_history else monthly_rows)(lines, problems)
        assert len(rows) == len(lines.rows)


def test_history_months_run_from_the_newest_and_may_be_empty():
    months = {0: ("11", "60,6"), 1: ("0", ",0"), 2: (" 3", "        10,0"), 23: ("05", ",1")}
    rows = history(crlf(history_line(months)))
    assert (rows["lender"], rows["debtor_key"]) == (["00007"], [int(ANA)])
    found = {n: (rows[f"level_{n}"][0], rows[f"amount_{n}"][0]) for n in range(24)}
    assert found == dict.fromkeys(range(24), (0, 0)) | {
        0: (1, 60_600_00),
        2: (3, 10_000_00),
        23: (5, 100_00),
    }


def test_a_history_line_may_be_trimmed_but_not_cut():
    whole = history_line({0: ("1", "60,6"), 1: ("2", "70,0")})
    assert history(crlf(whole.rstrip())) == history(crlf(whole))
    for data in (crlf(whole[:37]), crlf(whole, whole[:33]), whole[:33].encode()):
        assert "truncated" in str(refused(history, data))


def test_lenders_names_lose_their_control_bytes():
    raw = crlf("00007BANCO DE GALICIA; S.A.".ljust(75), "70001COMPAÑÍA\x00\x85 X", "", "junk")
    assert lender_names(raw) == {"00007": "BANCO DE GALICIA; S.A.", "70001": "COMPAÑÍA X"}

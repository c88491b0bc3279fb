"""Each parser gives the right value or says that it cannot, and never raises anything else."""

import math
from contextlib import suppress
from datetime import date
from decimal import ROUND_DOWN, Decimal
from fractions import Fraction

import numpy as np
import pyarrow as pa
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from stdnum.ar import cuit

from previsor.domain.debtors import debtor_key, normal_id
from previsor.domain.money import MAX_LOAN
from previsor.errors import PrevisorError
from previsor.intake.book import currency
from previsor.intake.tables import dates, ids, numbers
from previsor.intake.tables.cells import Cells
from previsor.intake.tables.data import read_data
from tests.intake.files import ANA, HEADER, read_book


def cells(*texts):
    return Cells(pa.array(texts, pa.string()))


def centavos(texts, mark):
    values, readable, _ = numbers.scaled(cells(*texts), lambda: mark, 2)
    return [int(value) if fits else None for value, fits in zip(values, readable, strict=True)]


@st.composite
def written_amounts(draw, mark):
    value = draw(st.integers(-MAX_LOAN, MAX_LOAN))
    group = draw(st.sampled_from(["", "." if mark == "," else ",", " ", "\xa0", "\u202f", "'"]))
    whole, fraction = divmod(abs(value), 100)
    text = f"{whole:,}".replace(",", group) + f"{mark}{fraction:02}"
    text = draw(st.sampled_from(["{}", "${}", "$ {}", "ARS\xa0{}", "{} $"])).format(text)
    if value < 0:
        text = draw(st.sampled_from(["-{}", "({})", "\u2212{}", "{}-"])).format(text)
    return text, value


@pytest.mark.parametrize("mark", ".,")
@given(data=st.data())
def test_an_amount_is_exact_in_any_dress(mark, data):
    texts, values = zip(
        *data.draw(st.lists(written_amounts(mark), min_size=1, max_size=4)), strict=True
    )
    assert centavos(texts, mark) == list(values)


@settings(max_examples=400)
@given(st.text("0123456789.-", max_size=22))
def test_the_quick_way_agrees_with_decimal_arithmetic(text):
    expected = None
    with suppress(ArithmeticError):
        signed = f"-{text[:-1]}" if text[-2:-1].isdigit() and text.endswith("-") else text
        exact = int((Decimal(signed) * 100).to_integral_value(ROUND_DOWN))
        expected = exact if abs(exact) < 10**18 else None
    assert centavos([text], ".") == [expected]
    assert centavos([text, "$1"], ".") == [expected, 100]
    assert centavos([text.replace(".", ",")], ",") == [expected]


@settings(max_examples=300)
@given(st.text("0123456789.,-+()$%eE '\xa0x", max_size=10), st.sampled_from([".", ",", None]))
def test_floats_and_centavos_agree_on_any_text(text, mark):
    [exact], [rough] = centavos([text], mark), numbers.floats(cells(text), lambda: mark)
    if exact is None:
        assert math.isnan(rough) or abs(rough) >= 1e16
    else:
        assert exact == pytest.approx(rough * 100, abs=1.001)


@pytest.mark.parametrize(
    "text", ["1.23.456", "12.34,5", "1,2,3", "--5", "(-5)", "5 6", "US$ 5", "0x1F", "inf", "٣", "."]
)
def test_what_is_not_a_number_is_not_read_as_one(text):
    assert centavos([text], ",") == centavos([text], ".") == [None]


@given(
    st.dates(date(1950, 1, 1), date(2049, 12, 31)),
    st.sampled_from(
        ["%d/%m/%Y", "%d-%m-%y", "%d.%m.%Y", "%Y-%m-%d", "%Y%m%d", "%d-%b-%Y", "serial"]
    ),
    st.sampled_from(["", " 00:00:00", "T23:59:59.5-03:00", " 3:04 p.\xa0m."]),
)
def test_a_date_is_read_in_any_usual_form(day, form, time):
    serial = str(day.toordinal() - date(1900, 1, 1).toordinal() + 2)  # Excel has 29/02/1900
    text = serial if form == "serial" else day.strftime(form) + time
    assert dates.days(cells(text))[0].as_py().date() == day


@pytest.mark.parametrize(
    ("text", "day"),
    [
        ("1/2/2026", date(2026, 2, 1)),
        ("31 de agosto de 2026", date(2026, 8, 31)),
        ("5-set.-25", date(2025, 9, 5)),
        ("46265,5", date(2026, 8, 31)),
        *((text, None) for text in ("8/31/2026", "29/02/2026", "01/01/1900", "2026", "2026-08")),
    ],
)
def test_dates_are_day_first_and_real(text, day):
    assert dates.parse_day(text) == day


@pytest.mark.parametrize("text", ["202603", "2026-03", "2026/3", "03/2026", "mar-26", "2026-03-01"])
def test_a_month_is_read_in_any_usual_form(text):
    assert dates.parse_period(text) == 202603


@given(st.text("0123456789/-.: Tene٣²", max_size=12))
def test_any_text_is_a_date_in_range_or_none(text):
    day, month = dates.days(cells(text))[0].as_py(), dates.months(cells(text))[0].as_py()
    assert day is None or 1901 <= day.year <= 2199
    assert month is None or 1 <= month % 100 <= 12


@given(
    st.lists(
        st.from_regex(r"[0-9]{2}[-. /]?[0-9]{7,8}[-. \u2013]?[0-9]([.,]00?)?", fullmatch=True)
        | st.text("0123456789-.A", max_size=14),
        min_size=1,
    )
)
def test_ids_and_keys_are_those_of_the_domain(texts):
    normal = ids.normal_ids(cells(*texts))
    assert normal.to_pylist() == [normal_id(text) for text in texts]
    assert ids.debtor_keys(normal).tolist() == [debtor_key(normal_id(text)) for text in texts]


def test_check_digits_agree_with_stdnum():
    keys = np.random.default_rng(1).integers(20 * 10**9, 35 * 10**9, 2000)
    expected = [cuit.calc_check_digit(str(key)[:10]) != str(key)[10] for key in keys]
    assert ids.bad_check_digits(keys).tolist() == expected


@given(st.integers(-MAX_LOAN, MAX_LOAN), st.integers(1, 10**12 - 1))
def test_conversion_is_exact_and_half_up_or_else_past_the_limit(amount, rate):
    exact = math.floor(Fraction(abs(amount) * rate, 10**6) + Fraction(1, 2))
    [result] = currency.to_pesos(np.array([amount]), np.array([rate])).tolist()
    if exact <= MAX_LOAN:
        assert result == (exact if amount >= 0 else -exact)
    else:
        assert abs(result) > MAX_LOAN


_PIECES = [
    b",",
    b";",
    b'"',
    b"\n",
    b"\r",
    b" ",
    b"1",
    b".5",
    b"Total",
    b"\xf1",
    b"\xff\xfe",
    b"E+9",
]


@settings(max_examples=120)
@given(
    st.lists(
        st.tuples(st.integers(0, 110), st.integers(0, 30), st.sampled_from(_PIECES)), max_size=4
    )
)
def test_a_mangled_file_is_read_or_refused_by_our_own_error(tmp_path_factory, edits):
    content = f"{HEADER},x\nA,{ANA},1.5,0,1/2/2026\nB,{ANA},2,0,3/2/2026\n".encode()
    for start, length, piece in edits:
        content = content[:start] + piece + content[start + length :]
    path = tmp_path_factory.getbasetemp() / "mangled.csv"
    path.write_bytes(content)
    for read in (lambda: read_book(path)[0], lambda: read_data(path)):
        with suppress(PrevisorError):
            assert 1 <= len(read()) <= len(content.splitlines()) - 1

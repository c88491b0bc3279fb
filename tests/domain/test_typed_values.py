from datetime import date
from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from previsor.domain.months import parse_day, parse_month
from previsor.domain.numbers import parse_number
from previsor.errors import PrevisorError


@given(st.integers(-(10**14), 10**14))
def test_an_amount_reads_the_same_in_either_convention(centavos):
    pesos = Decimal(centavos).scaleb(-2)
    for english in (f"{pesos:,}", f"{pesos}"):
        assert parse_number(english) == pesos
        assert parse_number(english.translate(str.maketrans(",.", ".,"))) == pesos


@pytest.mark.parametrize("text", ["1.450", "1,450", "-999.000"])
def test_one_mark_before_three_digits_is_ambiguous_unless_the_number_is_small(text):
    with pytest.raises(PrevisorError, match="ambiguous"):
        parse_number(text)
    assert parse_number(text, small=True) == Decimal(text.replace(",", "."))


@pytest.mark.parametrize(("text", "expected"), [("0,045", "0.045"), ("1.000.000", "1000000")])
def test_what_has_one_reading_is_accepted(text, expected):
    assert parse_number(text) == Decimal(expected)


@pytest.mark.parametrize("text", ["", ",", "1,2,3", "1.45,5", "1.450.5", "1,450,50", "nan", "1 5"])
def test_what_is_no_number_is_refused(text):
    with pytest.raises(PrevisorError, match="not a number"):
        parse_number(text)


@given(st.dates(date(1990, 1, 1), date(2100, 1, 1)))
def test_days_and_months_read_in_both_orders(day):
    for text in (f"{day}", f"{day:%d/%m/%Y}", f"{day.day}/{day.month}/{day.year}"):
        assert parse_day(text) == day
    for text in (f"{day:%Y-%m}", f"{day:%m/%Y}", f"{day.month}/{day.year}"):
        assert parse_month(text) == day.year * 100 + day.month


@pytest.mark.parametrize("text", ["03/31/2026", "31/03/26", "30/02/2026", "03/26", "13/2026"])
def test_a_short_year_or_an_impossible_date_is_refused(text):
    for parse in (parse_day, parse_month):
        with pytest.raises(PrevisorError):
            parse(text)

import re
from datetime import UTC, date, datetime
from fractions import Fraction
from string import Formatter

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from previsor.domain import codes
from previsor.errors import PrevisorError
from previsor.reporting.formats import Formats
from previsor.reporting.wording import TRANSLATIONS, Wording, catalogue

# Those of messages have no English file, and are checked in test_language.py.
CATALOGUES = sorted(
    {
        path.name.split(".")[0]
        for path in TRANSLATIONS.glob("*.toml")
        if not path.name.startswith(("messages", "vocabulary"))
    }
)
SPANISH, ENGLISH = Formats(Wording("es")), Formats(Wording("en"))


def placeholders(entry):
    forms = {"": entry} if isinstance(entry, str) else entry
    return {
        form: {name for _, name, _, _ in Formatter().parse(text) if name}
        for form, text in forms.items()
    }


@pytest.mark.parametrize("name", CATALOGUES)
def test_both_languages_have_the_same_keys_plurals_and_placeholders(name):
    spanish, english = (
        {key: placeholders(entry) for key, entry in catalogue(name, language).items()}
        for language in ("es", "en")
    )
    assert spanish == english


def test_every_coded_value_has_its_words():
    words = Wording("es")
    keys = [
        *(f"reason.{each}" for each in codes.REASONS),
        *(f"portfolio.{each}" for each in codes.PORTFOLIOS),
        *(f"collateral.{each}" for each in codes.COLLATERAL_CLASSES),
        *(f"category.consumer.{each}" for each in codes.CATEGORIES),
        *(f"category.commercial.{each}" for each in codes.CATEGORIES),
    ]
    assert [key for key in keys if key not in words] == []


def test_an_unknown_language_is_refused():
    with pytest.raises(PrevisorError, match="Choose es or en"):
        Wording("pt")


@pytest.mark.parametrize(
    ("method", "value", "spanish", "english"),
    [
        ("money", 123456, "1.234,56", "1,234.56"),
        ("money", -5, "−0,05", "−0.05"),
        ("money", np.int64(9 * 10**18 - 1), "89.999.999.999.999.999,99", None),
        ("pesos", 20300, "$ 203,00", "ARS 203.00"),
        ("pesos_short", 123_456_789, "$ 1,23 millones", "ARS 1.23 million"),
        ("pesos_short", -250 * 10**9, "$ −2.500 millones", "ARS −2.50 billion"),
        ("pesos_short", 31 * 10**13, "$ 3,10 billones", "ARS 3.10 trillion"),
        ("pesos_short", 99_999_999, "$ 1.000.000", "ARS 1,000,000"),
        ("percent", Fraction(1225, 10000), "12,3 %", "12.3%"),
        ("percent", -0.00001, "0,0 %", "0.0%"),
        ("points", 0.051, "+5,1 p.p.", "+5.1 pp"),
        ("rate", 1250, "12,5 %", "12.5%"),
        ("count", 1000, "1.000", "1,000"),
        ("day", date(2026, 3, 1), "01/03/2026", "1 Mar 2026"),
        ("day_long", date(2026, 3, 31), "31 de marzo de 2026", "31 March 2026"),
        ("month", 202512, "diciembre de 2025", "December 2025"),
        ("debtor", "20123456786", "20-12345678-6", "20-12345678-6"),
        ("category", "3", "Con problemas / Riesgo medio", "Troubled / Medium risk"),
    ],
)
def test_values_are_written_as_each_language_writes_them(method, value, spanish, english):
    assert getattr(SPANISH, method)(value).replace("\u00a0", " ") == spanish
    assert english in (None, getattr(ENGLISH, method)(value).replace("\u00a0", " "))


def test_a_moment_is_shown_in_the_banks_zone():
    instant = datetime(2026, 4, 1, 2, 30, tzinfo=UTC)
    assert SPANISH.moment(instant, "America/Argentina/Buenos_Aires") == "31/03/2026 23:30"


def test_special_treatment_carries_its_consumer_number():
    assert "2.b" in SPANISH.category("2c", "housing")
    assert "2.b" not in SPANISH.category("2c", "commercial")


@pytest.mark.parametrize("missing", [None, float("nan"), np.nan, pd.NA, pd.NaT])
def test_a_missing_value_is_a_dash(missing):
    methods = ["number", "count", "money", "pesos", "pesos_short", "percent", "points"]
    assert {getattr(SPANISH, name)(missing) for name in [*methods, "day", "month"]} == {"–"}


@given(st.integers(-9 * 10**18, 9 * 10**18))
def test_money_keeps_every_centavo(centavos):
    text = SPANISH.money(centavos)
    assert re.fullmatch(r"−?\d{1,3}(\.\d{3})*,\d\d", text)
    assert int(re.sub("[.,]", "", text).replace("−", "-")) == centavos

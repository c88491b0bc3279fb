"""Currencies, and exact conversion to pesos at the rates given on import."""

import re
from collections.abc import Mapping
from contextlib import suppress
from decimal import Decimal

import numpy as np

from previsor.domain.codes import PESO
from previsor.domain.money import MAX_LOAN
from previsor.domain.numbers import parse_number
from previsor.errors import PrevisorError
from previsor.intake.tables.headers import normal_name
from previsor.intake.tables.problems import Integers
from previsor.language import say

RATE_UNIT = 10**6  # rates are held in millionths of a peso

_NAMES = {
    PESO: (
        "",
        "032",
        "ar",
        "pesos_arg",
        "moneda_nacional",
        "pes",
        "peso",
        "pesos",
        "peso_argentino",
        "pesos_argentinos",
    ),
    "USD": (
        *(
            "840",
            "us",
            "u_s",
            "u_d",
            "u_s_d",
            "dol",
            "dolar",
            "dolares",
            "dolar_usa",
            "dolares_usa",
        ),
        *("dolar_estadounidense", "dolares_estadounidenses"),
    ),
    "EUR": ("978", "euro", "euros"),
    "UVA": ("uvas",),
}
_RATE = re.compile(r"[0-9]{1,6}(?:\.[0-9]{1,6}0*)?")
_AMBIGUOUS_RATE = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")

Rates = Mapping[str, Decimal | str | int | float]


def currency_code(text: str) -> str:
    """ARS for pesos, $ or nothing; USD for dólares or U$S; any other code in capitals."""
    name = normal_name(text)
    if not name and text.strip("$ -"):
        return "EUR" if text == "€" else text
    return next((code for code, names in _NAMES.items() if name in names), text.strip().upper())


def is_standard(code: str) -> bool:
    """As opposed to a system's own code, such as 80."""
    return bool(re.fullmatch("[A-Z]{3}", code))


def checked_rates(given: Rates) -> dict[str, Decimal]:
    """Pesos for one unit of each currency."""
    rates: dict[str, Decimal] = {}
    for name, value in given.items():
        code = currency_code(name)
        text = value.strip() if isinstance(value, str) else format(Decimal(str(value)), "f")
        if isinstance(value, str) and _AMBIGUOUS_RATE.fullmatch(text):
            raise PrevisorError(
                say(
                    "The rate {text} of {code} is ambiguous. Write {whole} if it is over a"
                    " thousand, or {text}0 if those are decimals.",
                    text=text,
                    code=code,
                    whole=re.sub("[.,]", "", text),
                )
            )
        rate = _rate(text)
        if not rate:
            raise PrevisorError(
                say(
                    "{text!r} is not a rate for {code}. Give the pesos for one unit, above zero"
                    " and under a million, with up to six decimals, such as USD=1450.5.",
                    text=text,
                    code=code,
                )
            )
        if code == PESO and rate != 1:
            raise PrevisorError(
                say("Pesos take no rate. Name another currency, such as USD=1450.5.")
            )
        if rates.setdefault(code, Decimal(rate).normalize()) != rate:
            raise PrevisorError(say("{code} has two different rates. Give one.", code=code))
    return rates


def _rate(text: str) -> Decimal:
    """Zero for what is not a rate. Ambiguous text has been refused by now."""
    with suppress(PrevisorError):
        if (
            _RATE.fullmatch(str(number := parse_number(text, small=True)))
            and "e" not in text.lower()
        ):
            return number
    return Decimal(0)


def to_pesos(hundredths: Integers, rates: Integers) -> Integers:
    """Centavos, rounded half away from zero. A result past MAX_LOAN is only kept past it."""
    size = np.abs(hundredths)
    # In two parts, so that no product leaves int64.
    high, low = np.divmod(size, RATE_UNIT)
    high = np.minimum(high, MAX_LOAN // rates + 1)
    centavos: Integers = high * rates + (low * rates + RATE_UNIT // 2) // RATE_UNIT
    return np.where(hundredths < 0, -centavos, centavos)

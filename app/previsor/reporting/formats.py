"""Numbers, dates and coded values as a reader of one language expects them.

Money comes in centavos and shares as fractions of one. A missing value prints as a dash.
"""

from datetime import date, datetime
from decimal import ROUND_HALF_UP, Decimal
from fractions import Fraction
from zoneinfo import ZoneInfo

from babel.dates import format_date
from babel.numbers import format_decimal

from previsor.domain.money import WHOLE
from previsor.domain.months import first_day, parse_month
from previsor.errors import Notice, PrevisorError
from previsor.language import Message, recognised, translated
from previsor.reporting.wording import DASH, Wording, is_missing

Number = int | float | Decimal | Fraction | None

MINUS = "−"
# Spanish counts in millions up to its "billón", a million millions.
_SCALES = {"es": (12, 6), "en": (12, 9, 6)}
_NOTICE_AMOUNTS = ("before", "now")
_NOTICE_DAYS = ("as_of", "available_on", "book_as_of", "on", "since")
_NOTICE_MONTHS = ("period", "first", "oldest", "named")


class Formats:
    def __init__(self, words: Wording) -> None:
        self._words = words

    def number(self, value: Number, places: int = 2, *, signed: bool = False) -> str:
        """Rounded half up. What rounds to zero has no sign."""
        if is_missing(value):
            return DASH
        exact = _decimal(value)
        if exact.is_finite():
            exact = exact.quantize(Decimal(1).scaleb(-places), ROUND_HALF_UP)
        pattern = "#,##0." + "0" * places if places else "#,##0"
        sign = MINUS if exact < 0 else "+" if signed and exact > 0 else ""
        digits = (
            format_decimal(abs(exact), pattern, self._words.locale) if exact.is_finite() else "∞"
        )
        return sign + digits

    def exact(self, value: Decimal) -> str:
        """With every decimal that it has, and at least two."""
        return self.number(value, max(2, -int(value.as_tuple().exponent)))

    def count(self, value: Number, *, signed: bool = False) -> str:
        return self.number(value, 0, signed=signed)

    def money(self, centavos: Number, *, signed: bool = False) -> str:
        """Exact and without a symbol, for tables."""
        return self.number(_shifted(centavos, -2), signed=signed)

    def pesos(self, centavos: Number, *, signed: bool = False) -> str:
        """Exact and with its symbol, for sentences."""
        return self._with_symbol(self.money(centavos, signed=signed), "format.pesos")

    def pesos_short(self, centavos: Number, *, signed: bool = False) -> str:
        """In millions or more where it is that large, for headlines."""
        power = self.scale_of(centavos)
        scaled = _shifted(centavos, -2 - power)
        places = 0 if scaled is None or abs(scaled) >= 1000 else 2
        key = f"format.pesos_e{power}" if power else "format.pesos"
        return self._with_symbol(self.number(scaled, places, signed=signed), key)

    def scale_of(self, centavos: Number) -> int:
        """The power of ten in which this language would say the amount."""
        pesos = abs(_shifted(centavos, -2) or 0)
        return next((power for power in _SCALES[self._words.language] if pesos >= 10**power), 0)

    def percent(self, share: Number, places: int = 1, *, signed: bool = False) -> str:
        return self._hundredths("format.percent", share, places, signed)

    def points(self, change: Number, places: int = 1, *, signed: bool = True) -> str:
        """A difference of two shares, in percentage points."""
        return self._hundredths("format.points", change, places, signed)

    def rate(self, basis_points: int) -> str:
        """A rulebook's rate, with only the decimals that it needs."""
        places = 0 if basis_points % 100 == 0 else 1 if basis_points % 10 == 0 else 2
        return self.percent(Fraction(int(basis_points), WHOLE), places)

    def day(self, day: date | None) -> str:
        return self._date(day, "format.day")

    def day_long(self, day: date | None) -> str:
        return self._date(day, "format.day_long")

    def month(self, month: int | None) -> str:
        """From YYYYMM."""
        return self._date(_first_day(month), "format.month")

    def month_short(self, month: int | None) -> str:
        return self._date(_first_day(month), "format.month_short")

    def moment(self, instant: datetime, timezone: str) -> str:
        local = instant.astimezone(ZoneInfo(timezone))
        return f"{self.day(local.date())} {local:%H:%M}"

    def debtor(self, debtor_id: str) -> str:
        """A CUIT with its hyphens; any other id as it is."""
        if len(debtor_id) == 11 and debtor_id.isascii() and debtor_id.isdigit():
            return f"{debtor_id[:2]}-{debtor_id[2:10]}-{debtor_id[10]}"
        return debtor_id

    def category(self, category: str, portfolio: str | None = None) -> str:
        """The legal name: for one portfolio, or both where they differ."""
        commercial, consumer = (
            self._words(f"category.{kind}.{category}") for kind in ("commercial", "consumer")
        )
        if portfolio:
            return commercial if portfolio == "commercial" else consumer
        shared = f"category.both.{category}"
        if shared in self._words:
            return self._words(shared)
        return commercial if commercial == consumer else f"{commercial} / {consumer}"

    def notice(self, notice: Notice) -> str:
        """From the catalogue "notices". One that it cannot word is given by its own message."""
        try:
            values = {name: self._notice_value(name, each) for name, each in notice.values.items()}
            return self._words(f"notice.{notice.code}", **values)
        except (KeyError, ValueError, ArithmeticError, PrevisorError):
            return translated(recognised(notice.message), self._words.language)

    def _notice_value(self, name: str, value: str | int) -> str | int:
        if isinstance(value, int):
            return value if name in ("count", "row") else self.count(value)
        if name in _NOTICE_AMOUNTS:
            return self.number(Decimal(value.replace(",", "")), 2 if "." in value else 0)
        if name in _NOTICE_DAYS:
            return self.day(date.fromisoformat(value))
        if name in _NOTICE_MONTHS:
            return self.month(parse_month(value))
        return self._words(f"{name}.{value}") if f"{name}.{value}" in self._words else value

    def _hundredths(self, key: str, share: Number, places: int, signed: bool) -> str:
        return self._with_symbol(self.number(_shifted(share, 2), places, signed=signed), key)

    def _with_symbol(self, number: str, key: str) -> str:
        return DASH if number == DASH else self._words(key, number=number)

    def _date(self, day: date | None, key: str) -> str:
        return DASH if is_missing(day) else format_date(day, self._words(key), self._words.locale)


def notice_text(notice: Notice, language: str) -> str:
    """A warning or an alert for a terminal or a page, whether it is new or was stored."""
    if language == "en" or isinstance(notice.message, Message):
        return translated(notice.message, language)
    return Formats(Wording(language, "notices")).notice(notice)


def _decimal(value: Number) -> Decimal:
    if isinstance(value, Fraction):
        return Decimal(int(value.numerator)) / int(value.denominator)
    return Decimal(str(value))


def _shifted(value: Number, places: int) -> Decimal | None:
    return None if is_missing(value) else _decimal(value).scaleb(places)


def _first_day(month: int | None) -> date | None:
    return None if month is None or is_missing(month) else first_day(int(month))

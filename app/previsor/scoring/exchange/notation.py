"""Bins as people write them in a points table: (0, 10], 18 - 25, >= 60, A | B, missing."""

import math
import re
from collections.abc import Iterable

from previsor.language import say
from previsor.scoring.bins import ANY, MISSING, Condition, value_text
from previsor.scoring.variables import folded

_MISSING = {"missing", "null", "na", "n/a", "nan", "faltante", "sin_dato", "sin_datos", "vacio"}
_OTHER = {"unseen", "other", "others", "else", "otherwise", "otro", "otros", "resto"}

_NUMBER = r"[-+]?(?:inf|∞|\d(?:[\d.,]*\d)?(?:e[-+]?\d+)?)"
_N = rf"\s*({_NUMBER})\s*"
_NAME = r"\s*(?:[^\W\d]\w*)?\s*"
_THOUSANDS = r"[-+]?[1-9]\d{0,2}(?:%s\d{3})+"
_AMBIGUOUS = re.compile(r"[-+]?[1-9]\d{0,2}[.,]\d{3}")
_IN_WORDS = {
    rf"(?:hasta|up to){_N}": r"<= \1",
    rf"(?:menos de|menor (?:a|que)|under|below|less than){_N}": r"< \1",
    rf"(?:m[aá]s de|mayor (?:a|que)|over|above|more than){_N}": r"> \1",
    rf"(?:desde|from){_N}": r">= \1",
    rf"{_N}(?:\+|o m[aá]s|or more)": r">= \1",
}
_CLOSED = {(True, True): "both", (True, False): "left", (False, True): "right"}


def written(condition: Condition) -> str:
    """In a form that `read_numeric` or `read_categories` takes back without doubt."""
    if condition.kind == "values":
        return "{" + " | ".join(_value_written(each) for each in condition.values) + "}"
    if condition.kind != "range":
        return condition.kind
    low = "-inf" if condition.low is None else number_written(condition.low)
    high = "inf" if condition.high is None else number_written(condition.high)
    return (
        f"{'[' if condition.holds_low else '('}{low}, {high}{']' if condition.holds_high else ')'}"
    )


def number_written(number: float) -> str:
    """1.234 gains a zero, since in Argentina it would be read as a thousand and more."""
    text = value_text(number)
    return text + "0" if _AMBIGUOUS.fullmatch(text) else text


def _value_written(value: float | str) -> str:
    if not isinstance(value, str):
        return number_written(value)
    return '"' + value.replace('"', '""') + '"' if re.search(r'[|"\r\n]', value) else value


def is_other(text: str) -> bool:
    return folded(text) in _OTHER


def keyword(text: str) -> Condition | None:
    return MISSING if folded(text) in _MISSING else ANY if text == "any" else None


def read_categories(text: str) -> Condition:
    """Parted by bars; outside braces, by semicolons or else commas if there is no bar."""
    braced = text.startswith("{") and text.endswith("}")
    mark = "|" if braced else next((each for each in "|;," if each in text), "|")
    cells = re.findall(
        rf' *(?:"((?:[^"]|"")*)" *|([^{mark}]*))(?:[{mark}]|$)', text[1:-1] if braced else text
    )
    parts = [in_quotes.replace('""', '"') or bare for in_quotes, bare in cells]
    values = tuple(dict.fromkeys(filter(None, (each.strip(" ") for each in parts))))
    return Condition(kind="values", values=values)


def numeric_parts(text: str) -> tuple[list[str], str | None] | None:
    """The numbers in a bin as written, or None if it is not numeric, and how its ends close.

    A range has two numbers, "" standing for no bound; "plain" is one written as 18 - 25. The
    closing is None for a list of single values.
    """
    text = text.lower().replace("≤", "<=").replace("≥", ">=").replace("−", "-").strip()
    for pattern, symbols in _IN_WORDS.items():
        text = re.sub(f"^{pattern}$", symbols, text)
    interval = re.fullmatch(rf"([(\[]){_N}(?:;|,\s){_N}([)\]])", text)
    # With no space after it, a comma parts the bounds only if it is the only one.
    if not interval and text.count(",") == 1:
        interval = re.fullmatch(rf"([(\[]){_N},{_N}([)\]])", text)
    if interval:
        ends = interval[1] == "[", interval[4] == "]"
        return [interval[2], interval[3]], _CLOSED.get(ends, "neither")
    if found := re.fullmatch(rf"{_N}<(=?){_NAME}<(=?){_N}", text):
        return [found[1], found[4]], _CLOSED.get((bool(found[2]), bool(found[3])), "neither")
    if found := re.fullmatch(rf"{_NAME}([<>])(=?){_N}", text):
        bounds = ["", found[3]] if found[1] == "<" else [found[3], ""]
        return bounds, "both" if found[2] else "neither"
    if found := re.fullmatch(rf"(?:de|from)?{_N}(?:-|–|a|to|\.\.){_N}", text):
        return [found[1], found[2]], "plain"
    values = re.split(r"\s*[|;]\s*|,\s+", text.removeprefix("{").removesuffix("}").strip())
    is_number = all(re.fullmatch(_NUMBER, each) and not re.match(r"0\d", each) for each in values)
    return (values, None) if is_number else None


def decimal_mark(numbers: Iterable[str]) -> str | None:
    """The mark that some number proves, or None."""
    for text in numbers:
        marks = re.findall(r"[.,]", text)
        if marks and not _AMBIGUOUS.fullmatch(text):
            repeated = len(marks) > 1 and len(set(marks)) == 1
            return {".": ",", ",": "."}[marks[-1]] if repeated else str(marks[-1])
    return None


def minus_first(text: str) -> str:
    """Accounting formats write -5 as (5) or 5-."""
    found = re.fullmatch(r"\(\s*([\d.,]+)\s*\)|([\d.,]+)\s*-", text.strip())
    return f"-{found[1] or found[2]}" if found else text


def read_number(text: str, mark: str | None) -> float:
    """Raise ValueError, with the reason, unless the text is one number beyond doubt."""
    text = text.strip().lower().replace("−", "-")
    if not re.fullmatch(_NUMBER, text):
        raise ValueError(say("{text!r} is not a number", text=text))
    if mark is None and _AMBIGUOUS.fullmatch(text):
        raise ValueError(
            say("{text} may be thousands or a fraction; give --decimal comma or point", text=text)
        )
    grouping = "." if mark == "," else ","
    whole, _, fraction = text.partition(mark or ".")
    if (
        grouping in fraction
        or (mark or ".") in fraction
        or (grouping in whole and not re.fullmatch(_THOUSANDS % re.escape(grouping), whole))
    ):
        raise ValueError(
            say("{text} does not use the decimal mark of the other numbers", text=text)
        )
    return float(
        f"{whole.replace(grouping, '')}{'.' if fraction else ''}{fraction}".replace("∞", "inf")
    )


def read_numeric(text: str, mark: str | None, plain: str) -> Condition:
    """`plain` says which ends a range written as 18 - 25 holds."""
    parts = numeric_parts(text)
    if parts is None:
        raise ValueError(
            say("{text!r} is not a range or a number, as the variable's other bins are", text=text)
        )
    numbers = [read_number(each, mark) if each else None for each in parts[0]]
    if parts[1] is None or (numbers[0] == numbers[1] and parts[1] in ("plain", "both")):
        return Condition.model_validate({"kind": "values", "values": list(dict.fromkeys(numbers))})
    low, high = (None if each is None or math.isinf(each) else each for each in numbers)
    closed = plain if parts[1] == "plain" else parts[1]
    return Condition.model_validate({"kind": "range", "low": low, "high": high, "closed": closed})

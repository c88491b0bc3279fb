"""Reads a card's inputs in SQL as scoring reads them, whatever types the table gave them.

One text serves SQLite and PostgreSQL, so it uses only what both have.
"""

from collections.abc import Iterator

from previsor.domain.no_value import NO_VALUE_MARKS, NO_VALUE_WORDS
from previsor.scoring.bins import value_text
from previsor.scoring.card import Card
from previsor.scoring.categories import (
    ANSWERS,
    Vocabulary,
    may_be_boolean,
    number_words,
    unaccented,
)
from previsor.scoring.exchange.sql_formulas import real

_IS_SQLITE = "CAST(1 = 1 AS TEXT) = '1'"
_ACCENTED = "áéíóúüñàèìòùç\u0301\u0303\u0308"
# SQLite's parser takes only so many nested calls.
_REPLACEMENTS_A_STEP = 10


def literal(value: float | str) -> str:
    return "'" + value.replace("'", "''") + "'" if isinstance(value, str) else value_text(value)


def read_sql(card: Card, name: str, column: str) -> str:
    """Text is only trimmed here: `matching_steps` takes it from there."""
    text = f"NULLIF(TRIM(CAST({column} AS TEXT)), '')"
    if card.columns[name] != "number":
        return text if card.columns[name] == "text" else _days(text)
    # PostgreSQL's real 0.1 is 0.1 only by way of text, and SQLite's text keeps only 15 digits.
    # A boolean cannot be cast to a number at all, so what may be one always goes by text.
    number = real(text)
    on_sqlite = number if may_be_boolean(card, name) else real(column)
    is_number = f"TRIM({text}, '0123456789eE+-') IN ('', '.')"
    cases = f"WHEN {_IS_SQLITE} THEN CASE WHEN {is_number} THEN {on_sqlite} ELSE {_stop(text)} END"
    if name in card.seen and card.seen[name].percent:
        share = real(f"REPLACE(RTRIM({text}, '% '), ',', '.') || 'e-2'")
        cases = f"WHEN RTRIM({text}, '%') <> {text} THEN {share} {cases}"
    words = dict.fromkeys(("", *NO_VALUE_WORDS, *NO_VALUE_MARKS), "NULL")
    words |= number_words(card, name)
    words |= dict.fromkeys(("inf", "-inf"), real(f"REPLACE(LOWER({text}), 'inf', '9e999')"))
    branches = " ".join(f"WHEN {literal(word)} THEN {value}" for word, value in words.items())
    # SQLite lowers only ASCII.
    key = f"LOWER(REPLACE(COALESCE({text}, ''), 'Í', 'í'))"
    return f"CASE {key} {branches} ELSE CASE {cases} ELSE {number} END END"


def _stop(text: str) -> str:
    """SQLite would read 0,35 or a word as 0. It has no way to refuse but an overflow."""
    return f"ABS(-9223372036854775807 - CAST({text} IS NOT NULL AS INTEGER))"


def _days(text: str) -> str:
    """Since 1970, from YYYY-MM-DD. The year is counted from March, so a leap day comes last."""
    year, month = (f"CAST(SUBSTR({text}, {at}) AS INTEGER)" for at in ("1, 4", "6, 2"))
    day = f"CAST(COALESCE(NULLIF(SUBSTR({text}, 9, 2), ''), '1') AS INTEGER)"
    early = f"CAST({month} < 3 AS INTEGER)"
    years = f"({year} - {early})"
    leaps = f"{years} / 4 - {years} / 100 + {years} / 400"
    months = f"(153 * ({month} - 3 + 12 * {early}) + 2) / 5"
    return real(f"365 * {years} + {leaps} + {months} + {day} - 719469")


def matching_steps(vocabulary: Vocabulary, given: str, alias: str) -> Iterator[tuple[str, str]]:
    """Expressions and their names, each using the one before. The last is the card's spelling."""
    letters = {c for text in (_ACCENTED, *vocabulary.listed) for c in text if not c.isascii()}
    cases = {each for letter in letters for each in (letter, letter.lower(), letter.upper())}
    changed = sorted(each for each in cases if len(each) == 1 and unaccented(each) != each)
    key = given
    for start in range(0, len(changed), _REPLACEMENTS_A_STEP):
        expression, key = key, f"{alias}_{start}"
        for letter in changed[start : start + _REPLACEMENTS_A_STEP]:
            expression = f"REPLACE({expression}, {literal(letter)}, {literal(unaccented(letter))})"
        yield expression, key

    number, digits = f"REPLACE({given}, ',', '.')", "'-0123456789'"
    whole = f"CASE WHEN LTRIM({number}, {digits}) = '' THEN {number}"
    trimmed = f"{whole} ELSE RTRIM(RTRIM({number}, '0'), '.') END"
    as_number = f"COALESCE(NULLIF(LTRIM({trimmed}, '0'), ''), '0')"
    is_number = f"TRIM({number}, {digits}) IN ('', '.')"
    yield f"CASE WHEN {is_number} THEN {as_number} ELSE LOWER({key}) END", f"{alias}_key"

    known = dict(vocabulary.by_key)
    known |= {word: known[digit] for word, digit in ANSWERS.items() if digit in known}
    listed = ", ".join(map(literal, sorted(vocabulary.listed))) or "NULL"
    branches = "".join(
        f"\n    WHEN {alias}_key = {literal(key)} THEN {literal(text)}"
        for key, text in known.items()
    )
    yield f"CASE WHEN {given} IN ({listed}) THEN {given}{branches}\n    ELSE {given} END", alias

"""From a table's columns to the variables that bins are defined on."""

import re
from collections.abc import Iterable, Mapping, Sequence

import numpy as np
import pandas as pd

from previsor.errors import InputError, PrevisorError, Problem
from previsor.language import joined, say
from previsor.scoring import formulas
from previsor.scoring.bins import Floats, Values, value_text
from previsor.scoring.card import Derived, VariableType
from previsor.scoring.categories import BOOLEANS, unaccented

# The usual headings of the column that says whose row it is.
DEBTOR_IDS = ("debtor_id", "cuit", "cuil", "dni", "customer_id", "client_id", "id_cliente", "id")
_ID_WORDS = frozenset({"id", "uuid", "cuit", "cuil", "dni", "documento", "legajo", "unnamed"})
_DEBTOR_WORDS = frozenset(
    {
        *("cliente", "deudor", "socio", "persona", "titular", "cuit", "cuil", "dni", "documento"),
        *("doc", "customer", "client", "debtor", "borrower", "member"),
    }
)
_LOAN_WORDS = frozenset(
    {"solicitud", "prestamo", "operacion", "cuenta", "contrato", "loan", "account", "application"}
)
_NUMBER_WORDS = frozenset(
    {"id", "nro", "n", "no", "num", "numero", "number", "cod", "codigo", "code", "de", "del"}
)
# Beside one of these, such a word is what is measured, as in days_id_issued.
_MEASURE_WORDS = frozenset(
    {
        *("day", "days", "weeks", "months", "years", "age", "since", "tenure", "count", "changes"),
        *("amount", "ratio", "score", "dias", "semanas", "meses", "anos", "anios", "edad", "desde"),
        *("antiguedad", "cantidad", "cant", "cambios", "monto", "importe", "puntaje", "vigencia"),
    }
)


def folded(text: str) -> str:
    """Without case or accents, and with one underscore between words."""
    return re.sub(r"[\s_]+", "_", unaccented(text.strip()))


def words_of(name: str) -> list[str]:
    """Of names such as CODE_GENDER, estadoCivil or "Nro. de documento"."""
    return re.findall(r"[a-z]+", folded(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name)))


def is_id_name(name: str) -> bool:
    words = set(words_of(name))
    numbered = words - _NUMBER_WORDS
    if numbered and numbered < words and numbered <= _DEBTOR_WORDS | _LOAN_WORDS:
        return True
    return not _ID_WORDS.isdisjoint(words) and _MEASURE_WORDS.isdisjoint(words)


def is_debtor_name(name: str) -> bool:
    """Such as Nro. de cliente, CUIT/CUIL or customerNumber."""
    numbered = set(words_of(name)) - _NUMBER_WORDS
    return bool(numbered) and numbered <= _DEBTOR_WORDS


def find_column(name: str, headers: Iterable[object]) -> str | None:
    """The header that is `name`, or else the only one that differs from it in case or accents."""
    names = [str(header) for header in headers]
    alike = [each for each in names if each == name]
    alike = alike or [each for each in names if folded(each) == folded(name)]
    if len(alike) > 1:
        raise PrevisorError(
            say(
                "Column {name} is ambiguous: it could be {names}. Rename all but one.",
                name=name,
                names=joined(say(" or "), alike),
            )
        )
    return alike[0] if alike else None


def read_variables(
    columns: Mapping[str, VariableType],
    derived: Sequence[Derived],
    frame: pd.DataFrame,
    source: str,
    words: Mapping[str, Mapping[str, str]] | None = None,
) -> dict[str, Values]:
    """`words` has, by column, the texts that stand for numbers."""
    headers = {name: find_column(name, frame.columns) for name in columns}
    absent = [name for name, header in headers.items() if header is None]
    if absent:
        raise PrevisorError(
            say(
                "{source} lacks a column that the card needs: {name}. Add or rename it.",
                source=source,
                name=absent[0],
            )
            if len(absent) == 1
            else say(
                "{source} lacks columns that the card needs: {names}. Add or rename them.",
                source=source,
                names=", ".join(absent),
            )
        )
    variables: dict[str, Values] = {}
    for name, kind in columns.items():
        column = frame[str(headers[name])]
        if kind == "number":
            variables[name] = as_numbers(column, source, (words or {}).get(name, BOOLEANS))
        else:
            variables[name] = as_text(column) if kind == "text" else as_days(column, source)
    for each in derived:
        variables[each.name] = derive(each, variables, len(frame))
    return variables


def derive(derived: Derived, variables: Mapping[str, Values], size: int) -> Floats:
    node = formulas.parse(derived.formula)
    numbers = {name: np.asarray(variables[name]) for name in formulas.names_in(node)}
    return formulas.compute(node, numbers, size)


def as_numbers(column: pd.Series, source: str, words: Mapping[str, str] = BOOLEANS) -> Floats:
    """Text that is not a number is refused, since as missing it would be scored in silence."""
    if pd.api.types.is_numeric_dtype(column):
        return column.to_numpy(dtype=float, na_value=np.nan)
    texts = as_text(column)
    spelt = [words.get(each.lower(), each) for each in texts.categories]
    distinct = pd.to_numeric(pd.Series(spelt, dtype="str"), errors="coerce")
    numbers = np.append(distinct, np.nan)[texts.codes]
    wrong = np.flatnonzero(np.isnan(numbers) & (texts.codes >= 0))
    if len(wrong):
        # A decimal comma is no fault in itself: something else made the column text.
        odd = wrong[~pd.Series(texts[wrong]).str.fullmatch(r"[-+]?[\d.,]+").to_numpy(bool)]
        first = int(odd[0] if len(odd) else wrong[0])
        problem = Problem(
            say(
                "a number is needed, but record {first:,} holds {text!r}.",
                first=first + 1,
                text=str(texts[first])[:30],
            ),
            say("Correct it and any like it, or leave the cell empty if the value is unknown."),
            column=str(column.name),
        )
        raise InputError(source, [problem])
    return np.asarray(numbers, dtype=float)


def as_days(column: pd.Series, source: str) -> Floats:
    """Dates as days since 1970, which is how formulas see them."""
    if not pd.api.types.is_datetime64_any_dtype(column):
        texts = pd.Series(as_text(column)).astype("str")
        dates = pd.to_datetime(texts, format="ISO8601", errors="coerce")
        if len(wrong := np.flatnonzero(dates.isna() & texts.notna())):
            problem = Problem(
                say(
                    "a date is needed, but record {first:,} holds {text!r}.",
                    first=int(wrong[0]) + 1,
                    text=texts[wrong[0]][:30],
                ),
                say("Correct it and any like it, or leave the cell empty if the value is unknown."),
                column=str(column.name),
            )
            raise InputError(source, [problem])
        column = dates
    days = column.dt.tz_localize(None).to_numpy().astype("datetime64[D]")
    return np.where(np.isnat(days), np.nan, days.astype(float))


def as_text(column: pd.Series) -> pd.Categorical:
    """Trimmed, with empty as missing. The number 4.0 is the text 4."""
    codes, distinct = pd.factorize(column)
    texts = [value_text(each) if isinstance(each, float) else str(each) for each in distinct]
    trimmed = pd.Series([each.strip(" ") or None for each in texts], dtype="str")
    merged, categories = pd.factorize(trimmed, sort=True)
    return pd.Categorical.from_codes(np.append(merged, -1)[codes], categories=categories)

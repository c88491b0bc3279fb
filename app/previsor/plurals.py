"""Puts the words after a count of one in the singular, in sentences that have a single form.

A message's template is stored with it and finds its Spanish, so it cannot have a form for one.
"""

import re
from collections.abc import Mapping

# A phrase comes before the noun that it starts with.
_SINGULAR = {
    "en": {
        "debtors enter": "debtor enters",
        "earlier months have": "earlier month has",
        "lenders are": "lender is",
        "lines are": "line is",
        "loans have": "loan has",
        "months have runs": "month has a run",
        "archive files": "archive file",
        "month ends": "month end",
        "usable rows": "usable row",
        "entries": "entry",
        **{
            f"{noun}s": noun
            for noun in (
                *("bad", "book", "cell", "characteristic", "column", "date", "day", "debtor"),
                *("default", "event", "file", "good", "lender", "line", "loan", "month"),
                *("repeat", "row", "run"),
            )
        },
    },
    "es": {
        "archivos coinciden": "archivo coincide",
        "carteras anteriores": "cartera anterior",
        "castigos no corresponden": "castigo no corresponde",
        "deudores buscados": "deudor buscado",
        "deudores ingresan": "deudor ingresa",
        "deudores presentes": "deudor presente",
        "deudores puntuados": "deudor puntuado",
        "deudores recategorizados": "deudor recategorizado",
        "filas utilizables": "fila utilizable",
        "líneas son anteriores": "línea es anterior",
        "meses siguientes": "mes siguiente",
        "préstamos no tienen": "préstamo no tiene",
        "repeticiones": "repetición",
        **{f"{noun}es": noun for noun in ("deudor", "entidad", "mes")},
        **{
            f"{noun}s": noun
            for noun in (
                *("archivo", "asiento", "bueno", "característica", "cartera", "castigo", "celda"),
                *("cierre", "columna", "corrida", "día", "fecha", "fila", "incumplimiento"),
                *("línea", "malo", "movimiento", "persona", "préstamo"),
            )
        },
    },
}
_COUNTED = {
    language: re.compile(
        r"(?:\b([Ss]e \w+)[ae]ron )?(\{(\w+)(?::,)?\}) (" + "|".join(words) + r")\b"
    )
    for language, words in _SINGULAR.items()
}


def agreeing(template: str, values: Mapping[str, object], language: str) -> str:
    """The template, with "{debtors} debtors" as "{debtors} debtor" if that value is 1."""

    def singular(found: re.Match[str]) -> str:
        verb, field, name, words = found.groups()
        if str(values.get(name)) != "1":
            return found[0]
        before = f"{verb}ó " if verb else ""  # se escribieron, se escribió
        return f"{before}{field} {_SINGULAR[language][words]}"

    return _COUNTED[language].sub(singular, template)

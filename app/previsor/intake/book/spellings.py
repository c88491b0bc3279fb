"""Headers as core banking systems shorten them, and those that very likely mean a column."""

import re
from functools import lru_cache

from previsor.intake.book.columns import COLUMNS, STAND_INS
from previsor.intake.tables.headers import match_key, normal_name

_SHORT = {
    "": ("n", "no", "nro", "num", "numero", "id", "cod", "codigo", "cant", "cantidad", "imp"),
    "fecha": ("f", "fec", "fch", "fcha", "fech"),
    "saldo": ("sdo", "sld", "sldo", "sal"),
    "capital": ("cap", "capit", "cptal"),
    "operacion": ("op", "ope", "oper", "operac"),
    "prestamo": ("pres", "prest", "ptmo", "pmo"),
    "cuenta": ("cta",),
    "tarjeta": ("tarj",),
    "dias": ("ds",),
    "atraso": ("atr",),
    "intereses": ("int", "ints", "interes", "inter"),
    "devengados": ("dev", "deveng", "devengado"),
    "garantia": ("gtia", "gtias", "grtia", "gar", "garant", "garantias"),
    "preferida": ("pref", "preferidas"),
    "moneda": ("mon", "mda"),
    "vencimiento": ("vto", "vcto", "venc", "vencim"),
    "impago": ("impaga", "impag", "impagos", "impagas"),
    "primer": ("1er", "1ra", "1", "1o", "prim", "primera", "primero"),
    "antiguo": ("antigua",),
    "situacion": ("sit",),
    "juridica": ("jur", "jurid"),
    "documento": ("doc", "docum"),
    "sucursal": ("suc",),
    "tipo": ("tip",),
    "valor": ("val",),
    "refinanciado": ("refinanc", "refin", "refi", "refinanciada"),
    "cuota": ("cuo", "cuot"),
    "cartera": ("cart",),
}
_LONG = {short: word for word, shorts in _SHORT.items() for short in shorts}
# What a header with no room for spaces, such as SDOCAP, is made of. A single letter can only lead.
_PIECES = sorted(
    {*_SHORT, *_LONG, "mora", "cuit", "cuil", "dni", "est", "leg", "jud", "pun", "vdo", "avencer"}
    - {"", "f", "n", "no", "id", "1"},
    key=lambda piece: (-len(piece), piece),
)
_GLUED = re.compile(f"({'|'.join(_PIECES)}|^[dfkn])(?=(?:{'|'.join(_PIECES)})*$)")
_LONGEST_GLUED = 24
_UNPAID = (
    *("vencimiento impago", "primer vencimiento impago", "vencimiento primer cuota impago"),
    *("vencimiento cuota impago", "primer impago", "primer cuota impago"),
    *("vencimiento mas antiguo", "vencimiento impago mas antiguo", "cuota impago mas antiguo"),
    *("vencimiento cuota impago mas antiguo", "vencimiento cuota mas antiguo impago"),
    *("inicio mora", "entrada en mora", "ingreso a mora", "mora desde", "impago desde"),
)
# For each column, groups of headers from the likeliest down. They count only where the file has no
# header of `Column.aliases` for it.
_LIKELY = {
    "loan_id": (("tarjeta", "pagare", "obligacion"), ("cuenta", "cuenta corriente")),
    "debtor_id": (
        (
            *(
                f"{number} {whose}"
                for number in ("cuit cuil", "cuil cuit", "cuit", "cuil")
                for whose in ("titular", "cliente", "deudor")
            ),
            "clave fiscal",
        ),
    ),
    "principal": (
        (
            *("saldo capital adeudado", "saldo capital actual", "capital pendiente"),
            *("deuda capital", "capital vigente total", "saldo capital total", "capital saldo"),
        ),
        ("saldo deudor", "saldo deuda", "saldo adeudado", "saldo actual"),
    ),
    "days_past_due": (("dias exceso", "dias impago", "mora dias", "atraso dias", "dias excedido"),),
    "oldest_unpaid_on": (
        (*_UNPAID, *(f"fecha {each}" for each in (*_UNPAID, "mora", "impago", "atraso"))),
    ),
    "dni": (("documento", "documento identidad", "cuit dni", "dni cuit", "dni cuil", "cuil dni"),),
    "product": (
        (
            "descripcion linea",
            "desc linea",
            "nombre linea",
            "descripcion producto",
            "desc producto",
        ),
        ("linea", "linea credito", "linea crediticia", "linea prestamo", "linea producto"),
    ),
    "currency": (("tipo moneda", "moneda operacion", "moneda origen", "descripcion moneda"),),
    "accrued_interest": (("intereses devengados a cobrar", "intereses a cobrar"),),
    "refinancing": (("marca refinanciado", "marca refinanciacion", "es refinanciado"),),
    "collateral_type": (("tipo garantia", "garantia tipo", "clase garantia"), ("garantia",)),
    "collateral_value": (
        ("valor garantia", "valor tasacion", "tasacion", "valuacion garantia", "valor del bien"),
        ("monto garantia", "importe garantia"),
    ),
    "matures_on": (("vencimiento final", "fecha vencimiento final", "fecha ultimo vencimiento"),),
    "repayment": (("sistema amortizacion", "tipo amortizacion"),),
    "undrawn": (("limite disponible", "limite no utilizado", "margen no utilizado"),),
    "nonperforming_adjustment": (("ajuste en suspenso", "ajustes en suspenso"),),
    "refinancings_12m": (("refinanciaciones 12m", "refinanciaciones 12 meses"),),
}
_OF_INSTALMENTS = {
    "due_on": (
        ("vencimiento", "fecha vencimiento", "vencimiento cuota", "fecha vencimiento cuota"),
    ),
    "principal": (("capital", "capital cuota", "cuota capital", "amortizacion"),),
    "accrued_interest": (("intereses", "intereses cuota", "cuota intereses"),),
}


def long_words(header: str) -> list[str]:
    """Sdo. Cap. is saldo, capital. Words such as número, which say nothing, are left out."""
    words = normal_name(re.sub(r"(?<=\d)(?=[A-Za-z]{4})", " ", header)).split("_")
    if "no" in words[1:-1]:  # not a número there, as in "no refinanciado"
        words = ["not" if word == "no" else word for word in words]
    words = [piece for word in words for piece in _unglued(word)]
    longs = [long for word in words if (long := _LONG.get(word, word))]
    if words[-1] == "imp" and longs[:1] == ["fecha"] and longs[-1] in ("vencimiento", "primer"):
        longs.append("impago")  # not an importe there
    return longs


def _unglued(word: str) -> list[str]:
    pieces: list[str] = _GLUED.findall(word) if len(word) <= _LONGEST_GLUED else []
    return pieces if pieces and "".join(pieces) == word else [word]


@lru_cache(maxsize=4096)
def long_key(header: str) -> str:
    return match_key("_".join(long_words(header)))


@lru_cache(maxsize=2)
def likely_spellings(instalments: bool) -> dict[str, tuple[str, int]]:
    """By long key, the column and the group: 0 for an alias that was only shortened."""
    found = {
        long_key(spelling): (column.name, 0)
        for column in (*COLUMNS, *STAND_INS)
        for spelling in (column.name, *column.aliases)
        if len(long_key(spelling)) > 2
    }
    for name, groups in (*_LIKELY.items(), *(_OF_INSTALMENTS.items() if instalments else ())):
        for rank, group in enumerate(groups, 1):
            for spelling in group:
                found.setdefault(long_key(spelling), (name, rank))
    return found

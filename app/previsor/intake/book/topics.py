"""Tells the columns that could change a provision from the ordinary ones that scorecards use."""

import re
from collections.abc import Collection

from previsor.intake.book.currency import currency_code
from previsor.intake.book.spellings import long_words
from previsor.intake.tables.headers import normal_name


def _words(*stems: str, whole: str = "") -> re.Pattern[str]:
    """A stem matches anywhere, as in SDOCAPVENCIDO. Short words must stand alone."""
    return re.compile("|".join([*stems, *([f"(?<![a-z])(?:{whole})(?![a-z])"] if whole else [])]))


# About the person, the terms or the past, and not about what is owed today.
_ORDINARY = _words(
    "ingreso(?!_(?:a_|en_)?mora)|sueldo|salari|haberes|income|ahorro|patrimoni|facturac|ventas",
    "original|otorgad|inicial|solicitad|acordad|aprobad|desembols|prestado|(?<!re)financiado",
    "promedio|maxim|minim|historic|anterior|relacion|porcentaje|puntaje|score|laboral",
    "antiguedad(?!_(?:de_)?(?:la_)?(?:mora|deuda|atraso))",
    "sistema|bureau|veraz|nosis|limite|telefono|postal|prevision|utili[sz]a[ct]ion|compras",
    "consumos|consultas|average|inquiries|endeudamiento|actividad|capacidad|previ[oa]",
    "pagad[oa]|cobrado|cancelado|amortizado|capital_(?:de_)?pago|plazo_fijo",
    whole=r"prom|avg|max|min|orig|ant|ult\w*|last|(?<!conc_)(?<!concurso_)prev|veces|times|peor|ratio|pct|porc|ltv|dti"
    r"|share|tasa|tna|tea|tem|cft|rate|social|federal|civil|otr[oa]s_(?:banco|entidad|deuda)\w*"
    r"|other|bcra|tel|cp|limit|to|\d+_?(?:m|meses|months)|disponible|mensual(?:es)?|monthly"
    "|expensas|alquiler|gastos_fijos",
)
_NOT_PAID = _words("no_(?:pagad|cobrad|cancelad|amortizad)")
_NOT_COLLATERAL = _words("garante|vivienda_prop", whole="ltv|ratio|relacion|fecha|cuota|tasa|score")
_BY_HEADER = {
    "collateral": _words(
        "garant|gtia|hipotec|prenda|tasacion|(?<!e)valuacion|coll?ateral|caucion|preferida|aforo",
        "mortgage|pledge|apprais|valor_(?:del?_)?(?:bien|inmueble|vehiculo)",
        whole="aval|avales|avalado|sgr|warrant|^cobertura$",
    ),
    "legal_status": _words(
        "judicial|juicio|juridic|quiebra|concurs|litig|demanda|bankrupt|lawsuit",
        "^conc_prev|castig|incobrab|irrec|fallid|^(?:est|estado|situacion)_leg$",
        whole="legal|legales|jud|abogado",
    ),
    "refinancing": _words("refinanc|reestruct|restructur|renegoci"),
    "currency": _words(
        "moneda|divisa|currency|dolarizad|^cotiz(?:acion)?$|^tipo_(?:de_)?cambio$|^m_ext$|^div$",
        whole="ccy|especie",
    ),
    "interest": _words(
        "interes|punitori|compensatori|moratori|devengad|^(?:sdo|sld|imp)?int(?:dev|ven|pun|com)",
        whole="punit|pun",
    ),
    "balance": _words(
        "saldo|capital|deuda|adeud|ajuste|exigible|outstanding|balance|principal|indexac|^sdo|^sld",
        "dif(?:erencias?)?_(?:de_)?(?:cambio|cotiz)|a_vencer|^(?:imp)?cap(?:ven|vdo|vig|res)",
        "(?:monto|importe|total|amount)_(?:en_)?(?:mora|venc|vdo|impag|atras|exce|pend|overdue)",
        "^(?:monto|importe|total|amount|vencido|vigente)(?:_(?:total|actual|vigente|pesos))?$",
        "^k_venc|resid(?:ual|$)|descubierto|excedido|a_cobrar|amort\\w*_pend|^actualizacion$",
        whole="cer|uva|uvas|cvs|owed|cargos|comisiones|gastos|utilizado|exposicion|exposure",
    ),
    "arrears": _words(
        "atras|retraso|impag|vencid|exceso|overdue|arrears|past_?due|unpaid|diasmora|morosi",
        "mas_antiguo|^dias$",
        whole="mora|dpd|vdo|vdos|vdas|late",
    ),
}
_UNPAID_INSTALMENTS = _words("^cuotas?_(?:vencimiento$|adeud|debid)")
_KIND_OF_PERSON = _words(
    "persona|forma|naturaleza|domicilio|representante|nombre", whole="edad|pers"
)
_CREDIT_LINE = _words("linea|prod|tipo|rubro|modalidad|descrip")
_OCCUPATION = _words("ocupacion|profesion|emple[ao]|actividad|organismo|reparticion")
_STATE = re.compile(
    r"(?:estado|est|status|state)(?:_del?|_la)*"
    r"(?:_(?:prestamo|operacion|credito|deuda|cuenta|contable|gestion|cobranza|cartera|actual))?"
)
_BY_VALUE = {
    "legal_status": _words(
        "quiebra|quebrad|concursad|concurso(?!_publico)|juicio|litigio|bankrupt|lawsuit|homologad",
        "^conc_prev|disp(?:osicion)?_tecnica|^(?:en_|gestion_|gest_|g_|cobranza_|via_|acuerdo_|pre_?)*"
        "(?:judicial|jud|legales|fallid[oa]|demandad[oa]|ejecucion)$",
    ),
    "refinancing": _words("^(?:refinanc|reestruct)[a-z]*$|^refin$|tratamiento_especial"),
    "collateral": _words(
        "^(?:con_)?(?:garantia_)?(?:hipoteca|hipotecaria|prenda|prendaria|preferida_[ab])$"
    ),
}
_PAID = _words("^(?:pagad|cancelad|cobrad|abonad)[oa]$|^paga$|^paid$")
_PAYMENT = _words(
    "fecha_(?:de_)?(?:pago|cobro|cancelacion)",
    "^(?:importe_|monto_|total_|capital_)?(?:pagad|cobrad|abonad|cancelad)[oa]$",
)
_ORDINARY_STATE = _words(
    "^(?:no_|en_|con_|al_)?(?:vigente|activ[oa]|normal|dia|mora|moros[oa]|vencid[oa]|atras(?:o|ad[oa])"
    "|cancelad[oa]|impag[oa]|pendiente|a_vencer|regular|active|current|late|ok)$"
)
_NOTHING = _words(
    r"^(?:|no|n|0+(?:_0+)?|false|falso|none|null|ningun[oa]|normal|sin_\w+|(?:a_)?sola_firma|n_a)$"
)
_FOREIGN_WORDS = re.compile(r"(?i)d[oó]lar|\bu\$[sd]|\bus\$|\busd\b|\beuros?\b|moneda extranjera")
_NAMELESS = re.compile(r"(?:|campo|col|columna|column|field|valor|dato|var)_?\d*")
_NO_WORD = re.compile("(?!(?:ing|hab|lim|pag|cbu|pay|tax)$)(?:[a-z]{1,3}|[^aeiou]+)")


def of_header(header: str) -> str | None:
    name = "_".join(long_words(header))
    if normal_name(header).startswith("imp") and name.startswith(("venc", "mora", "vdo")):
        return "balance"
    if _UNPAID_INSTALMENTS.search(name) and not is_ordinary(header):
        return "arrears"
    topic = next((topic for topic, words in _BY_HEADER.items() if words.search(name)), None)
    if topic == "collateral":
        return None if _NOT_COLLATERAL.search(name) or "%" in header else topic
    if topic in ("legal_status", "refinancing"):
        return None if _KIND_OF_PERSON.search(name) or is_ordinary(header) else topic
    if topic in ("interest", "balance", "arrears") and (is_ordinary(header) or "%" in header):
        return None
    is_instalment = "cuota" in name and not _BY_HEADER["arrears"].search(name)
    return None if is_instalment and topic in ("interest", "balance") else topic


def of_values(header: str, values: Collection[str]) -> dict[str, str]:
    """The topic of each of a column's values that has one."""
    if _OCCUPATION.search(normal_name(header)):
        return {}
    names = {each: normal_name(each) for each in values}
    has_local = not {"ml", "mn"}.isdisjoint(names.values())  # moneda local, or nacional
    is_line = bool(_CREDIT_LINE.search(normal_name(header)))
    found = {}
    for value, name in names.items():
        is_foreign = currency_code(value) in ("USD", "EUR") and name not in ("us", "840", "978")
        if is_foreign or (has_local and name == "me") or (is_line and foreign_currency(value)):
            found[value] = "currency"
        elif topic := next((t for t, words in _BY_VALUE.items() if words.search(name)), None):
            found[value] = topic
    return found


def is_ordinary(header: str) -> bool:
    name = "_".join(long_words(header))
    return bool(_ORDINARY.search(name)) and not _NOT_PAID.search(normal_name(header))


def is_cryptic(header: str) -> bool:
    """It has no word that tells what the column holds: Campo7, IMP02, 31-90, or nothing."""
    words = re.findall("[a-z]+", "_".join(long_words(header)))
    is_nameless = bool(_NAMELESS.fullmatch(normal_name(header)))
    return is_nameless or (all(map(_NO_WORD.fullmatch, words)) and not is_ordinary(header))


def is_state(header: str) -> bool:
    return bool(_STATE.fullmatch("_".join(long_words(header))))


def is_ordinary_state(value: str) -> bool:
    return says_nothing(value) or bool(_ORDINARY_STATE.search(normal_name(value)))


def says_nothing(value: str) -> bool:
    return bool(_NOTHING.search(normal_name(value)))


def says_paid(header: str, value: str) -> bool:
    is_payment = _PAYMENT.search("_".join(long_words(header))) and "ult" not in header.lower()
    return bool(_PAID.search(normal_name(value)) or (is_payment and not says_nothing(value)))


def foreign_currency(text: str) -> str | None:
    """The currency that a title or a header names, unless it names pesos too."""
    found = _FOREIGN_WORDS.search(text.replace("_", " "))
    if not found or re.search("(?i)pesos|cotiz|cambio", text):
        return None
    return "EUR" if found[0].lower().startswith("eur") else "USD"

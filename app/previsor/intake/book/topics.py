"""Tells the columns that could change a provision from the ordinary ones that scorecards use."""

import re
from collections.abc import Collection, Mapping

from previsor.domain.codes import PESO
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
        "^(?:es_|en_|marca_|flag_)?(?:usd|u_s|dolar|dolares)$",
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
_OCCUPATION = _words(
    "ocupacion|profesion|emple[ao]|actividad|organismo|reparticion|laboral|employ|occupation|cultivo"
)
_STATE = re.compile(
    r"(?:estado|est|status|state)(?:_del?|_la)*"
    r"(?:_(?:prestamo|operacion|credito|deuda|cuenta|contable|gestion|cobranza|cartera|actual))?"
)
_BY_VALUE = {
    "legal_status": _words(
        "quiebra|quebrad|concursad|concurso(?!_publico)|juicio|litigio|bankrupt|lawsuit|homologad",
        "^conc_prev|disp(?:osicion)?_tecnica|^(?:en_|gestion_|gest_|g_|cobranza_|via_|acuerdo_|pre_?)*"
        "(?:judicial|jud|legales|fallid[oa]|demandad[oa]|ejecucion)$",
        "(?:gestion|cobro|cobranza|demanda|ejecucion|instancia|mora|acuerdo|reclamo)_judicial",
        "demanda_(?:iniciada|en_)|ejecucion_(?:hipotec|prend)",
    ),
    # A loan to refinance debts with others is a new loan.
    "refinancing": _words(
        "^refin?$|tratamiento_especial",
        whole="(?:refinanc|reestruct|restructur|renegoci)[a-z]*(?!_(?:de_)?(?:deuda|pasivo))",
    ),
    "collateral": _words(
        "^(?:con_)?(?:garantia_|gtia_|gar_)?(?:hipoteca|hipotecaria|prenda|prendaria"
        "|pref(?:erida)?_[ab])(?:$|_(?!de_vestir))|^(?:aval_)?sgr$"
    ),
}
_DENIED = re.compile("(?<![a-z])(?:no|sin|not)_(?:es_|en_|garantia_|gestion_|sector_)?[a-z]+_?")
_YES = _words("^(?:si|s|y|yes|x|1|1_0+|true|verdadero)$")
_MARK = "^(?:es_|is_|marca_|flag_|ind_|con_|en_|prestamo_|credito_)*"
_INDEX = _words("indexad|indexed", whole="(?<!de_)uvas?|uvis?|cer|cvs")
_INDEX_FLAG = _words(
    f"{_MARK}(?:ajustable|ajusta|ajuste|indexa|indexacion|clausula_(?:de_)?ajuste)$"
)
_PORTFOLIOS = {
    "consumer": _words("consum|^cons?$"),  # first, for "comercial asimilable a consumo"
    "housing": _words("vivienda|housing|^viv$"),
    "commercial": _words("comm?ercial|^com(?:erc?)?$"),
}
_ONLY_PORTFOLIO = re.compile(
    r"(?:(?:consum[a-z]+|comm?ercial(?:es)?|vivienda|housing|cons?|viv|com|comerc?|cartera|banca"
    r"|asimilable|de|[aoy]|\d+)(?:_|$))+"
)
_PLACE_OR_NAME = _words(
    "domicilio|direccion|inmueble|propiedad|telefono|apellido|razon_social|^(?:nombre|cliente)$",
    whole="uso|zona|calle|barrio",
)
_OF_PORTFOLIO = _words("^(?:tipo_|clase_|marca_)?(?:de_)?cartera$")
_OF_BANKING = _words("cartera|portfolio", whole="banca")
_CREDIT_CLASS = _words("linea|prod|prestamo|credito|deudor|clasif")
_PAYROLL = _words("emplead|haberes|sueldo|convenio|trabaj|jubilad|personal|dependencia|ingreso")
_BUSINESS = _words("empresa|corporat|mayorista", whole="(?:mi)?pymes?")
_COMMERCIAL_FLAG = _words(f"{_MARK}(?:cartera_|deudor_|cliente_)?comm?ercial$")
_EXEMPTIONS = {
    "public_sector": _words("(?<![a-z])sec(?:t|tor)?_?pub|public_sector", whole="spnf"),
    "interbank_30d": _words("^inter(?:bancari|financier)[oa]s?(?:_30_?d(?:ias)?)?$|^interbank"),
    "unused_overdraft": _words("^(?:adelanto|descubierto|acuerdo)s?_(?:no_utiliz|sin_u[st])"),
    "contingent": _words(
        f"{_MARK}contingente?s?$|responsabilidad(?:es)?_eventual|^(?:garantia|fianza)s?_otorgad"
    ),
}
_PUBLIC = _words("^(?:publico|estatal|gobierno|gubernamental|municipio|municipalidad)$")
_ID = _words(whole="n|no|nro|num|numero|id|cod|codigo|doc|dni|cta|suc|leg")
_AMOUNT = _words(whole="imp|importe|mto|monto|val|valor")
_IN_UVA = re.compile(r"(?i)^(?!.*(?:ajust|actualiz|index)).*\buvas?\b")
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
_NAMELESS = re.compile(r"(?:|campo|col|columna|column|field|valor|dato|var|importe|monto)_?\d*")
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
    has_pesos = any(each and currency_code(each) == PESO for each in values)
    is_line = bool(_CREDIT_LINE.search(normal_name(header)))
    found = {}
    for value, name in names.items():
        is_foreign = currency_code(value) in ("USD", "EUR") and name not in ("us", "840", "978")
        is_foreign |= name.startswith(("dolar_", "dolares_", "moneda_extranjera"))
        is_foreign |= has_pesos and currency_code(value) == "UVA"
        if is_foreign or (has_local and name == "me") or (is_line and foreign_currency(value)):
            found[value] = "currency"
        elif topic := _first(_BY_VALUE, _affirmed(value)):
            found[value] = topic
    return found


def portfolios(header: str, values: Collection[str]) -> dict[str, str]:
    """Each value's portfolio, if the column seems to be one; "" where it is the system's own code.

    "Comercial" is also a kind of address or a department, so it needs a header or another value
    to go with it.
    """
    name = "_".join(long_words(header))
    if _COMMERCIAL_FLAG.search(name):
        return {each: "commercial" for each in values if _YES.search(normal_name(each))}
    if _OCCUPATION.search(name) or _PLACE_OR_NAME.search(name):
        return {}
    found = {each: code for each in values if (code := _first(_PORTFOLIOS, _affirmed(each)))}
    if not _OF_BANKING.search(name):
        if _CREDIT_CLASS.search(name):
            return found
        found = {v: code for v, code in found.items() if _ONLY_PORTFOLIO.fullmatch(normal_name(v))}
        return {} if set(found.values()) == {"commercial"} else found
    found = {each: "commercial" for each in values if _BUSINESS.search(_affirmed(each))} | found
    is_coded = _OF_PORTFOLIO.search(name) and len(values) > 1 and not found
    return dict.fromkeys(filter(None, values), "") if is_coded else found


def exemptions(
    header: str, values: Collection[str], of_companies: Collection[str]
) -> dict[str, str]:
    """The exemption that each value speaks of. A person's "Público" is where that person works."""
    name = "_".join(long_words(header))
    if _OCCUPATION.search(name) or _PAYROLL.search(name):
        return {}
    flagged = _first(_EXEMPTIONS, name)
    found = dict.fromkeys(of_companies, "public_sector")
    for value in values:
        is_marked = _YES.search(normal_name(value)) or may_be_public(value)
        code = _first(_EXEMPTIONS, normal_name(value)) or (flagged if is_marked else None)
        is_denied = code == "public_sector" and normal_name(value).startswith(("no_", "sin_"))
        if code and not is_denied and not _PAYROLL.search(normal_name(value)):
            found[value] = code
    return found


def may_be_public(value: str) -> bool:
    return bool(_PUBLIC.search(normal_name(value)))


def indexed(header: str, values: Collection[str]) -> list[str]:
    """The values that mark a loan whose balance follows an index."""
    if _OCCUPATION.search(normal_name(header)) or _PLACE_OR_NAME.search(normal_name(header)):
        return []
    is_flag = names_an_index(header) and not is_ordinary(header)
    return [
        each
        for each in values
        if _INDEX.search(_affirmed(each)) or (is_flag and _YES.search(normal_name(each)))
    ]


def names_an_index(header: str) -> bool:
    return bool(_INDEX.search(_affirmed(header)) or _INDEX_FLAG.search(normal_name(header)))


def names_a_flag(header: str) -> bool:
    """Its values matter even if they are numbers, as a 1 under ES_UVA does."""
    name = "_".join(long_words(header))
    is_portfolio = _COMMERCIAL_FLAG.search(name) or _OF_PORTFOLIO.search(name)
    return bool(is_portfolio or _first(_EXEMPTIONS, name)) or names_an_index(header)


def names_an_id(header: str) -> bool:
    return bool(_ID.search(normal_name(header)))


def names_an_amount(header: str) -> bool:
    return bool(_AMOUNT.search(normal_name(header)))


def _first(words: Mapping[str, re.Pattern[str]], name: str) -> str | None:
    return next((key for key, pattern in words.items() if pattern.search(name)), None)


def _affirmed(text: str) -> str:
    """Its normal name without what it denies, as "sin juicio" and "no UVA" do."""
    return _DENIED.sub("", normal_name(text))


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


def other_unit(title: str) -> str | None:
    """Also UVA, which in a product's name more often means pesos that are indexed."""
    in_uva = _IN_UVA.search(title.replace("_", " ")) and "pesos" not in title.lower()
    return foreign_currency(title) or ("UVA" if in_uva else None)

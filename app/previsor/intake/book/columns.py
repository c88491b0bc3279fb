"""The loan book's columns, with the headers and values that Argentine systems give them.

A header is an alias only if it can hardly mean anything else. "Monto" may be the sum first lent,
"mora" a yes or no, and "situación" last month's result: those are lookalikes.
"""

from dataclasses import replace

from previsor.intake.tables.columns import DEBTOR_ID, Column
from previsor.rulebook.rules import Rules

_YES = ("si", "s", "y", "t", "x", "1", "true", "verdadero")
_NONE = ("no", "n", "f", "ninguno", "ninguna", "no aplica", "0", "false", "falso")
_CATEGORIES = {
    "1": ("normal",),
    "2a": ("2", "21", "en observacion", "riesgo bajo"),
    "2b": ("22", "en negociacion"),
    "2c": ("23", "en tratamiento especial"),
    "3": ("con problemas", "riesgo medio"),
    "4": ("alto riesgo de insolvencia", "riesgo alto"),
    "5": ("irrecuperable",),
    "6": ("irrecuperable por disposicion tecnica",),
}
_PORTFOLIOS = {
    "consumer": ("consumo", "cartera de consumo", "consumo o vivienda", "consumo y vivienda"),
    "housing": ("vivienda", "cartera de vivienda"),
    "commercial": ("comercial", "cartera comercial"),
}
_LEGAL_STATUSES = {
    "none": (
        *(*_NONE, "normal", "vigente", "activo", "activa", "al dia", "mora", "moroso", "atrasado"),
        *("vencido", "vencida", "sin juicio", "sin novedad", "extrajudicial", "prejudicial"),
    ),
    "court_agreement": ("acuerdo judicial", "acuerdo homologado", "convenio de pago"),
    "lawsuit": (
        "juicio",
        "demanda",
        "demanda judicial",
        "gestion judicial",
        "litigio",
        "judicial",
        "ejecucion",
    ),
    "creditor_protection": (
        *("concurso", "concurso preventivo", "concurso prev", "conc prev", "conc preventivo"),
        *("concursado", "concursada"),
    ),
    "bankrupt": ("quiebra", "quebrado", "quebrada", "fallido", "bankruptcy"),
    "technical": ("tecnica", "tecnico", "disposicion tecnica", "irrecuperable tecnico"),
}
_REFINANCINGS = {
    "none": (*_NONE, "sin refinanciacion", "no refinanciado"),
    "negotiating": ("negociacion", "negociando"),
    "special_treatment": ("tratamiento especial",),
    "refinanced": ("refinanciado", "refinanciada", "yes", *_YES),
}
_EXEMPTIONS = {
    "none": (*_NONE, "sin exencion"),
    "public_sector": ("sector publico", "sector publico no financiero"),
    "interbank_30d": ("interbancario 30d", "interbancario 30 dias", "interfinanciero 30 dias"),
    "unused_overdraft": ("adelanto no utilizado", "descubierto no utilizado"),
    "contingent": ("contingente", "eventual", "responsabilidad eventual"),
}
_REPAYMENTS = {
    "french": ("frances", "francesa", "sistema frances", "cuota fija"),
    "german": ("aleman", "alemana", "sistema aleman"),
    "bullet": ("americano", "sistema americano", "al vencimiento", "pago unico", "pago integro"),
    "revolving": ("rotativo", "rotativa", "revolvente"),
}
_MORTGAGE, _PLEDGE = (
    ("hipoteca", "hipotecaria", "hipotecario"),
    ("prenda", "prendaria", "prendario"),
)


def _each(nouns: tuple[str, ...], *endings: str) -> tuple[str, ...]:
    starts = (*nouns, *(f"garantia {noun}" for noun in nouns))
    return tuple(f"{start} {ending}".strip() for start in starts for ending in endings)


# "Hipoteca vivienda" does not say that it is the debtor's own home, so it only names the family.
_COLLATERAL_TYPES = {
    "none": (
        *(*_NONE, "sin garantia", "sin garantias", "fianza", "fianza personal", "a sola firma"),
        *("sola firma", "personal", "garantia personal", "aval personal", "codeudor", "pagare"),
        *("s gtia", "sin gtia", "s garantia", "quirografario", "quirografaria"),
    ),
    "mortgage": _each(_MORTGAGE, "", "vivienda", "primer grado", "1er grado", "inmueble"),
    "mortgage_home": _each(_MORTGAGE, "vivienda propia", "vivienda unica", "sobre vivienda propia"),
    "mortgage_other": _each(_MORTGAGE, "otros inmuebles", "otros", "comercial", "rural", "campo"),
    "pledge": _each(_PLEDGE, "", "fija", "con registro"),
    "pledge_vehicle": _each(
        (*_PLEDGE, "prenda fija"),
        *("automotor", "automotores", "auto", "vehiculo", "rodado", "maquinaria agricola"),
    ),
    "pledge_machinery": _each(
        (*_PLEDGE, "prenda fija"),
        "maquinaria",
        "maquinaria vial",
        "maquinaria industrial",
        "ganado",
    ),
    "pledge_floating": _each(_PLEDGE, "flotante"),
    "guarantee_society": ("sgr", "aval sgr", "sociedad de garantia reciproca"),
    "deposit": ("deposito", "efectivo", "plazo fijo", "caucion de plazo fijo"),
    "deposit_other_currency": ("deposito en otra moneda", "plazo fijo en otra moneda"),
    "national_bonds": ("titulos publicos nacionales", "bonos nacionales"),
}
_YES_OR_NO = {"no": ("none", *_NONE), "yes": _YES}
_LOAN_IDS = tuple(
    spelling
    for loan in ("prestamo", "operacion", "credito", "contrato")
    for spelling in (loan, f"{loan} id", *(f"{no} {loan}" for no in ("id", "n", "nro", "numero")))
)


def _collateral(letter: str) -> Column:
    spellings = ("garantia", "garantias", "garantia preferida", "garantias preferidas", "preferida")
    return Column(
        f"collateral_{letter}",
        "money",
        aliases=tuple(f"{spelling} {letter}" for spelling in spellings),
        lookalikes=(*spellings, "collateral"),
    )


COLUMNS = (
    Column("loan_id", "id", True, (*_LOAN_IDS, "loan number"), lookalikes=("id", "cuenta")),
    DEBTOR_ID,
    Column(
        "principal",
        "money",
        True,
        ("capital", "saldo", "saldo de capital", "capital adeudado", "capital residual"),
        lookalikes=("monto", "importe", "deuda", "amount", "balance"),
    ),
    Column(
        "days_past_due",
        "days",
        False,
        ("dias de atraso", "dias de mora", "dias de retraso", "dias vencidos", "atraso", "dpd"),
        lookalikes=("mora", "dias"),
    ),
    Column(
        "debtor_name",
        "text",
        aliases=(
            *("nombre", "nombre del deudor", "nombre del cliente", "razon social", "denominacion"),
            *("apellido y nombre", "nombre y apellido", "apellido y nombres", "titular"),
            *("nombre titular", "nombre del titular"),
        ),
    ),
    Column("product", "text", aliases=("producto", "tipo de producto")),
    Column("branch", "text", aliases=("sucursal",)),
    Column(
        "originated_on",
        "date",
        aliases=(
            *("fecha de otorgamiento", "fecha de originacion", "fecha de origen"),
            *("fecha de alta", "fecha de desembolso", "origination date"),
        ),
    ),
    Column("portfolio", "coded", aliases=("cartera", "tipo de cartera"), codes=_PORTFOLIOS),
    Column("currency", "text", aliases=("moneda", "divisa", "codigo de moneda")),
    Column(
        "accrued_interest",
        "money",
        aliases=("intereses devengados", "interes devengado", "intereses", "saldo de intereses"),
        lookalikes=("interes", "interest"),
    ),
    Column("nonperforming_interest", "money", aliases=("intereses en suspenso",)),
    _collateral("a"),
    _collateral("b"),
    Column(
        "assessed_category",
        "coded",
        aliases=(
            *("categoria asignada", "categoria evaluada", "clasificacion asignada"),
            *("situacion asignada", "situacion evaluada"),
        ),
        codes=_CATEGORIES,
        lookalikes=("situacion", "categoria", "clasificacion", "category", "situation"),
    ),
    Column(
        "legal_status",
        "coded",
        aliases=("situacion juridica", "situacion legal", "estado legal", "estado judicial"),
        codes=_LEGAL_STATUSES,
    ),
    Column("refinancing", "coded", aliases=("refinanciacion", "refinanciado"), codes=_REFINANCINGS),
    Column(
        "refinanced_from",
        "coded",
        aliases=("categoria al refinanciar", "situacion al refinanciar"),
        codes=_CATEGORIES,
    ),
    Column("instalments_paid", "count", aliases=("cuotas pagadas", "installments paid")),
    Column("capital_repaid_share", "share", aliases=("proporcion de capital cancelado",)),
    Column("exemption", "coded", aliases=("exencion", "exclusion"), codes=_EXEMPTIONS),
    Column(
        "hedged", "coded", aliases=("con cobertura",), codes=_YES_OR_NO, lookalikes=("cobertura",)
    ),
    Column("impaired_since", "date", aliases=("deteriorado desde",)),
    Column("fully_provisioned_since", "date", aliases=("totalmente previsionado desde",)),
    Column("last_reviewed_on", "date", aliases=("ultima revision", "fecha de ultima revision")),
    Column("ifrs9_allowance", "money", aliases=("prevision niif 9", "prevision niif")),
    Column("nonperforming_adjustment", "money", aliases=("ajuste de capital en suspenso",)),
    Column("refinancings_12m", "count", aliases=("refinanciaciones en doce meses",)),
    Column("matures_on", "date", aliases=("vencimiento final del prestamo",)),
    Column("interest_rate", "rate", aliases=("tasa efectiva anual del prestamo",)),
    Column("repayment", "coded", aliases=("amortizacion del prestamo",), codes=_REPAYMENTS),
    Column("undrawn", "money", aliases=("limite sin utilizar",)),
    Column(
        "collateral_type", "coded", aliases=("tipo de garantia a aforar",), codes=_COLLATERAL_TYPES
    ),
    Column("collateral_value", "money", aliases=("valor de garantia a aforar",)),
)
# They stand for debtor_id and days_past_due, and are not stored.
STAND_INS = (
    Column("dni", "debtor", aliases=("nro dni", "dni titular", "dni cliente", "dni deudor")),
    Column("oldest_unpaid_on", "date", aliases=("vencimiento impago mas antiguo",)),
)
DUE_ON = Column("due_on", "date", True, ("due date",))


def book_columns(rules: Rules, instalments: bool) -> dict[str, Column]:
    """By name, with the bank's own types of collateral."""
    columns = {each.name: each for each in (*COLUMNS, *STAND_INS, *([DUE_ON] * instalments))}
    types = dict.fromkeys(sorted(rules.collateral.types.keys() - _COLLATERAL_TYPES.keys()), ())
    columns["collateral_type"] = replace(
        columns["collateral_type"], codes=_COLLATERAL_TYPES | types
    )
    return columns

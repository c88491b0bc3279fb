"""The loan book's columns, with the headers and values that Argentine systems give them.

A header is an alias only if it can hardly mean anything else. "Monto" may be the sum first lent,
"mora" a yes or no, and "situación" last month's result: those are lookalikes.
"""

from previsor.intake.tables.columns import DEBTOR_ID, Column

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
    "none": (*_NONE, "normal"),
    "court_agreement": ("acuerdo judicial", "acuerdo homologado", "convenio de pago"),
    "lawsuit": ("juicio", "demanda", "demanda judicial", "gestion judicial", "litigio"),
    "creditor_protection": ("concurso", "concurso preventivo", "concursado", "concursada"),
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
        "count",
        True,
        ("dias de atraso", "dias de mora", "dias de retraso", "dias vencidos", "atraso", "dpd"),
        lookalikes=("mora", "dias"),
    ),
    Column(
        "debtor_name",
        "text",
        aliases=(
            *("nombre", "nombre del deudor", "nombre del cliente", "razon social", "denominacion"),
            *("apellido y nombre", "nombre y apellido"),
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
    Column("nonperforming_adjustment", "money"),
    Column("refinancings_12m", "count"),
    Column("matures_on", "date"),
    Column("interest_rate", "rate"),
    Column("repayment", "coded", codes=_REPAYMENTS),
    Column("undrawn", "money"),
    Column("collateral_type", "text"),
    Column("collateral_value", "money"),
)

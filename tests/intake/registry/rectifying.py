from tests.intake.files import ANA


def rectifying_line(
    debtor=ANA,
    lender="00011",
    period="202606",
    situation="0",
    amount=",0",
    name="PEÑA JUAN",
    side="<",
):
    """By default it deletes the row. `side` is "<" or ">", as in a format."""
    return f"{lender}{period}11{debtor}{name:<55}{situation:{side}2}{amount:{side}12}"

"""The allowance in the browser. The figures are those of a flat million in stage 2."""

import io

from tests.support.bank import cuit, loan
from tests.support.web import alone
from tests.workflows.allowances.stated import FLAT, JANUARY


def test_a_model_is_deployed_and_its_allowance_is_on_the_months_and_the_debtors_page(bank):
    bank.book(JANUARY, [loan(1, 1_000_000, 31)])
    visitor, model = alone(bank.home), (io.BytesIO(FLAT.encode()), "modelo.toml")
    visitor.post("/approvals/cards", change="deploy", slot="ifrs9 champion", file=model)
    assert "ifrs9, versión 1" in visitor.read("/approvals/cards")
    bank.run(JANUARY, "--without-registry")
    assert "Etapa 2: toda la vida 1 1.000.000,00 86.430,46" in visitor.read("/")
    debtor = visitor.read(f"/debtors/{cuit(1)}")
    assert "etapa 2 de la NIIF 9" in debtor
    assert "51.026,27" in debtor  # the first year's row
    assert "previsiones-niif9" in visitor.post("/reports", month="2026-01", kind="allowances").text

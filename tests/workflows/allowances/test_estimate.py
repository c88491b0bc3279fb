"""From a simulated lender's CSV files to its allowance, through the real commands."""

import json
from decimal import Decimal

import pytest

import previsor
from previsor.allowances.document import load_model
from previsor.store import parquet
from tests.allowances.commands import imported
from tests.allowances.lender import RETAIL, Simulation
from tests.support.bank import loan
from tests.support.pdfs import leaks, pdf_text
from tests.workflows.allowances.stated import FLAT, deploy_model, model_file
from tests.workflows.monitoring import lender
from tests.workflows.month_end.ledger import codes


@pytest.fixture(scope="module")
def simulated():
    return Simulation(RETAIL, 1, loans=3000, months=18, warm_up=24)


@pytest.fixture(scope="module")
def estimated(simulated, tmp_path_factory):
    """No book has been run."""
    bank = imported(simulated, tmp_path_factory.mktemp("simulated"))
    bank.model = bank.folder / "model.json"
    bank.summary = bank("ifrs9", "estimate", "--output", bank.model, "--json").json
    return bank


def test_the_documents_come_in_both_languages_with_the_evidence(estimated, simulated):
    record = load_model(estimated.model).estimation
    assert record.month_ends == tuple(simulated.books)
    assert estimated.summary["write_offs"] == (simulated.write_offs["written_off"] > 0).sum()
    english, spanish = (pdf_text(estimated.folder / f"model-{each}.pdf") for each in ("en", "es"))
    assert f"and {record.back_test.defaulted:,} happened" in english
    assert "No auditor has approved" in english
    assert f"y ocurrieron {record.back_test.defaulted}" in spanish
    assert not leaks(english + spanish)


def test_the_allowance_is_near_the_true_losses_and_runs_change_no_estimate(estimated, simulated):
    estimated("ifrs9", "deploy", estimated.model)
    for day in list(simulated.books)[-2:]:
        run = estimated.run(day, "--without-registry")
    # Wider than for 20,000 loans and three years: this history has a fourteenth of the data.
    assert float(run["allowance"]) == pytest.approx(sum(simulated.true_losses().values()), rel=0.2)
    again = estimated.scratch(".json")
    estimated("ifrs9", "estimate", "--output", again, "--model-only")
    assert again.read_text() == estimated.model.read_text()


def test_a_window_and_assumptions_are_taken_whatever_the_partitions(estimated, monkeypatch):
    stated = model_file(estimated, "name = 'prudent'\nundrawn_share = 1\n[recovery]\nunsecured = 0")
    months = [f"{day:%Y-%m}" for day in load_model(estimated.model).estimation.month_ends]
    options = {"assumptions": stated, "first": months[2], "last": months[8], "documents": False}
    whole, parts = estimated.scratch(".json"), estimated.scratch(".json")
    done = previsor.estimate_allowance_model(whole, **options, home=estimated.home)
    model = load_model(whole)
    assert (done.month_ends, model.name, model.undrawn_share) == (7, "prudent", 1)
    assert (model.recovery.unsecured, model.recovery.preferred_b) == (0, 0.6)
    (every,) = parquet.partitions(next(estimated.home.glob("archive/books/*")))
    nobody = every.low + 1
    cuts = [type(every)(*pair) for pair in ((every.low, nobody), (nobody, every.high))]
    monkeypatch.setattr(parquet, "partitions", lambda path: cuts)
    previsor.estimate_allowance_model(parts, **options, home=estimated.home)
    assert parts.read_text() == whole.read_text()


def test_measured_recoveries_replace_the_placeholders_but_not_the_banks_rates(estimated, bank):
    rate = json.loads(estimated.model.read_text())["estimation"]["recoveries"]["unsecured"]
    assert abs(rate - 0.25) > 0.01
    bank.book("2026-01-31", lender.book(days=lambda n: 100, debtors=[1], pesos=10_000))
    lender.deploy(bank, lender.card())
    bank("ifrs9", "deploy", estimated.model)
    run = bank.run("2026-01-31", "--without-registry")
    assert Decimal(run["expected_loss"]) == 10_000 * (1 - Decimal(str(rate)))
    path = bank.home / "previsor.toml"
    path.write_text(path.read_text("utf-8").replace("# recovery_unsec", "recovery_unsec"), "utf-8")
    assert bank.run("2026-01-31", "--without-registry")["expected_loss"] == "7500.00"
    assert previsor.verify(run_id=1, home=bank.home).matches


def test_the_deployed_models_assumptions_are_not_dropped_in_silence(estimated):
    deploy_model(estimated, FLAT)
    options = ("--output", estimated.scratch(".json"), "--model-only", "--json")
    assert "allowance_assumptions_differ" in codes(estimated("ifrs9", "estimate", *options).json)


def test_too_little_history_says_what_is_missing_and_an_unended_month_is_not_counted(bank):
    output = bank.scratch(".json")
    assert "and has 0" in bank("ifrs9", "estimate", "--output", output, status=1).err
    for day in ("2026-01-31", "2026-02-27", "2026-03-31", "2026-04-15", "2062-03-31"):
        bank.book(day, [loan(1)])
    refusal = bank("ifrs9", "estimate", "--output", output, status=1).err
    assert "It needs 6 months with both their opening and their closing book, and has 2" in refusal
    assert "It needs 20 loans" in refusal
    assert not output.exists()


def test_a_stated_model_has_a_document_too(bank):
    example, output = bank.scratch(".toml"), bank.scratch(".pdf")
    bank("ifrs9", "example", "--output", example)
    bank("ifrs9", "document", example, "--output", output, "--lang", "en")
    text = pdf_text(output)
    assert "Hipotecario 1.00% 6.00% 12.00% 30.00% 55.00%" in text
    assert "Up to 60 15.00%" in text
    assert not leaks(text)

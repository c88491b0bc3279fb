"""The allowance through the real commands: deployment, runs, exports, explanations and replay."""

from decimal import ROUND_HALF_UP, Decimal

import pytest

import previsor
from previsor.allowances.document import EXAMPLES, load_model
from previsor.store import parquet
from tests.support.bank import Bank, cuit, loan
from tests.support.commands import HEAVY_LIBRARIES, modules_loaded_by
from tests.workflows.allowances.stated import (
    FEBRUARY,
    FLAT,
    JANUARY,
    MARCH,
    allowances,
    by_rates,
    deploy_model,
)
from tests.workflows.monitoring import lender
from tests.workflows.month_end.ledger import codes

MILLION = 1_000_000
SIX_MONTHS = {"matures_on": "2026-07-10", "repayment": "bullet"}
BOOK = [
    loan(1, MILLION),
    loan(2, MILLION, 31),
    loan(3, MILLION, interest_rate="40%"),
    loan(4, MILLION, 31, interest_rate="0.4"),
    loan(5, MILLION, **SIX_MONTHS),
    loan(6, MILLION, 31, **SIX_MONTHS),
    loan(7, MILLION, 91),
    loan(8, MILLION, 45, exemption="public_sector"),
]
REFERENCE = ("51026.27", "86430.46", "43158.07", "64547.28", "27838.00", "27838.00", "500000", "0")


@pytest.fixture(scope="module")
def stated(tmp_path_factory):
    bank = Bank(tmp_path_factory.mktemp("stated"))
    bank.before = bank.month(JANUARY, BOOK)
    deploy_model(bank)
    bank.after = bank.run(JANUARY, "--without-registry")
    return bank


def test_explaining_an_allowance_loads_no_heavy_library(stated):
    modules = modules_loaded_by("--home", stated.home, "explain", cuit(2))
    assert "previsor.allowances.workings" in modules
    assert not modules & HEAVY_LIBRARIES


def test_the_export_has_the_reference_figures(stated):
    rows = list(stated.export("allowances").values())
    assert list(rows[0])[:9] == (
        [
            "loan_id",
            "debtor_id",
            "stage",
            "stage_reason",
            "exposure",
            "pd_12m",
            "pd_lifetime",
            "lgd",
            "allowance",
        ]
    )
    assert [Decimal(row["allowance"]) for row in rows] == list(map(Decimal, REFERENCE))
    assert [row["stage"] for row in rows] == list("12121232")
    assert rows[7]["stage_reason"] == "public_sector"
    in_database = stated.sql("SELECT sum(allowance) FROM loan_allowance")[0][0]
    assert Decimal(stated.after["allowance"]) == sum(map(Decimal, REFERENCE))
    assert in_database == sum(map(Decimal, REFERENCE)) * 100


def test_a_model_makes_a_new_run_and_changes_no_other_figure(stated):
    own = ("run_id", "identity", "allowance", "by_stage")
    before, after = (
        {k: v for k, v in s.items() if k not in own} for s in (stated.before, stated.after)
    )
    assert before == after
    assert stated.before["allowance"] is None
    assert stated.before["identity"] != stated.after["identity"]
    assert not stated.run(JANUARY, "--without-registry")["created"]
    assert "800,838.08" in stated("run", "--without-registry").out
    assert stated("status", "--json").json["allowance_model"]["version"] == 1
    assert stated("scorecard", "list", "--json").json == []


def test_an_export_for_people_words_its_headers_and_codes(stated):
    path = stated.scratch(".csv")
    stated("export", "allowances", "--output", path, "--lang", "es")
    text = path.read_text("utf-8")
    assert "Motivo de la etapa" in text
    assert "Sector público" in text
    assert "_" not in text


def redone(loan_told):
    terms = loan_told.allowance.years
    total = sum((t.weight * t.pd * t.exposure * t.lgd * t.discount for t in terms), Decimal(0))
    return total.quantize(Decimal("0.01"), ROUND_HALF_UP)


def test_an_explanation_can_be_redone_by_year(stated):
    for number, expected in enumerate(REFERENCE, 1):
        (told,) = previsor.explain(cuit(number), home=stated.home).loans
        assert redone(told) == told.allowance.allowance == Decimal(expected)
    (told,) = previsor.explain(cuit(2), home=stated.home).loans
    assert [each.period for each in told.allowance.years] == [1, 2]
    assert float(told.allowance.years[0].pd) == pytest.approx((1 - 0.97**12) / 3)
    text = stated("explain", cuit(4), "--lang", "es").out
    assert "Etapa 2 de la NIIF 9" in text
    assert "64.547,28" in text
    assert "Descuento" in text


def test_a_card_spreads_the_pd_over_the_whole_book_whatever_the_partitions(tmp_path, monkeypatch):
    monkeypatch.setattr(parquet, "ROW_GROUP", 8)
    monkeypatch.setattr(parquet, "PARTITION_ROWS", 8)
    bank = Bank(tmp_path)
    bank.book(JANUARY, lender.book(lambda n: 1 + n // 10, debtors=range(30), pesos=MILLION))
    lender.deploy(bank, lender.card())
    deploy_model(bank)
    bank.run(JANUARY, "--without-registry")
    found, mean = allowances(bank), sum(lender.PDS.values()) / 3
    for number in (0, 10, 20):
        expected = 51026.27 * lender.PDS[1 + number // 10] / mean
        assert float(found[f"L{number}"]) == pytest.approx(expected, abs=0.05)
        (told,) = previsor.explain(cuit(number), home=bank.home).loans
        assert redone(told) == found[f"L{number}"]
    monkeypatch.setattr(parquet, "PARTITION_ROWS", 1000)
    assert bank("verify", "--json").json["matches"]
    bank("scorecard", "retire", "--purpose", "default", "--reason", "Old")
    assert "the allowance model or its card" in bank("close", status=1).err


def test_months_in_default_and_probation_carry_from_run_to_run(bank):
    text = FLAT.replace("lgd = 0.5", "lgd = { none = [0.5, 0.6, 0.7, 0.8] }")
    deploy_model(bank, text + "[stages]\nprobation_months = 1\n")
    for day, days, lost, reason in (
        (JANUARY, 40, 600, "arrears"),
        (FEBRUARY, 0, 700, "probation"),
        (MARCH, 0, 800, "performing"),
    ):
        bank.month(day, [loan(1, 1000, 95), loan(2, 1000, days)])
        rows = bank.export("allowances")
        assert (Decimal(rows["L1"]["allowance"]), rows["L2"]["stage_reason"]) == (lost, reason)
        assert redone(previsor.explain(cuit(1), home=bank.home).loans[0]) == lost


def test_collateral_given_by_value_counts_after_its_margin(bank):
    deploy_model(bank, FLAT.replace("lgd = 0.5", "lgd = { none = 0.5, preferred_b = 0.2 }"))
    bank.month(JANUARY, [loan(1, 1000, 95, collateral_type="mortgage", collateral_value=5000)])
    assert allowances(bank) == {"L1": 200}


def test_deployments_are_listed_rolled_back_retired_and_replayed(bank):
    bank.month(JANUARY, [loan(1)])
    assert "ifrs9 deploy" in bank("export", "allowances", "-o", bank.scratch(".csv"), status=1).err
    assert "No allowance model" in bank("ifrs9", "retire", "--reason", "x", status=1).err

    def rerun():
        return bank.run(JANUARY, "--without-registry")["allowance"]

    deploy_model(bank, by_rates(0.01, 0.1, 0.5))
    assert "allowance model" in bank("close", status=1).err
    assert "Nothing changed" in deploy_model(bank, "# again\n" + by_rates(0.01, 0.1, 0.5)).out
    assert "replaced no other" in bank("ifrs9", "rollback", "--reason", "x", status=1).err
    assert rerun() == "10.00"
    deploy_model(bank, by_rates(0.02, 0.1, 0.5))
    assert rerun() == "20.00"
    bank("ifrs9", "rollback", "--reason", "Too high")
    assert rerun() == "10.00"
    bank("close")
    bank("ifrs9", "retire", "--reason", "No longer")
    assert rerun() == "10.00"  # a closed month stands as it is
    assert bank.month(FEBRUARY, [loan(1)])["allowance"] is None
    listed = [(row["action"], row["version"]) for row in bank("ifrs9", "list", "--json").json]
    assert listed == [("deploy", 1), ("deploy", 2), ("rollback", 1), ("retire", None)]
    assert all(previsor.verify(run_id=n, home=bank.home).matches for n in range(1, 6))


def test_a_night_is_in_the_archive_until_it_is_closed_and_goes_when_pruned(bank):
    deploy_model(bank)
    bank.month("2026-01-10", [loan(1, MILLION)])
    bank.month("2026-01-20", [loan(1, MILLION), loan(2, MILLION)])
    assert bank.sql("SELECT count(*) FROM loan_allowance") == [(0,)]
    assert allowances(bank, "2026-01-10") == {"L1": Decimal(REFERENCE[0])}
    bank("close")
    assert bank.sql("SELECT count(*) FROM loan_allowance") == [(2,)]
    bank("prune", "--keep-days", 0)
    (kept,) = bank.home.glob("archive/runs/*allowances*")
    assert kept.name.startswith("2026-01-20")
    bank("verify", "--all")
    kept.write_bytes(kept.read_bytes()[:-1] + b"x")
    assert kept.name in bank("verify", status=1).err


def test_the_example_needs_a_reason_and_its_unused_segments_are_warned_of(bank):
    path = bank.scratch(".toml")
    bank("ifrs9", "example", "--output", path, "--lang", "es")
    assert load_model(path) == load_model(EXAMPLES["en"])
    assert "exists" in bank("ifrs9", "example", "--output", path, status=1).err
    assert "--reason" in bank("ifrs9", "deploy", path, status=1).err
    bank("ifrs9", "deploy", path, "--reason", "A trial")
    run = bank.month(JANUARY, [loan(1, product="Documentos"), loan(2, product="Hipotecarios")])
    assert "allowance_synthetic" in codes(run)
    (unused,) = (each for each in run["notices"] if each["code"] == "allowance_segments_unused")
    assert unused["values"]["segments"] == "Hipotecario"


def test_a_maturity_that_a_loan_has_outlived_is_warned_of_and_explained(bank):
    deploy_model(bank)
    old, french = {"matures_on": "2025-06-30"}, {"repayment": "french"}
    book = [
        loan(1, 700, **old, **french),
        loan(2, 1000, 60, **old, **french),
        loan(3, **old, repayment="revolving"),
        loan(4, 0, **old, **french),
        loan(5, matures_on="2026-01-29", **french),
    ]
    (found,) = (e for e in bank.month(JANUARY, book)["notices"] if "outlived" in e["code"])
    assert "ago: 1, with an exposure of ARS 700.00." in found["message"]
    for row, is_said in ((0, True), (2, False)):
        text = bank("explain", book[row]["debtor_id"]).out
        assert ("last due date has passed" in text) == is_said


def test_a_closing_names_the_allowance_beside_the_minimum(bank):
    deploy_model(bank, by_rates(0.03, 0.1, 0.5))
    bank.month(JANUARY, [loan(1, 10_000)])
    assert "Provision: ARS 100.00.\nIFRS 9 allowance: ARS 300.00." in bank("close").out


def test_a_segment_takes_what_it_leaves_out_and_the_explanation_says_each_figure(bank):
    model = """
months_unpaid = 2
scenarios = [{ name = "bad", weight = 1, pd_factor = 2, lgd_factor = 1.5 }]
[book]
pd_monthly = 0.03
early_repayment_monthly = 0.09
unpaid_growth_monthly = 0.1
lgd = 0.4
[segments]
X = { pd_monthly = 0.01 }
Y = { pd_monthly = 0.01, early_repayment_monthly = 0, unpaid_growth_monthly = 0 }
Z = { loss_rates = [{ rate = 0.1 }] }
"""
    deploy_model(bank, model)
    due = {"matures_on": "2026-02-28", "repayment": "bullet"}
    bank.month(JANUARY, [loan(n, MILLION, product=name, **due) for n, name in enumerate("XYZ")])
    # Three months of defaults at 2%, of which 60% is lost; and 10% × 2 × 1.5.
    in_x, in_y = 12_000 * (1 + 0.9 + 0.9**2) * 1.1**3, 12_000 * (1 + 0.99 + 0.99**2)
    found = [float(each) for each in allowances(bank).values()]
    assert found == pytest.approx([in_x, in_y, 300_000], abs=0.005)
    text = bank("explain", cuit(0)).out
    for said in ("1.000000% default each month and 9.00% repay", "Default comes 2 months after"):
        assert said in text
    assert "grows by 10.00% for each instalment still to be missed" in text
    assert "the PD by 2.00, and the LGD of 40.0000% by 1.50" in text
    assert "loss rate of 10.0000% by 2.00 for the PD" in bank("explain", cuit(2)).out

"""Forecasts of twelve months ago against what happened, and write-offs among the outcomes."""

import pytest

import previsor
from previsor.domain.months import add_months, last_day
from tests.support.bank import Bank, cuit
from tests.support.pdfs import leaks, pdf_text
from tests.workflows.allowances.stated import deploy_model
from tests.workflows.monitoring import lender
from tests.workflows.month_end.ledger import rows_of, write_offs

MODEL = "months_unpaid = 0\ninterest_rate = 0.25\n[book]\npd_12m = 0.05\nlgd = 0.5\n"
STAYING, CURED, WRITTEN_OFF, REPAID = range(20), range(20, 25), range(25, 30), range(30, 60)


@pytest.fixture(scope="module")
def year(tmp_path_factory):
    """200 loans of 1,000. Five are written off in July without a month end that shows arrears."""
    bank = Bank(tmp_path_factory.mktemp("year"))
    for age in range(13):
        late = {*(STAYING if age > 4 else ()), *(CURED if age == 5 else ())}
        kept = [n for n in range(200) if age < 6 or not (n in WRITTEN_OFF or n in REPAID)]
        loans = lender.book(days=lambda n, late=late: 100 * (n in late), debtors=kept)
        bank.book(last_day(add_months(202501, age)), loans)
    lost = [(f"L{n}", "2025-07-15", 1000, 0) for n in WRITTEN_OFF]
    write_offs(bank, *lost, ("L25", "2026-01-05", 0, 500), ("L199", "2026-02-02", 9, 0))
    deploy_model(bank, MODEL)
    lender.deploy(bank, lender.card().model_copy(update={"format_version": 2}))
    lender.deploy(bank, lender.card("older", leavers="good"), "--challenger")
    bank("run", "--all", "--without-registry")
    return bank


def lights(bank, *options):
    return lender.lights(bank, *options, purpose="", role="")


def test_three_times_the_forecast_defaults_is_red_and_raises_an_alert(year):
    light = lights(year)["allowance_defaults", ""]
    assert light["value"] == pytest.approx(30 / (200 * 0.05))
    assert (light["light"], light["cohort"]) == ("red", "2025-01")
    assert ("allowance_defaults", "red") in lender.alerts(year, "monitoring.portfolio%")
    assert ("allowance_defaults", "") not in lights(year, "--month", "2025-12")


def test_losses_are_write_offs_less_recoveries_and_what_is_still_held_all_discounted(year):
    monthly = 1 - 0.95 ** (1 / 12)
    each = sum((1 - monthly) ** (m - 1) * monthly / 1.25 ** (m / 12) for m in range(1, 13))
    rows = year.export("allowances")
    cured = sum(float(rows[f"L{n}"]["allowance"]) for n in CURED)
    happened = 5 * 1000 / 1.25**0.5 + (20 * 500 + cured - 500) / 1.25
    light = lights(year)["allowance_losses", ""]
    assert light["value"] == pytest.approx(happened / (200 * 500 * each), rel=1e-3)
    assert light["light"] == "red"


def test_the_monitoring_report_shows_it(year):
    path = year.folder / "monitoring.pdf"
    year("report", "monitoring", "--month", "2026-01", "--output", path, "--lang", "en")
    assert "Loans that defaulted 10.0 30 3.00" in pdf_text(path)
    assert not leaks(pdf_text(path))


def test_a_written_off_debtor_is_bad_except_for_a_card_built_without_write_offs(year):
    cohorts = previsor.monitor("2026-01", home=year.home).cohorts.set_index("role")
    assert cohorts.loc["champion", ["bads", "leavers"]].tolist() == [30, 30]
    assert cohorts.loc["challenger", ["bads", "leavers"]].tolist() == [25, 35]


def test_a_written_off_debtor_is_bad_in_a_sample(year):
    recipe, output = year.scratch(".toml"), year.scratch(".csv")
    recipe.write_text("[history]\nlook_back = 1\n")
    year("scorecard", "sample", "--purpose", "default", "--recipe", recipe, "--output", output)
    bads = {row["debtor_id"] for row in rows_of(output) if row["bad"] == "1"}
    assert bads == {cuit(n) for n in range(30)}


def test_a_night_of_the_next_month_repeats_the_year_that_ended(year):
    before = lights(year)["allowance_losses", ""]
    year.run("2026-02-10", "--without-registry")
    assert lights(year)["allowance_losses", ""] == before

"""Exchange differences of non-performing loans, through stored history. Loans are of USD 1,000."""

import json
from datetime import date
from decimal import Decimal

import pytest

import previsor
from previsor.rulebook.dated import Rulebook
from previsor.rulebook.loading import standard_rulebook
from tests.support.bank import cuit, loan, rated, write_csv

OFF = "[provision.adjustments_as_interest]\n2017-01-01 = false\n"
HISTORY = [("2026-01-31", 70, 900), ("2026-02-28", 98, 1000), ("2026-03-31", 129, 1200)]


def book(bank, day, days, rate, *more):
    bank.book(day, [loan(1, days=days, currency="USD"), *more], "--fx", f"USD={rate}")


def ran(bank, *months):
    for day, days, rate in months:
        book(bank, day, days, rate)
        done = bank.run(day, "--without-registry")
    return done


def codes(summary):
    return {each["code"] for each in summary["notices"]}


def test_the_worked_case_is_shown_exported_foretold_and_verified(bank):
    done = ran(bank, *HISTORY)
    assert done["provision"] == "450000.00"
    assert "adjustment_unknown" not in codes(done)
    row = bank.export("loans")["L1"]
    assert (row["part_interest"], row["part_rest"]) == ("200000.00", "1000000.00")
    assert (row["adjustment"], row["entry_book_on"]) == ("200000.00", "2026-02-28")
    assert bank.export("debtors")[cuit(1)]["nonperforming_since"] == "2026-02-21"
    assert bank.export("outlook")[cuit(1)]["next_provision"] == "450000.00"
    told = {step.name: step for step in previsor.explain(cuit(1), home=bank.home).loans[0].steps}
    assert "1,000.00 × (1,200 − 1,000) = 200,000.00" in told["adjustment_derived"].text
    assert told["adjustment_derived"].clause == "PRE 2.2.2"
    assert previsor.verify(home=bank.home).matches
    assert bank.run("2026-04-01", "--without-registry")["provision"] == "450000.00"
    # In category 4 the same 200,000 stay at 100%, and the rest takes half.
    assert previsor.what_if(arrears_days=60, home=bank.home).provision_change == 250_000


def test_a_rise_moves_with_balances_and_a_cure_releases_it_as_an_upgrade(bank):
    def causes():
        query = "SELECT origin, provision FROM run_flow WHERE kind = 'roll_forward' AND provision"
        return dict(bank.sql(f"{query} AND run_id = (SELECT max(id) FROM run)"))

    ran(bank, *HISTORY)
    assert causes() == {"balances": 200_000_00}
    ran(bank, ("2026-04-30", 0, 1200))
    assert causes() == {"own_upgrades": 12_000_00 - 450_000_00}
    assert ran(bank, ("2026-05-31", 91, 1400))["provision"] == "350000.00"


def test_a_debtor_that_was_already_non_performing_draws_a_warning_while_it_stays_so(bank):
    first = ran(bank, ("2026-02-28", 140, 1000))
    assert (first["provision"], "adjustment_unknown" in codes(first)) == ("250000.00", True)
    second = ran(bank, ("2026-03-31", 171, 1200))
    assert (second["provision"], "adjustment_unknown" in codes(second)) == ("450000.00", True)
    steps = previsor.explain(cuit(1), lang="es", home=bank.home).loans[0].steps
    assert "adjustment_unknown" in [each.name for each in steps]
    stated = loan(1, days=179, currency="USD", nonperforming_adjustment=200)
    bank.book("2026-04-08", [stated], "--fx", "USD=1200")
    third = bank.run("2026-04-08", "--without-registry")
    assert (third["provision"], "adjustment_unknown" in codes(third)) == ("480000.00", False)


def test_the_nightly_book_of_entry_counts_even_unrun_and_after_pruning(bank):
    ran(bank, ("2026-02-28", 80, 900), ("2026-03-10", 90, 950))
    book(bank, "2026-03-11", 91, 1000)
    assert ran(bank, ("2026-03-31", 111, 1200))["provision"] == "450000.00"
    assert len(previsor.prune(keep_days=0, home=bank.home).books) == 2
    assert previsor.verify("2026-03-31", home=bank.home).matches
    assert bank.run("2026-03-31", "--without-registry")["run_id"] == 3
    assert ran(bank, ("2026-04-15", 126, 1300))["provision"] == "550000.00"
    assert previsor.verify(home=bank.home).matches


def test_a_corrected_rate_outdates_the_run_which_still_verifies(bank):
    ran(bank, ("2026-02-28", 80, 900))
    book(bank, "2026-03-11", 91, 1000)
    first = ran(bank, ("2026-03-31", 111, 1200))
    book(bank, "2026-03-11", 91, 1100)
    assert "exchange rates" in previsor.explain(cuit(1), home=bank.home).notices[0].message
    second = bank.run("2026-03-31", "--without-registry")
    assert second["provision"] == "375000.00"
    assert second["identity"] != first["identity"]
    assert previsor.verify(run_id=first["run_id"], home=bank.home).matches


def test_runs_under_the_earlier_rule_are_part_of_the_history(bank, tmp_path):
    bank.rules(OFF)
    assert ran(bank, *HISTORY)["provision"] == "300000.00"
    bank.rules("")
    assert bank.export("outlook")[cuit(1)]["next_provision"] == "450000.00"
    draft = tmp_path / "on.toml"
    draft.write_text(OFF.replace("false", "true"))
    assert previsor.what_if(rulebook=draft, home=bank.home).provision_change == 150_000
    april = ran(bank, ("2026-04-30", 159, 1300))
    assert (april["provision"], "adjustment_unknown" in codes(april)) == ("550000.00", False)
    assert ran(bank, ("2026-05-31", 180, 1400))["provision"] == "650000.00"
    assert all(previsor.verify(run_id=n, home=bank.home).matches for n in range(1, 6))


def test_headroom_and_screening_keep_the_exchange_difference(bank, tmp_path):
    bank.registry("202601", rated(1, (4, 500), (4, 500)))
    ran(bank, *HISTORY[:2])
    book(bank, *HISTORY[2])
    bank.run("2026-03-31")
    row = previsor.headroom(home=bank.home).iloc[0]
    assert (row["drop_category"], row["drop_extra_provision"]) == ("4", 250_000)
    applicants = write_csv(tmp_path / "a.csv", [{"debtor_id": cuit(1), "amount": 1000}])
    screened = previsor.screen(applicants, as_of="2026-04-10", home=bank.home)
    assert screened.table["debtor_provision"].tolist() == [Decimal(450_250)]


@pytest.mark.parametrize(
    ("key", "earlier"),
    [
        ("provision.adjustments_as_interest", False),
        ("refinancing.own_arrears_only", False),
        ("refinancing.repeated", None),
        ("refinancing.commercial_reaches_1", False),
    ],
)
def test_a_stored_rulebook_without_a_key_keeps_the_earlier_rule(key, earlier):
    stored = json.loads(standard_rulebook().to_json())
    del stored["entries"][key]
    rulebook = Rulebook.from_json(json.dumps(stored))
    section, name = key.split(".")
    assert rulebook.on(date(2026, 3, 31)).model_dump()[section][name] is earlier

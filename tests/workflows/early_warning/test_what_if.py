import random
import shutil
from datetime import date
from decimal import Decimal

import numpy as np
import pandas as pd
import pytest

from previsor.analytics.shocks import shocked
from previsor.engine.month import month_record
from previsor.engine.workspace import read_only, writing
from previsor.reporting.scenarios import described, fault_text, title
from previsor.reporting.wording import Wording
from previsor.settings.scenarios import Scenario
from previsor.workflows.early_warning import standing_scenarios as standing
from previsor.workflows.early_warning.what_if import what_if
from previsor.workflows.month_end import export
from tests.support.bank import INSTITUTION, Bank, loan, rated
from tests.support.random_books import (
    as_csv_rows,
    as_registry_rows,
    random_loans,
    random_rows,
    situation_of,
)
from tests.workflows.scorecards.made_cards import write_card

MARCH = date(2026, 3, 31)
HALVED = "[provision.without_collateral]\n2026-01-01 = { 1 = 0.5 }\n"


def random_case(debtors):
    rng = random.Random(5)
    books = {n: random_loans(rng, n, MARCH) for n in range(debtors)}
    return books, {n: random_rows(rng) for n in books}


def run_bank(folder, loans, rows, rules="", column="days_past_due", cut=0):
    bank = Bank(folder)
    bank.rules(rules)
    bank.registry("2026-01", rows)
    bank.book(MARCH, loans)
    bank(
        "scorecard", "deploy", write_card(folder / "card.json", column, cut), "--purpose", "default"
    )
    bank.run(MARCH)
    return bank


@pytest.fixture(scope="module")
def made(tmp_path_factory):
    loans = [loan(1, 5100), loan(2, 1000, 100), loan(3, 5100)]
    return run_bank(tmp_path_factory.mktemp("made"), loans, rated(1, (3, 100), (2, 100)))


@pytest.fixture
def small(made, bank):
    shutil.copytree(made.home, bank.home, dirs_exist_ok=True)
    return bank


def by_category(bank):
    debtors = export.debtors(home=bank.home).assign(debtors=1)
    sums = debtors.groupby("category")[["debtors", "exposure", "provision", "expected_loss"]].sum()
    return {category: row.tolist() for category, row in sums.iterrows()}


def side(done, prefix):
    names = [prefix + name for name in ("debtors", "exposure", "provision", "expected_loss")]
    table = done.by_category.set_index("category")[names]
    return {category: row.tolist() for category, row in table.iterrows() if row.iloc[0]}


def test_a_scenario_equals_a_run_on_inputs_changed_by_hand(tmp_path, small_partitions):
    books, rows = random_case(120)
    card = {"column": "worst_level_3m", "cut": 3}
    bank = run_bank(tmp_path / "a", as_csv_rows(books), as_registry_rows(rows), **card)
    other, stored = tmp_path / "other.toml", bank.sql("SELECT * FROM event")
    other.write_text("")
    same = what_if(rulebook=other, home=bank.home)
    assert side(same, "scenario_") == side(same, "") == by_category(bank)
    assert [each.code for each in same.notices] == ["scenario_same_rules"]

    other.write_text(HALVED)
    shocks = {"lenders_worse": ["11", "00014"], "arrears_days": 45, "collateral_cut": "33.33"}
    done = what_if(rulebook=other, **shocks, home=bank.home)
    for each in (each for loans in books.values() for each in loans):
        each["days_past_due"] += 45 * (each["days_past_due"] > 0)
        for name in ("collateral_a", "collateral_b"):
            each[name] = each[name] * 6667 // 10_000
    rows = {
        n: [
            (code, level + (code in ("00011", "00014") and level < 5), owed)
            for code, level, owed in found
        ]
        for n, found in rows.items()
    }
    twin = run_bank(tmp_path / "b", as_csv_rows(books), as_registry_rows(rows), HALVED, **card)
    assert side(done, "scenario_") == by_category(twin) != by_category(bank)
    assert bank.sql("SELECT * FROM event") == stored
    assert bank.sql("SELECT * FROM scenario_total") == []


def test_the_drawn_rows_depend_on_the_seed_and_on_nothing_else():
    books, rows = random_case(1500)
    whole = situation_of(books, {n: [(c, 1, 5) for c, _, _ in rows[n]] for n in rows}, MARCH)

    def drawn(positions, percent, seed=0):
        situation = type(whole)(MARCH, INSTITUTION, whole.loans, positions)
        after = shocked(situation, Scenario(percent_worse=percent, seed=seed)).positions
        return set(after.loc[after["level"] == 2, ["debtor_key", "lender"]].itertuples(index=False))

    everyone, fifth = drawn(whole.positions, 100), drawn(whole.positions, 20)
    assert len(everyone) == (whole.positions["lender"] != INSTITUTION).sum()
    assert len(fifth) / len(everyone) == pytest.approx(0.2, abs=0.02)
    assert fifth < drawn(whole.positions, 30)
    assert len(fifth & drawn(whole.positions, 20, seed=1)) / len(fifth) == pytest.approx(
        0.2, abs=0.05
    )
    shuffled = whole.positions.sample(frac=1, random_state=1)
    pieces = [shuffled.iloc[each] for each in np.array_split(np.arange(len(shuffled)), 3)]
    recoded = [
        p.assign(lender=pd.Categorical(p["lender"].tolist(), p["lender"].unique().tolist()))
        for p in pieces
    ]
    assert set().union(*(drawn(each, 20) for each in recoded)) == fifth


@pytest.mark.parametrize(
    ("factor", "change"), [("2", "150.00"), ("0.5", "-75.00"), ("999", "7500.00")]
)
def test_scaled_pds_stop_at_one_and_leave_those_in_default(made, factor, change):
    # Two loans of 5,100 with a PD of 1/51 lose 75 each; the one in default loses 750.
    done = made("what-if", "--pd-factor", factor, "--json").json
    assert (done["expected_loss"], done["expected_loss_change"]) == ("900.00", change)
    assert done["provision_change"] == "0.00"


def test_the_command_prints_the_change_by_category(made):
    lines = [line.split() for line in made("what-if", "--lender-worse", "12").out.splitlines()]
    assert ["2a", "0", "1", "0.00", "255.00", "255.00"] in lines
    assert ["Total", "3", "3", "352.00", "556.00", "204.00"] in lines


def test_another_rulebook_keeps_the_banks_own_other_rules(small):
    small.rules("[discrepancy.min_lenders]\n2026-01-01 = 1\n")
    small.run(MARCH)
    other = small.scratch(".toml")
    other.write_text(HALVED + "[discrepancy.min_lenders]\n2027-01-01 = 3\n")
    assert what_if(rulebook=other, home=small.home).provision_change == Decimal("-25.50")


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ([], "at least one shock"),
        (["--seed", "3"], "at least one shock"),
        (["--arrears-days", "0"], "changes nothing"),
        (["--lender-worse", "77"], "Lender 00077 is not in the registry"),
        (["--lender-worse", "7"], "is this bank"),
        (["--collateral-cut", "101"], "collateral_cut"),
        (["--pd-factor", "nan"], "pd_factor"),
        (["--standing", "mild"], "contagion, arrears, severe"),
        (["--rulebook", "absent.toml"], "absent.toml"),
    ],
)
def test_a_scenario_that_makes_no_sense_is_refused(made, options, message):
    assert message in made("what-if", *options, status=1).err


def pack(bank, version=None):
    with read_only(bank.home) as ws:
        found = standing.standing_scenarios(ws, month_record(ws, 202603, version))
    return {each.name: each.fault or each.provision_change for each in found}


def set_standing(bank, text):
    settings = bank.home / "previsor.toml"
    settings.write_text(f'[institution]\ncode = "7"\n[processing]\nwait_seconds = 0\n{text}')


def test_a_standing_scenario_is_worked_out_once_and_frozen_by_the_close(small, monkeypatch):
    set_standing(
        small,
        '[scenarios.standing.rules]\nrulebook = "other.toml"\n'
        "[scenarios.standing.gone]\nlenders_worse = [77]\n",
    )
    other, computed, real = small.home / "other.toml", [], standing.stressed_totals
    monkeypatch.setattr(standing, "stressed_totals", lambda *on: computed.append(1) or real(*on))
    other.write_text(HALVED)
    assert pack(small)["rules"] == pack(small)["rules"] == -5100
    assert len(computed) == 1

    other.write_text(HALVED.replace("0.5", "2"))
    draft = pack(small)
    assert draft["rules"] == 10200
    assert "gone has no result" in small("close").err
    other.unlink()
    set_standing(small, "[scenarios]\nstanding = {}")
    assert pack(small) == draft
    assert len(computed) == 2
    assert "00077" in fault_text(draft["gone"], Wording("es", "scenarios"))

    small("reopen", "--month", "2026-03", "--reason", "A late file")
    assert (pack(small), pack(small, version=1)) == ({}, draft)


def test_scenarios_worked_out_together_each_see_the_past_and_only_their_own_shock(bank):
    # Two months at level 3 or worse cost 40 points: a PD of 1/13.5 in place of 1/51.
    bank.registry("2025-12", rated(1, (3, 100)) + rated(2, (1, 100)))
    bank.registry("2026-01", rated(1, (2, 100)) + rated(2, (2, 100)))
    bank.book(MARCH, [loan(1, 1377), loan(2, 1377)])
    card = write_card(bank.home / "card.json", "months_level_3_plus_12m", 1)
    bank("scorecard", "deploy", card, "--purpose", "default")
    bank.run(MARCH)
    set_standing(
        bank,
        "[scenarios.standing.worse]\npercent_worse = 100\n"
        "[scenarios.standing.doubled]\npd_factor = 2\n",
    )
    with read_only(bank.home) as ws:
        found = standing.standing_scenarios(ws, month_record(ws, None, None))
    net = 75  # centavos for each peso lost, with a quarter recovered
    changes = {"worse": (102 - 27) * net, "doubled": 2 * 27 * net}
    assert {each.name: each.expected_loss_change for each in found} == changes


def test_a_draft_does_not_fail_while_another_command_writes(small):
    set_standing(small, "[scenarios.standing.late]\narrears_days = 100")
    with writing(small.home):
        assert pack(small) == {"late": 25000}
    assert small.sql("SELECT * FROM scenario_total") == []


def test_a_scenario_is_described_in_spanish():
    words = Wording("es", "scenarios")
    text = described(Scenario(arrears_days=30, pd_factor=Decimal("1.50")), words)
    assert text == "atrasos con 30 días más; PD × 1,5"
    assert (title("severe", words), title("Sequía", words)) == ("Severo", "Sequía")

"""An open run made before the rulebook gained keys."""

from importlib import import_module
from pathlib import Path

import pytest

from previsor.engine.inputs import RunInputs
from previsor.rulebook.dated import Rulebook
from previsor.rulebook.loading import standard_rulebook
from tests.released.packing import unpack
from tests.support.bank import cuit, loan, rated
from tests.support.history import ExistingBank

MARCH = "2026-03-31"
RELEASED = Path(__file__).parents[2] / "released/0.1.0/workspace"
REFINANCED = {"refinancing": "refinanced", "refinanced_from": "3", "instalments_paid": 0}


@pytest.fixture(scope="module")
def first_rulebook(tmp_path_factory):
    """Today's, with only the keys that release 0.1.0 had."""
    bank = ExistingBank(tmp_path_factory.mktemp("released"))
    unpack(RELEASED, bank.home)
    [(stored,)] = bank.sql("SELECT content FROM document WHERE kind = 'rulebook' LIMIT 1")
    keys = Rulebook.from_json(stored).entries
    return Rulebook({key: standard_rulebook().entries[key] for key in keys})


@pytest.fixture
def run_before(bank, first_rulebook, monkeypatch):
    def run(loans, *options):
        bank.book(MARCH, loans, *options)
        with monkeypatch.context() as patch:
            module = import_module("previsor.workflows.month_end.run")
            patch.setattr(module, "workspace_rulebook", lambda _home: first_rulebook)
            patch.setattr(module, "rulebook_notices", lambda *_: [])
            return bank.run(MARCH, "--without-registry")

    return run


def test_it_stands_and_closes_where_no_new_key_bears_on_its_book(bank, run_before):
    made = run_before([loan(1), loan(2, days=100)])
    assert "changed after the run" not in bank("explain", cuit(1)).err
    assert bank("close", "--json").json["run_id"] == made["run_id"]


@pytest.mark.parametrize(
    ("loans", "options"),
    [
        ([loan(1, **REFINANCED), loan(2, days=90, debtor=1)], []),
        ([loan(1, days=100, currency="USD")], ["--fx", "USD=1000"]),
    ],
)
def test_it_is_out_of_date_where_a_corrected_rule_could_change_it(bank, run_before, loans, options):
    run_before(loans, *options)
    assert "the rules changed" in bank("close", status=1).err


@pytest.mark.parametrize(
    "rules",
    [
        "[discrepancy.loans_only]\n2026-01-01 = true",
        "[provision.preferred_a_rate]\n2026-01-01 = 2",
    ],
)
def test_the_banks_own_change_still_counts_whether_its_key_is_new_or_old(bank, run_before, rules):
    run_before([loan(1)])
    bank.rules(rules)
    assert "the rules changed" in bank("close", status=1).err


def test_a_run_of_the_first_release_with_an_override_miscounts_the_caught(bank, monkeypatch):
    bank.registry(202512, rated(1, (4, 10), (4, 10)))
    bank.book(MARCH, [loan(1)])
    monkeypatch.setattr(RunInputs, "first_definitions", True)
    bank.run(MARCH)
    assert "the rules" not in bank("explain", cuit(1)).err
    bank("override", "add", cuit(1), "--category", "5", "--reason", "x", "--expires", MARCH)
    bank.run(MARCH)
    assert "the rules" in bank("explain", cuit(1)).err

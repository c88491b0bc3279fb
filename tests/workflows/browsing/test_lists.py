"""Each stored total has a list that adds up to it."""

import pytest

from previsor.domain.measures import ROLL_FORWARD
from previsor.domain.selection import OF_LOANS, Selection
from previsor.errors import PrevisorError
from previsor.store import parquet, run_columns
from previsor.workflows.browsing.lists import list_debtors, movements
from previsor.workflows.browsing.paging import Paging
from previsor.workflows.browsing.shown_run import When
from previsor.workflows.browsing.warming import warm_up
from previsor.workflows.month_end import export
from tests.released.packing import unpack
from tests.released.test_released import RELEASES
from tests.support.bank import cuit, loan
from tests.support.busy_bank import OVERRIDDEN
from tests.support.history import ExistingBank


def listed(bank, paging=None, moved=None, **filters):
    return list_debtors(
        Selection(**filters), When(), paging or Paging(), moved=moved, home=bank.home
    )


def sums(bank, names, **filters):
    found = listed(bank, **filters)
    return [found.page.count if name == "debtors" else found.totals[name] for name in names]


def stored(bank, columns, table, where):
    last = "(SELECT id FROM run ORDER BY as_of DESC, id DESC LIMIT 1)"
    rows = bank.sql(f"SELECT {columns} FROM {table} WHERE run_id = {last} AND {where}")
    assert rows, where
    return rows


@pytest.fixture(scope="module", params=["now", "0.1.0"])
def lender(request, tmp_path_factory):
    if request.param == "now":
        return request.getfixturevalue("busy_bank")
    bank = ExistingBank(tmp_path_factory.mktemp("released"))
    unpack(RELEASES[0] / "workspace", bank.home)
    bank("upgrade")
    return bank


def test_every_total_of_loans(lender):
    names = ["debtors", "loans", "exposure", "provision"]
    columns = f"dimension, value, {', '.join(f'sum({name})' for name in names)}"
    known = f"dimension IN {(*OF_LOANS, 'reason')} GROUP BY 1, 2"
    for dimension, value, *total in stored(lender, columns, "run_total", known):
        assert sums(lender, names, **{dimension: value}) == total, (dimension, value)
    columns = f"value, category, {', '.join(names)}"
    for branch, category, *total in stored(lender, columns, "run_total", "dimension = 'branch'"):
        assert sums(lender, names, branch=branch, category=category) == total


def test_every_cell_of_the_migration(lender):
    columns = "origin, destination, count, exposure, provision"
    for origin, end, *total in stored(lender, columns, "run_flow", "kind = 'category'"):
        assert sums(lender, ["debtors", "exposure", "change"], origin=origin, category=end) == total


def test_every_cause_and_next_months_movers(lender, monkeypatch):
    monkeypatch.setattr(parquet, "PARTITION_ROWS", 128)
    moved = movements(listed(lender).run.id, home=lender.home)
    causes = stored(lender, "origin, count, provision", "run_flow", "kind = 'roll_forward'")
    for cause, *total in causes:
        assert sums(lender, ["loans", "change"], cause=cause, moved=moved) == total, cause
    ways = {"freefree": "outside", "freecaught": "entering", "caughtfree": "leaving"}
    columns = "origin || destination, count, exposure, provision"
    for way, *total in stored(lender, columns, "run_flow", "kind = 'next_discrepancy'"):
        names, wanted = ["debtors", "exposure", "next_change"], ways.get(way, "staying")
        assert sums(lender, names, next=wanted, moved=moved) == total, wanted


def test_the_lender_of_these_tests_has_every_cause(busy_bank):
    found = stored(busy_bank, "origin", "run_flow", "kind = 'roll_forward' AND count > 0")
    assert {cause for (cause,) in found} == {*ROLL_FORWARD}


def test_an_override_does_not_hide_that_the_rule_will_catch_a_debtor(busy_bank):
    assert listed(busy_bank, next="entering", text=cuit(OVERRIDDEN)).page.count == 1


@pytest.mark.parametrize("sort", ["provision", "category", "branch", "debtor_name", "debtor_id"])
def test_the_pages_hold_each_debtor_once_and_in_order(busy_bank, sort):
    pages = [listed(busy_bank, Paging(sort, True, number)).page for number in (1, 2, 3, 4)]
    everybody = export.debtors(home=busy_bank.home)
    ids = [each for page in pages for each in page.rows["debtor_id"]]
    assert sorted(ids) == sorted(everybody["debtor_id"])
    values = everybody.set_index("debtor_id", drop=False).loc[ids, sort].tolist()
    if sort == "debtor_name":
        assert [name[:5] for name in values[:4]] == ["PÉREZ", "Maria", "Maria", "Ana G"]
    else:
        values = values[:-2] if sort == "debtor_id" else values  # other ids than a CUIT go apart
        assert values == sorted(values, reverse=True)
    assert listed(busy_bank, Paging(sort, True, 99)).page.paging.number == 4


def test_what_is_kept_in_memory_has_a_limit(busy_bank, monkeypatch):
    whole = listed(busy_bank, move="any", product="Tarjeta").totals
    monkeypatch.setattr(run_columns, "kept", type(run_columns.kept)())
    monkeypatch.setattr(run_columns, "KEPT_BYTES", 3000)
    assert listed(busy_bank, move="any", product="Tarjeta").totals == whole
    assert 0 < run_columns.kept.size <= 3000


def test_after_warming_up_the_usual_lists_read_no_file(busy_bank, monkeypatch):
    monkeypatch.setattr(run_columns, "kept", type(run_columns.kept)())
    assert warm_up(None, home=busy_bank.home) == listed(busy_bank).run.id
    monkeypatch.setattr(run_columns, "_read", None)
    for filters in ({"text": "jose"}, {"text": "123"}, {"branch": "Norte"}, {"origin": "3"}):
        assert listed(busy_bank, **filters).page.count


def test_refusals(bank):
    bank.month("2026-01-31", [loan(1)])
    with pytest.raises(PrevisorError, match="nothing has moved yet"):
        listed(bank, move="worse")
    with pytest.raises(PrevisorError, match="must be one of: 1, 2a"):
        listed(bank, category="2")
    with pytest.raises(PrevisorError, match="can be sorted by"):
        listed(bank, Paging("pd"))
    assert listed(bank).page.count == 1
    path = next(bank.home.glob("archive/runs/*debtors*"))
    path.write_bytes(path.read_bytes()[:-1])
    with pytest.raises(PrevisorError, match="Restore it from a backup"):
        listed(bank)


def test_movements_that_do_not_add_up_to_the_stored_ones_are_not_shown(bank):
    bank.month("2026-01-31", [loan(1)])
    bank.month("2026-02-28", [loan(1, 2000)])
    assert listed(bank, cause="balances").totals["change"] == 10_00
    bank.sql("UPDATE run_flow SET provision = 1 WHERE origin = 'balances'")
    with pytest.raises(PrevisorError, match="do not add up"):
        listed(bank, cause="balances")

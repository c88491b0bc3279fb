from decimal import Decimal

import pytest
from python_calamine import CalamineWorkbook

from previsor.workflows.early_warning.watchlist import watchlist
from previsor.workflows.month_end import export
from tests.support.bank import Bank, cuit, loan, rated
from tests.workflows.scorecards.made_cards import write_card

JANUARY = [
    *rated(1, (2, 100), (1, 100)),
    *rated(2, (5, 100), (2, 100)),
    *rated(3, (2, 100)),
    *rated(4, (1, 100), (1, 100)),
    *rated(5, (5, 100), (5, 100)),
    *rated(6, (1, 100)),
]


def lender(folder, with_card):
    bank = Bank(folder)
    loans = [
        loan(1, 51_000, branch="Norte", debtor_name="=1+1"),
        loan(2, 2700, branch="Norte"),
        loan(3, 127_500, branch="Córdoba"),
        *(loan(n, 1000, branch="Córdoba") for n in (4, 5, 6)),
    ]
    bank.book("2026-03-31", loans)
    bank.registry("2026-01", JANUARY)
    others = [row for row in JANUARY if row["debtor_id"] != cuit(4)]
    bank.registry("2026-02", others + rated(4, (4, 100), (4, 100)))
    if with_card:
        card = write_card(folder / "card.json", "worst_level", 2)
        bank("scorecard", "deploy", card, "--purpose", "reclassification")
    bank.run("2026-03-31")
    return bank


@pytest.fixture(scope="module")
def scored(tmp_path_factory):
    return lender(tmp_path_factory.mktemp("scored"), with_card=True)


def sheets(bank, *options):
    path = bank.scratch(".xlsx")
    done = bank("export", "watchlist", "--output", path, *options)
    book = CalamineWorkbook.from_path(path)
    return {name: book.get_sheet_by_name(name).to_python() for name in book.sheet_names}, done


def test_the_twelve_month_figures_are_those_worked_out_by_hand(scored):
    table = watchlist(lang="en", home=scored.home)
    assert table["debtor_id"].tolist() == [cuit(n) for n in (3, 2, 1, 4)]
    # The least downgrade is to 2a, from 1% to 5%; a lender at 5 leads to 4, at 50%.
    assert table["provision_at_stake"][:3].tolist() == [5100, 1323, 2040]
    assert table["reclassification_pd"][:3].tolist() == pytest.approx([1 / 51, 1 / 13.5, 1 / 51])
    assert table["expected_extra_provision"][:3].tolist() == [100, 98, 40]
    assert table["reason_1"].fillna("").tolist() == ["", "worst level: above 2", "", ""]
    assert table["status"].tolist() == ["no_route", "open", "open", "enters"]
    assert export.debtors(home=scored.home)["expected_extra_provision"].sum() == Decimal(238)


def test_the_workbook_gives_totals_actions_entries_and_branches(scored):
    book, _ = sheets(scored)
    assert list(book) == ["Resumen", "Seguimiento", "Ingresan", "Sucursales", "Ya alcanzados"]
    summary = dict(book["Resumen"])
    assert summary["Previsión adicional esperada en 12 meses, en pesos"] == 238
    assert summary["Su previsión adicional, en pesos"] == 240
    header, *rows = book["Seguimiento"]
    second = dict(zip(header, rows[1], strict=True))
    assert second["Probabilidad en 12 meses, %"] == 7.41
    assert second["Entidades que bajarían"] == "00012: 2 > 3"
    assert second["Qué hacer"].startswith("A un nivel")
    assert rows[2][header.index("Nombre")] == "=1+1"
    assert book["Ingresan"][1:] == [[cuit(4), "", "Córdoba", "1", "3", 1000, 10, 240]]
    assert book["Sucursales"][1:] == [
        ["Norte", 2, 138, 3363, 0, 0],
        ["Córdoba", 1, 100, 5100, 1, 240],
    ]


def test_top_shortens_the_list_but_neither_the_totals_nor_the_entries(scored):
    book, _ = sheets(scored, "--top", "1", "--lang", "en")
    assert (len(book["Watchlist"]), len(book["Entering"])) == (2, 2)
    assert dict(book["Summary"])["Expected extra provision in 12 months, ARS"] == 238


def test_a_branch_gets_its_own_customers_only(scored):
    table = watchlist(branch="cordoba", home=scored.home)
    assert table["debtor_id"].tolist() == [cuit(3), cuit(4)]
    command = ["export", "watchlist", "--output", scored.scratch(".csv"), "--branch", "Sur"]
    assert "It has Córdoba, Norte" in scored(*command, status=1).err


def test_without_a_card_it_says_so_and_ranks_by_the_cost(tmp_path, small_partitions):
    book, done = sheets(lender(tmp_path, with_card=False))
    assert "scorecard develop --purpose reclassification" in done.err
    assert any("no tuvo modelo" in row[0] for row in book["Resumen"])
    header, *rows = book["Seguimiento"]
    assert [row[1] for row in rows] == [cuit(n) for n in (3, 1, 2)]
    assert not any("Probabilidad" in each for each in header)


def test_a_book_with_nobody_at_risk_gives_an_empty_list(bank, small_partitions):
    bank.book("2026-03-31", [loan(1)])
    bank.registry("2026-01", rated(9, (1, 100)))
    card = write_card(bank.folder / "card.json", "worst_level", 2)
    bank("scorecard", "deploy", card, "--purpose", "reclassification")
    bank.run("2026-03-31")
    assert len(sheets(bank)[0]["Seguimiento"]) == 1
    assert bank.export("watchlist") == {}
    assert bank.export("headroom")[cuit(1)]["status"] == "absent"


def test_those_already_caught_are_listed_if_their_category_will_change(bank):
    bank.book("2026-03-31", [loan(n, branch="Norte") for n in (1, 2, 3, 4)])
    for period, levels in (("2026-01", (4, 4, 4, 4)), ("2026-02", (5, 4, 3, 1))):
        rows = [row for n, at in enumerate(levels, 1) for row in rated(n, (at, 100), (at, 100))]
        bank.registry(period, rows)
    bank.run("2026-03-31")
    table = watchlist(top=1, home=bank.home)[["debtor_id", "status", "provision_change"]]
    # From 3, at 25%, to 4 at 50%, to 2a at 5%, and to 1 at 1%.
    moves = [[cuit(1), "worsens", 250], [cuit(3), "improves", -200], [cuit(4), "improves", -240]]
    assert table.to_numpy().tolist() == moves
    book, done = sheets(bank, "--lang", "en")
    assert [row[4] for row in book["Already caught"][1:]] == ["4", "2a", "1"]
    assert dict(book["Summary"])["The change in their provision, ARS"] == -190
    assert "3 change category, for ARS -190" in done.out

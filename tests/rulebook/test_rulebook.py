from datetime import date
from decimal import Decimal

import pytest

from previsor.rulebook.dated import Rulebook
from previsor.rulebook.loading import load_rulebook, overlaid, standard_rulebook
from previsor.rulebook.notices import rulebook_notices
from tests.support.bank import cuit, loan, rated
from tests.support.commands import previsor

TODAY = date(2026, 3, 31)


@pytest.mark.parametrize(
    ("text", "named"),
    [
        ("[discrepancy.min_shar]\n2026-01-01 = 30", "Did you mean discrepancy.min_share?"),
        ("[discrepancy]\nmin_share = 30", "discrepancy.min_share has no dated value"),
        ("min_share = 30", "key min_share is not known"),
        (
            "[discrepancy.min_share]\n2026-13-01 = 30",
            "discrepancy.min_share: 2026-13-01 is not a date",
        ),
        ("[discrepancy.min_share]\n2010-01-01 = 30", "before the rulebook starts"),
        (
            "[discrepancy.min_share]\n2030-01-01 = 130",
            "discrepancy.min_share: must be a percentage",
        ),
        ('[discrepancy.min_share]\n2026-01-01 = "30%"', "discrepancy.min_share: must be a number"),
        ("[discrepancy.min_share]\n2026-01-01 = 30.123", "at most two decimals"),
        ("[discrepancy.min_share]\n2026-01-01 = nan", "discrepancy.min_share"),
        ('[discrepancy.applies]\n2026-01-01 = "no"', "discrepancy.applies"),
        ("[provision.with_collateral]\n2026-01-01 = { 7 = 1 }", "provision.with_collateral.7"),
        ("[provision.with_collateral]\n2026-01-01 = 5", "provision.with_collateral"),
        ("[arrears.limits]\n2026-01-01 = { 1 = 100 }", "arrears.limits: each category's limit"),
        ('[edition.categories]\n2026-01-01 = ["1", "3"]', "category 2a must be in categories"),
        ("[lenders.ranges]\n2026-01-01 = { bank = [[1, 10500]] }", "no two may overlap"),
        (
            '[lenders.types]\n2026-01-01 = { 55001 = "banco" }',
            "lenders.types.55001: must be one of",
        ),
        ("[discrepancy.min_share]\nclause = 7\n2026-01-01 = 30", "must be text"),
        ("[discrepancy.min_share]\n2026-01-01 = 30,5", "line 2"),
    ],
)
def test_a_faulty_rulebook_is_refused_by_key(tmp_path, text, named):
    (tmp_path / "own.toml").write_text(text)
    error = previsor("rules", "show", "--rulebook", tmp_path / "own.toml", status=1).err
    assert named in error
    assert "own.toml" in error


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_rulebook_saved_by_notepad_is_read(tmp_path, encoding):
    text = '[discrepancy.min_share]\r\nclause = "Resolución 3"\r\n2026-01-01 = 33.5\r\n'
    (tmp_path / "own.toml").write_bytes(text.encode(encoding))
    rulebook = load_rulebook(tmp_path / "own.toml")
    assert rulebook.on(TODAY).discrepancy.min_share == 3350
    assert rulebook.entries["discrepancy.min_share"].on(TODAY).clause == "Resolución 3"


def test_a_banks_value_holds_from_its_date_until_it_hands_back():
    own = {"2023-01-01": 200, "2026-01-01": "standard"}
    rulebook = overlaid({"reference": {"amount": own}}, "test")
    days = [
        date(2022, 12, 31),
        date(2023, 1, 1),
        date(2025, 6, 1),
        date(2026, 1, 1),
        date(2026, 4, 1),
    ]
    pesos = [rulebook.on(day).reference.amount // 100 for day in days]
    assert pesos == [113_610_000, 200, 200, 1_371_080_000, 1_738_060_000]
    warned = [[each.code for each in rulebook_notices(rulebook, day)] for day in days]
    assert warned == [[], [], ["rule_shadowed"], [], []]


def test_a_rate_below_the_standard_one_draws_a_warning():
    def warnings(rate):
        own = {"provision": {"without_collateral": {"2026-01-01": {"3": rate}}}}
        return [each.code for each in rulebook_notices(overlaid(own, "test"), TODAY)]

    assert warnings(Decimal("24.99")) == ["rate_below_standard"]
    assert warnings(30) == []


def test_a_stored_rulebook_gives_the_same_rules():
    capital = {"bank": {"regulatory_capital": {"2020-01-01": Decimal("987654321098765.43")}}}
    rulebook = overlaid(
        capital | {"discrepancy": {"min_share": {"2026-01-01": Decimal("33.33")}}}, ""
    )
    assert Rulebook.from_json(rulebook.to_json()).on(TODAY) == rulebook.on(TODAY)


def test_every_standard_value_is_valid_and_has_its_clause():
    rulebook = standard_rulebook()
    values = [each for entry in rulebook.entries.values() for each in entry.values]
    assert all(each.clause for each in values)
    assert len({rulebook.on(each.since).edition.name for each in values}) == 5


def test_show_prints_what_is_in_force_with_its_clause(bank):
    bank.rules('[discrepancy.min_share]\nclause = "Board minute 9"\n2020-06-01 = 30')
    shown = bank("rules", "show", "--as-of", "2020-09-30").out
    assert "arrears.limits = { 1 = 91, 2a = 150, 3 = 240, 4 = 365 }" in shown
    assert 'CLA 6.5, 7.2; since 2020-03-20; Com. "A" 6938' in shown
    assert "discrepancy.min_share = 30" in shown
    assert "Board minute 9; since 2020-06-01; SET BY THE BANK" in shown


def test_a_date_before_the_rulebook_is_refused(bank):
    bank.book("2016-12-31", [loan(1)])
    assert "starts on 2017-01-01" in bank("run", status=1).err


def test_a_missing_bank_rulebook_stops_the_run(bank):
    bank.book("2026-03-31", [loan(1)])
    (bank.home / "rulebook.toml").unlink()
    assert "rulebook.toml is missing" in bank("run", "--without-registry", status=1).err


def test_a_lenders_type_is_the_banks_word_then_the_tables_then_the_ranges(bank):
    def rows(debtor, lender, **stated):
        return [*rated(debtor, (5, 10)), rated(debtor, (5, 10))[0] | {"lender": lender} | stated]

    bank.rules('[lenders.types]\n2017-01-01 = { 55001 = "bank", 14 = "other_provider" }')
    bank.book("2026-03-31", [loan(n) for n in range(1, 6)])
    registry = [
        *rows(1, 55001),
        *rows(2, 14, lender_type="bank"),
        *rows(3, 55002, lender_type="bank"),
    ]
    bank.registry(202601, [*registry, *rows(4, 55003), *rows(5, 99999)])
    summary = bank.run("2026-03-31")
    debtors = bank.export("debtors")
    assert [debtors[cuit(n)]["category"] for n in range(1, 6)] == ["4", "1", "4", "1", "1"]
    unknown = next(each for each in summary["notices"] if each["code"] == "unknown_lenders")
    assert unknown["values"] == {"count": 1, "lenders": "99999"}

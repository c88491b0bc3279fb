import shutil

import pytest

from previsor.rulebook import loading
from tests.support.bank import Bank, cuit, loan, rated
from tests.support.commands import previsor

FEB, MARCH = "2026-02-28", "2026-03-31"


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    bank = Bank(tmp_path_factory.mktemp("verify"))
    bank.registry(202512, rated(1, (4, 10), (4, 10)))
    for day in (FEB, MARCH):
        bank.book(day, [loan(1), loan(2, days=400), loan(3, debtor=2, collateral_b=10)])
        bank.run(day)
    return bank


@pytest.fixture
def stored(original, bank):
    shutil.rmtree(bank.home)
    shutil.copytree(original.home, bank.home)
    return bank


def test_it_matches_after_both_rulebooks_and_the_settings_were_edited(stored, monkeypatch):
    stored.rules("this is not even TOML")
    monkeypatch.setattr(loading, "standard_rulebook", None)
    (stored.home / "previsor.toml").write_text('[institution]\ncode = "00011"')
    assert "matches to the centavo: ARS 2,245.00" in stored("verify", "--as-of", MARCH).out


@pytest.mark.parametrize(
    ("statement", "named"),
    [
        (
            "UPDATE loan_result SET provision = provision + 1 WHERE loan_id = 'L1'",
            "provision differs in 1",
        ),
        (
            "UPDATE loan_result SET provision = provision + 0.5 WHERE loan_id = 'L1'",
            "provision differs",
        ),
        ("UPDATE loan_result SET provision = 'none' WHERE loan_id = 'L1'", "provision differs"),
        ("UPDATE loan_result SET write_off_from = NULL", "write_off_from differs in 1"),
        ("DELETE FROM loan_result WHERE loan_id = 'L3'", "2 rows where there should be 3"),
        (
            "UPDATE debtor_result SET category = '1' WHERE reason = 'discrepancy'",
            "category differs",
        ),
        ("UPDATE debtor_result SET pd = 0.5", "pd differs in 2"),
        ("UPDATE run_total SET provision = 0 WHERE dimension = 'portfolio'", "Table run_total"),
        ("DELETE FROM run_flow WHERE kind = 'category'", "Table run_flow"),
        ("UPDATE loan SET days_past_due = 0", "Table loan: days_past_due"),
        ("UPDATE lender_position SET level = 1 WHERE lender = '00011'", "level differs in 1"),
        ("UPDATE book SET exposure = exposure - 1", "Table book"),
        ("UPDATE run SET delivery_id = NULL", "Table run: delivery_id"),
        (
            "UPDATE document SET content = replace(content, '40', '41') WHERE kind = 'rulebook'",
            "altered",
        ),
    ],
)
def test_it_notices_an_altered_row(stored, statement, named):
    stored.sql(statement)
    outcome = stored("verify", "--json", status=1)
    assert outcome.json["matches"] is False
    assert named in outcome.err
    assert cuit(1) not in outcome.err


@pytest.mark.parametrize("remove", [False, True])
def test_it_notices_any_archive_file_altered_or_missing(stored, remove):
    paths = sorted(stored.home.glob("archive/*/*.parquet"))
    assert len(paths) == 7
    for path in paths:
        content = path.read_bytes()
        path.unlink()
        if not remove:
            path.write_bytes(content[:50] + bytes([content[50] ^ 1]) + content[51:])
        assert path.name in stored("verify", status=1).err
        path.write_bytes(content)


def test_a_run_refuses_an_altered_input(stored):
    next(stored.home.glob("archive/registry/*")).write_bytes(b"other")
    assert "was altered" in stored("run", "--as-of", "2026-04-01", status=1).err


def test_a_date_without_a_run_is_refused_and_not_answered_with_another(stored):
    error = previsor("--home", stored.home, "verify", "--as-of", "2026-03-15", status=1).err
    assert "no run as of 2026-03-15. The last before it is as of 2026-02-28" in error

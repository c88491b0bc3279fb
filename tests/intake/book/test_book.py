from decimal import Decimal

import pytest

from previsor.domain.frames import BOOK
from previsor.errors import PrevisorError
from previsor.intake.book import columns as book_columns
from previsor.intake.book import loans as book
from previsor.intake.book.currency import checked_rates
from previsor.intake.registry import table as registry_table
from previsor.intake.tables import delimited
from previsor.intake.tables.headers import match_key
from previsor.settings.intake import MAPPABLE_COLUMNS
from tests.intake.files import ANA, BETO, HEADER, places, read_book, refused


@pytest.fixture
def one_loan(saved):
    def write(**cells):
        row = {"loan_id": "A", "debtor_id": ANA, "principal": "100", "days_past_due": "0"} | cells
        return saved(f"{';'.join(row)}\n{';'.join(row.values())}\n")

    return write


def test_four_columns_are_enough_and_the_rest_take_their_defaults(one_loan):
    loans, notices = read_book(one_loan())
    assert set(loans) == set(BOOK)
    assert all(loans[name].dtype == kind for name, kind in BOOK.items())
    assert loans.iloc[0].dropna().to_dict() == {
        "debtor_key": int(ANA),
        "loan_id": "A",
        "debtor_id": ANA,
        "principal": 10000,
        "portfolio": "consumer",
        "currency": "ARS",
        "hedged": False,
        "days_past_due": 0,
        **dict.fromkeys(["debtor_name", "product", "branch"], ""),
        **dict.fromkeys(["accrued_interest", "nonperforming_interest"], 0),
        **dict.fromkeys(["collateral_a", "collateral_b"], 0),
        **dict.fromkeys(["legal_status", "refinancing", "exemption"], "none"),
    }
    assert not notices


@pytest.mark.parametrize(
    ("column", "text", "value"),
    [
        ("portfolio", "COMERCIAL", "commercial"),
        ("legal_status", "En concurso", "creditor_protection"),
        ("legal_status", "Court agreement", "court_agreement"),
        ("exemption", "Sector Público", "public_sector"),
        ("hedged", "Sí", True),
        ("hedged", "FALSE", False),
        ("assessed_category", "2", "2a"),
        ("assessed_category", "2B", "2b"),
        ("assessed_category", "3.0", "3"),
        ("currency", "pesos", "ARS"),
        ("capital_repaid_share", "0,14999", 1499),
        ("capital_repaid_share", "0.14999999999999999", 1500),
        ("capital_repaid_share", "15 %", 1500),
        ("capital_repaid_share", "1", 10000),
        ("principal", "1e+05", 10**7),
        ("principal", "1.2345678E7", 1234567800),
        ("principal", "0.005", 1),
        ("principal", "-0.005", -1),
        ("principal", "0.0049999", 0),
        ("principal", "9000000000000.00", 9 * 10**14),
        ("collateral_a", "$ -", 0),
        ("collateral_a", "NULL", 0),
        ("debtor_name", "=1+1", "=1+1"),
        ("debtor_name", "'drop", "'drop"),
        ("loan_id", "12E45", "12E45"),
        ("debtor_id", f"'{ANA}", ANA),
    ],
)
def test_a_cell_is_understood(one_loan, column, text, value):
    assert read_book(one_loan(**{column: text}))[0][column][0] == value


@pytest.mark.parametrize(
    ("column", "text", "others", "reason"),
    [
        ("debtor_id", "2,01E+10", {}, "lost digits"),
        ("loan_id", "1.23457E+15", {}, "lost digits"),
        ("principal", "1.23457E+11", {}, "lost digits"),
        ("debtor_id", "", {}, "no value"),
        ("debtor_id", "#N/A", {}, "not an id"),
        ("debtor_id", "NULL", {}, "not an id"),
        ("principal", "", {}, "no value"),
        ("principal", "12%", {}, "not an amount"),
        ("principal", "9000000000000.01", {}, "limit"),
        ("principal", "9" * 40, {}, "too large"),
        ("principal", "9000000000000", {"accrued_interest": "0.01"}, "limit"),
        ("instalments_paid", "-1", {}, "0 or more"),
        ("interest_rate", "45", {}, "0.45"),
        ("nonperforming_adjustment", "100.01", {}, "more than principal"),
        ("collateral_value", "5", {}, "no collateral_type"),
        ("collateral_value", "5", {"collateral_type": "sgr", "collateral_b": "5"}, "twice"),
        ("days_past_due", "3.5", {}, "whole"),
        ("days_past_due", "46265", {}, "not dates"),
        ("collateral_b", "-5", {}, "negative"),
        ("accrued_interest", "-5", {}, "negative"),
        ("nonperforming_interest", "5.01", {"accrued_interest": "5"}, "more than"),
        ("capital_repaid_share", "15", {}, "0 to 1"),
        ("capital_repaid_share", "1.00001", {}, "0 to 1"),
        ("refinanced_from", "", {"refinancing": "refinanced"}, "missing"),
        ("impaired_since", "01/09/2026", {}, "after the as-of date"),
        ("last_reviewed_on", "8/31/2026", {}, "day first"),
        ("portfolio", "agro", {}, "consumer, housing, commercial"),
        ("assessed_category", "1.1", {}, "not a known value"),
        ("assessed_category", "-1", {}, "not a known value"),
        ("assessed_category", "2.b", {}, "2c"),
        ("currency", "USD", {}, "--fx USD="),
        ("debtor_name", "x" * 1001, {}, "limit"),
    ],
)
def test_a_cell_is_refused_once_with_its_row_and_column(one_loan, column, text, others, reason):
    error = refused(read_book, one_loan(**{column: text}, **others))
    assert places(error) == [(2, column)]
    assert reason in str(error)


def test_empty_nonperforming_interest_is_all_of_it_but_zero_is_none(saved):
    text = f"{HEADER},accrued_interest,nonperforming_interest\nA,{ANA},1,0,40,\nB,{ANA},1,0,40,0\n"
    assert read_book(saved(text))[0]["nonperforming_interest"].tolist() == [4000, 0]


def test_repeated_ids_are_found_across_blocks_along_with_other_faults(saved, monkeypatch):
    monkeypatch.setattr(delimited, "BLOCK_BYTES", 900)
    names = [
        "7",
        "07",
        *(f"a long loan id {n}" for n in range(100)),
        *"abcdefghijklmnopqrstuvwxyz",
        "7",
    ]
    rows = "".join(f"{name},{ANA},{'x' if name == '07' else 1},0\n" for name in names)
    error = refused(read_book, saved(f"{HEADER}\n{rows}"))
    assert places(error) == [(3, "principal"), (130, "loan_id")]
    assert "also on row 2" in str(error)


def test_a_book_whose_sum_would_overflow_is_refused(saved):
    rows = "".join(f"{n},{ANA},9000000000000,0\n" for n in range(10_001))
    assert "add up to over" in str(refused(read_book, saved(f"{HEADER}\n{rows}")))


def test_every_amount_of_a_foreign_loan_is_converted(saved):
    text = (
        f"{HEADER},moneda,{','.join(book.AMOUNTS[1:])}\n"
        f"A,{ANA},100.01,0,U$S,2,1,3,4,5,1,2,\nB,{BETO},100.01,0,$,2,1,3,4,,,,\n"
    )
    loans, _ = read_book(saved(text), fx={"usd": "1450,5"})
    dollars, pesos = (loans.loc[row, [*book.AMOUNTS, "principal_in_currency"]] for row in (0, 1))
    # 100.01 x 1450.5 = 145,064.505
    assert dollars.dropna().tolist() == [
        14506451,
        290100,
        145050,
        435150,
        580200,
        725250,
        145050,
        290100,
        10001,
    ]
    assert pesos.dropna().tolist() == [10001, 200, 100, 300, 400]
    assert loans["currency"].tolist() == ["USD", "ARS"]


@pytest.mark.parametrize("rate", ["1.450", "1,450", "0", "-3", "1.45,5", "nan", "1e3", "0.0000001"])
def test_a_doubtful_rate_is_refused(rate):
    with pytest.raises(PrevisorError, match="USD"):
        checked_rates({"USD": rate})


def test_a_rate_from_python_is_never_ambiguous():
    assert checked_rates({"USD": 17.325}) == {"USD": Decimal("17.325")}


@pytest.mark.parametrize(
    ("cells", "code"),
    [
        ({"debtor_id": ANA[:10] + str((int(ANA[10]) + 1) % 10)}, "bad_check_digit"),
        ({"debtor_id": "C-17"}, "other_debtor_id"),
        ({"principal": "-5"}, "credit_balance"),
        ({"principal": "0.125"}, "fraction_of_centavo"),
        ({"principal": "150.000", "accrued_interest": "0.5"}, "fraction_of_centavo"),
        ({"originated_on": "2026-09-01"}, "originated_later"),
        ({"colateral_a": "5"}, "doubt_collateral"),
        ({"days_past_due": "-12"}, "negative_days"),
        ({"days_past_due": ""}, "blank_days"),
        ({"collateral_type": "Prenda"}, "collateral_without_value"),
        ({"Situación": "3"}, "misspelt_header"),
        ({"": "stray"}, "unnamed_column"),
    ],
)
def test_what_is_legal_but_suspicious_draws_one_warning_that_names_nobody(saved, cells, code):
    row = (
        cells | {"loan_id": "A", "debtor_id": ANA, "principal": "100", "days_past_due": "0"} | cells
    )
    _, notices = read_book(saved(f"{','.join(row)}\n{','.join(row.values())}\n"))
    assert list(notices) == [code]
    assert row["debtor_id"] not in str(notices)


def test_two_headers_for_one_column_are_refused_until_the_settings_choose(saved):
    path = saved(f"Operación,CUIL,Capital,Saldo,Atraso\nA,{ANA},1,2,0\n")
    assert "'Capital' and 'Saldo' could each be principal" in str(refused(read_book, path))
    loans, _ = read_book(path, mapping={"principal": "saldo"})
    assert (loans["principal"][0], loans["capital"][0]) == (200, 1.0)


def test_a_mapped_header_that_the_file_lacks_is_reported(one_loan):
    assert list(read_book(one_loan(), mapping={"collateral_a": "Prenda"})[1]) == [
        "mapped_header_missing"
    ]


def test_a_column_s_own_name_wins_over_an_alias(one_loan):
    loans, _ = read_book(one_loan(saldo="7"))
    assert (loans["principal"][0], loans["saldo"][0]) == (10000, 7.0)


def test_an_unsafe_header_is_suggested_but_not_assumed(saved):
    error = refused(read_book, saved(f"loan_id,cuit,Monto,days_past_due\nA,{ANA},1,0\n"))
    assert "no column principal. Is it 'Monto'?" in str(error)


def test_other_columns_keep_one_type_from_first_row_to_last(saved, monkeypatch):
    monkeypatch.setattr(delimited, "BLOCK_BYTES", 1000)
    rows = "".join(f"{n},{ANA},1,0,{n}.5,{n},{n},1/2/2020,k\n" for n in range(90))
    header = f"{HEADER},Sueldo Neto,Código,Edad,Nacimiento,debtor_key"
    loans, notices = read_book(saved(f"{header}\n{rows}Z,{ANA},1,0,,007,4O,,k\n"))
    others = loans.drop(columns=list(BOOK)).iloc[[1, -1]].fillna(-1).to_dict("list")
    assert others == {
        "sueldo_neto": [1.5, -1],
        "codigo": ["1", "007"],
        "edad": ["1", "4O"],
        "nacimiento": ["2020-02-01", ""],
        "debtor_key_2": ["k", "k"],
    }
    assert notices["column_kept_as_text"].values == {"column": "edad", "count": 1}


@pytest.mark.parametrize("columns", [book_columns.COLUMNS, registry_table.COLUMNS])
def test_no_spelling_stands_for_two_things(columns):
    def assert_apart(groups):
        keys = [key for group in groups for key in {match_key(each) for each in group}]
        assert len(keys) == len(set(keys))

    assert_apart([(column.name, *column.aliases) for column in columns])
    for column in columns:
        assert column.name in MAPPABLE_COLUMNS
        assert_apart([(code, *spellings) for code, spellings in column.codes.items()])

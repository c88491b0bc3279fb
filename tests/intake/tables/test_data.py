import pandas as pd
import pytest

from previsor.intake.tables import delimited
from previsor.intake.tables.columns import DEBTOR_ID, Column, read_columns
from previsor.intake.tables.data import read_data
from tests.intake.files import ANA, BETO, places, refused


def column_of(saved, *values, **options):
    rows = "".join(f"{n};{value}\n" for n, value in enumerate(values))
    return read_data(saved(f"n;x\n{rows}"), **options)["x"]


def test_columns_take_their_types_from_their_values(saved):
    text = (
        "Solicitudes, agosto\n\n"
        " Ingreso Neto ;CUIT;código;alta;zona;tasa\n"
        f"$ 1.234,50;{ANA};007;01/02/2026;NA;12%\n"
        f"n/a;{BETO};12;;;0,5\n"
        f";{BETO};3;;Sur;\n"
    )
    expected = {
        "Ingreso Neto": [1234.5, None, None],
        "CUIT": [ANA, BETO, BETO],
        "código": ["007", "12", "3"],
        "alta": pd.Series(["2026-02-01", None, None], dtype="datetime64[ms]"),
        "zona": ["NA", None, "Sur"],
        "tasa": [0.12, 0.5, None],
    }
    pd.testing.assert_frame_equal(read_data(saved(text)), pd.DataFrame(expected))


@pytest.mark.parametrize("stray", ["12O", "#DIV/0!", "1,234.5"])
def test_a_few_unreadable_cells_do_not_turn_numbers_into_categories(saved, monkeypatch, stray):
    monkeypatch.setattr(delimited, "BLOCK_BYTES", 300)
    values = [*(f"{n},5" for n in range(99)), stray]
    assert places(refused(column_of, saved, *values)) == [(101, "x")]
    assert column_of(saved, *values, text_columns=["X"]).tolist() == values


def test_a_column_that_is_not_wanted_refuses_nothing(saved):
    path = saved("a,b\n1,1\n2,2\n3,3\n4,x\n")
    assert read_data(path, only=["A"]).to_dict("list") == {"a": [1, 2, 3, 4]}


@pytest.mark.parametrize("odd", ["2a", "3+", "1234567890123456789"])
def test_categories_and_long_codes_among_numbers_make_text(saved, odd):
    assert column_of(saved, *"111113", odd).tolist() == [*"111113", odd]


def test_a_leading_zero_does_not_make_codes_of_amounts(saved):
    assert column_of(saved, "1,5", "0250").tolist() == [1.5, 250]


def test_dates_written_month_first_are_refused(saved):
    error = refused(column_of, saved, "1/2/2026", "1/13/2026", "1/14/2026")
    assert places(error) == [(3, "x"), (4, "x")]


def test_ambiguous_numbers_are_refused(saved):
    assert "--decimal" in str(refused(column_of, saved, "1.234", "12.500"))


def test_a_totals_row_is_checked_and_left_out(saved):
    text = "name,x,bad\na,1.5,0\nb,2,1\nTotal,{},\n"
    assert read_data(saved(text.format(3.5)))["x"].tolist() == [1.5, 2]
    assert places(refused(read_data, saved(text.format(9)))) == [(4, "x")]


def test_a_row_of_sums_with_no_label_is_left_out_too(saved):
    text = "name,x,y\na,1.5,10\nb,2,20\nc,4,5\n,{},35\n"
    assert len(read_data(saved(text.format(7.5)))) == 3
    assert len(read_data(saved(text.format(7)))) == 4


def test_two_columns_of_one_name_are_refused(saved):
    assert places(refused(read_data, saved("a,b,a\n1,2,3\n"))) == [(1, "a")]


def test_declared_columns_come_typed_under_their_own_names(saved):
    columns = [DEBTOR_ID, Column("amount", "money", aliases=("monto",)), Column("on", "month")]
    path = saved(f"Title\nCUIL;Monto;Nota\n{ANA};1.500,5;x\n{BETO};;\n")
    frame, notices = read_columns(path, columns, keep_others=True)
    assert frame.fillna(-1).to_dict("index") == {
        3: {"debtor_id": ANA, "amount": 150050, "Nota": "x"},
        4: {"debtor_id": BETO, "amount": -1, "Nota": ""},
    }
    assert not notices


def test_a_table_can_have_a_single_column(saved):
    frame, _ = read_columns(saved(f"cuit\n{ANA}\n\n{BETO}\n"), [DEBTOR_ID])
    assert frame["debtor_id"].to_dict() == {2: ANA, 4: BETO}


@pytest.mark.parametrize(("name", "separator"), [("hmeq", ","), ("reclassification_2019", ";")])
def test_real_data_reads_as_pandas_reads_it(reference_data, name, separator):
    path = reference_data / f"{name}.csv"
    expected = pd.read_csv(path, sep=separator)
    pd.testing.assert_frame_equal(read_data(path), expected, check_dtype=False)

import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq

from previsor.scoring.features.book import as_given
from previsor.store.book_rows import read_loans
from previsor.workflows.imports.book import import_book
from tests.intake.files import ANA, AS_OF, HEADER, query

TERMS = "matures_on,interest_rate,repayment,undrawn,refinancings_12m,nonperforming_adjustment"


def test_a_loans_terms_are_stored_and_reach_a_card_in_the_files_units(home, saved):
    text = f"{HEADER},{TERMS}\nA,{ANA},100,0,31/12/2027,45.5%,Alemán,7.50,3,20\n"
    import_book(saved(text), as_of=AS_OF, home=home)
    assert query(home, f"SELECT {TERMS} FROM loan") == [
        ("2027-12-31", 455000, "german", 750, 3, 2000)
    ]
    loans = read_loans(next((home / "archive" / "books").iterdir()))
    given = [as_given(loans, name)[0] for name in TERMS.split(",")]
    assert given == ["2027-12-31", 0.455, "german", 7.5, 3, 20]


def test_an_extra_column_of_the_first_release_is_not_taken_for_the_new_one(tmp_path):
    old = {"debtor_key": [1], "interest_rate": [45.0], "collateral_type": ["casa"]}
    pq.write_table(pa.table(old), tmp_path / "book.parquet")
    loans = read_loans(tmp_path / "book.parquet")
    assert pd.isna(loans[["interest_rate", "collateral_type", "undrawn"]]).all(axis=None)
    assert [as_given(loans, name)[0] for name in ("interest_rate", "collateral_type")] == [
        45,
        "casa",
    ]

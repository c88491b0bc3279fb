import csv
import random
from decimal import Decimal

import pandas as pd
import pytest

from previsor.errors import PrevisorError
from previsor.intake.tables import delimited
from previsor.store import book_rows, parquet
from previsor.workflows.imports import book as workflow
from previsor.workflows.imports.book import SuspiciousBookError, import_book
from previsor.workflows.imports.registry import import_registry
from tests.intake.files import ANA, AS_OF, BETO, HEADER, crlf, monthly_line, query, stored, tax_id
from tests.support.commands import previsor

BOOK = f"{HEADER},intereses\nB,{BETO},100.50,0,1\nA,{ANA},-30,0,\nC,{BETO},5,0,\n"


def loans(count, principal=60_000, first=0):
    rows = (f"L{n},{tax_id(n)},{principal},0\n" for n in range(first, first + count))
    return f"{HEADER}\n{''.join(rows)}"


def codes(summary):
    return [notice.code for notice in summary.notices]


def test_the_command_stores_the_loans_and_prints_totals_and_mapping(home, saved):
    outcome = previsor("--home", home, "import", "book", saved(BOOK), "--as-of", AS_OF)
    assert "106.50" in outcome.out  # the credit balance is no exposure
    assert "accrued_interest (intereses)" in outcome.out
    assert "credit balance" in outcome.err
    assert query(home, "SELECT loan_id, principal FROM loan") == [
        ("A", -3000),
        ("B", 10050),
        ("C", 500),
    ]
    assert query(home, "SELECT loans, debtors, principal FROM book") == [(3, 2, 7550)]


def test_the_same_loans_again_change_nothing_however_they_are_saved(home, saved):
    import_book(saved(BOOK), as_of=AS_OF, home=home)
    before = stored(home)
    for copy in (BOOK, BOOK.replace(",", ";").replace(".", ",")):
        assert import_book(saved(copy, "copy.csv"), as_of=AS_OF, home=home).status == "unchanged"
    assert stored(home) == before


def test_a_correction_supersedes_and_can_itself_be_undone(home, saved):
    for text in (BOOK, BOOK.replace("100.50", "100.51"), BOOK):
        assert import_book(saved(text), as_of=AS_OF, home=home).status == "stored"
    assert query(home, "SELECT principal FROM book ORDER BY id") == [(7550,), (7551,), (7550,)]


def test_another_rate_makes_another_book(home, saved):
    command = ["--home", home, "import", "book", saved(f"{HEADER},currency\nA,{ANA},2,0,USD\n")]
    for rate, pesos in (("1000", "2000.00"), ("1450.5", "2901.00")):
        result = previsor(*command, "--as-of", AS_OF, "--fx", f"USD={rate}", "--json").json
        assert (result["status"], result["principal"]) == ("stored", pesos)
        assert result["rates"] == {"USD": rate}
    previsor(*command, "--as-of", AS_OF, "--fx", "1450", status=2)


def test_a_check_gives_the_totals_and_stores_nothing(home, saved):
    before = stored(home)
    summary = import_book(saved(BOOK), as_of=AS_OF, check=True, home=home)
    assert (summary.status, summary.exposure) == ("checked", Decimal("106.50"))
    assert stored(home) == before


def test_late_faults_store_nothing_and_are_all_listed_in_a_file(home, saved, monkeypatch):
    monkeypatch.setattr(delimited, "BLOCK_BYTES", 1000)
    before, faulty = stored(home), "".join(f"X{n},{ANA},=1+1,0\n" for n in range(25))
    path = saved(loans(200) + faulty)
    outcome = previsor("--home", home, "import", "book", path, "--as-of", AS_OF, status=1)
    listing = home / "reports" / "problems" / "table-problems.csv"
    assert "25 problems" in outcome.err
    assert str(listing) in outcome.err
    rows = csv.DictReader(listing.read_text("utf-8-sig").splitlines())
    assert [int(row["row"]) for row in rows] == list(range(202, 227))
    assert stored(home) == before


def test_a_file_that_grows_while_it_is_read_is_refused(home, saved, monkeypatch):
    path, before, read_hash = saved(BOOK), stored(home), workflow.sha256_of

    def still_copying(file):
        path.write_text(f"{BOOK}D,{ANA},1,0,\n")
        return read_hash(file)

    monkeypatch.setattr(workflow, "sha256_of", still_copying)
    with pytest.raises(PrevisorError, match="changed while"):
        import_book(path, as_of=AS_OF, home=home)
    assert stored(home) == before


@pytest.mark.parametrize("memory", [1, 10**9])
def test_the_archive_is_in_debtor_order_whether_or_not_the_book_fits_in_memory(
    home, saved, monkeypatch, memory
):
    monkeypatch.setattr(delimited, "BLOCK_BYTES", 2000)
    monkeypatch.setattr(parquet, "ROW_GROUP", 16)
    for name, size in (("_IN_MEMORY_BYTES", memory), ("_STRETCH", 100), ("_PIECE", 30)):
        monkeypatch.setattr(book_rows, name, size)
    pick = random.Random(1)
    rows = [(tax_id(pick.randrange(60)), f"L{n}", pick.randrange(999)) for n in range(400)]
    text = "".join(f"{loan},{debtor},{pesos},0\n" for debtor, loan, pesos in rows)
    summary = import_book(saved(f"{HEADER}\n{text}"), as_of=AS_OF, home=home)
    kept = pd.read_parquet(next((home / "archive" / "books").iterdir()))
    found = zip(kept["debtor_id"], kept["loan_id"], kept["principal"] // 100, strict=True)
    assert list(found) == sorted(rows)
    assert summary.debtors == len({debtor for debtor, _, _ in rows})


def test_the_settings_give_the_mapping_and_the_number_format(home, saved):
    settings = '[institution]\ncode = "7"\n[intake]\ndecimal = "comma"\n[intake.columns]\n{}\n'
    (home / "previsor.toml").write_text(settings.format('principal = "Deuda"'), "utf-16")
    path = saved(f"loan_id,cuit,DEUDA,atraso\nA,{ANA},1.234,0\n")
    assert import_book(path, as_of=AS_OF, home=home).principal == 1234
    assert import_book(path, as_of=AS_OF, decimal=".", home=home).principal == Decimal("1.23")
    (home / "previsor.toml").write_text(settings.format('Deuda = "principal"'))
    with pytest.raises(PrevisorError, match="Previsor's name goes first"):
        import_book(path, as_of=AS_OF, home=home)


def test_a_jump_past_the_threshold_warns_and_can_hold_the_book(home, saved):
    import_book(saved(loans(10)), as_of="2026-06-30", home=home)
    assert not import_book(
        saved(loans(13)), as_of="2026-07-31", hold_suspicious=True, home=home
    ).notices
    before = stored(home)
    with pytest.raises(SuspiciousBookError, match=r"from 13 .* to 9"):
        import_book(saved(loans(9)), as_of=AS_OF, hold_suspicious=True, home=home)
    assert stored(home) == before
    confirmed = import_book(saved(loans(9)), as_of=AS_OF, home=home)
    assert codes(confirmed) == ["loans_jumped", "exposure_jumped"]


@pytest.mark.parametrize(
    ("book", "lender", "expected"),
    [
        (loans(10), "00007", []),
        (loans(10, principal=60), "00007", ["scale_mismatch"]),
        (loans(10, principal=60_000_000), "00007", ["scale_mismatch"]),
        (loans(10, first=6), "00007", ["few_debtors_found"]),
        (loans(10), "00011", ["own_code_missing"]),
    ],
    ids=["sound", "thousands", "thousandfold", "strangers", "other lender"],
)
def test_book_and_registry_are_compared_whichever_comes_first(home, saved, book, lender, expected):
    registry = saved(crlf(*(monthly_line(tax_id(n), lender) for n in range(10))), "deudores.txt")
    import_book(saved(book), as_of="2026-07-31", home=home)
    assert codes(import_registry(registry, available_on="2026-07-25", home=home)) == expected
    again = import_book(saved(book), as_of=AS_OF, accept="same_as_earlier", home=home)
    assert codes(again) == expected

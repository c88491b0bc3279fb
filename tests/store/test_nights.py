"""A night's detail is in the archive, and also in the database only where it is due."""

import random
from itertools import permutations
from pathlib import Path

import pyarrow.parquet as pq
import pytest

from previsor.engine.workspace import read_only
from previsor.store import archive, debtor_rows, parquet, positions, records, runs
from previsor.store.debtor_positions import positions_of
from previsor.store.tables import whole_schema
from previsor.store.tables.inputs import delivery
from previsor.synthetic import Bank as SyntheticBank
from previsor.synthetic import write_history
from tests.released.packing import unpack
from tests.support import stored
from tests.support.bank import Bank, cuit, loan, rated
from tests.support.history import ExistingBank, loans

NIGHT, END = "2026-02-10", "2026-02-28"
DETAIL = ("loan", "debtor_result", "loan_result", "lender_position")
RELEASED = Path(__file__).parents[1] / "released/0.1.0/workspace"


def keep_every_night(bank):
    path = bank.home / "previsor.toml"
    text, off = path.read_text(), "every_night_in_database = false"
    assert f"\n{off}\n" in text
    path.write_text(text.replace(off, "every_night_in_database = true"))
    return bank


def night(bank, day=NIGHT):
    """Debtor 31 is commercial, so the delivery before the one in force is read too."""
    bank.registry(202511, rated(31, (1, 7000), (2, 100)))
    bank.registry(202512, [*rated(4, (4, 9000), (5, 9000)), *rated(31, (3, 7000))])
    bank.book(day, loans(30))
    bank.run(day)
    return bank


def detail(bank):
    rows = stored.tables(bank.home)
    return {name: rows[name] for name in DETAIL}


def counts(bank):
    return [len(rows) for rows in detail(bank).values()]


def runs_in_database(bank):
    flagged = stored.sql(bank.home, "SELECT id FROM run WHERE in_database ORDER BY 1")
    assert flagged == stored.sql(bank.home, "SELECT DISTINCT run_id FROM loan_result ORDER BY 1")
    return [run_id for (run_id,) in flagged]


WHOLE = [42, 32, 42, 5]  # the rows of `night`, in the order of DETAIL


def test_an_ordinary_night_adds_no_detail_to_the_database_and_reads_the_same(tmp_path):
    def outputs(bank):
        bank("verify")
        bank("report", "provisioning", "--output", bank.scratch(".pdf"))
        told = [bank("explain", each, "--json").json for each in (cuit(4), cuit(30), "passport x")]
        return stored.exports(bank), told

    lean, full = night(Bank(tmp_path / "lean")), night(keep_every_night(Bank(tmp_path / "full")))
    assert (counts(lean), counts(full)) == ([0, 0, 0, 0], WHOLE)
    assert outputs(lean) == outputs(full)
    assert lean.sql("SELECT * FROM run_total") == full.sql("SELECT * FROM run_total")
    refused = lean(
        "override", "add", cuit(4), "--category", "1", "--reason", "x", "--expires", END, status=1
    )
    assert "the rules give 4" in refused.err


def test_closing_a_night_stores_the_rows_that_the_setting_would_have(tmp_path, monkeypatch):
    monkeypatch.setattr(parquet, "ROW_GROUP", 8)
    monkeypatch.setattr(parquet, "PARTITION_ROWS", 8)
    lean, full = night(Bank(tmp_path / "lean")), night(keep_every_night(Bank(tmp_path / "full")))
    for _time in range(2):
        lean("close")
        assert detail(lean) == detail(full)
        lean("verify")
        lean("reopen", "--month", "2026-02", "--reason", "again")


def test_a_night_is_closed_on_either_database(fresh, database):
    bank = fresh(database)
    bank.book("2026-04-10", loans(10))
    bank.run("2026-04-10")
    assert runs_in_database(bank) == [1, 3]
    bank("close")
    assert runs_in_database(bank) == [1, 3, 4]
    bank("verify")


def test_a_months_end_takes_in_the_older_book_that_it_runs(bank):
    night(bank).run(END)
    assert counts(bank) == WHOLE
    assert runs_in_database(bank) == [2]
    for run_id in (1, 2):
        bank("verify", "--run", run_id)


def test_a_night_whose_file_was_altered_is_not_closed(bank):
    next(night(bank).home.glob("archive/runs/*loans*")).write_bytes(b"other")
    assert "was altered" in bank("close", status=1).err
    assert (counts(bank), bank.sql("SELECT * FROM closing")) == ([0, 0, 0, 0], [])


@pytest.mark.parametrize("day", [NIGHT, END])
def test_verify_is_not_put_off_by_a_run_marked_as_in_the_archive_alone(bank, day):
    night(bank, day)("close")
    bank.sql("UPDATE run SET in_database = 0")
    assert "32 rows where there should be 0" in bank("verify", status=1).err
    for table in DETAIL:
        bank.sql(f"DELETE FROM {table}")
    bank.sql("UPDATE book SET in_database = 0")
    assert "lacks the detail" in bank("verify", status=1).err


def test_registry_rows_leave_the_database_with_the_last_run_that_is_there(bank):
    night(keep_every_night(bank))
    path = bank.home / "previsor.toml"
    path.write_text(path.read_text().replace("in_database = true", "in_database = false"))
    bank.book("2026-02-11", loans(31))
    bank.run("2026-02-11")
    bank("prune", "--keep-days", "0")
    assert counts(bank) == [0, 0, 0, 0]
    bank("close")
    assert counts(bank) == WHOLE


@pytest.mark.parametrize("restored", [False, True])
def test_an_upgraded_workspace_goes_on_keeping_every_night(tmp_path, restored):
    bank = ExistingBank(tmp_path / "old")
    unpack(RELEASED, bank.home)
    if restored:
        backup, bank = bank("backup", "--json").json["folder"], ExistingBank(tmp_path / "new")
        bank("restore", backup)
    assert "every_night_in_database" in bank("upgrade").err
    bank.run("2026-04-02")
    assert runs_in_database(bank) == [1, 2, 3, 4, 5]


def test_the_file_of_a_book_stored_by_the_first_release_is_still_that_book(tmp_path):
    bank, path = ExistingBank(tmp_path), Path(__file__).with_name("synthetic-book-2026-01-31.csv")
    unpack(RELEASED, bank.home)
    bank("upgrade")
    again = ("import", "book", path, "--as-of", "2026-01-31", "--json")
    assert bank(*again).json["status"] == "unchanged"


@pytest.fixture
def other_writer(monkeypatch):
    """Stands for another version of pyarrow."""

    def install():
        monkeypatch.setattr(parquet, "ROW_GROUP", 2)
        monkeypatch.setattr(parquet, "PARTITION_ROWS", 2)
        monkeypatch.setattr(
            parquet, "_open_writer", lambda path, rows: pq.ParquetWriter(path, rows.schema)
        )

    return install


def test_a_book_is_known_by_its_loans(bank, other_writer):
    rows = [loan(n, 100 * n, segment=f"s{n}", score=n / 2 if n % 2 else "") for n in range(1, 8)]
    bank.month(END, rows)
    bank("close")
    other_writer()
    reordered = [dict(reversed(row.items())) for row in reversed(rows)]
    widened = [row | {"note": "", "last_reviewed_on": ""} for row in rows]
    for same in (rows, reordered, widened):
        assert bank.book(END, same, "--json").json["status"] == "unchanged"
    changes = [{"principal": 700.01}, {"days_past_due": 1}, {"segment": ""}, {"score": 0}]
    changes += [{"note": "x"}, {"loan_id": "L70"}, {"debtor_id": cuit(8)}, {"hedged": "yes"}]
    for change in changes:
        assert "is closed" in bank.book(END, [*rows[:-1], rows[-1] | change], status=1).err
    assert "is closed" in bank.book(END, rows[:-1], status=1).err


def test_a_registry_table_is_known_by_its_rows(bank, other_writer):
    rows = [*rated(2, (4, 10), (1, 20)), *rated(1, (2, 30))]
    bank.registry(202511, rows)
    other_writer()
    for order in permutations(rows):
        bank.registry(202511, order)
    assert len(bank.sql("SELECT id FROM delivery")) == 1
    bank.registry(202511, [*rows[:-1], *rated(1, (3, 30))])
    assert len(bank.sql("SELECT id FROM delivery")) == 2


def test_one_debtors_positions_are_those_that_a_run_reads(bank, monkeypatch):
    monkeypatch.setattr(parquet, "ROW_GROUP", 5)
    chance = random.Random(3)
    rows = [
        {
            "lender": chance.choice(["00011", "00012", "70001"]),
            "debtor_id": cuit(chance.randrange(9)),
            "situation": chance.randint(1, 5),
            "amount": chance.randrange(1000),
            "recategorised": chance.choice(["yes", "no", "no"]),
        }
        for _ in range(60)
    ]
    rows = [row | {"lender_type": "bank" if row["lender"] == "70001" else ""} for row in rows]
    bank.registry(202601, rows)
    bank("import", "registry", write_history(SyntheticBank(debtors=12), bank.folder, 202512))
    with read_only(bank.home) as ws:
        stored_deliveries = records.all_rows(ws.db, delivery)
        assert stored_deliveries[-1].block is not None
        for each in (*stored_deliveries[:2], stored_deliveries[-1]):
            source = positions.delivery_file(ws.archive, each)
            keys = parquet.read(source.path)["debtor_key"].unique().sort().to_numpy()
            expected = parquet.to_arrow(positions.read_positions(source, keys)).to_pylist()
            found = [
                {"debtor_key": key} | {name: getattr(row, name) for name in list(expected[0])[1:]}
                for key in keys
                for row in positions_of(ws.archive, each.id, key)[0]
            ]
            assert found == expected != []


@pytest.mark.parametrize("large", [False, True])
def test_explain_refuses_a_damaged_file_even_if_it_is_too_large_to_hash(bank, monkeypatch, large):
    night(bank)
    if large:
        monkeypatch.setattr(archive, "_HASHED_FOR_LOOKUPS", 0)
    bank("explain", cuit(4))
    path = next(bank.home.glob("archive/runs/*loans*"))
    content, file = path.read_bytes(), pq.ParquetFile(path)
    chunk = file.metadata.row_group(0).column(file.schema_arrow.get_field_index("provision"))
    last = (
        (chunk.dictionary_page_offset or chunk.data_page_offset) + chunk.total_compressed_size - 1
    )
    flipped = content[:last] + bytes([content[last] ^ 1]) + content[last + 1 :]
    for damaged in (flipped, content[:-1]):
        path.write_bytes(damaged)
        assert "Restore it from a backup" in bank("explain", cuit(4), status=1).err


def test_one_debtors_rows_are_those_of_the_databases_tables(bank):
    night(bank, END)
    with read_only(bank.home) as ws:
        run = runs.require_run(ws.db, None)
        for debtor in (cuit(4), cuit(30), cuit(31), "passport x"):
            result = debtor_rows.debtor_result_of(ws.archive, run, debtor)
            key = result.debtor_key
            found = {
                "debtor_result": [result],
                "loan": debtor_rows.loans_of(ws.archive, run, key),
                "loan_result": debtor_rows.loan_results_of(ws.archive, run, key),
            }
            for name, rows in found.items():
                query = whole_schema().tables[name].select().filter_by(debtor_key=key)
                expected = [dict(list(row.items())[1:]) for row in ws.db.execute(query).mappings()]
                assert list(map(vars, rows)) == expected

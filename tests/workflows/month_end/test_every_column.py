"""Alters each column of each table in turn. The schema drives it, so a new table fails here until
store/sealed.py names it and `lived` gives it a row."""

from contextlib import contextmanager
from datetime import UTC, date, datetime, timedelta

import pytest
import sqlalchemy as sa

import previsor
from previsor.domain.months import add_months, last_day
from previsor.engine import workspace
from previsor.engine.integrity import month_faults
from previsor.store import closings, deliveries, layouts, records, runs
from previsor.store.audit import Audit
from previsor.store.sealed import CHECKED_OTHERWISE, LEFT_OUT, REFERRED_TO, SUBJECTS
from previsor.store.tables import Instant, whole_schema
from previsor.store.tables.access import decision, request
from previsor.workflows.month_end.verify import verified
from tests.intake.files import crlf, monthly_line
from tests.intake.registry.rectifying import rectifying_line
from tests.support.bank import Bank, cuit, rated, write_csv
from tests.workflows.allowances.stated import deploy_model
from tests.workflows.monitoring import lender
from tests.workflows.month_end.ledger import write_offs

TABLES = {name: table for name, table in whole_schema().tables.items() if name not in LEFT_OUT}
COPIES = [table.name for table in CHECKED_OTHERWISE if table.name != "chain_link"]
# No report rests on the last row of these, or none surely: only `verify --all` has to notice.
UNPRINTED = {"event", "chain_link", "layout", "document", "archive_file"}


@pytest.fixture(scope="module")
def lived(tmp_path_factory):
    """Thirteen months, so that a cohort matures. The last row of each table bears on the last."""
    bank = Bank(tmp_path_factory.mktemp("lived"))
    bank.book("2024-06-30", lender.book(debtors=range(2)))
    bank("withdraw", "book", "--as-of", "2024-06-30", "--reason", "A trial")
    bank.registry(202410, rated(1, (4, 900), (4, 900)))
    for name, line in (
        ("deudores.txt", monthly_line(cuit(1), "00011", "202511")),
        ("inf_retparc.txt", rectifying_line(lender="00011", period="202511")),
    ):
        (bank.folder / name).write_bytes(crlf(line))
        bank("import", "registry", bank.folder / name, "--available-on", "2025-12-20")
    bank("import", "prices", write_csv(bank.scratch(".csv"), [{"month": "2024-10", "index": 100}]))
    for age in range(13):
        loans = lender.book(debtors=range(6), days=lambda n, age=age: 100 * (n < 2 and age > 5))
        bank.book(last_day(add_months(202501, age)), loans)
    with workspace.writing(bank.home) as ws:
        deliveries.add_lender_names(ws.db, {"00007": "Banco de Prueba"})
        layouts.add_layout(ws.db, {"name": "core"})
        asked = records.add(ws.db, request, kind="close", arguments={}, terms={}, estimates={})
        records.add(ws.db, decision, request_id=asked.id, outcome="rejected", reason="Too soon")
        deliveries.add_lender_decisions(ws.db, {"Otro banco": "00011"})
    write_offs(bank, ("L900", "2025-01-10", 5, 0))
    write_offs(bank, ("L900", "2025-01-10", 5, 0), ("L901", "2025-01-10", 5, 0))
    for number in (1, 2):
        previsor.withdraw_write_offs(number, reason="A trial", home=bank.home)
    lender.set_limits(bank, "min_debtors = 1")
    lender.deploy(bank, lender.card())
    deploy_model(bank)
    bank("run", "--all")
    bank("override", "add", cuit(3), "--category", "4", "--reason", "x", "--expires", "2026-06-30")
    bank("run")
    bank("alerts", "ack", 1, "--note", "Seen")
    bank("close")
    bank("reopen", "--month", "2026-01", "--reason", "A doubt")
    bank("close")
    return bank


@pytest.fixture
def ws(lived):
    with workspace.opened(lived.home, write=True, any_schema=True) as opened:
        yield opened


@contextmanager
def undone(db, statement):
    db.exec_driver_sql("SAVEPOINT trial")
    try:
        assert db.execute(statement).rowcount == 1
        yield
    finally:
        db.exec_driver_sql("ROLLBACK TO trial")


def last_row(db, table):
    row = db.execute(sa.select(table).order_by(*map(sa.desc, table.primary_key))).first()
    assert row, f"`lived` must store a row in {table.name}"
    return row._mapping, [column == row._mapping[column] for column in table.primary_key]


def another(value, column):
    """The least change that keeps the type."""
    kind = dict if isinstance(column.type, sa.JSON) else column.type.python_type
    if isinstance(column.type, Instant):
        return (value or datetime(2020, 1, 1, tzinfo=UTC)) + timedelta(microseconds=1)
    return {
        bool: lambda: not value,
        int: lambda: (value or 0) + (1000 if column.primary_key else 1),
        float: lambda: (value or 0) * (1 + 1e-9) + 1e-9,
        str: lambda: f"{value or ''}x",
        date: lambda: (value or date(2020, 1, 1)) + timedelta(days=1),
        dict: lambda: {"was": value},
    }[kind]()


def faults(ws, name, closed):
    audit = Audit(ws.db)
    if name in UNPRINTED:
        return audit.every_fault()
    return month_faults(ws.db, audit, closed.run_id, closed)


def test_every_table_is_covered_or_left_out_with_a_reason():
    parts = [part.table for each in SUBJECTS.values() for part in each.parts]
    named = [table.name for table in (*SUBJECTS, *parts, *REFERRED_TO, *CHECKED_OTHERWISE)]
    assert sorted(named) == sorted(TABLES)
    for name, reason in LEFT_OUT.items():
        table, _, column = name.partition(".")
        assert not column or column in whole_schema().tables[table].c
        assert table in whole_schema().tables
        assert len(reason.split()) > 4


def test_as_it_was_stored_nothing_is_found(ws):
    assert Audit(ws.db).every_fault() == []
    assert verified(ws, Audit(ws.db), runs.run_up_to(ws.db)).matches


@pytest.mark.parametrize("name", sorted(TABLES.keys() - set(COPIES)))
def test_a_closed_report_notices_each_column_altered_and_a_row_deleted(ws, name):
    table, closed = TABLES[name], closings.closed_months(ws.db)[202601]
    row, where = last_row(ws.db, table)
    trials = {
        column.name: table.update().values({column: another(row[column], column)})
        for column in table.columns
        if f"{name}.{column.name}" not in LEFT_OUT
    }
    for what, statement in {**trials, "the row": table.delete()}.items():
        with undone(ws.db, statement.where(*where)):
            assert faults(ws, name, closed), f"{name}: {what}"


@pytest.mark.parametrize("name", COPIES)
def test_verify_notices_each_column_of_the_detail_altered(ws, name):
    """It names each column that differs, so one calculation serves all but the key's."""
    table, run = TABLES[name], runs.run_up_to(ws.db)
    row, where = last_row(ws.db, table)
    others = [column for column in table.columns if not column.primary_key]
    for columns in (others, *([column] for column in table.primary_key)):
        values = {column: another(row[column], column) for column in columns}
        with undone(ws.db, table.update().where(*where).values(values)):
            findings = verified(ws, Audit(ws.db), run).findings
        starts = [f"{column.name} differs" for column in others] if columns is others else [""]
        for start in starts:
            assert any(each.startswith(f"Table {name}: {start}") for each in findings), start

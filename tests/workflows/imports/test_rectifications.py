import random
import sqlite3
import zipfile
from collections import defaultdict
from contextlib import closing
from datetime import UTC, date, datetime

import numpy as np
import py7zr
import pyarrow.parquet as pq
import pytest

from previsor import clock
from previsor.engine.choice import look_back
from previsor.engine.in_force import amendments_of, dated
from previsor.engine.job import amended_file
from previsor.engine.workspace import read_only
from previsor.scheduler.submissions import import_submission
from previsor.scoring.features import registry as registry_features
from previsor.store import parquet, rectification_rows
from previsor.store.debtor_positions import positions_of
from previsor.store.inbox import Submission
from previsor.store.positions import read_positions
from previsor.workflows.imports.registry import import_registry
from tests.intake.files import (
    ANA,
    BETO,
    crlf,
    history_line,
    monthly_line,
    query,
    stored,
    tax_id,
)
from tests.intake.registry.rectifying import rectifying_line
from tests.support.commands import previsor
from tests.support.pdfs import pdf_text

# Two other banks rate Ana 5, with 64% of her debt, which takes her to 4: 50% instead of 1%.
TRIPPED, CLEAR = "500000.00", "10000.00"


@pytest.fixture(autouse=True)
def today(monkeypatch):
    monkeypatch.setattr(clock, "now", lambda: datetime(2026, 12, 10, 15, tzinfo=UTC))


@pytest.fixture
def bank(home, saved):
    """June's delivery, in force from August, in which lender 00012 is a month behind."""

    def command(*arguments, status=0):
        return previsor("--home", home, *arguments, status=status)

    june = crlf(
        monthly_line(ANA, "00007", loans="1000,0"),
        monthly_line(ANA, "00011", situation="5", loans="900,0"),
        monthly_line(ANA, "00012", "202605", situation="5", loans="900,0"),
    )
    import_registry(saved(june, "deudores.txt"), available_on="2026-07-25", home=home)
    book = saved(f"loan_id,debtor_id,principal,days_past_due\n1,{ANA},1000000,0\n", "book.csv")
    command("import", "book", book, "--as-of", "2026-08-15")
    return command


@pytest.fixture
def rectify(home, saved):
    def store(day, *lines, name="inf_retparc.txt"):
        return import_registry(saved(crlf(*lines), name), available_on=day, home=home)

    return store


def provision(bank, day):
    return bank("run", "--as-of", day, "--json").json["provision"]


def rows_on(home, day, debtors=(ANA,)):
    """Level and thousands of pesos by debtor and lender, read in bulk and one debtor at a time."""
    keys = np.sort(np.array(debtors, np.int64))
    with read_only(home) as ws:
        source = dated(ws.db, day).delivery
        bulk = read_positions(amended_file(ws.archive, source), keys)
        amendments = amendments_of(ws.archive, source)
        singly = [
            (key, row.lender, row.level, row.amount, row.recategorised)
            for key in keys.tolist()
            for row in positions_of(ws.archive, source.id, key, amendments)[0]
        ]
    assert list(bulk.drop(columns="lender_type").itertuples(index=False, name=None)) == singly
    return {(str(key), lender): (level, owed / 10**5) for key, lender, level, owed, _ in singly}


def test_a_rectification_counts_from_the_next_month_and_the_outlook_foresees_it(bank, rectify):
    rectify("2026-08-01", rectifying_line(lender="00011"))
    assert provision(bank, "2026-08-31") == TRIPPED
    assert "next" in [step["name"] for step in bank("explain", ANA, "--json").json["further_steps"]]
    assert provision(bank, "2026-09-30") == CLEAR
    for day in ("2026-08-31", "2026-09-30"):
        bank("verify", "--as-of", day)


@pytest.mark.parametrize(
    ("lender", "period", "expected"),
    [("00012", "202605", CLEAR), ("00012", "202606", TRIPPED), ("00011", "202605", TRIPPED)],
)
def test_a_line_goes_by_the_row_s_own_period(bank, rectify, lender, period, expected):
    rectify("2026-07-31", rectifying_line(lender=lender, period=period))
    assert provision(bank, "2026-08-31") == expected


def test_late_filers_are_found_in_a_delivery_stored_without_them(bank, rectify, home):
    with closing(sqlite3.connect(home / "previsor.db")) as db, db:
        db.execute("DELETE FROM delivery_period")
    rectify("2026-07-31", rectifying_line(lender="00012", period="202605"))
    assert provision(bank, "2026-08-31") == CLEAR


def test_a_run_goes_out_of_date_and_a_closed_month_stays(bank, rectify):
    assert provision(bank, "2026-08-31") == TRIPPED
    bank("close", "--month", "2026-08")
    assert provision(bank, "2026-09-30") == TRIPPED
    before = bank("explain", ANA, "--as-of", "2026-08-31", "--json").json

    imported = rectify("2026-07-31", rectifying_line(lender="00011"))
    assert [each.code for each in imported.notices] == [
        "rectification_after_close",
        "rectification_after_run",
    ]
    assert bank("explain", ANA, "--as-of", "2026-08-31", "--json").json == before
    bank("verify", "--as-of", "2026-08-31")
    bank("run", "--as-of", "2026-08-31", status=1)
    notices = bank("explain", ANA, "--as-of", "2026-09-30", "--json").json["notices"]
    assert "run_out_of_date" in [each["code"] for each in notices]
    assert provision(bank, "2026-09-30") == CLEAR
    bank("verify", "--as-of", "2026-09-30")


def test_explain_tells_each_change(bank, rectify):
    rectify(
        "2026-07-31",
        rectifying_line(lender="00011"),
        rectifying_line(lender="00012", period="202605", situation="3", amount="50,0"),
        rectifying_line(lender="00013", situation="2", amount="70,0"),
        rectifying_line(lender="00014"),
    )
    provision(bank, "2026-08-31")
    steps = bank("explain", ANA, "--json").json["discrepancy_steps"]
    assert [step["name"] for step in steps[:4]] == [
        *("row_deleted", "row_replaced", "row_added", "total")
    ]
    assert (
        "from level 5 with ARS\xa0900,000.00 to level 3 with ARS\xa050,000.00" in steps[1]["text"]
    )


def test_the_periods_that_features_look_back_on_are_rectified_too(bank, rectify, home, saved):
    july = saved(crlf(monthly_line(period="202607")), "july.txt")
    import_registry(july, available_on="2026-08-25", home=home)
    rectify("2026-09-01", rectifying_line(lender="00011"))
    with read_only(home) as ws:
        lenders = []
        for day in (date(2026, 9, 30), date(2026, 10, 1)):
            past = look_back(ws.db, day, dated(ws.db, day).delivery, registry_features.HISTORY)
            rows = read_positions(
                amended_file(ws.archive, past.deliveries[0]), np.array([int(ANA)])
            )
            lenders.append(list(rows["lender"]))
    assert lenders == [["00007", "00011", "00012"], ["00007", "00012"]]


@pytest.mark.parametrize("seed", range(4))
def test_rows_equal_those_of_applying_the_lines_one_by_one(home, saved, rectify, monkeypatch, seed):
    monkeypatch.setattr(parquet, "ROW_GROUP", 7)
    monkeypatch.setattr(rectification_rows, "_STRETCH", 10)
    monkeypatch.setattr("previsor.intake.tables.wrapping.CHUNK_BYTES", 95 * 20)
    chance, debtors = random.Random(seed), [tax_id(number) for number in range(1, 9)]
    filed = {"00011": "202606", "00012": "202605", "00013": "202604"}
    rows, lines = defaultdict(lambda: (0, 0)), []
    for lender in [*filed] * 8:
        debtor, level, owed = chance.choice(debtors), chance.randint(1, 5), chance.randint(1, 99)
        lines.append(monthly_line(debtor, lender, filed[lender], str(level), f"{owed},0"))
        was = rows[debtor, lender, filed[lender]]
        rows[debtor, lender, filed[lender]] = max(was[0], level), was[1] + owed
    import_registry(saved(crlf(*lines), "deudores.txt"), available_on="2026-07-25", home=home)

    def drawn():
        level = chance.choice([0, 0, 0, 1, 3, 5])
        lender, period = chance.choice([*filed, "00014"]), chance.choice([*filed.values()])
        return chance.choice(debtors), lender, period, level, level and chance.randint(1, 99)

    # In the order in which they apply, which is not that of their dates or of their import.
    files = [("inf_ret.txt", 20), ("inf_retparc.txt", 5), ("inf_retparc.txt", 9)]
    files = [(name, day, [drawn() for _ in range(60)]) for name, day in files]
    for name, day, changes in reversed(files):
        written = [rectifying_line(*each[:3], str(each[3]), f"{each[4]},0") for each in changes]
        rectify(date(2026, 8, day), *written, name=name)
    for debtor, lender, period, level, owed in (line for *_, changes in files for line in changes):
        if period in ("202606", filed.get(lender)):
            rows[debtor, lender, period] = level, owed
    newest = {(debtor, lender): row for (debtor, lender, _), row in sorted(rows.items()) if row[0]}
    assert rows_on(home, date(2026, 9, 1), debtors) == newest


@pytest.mark.parametrize("suffix", ["zip", "7Z"])
def test_a_packed_file_is_dated_by_its_archive_and_stored_once(bank, home, saved, suffix):
    data, path = crlf(rectifying_line(name="SECRETO")), home / f"202607INFRET.{suffix}"
    with (zipfile.ZipFile if suffix == "zip" else py7zr.SevenZipFile)(path, "w") as archive:
        for name, content in {"Inf_Ret.txt": data, "Fecha_Proceso_20260820.txt": b"x"}.items():
            archive.writestr(*((name, content) if suffix == "zip" else (content, name)))
    before = stored(home)
    assert import_registry(path, check=True, home=home).status == "checked"
    assert stored(home) == before
    file = import_registry(path, home=home).rectification
    assert (file.kind, file.in_force_from, file.deliveries) == (
        "full",
        date(2026, 9, 1),
        ("2026-06",),
    )
    bare = saved(data, "copia.txt")
    assert import_registry(bare, home=home).status == "unchanged"
    assert import_registry(bare, available_on="2026-07-31", home=home).status == "redated"
    assert provision(bank, "2026-08-31") == CLEAR
    [added] = [each for each in (home / "archive/registry").iterdir() if each.name not in before[0]]
    assert "SECRETO" not in str(pq.read_table(added).to_pylist())


def test_the_inbox_takes_a_rectification(bank, home, saved):
    file = saved(crlf(rectifying_line()), "working/202606INFRETPA.txt")
    submission = Submission(file.parent, "registry", file)
    summary, notices = import_submission(submission, home, date(2026, 8, 1), hold_suspicious=True)
    assert summary == "the file of rectifications is stored"
    assert [each.code for each in notices] == ["rectification_date_assumed"]
    assert provision(bank, "2026-08-31") == CLEAR


def test_a_lender_that_the_newest_month_wholly_lacks_keeps_the_month_before(home, saved, rectify):
    lines = [
        history_line({0: ("1", "10,0"), 1: ("1", "11,0")}, ANA, "7"),
        history_line({1: ("5", "20,0"), 2: ("4", "21,0")}, ANA, "11"),
        history_line({1: ("5", "30,0")}, ANA, "12"),  # repaid: the lender has filed
        history_line({0: ("1", "40,0")}, BETO, "12"),
        history_line({2: ("5", "50,0")}, ANA, "13"),
    ]
    imported = import_registry(saved(crlf(*lines), "24DSF202606.txt"), home=home)
    named = {each.code: each.values.get("lenders") for each in imported.notices}
    assert (named["lenders_carried"], named["lenders_absent"]) == ("00011", "00013")
    assert rows_on(home, date(2026, 8, 1)) == {(ANA, "00007"): (1, 10), (ANA, "00011"): (5, 20)}

    rectify("2026-08-20", rectifying_line(ANA, "00011", "202605", "2", "22,0"))
    assert rows_on(home, date(2026, 9, 1))[ANA, "00011"] == (2, 22)
    import_registry(saved(crlf(monthly_line(loans="9,0")), "deudores.txt"), home=home)
    assert rows_on(home, date(2026, 9, 1)) == {(ANA, "00007"): (1, 9)}
    assert query(home, "SELECT count(*) FROM archive_file") == [(3,)]


def test_a_dni_is_looked_up_in_the_rectified_rows(bank, rectify, home, saved):
    rectify("2026-08-20", rectifying_line(BETO, "00007", situation="1", amount="50,0"))
    book = saved(f"loan_id,dni,principal,days_past_due\n1,{BETO[2:-1]},50000,0\n", "dni.csv")
    bank("import", "book", book, "--as-of", "2026-09-30")
    assert (BETO,) in query(home, "SELECT debtor_id FROM loan")


def test_the_report_tells_of_a_rectification_that_counts_next_month(bank, rectify, tmp_path):
    rectify("2026-08-10", rectifying_line())
    assert provision(bank, "2026-08-15") == TRIPPED
    bank("report", "provisioning", "--lang", "en", "--output", tmp_path / "r.pdf")
    text = " ".join(pdf_text(tmp_path / "r.pdf").split())
    assert "Rectifications of the registry of June 2026 are already known" in text
    assert "1 leaves it" in text

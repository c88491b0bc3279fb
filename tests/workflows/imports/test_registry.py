import hashlib
import random
import statistics
import threading
import zipfile
from datetime import UTC, date, datetime

import numpy as np
import py7zr
import pytest

from previsor import clock
from previsor.engine import workspace
from previsor.errors import PrevisorError
from previsor.intake.tables import limits, wrapping
from previsor.store import deliveries, delivery_rows, parquet, positions
from previsor.workflows.imports.book import import_book
from previsor.workflows.imports.registry import import_registry
from tests.intake.files import (
    ANA,
    BETO,
    crlf,
    history_line,
    monthly_line,
    places,
    query,
    refused,
    stored,
    tax_id,
    thousands,
)
from tests.support.commands import previsor

DATA = crlf(
    monthly_line(BETO, "00011", situation="3", loans="10,0"),
    monthly_line(ANA, "00007", guarantees="1,0"),
    monthly_line(BETO, "00011", situation="5", loans=",0", other="2,5"),
    monthly_line(BETO, "70001", "202605", "11", loans="4,0"),
)
MEMBERS = {
    "x/DEUDORES.TXT": DATA,
    "x/Nomdeu.txt": b"names",
    "x/maeent.txt": crlf("00007BANCO PEÑA"),
    "x/Fecha_Proceso_20260803.txt": b"",
}
TABLE = "period,lender,debtor_id,situation,amount\n"


@pytest.fixture(autouse=True)
def today(monkeypatch):
    monkeypatch.setattr(clock, "now", lambda: datetime(2026, 9, 10, 15, tzinfo=UTC))


@pytest.fixture
def wrapped(tmp_path, saved):
    def wrap(form, members=MEMBERS):
        path = tmp_path / f"202606DEUDORES.{form}"
        if form in ("folder", "bare"):
            first, *_ = [saved(content, name) for name, content in members.items()]
            return first if form == "bare" else first.parent
        with (
            zipfile.ZipFile(path, "w", 8)
            if form == "zip"
            else py7zr.SevenZipFile(path, "w") as archive
        ):
            for name, content in members.items():
                archive.writestr(*((name, content) if form == "zip" else (content, name)))
        return path

    return wrap


def in_force(home, day, debtor=BETO):
    """The period that counts on a day, and what it says of one debtor."""
    with workspace.read_only(home) as space:
        for delivery in deliveries.in_force(space.db, day)[:1]:
            source = positions.delivery_file(space.archive, delivery)
            rows = positions.read_positions(source, np.array([int(debtor)]))
            return delivery.period, rows[["lender", "level", "amount"]].to_numpy().tolist()
    return None


def notice_codes(summary):
    return {notice.code for notice in summary.notices}


@pytest.mark.parametrize("form", ["bare", "folder", "zip", "7Z"])
def test_any_wrapping_gives_the_same_delivery(home, wrapped, saved, form):
    result = previsor("--home", home, "import", "registry", wrapped(form), "--json").json
    assert result["sha256"] == hashlib.sha256(DATA).hexdigest()
    assert result["deliveries"] == [
        {
            "status": "stored",
            "delivery_id": 1,
            "period": "2026-06",
            "available_on": "2026-08-03",
            "availability": "archive",
            "in_force_from": "2026-09-01",
            "lines": 4,
            "debtors": 2,
            "lenders": 3,
            "repeats": 1,
            "amount": "78100.00",
            "loans": "74600.00",
            "by_situation": {
                "1": {"lines": 1, "amount": "61600.00"},
                "3": {"lines": 1, "amount": "10000.00"},
                "5": {"lines": 1, "amount": "2500.00"},
                "11": {"lines": 1, "amount": "4000.00"},
            },
            "by_period": {
                "2026-05": {"lines": 1, "amount": "4000.00"},
                "2026-06": {"lines": 3, "amount": "74100.00"},
            },
        }
    ]
    assert query(home, "SELECT lender, name FROM lender_name") == [("00007", "BANCO PEÑA")]
    assert in_force(home, date(2026, 8, 31)) is None
    expected = [["00011", 5, 12_500_00], ["70001", 1, 4_000_00]]
    assert in_force(home, date(2026, 9, 1)) == (202606, expected)
    before = stored(home)
    assert import_registry(saved(DATA, "copy.txt"), home=home).status == "unchanged"
    assert stored(home) == before


@pytest.mark.parametrize(("period", "day"), [("202606", "2026-07-31"), ("202608", "2026-09-10")])
def test_with_no_date_the_next_month_s_end_is_assumed_but_not_a_future_one(
    home, saved, period, day
):
    outcome = previsor(
        "--home", home, "import", "registry", saved(crlf(monthly_line(period=period)))
    )
    assert f"Available on {day} (assumed)" in outcome.out
    assert "--available-on" in outcome.err


def test_a_given_date_wins_and_corrects_the_stored_one(home, wrapped):
    path = wrapped("zip")
    import_registry(path, home=home)
    assert import_registry(path, available_on="2026-07-28", home=home).status == "redated"
    assert import_registry(path, home=home).status == "unchanged"
    assert in_force(home, date(2026, 8, 1))[0] == 202606
    assert len(stored(home)[0]) == 1


def test_a_delivery_cannot_be_available_before_its_month(home, saved):
    with pytest.raises(PrevisorError, match="before that month began"):
        import_registry(saved(DATA + crlf(monthly_line(period="206206"))), home=home)


def test_a_date_in_the_future_is_reported_and_can_be_corrected(home, saved):
    for day, doubted in (("2962-07-25", True), ("2026-07-25", False)):
        imported = import_registry(saved(DATA), available_on=day, home=home)
        assert ("future_delivery" in notice_codes(imported)) == doubted
    assert in_force(home, date(2026, 8, 1))[0] == 202606


def test_a_reissue_is_kept_beside_the_first_and_counts_from_its_own_date(home, saved):
    import_registry(saved(DATA), available_on="2026-07-25", home=home)
    reissue = saved(crlf(monthly_line(BETO, situation="2")))
    assert "reissue" in notice_codes(import_registry(reissue, available_on="2026-08-05", home=home))
    assert len(in_force(home, date(2026, 8, 31))[1]) == 2
    assert in_force(home, date(2026, 9, 1))[1] == [["00007", 2, 60_600_00]]


def test_odd_content_is_reported(home, saved):
    lines = crlf(*(monthly_line(tax_id(n), "30000", "202601") for n in range(3)), monthly_line())
    summary = import_registry(saved(lines, "202605.txt"), available_on="2026-07-25", home=home)
    assert notice_codes(summary) == {
        "unusual_periods",
        "period_differs_from_name",
        "unknown_lenders",
    }


def test_a_check_or_a_late_fault_stores_nothing_and_leaves_no_thread(home, wrapped, monkeypatch):
    monkeypatch.setattr(wrapping, "CHUNK_BYTES", 200)
    monkeypatch.setattr(limits, "PROBLEMS_KEPT", 1)
    before, threads = stored(home), threading.active_count()
    assert import_registry(wrapped("7z"), check=True, home=home).deliveries[0].lines == 4
    broken = wrapped("7z", {"deudores.txt": DATA + DATA[:100] + b"\r\n" + DATA * 50})
    assert places(refused(import_registry, broken, home=home)) == [(5, None)]
    assert (stored(home), threading.active_count()) == (before, threads)


@pytest.mark.parametrize("form", ["zip", "7z"])
def test_a_damaged_archive_is_refused_or_else_read_intact(home, wrapped, form):
    path = wrapped(form, {"deudores.txt": DATA})
    whole, refusals = path.read_bytes(), 0
    damaged = [
        whole[:at] + bytes([whole[at] ^ 0x55]) + whole[at + 1 :] for at in range(4, len(whole), 19)
    ]
    for content in [whole[:-20], whole[:40], *damaged]:
        path.write_bytes(content)
        try:
            summary = import_registry(path, check=True, home=home)
        except PrevisorError:
            refusals += 1
        else:
            assert summary.sha256 == hashlib.sha256(DATA).hexdigest()
    assert refusals > len(damaged) / 2


@pytest.mark.parametrize(
    ("content", "name", "reason"),
    [
        ("\n<!DOCTYPE html><html>Sesión vencida</html>", "202606DEUDORES.7Z", "failed download"),
        ("Not found", "202606DEUDORES.7Z", "not an archive"),
        ("", "deudores.txt", "empty"),
        (monthly_line()[:100], "deudores.txt", "truncated"),
        (history_line({0: ("1", "5,0")}), "24DSF.txt", "--period"),
    ],
)
def test_what_is_not_a_delivery_is_refused_plainly(home, saved, content, name, reason):
    outcome = previsor("--home", home, "import", "registry", saved(content, name), status=1)
    assert reason in outcome.err


def test_an_archive_must_hold_one_delivery_within_the_limits(home, wrapped, monkeypatch):
    for members, reason in (
        ({"other.txt": DATA}, "neither"),
        ({"a/deudores.txt": DATA, "b/deudores.txt": DATA}, "2 registry files"),
        ({str(n): b"" for n in range(limits.ARCHIVE_MEMBERS + 1)}, "files"),
    ):
        assert reason in str(refused(import_registry, wrapped("zip", members), home=home))
    monkeypatch.setattr(limits, "REGISTRY_UNPACKED_BYTES", 100)
    assert "unpacks to over" in str(refused(import_registry, wrapped("7z"), home=home))


def test_a_member_s_name_is_never_used_as_a_path(home, wrapped, tmp_path, monkeypatch):
    monkeypatch.chdir(home)
    path = wrapped("zip", {"../deudores.txt": DATA, f"{tmp_path}/escaped.txt": b"x"})
    assert import_registry(path, home=home).status == "stored"
    assert not list(tmp_path.rglob("*.txt"))


def test_a_table_holds_many_periods_and_adds_only_those_that_are_new(home, saved):
    text = f"{TABLE}2026-05,7,{BETO},2,1000.50\n202606,11,{BETO},11,7\n2026-05,00011,{BETO},4,1\n"
    first = import_registry(saved(text), home=home)
    assert [str(each.available_on) for each in first.deliveries] == ["2026-06-30", "2026-07-31"]
    assert in_force(home, date(2026, 7, 31)) == (202605, [["00007", 2, 100050], ["00011", 4, 100]])
    assert in_force(home, date(2026, 8, 1)) == (202606, [["00011", 1, 700]])
    longer = import_registry(saved(f"{text}2026-07,7,{ANA},1,1\n"), home=home)
    assert [each.status for each in longer.deliveries] == ["unchanged", "unchanged", "stored"]
    dated = import_registry(saved(text), available_on="2026-08-02", home=home)
    assert {each.available_on for each in dated.deliveries} == {date(2026, 8, 2)}


def test_a_spanish_table_states_its_lenders_types(home, saved):
    text = "Período;Entidad;CUIT;Situación;Monto;Tipo de entidad\n"
    text += f"06/2026;Sur;{BETO};3;1.500,00;Banco\n"
    assert "unknown_lenders" not in notice_codes(import_registry(saved(text), home=home))
    assert in_force(home, date(2026, 8, 1)) == (202606, [["Sur", 3, 150000]])


def test_all_of_a_table_s_faults_are_reported(home, saved):
    text = f"{TABLE}2026-13,7,{ANA},1,1\n2026-06,,{ANA},7,1\n2026-06,7,{ANA},1,-1\n"
    error = refused(import_registry, saved(text), home=home)
    assert places(error) == [(2, "period"), (3, "lender"), (3, "situation"), (4, "amount")]


def test_history_gives_a_delivery_a_month_and_yields_to_the_monthly_file(home, saved):
    import_registry(saved(DATA), home=home)
    line = history_line({0: ("4", "1,0"), 1: ("3", "2,0"), 23: ("2", "3,0")}, BETO)
    path = saved(crlf(line), "24DSF202606.txt")
    summary = import_registry(path, available_on="2026-06-29", home=home)
    assert [(each.period, str(each.available_on)) for each in summary.deliveries] == [
        ("2024-07", "2024-08-31"),
        ("2026-05", "2026-06-29"),
        ("2026-06", "2026-06-29"),
    ]
    assert in_force(home, date(2026, 1, 1)) == (202407, [["00007", 2, 3_000_00]])
    assert len(in_force(home, date(2026, 8, 1))[1]) == 2
    assert import_registry(path, home=home).status == "unchanged"


def test_a_history_file_s_period_can_be_corrected(home, saved):
    path = saved(crlf(history_line({0: ("4", "1,0")}, BETO)), "history.txt")
    import_registry(path, period="2026-07", home=home)
    assert import_registry(path, period="2026-06", home=home).status == "redated"
    assert in_force(home, date(2026, 12, 1))[0] == 202606


@pytest.mark.parametrize("is_history", [False, True])
def test_totals_equal_a_plain_count_when_the_file_takes_many_stretches(
    home, saved, monkeypatch, is_history
):
    monkeypatch.setattr(wrapping, "CHUNK_BYTES", 9000)
    monkeypatch.setattr(parquet, "ROW_GROUP", 16)
    monkeypatch.setattr(delivery_rows, "_PARTITION", 100)
    for name in ("_STRETCH", "_HISTORY_STRETCH"):
        monkeypatch.setattr(delivery_rows, name, 70)
    pick = random.Random(2).randrange
    rows = [(tax_id(pick(90)), f"{1 + pick(9):05}", 1 + pick(5), 1 + pick(999)) for _ in range(301)]
    if is_history:
        lines = [
            history_line({0: (s, thousands(t))}, debtor, lender) for debtor, lender, s, t in rows
        ]
        lines += [history_line({1: (1, "1,0")}, tax_id(n)) for n in range(80, 120)]
    else:
        lines = [
            monthly_line(debtor, lender, "202606", s, thousands(t)) for debtor, lender, s, t in rows
        ]
    total = import_registry(saved(crlf(*lines), "202606.txt"), home=home).deliveries[-1]
    assert (total.lines, total.amount) == (301, 100 * sum(row[3] for row in rows))
    assert total.debtors == len({row[0] for row in rows})
    assert total.repeats == 301 - len({row[:2] for row in rows})
    assert total.by_situation["4"].amount == 100 * sum(row[3] for row in rows if row[2] == 4)
    median = 10_000 * statistics.median(row[3] for row in rows)
    assert query(home, "SELECT median_amount FROM delivery WHERE period = 202606") == [(median,)]


def test_real_lines_give_their_published_totals(home, reference_data):
    folder = reference_data / "registry_201706"
    [delivery] = import_registry(folder, home=home).deliveries
    assert [total.lines for total in delivery.by_situation.values()] == [943, 10, 11, 16, 20]
    assert (delivery.amount, delivery.loans) == (26_593_000, 23_573_800)
    book = import_book(folder / "book.csv", as_of="2017-08-31", home=home)
    assert (book.debtors, book.principal, book.notices) == (966, 23_573_800, ())

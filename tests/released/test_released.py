"""What a released version stored must open, and give the same figures, in every later one."""

import csv
import sqlite3
from contextlib import closing
from decimal import Decimal
from pathlib import Path

import pytest

from tests.released.packing import unpack
from tests.support.commands import previsor
from tests.support.pdfs import pdf_text

RELEASES = sorted(path.parent for path in Path(__file__).parent.glob("*/card.json"))


@pytest.fixture(params=RELEASES, ids=lambda path: path.name)
def release(request):
    return request.param


@pytest.fixture
def command(release, tmp_path):
    def call(*arguments):
        return previsor("--home", tmp_path / "bank", *arguments)

    unpack(release / "workspace", tmp_path / "bank")
    call("upgrade")
    return call


def rows_of(path):
    with path.open(newline="", encoding="utf-8") as file:
        return list(csv.DictReader(file))


def assert_same_table(path, expected):
    """A later version may add columns. A probability's last digits depend on the processor."""
    for row, then in zip(rows_of(path), rows_of(expected), strict=True):
        for name, value in then.items():
            if value and (name == "lgd" or "pd" in name.split("_")):
                assert float(row[name]) == pytest.approx(float(value), rel=1e-12)
            else:
                assert row[name] == value, (expected.name, name)


def test_the_first_release_is_kept():
    assert "0.1.0" in [path.name for path in RELEASES]


def test_every_run_verifies_and_every_export_is_the_same(release, command, tmp_path):
    with closing(sqlite3.connect(tmp_path / "bank" / "previsor.db")) as db:
        runs = db.execute("SELECT id FROM run").fetchall()
    exports = sorted(release.glob("expected/*-*.csv"))
    assert runs
    assert exports
    for (run_id,) in runs:
        command("verify", "--run", run_id)
    for expected in exports:
        kind, _, day = expected.stem.partition("-")
        command("export", kind, "--as-of", day, "--output", tmp_path / expected.name)
        assert_same_table(tmp_path / expected.name, expected)


def test_the_seals_hold_and_the_journal_is_the_same(release, command, tmp_path):
    command("verify", "--all")
    for expected in release.glob("expected/journal.csv"):
        command("export", "journal", "--output", tmp_path / expected.name)
        assert_same_table(tmp_path / expected.name, expected)


def test_a_closed_month_is_reported_and_the_next_night_runs(release, command, tmp_path):
    path = tmp_path / "report.pdf"
    command("report", "provisioning", "--month", "2026-02", "--lang", "en", "--output", path)
    loans = rows_of(release / "expected" / "loans-2026-02-28.csv")
    assert f"{sum(Decimal(row['provision']) for row in loans):,}" in pdf_text(path)

    foretold = rows_of(release / "expected" / "outlook-2026-03-31.csv")
    provision = command("run", "--as-of", "2026-04-01", "--json").json["provision"]
    assert Decimal(provision) == sum(Decimal(row["next_provision"]) for row in foretold)


def test_its_months_serve_the_allowance_and_its_runs_still_verify(release, command, tmp_path):
    home, model = tmp_path / "bank", tmp_path / "model.toml"
    refused = previsor("--home", home, "ifrs9", "estimate", "-o", tmp_path / "m.json", status=1)
    assert "closing book, and has 2" in refused.err
    model.write_text("undrawn_share = 0\n[book]\nloss_rates = [{ rate = 1 }]\n", "utf-8")
    command("ifrs9", "deploy", model)
    allowance = command("run", "--as-of", "2026-04-01", "--json").json["allowance"]
    command("export", "loans", "--output", tmp_path / "loans.csv")
    command("export", "allowances", "--output", tmp_path / "allowances.csv")
    pairs = zip(
        *(rows_of(tmp_path / f"{each}.csv") for each in ("loans", "allowances")), strict=True
    )
    owed = [loan["exposure"] for loan, own in pairs if own["stage_reason"] != "public_sector"]
    assert Decimal(allowance) == sum(map(Decimal, owed))
    command("verify", "--all")


def test_the_card_gives_the_same_scores(release, tmp_path):
    card, applicants = release / "card.json", release / "applicants.csv"
    previsor("scorecard", "score", card, applicants, "--output", tmp_path / "scores.csv")
    assert_same_table(tmp_path / "scores.csv", release / "expected" / "scores.csv")


def test_the_journal_is_rebuilt_to_the_closed_months_provision(release, command, tmp_path):
    command("export", "journal", "--output", tmp_path / "journal.csv")
    held = [
        Decimal(row["credit"]) - Decimal(row["debit"])
        for row in rows_of(tmp_path / "journal.csv")
        if row["account"].endswith("_PROVISION") and row["date"] <= "2026-02-28"
    ]
    loans = rows_of(release / "expected" / "loans-2026-02-28.csv")
    assert sum(held) == sum(Decimal(row["provision"]) for row in loans)

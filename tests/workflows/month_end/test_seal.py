"""The seal as its users meet it: what it refuses, what it survives, and what it proves."""

import hashlib
import json
import shutil
from pathlib import Path

import pytest

from previsor.engine import workspace
from previsor.store import chain
from previsor.store.sealed import LEFT_OUT
from previsor.store.tables.closing import closing
from previsor.store.tables.seals import link
from tests.released.packing import unpack
from tests.reporting.pages import as_html, text_of
from tests.support.bank import Bank, cuit, loan
from tests.support.history import ExistingBank

JAN, FEB = "2026-01-31", "2026-02-28"
REPORTS = ("provisioning", "monitoring", "committee")
RELEASED = Path(__file__).parents[2] / "released/0.1.0/workspace"


@pytest.fixture(autouse=True)
def _without_layout():
    with as_html():
        yield


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    """January is closed at run 2, with an override. February is open, at run 3."""
    bank = Bank(tmp_path_factory.mktemp("sealed"))
    bank.month(JAN, [loan(1), loan(2, days=100)])
    bank("override", "add", cuit(1), "--category", "4", "--reason", "x", "--expires", FEB)
    bank.run(JAN, "--without-registry")
    seal = bank("close", "--json").json["seal"]
    bank.month(FEB, [loan(1), loan(2, days=130)])
    return bank.home, seal


@pytest.fixture
def sealed(original, tmp_path):
    bank = ExistingBank(tmp_path)
    shutil.copytree(original[0], bank.home)
    bank.seal = original[1]
    return bank


def report(bank, kind, month, *options, status=0):
    path = bank.scratch(".pdf")
    arguments = ["--month", month, "-o", path, "--lang", "en", *options]
    outcome = bank("report", kind, *arguments, status=status)
    assert path.exists() == (status == 0)
    return outcome.err if status else text_of(path.read_text("utf-8"))


def test_the_closed_reports_print_the_seal_and_verify_finds_it(sealed):
    for kind in REPORTS:
        text = report(sealed, kind, "2026-01")
        assert f"Seal {sealed.seal[:16]}" in text
        assert sealed.seal in text
    assert "Seal" not in report(sealed, "provisioning", "2026-02")
    assert sealed("verify", "--as-of", JAN, "--json").json["seal"] == sealed.seal
    said = sealed("verify", "--all", "--seal", sealed.seal[:16].upper()).out
    assert "The seal is that of 2026-01, version 1." in said
    assert "No closing here" in sealed("verify", "--seal", "0" * 16, status=1).err
    assert "from 16 to 64" in sealed("verify", "--seal", sealed.seal[:4], status=1).err
    sealed("verify", "--all", "--as-of", JAN, status=2)


def test_an_auditor_can_work_out_the_seal_as_the_manual_describes_it(sealed):
    previous = ""
    for *fields, at, _stored in sealed.sql("SELECT * FROM chain_link ORDER BY id"):
        moment = at.removesuffix(".000000") + "+00:00"
        text = json.dumps([previous, *fields, moment], separators=(",", ":"))
        previous = hashlib.sha256(text.encode()).hexdigest()
        if fields[1] == "closing":
            break
    assert previous == sealed.seal


@pytest.mark.parametrize(
    ("statement", "named"),
    [
        ("UPDATE closing SET run_id = 1", "closing 1 was stored, in run_id"),
        ("UPDATE closing SET created_by = 'another'", "in created_by"),
        ("DELETE FROM closing", "Table closing: row 1 is missing"),
        (
            "INSERT INTO reopening (closing_id, reason, created_at, created_by)"
            " VALUES (1, 'x', '2030-01-01 00:00:00', 'x')",
            "not in the chain",
        ),
        ("UPDATE category_override SET reason = 'another'", "in reason"),
        ("UPDATE category_override SET starts_on = 'soon'", "of the wrong kind"),
        ("UPDATE reading SET value = 0 WHERE run_id = 2", "Table reading"),
        ("UPDATE largest_debtor SET debtor_id = 'x' WHERE run_id = 2", "Table largest_debtor"),
        ("UPDATE scenario_total SET provision = 1", "Table scenario_total"),
        ("UPDATE run SET prior_run_id = 77 WHERE id = 2", "in prior_run_id"),
        ("DELETE FROM chain_link WHERE id = 2", "broken at link 3"),
    ],
)
def test_an_altered_closed_month_is_neither_verified_nor_printed(sealed, statement, named):
    sealed.sql(statement)
    refusals = [report(sealed, kind, "2026-01", status=1) for kind in REPORTS]
    refusals += [sealed("verify", *how, status=1).err for how in (["--as-of", JAN], ["--all"])]
    for refusal in refusals:
        assert named in refusal
        assert cuit(1) not in refusal


def test_an_altered_draft_is_neither_printed_nor_closed_until_it_is_run_again(sealed):
    sealed.sql("UPDATE run_total SET provision = provision * 2 WHERE run_id = 3")
    for kind in REPORTS:
        assert "Table run_total" in report(sealed, kind, "2026-02", status=1)
    assert "Table run_total" in sealed("close", status=1).err
    assert sealed.seal in report(sealed, "monitoring", "2026-01")

    sealed.run(FEB, "--without-registry")
    assert sealed("close", "--json").json["provision"] == "750.00"  # 50% and 25% of 1,000


@pytest.mark.parametrize(
    "statement",
    [
        "UPDATE event SET created_by = 'another' WHERE action = 'override'",
        "DELETE FROM event WHERE id = (SELECT max(id) FROM event)",
    ],
)
def test_the_log_is_chained(sealed, statement):
    assert len({each["hash"] for each in sealed("log", "--json").json}) == 8
    sealed.sql(statement)
    assert "Table event" in sealed("verify", "--all", status=1).err


def test_a_chain_made_anew_over_altered_rows_fails_only_against_the_printed_seal(sealed):
    sealed.sql("UPDATE closing SET created_by = 'another'")
    with workspace.writing(sealed.home) as ws:
        ws.db.execute(link.delete())
        chain.link_upgraded(ws.db, ())
    sealed("verify", "--all")
    assert "rewritten" in sealed("verify", "--all", "--seal", sealed.seal, status=1).err


def test_a_link_added_later_cannot_restate_what_was_sealed(sealed):
    sealed.sql("UPDATE closing SET created_by = 'another'")
    with workspace.writing(sealed.home) as ws:
        chain.note_added(ws.db, closing, {"id": 1})
    assert "in created_by" in sealed("verify", "--seal", sealed.seal, status=1).err


def test_it_survives_a_later_releases_column_and_then_covers_it(bank, next_release, monkeypatch):
    with monkeypatch.context() as earlier:  # a release whose closings had no author
        earlier.setitem(LEFT_OUT, "closing.created_by", "")
        bank.month(JAN, [loan(1)])
        seal = bank("close", "--json").json["seal"]
    next_release("""\n    op.execute("UPDATE closing SET created_by = 'filled in'")\n""")
    bank("upgrade")
    assert bank("verify", "--seal", seal, "--json").json["sealed"]["sealed_on_upgrade"] is False
    bank.sql("UPDATE closing SET created_by = 'another'")
    assert "in created_by" in bank("verify", "--all", status=1).err


def test_it_survives_pruning_reopening_backups_and_the_move_both_ways(fresh):
    bank = fresh()
    (first,) = bank("verify", "--all", "--json").json["closings"]
    before = report(bank, "committee", "2026-01")
    bank("close", "--month", "2026-02")
    assert bank("prune", "--keep-days", 0, "--json").json["runs"]

    fresh("postgresql", empty=True)
    bank("move-to-postgresql")
    bank.run("2026-03-31")
    bank("reopen", "--month", "2026-02", "--reason", "Audit")
    bank("close", "--month", "2026-02")
    last = bank("close", "--month", "2026-03", "--json").json["seal"]
    bank("verify", "--seal", first["seal"])
    folder = bank("backup", "--json").json["folder"]

    back = fresh(empty=True)
    back("restore", folder)
    done = back("verify", "--seal", last, "--json").json
    assert [each["reopened"] for each in done["closings"]] == [False, True, False, False]
    assert done["closings"][0] == first
    assert report(back, "committee", "2026-01") == before


def test_detail_dropped_by_anything_but_pruning_is_noticed(sealed):
    sealed.sql("UPDATE run SET debtors_file = NULL, loans_file = NULL WHERE id = 1")
    assert "in debtors_file, loans_file" in sealed("verify", "--all", status=1).err


@pytest.fixture
def released(tmp_path):
    bank = ExistingBank(tmp_path)
    unpack(RELEASED, bank.home)
    return bank


def test_upgrading_seals_the_closings_of_the_first_release_and_says_when(released):
    assert "were sealed as they stand today" in released("upgrade").err
    done = released("verify", "--all", "--json").json
    assert {each["sealed_on_upgrade"] for each in done["closings"]} == {True}
    assert len(released("log", "--action", "seal", "--json").json) == 1
    assert "when Previsor was upgraded" in report(released, "monitoring", "2026-02")


def test_totals_altered_before_the_upgrade_are_not_blessed_by_it(released):
    released.sql("UPDATE run_total SET provision = provision + 1")
    assert "already failed its check" in released("upgrade").err
    assert "do not add up" in report(released, "committee", "2026-02", status=1)
    assert "do not add up" in released("close", "--month", "2026-03", status=1).err


@pytest.mark.parametrize(
    ("statement", "named"),
    [
        ("UPDATE reading SET value = value / 2 WHERE name = 'nonperforming_ratio'", "reading"),
        ("UPDATE reading SET value = value + 0.01 WHERE name = 'psi'", "reading: psi"),
        ("DELETE FROM reading WHERE name = 'nonperforming_coverage'", "reading"),
        ("UPDATE largest_debtor SET exposure = 1 WHERE place = 1", "largest_debtor: exposure"),
        ("UPDATE scenario_total SET provision = provision + 1", "scenario_total: provision"),
    ],
)
def test_readings_and_scenarios_altered_before_the_upgrade_fail_when_worked_out_again(
    released, statement, named
):
    released.sql(statement)
    released("upgrade")
    assert f"Table {named}" in released("verify", "--as-of", FEB, status=1).err


def test_a_scenario_whose_rulebook_has_changed_or_gone_does_not_fail_its_month(bank):
    with (bank.home / "previsor.toml").open("a") as settings:
        settings.write('\n[scenarios.standing.harsher]\nrulebook = "harsher.toml"\n')
    harsher = bank.home / "harsher.toml"
    harsher.write_text("[provision.preferred_a_rate]\n2026-01-01 = 2")
    bank.month(JAN, [loan(1, collateral_a=1000)])
    bank("close")
    assert bank.sql("SELECT provision FROM scenario_total") == [(20_00,)]
    bank("verify")
    harsher.write_text("[provision.preferred_a_rate]\n2026-01-01 = 3")
    bank("verify")
    harsher.unlink()
    bank("verify")

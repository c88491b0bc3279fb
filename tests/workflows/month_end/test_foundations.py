"""A close rests on the open months before it, and an identity on all that shapes a figure."""

import re

import pytest

from tests.reporting.pages import as_html
from tests.support.bank import Bank, loan, rated

JAN, FEB, MARCH = "2026-01-31", "2026-02-28", "2026-03-31"


def obey(bank, refusal):
    commands = re.findall(r"`previsor (run [^`]*)`", refusal)
    for command in commands:
        bank(*command.split())
    return commands


@pytest.mark.parametrize("rerun", [True, False])
def test_march_is_not_closed_on_a_month_counter_from_a_superseded_january(bank, rerun):
    for day in (JAN, FEB, MARCH):
        bank.month(day, [loan(1, 1_000_000, 200, collateral_b=1_000_000)])
    # Impaired for over two years, its collateral no longer halves category 4's 50%.
    corrected = [loan(1, 1_000_000, 200, collateral_b=1_000_000, impaired_since="2023-06-30")]
    (bank.month if rerun else bank.book)(JAN, corrected)

    with as_html():
        draft = bank("report", "monitoring", "-o", bank.scratch(".pdf"), "--json").json
    assert draft["notices"][0]["code"] == "earlier_run_out_of_date"
    refusal = bank("close", "--month", "2026-03", status=1).err
    assert (FEB if rerun else JAN) in refusal
    assert obey(bank, refusal) == ["run --all --without-registry"]
    assert bank("close", "--month", "2026-03", "--json").json["provision"] == "500000.00"


def test_the_remedy_keeps_each_months_use_of_the_registry(bank):
    bank.registry(202512, rated(1, (1, 10)))
    bank.month(JAN, [loan(1)])
    bank.book(FEB, [loan(1)])
    bank.run(FEB)
    bank.book(JAN, [loan(1, 2000)])
    refusal = bank("close", "--month", "2026-02", status=1).err
    assert obey(bank, refusal) == [f"run --as-of {JAN} --without-registry", f"run --as-of {FEB}"]
    bank("close", "--month", "2026-02")


def test_what_lies_behind_the_last_closed_month_does_not_hold_up_a_close(bank):
    for day in (JAN, FEB, MARCH):
        bank.month(day, [loan(1)])
    bank("close", "--month", "2026-02")
    bank.month(JAN, [loan(1, 2000)])
    assert bank("close", "--month", "2026-03", "--json").json["changed"]


def test_one_file_read_in_two_ways_has_two_identities(tmp_path):
    def run(name, rate, column):
        bank = Bank(tmp_path / name)
        with (bank.home / "previsor.toml").open("a") as settings:
            settings.write(f"[intake.columns]\nprincipal = '{column}'\n")
        row = loan(1, currency="USD", first=1000, second=3000)
        del row["principal"]
        bank.book(JAN, [row], "--fx", f"USD={rate}")
        done = bank.run(JAN, "--without-registry")
        return done["provision"], done["identity"]

    ways = [(100, "first"), (200, "first"), (100, "second"), (100, "first")]
    provisions, identities = zip(*(run(str(n), *way) for n, way in enumerate(ways)), strict=True)
    assert provisions == ("1000.00", "2000.00", "3000.00", "1000.00")
    assert len(set(identities)) == 3
    assert identities[0] == identities[3]

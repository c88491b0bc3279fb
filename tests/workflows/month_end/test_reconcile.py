from decimal import Decimal

import pandas as pd
import pytest

import previsor
from previsor.reporting.wording import Wording
from previsor.store import parquet
from previsor.workflows.month_end.reconcile import reconcile
from tests.intake.files import crlf, monthly_line
from tests.support.bank import INSTITUTION, Bank, cuit, loan, rated, write_csv

DAY = "2026-03-31"
OURS = {"lender": INSTITUTION, "situation": 1}
# By cause: a debtor's loans, and their category and provision, worked out by hand.
DEBTORS = {
    "agrees": ([{"days_past_due": 100}], "3", 250),
    "level_2": ([{"refinancing": "special_treatment"}], "2", 160),
    "consumer_2b": ([{"refinancing": "special_treatment"}], "2.b", 160),
    "discrepancy_not_applied": ([{}], "1", 10),
    "discrepancy_reading": ([{}], "2a", 50),
    "registry_period": ([{}], "4", 500),
    "override": ([{}], "1", 10),
    "legal_status": ([{"legal_status": "lawsuit"}], "1", 10),
    "refinancing": ([{"refinancings_12m": 3}], "1", 10),
    "preferred_a": ([{"collateral_a": 1000, "days_past_due": 200}], "4", 500),
    "arrears_limit": ([{"days_past_due": 31}], "21", 50),
    "theirs_worse": ([{}], "5", 1000),
    "theirs_better": ([{"days_past_due": 300}], "1", 10),
    "loan_by_loan": ([{"days_past_due": 100}, {}], "3", 260),
    "rounding": ([{"principal": "1049"}], "1", 10),
    "adjustment": ([{"days_past_due": 100, "nonperforming_adjustment": 200}], "3", 250),
    "nonperforming_interest": ([{"days_past_due": 100, "accrued_interest": 40}], "3", 260),
    "accrued_interest": ([{"days_past_due": 100, "accrued_interest": 40}], "3", 250),
    "collateral": ([{"days_past_due": 100, "collateral_b": 1000}], "3", 250),
    "exemption": ([{"exemption": "public_sector"}], "1", 10),
    "unexplained": ([{}], "1", 77),
    "only_ours": ([{"principal": 30_000}], None, None),
    "nothing_owed": ([{"principal": 0}], None, None),
    "only_theirs": ([], "4", 123),
}
NUMBER = {name: number for number, name in enumerate(DEBTORS, 1)}
AGREEING = {"agrees", "level_2", "consumer_2b"}
THEIRS = [
    {"debtor_id": cuit(NUMBER[name]), "category": category, "provision": provision}
    for name, (_loans, category, provision) in DEBTORS.items()
    if category
]


@pytest.fixture(scope="module")
def bank(tmp_path_factory):
    bank = Bank(tmp_path_factory.mktemp("parallel"))
    loans = [
        loan(f"{NUMBER[name]}-{place}", debtor=NUMBER[name]) | facts
        for name, (loans, *_theirs) in DEBTORS.items()
        for place, facts in enumerate(loans)
    ]
    bank.book(DAY, loans)
    caught = rated(NUMBER["discrepancy_not_applied"], (4, 500), (4, 500))
    tied = rated(NUMBER["discrepancy_reading"], (3, 500), (5, 500))
    bank.registry("202512", rated(NUMBER["registry_period"], (5, 500), (5, 500)))
    bank.registry("202601", caught + tied)
    bank.run(DAY)
    dates = {"starts_on": DAY, "expires_on": "2026-12-31"}
    previsor.add_override(cuit(NUMBER["override"]), "3", reason="Test", **dates, home=bank.home)
    bank.run(DAY)
    return bank


def reconciled(bank, rows, **options):
    return reconcile(write_csv(bank.scratch(".csv"), rows), home=bank.home, **options)


def causes(done):
    names = {cuit(number): name for name, number in NUMBER.items()}
    rows = zip(done.differences["debtor_id"], done.differences["cause"], strict=True)
    return {names.get(debtor, debtor): cause for debtor, cause in rows}


def test_each_difference_gets_its_cause_and_the_rest_agree(bank):
    done = reconciled(bank, THEIRS)
    assert causes(done) == {name: name for name in DEBTORS if name not in AGREEING}
    assert (done.compared, done.agreeing, done.only_ours, done.only_theirs) == (21, 3, 2, 1)
    assert (done.same_category, done.same_provision) == (11, 3)
    assert done.their_provision == sum(row["provision"] for row in THEIRS)
    assert done.causes["provision_difference"].sum() == done.provision - done.their_provision
    matrix = done.matrix.set_index("category")
    assert matrix.to_numpy().sum() == 21
    assert matrix.loc["3"].to_dict() == {"1": 2, "2": 0, "2a": 0, "2c": 0, "3": 6, "4": 0, "5": 0}
    for language in ("en", "es"):
        assert all(
            f"difference.{each}" in Wording(language, "exports") for each in done.causes["cause"]
        )


def test_it_says_which_reading_agrees_better_and_that_reading_then_does(bank, tmp_path):
    best, *others = reconciled(bank, THEIRS).readings.to_dict("records")
    assert best == {
        "reading": "tie",
        "net": 1,
        "gained": 1,
        "lost": 0,
        "provision_change": -450,
        "rulebook": {"discrepancy.tie": "better"},
    }
    assert {each["net"] for each in others} == {0}
    (tmp_path / "tie.toml").write_text('[discrepancy.tie]\n2017-01-01 = "better"')
    tried = previsor.what_if(rulebook=tmp_path / "tie.toml", home=bank.home)
    assert tried.provision_change == -450


def test_two_readings_that_only_help_together_are_found(tmp_path):
    bank = Bank(tmp_path)
    bank.book(DAY, [loan(1)])
    ours = OURS | {"debtor_id": cuit(1), "amount": 5000}
    bank.registry("202601", [*rated(1, (3, 500), (5, 500)), ours])
    bank.run(DAY)
    done = reconciled(bank, [{"CUIT": cuit(1), "Situación": "2"}])
    assert done.readings.loc[0, ["reading", "net"]].tolist() == ["total_includes_own_row + tie", 1]
    assert done.differences["reading"].tolist() == ["total_includes_own_row + tie"]


def test_provisions_alone_tell_most_causes(bank):
    found = causes(reconciled(bank, [{**row, "category": None} for row in THEIRS], columns={}))
    assert found["agrees"] == "not_classified"
    rows = [{"cuit": row["debtor_id"], "Previsión": -row["provision"]} for row in THEIRS]
    done = reconciled(bank, rows)
    assert done.matrix is done.same_category is None
    assert done.readings.loc[0, "reading"] == "tie"
    told = {name for name, cause in causes(done).items() if cause == name}
    assert told >= {"discrepancy_not_applied", "discrepancy_reading", "legal_status", "adjustment"}


def test_a_file_by_loan_needs_no_debtor_and_categories_alone_are_priced(bank):
    debtor = NUMBER["loan_by_loan"]
    rows = [
        {"Nro. de operación": f"L{debtor}-0", "Situación BCRA": "4 - Riesgo alto", "Atraso": 190},
        {"Nro. de operación": f"L{debtor}-1", "Situación BCRA": "01", "Atraso": 0},
        {"Nro. de operación": "L1-0", "Situación BCRA": "Con problemas", "Atraso": 100},
        {"Nro. de operación": "X9", "Situación BCRA": "Situación 5", "Atraso": 400},
    ]
    done = reconciled(bank, rows)
    assert (done.compared, done.agreeing) == (2, 1)
    found = done.differences.set_index("debtor_id")
    assert found.loc["loan:X9", ["their_category", "cause"]].tolist() == ["5", "only_theirs"]
    row = found.loc[cuit(debtor)]
    assert (row["cause"], row["provision_difference"]) == ("days_past_due", 500 - 1000)
    assert pd.isna(row["their_provision"])


def test_the_result_is_the_same_in_any_ranges(bank, monkeypatch):
    whole = reconciled(bank, THEIRS)
    cuts = [-(2**62) - 1, 0, *(int(cuit(n)) for n in (2, 9, 24)), 2**62]
    ranges = list(map(parquet.KeyRange, cuts, cuts[1:]))
    monkeypatch.setattr("previsor.engine.job.RunJob.partitions", lambda _self: ranges)
    parted = reconciled(bank, THEIRS[::-1])
    for name in ("differences", "matrix", "causes", "readings"):
        pd.testing.assert_frame_equal(getattr(parted, name), getattr(whole, name))


@pytest.mark.parametrize("suffix", [".csv", ".xlsx", ".parquet"])
def test_the_command_writes_the_differences(bank, suffix):
    old, path = write_csv(bank.scratch(".csv"), THEIRS), bank.scratch(suffix)
    done = bank("reconcile", old, "--as-of", DAY, "--output", path, "--json").json
    assert (done["rows"], done["readings"][0]["provision_change"]) == (21, "-450.00")
    if suffix == ".csv":
        header, first = path.read_text().splitlines()[:2]
        assert header.startswith(
            "debtor_id,category,their_category,provision,their_provision,cause"
        )
        assert first.startswith(f"{cuit(4)},3,1,250.00,10.00,discrepancy_not_applied,240.00")
    text = bank("reconcile", old, "--output", path, "--lang", "es").out
    assert 'With discrepancy.tie = "better", 1 more debtor(s) would agree' in text


@pytest.mark.parametrize(
    ("rows", "options", "said"),
    [
        ([{"cuit": cuit(1), "nota": 1}], {}, "--column category=HEADER"),
        ([{"nombre": "A", "situacion": 1}], {}, "neither a column debtor_id"),
        ([{"cuit": cuit(1), "situacion": 7}], {}, "row 2, column situacion"),
        (
            [{"cuit": "", "situacion": 1}, {"cuit": cuit(1), "situacion": 1}],
            {},
            "row 2, column cuit",
        ),
        ([{"cuit": cuit(1), "situacion": 1, "categoria": 2}], {}, "could each be category"),
        ([{"cuit": cuit(n), "prevision": n - 2} for n in (1, 3)], {}, "both signs"),
        ([{"cuit": cuit(1), "prevision": 1}], {"category": "Nota"}, "no column 'Nota'"),
        ([{"cuit": cuit(1), "prevision": 1}], {"nota": "x"}, "not a column that can be compared"),
    ],
)
def test_a_faulty_file_is_refused_and_nothing_is_written(bank, rows, options, said):
    path = bank.scratch(".csv")
    with pytest.raises(previsor.PrevisorError, match=said):
        reconciled(bank, rows, columns=options, output=path)
    assert not path.exists()


def test_other_ids_and_other_units_draw_warnings(bank):
    done = reconciled(
        bank, [{"id deudor": "A-1", "Nota": 1, "Previsión": 2}], columns={"category": "Nota"}
    )
    assert {each.code for each in done.notices} >= {"few_reconciled", "provisions_in_other_units"}
    assert (done.agreement, len(done.matrix)) == (0, 0)


def test_without_a_file_it_compares_with_what_the_lender_reported(tmp_path):
    bank = Bank(tmp_path)
    loans = [loan(1, 30_000, 40), loan(2, 30_000, 100), loan(3, 24_999), loan(4, 25_000)]
    bank.month("2026-02-28", loans)
    bank.month(DAY, [*loans, loan(6)])
    assert "2026-03" in bank("reconcile", "--output", bank.scratch(".csv"), status=1).err
    reported = {1: 21, 2: 1, 5: 3}
    rows = [
        OURS | {"debtor_id": cuit(n), "situation": s, "amount": 30_000} for n, s in reported.items()
    ]
    bank.registry("202602", rows + rated(7, (1, 100)), available_on="2026-04-20")

    done = reconcile(home=bank.home)

    assert (str(done.as_of), done.compared, done.agreeing) == ("2026-02-28", 2, 1)
    found = done.differences.set_index("debtor_id")
    assert found["cause"].to_dict() == {
        cuit(2): "theirs_better",
        cuit(3): "too_small",
        cuit(4): "only_ours",
        cuit(5): "only_theirs",
    }
    assert found.loc[cuit(2), "provision_difference"] == Decimal(7500 - 300)
    with pytest.raises(previsor.PrevisorError, match="as of 2026-02-28 can be compared"):
        reconcile(as_of=DAY, home=bank.home)


def test_counting_loans_alone_is_a_reading_that_a_run_then_follows(tmp_path):
    bank, path = Bank(tmp_path), tmp_path / "deudores.txt"
    bank.book(DAY, [loan(1)])
    # Two lenders in 4 hold 400 of 1,300 with our unused overdraft, and 400 of 500 without it.
    ours = monthly_line(cuit(1), INSTITUTION, "202601", "1", "100,0", guarantees="800,0")
    others = [monthly_line(cuit(1), code, "202601", "4", "200,0") for code in ("00011", "00012")]
    path.write_bytes(crlf(ours, *others))
    bank("import", "registry", path, "--available-on", "2026-02-25")
    assert bank.run(DAY)["provision"] == "10.00"
    readings = reconciled(bank, [{"cuit": cuit(1), "sit": 3}]).readings.set_index("reading")
    assert readings.loc["loans_only", ["net", "provision_change"]].tolist() == [1, 240]

    bank.rules("[discrepancy.loans_only]\n2017-01-01 = true")
    assert (
        previsor.what_if(rulebook=bank.home / "rulebook.toml", home=bank.home).provision_change
        == 240
    )
    assert bank.run(DAY)["provision"] == "250.00"
    told = previsor.explain(cuit(1), home=bank.home)
    assert [row.amount for row in told.lenders] == [100_000, 200_000, 200_000]
    assert all(previsor.verify(run_id=each, home=bank.home).matches for each in (1, 2))


def test_an_empty_provision_is_zero_with_a_warning(bank):
    done = reconciled(
        bank, [{"cuit": cuit(1), "prevision": 250}, {"cuit": cuit(2), "prevision": ""}]
    )
    assert (done.compared, done.agreeing, done.their_provision) == (2, 1, 250)
    assert [each.values for each in done.notices if each.code == "empty_provisions"] == [
        {"count": 1}
    ]

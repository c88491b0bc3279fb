"""The 25-month rule, write-offs and reviews, across stored months."""

from tests.support.bank import cuit, loan, rated

JAN, FEB, MAR, APR = "2026-01-31", "2026-02-28", "2026-03-31", "2026-04-30"


def mortgage(days, since=""):
    return [loan(1, days=days, collateral_b=1000, impaired_since=since)]


def provisions(bank, months):
    return [bank.month(day, loans)["provision"] for day, loans in months]


def test_history_carries_the_opening_date_to_the_25th_month(bank):
    months = [(JAN, mortgage(200, "2024-03-15")), (FEB, mortgage(400)), (MAR, mortgage(200))]
    assert provisions(bank, months) == ["250.00", "500.00", "500.00"]


def test_a_cure_restarts_the_count_although_the_book_keeps_its_old_date(bank):
    months = [
        (day, mortgage(days, "2020-01-01"))
        for day, days in [(JAN, 200), (FEB, 0), (MAR, 200), (APR, 200)]
    ]
    assert provisions(bank, months) == ["500.00", "10.00", "250.00", "250.00"]
    assert bank.export("debtors")[cuit(1)]["impaired_since"] == MAR


def test_an_opening_date_given_late_counts_if_no_run_contradicts_it(bank):
    months = [(JAN, mortgage(200)), (FEB, mortgage(200, "2020-01-01"))]
    assert provisions(bank, months) == ["250.00", "500.00"]


def test_only_a_months_last_run_counts(bank):
    months = [(JAN, mortgage(200, "2020-01-01")), ("2026-02-10", mortgage(0)), (FEB, mortgage(200))]
    assert provisions(bank, months)[-1] == "500.00"


def test_a_state_seen_on_both_sides_of_missing_months_is_taken_to_have_held(bank):
    bank.month("2024-01-31", mortgage(200))
    summary = bank.month(JAN, mortgage(200))
    assert summary["provision"] == "500.00"
    gap = next(each for each in summary["notices"] if each["code"] == "months_missing")
    assert gap["values"] == {"count": 23, "first": "2024-02"}


def test_fully_provisioned_in_january_is_due_for_write_off_in_august(bank):
    loans = [loan(1, days=400), loan(2, debtor=1, collateral_b=500)]
    due = "SELECT value, loans FROM run_total WHERE dimension = 'write_off' AND run_id = ?"
    states = [
        bank.sql(due, bank.month(day, loans)["run_id"]) for day in (JAN, "2026-07-31", "2026-08-01")
    ]
    assert states == [[("counting", 1)], [("counting", 1)], [("due", 1)]]
    exported = bank.export("loans")
    assert [exported[name]["write_off_from"] for name in ("L1", "L2")] == ["2026-08-01", ""]


def test_the_book_gives_the_opening_write_off_date(bank):
    bank.month(JAN, [loan(1, days=900, fully_provisioned_since="2025-06-30")])
    assert bank.export("loans")["L1"]["write_off_from"] == "2026-01-01"


def company(number, principal=1000, days=0, reviewed="2025-12-01", **more):
    return loan(number, principal, days, portfolio="commercial", last_reviewed_on=reviewed, **more)


def worklist(bank):
    return [
        (row["review_trigger"], row["review_due_on"]) for row in bank.export("debtors").values()
    ]


def test_own_changes_trigger_reviews_that_stay_until_done(bank):
    bank.rules("[bank.regulatory_capital]\n2017-01-01 = 1_000_000")
    bank.month(JAN, [company(1), company(2, 10_000), company(3), company(4), loan(5)])
    # 40 days late on 28 February crossed into 2a on the 20th.
    book = [
        company(1, days=40),
        company(2, 10_000, 40),
        company(3, legal_status="lawsuit"),
        company(4),
    ]
    bank.month(FEB, [*book, loan(5, days=40)])
    expected = [
        ("arrears_band", "2026-05-20"),
        ("arrears_band", "2026-02-20"),
        ("legal_status", "2026-05-01"),
        ("periodic", "2026-12-31"),
    ]
    assert worklist(bank) == [*expected, ("", "")]
    bank.month(MAR, [company(1, days=71, reviewed="2026-03-02"), *book[1:]])
    assert worklist(bank) == [("periodic", "2027-12-31"), *expected[1:]]
    assert bank.export("debtors")[cuit(2)]["category"] == "2a"


def test_a_bank_can_read_a_late_triggered_review_as_overdue(bank):
    bank.rules("review.overdue_trigger_downgrades.2017-01-01 = true")
    months = [
        (JAN, [company(1)]),
        *((day, [company(1, days=40)]) for day in (FEB, APR, "2026-05-31")),
    ]
    assert provisions(bank, months) == ["10.00", "50.00", "50.00", "1000.00"]


def test_the_registry_triggers_reviews(bank):
    bank.book(MAR, [company(n) for n in range(1, 6)])
    before = (
        [(1, 10), (1, 90)],
        [(1, 9), (1, 91)],
        [(2, 10), (1, 90)],
        [(3, 10), (3, 10)],
        [(3, 10), (3, 9)],
    )
    after = (
        [(2, 10), (1, 90)],
        [(2, 9), (1, 91)],
        [(2, 10), (1, 90)],
        [*before[3], (1, 80)],
        [*before[4], (1, 81)],
    )
    for period, debtors in [(202512, before), (202601, after)]:
        bank.registry(period, [row for n, rows in enumerate(debtors, 1) for row in rated(n, *rows)])
    bank.run(MAR)
    triggers = ["lender_downgrade", "periodic", "periodic", "near_discrepancy", "periodic"]
    assert worklist(bank) == [
        (each, "2026-12-31" if each == "periodic" else "2026-06-01") for each in triggers
    ]

"""Two months of a bank small enough to provision on paper.

Loan  December          January                         Cause             On 1 February
L1    10,000  1    100   12,000  1      120             balance      +20  2a by the rule, 600
L2    20,000  1    200   20,000  3    5,000             arrears   +4,800
L3    40,000  1    400   40,000  3   10,000             the rule  +9,600  1, 400
L4     8,000  2a   400    8,000  1       80             cured       -320
L5     3,000  5  3,000    3,000  5    3,000             to write off
L6     5,000  1     50                                  repaid       -50
L7   100,000  1  1,000  100,000  2a   3,800             override  +2,800
L8                       30,000  1      300             new         +300
L9     2,000  1     20    2,000  5    2,000             no review +1,980
     188,000     5,170  215,000      24,300
"""

from tests.support.bank import Bank, cuit, loan, rated

HOSTILE = "=1+1 <b>x</b> {{ 7*7 }} & Ñandú"
ACCOUNTS = "global_provision = 131901\nindividual_provision = '131.902'\ncharge = '531003'\n"


def set_accounts(bank, text):
    path = bank.home / "previsor.toml"
    path.write_text(path.read_text("utf-8").replace("[accounts]\n", f"[accounts]\n{text}"), "utf-8")


def lasting_loans():
    return [
        loan(3, 40_000, debtor_name=HOSTILE),
        loan(5, 3_000, 400, fully_provisioned_since="2025-05-31"),
        loan(
            7, 100_000, portfolio="commercial", collateral_b=60_000, last_reviewed_on="2025-12-15"
        ),
        loan(9, 2_000, portfolio="commercial", last_reviewed_on="2024-06-30"),
    ]


def two_months(folder):
    bank = Bank(folder)
    set_accounts(bank, ACCOUNTS)
    bank.registry("2025-10", rated(1, (1, 600)), "2025-11-25")
    bank.registry("2025-11", rated(3, (4, 600), (4, 600)), "2025-12-25")
    bank.registry("2025-12", rated(1, (3, 600), (3, 600)), "2026-01-25")
    december = [loan(1, 10_000), loan(2, 20_000), loan(4, 8_000, 40), loan(6, 5_000)]
    bank.book("2025-12-31", [*december, *lasting_loans()])
    bank.run("2025-12-31")
    changed = [
        loan(1, 12_000, ifrs9_allowance=200),
        loan(2, 20_000, 100, ifrs9_allowance=1_000),
        loan(4, 8_000),
        loan(8, 30_000, portfolio="housing"),
    ]
    bank.book("2026-01-31", [*changed, *lasting_loans()])
    dates = ["--from", "2026-01-01", "--expires", "2026-06-30"]
    bank("override", "add", cuit(7), "--category", "2a", "--reason", HOSTILE, *dates)
    bank.run("2026-01-31")
    return bank

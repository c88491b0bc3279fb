"""The rules restated for one debtor in plain Python, with their numbers written out.

It shares nothing with the product, the rulebook included. Amounts are centavos.
"""

from datetime import date
from fractions import Fraction
from math import floor

ORDER = ["1", "2a", "2b", "2c", "3", "4", "5", "6"]
WITH = dict(zip(ORDER, [1, 3, 6, 8, 12, 25, 50, 100], strict=True))
WITHOUT = dict(zip(ORDER, [1, 5, 12, 16, 25, 50, 100, 100], strict=True))
LEGAL = ["none", "court_agreement", "lawsuit", "creditor_protection", "bankrupt", "technical"]
AT_LEVEL = {1: "1", 2: "2a", 3: "3", 4: "4", 5: "5"}


def table(day):
    gone = {"2c"} if day < date(2020, 3, 20) else set()
    gone |= {"6"} if day >= date(2020, 1, 1) else set()
    return [category for category in ORDER if category not in gone]


def limits(day):
    extra = 0
    if date(2020, 3, 20) <= day < date(2021, 6, 1):
        extra = 60 if day < date(2021, 4, 1) else 30
    return [31 + extra, 90 + extra, 180 + extra, 365]


def by_arrears(days, day):
    return AT_LEVEL[1 + sum(days > limit for limit in limits(day))]


def worst(*categories):
    return max(categories, key=ORDER.index)


def exposure(loan):
    return max(0, loan["principal"] + loan["accrued_interest"])


def is_commercial(loans):
    return any(loan["portfolio"] == "commercial" for loan in loans)


def refinanced(loan, commercial, day):
    days = loan["days_past_due"]
    if commercial:
        paid, steps = loan["capital_repaid_share"] or 0, {5: 1500, 4: 1000, 3: 500}
    elif loan["instalments_paid"] is not None:
        paid, steps = loan["instalments_paid"], {5: 3, 4: 3, 3: 2, 2: 1}
    else:
        paid, steps = loan["capital_repaid_share"] or 0, {5: 1500, 4: 1000, 3: 500, 2: 500}
    category = loan["refinanced_from"]
    while (level := int(category[0])) in steps and paid >= steps[level]:
        paid, category = paid - steps[level], AT_LEVEL[level - 1]
    if days <= 31:
        return category
    first_day = [0, *(limit + 1 for limit in limits(day))][int(category[0]) - 1]
    return worst(category, by_arrears(first_day + days, day))


def replaced(loans, legal, days, day):
    commercial = is_commercial(loans)
    if legal == "bankrupt":
        return "5"
    if legal == "lawsuit" and commercial and days <= 180:
        return "3"
    if legal in ("lawsuit", "creditor_protection"):
        return "4" if days <= 540 else "5"
    if commercial and days <= 180 and any(loan["refinancing"] == "negotiating" for loan in loans):
        return "2b"
    return by_arrears(days, day)


def floors(loan, commercial, day):
    if loan["assessed_category"]:
        yield loan["assessed_category"]
    if loan["legal_status"] == "court_agreement":
        yield "2a" if (loan["capital_repaid_share"] or 0) >= 1000 else "3"
    if loan["refinancing"] == "special_treatment":
        yield "2c"
    if loan["refinancing"] == "refinanced":
        yield refinanced(loan, commercial, day)
    if not commercial and (loan["refinancings_12m"] or 0) >= 3:
        yield "2a"
    # The random debts are all small, so reviews are yearly.
    if commercial and loan["last_reviewed_on"] and loan["last_reviewed_on"].year < day.year - 1:
        yield "5"


def own_category(loans, day):
    """And whether it is final."""
    legal = max((loan["legal_status"] for loan in loans), key=LEGAL.index)
    days = max(loan["days_past_due"] for loan in loans)
    if legal == "technical":
        return table(day)[-1], True
    if sum(map(exposure, loans)) and all(loan["collateral_a"] >= exposure(loan) for loan in loans):
        return "1", True
    others = [each for loan in loans for each in floors(loan, is_commercial(loans), day)]
    category = worst(replaced(loans, legal, days, day), *others)
    return category if category in table(day) else {"2c": "2b", "6": "5"}[category], False


def counts(lender, commercial):
    code = int(lender)
    card_issuer = 70000 <= code <= 71999
    financial = 10000 <= code <= 10999 or 44000 <= code <= 45999 or 65000 <= code <= 65999
    return 1 <= code <= 999 or financial or (card_issuer and not commercial)


def with_discrepancy(own, rows, commercial, ours, day):
    group = [
        (level, amount)
        for lender, level, amount in rows
        if lender != ours
        and counts(lender, commercial)
        and amount
        and int(own[0]) + 2 <= level <= 5
    ]
    if date(2020, 3, 20) <= day < date(2021, 4, 1) or len(group) < 2:
        return own
    if Fraction(sum(amount for _, amount in group), sum(row[2] for row in rows)) < Fraction(2, 5):
        return own
    _owed, peak = max((sum(a for at, a in group if at == level), level) for level, _ in group)
    return AT_LEVEL[peak - 1]


def is_doubtful(loans, category):
    late = max(each["days_past_due"] for each in loans) > 90
    return int(category[0]) >= 3 or (category == "2b" and late)


def adjustment(loan, rise):
    """`rise` is in pesos for each unit of a foreign loan, since its debtor became doubtful."""
    if loan["nonperforming_adjustment"] is not None:
        return loan["nonperforming_adjustment"]
    units = max(loan.get("principal_in_currency") or 0, 0)
    return floor(units * max(rise, 0) + Fraction(1, 2))


def provision(loan, loans, category, day, rise):
    exempt = {
        "public_sector": True,
        "unused_overdraft": True,
        "interbank_30d": loan["days_past_due"] == 0,
        "contingent": category == "1",
    }
    left = exposure(loan)
    if exempt.get(loan["exemption"]):
        return 0
    if any(each["legal_status"] == "technical" for each in loans):
        return left
    accrued = loan["nonperforming_interest"] + adjustment(loan, rise)
    since = min((each["impaired_since"] or day for each in loans), default=day)
    month = (day.year - since.year) * 12 + day.month - since.month + 1
    hedged = loan["hedged"] and loan["currency"] == "ARS"
    column = table(day)[max(table(day).index(category) - 1, 0)] if hedged else category
    secured = WITHOUT if int(category[0]) >= 4 and month >= 25 else WITH
    total = Fraction(0)
    for amount, percent in [
        (loan["collateral_a"], 1),
        (accrued if is_doubtful(loans, category) else 0, 100),
        (loan["collateral_b"], secured[column]),
        (left, WITHOUT[column]),
    ]:
        part = min(amount, left)
        total, left = total + Fraction(part * percent, 100), left - part
    return floor(total + Fraction(1, 2))


def assess_one(loans, rows, ours, day, rise=0):
    """The own category, the final one, and each loan's provision."""
    own, final = own_category(loans, day)
    category = own if final else with_discrepancy(own, rows, is_commercial(loans), ours, day)
    return own, category, [provision(loan, loans, category, day, rise) for loan in loans]

"""A simulated lender, whose true losses are known by running it forward.

It imports nothing of Previsor's. It follows instalments and cash, not bands and curves, and has
things that the estimator cannot see: a hidden risk for each debtor, and habits that linger after
a cure. Some debtors have two loans. Amounts are pesos.
"""

from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
import pandas as pd

FIRST_MONTH = pd.Period("2023-01", "M")
CARD_LIFE = 36  # months in which a card's defaults count


@dataclass(frozen=True)
class Product:
    name: str
    share: float
    repayment: str
    terms: tuple[int, int]
    rates: tuple[float, float]
    size: float
    miss: float  # the monthly chance that an up-to-date debtor misses an instalment
    prepay: float
    cover: float = 0  # by preferred B collateral
    lost: float = 1  # the share of the balance that a write-off takes; the rest is collected


@dataclass(frozen=True)
class Lender:
    products: tuple[Product, ...]
    roll: tuple[float, float, float]  # the chance of paying nothing, 1, 2 and 3 instalments behind
    linger: float  # of those who pay, the share who pay one instalment and stay behind
    cure: float  # in the first month of default; it fades
    relapse: float  # how many times likelier a cured debtor is to miss again
    write_off_from: int  # instalments behind
    write_off: float  # the monthly chance from then on
    recovers: float  # the chance that anything comes in after a write-off
    recovered: float
    recovery_months: tuple[int, int]
    hidden_risk: float  # the spread of its logarithm
    second_loans: float
    growth: float  # of new loans' size, each month
    accrues: bool = False  # interest, on the balance of a loan that is behind


RETAIL = Lender(
    products=(
        Product("personal", 0.55, "french", (12, 48), (0.4, 0.9), 800_000, 0.035, 0.015),
        Product("car", 0.15, "german", (24, 60), (0.25, 0.5), 2_500_000, 0.02, 0.01, 0.7, 0.55),
        Product("card", 0.22, "revolving", (0, 0), (0.6, 1.0), 400_000, 0.03, 0.025),
        Product("harvest", 0.08, "bullet", (4, 12), (0.3, 0.6), 1_200_000, 0.025, 0.005),
    ),
    roll=(0.35, 0.6, 0.75),
    linger=0.3,
    cure=0.1,
    relapse=2.5,
    write_off_from=10,
    write_off=0.25,
    recovers=0.5,
    recovered=0.4,
    recovery_months=(2, 15),
    hidden_risk=0.4,
    second_loans=0.1,
    growth=0.01,
)

# Long secured loans beside short ones that leave fast, low rates, and one fixed write-off month.
MIXED = Lender(
    products=(
        Product("home", 0.2, "french", (120, 240), (0.05, 0.12), 3_000_000, 0.012, 0.01, 1, 0.4),
        Product("micro", 0.6, "french", (3, 15), (0.1, 0.3), 600_000, 0.06, 0.06),
        Product("trade", 0.2, "bullet", (2, 24), (0.08, 0.2), 900_000, 0.03, 0.03),
    ),
    roll=(0.5, 0.55, 0.6),
    linger=0.55,
    cure=0.22,
    relapse=4,
    write_off_from=13,
    write_off=1,
    recovers=0.8,
    recovered=0.35,
    recovery_months=(6, 20),
    hidden_risk=0.25,
    second_loans=0.03,
    growth=0,
)

LENDERS = {"retail": RETAIL, "accruing": replace(RETAIL, accrues=True), "mixed": MIXED}


def month_end(month):
    return (FIRST_MONTH + month).end_time.date()


class Simulation:
    """`books` are the month ends, and `write_offs` the events known at the last of them."""

    def __init__(self, lender, seed, loans=20_000, months=36, warm_up=30):
        self.lender, self.random, self.issued = lender, np.random.default_rng(seed), 0
        self.loans, self.books, events = self._new_loans(loans, -warm_up), {}, []
        for month in range(1 - warm_up, months + 1):
            self.loans, lost = self._month(self.loans)
            fresh = self._new_loans(loans - len(self.loans["id"]), month)
            self.loans = {k: np.concatenate([v, fresh[k]]) for k, v in self.loans.items()}
            if month > 0:
                events += [(month, lost["id"], lost["amount"], 0.0)]
                events += [(month + lost["wait"], lost["id"], 0.0, lost["back"])]
            if month >= 0:
                self.books[month_end(month)] = self._book()
        names = ("month", "loan_id", "written_off", "recovered")
        table = pd.concat(pd.DataFrame(dict(zip(names, each, strict=True))) for each in events)
        table = table[table["month"].between(1, months) & table[list(names[2:])].any(axis=1)]
        dates = {month: month_end(month).replace(day=20) for month in range(months + 1)}
        table = table.assign(loan_id="L" + table["loan_id"].astype(str))
        self.write_offs = table.assign(date=table.pop("month").map(dates)).round(
            {"written_off": 2, "recovered": 2}
        )

    def write(self, folder: Path):
        """As the files that `import book` and `import write-offs` take."""
        for as_of, book in self.books.items():
            book.to_csv(folder / f"book-{as_of}.csv", index=False)
        self.write_offs.to_csv(folder / "write-offs.csv", index=False)

    def true_losses(self, runs=(8, 60, 30)):
        """By stage, for the last book: write-offs less recoveries, discounted to today."""
        behind = _worst(self.loans)
        stages = np.select([behind > 3, behind > 1], [3, 2], 1)
        return {s: self._forward(stages == s, s, n) / n for s, n in enumerate(runs, 1)}

    def _forward(self, chosen, stage, runs):
        loans = {name: np.tile(values[chosen], runs) for name, values in self.loans.items()}
        loans["debtor"] += np.repeat(np.arange(runs), chosen.sum()) * (self.issued + 1)
        loans["counts"] = np.full(len(loans["id"]), stage == 3)
        loans["horizon"] = np.where(stage == 1, 12, np.where(loans["card"], CARD_LIFE, 999))
        total, month = 0.0, 0
        while len(loans["id"]) and month < 400:
            month += 1
            loans, lost = self._month(loans)
            net = lost["amount"] - lost["back"] / (1 + lost["rate"]) ** lost["wait"]
            total += (net / (1 + lost["rate"]) ** month)[lost["counts"]].sum()
            loans["counts"] |= (_worst(loans) > 3) & (month <= loans["horizon"])
            loans = _rows(loans, loans["counts"] | (month < loans["horizon"]))
        return total

    def _new_loans(self, count, month):
        lender, random = self.lender, self.random
        kind = random.choice(len(lender.products), count, p=[p.share for p in lender.products])

        def of(name):
            return np.array([getattr(each, name) for each in lender.products])[kind]

        ids = self.issued + np.arange(count)
        self.issued += count
        debtor = np.maximum.accumulate(np.where(random.random(count) < lender.second_loans, 0, ids))
        debtor = np.maximum(debtor, ids[:1])
        annual = random.uniform(*of("rates").T).round(4)
        size = of("size") * random.lognormal(0, 0.6, count) * (1 + lender.growth) ** month
        term = random.integers(of("terms")[:, 0], of("terms")[:, 1] + 1)
        risk = random.lognormal(0, lender.hidden_risk, count)[debtor - ids[:1]]
        return {
            "id": ids,
            "debtor": debtor,
            "kind": kind,
            "card": of("repayment") == "revolving",
            "french": of("repayment") == "french",
            "german": of("repayment") == "german",
            "annual": annual,
            "rate": (1 + annual) ** (1 / 12) - 1,
            "size": size,
            "term": np.where(of("repayment") == "revolving", 10**6, term),
            "start": np.full(count, month),
            "due": np.zeros(count, int),
            "paid": np.zeros(count, int),
            "behind": np.zeros(count, int),  # months since the oldest unpaid instalment, plus one
            "miss": of("miss") * risk,
            "cured": np.zeros(count, bool),
            "prepay": of("prepay"),
            "cover": of("cover"),
            "lost": of("lost"),
            "counts": np.zeros(count, bool),
        }

    def _month(self, loans):
        """The loans a month later, and those that were written off."""
        lender, behind = self.lender, loans["behind"]
        pays, much, leaves = self.random.random((3, len(behind)))
        miss = loans["miss"] * np.where(loans["cured"], lender.relapse, 1)
        cure = lender.cure * 0.8 ** np.maximum(behind - 4, 0)
        roll = np.array([0, *lender.roll])[np.minimum(behind, 3)]
        unpaid = pays < np.select([behind == 0, behind <= 3], [miss, roll], 1 - cure)
        lingers = ~unpaid & (behind > 0) & (behind <= 3) & (much < lender.linger)
        written = (behind >= lender.write_off_from) & (leaves < lender.write_off)
        prepaid = (behind == 0) & ~unpaid & (leaves < loans["prepay"])

        lost = _rows(loans, written)
        count = int(written.sum())
        lost["amount"] = _balance(lost) * (1 + self._accrued(lost)) * lost["lost"]
        share = self.random.uniform(0, 2 * lender.recovered, count)
        lost["back"] = lost["amount"] * share * (self.random.random(count) < lender.recovers)
        lost["wait"] = self.random.integers(*lender.recovery_months, count, endpoint=True)

        due = loans["due"] + 1
        paid = np.select([unpaid, lingers], [loans["paid"], loans["paid"] + 1], due)
        after = loans | {"due": due, "paid": paid, "behind": due - paid}
        after["cured"] = loans["cured"] | ((behind > 3) & ~unpaid)
        return _rows(after, ~written & ~prepaid & (paid < loans["term"])), lost

    def _accrued(self, loans):
        return ((1 + loans["rate"]) ** np.minimum(loans["behind"], 6) - 1) * self.lender.accrues

    def _book(self):
        loans, products = self.loans, self.lender.products
        balance = _balance(loans).round(2)
        last_due = np.datetime64(str(FIRST_MONTH)) + loans["start"] + loans["term"] * ~loans["card"]
        last_due = last_due.astype("datetime64[D]") + 9
        return pd.DataFrame(
            {
                "loan_id": "L" + pd.Series(loans["id"]).astype(str),
                "debtor_id": "D" + pd.Series(loans["debtor"]).astype(str),
                "principal": balance,
                "accrued_interest": (balance * self._accrued(loans)).round(2),
                "days_past_due": np.maximum(loans["behind"] * 30 - 10, 0),
                "product": np.array([each.name for each in products])[loans["kind"]],
                "collateral_b": (balance * loans["cover"]).round(2),
                "matures_on": np.where(loans["card"], np.datetime64("NaT"), last_due),
                "interest_rate": loans["annual"],
                "repayment": np.array([each.repayment for each in products])[loans["kind"]],
            }
        )


def _rows(loans, chosen):
    rows = np.flatnonzero(chosen)
    return {name: values[rows] for name, values in loans.items()}


def _worst(loans):
    """The arrears of each loan's debtor."""
    return pd.Series(loans["behind"]).groupby(loans["debtor"]).transform("max").to_numpy()


def _balance(loans):
    term, left = loans["term"], loans["term"] - loans["paid"]
    annuity = (1 - (1 + loans["rate"]) ** -left) / (1 - (1 + loans["rate"]) ** -term)
    return loans["size"] * np.select([loans["french"], loans["german"]], [annuity, left / term], 1)

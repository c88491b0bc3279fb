"""Stores a small synthetic workspace and a card of this version, for later versions to open.

Run `python -m tests.released.make` just before a release. Never run it for a version that is out.
"""

import os
import shutil
import tempfile
from datetime import UTC, datetime, timedelta
from itertools import count
from pathlib import Path
from unittest.mock import patch

import numpy as np
import pandas as pd

from previsor import add_user, clock, synthetic
from previsor.domain.months import last_day, month_text
from previsor.version import __version__
from previsor.workflows.admin.init import init
from previsor.workflows.month_end.export import debtors, loans
from previsor.workflows.month_end.override import add_override
from tests.released.packing import pack
from tests.support.bank import write_csv
from tests.support.commands import previsor

BANK = synthetic.Bank(debtors=20, months=3, last_month=202603)
RULES = """
[bank.regulatory_capital]
2026-01-01 = 3_000_000_000

[provision.without_collateral]
clause = "Synthetic board resolution"
2026-01-01 = { 2a = 7.5 }
"""


def make(target):
    moments = (datetime(2026, 4, 30, 12, tzinfo=UTC) + timedelta(seconds=n) for n in count())
    with (
        tempfile.TemporaryDirectory() as scratch,
        patch.object(clock, "now", lambda: next(moments)),
        patch.dict(os.environ, PREVISOR_USER="synthetic", PREVISOR_DATABASE_URL=""),
    ):
        folder = Path(scratch)
        made, home = folder / "made", folder / "bank"
        _card(folder, made)
        _workspace(folder, home, made / "card.json")
        for day in map(last_day, BANK.book_months):
            for kind in ("debtors", "loans", "outlook"):
                path = made / "expected" / f"{kind}-{day}.csv"
                previsor("--home", home, "export", kind, "--as-of", day, "--output", path)
        path = made / "expected" / f"allowances-{day}.csv"
        previsor("--home", home, "export", "allowances", "--output", path)
        previsor("--home", home, "export", "journal", "--output", made / "expected" / "journal.csv")
        pack(home, made / "workspace")
        shutil.rmtree(target, ignore_errors=True)
        shutil.copytree(made, target)


def _card(folder, made):
    """Its inputs come from the book, from earlier books and from the registry."""
    chance, size = np.random.default_rng(0), 4_000
    rows = pd.DataFrame(
        {
            "max_days_past_due_3m": chance.choice([0, 0, 0, 10, 25, 60], size),
            "worst_level": chance.choice([1, 1, 1, 2, 3, 5, np.nan], size),
            "portfolio": chance.choice(["consumer", "housing", "commercial"], size),
            "debt_service_ratio": chance.uniform(0, 0.6, size).round(2),
            "synthetic": "yes",
        }
    )
    risk = (
        rows["max_days_past_due_3m"] / 40
        + rows["worst_level"].fillna(1) / 3
        + (rows["portfolio"] == "consumer")
        + rows["debt_service_ratio"] * 3
    )
    bad = chance.random(size) < 1 / (1 + np.exp(4.5 - risk))
    rows.assign(bad=bad.astype(int)).to_csv(folder / "synthetic.csv", index=False)
    card, applicants = made / "card.json", made / "applicants.csv"
    previsor("scorecard", "train", folder / "synthetic.csv", "--target", "bad", "--output", card)
    rows.head(25).to_csv(applicants, index=False)
    previsor("scorecard", "score", card, applicants, "--output", made / "expected" / "scores.csv")


def _workspace(folder, home, card):
    """Two closed months, the second of them twice, and an open one with a night in its middle.

    It has an override, a card, an allowance model, a write-off and a user.
    """

    def command(*arguments):
        previsor("--home", home, *arguments)

    init(synthetic.CODE, name=synthetic.NAME, synthetic=True, home=home)
    (home / "rulebook.toml").write_text(RULES.lstrip(), "utf-8")
    for period, path in synthetic.write_registry(BANK, folder).items():
        command("import", "registry", path, "--available-on", synthetic.published_on(period))
    first, second, _third = BANK.book_months
    for month, path in synthetic.write_books(BANK, folder).items():
        rate = f"USD={synthetic.usd_rate(month)}"
        command("import", "book", path, "--as-of", last_day(month), "--fx", rate)
        command("run")
        if month == first:
            command("close")
            command("scorecard", "deploy", card, "--purpose", "default", "--reason", "Synthetic")
            command("ifrs9", "example", "--output", folder / "model.toml")
            command("ifrs9", "deploy", folder / "model.toml", "--reason", "Synthetic")
            gone = {"loan_id": loans(home=home)["loan_id"].iloc[0], "date": "2026-02-10"}
            events = [gone | {"written_off": 100, "recovered": 0}]
            command("import", "write-offs", write_csv(folder / "write-offs.csv", events))
        if month == second:
            command("close")
            command("reopen", "--month", month_text(month), "--reason", "Synthetic correction")
            debtor = debtors(home=home).query("category == '1'")["debtor_id"].iloc[0]
            until = last_day(202612)
            add_override(debtor, "3", reason="Synthetic", expires_on=until, home=home)
            command("run")
            command("close")
            command("run", "--as-of", "2026-03-15")
    add_user("synthetic", roles=["viewer"], password="a synthetic password", home=home)


if __name__ == "__main__":
    make(Path(__file__).parent / __version__)

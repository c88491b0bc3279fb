"""Journal entries as a table that a ledger can import."""

import pandas as pd

from previsor.analytics.figures.portfolio import PortfolioView
from previsor.analytics.journal import Line
from previsor.reporting.formats import Formats
from previsor.reporting.tables import pesos_column
from previsor.reporting.wording import Wording


def journal_table(lines: list[Line], view: PortfolioView, words: Wording) -> pd.DataFrame:
    """A ledger imports this, so its headings are the same in both languages."""
    lineage = view.lineage
    label = f"{words('page.synthetic')}: " if lineage.synthetic else ""
    month = Formats(words).month(view.now.month)
    rows = [
        (
            line.entry,
            view.now.as_of.isoformat(),
            line.account,
            line.debit,
            line.credit,
            f"{label}{words(f'journal.{line.movement}.{line.provision}')}, {month}",
            lineage.identity,
            lineage.state,
        )
        for line in lines
    ]
    columns = ["entry", "date", "account", "debit", "credit", "description", "run", "status"]
    table = pd.DataFrame(rows, columns=columns)
    return table.assign(debit=pesos_column(table["debit"]), credit=pesos_column(table["credit"]))

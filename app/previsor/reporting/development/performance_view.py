"""How a card did on each sample: the tables and curves of the document."""

from datetime import date

import numpy as np
import pandas as pd

from previsor.domain.months import parse_month
from previsor.reporting.formats import Formats
from previsor.reporting.wording import Wording
from previsor.scoring import metrics
from previsor.scoring.card import Card, Gate
from previsor.scoring.record import DevelopmentRecord, SampleRecord
from previsor.scoring.scale import rate

Cells = list[str]
Curves = dict[str, tuple[list[float], list[float]]]

_COUNTED_GATES = ("rank_order", "held_out_samples")


class PerformanceView:
    """`samples` are those with both outcomes. `judged` is the held-out one with the most bads."""

    def __init__(self, card: Card, record: DevelopmentRecord, words: Wording) -> None:
        self._card, self._record, self._words, self._f = card, record, words, Formats(words)
        self.samples = [each for each in record.samples if each.measures]
        self.judged = max(self.samples[1:] or self.samples, key=lambda each: each.bads)
        self.names = [self.name(each) for each in self.samples]

    def name(self, sample: SampleRecord) -> str:
        return self._words(f"sample.{sample.name}")

    def cumulative(self, x: str, y: str) -> Curves:
        """The ROC curve is bads on goods, and the CAP curve bads on rows."""
        tables = {self.name(each): metrics.curves(each.tally) for each in self.samples}
        return {name: ([0, *table[x]], [0, *table[y]]) for name, table in tables.items()}

    def ks_curves(self) -> Curves:
        table = metrics.curves(self.judged.tally)
        return {
            self._words(f"head.{side}"): (list(table["score"]), list(table[side]))
            for side in ("bads", "goods")
        }

    def calibration(self) -> Curves:
        tables = {self.name(each): self._gains(each) for each in self.samples}
        return {name: (list(t["mean_pd"]), list(t["bad_rate"])) for name, t in tables.items()}

    def trade_off(self, x: str, y: str) -> Curves:
        """Without the best 5%, where a few rows make the bad rate jump about."""
        tables = {
            self.name(each): metrics.trade_off(each.tally).query("accepted >= 0.05")
            for each in self.samples
        }
        return {name: (list(table[x]), list(table[y])) for name, table in tables.items()}

    def trade_off_rows(self) -> list[tuple[Cells, str]]:
        chosen = {self._card.cutoffs.accept_from, self._card.cutoffs.refer_from}
        rows = []
        for cutoff in sorted({*(cut + 1 for cut in self._card.score_bands.cuts), *chosen}):
            cells = [str(cutoff), self._f.percent(float(self._card.scale.pd(cutoff)))]
            for each in self.samples:
                counted = each.tally
                taken = counted.scores >= cutoff
                count = counted.counts[taken].sum()
                bad_rate = counted.bads[taken].sum() / count if count else None
                cells += [self._f.percent(count / each.rows), self._f.percent(bad_rate)]
            rows.append((cells, "subtotal" if cutoff in chosen else ""))
        return rows

    def periods(self) -> list[str]:
        stability = self._record.date_stability
        return [self._period(each) for each in stability.dates] if stability else []

    def _period(self, iso: str) -> str:
        """A day, a month or a year, whichever the observation dates were grouped by."""
        if iso.count("-") == 2:
            return self._f.day(date.fromisoformat(iso))
        return self._f.month_short(parse_month(iso)) if "-" in iso else iso

    def gains_rows(self) -> list[Cells]:
        f = self._f
        return [
            [
                f"{band['low']:.0f} – {band['high']:.0f}",
                *(f.count(band[key]) for key in ("count", "bads")),
                *(
                    f.percent(band[k])
                    for k in ("bad_rate", "mean_pd", "rows_so_far", "bads_so_far")
                ),
                f.number(band["lift"]),
            ]
            for band in self._gains(self.judged).to_dict("records")
        ]

    def rating_rows(self) -> list[Cells]:
        f, bands, counted = self._f, self._card.rating_bands, self.judged.tally
        rated = rate(bands, counted.scores.astype(np.intp))
        expected = counted.counts * self._card.scale.pd(counted.scores)
        rows = []
        for position, band in enumerate(bands):
            count = counted.counts[rated == position].sum()
            rates = (
                v[rated == position].sum() / count if count else None
                for v in (expected, counted.bads)
            )
            floor = self._words("scale.otherwise") if band.lowest is None else str(band.lowest)
            rows.append([band.label, floor, *map(f.percent, (count / self.judged.rows, *rates))])
        return rows

    def gate_figures(self, gate: Gate) -> Cells:
        shown = self._f.count if gate.name in _COUNTED_GATES else self._f.percent
        return [shown(gate.value), self._words(f"limit.{gate.name}", limit=shown(gate.limit))]

    def benchmark_rows(self) -> list[Cells]:
        """The card first."""
        f, own = self._f, [self._words("benchmark.card"), self._f.count(self.samples[0].rows)]
        for measures in filter(None, (each.measures for each in self.samples)):
            own += [f.number(measures.auc, 3), f.number(measures.ks, 3)]
        rows = [own]
        for benchmark in self._record.rivals:
            figures = [
                by.get(each.name) for each in self.samples for by in (benchmark.auc, benchmark.ks)
            ]
            named = [self._words(f"benchmark.{benchmark.name}"), f.count(benchmark.rows)]
            rows.append([*named, *(f.number(each, 3) for each in figures)])
        return rows

    def _gains(self, sample: SampleRecord) -> pd.DataFrame:
        return metrics.gains(sample.tally, self._card.scale.pd(sample.scores))

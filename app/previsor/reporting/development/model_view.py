"""The variables, bins, coefficients and points of a card, worded for the document."""

import math
from dataclasses import dataclass

from previsor.reporting.formats import Formats
from previsor.reporting.wording import Wording
from previsor.scoring.card import Card, Characteristic, Model
from previsor.scoring.reasons import in_words, variable_label
from previsor.scoring.record import TURNED, DevelopmentRecord, VariableRecord

IV_BANDS = ((0.02, "useless"), (0.1, "weak"), (0.3, "medium"), (0.5, "strong"))
IVS_CHARTED = 20
SMALLEST_P = 0.001

Cells = list[str]


@dataclass(frozen=True)
class BinTable:
    """`numbers` and `woe` are for the chart, which leaves out the empty bins."""

    title: str
    rows: list[tuple[Cells, str]]
    numbers: list[str]
    woe: list[float | None]


class ModelView:
    def __init__(self, card: Card, record: DevelopmentRecord, words: Wording) -> None:
        self._card, self._record, self._words, self._f = card, record, words, Formats(words)

    @property
    def size(self) -> int:
        return sum(len(each.characteristics) for each in self._card.models)

    @property
    def pdo(self) -> float:
        return self._card.scale.factor * math.log(2)

    @property
    def crosses_dropped(self) -> int:
        return sum(each.is_cross and each.reason != "selected" for each in self._record.variables)

    def p_value(self, value: float | None) -> str:
        if value is not None and value < SMALLEST_P:
            return f"<\u00a0{self._f.number(SMALLEST_P, 3)}"
        return self._f.number(value, 3)

    def strongest(self, model: Model) -> dict[str, float]:
        own = (v for v in self._record.variables if v.segment == model.segment and not v.is_cross)
        ivs = [(each.name, each.iv) for each in own if each.iv is not None]
        return {self._label(name): iv for name, iv in ivs[:IVS_CHARTED]}

    def variables(self, model: Model) -> list[tuple[Cells, str]]:
        """Every variable that was binned, and the crosses that were chosen."""
        return [
            (
                [
                    each.name,
                    self._f.number(each.iv, 3),
                    self._words(f"iv.{_band(each.iv)}"),
                    self.p_value(each.t_test_p),
                    self.p_value(each.mann_whitney_p),
                    self.fate(each),
                ],
                "subtotal" if each.reason == "selected" else "",
            )
            for each in self._record.variables
            if each.iv is not None and each.segment == model.segment
            if each.reason == "selected" or not each.is_cross
        ]

    def fate(self, variable: VariableRecord) -> str:
        places = 0 if variable.reason in ("model_full", "overused") else 2
        value = self._f.number(variable.value, places)
        return self._words(f"fate.{variable.reason}", value=value, name=variable.other)

    def coefficients(self, model: Model) -> list[Cells]:
        f, rows = self._f, []
        for each in model.characteristics:
            z = (each.coefficient or 0) / each.standard_error if each.standard_error else None
            figures = [f.number(each.coefficient, 3), f.number(each.standard_error, 3)]
            p = self.p_value(None if z is None else math.erfc(abs(z) / math.sqrt(2)))
            rows.append([self._title(each), *figures, f.number(z, 1), p, f.number(each.vif, 2)])
        return rows

    def bins(self, characteristic: Characteristic) -> BinTable:
        f, rows, numbers, woe = self._f, [], [], []
        pairs = zip(self.conditions(characteristic), characteristic.all_bins, strict=True)
        for number, (text, each) in enumerate(pairs, 1):
            count = each.count or 0
            rate = (each.bads or 0) / count if count else None
            figures = [f.count(count), f.percent(rate)]
            worth = [f.number(each.woe, 3), f.count(each.points, signed=True)]
            rows.append(([str(number), text, *figures, *worth], "" if count else "muted"))
            if count:
                numbers.append(str(number))
                woe.append(each.woe)
        return BinTable(self._title(characteristic), rows, numbers, woe)

    def points(self, model: Model) -> list[tuple[str, list[tuple[str, str]]]]:
        """Each characteristic's title, with the words and points of its bins."""
        table = []
        for each in model.characteristics:
            points = (self._f.count(one.points, signed=True) for one in each.all_bins)
            table.append((self._title(each), list(zip(self.conditions(each), points, strict=True))))
        return table

    def conditions(self, characteristic: Characteristic) -> list[str]:
        language = self._words.language
        listed = [
            " × ".join(in_words(condition, language) for condition in each.when)
            for each in characteristic.bins
        ]
        missing = "missing" if len(characteristic.variables) == 1 else "other_missing"
        return [*listed, self._words(f"bins.{missing}"), self._words("bins.unseen")]

    def _label(self, name: str) -> str:
        if name.endswith(TURNED):
            return self._words("variables.turned", name=self._label(name.removesuffix(TURNED)))
        return variable_label(name, self._card.labels, self._words.language)

    def _title(self, characteristic: Characteristic) -> str:
        return " × ".join(map(self._label, characteristic.variables))


def _band(iv: float) -> str:
    return next((name for limit, name in IV_BANDS if iv < limit), "suspect")

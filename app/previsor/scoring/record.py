"""How a card was made and how it did: all that the development document needs."""

from datetime import date
from typing import Literal

import numpy as np
from pydantic import Field, JsonValue

from previsor.scoring.metrics import Tally
from previsor.validation import Part

SampleName = Literal["training", "validation", "out_of_time"]
# Ends the name of a variable that was binned a second time, with one turn.
TURNED = " (one turn)"


class BilingualText(Part):
    en: str
    es: str

    def in_language(self, language: str) -> str:
        return self.es if language == "es" else self.en


class Excluded(Part):
    reason: BilingualText
    rows: int


class RollRateRecord(Part):
    """`counts[i][j]` rows were in state `starts[i]` when observed and reached `ends[j]`."""

    caption: BilingualText
    starts: tuple[str, ...]
    ends: tuple[str, ...]
    counts: tuple[tuple[int, ...], ...]


class Provenance(Part):
    """What whoever built the sample knows and the table does not show.

    `definitions` are sentences: the population, the windows, good, bad and indeterminate.
    """

    definitions: tuple[BilingualText, ...] = ()
    exclusions: tuple[Excluded, ...] = ()
    roll_rates: RollRateRecord | None = None
    limitations: tuple[BilingualText, ...] = ()


class Measures(Part):
    auc: float
    auc_low: float
    auc_high: float
    gini: float
    ks: float
    ks_score: float
    accuracy_ratio: float
    lift: float
    divergence: float | None
    brier: float
    hosmer_lemeshow_p: float
    spiegelhalter_p: float


class SampleRecord(Part):
    """`rows` and `bads` are as counted; the rest is weighted. `measures` needs both outcomes."""

    name: SampleName
    rows: int
    bads: int
    first_date: date | None = None
    last_date: date | None = None
    bad_rate: float
    mean_pd: float
    accepted: float
    accepted_bad_rate: float | None
    psi: float | None
    measures: Measures | None
    scores: tuple[int, ...]
    goods_by_score: tuple[float, ...]
    bads_by_score: tuple[float, ...]

    @property
    def tally(self) -> Tally:
        columns = self.scores, self.goods_by_score, self.bads_by_score
        return Tally(*(np.array(each, dtype=float) for each in columns))


class VariableRecord(Part):
    """`reason` is "selected", or why not, with the figure and the other variable behind that."""

    name: str
    segment: str = ""
    is_cross: bool = False
    iv: float | None = None
    t_test_p: float | None = None
    mann_whitney_p: float | None = None
    reason: str
    value: float | None = None
    other: str | None = None


class CutoffRecord(Part):
    """The expected figures come from cross-validation, which only a cap on the bad rate needs."""

    rule: str
    target: float | None = None
    confidence: float | None = None
    expected_accepted: float | None = None
    expected_bad_rate: float | None = None


class BenchmarkRecord(Part):
    """`rows` is how many training rows the benchmark model was fitted to."""

    name: str
    rows: int
    auc: dict[SampleName, float]
    ks: dict[SampleName, float]


class DateStability(Part):
    """The score's PSI between every two dates."""

    dates: tuple[str, ...]
    psi: tuple[tuple[float, ...], ...]


class Remark(Part):
    """A warning given during development."""

    code: str
    message: str
    about: str


class DevelopmentRecord(Part):
    """`data_hash` is of the table's content, whatever the order of its rows and columns."""

    program_version: str
    source: str
    data_hash: str
    file_sha256: str | None = None
    rows: int
    target: str
    bad_values: tuple[str, ...]
    good_values: tuple[str, ...]
    id_column: str | None = None
    weight_column: str | None = None
    recipe: dict[str, JsonValue]
    provenance: Provenance | None = None
    exclusions: tuple[Excluded, ...]
    samples: tuple[SampleRecord, ...] = Field(min_length=1)
    variables: tuple[VariableRecord, ...]
    cutoff: CutoffRecord
    date_stability: DateStability | None = None
    # The k-means inertia for 1, 2, 3... clusters.
    elbow: tuple[float, ...] = ()
    rivals: tuple[BenchmarkRecord, ...] = ()  # the benchmarks, under the name in stored cards
    remarks: tuple[Remark, ...] = ()

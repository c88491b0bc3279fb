"""The recipe: every choice in developing a card, each with a default."""

from pathlib import Path
from typing import Annotated, Any, Literal, Self

from pydantic import AfterValidator, BeforeValidator, Field, model_validator

from previsor.files import read_toml
from previsor.language import joined, say
from previsor.scoring import formulas
from previsor.scoring.bins import value_text
from previsor.scoring.card import Purpose
from previsor.scoring.history_options import HistoryOptions
from previsor.scoring.record import BilingualText
from previsor.validation import Part, validated


def _formula(text: str) -> str:
    formulas.parse(text)
    return text


def _cell(value: Any) -> object:
    """A recipe may write a table's value as text or as a number."""
    if isinstance(value, str | bool | list | dict):
        return str(value) if isinstance(value, bool) else value
    return value_text(value) if hasattr(value, "__float__") else value


def _wording(value: object) -> object:
    return {"en": value, "es": value} if isinstance(value, str) else value


Share = Annotated[float, Field(gt=0, lt=1)]
Formula = Annotated[str, AfterValidator(_formula)]
Cell = Annotated[str, BeforeValidator(_cell)]
Text = Annotated[BilingualText, BeforeValidator(_wording)]
# Of the bad rate, as the value rises.
Shape = Literal["auto", "monotonic", "rising", "falling", "one_turn"]
Imputation = Literal["median", "mean", "regression", "draw"]
Benchmark = Literal["chaid", "tree", "svm", "neural_network", "boosting", "mclp", "mcqp"]


class Exclusion(Part):
    """Rows where the formula `when` holds, or where `column` has one of `values`."""

    name: str
    when: Formula | None = None
    column: str | None = None
    values: tuple[Cell, ...] = ()

    @model_validator(mode="after")
    def _has_one_form(self) -> Self:
        if (self.when is None) == (self.column is None) or bool(self.column) != bool(self.values):
            raise ValueError(say("give either when, or column with values"))
        return self


class SampleOptions(Part):
    bad: tuple[Cell, ...] = ()
    good: tuple[Cell, ...] = ()
    indeterminate: tuple[Cell, ...] = ()
    exclusions: tuple[Exclusion, ...] = ()
    id: str | None = None
    date: str | None = None
    weight: str | None = None
    validation_share: float = Field(0.2, ge=0, le=0.5)
    out_of_time: bool = True
    goods_per_bad: float | None = Field(None, ge=1)


class Series(Part):
    """One monthly measure held in several columns, the latest month first."""

    name: str
    columns: tuple[str, ...] = Field(min_length=3)
    level: float | None = None


class Variable(Part):
    label: Text | None = None
    reason: Text | None = None
    categorical: bool = False
    cuts: tuple[float, ...] | None = None
    groups: tuple[Annotated[tuple[Cell, ...], Field(min_length=1)], ...] | None = None
    specials: tuple[float, ...] | None = None
    shape: Shape | None = None
    impute: Imputation | None = None

    @model_validator(mode="after")
    def _is_coherent(self) -> Self:
        if self.cuts is not None and (self.categorical or self.groups):
            raise ValueError(say("a categorical variable takes groups, not cuts"))
        if self.cuts is not None and list(self.cuts) != sorted(set(self.cuts)):
            raise ValueError(say("cuts must rise"))
        listed = [value for group in self.groups or () for value in group]
        if len(set(listed)) < len(listed):
            raise ValueError(say("a value is in two groups"))
        return self


class Crosses(Part):
    pairs: tuple[tuple[str, str], ...] = ()
    search: bool = True


class Clean(Part):
    max_missing_in_row: Share | None = None
    max_missing_in_column: Share | None = None
    trim: float | None = Field(None, gt=0, le=0.1)
    impute: Imputation | None = None


class Screen(Part):
    only: tuple[str, ...] = ()
    ignore: tuple[str, ...] = ()
    allow: tuple[str, ...] = ()
    prohibited: tuple[str, ...] = ()
    min_iv: float = Field(0.02, ge=0)
    max_p_value: Share | None = None


class Binning(Part):
    # Unless this is given, a bin with strong evidence may be smaller than the usual share.
    min_share: float | None = Field(None, gt=0, le=0.5)
    max_bins: int | None = Field(None, ge=2, le=20)
    shape: Shape = "auto"
    fallback: Literal["neutral", "worst"] = "neutral"

    @property
    def usual_share(self) -> float:
        return self.min_share or 0.05

    @property
    def most_bins(self) -> int:
        """In a fit on WOE."""
        return self.max_bins or 10


class Reduce(Part):
    max_correlation: float = Field(0.8, gt=0, le=1)
    max_cramers_v: float = Field(0.9, gt=0, le=1)
    max_vif: float = Field(5, gt=1, le=1000)
    clustering: bool = False
    max_second_eigenvalue: float = Field(1, gt=0)


class FitOptions(Part):
    method: Literal["stepwise", "forward", "backward", "l1", "joint"] = "stepwise"
    criterion: Literal["aic", "bic", "p_value"] = "aic"
    p_value: Share = 0.05
    max_characteristics: int = Field(15, ge=1)


class Segments(Part):
    """By the bins of one column, or by k-means over several."""

    column: str | None = None
    cuts: tuple[float, ...] | None = None
    k_means: tuple[str, ...] = ()
    clusters: int | None = Field(None, ge=2, le=8)

    @model_validator(mode="after")
    def _has_one_form(self) -> Self:
        if bool(self.column) == bool(self.k_means):
            raise ValueError(say("give either column or k_means"))
        if (self.cuts and self.k_means) or (self.clusters and self.column):
            raise ValueError(say("cuts go with column, and clusters with k_means"))
        return self


class Alignment(Part):
    """house score = intercept + slope × score."""

    intercept: float = 0
    slope: float = Field(gt=0)


class Scaling(Part):
    score: float = Field(600, ge=-100_000, le=100_000)
    odds: float = Field(50, gt=0)
    pdo: float = Field(20, ge=1, le=1000)
    clip: tuple[int, int] | None = None
    align: Alignment | None = None
    long_run_bad_rate: Share | None = None

    @model_validator(mode="after")
    def _limits_are_in_order(self) -> Self:
        if self.clip and self.clip[0] >= self.clip[1]:
            raise ValueError(say("clip takes the lowest score, then the highest"))
        return self


class Profit(Part):
    per_good: float = Field(gt=0)
    loss_per_bad: float = Field(gt=0)


class CutoffRule(Part):
    """With no rule, the cut-off is the score at which KS peaks."""

    max_bad_rate: Share | None = None
    approval_rate: Share | None = None
    marginal_bad_rate: Share | None = None
    profit: Profit | None = None
    score: int | None = None

    @property
    def chosen(self) -> list[str]:
        return [name for name in CutoffRule.model_fields if getattr(self, name) is not None]

    @model_validator(mode="after")
    def _has_one_rule(self) -> Self:
        if len(self.chosen) > 1:
            raise ValueError(
                say("give one rule, not {names}", names=joined(say(" and "), self.chosen))
            )
        return self


class CutoffOptions(CutoffRule):
    confidence: float = Field(0.8, ge=0.5, lt=1)
    refer: CutoffRule | None = None


class RatingBands(Part):
    """`bands` gives each label's lowest score, and `otherwise` the label under them all."""

    bands: dict[Annotated[str, Field(min_length=1)], int] = Field(min_length=1)
    otherwise: str = Field(min_length=1)

    @model_validator(mode="after")
    def _are_distinct(self) -> Self:
        if self.otherwise in self.bands or len(set(self.bands.values())) < len(self.bands):
            raise ValueError(say("each rating needs its own label and its own lowest score"))
        return self


class Gates(Part):
    min_ks: float = Field(0.35, ge=0, le=1)
    min_gini: float = Field(0.40, ge=0, le=1)
    # The customary 5% fails most sound cards of three characteristics or fewer.
    max_single_score_share: float = Field(0.1, gt=0, le=1)
    max_reversals: int = Field(0, ge=0)
    max_gini_gap: float = Field(0.10, ge=0, le=1)
    max_calibration_error: float = Field(0.10, ge=0)
    max_variable_auc: float = Field(0.90, ge=0.5, le=1)


class Recipe(Part):
    name: str | None = Field(None, min_length=1)
    purpose: Purpose | None = None
    target: str | None = None
    seed: int = Field(0, ge=0, lt=2**32)
    benchmarks: tuple[Benchmark, ...] | None = None
    # Read only when the sample is built from stored history.
    history: HistoryOptions = Field(default_factory=HistoryOptions)
    sample: SampleOptions = Field(default_factory=SampleOptions)
    derive: dict[str, Formula] = Field(default_factory=dict)
    ages: tuple[str, ...] = ()  # dates, each to be an age in years on the observation date
    series: tuple[Series, ...] = ()
    variables: dict[str, Variable] = Field(default_factory=dict)
    crosses: Crosses = Field(default_factory=Crosses)
    clean: Clean = Field(default_factory=Clean)
    screen: Screen = Field(default_factory=Screen)
    binning: Binning = Field(default_factory=Binning)
    reduce: Reduce = Field(default_factory=Reduce)
    fit: FitOptions = Field(default_factory=FitOptions)
    segments: Segments | None = None
    scale: Scaling = Field(default_factory=Scaling)
    cutoff: CutoffOptions = Field(default_factory=CutoffOptions)
    ratings: RatingBands | None = None
    gates: Gates = Field(default_factory=Gates)

    def variable(self, name: str) -> Variable:
        return self.variables.get(name) or Variable()

    @property
    def date_columns(self) -> list[str]:
        named = [name for node in self._formulas() for name in formulas.dates_in(node)]
        return [*self.ages, *named]

    @property
    def computed_columns(self) -> list[str]:
        """Those that the recipe does arithmetic on."""
        names = [name for node in self._formulas() for name in formulas.names_in(node)]
        names += [name for each in self.series for name in each.columns]
        names += [name for name, each in self.variables.items() if each.cuts or each.specials]
        if by := self.segments:
            names += [*by.k_means, *([by.column] if by.column and by.cuts else [])]
        return [*names, *self.ages]

    def _formulas(self) -> list[formulas.Node]:
        texts = [*self.derive.values(), *(each.when for each in self.sample.exclusions)]
        return [formulas.parse(each) for each in texts if each]

    def shape(self, name: str) -> Shape:
        return self.variable(name).shape or self.binning.shape


def load_recipe(path: Path) -> Recipe:
    return validated(Recipe, read_toml(path), str(path))

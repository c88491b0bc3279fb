"""Sets aside the variables that must not, or cannot usefully, enter a model."""

import re
import warnings

import numpy as np
import pandas as pd

from previsor.errors import PrevisorError
from previsor.language import say
from previsor.scoring import formulas, metrics
from previsor.scoring.bins import Values, value_text
from previsor.scoring.development.binning import Candidate
from previsor.scoring.development.preparation import Prepared
from previsor.scoring.development.recipe import Recipe
from previsor.scoring.development.redundancy import Rejection
from previsor.scoring.development.rows import Rows
from previsor.scoring.variables import is_id_name, words_of

# One variable that all but settles the outcome was almost surely recorded after it.
LEAK_AUC = 0.975

_PROHIBITED = (
    *("sex", "sexo", "gender", "genero", "female", "male", "mujer", "femenino", "masculino"),
    *("sexual", "pregnant", "pregnancy", "embarazo", "embarazada"),
    *("race", "raza", "racial", "ethnic", "ethnicity", "etnia", "etnico"),
    *("nationality", "nacionalidad", "foreign_worker", "extranjero"),
    *("religion", "religious", "religioso", "credo", "political", "partido_politico"),
    *("citizenship", "ciudadania", "country_of_birth", "birth_country", "pais_de_nacimiento"),
    *("pais_nacimiento", "national_origin", "maritalstatus", "estadocivil", "estcivil"),
    *("marital", "married", "marriage", "family_status", "civil_status", "personal_status"),
    *("divorced", "widow", "widowed", "estado_civil", "est_civil", "edo_civil", "ecivil"),
    *("situacion_familiar", "estado_familiar", "situacion_conyugal", "estado_conyugal"),
    *("casado", "casada", "soltero", "soltera", "viudo", "viuda", "divorciado", "divorciada"),
    *("disability", "disabled", "discapacidad", "health_status", "estado_de_salud"),
    *("trade_union", "union_member", "sindicato", "sindical", "gremio"),
)
# Categories that give a prohibited variable away under any heading, when two of a kind occur.
_PROHIBITED_VALUES = [
    re.compile(each)
    for each in (
        "male|female|man|woman|masculino|femenino|hombre|mujer|varon",
        "single|married|divorced|separated|widow(?:ed|er)?|(?:solter|casad|divorciad|viud)[oa]",
        "catholic|protestant|jewish|muslim|atheist|(?:catolic|evangelic|judi|ate)[oa]|musulman",
    )
]
_NUMERIC_DATE = re.compile(r"(?:19|20)\d\d(?:0[1-9]|1[0-2])(?:0[1-9]|[12]\d|3[01])?")
# 03/24, 032024, and the numbers 32024 and 3.2024. Each could be a code or an amount.
_MONTH_FIRST = re.compile(r"(0?[1-9]|1[0-2])(?:[-/](\d\d)|\.?((?:19|20)\d\d))")


def screen_variables(prepared: Prepared, rows: Rows) -> dict[str, Rejection]:
    """The variables ruled out without a look at the outcome."""
    recipe = prepared.recipe
    verdicts = {name: Rejection("date") for name in prepared.dates}
    barred = prohibited(prepared)
    derived = {each.name for each in prepared.derived}
    for name in rows:
        if name in barred:
            verdicts[name] = Rejection("prohibited")
        elif name in recipe.screen.ignore or name not in (recipe.screen.only or [name]):
            verdicts[name] = Rejection("ignored")
        elif verdict := _by_content(name, rows[name], rows, recipe, name in derived):
            verdicts[name] = verdict
    segments = recipe.segments
    named = [name for pair in recipe.crosses.pairs for name in pair]
    for name in [*named, *([segments.column or "", *segments.k_means] if segments else [])]:
        if name in verdicts and verdicts[name].reason != "ignored":
            raise PrevisorError(
                say(
                    "The recipe crosses or segments by {name}, which was screened out ({reason})."
                    " Remove it there, or list it under screen.allow if it is not really"
                    " prohibited or an id.",
                    name=name,
                    reason=verdicts[name].reason,
                )
            )
    return verdicts


def prohibited(prepared: Prepared) -> set[str]:
    """By name or by their categories, and whatever is derived from those."""
    screen = prepared.recipe.screen
    barred = set(screen.prohibited)
    for name, values in prepared.table.items():
        spaced = f"_{'_'.join(words_of(name))}_"
        by_name = any(f"_{word}_" in spaced for word in _PROHIBITED)
        if name not in screen.allow and (by_name or _has_prohibited_values(values)):
            barred.add(name)
    for each in prepared.derived:
        if barred.intersection(formulas.names_in(formulas.parse(each.formula))):
            barred.add(each.name)
    return barred


def _has_prohibited_values(values: Values) -> bool:
    if not isinstance(values, pd.Categorical) or len(values.categories) > 20:
        return False
    spelt = [words_of(each) for each in values.categories]
    words = {word for each in spelt for word in each}
    is_sex = {"_".join(each) for each in spelt} == {"f", "m"}
    return is_sex or any(len(list(filter(p.fullmatch, words))) > 1 for p in _PROHIBITED_VALUES)


def _by_content(
    name: str, values: Values, rows: Rows, recipe: Recipe, is_derived: bool
) -> Rejection | None:
    missing = float(np.mean(pd.isna(values)))
    distinct = np.asarray(pd.factorize(values)[1])
    if len(distinct) + (missing > 0) < 2:
        return Rejection("constant")
    if missing > (recipe.clean.max_missing_in_column or 1):
        return Rejection("sparse", missing)
    if name in recipe.screen.allow or is_derived:
        return None
    known = (1 - missing) * rows.size
    if len(distinct) > max(known / 2, 20) and isinstance(values, pd.Categorical):
        return Rejection("id")
    is_number = not isinstance(values, pd.Categorical)
    options = recipe.variable(name)
    if options.cuts is None and not options.categorical and _are_dates(distinct):
        return Rejection("date")
    is_measured = is_number and bool(((distinct < 0) | (distinct > np.floor(distinct))).any())
    if len(distinct) > max(known / 20, 20) and is_id_name(name) and not is_measured:
        return Rejection("id")
    return Rejection("id") if len(distinct) == rows.size and _is_serial(distinct) else None


def _are_dates(distinct: np.ndarray) -> bool:
    """Values that all read as YYYYMM, YYYYMMDD or months, but for a 0 that stands for none."""
    dated = distinct[distinct != 0]
    if len(dated) > 1 and all(_NUMERIC_DATE.fullmatch(value_text(each)) for each in dated):
        return True
    months: dict[str, set[int]] = {}
    for each in dated:
        is_fraction = isinstance(each, float) and np.isfinite(each) and each % 1
        if not (
            found := _MONTH_FIRST.fullmatch(f"{each:.4f}" if is_fraction else value_text(each))
        ):
            return False
        months.setdefault(found[2] or found[3], set()).add(int(found[1]))
    # Bands such as 01-06 and 07-12 do not share their second number, as a year's months do.
    return any(len(each) >= 3 for each in months.values())


def _is_serial(distinct: np.ndarray) -> bool:
    """Whole numbers that never repeat though they lie close together, as a row counter does."""
    if distinct.dtype != float or not np.isfinite(distinct).all():
        return False
    return bool((distinct % 1 == 0).all() and np.ptp(distinct) < 5 * len(distinct))


def screen_candidate(candidate: Candidate, rows: Rows, recipe: Recipe) -> Rejection | None:
    """What the bins and the outcome say against a variable."""
    if np.ptp(candidate.woe[candidate.counts.rows > 0]) < 1e-9:
        return Rejection("one_bin")
    area = auc_alone(candidate).value
    if area >= LEAK_AUC and candidate.name not in recipe.screen.allow:
        return Rejection("leak", area)
    if candidate.iv < recipe.screen.min_iv:
        return Rejection("low_iv", recipe.screen.min_iv)
    if limit := recipe.screen.max_p_value:
        found = [each for each in p_values(candidate.name, rows, recipe) if each is not None]
        if found and min(found) > limit:
            return Rejection("no_difference", min(found))
    return None


def auc_alone(candidate: Candidate) -> metrics.Estimate:
    order = np.argsort(candidate.woe)
    counts = candidate.counts[order]
    return metrics.auc(metrics.Tally(candidate.woe[order], counts.goods, counts.bads))


def p_values(name: str, rows: Rows, recipe: Recipe) -> tuple[float | None, float | None]:
    """Welch's t-test and Mann-Whitney's, of goods against bads, two-sided and unweighted."""
    from scipy import stats

    values = rows.get(name)
    if values is None or isinstance(values, pd.Categorical) or recipe.variable(name).categorical:
        return None, None
    goods, bads = (values[np.isfinite(values) & (rows.bad == outcome)] for outcome in (0, 1))
    if min(len(goods), len(bads)) < 2:
        return None, None
    with warnings.catch_warnings():
        # Values that hardly vary give NaN, which is reported as no result.
        warnings.simplefilter("ignore", RuntimeWarning)
        t = float(stats.ttest_ind(goods, bads, equal_var=False).pvalue)
        u = float(stats.mannwhitneyu(goods, bads).pvalue)
    return (None if np.isnan(t) else t), (None if np.isnan(u) else u)

import numpy as np
import pandas as pd
import pytest

from previsor.scoring import formulas
from previsor.scoring.development.preparation import prepare
from previsor.scoring.development.recipe import Recipe

NAN = np.nan
VALUES = {"a": np.array([4.0, 0.0, NAN]), "deuda total": np.array([2.0, 0.0, 3.0])}


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("-a + 2 * (`deuda total` - 0.5)", [-1, -1, NAN]),
        ("1 / a", [0.25, NAN, NAN]),
        ("log(a) / log(2) + sqrt(abs(-a))", [4, NAN, NAN]),
        ("(a >= 4) + (a != 0) * 10", [11, 0, NAN]),
        ("where(a > 1, 7, 8)", [7, 8, NAN]),
        ("coalesce(a, -1) + is_missing(a) * 10", [4, 0, 9]),
        ("min(a, `deuda total`) + 10 * max(a, 1)", [42, 10, 13]),
        ("sum(a, a)", [8, 0, NAN]),
        ("lowest(a, `deuda total`)", [2, 1, 2]),
    ],
)
def test_formulas_compute_and_what_has_no_value_is_missing(formula, expected):
    node = formulas.parse(formula)
    assert formulas.compute(node, VALUES, 3) == pytest.approx(expected, nan_ok=True)
    assert formulas.parse(formulas.text_of(node, {name: name for name in VALUES})) == node


@pytest.mark.parametrize(
    "formula",
    [
        "open(a)",
        "a.real",
        "a[0]",
        "2 ** a",
        "'a'",
        "lambda: 1",
        "a +",
        "",
        "1e999",
        "abs(a, a)",
        "a) + (a",
        "+".join("a" * 500),
    ],
)
def test_anything_but_arithmetic_is_refused(formula):
    with pytest.raises(ValueError, match=r"formula|takes"):
        formulas.parse(formula)


def test_a_monthly_series_is_summarised_as_pandas_and_numpy_would():
    generator = np.random.default_rng(0)
    months = pd.DataFrame(generator.integers(0, 60, (40, 12)).astype(float)).add_prefix("m")
    months = months.mask(generator.random(months.shape) < 0.1)
    recipe = Recipe(series=[{"name": "late", "columns": list(months), "level": 55}])
    table = prepare(months, recipe, set(), "data").table
    for window in (3, 6, 12):
        recent = months.iloc[:, :window]
        for ours, theirs in {
            "min": "min",
            "max": "max",
            "mean": "mean",
            "deviation": "std",
        }.items():
            expected = recent.agg(theirs, axis=1).to_numpy()
            assert table[f"late_{ours}_{window}m"] == pytest.approx(expected, nan_ok=True)
        assert table[f"late_months_{window}m"].tolist() == (recent >= 55).sum(axis=1).tolist()
    for row, values in enumerate(months.to_numpy()):
        known = np.flatnonzero(~np.isnan(values))
        assert table["late_trend_12m"][row] == pytest.approx(
            np.polyfit(-known, values[known], 1)[0]
        )
        assert table["late_months_since"][row] == next((at for at in known if values[at] >= 55), 12)

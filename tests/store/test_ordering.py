import numpy as np
import pandas as pd
import pytest

from previsor.store import ordering


@pytest.mark.parametrize("descending", [False, True])
@pytest.mark.parametrize("distinct", [1, 3, 10**6])
@pytest.mark.parametrize("kind", ["int64", "str"])
def test_any_page_is_that_of_a_stable_sort(monkeypatch, kind, distinct, descending):
    monkeypatch.setattr(ordering, "_SAMPLE", 400)
    values = pd.Series(np.random.default_rng(1).integers(distinct, size=5003)).astype(kind)
    expected = sorted(range(len(values)), key=values.tolist().__getitem__, reverse=descending)
    for start in range(0, 5100, 250):
        found = ordering.ranked(values, descending, start, start + 50)
        assert found.tolist() == expected[start : start + 50]


@pytest.mark.parametrize("descending", [False, True])
def test_missing_values_go_last(descending):
    for dtype in ("Int64", "float64", "category"):
        values = pd.Series([None, 2, 1], dtype=dtype)
        assert ordering.ranked(values, descending, 0, 3)[-1] == 0

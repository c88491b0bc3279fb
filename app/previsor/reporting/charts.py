"""Vector charts, for `ui.figure`. Each gives "" when there is nothing to draw.

`series` maps a legend's name to one value for each label; None or NaN leaves a gap. `limits` maps
a name to a level drawn as a line. `half` makes a chart that fits in `ui.pair`.
"""

from collections.abc import Iterable, Mapping, Sequence
from itertools import cycle

import numpy as np
from markupsafe import Markup
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from numpy.typing import NDArray

from previsor.reporting.canvas import (
    AMBER,
    DASHES,
    FULL_WIDTH,
    GREY,
    HALF_WIDTH,
    LETTER_WIDTH,
    MARKERS,
    NAVY,
    PALETTE,
    RED,
    TEAL,
    Unit,
    canvas,
    image,
    legend,
    printable,
    value_axis,
    wrapped,
)
from previsor.reporting.formats import Formats, Number
from previsor.reporting.wording import Wording, is_missing

Values = Iterable[Number]
Floats = NDArray[np.float64]
Entries = list[tuple[Artist, str]]

HEIGHT = 54
MARKED_POINTS = 26
NOTHING = Markup("")


class Charts:
    def __init__(self, words: Wording) -> None:
        self._words = words

    def lines(
        self,
        labels: Sequence[str],
        series: Mapping[str, Values],
        unit: Unit = "number",
        *,
        limits: Mapping[str, float] | None = None,
        half: bool = False,
    ) -> Markup:
        """Over ordered labels, such as months, of which as many show as fit."""
        data, width = _drawable(series), _width(half)
        if not data:
            return NOTHING
        with canvas(width, HEIGHT) as axes:
            entries = _plot(axes, {name: (np.arange(len(y)), y) for name, y in data.items()})
            entries = (entries if len(series) > 1 else []) + _limits(axes, limits)
            axes.axhline(0, color=GREY, linewidth=0.5).sticky_edges.y.append(0)
            axes.autoscale(axis="y")
            axes.set_xlim(-0.5, len(labels) - 0.5)
            _thinned_labels(axes, labels, width)
            value_axis(axes.yaxis, unit, self._words)
            return _finished(axes, entries, width)

    def bars(
        self,
        labels: Sequence[str],
        series: Mapping[str, Values],
        unit: Unit = "number",
        *,
        stacked: bool = False,
        horizontal: bool = False,
        limits: Mapping[str, float] | None = None,
        half: bool = False,
    ) -> Markup:
        """Upright bars show as many labels as fit, so give names, which must all show, as
        `horizontal`."""
        data, width = _drawable(series), _width(half)
        if not any(np.nan_to_num(values).any() for values in data.values()):
            return NOTHING
        names = [wrapped(label, width * 0.38) for label in labels]
        height = _rows_height(names, 1 if stacked else len(data)) if horizontal else HEIGHT
        with canvas(width, height) as axes:
            entries = _bars(axes, data, stacked, horizontal)
            entries = (entries if len(series) > 1 else []) + _limits(axes, limits, horizontal)
            if horizontal:
                _row_labels(axes, names)
                value_axis(axes.xaxis, unit, self._words, most=3 if half else 6)
            else:
                axes.set_xlim(-0.6, len(labels) - 0.4)
                _thinned_labels(axes, labels, width)
                value_axis(axes.yaxis, unit, self._words)
            return _finished(axes, entries, width)

    def waterfall(self, labels: Sequence[str], centavos: Sequence[int], total: str) -> Markup:
        """Changes end to end from zero, and then their sum, named `total`."""
        if not any(centavos):
            return NOTHING
        changes = [*centavos, sum(centavos)]
        starts = [0, *np.cumsum(centavos)[:-1], 0]
        colours = [*(RED if each > 0 else TEAL for each in centavos), NAVY]
        names = [wrapped(label, FULL_WIDTH * 0.38) for label in (*labels, total)]
        with canvas(FULL_WIDTH, _rows_height(names, 1)) as axes:
            axes.use_sticky_edges = False
            axes.barh(range(len(names)), _floats(changes), 0.66, left=starts, color=colours)
            amounts = [Formats(self._words).pesos_short(each, signed=True) for each in changes]
            margin = axes.secondary_yaxis("right")
            margin.set_ticks(range(len(names)), amounts)
            margin.spines["right"].set_visible(False)
            axes.axvline(0, color=GREY, linewidth=0.5)
            _row_labels(axes, names)
            value_axis(axes.xaxis, "money", self._words, most=6)
            return image(axes)

    def curves(
        self,
        series: Mapping[str, tuple[Values, Values]],
        x_title: str,
        y_title: str,
        x_unit: Unit = "percent",
        y_unit: Unit = "percent",
        *,
        diagonal: bool = False,
        limits: Mapping[str, float] | None = None,
        marks: Mapping[str, float] | None = None,
        half: bool = False,
    ) -> Markup:
        """Each series is its x and its y. `marks` are upright lines, such as a cut-off."""
        points = {name: (_floats(x), _floats(y)) for name, (x, y) in series.items()}
        data = {name: (x, y) for name, (x, y) in points.items() if np.isfinite(x + y).any()}
        if not data:
            return NOTHING
        width = _width(half)
        with canvas(width, HEIGHT + 10) as axes:
            entries = _plot(axes, data)
            entries = entries if len(series) > 1 else []
            entries += _limits(axes, limits) + _limits(axes, marks, upright=True)
            if diagonal:
                axes.axline((0, 0), slope=1, color=GREY, linewidth=0.6, linestyle=":")
            value_axis(axes.xaxis, x_unit, self._words, x_title)
            value_axis(axes.yaxis, y_unit, self._words, wrapped(y_title, HEIGHT))
            return _finished(axes, entries, width)


def _width(half: bool) -> int:
    return HALF_WIDTH if half else FULL_WIDTH


def _floats(values: Values) -> Floats:
    floats = np.array([None if is_missing(each) else each for each in values], np.float64)
    return np.where(np.isfinite(floats), floats, np.nan)


def _drawable(series: Mapping[str, Values]) -> dict[str, Floats]:
    data = {name: _floats(values) for name, values in series.items()}
    return {name: values for name, values in data.items() if np.isfinite(values).any()}


def _plot(axes: Axes, data: Mapping[str, tuple[NDArray[np.generic], Floats]]) -> Entries:
    entries: Entries = []
    styles = zip(cycle(PALETTE), cycle(DASHES), cycle(MARKERS))
    for (name, (x, y)), (colour, dash, marker) in zip(data.items(), styles, strict=False):
        shown = marker if np.isfinite(y).sum() <= MARKED_POINTS else ""
        entries.append((axes.plot(x, y, color=colour, linestyle=dash, marker=shown)[0], name))
    return entries


def _bars(axes: Axes, data: Mapping[str, Floats], stacked: bool, horizontal: bool) -> Entries:
    entries: Entries = []
    draw = axes.barh if horizontal else axes.bar
    thickness = 0.7 if stacked else 0.7 / len(data)
    above = below = np.zeros(len(next(iter(data.values()))))
    for index, ((name, gappy), colour) in enumerate(zip(data.items(), cycle(PALETTE))):
        values, places = np.nan_to_num(gappy), np.arange(len(gappy), dtype=float)
        base = np.where(values < 0, below, above)
        if stacked:
            above, below = above + values.clip(min=0), below + values.clip(max=0)
        else:
            places += (index - (len(data) - 1) / 2) * thickness
        entries.append((draw(places, values, thickness, base, color=colour)[0], name))
    (axes.axvline if horizontal else axes.axhline)(0, color=GREY, linewidth=0.5)
    return entries


def _limits(axes: Axes, limits: Mapping[str, float] | None, upright: bool = False) -> Entries:
    draw = axes.axvline if upright else axes.axhline
    styles = cycle([(AMBER, "--"), (RED, "-."), (GREY, ":")])
    return [
        (draw(float(level), color=colour, linestyle=dash, linewidth=0.9), name)
        for (name, level), (colour, dash) in zip((limits or {}).items(), styles, strict=False)
    ]


def _thinned_labels(axes: Axes, labels: Sequence[str], width: float) -> None:
    """Counting back from the last, which is the month of the report."""
    texts = [printable(label) for label in labels]
    needed = (max(map(len, texts)) * LETTER_WIDTH + 2) * len(texts)
    places = range(len(texts) - 1, -1, -int(np.ceil(needed / (width - 18))))
    axes.set_xticks(places, [texts[place] for place in places])


def _rows_height(names: Sequence[str], bars: int) -> float:
    lines = max(name.count("\n") + 1 for name in names)
    return min(13 + len(names) * max(5.2, 2.8 * bars, 3.6 * lines), 225)


def _row_labels(axes: Axes, names: Sequence[str]) -> None:
    axes.set_yticks(range(len(names)), names)
    axes.set_ylim(len(names) - 0.4, -0.6)
    axes.spines["left"].set_visible(False)


def _finished(axes: Axes, entries: Entries, width: float) -> Markup:
    if entries:
        legend(axes, entries, width)
    return image(axes)

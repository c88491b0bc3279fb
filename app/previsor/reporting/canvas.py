"""What all charts share: the palette, localised axes, labels that fit, and the way out as SVG."""

import io
import re
import textwrap
import threading
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache
from typing import Any, Literal

import matplotlib.style
from markupsafe import Markup
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.figure import Figure
from matplotlib.font_manager import fontManager
from matplotlib.ticker import FuncFormatter, MaxNLocator

from previsor.reporting.formats import Formats
from previsor.reporting.typeface import FAMILY, REGULAR, data_url
from previsor.reporting.wording import Wording

# Money is given in centavos and a percentage as a fraction of one.
Unit = Literal["money", "percent", "count", "number"]

NAVY, TEAL, AMBER, RED, GREY = "#14304f", "#4f9aa8", "#e3b04b", "#a8322d", "#66717e"
# Neighbours differ in lightness, so that they stay apart on a black and white printer.
PALETTE = (NAVY, TEAL, AMBER, RED, "#b9c4d0", "#3f6b4a", "#c9a3c4", "#5b4a3a")
DASHES = ("-", "--", "-.", ":")
MARKERS = ("o", "s", "^", "D", "v")

FULL_WIDTH, HALF_WIDTH = 174, 84  # millimetres, as in print.css
LETTER_WIDTH = 1.45  # millimetres, a generous mean at the charts' size

_STYLE: dict[Any, Any] = {
    "font.family": [FAMILY, "DejaVu Sans"],
    "font.size": 8,
    "text.parse_math": False,
    "text.color": "#1d2733",
    "axes.edgecolor": GREY,
    "axes.labelcolor": GREY,
    "axes.linewidth": 0.5,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.axisbelow": True,
    "grid.color": "#dde2e8",
    "grid.linewidth": 0.5,
    "xtick.major.size": 0,
    "ytick.major.size": 0,
    "lines.linewidth": 1.4,
    "lines.markersize": 3,
    "legend.frameon": False,
    "svg.hashsalt": "previsor",
}
_DRAWING = threading.RLock()  # matplotlib's style belongs to the whole process
_lettering = ContextVar("lettering", default="none")
# Controls, halves of surrogate pairs, and the marks that reverse the direction of what follows.
_UNPRINTABLE = re.compile(
    r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]"
)


def printable(text: object) -> str:
    return _UNPRINTABLE.sub(" ", str(text))


def wrapped(label: object, millimetres: float) -> str:
    """On as many lines as it needs: a label is never cut."""
    return textwrap.fill(printable(label), max(int(millimetres / LETTER_WIDTH), 4))


@contextmanager
def canvas(width: float, height: float) -> Iterator[Axes]:
    """Sizes are in millimetres. The user's own matplotlib settings have no effect inside."""
    _register_typeface()
    style = {**_STYLE, "svg.fonttype": _lettering.get()}
    with _DRAWING, matplotlib.style.context(["default", style]), warnings.catch_warnings():
        # The PDF draws the text, with its own fallback fonts.
        warnings.filterwarnings("ignore", "Glyph .* missing")
        yield Figure((width / 25.4, height / 25.4), layout="constrained").add_subplot()


@contextmanager
def letters_as_shapes() -> Iterator[None]:
    """For a browser, where an image cannot use the page's typeface."""
    token = _lettering.set("path")
    try:
        yield
    finally:
        _lettering.reset(token)


@cache
def _register_typeface() -> None:
    fontManager.addfont(REGULAR)


def image(axes: Axes) -> Markup:
    svg, figure = io.BytesIO(), axes.get_figure(root=True)
    assert figure is not None
    figure.savefig(svg, format="svg", metadata={"Date": None, "Creator": None})
    return Markup('<img alt="" src="{}">').format(data_url(svg.getvalue(), "image/svg+xml"))


def value_axis(axis: Axis, unit: Unit, words: Wording, title: str = "", most: int = 6) -> None:
    """Call it once everything is drawn, since the scale follows the range."""
    formats, (low, high) = Formats(words), axis.get_view_interval()
    locator = MaxNLocator(most, steps=[1, 2, 5, 10], integer=unit in ("count", "money"))
    ticks = locator.tick_values(low, high)
    power = formats.scale_of(max(abs(low), abs(high))) if unit == "money" else 0
    divisor = {"money": 10.0 ** (power + 2), "percent": 0.01}.get(unit, 1)
    step = (ticks[1] - ticks[0]) / divisor
    places = next((each for each in range(6) if step * 10**each > 0.999), 6)

    def label(value: float, _place: int) -> str:
        if unit == "percent":
            return formats.percent(value, places)
        return formats.number(value / divisor, places)

    axis.set_major_locator(locator)
    axis.set_major_formatter(FuncFormatter(label))
    scale = words(f"format.axis_e{power}") if unit == "money" else ""
    axis.set_label_text(f"{title} ({scale})" if title and scale else printable(title) or scale)
    axis.grid(True)


def legend(axes: Axes, entries: Sequence[tuple[Artist, str]], width: float) -> None:
    labels = [wrapped(label, width - 20) for _, label in entries]
    widest = max(len(line) for label in labels for line in label.split("\n")) * LETTER_WIDTH + 13
    columns = max(int(width / widest), 1)
    figure = axes.get_figure(root=True)
    assert figure is not None
    figure.legend([each for each, _ in entries], labels, loc="outside lower center", ncols=columns)
    # The legend's rows are added to the height, so that many series do not squeeze the plot.
    rows = -(-len(labels) // columns) * max(label.count("\n") + 1 for label in labels)
    figure.set_figheight(figure.get_figheight() + rows * 4.5 / 25.4)

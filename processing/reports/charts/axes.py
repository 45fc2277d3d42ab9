"""What all charts share: colours, literal text, and the dress of the axes."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any

from matplotlib.ticker import FuncFormatter

from ....engine._core.text import number
from ..summary import Chart, Series
from .right_to_left import in_drawing_order

#: Okabe and Ito's colours, which colour-blind readers can tell apart.
PALETTE = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#222222", "#888888")
_NARROW_INCHES = 4.5
_AT_THE_SIDE: dict[str, Any] = {"loc": "upper left", "bbox_to_anchor": (1.0, 1.0)}
_CONTROL = re.compile("[\x00-\x09\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")  # which would spoil an SVG picture


def colour(series: Series, place: int) -> str:
    return PALETTE[(place if series.colour is None else series.colour) % len(PALETTE)]


def literal(text: str, longest: int = 70) -> str:
    """Text that matplotlib shows as it is: $ would start a formula, and a leading _ would hide a legend's entry."""
    text = text if len(text) <= longest else text[: longest - 1] + "…"
    text = in_drawing_order(_CONTROL.sub(" ", text))
    return (" " if text.startswith("_") else "") + text.replace("$", r"\$")


def type_size(axes: Any) -> float:
    """In points: smaller on a small figure, such as that of a printed map."""
    width, height = axes.figure.get_size_inches()
    return float(max(5.0, min(10.0, 1.6 * width, 2.75 * height)))


def dress(axes: Any, chart: Chart, numeric: Sequence[Any]) -> None:
    """Labels, grid and legend. `numeric` are those of the two axes that show numbers."""
    size = type_size(axes)
    axes.set_xlabel(literal(chart.x_label), size=size)
    axes.set_ylabel(literal(chart.y_label), size=size)
    axes.tick_params(labelsize=0.9 * size)
    axes.set_axisbelow(True)
    for side in ("top", "right"):
        axes.spines[side].set_visible(False)
    for axis in numeric:
        axis.set_major_formatter(FuncFormatter(lambda value, _: number(value, None)))
        axis.grid(color="#e3e8ed")
    if len(axes.get_legend_handles_labels()[0]) > 1:
        above = axes.figure.get_figwidth() < _NARROW_INCHES  # a legend at its side would leave it no room
        place = {"loc": "lower left", "bbox_to_anchor": (-0.15, 1.0), "ncol": 2} if above else _AT_THE_SIDE
        axes.legend(frameon=False, fontsize=0.87 * size, **place)

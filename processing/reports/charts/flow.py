"""A flow diagram: streams that join on the left and part on the right, each as wide as its amount."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ..summary import Chart, Series
from .axes import colour, literal, type_size

_TRUNKS = (0.7, 0.62, 0.54, 0.46, 0.38, 0.3, 0.22)  # of the height: the first that leaves room for the labels
_GAP = 0.03
_INK, _GREY = "#1c2733", "#56636f"
_LEFT, _RIGHT = 0.27, 0.64  # where the streams end, across the width; their labels take the rest
_LONGEST_LABEL = 28


def draw_flow(axes: Any, chart: Chart) -> None:
    """Each series is one stream: its look is "in" or "out", y its amount, and x that amount as text."""
    font, height = 0.92 * type_size(axes), axes.figure.get_figheight()
    middle = (_LEFT + _RIGHT) / 2
    sides = {look: [one for one in chart.series if one.look == look] for look in ("in", "out")}
    amounts = {look: np.array([one.y[0] for one in side]) for look, side in sides.items()}
    total, label_height = max(side.sum() for side in amounts.values()), 2.6 * font / 72 / height

    def slots(look: str, trunk: float) -> np.ndarray:
        """The height that each stream and its label need."""
        return np.maximum(trunk * amounts[look] / total + _GAP, label_height)

    trunk = next((t for t in _TRUNKS if all(slots(look, t).sum() <= 0.97 for look in sides)), _TRUNKS[-1])
    for look, edge, outward in (("in", _LEFT, -1), ("out", _RIGHT, 1)):
        widths, room = trunk * amounts[look] / total, slots(look, trunk)
        at_trunk, at_edge = _stacked(widths), _stacked(room / max(1.0, room.sum()))
        for place, series in enumerate(sides[look]):
            _stream(axes, (middle, edge), (at_trunk[place], at_edge[place]), widths[place], colour(series, place))
            _label(axes, series, (edge + 0.012 * outward, at_edge[place]), "right" if outward < 0 else "left", font)
    axes.fill_between([middle - 0.006, middle + 0.006], 0.5 - trunk / 2, 0.5 + trunk / 2, color=_INK, lw=0)
    axes.text(middle, 0.0, literal(chart.y_label), size=font, color=_GREY, ha="center", va="bottom")
    axes.set(xlim=(0, 1), ylim=(0, 1))
    axes.set_axis_off()


def _stacked(heights: np.ndarray) -> np.ndarray:
    """The middle of each, from the top, with the stack centred."""
    return 0.5 + heights.sum() / 2 - np.cumsum(heights) + heights / 2


def _stream(axes: Any, x: Sequence[float], y: Sequence[float], width: float, shade: str) -> None:
    along = np.linspace(0, 1, 40)
    centre = y[0] + (y[1] - y[0]) * along**2 * (3 - 2 * along)
    half = max(width, 0.003) / 2
    axes.fill_between(x[0] + (x[1] - x[0]) * along, centre - half, centre + half, color=shade, alpha=0.85, lw=0)


def _label(axes: Any, series: Series, place: tuple[float, float], align: str, font: float) -> None:
    side = {"textcoords": "offset points", "size": font, "ha": align, "va": "baseline", "in_layout": False}
    axes.annotate(literal(series.label, _LONGEST_LABEL), place, (0, 0.2 * font), weight="bold", color=_INK, **side)
    axes.annotate(literal(series.x[0]), place, (0, -0.95 * font), color=_GREY, **side)

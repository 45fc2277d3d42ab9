"""A tornado chart: how far a result moves from today's value with each assumption, the widest swing on top."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ..summary import Chart
from .axes import colour, dress, literal, type_size


def draw_tornado(axes: Any, chart: Chart) -> None:
    """Three series: the results at the low values, those at the high values, and today's single result."""
    low, high, today = chart.series
    centre = today.y[0]
    moves = np.nan_to_num(np.array([low.y, high.y], float) - centre)
    order = np.argsort(np.maximum(moves.max(axis=0), 0) - np.minimum(moves.min(axis=0), 0), kind="stable")
    moves, places = moves[:, order], np.arange(len(order))
    # Two bars on one side share the row, so that neither hides the other.
    shared = moves[0] * moves[1] > 0
    heights = np.where(shared, 0.35, 0.7)
    for side, series in enumerate((low, high)):
        rows = places + shared * (0.175 - 0.35 * side)
        axes.barh(rows, moves[side], heights, centre, label=literal(series.label, 40), color=colour(series, side))
    axes.axvline(centre, color="#222222", linewidth=1, label=literal(today.label, 40))
    axes.use_sticky_edges = False
    axes.margins(x=0.04, y=0.02)
    axes.set_yticks(places)
    axes.set_yticklabels([literal(str(low.x[place]), 44) for place in order])
    axes.tick_params(axis="y", length=0)
    dress(axes, replace(chart, y_label=""), [axes.xaxis])
    place = {"loc": "lower right", "bbox_to_anchor": (1, 1), "borderaxespad": 0, "columnspacing": 1}
    axes.legend(frameon=False, fontsize=0.87 * type_size(axes), ncol=3, handlelength=1.2, **place)

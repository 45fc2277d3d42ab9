"""Charts of lines and points, and of bars."""

from __future__ import annotations

from typing import Any

import numpy as np
from matplotlib.ticker import FuncFormatter, LogLocator, MaxNLocator, NullFormatter

from ..summary import Chart
from .axes import colour, dress, literal

_LOOKS: dict[str, dict[str, Any]] = {
    "line": {"linewidth": 2},
    "dashed": {"linewidth": 1.4, "linestyle": "--"},
    "steps": {"linewidth": 2, "drawstyle": "steps-post"},
    "points": {"linestyle": "none", "marker": "o", "markersize": 7, "markeredgecolor": "white", "zorder": 3},
    "marked": {"linewidth": 1.8, "marker": "o", "markersize": 4},
}


def draw_xy(axes: Any, chart: Chart) -> None:
    for place, series in enumerate(chart.series):
        x, y = np.array(series.x, float), np.array(series.y, float)
        axes.plot(x, y, label=literal(series.label, 40), color=colour(series, place), **_LOOKS[series.look])
    if chart.log_y:
        axes.set_yscale("log")
        axes.yaxis.set_minor_formatter(NullFormatter())
        if axes.dataLim.ymax < 200 * axes.dataLim.minposy:  # powers of ten alone would leave a label or two
            axes.yaxis.set_major_locator(LogLocator(subs=(1, 2, 5)))
    elif 0 < axes.dataLim.ymin < 0.6 * axes.dataLim.ymax:
        axes.set_ylim(bottom=0)
    dress(axes, chart, [axes.xaxis, axes.yaxis])
    if 1800 <= axes.dataLim.xmin <= axes.dataLim.xmax <= 2300:  # years
        axes.xaxis.set_major_locator(MaxNLocator(integer=True, steps=[1, 2, 5, 10], nbins=8))
        axes.xaxis.set_major_formatter(FuncFormatter(lambda year, _: f"{year:g}"))


def draw_bars(axes: Any, chart: Chart) -> None:
    """Series are stacked. They share their categories."""
    names = chart.series[0].x
    places, base = np.arange(len(names)), np.zeros(len(names))
    for place, series in enumerate(chart.series):
        heights = np.nan_to_num(np.array(series.y, float))
        axes.bar(places, heights, bottom=base, label=literal(series.label, 40), color=colour(series, place))
        base += heights
    if base.max(initial=0) > 0:  # an empty bar on top of the tallest would take away the margin
        axes.set_ylim(top=1.05 * max(base.max(), axes.dataLim.ymax))
    every = 1 + int(len(names) / (2 * axes.figure.get_figwidth()))
    axes.set_xticks(places[::every])
    axes.set_xticklabels([literal(str(name), 16) for name in names[::every]])
    dress(axes, chart, [axes.yaxis])

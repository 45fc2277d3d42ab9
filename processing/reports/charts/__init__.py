"""Draws a Chart with matplotlib, without pyplot: algorithms run on a worker thread."""

from __future__ import annotations

import io
import threading
import warnings

from matplotlib.figure import Figure

from ..summary import Chart
from .flow import draw_flow
from .plain import draw_bars, draw_xy
from .tornado import draw_tornado

KINDS = {"xy": draw_xy, "bars": draw_bars, "flow": draw_flow, "tornado": draw_tornado}

# matplotlib's caches of fonts and text are shared by all figures.
_DRAWING = threading.Lock()


def draw(chart: Chart, file_format: str, size_inches: tuple[float, float] = (8.6, 3.9)) -> bytes:
    """The picture, without its title, as "svg" or "png"."""
    picture = io.BytesIO()
    with _DRAWING, warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph")  # an id in a script that the font lacks
        figure = Figure(figsize=size_inches, constrained_layout={"w_pad": 0.1, "h_pad": 0.06})
        KINDS[chart.kind](figure.subplots(), chart)
        figure.savefig(picture, format=file_format, dpi=200)
    return picture.getvalue()

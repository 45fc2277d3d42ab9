"""Where the sources feed the mains."""

from __future__ import annotations

import numpy as np

from ..._core.text import tr
from .. import statuses
from ..layer import LayerData
from ..outlines import at_outlines
from . import problems
from .nearest import joined_to_mains
from .pipework import Pipework


def source_places(layer: LayerData, pipework: Pipework, found: problems.Problems) -> tuple[np.ndarray, np.ndarray]:
    """Return the pipes that sources in service feed, and the share along each.

    A point feeds its nearest main. An outline feeds every pipe that ends in it or at its wall.
    """
    layer.kind = "sources"
    status = statuses.asset_statuses(layer, layer.field("status", None, tr("Source status")), "status")
    live = ~np.isin(status, (*statuses.GONE, "closed"))
    row, pipe, along = _outlets(layer, live, pipework)
    live[row] = False
    hits = joined_to_mains(layer, pipework.index, live, problems.FAR_SOURCE, problems.STRAY_SOURCE, found)
    return np.r_[pipe, hits.pipe], pipework.snapped(np.r_[pipe, hits.pipe], np.r_[along, hits.along])


def _outlets(layer: LayerData, live: np.ndarray, pipework: Pipework) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The source, the pipe and the share along it of each pipe end that an outline feeds."""
    pieces, (piece, _, ends_m) = pipework.pieces, pipework.loose_ends()
    row, end = at_outlines(layer, ends_m)
    row, end = row[live[row]], end[live[row]]
    pipe, start = pieces.pipe[piece[end]], pieces.start[piece[end]]
    at_start = np.hypot(*(pipework.index.place(pipe, start + 1e-9) - ends_m[end]).T) < 1e-3
    return row, pipe, np.where(at_start, start + 1e-9, pieces.end[piece[end]] - 1e-9)

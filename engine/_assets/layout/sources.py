"""Where the sources feed the mains."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..._core.text import tr
from .. import statuses
from ..layer import LayerData
from ..nearest import SegmentIndex
from . import problems
from .nearest import joined_to_mains
from .pipework import Pipework

_AT_WALL_M, _NEAR_WALL_M = 2.0, 10.0  # from an outline to the end of a pipe; the second serves if none is nearer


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
    shapes, (piece, _, ends_m) = layer.geometry, pipework.loose_ends()
    assert shapes is not None  # nosec B101
    first, last = shapes.xy[shapes.parts[:-1]], shapes.xy[shapes.parts[1:] - 1]
    rings = np.flatnonzero((first == last).all(axis=1) & (np.diff(shapes.parts) > 3) & live[shapes.feature_of_part])
    rows, ends = [np.zeros(0, np.intp)], [np.zeros(0, np.intp)]
    tree = cKDTree(ends_m) if len(rings) and len(piece) else None
    for part in rings.tolist() if tree is not None else ():
        ring_m = shapes.xy[shapes.parts[part] : shapes.parts[part + 1]] * layer.metres_per_unit
        radius_m = np.hypot(*(ring_m - ring_m[0]).T).max() + _NEAR_WALL_M
        near = np.array(tree.query_ball_point(ring_m[0], radius_m), np.intp)  # type: ignore[union-attr]
        wall = SegmentIndex(ring_m[:-1], ring_m[1:], np.zeros(len(ring_m) - 1, np.intp))
        apart_m = np.where(_inside(ring_m, ends_m[near]), 0.0, wall.nearest(ends_m[near]).distance_m)
        ends.append(near[apart_m <= (_AT_WALL_M if (apart_m <= _AT_WALL_M).any() else _NEAR_WALL_M)])
        rows.append(np.full(len(ends[-1]), shapes.feature_of_part[part]))
    end, pieces = np.concatenate(ends), pipework.pieces
    pipe, start = pieces.pipe[piece[end]], pieces.start[piece[end]]
    at_start = np.hypot(*(pipework.index.place(pipe, start + 1e-9) - ends_m[end]).T) < 1e-3
    return np.concatenate(rows), pipe, np.where(at_start, start + 1e-9, pieces.end[piece[end]] - 1e-9)


def _inside(ring_m: np.ndarray, points_m: np.ndarray) -> np.ndarray:
    """Whether the ring winds round each point."""
    towards = (ring_m @ (1, 1j))[None, :] - (points_m @ (1, 1j))[:, None]
    return abs(np.angle(towards[:, 1:] * towards[:, :-1].conj()).sum(axis=1)) > np.pi

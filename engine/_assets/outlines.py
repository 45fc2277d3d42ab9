"""Which points belong to a tank or a works that is drawn as an outline."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from .layer import LayerData
from .nearest import SegmentIndex

_AT_WALL_M, _NEAR_WALL_M = 2.0, 10.0


def at_outlines(layer: LayerData, points_m: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Return pairs of a feature and a point that is inside its outline or within 2 m of it; failing any, within 10 m.

    An outline is a polygon's outer ring or a closed line. The points are on the layer's plane in metres.
    """
    shapes, rows, points = layer.geometry, [np.zeros(0, np.intp)], [np.zeros(0, np.intp)]
    if shapes is None or shapes.kind == "point" or not len(points_m):
        return rows[0], points[0]
    is_closed = (shapes.xy[shapes.parts[:-1]] == shapes.xy[shapes.parts[1:] - 1]).all(axis=1)
    tree = cKDTree(points_m)
    for part in np.flatnonzero(is_closed & (np.diff(shapes.parts) > 3)).tolist():
        ring_m = shapes.xy[shapes.parts[part] : shapes.parts[part + 1]] * layer.metres_per_unit
        radius_m = np.hypot(*(ring_m - ring_m[0]).T).max() + _NEAR_WALL_M
        near = np.sort(np.array(tree.query_ball_point(ring_m[0], radius_m), np.intp))
        wall = SegmentIndex(ring_m[:-1], ring_m[1:], np.zeros(len(ring_m) - 1, np.intp))
        apart_m = np.where(_inside(ring_m, points_m[near]), 0.0, wall.nearest(points_m[near]).distance_m)
        points.append(near[apart_m <= (_AT_WALL_M if (apart_m <= _AT_WALL_M).any() else _NEAR_WALL_M)])
        rows.append(np.full(len(points[-1]), shapes.feature_of_part[part]))
    return np.concatenate(rows), np.concatenate(points)


def _inside(ring_m: np.ndarray, points_m: np.ndarray) -> np.ndarray:
    """Whether the ring winds round each point."""
    corners = ring_m @ (1, 1j)
    turns = [np.angle((corners[1:] - one) * (corners[:-1] - one).conj()).sum() for one in points_m @ (1, 1j)]
    return np.abs(turns) > np.pi

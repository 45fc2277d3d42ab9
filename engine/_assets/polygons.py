"""Which points lie in which polygons."""

from __future__ import annotations

import numpy as np

from .geometry import Geometry
from .layer import LayerData


def points_inside(layer: LayerData, xy_m: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Return the pairs of a feature's row and a point that lies in its polygons, and not in a hole of them.

    The points are in metres, as `LayerData.points_m` has them. Lines and points of the layer hold nothing.
    """
    areas = layer.geometry.of_kind("polygon") if layer.geometry is not None else None
    if areas is None or not len(xy_m):
        return np.zeros(0, np.intp), np.zeros(0, np.intp)
    order = np.argsort(xy_m[:, 1], kind="stable")
    shells, holes = (_in_rings(rings, layer.metres_per_unit, xy_m[order]) for rings in (areas, areas.holes))
    # An island in a lake lies in two shells and one hole.
    pairs, which = np.unique(np.append(shells, holes), return_inverse=True)
    depth = np.bincount(which, np.repeat([1, -1], [len(shells), len(holes)]), len(pairs))
    feature, point = np.divmod(pairs[depth > 0], len(xy_m))
    return feature.astype(np.intp), order[point]


def _in_rings(rings: Geometry | None, metres_per_unit: np.ndarray, xy: np.ndarray) -> np.ndarray:
    """Each pair as feature × points + point. The points go from south to north.

    A ray from a point inside a ring crosses it an odd number of times, and only the edges level with it count.
    """
    pairs, northings = [np.zeros(0, np.int64)], xy[:, 1].copy()
    for part, feature in enumerate(rings.feature_of_part.tolist()) if rings is not None else ():
        assert rings is not None  # nosec B101
        ring = rings.xy[rings.parts[part] : rings.parts[part + 1]] * metres_per_unit
        low, high = ring.min(axis=0), ring.max(axis=0)
        first, stop = np.searchsorted(northings, [low[1], high[1]])
        near = first + np.flatnonzero((xy[first:stop, 0] >= low[0]) & (xy[first:stop, 0] <= high[0]))
        (x, y), following = xy[near].T, np.roll(ring, -1, axis=0)
        starts, stops = np.searchsorted(y, np.sort([ring[:, 1], following[:, 1]], axis=0))
        inside = np.zeros(len(near), bool)
        for edge in np.flatnonzero(stops > starts).tolist():
            (x0, y0), (x1, y1), level = ring[edge], following[edge], slice(starts[edge], stops[edge])
            inside[level] ^= x[level] < x0 + (y[level] - y0) * (x1 - x0) / (y1 - y0)
        pairs.append(np.int64(feature) * len(xy) + near[inside])
    return np.concatenate(pairs)

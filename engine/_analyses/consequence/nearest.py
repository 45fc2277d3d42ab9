"""The nearest main of a point, of each point of a multi-point, and of a building's outline."""

from __future__ import annotations

import numpy as np

from ..._assets.layer import LayerData
from ..._assets.nearest import Hits, PipeIndex

_LARGE_M = 15.0  # from a building's centre to a corner; a smaller one is as good as a point


def scattered(layer: LayerData) -> np.ndarray:
    """The rows that are several points."""
    shapes = layer.geometry
    if shapes is None or shapes.kind != "point":
        return np.zeros(0, np.intp)
    return np.flatnonzero(np.diff(shapes.features) > 1)


def nearest_mains(layer: LayerData, index: PipeIndex, within_m: float) -> tuple[Hits, np.ndarray]:
    """One hit or more for each feature, whose row is the hit's `point`; and the place that each was measured from."""
    shapes, row, xy_m = layer.geometry, np.arange(len(layer)), layer.points_m
    assert shapes is not None  # nosec B101
    vertices_m, owner = shapes.xy * layer.metres_per_unit, np.repeat(shapes.feature_of_part, np.diff(shapes.parts))
    if shapes.kind == "polygon":
        xy_m = _fronts(xy_m, vertices_m, owner, index, within_m)
    elif len(scattered(layer)):
        further = np.r_[False, np.diff(owner) == 0]
        row, xy_m = np.r_[row, owner[further]], np.vstack([xy_m, vertices_m[further]])
    return index.nearest(xy_m, within_m)._replace(point=row), xy_m


def _fronts(
    centres_m: np.ndarray, corners_m: np.ndarray, owner: np.ndarray, index: PipeIndex, within_m: float
) -> np.ndarray:
    """Each building's centre, or a corner that is under half as far from a main as it is from its centre's main."""
    is_large = np.bincount(owner, np.hypot(*(corners_m - centres_m[owner]).T) > _LARGE_M, len(centres_m)) > 0
    corners_m, owner = corners_m[is_large[owner]], owner[is_large[owner]]
    if not len(owner):
        return centres_m
    rows, firsts, which = np.unique(owner, return_index=True, return_inverse=True)
    own = index.nearest(centres_m[rows], within_m)
    towards = (own.xy_m - centres_m[rows]) / np.maximum(own.distance_m, 1e-9)[:, None]
    front_m = np.minimum.reduceat(((own.xy_m[which] - corners_m) * towards[which]).sum(axis=1), firsts)
    corner_m = index.nearest(corners_m, within_m).distance_m
    best = np.lexsort((corner_m, owner))[firsts]
    moved = corner_m[best] < np.nan_to_num(front_m, nan=np.inf) / 2
    places_m = centres_m.copy()
    places_m[rows[moved]] = corners_m[best[moved]]
    return places_m

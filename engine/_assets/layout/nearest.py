"""The nearest main of a point, of each point of a multi-point, and of a building's outline."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..._core.errors import InputError
from ..._core.notices import About, notice
from ..._core.quantities import LENGTH
from ..._core.text import tr
from ..frames import read_layer
from ..layer import LayerData
from ..nearest import Hits, PipeIndex
from . import problems
from .choices import FAR_M, TOO_FAR_M

_MANY = 20  # features, enough to say what is usual among them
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


def joined_to_mains(
    layer: LayerData,
    index: PipeIndex,
    wanted: np.ndarray,
    far: problems.Cause,
    stray: problems.Cause,
    found: problems.Problems,
) -> Hits:
    """Return where the `wanted` features are on the mains, and report those that are `far` from them or `stray`."""
    hits, xy_m = nearest_mains(layer, index, TOO_FAR_M)
    wanted = wanted[hits.point]
    name = layer.find(("id", "name"))
    # Where everyone lives well back from the mains, only those who stand out are worth a look.
    usual_m = np.median(np.nan_to_num(hits.distance_m)) if len(layer) > _MANY else 0.0
    far_m = np.clip(3 * usual_m, FAR_M, 3 * FAR_M)
    for cause, which in ((far, hits.distance_m > far_m), (stray, hits.pipe < 0)):
        if len(rows := np.flatnonzero(which & wanted)):
            ids = layer.texts(name) if name else []
            ids = ids if len(set(ids)) > len(ids) / 2 else []
            gaps = [LENGTH.text(gap) for gap in hits.distance_m[rows].tolist() if cause is far]
            details = [tr("The nearest main is {distance} away.", distance=gap) for gap in gaps]
            names = [(ids[row] if ids else "") or f"#{row + 1}" for row in hits.point[rows].tolist()]
            found.add(cause, layer, names, xy_m[rows], details)
    return hits.only((hits.pipe >= 0) & wanted)


def drawn_layer(source: Any, name: str, mains: LayerData) -> LayerData | None:
    """Return a layer in the CRS of the mains; None if it is not given, or has no features."""
    layer = read_layer(source, name, like=mains)
    if layer is None:
        return None
    if not len(layer):
        layer.warn(notice("{layer} has no features, or none is selected.", About.READING, layer=layer.name))
        return None
    if layer.geometry is None:
        raise InputError(tr("{layer} has no geometry. This needs its features on the map.", layer=layer.name))
    return layer

"""Which mains lie within a distance of some features: points, lines or areas. Any part of a pipe counts."""

from __future__ import annotations

from itertools import chain

import numpy as np
from scipy.spatial import cKDTree

from .geometry import Geometry
from .layer import LayerData
from .polygons import points_inside

#: Lines are cut into stretches of at most this, or of more where there would be too many.
_STRETCH_M, _MOST_STRETCHES = 25.0, 2_000_000
_CHUNK = 5000  # stretches measured at once, to bound memory
#: Lines that are this close touch, whatever the rounding of their coordinates.
_TOUCHING_M = 0.001


class _Stretches:
    """The segments of a geometry in short pieces, in metres. A lone point is a piece of no length."""

    def __init__(self, geometry: Geometry, metres_per_unit: np.ndarray) -> None:
        xy, (first, part) = geometry.xy * metres_per_unit, geometry.segments
        lone = np.flatnonzero(np.diff(geometry.parts) == 1)
        start = xy[np.append(first, geometry.parts[lone])]
        step = xy[np.append(first + 1, geometry.parts[lone])] - start
        length = np.hypot(*step.T)
        self.longest_m = max(_STRETCH_M, float(length.sum()) / _MOST_STRETCHES)
        pieces = np.maximum(np.ceil(length / self.longest_m), 1).astype(np.int64)
        segment = np.repeat(np.arange(len(pieces)), pieces)
        place = np.arange(len(segment)) - (np.cumsum(pieces) - pieces)[segment]
        self.step = (step / pieces[:, None])[segment]
        self.start = start[segment] + place[:, None] * self.step
        self.centre = self.start + self.step / 2
        self.feature = geometry.feature_of_part[np.append(part, lone)][segment]


class Proximity:
    """Of a layer of lines. The other layers must be in its CRS."""

    def __init__(self, mains: LayerData) -> None:
        self._lines, self._scale = mains.lines(), mains.metres_per_unit
        self._pipes = _Stretches(self._lines, self._scale)

    def near(self, layer: LayerData, picked: np.ndarray, within_m: float) -> np.ndarray:
        """Mark the mains that come within the distance of a picked feature, or lie inside one that is an area."""
        near = np.zeros(len(self._lines), bool)
        if layer.geometry is None or not (picked & layer.geometry.drawn).any():
            return near
        if layer.geometry.of_kind("polygon") is not None:
            starts = self._lines.xy[self._lines.parts[:-1]] * self._scale
            area, part = points_inside(layer, starts)
            near[self._lines.feature_of_part[part[picked[area]]]] = True
        features = layer.geometry.only(np.flatnonzero(picked))
        for outline in (features, features.holes):
            if outline is not None and len(outline.xy):
                self._mark(near, _Stretches(outline, self._scale), within_m + _TOUCHING_M)
        return near

    def _mark(self, near: np.ndarray, places: _Stretches, within_m: float) -> None:
        """The centres of the stretches settle most pipes. The others are measured exactly."""
        pipes, tree = self._pipes, cKDTree(places.centre, balanced_tree=False, compact_nodes=False)
        reach_m = within_m + (pipes.longest_m + places.longest_m) / 2
        apart_m = tree.query(pipes.centre, distance_upper_bound=reach_m)[0]
        near[pipes.feature[apart_m <= within_m]] = True
        unsure = np.flatnonzero(np.isfinite(apart_m) & ~near[pipes.feature])
        for rows in (unsure[start : start + _CHUNK] for start in range(0, len(unsure), _CHUNK)):
            around = tree.query_ball_point(pipes.centre[rows], reach_m)
            ours = np.repeat(rows, np.fromiter(map(len, around), np.intp, len(rows)))
            theirs = np.fromiter(chain.from_iterable(around), np.intp, len(ours))
            gap_m = _gap(pipes.start[ours], pipes.step[ours], places.start[theirs], places.step[theirs])
            near[pipes.feature[ours[gap_m <= within_m]]] = True


def _gap(a: np.ndarray, a_step: np.ndarray, b: np.ndarray, b_step: np.ndarray) -> np.ndarray:
    """Return the least distance between each pair of segments: 0 where they cross."""
    ends = [(a, b, b_step), (a + a_step, b, b_step), (b, a, a_step), (b + b_step, a, a_step)]
    sides = [step[:, 0] * (end - start)[:, 1] - step[:, 1] * (end - start)[:, 0] for end, start, step in ends]
    # Segments along one line have sides that are all rounding, and are told apart by their ends.
    turned = np.abs(a_step[:, 0] * b_step[:, 1] - a_step[:, 1] * b_step[:, 0]) > 1e-6
    crossing = turned & (sides[0] * sides[1] < 0) & (sides[2] * sides[3] < 0)
    return np.where(crossing, 0.0, np.min([_to_segment(*one) for one in ends], axis=0))


def _to_segment(point: np.ndarray, start: np.ndarray, step: np.ndarray) -> np.ndarray:
    offset = point - start
    share = np.clip((offset * step).sum(axis=1) / np.maximum((step * step).sum(axis=1), 1e-24), 0, 1)
    return np.hypot(*(offset - share[:, None] * step).T)

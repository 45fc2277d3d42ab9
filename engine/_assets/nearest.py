"""Which pipe is nearest to each point, and where along it."""

from __future__ import annotations

import math
from itertools import chain
from typing import NamedTuple

import numpy as np
import scipy
from scipy.spatial import cKDTree

from .layer import LayerData

_CHUNK = 20_000  # points asked about at once, to bound memory
_FIRST_TRY, _MOST_TRIED = 8, 512  # stretches around a point
_HAIR = 1e-9  # of a length
_TIE_DECIMALS = 7  # of a metre: of pipes as near as each other, the first in the layer is taken
_MANY = 5000  # points
_HAS_WORKERS = np.lib.NumpyVersion(scipy.__version__) >= "1.6.0"


class Hits(NamedTuple):
    """Places on pipes, each the closest to a point."""

    point: np.ndarray
    pipe: np.ndarray  # -1 for none, and then the rest is NaN
    distance_m: np.ndarray
    along: np.ndarray  # share of the whole feature, its parts one after another
    xy_m: np.ndarray
    segment: np.ndarray  # in the index's arrays
    share: np.ndarray  # of that segment

    def only(self, which: np.ndarray) -> Hits:
        return Hits(*(column[which] for column in self))


class SegmentIndex:
    """A k-d tree of stretches of segments. Those of one pipe follow each other, and the pipes are in order."""

    def __init__(self, start_m: np.ndarray, end_m: np.ndarray, pipe: np.ndarray) -> None:
        self.start, self.step, self.pipe = start_m, end_m - start_m, pipe
        self.length = np.hypot(*self.step.T)
        run = np.cumsum(self.length) - self.length
        self.before = run - run[np.searchsorted(pipe, pipe)]  # on the segment's own pipe
        self.total = np.maximum(np.bincount(pipe, self.length), 1e-12)[pipe]
        if not len(pipe):
            return
        # A few stray segments across the world must neither set the reach nor be cut into millions.
        span = max(float(np.minimum(self.length, 20 * np.median(self.length)).mean()), self.length.mean() / 8, 1e-6)
        self._reach = span / 2 * 1.001
        stretches = np.maximum(np.ceil(self.length / span - 1e-4), 1).astype(np.intp)
        self._segment = np.repeat(np.arange(len(pipe)), stretches)
        place = np.arange(len(self._segment)) - (np.cumsum(stretches) - stretches)[self._segment]
        centre = (place + 0.5) / stretches[self._segment]
        centres = self.start[self._segment] + centre[:, None] * self.step[self._segment]
        self._tree = cKDTree(centres, balanced_tree=False, compact_nodes=False)

    def nearest(self, points_m: np.ndarray, within_m: float = math.inf) -> Hits:
        """One for each point."""
        points = np.asarray(points_m, float).reshape(-1, 2)
        segment = np.full(len(points), -1, np.intp)
        waiting, tried = self._known(points), _FIRST_TRY
        while len(waiting):
            size, unsure = _CHUNK * _FIRST_TRY // tried, []
            for rows in (waiting[start : start + size] for start in range(0, len(waiting), size)):
                apart, stretch = self._query(points[rows], tried, within_m + self._reach)
                near = np.sort(self._segment[np.minimum(stretch, len(self._segment) - 1)], axis=1)
                distance = self._project(points[rows, None], near)[1]
                best = np.round(distance, _TIE_DECIMALS).argmin(axis=1)
                least = distance[np.arange(len(rows)), best]
                segment[rows] = np.where(least <= within_m, near[np.arange(len(rows)), best], -1)
                unsure.append(rows[apart[:, -1] <= least + self._reach])
            # Only a point very far from all pipes needs more, and to it they are all about as far.
            waiting, tried = np.concatenate(unsure) if tried < _MOST_TRIED else waiting[:0], tried * 4
        found = segment >= 0
        hits = self._hits(points, np.flatnonzero(found), segment[found])
        whole = [np.full((len(points), *c.shape[1:]), -1 if c.dtype.kind == "i" else np.nan, c.dtype) for c in hits]
        for column, known in zip(whole, hits):
            column[found] = known
        return Hits(np.arange(len(points)), *whole[1:])

    def within(self, points_m: np.ndarray, radius_m: float) -> Hits:
        """Each pipe that passes within the radius of each point; by point, and then nearest first."""
        points = np.asarray(points_m, float).reshape(-1, 2)
        known = self._known(points)
        pairs = [np.zeros((2, 0), np.intp)]
        for rows in (known[start : start + _CHUNK] for start in range(0, len(known), _CHUNK)):
            point, segment = self._around(points, rows, radius_m + self._reach)
            distance = self._project(points[point], segment)[1]
            close = np.flatnonzero(distance <= radius_m)
            close = close[np.lexsort((segment[close], np.round(distance[close], _TIE_DECIMALS), point[close]))]
            pair = point[close].astype(np.int64) * (self.pipe[-1] + 1) + self.pipe[segment[close]]
            best = close[np.sort(np.unique(pair, return_index=True)[1])]
            pairs.append(np.array([point[best], segment[best]]))
        return self._hits(points, *np.concatenate(pairs, axis=1))

    def place(self, pipe: np.ndarray, along: np.ndarray) -> np.ndarray:
        """The points at these shares of these pipes, in metres."""
        first, last = np.searchsorted(self.pipe, pipe), np.searchsorted(self.pipe, pipe, "right") - 1
        run = np.cumsum(self.length) - self.length
        at = run[first] + np.asarray(along) * self.total[first]
        segment = np.clip(np.searchsorted(run, at) - 1, first, last)
        share = np.clip((at - run[segment]) / np.maximum(self.length[segment], 1e-12), 0, 1)
        return self.start[segment] + share[:, None] * self.step[segment]

    def _query(self, points: np.ndarray, count: int, radius: float) -> tuple[np.ndarray, np.ndarray]:
        """Return the distances and places of so many stretches for each point. Many points use every core."""
        cores = {"workers": -1} if len(points) > _MANY and _HAS_WORKERS else {}
        return self._tree.query(points, count, distance_upper_bound=radius, **cores)  # type: ignore[no-any-return]

    def _around(self, points: np.ndarray, rows: np.ndarray, radius: float) -> tuple[np.ndarray, np.ndarray]:
        """Pairs of a point and a segment. A query for a fixed number is the faster, and enough for most points."""
        apart, stretch = self._query(points[rows], _FIRST_TRY, radius)
        crowded = np.isfinite(apart[:, -1])
        row, column = np.nonzero(np.isfinite(apart) & ~crowded[:, None])
        more = self._tree.query_ball_point(points[rows[crowded]], radius) if crowded.any() else []
        point = np.concatenate([rows[row], np.repeat(rows[crowded], np.array([len(near) for near in more], np.intp))])
        stretches = np.concatenate([stretch[row, column], np.fromiter(chain.from_iterable(more), np.intp)])
        return point, self._segment[stretches]

    def _known(self, points: np.ndarray) -> np.ndarray:
        return np.flatnonzero(np.isfinite(points).all(axis=1) & bool(len(self.pipe)))

    def _project(self, points: np.ndarray, segment: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        x, y = points[..., 0] - self.start[segment, 0], points[..., 1] - self.start[segment, 1]
        dx, dy = self.step[segment, 0], self.step[segment, 1]
        share = np.clip((x * dx + y * dy) / np.maximum(dx * dx + dy * dy, 1e-24), 0, 1)
        return share, np.hypot(x - share * dx, y - share * dy)

    def _hits(self, points: np.ndarray, point: np.ndarray, segment: np.ndarray) -> Hits:
        share, distance = self._project(points[point], segment)
        along = np.clip((self.before[segment] + share * self.length[segment]) / self.total[segment], 0, 1)
        place = self.start[segment] + share[:, None] * self.step[segment]
        return Hits(point, self.pipe[segment], distance, along, place, segment, share)


class PipeIndex(SegmentIndex):
    """Of a layer's lines, or those that `keep` marks. Points are in metres, as `LayerData.points_m` has them."""

    def __init__(self, layer: LayerData, keep: np.ndarray | None = None) -> None:
        lines = layer.lines()
        first, part = lines.segments
        if keep is not None:
            kept = np.asarray(keep, bool)[lines.feature_of_part[part]]
            first, part = first[kept], part[kept]
        self.part = part
        xy = lines.xy * layer.metres_per_unit
        super().__init__(xy[first], xy[first + 1], lines.feature_of_part[part])

    def _hits(self, points: np.ndarray, point: np.ndarray, segment: np.ndarray) -> Hits:
        """One part ends at the share where the next begins, so a place there is moved a hair into its own part."""
        hits, last = super()._hits(points, point, segment), len(self.pipe) - 1
        for step, at_end in ((-1, hits.share < _HAIR), (1, hits.share > 1 - _HAIR)):
            beside = np.clip(segment + step, 0, last)
            at_gap = at_end & (self.pipe[beside] == hits.pipe) & (self.part[beside] != self.part[segment])
            hits.along[at_gap] -= step * _HAIR
        return hits

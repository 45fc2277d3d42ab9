"""A spatial index of lines."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import chain
from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from .assets import Draft, Link

_CHUNK = 5000  # points asked about at once, to bound memory


class Hit(NamedTuple):
    """The place on a line that is closest to a point."""

    point: int
    line: int
    distance: float
    segment: int  # of that line
    share: float  # of that segment
    along: float  # share of the whole line


class LineIndex:
    """A k-d tree of stretches of the segments, none longer than the mean segment."""

    def __init__(self, draft: Draft, lines: Sequence[Link]) -> None:
        xy = draft.plane([point for line in lines for point in line.path])
        counts = np.array([len(line.path) - 1 for line in lines], np.intp)
        self._line = np.repeat(np.arange(len(lines)), counts)
        self._first = np.cumsum(counts) - counts
        starts = np.arange(len(self._line)) + self._line
        self._from, self._step = xy[starts], xy[starts + 1] - xy[starts]
        self._length = np.hypot(*self._step.T)
        self._before = np.cumsum(self._length) - self._length
        self._total = np.maximum(np.bincount(self._line, self._length), 1e-12)
        self._reach = max(self._length.sum() / max(len(starts), 1) / 2, 1e-6)
        stretches = np.maximum(np.ceil(self._length / (2 * self._reach)), 1).astype(np.intp)
        self._segment = np.repeat(np.arange(len(starts)), stretches)
        place = np.arange(len(self._segment)) - (np.cumsum(stretches) - stretches)[self._segment]
        centre = (place + 0.5) / stretches[self._segment]
        self._tree = cKDTree(self._from[self._segment] + centre[:, None] * self._step[self._segment])

    def within(self, points: np.ndarray, radius: float) -> Iterator[Hit]:
        """Each line that passes within `radius` of each point; by point, and then nearest first."""
        return self._hits(points, np.full(len(points), radius), nearest_only=False)

    def nearest(self, points: np.ndarray) -> Iterator[Hit]:
        """The nearest line of each point."""
        return self._hits(points, self._tree.query(points)[0] + 1e-6, nearest_only=True)

    def _hits(self, points: np.ndarray, radii: np.ndarray, nearest_only: bool) -> Iterator[Hit]:
        for start in range(0, len(points) if len(self._line) else 0, _CHUNK):
            rows = slice(start, start + _CHUNK)
            found = self._tree.query_ball_point(points[rows], radii[rows] + self._reach * 1.001)
            point = start + np.repeat(np.arange(len(found)), [len(near) for near in found])
            segment = self._segment[np.fromiter(chain.from_iterable(found), np.intp, len(point))]
            offset, step = points[point] - self._from[segment], self._step[segment]
            share = np.clip((offset * step).sum(axis=1) / np.maximum(self._length[segment] ** 2, 1e-24), 0, 1)
            distance = np.hypot(*(offset - share[:, None] * step).T)
            close = np.flatnonzero(distance <= radii[point])
            close = close[np.lexsort((segment[close], distance[close], point[close]))]
            key = point[close] * len(self._total) + (0 if nearest_only else self._line[segment[close]])
            best = close[np.sort(np.unique(key, return_index=True)[1])]
            segment, share, line = segment[best], share[best], self._line[segment[best]]
            run = self._before[segment] - self._before[self._first[line]] + share * self._length[segment]
            columns = (point[best], line, distance[best], segment - self._first[line], share, run / self._total[line])
            yield from map(Hit._make, zip(*(column.tolist() for column in columns)))

"""Which links pass near a point."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import chain
from typing import NamedTuple

import numpy as np

from ..._assets.nearest import Hits, SegmentIndex
from .assets import Link, Pipework


class Hit(NamedTuple):
    """The place on a line that is closest to a point."""

    point: int
    line: int
    distance: float
    segment: int  # of that line
    share: float  # of that segment
    along: float  # share of the whole line


class LineIndex(SegmentIndex):
    def __init__(self, pipework: Pipework, lines: Sequence[Link]) -> None:
        paths = [line.path for line in lines]
        xy = pipework.plane(list(chain.from_iterable(paths)))
        counts = np.fromiter(map(len, paths), np.intp, len(paths)) - 1
        line = np.repeat(np.arange(len(lines)), counts)
        self._first = np.cumsum(counts) - counts
        starts = np.arange(len(line)) + line
        super().__init__(xy[starts], xy[starts + 1], line)

    def each(self, hits: Hits) -> Iterator[Hit]:
        segment = hits.segment - self._first[hits.pipe]
        columns = (hits.point, hits.pipe, hits.distance_m, segment, hits.share, hits.along)
        return map(Hit._make, zip(*(column.tolist() for column in columns)))

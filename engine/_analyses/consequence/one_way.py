"""Supply where check valves, pressure valves and pumps pass water one way only.

`Supply` answers for every shut-off that parts no source or one-way device from another, since direction then makes no
difference. Only the other shut-offs are searched, one by one.
"""

from __future__ import annotations

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import breadth_first_order

from ..._assets.topology import groups
from ..._core.progress import Progress
from .supply import Supply


class OneWaySupply:
    """As `Supply`, but amounts are by part: a check valve divides its segment into parts, though it cannot be shut.

    `segment` is that of each part. `pairs` are the parts on the two sides of each open valve that passes water both
    ways, and `arrows` those before and after each device that does not. `sources` are parts too.
    """

    def __init__(
        self, segment: np.ndarray, pairs: np.ndarray, arrows: np.ndarray, sources: np.ndarray, progress: Progress
    ) -> None:
        self.size, self._segment, self._progress = len(segment), segment, progress
        self._count = count = int(segment.max()) + 1
        zone = groups(self.size, *pairs.T)
        #: Which arrows were turned round, and which rest on their direction alone.
        self.turned, self.doubtful = _settle(zone[arrows], zone[sources], self.size)
        arrows = np.where(self.turned[:, None], arrows[:, ::-1], arrows)
        from_root = np.column_stack([np.full(len(sources), self.size), sources])
        tail, head = np.vstack([pairs, pairs[:, ::-1], arrows, from_root]).T
        self._graph = csr_matrix((np.ones(len(tail)), (tail, head)), (self.size + 1, self.size + 1))
        self._order = np.argsort(segment, kind="stable")
        self._bounds = np.searchsorted(segment[self._order], np.arange(count + 1))
        self._wet = self._reached([])
        self.supplied: np.ndarray = np.bincount(segment, self._wet, count) > 0

        self._has_device = np.isin(np.arange(count), segment[arrows])
        sides = segment[pairs]
        is_plain = ~self._has_device[sides].any(axis=1)
        ends = np.unique(np.r_[segment[sources], segment[arrows].ravel(), sides[~is_plain].ravel()])
        roots = ends[np.unique(groups(count, *sides[is_plain].T)[ends], return_index=True)[1]]
        self._plain, self._is_end = Supply(count, sides[is_plain], roots), np.bincount(ends, minlength=count) * 1.0
        searched = np.flatnonzero(self.supplied & (self._plain.lost(self._is_end) > 0.5))
        self._searched = dict.fromkeys(searched.tolist())

    def lost_each(self, amounts: list[np.ndarray]) -> list[np.ndarray]:
        found = [np.where(self.supplied, self._plain.lost(self._by_segment(one)), np.nan) for one in amounts]
        searched = np.array(list(self._searched), np.intp)
        for row, exact in zip(found, self._search(searched[:, None], amounts, self._progress.part(0, 0.4))):
            row[searched] = exact
        return found

    def dry(self, segment: int) -> np.ndarray:
        if segment not in self._searched:
            return self._plain.dry(segment) | ~self.supplied
        return self._by_segment(self._reached([segment])) == 0

    def lost_together(self, pairs: np.ndarray, amounts: list[np.ndarray]) -> list[np.ndarray]:
        plain = np.flatnonzero(~self._has_device[pairs].any(axis=1))
        ends, *quick = self._plain.lost_together(pairs[plain], [self._is_end, *map(self._by_segment, amounts)])
        searched = np.setdiff1d(np.arange(len(pairs)), plain[ends < 0.5])
        found = np.zeros((len(amounts), len(pairs)))
        found[:, plain] = quick
        found[:, searched] = self._search(pairs[searched], amounts, self._progress.part(0.4, 1))
        return list(found)

    def _by_segment(self, amount: np.ndarray) -> np.ndarray:
        return np.bincount(self._segment, amount, self._count)

    def _search(self, shut: np.ndarray, amounts: list[np.ndarray], progress: Progress) -> np.ndarray:
        """For each amount, what is lost with each row of segments shut."""
        found, stacked = np.zeros((len(amounts), len(shut))), np.array(amounts, float)
        for row, segments in enumerate(shut.tolist()):
            progress(row / len(shut))
            found[:, row] = stacked[:, self._wet & ~self._reached(segments)].sum(axis=1)
        return found

    def _reached(self, shut: list[int]) -> np.ndarray:
        """The parts that have water. For the search, whatever leaves a shut part leads back to it."""
        graph = self._graph
        parts = [part for one in shut for part in self._order[self._bounds[one] : self._bounds[one + 1]].tolist()]
        leaving = [slice(graph.indptr[part], graph.indptr[part + 1]) for part in parts]
        kept = [graph.indices[edges].copy() for edges in leaving]
        for part, edges in zip(parts, leaving):
            graph.indices[edges] = part
        reached = np.zeros(self.size + 1, bool)
        reached[breadth_first_order(graph, self.size, return_predecessors=False)] = True
        for edges, heads in zip(leaving, kept):
            graph.indices[edges] = heads
        reached[parts] = False
        return reached[:-1]


def _settle(arrows: np.ndarray, sources: np.ndarray, size: int) -> tuple[np.ndarray, np.ndarray]:
    """Between zones, in which water moves freely: the arrows to turn, and those whose direction nothing confirms.

    One that would leave a zone with no water at all is drawn backwards. One that alone feeds its zone is surely right.
    """
    wet, turned = np.zeros(size, bool), np.zeros(len(arrows), bool)
    wet[sources] = True
    while True:
        tail, head = np.where(turned, arrows.T[::-1], arrows.T)
        if (onwards := wet[tail] & ~wet[head]).any():
            wet[head[onwards]] = True
        elif (backwards := wet[head] & ~wet[tail]).any():
            turned |= backwards
        else:
            feeds = np.bincount(np.r_[head, sources], minlength=size)
            return turned, wet[tail] & (feeds[head] > 1)

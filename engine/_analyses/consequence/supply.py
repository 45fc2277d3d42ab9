"""Who loses their way to every source when one segment is shut, or two neighbours are: for all of them at once.

One depth-first search finds the articulation points (Hopcroft and Tarjan, 1973). Segments are then known by their
place in the search's order, in which each subtree is an unbroken range. Place 0 is a root joined to every source.
"""

from __future__ import annotations

import numpy as np


class Supply:
    """`pairs` are the segments on the two sides of each open valve; `sources` are the segments that hold a source."""

    def __init__(self, count: int, pairs: np.ndarray, sources: np.ndarray) -> None:
        self.size = count
        to_root = np.column_stack([np.full(len(sources), count), sources])
        edges = np.sort(np.vstack([pairs.reshape(-1, 2), to_root]).astype(np.int64), axis=1)
        edges = edges[edges[:, 0] != edges[:, 1]]
        edges = np.column_stack(np.divmod(np.unique(edges[:, 0] * (count + 1) + edges[:, 1]), count + 1))
        # In 64 bits, since places are multiplied by their count.
        self._segment, self._parent, self._end = (np.asarray(one, np.int64) for one in _search(count, edges))
        size = len(self._segment)
        self._place = np.full(count + 1, -1, np.int64)
        self._place[self._segment] = np.arange(size)
        #: Whether each segment reaches a source while nothing is shut.
        self.supplied: np.ndarray = self._place[:count] >= 0
        upper, lower = np.sort(self._place[edges[self._place[edges[:, 0]] >= 0]], axis=1).T
        back = self._parent[lower] != upper
        self._back = upper[back], lower[back]
        # The earliest place that a place's own edges reach, and that those of its whole subtree do.
        self._reach = np.arange(size)
        np.minimum.at(self._reach, lower[back], upper[back])
        self._low = _range_minima(self._reach, np.arange(size), self._end)
        self._hangs = self._low >= self._parent  # its subtree has no supply but through its parent
        self._hangs[0] = False

    def lost(self, amount: np.ndarray) -> np.ndarray:
        """For each segment, its own amount and that of all which it cuts off. NaN where there is no supply today."""
        own, _, hanging = self._sums(amount)
        return np.where(self.supplied, (own + hanging)[self._place[:-1]], np.nan)

    def lost_each(self, amounts: list[np.ndarray]) -> list[np.ndarray]:
        return list(map(self.lost, amounts))

    def dry(self, segment: int) -> np.ndarray:
        """Whether each segment is without water while this one, which must be supplied, is shut."""
        place = self._place[segment]
        dry = np.zeros(len(self._segment), bool)
        dry[place] = True
        child = place + 1
        while child < self._end[place]:
            dry[child : self._end[child]] = self._hangs[child]
            child = self._end[child]
        return dry[self._place[:-1]] | ~self.supplied

    def lost_together(self, pairs: np.ndarray, amounts: list[np.ndarray]) -> list[np.ndarray]:
        """As `lost`, with both segments of each pair shut. They must differ, be supplied and share an open valve.

        Of two neighbours, one is the other's ancestor. Without them the tree falls into the rest above, the middle
        between the two, and their children's subtrees: it is enough to know which of those touch each other.
        """
        size = len(self._segment)
        upper, lower = np.sort(self._place[pairs.reshape(-1, 2)], axis=1).T
        children = np.argsort(self._parent, kind="stable")[1:]
        keys = self._parent[children] * size + children
        top = children[np.searchsorted(keys, upper * size + lower, "right") - 1]  # of the middle, which may be empty

        low, high = self._low, self._highs()
        children = children[np.lexsort((high[children], low[children], self._parent[children]))]
        family = self._parent[children] * size
        keys = family + low[children]
        first, level, last = (np.searchsorted(keys, lower * size + place) for place in (0, upper, size))
        # The children from `first` to `level` reach the rest above. One that touches the middle too supplies it.
        deepest = np.r_[0, np.maximum.accumulate(family + high[children])][level] - lower * size
        middle_reach = np.minimum(
            _range_minima(self._reach, top, lower), _range_minima(self._reach, self._end[lower], self._end[top])
        )
        middle_fed = (middle_reach < upper) | ((level > first) & (deepest > upper))
        # Those from `level` to `beyond` touch nothing but the pair, and nor do those that hang from the lower one.
        beyond = np.searchsorted(2 * keys + (high[children] > low[children]), 2 * (lower * size + upper) + 1)

        found = []
        for amount in amounts:
            own, subtree, hanging = self._sums(amount)
            running = np.r_[0, np.cumsum(subtree[children])]
            if_fed = hanging[lower] + running[beyond] - running[level]
            if_not = subtree[top] - subtree[lower] + running[last] - running[level]
            others = hanging[upper] - subtree[top] * self._hangs[top]
            found.append(own[upper] + own[lower] + others + np.where(middle_fed, if_fed, if_not))
        return found

    def _sums(self, amount: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """By place: its own amount, its subtree's, and that of the subtrees which hang from it."""
        own = np.r_[amount, 0.0][self._segment]
        running = np.r_[0, np.cumsum(own)]
        subtree = running[self._end] - running[:-1]
        return own, subtree, np.bincount(self._parent[self._hangs], subtree[self._hangs], len(own))

    def _highs(self) -> np.ndarray:
        """For each place, the latest one before its parent that its subtree touches; -1 if there is none."""
        parent = self._parent.tolist()
        high, skip = [-1] * len(parent), list(range(len(parent)))
        order = np.argsort(-self._back[0], kind="stable")
        for upper, place in zip(self._back[0][order].tolist(), self._back[1][order].tolist()):
            while True:
                while skip[place] != place:  # past those that a later place has claimed
                    skip[place] = skip[skip[place]]
                    place = skip[place]
                if parent[place] <= upper:
                    break
                high[place], skip[place] = upper, parent[place]
        return np.array(high)


def _search(root: int, edges: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """By place in depth-first order: the segment, its parent's place, and the place after its subtree."""
    tails, heads = np.r_[edges[:, 0], edges[:, 1]], np.r_[edges[:, 1], edges[:, 0]]
    neighbours = heads[np.argsort(tails, kind="stable")].tolist()
    bounds = np.r_[0, np.cumsum(np.bincount(tails, minlength=root + 1))].tolist()
    cursor, seen = bounds[:-1], [False] * root + [True]
    segments, parents, ends, path = [root], [-1], [0], [0]
    while path:
        place = path[-1]
        segment = segments[place]
        at, stop = cursor[segment], bounds[segment + 1]
        while at < stop and seen[neighbours[at]]:
            at += 1
        cursor[segment] = at
        if at == stop:
            ends[path.pop()] = len(segments)
        else:
            seen[neighbours[at]] = True
            path.append(len(segments))
            segments.append(neighbours[at])
            parents.append(place)
            ends.append(0)
    return np.array(segments), np.array(parents), np.array(ends)


def _range_minima(values: np.ndarray, starts: np.ndarray, stops: np.ndarray) -> np.ndarray:
    """The least of each `values[start:stop]`, from windows that double. An empty range gives `len(values)`."""
    found, lengths, width = np.full(len(starts), len(values)), stops - starts, 1
    while (lengths >= width).any():
        now = np.flatnonzero((lengths >= width) & (lengths < 2 * width))
        found[now] = np.minimum(values[starts[now]], values[stops[now] - width])
        values, width = np.minimum(values[:-width], values[width:]), 2 * width
    return found

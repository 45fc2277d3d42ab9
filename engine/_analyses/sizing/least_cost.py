"""The cheapest sizes within the limits, as seen from one solved design."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable, Iterator
from typing import Callable

import numpy as np

from .designs import Candidate, Designs
from .margins import NO_LIMIT_M, Margins
from .relaxation import Relaxation
from .whole_sizes import WholeSizes

_ROUNDS = 12  # of adding the limits that the last answer broke
_NEW_LIMITS = 60  # a round and loading
_MOST_EFFECTS = 4_000_000  # limits times options
_SAFETY_M = 1e-4
_TIGHT_M = 1.0

#: The margins that bound of late, by the key of their loading.
Tight = dict[Hashable, list[int]]


class LeastCost:
    """Of the thousands of limits few bind, so each joins the programme only once an answer has broken it."""

    def __init__(self, designs: Designs, solved: Candidate, options: np.ndarray, tight: Tight) -> None:
        """`options` are those open to each pipe. `tight` is updated."""
        self._designs, self.solved, self._tight, each = designs, solved, tight, designs.problem.each
        self._pipe, self._size = np.nonzero(options)
        self._column = np.cumsum(options).reshape(options.shape) - 1
        costs = designs.option_costs(solved)
        self._offset = solved.cost - float(costs[each, solved.design].sum())
        cheapest = np.where(options, costs, np.inf).argmin(axis=1)
        self._start = self._column[each, np.where(options[each, solved.design], solved.design, cheapest)]
        self._margins = [Margins(designs, solved, one, self._pipe, self._size) for one in solved.loadings]
        scale = max(float(costs[each, solved.design].sum()), float(costs[options].mean()), 1e-9)
        self._lp = Relaxation(costs[options], self._pipe, scale)
        self._limits: list[tuple[int, int]] = []
        self._shares: np.ndarray | None = None
        wanted = []
        for key in dict.fromkeys(one.key for one in solved.loadings):
            places = np.array([place for place, one in enumerate(solved.loadings) if one.key == key])
            known = np.array(tight.get(key, ()), np.intp)
            tightest = places[np.argmin([self._margins[place].margins[known] for place in places], axis=0)]
            wanted += [(place, known[tightest == place]) for place in places.tolist()]
        self._add(wanted)
        self._add([(place, one.worst(one.margins, _NEW_LIMITS)) for place, one in enumerate(self._margins)])

    @property
    def bound(self) -> float:
        """The least cost, if each pipe could be part one size and part another."""
        self._relax()
        return self._offset + self._lp.bound

    def rounded(self) -> np.ndarray:
        """That design, with each pipe's largest part."""
        shares = np.append(self._relax(), -1.0)[self._lp.options]
        return self._size[self._lp.options[np.arange(len(shares)), shares.argmax(axis=1)]]

    def mended(self) -> np.ndarray:
        """The solved design with as few changes as bring it within the limits."""
        return self._whole(WholeSizes.mend)

    def improved(self, rounds: int, draw: Callable[[], float]) -> np.ndarray:
        """The cheapest design within the limits that so many rounds of search find, from the solved one."""
        self._relax()
        effort = [rounds]

        def improve(whole: WholeSizes) -> None:
            whole.mend()
            whole.trim()
            whole.improve(effort[0], draw)
            effort[0] = max(effort[0] // 4, min(rounds, 21))

        return self._whole(improve)

    def head_prices(self) -> Iterator[tuple[np.ndarray, np.ndarray]]:
        """For each loading that binds: the flow in every link, and what a metre more of loss there would cost."""
        self._relax()
        for place, margins in enumerate(self._margins):
            own = [
                (margin, price) for (at, margin), price in zip(self._limits, self._lp.prices) if at == place and price
            ]
            if own:
                yield margins.flow, margins.loss_prices(*map(np.array, zip(*own)))

    def broken_by(self, sizes: np.ndarray) -> list[tuple[int, int] | None]:
        """For each pipe given this size on its own, the first loading in which a margin breaks, and that margin."""
        self._relax()
        lp, tried = self._lp, self._column[np.arange(len(sizes)), sizes]
        if not self._limits:
            return [None] * len(sizes)
        left = (lp.margins + lp.effects[:, self._start].sum(axis=1))[:, None] + lp.effects[:, tried]
        left -= lp.effects[:, self._start]
        is_fire = np.array([self.solved.loadings[place].hydrant is not None for place, _ in self._limits])
        worst = np.where((left < 0) & ~is_fire[:, None], left - NO_LIMIT_M, left).argmin(axis=0)
        return [self._limits[limit] for limit in worst.tolist()]

    def _relax(self) -> np.ndarray:
        if self._shares is None:
            for _ in range(_ROUNDS):
                self._designs.report()
                shares = self._lp.solve()
                if not self._add_broken(shares):
                    break
            self._designs.work += self._lp.work
            self._remember(shares)
            self._shares = shares
        return self._shares

    def _whole(self, search: Callable[[WholeSizes], None]) -> np.ndarray:
        chosen = self._start.copy()
        for _ in range(_ROUNDS):
            whole = WholeSizes(self._lp, chosen, self._designs.report)
            search(whole)
            self._designs.work += whole.work
            if not self._add_broken(np.bincount(chosen, minlength=len(self._pipe)).astype(float)):
                break
        return self._size[chosen]

    def _remember(self, shares: np.ndarray) -> None:
        tight = defaultdict(list)
        for (place, margin), spare in zip(self._limits, (self._lp.margins + self._lp.effects @ shares).tolist()):
            if spare < _TIGHT_M:
                tight[self.solved.loadings[place].key].append(margin)
        self._tight.clear()
        self._tight.update(tight)

    def _add(self, wanted: list[tuple[int, np.ndarray]]) -> bool:
        have, effects, margins = set(self._limits), [], []
        for place, some in wanted:
            loading = self._margins[place]
            room = max(_MOST_EFFECTS // len(self._pipe), _NEW_LIMITS) - len(self._limits)
            new = [one for one in dict.fromkeys(some.tolist()) if (place, one) not in have]
            if new := [one for one in new if loading.margins[one] < NO_LIMIT_M / 10][: max(room, 0)]:
                self._limits += [(place, margin) for margin in new]
                effects.append(loading.effects(np.array(new)))
                margins.append(loading.margins[new])
        if effects:
            margin = np.concatenate(margins)
            self._lp.add(np.vstack(effects), margin - np.minimum(_SAFETY_M, np.abs(margin)))
        return bool(effects)

    def _add_broken(self, shares: np.ndarray) -> bool:
        return self._add([(at, one.worst(one.predict(shares), _NEW_LIMITS)) for at, one in enumerate(self._margins)])

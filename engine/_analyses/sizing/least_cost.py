"""The cheapest sizes within the limits, as seen from one solved design: a small integer programme."""

from __future__ import annotations

from typing import Any

import numpy as np
from scipy import optimize, sparse

from ..._core.errors import GradelineError
from ..._core.text import tr
from .designs import Candidate, Designs
from .margins import Margins

_ROUNDS = 12  # of adding the limits that the last answer broke
_NEW_LIMITS = 60  # a round and period
_MOST_EFFECTS = 4_000_000  # limits times options
_MOST_NODES = 300  # of branch and bound
_SAFETY_M = 1e-4


class LeastCost:
    """Of the thousands of limits few bind, so each joins the programme only once an answer has broken it."""

    def __init__(self, designs: Designs, trial: Candidate, options: np.ndarray, tight: set[int]) -> None:
        """`options` are those open to each pipe. `tight` holds the margins that bound before, and is updated."""
        self._designs, self._design, self._tight = designs, trial.design, tight
        self._responses = [Margins(designs, trial, period) for period in trial.readings]
        self._shape = options.shape
        self._pipe, self._size = np.nonzero(options)
        costs = np.where(options, designs.option_costs(trial), np.inf)
        self._cost = (costs - costs.min(axis=1, keepdims=True))[options]
        self._cheapest = costs.argmin(axis=1)
        self._column = np.cumsum(options).reshape(options.shape) - 1
        self._start = np.where(options[designs.problem.each, trial.design], trial.design, self._cheapest)
        self._effects, self._margins = np.zeros((0, len(self._pipe))), np.zeros(0)
        self._limits: list[tuple[int, int]] = []
        known = np.array(sorted(tight), int)
        tightest = np.argmin([response.margins[known] for response in self._responses], axis=0)
        for place in range(len(self._responses)):
            self._add(place, known[tightest == place])

    def relaxed(self) -> np.ndarray:
        """Lets a pipe be part one size and part another, then rounds."""
        return self._rounded(self._solve(whole=False).argmax(axis=1))

    def exact(self) -> np.ndarray:
        return self._solve(whole=True).argmax(axis=1)

    def mended(self) -> np.ndarray:
        """The solved design with as few changes as bring it within the limits."""
        return self._rounded(self._start, take_back=False)

    def trimmed(self) -> np.ndarray:
        """The solved design without the head that it does not need."""
        return self._rounded(self._start)

    def _shares(self, design: np.ndarray) -> np.ndarray:
        return np.eye(self._shape[1])[design]

    def _add(self, place: int, margins: np.ndarray) -> bool:
        response, have = self._responses[place], set(self._limits)
        room = max(_MOST_EFFECTS // len(self._pipe), _NEW_LIMITS) - len(have)
        new = [margin for margin in margins.tolist() if (place, margin) not in have and response.margins[margin] < 1e8]
        new = new[: max(room, 0)]
        if new:
            self._limits += [(place, margin) for margin in new]
            self._effects = np.vstack([self._effects, response.effects(np.array(new), self._pipe, self._size)])
            self._margins = np.concatenate([self._margins, response.margins[new]])
            self._designs.work += 300 + len(new) * (len(response.margins) + len(self._pipe)) // 30
        return bool(new)

    def _add_broken(self, shares: np.ndarray) -> bool:
        added = False
        for place, response in enumerate(self._responses):
            self._designs.work += 200 + len(response.margins) // 4
            added |= self._add(place, response.worst(response.predict(shares), _NEW_LIMITS))
        return added

    def _solve(self, whole: bool) -> np.ndarray:
        shares = self._shares(self._cheapest)
        self._add_broken(shares)
        for _ in range(_ROUNDS if self._limits else 0):
            self._designs.report()
            found = self._optimum(whole)
            if found is None:
                return self._shares(self._start)
            shares = np.zeros(self._shape)
            shares[self._pipe, self._size] = found
            if not self._add_broken(shares):
                break
        left = self._margins + self._effects @ shares[self._pipe, self._size]
        self._tight.clear()
        self._tight.update(margin for (_, margin), spare in zip(self._limits, left) if spare < 2.0)
        return shares

    def _optimum(self, whole: bool) -> Any:
        """Each limit may be broken at a price far above any pipe's, so that there is always an answer."""
        if not hasattr(optimize, "milp"):
            raise GradelineError(tr("Sizing needs SciPy 1.9 or later. Update QGIS, or its SciPy package."))
        limits, options = self._effects.shape
        effects = sparse.coo_matrix(np.clip(self._effects, -1e4, 1e4) * (np.abs(self._effects) > 1e-7))
        rows = np.concatenate([effects.row, np.arange(limits), limits + self._pipe])
        columns = np.concatenate([effects.col, options + np.arange(limits), np.arange(options)])
        values = np.concatenate([effects.data, np.ones(limits + options)])
        matrix = sparse.csc_matrix((values, (rows.astype(np.int32), columns.astype(np.int32))))
        one = np.ones(self._shape[0])
        low = np.concatenate([np.minimum(_SAFETY_M, np.abs(self._margins)) - self._margins, one])
        high = np.concatenate([np.full(limits, np.inf), one])
        scale = max(self._designs.problem.price[self._designs.problem.each, self._design].sum(), self._cost.mean())
        result = optimize.milp(
            np.concatenate([1e4 * self._cost / scale, np.full(limits, 1e8 if whole else 1e4)]),
            constraints=optimize.LinearConstraint(matrix, low, high),
            integrality=np.arange(options + limits) < (options if whole else 0),
            options={"node_limit": _MOST_NODES, "mip_rel_gap": 1e-7} if whole else {"presolve": False},
        )
        self._designs.work += (1500 + 2 * options + matrix.nnz // 2) * (40 if whole else 1)
        return None if result.x is None else result.x[:options]

    def _rounded(self, design: np.ndarray, take_back: bool = True) -> np.ndarray:
        self._add_broken(self._shares(design))
        for _ in range(_ROUNDS):
            design = self._greedy(design, take_back)
            if not self._add_broken(self._shares(design)):
                break
        return design

    def _greedy(self, design: np.ndarray, take_back: bool) -> np.ndarray:
        """Buys the cheapest head first, by the change gradient of Martin-Candilejo et al. (2020), Eq. 1."""
        chosen, effects = self._column[np.arange(len(design)), design], self._effects
        margins = self._margins + effects[:, chosen].sum(axis=1)
        moves = np.arange(len(self._pipe))
        for _ in range(min(3 * len(design) + 10, 400)):
            self._designs.report()
            present = chosen[self._pipe]
            extra = self._cost - self._cost[present]
            short = margins < 0
            if short.any():
                rows = effects[short]
                helps = np.minimum(margins[short, None] + rows - rows[:, present], 0).sum(axis=0) > margins[short].sum()
                some = moves[helps]
            else:
                some = moves[extra < -1e-9] if take_back else moves[:0]
            after = margins[:, None] + effects[:, some] - effects[:, present[some]]
            self._designs.work += 60 + after.size // 60
            gain = np.minimum(after, 0).sum(axis=0) - margins[short].sum()
            if short.any():
                score = np.where(gain > 1e-9, extra[some] / np.maximum(gain, 1e-9), np.inf)
            else:
                score = np.where(gain >= 0, extra[some], np.inf)
            if not np.isfinite(score).any():
                break
            best = score.argmin()
            margins, chosen[self._pipe[some[best]]] = after[:, best], some[best]
        return self._size[chosen]

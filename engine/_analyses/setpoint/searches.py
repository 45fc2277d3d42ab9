"""The searches of León-Celi et al. (2016) §3, which use only the cost of each split that they try."""

from __future__ import annotations

import math
from itertools import combinations, permutations

import numpy as np

from .problem import SetpointProblem, Split

_SHARE_TOLERANCE = 1e-4
_COST_TOLERANCE_KW = 1e-5
_MOST_TRIALS = 500  # for each source


class _Tries:
    """The cost of any shares that add up to 1, even outside their limits. It remembers the best trial."""

    def __init__(self, problem: SetpointProblem, start: Split) -> None:
        self._problem, self.best, self.count = problem, start, 0
        self._penalty = abs(problem.cost(start)) + 1e-6
        self._known = {start.shares.round(9).tobytes(): problem.cost(start)}

    def __call__(self, shares: np.ndarray) -> float:
        problem, key = self._problem, shares.round(9).tobytes()
        self.count += 1
        if key not in self._known:
            trial = problem.settle(shares)
            self.best = min(self.best, trial or self.best, key=problem.cost)
            outside = 1e6 if trial is None else np.abs(trial.shares - shares).sum()
            self._known[key] = problem.cost(trial or self.best) + self._penalty * outside * (outside > 1e-4)
        return self._known[key]


def nelder_mead(problem: SetpointProblem, start: Split) -> Split:
    """León-Celi et al. (2016), §3.2.2."""
    from scipy.optimize import minimize

    tries = _Tries(problem, start)
    first = start.shares[1:]
    simplex = np.vstack([first, first + np.diag(np.maximum(0.05 * first, 0.005))])
    options = {"xatol": _SHARE_TOLERANCE, "fatol": _COST_TOLERANCE_KW, "maxfev": _MOST_TRIALS * problem.size}
    minimize(
        lambda rest: tries(np.append(1 - rest.sum(), rest)),
        first,
        method="Nelder-Mead",
        options={**options, "initial_simplex": simplex},
    )
    return tries.best


def hooke_jeeves(problem: SetpointProblem, start: Split) -> Split:
    """León-Celi et al. (2016), §3.2.1. An exploratory move passes flow from one source to another."""
    tries, unit = _Tries(problem, start), np.eye(problem.size)
    moves = [unit[gains] - unit[loses] for gains, loses in permutations(range(problem.size), 2)]

    def explore(shares: np.ndarray, stride: float) -> np.ndarray:
        for move in moves:
            shares = min(shares, shares + stride * move, key=tries)
        return shares

    base, stride = start.shares, 0.1
    while stride > _SHARE_TOLERANCE and tries.count < _MOST_TRIALS * 2 * len(moves):
        found = explore(base, stride)
        if tries(found) >= tries(base):
            stride /= 2
        while tries(found) < tries(base) and tries.count < _MOST_TRIALS * 2 * len(moves):
            base, found = found, explore(2 * found - base, stride)
    return tries.best


def grid_size(sources: int, step: float) -> int:
    return math.comb(round(1 / step) + sources - 1, sources - 1)


def grid(problem: SetpointProblem, step: float) -> Split | None:
    """León-Celi et al. (2016), §3.1: every split in multiples of the step."""
    parts, size = round(1 / step), problem.size
    cuts = combinations(range(parts + size - 1), size - 1)
    splits = ((np.diff([-1, *cut, parts + size - 1]) - 1) / parts for cut in cuts)
    return min(map(problem.settle, splits), key=problem.cost)

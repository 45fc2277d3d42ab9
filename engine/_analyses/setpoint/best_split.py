"""The best split of one zone at one stage, by the chosen method."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import chain

import numpy as np

from ..._hydraulics.simulation import NOISE_FLOW
from . import searches
from .gradient import gradient_search
from .problem import SetpointProblem, Split
from .settings import SetpointSettings
from .station_pumps import NO_LIFT_M

_LEAP = 0.25  # of the way towards one source giving all
_LIKE_DEMAND = 0.1  # within this share of a demand whose hollows were searched, they are not searched again


class Splitter:
    def __init__(self, settings: SetpointSettings, shares: np.ndarray) -> None:
        """`shares` are the fixed ones, or those from which a search starts."""
        self._settings, self._shares = settings, shares
        self._solved: list[tuple[float, np.ndarray]] = []  # the gradient method's demands and best shares
        self._explored: list[float] = []

    def best(self, problem: SetpointProblem, last_resorts: Iterator[np.ndarray]) -> Split | None:
        """`last_resorts` are shares to start from where the usual ones cannot be solved."""
        method, demand, costs = self._settings.method, problem.total, problem.costs
        if method == "fixed" or problem.size == 1:
            return problem.settle(self._shares)
        if method == "grid":
            return searches.grid(problem, self._settings.grid_step)
        nearest = sorted(self._solved, key=lambda solved: abs(solved[0] - demand))[:1]
        starts = chain((shares for _, shares in nearest), [self._shares], last_resorts)
        start = next(filter(None, map(problem.settle, starts)), None)
        if start is None or costs.least.sum() >= problem.total or costs.most.sum() <= problem.total:
            return start
        if method != "gradient":
            best = (searches.nelder_mead if method == "nelder-mead" else searches.hooke_jeeves)(problem, start)
            return _without_crests(problem, best)
        best = _without_crests(problem, self._by_gradient(problem, start, demand))
        self._solved.append((demand, best.shares))
        return best

    def _by_gradient(self, problem: SetpointProblem, start: Split, demand: float) -> Split:
        refused = problem.refused
        best = gradient_search(problem, start)
        held_by_valves = problem.refused > refused
        if held_by_valves and problem.size > 2:
            best = searches.hooke_jeeves(problem, best)  # it can slide along the edge of what the valves allow
        if held_by_valves:
            best = min(best, searches.nelder_mead(problem, start), key=problem.cost)
        # Leaks, valves, and a source that just needs no pump while another does, make hollows that are not the lowest.
        lift = (best.head - problem.costs.suction_m)[best.flow > NOISE_FLOW]
        at_suction = (np.abs(lift) < NO_LIFT_M).any() and (lift > NO_LIFT_M).any()
        is_new = all(abs(other - demand) > _LIKE_DEMAND * demand for other in self._explored)
        if at_suction or (is_new and not problem.solver.rigid):
            self._explored.append(demand)
            for source in np.eye(problem.size):
                best = _better(problem, best, best.shares + _LEAP * (source - best.shares))
        return best


def _without_crests(problem: SetpointProblem, best: Split) -> Split:
    """A crest needs no head once no water passes it, which no local search sees. So each source is shut in turn."""
    for source in range(problem.size):
        if problem.needs.has_demand[np.argmin(best.margin)]:
            break
        others = np.where(np.arange(problem.size) == source, 0.0, best.shares + 1e-3 * (best.shares[source] > 0.99))
        if best.shares[source] > 0:
            best = _better(problem, best, others / others.sum())
    return best


def _better(problem: SetpointProblem, best: Split, shares: np.ndarray) -> Split:
    start = problem.settle(shares, best.level_m)
    return best if start is None else min(best, gradient_search(problem, start), key=problem.cost)

"""Which pipes are worth working on, by the shortfall that they would cure for their price."""

from __future__ import annotations

import random
from dataclasses import replace

import numpy as np

from ..descent import Descent
from ..designs import Candidate
from ..loadings import Loading
from .designs import Works

_TIGHT_M = 0.5
_NODES, _NODES_IN_A_FIRE = 40, 3
_NOTHING_M = 1e-4
_COVER = 2.0  # times a node's shortfall, which its candidates must lose between them
_MOST_COVERED = 0.9  # of all that the pipes take from it
_WIDEST_RATIO = 2.5  # a twin so much wider than its pipe leaves a hundredth of the loss


class Candidates(Descent):
    """A descent that takes its pipes afresh at each step: those laid so far, and `width` more for each tight node."""

    designs: Works

    def __init__(self, works: Works) -> None:
        problem = works.problem
        super().__init__(works, problem.offered, random.Random(0).random)  # nosec B311 # repeatable, no secret
        self.width = 10
        #: A pipe on which nothing may be done for now.
        self.banned: int | None = None

    def first_sizes(self, solved: Candidate) -> np.ndarray:
        """Return the options for where nothing is laid yet: the suitable sizes, but not the widest."""
        problem = self.designs.problem
        sizes = self._suitable(solved)
        too_wide = problem.diameter > _WIDEST_RATIO * problem.network.diameter_m[problem.hosts, None]
        return sizes & (np.cumsum(sizes & too_wide, axis=1) <= 1)

    def options(self, solved: Candidate, steps: int) -> np.ndarray:
        problem = self.designs.problem
        under_way = problem.built(solved.design) | problem.is_new
        fresh = self.promising(solved)[:, None] & self.first_sizes(solved)
        suitable = self._suitable(solved)
        self.allowed = (suitable & under_way[:, None]) | (problem.offered & problem.is_new[:, None]) | fresh
        if self.banned is not None:
            self.allowed[self.banned] = False
        self.allowed[:, 0] = problem.offered[:, 0]
        options = super().options(solved, steps)
        # A pipe that is too fast may need more than the next size.
        wider = self.allowed & suitable & (np.arange(len(problem.sizes)) > solved.design[:, None])
        return options | (wider & (np.cumsum(wider, axis=1) == 1))

    def _suitable(self, solved: Candidate) -> np.ndarray:
        """Return the sizes that stand the pressure, and are slow enough with their share of the present flow.

        If all are too fast, the largest stays: that is then warned of.
        """
        problem = self.designs.problem
        sizes = problem.offered & (solved.top_pressure[:, None] <= problem.rating)
        sizes[:, 0] = False
        flow = solved.trial.peak_flow
        for loading in (one for one in solved.loadings if one.hydrant is None):
            flow = np.maximum(flow, np.abs(loading.reading.period.flow))
        carried = _by_pipe(self.designs, flow[:, None]) * problem.shares
        pipes = np.flatnonzero(problem.built(solved.design))
        carried[pipes, solved.design[pipes]] = solved.peak_flow[pipes]
        largest = np.cumsum(sizes[:, ::-1], axis=1)[:, ::-1] == 1
        return sizes & ((carried <= problem.capacity) | largest)

    def overshoot(self, solved: Candidate) -> Candidate | None:
        """Mend for three times each shortfall, where mending for just enough keeps falling short. None if in vain."""
        deeper = (replace(one, margins_m=np.minimum(one.margins_m, 3 * one.margins_m)) for one in solved.loadings)
        design = self._least_cost(replace(solved, loadings=tuple(deeper)), 2).mended()
        return None if self.knows(design) else self.attempt(design)

    def promising(self, solved: Candidate) -> np.ndarray:
        """Return the pipes that take most head from the tight nodes for their length, as a mask."""
        works, problem = self.designs, self.designs.problem
        chosen, workable = np.zeros(len(problem.links), bool), self.first_sizes(solved).sum(axis=1) > 0
        for loading in solved.loadings:
            works.report()
            margins = works.response(loading, solved.design).behind_valves(loading.margins_m)
            nodes = tightest_nodes(works, margins - _TIGHT_M, _NODES if loading.hydrant is None else _NODES_IN_A_FIRE)
            weights = np.zeros((len(margins), len(nodes)))
            weights[nodes, np.arange(len(nodes))] = 1.0
            if len(nodes):
                taken = head_taken(works, solved, loading, weights) * workable[:, None]
                chosen |= self._best_value(taken, np.maximum(-margins[nodes], 0.0))
            if loading.key is None and (low := works.tanks[works.shortfall(solved)[works.tanks] > 0]).size:
                chosen |= self._best_value(self._inflow_taken(solved, loading, low) * workable[:, None], np.zeros(1))
        return chosen

    def _best_value(self, taken: np.ndarray, lacking: np.ndarray) -> np.ndarray:
        order = np.argsort(-taken / self.designs.problem.length[:, None], axis=0, kind="stable")
        ranked = np.take_along_axis(taken, order, axis=0)
        wanted = np.cumsum(ranked, axis=0) - ranked < np.minimum(
            _COVER * lacking, _MOST_COVERED * ranked.clip(0).sum(axis=0)
        )
        wanted[: self.width] = True
        return np.bincount(order[wanted & (ranked > _NOTHING_M)], minlength=len(taken)) > 0

    def _inflow_taken(self, solved: Candidate, loading: Loading, tanks: np.ndarray) -> np.ndarray:
        """Return the L/s by which each pipe's loss holds back the filling of these tanks, in one column."""
        response = self.designs.response(loading, solved.design)
        inflow = -np.asarray(response.incidence[:, tanks].sum(axis=1))
        return 1000 * _by_pipe(self.designs, -response.gradients(None, inflow).per_loss * response.drop[:, None])


def head_taken(works: Works, solved: Candidate, loading: Loading, weights: np.ndarray) -> np.ndarray:
    """Return the metres that each pipe's loss takes from the nodes, for each column of weights on them."""
    response = works.response(loading, solved.design)
    works.work += 200 + weights.size // 5
    drop = np.where(np.abs(response.drop) < 1e8, response.drop, 0.0)  # not towards what is cut off
    return _by_pipe(works, -response.gradients(weights).per_loss * drop[:, None])


def tightest_nodes(works: Works, margins: np.ndarray, most: int) -> np.ndarray:
    """Return the nodes with a negative margin and no worse neighbour, the worst first."""
    network, found = works.problem.network, margins < 0
    found[network.start[margins[network.end] < margins[network.start]]] = False
    found[network.end[margins[network.start] < margins[network.end]]] = False
    nodes = np.flatnonzero(found)
    return nodes[np.argsort(margins[nodes], kind="stable")[:most]]


def _by_pipe(works: Works, by_link: np.ndarray) -> np.ndarray:
    problem = works.problem
    return by_link[problem.hosts] + problem.is_twin[:, None] * by_link[problem.links]

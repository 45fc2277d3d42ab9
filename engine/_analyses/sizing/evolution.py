"""Differential evolution (Storn and Price, 1997) over all designs of a small network.

Where sizes are few and far apart, the cheapest design may have flows that no bound points to.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .designs import Candidate, Designs
from .many_designs import ManyDesigns

_ISLANDS = 6  # populations that never meet
_MOST_ISLANDS = 60  # in all, one after another
_AGREEING = 5  # islands, after which the best design is believed
_LEAST_TRIES = 100  # times the square of the number of pipes, or evolution is not worth starting
_STALE = 60  # generations
_MOST_PROPOSED = 6


class Evolved(NamedTuple):
    designs: list[np.ndarray]  # that seem to beat the solved one, the best first
    agreed: bool  # many islands ended at the same design


def evolve(designs: Designs, solved: Candidate, allowed: np.ndarray, until: float) -> Evolved | None:
    """None if the network does not lend itself to this, or the work left `until` would not do."""
    problem, network = designs.problem, designs.problem.network
    links = len(network.link_ids)
    loops = max(links - int(network.is_junction.sum()), 1)
    work_a_try = len(solved.loadings) * (3 + links / 4 + loops**2 / 12)
    if links > 200 or until - designs.work < _LEAST_TRIES * len(problem.links) ** 2 * work_a_try:
        return None
    loadings = [ManyDesigns(designs, solved, loading) for loading in solved.loadings]
    if not all(one.is_sound for one in loadings):
        return None
    islands, agreed = _Islands(designs, solved, allowed, loadings, work_a_try), False
    found: list[tuple[float, bytes]] = []
    while designs.work < until and not agreed and len(found) < _MOST_ISLANDS:
        designs.report()
        if champions := islands.advance():
            found = sorted(found + champions)
            agreed = len(found) >= _ISLANDS and found[_AGREEING - 1][0] <= found[0][0] * (1 + 1e-6)
    found = sorted({*found, *islands.champions(np.arange(_ISLANDS))})[:_MOST_PROPOSED]
    to_beat = np.inf if solved.excess else solved.cost
    return Evolved([np.frombuffer(design, np.intp).copy() for cost, design in found if cost < to_beat], agreed)


class _Islands:
    """A gene runs from 0 to 1 through the sizes open to its pipe. A design within the limits beats any that is not."""

    def __init__(
        self, designs: Designs, solved: Candidate, allowed: np.ndarray, loadings: list[ManyDesigns], work_a_try: float
    ) -> None:
        problem = designs.problem
        self._designs, self._loadings, self._work_a_try = designs, loadings, work_a_try
        self._friction_cost = solved.cost - float(problem.price[problem.each, solved.design].sum())
        allowed = allowed & (solved.top_pressure[:, None] <= problem.rating) | (
            np.arange(allowed.shape[1]) == solved.design[:, None]
        )
        self._sizes, self._count = np.argsort(~allowed, axis=1, kind="stable"), allowed.sum(axis=1)
        self._random = np.random.RandomState(0)  # whose numbers NumPy keeps the same in every version
        shape = _ISLANDS, min(max(3 * len(allowed), 40), 120)
        self._genes = self._random.rand(*shape, len(allowed))
        self._breach, self._cost = np.full((2, *shape), np.inf)
        self._stale = np.zeros(_ISLANDS, int)

    def advance(self) -> list[tuple[float, bytes]]:
        """One generation. An island that has stopped improving gives up its champion and starts afresh."""
        genes, draw, problem = self._genes, self._random, self._designs.problem
        base, one, other = (
            genes[np.arange(_ISLANDS)[:, None], draw.randint(genes.shape[1], size=genes.shape[:2])] for _ in range(3)
        )
        scale, mixing = draw.uniform(0.4, 0.9, (2, *genes.shape[:2], 1))
        trial = np.where(draw.rand(*genes.shape) < mixing, base + scale * (one - other), genes).clip(0.0, 1 - 1e-9)
        sizes = self._decode(trial)
        cost, breach = problem.price[problem.each, sizes].sum(axis=2), np.full(self._cost.shape, np.inf)
        hopeful = (self._breach > 0) | (cost <= self._cost)
        if hopeful.any():
            breaches, frictions = zip(*(loading.solve(sizes[hopeful]) for loading in self._loadings))
            breach[hopeful] = sum(breaches)
            cost[hopeful] += self._friction_cost * frictions[0]
        self._designs.work += int(400 * len(self._loadings) + genes.size / 20 + hopeful.sum() * self._work_a_try)
        wins = hopeful & ((breach < self._breach) | ((breach == self._breach) & (cost <= self._cost)))
        before = self._best()
        genes[wins], self._breach[wins], self._cost[wins] = trial[wins], breach[wins], cost[wins]
        self._stale = np.where(self._best() < before * (1 - 1e-9), 0, self._stale + 1)
        alike = np.isfinite(before) & (np.median(self._cost, axis=1) == self._best())
        spent = np.flatnonzero(alike | (self._stale > _STALE + 2 * genes.shape[2]))
        champions = self.champions(spent)
        genes[spent] = draw.rand(len(spent), *genes.shape[1:])
        self._breach[spent], self._cost[spent], self._stale[spent] = np.inf, np.inf, 0
        return champions

    def champions(self, islands: np.ndarray) -> list[tuple[float, bytes]]:
        costs = np.where(self._breach > 0, np.inf, self._cost)
        return [(costs[at].min(), self._decode(self._genes[at, costs[at].argmin()]).tobytes()) for at in islands]

    def _best(self) -> np.ndarray:
        return np.where(self._breach > 0, np.inf, self._cost).min(axis=1)

    def _decode(self, genes: np.ndarray) -> np.ndarray:
        return self._sizes[self._designs.problem.each, (genes * self._count).astype(np.intp)]

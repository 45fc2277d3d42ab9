"""Jobs that are any pipes of a street, as they are where there is no geometry."""

from __future__ import annotations

from functools import lru_cache
from itertools import combinations

import numpy as np

from .problem import FREE, SLACK_M, ProgrammeProblem

EXTRAS = 3
_NEAR, _FAR, _FEW = 6, 24, 9  # pipes
_MOST_STATES = 200


def best_subset(gain: np.ndarray, length_m: np.ndarray, least_m: float, most_m: float = np.inf) -> list[int] | None:
    """Of pipes that each gain nothing or less, those that make up a length at the least loss. None if none do."""
    if least_m <= SLACK_M:
        return []
    short: dict[int, tuple[float, float, list[int]]] = {0: (0.0, 0.0, [])}
    best: tuple[float, list[int] | None] = (-np.inf, None)
    for pipe in np.argsort(-gain / np.maximum(length_m, SLACK_M), kind="stable").tolist():
        own_gain, own_length = float(gain[pipe]), float(length_m[pipe])
        for value, length, pipes in [(v + own_gain, m + own_length, p) for v, m, p in short.values()]:
            if value <= best[0] or length > most_m + SLACK_M:
                continue
            if length >= least_m - SLACK_M:
                best = value, [*pipes, pipe]
            elif (cell := 1 + int(_MOST_STATES * length / least_m)) not in short or value > short[cell][0]:
                short[cell] = value, length, [*pipes, pipe]
    return best[1]


def best_first(problem: ProgrammeProblem) -> np.ndarray:
    """An order of the pipes in which good jobs are runs: each year's forced pipes, made up to a job, then by yield."""
    group = np.where(problem.forced == FREE, problem.years, problem.forced)
    starts = problem.starts
    for street in np.unique(np.searchsorted(starts, np.flatnonzero(problem.forced != FREE), "right") - 1):
        pipes = np.arange(starts[street], starts[street + 1])
        for year in np.unique(problem.forced[pipes][problem.forced[pipes] != FREE]):
            length = problem.length_m[pipes[group[pipes] == year]].sum()
            others = pipes[(group[pipes] == problem.years) & problem.allowed[pipes, year]]
            lacking, room = problem.min_length_m[pipes[0]] - length, problem.max_length_m - length
            group[others[best_subset(-problem.cost[others, year], problem.length_m[others], lacking, room) or []]] = (
                year
            )
    return np.lexsort((-problem.yields, group, problem.street))


@lru_cache(maxsize=64)
def runs_with_extras(count: int) -> np.ndarray:
    """Jobs in a street of so many pipes, best first: rows of a run's start and stop, and of further pipes or −1."""
    rows = []
    for start in range(count if count <= _FEW else 2):
        for stop in range(start + 1, count):
            near = range(stop + 1, min(count, stop + 1 + _NEAR))
            further: list[tuple[int, ...]] = [(pipe,) for pipe in range(stop + 1, min(count, stop + 1 + _FAR))]
            further += [some for size in range(2, EXTRAS + 1) for some in combinations(near, size)]
            rows += [(start, stop, *some, *[-1] * (EXTRAS - len(some))) for some in further]
    return np.array(rows, np.intp).reshape(-1, 2 + EXTRAS)

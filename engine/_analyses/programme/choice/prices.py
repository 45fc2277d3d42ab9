"""The price of money in each year, at which the streets just ask for its budget, and the bound that follows.

At any prices, no programme is worth more than the streets' surplus plus the priced budgets (Lagrangian relaxation).
"""

from __future__ import annotations

import numpy as np

from ...._core.progress import Progress
from .problem import FREE, ProgrammeProblem
from .runs import RunFinder
from .subsets import best_subset

_ROUNDS, _ROUNDS_OF_LARGE, _LARGE = 70, 24, 200_000  # pipes times years
_ROUGH_ROUNDS = 8


def find_prices(problem: ProgrammeProblem, progress: Progress, roughly: bool = False) -> tuple[np.ndarray, float]:
    """A year's price is the sum of premiums, one for each year from it on.

    Each premium mainly governs what is spent up to its year, so each is sought by itself, by the sign of that excess.
    """
    finder, prices = RunFinder(problem), _first_guess(problem)
    steps = np.maximum(0.2 * abs(np.diff(prices, append=0)), 0.002 * prices.max())
    signs, best = np.zeros(problem.years), (np.inf, prices)
    rounds = _ROUNDS if problem.cost.size < _LARGE else _ROUNDS_OF_LARGE
    rounds = _ROUGH_ROUNDS if roughly else rounds
    for done in range(rounds):
        progress(done / rounds)
        runs = finder.best(prices)
        bound = runs.surplus.sum() + prices @ problem.budget
        if bound < best[0]:
            best = bound, prices
        excess = runs.spent - problem.budget
        excess[(prices <= problem.least_price) & (excess < 0)] = 0
        if not excess.any():
            break
        last, signs = signs, np.sign(np.cumsum(excess))
        steps = steps * np.where(signs * last < 0, 0.55, np.where(signs * last > 0, 1.25, 1.0))
        prices = np.maximum(prices + np.cumsum((signs * steps)[::-1])[::-1], problem.least_price)
    return best[1], _bound_in_any_order(problem, best[1]) if problem.any_order else float(best[0])


def _first_guess(problem: ProgrammeProblem) -> np.ndarray:
    """As if each pipe were a job: the last one that the money reaches by each year sets that year's premium."""
    order = np.argsort(-problem.yields, kind="stable")[: max(1, (problem.yields > 0).sum())]
    cost = problem.cost[order].max(axis=1) + 1e-9
    cost *= 1 + problem.job_cost / (3 * cost.mean())
    last = np.minimum(np.searchsorted(np.cumsum(cost), np.cumsum(problem.budget)), len(order) - 1)
    losses = -np.diff(problem.worth[order[last]], axis=1, append=0).diagonal() / cost[last]
    return np.maximum(np.cumsum(losses[::-1])[::-1], problem.least_price)


def _bound_in_any_order(problem: ProgrammeProblem, prices: np.ndarray) -> float:
    """Runs do not cover all the jobs then. So each pipe takes its best year, and each street pays for one job."""
    gain = np.where(problem.allowed & (problem.budget > 0), problem.worth - prices * problem.cost, -np.inf)
    starts = problem.starts
    best = gain.max(axis=1)
    fee = prices[problem.budget > 0].min(initial=prices.max()) * problem.job_cost
    forced = problem.forced != FREE
    wanted = forced | (best > 0)
    total = float(prices @ problem.budget)
    for street in np.flatnonzero(np.add.reduceat(wanted, starts[:-1])):
        pipes = slice(starts[street], starts[street + 1])
        taken, others = wanted[pipes], ~wanted[pipes] & np.isfinite(best[pipes])
        lacking = problem.min_length_m[pipes.start] - problem.length_m[pipes][taken].sum()
        added = best_subset(best[pipes][others], problem.length_m[pipes][others], lacking)
        if added is not None:
            surplus = best[pipes][taken].sum() + best[pipes][others][added].sum() - fee
            total += surplus if forced[pipes].any() else max(surplus, 0.0)
    return total

"""The best jobs of one year within its budget, minding what each takes away from the years still to be chosen.

The streets lie end to end, and a plan is a path along them. A step leaves a pipe alone, spends this year's money on a
job, or gives a job to another year at that year's price. Each post keeps the best paths to it for each sum spent.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from .problem import FREE, SLACK_M, Job, ProgrammeProblem, running
from .subsets import EXTRAS, runs_with_extras

_SUMS = 400  # into which the budget is divided when a post has more paths than that
_MOST_STEPS = 900


class _Offers(NamedTuple):
    """Possible jobs: a run, and further pipes or −1."""

    start: np.ndarray
    stop: np.ndarray
    extras: np.ndarray

    def sums(self, values: np.ndarray) -> np.ndarray:
        totals = running(values)
        sums = totals[self.stop] - totals[self.start]
        if self.extras.size:
            sums += np.concatenate([values, totals[:1]])[self.extras].sum(axis=1)
        return sums

    def only(self, which: np.ndarray) -> _Offers:
        return _Offers(*(column[which] for column in self))


class _Steps(NamedTuple):
    offer: np.ndarray  # −1 where it is not this year's
    start: np.ndarray
    end: np.ndarray
    cost: np.ndarray
    value: np.ndarray

    def only(self, which: np.ndarray) -> _Steps:
        return _Steps(*(column[which] for column in self))


def best_year(
    problem: ProgrammeProblem, year: int, others: Sequence[int], prices: np.ndarray
) -> tuple[list[Job] | None, int]:
    """The jobs, or None if the forced pipes fit no plan; and a measure of the work that it took."""
    years = [year, *others]
    offers = _offers(problem, years)
    cost = offers.sums(problem.cost[:, years]) + problem.job_cost
    worth = offers.sums(problem.worth[:, years]) - problem.least_price * cost
    possible = (offers.sums(1.0 * ~problem.allowed[:, years]) == 0) & (cost <= problem.budget[years] * (1 + 1e-12))
    forced = 1.0 * (problem.forced != FREE)
    end = np.maximum(offers.stop, offers.extras.max(axis=1, initial=-1) + 1)
    holds = offers.sums(forced)
    possible &= (holds == running(forced)[end] - running(forced)[offers.start])[:, None]
    later = np.where(possible, worth - prices[years] * cost, -np.inf)[:, 1:].max(axis=1, initial=-np.inf)
    now = np.flatnonzero(possible[:, 0] & ((worth[:, 0] > 0) | (holds > 0)))
    then = np.flatnonzero(later > np.where(holds > 0, -np.inf, 0))
    both = np.concatenate([now, then])
    steps = _Steps(
        np.concatenate([now, np.full(len(then), -1)]),
        offers.start[both],
        end[both],
        np.concatenate([cost[now, 0], np.zeros(len(then))]),
        np.concatenate([worth[now, 0], later[then]]),
    )
    steps = _promising(steps, prices[year], forced > 0)
    chosen = _best_path(steps, forced > 0, problem.budget[year], prices[year])
    work = len(problem) // 4 + len(np.unique(steps.end)) + len(steps.end) // 4 + cost.size // 500
    if chosen is None:
        return None, work
    runs = zip(*(column.tolist() for column in offers.only(np.array(chosen, np.intp))))
    return [Job(year, (*range(i, j), *(pipe for pipe in extras if pipe >= 0))) for i, j, extras in runs], work


def _offers(problem: ProgrammeProblem, years: list[int]) -> _Offers:
    starts, length = problem.starts, running(problem.length_m)
    pipes, cost = np.arange(len(problem)), running(problem.cost[:, years].min(axis=1))
    first = np.maximum(np.searchsorted(length, length[:-1] + problem.min_length_m - SLACK_M), pipes + 1)
    last = np.repeat(starts[1:], np.diff(starts))
    last = np.minimum(last, np.searchsorted(length, length[:-1] + problem.max_length_m + SLACK_M, "right") - 1)
    last = np.minimum(last, np.searchsorted(cost, cost[:-1] + problem.budget[years].max() * (1 + 1e-9), "right") - 1)
    if not problem.job_cost:  # a run that is two jobs end to end is then no better than they are
        last = np.minimum(last, np.append(first, [len(problem) + 1] * 2)[first] - 1)
    counts = np.maximum(last - first + 1, 0)
    start = np.repeat(pipes, counts)
    stop = np.arange(len(start)) + np.repeat(first - np.cumsum(counts) + counts, counts)
    if not problem.any_order:
        return _Offers(start, stop, np.zeros((len(start), 0), np.intp))
    patterns = [runs_with_extras(size) for size in np.diff(starts).tolist()]
    rows = np.concatenate(patterns)
    rows = np.where(rows < 0, -1, rows + np.repeat(starts[:-1], [len(one) for one in patterns])[:, None])
    extras = np.concatenate([np.full((len(start), EXTRAS), -1), rows[:, 2:]])
    offers = _Offers(np.concatenate([start, rows[:, 0]]), np.concatenate([stop, rows[:, 1]]), extras)
    metres = offers.sums(problem.length_m)
    return offers.only(
        (metres >= problem.min_length_m[offers.start] - SLACK_M) & (metres <= problem.max_length_m + SLACK_M)
    )


def _promising(steps: _Steps, price: float, forced: np.ndarray) -> _Steps:
    """Those that lie on the best paths when this year's money, too, has a price and no limit."""
    if len(steps.end) <= _MOST_STEPS:
        return steps
    gain, count = steps.value - price * steps.cost, len(forced)
    useful = (gain > 0) | (running(forced)[steps.end] > running(forced)[steps.start])
    ahead = _longest(steps.start[useful], steps.end[useful], gain[useful], forced)
    behind = _longest(count - steps.end[useful], count - steps.start[useful], gain[useful], forced[::-1])[::-1]
    return steps.only(np.argsort(-(ahead[steps.start] + gain + behind[steps.end]), kind="stable")[:_MOST_STEPS])


def _longest(start: np.ndarray, end: np.ndarray, gain: np.ndarray, forced: np.ndarray) -> np.ndarray:
    order = np.argsort(end, kind="stable")
    start, gain = start[order], gain[order]
    bounds = np.searchsorted(end[order], np.arange(1, len(forced) + 2)).tolist()
    best = np.zeros(len(forced) + 1)
    for pipe, (low, high, must) in enumerate(zip(bounds, bounds[1:], forced.tolist())):
        skipped = -np.inf if must else best[pipe]
        best[pipe + 1] = max(skipped, (best[start[low:high]] + gain[low:high]).max()) if high > low else skipped
    return best


def _best_path(steps: _Steps, forced: np.ndarray, budget: float, price: float) -> list[int] | None:
    """A path is a complex number, cost + value · i, so that one sum extends it."""
    steps = steps.only(np.argsort(steps.end, kind="stable"))
    bounds = np.searchsorted(steps.end, np.arange(1, len(forced) + 2)).tolist()
    starts, moves = steps.start.tolist(), (steps.cost + 1j * steps.value).tolist()
    paths, nowhere = [np.zeros(1, complex)], np.zeros(0, complex)
    kept: dict[int, np.ndarray] = {}
    for pipe, (low, high, must) in enumerate(zip(bounds, bounds[1:], forced.tolist())):
        found = nowhere if must else paths[pipe]
        if high > low:
            found = np.concatenate([*(paths[starts[step]] + moves[step] for step in range(low, high)), found])
            kept[pipe] = _front(found.real, found.imag, budget, price)
            found = found[kept[pipe]]
        paths.append(found)
    if not len(paths[-1]):
        return None
    post, path, chosen = len(forced), len(paths[-1]) - 1, []
    while post:
        post -= 1
        if post in kept:
            path = int(kept[post][path])
            for step in range(bounds[post], bounds[post + 1]):
                if path < len(paths[starts[step]]):
                    post = starts[step]
                    chosen.append(int(steps.offer[step]))
                    break
                path -= len(paths[starts[step]])
    return [offer for offer in chosen if offer >= 0]


def _front(cost: np.ndarray, value: np.ndarray, budget: float, price: float) -> np.ndarray:
    """The paths within the budget that no cheaper one matches, cheapest first."""
    order = np.argsort(cost, kind="stable")
    order = order[: np.searchsorted(cost[order], budget * (1 + 1e-13), "right")]
    if len(order) > 1:
        values = value[order]
        order = order[np.concatenate([[True], values[1:] > np.maximum.accumulate(values)[:-1]])]
    if len(order) <= _SUMS:
        return order
    costs = cost[order]
    new = np.concatenate([[True], np.diff(np.ceil(costs * (_SUMS / budget))) > 0])
    gain = value[order] - price * costs
    keep = gain == np.maximum.reduceat(gain, np.flatnonzero(new))[np.cumsum(new) - 1]
    keep[1:] &= new[1:] | ~keep[:-1]
    keep[0] = keep[-1] = True
    return order[keep]

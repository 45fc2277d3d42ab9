"""From the prices to a programme: fill the budgets, then choose a few years afresh for as long as that helps."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from itertools import count
from typing import NamedTuple

import numpy as np

from ...._core.progress import Progress
from .one_year import best_year
from .prices import find_prices
from .problem import FREE, SLACK_M, Job, ProgrammeProblem, renumbered, running
from .runs import RunFinder
from .subsets import best_first

CRUMBS = 2e-4  # of a budget: too little to look for another job
_CLOSE_ENOUGH = 0.002  # of the bound
_NO_NEED_TO_RESTART, _STARTS = 0.009, 4
_AT_ONCE = 700  # pipes
_MOST_WORK = 70_000  # in the measure of `best_year`: a limit of time would not give the same programme twice
_PATIENCE = 14  # tries in a row that gain nothing, for each year
_SHARES_OF_PRICE = (1.0, 0.95, 0.85, 0.6, 0.3, 0.1, *[0.0] * 6)


class Choice(NamedTuple):
    jobs: list[Job]
    worth: float
    bound: float


class NoJobFits(Exception):
    """These forced pipes cannot all lie in jobs of a permitted length."""

    def __init__(self, pipes: np.ndarray) -> None:
        self.pipes = pipes


class OverBudget(Exception):
    """The cheapest jobs that hold the forced pipes cost this in each year, which is too much in some."""

    def __init__(self, spent: np.ndarray) -> None:
        self.spent = spent


def choose(problem: ProgrammeProblem, progress: Progress, settled: float = 0.0, roughly: bool = False) -> Choice:
    """`settled` is the worth of the jobs that the programme has already, against which a further gain is judged.

    `roughly` leaves out the search of a large problem, which gains it little.
    """
    if not problem.allowed.any() and (problem.forced == FREE).all():
        return Choice([], 0.0, 0.0)
    order = best_first(problem) if problem.any_order else np.arange(len(problem))
    ordered = problem.part(order, problem.budget)
    jobs = _forced_jobs(ordered, order)
    roughly = roughly and len(problem) > _AT_ONCE
    prices, bound = find_prices(ordered, progress.part(0, 0.5), roughly)
    jobs = _joined(ordered, _filled(ordered, jobs, prices))
    if not roughly and not (settled and ordered.totals(jobs)[1] >= bound - _CLOSE_ENOUGH * (bound + settled)):
        jobs = _best_of_starts(ordered, jobs, prices, bound - _CLOSE_ENOUGH * settled, progress.part(0.55, 1))
        jobs = _joined(ordered, _filled(ordered, jobs, prices, _SHARES_OF_PRICE[3:]))
    worth = ordered.totals(jobs)[1]
    return Choice(renumbered(jobs, order), worth, max(bound, worth))


def forced_spending(problem: ProgrammeProblem) -> np.ndarray:
    """Return what the cheapest jobs that hold every forced pipe cost in each year."""
    order = best_first(problem) if problem.any_order else np.arange(len(problem))
    ordered = problem.part(order, problem.budget)
    return ordered.totals(_forced_jobs(ordered, order))[0]


def _forced_jobs(problem: ProgrammeProblem, numbers: np.ndarray) -> list[Job]:
    """The cheapest that hold every forced pipe."""
    pipes = np.flatnonzero(np.isin(problem.street, problem.street[problem.forced != FREE]))
    if not len(pipes):
        return []
    part = problem.part(pipes, np.full(problem.years, np.inf))
    finder, prices = RunFinder(replace(part, worth=np.zeros_like(part.worth))), np.ones(problem.years)
    cheapest = runs = finder.best(prices)
    if np.isinf(runs.surplus).any():
        stuck = np.repeat(np.isinf(runs.surplus), np.diff(part.starts)) & (part.forced != FREE)
        raise NoJobFits(numbers[pipes[stuck]])
    for _ in range(12):
        over = runs.spent > problem.budget * (1 + 1e-12)
        if not over.any():
            return renumbered(runs.jobs(), pipes)
        prices = prices * np.where(over, 2, 1)
        runs = finder.best(prices)
    raise OverBudget(cheapest.spent)


def _filled(
    problem: ProgrammeProblem, jobs: list[Job], prices: np.ndarray, shares: tuple[float, ...] = _SHARES_OF_PRICE
) -> list[Job]:
    """Adds the runs that are worth their price, each as early as there is money, and then ever poorer ones."""
    for share in shares:
        left, free = problem.budget - problem.totals(jobs)[0], np.flatnonzero(~problem.taken(jobs))
        left[left < CRUMBS * problem.budget] = 0
        free = free[(problem.allowed[free] & (problem.cost[free] + problem.job_cost <= left)).any(axis=1)]
        if not len(free):
            break
        part = problem.part(free, left)
        runs = RunFinder(part).best(np.maximum(share * prices, problem.least_price))
        cost, worth, barred = (
            sums[runs.stop] - sums[runs.start] for sums in map(running, (part.cost, part.worth, ~part.allowed))
        )
        cost, own = cost + part.job_cost, (np.arange(len(cost)), runs.year)
        suits = (barred == 0) & (cost <= cost[own][:, None] * (1 + 1e-6)) & (worth > 0)
        order = np.lexsort((-worth[own] / np.maximum(cost[own], 1e-9), runs.year, suits.sum(axis=1) > 1))
        costs, money, added = np.where(suits, cost, np.inf).tolist(), left.tolist(), []
        for run in order.tolist():
            year = next((year for year, price in enumerate(costs[run]) if price <= money[year]), None)
            if year is not None:
                money[year] -= costs[run][year]
                added.append(Job(year, tuple(range(runs.start[run], runs.stop[run]))))
        jobs = jobs + renumbered(added, free)
        if not added and not share:
            break
    return jobs


def _joined(problem: ProgrammeProblem, jobs: list[Job]) -> list[Job]:
    """Jobs of one year that could be one become one."""
    joined: list[Job] = []
    street, length, so_far = problem.street.tolist(), problem.length_m.tolist(), 0.0
    for job in sorted(Job(job.year, tuple(sorted(job.pipes))) for job in jobs):
        metres, last = sum(length[pipe] for pipe in job.pipes), joined[-1] if joined else None
        if (
            last is not None
            and (last.year, street[last.pipes[0]]) == (job.year, street[job.pipes[0]])
            and (problem.any_order or last.pipes[-1] + 1 == job.pipes[0])
            and so_far + metres <= problem.max_length_m + SLACK_M
        ):
            joined[-1], so_far = Job(job.year, last.pipes + job.pipes), so_far + metres
        else:
            joined.append(job)
            so_far = metres
    return joined


def _best_of_starts(
    problem: ProgrammeProblem, jobs: list[Job], prices: np.ndarray, bound: float, progress: Progress
) -> list[Job]:
    """With few jobs a year, a search can end where no small change helps. So a small problem is begun again."""
    starts = _STARTS if len(problem) <= _AT_ONCE and problem.years > 1 else 1
    best, most = jobs, -np.inf
    for seed in range(starts):
        found = _improved(problem, jobs, prices, bound, seed, progress.part(seed / starts, (seed + 1) / starts))
        if (worth := problem.totals(found)[1]) > most:
            best, most = found, worth
        if most >= bound - _NO_NEED_TO_RESTART * abs(bound):
            break
    return best


def _improved(
    problem: ProgrammeProblem, jobs: list[Job], prices: np.ndarray, bound: float, seed: int, progress: Progress
) -> list[Job]:
    random, near = np.random.RandomState(seed), _near_the_price(problem, prices)
    (spent, worth), work, idle = problem.totals(jobs), 0, 0
    patience = 2 if problem.years == 1 and not problem.any_order else _PATIENCE * min(problem.years, 5)
    for years, guess in _tries(prices, random, seed > 0):
        if work > _MOST_WORK or idle >= patience or (work and worth >= bound - _CLOSE_ENOUGH * abs(bound)):
            break
        progress(work / _MOST_WORK)
        within = _some_streets(problem, near, jobs, random)
        freed = [job for job in jobs if job.year in years and within[job.pipes[0]]]
        kept = [job for job in jobs if job.year not in years or not within[job.pipes[0]]]
        freed_cost, freed_worth = problem.totals(freed)
        budget = np.maximum(problem.budget - spent + freed_cost, 0)
        found, effort = _afresh(problem, within & ~problem.taken(kept), freed, years, budget, guess, random)
        work, idle = work + effort + len(problem) // 50 + 20, idle + 1
        if found is None:
            continue
        cost, gained = problem.totals(found)
        if gained > freed_worth + 1e-9 * abs(worth) and (cost <= budget * (1 + 1e-12)).all():
            jobs, spent, worth, idle = kept + found, spent - freed_cost + cost, worth - freed_worth + gained, 0
    return jobs


def _tries(prices: np.ndarray, draw: np.random.RandomState, again: bool) -> Iterator[tuple[list[int], np.ndarray]]:
    """The years to choose afresh, in order, and the prices to assume."""
    years = len(prices)
    yield (
        list(range(years)),
        prices * np.exp(draw.normal(0, 0.12) + draw.normal(0, 0.05, years)) if again else prices,
    )
    for number in count():
        size = min(years, (2, 2, 3, 1, 2, 5)[number % 6])
        first = draw.randint(years - size + 1)
        some = draw.permutation(years)[:size] if number % 2 else np.arange(first, first + size)
        some = some if number % 4 == 1 else np.sort(some)
        yield some.tolist(), prices * np.exp(draw.normal(0, 0.12) + draw.normal(0, 0.02, years))


def _afresh(
    problem: ProgrammeProblem,
    free: np.ndarray,
    freed: list[Job],
    years: list[int],
    budget: np.ndarray,
    prices: np.ndarray,
    random: np.random.RandomState,
) -> tuple[list[Job] | None, int]:
    found: list[Job] = []
    work = 0
    held = [job for job in freed if problem.any_order and (problem.forced[list(job.pipes)] != FREE).any()]
    for place, year in enumerate(years):
        others = years[place + 1 :]
        pipes = np.flatnonzero(free & ~problem.taken(found + [job for job in held if job.year in others]))
        if not len(pipes):
            continue
        if problem.any_order:
            yields = problem.yields[pipes] * np.exp(random.normal(0, 0.15, len(pipes)))
            pipes = pipes[np.lexsort((-yields, problem.forced[pipes] == FREE, problem.street[pipes]))]
        jobs, effort = best_year(problem.part(pipes, budget), year, others, prices)
        work += effort
        if jobs is None:
            return None, work
        found += renumbered(jobs, pipes)
    return _joined(problem, found), work


def _near_the_price(problem: ProgrammeProblem, prices: np.ndarray) -> np.ndarray:
    """The pipes that a better programme might take: in a small network, all."""
    if len(problem) <= _AT_ONCE:
        return np.ones(len(problem), bool)
    near = problem.taken(RunFinder(problem).best(0.7 * prices).jobs())
    if problem.any_order:
        near |= (problem.worth > prices * problem.cost).any(axis=1)
    return near


def _some_streets(
    problem: ProgrammeProblem, near: np.ndarray, jobs: list[Job], random: np.random.RandomState
) -> np.ndarray:
    """As many stretches as can be chosen at once. Each holds its jobs whole."""
    within, same = near | problem.taken(jobs), problem.street[1:] == problem.street[:-1]
    for _ in range(6 if problem.any_order else 2):
        within = within | np.append(within[1:] & same, False) | np.append(False, within[:-1] & same)
    pipes = np.flatnonzero(within)
    if len(pipes) > _AT_ONCE:
        parted = np.diff(problem.street[pipes], prepend=-1) != 0
        stretch = np.cumsum(parted if problem.any_order else parted | (np.diff(pipes, prepend=-2) != 1)) - 1
        order = random.permutation(stretch[-1] + 1)
        enough = 1 + np.searchsorted(np.cumsum(np.bincount(stretch)[order]), _AT_ONCE)
        within[pipes[~np.isin(stretch, order[:enough])]] = False
    return within

"""What more money would buy, and in which order: the streets' best runs as the price of money falls."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from .problem import FREE, ProgrammeProblem, running
from .runs import RunFinder
from .subsets import best_first

_RUNGS, _RUNGS_OF_LARGE, _LARGE = 24, 9, 30_000  # pipes


def entry_order(problem: ProgrammeProblem, taken: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Return the step at which each pipe that is not `taken` would enter, or -1 for never; and what each step costs.

    A step is a new job, or what is added to one.
    """
    single, order = _in_one_year(problem, np.inf)
    finder, taken = RunFinder(single), taken[order]
    step, costs = np.full(len(problem), -1), [np.zeros(0)]
    for price in _prices(single, ~taken):
        runs = finder.best(np.array([price]))
        cost, worth, count = (
            sums[runs.stop] - sums[runs.start]
            for sums in (running(one * ~taken) for one in (single.cost[:, 0], single.worth[:, 0], np.ones(len(taken))))
        )
        cost += single.job_cost * (count == runs.stop - runs.start)
        new = np.flatnonzero(count > 0)
        new = new[np.argsort(-worth[new] / np.maximum(cost[new], 1e-9), kind="stable")]
        pipes, run = _pipes_of(runs.start[new], runs.stop[new])
        step[order[pipes[~taken[pipes]]]] = sum(map(len, costs)) + run[~taken[pipes]]
        taken[pipes] = True
        costs.append(cost[new])
    return step, np.concatenate(costs)


def further_jobs(problem: ProgrammeProblem) -> np.ndarray:
    """Return a job for each pipe, or -1. Each job fits a year's budget, and the better ones have the lower numbers."""
    single, order = _in_one_year(problem, problem.budget.max())
    job, count = np.full(len(problem), -1), 0
    for price in _prices(single, np.ones(len(single), bool)):
        free = np.flatnonzero((job[order] < 0) & single.allowed[:, 0])
        if len(free):
            runs = RunFinder(single.part(free, single.budget)).best(np.array([price]))
            pipes, run = _pipes_of(runs.start, runs.stop)
            job[order[free[pipes]]], count = count + run, count + len(runs.start)
    return job


def _in_one_year(problem: ProgrammeProblem, budget: float) -> tuple[ProgrammeProblem, np.ndarray]:
    """With no road works and nothing forced; and the place in `problem` of each of its pipes."""
    single = replace(
        problem,
        cost=problem.cost.max(axis=1, keepdims=True),
        worth=problem.worth[:, :1],
        allowed=problem.allowed.sum(axis=1, keepdims=True) > 0,
        forced=np.full(len(problem), FREE),
        budget=np.array([budget]),
    )
    order = best_first(single) if single.any_order else np.arange(len(single))
    return single.part(order, single.budget), order


def _prices(single: ProgrammeProblem, among: np.ndarray) -> list[float]:
    """Falling, and closest together among the best pipes, which a larger budget reaches first."""
    yields = single.yields[among & (single.yields > 0)]
    if not len(yields):
        return []
    rungs = _RUNGS if len(single) < _LARGE else _RUNGS_OF_LARGE
    prices = np.quantile(yields, 1 - np.linspace(0, 1, rungs) ** 2) * (1 - 1e-9)
    return sorted(
        {*prices.tolist(), *(prices[-1] / np.array([1.5, 3, 10][: rungs // 8])).tolist(), single.least_price},
        reverse=True,
    )


def _pipes_of(start: np.ndarray, stop: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The pipes of these runs, and the run of each."""
    run = np.repeat(np.arange(len(start)), stop - start)
    return np.arange(len(run)) - np.searchsorted(run, run) + start[run], run

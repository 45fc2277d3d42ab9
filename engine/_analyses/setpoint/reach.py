"""Where the best split asks a station for more than its pumps can give, the best one that they can."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from .gradient import gradient_search
from .problem import SetpointProblem, Split
from .station_pumps import StationPumps

_MOST_ROUNDS = 12
_CLOSE_ENOUGH = 1e-3  # of the zone's supply


def within_reach(problem: SetpointProblem, best: Split, stations: Sequence[StationPumps | None]) -> Split | None:
    """None if no such split is found. `stations` goes with the sources.

    A station that is asked too much gets a limit on its flow. Less flow needs less head, at which its pumps give more,
    so the limit is moved by secant steps until it is just what they give.
    """
    own = problem.costs
    total, trial, before, found = best.flow.sum(), best, None, None
    limited = np.zeros(problem.size, bool)
    for _ in range(_MOST_ROUNDS):
        lifts = trial.head - own.suction_m
        spare = np.array([s.capacity(lift) if s else np.inf for s, lift in zip(stations, lifts)]) - trial.flow
        spare[trial.flow <= 0] = np.maximum(spare, 0)[trial.flow <= 0]
        if (spare >= 0).all():
            found = min(trial, found, key=problem.cost)
            binding = limited & (trial.flow > problem.costs.most - _CLOSE_ENOUGH * total)
            if (spare[binding] < _CLOSE_ENOUGH * total).all():
                break
        limited |= spare < 0
        spare, fall = np.minimum(spare, total), np.full(problem.size, 2.0)
        if before is not None:
            moved = np.abs(trial.flow - before[0]) > 1e-6 * total
            fall[moved] = np.clip((before[1] - spare)[moved] / (trial.flow - before[0])[moved], 0.5, 50)
        before = trial.flow, spare
        limits = np.where(limited, trial.flow + (spare - _CLOSE_ENOUGH * total / 2) / fall, np.inf)
        problem.costs = replace(own, most=np.clip(limits, own.least, own.most))
        start = problem.settle(trial.shares) if problem.costs.most.sum() > total else None
        if start is None:
            break
        trial = gradient_search(problem, start)
    problem.costs = own
    return found

"""A seeded local search over plans. It is bounded by a count of work, so the same input gives the same plan."""

from __future__ import annotations

import math
from collections.abc import Iterable
from random import Random
from typing import Protocol

from ..._core.progress import Progress
from .plans import Plan
from .trials import Score, Trials

_LEAST_GAIN = 5e-4  # of today's bill
_STEP_ASIDE = 0.02  # how much more a plan may cost, from which the search begins again
_RESTARTS = 4  # in a row that find nothing better


class Moves(Protocol):
    """One kind of plan, and how to vary it."""

    size: int  # how many things can be varied

    def seeds(self) -> Iterable[Plan]: ...

    def neighbour(self, plan: Plan, chance: Random) -> Plan: ...


class Search:
    def __init__(self, trials: Trials, moves: Moves) -> None:
        self._trials, self._moves, self._random = trials, moves, Random(0)  # nosec B311
        self._scores: dict[Plan, Score] = {}
        self._over: dict[Plan, float] = {}  # the bar that a plan was dropped for missing

    def serving(self) -> list[Plan]:
        """Return the plans that served in their trials, the cheapest first."""
        return sorted((plan for plan, score in self._scores.items() if not score.breach), key=self.cost)

    def cost(self, plan: Plan) -> float:
        return self._scores[plan].cost

    def forget(self, failed: Plan) -> None:
        """Drop the scores, once the trials have learnt from a plan that failed. That plan is not tried again."""
        self._scores = {}
        self._over = {plan: bar for plan, bar in self._over.items() if bar == math.inf} | {failed: math.inf}

    def descend(self, seeds: Iterable[Plan], work: float, progress: Progress) -> None:
        """Improve the best of the seeds. Where that leads no further, step aside from the best plan and begin again."""
        start = self._trials.work

        def goes_on() -> bool:
            progress((self._trials.work - start) / work)
            return self._trials.work < start + work

        best = None
        for plan in seeds:
            best = self._better(plan, best, -_LEAST_GAIN) or best
            if not goes_on():
                return
        current, fruitless, restarts = best, 0, 0
        while best and current and restarts < _RESTARTS and goes_on():
            fruitless += 1
            if fruitless > 20 + 6 * self._moves.size:
                restarts += fruitless % 20 == 0  # or it would never end where no other plan is near
                aside = self._moves.neighbour(self._moves.neighbour(best, self._random), self._random)
                if self._better(aside, best, _STEP_ASIDE) and abs(self.cost(aside) - self.cost(best)) > _LEAST_GAIN:
                    current, fruitless, restarts = aside, 0, restarts + 1
            elif better := self._better(self._moves.neighbour(current, self._random), current, -_LEAST_GAIN):
                current, fruitless = better, 0
            if self._better(current, best, -_LEAST_GAIN):
                best, restarts = current, 0

    def _better(self, plan: Plan, rival: Plan | None, allowance: float) -> Plan | None:
        """Return the plan if its value is under its rival's plus the allowance."""
        score = self._scores[rival] if rival else None
        return plan if self._score(plan, score, self._value(score) + allowance if score else math.inf) else None

    def anneal(self, plan: Plan, steps: int, heat: float, work: float, progress: Progress) -> None:
        """Walk on from the plan, at first also to plans that are worse by about `heat` of the bill."""
        start, value = self._trials.work, math.inf
        for step in range(steps):
            done = max(step / steps, (self._trials.work - start) / work)
            if done >= 1:
                return
            progress(done)
            other = self._moves.neighbour(plan, self._random) if step else plan
            bar = value - heat * 0.2**done * math.log(1 - self._random.random())
            if score := self._score(other, None, bar):
                plan, value = other, self._value(score)

    def _value(self, score: Score) -> float:
        return self._trials.penalty.value(score.cost, score.breach)

    def _score(self, plan: Plan, rival: Score | None, bar: float) -> Score | None:
        """Return the plan's score if its value is under the bar."""
        if plan not in self._scores and bar > self._over.get(plan, -math.inf):
            if score := self._trials.score(plan, rival, bar):
                self._scores[plan] = score
            else:
                self._over[plan] = bar
        score = self._scores.get(plan)
        return score if score and self._value(score) <= bar else None

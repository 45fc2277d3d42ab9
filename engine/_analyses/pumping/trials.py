"""Scoring plans by quick runs, each of which ends as soon as its answer is known."""

from __future__ import annotations

import math
from dataclasses import replace
from statistics import pstdev
from typing import NamedTuple

import numpy as np

from ..._core.units import DAY, HOUR
from ..._hydraulics.cycle import SAME_LEVEL_M
from ..._hydraulics.cycle_service import WARM_UP_DAYS, CycleBreaches, CycleService, Extremes
from .operation import OTHER_DEMAND_DAYS, demand_times
from .plans import Plan
from .problem import PumpingProblem
from .quick_model import DayOfTrial, QuickModel

_TRIAL_DAYS = WARM_UP_DAYS + 14
_LEEWAY = 0.9  # of the final check's
#: A plan is dropped once it trails its rival by more than this share of a day's bill, and its rival's spread from day
#: to day. The longer it runs, the more it must lead instead.
_MAY_TRAIL, _MUST_LEAD = 0.015, 0.002
_UNSOLVED = 100.0


class Score(NamedTuple):
    """Costs are shares of today's bill."""

    cost: float
    breach: float  # 0 if the plan serves
    by_day: tuple[float, ...] = ()  # after the very first day, the mean cost of one day, two days and so on
    spread: float = 0.0  # the standard deviation of a day's cost

    def hope(self, days: int, cost: float) -> float:
        """Return the least that a plan may come to, at this mean cost of so many days after the very first."""
        if days > len(self.by_day):
            return 0.0
        behind = cost - self.by_day[days - 1]
        if days > 1 and abs(behind) < 1e-9:  # it differs only in levels that are not reached
            return self.cost
        return self.cost + behind - (_MAY_TRAIL + self.spread) / days + _MUST_LEAD


class Penalty(NamedTuple):
    """What a breach adds to the cost, as a share of today's bill."""

    fixed: float
    per_metre: float

    def value(self, cost: float, breach: float) -> float:
        return cost + (self.fixed + self.per_metre * breach if breach else 0.0)


class Trials:
    """Scores plans over a fortnight after warming up, and then over a hot week and a quiet one."""

    penalty = Penalty(1.0, 10.0)  # any plan that serves beats any that does not

    def __init__(
        self,
        problem: PumpingProblem,
        model: QuickModel,
        held: Plan,
        today: list[DayOfTrial],
        weeks: dict[float, list[DayOfTrial]],
    ) -> None:
        """`model` holds the plan `held`. `today` and `weeks`, by demand factor, are today's controls in its steps."""
        self.problem, self._model, self._held = problem, model, held
        energy, extremes = problem.settings.energy, problem.today.extremes
        self._service = problem.limits(extremes, _LEEWAY)
        days_a_year = energy.hours * HOUR / DAY
        self._today_cost, self._power_price = (
            problem.today.bill.cost / days_a_year,
            12 * energy.power_price / days_a_year,
        )
        #: By watched node: what longer steps and a shorter run hide of the lowest pressure. It is infinite where a
        #: node has no demand, or is cut off today.
        self._hidden_m, self._may_be_cut_off = np.zeros(len(model.watched)), extremes.cut_off[model.watched]
        if later := today[WARM_UP_DAYS:] or today:
            self._may_be_cut_off |= np.any([day.cut_off for day in today], axis=0)
            hidden_m = np.min([day.lowest_m for day in later], axis=0) - extremes.lowest_m[model.watched]
            customers = slice(len(problem.tanks.nodes), None)
            self._hidden_m[customers] = np.where(self._may_be_cut_off, -np.inf, hidden_m)[customers]
        self._hidden_starts = np.zeros(len(extremes.most_starts))
        self._days, self._trusts_repeats = trial_days(problem), True
        self._survival = {
            factor: problem.survival_limits(factor, _LEEWAY, self._extremes(week))
            for factor, week in weeks.items()
            if week
        }

    @property
    def work(self) -> int:
        return self._model.work

    def score(self, plan: Plan, rival: Score | None, bar: float) -> Score | None:
        """Return None if the plan's value, with its penalty, will be over the `bar`."""
        self._load(plan)
        score = self._usual_days(rival, bar)
        if score is None or score.breach:
            return score
        for factor, limits in self._survival.items():
            with demand_times(self._model.project, factor):
                if limits and (breach := self._week_breach(limits)):
                    return score._replace(breach=breach / 10)
        return score

    def learn(self, plan: Plan, breaches: CycleBreaches, full_days: int) -> None:
        """Take note of what a full run of so many days found, and the plan's trial missed.

        If a longer trial finds it too, trials become that long. If not, they keep a margin from it.
        """
        self._load(plan)
        days: list[DayOfTrial] = []
        for day in self._model.days(max(full_days, self._days)):
            if day is None or self._breach(self._service, days := [*days, day]):
                self._days, self._trusts_repeats = max(self._days, len(days)), False
                return
        watched = self._model.watched
        spare_m = np.maximum(self._extremes(days).lowest_m - self._service.owed_m, 0.0)[watched]
        short_m = breaches.short_m[watched]
        self._hidden_m += np.where(short_m > 0, np.minimum(short_m + spare_m, 2.0) + 0.01, 0.0)
        self._hidden_starts += breaches.extra_starts > 0

    def _load(self, plan: Plan) -> None:
        self.problem.controls.load(self._model.project, plan, self._held)
        self._held = plan

    def _usual_days(self, rival: Score | None, bar: float) -> Score | None:
        days: list[DayOfTrial] = []
        cycle, breach = self.problem.today.cycle_s // DAY, 0.0
        for day in self._model.days(self._days):
            if day is None:
                return Score(1.0, _UNSOLVED)
            days.append(day)
            hope = rival.hope(len(days) - 1, self._cost(days[1:])) if rival and days[1:] else 0.0
            if hope > bar or self.penalty.value(hope, breach := self._breach(self._service, days)) > bar:
                return None
            if self._trusts_repeats and _repeats(days, cycle):
                days += [days[place % cycle - cycle] for place in range(self._days - len(days))]
                break
        by_day = tuple(self._cost(days[1 : end + 1]) for end in range(1, len(days)))
        spread = pstdev(day.cost for day in days[1:]) / self._today_cost
        cost = self._cost(days[len(days) // 4 if cycle == 1 else WARM_UP_DAYS :])
        breach = breach or self._sinking(days)
        return Score(cost, breach, by_day, spread) if self.penalty.value(cost, breach) <= bar else None

    def _week_breach(self, service: CycleService) -> float:
        days: list[DayOfTrial] = []
        for day in self._model.days(OTHER_DEMAND_DAYS):
            if day is None:
                return _UNSOLVED
            days.append(day)
            if _repeats(days, self.problem.today.cycle_s // DAY):
                break
        return self._breach(service, days)

    def _cost(self, days: list[DayOfTrial]) -> float:
        power = self._power_price * max(day.peak_kw for day in days)
        return (math.fsum(day.cost for day in days) / len(days) + power) / self._today_cost

    def _breach(self, service: CycleService, days: list[DayOfTrial], warm_up: int = WARM_UP_DAYS) -> float:
        breaches = service.check(self._extremes(days, warm_up))
        size = breaches.size
        return size and min(size + float(breaches.short_m[self.problem.tanks.nodes].sum()), _UNSOLVED)

    def _sinking(self, days: list[DayOfTrial]) -> float:
        """Return the metres that tanks would lack if they went on sinking as they do at the end of the trial."""
        tanks = self.problem.tanks.nodes
        lowest_m = np.array([day.lowest_m[: len(tanks)] for day in days[-6:]])
        fall_m = np.maximum(-np.diff(lowest_m, axis=0).max(axis=0), 0.0)
        return float(np.maximum(self._service.owed_m[tanks] - lowest_m[-1] + 14 * fall_m, 0.0) @ (fall_m > 0))

    def _extremes(self, days: list[DayOfTrial], warm_up: int = WARM_UP_DAYS) -> Extremes:
        today, later, watched = self.problem.today.extremes, days[warm_up:], self._model.watched
        lowest_m = np.full((2, len(today.lowest_m)), np.inf)
        tanks = len(self.problem.tanks.nodes)
        lowest_m[1, watched] = np.minimum.reduce([day.lowest_m for day in days])
        lowest_m[1, watched[tanks:]] -= self._hidden_m[tanks:]
        if later:
            lowest_m[0, watched] = np.minimum.reduce([day.lowest_m for day in later]) - self._hidden_m
        cut_off = np.zeros(len(today.cut_off), bool)
        cut_off[watched] = np.logical_or.reduce([day.cut_off for day in days]) > self._may_be_cut_off
        seconds = (max(self._days, len(days)) - WARM_UP_DAYS) * DAY if warm_up else DAY
        return replace(
            today,
            lowest_m=lowest_m[0],
            lowest_ever_m=lowest_m[1],
            most_starts=np.maximum.reduce([day.starts for day in days]) + self._hidden_starts,
            mean_starts=sum((day.starts for day in later), 0 * days[0].starts) * DAY / seconds,
            dry=sum((day.dry_s for day in later), 0 * days[0].dry_s) / seconds,
            cut_off=cut_off,
            unsolved=sum(day.unsolved_s for day in later) / seconds,
        )


class OneDayTrials(Trials):
    """For pumps that run on a timetable today. A day that leaves no tank lower than it began can be repeated."""

    penalty = Penalty(0.005, 0.1)  # so that the search can cross plans that just fail

    def score(self, plan: Plan, rival: Score | None, bar: float) -> Score | None:
        self._load(plan)
        day = next(self._model.days(1))
        if day is None:
            return Score(1.0, _UNSOLVED)
        cost = self._cost([day]) + day.stored / self._today_cost  # a fuller tank tomorrow is of no use to a timetable
        if cost > bar:
            return None
        controls, metres = self.problem.controls, self.problem.network.units.length
        overridden_m = sum(
            max(metres * controls.level(pump, levels.start) + SAME_LEVEL_M - day.lowest_m[pump.tank], 0.0)
            for pump, (levels,) in zip(self.problem.pumps, plan.levels)
        )
        lower_m = np.maximum(-day.gain_m3 / self.problem.tank_area_m2, 0.0).sum()
        return Score(cost, self._breach(self._service, [day], 0) + float(lower_m + overridden_m))


def trial_days(problem: PumpingProblem) -> int:
    """Return for how long a plan is tried: less on a model so large that its bill rests on less."""
    bill = problem.today.bill
    return _TRIAL_DAYS if bill.settled else int(np.clip(bill.run_s // DAY, 2 * WARM_UP_DAYS + 1, _TRIAL_DAYS))


def _repeats(days: list[DayOfTrial], cycle: int) -> bool:
    """Return whether the last cycle of so many days, after warming up, ended as it began."""
    if len(days) < WARM_UP_DAYS + cycle or days[-1].state != days[-1 - cycle].state:
        return False
    return abs(sum(day.stored for day in days[-cycle:])) < 0.002 * sum(day.cost for day in days[-cycle:])

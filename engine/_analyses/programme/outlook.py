"""Bursts over 30 years: with no renewal, with this budget, and with the budget that holds them level. A scenario."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..._core.progress import Progress
from ..._core.table import Table
from ..._planning.ageing import HORIZON_YEARS, BurstRates, burst_rates
from . import fields
from .candidates import NEVER
from .plan import Plan
from .planner import Planner
from .scheduler import Scheduler

_PRECISION = 1e-3  # of the steady budget


class Outlook(NamedTuple):
    table: Table
    steady_budget: float | None  # None where none is enough, or there is no forecast
    later_budget: float  # a year, once the programme has ended


def outlook_of(scheduler: Scheduler, plan: Plan, progress: Progress) -> Outlook:
    """Budgets are at the pipes' prices, with the contingency."""
    planner, budgets = scheduler.planner, scheduler.planner.budgets
    years = budgets.years[0] + np.arange(HORIZON_YEARS + 1)
    later = float(budgets.real.mean()) * (1 + budgets.contingency)
    rates = burst_rates(planner.pipes.mains, planner.pipes.ageing)
    if rates is None:
        empty = dict.fromkeys((fields.YEAR, fields.NO_RENEWAL, fields.PLANNED, fields.STEADY), ())
        return Outlook(Table(empty), None, later)
    if planner.pipes.numbers("burst_rise") is None:
        rates = rates._replace(rise=planner.pipes.rise)
    future = _Bursts(scheduler, plan, rates)
    progress(0.5)
    steady = future.steady_budget(progress.part(0.5, 1))
    columns = {
        fields.YEAR: years,
        fields.NO_RENEWAL: future.left_alone,
        fields.PLANNED: future.with_budget(later, len(planner.budgets.years)),
        fields.STEADY: np.full(len(years), np.nan) if steady is None else future.with_budget(steady),
    }
    return Outlook(Table(columns), steady, later)


class _Bursts:
    """Renewal goes by blocks of about the shortest job, the most bursts for the money first, and counts from the next
    year. A new pipe starts at `burst_new`, and ages at the mean rise of the network. The share of its bursts that a
    treatment leaves goes on ageing as before. The pipes of done jobs are new from the start.
    """

    def __init__(self, scheduler: Scheduler, plan: Plan, rates: BurstRates) -> None:
        planner, pipes, done = scheduler.planner, scheduler.planner.pipes, scheduler.in_status(fields.DONE)
        self._growth, chosen = rates.growth, plan.job >= 0
        block = _blocks(planner, plan, done | scheduler.in_status(fields.DROPPED))
        staying = pipes.works.burst_factor
        new = pipes.works.bursts_left(rates.today, rates.new) - staying * rates.today
        aged = (rates.left_alone(year) for year in range(HORIZON_YEARS + 1))
        self._old = np.zeros((HORIZON_YEARS + 1, block.max() + 1))
        for year, bursts in enumerate(aged):
            self._old[year] = np.bincount(block, bursts * (1 - staying) * ~done)
            self._old[year, 0] += bursts @ staying + new[done].sum() * self._growth**year
        self._new, self.left_alone = np.bincount(block, new), self._old.sum(axis=1)
        self._job_year = np.full(len(self._new), -1)
        self._job_year[block] = plan.pipe_year
        # Later jobs bear as much in fixed costs, for each unit of pipe, as those of the programme.
        fees, capex = planner.settings.job_cost * len(plan.year), np.bincount(block, pipes.capex)
        if pipes.capex[chosen].any():
            self._cost = capex * (1 + fees / pipes.capex[chosen].sum())
        else:
            self._cost = capex + planner.settings.job_cost
        self._cost = np.maximum(self._cost * (1 + planner.budgets.contingency), 1e-9)
        self._orders = [1 + np.argsort((self._new - old)[1:] / self._cost[1:], kind="stable") for old in self._old[1:]]

    def with_budget(self, budget: float, after_years: int = 0) -> np.ndarray:
        """The programme's own jobs fill the first `after_years`."""
        left, of_new, totals = np.ones(len(self._cost)), 0.0, [self.left_alone[0]]
        for year, order in enumerate(self._orders):
            if year < after_years:
                blocks = np.flatnonzero(self._job_year == year)
                renewed = np.ones(len(blocks))
            else:
                blocks, renewed = self._bought(order, left, budget)
            left[blocks] -= renewed
            of_new = of_new * self._growth + float((renewed * self._new[blocks]).sum())
            totals.append(float((left * self._old[year + 1]).sum()) + of_new)
        return np.array(totals)

    def _bought(self, order: np.ndarray, left: np.ndarray, budget: float) -> tuple[np.ndarray, np.ndarray]:
        """Return the first blocks of the order, as far as the budget may reach, and the share of each that it buys."""
        blocks = order[: len(order) // 16 + 1]
        while (due := left[blocks] * self._cost[blocks]).sum() < budget and len(blocks) < len(order):
            blocks = order[: 4 * len(blocks)]
        return blocks, np.clip(budget - np.cumsum(due) + due, 0, due) / self._cost[blocks]

    def steady_budget(self, progress: Progress) -> float | None:
        """The least with which no year has more bursts than today."""
        level = self.left_alone[0] * (1 + 1e-9)
        if self.left_alone.max() <= level:
            return 0.0
        low, high = 0.0, float(self._cost[1:].sum()) / 256
        while self.with_budget(high).max() > level:
            if high >= self._cost[1:].sum():
                return None
            low, high = high, 2 * high
        while high - low > _PRECISION * high:
            progress(0.5)
            middle = (low + high) / 2
            low, high = (middle, high) if self.with_budget(middle).max() > level else (low, middle)
        return high


def _blocks(planner: Planner, plan: Plan, kept_out: np.ndarray) -> np.ndarray:
    """Of each feature. Block 0 is never renewed, and each job is a block."""
    pipes, lot, least = planner.pipes, planner.lot, planner.settings.min_length_m
    length = np.bincount(lot[lot >= 0], pipes.mains.length_m[lot >= 0])
    numbers, number, metres, last = [], len(plan.year), 0.0, -1
    for street, own in zip(planner.lot_street.tolist(), length.tolist()):
        if street != last or metres >= least:
            number, metres, last = number + 1, 0.0, street
        metres += own
        numbers.append(number)
    block = np.where(kept_out | (pipes.forced_year == NEVER), 0, np.array([*numbers, 0])[lot])
    return np.where(plan.job >= 0, plan.job + 1, block)

"""Why each pipe that is outside the programme is so, and the budget at which it would enter."""

from __future__ import annotations

import heapq
import math
from collections.abc import Mapping
from typing import Any

import numpy as np

from ..._core.quantities import money
from ..._core.text import tr
from . import fields
from .candidates import NEVER
from .choice.ladder import entry_order
from .choice.problem import SLACK_M
from .scheduler import Schedule, Scheduler


def why_not(
    scheduler: Scheduler, schedule: Schedule, barred: np.ndarray, of_jobs: Mapping[int, str], spent: np.ndarray
) -> np.ndarray:
    """Return a sentence for each feature. `of_jobs` has those of the pipes whose job does not count, by feature.

    `spent` is each year's cost, in its own money. The sentence of a pipe in the programme means nothing.
    """
    planner, pipes = scheduler.planner, scheduler.planner.pipes
    words = _at_a_larger_budget(scheduler, schedule, barred, spent)
    is_forced_out = (pipes.forced_year < planner.budgets.years[0]) | (pipes.forced_year > planner.budgets.years[-1])
    for which, text in (  # the last that applies is given
        (schedule.capped, tr("Its area has its greatest share of the programme (AREA_SHARES).")),
        (pipes.saving <= 0, tr("Renewing it would save nothing.")),
        (pipes.mains.length_m > planner.most_m + SLACK_M, tr("It is longer than the longest job (MAX_LENGTH).")),
        (planner.roads.embargo.all(axis=1), tr("Road works forbid digging in every year of the programme.")),
        (barred, tr("The network would not serve with it at its proposed size.")),
        (is_forced_out, tr("It is forced into a year outside the programme (FORCE_FIELD).")),
        (pipes.forced_year == NEVER, tr("It is kept out by hand (FORCE_FIELD).")),
        (~pipes.priced, tr("It has no cost in “capex”.")),
        (~pipes.mains.in_service, tr("It is not a main in service.")),
    ):
        words[which] = text
    words[list(of_jobs)] = list(of_jobs.values())
    return words


def why_job_does_not_count(job: Mapping[str, Any]) -> str:
    """Return `why_not` for the pipes of a job that is dropped, or whose year is not one of the programme's."""
    number, year = job[fields.JOB_ID.name], job[fields.JOB_YEAR.name]
    if job[fields.STATUS.name] == fields.DROPPED:
        return tr("Its job, {job}, was dropped.", job=number)
    if job[fields.STATUS.name] == fields.DONE:
        return tr("Its job, {job}, is done, so it counts as new pipe.", job=number)
    return tr("Its job, {job}, is for {year}, outside the years of this programme.", job=number, year=year or "–")


def _at_a_larger_budget(scheduler: Scheduler, schedule: Schedule, barred: np.ndarray, spent: np.ndarray) -> np.ndarray:
    """The better pipes that were left out come first, each in the year that then has most room."""
    budgets, chosen = scheduler.planner.budgets, schedule.plan.job >= 0
    problem, lot = scheduler.planner.problem(barred | scheduler.set_aside | (schedule.capped & ~chosen), budgets.real)
    step, costs = entry_order(problem, np.isin(np.arange(len(problem)), lot[chosen]))
    markup = budgets.markup(budgets.years).tolist()
    over = sorted(zip((spent - budgets.money).tolist(), markup))
    is_level, needed = (budgets.money == budgets.money[0]).all(), []
    for cost in costs.tolist():
        more, own = over[0]
        heapq.heapreplace(over, (more + cost * own, own))
        needed.append(more + cost * own)
    amounts = [_rounded_up(more + is_level * budgets.money[0]) if more > 0 else 0.0 for more in needed]
    if is_level:
        text = tr("The budget does not reach it. It would enter at a budget of about {budget} a year.")
    else:
        text = tr("The budget does not reach it. It would enter with about {budget} more in each year.")
    texts = {amount: text.format(budget=money(amount)) for amount in set(amounts)}
    no_job = tr("No job that holds it fits the rules on length (MIN_LENGTH, MAX_LENGTH) beside the pipes around it.")
    for_shares = tr("It was left out to keep the areas' shares (AREA_SHARES).")
    texts[0.0] = (
        for_shares if scheduler.shares else tr("The money that is left in each year is too little for a good job.")
    )
    return np.array([*(texts[amount] for amount in amounts), no_job], object)[np.append(step, -1)[lot]]


def _rounded_up(amount: float) -> float:
    """To three figures."""
    unit = 10.0 ** max(math.floor(math.log10(amount)) - 2, 0)
    return math.ceil(amount / unit - 1e-9) * unit

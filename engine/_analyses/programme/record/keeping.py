"""What becomes of the earlier jobs: which stay as they are, which keep their year, and which slip."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np

from ...._core.notices import About, Severity, notice
from ...._core.text import mark, number, tr
from .. import fields
from ..budgets import Budgets
from ..candidates import Candidates
from ..plan import Plan
from ..planner import Planner
from .stored import Previous, StoredJob


@dataclass(eq=False)
class Held:
    """The earlier jobs, by what the programme may do with them. Years are those of the calendar."""

    frozen: dict[StoredJob, int | None] = field(default_factory=dict)  # with the figures that they were stored with
    later: list[StoredJob] = field(default_factory=list)  # the user has put them past the last year
    fixed: dict[StoredJob, int] = field(default_factory=dict)
    movable: list[StoredJob] = field(default_factory=list)
    released: dict[StoredJob, str] = field(default_factory=dict)  # with the reason: their pipes are free again

    def frozen_spending(self, pipes: Candidates, budgets: Budgets, job_cost: float) -> np.ndarray:
        """Return what the frozen jobs take of each year's budget, at the pipes' prices."""
        spent = np.zeros(len(budgets.years))
        for job, year in self.frozen.items():
            if job.status != fields.DROPPED and year is not None and year in budgets.years:
                stored, own = job.values.get(fields.COST.name), pipes.capex[job.pipes].sum() + job_cost
                spent[year - budgets.years[0]] += own if stored is None else stored / budgets.markup(year)
        return spent


class Kept(NamedTuple):
    jobs: list[StoredJob]  # those of `plan`, in its order
    plan: Plan
    left: np.ndarray  # of each year's budget, at the pipes' prices
    why: dict[StoredJob, str]  # a job has lost its year, or its place


def pipes_of(jobs: Iterable[StoredJob], features: int) -> np.ndarray:
    """Return, for each feature, whether it is in one of these jobs."""
    marked = np.zeros(features, bool)
    for job in jobs:
        marked[job.pipes] = True
    return marked


def hold(previous: Previous, pipes: Candidates, years: np.ndarray, replan: bool) -> tuple[Held, Candidates]:
    """Sort the earlier jobs. Return also the pipes, without the forced years that a job overrules."""
    held, first, last = Held(), int(years[0]), int(years[-1])
    for job in previous.jobs:
        treatments = set(pipes.works.treatment[job.pipes].tolist())
        if not job.is_open:
            held.frozen[job] = job.year
        elif job.status == fields.PROPOSED:
            _hold_proposed(held, job, pipes, years, replan)
        elif len(treatments) != 1 or job.treatment not in (None, *treatments):
            held.frozen[job] = max(job.year or first, first)
        elif job.year is None or job.year < first:
            held.movable.append(job)
        elif job.year > last:
            held.later.append(job)
        else:
            held.fixed[job] = job.year
    _warn(previous, held, pipes, first)
    decided = pipes_of((job for job in previous.jobs if job.status != fields.PROPOSED), len(pipes.capex))
    past = pipes_of((job for job in previous.jobs if job not in held.released), len(decided)) & (
        pipes.forced_year < first
    )
    return held, replace(pipes, forced_year=np.where(decided | past, np.nan, pipes.forced_year))


def _hold_proposed(held: Held, job: StoredJob, pipes: Candidates, years: np.ndarray, replan: bool) -> None:
    forced = {year for year in pipes.forced_year[job.pipes].tolist() if year >= years[0]}
    if not len(job.pipes):
        held.released[job] = tr("Its pipes were not found among the mains in service.")
    elif replan:
        held.released[job] = tr("The proposed jobs were chosen afresh.")
    elif len(set(pipes.works.treatment[job.pipes].tolist())) > 1:
        held.released[job] = tr("The renewal plan now gives its pipes different treatments.")
    elif len(forced) > 1 or max(forced, default=0) > years[-1]:
        held.released[job] = tr("Some of its pipes are kept out, or forced into other years (FORCE_FIELD).")
    elif forced:
        held.fixed[job] = int(forced.pop())
    elif job.by_hand and (job.year or 0) > years[-1]:
        held.later.append(job)
    else:
        held.movable.append(job)


def keep(held: Held, planner: Planner, barred: np.ndarray) -> Kept:
    """Give the held jobs their years. `barred` are the pipes with which the network would not serve.

    A job that loses its year takes the next one with room, and so moves no other job.
    """
    pipes, budgets = planner.pipes, planner.budgets
    first, count = int(budgets.years[0]), len(budgets.years)
    harmful = [job for job in held.movable if barred[job.pipes].any()]
    why = dict.fromkeys(harmful, tr("The network would not serve with its pipes at their proposed sizes."))
    movable = [job for job in held.movable if job not in why]
    cost = {job: planner.cost[job.pipes].sum(axis=0) + planner.settings.job_cost for job in (*held.fixed, *movable)}
    is_free = {job: ~planner.roads.embargo[job.pipes].any(axis=0) for job in movable}
    left = budgets.real - held.frozen_spending(pipes, budgets, planner.settings.job_cost)
    given: dict[StoredJob, int] = {}

    def give(job: StoredJob, years: Iterable[int], anyway: bool = False) -> bool:
        for year in years:
            if anyway or (is_free[job][year] and cost[job][year] <= left[year] + 1e-11 * budgets.real[year]):
                given[job], left[year] = year, left[year] - cost[job][year]
                return True
        return False

    def claim(job: StoredJob) -> tuple[bool, bool, float, int]:
        value = planner.worth[job.pipes, 0].sum() / max(cost[job].min(), 1e-9)
        return not job.by_hand, (job.year or first) >= first, -float(f"{value:.9g}"), job.number

    for job, year in held.fixed.items():
        give(job, [year - first], anyway=True)
    movable.sort(key=claim)
    for job in (job for job in movable if job.status == fields.APPROVED):  # unfinished, from a year that is past
        _ = give(job, range(count)) or give(job, [int(is_free[job].argmax())], anyway=True)
    taken = pipes_of((*held.frozen, *held.later, *held.fixed, *movable), len(barred))
    reserve = planner.forced_spending(taken | barred, left.clip(0))
    left -= reserve
    wanted = {job: count if job.year is None else max(job.year - first, 0) for job in movable if job not in given}
    for job in [job for job, year in wanted.items() if not (year < count and give(job, [year]))]:
        year = wanted[job]
        give(job, [*range(year + 1, count), *(reversed(range(min(year, count))) if job.year else range(count))])
        why[job] = _why_not_kept(first + year, year >= count, year < count and is_free[job][year], job in given)
    plan = Plan.of(len(barred), [job.pipes for job in given], list(given.values()), 0.0)
    return Kept(list(given), plan, (left + reserve).clip(0), why)


def _why_not_kept(year: int, is_outside: bool, may_dig: bool, is_placed: bool) -> str:
    if is_outside:
        reason = tr("Its year was not one of this programme's.")
    elif may_dig:
        reason = tr("The budget of {year} has no room for it.", year=year)
    else:
        reason = tr("Road works forbid digging in {year}.", year=year)
    return reason if is_placed else f"{reason} {tr('No other year has room.')}"


def price_year(previous: Previous, pipes: Candidates, first_year: int) -> int:
    """Return the year of the pipes' prices: that of the earlier programme, if they have not been brought up to date."""
    priced = [job for job in previous.jobs if job.is_open and job.is_whole and fields.COST_PIPES.name in job.values]
    same = [job for job in priced if abs(pipes.capex[job.pipes].sum() - job.values[fields.COST_PIPES.name]) < 0.5]
    years = [job.values.get(fields.PRICE_YEAR.name, first_year) for job in same]
    return min(first_year, max(years)) if len(same) > len(priced) / 2 else first_year


def _warn(previous: Previous, held: Held, pipes: Candidates, first_year: int) -> None:
    def naming(text: str, severity: Severity, jobs: Iterable[StoredJob]) -> None:
        if labels := [job.label for job in jobs]:
            pipes.mains.layer.warn(notice(text, About.SELECTION, severity, count=number(len(labels)), ids=labels))

    open_jobs = [job for job in previous.jobs if job.is_open]
    if lost := _lost_ids([job for job in open_jobs if not job.is_whole], pipes):
        text = mark("Pipes of earlier jobs that are gone, out of service or without a cost ({count}): {ids}.")
        pipes.mains.layer.warn(notice(text, About.SELECTION, count=number(len(lost)), ids=lost))
    text = mark(
        "Jobs whose pipes were not found among the mains in service ({count}): {ids}. An approved one keeps its money, "
        "and a proposed one is removed. Check that these are the right mains, and mark finished jobs as done."
    )
    naming(text, Severity.DECISIVE, (job for job in open_jobs if not len(job.pipes)))
    text = mark("Jobs that do not have the same pipes as before ({count}): {ids}. Check them on the map.")
    naming(text, Severity.CAUTION, (job for job in open_jobs if len(job.pipes) and not job.is_whole))
    text = mark(
        "Done or dropped jobs whose pipes were not all found ({count}): {ids}. That is to be expected where the mains "
        "show the new pipes. Otherwise the old ones may be proposed again."
    )
    naming(text, Severity.NOTE, (job for job in previous.jobs if not job.is_open and not job.is_whole))
    text = mark(
        "Approved jobs for whose pipes the renewal plan now gives another treatment keep their treatment and cost "
        "({count}): {ids}. Make them proposed to follow the plan."
    )
    naming(text, Severity.CAUTION, (job for job in held.frozen if job.is_open and len(job.pipes)))
    text = mark("Jobs that are approved or dropped overrule what FORCE_FIELD says of their pipes ({count}): {ids}.")
    decided = (job for job in previous.jobs if job.status in (fields.APPROVED, fields.DROPPED))
    naming(
        text, Severity.CAUTION, (job for job in decided if _overrules(job, pipes.forced_year[job.pipes], first_year))
    )
    text = mark(
        "A cost that was typed into a job is kept only once the job is done, so these are priced again ({count}): "
        "{ids}. Put a quoted price into “capex” of the job's pipes."
    )
    naming(text, Severity.CAUTION, (job for job in open_jobs if job not in held.frozen and _has_typed_cost(job)))


def _lost_ids(jobs: Iterable[StoredJob], pipes: Candidates) -> list[str]:
    found = ((job, {pipes.mains.ids[row] for row in job.pipes.tolist()}) for job in jobs)
    return [name for job, names in found for name in job.ids if name not in names]


def _overrules(job: StoredJob, forced: np.ndarray, first_year: int) -> bool:
    forced = forced[forced >= first_year]
    return bool(np.isfinite(forced).any() if job.status == fields.DROPPED else (forced != job.year).any())


def _has_typed_cost(job: StoredJob) -> bool:
    cost, *parts = (job.values.get(one.name) for one in (fields.COST, *fields.COST_PARTS))
    if cost is None or None in parts:
        return False
    return bool(abs(sum(filter(None, parts)) - 2 * job.values[fields.ROAD_SAVING.name] - cost) > 0.5)

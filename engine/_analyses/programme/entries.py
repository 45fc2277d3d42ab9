"""From a schedule to the list of jobs: each with its number, and the earlier jobs that are not planned here."""

from __future__ import annotations

from typing import Any

import numpy as np

from .jobs import Entry
from .record.stored import Previous, StoredJob
from .scheduler import Schedule, Scheduler


def entries_of(scheduler: Scheduler, schedule: Schedule, previous: Previous) -> list[Entry]:
    """Return every job, by number. New ones are numbered by year, and then the most saving for the money first."""
    planner, held, plan = scheduler.planner, scheduler.held, schedule.plan
    years = planner.budgets.years

    def entry(number: int, year: int | None, rows: np.ndarray, stored: StoredJob | None) -> Entry:
        rows = rows[np.argsort(planner.lot[rows], kind="stable")]
        is_inside = year is not None and years[0] <= year <= years[-1]
        saved = (planner.pipes.capex[rows] - planner.cost[rows, year - years[0]]).sum() if is_inside else 0.0
        return Entry(number, year, rows, float(saved), stored, stored in held.frozen)

    def rank(job: tuple[int, np.ndarray]) -> tuple[int, float]:
        year, rows = job
        cost = planner.cost[rows, year - years[0]].sum() + planner.settings.job_cost
        return year, -planner.pipes.saving[rows].sum() / max(cost, 1e-9)

    planned = list(zip(years[plan.year].tolist(), plan.members))
    entries = [entry(job.number, year, job.pipes, job) for job, year in held.frozen.items()]
    entries += [entry(job.number, job.year, job.pipes, job) for job in held.later]
    entries += [entry(job.number, year, rows, job) for job, (year, rows) in zip(schedule.kept.jobs, planned)]
    # A job that was let go, and is chosen again with the same pipes, is the same job.
    let_go = {job.pipes.tobytes(): job for job in held.released if len(job.pipes)}
    last = previous.last_number
    for year, rows in sorted(planned[len(schedule.kept.jobs) :], key=rank):
        stored = let_go.get(rows.tobytes())
        last += stored is None
        entries.append(entry(stored.number if stored else last, year, rows, stored))
    return sorted(entries, key=lambda one: one.number)


def road_terms(scheduler: Scheduler, entries: list[Entry]) -> dict[str, Any]:
    """Return, by job, what road works save it in each year and the years that they forbid, for a move by hand."""
    planner, found = scheduler.planner, {}
    touched = (planner.roads.open_share + planner.roads.embargo).sum(axis=1) > 0
    for number, _, rows, *_ in entries if touched.any() else ():
        if touched[rows].any():
            saved = (planner.pipes.capex[rows, None] - planner.cost[rows]).sum(axis=0)
            forbidden = planner.budgets.years[planner.roads.embargo[rows].any(axis=0)]
            found[str(number)] = {"saving": saved.tolist(), "embargo": forbidden.tolist()}
    return found

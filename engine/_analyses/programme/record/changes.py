"""What differs from the earlier programme: the jobs that moved, came or went, or have other pipes or another cost."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

from ...._core.table import Table
from ...._core.text import tr
from .. import fields
from .stored import Previous, StoredJob

_OTHER_COST = 0.05  # the least change in a job's cost that is listed


def changes_table(
    previous: Previous, jobs: Table, why: Mapping[StoredJob, str], first_year: int, replan: bool
) -> Table:
    """Return a row for each job that changed, by number. `why` has the reasons of those that lost their year."""
    now = {row[fields.JOB_ID.name]: row for row in jobs.rows()} if previous.layer is not None else {}
    rows = [row for job in previous.jobs for row in _change(job, now.pop(job.number, None), why.get(job), first_year)]
    if replan:
        added = tr("The proposed jobs were chosen afresh.")
    else:
        added = tr("It saves most for the money that the earlier jobs leave.")
    for number, job in now.items():
        year, cost = job[fields.JOB_YEAR.name], job[fields.COST.name]
        rows.append((number, job[fields.NAME.name], fields.ADDED, None, year, None, cost, added))
    rows.sort(key=lambda row: row[0])
    return Table({one: [row[place] for row in rows] for place, one in enumerate(fields.OF_CHANGES)})


def _change(
    job: StoredJob, now: Mapping[str, Any] | None, why: str | None, first_year: int
) -> Iterator[tuple[Any, ...]]:
    old_cost = job.values.get(fields.COST.name)
    if now is None:
        name = job.values.get(fields.NAME.name) or job.values.get(fields.STREET.name)
        yield job.number, name, fields.REMOVED, job.year, None, old_cost, None, why
        return
    year, cost, reasons = now[fields.JOB_YEAR.name], now[fields.COST.name], []
    if year != job.year:
        is_late = job.year is not None and job.year < first_year
        reasons += [tr("It was not finished in {year}, and is carried over.", year=job.year)] * is_late
        reasons += [why] if why else [] if is_late else [tr("Its year was fixed by hand.")]
    if job.is_open and not job.is_whole:
        lost = tr("Its pipes were not found among the mains in service.")
        reasons.append(tr("Its pipes are not the same as before.") if len(job.pipes) else lost)
    if job.treatment not in (None, now[fields.TREATMENT.name]):
        reasons.append(tr("The renewal plan now gives it another treatment."))
    if not reasons and old_cost and cost is not None and abs(cost / old_cost - 1) > _OTHER_COST:
        reasons.append(tr("It was priced again."))
    if reasons:
        change = fields.REVISED if year == job.year else fields.MOVED
        yield job.number, now[fields.NAME.name], change, job.year, year, old_cost, cost, " ".join(reasons)

"""The jobs as a table with their lines, each with its reason in words; and the table of years."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..._core import fields as shared
from ..._core.quantities import DIAMETER, money
from ..._core.shapes import Shapes
from ..._core.table import Table
from ..._core.text import number, some, tr
from ..._economics.cash_flow import net_present_value
from . import fields
from .budgets import Budgets
from .choice.problem import FREE
from .planner import Plan, Planner

_MOST_IDS = 20


def in_order(planner: Planner, plan: Plan) -> Plan:
    """By year, and then the most saving for the money first."""
    sums = _Sums(planner, plan)
    order = np.lexsort((-sums.of(planner.pipes.saving) / np.maximum(sums.cost, 1e-9), plan.year))
    return Plan(np.append(np.argsort(order), -1)[plan.job], plan.year[order], plan.bound)


def jobs_table(planner: Planner, plan: Plan) -> Table:
    pipes, settings, sums = planner.pipes, planner.settings, _Sums(planner, plan)
    bursts, new = pipes.numbers("burst_year"), pipes.numbers("burst_new")
    avoided = np.full(len(plan.year), np.nan)
    if bursts is not None:
        avoided = sums.of(np.nan_to_num(bursts - (0 if new is None else np.nan_to_num(new))).clip(0))
    saving = sums.of(pipes.saving)
    npv = sums.of(net_present_value(pipes.saving, 0.0, pipes.life_years, settings.finance)) - sums.cost
    members = [rows.tolist() for rows in np.split(sums.rows, np.cumsum(sums.count)[:-1])] if len(npv) else []
    street = pipes.street.tolist()
    columns = {
        fields.JOB_ID: 1 + np.arange(len(npv)),
        fields.JOB_YEAR: planner.budgets.years[plan.year],
        fields.STREET: [pipes.street_names[max(street[row] for row in rows)] or None for rows in members],
        shared.LENGTH: sums.of(pipes.mains.length_m),
        fields.PIPE_COUNT: sums.count,
        fields.SIZES: list(_sizes(planner, members)),
        fields.COST: sums.cost,
        fields.SAVING: saving,
        fields.AVOIDED: avoided,
        fields.NPV: npv,
        fields.PAYS: npv > 0,
        fields.REASON: list(_reasons(planner, sums, avoided, saving, npv)),
        fields.PIPE_IDS: [some((pipes.mains.ids[row] for row in rows), _MOST_IDS) for rows in members],
    }
    return Table(columns, _shapes(planner, sums))


def years_table(budgets: Budgets, jobs: Table, with_bursts: bool) -> Table:
    year, count = (jobs[fields.JOB_YEAR] - budgets.years[0]).astype(np.intp), len(budgets.years)
    summed = {one: np.bincount(year, jobs[one], count) for one in (fields.COST, shared.LENGTH, fields.SAVING)}
    return Table(
        {
            fields.YEAR: budgets.years,
            fields.BUDGET: budgets.money,
            fields.JOB_COUNT: np.bincount(year, minlength=count),
            **summed,
            fields.AVOIDED: np.bincount(year, jobs[fields.AVOIDED], count) if with_bursts else np.full(count, np.nan),
        }
    )


class _Sums:
    def __init__(self, planner: Planner, plan: Plan) -> None:
        rows = np.flatnonzero(plan.job >= 0)
        #: The chosen features, job by job, in their order along the street.
        self.rows = rows[np.lexsort((planner.lot[rows], plan.job[rows]))]
        self._job, self._jobs = plan.job[self.rows], len(plan.year)
        self.count = np.bincount(self._job, minlength=self._jobs)
        own_cost = planner.cost[np.arange(len(plan.job)), plan.pipe_year]
        self.cost = self.of(own_cost) + planner.settings.job_cost
        self.road_saving = self.of(planner.pipes.capex - own_cost)

    def of(self, values: np.ndarray) -> np.ndarray:
        return np.bincount(self._job, np.nan_to_num(values[self.rows]), self._jobs)


def _sizes(planner: Planner, members: list[list[int]]) -> Iterator[str | None]:
    columns = [(1000 * planner.pipes.mains.diameter_m).tolist(), planner.pipes.new_mm.tolist()]
    texts = {size: DIAMETER.number(size) for column in columns for size in {one for one in column if one > 0}}
    for rows in members:
        sizes = (sorted({column[row] for row in rows if column[row] > 0}) for column in columns)
        stages = (" / ".join(dict.fromkeys(texts[size] for size in one)) for one in sizes if one)
        shown = " → ".join(dict.fromkeys(stages))
        yield f"{shown} {DIAMETER.unit}" if shown else None


def _reasons(planner: Planner, sums: _Sums, avoided: np.ndarray, saving: np.ndarray, npv: np.ndarray) -> Iterator[str]:
    pipes, nothing = planner.pipes, np.zeros(len(npv))
    past, *parts = (
        nothing if values is None else sums.of(values)
        for values in map(pipes.numbers, ("burst_past", *fields.SAVING_PARTS))
    )
    forced, mainly = sums.of(1.0 * (planner.forced != FREE)), np.argmax([nothing, *parts], axis=0)
    savings = ("", tr("It mainly saves repairs."), tr("It mainly saves outages."), tr("It mainly saves energy."))
    for job in range(len(npv)):
        words = [tr("Its year was fixed by hand.")] if forced[job] else []
        if past[job] >= 1:
            words.append(tr("Bursts on record: {count}.", count=number(past[job])))
        if avoided[job] >= 0.95:
            words.append(tr("It avoids {count} bursts a year.", count=number(avoided[job], 1)))
        elif avoided[job] >= 0.005:
            years = number(1 / avoided[job], 1 if avoided[job] > 0.5 else 0)
            words.append(tr("It avoids a burst every {years} years.", years=years))
        words.append(savings[mainly[job]])
        if sums.road_saving[job] > 0:
            words.append(tr("Road works that year take {saving} off its cost.", saving=money(sums.road_saving[job])))
        if npv[job] > 0:
            words.append(
                tr(
                    "It pays for itself, with a payback of {years} years.",
                    years=number(sums.cost[job] / saving[job], 1),
                )
            )
        elif forced[job]:
            words.append(tr("It does not pay for itself."))
        else:
            words.append(tr("It does not pay for itself, but saves the most for the money that is left."))
        yield " ".join(filter(None, words))


def _shapes(planner: Planner, sums: _Sums) -> Shapes | None:
    layer = planner.pipes.mains.layer
    if not planner.drawn:
        return None
    lines = layer.lines()
    parts, part_ends = _ranges(lines.features, sums.rows)
    vertices, offsets = _ranges(lines.parts, parts)
    return Shapes(lines.xy[vertices], offsets, layer.crs, part_ends[np.append(0, np.cumsum(sums.count))])


def _ranges(edges: np.ndarray, which: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """All from edges[i] up to edges[i + 1] for each i of `which`, and the edges of those in the result."""
    counts = edges[which + 1] - edges[which]
    ends = np.append(0, np.cumsum(counts))
    return np.arange(ends[-1]) + np.repeat(edges[which] - ends[:-1], counts), ends

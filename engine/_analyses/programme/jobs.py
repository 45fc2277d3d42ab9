"""The jobs as a table with their lines: the figures of each from its pipes, or as they were stored."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any, NamedTuple

import numpy as np

from ..._assets.geometry import Geometry
from ..._core.fields import LENGTH, Field
from ..._core.quantities import DIAMETER
from ..._core.shapes import Shapes
from ..._core.table import Table
from ..._economics.cash_flow import net_present_value
from ..._planning.works import saving_parts
from . import fields
from .budgets import Budgets
from .candidates import Candidates
from .places.naming import Places
from .reasons import money_reason, pipe_reasons
from .record.stored import Previous, StoredJob, ids_text
from .settings import ProgrammeSettings

_WHERE = (fields.STREET, fields.FROM_STREET, fields.TO_STREET, fields.NAME)


class Entry(NamedTuple):
    """A job, before it has its figures."""

    number: int
    year: int | None  # of the calendar
    rows: np.ndarray  # its features of the mains, in their order along it
    road_saving: float = 0.0
    stored: StoredJob | None = None
    is_frozen: bool = False  # it keeps the figures that it was stored with


@dataclass(frozen=True, eq=False)
class JobWriter:
    pipes: Candidates
    places: Places
    budgets: Budgets
    settings: ProgrammeSettings
    previous: Previous

    def table(self, entries: Sequence[Entry]) -> Table:
        """Return the jobs, in this order and in their stored form."""
        last = max([self.previous.last_number, *(entry.number for entry in entries)])
        own = Table({**self._figures(entries), fields.LAST_JOB: [last] * len(entries)}).rows()
        rows = [self._with_stored(entry, row) for entry, row in zip(entries, own)]
        columns = {one: [row.get(one.name) for row in rows] for one in (*fields.OF_JOBS, *self.previous.own_fields)}
        return Table(columns, self._shapes(entries))

    def _figures(self, entries: Sequence[Entry]) -> dict[Field, Any]:
        pipes, members = self.pipes, [entry.rows for entry in entries]
        count = np.array([len(rows) for rows in members], np.intp)
        rows, job = np.concatenate([np.zeros(0, np.intp), *members]), np.repeat(np.arange(len(members)), count)

        def total(values: np.ndarray | None) -> np.ndarray:
            sums = np.full(len(count), np.nan) if values is None else np.bincount(job, values[rows], len(count))
            return np.where(count > 0, sums, np.nan)

        years = np.array([entry.year or self.budgets.price_year for entry in entries])
        road_saving, saving = np.array([entry.road_saving for entry in entries]), total(pipes.saving)
        outages = total(_outage_saving(pipes))
        worth = total(net_present_value(pipes.saving, 0.0, pipes.works.life_years, self.settings.finance))
        return {
            fields.JOB_ID: [entry.number for entry in entries],
            fields.JOB_YEAR: [np.nan if entry.year is None else entry.year for entry in entries],
            **self.places.of_jobs(members),
            LENGTH: total(pipes.mains.length_m),
            fields.PIPE_COUNT: count,
            fields.SIZES: list(_sizes(pipes, members)),
            fields.TREATMENT: [pipes.works.treatment[one[0]] if len(one) else None for one in members],
            **priced(total(pipes.capex), self.settings.job_cost, road_saving, worth, years, self.budgets),
            fields.SAVING: saving,
            fields.SAVE_CASH: saving - outages,
            fields.SAVE_OUTAGE: outages,
            fields.AVOIDED: total(pipes.bursts_avoided),
            fields.REASON: pipe_reasons(pipes, members),
            fields.PIPE_IDS: [ids_text(pipes.mains.ids[row] for row in one.tolist()) or None for one in members],
            fields.PRICE_YEAR: [self.budgets.price_year] * len(entries),
        }

    def _with_stored(self, entry: Entry, row: dict[str, Any]) -> dict[str, Any]:
        job = entry.stored
        row[fields.REASON.name] = " ".join(filter(None, [row[fields.REASON.name], money_reason(row)])) or None
        row[fields.STATUS.name], row[fields.PLAN_YEAR.name] = job.status if job else fields.PROPOSED, entry.year
        if job is None:
            return row
        if job.by_hand and job.year == entry.year:  # it stays the user's choice
            row[fields.PLAN_YEAR.name] = job.values.get(fields.PLAN_YEAR.name)
        kept = list(self.previous.own_fields)
        if self.places.roads is None or not len(job.pipes):
            kept += _WHERE
        if not row[fields.AREA.name]:
            kept.append(fields.AREA)
        if entry.is_frozen:
            fresh = (fields.JOB_ID, fields.JOB_YEAR, fields.STATUS, fields.PLAN_YEAR, fields.LAST_JOB, fields.AREA)
            found = (fields.PIPE_IDS, fields.PIPE_COUNT) if job.is_whole and len(job.pipes) else ()
            kept += [one for one in fields.OF_JOBS if one not in (*fresh, *found, *_WHERE)]
        row.update({one.name: job.values[one.name] for one in kept if one.name in job.values})
        row[fields.NAME.name] = row[fields.NAME.name] or row[fields.STREET.name]
        return {**row, **_adding_up(job, row)} if entry.is_frozen else row

    def _shapes(self, entries: Sequence[Entry]) -> Shapes | None:
        """A frozen job that was not found whole keeps its own line, so that it can be looked for again."""
        layer, stored = self.pipes.mains.layer, self.previous.layer
        if layer.geometry is None or layer.geometry.kind != "line" or not layer.geometry.drawn.any():
            return None
        lines, members = layer.geometry, [entry.rows for entry in entries]
        if stored is not None and stored.geometry is not None and stored.geometry.kind == "line":
            lines = _one_after_the_other(lines, stored.geometry)
            for place, (_, _, rows, _, job, is_frozen) in enumerate(entries):
                if job is not None and (not len(rows) or (is_frozen and not job.is_whole)):
                    members[place] = np.array([len(layer) + job.row])
        parts, part_ends = _ranges(lines.features, np.concatenate([np.zeros(0, np.intp), *members]))
        vertices, offsets = _ranges(lines.parts, parts)
        return Shapes(lines.xy[vertices], offsets, layer.crs, part_ends[np.cumsum([0, *map(len, members)])])


def priced(pipes: Any, fixed: Any, road_saving: Any, worth: Any, year: Any, budgets: Budgets) -> dict[Field, Any]:
    """Return a job's cost in the money of its year, with its parts; and its net present value, at the pipes' prices.

    `worth` is today's worth of its savings. Each argument is a number, or an array with one for each job.
    """
    base = pipes + fixed - road_saving
    real, cost = base * (1 + budgets.contingency), base * budgets.markup(year)
    parts = (pipes, fixed + 0 * base, road_saving, real - base, cost - real)
    return {
        fields.COST: cost,
        **dict(zip(fields.COST_PARTS, parts)),
        fields.NPV: worth - real,
        fields.PAYS: worth > real,
    }


def _adding_up(job: StoredJob, row: dict[str, Any]) -> dict[str, Any]:
    """The parts of a stored cost, of which release 1.1 had none, and which the user may have typed over."""
    stored = job.values
    found: dict[str, Any] = {fields.TREATMENT.name: job.treatment or row[fields.TREATMENT.name]}
    if fields.COST.name in stored:
        fixed, road, *more = (stored.get(one.name, 0.0) for one in fields.COST_PARTS[1:])
        parts = (stored[fields.COST.name] - fixed + road - sum(more), fixed, road, *more)
        found.update(zip((one.name for one in fields.COST_PARTS), parts))
    saving, cash, outages = (row[one.name] for one in (fields.SAVING, fields.SAVE_CASH, fields.SAVE_OUTAGE))
    if fields.SAVE_CASH.name not in stored and saving and cash is not None and cash + outages:
        scale = saving / (cash + outages)
        found.update({fields.SAVE_CASH.name: cash * scale, fields.SAVE_OUTAGE.name: outages * scale})
    return found


def _outage_saving(pipes: Candidates) -> np.ndarray | None:
    """The part of each pipe's saving that is no cash. A saving that was typed over keeps the proportions."""
    parts = {name: np.nan_to_num(values) for name, values in saving_parts(pipes.mains.layer).items()}
    if fields.SAVE_OUTAGE.name not in parts:
        return None
    outages, whole = parts[fields.SAVE_OUTAGE.name], sum(parts.values())
    is_typed_over = (len(parts) > 1) & (whole > 0) & ~np.isclose(whole, pipes.saving)
    return np.where(is_typed_over, outages * pipes.saving / np.where(is_typed_over, whole, 1), outages)


def _sizes(pipes: Candidates, members: Sequence[np.ndarray]) -> Iterator[str | None]:
    columns, text = (1000 * pipes.mains.diameter_m, pipes.new_mm), cache(DIAMETER.number)
    for rows in members:
        sizes = (sorted({size for size in column[rows].tolist() if size > 0}) for column in columns)
        stages = (" / ".join(dict.fromkeys(text(size) for size in one)) for one in sizes if one)
        shown = " → ".join(dict.fromkeys(stages))
        yield f"{shown} {DIAMETER.unit}" if shown else None


def _one_after_the_other(one: Geometry, other: Geometry) -> Geometry:
    parts = np.append(one.parts, one.parts[-1] + other.parts[1:])
    features = np.append(one.features, one.features[-1] + other.features[1:])
    return Geometry(one.kind, np.vstack([one.xy, other.xy]), np.append(one.z, other.z), parts, features)


def _ranges(edges: np.ndarray, which: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """All from edges[i] up to edges[i + 1] for each i of `which`, and the edges of those in the result."""
    counts = edges[which + 1] - edges[which]
    ends = np.append(0, np.cumsum(counts))
    return np.arange(ends[-1]) + np.repeat(edges[which] - ends[:-1], counts), ends

"""A programme's totals, from its table of jobs alone. So they are the same after a run and after an edit."""

from __future__ import annotations

import zlib
from collections.abc import Iterator, Mapping
from functools import cached_property
from typing import Any

import numpy as np

from ..._core.fields import LENGTH, Field
from ..._core.notices import About, Severity, notice
from ..._core.quantities import money
from ..._core.table import Table
from ..._core.text import mark, percent, tr
from ..._planning.promise import bursts_range
from ..._study.record import Record
from . import fields

RANGE_YEARS = 5  # the bursts avoided are given as a mean over so many
_OVER_BUDGET = mark(
    "The jobs of {year} cost {cost}, which is {over} over its budget. Move or drop one, or raise the budget."
)
_SHARE_MISSED = mark(
    "These areas do not get the share that AREA_SHARES sets: {ids}. Widen the limits, or give the tool more to choose "
    "from: shorter jobs, fewer approved ones, or REPLAN."
)
_SHARE_ALL_BUT_MET = 0.005


class Ledger:
    """`terms` are the facts of the run: `years` and `budgets`, and `area_limits` and `bursts_today` if known."""

    #: The templates of its warnings, by which a restated summary knows those that are out of date.
    WARNS_OF = (_OVER_BUDGET, _SHARE_MISSED)

    def __init__(self, jobs: Table, terms: Mapping[str, Any]) -> None:
        self.jobs, self.terms = jobs, terms
        self.budgets = np.array(terms["budgets"], float)
        #: By job, whether it is in the totals.
        self.counts = (jobs[fields.STATUS] != fields.DROPPED) & np.isin(jobs[fields.JOB_YEAR], terms["years"])

    def of_counted(self, field: Field) -> np.ndarray:
        """Return a number for each job that counts, with 0 for unknown."""
        return np.nan_to_num(self.jobs[field][self.counts])

    def total(self, field: Field) -> float:
        return float(self.of_counted(field).sum())

    def by_year(self, values: np.ndarray) -> np.ndarray:
        """Return the sums of a number for each job that counts."""
        year = (self.of_counted(fields.JOB_YEAR) - self.terms["years"][0]).astype(np.intp)
        return np.bincount(year, values, len(self.budgets))

    @property
    def in_order(self) -> np.ndarray:
        """The rows of the jobs that count, by year and then by number."""
        order = np.lexsort((self.jobs[fields.JOB_ID], self.jobs[fields.JOB_YEAR]))
        return order[self.counts[order]]

    @property
    def bursts_avoided(self) -> float | None:
        return None if self.terms.get("bursts_today") is None else self.total(fields.AVOIDED)

    @property
    def outage_saving(self) -> float | None:
        """The part of the saving that is a value put on outages, and no cash; None if that is not known."""
        return self.total(fields.SAVE_OUTAGE) if np.isfinite(self.jobs[fields.SAVE_OUTAGE][self.counts]).any() else None

    @property
    def checksum(self) -> int:
        """Of which jobs count, in which year and at what cost."""
        parts = (self.jobs[one][self.in_order] for one in (fields.JOB_ID, fields.JOB_YEAR, fields.COST))
        return zlib.crc32(np.round(np.nan_to_num(np.concatenate(list(parts))) + 0.123).astype("<i8").tobytes())

    @cached_property
    def years(self) -> Table:
        summed = {
            one: self.by_year(self.of_counted(one)) for one in (fields.COST, LENGTH, fields.SAVING, fields.AVOIDED)
        }
        if self.bursts_avoided is None:
            summed[fields.AVOIDED] = np.full(len(self.budgets), np.nan)
        count = self.by_year(np.ones(self.counts.sum()))
        return Table({fields.YEAR: self.terms["years"], fields.BUDGET: self.budgets, fields.JOB_COUNT: count, **summed})

    @property
    def over_budget(self) -> np.ndarray:
        """By year, what its jobs cost beyond its budget, or 0."""
        over = self.years[fields.COST] - self.budgets
        return np.where(over > 0.005 + 1e-9 * self.budgets, over, 0.0)

    @cached_property
    def areas(self) -> Table:
        """The costliest first. It is empty if no job has an area."""
        named = self.jobs[fields.AREA][self.counts].tolist()
        names = list(dict.fromkeys([*self.terms.get("area_names", ()), *named])) if any(named) else []
        place = {name: at for at, name in enumerate(names)}
        area = np.array([place[name] for name in named if names], np.intp)
        cost, length = (
            np.bincount(area, self.of_counted(one)[: len(area)], len(names)) for one in (fields.COST, LENGTH)
        )
        order = np.argsort(-cost, kind="stable")
        columns = {
            fields.AREA: np.array(names, object),
            fields.COST: cost,
            fields.SHARE: 100 * cost / max(cost.sum(), 1e-9),
            fields.JOB_COUNT: np.bincount(area, minlength=len(names)),
            LENGTH: length,
        }
        return Table({one: values[order] for one, values in columns.items()})

    def facts(self, record: Record) -> dict[str, Any]:
        """Return the headline numbers, as the study record stores them. See docs/formats.md."""
        avoided, outages, saving = self.bursts_avoided, self.outage_saving, self.total(fields.SAVING)
        likely = bursts_range(record, avoided, RANGE_YEARS) if avoided else None
        return {
            "spent": self.years[fields.COST].tolist(),
            "investment": self.total(fields.COST),
            "length_m": self.total(LENGTH),
            "job_count": int(self.counts.sum()),
            "paying_jobs": int(self.total(fields.PAYS)),
            "saving": saving,
            "save_cash": None if outages is None else saving - outages,
            "save_cut": outages,
            "npv": self.total(fields.NPV),
            "bursts_avoided": avoided,
            "bursts_range": likely and list(likely),
            "areas": [
                {"area": name, "cost": cost, "share": share / 100, "jobs": jobs, "length_m": length}
                for name, cost, share, jobs, length in zip(*self.areas.plain_columns())
            ],
        }

    def warnings(self) -> Iterator[str]:
        for year, cost, over in zip(self.terms["years"], self.years[fields.COST], self.over_budget):
            if over:
                yield notice(
                    _OVER_BUDGET, About.SELECTION, Severity.DECISIVE, year=year, cost=money(cost), over=money(over)
                )
        shares = dict(zip(self.areas[fields.AREA].tolist(), (self.areas[fields.SHARE] / 100).tolist()))
        missed, worst = [], 0.0
        for name, (least, most) in self.terms.get("area_limits", {}).items():
            share = shares.get(name, 0.0)
            if (miss := max(least - share, share - most)) > 1e-9 and self.counts.any():
                limits = tr("{least} to {most}", least=percent(least, 1), most=percent(most, 1))
                missed.append(tr("{area} has {share} ({limits})", area=name, share=percent(share, 1), limits=limits))
                worst = max(worst, miss)
        if missed:
            severity = Severity.DECISIVE if worst > _SHARE_ALL_BUT_MET else Severity.CAUTION
            yield notice(_SHARE_MISSED, About.SELECTION, severity, ids=missed)

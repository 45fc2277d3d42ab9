"""The whole choice: the earlier jobs first, then the best new ones for the money left, within the areas' shares."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..._core.errors import InputError
from ..._core.progress import Progress
from . import fields
from .candidates import Candidates
from .choice.problem import FREE
from .choice.search import CRUMBS
from .places.naming import Places
from .plan import Plan
from .planner import Planner
from .record.keeping import Held, Kept, keep, pipes_of
from .shares import Shares, spending_by_area, within_shares

_SMALL, _POOR = 0.02, 0.5  # of a year's budget; and of what the kept jobs usually save for their cost


class Schedule(NamedTuple):
    plan: Plan  # the kept jobs and the new ones
    kept: Kept
    free_plan: Plan | None  # if no job was kept: the plan before the areas' shares
    capped: np.ndarray  # by feature: its area would get more, but for its greatest share


@dataclass(frozen=True, eq=False)
class Scheduler:
    planner: Planner
    held: Held
    places: Places
    shares: Shares | None

    def with_pipes(self, pipes: Candidates) -> Scheduler:
        """Return the same with other sizes and prices."""
        old = self.planner
        return replace(self, planner=Planner(pipes, old.roads, old.budgets, old.settings))

    def in_status(self, status: str) -> np.ndarray:
        """Return, for each feature, whether it is in an earlier job of that status."""
        jobs = (*self.held.frozen, *self.held.later, *self.held.fixed, *self.held.movable)
        return pipes_of((job for job in jobs if job.status == status), len(self.planner.forced))

    @cached_property
    def set_aside(self) -> np.ndarray:
        """By feature: it is in a job that is not planned here, as it is done, dropped, frozen or for a later year."""
        return pipes_of((*self.held.frozen, *self.held.later), len(self.planner.forced))

    @cached_property
    def free(self) -> np.ndarray:
        """By feature: it may be given up."""
        fixed = pipes_of(self.held.fixed, len(self.planner.forced)) | self.in_status(fields.APPROVED)
        return (self.planner.forced == FREE) & ~fixed & ~self.set_aside

    @property
    def has_choices(self) -> bool:
        """Whether anything but done jobs keeps it from a free plan."""
        held = self.held
        return bool(held.fixed or held.movable or held.later or any(job.status != fields.DONE for job in held.frozen))

    def schedule(self, barred: np.ndarray, progress: Progress) -> Schedule:
        planner, kept = self.planner, keep(self.held, self.planner, barred)
        taken, left = barred | self.set_aside | (kept.plan.job >= 0), kept.left
        if not ((planner.forced != FREE) & ~taken).any():
            left = np.where(left < CRUMBS * planner.budgets.real, 0.0, left)
        new = planner.plan(taken, left, progress, planner.worth_of(kept.plan))
        new = unshared = new.without(self._fillers(new, kept.plan))
        capped = np.zeros(len(barred), bool)
        if self.shares is not None:
            settled = spending_by_area(planner, self.places, kept.plan) + self._frozen_by_area()
            wanted = settled + spending_by_area(planner, self.places, new)
            capped = (wanted > (self.shares.most + 1e-9) * wanted.sum())[self.places.area]
            capped |= (self.shares.most == 0)[self.places.area]
            new = within_shares(planner, self.places, self.shares, new, taken, left, settled)
        return Schedule(kept.plan.joined(new), kept, None if self.has_choices else unshared, capped)

    def _fillers(self, new: Plan, kept: Plan) -> np.ndarray:
        """The small, poor jobs that would only use up a year's last money. They are no reason to change a programme."""
        planner = self.planner
        if not len(kept.year):
            return np.zeros(len(new.year), bool)
        (cost, worth), (kept_cost, kept_worth) = planner.sums_by_job(new), planner.sums_by_job(kept)
        is_poor = worth < _POOR * cost * np.median(kept_worth / np.maximum(kept_cost, 1e-9))
        is_forced = np.isin(np.arange(len(cost)), new.job[planner.forced != FREE])
        return is_poor & (cost < _SMALL * planner.budgets.real[new.year]) & ~is_forced

    def free_plan(self, barred: np.ndarray, progress: Progress) -> Plan | None:
        """Return the plan that the budgets would buy with no earlier job but the done ones, and no areas' shares."""
        planner = self.planner
        spent = Held({job: year for job, year in self.held.frozen.items() if job.status != fields.DROPPED})
        left = planner.budgets.real - spent.frozen_spending(planner.pipes, planner.budgets, planner.settings.job_cost)
        try:
            return planner.plan(barred | pipes_of(spent.frozen, len(barred)), left.clip(0), progress, roughly=True)
        except InputError:  # forced pipes that fit only as a kept job has them
            return None

    def _frozen_by_area(self) -> np.ndarray:
        spent, names = np.zeros(len(self.places.area_names)), self.places.area_names
        for job, year in self.held.frozen.items():
            if job.status != fields.DROPPED and year in self.planner.budgets.years.tolist():
                stored = job.values.get(fields.AREA.name)
                area = self.places.area_of(job.pipes) or (names.index(stored) if stored in names else 0)
                spent[area] += job.values.get(fields.COST.name, 0.0)
        return spent

"""Keeps the programme to what the model can bear: the network must still serve at the end of every year."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

import numpy as np

from ..._core.errors import InputError
from ..._core.fields import NEW_DIAMETER
from ..._core.progress import Progress
from ..._core.text import number, tr
from ..._economics.catalogue import Size
from ..._epanet.source import Source
from ..._hydraulics.changes import Changes
from ..._hydraulics.culprits import culprits
from ..._hydraulics.fire import fire_check
from ..._hydraulics.model import open_model
from ..._hydraulics.readings import Trial
from ..._hydraulics.service import Service
from ..._hydraulics.trial import Trials
from .choice.problem import FREE
from .planner import Plan, Planner

_CHOICES = 5  # after so many, a job that fails is dropped and its money stays unspent


def plan_that_serves(planner: Planner, source: Source, progress: Progress) -> tuple[Plan, str]:
    """And the model's name."""
    barred = np.zeros(len(planner.forced), bool)
    with _checker(planner, source, progress.part(0, 0.1)) as check:
        turn = 0
        while True:
            step = progress.part(1 - 0.9 * 0.5**turn, 1 - 0.45 * 0.5**turn)
            if turn < _CHOICES:
                plan = planner.plan(barred, step.part(0, 0.4))
            blamed = check.blamed(plan, step.part(0.4, 1))
            if not blamed.any():
                break
            barred, turn = barred | blamed, turn + 1
            dropped = np.isin(np.arange(len(plan.year)), plan.job[blamed])
            if dropped[plan.job[planner.forced != FREE]].any() and turn >= _CHOICES:
                plan = planner.plan(barred, step.part(1, 1))
            else:
                plan = plan.without(dropped)
        check.warn(plan, barred)
        return plan, check.network.name


@contextmanager
def _checker(planner: Planner, source: Source, progress: Progress) -> Iterator[_Checker]:
    settings = planner.settings
    with open_model(source) as model:
        trials = Trials(model)
        today = trials.run(Changes(), progress.part(0, 0.5))
        with fire_check(trials, today, settings.fire, progress.part(0.5, 1)) as fire:
            yield _Checker(planner, trials, today, Service.as_today(today, settings.min_pressure_m, fire))
            for text in [*today.warnings, *(fire.warnings if fire else ())]:
                planner.pipes.mains.layer.warn(text)


class _Checker:
    def __init__(self, planner: Planner, trials: Trials, today: Trial, service: Service) -> None:
        self._planner, self._trials, self._today, self._service = planner, trials, today, service
        self.network, pipes = today.network, planner.pipes
        rows = pipes.mains.rows_of(self.network.pipes.origins)
        if (rows < 0).all():
            raise InputError(
                tr(
                    "No pipe of {model} has an id that is in {layer}. Choose the field that holds the model's ids "
                    "(PIPE_ID).",
                    model=self.network.name,
                    layer=pipes.mains.layer.name,
                )
            )
        self._links, self._rows = self.network.pipe_links[rows >= 0], rows[rows >= 0]
        old_mm, stated = 1000 * self.network.diameter_m[self._links], pipes.numbers(NEW_DIAMETER.name)
        new_mm = old_mm if stated is None else stated[self._rows]
        self._new_mm = np.where(new_mm > 0, new_mm, old_mm)
        self._narrowed = np.isin(np.arange(len(pipes.capex)), self._rows[self._new_mm < old_mm - 1e-6])
        self._passed: set[bytes] = set()

    def blamed(self, plan: Plan, progress: Progress) -> np.ndarray:
        """The features to give up, for the first year that fails."""
        link_year, years = plan.pipe_year[self._rows], len(self._planner.budgets.years)
        for year in np.unique(link_year[link_year >= 0]).tolist():
            done = (link_year >= 0) & (link_year <= year)
            if np.packbits(done).tobytes() in self._passed:
                continue
            step = progress.part(year / years, (year + 1) / years)
            sizes = {link: Size(mm, 0.0) for link, mm in zip(self._links[done].tolist(), self._new_mm[done].tolist())}
            changes = Changes.resizing(self.network, sizes)
            try:
                trial = self._trials.run(changes, step.part(0, 0.5), service=self._service, warn=False)
            except InputError:
                return self._to_give_up(np.zeros(len(plan.job), bool), plan, year)
            breaches = self._service.check(trial, progress=step.part(0.5, 1))
            if not breaches.serves:
                free = self._planner.forced == FREE
                found = culprits(self._trials, self._today, breaches, self._links[done], self._rows[done], free)
                return self._to_give_up(found, plan, year)
            self._passed.add(np.packbits(done).tobytes())
        return np.zeros(len(plan.job), bool)

    def _to_give_up(self, found: np.ndarray, plan: Plan, year: int) -> np.ndarray:
        """Where the linearised network blames none that is free, suspicion falls on that year's, the narrowed first."""
        free, this_year = self._planner.forced == FREE, plan.pipe_year == year
        this_year &= np.isin(np.arange(len(free)), self._rows)
        suspects = [found] if found.any() else [this_year & self._narrowed, this_year]
        for rows in suspects:
            if (rows & free).any():
                return rows & free
        raise InputError(
            tr(
                "With these forced pipes at their proposed sizes, the network would not serve in {year}: {ids}. Give "
                "them a larger size in “d_new_mm”, with its cost in “capex”, or clear their year.",
                year=self._planner.budgets.years[year],
                ids=self._planner.pipes.named(np.flatnonzero(suspects[-1])),
            )
        )

    def warn(self, plan: Plan, barred: np.ndarray) -> None:
        pipes = self._planner.pipes
        if len(rows := np.flatnonzero(barred)):
            pipes.mains.layer.warn(
                tr(
                    "Pipes are left out because, at their proposed sizes, the network would no longer serve ({count}): "
                    "{ids}. If they were to be narrowed, run the renewal plan with a larger minimum diameter.",
                    count=number(len(rows)),
                    ids=pipes.named(rows),
                )
            )
        if len(rows := np.setdiff1d(np.flatnonzero(plan.job >= 0), self._rows)):
            pipes.mains.layer.warn(
                tr(
                    "Pipes of the programme that are not in {model} could not be checked ({count}): {ids}.",
                    model=self.network.name,
                    count=number(len(rows)),
                    ids=pipes.named(rows),
                )
            )

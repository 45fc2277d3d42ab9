"""Keeps the programme to what the model can bear: the network must still serve at the end of every year."""

from __future__ import annotations

from functools import partial
from itertools import count
from typing import Callable, NamedTuple

import numpy as np

from ..._assets.matching import match_model
from ..._core.errors import InputError
from ..._core.notices import About, Severity, notice
from ..._core.progress import Progress
from ..._core.text import number, tr
from ..._epanet.source import Source
from ..._hydraulics.changes import Changes
from ..._hydraulics.culprits import culprits
from ..._hydraulics.fire import fire_check
from ..._hydraulics.model import open_model
from ..._hydraulics.readings import Trial
from ..._hydraulics.service import Service
from ..._hydraulics.trial import Trials
from . import fields
from .downsizing import revert_downsizing
from .plan import Plan
from .scheduler import Schedule, Scheduler

_FREE_CHOICES = 3  # after so many have failed, no further narrowed pipe is tried
_CHOICES = 6  # after so many, a job that fails is dropped and its money stays unspent


class Checked(NamedTuple):
    scheduler: Scheduler  # with the sizes that are laid
    schedule: Schedule
    barred: np.ndarray  # the features that were given up
    model_name: str


def schedule_that_serves(scheduler: Scheduler, source: Source, progress: Progress) -> Checked:
    settings, layer = scheduler.planner.settings, scheduler.planner.pipes.mains.layer
    with open_model(source) as model:
        trials = Trials(model)
        today = trials.run(Changes(), progress.part(0, 0.05))
        with fire_check(trials, today, settings.fire, progress.part(0.05, 0.1)) as fire:
            service = Service.as_today(today, settings.min_pressure_m, fire)
            checked = _chosen(scheduler, partial(_Checker, trials, today, service), progress.part(0.1, 1))
            for text in [*today.warnings, *(fire.warnings if fire else ())]:
                layer.warn(text)
    return checked


def _chosen(scheduler: Scheduler, checker: Callable[[Scheduler], _Checker], progress: Progress) -> Checked:
    """Where a year fails, narrowing is given up before any pipe is."""
    check, turn, anew, free = checker(scheduler), 0, True, scheduler.free
    barred = untried = np.zeros(len(free), bool)
    for done in count():
        step = progress.part(1 - 0.5**done, 1 - 0.5 ** (done + 1))
        if anew:
            schedule = scheduler.schedule(barred | untried, step.part(0, 0.4))
        plan = schedule.plan
        if not turn:
            bound = plan.bound  # later ones hold only for the pipes that are left
        failure = check.first_failure(plan, step.part(0.4, 1))
        if failure is None:
            break
        if wider := revert_downsizing(scheduler.planner.pipes, plan.job >= 0):
            scheduler = scheduler.with_pipes(wider)
            check, anew = checker(scheduler), True
            continue
        blamed = check.to_give_up(plan, *failure, is_kept=schedule.kept.plan.job >= 0)
        barred, turn = barred | blamed, turn + 1
        if turn >= _FREE_CHOICES:
            untried = check.narrowed & free & (plan.job < 0) & ~scheduler.in_status(fields.PROPOSED)
        dropped = np.isin(np.arange(len(plan.year)), plan.job[blamed])
        is_settled = ~free | (schedule.kept.plan.job >= 0)
        anew = turn < _CHOICES or bool(dropped[plan.job[is_settled & (plan.job >= 0)]].any())
        schedule = schedule._replace(plan=plan.without(dropped))
    check.warn(plan, barred)
    return Checked(scheduler, schedule._replace(plan=plan._replace(bound=bound)), barred, check.network.name)


class _Checker:
    def __init__(self, trials: Trials, today: Trial, service: Service, scheduler: Scheduler) -> None:
        planner, self._free = scheduler.planner, scheduler.free
        self._planner, self._trials, self._today, self._service = planner, trials, today, service
        self.network, pipes = today.network, planner.pipes
        match = match_model(pipes.mains, self.network.pipes.origins)
        # Each link with each feature of its pipe: it is new once any of them is.
        order = np.argsort(match.owner, kind="stable")
        first = np.searchsorted(match.owner[order], match.pipe_of, "left")
        last = np.searchsorted(match.owner[order], match.pipe_of, "right")
        self._rows = np.repeat(np.arange(len(first)), last - first)
        within = np.arange(len(self._rows)) - np.searchsorted(self._rows, self._rows)
        self._links = self.network.pipe_links[order[first[self._rows] + within]]
        old_mm, new_mm = 1000 * self.network.diameter_m[self._links], pipes.new_mm[self._rows]
        self._new_mm = np.where(new_mm > 0, new_mm, old_mm)
        self.narrowed = np.isin(np.arange(len(pipes.capex)), self._rows[self._new_mm < old_mm - 1e-6])
        self._passed: set[bytes] = set()
        self._built = np.zeros(len(self._rows), bool)
        self._take_in_done_jobs(scheduler.in_status(fields.DONE))

    def _take_in_done_jobs(self, done: np.ndarray) -> None:
        """They are new from the start, unless the network does not serve with them, which no later job can undo."""
        if not done[self._rows].any():
            return
        if self._blame(done[self._rows], Progress()) is None:
            self._built = done[self._rows]
            return
        self._planner.pipes.mains.layer.warn(
            notice(
                "With the pipes of the done jobs at their proposed sizes, the network would not serve, so they are "
                "checked as the model has them. Put the sizes that were laid into the model.",
                About.SERVICE,
                Severity.DECISIVE,
            )
        )

    def first_failure(self, plan: Plan, progress: Progress) -> tuple[int, np.ndarray] | None:
        """The first year that fails, and the features that the linearised network blames."""
        link_year, years = plan.pipe_year[self._rows], len(self._planner.budgets.years)
        for year in np.unique(link_year[link_year >= 0]).tolist():
            renewed = self._built | ((link_year >= 0) & (link_year <= year))
            if (found := self._blame(renewed, progress.part(year / years, (year + 1) / years))) is not None:
                return year, found & (plan.job >= 0)
        return None

    def _blame(self, renewed: np.ndarray, progress: Progress) -> np.ndarray | None:
        """None if the network serves with these links renewed."""
        if np.packbits(renewed).tobytes() in self._passed:
            return None
        links, rows, works = self._links[renewed], self._rows[renewed], self._planner.pipes.works
        laid = zip(rows.tolist(), links.tolist(), self._new_mm[renewed].tolist())
        changes = Changes.resizing(
            self.network, {link: works.new_pipe(row, self.network, link, mm) for row, link, mm in laid}
        )
        try:
            trial = self._trials.run(changes, progress.part(0, 0.5), service=self._service, warn=False)
        except InputError:
            return np.zeros(len(self._free), bool)
        breaches = self._service.check(trial, progress=progress.part(0.5, 1))
        if not breaches.serves:
            return culprits(self._trials, self._today, breaches, links, rows, self._free)
        self._passed.add(np.packbits(renewed).tobytes())
        return None

    def to_give_up(self, plan: Plan, year: int, found: np.ndarray, is_kept: np.ndarray) -> np.ndarray:
        """The narrowed first, and new jobs before kept ones. Where none is blamed, that year's pipes are suspected."""
        free, this_year = self._free, plan.pipe_year == year
        this_year &= np.isin(np.arange(len(free)), self._rows)
        suspects = [found & self.narrowed, found] if found.any() else [this_year & self.narrowed, this_year]
        for rows in (one for among in suspects for one in (among & free & ~is_kept, among & free)):
            if rows.any():
                return rows
        raise InputError(
            tr(
                "With these forced or approved pipes at their proposed sizes, the network would not serve in {year}: "
                "{ids}. Give them a larger size in “d_new_mm”, with its cost in “capex”, or set them free.",
                year=self._planner.budgets.years[year],
                ids=self._planner.pipes.named(np.flatnonzero(suspects[-1])),
            )
        )

    def warn(self, plan: Plan, barred: np.ndarray) -> None:
        pipes = self._planner.pipes
        if len(rows := np.flatnonzero(barred)):
            pipes.mains.layer.warn(
                notice(
                    "Pipes are left out because, at their proposed sizes, the network would no longer serve ({count}): "
                    "{ids}. If they were to be narrowed, give them a larger size in “d_new_mm”, with its cost in "
                    "“capex”.",
                    About.SELECTION,
                    count=number(len(rows)),
                    ids=pipes.named(rows),
                )
            )
        if len(rows := np.setdiff1d(np.flatnonzero(plan.job >= 0), self._rows)):
            pipes.mains.layer.warn(
                notice(
                    "Pipes of the programme that are not in {model} could not be checked ({count}): {ids}.",
                    About.SELECTION,
                    model=self.network.name,
                    count=number(len(rows)),
                    ids=pipes.named(rows),
                )
            )

"""From the offers to a plan that is within the budget and that EPANET finds safe."""

from __future__ import annotations

from collections import deque
from dataclasses import dataclass, replace

import numpy as np

from ..._core.errors import InputError
from ..._core.progress import Progress
from ..._economics.life_cycle import rated_pressure_m
from ..._hydraulics.culprits import culprits
from ..._hydraulics.service import Breaches, Service
from ..._hydraulics.trial import Trials
from .knapsack import best_within
from .offers import Offers, at
from .running_costs import RunningCosts, running_costs
from .settings import RenewalSettings

#: Each of the two stages may solve this many links × periods, within these numbers of passes.
_EFFORT = 5_000_000
_PASSES = (3, 60)


@dataclass(frozen=True, eq=False)
class Plan:
    """The arrays are by work."""

    size: np.ndarray  # its place in the catalogue
    has_size: np.ndarray  # some size is rated for its pressure
    selected: np.ndarray
    held_back: np.ndarray  # left out to protect pressures
    resized: np.ndarray  # not its cheapest size, to protect pressures
    after: RunningCosts
    gap: float  # at most how much more a year the best set within the budget saves
    cut_short: bool = False  # the passes ran out, so a better safe plan may exist


class Planner:
    def __init__(
        self, trials: Trials, offers: Offers, before: RunningCosts, settings: RenewalSettings, progress: Progress
    ) -> None:
        self._trials, self._offers, self._before, self._progress = trials, offers, before, progress
        self._budget = settings.budget
        self._service = Service.as_today(before.trial, settings.min_pressure_m)
        self._passes = int(np.clip(_EFFORT // (len(trials.network.link_ids) * len(before.pumped)), *_PASSES))
        self._done = 0
        self._rated = offers.rated_for(before.trial)
        self._cheapest = offers.best_sizes(self._rated)
        self._allowed = self._rated.copy()

    def plan(self) -> Plan:
        """Selects and solves. While pressures suffer, withdraws the sizes at fault and selects again."""
        for left in reversed(range(self._passes)):
            plan = self._proposal()
            solved = self._solve(plan.size, plan.selected)
            if solved is not None and solved[1].serves:
                return replace(plan, after=solved[0])
            if solved is None or not left or not self._withdraw(plan, *solved, gently=left > self._passes // 3 + 1):
                break
        return self._safe_part(plan)

    def _proposal(self) -> Plan:
        offers = self._offers
        is_open, has_size = np.asarray(self._allowed.any(axis=1)), np.asarray(self._rated.any(axis=1))
        size = np.where(is_open, offers.best_sizes(self._allowed), self._cheapest)
        saving, capex = at(offers.saving, size), at(offers.capex, size)
        selected, gap = is_open & (saving > 0), 0.0
        if self._budget is None:
            selected &= saving * offers.worth[size] > capex
        else:
            useful = np.flatnonzero(selected)
            selected[useful], gap = best_within(saving[useful], capex[useful], self._budget)
        return Plan(size, has_size, selected, has_size & ~is_open, size != self._cheapest, self._before, gap)

    def _solve(self, size: np.ndarray, selected: np.ndarray) -> tuple[RunningCosts, Breaches] | None:
        """None if EPANET cannot solve the model with these pipes."""
        if not selected.any():
            return self._before, self._service.check(self._before.trial)
        self._done += 1
        progress = self._progress.part(1 - 1 / self._done, 1 - 1 / (self._done + 1))
        sizes = self._offers.by_link(size, selected)
        try:
            after = running_costs(self._trials, self._before.sums.settings, progress.part(0, 0.5), sizes, self._service)
        except InputError:
            return None
        ratings = {link: rated_pressure_m(one) for link, one in sizes.items()}
        return after, self._service.check(after.trial, ratings, progress.part(0.5, 1))

    def _withdraw(self, plan: Plan, after: RunningCosts, breaches: Breaches, *, gently: bool) -> bool:
        """Takes sizes off offer: `gently`, one step towards today's pipe; else all the way. False if none."""
        offers, before = self._offers, self._allowed.sum()
        rated = offers.rated_for(after.trial)
        overloaded = plan.selected & ~at(rated, plan.size)
        self._allowed[overloaded] &= rated[overloaded]
        if breaches.shortages:
            ratio = at(offers.loss_ratio, plan.size)
            blamed = culprits(self._trials, self._before.trial, breaches, offers.links, offers.work, ratio > 1)
            narrowed, widened = blamed & (ratio > 1), blamed & (ratio <= 1)
            limit = ratio[:, None] if gently else np.full((len(ratio), 1), 1 + 1e-9)
            self._allowed[narrowed] &= (offers.loss_ratio < limit)[narrowed]
            self._allowed[widened] &= ((offers.loss_ratio > limit) & (offers.saving > 0) & gently)[widened]
        return bool(self._allowed.sum() < before)

    def _safe_part(self, plan: Plan) -> Plan:
        """Where no culprit shows, as when tanks and controls are at work: keeps the halves, by rank, that pass."""
        offers = self._offers
        works = np.flatnonzero(plan.selected)
        merit = (at(offers.saving, plan.size) / at(offers.capex, plan.size))[works]
        works = works[np.argsort(-merit, kind="stable")]
        kept, after = np.zeros_like(plan.selected), self._before
        waiting = deque(np.array_split(works, 2) if len(works) > 1 else [])
        for _ in range(self._passes):
            if not waiting:
                break
            block, selected = waiting.popleft(), kept.copy()
            selected[block] = True
            solved = self._solve(plan.size, selected)
            if solved is not None and solved[1].serves:
                kept, after = selected, solved[0]
            elif len(block) > 1:
                waiting.extend(np.array_split(block, 2))
        held_back = plan.held_back | (plan.selected & ~kept)
        cut_short = bool(waiting) or self._budget is not None
        return replace(plan, selected=kept, held_back=held_back, after=after, cut_short=cut_short)

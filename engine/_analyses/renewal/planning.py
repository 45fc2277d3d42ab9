"""From the offers to a plan that is within the budget and that EPANET finds to serve."""

from __future__ import annotations

from collections import deque
from dataclasses import replace

import numpy as np

from ..._core.errors import InputError
from ..._core.progress import Progress
from ..._economics.life_cycle import rated_pressure_m
from ..._hydraulics.culprits import culprits
from ..._hydraulics.readings import Trial
from ..._hydraulics.service import Breaches, Service, highest_in_links
from ..._hydraulics.trial import Trials
from .offers import Offers, Plan
from .options import at
from .running_costs import RunningCosts, running_costs
from .stock import Stock

#: Each of the two stages may solve this many links × periods, within these numbers of passes.
_EFFORT = 5_000_000
_PASSES = (4, 60)
#: The last passes take in no new pipe, which could bring a new fault.
_CLOSING_PASSES = 2
#: With so many fires failing and few passes left, no pipe is narrowed.
_MANY_FIRES = 50
_HYDRANTS_A_SOLVE = 4  # most are cleared by the screen


class Planner:
    """It may be asked again with other values for the same pipes. A size that was withdrawn stays so."""

    def __init__(self, trials: Trials, service: Service, offers: Offers, before: RunningCosts, hydrants: int) -> None:
        self._trials, self._service, self._before = trials, service, before
        solves = len(before.sums.durations_s) + hydrants // _HYDRANTS_A_SOLVE
        self._passes = int(np.clip(_EFFORT // (len(trials.network.link_ids) * solves), *_PASSES))
        self._offers, self._progress, self._done = offers, Progress(), 0
        self.rated = self._rated_in(before.trial)
        self._allowed = self.rated.copy()
        self._passed: tuple[bytes, RunningCosts] = (b"", before)

    def proposal(self, offers: Offers, within: np.ndarray | bool = True) -> Plan:
        """Not yet solved. `within` marks the pipes and sizes that it may take."""
        suitable = self.rated & offers.fitting
        plan = offers.choose(suitable, self._allowed & within)
        return replace(plan, held_back=plan.has_option & ~(self._allowed & suitable).any(axis=1))

    def plan(self, offers: Offers, progress: Progress, within: np.ndarray | bool = True) -> tuple[Plan, RunningCosts]:
        """Selects and solves. While the service suffers, withdraws the sizes at fault and selects again."""
        self._offers, self._progress, self._done = offers, progress, 0
        plan = self.proposal(offers, within)
        for left in reversed(range(self._passes)):
            after, breaches = self._solve(plan)
            if after is not None and breaches is None:
                return plan, after
            if after is None or breaches is None or not left:
                break
            gently = left > self._passes // 3 + _CLOSING_PASSES
            hopeless = not gently and len(breaches.shortages) > _MANY_FIRES and self._narrows(plan)
            if hopeless or not self._withdraw(plan, after, breaches, gently):
                break
            closing = left <= _CLOSING_PASSES and offers.settings.budget is not None
            plan = replace(
                self.proposal(offers, plan.selected[:, None] & within if closing else within), cut_short=closing
            )
        # Narrower pipes are the likeliest cause, and giving them up costs no saving.
        if self._narrows(plan):
            self._allowed &= offers.keeps_capacity
            plan, after = self.plan(offers, progress.part(1 - 1 / max(self._done, 1), 1), within)
            return replace(plan, cut_short=True), after
        return self._safe_part(plan)

    def serving(self, plan: Plan, progress: Progress) -> RunningCosts | None:
        """Of this very plan; None if it does not serve."""
        self._progress, self._done = progress, 0
        after, breaches = self._solve(plan)
        return after if breaches is None else None

    def resize_unselected(self, offers: Offers, plan: Plan) -> Plan:
        """Nothing has checked the pipes outside the plan, and a programme may take them, so none gets a narrower size.

        Nor does one get a treatment that was withdrawn for the sake of the service.
        """
        options = offers.options
        wide = self.rated & options.suits & offers.fitting & (self._allowed | ~options.is_treatment)
        option = np.where(plan.selected | ~wide.any(axis=1), plan.option, offers.best_options(wide))
        return replace(plan, option=option, has_option=plan.selected | wide.any(axis=1))

    def _narrows(self, plan: Plan) -> bool:
        return bool((plan.selected & ~at(self._offers.keeps_capacity, plan.option)).any())

    def _rated_in(self, trial: Trial) -> np.ndarray:
        """Whether each option stands the highest pressure in each pipe."""
        return self._offers.options.rated_for(highest_pressure_m(self._offers.stock, trial))

    def _solve(self, plan: Plan) -> tuple[RunningCosts | None, Breaches | None]:
        """The costs are None if EPANET cannot solve the model with these pipes, and the breaches if it serves."""
        sizes = self._offers.by_link(self._trials.network, plan)
        if not sizes:
            return self._before, None
        if plan.key == self._passed[0]:
            return self._passed[1], None
        self._done += 1
        progress = self._progress.part(1 - 1 / self._done, 1 - 1 / (self._done + 1))
        try:
            after = running_costs(self._trials, self._before.sums.settings, progress.part(0, 0.5), sizes, self._service)
        except InputError:
            return None, None
        ratings = {link: rated_pressure_m(one) for link, one in sizes.items()}
        breaches = self._service.check(after.trial, ratings, progress.part(0.5, 1))
        if not breaches.serves:
            return after, breaches
        self._passed = plan.key, after
        return after, None

    def _withdraw(self, plan: Plan, after: RunningCosts, breaches: Breaches, gently: bool) -> bool:
        """Takes sizes off offer: `gently`, one step towards today's pipe; else all the way. False if none."""
        offers, stock, allowed = self._offers, self._offers.stock, self._allowed
        rated = self._rated_in(after.trial)
        overloaded = plan.selected & ~at(rated, plan.option)
        allowed[overloaded] &= rated[overloaded]
        if breaches.shortages:
            ratio = at(offers.loss_ratio, plan.option)
            waiting = self._progress.part(*[1 - 1 / (self._done + 1)] * 2)
            blamed = culprits(self._trials, self._before.trial, breaches, stock.links, stock.owner, ratio > 1, waiting)
            # A pipe that loses more has a safe size to go back to. One that loses less may have none, so it waits.
            narrowed = blamed & (ratio > 1)
            widened = blamed & (not narrowed.any())
            limit = ratio[:, None] if gently else np.full((len(ratio), 1), 1 + 1e-9)
            allowed[narrowed] &= (offers.loss_ratio < limit)[narrowed]
            nearer = (offers.loss_ratio > ratio[:, None]) & (offers.saving > 0)
            allowed[widened] &= (nearer if gently else nearer & offers.options.most_alike)[widened]
        return bool((plan.selected & ~at(allowed, plan.option)).any())

    def _safe_part(self, plan: Plan) -> tuple[Plan, RunningCosts]:
        """Where no culprit shows, as when tanks and controls are at work: keeps the halves, by rank, that pass."""
        pipes = self._offers.in_order(plan)
        kept, costs = np.zeros_like(plan.selected), self._before
        waiting = deque(np.array_split(pipes, 2) if len(pipes) > 1 else [])
        for _ in range(self._passes):
            if not waiting:
                break
            block, selected = waiting.popleft(), kept.copy()
            selected[block] = True
            after, breaches = self._solve(replace(plan, selected=selected))
            if after is not None and breaches is None:
                kept, costs = selected, after
            elif len(block) > 1:
                waiting.extend(np.array_split(block, 2))
        dropped = plan.selected & ~kept
        self._allowed[dropped] = False
        cut_short = bool(waiting) or self._offers.settings.budget is not None
        return replace(plan, selected=kept, held_back=plan.held_back | dropped, cut_short=cut_short), costs


def highest_pressure_m(stock: Stock, trial: Trial) -> np.ndarray:
    """Return the highest pressure in each pipe; minus infinity for one that is not in the model."""
    pressure = np.full(len(stock.names), -np.inf)
    np.maximum.at(pressure, stock.owner, highest_in_links(trial)[stock.links])
    return pressure

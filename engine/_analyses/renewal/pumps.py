"""A model's pumps: their bill today, and what new pipes would do to it."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

import numpy as np

from ..._core.errors import InputError
from ..._core.progress import Progress
from ..._core.text import clock, some, tr
from ..._epanet.document import starts_with
from ..._hydraulics.changes import Changes
from ..._hydraulics.trial import Trials
from ..friction import Workings
from .bill import Bill, Meter, horizon_s
from .offers import Offers, Plan, at
from .running_costs import RunningCosts
from .water_values import billed_friction

#: Single pipes are tried until links × periods reach this.
_EFFORT = 10_000_000
_MOST_TRIED = 30
#: Shares of the bill. Where tanks switch pumps, any change shifts the switches, and so the bill, by about the first.
_NOISE_WITH_TANKS, _NOISE = 1e-3, 1e-4
_NOTABLE = 0.005  # of the time, or of the water supplied


class Pumps:
    def __init__(self, trials: Trials, before: RunningCosts, prices: Workings, progress: Progress) -> None:
        self._trials, self._prices = trials, prices
        network = trials.model.network
        self.exist = bool(len(network.pump_links))
        self._timers = any(
            starts_with(row.tokens[place : place + 2], word, "TIME")
            for section, place, word in (("CONTROLS", 3, "AT"), ("RULES", 1, "SYSTEM"))
            for row in (network.document.rows(section) if self.exist else ())
        )
        self.meter, self.today, self._fell_back = self._meter(network.duration_s), self._of_own_run(before), False
        horizon = horizon_s(network) if self.exist else network.duration_s
        # The run that checks the service gives the bill too, unless it is too short or leaves water in tanks.
        self._own_run = not self.exist or (horizon == network.duration_s and not self._has_storage)
        if not self._own_run:
            self._run_on(self._meter(horizon), progress)
        self.noise = self.today.cost * (_NOISE_WITH_TANKS if self._has_storage else _NOISE)

    @property
    def _has_storage(self) -> bool:
        return bool(self.meter.horizon_s and len(self.meter.tanks))

    def bill(self, offers: Offers, plan: Plan, progress: Progress, after: RunningCosts | None = None) -> Bill | None:
        """With the plan's pipes. None if the model then fails, or cuts off a node that it supplied."""
        sizes = offers.by_link(plan)
        if not sizes:
            return self.today
        if self._own_run and after is not None:
            return self._of_own_run(after)
        with suppress(InputError), self._trials.changed(Changes.resizing(self._trials.network, sizes)):
            bill = self.meter.read(progress)
            return None if bill.cut_off - self.today.cut_off else bill
        return None

    def marginal_energy_cost(self, paper: Offers, progress: Progress) -> Offers:
        """The offers, with each pipe's friction at what it adds to the bill."""
        cost = np.zeros(len(paper.stock.names))
        if self.today.cost > 0:
            cost = paper.stock.by_pipe(billed_friction(self._trials, self.meter, self.today, progress))
        return replace(paper, friction_cost=cost, candidate=np.zeros(len(cost), bool))

    def tried(self, offers: Offers, plan: Plan, progress: Progress) -> Offers:
        """A much wider pipe is no small change, so those of the plan that promise most are each solved alone."""
        promise = np.where(plan.selected, at(offers.energy_saving, plan.size), 0.0)
        most = min(_MOST_TRIED, _EFFORT // (len(self._trials.network.link_ids) * max(self.today.steps, 1)))
        pipes = [pipe for pipe in np.argsort(-promise, kind="stable")[:most] if promise[pipe] > 2 * self.noise]
        cost, relief = offers.friction_cost.copy(), 1 - at(offers.loss_ratio, plan.size)
        for place, pipe in enumerate(pipes):
            alone = replace(plan, selected=np.arange(len(promise)) == pipe)
            bill = self.bill(offers, alone, progress.part(place / len(pipes), (place + 1) / len(pipes)))
            saved = self.today.cost - bill.cost if bill else 0.0
            if abs(saved - promise[pipe]) > self.noise:
                cost[pipe] = saved / relief[pipe]
        return replace(offers, friction_cost=cost)

    def warnings(self, renewed: Bill) -> Iterator[str]:
        own_s = self._trials.network.duration_s
        if self.today.cut_short or renewed.cut_short:
            yield tr(
                "The model takes so many steps that its run for the pumps' bill was stopped at {time}, so the change "
                "in the bill is rough. Look for tanks or controls that switch every few seconds.",
                time=clock(min(self.today.run_s, renewed.run_s)),
            )
        yield from self._about_tanks(renewed)
        if self._fell_back:
            yield tr(
                "The model does not keep its nodes supplied when it is run on, so the pumps' bill rests on its own "
                "duration of {duration} alone. Give it controls that hold for any day, by tank level or CLOCKTIME.",
                duration=clock(own_s),
            )
        elif self._timers and self.meter.horizon_s > own_s:
            yield tr(
                "The pumps' bill comes from running the model on until its tanks settle. Its controls that go by TIME "
                "act only once, as in EPANET. If they are meant for every day, write them with CLOCKTIME."
            )

    def _about_tanks(self, renewed: Bill) -> Iterator[str]:
        labels, today = self._trials.network.node_labels, self.today
        if dry := [tank for tank, share in renewed.dry.items() if share > 2 * today.dry.get(tank, 0.0) + _NOTABLE]:
            yield tr(
                "When the renewed model is run on for the pumps' bill, these tanks are empty for longer than today: "
                "{ids}. Check what fills them before you count on the saving.",
                ids=some(labels[tank] for tank in dry),
            )
        changes = {tank: renewed.unreal.get(tank, 0.0) - today.unreal.get(tank, 0.0) for tank in today.dry}
        if unreal := [tank for tank, share in changes.items() if abs(share) > _NOTABLE]:
            yield tr(
                "In the run for the pumps' bill, EPANET lets these tanks give water when empty, or take it when full: "
                "{ids}. The plan changes how much, so the change in the bill is rough. Add controls that keep them off "
                "their limits.",
                ids=some(labels[tank] for tank in unreal),
            )

    def _run_on(self, meter: Meter, progress: Progress) -> None:
        with suppress(InputError):
            bill = meter.read(progress)
            # Pumps that are started by the hour of the run stand still for good once its last hour has passed.
            if not (self._timers and bill.cut_off - self.today.cut_off):
                self.meter, self.today = meter, bill
                return
        self.today, self._fell_back = self.meter.read(progress.part(1, 1)), True

    def _meter(self, horizon: int) -> Meter:
        return Meter(self._trials.model, self._prices.settings.energy, self._prices.surcharge, horizon)

    def _of_own_run(self, costs: RunningCosts) -> Bill:
        trial = costs.trial
        cut_off = frozenset(np.flatnonzero(trial.cut_off).tolist())
        return Bill(
            *costs.pump_energy(self._prices), trial.solved_s + trial.unsolved_s, len(costs.pumped), True, cut_off
        )

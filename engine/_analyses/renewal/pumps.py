"""A model's pumps: their bill today, and what new pipes would do to it."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace

import numpy as np

from ..._core.errors import InputError
from ..._core.notices import About, notice
from ..._core.progress import Progress
from ..._core.quantities import money
from ..._economics.pump_bill import Bill, PumpMeter, Saving
from ..._economics.settings import Energy
from ..._hydraulics.changes import Changes
from ..._hydraulics.cycle import FORTNIGHT_S
from ..._hydraulics.resizing import Size
from ..._hydraulics.trial import Trials
from .offers import Offers, Plan
from .options import at
from .water_values import billed_friction

#: Single pipes are tried until links × periods reach this.
_EFFORT = 10_000_000
_MOST_TRIED = 30
#: Of the bill. Where tanks switch pumps, any change shifts the switches, and a fortnight's bill by about this.
_SHORT_RUN_NOISE = 1e-3
_NOTABLE = 0.005  # of the time, or of the water supplied


class Pumps:
    """Plans are compared by the stated bill. Single pipes are many, and are tried on a fortnight's at most."""

    def __init__(self, trials: Trials, energy: Energy, progress: Progress) -> None:
        self._trials, self._meter = trials, PumpMeter(trials.model, energy)
        self.exist = bool(len(trials.network.pump_links))
        self.today = self._meter.today(progress)
        self.noise = self.today.noise
        self._short = self._meter, self.today

    def bill(self, offers: Offers, plan: Plan, progress: Progress) -> Bill | None:
        """Return the bill with the plan's pipes. None if the model then fails, or cuts off a node that it supplied."""
        return self._bill(self._meter, self.today, offers.by_link(self._trials.network, plan), progress)

    def saving(self, renewed: Bill) -> Saving:
        return Saving.between(self.today, renewed)

    def marginal_energy_cost(self, paper: Offers, progress: Progress) -> Offers:
        """Return the offers, with each pipe's friction at what it adds to the bill."""
        cost = np.zeros(len(paper.stock.names))
        if self.today.cost > 0:
            if self.today.run_s > FORTNIGHT_S:
                meter = PumpMeter(self._trials.model, self._meter.energy, longest_s=FORTNIGHT_S)
                self._short = meter, meter.today(progress.part(0, 0.4))
            cost = paper.stock.by_pipe(billed_friction(self._trials, *self._short, progress.part(0.4, 1)))
        return replace(paper, friction_cost=cost, candidate=np.zeros(len(cost), bool))

    def tried(self, offers: Offers, plan: Plan, progress: Progress) -> Offers:
        """A much wider pipe is no small change, so those of the plan that promise most are each solved alone."""
        meter, today = self._short
        noise = max(today.noise, today.cost * _SHORT_RUN_NOISE * (not today.settled))
        promise = np.where(plan.selected, at(offers.energy_saving, plan.option), 0.0)
        most = min(_MOST_TRIED, _EFFORT // (len(self._trials.network.link_ids) * max(today.steps, 1)))
        pipes = [pipe for pipe in np.argsort(-promise, kind="stable")[:most] if promise[pipe] > 2 * noise]
        cost, relief = offers.friction_cost.copy(), 1 - at(offers.loss_ratio, plan.option)
        for place, pipe in enumerate(pipes):
            alone = offers.by_link(self._trials.network, replace(plan, selected=np.arange(len(promise)) == pipe))
            bill = self._bill(meter, today, alone, progress.part(place / len(pipes), (place + 1) / len(pipes)))
            saved = today.cost - bill.cost if bill else 0.0
            if abs(saved - promise[pipe]) > noise:
                cost[pipe] = saved / relief[pipe]
        return replace(offers, friction_cost=cost)

    def warnings(self, renewed: Bill) -> Iterator[str]:
        yield from self._meter.warnings(self.today, renewed)
        yield from self._about_tanks(renewed)
        saving = self.saving(renewed)
        if not renewed.settled and abs(saving.measured) >= 1 and not saving.claimed:
            yield notice(
                "The pumps' bill changes by {change} a year, which is within the {noise} by which it varies as the "
                "tanks fill and empty. No saving is claimed for it.",
                About.SELECTION,
                change=money(-saving.measured),
                noise=money(saving.noise),
            )

    def _bill(self, meter: PumpMeter, today: Bill, sizes: Mapping[int, Size], progress: Progress) -> Bill | None:
        if not (sizes and self.exist):
            return today
        with suppress(InputError), self._trials.changed(Changes.resizing(self._trials.network, sizes)):
            bill = meter.read(progress)
            return None if bill.cut_off - today.cut_off else bill
        return None

    def _about_tanks(self, renewed: Bill) -> Iterator[str]:
        labels, today = self._trials.network.node_labels, self.today
        if dry := [tank for tank, share in renewed.dry.items() if share > 2 * today.dry.get(tank, 0.0) + _NOTABLE]:
            yield notice(
                "When the renewed model is run on for the pumps' bill, these tanks are empty for longer than today: "
                "{ids}. Check what fills them before you count on the saving.",
                About.SELECTION,
                ids=[labels[tank] for tank in dry],
            )
        changes = {tank: renewed.unreal.get(tank, 0.0) - today.unreal.get(tank, 0.0) for tank in today.dry}
        if unreal := [tank for tank, share in changes.items() if abs(share) > _NOTABLE]:
            yield notice(
                "In the run for the pumps' bill, EPANET lets these tanks give water when empty, or take it when full: "
                "{ids}. The plan changes how much, so the change in the bill is rough. Add controls that keep them off "
                "their limits.",
                About.SELECTION,
                ids=[labels[tank] for tank in unreal],
            )

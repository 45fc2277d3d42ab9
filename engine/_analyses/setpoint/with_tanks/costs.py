"""What an operation costs in a year: the one pump bill, the losses of new drives, and any price of the water."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from typing import NamedTuple

import numpy as np

from ...._core.units import GAMMA, HOUR
from ...._economics.pump_bill import PumpMeter
from ...._hydraulics.model import LONGEST_RUN_S, Model
from ...._hydraulics.pump_curves import efficiency_at, efficiency_curves
from ..pump import Pump, drive_efficiency, read_pumps
from ..station_costs import StationCosts
from .layout import Site
from .station_run import StationRun

_LEAST_SHARE = 0.05  # of its best efficiency, that a pump is taken to have


class Yearly(NamedTuple):
    kwh: float
    cost: float
    drive_losses: float  # money, which `cost` includes
    doubt: float  # money that `cost` would rise by, if efficiencies that are assumed fell off as a typical pump's does


class Costing:
    def __init__(self, model: Model, stations: StationCosts, water_cost: Mapping[int, float]) -> None:
        """`water_cost` is that of a cubic metre, by reservoir."""
        network, self._water_cost = model.network, water_cost
        self.energy, self._of_pumps = stations.energy, stations.of_pumps()
        links, pumps, curves = network.pump_links.tolist(), read_pumps(model), efficiency_curves(network)
        #: By place in `Network.pump_links`; None for a pump of constant power.
        self.pumps: list[Pump | None] = [pumps.get(link) for link in links]
        self._curves = [curves.get(link) for link in links]
        self._assumed = [self._of_pumps.get(link, self.energy).efficiency for link in links]
        #: The pumps that run off their nominal speed today, and so have a drive already.
        self.driven: set[int] = set()

    def meter(self, model: Model, longest_s: int = LONGEST_RUN_S) -> PumpMeter:
        return PumpMeter(model, self.energy, self._of_pumps, longest_s)

    def note_drives(self, today: StationRun) -> None:
        self.driven = set(np.flatnonzero(((np.abs(today.speed - 1) > 1e-6) & (today.flow > 0)).any(axis=0)).tolist())

    def has_efficiency_curve(self, place: int) -> bool:
        return self._curves[place] is not None

    def yearly(self, run: StationRun, slowed: Collection[Site], today: StationRun) -> Yearly:
        """`today` is a run of the same length."""
        bill, (losses, doubts) = run.bill, np.zeros((2, len(self.pumps)))
        for place in (place for site in slowed for place in site.places):
            if (plain := run.weight @ self.electric_kw(run, place, False)) > 0:
                losses[place] = run.weight @ self.electric_kw(run, place, True) / plain - 1
                doubts[place] = max(self._off_best(run, place) / self._off_best(today, place) - 1, 0.0)
        given = np.maximum(run.weight @ run.given, 0.0)
        water = sum(cost * given[run.store(node)] for node, cost in self._water_cost.items()) * HOUR * self.energy.hours
        lost = float(bill.pump_cost @ losses)
        return Yearly(
            bill.kwh + float(bill.pump_kwh @ losses), bill.cost + lost + water, lost, float(bill.pump_cost @ doubts)
        )

    def electric_kw(self, run: StationRun, place: int, is_slowed: bool) -> np.ndarray:
        """Return what a pump takes in each period; if it is slowed, with the loss of its new drive."""
        flow, speed = np.maximum(run.flow[:, place], 0.0), np.maximum(run.speed[:, place], 1e-3)
        efficiency, curve = self._assumed[place], self._curves[place]
        if curve is not None:
            efficiency = efficiency_at(curve, flow, speed)
        kw = GAMMA * flow * np.maximum(run.lift_m[:, place], 0.0) / efficiency
        if not is_slowed or place in self.driven or not kw.any():
            return kw
        return kw / drive_efficiency(np.maximum(kw / self._rated_kw(run, place), 1e-9))

    def drives_kw(self, run: StationRun, site: Site) -> float:
        """Return the size of the new drives: one for each of the station's pumps that runs."""
        return sum(self._rated_kw(run, p) for p in site.places if p not in self.driven and run.flow[:, p].any())

    def stalled(self, run: StationRun, place: int) -> float:
        """Return the share of the time in which a pump turns against a shut check valve, which EPANET does not bill."""
        if (pump := self.pumps[place]) is None:
            return 0.0
        speed, is_shut = run.speed[:, place], run.flow[:, place] <= 0
        return float(run.weight @ (is_shut & (speed > 0) & (run.lift_m[:, place] > 0.99 * speed**2 * pump.head[0])))

    def _rated_kw(self, run: StationRun, place: int) -> float:
        if (pump := self.pumps[place]) is not None:
            return pump.rated_kw(self._assumed[place])
        return float((self.electric_kw(run, place, False) / np.maximum(run.speed[:, place], 1e-3) ** 3).max())

    def _off_best(self, run: StationRun, place: int) -> float:
        """The energy that a pump with no efficiency curve would take, over what it would take at its best."""
        pump, energy = self.pumps[place], run.weight * self.electric_kw(run, place, False)
        if pump is None or self._curves[place] is not None or not energy.any():
            return 1.0
        share = pump.share_of_best(run.flow[:, place] / np.maximum(run.speed[:, place], 1e-3))
        return float(np.average(1 / np.maximum(share, _LEAST_SHARE), weights=energy))

"""One run over the repeating cycle: its bill, its extremes, and what each pump and reservoir did in each period."""

from __future__ import annotations

import numpy as np

from ...._core.progress import Progress
from ...._economics.pump_bill import Bill, PumpMeter
from ...._hydraulics.cycle_service import CycleWatch
from ...._hydraulics.network import Network
from ...._hydraulics.simulation import NOISE_FLOW, Period
from .layout import Layout, Site

_STEP_AS_LINKS = 800


def work_of_a_step(network: Network) -> int:
    """Return the work of one period of a run, in links. Recording the period counts as some hundreds of them."""
    return len(network.link_ids) + _STEP_AS_LINKS


class StationRun:
    """Arrays have a row for each period. Their columns are the pumps, unless noted."""

    def __init__(self, meter: PumpMeter, layout: Layout, min_pressure_m: float, progress: Progress) -> None:
        """Raises InputError if EPANET cannot solve the meter's model."""
        network = self.network = meter.run.model.network
        pumps, self._min_pressure_m = network.pump_links, min_pressure_m
        self.stores = np.flatnonzero(~network.is_junction)
        self._nodes = np.concatenate([network.start[pumps], network.end[pumps], self.stores])
        self._direct = {site.zone: np.flatnonzero(layout.zone == site.zone) for site in layout.sites if site.is_direct}
        self._watch, self._rows = CycleWatch(meter.run), list[np.ndarray]()
        self._lowest_head = np.full(len(network.node_ids), np.inf)
        self.bill = Bill()
        if len(pumps):
            self.bill = meter.read(progress, self._add)
        else:
            for period in meter.run.periods(progress):
                self._add(period)
        self.extremes, self.repeats, self.cycle_s = self._watch.extremes(), meter.run.repeats, meter.run.cycle_s
        self.run_s, self.unreal_m3 = meter.run.marks[-1].time_s, sum(meter.run.simulation.unreal_m3.values())
        #: By node, with or without demand.
        self.lowest_m = self._lowest_head - network.elevation_m

        widths = np.cumsum([4, *[len(pumps)] * 4, *[len(self.stores)] * 2])
        times, self.flow, self.speed, self.inlet_m, self.outlet_m, *rest = np.split(np.array(self._rows), widths, 1)
        self._rows.clear()
        self.start_s, self.duration_s, weight_s, drawn = times.T
        #: The heads of the `stores`, which are the reservoirs and tanks, and the flows out of them.
        self.store_m, self.given, margins = rest
        #: By zone that is fed directly, the pressure that it has to spare.
        self.margin_m = dict(zip(self._direct, margins.T))
        billed = weight_s * (self.start_s + self.duration_s > meter.run.marks[meter.run.first].time_s)
        #: What each period counts for in the bill. They add up to 1.
        self.weight = billed / billed.sum()
        self.drawn = float(self.weight @ drawn)  # by the junctions, in m³/s
        self.lift_m = np.nan_to_num(self.outlet_m - self.inlet_m)

    def store(self, node: int) -> int:
        """Return the column of a reservoir or tank."""
        return int(np.searchsorted(self.stores, node))

    def site_flow(self, site: Site) -> np.ndarray:
        if site.places:
            return np.maximum(self.flow[:, site.places], 0.0).sum(axis=1)
        return np.maximum(self.given[:, self.store(site.gauge)], 0.0)

    def site_head(self, site: Site) -> tuple[np.ndarray, np.ndarray]:
        """Return the head at the station's gauge, and the mean lift of the pumps that run."""
        if not site.places:
            return self.store_m[:, self.store(site.gauge)], np.zeros(len(self.weight))
        work = (np.maximum(self.flow, 0.0) * self.lift_m)[:, site.places].sum(axis=1)
        return self.outlet_m[:, site.places[0]], work / np.maximum(self.site_flow(site), NOISE_FLOW)

    def _add(self, period: Period) -> None:
        network = self.network
        self._watch.add(period)
        np.fmin(self._lowest_head, period.head, out=self._lowest_head)
        given = -period.outflow[self.stores]
        margins = [
            np.fmin.reduce(
                period.head[own] - network.elevation_m[own] - self._min_pressure_m * (period.outflow[own] > NOISE_FLOW)
            )
            for own in self._direct.values()
        ]
        times = [period.start_s, period.duration_s, period.weight_s, period.outflow.sum() + given.sum()]
        parts = (times, period.flow[network.pump_links], period.extra, period.head[self._nodes], given, margins)
        self._rows.append(np.concatenate(parts))

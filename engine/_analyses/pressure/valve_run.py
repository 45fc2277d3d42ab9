"""One run over the repeating cycle: what the valves did, what each zone had to spare, and what leaked."""

from __future__ import annotations

import numpy as np

from ..._core.progress import Progress
from ..._core.units import DAY, HOUR
from ..._economics.pump_bill import Bill, PumpMeter
from ..._epanet.codes import LinkValue
from ..._hydraulics.cycle_service import CycleWatch
from ..._hydraulics.headloss import GRAVITY, area
from ..._hydraulics.model import Model
from ..._hydraulics.outflows import LeakMeter
from ..._hydraulics.simulation import NOISE_FLOW, Period
from .schedule import HOURS
from .settings import PressureSettings
from .zones import Zones


class ValveRun:
    """Arrays of the valves and of the zones have a row for each period. Those of the nodes are for the whole run."""

    def __init__(
        self, model: Model, zones: Zones, settings: PressureSettings, owed_m: np.ndarray, progress: Progress
    ) -> None:
        """`owed_m` has two rows by node: the least pressure while it has no demand, and while it has."""
        network = self._network = model.network
        self._model, self._zones, self._owed_m, self._exponent = model, zones, owed_m, settings.leak_exponent
        members = np.flatnonzero((zones.of_node >= 0) & network.is_junction)
        self._members = members[np.argsort(zones.of_node[members], kind="stable")]
        self._firsts = np.searchsorted(zones.of_node[self._members], np.arange(len(zones)))
        self._leaks, meter = LeakMeter(model), PumpMeter(model, settings.energy)
        self._watch = CycleWatch(meter.run)
        self._sums = np.zeros((5, len(network.node_ids)))
        self._periods: list[tuple[int, int, float]] = []
        self._valves: list[list[np.ndarray]] = []
        self._margins: list[np.ndarray] = []
        #: By node, with or without demand; and the least by which it was above what it is owed.
        self.lowest_m, self.tightest_m = np.full((2, len(network.node_ids)), np.inf)

        self.bill = Bill()
        if len(network.pump_links):
            self.bill = meter.read(progress, self._add)
        else:
            for period in meter.run.periods(progress):
                self._add(period)
        self.extremes, self.repeats, self.run_s = self._watch.extremes(), meter.run.repeats, meter.run.marks[-1].time_s
        self._start_s, self._duration_s, self.weight_s = np.array(self._periods).T
        #: `spare_m` is the head that a valve burns, beyond its loss when wide open.
        self.flow, self.setting_m, self.outlet_m, self.spare_m = np.array(self._valves).transpose(1, 0, 2)
        self.margin_m = np.array(self._margins)
        #: Means by node. `leak_drive` is that of the pressure to the power of the leakage exponent.
        self.mean_m, self.leak_drive = self._sums[:2] / np.where(self._sums[2] > 0, self._sums[2], np.nan)
        self.demand, self.leak = self._sums[3:] / self.weight_s.sum()

    @property
    def in_hour(self) -> np.ndarray:
        """For each period, the hours of the day that it touches."""
        clock_s = (self._network.start_clock_s + self._start_s[:, None]) % DAY
        into_s = (np.arange(HOURS, dtype=np.int64) * HOUR - clock_s) % DAY
        return (into_s < self._duration_s[:, None]) | (into_s > DAY - HOUR)

    @property
    def mean_pressure_m(self) -> float:
        """Over the time and all junctions."""
        return float(np.nanmean(self.mean_m[self._network.is_junction]))

    def zone_flow(self, zone: int) -> np.ndarray:
        return self.flow[:, self._zones.valves_of(zone)].sum(axis=1)

    def mean_flow(self, zone: int) -> float:
        return float(np.average(self.zone_flow(zone), weights=self.weight_s))

    def needed_m(self, zone: int) -> np.ndarray:
        """Return, for each period and valve of the zone, the setting that would leave nothing to spare.

        Lowering all of a zone's inlets alike lowers all its heads alike: León-Celi et al. (2016), Eq. 4.
        """
        own = self._zones.valves_of(zone)
        outlet, setting = self.outlet_m[:, own], self.setting_m[:, own]
        held = np.where(self.flow[:, own] > 0, outlet, np.fmin(setting, outlet))
        return np.fmax(held - self._room_m(zone, ())[:, None], 0.0)

    def _room_m(self, zone: int, passed: tuple[int, ...]) -> np.ndarray:
        """How far the zone's heads may fall: its own margin, or less if a valve that draws on it would run short."""
        room, zones = self.margin_m[:, zone], self._zones
        for place in np.flatnonzero(zones.upstream == zone).tolist():
            if (below := int(zones.fed[place])) not in passed:
                beyond = self.spare_m[:, place] + self._room_m(below, (*passed, zone))
                room = np.fmin(room, np.where(self.flow[:, place] > 0, beyond, np.inf))
        return room

    def _add(self, period: Period) -> None:
        network, valves = self._network, self._zones.valves
        self._watch.add(period)
        pressure = period.head - network.elevation_m
        margin = pressure - np.where(period.outflow > NOISE_FLOW, self._owed_m[1], self._owed_m[0])
        np.fmin(self.lowest_m, pressure, out=self.lowest_m)
        np.fmin(self.tightest_m, margin, out=self.tightest_m)
        self._margins.append(np.fmin.reduceat(margin[self._members], self._firsts) if len(valves) else np.zeros(0))
        self._periods.append((period.start_s, period.duration_s, period.weight_s))

        flow, outlets = period.flow[valves], network.end[valves]
        setting = np.array([self._model.project.link_value(link, LinkValue.SETTING) for link in valves.tolist()])
        open_loss = network.minor_loss[valves] * (flow / area(network.diameter_m[valves])) ** 2 / (2 * GRAVITY)
        spare = np.fmax(period.head[network.start[valves]] - period.head[outlets] - open_loss, 0.0)
        self._valves.append([flow, setting * network.pressure_unit_m, pressure[outlets], spare])

        fed = network.is_junction & ~np.isnan(pressure)
        pressure, leak = np.where(fed, pressure, 0.0), np.where(fed, np.maximum(self._leaks.read(self._model), 0), 0.0)
        demand = fed * np.maximum(period.outflow - leak, 0.0)
        self._sums += period.weight_s * np.array(
            [pressure, np.maximum(pressure, 0) ** self._exponent, fed, demand, leak]
        )

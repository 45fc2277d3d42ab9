"""What the customers get: in one solved period, and at the worst over a whole run."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cached_property

import numpy as np

from .changes import Changes
from .network import Network
from .simulation import NOISE_FLOW, Period

_EMPTY_WITHIN_M = 0.001


class Reading:
    """One period, by node."""

    def __init__(self, network: Network, period: Period, unmet: np.ndarray | None = None) -> None:
        self.network, self.period = network, period
        #: NaN where the node is cut off. A tank's is its level.
        self.pressure_m = period.head - network.elevation_m
        #: The demand that does not arrive, in m³/s. None unless demand is pressure-driven.
        self.unmet = unmet
        draws = period.outflow > NOISE_FLOW
        self.has_demand = network.is_junction & (draws if unmet is None else draws | (unmet > 0))

    @cached_property
    def flowing(self) -> np.ndarray:
        """The junctions that water passes or reaches."""
        network, moving = self.network, np.abs(self.period.flow) > 10 * NOISE_FLOW
        flowing = np.zeros(len(self.pressure_m), bool)
        flowing[network.start[moving]] = flowing[network.end[moving]] = True
        return flowing & network.is_junction


class Trial:
    """A run over all periods. Arrays are by node unless noted, and a pressure that never was is infinite."""

    def __init__(self, network: Network, empty_m: Mapping[int, float], full_demand_m: float | None) -> None:
        """`empty_m` is each tank's least level. Under `full_demand_m` of pressure, not all demand arrives."""
        self._empty_m, self.full_demand_m = empty_m, full_demand_m
        nodes = len(network.node_ids)
        self.network = network  # with the pipes that were tried
        self.lowest_m = np.full(nodes, np.inf)  # while it had demand
        self.changes = Changes()
        self.lowest_flowing_m = np.full(nodes, np.inf)  # while water passed it
        self.lowest_ever_m = np.full(nodes, np.inf)
        self.highest_m = np.full(nodes, -np.inf)
        self.outflow_m3 = np.zeros(nodes)
        self.unmet_m3 = np.zeros(nodes)  # of pressure-driven demand
        self.dry_s = np.zeros(nodes)  # for which a tank was empty
        self.peak_flow = np.zeros(len(network.link_ids))  # by link
        self.peak_s = 0  # the start of the period of greatest demand
        self.cut_off = np.zeros(nodes, bool)  # had demand and no source, at times
        self.solved_s = self.unsolved_s = 0
        self.warnings: list[str] = []
        #: The period in which a node came nearest to what it is owed, or fell furthest under it.
        self.tightest: Reading | None = None
        self._peak_demand, self._least_margin_m = -np.inf, np.inf

    @property
    def lowest_pressure_m(self) -> float | None:
        lowest = float(self.lowest_m.min())
        return lowest if np.isfinite(lowest) else None

    @property
    def unmet_share(self) -> np.ndarray:
        """Of each node's demand."""
        return self.unmet_m3 / np.maximum(self.unmet_m3 + np.maximum(self.outflow_m3, 0.0), 1e-12)

    def add(self, reading: Reading, margin_m: float = np.inf) -> None:
        period, pressure = reading.period, reading.pressure_m
        np.fmin(self.lowest_m, pressure, out=self.lowest_m, where=reading.has_demand)
        np.fmin(self.lowest_flowing_m, pressure, out=self.lowest_flowing_m, where=reading.flowing)
        np.fmin(self.lowest_ever_m, pressure, out=self.lowest_ever_m)
        np.fmax(self.highest_m, pressure, out=self.highest_m)
        np.maximum(self.peak_flow, np.abs(period.flow), out=self.peak_flow)
        self.outflow_m3 += period.weight_s * period.outflow
        if reading.unmet is not None:
            self.unmet_m3 += period.weight_s * reading.unmet
        for tank, empty_m in self._empty_m.items():
            if pressure[tank] < empty_m + _EMPTY_WITHIN_M and (period.start_s or period.outflow[tank] <= NOISE_FLOW):
                self.dry_s[tank] += period.duration_s
        wanted = period.outflow if reading.unmet is None else period.outflow + reading.unmet
        if (demand := float(wanted[reading.has_demand].sum())) > self._peak_demand + 1e-6 * demand:
            self._peak_demand, self.peak_s = demand, period.start_s
        if self.tightest is None or margin_m < self._least_margin_m:
            self.tightest, self._least_margin_m = reading, margin_m

"""Flow times head for each term of the balance, summed as the periods go by. No term is found by difference."""

from __future__ import annotations

import numpy as np

from ..._epanet.codes import LinkKind, NodeKind
from ..._hydraulics.model import Model
from ..._hydraulics.outflows import Outflows
from ..._hydraulics.simulation import Period
from .settings import AuditSettings


class Carried:
    """Water that enters or leaves at the nodes. The datum is not known until the end, as reservoirs' heads vary."""

    def __init__(self, nodes: int) -> None:
        self.volume, self._volume_head = np.zeros((2, nodes))

    def add(self, volume: np.ndarray, head: np.ndarray) -> None:
        self.volume += volume
        self._volume_head += volume * head

    def above(self, datum_m: float) -> np.ndarray:
        return self._volume_head - datum_m * self.volume


class EnergySums:
    """Sums of t·q·h over time in seconds. Times γ/3600, they are kWh."""

    def __init__(self, model: Model, settings: AuditSettings) -> None:
        network = self._network = model.network
        self._settings = settings
        self._is_reservoir = network.node_kind == NodeKind.RESERVOIR
        self._is_tank = network.node_kind == NodeKind.TANK
        self._valves = np.flatnonzero(network.link_kind > LinkKind.PUMP)
        nodes = len(network.node_ids)

        self.natural, self.minimum, self.leaks, self.reservoirs, self.tanks = (Carried(nodes) for _ in range(5))
        self.surplus, self.deficit, self.pressure, self.connected_s = np.zeros((4, nodes))
        self.lowest_head = np.full(nodes, np.nan)
        self.excess = self.topographic = self.valves = 0.0

    def add(self, period: Period, outflows: Outflows) -> None:
        network, seconds, share = self._network, period.weight_s, self._settings.leak_share
        connected = ~np.isnan(period.head)
        head = np.where(connected, period.head, network.elevation_m)
        required = network.elevation_m + self._settings.min_pressure_m
        used = seconds * (1 - share) * outflows.demand
        into_reservoirs = seconds * period.outflow * self._is_reservoir

        self.natural.add(np.maximum(-into_reservoirs, 0) + seconds * outflows.inflow, head)
        self.reservoirs.add(np.maximum(into_reservoirs, 0), head)
        self.tanks.add(seconds * period.outflow * self._is_tank, head)
        self.leaks.add(seconds * (outflows.leak + share * outflows.demand), head)
        self.minimum.add(used, required)
        self._add_pressure(used, head - required)
        self._add_links(period, head)
        self.pressure += seconds * (head - network.elevation_m)
        self.connected_s += seconds * connected
        np.fmin(self.lowest_head, period.head, out=self.lowest_head)

    def _add_pressure(self, used: np.ndarray, margin: np.ndarray) -> None:
        """Excess and topographic energy: Cabrera et al. (2018), §2, items 3 and 4."""
        surplus = np.maximum(margin, 0)
        least = float(surplus[used > 0].min()) if used.any() else 0.0
        self.excess += least * float(used.sum())
        self.topographic += float((used * (surplus - least)).sum())
        self.surplus += used * surplus
        self.deficit += used * np.maximum(-margin, 0)

    def _add_links(self, period: Period, head: np.ndarray) -> None:
        network, seconds = self._network, period.weight_s

        def lost(links: np.ndarray) -> np.ndarray:
            return seconds * period.flow[links] * (head[network.start[links]] - head[network.end[links]])

        # A pump that is pushed beyond the end of its curve takes head from the water, as a valve does.
        self.valves += float(lost(self._valves).sum() + np.maximum(lost(network.pump_links), 0).sum())

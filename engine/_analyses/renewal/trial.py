"""One pass through a model's periods, as it is or with some pipes replaced."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from ..._core.progress import Progress
from ..._core.units import GAMMA
from ..._economics.catalogue import Size
from ..._hydraulics.model import Model
from ..._hydraulics.network import Network
from ..._hydraulics.simulation import NOISE_FLOW, Period, Simulation
from ..friction import FlowSums, FrictionSettings, Workings, add_period, new_sums, pumped_flow_head

#: A fall smaller than this is the solver's rounding.
PRESSURE_TOLERANCE_M = 0.005


@dataclass(frozen=True, eq=False)
class Trial:
    network: Network  # with the new pipes
    sums: FlowSums
    pumped: np.ndarray  # Σ q·H of the pumps in each period
    lowest_m: np.ndarray  # each node's pressure while it had demand; infinite if it never had
    highest_m: np.ndarray
    worst: Period | None  # in which a node was furthest under its floor
    cut_off: np.ndarray  # nodes with demand that were at times without a source
    unsolved_s: int
    warnings: list[str]

    @property
    def lowest_pressure_m(self) -> float | None:
        lowest = float(self.lowest_m.min())
        return lowest if np.isfinite(lowest) else None

    def friction_cost(self, prices: Workings) -> float:
        """A year's, at the prices of the network as it is today, so that two trials compare."""
        sums = self.sums
        lost = ((sums.q_j_cost + prices.surcharge * sums.q_j_kwh) * sums.pipes.length_m).sum()
        return prices.price_scale * self._to_year * float(lost)

    def pump_energy(self, prices: Workings) -> tuple[float, float]:
        """The kWh that the model's pumps buy in a year, and their cost."""
        _, duration, _, kwh, cost, *_ = self.sums.periods()
        given = self._to_year * duration * self.pumped
        return float((given * kwh).sum()), float((given * (cost + prices.surcharge * kwh)).sum())

    @property
    def _to_year(self) -> float:
        return GAMMA * self.sums.settings.energy.hours / self.sums.seconds


def run_trial(
    model: Model,
    settings: FrictionSettings,
    progress: Progress,
    sizes: Mapping[int, Size] | None = None,
    floor_m: np.ndarray | None = None,
) -> Trial:
    """`sizes` is by link index. The model has its own pipes again afterwards."""
    old, sizes = model.network, sizes or {}
    network = replace(old, diameter_m=old.diameter_m.copy(), roughness=old.roughness.copy()) if sizes else old
    for link, size in sizes.items():
        network.diameter_m[link], network.roughness[link] = size.diameter_mm / 1000, size.roughness(old.formula)
        model.set_pipe(link, network.diameter_m[link], network.roughness[link])
    sums, simulation = new_sums(network, settings), Simulation(model, progress)
    pumped, highest, worst, deepest = [], np.full(len(old.node_ids), -np.inf), None, PRESSURE_TOLERANCE_M
    try:
        for period in simulation:
            add_period([sums], network, period)
            pumped.append(pumped_flow_head(network, period))
            np.fmax(highest, period.head - old.elevation_m, out=highest)
            if floor_m is not None and (depth := shortfall(network, period, floor_m).max()) > deepest:
                worst, deepest = period, depth
    finally:
        for link in sizes:
            model.set_pipe(link, old.diameter_m[link], old.roughness[link])
    return Trial(
        network=network,
        sums=sums,
        pumped=np.array(pumped),
        lowest_m=simulation.lowest_pressure_m,
        highest_m=highest,
        worst=worst,
        cut_off=simulation.cut_off,
        unsolved_s=simulation.unsolved_s,
        warnings=simulation.warnings(),
    )


def shortfall(network: Network, period: Period, floor_m: np.ndarray) -> np.ndarray:
    """How far each node with demand is under its floor; negative above it."""
    served = network.is_junction & (period.outflow > NOISE_FLOW)
    return np.where(served, floor_m - (period.head - network.elevation_m), -np.inf)

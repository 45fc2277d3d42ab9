"""A simulation that also says where the network fails its customers."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, Callable

import numpy as np

from .._core import quantities as q
from .._core.notices import About, Severity, notice
from .._core.progress import Progress
from .._core.text import number, percent, some, tr
from .._epanet.codes import NodeKind, NodeValue
from .changes import DemandModel, own_demand_model
from .model import Model
from .network import Network
from .readings import Reading, Trial
from .simulation import Period, Simulation

_PRESSURE_NOISE_M = 0.01
_NOTABLE_SHARE = 0.005  # of a node's demand
_UNLIKELY_PRESSURE_M = 1000.0


class ServiceSimulation(Simulation):
    """Its warnings name a vacuum, demand that does not arrive and tanks that run dry; and pressures under a minimum.

    `trial` holds the figures of the last pass.
    """

    trial: Trial
    _unmet: np.ndarray | None

    def __init__(
        self,
        model: Model,
        progress: Progress,
        extra: Callable[[Model], Any] | None = None,
        min_pressure_m: float | None = None,
    ) -> None:
        def read(model: Model) -> Any:
            self._unmet = unmet_demand(model, self._demand_model)
            return extra(model) if extra else None  # nosec B610 # no SQL

        super().__init__(model, progress, read)
        self._own_network, self._min_pressure_m = model.network, min_pressure_m
        self._demand_model = self._own_demand_model = own_demand_model(model)
        self._unmet = None
        tanks = np.flatnonzero(model.network.node_kind == NodeKind.TANK).tolist()
        metres = model.network.units.length
        self._empty_m = {tank: model.project.node_value(tank, NodeValue.MIN_LEVEL) * metres for tank in tanks}
        self.trial = Trial(model.network, self._empty_m, self._demand_model.required_m)

    def __iter__(self) -> Iterator[Period]:
        return (reading.period for reading in self.readings(self._own_network, self._own_demand_model))

    def readings(
        self, network: Network, demand_model: DemandModel, margins: Callable[[Reading], np.ndarray] | None = None
    ) -> Iterator[Reading]:
        """With the pipes and the demand model that the model now holds. `margins` picks the tightest period."""
        self._demand_model = demand_model
        self.trial = trial = Trial(network, self._empty_m, demand_model.required_m)
        for period in super().__iter__():
            reading = Reading(network, period, self._unmet)
            trial.add(reading, margins(reading).min() if margins else np.inf)
            trial.cut_off, trial.solved_s = self.cut_off, self.solved_s
            yield reading
        trial.unsolved_s = self.unsolved_s

    def warnings(self) -> list[str]:
        return [*super().warnings(), *failures(self.trial, self._min_pressure_m)]


def unmet_demand(model: Model, demand_model: DemandModel) -> np.ndarray | None:
    """By node, in m³/s, while the model holds a solved period."""
    if demand_model.required_m is None:
        return None
    deficit = model.project.node_values(NodeValue.DEMAND_DEFICIT) * model.network.units.flow
    return np.where(model.network.is_junction, np.maximum(deficit, 0.0), 0.0)


def under_minimum(trial: Trial, min_pressure_m: float | None) -> Iterator[str]:
    lowest = trial.lowest_m
    if min_pressure_m and (short := lowest < min_pressure_m - _PRESSURE_NOISE_M).any():
        yield notice(
            "Nodes with demand that fall under the minimum pressure of {minimum} ({count}): {ids}.",
            About.SERVICE,
            Severity.DECISIVE,
            minimum=q.PRESSURE.text(min_pressure_m, None),
            count=number(short.sum()),
            ids=with_pressures(trial.network, short, lowest),
        )


def failures(trial: Trial, min_pressure_m: float | None = None) -> Iterator[str]:
    """Nodes with demand that are cut off or under suction are left to the simulation's own warnings."""
    labels, lowest, passed = trial.network.node_labels, trial.lowest_m, trial.lowest_flowing_m
    yield from under_minimum(trial, min_pressure_m)
    if (vacuum := (passed < -_PRESSURE_NOISE_M) & ~(lowest < -_PRESSURE_NOISE_M)).any():
        yield notice(
            "Nodes that water passes under a vacuum, at negative pressure ({count}): {ids}. Air or dirt can be drawn "
            "in there, and the flows beyond may not arrive. Check their elevations, and the head before them.",
            About.SERVICE,
            count=number(vacuum.sum()),
            ids=with_pressures(trial.network, vacuum, passed),
        )
    if len(high := np.flatnonzero((trial.highest_m > _UNLIKELY_PRESSURE_M) & np.isfinite(passed))):
        yield notice(
            "Nodes with more pressure than a water main stands, up to {highest} ({count}): {ids}. Check the pumps, "
            "and the reservoirs' patterns, which multiply their heads.",
            About.SERVICE,
            highest=q.PRESSURE.text(trial.highest_m[high].max()),
            count=number(len(high)),
            ids=[labels[node] for node in high[np.argsort(-trial.highest_m[high], kind="stable")]],
        )
    if len(starved := np.flatnonzero((trial.unmet_share > _NOTABLE_SHARE) & ~trial.cut_off)):
        to_lps = 1000 / max(trial.solved_s, 1)
        given, unmet = to_lps * np.maximum(trial.outflow_m3, 0.0), to_lps * trial.unmet_m3
        yield notice(
            "Nodes that get less than their demand, for lack of pressure ({count}): {ids}. The figures are for the "
            "water that arrives.",
            About.SERVICE,
            count=number(len(starved)),
            ids=[
                tr(
                    "{id} ({given} of {demand})",
                    id=labels[node],
                    given=q.FLOW.number(given[node], 2),
                    demand=q.FLOW.text(given[node] + unmet[node], 2),
                )
                for node in starved[np.argsort(-unmet[starved], kind="stable")]
            ],
        )
    if len(dry := np.flatnonzero(trial.dry_s)):
        shares = trial.dry_s / max(trial.solved_s, 1)
        yield notice(
            "Tanks that run dry ({count}): {ids}. They hold no reserve then. Check what fills them, and its controls.",
            About.SERVICE,
            Severity.DECISIVE,
            count=number(len(dry)),
            ids=[
                tr("{id} ({share} of the time)", id=labels[n], share=percent(shares[n], 0 if shares[n] >= 0.01 else 2))
                for n in dry[np.argsort(-shares[dry], kind="stable")]
            ],
        )


def with_pressures(network: Network, nodes: np.ndarray, pressure_m: np.ndarray) -> str:
    """The nodes of a mask, the lowest first."""
    chosen = np.flatnonzero(nodes)
    worst_first = chosen[np.argsort(pressure_m[chosen], kind="stable")]
    return some(f"{network.node_labels[node]} ({q.PRESSURE.text(pressure_m[node], 1)})" for node in worst_first)

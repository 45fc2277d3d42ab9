"""Tells the demands of a model's junctions from its leaks: emitters, and EPANET 2.3's pipe leakage."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .._epanet.codes import NodeValue, Option
from .model import Model
from .simulation import NOISE_FLOW, Period
from .unbuilt import has_demand

# Where 2.2's emitter flow is this near to the node's whole outflow, the difference is the solver's error.
_EMITTER_ERROR = 0.01


class Outflows(NamedTuple):
    """At each node, in m³/s. None is negative, and all are zero at reservoirs and tanks."""

    demand: np.ndarray
    leak: np.ndarray
    inflow: np.ndarray  # a negative demand


class LeakMeter:
    """Give `read` to a Simulation as its `extra`, and its periods to `split`."""

    def __init__(self, model: Model) -> None:
        self._is_junction = model.network.is_junction
        self._emitters = model.project.node_values(NodeValue.EMITTER)
        #: Whether the model has leaks that depend on pressure.
        self.has_leaks = bool(self._emitters.any()) or model.network.document.has("LEAKAGE")
        self._solver_tells = model.project.library.version >= (2, 3)
        self._only_leaks = np.zeros(len(self._emitters), bool)
        if not self._solver_tells:
            for node in np.flatnonzero(self._emitters).tolist():
                self._only_leaks[node] = not has_demand(model.project, node)

    def read(self, model: Model) -> np.ndarray | float:
        if not self.has_leaks:
            return 0.0
        values, unit = model.project.node_values, model.network.units.flow
        if self._solver_tells:
            return (np.maximum(values(NodeValue.EMITTER_FLOW), 0) + values(NodeValue.LEAKAGE_FLOW)) * unit
        # EPANET 2.2 gives only the sum. Its emitter coefficients are in the units in which it gives pressure.
        pressure, whole = values(NodeValue.PRESSURE), model.outflows()
        exponent = model.project.option(Option.EMITTER_EXPONENT)
        leak = self._emitters * np.maximum(pressure, 0) ** exponent * unit
        all_leak = self._only_leaks | (np.abs(whole - leak) < _EMITTER_ERROR * leak)
        return np.where(all_leak, np.maximum(whole, 0), leak)

    def split(self, period: Period) -> Outflows:
        counts = self._is_junction & ~np.isnan(period.head)
        leak = np.where(counts, period.extra, 0.0)
        demand = np.where(counts, period.outflow - leak, 0.0)
        demand[np.abs(demand) < 1e-3 * NOISE_FLOW] = 0.0
        return Outflows(np.maximum(demand, 0), np.maximum(leak, 0), np.maximum(-demand, 0) + np.maximum(-leak, 0))

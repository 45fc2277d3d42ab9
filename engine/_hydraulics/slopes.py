"""How the flow through each link, and out of each junction, answers to a little more head."""

from __future__ import annotations

from typing import Callable

import numpy as np

from .._core.units import HeadLoss
from .._epanet.codes import LinkKind, NodeValue, Option
from .changes import DemandModel
from .headloss import GRAVITY, area, gradient
from .model import Model
from .network import Network
from .pump_curves import head_curve
from .simulation import Period

#: Conductances, in m²/s.
SHUT, WIDE_OPEN = 1e-9, 100.0
_SLOWEST_MS = 0.01
_THROTTLING_M = 0.05

#: From a pump's flow and lift to the head that it loses for a unit more of flow.
PumpSlope = Callable[[float, float], float]


class Slopes:
    """What that takes beside a solved period, read from the model once."""

    def __init__(self, model: Model) -> None:
        project, network = model.project, model.network
        #: Head loss goes as this power of the flow; nearly so, for Darcy–Weisbach.
        self.power = 2.0 if network.formula is HeadLoss.CHEZY_MANNING else 1.852
        self._pumps = {pump: _pump_slope(model, pump) for pump in network.pump_links.tolist()}
        self._emitters = project.node_values(NodeValue.EMITTER) * network.units.flow
        self._exponent = project.option(Option.EMITTER_EXPONENT)
        self._emitters /= network.emitter_unit_m**self._exponent

    def throttling(self, network: Network, period: Period, drop: np.ndarray) -> np.ndarray:
        """The valves that hold a pressure or a flow."""
        kinds = network.link_kind
        valves = np.flatnonzero((kinds == LinkKind.PRV) | (kinds == LinkKind.PSV) | (kinds == LinkKind.FCV))
        flow = period.flow[valves]
        wide_open = network.minor_loss[valves] * (flow / area(network.diameter_m[valves])) ** 2 / (2 * GRAVITY)
        return valves[(flow > 0) & (drop[valves] > wide_open + _THROTTLING_M)]

    def of_links(self, network: Network, period: Period, drop: np.ndarray, added_flow: float = 0.0) -> np.ndarray:
        """The flow that each link gains for a metre more of head across it; on average, up to an `added_flow`."""
        q, pipes = np.abs(period.flow), network.pipe_links
        conductance = np.maximum(q, 1e-3) / (2 * np.maximum(np.abs(drop), 1e-4))
        conductance[network.link_kind == LinkKind.PBV] = WIDE_OPEN
        for pump, slope in self._pumps.items():
            if q[pump] > 0 and drop[pump] < 0:
                conductance[pump] = 1 / max(slope(q[pump], -drop[pump]), 1 / WIDE_OPEN)
        if added_flow:
            conductance /= (1 + added_flow / np.maximum(q, 1e-3)) ** 2  # the curves of pumps may steepen fast
        diameter, roughness = network.diameter_m[pipes], network.roughness[pipes]
        flow = np.maximum(q[pipes] + added_flow / 2, _SLOWEST_MS * area(diameter))
        friction = network.length_m[pipes] * gradient(network.formula, flow, diameter, roughness, network.viscosity)
        minor = network.minor_loss[pipes] * (flow / area(diameter)) ** 2 / GRAVITY
        conductance[pipes] = flow / (self.power * friction + minor)
        conductance[(q == 0) & (np.abs(drop) > _THROTTLING_M)] = SHUT
        conductance[self.throttling(network, period, drop)] = SHUT
        return np.clip(conductance, SHUT, WIDE_OPEN)

    def of_nodes(self, network: Network, period: Period, demand_model: DemandModel) -> np.ndarray | float:
        """The outflow that each junction gains for a metre more of pressure."""
        if demand_model.required_m is None and not self._emitters.any():
            return 0.0
        pressure = np.maximum(np.nan_to_num(period.head - network.elevation_m), 0.0)
        leak = self._emitters * pressure**self._exponent
        slope = self._exponent * leak / np.maximum(pressure, _THROTTLING_M)
        if demand_model.required_m is not None:
            above = np.maximum(pressure - demand_model.minimum_m, _THROTTLING_M)
            drawn = np.maximum(period.outflow - leak, 0.0) * (pressure < demand_model.required_m)
            slope += demand_model.exponent * drawn / above
        return np.where(network.is_junction, slope, 0.0)


def _pump_slope(model: Model, pump: int) -> PumpSlope:
    """The speed need not be known: the affinity laws keep H/q², which finds the like point on the nominal curve."""
    curve = head_curve(model, pump)
    if curve is None:
        return lambda flow, lift: lift / flow  # constant power
    q, h = curve.flow, curve.head
    falls = -np.diff(h) / np.diff(q)
    ratios = -h / np.maximum(q, 1e-12) ** 2

    def slope(flow: float, lift: float) -> float:
        ratio = lift / flow**2
        piece = min(max(int(np.searchsorted(ratios, -ratio)) - 1, 0), len(falls) - 1)
        fall, shut_off = falls[piece], h[piece] + falls[piece] * q[piece]
        nominal = 2 * shut_off / (fall + np.sqrt(fall**2 + 4 * ratio * shut_off))
        return float(fall * flow / nominal)

    return slope

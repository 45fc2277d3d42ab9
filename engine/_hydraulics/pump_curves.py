"""A pump's curves of head and efficiency at nominal speed, as EPANET reads them, and its work in a period."""

from __future__ import annotations

from ctypes import byref, c_double, c_int
from typing import Any, NamedTuple

import numpy as np

from .._epanet.curves import read_curves
from .._epanet.document import starts_with
from .model import Model
from .network import Network
from .simulation import Period

LEAST_EFFICIENCY = 0.01  # as in EPANET


class HeadCurve(NamedTuple):
    """Straight lines through these points. EPANET prolongs the first and the last."""

    flow: np.ndarray
    head: np.ndarray
    design_flow: float | None  # of the one point or the middle point through which EPANET fits its formula


def head_curve(model: Model, pump: int) -> HeadCurve | None:
    """None for a pump of constant power."""
    points = _points(model, pump)
    if not points:
        return None
    if len(points) == 1:
        points = [(0.0, 1.33334 * points[0][1]), points[0], (2 * points[0][0], 0.0)]
    q, h = np.array(points).T
    if len(points) != 3 or q[0] != 0:
        return HeadCurve(q, h, None)
    power = np.log((h[0] - h[2]) / (h[0] - h[1])) / np.log(q[2] / q[1])  # of h0 − r·qⁿ
    fitted = q[1] * (h[0] / (h[0] - h[1])) ** (1 / power) * np.linspace(0, 1, 1001)
    return HeadCurve(fitted, h[0] - (h[0] - h[1]) * (fitted / q[1]) ** power, float(q[1]))


def _points(model: Model, pump: int) -> list[tuple[float, float]]:
    project, units = model.project, model.network.units
    curve = project.get("getheadcurveindex", c_int, pump + 1)
    points = []
    for point in range(project.get("getcurvelen", c_int, curve) if curve else 0):
        flow, head = c_double(), c_double()
        project.call("getcurvevalue", curve, point + 1, byref(flow), byref(head))
        points.append((flow.value * units.flow, head.value * units.length))
    return points


def efficiency_curves(network: Network) -> dict[int, np.ndarray]:
    """Return, by link, for the pumps that have one: a row of flows in m³/s, and a row of fractions."""
    links = {network.link_ids[link]: link for link in network.pump_links.tolist()}
    curves, found = read_curves(network.document) if links else {}, {}
    for _, tokens, _ in network.document.rows("ENERGY"):
        if len(tokens) > 3 and starts_with(tokens, "PUMP", "", "EFFI") and tokens[1] in links and tokens[3] in curves:
            curve = np.array(curves[tokens[3]]).T
            if (best := curve[1].max()) > 0:  # in per cent, unless it was clearly typed in fractions
                found[links[tokens[1]]] = curve * [[network.units.flow], [0.01 if best > 1 else 1.0]]
    return found


def efficiency_at(curve: np.ndarray, flow: Any, speed: Any) -> Any:
    """Return the efficiency as a fraction, of numbers or of arrays.

    The loss at a lower speed is Sarbu and Borza's (1998), as in EPANET.
    """
    nominal = np.interp(flow / speed, *curve)
    return np.minimum(np.maximum(1 - (1 - nominal) * speed**-0.1, LEAST_EFFICIENCY), 1.0)


def pump_flow_head(network: Network, period: Period) -> np.ndarray:
    """Return q·H of each of `network.pump_links`. Times γ, it is the power given to the water, in kW."""
    pumps = network.pump_links
    lift = np.nan_to_num(period.head[network.end[pumps]] - period.head[network.start[pumps]])
    return np.maximum(period.flow[pumps] * lift, 0.0)

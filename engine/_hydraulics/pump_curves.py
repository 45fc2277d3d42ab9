"""A pump's head curve at nominal speed, as EPANET reads it."""

from __future__ import annotations

from ctypes import byref, c_double, c_int
from typing import NamedTuple

import numpy as np

from .model import Model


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

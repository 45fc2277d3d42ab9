"""Whether flows are in the unit that was chosen for them, as far as the speed of the water shows."""

from __future__ import annotations

import numpy as np

from .._core import quantities as q
from .._core.text import tr
from .._tables.attributes import FLOW_UNITS, Unit

_FAST_MS = 2.0  # mains are designed for about half of it
_LITRES_A_SECOND, _CUBIC_METRES_AN_HOUR = FLOW_UNITS[:2]


def weighted_median(values: np.ndarray, weights: np.ndarray) -> float:
    order = np.argsort(values)
    reached = np.cumsum(weights[order])
    return float(values[order[np.searchsorted(reached, reached[-1] / 2)]])


def typical_speed(flow: np.ndarray, section_m2: np.ndarray, length_m: np.ndarray) -> float:
    """Of the water that is carried: the median, weighted by flow and length."""
    return weighted_median(flow / section_m2, flow * length_m) if len(flow) else 0.0


def flow_unit_warning(speed_ms: float, unit: Unit) -> str | None:
    """L/s is the default, and m³/h read as L/s makes all flows 3.6 times too large."""
    if unit is not _LITRES_A_SECOND or speed_ms <= _FAST_MS:
        return None
    return tr(
        "With flows in L/s the water typically moves at {speed}, which is fast. In m³/h it would be {other}. Check the "
        "unit of flow (FLOW_UNIT).",
        speed=q.VELOCITY.text(speed_ms, 1),
        other=q.VELOCITY.text(speed_ms * _CUBIC_METRES_AN_HOUR.factor / unit.factor, 1),
    )

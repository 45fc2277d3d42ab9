"""The equations of Martin-Candilejo et al. (2019 and 2020). Flows are in m³/s, and volumes in m³ a year."""

from __future__ import annotations

import math

import numpy as np

from ..._core.units import GAMMA, HOUR

#: The flows, in L/s, over which the efficiency curves can be believed.
EFFICIENCY_RANGE_LPS = (5.0, 3000.0)


def market_efficiency(flow: float, *, best: bool = False) -> float:
    """Of the average pump for this flow, or the best: 2019, Eq. 7 and 8."""
    shape = math.log(2.047 * math.log(np.clip(1000 * flow, *EFFICIENCY_RANGE_LPS)) - 1.7951)
    return 0.0576 * shape + 0.741 if best else 0.1286 * shape + 0.5471


def equivalent_volume(flow: np.ndarray, volume: np.ndarray) -> float:
    """The volume that, pumped at 1 m³/s, loses the same energy: 2020, Eq. 18."""
    return float((volume * flow**2).sum())


def equivalent_flow(flow: np.ndarray, volume: np.ndarray) -> float:
    """The constant flow at which the year's volume loses the same energy: 2020, Eq. 14."""
    return math.sqrt(equivalent_volume(flow, volume) / volume.sum())


def manning_gradient(flow: np.ndarray, diameter: np.ndarray, n: np.ndarray) -> np.ndarray:
    """In m/m: 2020, Eq. 13. EPANET rounds the constant, and gives 0.6 % less."""
    return 2 ** (20 / 3) / math.pi**2 * (n * flow) ** 2 / diameter ** (16 / 3)


def yearly_head_cost(volume: float, price: float, efficiency: float) -> float:
    """Of lifting a year's water one metre, with the efficiency of pump and motor together: 2019, Eq. 3."""
    return GAMMA * volume / HOUR * price / efficiency


def change_gradients(cost: np.ndarray, loss: np.ndarray) -> np.ndarray:
    """The cost of a metre of head saved by moving to the next size that loses less: 2020, Eq. 1. NaN for the last."""
    gradients = np.full(len(cost), np.nan)
    for size in range(len(cost)):
        better = next((other for other in range(size + 1, len(cost)) if loss[other] < loss[size]), None)
        if better is not None:
            gradients[size] = (cost[better] - cost[size]) / (loss[size] - loss[better])
    return gradients

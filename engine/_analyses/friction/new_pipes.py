"""What a new pipe would lose at each pipe's flows, and how wide it must be to lose no more than J0."""

from __future__ import annotations

from statistics import median

import numpy as np

from ..._economics.catalogue import Size
from ..._hydraulics.headloss import gradient
from .sums import FlowSums

_TOLERANCE = 1e-4  # of J0
_MOST_STEPS = 30


class NewPipes:
    """New pipes in the place of those of `sums`, by the same head-loss formula. Gradients are in m/m."""

    def __init__(self, sums: FlowSums) -> None:
        self._sums = sums
        self._roughness = np.array([new_roughness(sums, name) for name in sums.group_names])[sums.group]
        self._flows, self._weights = _two_flows(sums)

    def gradient(self, diameter_m: np.ndarray, rows: np.ndarray | slice = slice(None)) -> np.ndarray:
        """Return J at these bores, weighted by flow and time as the actual J is."""
        sums = self._sums
        each = gradient(sums.formula, self._flows[:, rows], diameter_m, self._roughness[rows], sums.viscosity)
        return (self._weights[:, rows] * each).sum(axis=0)

    def diameter(self, wanted: np.ndarray, first_guess_m: np.ndarray) -> np.ndarray:
        """Return the bore in metres at which J is `wanted`; NaN where nothing flows. J goes nearly as 1/D⁵."""
        diameter = np.where((self._sums.q > 0) & (wanted > 0), first_guess_m, np.nan)
        rows = np.flatnonzero(diameter > 0)
        for _ in range(_MOST_STEPS):
            ratio = self.gradient(diameter[rows], rows) / wanted[rows]
            diameter[rows] *= ratio**0.2
            if not len(rows := rows[np.abs(ratio - 1) > _TOLERANCE]):
                break
        return diameter


def new_roughness(sums: FlowSums, material: str = "") -> float:
    """Return the catalogue's median roughness, of this material if it has it; without one, that of ductile iron."""
    catalogue = sums.settings.pipe_cost.catalogue
    if catalogue is None:
        return Size(diameter_mm=100, price=1).roughness(sums.formula)
    sizes = ((catalogue.of_material(material) if material else None) or catalogue).sizes
    return median(size.roughness(sums.formula) for size in sizes)


def _two_flows(sums: FlowSums) -> tuple[np.ndarray, np.ndarray]:
    """Return two flows for each pipe, and their weights, that stand for all its periods.

    They have the same mean, variance and skew as the flows weighted by volume: Gauss's quadrature of two points.
    """
    volume = np.where(sums.q > 0, sums.q, 1.0)
    mean, second, third = sums.q_squared / volume, sums.q_cubed / volume, sums.q_fourth / volume
    variance = second - mean**2
    varies = variance > 1e-8 * second
    spread = np.sqrt(np.where(varies, variance, 0.0))
    half_skew = np.divide(third - 3 * mean * second + 2 * mean**3, 2 * spread**3, np.zeros(len(mean)), where=varies)
    reach = np.hypot(1.0, half_skew)
    flows = np.maximum(mean + spread * np.array([half_skew - reach, half_skew + reach]), 0.0)
    return flows, np.array([reach + half_skew, reach - half_skew]) / (2 * reach)

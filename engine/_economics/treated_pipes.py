"""What a treatment makes of a pipe: its bursts, its bore and its roughness."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .._core.units import HeadLoss
from .._hydraulics.headloss import GRAVITY, WATER_VISCOSITY, area, gradient
from .._hydraulics.network import Network
from .treatments import LEAST_BORE_LEFT

_SMOOTHEST_M = 1.5e-6  # the roughness of drawn tubing


def bursts_left(today: np.ndarray, new: np.ndarray | float, burst_factor: np.ndarray | float) -> np.ndarray:
    """Return the bursts a year after the work, which are never fewer than a new pipe's. Replacing has a factor of 0."""
    return np.minimum(today, np.maximum(burst_factor * today, new))


class TreatedPipe(NamedTuple):
    """A link of a model after a treatment. It serves wherever a catalogue's size does."""

    diameter_mm: float
    model_roughness: float  # in the model's own formula
    pressure_bar: None = None  # the old pipe still bears the pressure

    def roughness(self, formula: HeadLoss) -> float:
        return self.model_roughness


def treated_links(
    network: Network, links: np.ndarray, bore_loss_mm: float, hazen_c: float | None
) -> tuple[np.ndarray, np.ndarray]:
    """Return the diameter in metres and the roughness, in the model's formula, of these links once treated."""
    diameter = np.maximum(network.diameter_m[links] - bore_loss_mm / 1000, LEAST_BORE_LEFT * network.diameter_m[links])
    if hazen_c is None:
        return diameter, network.roughness[links]
    return diameter, _equivalent_roughness(network.formula, diameter, hazen_c)


def _equivalent_roughness(formula: HeadLoss, diameter_m: np.ndarray, hazen_c: float) -> np.ndarray:
    """Return the roughness that loses as much head at 1 m/s as this Hazen–Williams C does."""
    flow, c = area(diameter_m), np.full(len(diameter_m), hazen_c)
    if formula is HeadLoss.HAZEN_WILLIAMS:
        return c
    loss = gradient(HeadLoss.HAZEN_WILLIAMS, flow, diameter_m, c)
    if formula is HeadLoss.CHEZY_MANNING:
        return np.sqrt(loss / gradient(formula, flow, diameter_m, np.ones(len(c))))
    # Swamee and Jain (1976), solved for the roughness.
    darcy_factor, reynolds = 2 * GRAVITY * diameter_m * loss, diameter_m / WATER_VISCOSITY
    return np.maximum(3.7 * diameter_m * (10 ** (-0.5 / np.sqrt(darcy_factor)) - 5.74 / reynolds**0.9), _SMOOTHEST_M)

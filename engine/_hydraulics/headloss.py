"""The friction gradient of pipes, by the formulas and constants of EPANET 2.2's manual, table 3.1 and chapter 12."""

from __future__ import annotations

from typing import Callable

import numpy as np

from .._core.units import FOOT, HeadLoss

GRAVITY = 32.2 * FOOT
WATER_VISCOSITY = 1.1e-5 * FOOT**2  # m²/s

_HAZEN_WILLIAMS = 4.727 * FOOT ** (4.871 - 3 * 1.852)
_MANNING = (4 / (1.49 * np.pi)) ** 2 * 4**1.333 * FOOT ** (5.333 - 6)


def gradient(
    formula: HeadLoss,
    flow: np.ndarray,
    diameter: np.ndarray,
    roughness: np.ndarray,
    viscosity: float = WATER_VISCOSITY,
) -> np.ndarray:
    """J in m/m, without minor losses. `flow` is |q|; Darcy–Weisbach roughness is in metres. Arrays broadcast."""
    return gradient_law(formula, diameter, roughness, viscosity)(flow)


def gradient_law(
    formula: HeadLoss, diameter: np.ndarray, roughness: np.ndarray, viscosity: float
) -> Callable[[np.ndarray], np.ndarray]:
    """`gradient` as a function of the flow alone, with all that does not depend on it worked out once."""
    if formula is HeadLoss.HAZEN_WILLIAMS:
        resistance = _HAZEN_WILLIAMS / (roughness**1.852 * diameter**4.871)
        return lambda flow: resistance * flow**1.852
    if formula is HeadLoss.CHEZY_MANNING:
        resistance = _MANNING * roughness**2 / diameter**5.333
        return lambda flow: resistance * flow**2
    resistance = 1 / (2 * GRAVITY * diameter * area(diameter) ** 2)
    to_reynolds, relative = diameter / (area(diameter) * viscosity), roughness / diameter

    def darcy_weisbach(flow: np.ndarray) -> np.ndarray:
        return (
            _darcy_factor(*np.broadcast_arrays(np.maximum(flow * to_reynolds, 1e-12), relative)) * resistance * flow**2
        )

    return darcy_weisbach


def area(diameter: np.ndarray) -> np.ndarray:
    return np.pi / 4 * diameter**2


def _darcy_factor(reynolds: np.ndarray, relative_roughness: np.ndarray) -> np.ndarray:
    shape = reynolds.shape
    reynolds, relative_roughness = reynolds.ravel(), relative_roughness.ravel()
    factor = 64 / reynolds
    # Swamee and Jain (1976).
    turbulent = np.flatnonzero(reynolds >= 4000)
    factor[turbulent] = 0.25 / np.log10(relative_roughness[turbulent] / 3.7 + 5.74 / reynolds[turbulent] ** 0.9) ** 2
    # Dunlop's (1991) cubic between laminar and turbulent flow.
    between = np.flatnonzero((reynolds > 2000) & (reynolds < 4000))
    y2 = relative_roughness[between] / 3.7 + 5.74 / 4000**0.9
    y3 = -0.86859 * np.log(y2)
    fa = y3**-2
    fb = fa * (2 - 0.00514215 / (y2 * y3))
    r = reynolds[between] / 2000
    cubic = 0.032 - 3 * fa + 0.5 * fb
    factor[between] = 7 * fa - fb + r * (0.128 - 17 * fa + 2.5 * fb + r * (-0.128 + 13 * fa - 2 * fb + r * cubic))
    return factor.reshape(shape)

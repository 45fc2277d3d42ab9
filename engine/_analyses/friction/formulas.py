"""The equations of Cabrera et al. (2018), for numbers or arrays. Gradients are in m/m."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..._core.units import DARCY, GAMMA


def cost_constant(coefficient: Any, exponent: Any, friction_factor: float) -> Any:
    """k_p, so that a metre of pipe sized for gradient J costs k_p · q^(2c/5) / J^(c/5): Eq. 5."""
    return coefficient * (DARCY * friction_factor) ** (exponent / 5)


def economic_gradient(pipe_factor: Any, energy_factor: Any, exponent: Any, life_years: Any) -> Any:
    """J0 from λ and e: the exact minimum of Eq. 29. NaN where energy is free or nothing flows."""
    with np.errstate(divide="ignore", invalid="ignore"):
        ratio = np.divide(0.2 * exponent * pipe_factor, life_years * energy_factor)
    return np.where(np.isfinite(ratio) & (ratio > 0), ratio, np.nan) ** (5 / (5 + exponent))


def yearly_costs(
    gradient: Any, pipe_factor: Any, energy_factor: Any, exponent: Any, life_years: Any
) -> tuple[Any, Any]:
    """The cost of the pipes and that of their friction, were the network sized for `gradient`: Eq. 29."""
    return pipe_factor / (life_years * gradient ** (exponent / 5)), energy_factor * gradient


def economic_diameter(flow: Any, gradient: Any, friction_factor: float) -> Any:
    """The diameter that carries `flow` at `gradient`: Darcy–Weisbach, Eq. 3."""
    return (DARCY * friction_factor * flow**2 / gradient) ** 0.2


def transport_intensity(gradient: float, efficiency: float) -> float:
    """In MJ per tonne and kilometre: Eq. 22."""
    return GAMMA * gradient / efficiency

"""The smooth price of pipe against diameter that J0 needs."""

from __future__ import annotations

import math
from dataclasses import dataclass
from statistics import fmean

from .._core.errors import InputError
from .._core.text import number, tr
from .settings import PipeCost

_POOR_FIT = 0.9


@dataclass(frozen=True)
class CostCurve:
    """An installed metre costs coefficient · D^exponent, with D in metres."""

    coefficient: float
    exponent: float
    life_years: float
    r_squared: float | None = None  # of the fit to a catalogue, on logarithms
    warning: str | None = None


def cost_curve(cost: PipeCost, material: str | None = None) -> CostCurve:
    """From the settings, or by least squares on the logarithms of a catalogue: of one material, if it has that one."""
    if cost.catalogue is None:
        return CostCurve(cost.install_factor * cost.a0, cost.exponent, cost.life_years)
    catalogue = (cost.catalogue.of_material(material) if material else None) or cost.catalogue
    x = [math.log(size.diameter_mm / 1000) for size in catalogue.sizes]
    y = [math.log(size.price) for size in catalogue.sizes]
    life = math.exp(fmean(math.log(size.life_years or cost.life_years) for size in catalogue.sizes))
    mean_x, mean_y = fmean(x), fmean(y)
    if len(set(x)) == 1:
        warning = tr(
            "{table} has only one size to fit, so J0 uses the cost exponent {exponent} through its price.",
            table=catalogue.name,
            exponent=number(cost.exponent, None),
        )
        return CostCurve(math.exp(mean_y - cost.exponent * mean_x), cost.exponent, life, None, warning)
    sxx, syy = sum((a - mean_x) ** 2 for a in x), sum((b - mean_y) ** 2 for b in y)
    sxy = sum((a - mean_x) * (b - mean_y) for a, b in zip(x, y))
    exponent = sxy / sxx
    if exponent < 1e-6:
        raise InputError(
            tr("In {table}, prices do not rise with diameter. Check its two columns.", table=catalogue.name)
        )
    r_squared = sxy**2 / (sxx * syy)
    poor = tr(
        "The prices in {table} follow a power of the diameter poorly (R² = {r2}), so J0 is rough. Look for a typing "
        "error, or give each material its own J0.",
        table=catalogue.name,
        r2=number(r_squared, 2),
    )
    coefficient = math.exp(mean_y - exponent * mean_x)
    return CostCurve(coefficient, exponent, life, r_squared, poor if r_squared < _POOR_FIT else None)

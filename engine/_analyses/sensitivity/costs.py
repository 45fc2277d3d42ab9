"""The scenarios that leave the flows as they are, and so need no new solve."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np

from ..._core.units import GAMMA, HOURS_A_YEAR
from ..._economics.cost_curve import cost_curve
from ..._economics.prices import Prices
from ..._economics.settings import EXPONENT_RANGE, PipeCost
from .. import friction
from ..friction import FlowSums, FrictionResult
from .scenario import Scenario, Verdict
from .settings import SensitivitySettings, values_of


def todays_values(base: FrictionResult) -> dict[str, float]:
    """Of the assumptions that are varied by multiples. A catalogue's prices already include installation."""
    workings = base.workings
    energy, cost, curve = workings.settings.energy, workings.settings.pipe_cost, workings.curve
    rates = Prices(energy).all_day()
    pipe = {"pipe_price": cost.a0, "install_factor": cost.install_factor}
    return {
        "energy_price": rates.price + workings.surcharge,
        "hours": energy.hours,
        "efficiency": 1 / rates.kwh,
        **({"pipe_price": curve.coefficient} if cost.catalogue else pipe),
        "exponent": curve.exponent,
        "life": curve.life_years,
        "friction_factor": workings.friction_factor,
        "demand": 1.0,
    }


def multiples(settings: SensitivitySettings, factor: str) -> list[float]:
    """Held to what can be: no more hours than a year has, no efficiency above 1. Today's own value is left out."""
    energy = settings.energy
    efficiencies = [band.efficiency or energy.efficiency for band in energy.tariff.bands] if energy.tariff else []
    most = {
        "hours": max(1.0, HOURS_A_YEAR / energy.hours),
        "efficiency": 1 / max(efficiencies, default=energy.efficiency),
        "exponent": max(1.0, EXPONENT_RANGE.high / cost_curve(settings.pipe_cost).exponent),
    }.get(factor, math.inf)
    return sorted({min(value, most) for value in values_of(settings, factor)} - {1.0})


def with_exponent(cost: PipeCost, multiple: float) -> PipeCost:
    """The price of a pipe of 1 m stays, as it does when a user changes c alone."""
    if cost.catalogue is None:
        return replace(cost, exponent=min(cost.exponent * multiple, EXPONENT_RANGE.high))
    tilt = cost_curve(cost).exponent * (multiple - 1)
    sizes = tuple(replace(size, price=size.price * (size.diameter_mm / 1000) ** tilt) for size in cost.catalogue.sizes)
    # A catalogue, or a material, of one size takes its exponent from the settings.
    exponent = min(cost.exponent + tilt, EXPONENT_RANGE.high)
    return replace(cost, catalogue=replace(cost.catalogue, sizes=sizes), exponent=exponent)


def scaled_scenarios(base: FrictionResult, sums: FlowSums, settings: SensitivitySettings) -> Iterator[Scenario]:
    """Those in which λ/(n·e) only changes by a known ratio."""
    for factor, today in todays_values(base).items():
        if factor not in ("exponent", "demand"):
            for multiple in multiples(settings, factor):
                yield Scenario(factor, multiple * today, multiple, _scaled(base, sums, factor, multiple))


def _scaled(base: FrictionResult, sums: FlowSums, factor: str, multiple: float) -> Verdict:
    """J0 goes as (λ/(n·e))^(5/(5+c)): Cabrera et al. (2018), Eq. 14. The last item of each array is the network's."""
    exponent = np.array([curve.exponent for curve in (*sums.curves, sums.network_curve)])
    pipe_costs = {
        "pipe_price": multiple,
        "install_factor": multiple,
        "life": 1 / multiple,
        "friction_factor": multiple ** (exponent / 5),
    }
    energy_costs: Any = {"energy_price": multiple, "efficiency": 1 / multiple}.get(factor, 1.0)
    friction_cost = energy_costs * base.friction_cost
    if factor == "hours":
        energy_costs, friction_cost = _with_hours(base, sums, multiple)
    change = (pipe_costs.get(factor, 1.0) / energy_costs) ** (5 / (5 + exponent))
    today = Verdict.of(base)
    return Verdict(today.j0_mkm * change[-1], today.j_mkm, friction_cost, today.ratio / change[sums.group])


def _with_hours(base: FrictionResult, sums: FlowSums, multiple: float) -> tuple[np.ndarray, float]:
    """The change in e, and the friction cost. The power term of Eq. 20 is paid by the month, whatever the hours."""
    workings, length = base.workings, sums.pipes.length_m
    energy = workings.settings.energy
    power = workings.price_scale * (workings.surcharge - energy.carbon_price)
    fixed = sums.by_group(power * GAMMA * energy.hours / sums.seconds * sums.q_kwh * length)
    whole = sums.by_group(workings.head_cost * length)
    fixed, whole = np.append(fixed, fixed.sum()), np.append(whole, whole.sum())
    fixed_share = np.divide(fixed, whole, out=np.zeros(len(whole)), where=whole > 0)
    fixed_cost = power * float(base.pipes[friction.fields.FRICTION_KWH].sum())
    return multiple + (1 - multiple) * fixed_share, multiple * base.friction_cost + (1 - multiple) * fixed_cost

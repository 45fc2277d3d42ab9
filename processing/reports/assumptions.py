"""The shared settings, as lines of a report's assumptions."""

from __future__ import annotations

from ...engine._analyses.friction import FrictionResult
from ...engine._core import quantities
from ...engine._core.quantities import money
from ...engine._core.reader import reader
from ...engine._core.text import number, percent, tr
from ...engine._core.units import INCH
from ...engine._economics.prices import Prices
from ...engine._economics.settings import Energy, Finance
from .summary import Pair


def energy_assumptions(energy: Energy) -> list[Pair]:
    price = tr("{price} per kWh", price=money(energy.price, None))
    efficiency = percent(energy.efficiency)
    if energy.tariff:
        mean = money(Prices(energy).all_day().price, 4)
        price = tr("by the tariff {table}, {price} per kWh on average", table=energy.tariff.name, price=mean)
        if any(band.efficiency for band in energy.tariff.bands):
            efficiency = tr("by the tariff, else {share}", share=efficiency)
    lines = [(tr("Energy price"), price)]
    if energy.power_price:
        lines.append((tr("Power price"), tr("{price} per kW and month", price=money(energy.power_price, None))))
    if energy.carbon_price:
        lines.append((tr("Carbon price"), tr("{price} per kWh", price=money(energy.carbon_price, None))))
    basis = tr("only the pumped share") if energy.pumped_share_only else tr("all friction is pumped")
    hours = number(energy.hours, None)
    return [*lines, (tr("Pumping efficiency"), efficiency), (tr("Hours a year"), hours), (tr("Energy basis"), basis)]


def finance_assumptions(finance: Finance) -> list[Pair]:
    lines = [(tr("Discount rate"), percent(finance.discount_rate, 1))]
    return [*lines, (tr("Years of building"), number(finance.build_years, None))] if finance.build_years else lines


def friction_assumptions(result: FrictionResult) -> list[Pair]:
    """Energy, pipe cost and solver: all that J0 rests on."""
    workings = result.workings
    cost, curve = workings.settings.pipe_cost, workings.curve
    exponent = number(curve.exponent, 2)
    if reader().us_customary:
        per_foot = quantities.PER_METRE.value(curve.coefficient * INCH**curve.exponent)
        price = tr("{a0} × D^{c} per foot, with D in inches", a0=money(per_foot, 3), c=exponent)
    else:
        price = tr("{a0} × D^{c} per metre, with D in metres", a0=money(curve.coefficient, 1), c=exponent)
    if cost.catalogue:
        price += "; " + tr("fitted to {table}, R² = {r2}", table=cost.catalogue.name, r2=number(curve.r_squared, 3))
    factor = number(workings.friction_factor, 4)
    lines = [
        *energy_assumptions(workings.settings.energy),
        (tr("Installed pipe price"), price),
        (tr("Pipe life (years)"), number(curve.life_years)),
        (tr("Darcy friction factor"), factor if cost.friction_factor else tr("{f}, the network's mean", f=factor)),
    ]
    if workings.solver:
        lines.append((tr("Share of friction that pumps supply"), percent(workings.pumped_share)))
        lines.append((tr("Solver"), workings.solver))
    return lines

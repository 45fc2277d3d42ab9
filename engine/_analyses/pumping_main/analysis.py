"""The economic diameter of a pumping main."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ..._core import quantities as q
from ..._core.errors import InputError
from ..._core.fields import CAPEX, DIAMETER
from ..._core.notices import About, notice
from ..._core.progress import Callback, Progress
from ..._core.table import Table
from ..._core.text import number, tr
from ..._core.units import GAMMA, HOUR, HOURS_A_YEAR, HeadLoss
from ..._economics.catalogue import Catalogue, Size
from ..._economics.life_cycle import comparable_price, rated_pressure_m, sizes_on_offer
from ..._economics.settings import HOURS_RANGE, Finance
from ..._hydraulics.headloss import area, gradient
from ..friction import PEAK_VELOCITY, PRICE
from . import fields, formulas
from .settings import PumpingMainSettings, Season

_PRICE_FACTORS = (0.5, 0.75, 1.0, 1.5, 2.0)
_RATES = (0.02, 0.03, 0.04, 0.05, 0.06, 0.08)
_TIE = 1e-9
_CURVE_FLOWS = np.linspace(0, 1.3, 27)  # times the highest


@dataclass(frozen=True, eq=False)
class Workings:
    """What a report needs beside the figures. Not part of the public API."""

    settings: PumpingMainSettings
    catalogue: Catalogue
    chosen: int
    curve_flow_lps: np.ndarray  # the system curve of the chosen size, from no flow to past the highest
    curve_head_m: np.ndarray
    season_flow_lps: np.ndarray  # and each season's point on it
    season_head_m: np.ndarray


@dataclass(frozen=True, eq=False)
class PumpingMainResult:
    """`sizes` has a row for each size in the catalogue; `choices`, one for each energy price and discount rate."""

    sizes: Table
    choices: Table
    diameter_mm: float
    equivalent_flow_lps: float
    equivalent_volume_m3: float  # a year, at 1 m³/s
    volume_m3: float  # a year
    pump_efficiency: float
    head_cost: float  # of pumping one metre higher for the whole life, in today's money
    warnings: tuple[str, ...]
    workings: Workings
    peak_flow_lps: float = 0.0  # with `pump_head_m`, the duty point
    pump_head_m: float = 0.0  # the static head and the friction at that flow
    power_kw: float = 0.0  # electric, at the duty point


def pumping_main(settings: PumpingMainSettings, progress: Callback = None) -> PumpingMainResult:
    """The catalogue size at which a rising main and the energy to pump through it cost least. No model is needed."""
    Progress(progress)(0.0)
    catalogue, warnings = sizes_on_offer(settings.catalogue)
    sizes, seasons = catalogue.sizes, np.array(_seasons(settings))
    flow = seasons[:, 0] / 1000
    volume = flow * seasons[:, 1] * HOUR
    equivalent = formulas.equivalent_flow(flow, volume)
    efficiency = settings.pump_efficiency or formulas.market_efficiency(equivalent, best=settings.best_pump)

    diameter_mm = np.array([size.diameter_mm for size in sizes])
    losses = settings.length_m * _gradients(HeadLoss(settings.headloss), flow / settings.parallel, sizes)
    loss = np.average(losses, axis=0, weights=volume)
    velocity = flow.max() / settings.parallel / area(diameter_mm / 1000)
    too_fast = velocity > (settings.max_velocity_ms or np.inf)
    pressure = settings.static_head_m + losses.max(axis=0)
    too_weak = pressure > np.array([rated_pressure_m(size) for size in sizes])
    if (too_fast | too_weak).all():
        raise _no_size(catalogue, settings, velocity, pressure[~too_fast])
    metres = settings.length_m * settings.parallel

    def costs(price: float, finance: Finance) -> tuple[np.ndarray, float, np.ndarray, int]:
        """Of the pipe, of a metre of head and of the energy, over the life; and the cheapest size."""
        pipe = metres * np.array([comparable_price(size, settings.life_years, finance) for size in sizes])
        yearly = formulas.yearly_head_cost(float(volume.sum()), price, efficiency * settings.motor_efficiency)
        head = finance.present_worth(settings.life_years) * yearly
        total = np.where(too_fast | too_weak, np.inf, pipe + head * loss)
        cheapest = int(np.flatnonzero(total <= total.min() * (1 + _TIE))[-1])
        return pipe, head, head * (settings.static_head_m + loss), cheapest

    pipe_pv, head_cost, energy_pv, chosen = costs(settings.energy_price, settings.finance)
    gradients = formulas.change_gradients(pipe_pv, loss)
    names = [size.name or size.material or None for size in sizes]
    table = Table(
        {
            DIAMETER: diameter_mm,
            CAPEX: metres * np.array([size.price for size in sizes]),
            fields.LOSS: loss,
            fields.GRADIENT: gradients,
            fields.EFFICIENCY_NEEDED: head_cost * efficiency / np.where(gradients > 0, gradients, np.nan),
            fields.ENERGY_PV: energy_pv,
            fields.TOTAL_COST: pipe_pv + energy_pv,
            fields.CHOSEN: np.arange(len(sizes)) == chosen,
            fields.NAME: names,
            fields.PIPE_PV: pipe_pv,
            PEAK_VELOCITY: velocity,
            fields.RULED_OUT: np.where(too_fast, "velocity", np.where(too_weak, "pressure", np.array(None))),
        }
    )
    prices = sorted({factor * settings.energy_price for factor in _PRICE_FACTORS})
    grid = [(price, rate) for price in prices for rate in sorted({*_RATES, settings.finance.discount_rate})]
    picks = [costs(price, replace(settings.finance, discount_rate=rate))[-1] for price, rate in grid]
    choices = {
        PRICE: [price for price, _ in grid],
        fields.DISCOUNT_RATE: [rate for _, rate in grid],
        DIAMETER: diameter_mm[picks],
        fields.NAME: [names[pick] for pick in picks],
    }
    curve_flow = flow.max() * _CURVE_FLOWS
    curve_loss = _gradients(HeadLoss(settings.headloss), curve_flow[1:] / settings.parallel, sizes[chosen : chosen + 1])
    result = PumpingMainResult(
        sizes=table,
        choices=Table(choices),
        diameter_mm=float(diameter_mm[chosen]),
        equivalent_flow_lps=1000 * equivalent,
        equivalent_volume_m3=formulas.equivalent_volume(flow, volume),
        volume_m3=float(volume.sum()),
        pump_efficiency=efficiency,
        head_cost=head_cost,
        warnings=(),
        workings=Workings(
            settings=settings,
            catalogue=catalogue,
            chosen=chosen,
            curve_flow_lps=1000 * curve_flow,
            curve_head_m=settings.static_head_m + settings.length_m * np.append(0.0, curve_loss),
            season_flow_lps=1000 * flow,
            season_head_m=settings.static_head_m + losses[:, chosen],
        ),
        peak_flow_lps=float(1000 * flow.max()),
        pump_head_m=float(pressure[chosen]),
        power_kw=float(GAMMA * flow.max() * pressure[chosen] / (efficiency * settings.motor_efficiency)),
    )
    return replace(result, warnings=(*warnings, *_warnings(result)))


def _seasons(settings: PumpingMainSettings) -> tuple[Season, ...]:
    if settings.flows:
        return settings.flows.seasons
    if settings.flow_lps is None:
        raise InputError(tr("Give the flow and the volume a year, or a table of seasonal flows."))
    hours = HOURS_A_YEAR if settings.volume_m3 is None else 1000 * settings.volume_m3 / settings.flow_lps / HOUR
    if hours > HOURS_RANGE.high:
        raise InputError(
            tr(
                "At {flow} L/s, pumping {volume} m³ takes {hours} hours, more than a year. Check the flow, in litres "
                "a second, and the volume, in cubic metres a year.",
                flow=number(settings.flow_lps, None),
                volume=number(settings.volume_m3),
                hours=number(hours),
            )
        )
    return (Season(settings.flow_lps, hours),)


def _gradients(formula: HeadLoss, flow: np.ndarray, sizes: tuple[Size, ...]) -> np.ndarray:
    """By season and size."""
    diameter, roughness = np.array([(size.diameter_mm / 1000, size.roughness(formula)) for size in sizes]).T
    if formula is HeadLoss.CHEZY_MANNING:
        return formulas.manning_gradient(flow[:, None], diameter, roughness)
    return gradient(formula, flow[:, None], diameter, roughness)


def _no_size(
    catalogue: Catalogue, settings: PumpingMainSettings, velocity: np.ndarray, pressures: np.ndarray
) -> InputError:
    """`pressures` are those of the sizes that are wide enough."""
    if len(pressures):
        return InputError(
            tr(
                "No size in {table} that is wide enough is rated for the pressure at the pump, {pressure} or more. "
                "Add a stronger class of pipe.",
                table=catalogue.name,
                pressure=q.PRESSURE.text(pressures.min()),
            )
        )
    return InputError(
        tr(
            "Even the largest size in {table} carries the peak flow at {velocity}, over the limit of {limit}. Add "
            "larger sizes, lay more pipes side by side, or raise the limit.",
            table=catalogue.name,
            velocity=q.VELOCITY.text(velocity.min(), 2),
            limit=q.VELOCITY.number(settings.max_velocity_ms, None),
        )
    )


def _warnings(result: PumpingMainResult) -> Iterator[str]:
    settings, sizes = result.workings.settings, result.workings.catalogue.sizes
    if settings.flows and (settings.flow_lps or settings.volume_m3):
        yield notice(
            "The table of flows is used; the flow and the volume that were also given are not.", About.SELECTION
        )
    if settings.flows and settings.flows._may_end_in_total:
        yield notice(
            "The last row of {table} is the sum of those above, and counts as a season. If it is a total, delete it.",
            About.SELECTION,
            table=settings.flows.name,
        )
    if not settings.flows and settings.volume_m3 is None:
        yield notice(
            "No volume was given, so the main is taken to run all year. If it does not, a smaller size may do.",
            About.SELECTION,
        )
    low, high = formulas.EFFICIENCY_RANGE_LPS
    if settings.pump_efficiency is None and not low <= result.equivalent_flow_lps <= high:
        yield notice(
            "The efficiency of pumps on the market is known from {low} to {high}, so that of the nearer end is used. "
            "Give your own pump's if you know it.",
            About.SELECTION,
            low=q.FLOW.number(low),
            high=q.FLOW.text(high),
        )
    if sizes[0].diameter_mm == sizes[-1].diameter_mm:
        yield notice(
            "{table} has only one diameter, so there is no other to compare.",
            About.SELECTION,
            table=result.workings.catalogue.name,
        )
    elif result.diameter_mm == sizes[-1].diameter_mm:
        yield notice(
            "The choice is the largest size in the catalogue. A larger one may cost less: add some.", About.SELECTION
        )
    elif result.diameter_mm == sizes[0].diameter_mm:
        yield notice("The choice is the smallest size in the catalogue. A smaller one may cost less.", About.SELECTION)
    used = HeadLoss(settings.headloss)
    plain = Size(1, 1)
    given = [one for one in HeadLoss if any(size.roughness(one) != plain.roughness(one) for size in sizes)]
    if given and used not in given:
        yield notice(
            "Head loss is by the {used} formula with a usual roughness, but the catalogue's own roughness is for "
            "{given}. Choose that formula to use it.",
            About.SELECTION,
            used=used.value,
            given=given[0].value,
        )
    if not settings.static_head_m and any(size.pressure_bar for size in sizes):
        yield notice(
            "No static head was given, so pressure ratings are checked against friction alone.", About.SELECTION
        )

"""How the model's pumps run today, and what following the curves would save."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..._core.errors import InputError
from ..._core.progress import Progress
from ..._core.table import Table
from ..._core.text import number, percent, tr
from ..._core.units import DAY, GAMMA, HOUR
from ..._epanet.codes import NodeKind
from ..._hydraulics.model import Model
from ..._hydraulics.simulation import NOISE_FLOW, Period, Simulation
from . import fields
from .settings import SetpointSettings
from .stages import Stage
from .station_costs import StationCosts
from .zone import Point
from .zoning import Supply, Zoning

_NEGLIGIBLE = 0.01  # of the water supplied
_MOST_FROM_STORAGE = 0.25


@dataclass(frozen=True)
class Bill:
    """A year of the stations and the boosters: the kWh bought, and the cost of those and of the water."""

    kwh: float
    cost: float


@dataclass(frozen=True, eq=False)
class CurrentOperation:
    points: Table | None
    bill: Bill | None  # None where it cannot fairly be compared with the curves
    solves: int
    warnings: tuple[str, ...]


def current_operation(
    model: Model, zoning: Zoning, stations: StationCosts, settings: SetpointSettings, progress: Progress
) -> CurrentOperation:
    """The model's first day, as it is."""
    network, supplies = model.network, zoning.supplies
    boosters = np.flatnonzero(np.logical_or.reduce([zone.boosters for zone in zoning.zones]))
    nodes = sorted({supply.node for supply in supplies})
    is_tank = network.node_kind == NodeKind.TANK
    simulation, rows = Simulation(model, progress), []
    kwh = cost = seconds = solves = 0
    given, lowest_m = np.zeros(len(is_tank)), np.inf
    try:
        for period in simulation:
            span_s = min(period.duration_s, DAY - period.start_s)
            if span_s <= 0:
                break
            costs = stations.costs(supplies, Stage(None, period.start_s, 1))
            flow, head = np.array([_working_point(model, period, supply, supplies) for supply in supplies]).T
            booster_kw = GAMMA * _flow_times_lift(model, period, boosters)
            kwh += span_s * ((costs.power_kw(flow, head) / costs.efficiency).sum() + booster_kw / settings.efficiency)
            cost += span_s * (costs.cost(flow, head).sum() + costs.booster_price * booster_kw)
            given -= span_s * period.outflow
            seconds, solves = seconds + span_s, solves + 1
            clock_h = (network.start_clock_s + period.start_s) % DAY / HOUR if network.duration_s else np.nan
            for supply, q, lift in zip(supplies, flow, head - costs.suction_m):
                if supply.pumps and q > NOISE_FLOW:
                    rows.append((supply.name, clock_h, span_s / HOUR, 1000 * q, lift))
            lowest_m = simulation.lowest_pressure_m.min()
            if period.start_s + span_s >= DAY:
                break
    except InputError as error:
        return CurrentOperation(None, None, solves, (tr("Today's operation is not shown: {reason}", reason=error),))

    columns = (fields.SOURCE_ID, fields.CLOCK, fields.DURATION, fields.FLOW, fields.PUMP_HEAD)
    points = Table({field: [row[place] for row in rows] for place, field in enumerate(columns)})
    supplied, stored = np.maximum(given[nodes], 0).sum(), -given[is_tank].sum()
    elsewhere = np.abs(given[network.node_kind == NodeKind.RESERVOIR]).sum() - supplied
    obstacle = None
    if simulation.unsolved_s or simulation.cut_off.any():
        obstacle = tr("today the model does not converge, or cuts some nodes off")
    elif zoning.left_out > _NEGLIGIBLE:
        obstacle = tr(
            "today's pumps also serve the {share} of the demand that is left out", share=percent(zoning.left_out)
        )
    elif is_tank[nodes].any():
        obstacle = tr("a tank is named as a source, and filling it is not counted")
    elif not supplied > 0 or abs(stored) > _MOST_FROM_STORAGE * supplied:
        obstacle = tr("on the model's first day the tanks gain or lose too much of the water")
    elif elsewhere > _NEGLIGIBLE * supplied:
        obstacle = tr("today water flows into a reservoir, or comes from one that is not a source")
    if obstacle:
        return CurrentOperation(points, None, solves, (tr("No saving is given, because {reason}.", reason=obstacle),))

    warnings = []
    if is_tank.any():
        warnings.append(
            tr(
                "The saving is that of doing without the tanks, and leaves out what they are worth as a reserve and "
                "for pumping at cheap hours. Today's bill is scaled by {factor} for the water that they gain or lose.",
                factor=number(1 - stored / supplied, 2),
            )
        )
    if lowest_m < settings.min_pressure_m - 0.05:
        warnings.append(
            tr(
                "Today the pressure falls to {lowest} m, below the minimum. The curves pay for mending that, which "
                "lowers the saving.",
                lowest=number(lowest_m, 1),
            )
        )
    to_year = settings.hours / seconds * (1 - stored / supplied)
    return CurrentOperation(points, Bill(float(kwh * to_year), float(cost * to_year)), solves, tuple(warnings))


def bill_on_curves(day: Sequence[Stage], zones: Sequence[Sequence[Point | None]], settings: SetpointSettings) -> Bill:
    """`zones` holds each zone's points at the stages of the day."""
    kwh = cost = 0.0
    for points in zones:
        for stage, point in zip(day, points):
            if point is not None:
                costs, hours = point.costs, settings.hours * stage.duration_s / sum(s.duration_s for s in day)
                stations_kw = (costs.power_kw(point.flow, point.head) / costs.efficiency).sum()
                kwh += hours * (stations_kw + point.booster_kw / settings.efficiency)
                cost += hours * (costs.cost(point.flow, point.head).sum() + costs.booster_price * point.booster_kw)
    return Bill(float(kwh), float(cost))


def _working_point(model: Model, period: Period, supply: Supply, supplies: Sequence[Supply]) -> tuple[float, float]:
    """A source's flow, and its level plus the mean lift that its pumps give that flow."""
    pumps = np.array(supply.pumps, np.intp)
    pumped = float(period.flow[pumps].sum())
    shares_reservoir = sum(other.node == supply.node for other in supplies) > 1
    flow = max(pumped if shares_reservoir else -period.outflow[supply.node], 0.0)
    lift = _flow_times_lift(model, period, pumps) / max(flow, pumped, NOISE_FLOW)
    return flow, period.head[supply.node] + lift


def _flow_times_lift(model: Model, period: Period, pumps: np.ndarray) -> float:
    lift = np.nan_to_num(period.head[model.network.end[pumps]] - period.head[model.network.start[pumps]])
    return float(np.maximum(period.flow[pumps] * lift, 0).sum())

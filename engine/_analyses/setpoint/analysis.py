"""Setpoint curves of an EPANET model."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..._core.errors import InputError
from ..._core.progress import Callback, Progress
from ..._core.table import Table
from ..._core.text import number, some, tr
from ..._epanet.source import Source
from ..._hydraulics.drawing import Drawing
from ..._hydraulics.model import open_model
from . import fields, tables
from .current_operation import Bill, CurrentOperation, bill_on_curves, current_operation
from .searches import grid_size
from .settings import SetpointSettings
from .stages import Demands, Stage
from .station_costs import StationCosts
from .zone import ZoneRun
from .zoning import Zone, Zoning, find_zoning

#: Trials times links, where setting a trial up counts as 200 links: in the order of half an hour.
_MOST_GRID_WORK = 1_000_000_000
_POOR_FIT_M = 2.0
_UNUSUAL_LIFT_M = 250.0


@dataclass(frozen=True, eq=False)
class Workings:
    """For reports. Not part of the public API."""

    name: str
    solver: str
    settings: SetpointSettings
    bills: tuple[Bill, Bill] | None  # today's, and that of the curves


@dataclass(frozen=True, eq=False)
class SetpointResult:
    """Savings are for a year. They are None, like `today`, where no station of the model has pumps."""

    curves: Table  # a row for each stage and source
    sources: Table
    critical: Table
    pipes: Table  # with the zone of each
    today: Table | None  # the operating points of the model's own pumps
    saving_kwh: float | None
    saving_cost: float | None
    solves: int
    warnings: tuple[str, ...]
    _workings: Workings


def setpoint_curves(
    network: Source, settings: SetpointSettings | None = None, progress: Callback = None
) -> SetpointResult:
    """For each stage of demand, each source's flow and the head at which the worst node has the minimum pressure.

    `network` is the path of an EPANET .inp file or a WNTR WaterNetworkModel. `progress` is called with the
    fraction done, and cancels by returning True.
    """
    settings, steps = settings or SetpointSettings(), Progress(progress)
    steps(0.0)
    with open_model(network) as model:
        whole, demands = model.network, Demands(model)
        stages, day = demands.stages(settings.demand_factors), demands.own_day()
        most = least = np.zeros(len(whole.node_ids))
        for demand in map(demands.at, stages):
            most, least = np.maximum(most, demand), np.minimum(least, demand)
        zoning = find_zoning(model, settings.sources, most, least < 0)
        stations = StationCosts(whole, demands, zoning.supplies, settings)
        runs = [ZoneRun(whole, z, demands, stations, settings, _shares(zoning, z, settings)) for z in zoning.zones]
        has_pumps = any(supply.pumps for supply in zoning.supplies)
        solved = [*stages, *day] if has_pumps and stages != day else stages
        _refuse_huge_grid(zoning, len(solved), settings)
        today = CurrentOperation(None, None, 0, ())
        if has_pumps:
            today = current_operation(model, zoning, stations, settings, steps.part(0.02, 0.1))
        solver, warnings = model.solver, [*model.warnings, *zoning.warnings, *stations.warnings]

    solved = solved if today.bill else stages
    ends = np.linspace(0.1, 1.0, len(runs) + 1).tolist()
    points = [run.points(solved, steps.part(start, end)) for run, start, end in zip(runs, ends, ends[1:])]
    shown = [own[: len(stages)] for own in points]
    if not any(map(any, shown)):
        raise InputError(tr("Inflows at junctions meet all the demand, so the sources have nothing to give."))
    bills = (today.bill, bill_on_curves(day, [own[-len(day) :] for own in points], settings)) if today.bill else None
    drawing = Drawing(whole)
    curves = tables.curve_table(whole, zoning, demands, stages, shown)
    sources = tables.source_table(whole, zoning, curves, stations.costs(zoning.supplies, Stage(1.0)).suction_m, drawing)
    critical = tables.critical_table(whole, shown, drawing)
    pipes = tables.zone_table(whole, zoning, drawing)
    warnings += [warning for run in runs for warning in run.warnings()]
    return SetpointResult(
        curves=curves,
        sources=sources,
        critical=critical,
        pipes=pipes,
        today=today.points,
        saving_kwh=bills[0].kwh - bills[1].kwh if bills else None,
        saving_cost=bills[0].cost - bills[1].cost if bills else None,
        solves=today.solves + sum(run.solves for run in runs),
        warnings=tuple(dict.fromkeys([*warnings, *_doubts(sources, settings), *today.warnings, *drawing.warnings])),
        _workings=Workings(whole.name, solver, settings, bills),
    )


def _shares(zoning: Zoning, zone: Zone, settings: SetpointSettings) -> np.ndarray:
    """Equal ones, unless they are fixed."""
    if settings.method != "fixed" or not settings.shares:
        return np.full(len(zone.supplies), 1 / len(zone.supplies))
    if len(settings.shares) != len(zoning.supplies):
        raise InputError(
            tr(
                "Give one share for each source, in this order: {ids}. Shares given: {count}.",
                ids=some((supply.name for supply in zoning.supplies), 30),
                count=len(settings.shares),
            )
        )
    shares = np.array([settings.shares[zoning.supplies.index(supply)] for supply in zone.supplies], float)
    if abs(shares.sum() - 1) > 0.0201:
        raise InputError(
            tr(
                "The shares of the sources of one zone ({ids}) add up to {total}. Make them add up to 1.",
                ids=some(supply.name for supply in zone.supplies),
                total=number(shares.sum(), None),
            )
        )
    return shares / shares.sum()


def _refuse_huge_grid(zoning: Zoning, stages: int, settings: SetpointSettings) -> None:
    if settings.method != "grid":
        return
    sizes = [stages * grid_size(len(zone.supplies), settings.grid_step) for zone in zoning.zones]
    work = sum(size * (int(zone.links.sum()) + 200) for size, zone in zip(sizes, zoning.zones))
    if work > _MOST_GRID_WORK:
        raise InputError(
            tr(
                "A grid with a step of {step} has {trials} trials (sources: {sources}; stages: {stages}), and on this "
                "network our limit is {limit}. Take a larger step or fewer stages, or use the gradient method.",
                step=number(settings.grid_step, None),
                trials=number(min(sum(sizes), 10**30)),
                sources=len(zoning.supplies),
                stages=stages,
                limit=number(sum(sizes) * _MOST_GRID_WORK // work),
            )
        )


def _doubts(sources: Table, settings: SetpointSettings) -> Iterator[str]:
    names = sources[fields.SOURCE_ID]
    if settings.shares and settings.method != "fixed":
        yield tr("The shares that you gave are not used. To use them, choose the method “fixed shares”.")
    if len(poor := names[sources[fields.FIT_ERROR] > _POOR_FIT_M]):
        yield tr(
            "H = a + b·Q² misses the curve of some sources by over {limit} m: {ids}. Set their pumps from the table "
            "of curves, not from the formula.",
            limit=number(_POOR_FIT_M),
            ids=some(poor),
        )
    if len(high := names[sources[fields.PEAK_PUMP_HEAD] > _UNUSUAL_LIFT_M]):
        yield tr(
            "Some sources need over {limit} m of pump head: {ids}. Look at the critical nodes: a tank or a booster "
            "may be what serves them in practice, or the suction level may be wrong.",
            limit=number(_UNUSUAL_LIFT_M),
            ids=some(high),
        )

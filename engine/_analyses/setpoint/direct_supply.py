"""Setpoint curves of a network that is fed directly, with no tank: León-Celi et al. (2016)."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..._core.errors import InputError
from ..._core.progress import Callback, Progress
from ..._core.text import number, some, tr
from ..._economics.pump_bill import Bill, PumpMeter
from ..._hydraulics.drawing import Drawing
from ..._hydraulics.model import Model
from ..._hydraulics.network import Network
from ..._hydraulics.written import Written
from . import tables
from .bills import Comparison, Today
from .boosters import Boosters
from .first_day import FirstDay
from .operation import Operation
from .pump import rated_powers_kw, read_pumps
from .replay import Replay
from .result import SetpointResult
from .searches import grid_size
from .settings import SetpointSettings
from .stages import Demands, Stage
from .station_costs import StationCosts
from .station_pumps import Duty, StationPumps, find_stations
from .warnings import about_curves, about_efficiencies, about_heads
from .zone import ZoneRun
from .zoning import Supply, Zone, Zoning, find_zoning

#: Trials times links, where setting a trial up counts as 200 links: in the order of half an hour.
_MOST_GRID_WORK = 1_000_000_000


@dataclass(frozen=True, eq=False)
class Workings:
    """For reports. Not part of the public API."""

    name: str
    solver: str
    settings: SetpointSettings
    comparison: Comparison | None
    no_saving: str | None  # the reason, where the model has pumps
    pressure_m: float  # that the nodes with demand are given
    crests: frozenset[str]  # the critical nodes that have no demand
    valves_limit: bool  # they keep some nodes under that pressure
    stations: Mapping[str, StationPumps]  # by source
    replay: Replay

    def written(self, progress: Callback = None) -> Written:
        return self.replay.written(progress)

    def duties(self, name: str) -> list[Duty | None]:
        """Of one of the `stations`, at each stage."""
        operation = self.replay.operation
        return [work.duty for supply in operation.stations if supply.name == name for work in operation.work(supply)]


def direct_supply(
    model: Model, demands: Demands, as_it_runs: FirstDay, settings: SetpointSettings, steps: Progress
) -> SetpointResult:
    """For each stage of demand, each source's flow and the head at which the worst node has the minimum pressure."""
    whole, pumps = model.network, read_pumps(model)
    stages, day = demands.stages(settings.demand_factors), demands.own_day()
    boosters = Boosters(model, demands, as_it_runs)
    opened = {name for stage in day for name, state in stage.states if state != "CLOSED"}
    started = [*boosters.started, *map(whole.link_ids.index, sorted(opened))]
    zoning = find_zoning(model, settings.sources, *_extremes(whole, demands, stages), started)
    solver, warnings = model.solver, [*model.warnings, *zoning.warnings]
    costs = StationCosts(whole, demands, zoning.supplies, settings)
    meter = PumpMeter(model, costs.energy, costs.of_pumps())
    bill = meter.today(steps.part(0.1, 0.1)) if as_it_runs.steps else Bill()
    costs.kwh_today = dict(zip(whole.pump_links.tolist(), bill.pump_kwh.tolist()))
    warnings += meter.warnings(bill)

    driven = {link for step in as_it_runs.steps for link, pump in step.pumps.items() if abs(pump.speed - 1) > 1e-6}
    pumps = {link: replace(pump, has_drive=link in driven) for link, pump in pumps.items()}
    stations, unrated = find_stations(whole, zoning, pumps, as_it_runs)
    has_pumps = any(supply.pumps for supply in zoning.supplies)
    today = Today(whole, as_it_runs, zoning, costs, bill) if has_pumps and as_it_runs.steps else None
    no_saving = today.obstacle() if today else None
    compares = today is not None and no_saving is None
    solved = [*stages, *day] if compares and stages != day else stages
    _refuse_huge_grid(zoning, len(solved), settings)

    runs = [ZoneRun(whole, z, demands, costs, settings, _shares(zoning, z, settings), stations) for z in zoning.zones]
    ends, points, speeds = np.linspace(0.1, 0.95, len(runs) + 1).tolist(), [], {}
    for zone, run, start, end in zip(zoning.zones, runs, ends, ends[1:]):
        speeds.update(own := boosters.speeds(zone, solved))
        points.append(run.points(solved, own, steps.part(start, end)))
    operation = Operation(zoning, stations, solved, points, speeds, _rated_kw(model, zoning))
    shown = operation.part(slice(len(stages)))
    if not any(map(any, shown.points)):
        raise InputError(tr("Inflows at junctions meet all the demand, so the sources have nothing to give."))
    billed = operation.part(slice(-len(day), None)) if compares else shown
    compared = today.compared(billed, settings, demands.over_first_day()) if today and compares else None

    drawing, pressure_m = Drawing(whole), runs[0].needs.pressure_m
    curves = tables.curve_table(whole, demands, shown)
    sources = tables.source_table(whole, billed, curves, costs.costs(zoning.supplies, Stage(1.0)).suction_m, drawing)
    critical, pipes = tables.critical_table(whole, shown, drawing), tables.zone_table(whole, zoning, drawing)
    crests = frozenset(whole.node_labels[p.critical] for own in shown.points for p in own if p and p.is_crest)
    warnings += [*costs.warnings, *(warning for run in runs for warning in run.warnings())]
    warnings += [*about_heads(crests, pressure_m, settings), *about_curves(sources, settings)]
    warnings += [*(demands.later_peak() if stages == day else ()), *unrated, *shown.warnings()]
    warnings += [*about_efficiencies(whole, shown), *(as_it_runs.warnings if has_pumps else ())]
    warnings += [*compared.caveats, *compared.warnings] if compared else filter(None, [no_saving])
    held = any(run.needs.held for run in runs)
    by_name = {supply.name: own for supply, own in stations.items()}
    replay = Replay(whole, demands, shown, keeps_pumps=settings.tanks == "kept")
    warnings += replay.about_branches(steps.part(0.95, 1.0))
    return SetpointResult(
        curves=curves,
        sources=sources,
        critical=critical,
        pipes=pipes,
        today=today.points if today else None,
        saving_kwh=compared.today.kwh - compared.curves.kwh if compared else None,
        saving_cost=compared.today.cost - compared.curves.cost if compared else None,
        solves=len(as_it_runs.steps) + sum(run.solves for run in runs),
        warnings=tuple(dict.fromkeys([*warnings, *drawing.warnings])),
        bill_today=compared.today.cost if compared else None,
        bill_setpoint=compared.curves.cost if compared else None,
        investment=compared.investment if compared else None,
        payback_years=compared.payback_years if compared else None,
        workings=Workings(whole.name, solver, settings, compared, no_saving, pressure_m, crests, held, by_name, replay),
    )


def _rated_kw(model: Model, zoning: Zoning) -> dict[Supply, float]:
    """Of the stations that have a reservoir to themselves, and only pumps of constant power."""
    powers, nodes = rated_powers_kw(model), [supply.node for supply in zoning.supplies]
    own = [one for one in zoning.supplies if one.pumps and {*one.pumps} <= {*powers} and nodes.count(one.node) == 1]
    return {supply: sum(powers[pump] for pump in supply.pumps) for supply in own}


def _extremes(network: Network, demands: Demands, stages: Sequence[Stage]) -> tuple[np.ndarray, np.ndarray]:
    """Each node's greatest demand, and whether it ever has an inflow."""
    most = least = np.zeros(len(network.node_ids))
    for demand in map(demands.at, stages):
        most, least = np.maximum(most, demand), np.minimum(least, demand)
    return most, least < 0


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

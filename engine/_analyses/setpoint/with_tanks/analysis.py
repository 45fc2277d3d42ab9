"""Setpoints of a model whose tanks, valves and controls stay as they are."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...._core.errors import InputError
from ...._core.notices import About, Severity, notice
from ...._core.progress import Callback, Progress
from ...._core.text import percent
from ...._economics.pump_bill import Saving
from ...._epanet.codes import LinkKind
from ...._epanet.document import Document
from ...._epanet.switching import with_lasting_timers
from ...._hydraulics.cycle_warnings import does_not_hold, held_to_today
from ...._hydraulics.model import Model
from ...._hydraulics.written import Written, check_written
from ..result import SetpointResult
from ..settings import SetpointSettings
from ..stages import Demands, Stage
from ..station_costs import StationCosts
from ..warnings import shifted_sources
from ..zoning import Supply
from .band import Edge, Moment, edges_at, moments_of
from .costs import Costing
from .layout import Site, find_layout
from .search import SpeedSearch, Tried, first_judge, refilled_reservoirs
from .tables import Tables

_NOTABLE_SHIFT = 0.05  # in a source's share


class Level(NamedTuple):
    pump_id: str
    tank_id: str
    level_m: float  # above the tank's floor
    starts: bool


class Sheet(NamedTuple):
    """What an operator needs to know of a station, beyond its rows in the tables."""

    slowed: tuple[float, float] | None  # the least and the greatest share of today's speed; None if it is unchanged
    flow_lps: tuple[float, float]  # the mean while it runs: today, and as proposed
    hours: tuple[float, float]  # a day that it runs, likewise
    levels: tuple[Level, ...]
    lowest_level_m: float | None  # to which its tank falls; None if it has none
    moments: tuple[Moment, ...]  # from which its band is drawn


@dataclass(frozen=True, eq=False)
class TankWorkings:
    """For reports. Not part of the public API."""

    name: str
    solver: str
    settings: SetpointSettings
    failure: str | None  # of today's operation, when it is run on
    searched: bool  # a model that cannot be run on is not
    sheets: Mapping[str, Sheet]  # by station that has pumps
    noise: float  # of the saving, in money a year
    drive_losses: float  # money a year
    lowest_m: tuple[float, float]  # of the customers: today, and as proposed
    run_s: int
    has_reducing_valves: bool
    document: Document

    def written(self, progress: Callback = None) -> Written:
        return check_written(self.document, progress=progress)

    def band(self, station: str, progress: Callback = None) -> list[Edge]:
        """Return the discharge pressure against the flow, when the station's pumping is easiest and hardest.

        It is empty if EPANET cannot solve those moments again, which takes nothing from the other results.
        """
        try:
            return list(edges_at(self.document, self.sheets[station].moments, Progress(progress)))
        except InputError:
            return []


def with_tanks(model: Model, demands: Demands, settings: SetpointSettings, progress: Progress) -> SetpointResult:
    network = model.network
    layout = find_layout(model, demands.at(Stage(1.0)) > 0)
    sources = [(site, node) for site in layout.sites if (node := site.source) is not None]
    supplies = [Supply(s.name, node, tuple(network.pump_links[list(s.places)].tolist())) for s, node in sources]
    stations = StationCosts(network, demands, supplies, settings)
    rows = {supply.node: stations.row(supply) for supply in supplies}
    costing = Costing(model, stations, {node: row.water_cost for node, row in rows.items()})
    most_flow = dict.fromkeys(rows, 0.0)
    for supply in supplies:
        most_flow[supply.node] += stations.row(supply).max_lps / 1000
    search = SpeedSearch(model, layout, costing, settings.min_pressure_m, most_flow)

    judge, about_bill = first_judge(search, progress.part(0, 0.1))
    today, searched = judge.today, bool(network.duration_s) and not about_bill
    has_pumps = bool(len(network.pump_links))
    compares = searched and has_pumps
    chosen = search.best(judge, progress.part(0.1, 1)) if compares else today
    storage = today.run.stores[refilled_reservoirs(today.run)]
    sites = [site for site in layout.sites if site.places or site.source not in storage] or layout.sites
    tables = Tables(layout, sites, costing, chosen)
    shown = tables.curves(), tables.sources(), tables.critical(), tables.pipes()

    saving = today.yearly.cost - chosen.yearly.cost
    drives_kw = sum(costing.drives_kw(chosen.run, site) for site in chosen.plan)
    investment = None if settings.drive_cost is None or not compares else settings.drive_cost * drives_kw
    failure = does_not_hold(network, judge.service)
    warnings = [failure, *model.warnings, *stations.warnings, *about_bill, *_unused(settings)]
    warnings += [*_about_search(search, today, chosen), *tables.drawing.warnings]
    warnings += held_to_today(network, chosen.run.extremes.lowest_m, settings.min_pressure_m)
    customers = [tried.run.extremes.lowest_m[network.is_junction].min(initial=np.inf) for tried in (today, chosen)]
    progress(1.0)
    return SetpointResult(
        *shown,
        today=tables.first_day(today.run) if has_pumps else None,
        saving_kwh=today.yearly.kwh - chosen.yearly.kwh if compares else None,
        saving_cost=saving if compares else None,
        solves=search.solves,
        warnings=tuple(dict.fromkeys(filter(None, warnings))),
        bill_today=today.yearly.cost if has_pumps else None,
        bill_setpoint=chosen.yearly.cost if compares else None,
        investment=investment,
        payback_years=investment / saving if investment is not None and saving > 0 else None,
        workings=TankWorkings(
            name=network.name,
            solver=model.solver,
            settings=settings,
            failure=failure,
            searched=searched,
            sheets={site.name: _sheet(site, today, chosen) for site in sites if site.places},
            noise=Saving.between(today.run.bill, chosen.run.bill).noise,
            drive_losses=chosen.yearly.drive_losses,
            lowest_m=(float(customers[0]), float(customers[1])),
            run_s=chosen.run.run_s,
            has_reducing_valves=bool((network.link_kind == LinkKind.PRV).any()),
            document=with_lasting_timers(search.speeds.document(chosen.plan)),
        ),
    )


def _sheet(site: Site, today: Tried, chosen: Tried) -> Sheet:
    labels, share = today.run.network.node_labels, chosen.plan.get(site)
    running = np.array([run.weight @ (run.site_flow(site) > 0) for run in (today.run, chosen.run)])
    flow = np.array([run.weight @ run.site_flow(site) for run in (today.run, chosen.run)]) / np.maximum(running, 1e-9)
    return Sheet(
        None if share is None else (float(np.min(share)), float(np.max(share))),
        (1000 * flow[0], 1000 * flow[1]),
        (24 * running[0], 24 * running[1]),
        tuple(Level(one.pump_id, labels[one.tank], one.level_m, one.starts) for one in site.switches),
        None if site.tank is None else float(chosen.run.extremes.lowest_m[site.tank]),
        moments_of(site, today.run, chosen.run),
    )


def _unused(settings: SetpointSettings) -> Iterator[str]:
    rows = settings.stations.rows if settings.stations else ()
    given = {
        "SOURCES": settings.sources,
        "DEMAND_FACTORS": settings.demand_factors,
        "METHOD": settings.method != SetpointSettings.method,
        "SHARES": settings.shares,
        "min_lps": any(row.min_lps for row in rows),
        "suction_m": any(row.suction_m is not None for row in rows),
    }
    if names := [name for name, value in given.items() if value]:
        yield notice(
            "The tanks are kept, so the model's own sources and demands apply, and these are not used: {ids}. To use "
            "them, choose to shut the tanks off (TANKS).",
            About.MODEL,
            ids=names,
        )


def _about_search(search: SpeedSearch, today: Tried, chosen: Tried) -> Iterator[str]:
    run = today.run
    network, refilled = run.network, refilled_reservoirs(run)
    if not network.duration_s and len(network.pump_links):
        yield notice(
            "The model is steady, so its tanks never fill or empty, and no speed can be tried. Set the hours to "
            "simulate (DURATION) to 24, or choose to shut the tanks off (TANKS).",
            About.MODEL,
            Severity.DECISIVE,
        )
    if refilled.any() and len(network.pump_links):
        yield notice(
            "Reservoirs that take water in are treated as storage, and not as sources of free water: {ids}.",
            About.MODEL,
            Severity.NOTE,
            ids=[network.node_labels[node] for node in run.stores[refilled]],
        )
    if search.unsearched:
        yield notice(
            "The model takes so long to solve that the search ended before it came to these stations: {ids}.",
            About.MODEL,
            ids=[site.name for site in search.unsearched],
        )
    if search.doubted:
        yield notice(
            "A lower speed would seem to save this share of the bill: {ids}. It is not proposed, because it takes the "
            "pumps far from their design flow, where they may be much less efficient. To have it weighed, give them "
            "efficiency curves under [ENERGY].",
            About.MODEL,
            ids=[f"{site.name} ({percent(share)})" for site, share in search.doubted.items()],
        )
    reservoirs: Sequence[int] = sorted({site.source for site in search.layout.sites if site.source is not None})
    columns = [run.store(node) for node in reservoirs]
    before, after = (np.maximum(one.weight @ one.given[:, columns], 0.0) for one in (run, chosen.run))
    yield from shifted_sources([network.node_labels[node] for node in reservoirs], before, after, _NOTABLE_SHIFT)
    slowed = [place for site in chosen.plan for place in site.places if chosen.run.flow[:, place].any()]
    if assumed := [place for place in slowed if not search.costing.has_efficiency_curve(place)]:
        yield notice(
            "The model has no efficiency curve for some of the pumps that are slowed, so they are taken to keep their "
            "efficiency: {ids}. If it fell by {share}, nothing would be saved. Check the makers' curves first.",
            About.MODEL,
            ids=[network.link_ids[network.pump_links[place]] for place in assumed],
            share=percent(1 - 1 / (1 + (today.yearly.cost - chosen.yearly.cost) / _cost(chosen, assumed))),
        )


def _cost(tried: Tried, places: list[int]) -> float:
    return max(float(tried.run.bill.pump_cost[places].sum()), 1e-9)

"""Pressure management of an EPANET model."""

from __future__ import annotations

import os
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..._core import quantities as q
from ..._core.notices import About, Severity, notice
from ..._core.progress import Callback, Progress
from ..._core.table import Table
from ..._core.text import number
from ..._core.units import HOUR
from ..._economics.pump_bill import Saving
from ..._epanet.document import Document
from ..._epanet.source import Source
from ..._hydraulics.cycle_warnings import does_not_hold, held_to_today
from ..._hydraulics.drawing import Drawing
from ..._hydraulics.model import open_model
from ..._hydraulics.network import Network
from ..._hydraulics.service_run import with_pressures
from ..._hydraulics.written import Written, check_written
from . import tables
from .fires import fire_floors
from .schedule import managed_document
from .search import Managed, ValveSearch
from .settings import PressureSettings
from .valve_run import ValveRun
from .zones import Zones, find_zones


@dataclass(frozen=True, eq=False)
class Workings:
    """For reports. Not part of the public API."""

    name: str
    solver: str
    settings: PressureSettings
    control: str  # as used: a steady model has one setting
    changed: tuple[str, ...]  # the valves that get a new setpoint
    failure: str | None  # of today's operation, when it is run on
    cured: int  # customers who are under the minimum today, and no longer
    lowest_m: tuple[float, float]  # of the customers: today, and with the new settings
    pumping_saved: float  # money a year; negative if the pumps cost more
    run_s: int
    document: Document

    def written(self, progress: Callback = None) -> Written:
        return check_written(self.document, progress=progress)


@dataclass(frozen=True, eq=False)
class PressureResult:
    """Pressures and leakage are means over the system's repeating cycle."""

    valves: Table
    curves: Table  # each valve's setting, by the hour or against the flow
    nodes: Table  # the junctions, with their pressures before and after
    mean_today_m: float  # the pressure at all junctions
    mean_new_m: float
    leak_today_lps: float
    leak_new_lps: float
    saving_m3: float  # a year
    saving_cost: float | None  # a year: that water, and any change in the pumps' bill. None without a `water_cost`
    warnings: tuple[str, ...]
    workings: Workings

    def write_network(self, path: str | os.PathLike[str]) -> tuple[str, ...]:
        """Write the model with the new settings as an EPANET .inp file. It is solved as written; return warnings."""
        return self.workings.written().save(path)


def manage_pressure(
    network: Source, settings: PressureSettings | None = None, progress: Callback = None
) -> PressureResult:
    """Return the lowest setpoint of each pressure-reducing valve that keeps the pressures, fire flows and tanks.

    `network` is the path of an EPANET .inp file or a WNTR WaterNetworkModel. `progress` is called with the
    fraction done, and cancels by returning True.
    """
    settings, steps = settings or PressureSettings(), Progress(progress)
    steps(0.0)
    with open_model(network) as model:
        whole, zones = model.network, find_zones(model)
        search = ValveSearch(model, zones, settings, steps.part(0, 0.25))
        with fire_floors(model, zones, settings.fire, steps.part(0.25, 0.28)) as fires:
            about_fires = fires.today.warnings_today(steps.part(0.28, 0.3)) if fires else []
            managed = search.best(fires, steps.part(0.3, 1))
        today, new, drawing = search.today, managed.run, Drawing(whole)
        valves = tables.valve_table(model, zones, today, managed, drawing)
        solver, warnings = model.solver, [*model.warnings, *zones.warnings, *about_fires]

    nodes, failure = tables.node_table(whole, zones, today, new, drawing), does_not_hold(whole, search.service)
    leak_today, leak_new = (_leakage(today, run, settings.leak_share) for run in (today, new))
    saving_m3 = (leak_today - leak_new) * settings.energy.hours * HOUR
    pumping_saved = Saving.between(today.bill, new.bill).claimed
    cured = search.curable & (new.extremes.lowest_ever_m > settings.min_pressure_m - 0.01)
    warnings += [*_remarks(whole, zones, search, managed, settings, cured), *drawing.warnings]
    steps(1.0)
    return PressureResult(
        valves=valves,
        curves=tables.curve_table(whole, zones, managed),
        nodes=nodes,
        mean_today_m=today.mean_pressure_m,
        mean_new_m=new.mean_pressure_m,
        leak_today_lps=1000 * leak_today,
        leak_new_lps=1000 * leak_new,
        saving_m3=saving_m3,
        saving_cost=None if settings.water_cost is None else settings.water_cost * saving_m3 + pumping_saved,
        warnings=tuple(dict.fromkeys(filter(None, [failure, *warnings]))),
        workings=Workings(
            name=whole.name,
            solver=solver,
            settings=settings,
            control=search.control,
            changed=tuple(whole.link_ids[zones.valves[place]] for place in sorted(managed.plan)),
            failure=failure,
            cured=int(cured.sum()),
            lowest_m=(_lowest_m(whole, today), _lowest_m(whole, new)),
            pumping_saved=pumping_saved,
            run_s=new.run_s,
            document=managed_document(whole, zones.valves, managed.plan),
        ),
    )


def _leakage(today: ValveRun, run: ValveRun, share: float) -> float:
    """In m³/s: the model's own leaks, and a share of today's demands that varies as the pressure to the power N1."""
    driven = today.leak_drive > 0
    ratio = np.nan_to_num(run.leak_drive / np.where(driven, today.leak_drive, 1.0), nan=1.0)
    return float(run.leak.sum() + share * today.demand @ np.where(driven, ratio, 1.0))


def _lowest_m(network: Network, run: ValveRun) -> float:
    return float(run.extremes.lowest_ever_m[network.is_junction].min())


def _remarks(
    network: Network, zones: Zones, search: ValveSearch, managed: Managed, settings: PressureSettings, cured: np.ndarray
) -> Iterator[str]:
    if cured.any():
        yield notice(
            "Some customers have less than the minimum pressure of {minimum} today ({count}): {ids}. Their valves "
            "are raised to give it, which adds leakage. If these nodes' elevations are wrong, correct them first.",
            About.SERVICE,
            Severity.DECISIVE,
            minimum=q.PRESSURE.text(settings.min_pressure_m, None),
            count=number(cured.sum()),
            ids=with_pressures(network, cured, search.today.extremes.lowest_ever_m),
        )
    yield from held_to_today(network, managed.run.extremes.lowest_m, settings.min_pressure_m)
    if search.control != settings.control:
        yield notice(
            "The model is steady, so each valve gets one setting, for that one demand. For settings that vary, give "
            "the demands a daily pattern.",
            About.MODEL,
        )
    shared = [place for place in sorted(managed.plan) if len(zones.valves_of(zones.fed[place])) > 1]
    if shared and search.control == "flow":
        yield notice(
            "Valves that share a zone must all follow the zone's total inflow: {ids}. If each followed its own flow, "
            "one would take over from the others.",
            About.MODEL,
            ids=[network.link_ids[zones.valves[place]] for place in shared],
        )

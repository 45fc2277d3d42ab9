"""Junctions, reservoirs, tanks and customers from their layers."""

from __future__ import annotations

import math
from collections.abc import Collection
from typing import Any

from ..._core.text import tr
from ..._core.units import FOOT
from ..._tables.attributes import LENGTH_SPELLINGS, read_curve
from ..._tables.cells import is_empty
from . import faults
from .assets import Curve, Demand, Node, Reservoir, Tank
from .attribute_tables import Rows
from .settings import BuildSettings

PSI = FOOT / 0.4333  # metres of water, as EPANET converts
#: What surveys and rasters write for "no data" lies outside this.
POSSIBLE_ELEVATION_M = (-500.0, 7000.0)


def pressure_unit(settings: BuildSettings) -> float:
    return 1.0 if settings.flow_unit.system.metric else PSI


def read_junctions(rows: Rows, settings: BuildSettings, patterns: Collection[str]) -> list[Node]:
    rows.report_repeated_ids(faults.REPEATED_ID)
    return _consumers(rows, settings, patterns)


def _consumers(rows: Rows, settings: BuildSettings, patterns: Collection[str]) -> list[Node]:
    elevations = _elevations(rows, "elevation", settings)
    emitters = rows.amounts("emitter", settings.flow_unit.factor / math.sqrt(pressure_unit(settings)), blank=0.0)
    flows = rows.flows("demand", settings.flow_unit)
    own = rows.patterns("pattern", patterns)
    nodes = []
    for row in rows.drawn():
        parts = rows.sheet.shapes[row]
        demands = (Demand(flows[row] / len(parts), own[row]),) if abs(flows[row]) > 0 else ()
        emitter = emitters[row] / len(parts)
        nodes += [Node("JUNCTIONS", p[0], rows.features[row], None, elevations[row], demands, emitter) for p in parts]
    return nodes


def read_customers(rows: Rows, settings: BuildSettings, patterns: Collection[str]) -> list[Node]:
    """As junctions that are not part of the network."""
    customers = _consumers(rows, settings, patterns)
    for row, value in enumerate(rows.values("demand")):
        if is_empty(value):
            rows.report_missing(faults.NO_DEMAND_VALUE, row)
    return [customer for customer in customers if customer.demands]


def read_reservoirs(rows: Rows, settings: BuildSettings, patterns: Collection[str]) -> list[Node]:
    heads, own = _elevations(rows, "head", settings), rows.patterns("pattern", patterns)
    for row, head in enumerate(heads):
        if math.isnan(head):
            rows.report_missing(faults.NO_HEAD, row, "head")
    return _sources(rows, "RESERVOIRS", list(map(Reservoir, heads, own)), heads)


def read_tanks(rows: Rows, settings: BuildSettings) -> list[Node]:
    unit = settings.flow_unit.system.length
    tanks = list(
        map(
            Tank,
            rows.amounts("level", unit, LENGTH_SPELLINGS),
            rows.amounts("min_level", unit, LENGTH_SPELLINGS, blank=0.0),
            rows.amounts("max_level", unit, LENGTH_SPELLINGS),
            rows.amounts("diameter", unit, LENGTH_SPELLINGS),
            rows.amounts("min_volume", unit**3, blank=0.0),
            rows.parsed("curve", lambda value: scaled_curve(value, unit, unit**3)),
            rows.switches("overflow"),
        )
    )
    for row, tank in enumerate(tanks):
        if not (tank.min_level <= tank.level <= tank.max_level and (tank.diameter > 0 or tank.curve)):
            rows.report_missing(faults.BAD_TANK, row, "level", "max_level", "diameter", "curve")
        elif tank.curve and not tank.curve[0][0] <= tank.min_level <= tank.max_level <= tank.curve[-1][0]:
            rows.refuse("curve", row, tr("it does not span the tank's levels"))
        elif tank.curve and not tank.diameter > 0:
            tanks[row] = tank._replace(diameter=1.0)  # EPANET ignores it, but takes zero for a reservoir
    return _sources(rows, "TANKS", tanks, _elevations(rows, "elevation", settings))


def scaled_curve(value: Any, x_unit: float, y_unit: float) -> Curve | None:
    points = sorted(read_curve(value) or [])
    if len({x for x, _ in points}) < len(points):
        raise ValueError(tr("two of its points have the same first value"))
    return tuple((x * x_unit, y * y_unit) for x, y in points) or None


def _sources(rows: Rows, section: str, data: list[Any], elevations: list[float]) -> list[Node]:
    rows.report_repeated_ids(faults.REPEATED_ID)
    nodes = []
    for row in rows.drawn():
        if len(rows.sheet.shapes[row]) > 1:
            rows.problems.add(faults.SEVERAL_POINTS, rows.features[row])
        nodes.append(Node(section, rows.features[row].at, rows.features[row], data[row], elevations[row]))
    return nodes


def _elevations(rows: Rows, role: str, settings: BuildSettings) -> list[float]:
    values = rows.numbers(role, settings.flow_unit.system.length, LENGTH_SPELLINGS)
    low, high = POSSIBLE_ELEVATION_M
    for row, value in enumerate(values):
        if value < low or value > high:
            rows.refuse(role, row, tr("no network lies at that elevation"))
            values[row] = math.nan
    return values

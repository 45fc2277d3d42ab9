"""Junctions, reservoirs, tanks and customers from their layers."""

from __future__ import annotations

import math
from collections.abc import Collection
from typing import Any

import numpy as np

from ..._core.ids import id_text
from ..._core.text import tr
from ..._core.units import FOOT
from ..._tables.attributes import read_curve
from ..._tables.cells import is_empty
from . import faults
from .asset_layer import AssetLayer
from .assets import EMITTER_EXPONENT, Curve, Demand, Node, Reservoir, Tank
from .settings import BuildSettings

PSI = FOOT / 0.4333  # metres of water, as EPANET converts
#: What surveys and rasters write for "no data" lies outside this.
POSSIBLE_ELEVATION_M = (-500.0, 7000.0)
_NO_DATA = ("-999", "-9999", "-99999", "-32768", "9999")


def pressure_unit(settings: BuildSettings) -> float:
    return 1.0 if settings.flow.system.metric else PSI


def read_junctions(
    assets: AssetLayer, settings: BuildSettings, patterns: Collection[str], exponent: float
) -> list[Node]:
    """An emitter's flow is its coefficient times the pressure to the power `exponent`."""
    assets.report_repeated_ids(faults.REPEATED_ID)
    return _consumers(assets, settings, patterns, exponent)


def _consumers(
    assets: AssetLayer, settings: BuildSettings, patterns: Collection[str], exponent: float = EMITTER_EXPONENT
) -> list[Node]:
    elevations = own_elevations(assets, settings)
    emitters = assets.amounts("emitter", settings.flow.factor / pressure_unit(settings) ** exponent, blank=0.0)
    flows = assets.numbers("demand", settings.flow.factor, "flow")
    own = assets.patterns("pattern", patterns)
    nodes = []
    for row in assets.drawn():
        parts = assets.shapes[row]
        demands = (Demand(flows[row] / len(parts), own[row]),) if abs(flows[row]) > 0 else ()
        for part in parts:
            nodes.append(
                Node(
                    "JUNCTIONS",
                    part[0],
                    assets.features[row],
                    None,
                    elevations[row],
                    demands,
                    emitters[row] / len(parts),
                )
            )
    return nodes


def read_customers(assets: AssetLayer, settings: BuildSettings, patterns: Collection[str]) -> list[Node]:
    """As junctions that are not part of the network."""
    customers = _consumers(assets, settings, patterns)
    for row, value in enumerate(assets.values("demand")):
        if is_empty(value):
            assets.report_missing(faults.NO_DEMAND_VALUE, row)
    return [customer for customer in customers if customer.demands]


def read_reservoirs(assets: AssetLayer, settings: BuildSettings, patterns: Collection[str]) -> list[Node]:
    heads, own = _elevations(assets, "head", settings), assets.patterns("pattern", patterns)
    if "pressure" in assets:
        is_qepanet = assets.fields["pressure"].lower().endswith("head")  # a length, even in US units
        unit = settings.flow.system.length if is_qepanet else pressure_unit(settings)
        pressures = assets.numbers("pressure", unit, "pressure", 0.0 if is_qepanet else math.nan)
        heads = [ground + pressure for ground, pressure in zip(own_elevations(assets, settings), pressures)]
    if settings.source_head is not None:
        heads = [settings.source_head * settings.flow.system.length if math.isnan(head) else head for head in heads]
    for row, head in enumerate(heads):
        if math.isnan(head):
            assets.report_missing(faults.NO_HEAD, row, "head")
    return _sources(assets, "RESERVOIRS", list(map(Reservoir, heads, own)), heads)


def read_tanks(assets: AssetLayer, settings: BuildSettings) -> list[Node]:
    unit = settings.flow.system.length
    tanks = list(
        map(
            Tank,
            assets.amounts("level", unit, "length"),
            assets.amounts("min_level", unit, "length", blank=0.0),
            assets.amounts("max_level", unit, "length"),
            assets.amounts("diameter", unit, "length"),
            assets.amounts("min_volume", unit**3, "volume", blank=0.0),
            assets.parsed("curve", lambda value: scaled_curve(value, unit, unit**3)),
            assets.switches("overflow"),
        )
    )
    for row, tank in enumerate(tanks):
        if not (tank.min_level <= tank.level <= tank.max_level and (tank.diameter > 0 or tank.curve)):
            assets.report_missing(faults.BAD_TANK, row, "level", "max_level", "diameter", "curve")
        elif tank.curve and not tank.curve[0][0] <= tank.min_level <= tank.max_level <= tank.curve[-1][0]:
            assets.refuse("curve", row, tr("it does not span the tank's levels"))
        elif tank.curve and not tank.diameter > 0:
            tanks[row] = tank._replace(diameter=1.0)  # EPANET ignores it, but takes zero for a reservoir
    return _sources(assets, "TANKS", tanks, own_elevations(assets, settings))


def scaled_curve(value: Any, x_unit: float, y_unit: float) -> Curve | None:
    points = sorted(read_curve(value) or [])
    if len({x for x, _ in points}) < len(points):
        raise ValueError(tr("two of its points have the same first value"))
    return tuple((x * x_unit, y * y_unit) for x, y in points) or None


def _sources(assets: AssetLayer, section: str, data: list[Any], elevations: list[float]) -> list[Node]:
    assets.report_repeated_ids(faults.REPEATED_ID)
    nodes = []
    for row in assets.drawn():
        if len(assets.shapes[row]) > 1:
            assets.problems.add(faults.SEVERAL_POINTS, assets.features[row])
        nodes.append(Node(section, assets.features[row].at, assets.features[row], data[row], elevations[row]))
    return nodes


def own_elevations(assets: AssetLayer, settings: BuildSettings) -> list[float]:
    """Of the asset, where the layer has that of the ground and a height or a depth."""
    values = _elevations(assets, "elevation", settings)
    for role, sign in (("rise", 1), ("depth", -1)):
        if role in assets:
            steps = assets.numbers(role, settings.flow.system.length, "length", blank=0.0)
            values = [value + sign * step for value, step in zip(values, steps)]
    return values


def _elevations(assets: AssetLayer, role: str, settings: BuildSettings) -> list[float]:
    values = assets.numbers(role, settings.flow.system.length, "pressure" if role == "head" else "length")
    low, high = POSSIBLE_ELEVATION_M
    typed, is_source = assets.values(role), "level" in assets or role == "head"
    for row in np.flatnonzero((np.array(values) < 0) | (np.array(values) > 3000)).tolist():
        if id_text(typed[row]) in _NO_DATA and not is_source:
            values[row] = math.nan
        elif not low <= values[row] <= high:
            assets.refuse(role, row, tr("no network lies at that elevation"))
            values[row] = math.nan
    return values

"""Pumps and valves from their layers."""

from __future__ import annotations

import math
from collections.abc import Collection
from typing import Any

import numpy as np

from ..._assets import valves as kinds
from ..._assets.fields import find_field, names_from
from ..._assets.statuses import GONE, read_statuses
from ..._assets.vocabulary import yes_or_no
from ..._core.text import tr
from ..._tables import attributes
from . import faults
from .asset_layer import AssetLayer
from .assets import ACTIVE, CHECK_VALVE, CLOSED, HORSEPOWER_KW, OPEN, Curve, Link, Pump, Valve
from .read_nodes import own_elevations, pressure_unit, scaled_curve
from .settings import BuildSettings

_PRESSURE_VALVES = ("PRV", "PSV", "PBV")
_TYPES = "PRV, PSV, PBV, FCV, TCV, GPV"
_OWN_SETTING = {"FCV": "flow_setting", "TCV": "throttle_setting", **dict.fromkeys(_PRESSURE_VALVES, "pressure")}


def read_pumps(assets: AssetLayer, settings: BuildSettings, patterns: Collection[str]) -> list[Link]:
    flow, system = settings.flow, settings.flow.system
    curves = assets.parsed("curve", lambda value: _pump_curve(scaled_curve(value, flow.factor, system.length)))
    duty = list(zip(assets.numbers("flow", flow.factor, "flow"), assets.amounts("head", system.length, "pressure")))
    power_unit = 0.001 if assets.from_wntr else 1.0 if system.metric else HORSEPOWER_KW
    powers = assets.amounts("power", power_unit, "power")
    for row, kind in enumerate(assets.texts("type")):
        by_power = kind.upper() == "POWER"
        curves[row] = None if by_power else curves[row] or ((duty[row],) if all(v > 0 for v in duty[row]) else None)
        if not curves[row] and (kind.upper() == "HEAD" or not powers[row] > 0):
            assets.report_missing(faults.NO_PUMP_CURVE, row, "curve", "flow", "head", "power")
        elif not curves[row] and not by_power:
            assets.problems.add(faults.PUMP_BY_POWER, assets.features[row])
    statuses = [CLOSED if status in ("closed", "stuck") else OPEN for status in assets.statuses]
    speeds, own = assets.amounts("speed", blank=1.0), assets.patterns("pattern", patterns)
    for row, speed in enumerate(speeds):
        if speed > 5:
            assets.refuse("speed", row, tr("a speed is relative, with 1 for that of the curve"))
    links = _devices(assets, "PUMPS", list(map(Pump, curves, powers, speeds, own, statuses)), settings)
    for row in np.flatnonzero(~assets.live).tolist():
        assets.problems.add(faults.PUMP_GONE, assets.features[row])
    return links


def _pump_curve(curve: Curve | None) -> Curve | None:
    if not curve:
        return None
    falls = all(before[1] > after[1] for before, after in zip(curve, curve[1:]))
    if not falls or curve[0][0] < 0 or curve[-1][0] <= 0 or curve[0][1] <= 0:
        raise ValueError(tr("a pump's head must be positive and fall as its flow rises"))
    return curve


def read_valves(assets: AssetLayer, settings: BuildSettings) -> list[Link]:
    """A valve with no type is an isolation valve. An open one drawn as a point is skipped, as is a fitting."""
    flow = settings.flow
    curves = assets.parsed("curve", lambda value: scaled_curve(value, flow.factor, flow.system.length))
    # Models hold valves of absurd diameters, to be rid of their losses.
    diameters = assets.amounts("diameter", settings.diameter.factor, "length", lenient=True)
    types = kinds.valve_types(assets.layer, settings.fields.get("valves.type"), assets.live).tolist()
    losses = assets.amounts("minor_loss", blank=0.0)
    given, held_open = _settings(assets, types, settings), _held_open(assets)
    valves: list[Valve | None] = []
    for row, kind in enumerate(types):
        is_closed, diameter, setting = assets.statuses[row] == "closed", diameters[row] or math.nan, given[row]
        if kind in (None, kinds.UNKNOWN) and setting > 0:
            if assets.values("type")[row] is None or kind == kinds.UNKNOWN:
                assets.report_missing(faults.NO_VALVE_TYPE, row, "type")
            else:
                assets.refuse("type", row, tr("it is none of {words}", words=_TYPES))
        elif kind == "PCV":  # it needs a curve that no layer holds
            assets.refuse("type", row, tr("it is none of {words}", words=_TYPES))
        elif kind == kinds.ISOLATION and setting > 0:
            assets.problems.add(faults.SETTING_IGNORED, assets.features[row])
        if kind == kinds.CHECK and not is_closed:
            valves.append(Valve(CHECK_VALVE, diameter, 0.0, None, losses[row], ACTIVE))
        elif kind not in (*_OWN_SETTING, "GPV"):
            skipped = (not is_closed or kind == kinds.FITTING) and all(len(part) == 1 for part in assets.shapes[row])
            valves.append(
                None if skipped else Valve("TCV", diameter, 0.0, None, losses[row], CLOSED if is_closed else OPEN)
            )
        else:
            status = CLOSED if is_closed else OPEN if held_open[row] else ACTIVE
            if kind == "GPV":
                setting = 0.0 if curves[row] else math.nan
            if math.isnan(setting) and (status == ACTIVE or kind == "GPV"):
                assets.report_missing(faults.NO_SETTING, row, "setting", _OWN_SETTING.get(kind, "curve"), type=kind)
            if status == OPEN and setting > 0:
                assets.problems.add(faults.VALVE_HELD_OPEN, assets.features[row], type=kind)
            if status == ACTIVE and setting == 0 and kind in ("PRV", "FCV"):
                assets.problems.add(faults.ZERO_SETTING, assets.features[row], type=kind)
            curve = curves[row] if kind == "GPV" else None
            valves.append(Valve(kind, diameter, 0.0 if math.isnan(setting) else setting, curve, losses[row], status))
    links = _devices(assets, "VALVES", valves, settings)
    for row, status in enumerate(assets.statuses):
        path = [point for part in assets.shapes[row] for point in part] if status in GONE else []
        if len(path) > len(assets.shapes[row]):  # a line, which may be part of a live main
            valve = Valve("TCV", diameters[row] or math.nan, 0.0, None, 0.0, OPEN)
            was_open = status == "out_of_service" and types[row] in (None, kinds.UNKNOWN, kinds.ISOLATION)
            links.append(Link("VALVES", path, assets.features[row], valve, gone="body" if was_open else "device"))
    return links


def _settings(assets: AssetLayer, types: list[Any], settings: BuildSettings) -> list[float]:
    """In SI. One field may hold pressures and flows, so each row is read as its type asks."""
    found = [math.nan] * len(types)
    for wanted, unit, quantity in (
        (_PRESSURE_VALVES, pressure_unit(settings), "pressure"),
        (("FCV",), settings.flow.factor, "flow"),
        (("TCV",), 1.0, ""),
    ):
        rows = [row for row, kind in enumerate(types) if kind in wanted]
        for role in ("setting", _OWN_SETTING[wanted[0]]) if rows else ():
            values = assets.amounts(role, unit, quantity, only=rows)
            for row in rows:
                found[row] = found[row] if math.isnan(values[row]) else values[row]
    untyped = [row for row, kind in enumerate(types) if kind in (None, kinds.UNKNOWN, kinds.ISOLATION)]
    for role in ("setting", "flow_setting", "throttle_setting", "pressure") if untyped else ():
        if role in assets and not (role == "pressure" and assets.fields[role].lower() == "pressure"):
            values = attributes.read_numbers(assets.values(role)).values
            for row in untyped:
                found[row] = values[row] if values[row] > 0 else found[row]
    return found


def _held_open(assets: AssetLayer) -> list[bool]:
    """The word Open makes a regulating valve ignore its setting. "Not closed", or "normally open", does not."""
    field = assets.fields.get("status")
    is_position = field and ("normal" in field.lower() or find_field([field], names_from("valve_status", "position")))
    said = zip(read_statuses(assets.layer, field), assets.texts("status"))
    return [
        status == "open" and not is_position and yes_or_no(text) is None and "normal" not in text.lower()
        for status, text in said
    ]


def _devices(assets: AssetLayer, section: str, data: list[Any], settings: BuildSettings) -> list[Link]:
    assets.report_repeated_ids(faults.REPEATED_ID)
    named, elevations = list(zip(assets.texts("start"), assets.texts("end"))), own_elevations(assets, settings)
    links = []
    for row in assets.drawn():
        parts = assets.shapes[row]
        if data[row] is None:
            continue
        if len(parts) > 1 and len(parts[0]) == 1:
            assets.problems.add(faults.SEVERAL_POINTS, assets.features[row])
        else:
            path = [point for part in parts for point in part]
            link = Link(section, path, assets.features[row], data[row], named_ends=named[row])
            link.elevation = elevations[row] or math.nan
            links.append(link)
    return links

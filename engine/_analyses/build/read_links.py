"""Pipes, pumps and valves from their layers."""

from __future__ import annotations

import math
from collections.abc import Collection
from statistics import median
from typing import Any

from ..._core.errors import InputError
from ..._core.text import number, tr
from ..._core.units import HeadLoss
from ..._mains.materials import find_material
from ..._tables import attributes
from . import faults
from .assets import ACTIVE, CHECK_VALVE, CLOSED, OPEN, Curve, Link, Pipe, Pump, Valve
from .attribute_tables import Column, Rows
from .base import Base
from .read_nodes import pressure_unit, scaled_curve
from .settings import BuildSettings

UNSIZED_M = 1e-7  # 0.0001 mm, the usual placeholder
HORSEPOWER_KW = 0.7457

_IN_SERVICE = "active|activa|activo|in service|en servicio|operational|operativa|operativo|existing|existente"
_OPEN = "open|opened|abierta|abierto|on"
_CLOSED = (
    "closed|close|shut|cerrada|cerrado|off|out of service|fuera de servicio|inactive|inactiva|inactivo|abandoned|"
    "abandonada|abandonado"
)
_CHECK = "cv|check|check valve|non-return|retencion|valvula de retencion|antirretorno"
_ISOLATION, _FITTING = "isolation", "air"
_VALVE_TYPES = {
    "PRV": "prv|pressure reducing|pressure reducing valve|reductora|reductora de presion|vrp",
    "PSV": "psv|pressure sustaining|pressure sustaining valve|sostenedora|sostenedora de presion",
    "PBV": "pbv|pressure breaker|rotura de carga",
    "FCV": "fcv|flow control|flow control valve|limitadora|limitadora de caudal",
    "TCV": "tcv|throttle|regulacion",
    "GPV": "gpv",
    _ISOLATION: "isolation|gate|sluice|butterfly|ball|shutoff|corte|seccionamiento|compuerta|mariposa|bola|esfera",
    _FITTING: "air|air valve|air release|washout|drain|blowoff|hydrant|ventosa|desague|purga|hidrante",
}
_USUAL_LENGTH_RATIO = (0.8, 1.25)  # of a length field to the drawn length


def read_pipes(rows: Rows, settings: BuildSettings, base: Base | None) -> list[Link]:
    _check_ids(rows, base.pipe_ids if base else ())
    diameters = _diameters(rows, settings, zero_is_blank=settings.allow_unsized)
    for row, diameter in enumerate(diameters):
        if math.isnan(diameter) and settings.allow_unsized:
            diameters[row] = UNSIZED_M
        elif math.isnan(diameter):
            rows.report_missing(faults.NO_DIAMETER, row, "diameter")
    statuses = rows.words("status", {OPEN: f"{_OPEN}|{_IN_SERVICE}", CLOSED: _CLOSED, CHECK_VALVE: _CHECK})
    statuses = [
        CHECK_VALVE if check and status != CLOSED else status or OPEN
        for status, check in zip(statuses, rows.switches("check_valve"))
    ]
    roughness = _roughness(rows, settings, diameters, base)
    pipes = list(map(Pipe, diameters, roughness, rows.amounts("minor_loss", blank=0.0), statuses))
    given, named = _given_lengths(rows, settings), list(zip(rows.texts("start"), rows.texts("end")))
    links = []
    for row in rows.drawn():
        paths, lengths, feature = rows.sheet.shapes[row], rows.sheet.lengths[row], rows.features[row]
        drawn = sum(lengths)
        if not drawn and not (given[row] > 0 and all(named[row])):
            rows.problems.forget([feature])
            rows.problems.add(faults.NO_LENGTH, feature)
            continue
        if given[row] > 0:
            lengths = [given[row] * length / drawn for length in lengths] if drawn else [given[row]]
        parts = [(path, length) for path, length in zip(paths, lengths) if length > 0]
        for path, length in parts:
            pipe = pipes[row]._replace(minor_loss=pipes[row].minor_loss / len(parts)) if len(parts) > 1 else pipes[row]
            links.append(Link("PIPES", path if len(path) > 1 else path * 2, feature, pipe, length, named[row]))
    return links


def _check_ids(rows: Rows, base_ids: Collection[str]) -> None:
    rows.report_repeated_ids(faults.DUPLICATE_ID)
    for feature in rows.features:
        if feature.id and feature.id in base_ids:
            rows.problems.add(faults.ID_IN_BASE, feature, id=feature.id)
        elif feature.id is None and "id" in rows:
            rows.problems.add(faults.NO_ID, feature)


def _diameters(rows: Rows, settings: BuildSettings, zero_is_blank: bool) -> list[float]:
    def read(column: Column) -> attributes.Numbers:
        values = column.values
        if zero_is_blank:
            numbers = attributes.read_numbers(values).values
            values = [None if 0 <= size < 0.001 else value for value, size in zip(values, numbers)]
        return attributes.read_diameters(values, settings.diameter_unit, column.where)

    return rows.read("diameter", read, faults.BAD_DIAMETER)


def _roughness(rows: Rows, settings: BuildSettings, diameters: list[float], base: Base | None) -> list[float]:
    """A blank or zero roughness is taken from the material. A pipe still to be sized needs neither."""
    formula = settings.formula

    def read(column: Column) -> attributes.Numbers:
        numbers = attributes.read_numbers(column.values).values
        values = [None if size == 0 else value for value, size in zip(column.values, numbers)]
        known = [size for size in numbers if size > 0]
        if rows.sheet.from_wntr and formula is HeadLoss.DARCY_WEISBACH and known and median(known) < 0.01:
            rows.problems.warnings.append(tr("The roughness is read in metres, as WNTR writes it."))
            values = [value and 1000 * size for value, size in zip(values, numbers)]
        try:
            return attributes.read_roughness(values, formula, column.where, settings.flow_unit.system)
        except InputError as error:
            if base is None:
                raise
            raise InputError(
                tr(
                    "{file} uses {formula}, and {where} does not hold roughness of that kind. Convert it, or give the "
                    "new pipes a material in its place.",
                    file=base.network.name,
                    formula=attributes.FORMULA_NAMES[formula],
                    where=column.where,
                )
            ) from error

    roughness, from_material = rows.read("roughness", read), 0
    no_fields = "roughness" not in rows and "material" not in rows
    if no_fields and any(diameter != UNSIZED_M for diameter in diameters):
        rows.problems.add(faults.ASSUMED_ROUGHNESS, None, rows.features[0].at)
    for row, name in enumerate(rows.texts("material")):
        if not math.isnan(roughness[row]):
            continue
        material = find_material(name or ("ductile iron" if no_fields or diameters[row] == UNSIZED_M else None))
        if material:
            roughness[row] = material.roughness(formula)
            from_material += bool(name)
        else:
            rows.report_missing(faults.UNKNOWN_MATERIAL if name else faults.NO_ROUGHNESS, row, "roughness", value=name)
    if from_material:
        rows.problems.warnings.append(
            tr(
                "Pipes that take their roughness from their material: {count}. These are the values of new pipe; old "
                "iron loses much more head.",
                count=number(from_material),
            )
        )
    return roughness


def _given_lengths(rows: Rows, settings: BuildSettings) -> list[float]:
    """A field that was only found by its name must agree with the map."""
    given = rows.amounts("length", settings.flow_unit.system.length, attributes.LENGTH_SPELLINGS)
    pairs = [(row, given[row], sum(parts)) for row, parts in enumerate(rows.sheet.lengths) if given[row] > 0]
    ratios = [length / drawn for _, length, drawn in pairs if drawn]
    if not ratios:
        return given
    low, high = _USUAL_LENGTH_RATIO
    if low <= median(ratios) <= high:
        for row, length, drawn in pairs:
            if abs(length - drawn) > max(10.0, min(length, drawn)):
                rows.problems.add(faults.ODD_LENGTH, rows.features[row], given=number(length), drawn=number(drawn))
        return given
    column = rows.sheet.columns["length"]
    doubt = tr(
        "The lengths in {where} are typically {ratio} times those drawn.",
        where=column.where,
        ratio=number(median(ratios), 3),
    )
    if not column.chosen:
        cure = tr(
            "If the map is a sketch, choose that field as the length (LENGTH_FIELD). If the map is right, tick "
            "“Measure all lengths on the map” (MEASURE_LENGTHS)."
        )
        raise InputError(f"{doubt} {cure}")
    rows.problems.warnings.append(doubt)
    return given


def read_pumps(rows: Rows, settings: BuildSettings, patterns: Collection[str]) -> list[Link]:
    flow, system = settings.flow_unit, settings.flow_unit.system
    curves = rows.parsed("curve", lambda value: _pump_curve(scaled_curve(value, flow.factor, system.length)))
    duty = list(zip(rows.flows("flow", flow), rows.amounts("head", system.length, attributes.LENGTH_SPELLINGS)))
    power_unit = 0.001 if rows.sheet.from_wntr else 1.0 if system.metric else HORSEPOWER_KW
    powers = rows.amounts("power", power_unit, {"kw": 1.0, "w": 0.001, "hp": HORSEPOWER_KW, "cv": 0.7355})
    for row, kind in enumerate(rows.texts("type")):
        by_power = kind.upper() == "POWER"
        curves[row] = None if by_power else curves[row] or ((duty[row],) if all(v > 0 for v in duty[row]) else None)
        if not curves[row] and (kind.upper() == "HEAD" or not powers[row] > 0):
            rows.report_missing(faults.NO_PUMP_CURVE, row, "curve", "flow", "head", "power")
        elif not curves[row] and not by_power:
            rows.problems.add(faults.PUMP_BY_POWER, rows.features[row])
    statuses = [status or OPEN for status in rows.words("status", {OPEN: f"{_OPEN}|{_IN_SERVICE}", CLOSED: _CLOSED})]
    speeds, own = rows.amounts("speed", blank=1.0), rows.patterns("pattern", patterns)
    for row, speed in enumerate(speeds):
        if speed > 5:
            rows.refuse("speed", row, tr("a speed is relative, with 1 for that of the curve"))
    return _devices(rows, "PUMPS", list(map(Pump, curves, powers, speeds, own, statuses)))


def _pump_curve(curve: Curve | None) -> Curve | None:
    if not curve:
        return None
    falls = all(before[1] > after[1] for before, after in zip(curve, curve[1:]))
    if not falls or curve[0][0] < 0 or curve[-1][0] <= 0 or curve[0][1] <= 0:
        raise ValueError(tr("a pump's head must be positive and fall as its flow rises"))
    return curve


def read_valves(rows: Rows, settings: BuildSettings) -> list[Link]:
    """A valve with no type is an isolation valve. An open one drawn as a point is skipped, as is a fitting."""
    flow, pressure = settings.flow_unit, pressure_unit(settings)
    units = {"PRV": pressure, "PSV": pressure, "PBV": pressure, "FCV": flow.factor, "TCV": 1.0}
    roles = {"FCV": "flow_setting", "TCV": "throttle_setting", **dict.fromkeys(("PRV", "PSV", "PBV"), "pressure")}
    given = {role: rows.amounts(role) for role in ("setting", "pressure", "flow_setting", "throttle_setting")}
    curves = rows.parsed("curve", lambda value: scaled_curve(value, flow.factor, flow.system.length))
    statuses = rows.words("status", {ACTIVE: _IN_SERVICE, OPEN: _OPEN, CLOSED: _CLOSED})
    # Models hold valves of absurd diameters, to be rid of their losses.
    diameters = rows.amounts("diameter", settings.diameter_unit.factor, attributes.spellings(attributes.DIAMETER_UNITS))
    losses = rows.amounts("minor_loss", blank=0.0)
    valves: list[Valve | None] = []
    for row, kind in enumerate(rows.words("type", _VALVE_TYPES)):
        status, diameter = statuses[row] or ACTIVE, diameters[row] or math.nan
        if kind is None and any(values[row] > 0 for values in given.values()):
            rows.report_missing(faults.NO_VALVE_TYPE, row, "type")
        if kind in (None, _ISOLATION, _FITTING):
            skipped = (status != CLOSED or kind == _FITTING) and all(len(part) == 1 for part in rows.sheet.shapes[row])
            status = CLOSED if status == CLOSED else OPEN
            valves.append(None if skipped else Valve("TCV", diameter, 0.0, None, losses[row], status))
            continue
        role = "curve" if kind == "GPV" else "setting" if math.isnan(given[roles[kind]][row]) else roles[kind]
        setting = (0.0 if curves[row] else math.nan) if kind == "GPV" else given[role][row] * units[kind]
        if math.isnan(setting) and (status == ACTIVE or kind == "GPV"):
            rows.report_missing(faults.NO_SETTING, row, role, roles.get(kind, role), type=kind)
        if status == OPEN and setting > 0:
            rows.problems.add(faults.VALVE_HELD_OPEN, rows.features[row], type=kind)
        curve = curves[row] if kind == "GPV" else None
        valves.append(Valve(kind, diameter, 0.0 if math.isnan(setting) else setting, curve, losses[row], status))
    return _devices(rows, "VALVES", valves)


def _devices(rows: Rows, section: str, data: list[Any]) -> list[Link]:
    rows.report_repeated_ids(faults.REPEATED_ID)
    named = list(zip(rows.texts("start"), rows.texts("end")))
    links = []
    for row in rows.drawn():
        parts = rows.sheet.shapes[row]
        if data[row] is None:
            continue
        if len(parts) > 1 and len(parts[0]) == 1:
            rows.problems.add(faults.SEVERAL_POINTS, rows.features[row])
        else:
            path = [point for part in parts for point in part]
            links.append(Link(section, path, rows.features[row], data[row], named_ends=named[row]))
    return links

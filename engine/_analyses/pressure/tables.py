"""The tables of the valves, their setpoints and the nodes."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..._core import fields as common
from ..._core.fields import Field
from ..._core.table import Table
from ..._epanet.codes import LinkKind, LinkValue
from ..._hydraulics.drawing import Drawing
from ..._hydraulics.model import Model
from ..._hydraulics.network import Network
from . import fields
from .schedule import HOURS, Setpoint, highest_by_hour
from .search import Managed
from .valve_run import ValveRun
from .zones import Zones

_OF_VALVES = (
    *(fields.VALVE_ID, fields.TODAY, fields.SETTING, fields.LOW_SETTING, fields.NIGHT_FROM, fields.NIGHT_TO),
    *(fields.ZONE, fields.CRITICAL_NODE, fields.LIMIT),
)
_OF_CURVES = (fields.VALVE_ID, fields.CLOCK, fields.FLOW, fields.SETTING)


def valve_table(model: Model, zones: Zones, today: ValveRun, managed: Managed, drawing: Drawing) -> Table:
    """Every pressure-reducing valve, at its outlet. If a setting varies, `today_m` and `setting_m` are its top."""
    network, rows = model.network, []
    links, places = np.flatnonzero(network.link_kind == LinkKind.PRV), zones.valves.tolist()
    for link in links.tolist():
        own_m = model.project.link_value(link, LinkValue.INITIAL_SETTING) * network.pressure_unit_m
        row: dict[Field, Any] = {fields.VALVE_ID: network.link_ids[link], fields.LIMIT: "unchanged"}
        row[fields.TODAY] = row[fields.SETTING] = own_m if own_m > 0 else None
        if link in places:
            place = places.index(link)
            zone = int(zones.fed[place])
            row[fields.TODAY] = row[fields.SETTING] = today.setting_m[:, place].max()
            row[fields.ZONE], row[fields.LIMIT] = zone + 1, managed.limits.get(zone, "unchanged")
            row[fields.CRITICAL_NODE] = _critical(network, zones.of_node == zone, managed.run)
            row.update(_setting_columns(managed.plan[place]) if place in managed.plan else {})
        rows.append(row)
    return Table(_columns(_OF_VALVES, rows), drawing.points(network.end[links]))


def _critical(network: Network, in_zone: np.ndarray, run: ValveRun) -> str:
    nodes = np.flatnonzero(in_zone & network.is_junction)
    return network.node_labels[nodes[np.argmin(run.tightest_m[nodes])]]


def _setting_columns(setpoint: Setpoint) -> dict[Field, Any]:
    hourly = setpoint.hourly_m
    if setpoint.curve_m is not None:
        return {fields.SETTING: setpoint.curve_m[-1], fields.LOW_SETTING: setpoint.curve_m[0]}
    if not (night := hourly < hourly.max()).any():
        return {fields.SETTING: hourly.max()}
    return {
        fields.SETTING: hourly.max(),
        fields.LOW_SETTING: hourly.min(),
        fields.NIGHT_FROM: np.argmax(night & ~np.roll(night, 1)),
        fields.NIGHT_TO: np.argmax(~night & np.roll(night, 1)),
    }


def curve_table(network: Network, zones: Zones, managed: Managed) -> Table:
    """The points of each valve's curve or, where it has none, its setting and the greatest flow in each hour."""
    run, rows = managed.run, []
    in_hour = run.in_hour
    for place, link in enumerate(zones.valves.tolist()):
        own = managed.plan.get(place) or Setpoint(highest_by_hour(run.setting_m[:, place], in_hour))
        flow = highest_by_hour(run.zone_flow(zones.fed[place]), in_hour)
        points: Any = zip(range(HOURS) if network.duration_s else [None], 1000 * flow, own.hourly_m)
        if own.flow is not None and own.curve_m is not None:
            points = zip([None] * len(own.flow), 1000 * own.flow, own.curve_m)
        rows += [dict(zip(_OF_CURVES, (network.link_ids[link], *point))) for point in points]
    return Table(_columns(_OF_CURVES, rows))


def node_table(network: Network, zones: Zones, today: ValveRun, new: ValveRun, drawing: Drawing) -> Table:
    nodes = np.flatnonzero(network.is_junction)
    columns = {
        common.NODE_ID: [network.node_labels[node] for node in nodes.tolist()],
        fields.ZONE: np.where(zones.of_node >= 0, zones.of_node + 1, np.nan)[nodes],
        fields.MEAN_TODAY: today.mean_m[nodes],
        fields.MEAN_NEW: new.mean_m[nodes],
        fields.FALL: (today.mean_m - new.mean_m)[nodes],
        fields.LOWEST_TODAY: today.lowest_m[nodes],
        fields.LOWEST_NEW: new.lowest_m[nodes],
    }
    return Table(columns, drawing.points(nodes))


def _columns(wanted: tuple[Field, ...], rows: list[dict[Field, Any]]) -> dict[Field, list[Any]]:
    return {field: [row.get(field) for row in rows] for field in wanted}

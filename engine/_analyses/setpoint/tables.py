"""From each zone's points to the tables of curves, sources and critical nodes."""

from __future__ import annotations

from collections import Counter
from typing import Any

import numpy as np

from ..._core import fields as common
from ..._core.fields import Field
from ..._core.table import Table
from ..._core.units import HOUR
from ..._hydraulics.drawing import Drawing
from ..._hydraulics.network import Network
from . import fields
from .operation import Operation
from .stages import Demands, Stage
from .station_pumps import NO_LIFT_M, Duty
from .zoning import Zoning


def curve_table(network: Network, demands: Demands, operation: Operation) -> Table:
    zoning, stages, points = operation.zoning, operation.stages, operation.points
    base = np.maximum(demands.at(Stage(1.0)), 0).sum()
    places = {supply: operation.place(supply) for supply in zoning.supplies}
    works = {supply: operation.work(supply) for supply in zoning.supplies}
    rows = []
    for number, stage in enumerate(stages):
        factor = stage.factor or (np.maximum(demands.at(stage), 0).sum() / base if base else np.nan)
        for supply in zoning.supplies:
            zone, place = places[supply]
            row: dict[Field, Any] = {
                fields.STAGE: number + 1,
                fields.FACTOR: factor,
                fields.SOURCE_ID: supply.name,
                fields.FLOW: 0.0,
                fields.SHARE: np.nan,
                fields.HEAD: np.nan,
                fields.PUMP_HEAD: np.nan,
                fields.POWER: 0.0,
                fields.CRITICAL_NODE: None,
                fields.ZONE: zone + 1,
                fields.CLOCK: np.nan if stage.clock_s is None else stage.clock_s / HOUR,
                fields.COST: works[supply][number].cost,
                **_pump_columns(works[supply][number].duty),
                fields.DISCHARGE: np.nan,
                fields.TANK_LEVEL: np.nan,
            }
            if (point := points[zone][number]) is not None:
                flow, head, costs = point.flow, point.head, point.costs
                row[fields.FLOW], row[fields.SHARE] = 1000 * flow[place], flow[place] / flow.sum()
                row[fields.HEAD], row[fields.PUMP_HEAD] = head[place], head[place] - costs.suction_m[place]
                row[fields.POWER] = costs.power_kw(flow, head)[place]
                row[fields.CRITICAL_NODE] = network.node_labels[point.critical]
                row[fields.DISCHARGE] = row[fields.PUMP_HEAD]  # with no pump in the model, at the suction level
                for pump in supply.pumps[:1]:
                    row[fields.DISCHARGE] = point.outlet_head[pump] - network.elevation_m[network.end[pump]]
            rows.append(row)
    return Table(_columns(rows))


def _pump_columns(duty: Duty | None) -> dict[Field, Any]:
    return {
        fields.PUMPS_ON: len(duty.pumps) if duty else np.nan,
        fields.SPEED: duty.speed if duty else np.nan,
        fields.EFFICIENCY: duty.efficiency if duty else np.nan,
        fields.ELECTRIC_POWER: duty.electric_kw if duty else np.nan,
        fields.RUNNING: (duty and ", ".join(pump.name for pump in duty.pumps)) or None,
    }


def source_table(network: Network, day: Operation, curves: Table, suction_m: np.ndarray, drawing: Drawing) -> Table:
    """The drives are those that `day` needs."""
    zoning, rows = day.zoning, []
    for supply, suction in zip(zoning.supplies, suction_m):
        own = curves[fields.SOURCE_ID] == supply.name
        flow = curves[fields.FLOW][own]
        lift = curves[fields.PUMP_HEAD][own][flow > 0]
        critical = Counter(filter(None, curves[fields.CRITICAL_NODE][own])).most_common(1)
        equipment = [*["drive"] * bool(supply.pumps and day.drives_kw(supply)), *day.equipment(supply)]
        a, b, error = fit(flow[flow > 0], lift)
        rows.append(
            {
                fields.SOURCE_ID: supply.name,
                fields.ZONE: curves[fields.ZONE][own][0],
                fields.TOTAL_SHARE: flow.sum() / curves[fields.FLOW].sum(),
                fields.SUCTION: suction,
                fields.LEAST_FLOW: flow.min(),
                fields.PEAK_FLOW: flow.max(),
                fields.PEAK_PUMP_HEAD: lift.max(initial=-np.inf),
                fields.FIT_A: a,
                fields.FIT_B: b,
                fields.FIT_ERROR: error,
                fields.NEEDS_PUMP: (lift > NO_LIFT_M).any(),
                fields.PUMPS: ", ".join(network.link_ids[pump] for pump in supply.pumps) or None,
                fields.DRIVE_POWER: day.drives_kw(supply),
                fields.GAUGE: network.node_labels[network.end[supply.pumps[0]]] if supply.pumps else None,
                fields.SENSOR: critical[0][0] if critical else None,
                fields.TOP_SPEED: np.fmax.reduce(curves[fields.SPEED][own]),
                fields.EQUIPMENT: ", ".join(equipment) or None,
            }
        )
    return Table(_columns(rows), drawing.points(np.array([supply.node for supply in zoning.supplies])))


def critical_table(network: Network, operation: Operation, drawing: Drawing) -> Table:
    """The node that governs most often comes first."""
    points = operation.points
    counts = Counter((p.critical, zone) for zone, own in enumerate(points) for p in own if p is not None)
    ranked = counts.most_common()
    rows = [
        {
            common.NODE_ID: network.node_labels[node],
            fields.ZONE: zone + 1,
            fields.ELEVATION: network.elevation_m[node],
            fields.STAGES: count,
            fields.GOVERNS: count / len(points[zone]),
        }
        for (node, zone), count in ranked
    ]
    return Table(_columns(rows), drawing.points(np.array([node for (node, _), _ in ranked])))


def zone_table(network: Network, zoning: Zoning, drawing: Drawing) -> Table:
    """A pipe that is closed, or in a part that is left out, has no zone."""
    links, zones = network.pipe_links, np.full(len(network.link_ids), np.nan)
    for number, zone in enumerate(zoning.zones, 1):
        zones[zone.links] = number
    pipes = network.pipes
    columns = {common.PIPE_ID: pipes.ids, common.DIAMETER: 1000 * pipes.diameter_m, fields.ZONE: zones[links]}
    return Table(columns, drawing.lines(links), pipes.origins)


def fit(flow_lps: np.ndarray, head_m: np.ndarray) -> tuple[float, float, float]:
    """a, b and the largest error of H = a + b·Q² by least squares. They are unknown where the flow hardly varies."""
    if len(flow_lps) < 2 or np.ptp(flow_lps) < 0.01 * flow_lps.max():
        return np.nan, np.nan, np.nan
    square = flow_lps**2 - (flow_lps**2).mean()
    b = square @ head_m / (square @ square)
    a = (head_m - b * flow_lps**2).mean()
    return a, b, np.abs(a + b * flow_lps**2 - head_m).max()


def _columns(rows: list[dict[Field, Any]]) -> dict[Field, list[Any]]:
    return {field: [row[field] for row in rows] for field in rows[0]}

"""The result's tables: the pumps, their rules, and what happens at other demands."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import groupby
from typing import Any

import numpy as np

from ..._core.fields import Field
from ..._core.shapes import Shapes
from ..._core.table import Table
from ..._core.text import clock
from ..._core.units import HOUR
from ..._economics.prices import Prices
from ..._hydraulics.drawing import Drawing
from ..._hydraulics.network import Network
from . import fields
from .choice import Choice
from .operation import HOT, QUIET, Operation
from .plans import NEVER, Levels
from .problem import PumpingProblem
from .pumps import Pump

_STATION_M = 200.0  # of pipe between the suctions of two pumps of one station
_RULE_FIELDS = (
    *(fields.PUMP_ID, fields.TANK_ID, fields.FROM, fields.TO, fields.PRICE, fields.RUNS),
    *(fields.START_LEVEL, fields.STOP_LEVEL, fields.START_SHARE, fields.STOP_SHARE, fields.SPEED, fields.WITH_LINKS),
)
_DEMAND_FIELDS = (
    *(fields.DEMAND, fields.OPERATION, fields.BILL),
    *(fields.LOWEST_PRESSURE, fields.LOWEST_TANK, fields.MOST_STARTS),
)


def pumps_table(problem: PumpingProblem, choice: Choice | None, drawing: Drawing) -> Table:
    network, today = problem.network, problem.today
    new, links = choice.operation if choice else today, network.pump_links
    tanks = {pump.place: network.node_labels[problem.tanks.nodes[pump.tank]] for pump in problem.pumps}
    saving, station = today.bill.pump_cost - new.bill.pump_cost, _stations(network)
    columns = {
        fields.PUMP_ID: [network.link_ids[link] for link in links],
        fields.STATION: [network.link_ids[link] for link in links[station]],
        fields.TANK_ID: [tanks.get(place) for place in range(len(links))],
        fields.CHANGED: [bool(choice) and place in tanks for place in range(len(links))],
        fields.BILL_TODAY: today.bill.pump_cost,
        fields.BILL_NEW: new.bill.pump_cost,
        fields.SAVING: saving,
        fields.STATION_SAVING: np.bincount(station, saving)[station],
        fields.KWH_TODAY: today.bill.pump_kwh,
        fields.KWH_NEW: new.bill.pump_kwh,
        fields.HOURS_TODAY: today.running_share.sum(axis=0),
        fields.HOURS_NEW: new.running_share.sum(axis=0),
        fields.STARTS_TODAY: today.extremes.most_starts,
        fields.STARTS_NEW: new.extremes.most_starts,
    }
    suction, discharge = drawing.points(network.start[links]).xy, drawing.points(network.end[links]).xy
    middle = np.where(np.isnan(suction + discharge), np.fmax(suction, discharge), (suction + discharge) / 2)
    return Table(columns, Shapes(middle, None, network.document.crs))


def rules_table(problem: PumpingProblem, choice: Choice | None) -> Table:
    """Return a row for each pump and period; for a timetable, for each span in which it runs or rests."""
    if choice is None:
        return _table(_RULE_FIELDS, [])
    rows = []
    for place, pump in enumerate(problem.pumps):
        levels = choice.plan.levels[place]
        if choice.plan.timetable:
            rows += [_rule(problem, pump, *span, levels[0]) for span in _spans(choice.plan.timetable[place])]
        else:
            spans = ((period.start_s, period.length_s, None) for period in pump.periods)
            rows += [_rule(problem, pump, *span, own) for span, own in zip(spans, levels)]
    return _table(_RULE_FIELDS, rows)


def demands_table(problem: PumpingProblem, choice: Choice | None) -> Table:
    """Return a row for each demand and operation. Its figures are unknown where EPANET cannot solve it."""
    runs = {"today": {1.0: problem.today, **problem.today_at}}
    if choice:
        runs["new"] = {1.0: choice.operation, **choice.at_demand}
    rows = [(one, name, *_worst(problem, own[one])) for one in (1.0, HOT, QUIET) for name, own in runs.items()]
    return _table(_DEMAND_FIELDS, rows)


def _table(names: tuple[Field, ...], rows: list[tuple[Any, ...]]) -> Table:
    return Table({field: [row[place] for row in rows] for place, field in enumerate(names)})


def _worst(problem: PumpingProblem, operation: Operation | None) -> tuple[float | None, ...]:
    if operation is None:
        return (None,) * 4
    lowest_m, tanks = operation.extremes.lowest_m, problem.tanks
    tank_share = tanks.share(lowest_m[tanks.nodes]).clip(0, 1).min() if len(tanks.nodes) else np.nan
    pressure_m = lowest_m[problem.network.is_junction].min(initial=np.inf)
    return operation.bill.cost, pressure_m, 100 * tank_share, operation.extremes.most_starts.max()


def _spans(hours: tuple[bool, ...]) -> Iterator[tuple[int, int, bool]]:
    """Yield each span's start and length in seconds, and whether the pump runs. The last may pass midnight."""
    hour = next((hour for hour in range(24) if hours[hour] != hours[hour - 1]), 0)
    for running, alike in groupby(hours[hour:] + hours[:hour]):
        length = len(list(alike))
        yield hour * HOUR, length * HOUR, running
        hour += length


def _rule(
    problem: PumpingProblem, pump: Pump, start_s: int, length_s: int, runs: bool | None, levels: Levels
) -> tuple[Any, ...]:
    network = problem.network
    name, end_s = network.link_ids[pump.link], start_s + length_s
    percents = [None if percent == NEVER else percent for percent in levels]
    return (
        name,
        network.node_labels[problem.tanks.nodes[pump.tank]],
        clock(start_s),
        clock(end_s if end_s <= 24 * HOUR else end_s - 24 * HOUR),
        Prices(problem.settings.energy.of_pump(name)).over(start_s, length_s).price,
        runs,
        *(percent and problem.controls.level(pump, percent) * network.units.length for percent in percents),
        *percents,
        pump.speed,
        "; ".join(f"{network.link_ids[link]} {on} / {off}" for link, on, off in pump.followers) or None,
    )


def _stations(network: Network) -> np.ndarray:
    """Return, by pump, the place of the first pump of its station."""
    from scipy.sparse import coo_matrix
    from scipy.sparse.csgraph import connected_components, dijkstra

    size, suctions = len(network.node_ids), network.start[network.pump_links]
    short = np.flatnonzero(network.length_m <= _STATION_M)
    graph = coo_matrix((network.length_m[short] + 0.01, (network.start[short], network.end[short])), (size, size))
    near = [dijkstra(graph.tocsr(), False, node, limit=_STATION_M)[suctions] < np.inf for node in suctions.tolist()]
    discharges = network.end[network.pump_links]
    group = connected_components(np.array(near) | (discharges[:, None] == discharges), directed=False)[1]
    return np.unique(group, return_index=True)[1][group]

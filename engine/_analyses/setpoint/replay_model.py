"""The result as an EPANET model that runs through its stages.

A station either keeps its pumps, on patterns of speeds, or its reservoir follows the setpoint heads and a pipe stands
for each pump. The flows then come out of the solution: none is imposed. A bypass that a station lacks is added.
"""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Collection, Sequence
from dataclasses import replace

import numpy as np

from ..._core.text import tr
from ..._core.units import GAMMA, HOUR
from ..._epanet.document import Document, Token, format_row, starts_with
from ..._epanet.switching import with_lasting_timers
from ..._hydraulics.network import Network
from .operation import Operation
from .pump import Pump
from .stages import Demands, Stage
from .station_pumps import NO_LIFT_M, Duty
from .timetable import with_states
from .zone import Point
from .zone_model import cut_out, in_place_of_pump, pattern_rows, stage_patterns
from .zoning import Supply, Zone

_ALSO_KEPT = ("", "TAGS", "ENERGY", "COORDINATES", "VERTICES", "BACKDROP")


def durations_s(stages: Sequence[Stage]) -> list[int]:
    """A stage that has no time of its own lasts an hour."""
    return [HOUR if stage.clock_s is None else stage.duration_s for stage in stages]


def replay_document(network: Network, demands: Demands, operation: Operation, pumped: Collection[Supply]) -> Document:
    """The stations in `pumped` keep their pumps."""
    zoning, stages = operation.zoning, operation.stages
    uses = Counter(supply.node for supply in zoning.supplies)
    speeds, heads, pipes, apart = dict(operation.speeds), {}, {}, {}
    for supply in zoning.supplies:
        number, place = operation.place(supply)
        zone, points, name = zoning.zones[number], operation.points[number], network.node_ids[supply.node]
        if supply in pumped:
            speeds.update(_station_speeds(operation, supply))
            own = [demands.level(supply.node, stage) for stage in stages]
            # A head under the suction level takes a throttle, which a lower level of the reservoir stands for.
            heads[name] = [min(p.costs.suction_m[place], p.head[place]) if p else at for p, at in zip(points, own)]
            if "bypass" in operation.equipment(supply):
                pump, peak = supply.pumps[0], max(work.flow for work in operation.work(supply))
                pipes[pump] = [f"gradeline~bypass{pump + 1}", *in_place_of_pump(network, zone, pump, peak)[1:-1], "CV"]
            continue
        resting = max((point.head.max() for point in points if point), default=0.0)
        peak = max((point.flow.sum() for point in points if point), default=0.0)
        if uses[supply.node] == 1:
            heads[name] = [point.head[place] if point else resting for point in points]
        for pump in supply.pumps:
            if uses[supply.node] > 1:  # one reservoir cannot stand at the heads of two zones
                apart[pump] = f"gradeline~source{pump + 1}"
                heads[apart[pump]] = [point.inlet_head[pump] if point else resting for point in points]
            pipes[pump] = in_place_of_pump(network, zone, pump, peak, apart.get(pump))

    document = cut_out(network, _still_joined(network, zoning.merged, list(apart)), speeds, _ALSO_KEPT)
    metres = network.units.length
    levels = {f"gradeline~head{n}": [head / metres for head in own] for n, own in enumerate(heads.values(), 1)}
    document = document.appended("RESERVOIRS", (format_row([name, 1, own]) for name, own in zip(heads, levels)))
    document = document.appended("PIPES", map(format_row, pipes.values()))
    document = document.appended("COORDINATES", _places(network, apart))
    running = {network.link_ids[pump] for pump in speeds}
    document = document.edited("ENERGY", lambda tokens: tokens if _still_holds(tokens, running) else None)
    document = _over_time(document, stages, {**stage_patterns(demands, stages, speeds), **levels})
    title = tr("Setpoint curves of {file}, stage by stage. Made by Gradeline.", file=network.name)
    document = document.appended("TITLE", [" ".join(title.split()).lstrip("[;")[:200]])
    document = document.with_option("Pattern", demands.usual_pattern).with_option("Quality", "None")
    return _with_timetable(replace(document, mends=(), timer_period_s=None), stages)


def _station_speeds(operation: Operation, supply: Supply) -> dict[int, list[float]]:
    """By link, at each stage. Pumps that cannot reach the curve all run flat out."""
    works = operation.work(supply)
    if supply in operation.rated_kw:  # whose power goes with the cube of the speed
        loads = [GAMMA * w.flow * w.lift * (w.lift > NO_LIFT_M) / operation.rated_kw[supply] for w in works]
        return {pump: [min(max(load, 0.0), 1.0) ** (1 / 3) for load in loads] for pump in supply.pumps}
    station, points = operation.stations[supply], operation.points[operation.place(supply)[0]]
    slowest = min((work.duty.speed for work in works if work.duty and work.duty.pumps), default=station.top_speed)

    def speed(pump: Pump, duty: Duty | None, point: Point | None) -> float:
        if point is None:  # nobody draws water, and one pump keeps the zone under pressure
            return slowest * (pump is station.pumps[0])
        return station.top_speed if duty is None else duty.speed if pump in duty.pumps else 0.0

    return {pump.link: [speed(pump, w.duty, point) for w, point in zip(works, points)] for pump in station.pumps}


def _with_timetable(document: Document, stages: Sequence[Stage]) -> Document:
    links, starts_s = document.ids("PIPES", "VALVES"), np.cumsum([0, *durations_s(stages)]).tolist()
    controls = (
        format_row(["LINK", name, state, "AT", "TIME", _time(start_s)])
        for start_s, stage, before in zip(starts_s, stages, [stages[-1], *stages])
        for name, state in stage.states
        if name in links and (name, state) not in before.states
    )
    return with_lasting_timers(with_states(document, stages[0].states).appended("CONTROLS", controls))


def _still_joined(network: Network, zones: Zone, apart: list[int]) -> Zone:
    """Without the suction pipes that no pump draws from any more."""
    links = zones.links.copy()
    links[apart] = False
    part = network.parts(links)
    nodes = zones.nodes & np.isin(part, part[zones.nodes & ~zones.suction_side])
    return replace(zones, nodes=nodes, links=links & nodes[network.start])


def _places(network: Network, apart: dict[int, str]) -> list[str]:
    drawn = {row.tokens[0]: row.tokens[1:3] for row in network.document.rows("COORDINATES")} if apart else {}
    inlets = {name: network.node_ids[network.start[pump]] for pump, name in apart.items()}
    return [format_row([name, *drawn[inlet]]) for name, inlet in inlets.items() if inlet in drawn]


def _still_holds(tokens: list[str], pumps: set[str]) -> bool:
    """Of a row of [ENERGY]. The patterns of prices are gone."""
    return not starts_with(tokens[-2:], "PATT") and (not starts_with(tokens, "PUMP") or tokens[1] in pumps)


def _over_time(document: Document, stages: Sequence[Stage], patterns: dict[str, Sequence[float]]) -> Document:
    spans = durations_s(stages)
    step_s = math.gcd(*spans)
    repeats = [span // step_s for span in spans]
    rows = pattern_rows({name: np.repeat(values, repeats).tolist() for name, values in patterns.items()})
    times: list[list[Token]] = [["Duration", _time(sum(spans))], ["Start", "ClockTime", _time(stages[0].clock_s or 0)]]
    times += [[kind, "Timestep", _time(step_s)] for kind in ("Hydraulic", "Pattern", "Report")]
    return document.appended("PATTERNS", rows).appended("TIMES", map(format_row, times))


def _time(seconds: int) -> str:
    return f"{seconds // HOUR}:{seconds // 60 % 60:02d}:{seconds % 60:02d}"

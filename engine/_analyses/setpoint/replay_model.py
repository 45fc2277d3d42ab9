"""The result as an EPANET model that runs through its stages.

A station either keeps its pumps, on patterns of speeds, or its reservoir follows the setpoint heads and a pipe stands
for each pump. The flows then come out of the solution: none is imposed.
"""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Collection, Sequence
from dataclasses import replace

import numpy as np

from ..._core.text import tr
from ..._core.units import HOUR
from ..._epanet.document import Document, Token, format_row, starts_with
from ..._hydraulics.network import Network
from .operation import Operation
from .stages import Demands, Stage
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
            duties = [work.duty for work in operation.work(supply)]
            for driven in operation.stations[supply].pumps:
                speeds[driven.link] = [duty.speed if duty and driven in duty.pumps else 0.0 for duty in duties]
            own = [demands.level(supply.node, stage) for stage in stages]
            heads[name] = [point.costs.suction_m[place] if point else level for point, level in zip(points, own)]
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
    return replace(document, mends=())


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

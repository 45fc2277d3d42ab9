"""A zone as a model of its own, in which any source can hold the head while the others inject.

Each source becomes a junction, tied by a short pipe to a reservoir of ours. Opening that pipe makes it hold the head.
Each pattern has one value a stage, and each booster has a pattern of speeds.
"""

from __future__ import annotations

import math
from collections.abc import Collection, Mapping, Sequence

import numpy as np

from ..._core.units import HeadLoss
from ..._epanet.document import Document, Token, format_row
from ..._hydraulics.network import Network
from .stages import Demands, Stage
from .zoning import Zone

_CONSTANT = "gradeline~one"
_KEPT = ("JUNCTIONS", "PIPES", "PUMPS", "VALVES", "DEMANDS", "STATUS", "CURVES", "EMITTERS", "LEAKAGE", "OPTIONS")
_SMOOTH = {HeadLoss.HAZEN_WILLIAMS: 140, HeadLoss.DARCY_WEISBACH: 0.01, HeadLoss.CHEZY_MANNING: 0.01}


def holder_id(place: int) -> str:
    """Of both the reservoir and the pipe that belong to a zone's source."""
    return f"gradeline~{place}"


def zone_document(
    network: Network, zone: Zone, demands: Demands, stages: Sequence[Stage], speeds: Mapping[int, Sequence[float]]
) -> Document:
    peak = max(np.abs(demands.at(stage)[zone.nodes]).sum() for stage in stages)
    document = _with_sources(cut_out(network, zone, speeds), network, zone, peak)
    patterns = {_CONSTANT: [1.0], **stage_patterns(demands, stages, speeds)}
    document = document.appended("PATTERNS", pattern_rows(patterns))
    document = document.appended("TIMES", ["Duration 0", "Pattern Timestep 1:00"])
    return document.with_option("Pattern", demands.usual_pattern)


def stage_patterns(
    demands: Demands, stages: Sequence[Stage], speeds: Mapping[int, Sequence[float]]
) -> dict[str, Sequence[float]]:
    """The model's own patterns as they apply to demands, and ours for the speeds of pumps."""
    by_stage = [demands.multipliers(stage) for stage in stages]
    own = {name: [multipliers[name] for multipliers in by_stage] for name in by_stage[0]}
    return {**own, **{_speed_pattern(pump): values for pump, values in speeds.items()}}


def pattern_rows(patterns: Mapping[str, Sequence[float]]) -> list[str]:
    return [format_row([name, *row[i : i + 6]]) for name, row in patterns.items() for i in range(0, len(row), 6)]


def cut_out(network: Network, zone: Zone, driven: Collection[int], also: Collection[str] = ()) -> Document:
    """The zone's junctions and open links, without anything that depends on time, and `also` these sections.

    Of the pumps only the `driven` stay, each on our pattern of speeds.
    """

    def ids(names: list[str], mask: np.ndarray) -> set[str]:
        return {names[i] for i in np.flatnonzero(mask).tolist()}

    nodes, opened = ids(network.node_ids, zone.nodes & network.is_junction), ids(network.link_ids, zone.opened)
    links, pumps = ids(network.link_ids, zone.links), {network.link_ids[pump]: pump for pump in driven}
    # Before the pumps there is no pressure to leak by.
    leaky_nodes = nodes - ids(network.node_ids, zone.suction_side)
    leaky_links = links - ids(network.link_ids, zone.suction_side[network.start])

    def pipe(tokens: list[str]) -> Sequence[Token] | None:
        return (
            tokens[:6] + [t for t in tokens[6:] if not t.upper().startswith("CLOSED")] if tokens[0] in links else None
        )

    def pump(tokens: list[str]) -> Sequence[Token] | None:
        if tokens[0] not in pumps:
            return None
        pairs = [pair for pair in zip(tokens[3::2], tokens[4::2]) if not pair[0].upper().startswith(("PATT", "SPEE"))]
        return [*tokens[:3], *(token for pair in pairs for token in pair), "PATTERN", _speed_pattern(pumps[tokens[0]])]

    document = network.document
    document = document.without(*{section.name for section in document.sections}.difference(_KEPT, also))
    document = document.edited("PIPES", pipe).edited("PUMPS", pump)
    for section, wanted in (
        ("JUNCTIONS", nodes),
        ("DEMANDS", nodes),
        ("EMITTERS", leaky_nodes),
        ("VALVES", links),
        ("STATUS", links - opened - {network.link_ids[link] for link in network.pump_links}),
        ("LEAKAGE", leaky_links),
    ):
        document = _only(document, section, wanted)
    return document


def short_pipe(network: Network, name: str, start: str, end: str, peak: float) -> list[Token]:
    """A row of [PIPES] that loses next to nothing: at the `peak` flow it runs at 1 m/s."""
    diameter = max(math.sqrt(4 * peak / math.pi), 0.02) / network.units.diameter
    return [name, start, end, 1, diameter, _SMOOTH[network.formula]]


def in_place_of_pump(network: Network, zone: Zone, pump: int, peak: float, start: str | None = None) -> list[Token]:
    ends = (start or network.node_ids[network.start[pump]], network.node_ids[network.end[pump]])
    alone = any(supply.pumps == (pump,) for supply in zone.supplies)
    return [*short_pipe(network, network.link_ids[pump], *ends, 4 * peak), 0, "OPEN" if alone else "CV"]


def _speed_pattern(pump: int) -> str:
    return f"gradeline~speed{pump + 1}"


def _with_sources(document: Document, network: Network, zone: Zone, peak: float) -> Document:
    leaking = {row.tokens[0] for row in document.rows("LEAKAGE")}
    junctions: list[list[Token]] = []
    reservoirs: list[list[Token]] = []
    pipes: list[list[Token]] = []
    twins: dict[str, str] = {}
    for place, supply in enumerate(zone.supplies):
        name = network.node_ids[supply.node]
        junctions.append([name, network.elevation_m[supply.node] / network.units.length, 0, _CONSTANT])
        reservoirs.append([holder_id(place), 0])
        tie = short_pipe(network, holder_id(place), holder_id(place), name, peak)
        pipes.append(tie)
        # EPANET puts all the leakage of a reservoir's pipe at its other end. A closed twin keeps it there.
        for link in np.flatnonzero((network.start == supply.node) | (network.end == supply.node)).tolist():
            if network.link_ids[link] in leaking:
                twin = twins[network.link_ids[link]] = f"{holder_id(place)}~{link}"
                beyond = network.node_ids[network.start[link] + network.end[link] - supply.node]
                length = network.length_m[link] / network.units.length
                pipes.append([twin, holder_id(place), beyond, length, *tie[4:], 0, "CLOSED"])
    document = document.edited("LEAKAGE", lambda tokens: [twins.get(tokens[0], tokens[0]), *tokens[1:]])
    pipes += [in_place_of_pump(network, zone, pump, peak) for pump in zone.station_pumps]
    for section, rows in (("JUNCTIONS", junctions), ("RESERVOIRS", reservoirs), ("PIPES", pipes)):
        document = document.appended(section, map(format_row, rows))
    return document


def _only(document: Document, section: str, wanted: set[str]) -> Document:
    return document.edited(section, lambda tokens: tokens if tokens[0] in wanted else None)

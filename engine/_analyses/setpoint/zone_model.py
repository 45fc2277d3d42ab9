"""A zone as a model of its own, in which any source can hold the head while the others inject.

Each source becomes a junction, tied by a short pipe to a reservoir of ours. Opening that pipe makes it hold the head.
Each pattern has one value a stage.
"""

from __future__ import annotations

import math
from collections.abc import Sequence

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


def zone_document(network: Network, zone: Zone, demands: Demands, stages: Sequence[Stage]) -> Document:
    peak = max(np.abs(demands.at(stage)[zone.nodes]).sum() for stage in stages)
    document = _with_sources(_cut_out(network, zone), network, zone, peak)
    by_stage = [demands.multipliers(stage) for stage in stages]
    patterns = [format_row([name, multipliers[name]]) for name in by_stage[0] for multipliers in by_stage]
    document = document.appended("PATTERNS", [format_row([_CONSTANT, 1]), *patterns])
    document = document.appended("TIMES", ["Duration 0", "Pattern Timestep 1:00"])
    return document.with_option("Pattern", demands.usual_pattern)


def _cut_out(network: Network, zone: Zone) -> Document:
    """The zone's junctions and open links, without the stations' pumps and without anything that depends on time."""

    def ids(names: list[str], mask: np.ndarray) -> set[str]:
        return {names[i] for i in np.flatnonzero(mask).tolist()}

    nodes, opened = ids(network.node_ids, zone.nodes & network.is_junction), ids(network.link_ids, zone.opened)
    links = ids(network.link_ids, zone.links) - {network.link_ids[pump] for pump in zone.station_pumps}
    # Before the pumps there is no pressure to leak by.
    leaky_nodes = nodes - ids(network.node_ids, zone.suction_side)
    leaky_links = links - ids(network.link_ids, zone.suction_side[network.start])

    def pipe(tokens: list[str]) -> Sequence[Token] | None:
        return (
            tokens[:6] + [t for t in tokens[6:] if not t.upper().startswith("CLOSED")] if tokens[0] in links else None
        )

    def booster(tokens: list[str]) -> Sequence[Token] | None:
        dropped = ("PATT", "SPEE") if tokens[0] in opened else ("PATT",)
        pairs = [pair for pair in zip(tokens[3::2], tokens[4::2]) if not pair[0].upper().startswith(dropped)]
        return [*tokens[:3], *(token for pair in pairs for token in pair)] if tokens[0] in links else None

    document = network.document
    document = document.without(*{section.name for section in document.sections}.difference(_KEPT))
    document = document.edited("PIPES", pipe).edited("PUMPS", booster)
    for section, wanted in (
        ("JUNCTIONS", nodes),
        ("DEMANDS", nodes),
        ("EMITTERS", leaky_nodes),
        ("VALVES", links),
        ("STATUS", links - opened),
        ("LEAKAGE", leaky_links),
    ):
        document = _only(document, section, wanted)
    return document


def _with_sources(document: Document, network: Network, zone: Zone, peak: float) -> Document:
    # At the peak flow this diameter runs at 1 m/s.
    diameter = max(math.sqrt(4 * peak / math.pi), 0.02) / network.units.diameter
    smooth = _SMOOTH[network.formula]
    leaking = {row.tokens[0] for row in document.rows("LEAKAGE")}
    junctions: list[list[Token]] = []
    reservoirs: list[list[Token]] = []
    pipes: list[list[Token]] = []
    twins: dict[str, str] = {}
    for place, supply in enumerate(zone.supplies):
        name = network.node_ids[supply.node]
        junctions.append([name, network.elevation_m[supply.node] / network.units.length, 0, _CONSTANT])
        reservoirs.append([holder_id(place), 0])
        pipes.append([holder_id(place), holder_id(place), name, 1, diameter, smooth])
        # EPANET puts all the leakage of a reservoir's pipe at its other end. A closed twin keeps it there.
        for link in np.flatnonzero((network.start == supply.node) | (network.end == supply.node)).tolist():
            if network.link_ids[link] in leaking:
                twin = twins[network.link_ids[link]] = f"{holder_id(place)}~{link}"
                beyond = network.node_ids[network.start[link] + network.end[link] - supply.node]
                length = network.length_m[link] / network.units.length
                pipes.append([twin, holder_id(place), beyond, length, diameter, smooth, 0, "CLOSED"])
    document = document.edited("LEAKAGE", lambda tokens: [twins.get(tokens[0], tokens[0]), *tokens[1:]])
    for pump in zone.station_pumps:
        ends = [network.node_ids[network.start[pump]], network.node_ids[network.end[pump]]]
        alone = any(supply.pumps == (pump,) for supply in zone.supplies)
        pipes.append([network.link_ids[pump], *ends, 1, 2 * diameter, smooth, 0, "OPEN" if alone else "CV"])
    for section, rows in (("JUNCTIONS", junctions), ("RESERVOIRS", reservoirs), ("PIPES", pipes)):
        document = document.appended(section, map(format_row, rows))
    return document


def _only(document: Document, section: str, wanted: set[str]) -> Document:
    return document.edited(section, lambda tokens: tokens if tokens[0] in wanted else None)

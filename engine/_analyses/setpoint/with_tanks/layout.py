"""The pumping stations of a model, the zones between its pumps, and the levels at which the pumps start and stop."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ...._epanet.codes import LinkKind, LinkValue, NodeKind
from ...._epanet.repair_inp import is_number
from ...._epanet.switching import actions
from ...._hydraulics.model import Model
from ...._hydraulics.network import Network

_SAME_SITE_M = 300.0  # of pipe, between the inlets of two pumps and between their outlets


class Switch(NamedTuple):
    """A level above a tank's floor at which a pump starts or stops."""

    pump_id: str
    tank: int
    level_m: float
    starts: bool


@dataclass(frozen=True)
class Site:
    """Pumps in parallel or, with none, a reservoir that feeds by gravity."""

    name: str  # of the reservoir that it draws from; for a booster, of its first pump
    places: tuple[int, ...]  # of its pumps, in `Network.pump_links`
    source: int | None  # the node of that reservoir
    gauge: int  # the node at its outlet
    zone: int  # that it feeds
    switches: tuple[Switch, ...] = ()
    tank: int | None = None  # that works its pumps, or else the first in its zone
    is_direct: bool = False  # its zone has no storage, and no control works its pumps


class Layout(NamedTuple):
    sites: list[Site]
    zone: np.ndarray  # by node, from 0: what is joined without passing a pump


def find_layout(model: Model, has_demand: np.ndarray) -> Layout:
    network, pumps = model.network, model.network.pump_links
    switched = {action.link_id for action in actions(network.document)}
    joins = model.project.link_values(LinkValue.INITIAL_STATUS) != 0
    joins |= np.array([name in switched for name in network.link_ids])
    joins &= network.link_kind != LinkKind.PUMP
    zone, sources, switches = network.parts(joins), _sources(network, joins, has_demand), _switches(network)
    sites = []
    for places in _in_parallel(network, joins):
        first, ids = pumps[places[0]], [network.link_ids[link] for link in pumps[list(places)]]
        source, gauge = sources.get(places[0]), int(network.end[first])
        own, in_zone = tuple(one for one in switches if one.pump_id in ids), zone == zone[gauge]
        tanks = [one.tank for one in own] + np.flatnonzero(in_zone & (network.node_kind == NodeKind.TANK)).tolist()
        is_direct = bool(network.is_junction[in_zone].all()) and switched.isdisjoint(ids)
        name = ids[0] if source is None else network.node_labels[source]
        sites.append(Site(name, places, source, gauge, int(zone[gauge]), own, next(iter(tanks), None), is_direct))
    for node in np.flatnonzero(network.node_kind == NodeKind.RESERVOIR).tolist():
        if node not in sources.values():
            sites.append(Site(network.node_labels[node], (), node, node, int(zone[node])))
    uses = Counter(site.name for site in sites)
    for number, site in enumerate(sites):
        if uses[site.name] > 1 and site.places:
            sites[number] = replace(site, name=f"{site.name}/{network.link_ids[pumps[site.places[0]]]}")
    return Layout(sites, zone)


def _distances_m(network: Network, links: np.ndarray, origins: np.ndarray, limit_m: float = np.inf) -> np.ndarray:
    """From each origin to every node, along these links."""
    from scipy.sparse import csr_matrix
    from scipy.sparse.csgraph import dijkstra

    size = len(network.node_ids)
    graph = csr_matrix((network.length_m[links] + 0.01, (network.start[links], network.end[links])), (size, size))
    return dijkstra(graph, directed=False, indices=origins, limit=limit_m)


def _in_parallel(network: Network, joins: np.ndarray) -> list[tuple[int, ...]]:
    from scipy.sparse.csgraph import connected_components

    pumps = network.pump_links
    if not len(pumps):
        return []
    near = np.ones((len(pumps), len(pumps)), bool)
    for ends in (network.start[pumps], network.end[pumps]):
        near &= np.isfinite(_distances_m(network, joins, ends, _SAME_SITE_M)[:, ends])
    near &= network.end[pumps][:, None] != network.start[pumps]  # those are in series
    count, group = connected_components(near & near.T, directed=False)
    return [tuple(np.flatnonzero(group == one).tolist()) for one in range(count)]


def _sources(network: Network, joins: np.ndarray, has_demand: np.ndarray) -> dict[int, int]:
    """By pump, the nearest reservoir that it draws from with no demand or tank between."""
    reservoirs, pumps = np.flatnonzero(network.node_kind == NodeKind.RESERVOIR), network.pump_links
    if not len(pumps):
        return {}
    bars = has_demand | (network.node_kind == NodeKind.TANK)
    passable = joins & ~bars[network.start] & ~bars[network.end]
    distance = _distances_m(network, passable, network.start[pumps])[:, reservoirs]
    return {place: int(reservoirs[own.argmin()]) for place, own in enumerate(distance) if np.isfinite(own).any()}


def _switches(network: Network) -> list[Switch]:
    tanks = {network.node_ids[node]: node for node in np.flatnonzero(network.node_kind == NodeKind.TANK).tolist()}
    found = []
    for action in actions(network.document):
        starts = float(action.value) > 0 if is_number(action.value) else action.value.upper() == "OPEN"
        for name, relation, level in action.watched:
            # A rule's ELSE has the premise of its THEN, so only what a level usually does is read from a rule.
            is_usual = starts == relation.upper().startswith(("<", "BELOW"))
            if name in tanks and is_number(level) and (is_usual or not action.in_rule):
                found.append(Switch(action.link_id, tanks[name], float(level) * network.units.length, starts))
    return list(dict.fromkeys(found))

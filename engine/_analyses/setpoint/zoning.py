"""Finding a model's sources, their pumps, and the hydraulically separate zones that they feed."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..._core.errors import InputError
from ..._core.ids import match_ids
from ..._core.notices import About, Severity, notice
from ..._core.text import number, percent, some, tr
from ..._epanet.codes import LinkKind, LinkValue, NodeKind, NodeValue
from ..._hydraulics.model import Model
from ..._hydraulics.network import Network
from .timetable import has_other_controls

_ONE_WAY = (LinkKind.CHECK_VALVE_PIPE, LinkKind.PUMP, LinkKind.PRV, LinkKind.PSV)


@dataclass(frozen=True)
class Supply:
    """A reservoir or tank as the source of one zone."""

    name: str
    node: int
    pumps: tuple[int, ...]  # the station's own, which are taken out


@dataclass(frozen=True, eq=False)
class Zone:
    """The arrays are masks over the whole model's nodes or links."""

    supplies: tuple[Supply, ...]
    nodes: np.ndarray
    links: np.ndarray
    suction_side: np.ndarray  # nodes before the stations' pumps
    boosters: np.ndarray
    opened: np.ndarray  # closed in the model, but the only way to some demand

    @property
    def station_pumps(self) -> list[int]:
        return sorted({pump for supply in self.supplies for pump in supply.pumps})


@dataclass(frozen=True, eq=False)
class Zoning:
    zones: tuple[Zone, ...]
    supplies: tuple[Supply, ...]  # in the order in which they were named, or the model's
    left_out: float  # share of the demand
    has_demand: np.ndarray  # by node, at some stage
    warnings: tuple[str, ...]

    @property
    def merged(self) -> Zone:
        """All zones as one."""
        masks = ((zone.nodes, zone.links, zone.suction_side, zone.boosters, zone.opened) for zone in self.zones)
        return Zone(self.supplies, *map(np.logical_or.reduce, zip(*masks)))


def find_zoning(
    model: Model, named: Sequence[str], demand: np.ndarray, inflow: np.ndarray, started: Sequence[int]
) -> Zoning:
    """`demand` is each node's greatest, and `inflow` is true where that is ever negative. `started` are links
    that count as open.
    """
    network = model.network
    start, end, has_demand = network.start, network.end, demand > 0
    if not has_demand.any():
        raise InputError(
            tr("No junction of {file} has a demand, so there is no pressure to keep. Add demands.", file=network.name)
        )
    sources = named_sources(network, named)
    is_source = np.isin(np.arange(len(demand)), sources)
    shut = ~network.is_junction & ~is_source
    is_pump, one_way = network.link_kind == LinkKind.PUMP, np.isin(network.link_kind, _ONE_WAY)
    usable = ~shut[start] & ~shut[end] & ~(is_source[end] & (one_way | is_source[start]))
    was_open = usable & (model.project.link_values(LinkValue.INITIAL_STATUS) != 0)
    was_open[list(started)] = usable[list(started)]
    is_station_pump = usable & _station_pumps(network, was_open & ~is_pump, sources, has_demand)

    can_open = usable & (is_pump | _controlled(network))
    is_open, fed = opened_as_needed(network, was_open | is_station_pump, can_open, is_source | inflow)
    leaks = model.project.node_values(NodeValue.EMITTER) > 0
    kept = fed & _reach(network, is_open, has_demand | leaks, backwards=True)
    links = is_open & kept[start] & kept[end]

    part = network.parts(links & ~is_station_pump)
    zones = []
    for own_part in np.unique(part[kept & has_demand]):
        pumps = np.flatnonzero(links & is_station_pump & (part[end] == own_part))
        nodes = kept & np.isin(part, [own_part, *part[start[pumps]]])
        supplies = tuple(
            Supply(network.node_labels[node], node, _own_pumps(network, links & ~is_pump, node, pumps))
            for node in sources
            if nodes[node]
        )
        if supplies:
            own = links & nodes[start] & nodes[end]
            opened = own & ~was_open & ~is_station_pump
            zones.append(
                Zone(supplies, nodes, own, nodes & (part != own_part), own & is_pump & ~is_station_pump, opened)
            )
    zones = _named_apart(network, sorted(zones, key=lambda zone: sources.index(zone.supplies[0].node)))
    if not zones:
        raise InputError(
            tr(
                "No open pipes lead from the sources ({ids}) to a demand, and tanks are shut off unless they are named "
                "as sources. Name the tanks that feed the network under “Sources”: {tanks}.",
                ids=_nodes(network, is_source),
                tanks=_nodes(network, shut) or "–",
            )
        )
    served = np.logical_or.reduce([zone.nodes for zone in zones])
    left_out = float(demand[has_demand & ~served].sum() / demand[has_demand].sum())
    ordered = sorted((s for zone in zones for s in zone.supplies), key=lambda supply: sources.index(supply.node))
    remarks = _remarks(network, zones, shut, is_source, has_demand & ~served, left_out)
    return Zoning(tuple(zones), tuple(ordered), left_out, has_demand, tuple(remarks))


def opened_as_needed(
    network: Network, is_open: np.ndarray, can_open: np.ndarray, origins: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """The open links, with those that are the only way on from the origins; and the nodes that are then fed."""
    start, end, one_way = network.start, network.end, np.isin(network.link_kind, _ONE_WAY)
    while True:
        fed = _reach(network, is_open, origins)
        needed = can_open & ~is_open & (fed[start] != fed[end]) & (fed[start] | ~one_way)
        if not needed.any():
            return is_open, fed
        is_open = is_open | needed


def named_sources(network: Network, named: Sequence[str]) -> list[int]:
    stores = {network.node_labels[node]: node for node in np.flatnonzero(~network.is_junction).tolist()}
    if not named:
        reservoirs = np.flatnonzero(network.node_kind == NodeKind.RESERVOIR).tolist()
        if not reservoirs:
            raise InputError(
                tr(
                    "{file} has no reservoir. Name the tanks that feed it under “Sources”: {tanks}.",
                    file=network.name,
                    tanks=some(stores, 30),
                )
            )
        return reservoirs
    found = match_ids(named, list(stores))
    if None in found:
        raise InputError(
            tr(
                "A source must be a reservoir or a tank of the model, and these are not: {ids}. Choose among: {known}. "
                "For a pumping station, name the reservoir that it draws from.",
                ids=some(name for name, match in zip(named, found) if match is None),
                known=some(stores, 30),
            )
        )
    if twice := [name for name, count in Counter(found).items() if count > 1]:
        raise InputError(tr("Name each source only once: {ids}.", ids=some(twice)))
    return [stores[name] for name in found if name is not None]


def _station_pumps(network: Network, joining: np.ndarray, sources: list[int], has_demand: np.ndarray) -> np.ndarray:
    """Those that draw from a source with no demand in between. A check valve may bypass them."""
    start, end, is_pump = network.start, network.end, network.link_kind == LinkKind.PUMP
    if not is_pump.any():
        return is_pump

    def draws_from_source(side: np.ndarray) -> np.ndarray:
        return np.isin(side[start], side[sources]) & ~np.isin(side[start], side[has_demand])

    side = network.parts(joining)
    bypassed = draws_from_source(network.parts(joining & (network.link_kind != LinkKind.CHECK_VALVE_PIPE)))
    return is_pump & (draws_from_source(side) | (bypassed & (side[start] == side[end])))


def _own_pumps(network: Network, joining: np.ndarray, source: int, pumps: np.ndarray) -> tuple[int, ...]:
    if not len(pumps):
        return ()
    reached = _reach(network, joining, np.arange(len(network.node_ids)) == source)
    through = reached[network.start[pumps]]
    return tuple(pumps[through].tolist())


def _controlled(network: Network) -> np.ndarray:
    names = {
        name
        for row in network.document.rows("CONTROLS", "RULES")
        for word, name in zip(row.tokens, row.tokens[1:])
        if word.upper() in ("LINK", "PIPE", "PUMP", "VALVE")
    }
    return np.array([name in names for name in network.link_ids])


def _reach(network: Network, links: np.ndarray, origins: np.ndarray, *, backwards: bool = False) -> np.ndarray:
    """The nodes that water can get to from the origins, or come from. It passes through no reservoir or tank."""
    from scipy.sparse import csr_matrix
    from scipy.sparse.csgraph import breadth_first_order

    size, both = len(origins), links & ~np.isin(network.link_kind, _ONE_WAY)
    tail = np.concatenate([network.start[links], network.end[both]])
    tip = np.concatenate([network.end[links], network.start[both]])
    tail, tip = tail[network.is_junction[tip]], tip[network.is_junction[tip]]
    if backwards:
        tail, tip = tip, tail
    first = np.flatnonzero(origins)
    arcs = (np.concatenate([tail, np.full(len(first), size)]), np.concatenate([tip, first]))
    graph = csr_matrix((np.ones(len(arcs[0])), arcs), (size + 1, size + 1))
    reached = np.zeros(size + 1, bool)
    reached[breadth_first_order(graph, size, return_predecessors=False)] = True
    return reached[:size]


def _named_apart(network: Network, zones: list[Zone]) -> list[Zone]:
    """A reservoir that pumps into several zones is a source in each, named after its first pump there."""
    uses = Counter(supply.node for zone in zones for supply in zone.supplies)

    def named(supply: Supply) -> Supply:
        if uses[supply.node] == 1 or not supply.pumps:
            return supply
        return replace(supply, name=f"{supply.name}/{network.link_ids[supply.pumps[0]]}")

    return [replace(zone, supplies=tuple(map(named, zone.supplies))) for zone in zones]


def _nodes(network: Network, mask: np.ndarray) -> str:
    return some(network.node_labels[node] for node in np.flatnonzero(mask))


def _remarks(
    network: Network, zones: list[Zone], shut: np.ndarray, is_source: np.ndarray, unfed: np.ndarray, left_out: float
) -> Iterator[str]:
    used = np.logical_or.reduce([zone.nodes for zone in zones])
    if shut.any():
        yield notice(
            "Tanks and reservoirs that are not named as sources are shut off: {ids}. The curves are for a network "
            "that is fed directly, without them.",
            About.MODEL,
            ids=_nodes(network, shut),
        )
    if (tanks := is_source & used & (network.node_kind == NodeKind.TANK)).any():
        yield notice(
            "Tanks named as sources never run dry here, and what it takes to fill them is not counted: {ids}.",
            About.MODEL,
            ids=_nodes(network, tanks),
        )
    if (is_source & ~used).any():
        yield notice(
            "Sources that reach no demand are left out: {ids}.", About.MODEL, ids=_nodes(network, is_source & ~used)
        )
    if unfed.any():
        yield notice(
            "Nodes that no source reaches are left out ({count}, with {share} of the demand): {ids}. If a tank feeds "
            "them, name it under “Sources”; if not, check the closed pipes and valves.",
            About.MODEL,
            Severity.DECISIVE,
            count=number(unfed.sum()),
            share=percent(left_out, 1),
            ids=_nodes(network, unfed),
        )
    if has_other_controls(network, on_pumps=True):
        yield notice(
            "Controls and rules do not act on the curves, unless they work a pipe or a valve by the clock alone: "
            "other links keep their initial state, and boosters run at today's speeds.",
            About.MODEL,
        )
    if len(opened := np.flatnonzero(np.logical_or.reduce([zone.opened for zone in zones]))):
        yield notice(
            "Links that start closed are opened where they are the only way to a demand: {ids}.",
            About.MODEL,
            ids=[network.link_ids[link] for link in opened],
        )

"""The pressure-reducing valves that can be set, and the zones that they feed."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..._core.errors import InputError
from ..._core.notices import About, notice
from ..._core.text import tr
from ..._epanet.codes import LinkKind, LinkValue
from ..._epanet.repair_inp import is_number
from ..._epanet.switching import actions
from ..._hydraulics.model import Model
from ..._hydraulics.network import Network


@dataclass(frozen=True, eq=False)
class Zones:
    """A zone is what one valve feeds, or several together. Zones are numbered from 0, and −1 stands for none."""

    valves: np.ndarray  # links; the next two arrays go with them
    fed: np.ndarray  # the zone that each valve feeds
    upstream: np.ndarray  # and the one from which it draws
    of_node: np.ndarray  # the zone whose valves set the node's pressure
    supplier: np.ndarray  # by node: the last zone that its water has passed, through any pumps and tanks
    floats: np.ndarray  # by zone: a tank or a reservoir is open to it, and shares in setting its pressure
    warnings: tuple[str, ...]

    def __len__(self) -> int:
        return len(self.floats)

    def valves_of(self, zone: int) -> list[int]:
        """Return their places in `valves`."""
        return np.flatnonzero(self.fed == zone).tolist()


def find_zones(model: Model) -> Zones:
    network = model.network
    is_valve, is_pump = network.link_kind == LinkKind.PRV, network.link_kind == LinkKind.PUMP
    if not is_valve.any():
        raise InputError(
            tr(
                "{file} has no pressure-reducing valve (PRV). Add one under [VALVES] where you think of fitting it, "
                "set to today's pressure there. For pumps, use “Setpoint curves”.",
                file=network.name,
            )
        )
    valves, warnings = _settable(network, np.flatnonzero(is_valve))
    switched = {action.link_id for action in actions(network.document)}
    is_open = model.project.link_values(LinkValue.INITIAL_STATUS) != 0
    is_open |= np.array([name in switched for name in network.link_ids])
    held_open = np.array([status == "OPEN" for status in _statuses(network)])
    divides = is_pump | (is_valve & ~held_open)
    part = network.parts(is_open & ~divides)
    has_storage = np.isin(np.arange(part.max() + 1), part[~network.is_junction])

    own_parts = list(dict.fromkeys(part[network.end[valves]].tolist()))
    zone = np.full(len(has_storage), -1)
    zone[own_parts] = np.arange(len(own_parts))
    onward = np.flatnonzero(divides & is_open)
    arcs = np.column_stack([part[network.start[onward]], part[network.end[onward]]])
    of_node = _handed_on(zone, arcs[is_pump[onward] & ~has_storage[arcs[:, 1]]])[part]
    fed, upstream = of_node[network.end[valves]], of_node[network.start[valves]]
    upstream[upstream == fed] = -1
    return Zones(valves, fed, upstream, of_node, _handed_on(zone, arcs)[part], has_storage[own_parts], warnings)


def _statuses(network: Network) -> list[str]:
    stated = {row.tokens[0]: row.tokens[-1].upper() for row in network.document.rows("STATUS")}
    return [stated.get(name, "") for name in network.link_ids]


def _settable(network: Network, valves: np.ndarray) -> tuple[np.ndarray, tuple[str, ...]]:
    """A timetable of settings can be replaced. Anything else that works a valve has a purpose that we cannot know."""
    worked = {
        action.link_id
        for action in actions(network.document)
        if action.in_rule or not action.by_time or not is_number(action.value)
    }
    statuses = _statuses(network)
    left = [
        link for link in valves.tolist() if network.link_ids[link] in worked or statuses[link] in ("OPEN", "CLOSED")
    ]
    warning = notice(
        "Valves that the model holds open or closed, or works by rules, levels or pressures, are left as they are: "
        "{ids}. To have one set, give it a plain setting in the model.",
        About.MODEL,
        ids=[network.link_ids[link] for link in left],
    )
    return np.setdiff1d(valves, left).astype(np.intp), (warning,) if left else ()


def _handed_on(zone: np.ndarray, arcs: np.ndarray) -> np.ndarray:
    """A part that has no zone takes that of the part which an arc comes from."""
    zone = zone.copy()
    while len(new := arcs[(zone[arcs[:, 0]] >= 0) & (zone[arcs[:, 1]] < 0)]):
        zone[new[:, 1]] = zone[new[:, 0]]
    return zone

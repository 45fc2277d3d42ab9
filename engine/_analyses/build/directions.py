"""Turns a pump, a regulating valve or a check valve that would let no water through to the demands behind it."""

from __future__ import annotations

from collections import defaultdict

import numpy as np

from . import faults
from .assets import CLOSED, Link, Pipework, connected
from .problems import Problems


def settle_directions(pipework: Pipework, problems: Problems) -> None:
    devices = [link for link in pipework.links if link.one_way]
    if not devices:
        return
    both_ways = [not link.one_way and not (link.data and link.data.status == CLOSED) for link in pipework.links]
    zone = connected(len(pipework.nodes), pipework.ends()[both_ways]).tolist()
    demand = np.bincount(zone, [sum(d.flow for d in node.demands) + node.emitter for node in pipework.nodes])
    supplied = {zone[place] for place, node in enumerate(pipework.nodes) if node.in_base or not node.is_junction}
    supplied.update(np.flatnonzero(demand < 0).tolist())
    touching: dict[int, list[Link]] = defaultdict(list)
    for device in devices:
        touching[zone[device.start]].append(device)
        touching[zone[device.end]].append(device)
    needy = _needy(devices, zone, supplied, demand)
    feeding: set[Link] = set()
    turned: set[Link] = set()
    waiting = sorted(supplied)
    against: list[Link] = []
    while waiting or against:
        if waiting:
            here = waiting.pop()
            against += [device for device in touching[here] if zone[device.start] not in supplied]
            reached = [device for device in touching[here] if zone[device.end] not in supplied]
        else:
            behind = zone[against.pop().start]
            if behind in supplied or behind not in needy:
                continue
            reached = [one for one in touching[behind] if zone[one.start] == behind and zone[one.end] in supplied]
            turned.update(reached)
            for device in reached:
                device.start, device.end, device.path = device.end, device.start, device.path[::-1]
        feeding.update(device for device in reached if zone[device.end] in needy)
        waiting += sorted({zone[device.end] for device in reached})
        supplied.update(zone[device.end] for device in reached)
    with_reservoir = {zone[place] for place, node in enumerate(pipework.nodes) if node.section == "RESERVOIRS"}
    for device in devices:
        inlet, outlet = zone[device.start], zone[device.end]
        if device.unclear and device not in feeding:
            problems.add(faults.DEVICE_UNCLEAR, device.feature)
        elif device in turned or device.unclear:
            problems.add(faults.DEVICE_TURNED, device.feature)
        elif device.follows is not None:
            problems.add(faults.DEVICE_DIRECTION, device.feature, other=device.follows)
        elif (
            device.section == "PUMPS"
            and {inlet, outlet} & with_reservoir == {outlet}
            and demand[inlet] > demand[outlet] == 0
        ):
            problems.add(faults.PUMP_TOWARDS_SOURCE, device.feature)


def _needy(devices: list[Link], zone: list[int], supplied: set[int], demand: np.ndarray) -> set[int]:
    """The zones with no source that have a demand, or lead to one that has."""
    pairs = [(zone[device.start], zone[device.end]) for device in devices]
    between = np.array([pair for pair in pairs if supplied.isdisjoint(pair)], np.intp).reshape(-1, 2)
    region = connected(len(demand), between)
    return set(np.flatnonzero(np.bincount(region, demand)[region] > 0).tolist()) - supplied

"""Puts pumps and valves drawn as points into their pipes, and checks what EPANET demands of valves."""

from __future__ import annotations

import math
from collections import defaultdict

from ..._assets.materials import DEFAULT_MATERIAL
from ..._core.units import HeadLoss
from . import faults
from .assets import CHECK_VALVE, CLOSED, Link, Pipe, Pipework
from .problems import Problems

_REGULATORS = ("PRV", "PSV", "FCV")
_CHECK_VALVE_M = 0.1


def place_devices(pipework: Pipework, drop_strays: bool, problems: Problems) -> None:
    if all(link.is_pipe or link.in_base for link in pipework.links):
        return
    points = [link for link in pipework.links if len(link.path) == 1]
    pipework.links = [link for link in pipework.links if len(link.path) != 1]
    _settle_gone_valves(pipework, problems)
    meeting = _meeting(pipework)
    placed: dict[int, Link] = {}
    for device in points:
        place = device.start
        if not meeting[place]:
            problems.add(faults.OFF_PIPE_DROPPED if drop_strays else faults.OFF_PIPE, device.feature)
            continue
        if twin := placed.get(place):
            if not twin.section == device.section == "PUMPS":
                problems.add(faults.DEVICES_TOGETHER, device.feature, other=twin.feature.label)
                continue
            device.start, device.end = twin.start, twin.end
        elif not _insert(pipework, device, meeting[place], problems):
            continue
        placed[place] = device
        pipework.links.append(device)
    for link in pipework.links:
        if link.start == link.end:
            problems.add(faults.DEVICE_WITHOUT_LENGTH, link.feature)


def _settle_gone_valves(pipework: Pipework, problems: Problems) -> None:
    """A line valve that is not in service stays, open, where leaving it out would shut a live main."""
    gone = [link for link in pipework.links if link.gone]
    if not gone:
        return
    pipework.links = [link for link in pipework.links if not link.gone]
    ends = pipework.ends()
    parts, degrees, pairs = pipework.parts(ends), pipework.degrees(ends), set(map(frozenset, ends.tolist()))
    supplied = {parts[place] for place, node in enumerate(pipework.nodes) if node.in_base or not node.is_junction}
    for valve in gone:
        sides = {parts[valve.start], parts[valve.end]}
        is_needed = len(sides) == 2 and not sides <= supplied
        in_line = valve.gone == "body" and frozenset((valve.start, valve.end)) not in pairs
        if degrees[valve.start] and degrees[valve.end] and valve.start != valve.end and (is_needed or in_line):
            pipework.links.append(valve)
            problems.add(faults.VALVE_GONE, valve.feature)


def _meeting(pipework: Pipework) -> dict[int, list[Link]]:
    meeting = defaultdict(list)
    for link in pipework.links:
        meeting[link.start].append(link)
        meeting[link.end].append(link)
    return meeting


def _insert(pipework: Pipework, device: Link, links: list[Link], problems: Problems) -> bool:
    """Doubles the device's node, and moves the links on one side of it to the double."""
    place, node = device.start, pipework.nodes[device.start]
    one_way = device.section == "PUMPS" or (device.data.type != "TCV" and device.data.status != CLOSED)
    leaving = [link for link in links if link.start == place]
    if any(link.in_base for link in links):
        problems.add(faults.DEVICE_ON_BASE, device.feature)
        return False
    if node.is_junction and len(links) == 1 and not one_way:
        return False  # at a dead end it changes nothing
    if node.section == "RESERVOIRS" or (not node.is_junction and len(leaving) in (0, len(links))):
        moved, inward = links, node.section == "TANKS" and not leaving
    elif node.is_junction and len(links) == 2 and (len(leaving) == 1 or not one_way or device.one_way):
        moved, inward = (leaving or links)[:1], False
        device.unclear = one_way and len(leaving) != 1
    else:
        problems.add(faults.DEVICE_UNCLEAR, device.feature)
        return False
    double = pipework.add_junction(node.at)
    if node.is_junction:
        pipework.nodes[double].elevation = node.elevation
    for link in moved:
        link.start, link.end = (double, link.end) if link.start == place else (link.start, double)
    device.start, device.end = (double, place) if inward else (place, double)
    if one_way and node.section != "RESERVOIRS":
        device.follows = moved[0].feature.label
    return True


def finish_valves(pipework: Pipework, formula: HeadLoss, problems: Problems) -> None:
    """Checks for EPANET's errors 219 and 220. A valve of unknown diameter takes that of its widest pipe.

    EPANET has no check valve but in a pipe, so each becomes a short one.
    """
    if all(link.section != "VALVES" for link in pipework.links):
        return
    meeting = _meeting(pipework)
    for valve in pipework.links:
        if valve.section != "VALVES" or valve.in_base:
            continue
        others = [link for place in (valve.start, valve.end) for link in meeting[place] if link is not valve]
        if math.isnan(valve.data.diameter):
            sizes = [link.data.diameter for link in others if link.is_pipe and link.data]
            valve.data = valve.data._replace(diameter=max(sizes, default=math.nan))
            if not sizes:
                problems.add(faults.NO_DIAMETER, valve.feature)
        if valve.data.type == CHECK_VALVE:
            pipe = Pipe(valve.data.diameter, DEFAULT_MATERIAL.roughness(formula), valve.data.minor_loss, CHECK_VALVE)
            valve.section, valve.data, valve.length = "PIPES", pipe, _CHECK_VALVE_M
            continue
        if valve.data.type not in _REGULATORS:
            continue
        if not (pipework.nodes[valve.start].is_junction and pipework.nodes[valve.end].is_junction):
            problems.add(faults.VALVE_ON_SOURCE, valve.feature)
        for other in others:
            if other.section == "VALVES" and other.data and (_clashes(valve, other) or _clashes(other, valve)):
                problems.add(faults.VALVES_CLASH, valve.feature, other=other.feature.label)
                break


def _clashes(one: Link, other: Link) -> bool:
    """Whether `other` touches the node whose pressure `one` holds, in a way that EPANET refuses."""
    kind, other_kind = one.data.type, other.data.type
    if kind == "PRV":
        return (other_kind in _REGULATORS and other.start == one.end) or (other_kind == "PRV" and other.end == one.end)
    if kind == "PSV":
        return (other_kind in _REGULATORS and other.end == one.start) or (other_kind, other.start) == (kind, one.start)
    return False

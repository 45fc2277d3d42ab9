"""Puts pumps and valves drawn as points into their pipes, and checks what EPANET demands of valves."""

from __future__ import annotations

import math
from collections import defaultdict

from . import faults
from .assets import CLOSED, Draft, Link
from .problems import Problems

_REGULATORS = ("PRV", "PSV", "FCV")


def place_devices(draft: Draft, drop_strays: bool, problems: Problems) -> None:
    if all(link.is_pipe or link.in_base for link in draft.links):
        return
    points = [link for link in draft.links if len(link.path) == 1]
    draft.links = [link for link in draft.links if len(link.path) != 1]
    meeting = _meeting(draft)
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
        elif not _insert(draft, device, meeting[place], problems):
            continue
        placed[place] = device
        draft.links.append(device)
    for link in draft.links:
        if link.start == link.end:
            problems.add(faults.DEVICE_WITHOUT_LENGTH, link.feature)
    _check_valves(draft, problems)


def _meeting(draft: Draft) -> dict[int, list[Link]]:
    meeting = defaultdict(list)
    for link in draft.links:
        meeting[link.start].append(link)
        meeting[link.end].append(link)
    return meeting


def _insert(draft: Draft, device: Link, links: list[Link], problems: Problems) -> bool:
    """Doubles the device's node, and moves the links on one side of it to the double."""
    place, node = device.start, draft.nodes[device.start]
    one_way = device.section == "PUMPS" or (device.data.type != "TCV" and device.data.status != CLOSED)
    leaving = [link for link in links if link.start == place]
    if any(link.in_base for link in links):
        problems.add(faults.DEVICE_ON_BASE, device.feature)
        return False
    if node.is_junction and len(links) == 1 and not one_way:
        return False  # at a dead end it changes nothing
    if node.section == "RESERVOIRS" or (not node.is_junction and len(leaving) in (0, len(links))):
        moved, inward = links, node.section == "TANKS" and not leaving
    elif node.is_junction and len(links) == 2 and (len(leaving) == 1 or not one_way):
        moved, inward = (leaving or links)[:1], False
    else:
        problems.add(faults.DEVICE_UNCLEAR, device.feature)
        return False
    double = draft.add_junction(node.at)
    if node.is_junction:
        draft.nodes[double].elevation = node.elevation
    for link in moved:
        link.start, link.end = (double, link.end) if link.start == place else (link.start, double)
    device.start, device.end = (double, place) if inward else (place, double)
    if one_way and node.section != "RESERVOIRS":
        problems.add(faults.DEVICE_DIRECTION, device.feature, other=moved[0].feature.label)
    return True


def _check_valves(draft: Draft, problems: Problems) -> None:
    """EPANET's errors 219 and 220. A valve of unknown diameter takes that of its widest pipe."""
    meeting = _meeting(draft)
    for valve in draft.links:
        if valve.section != "VALVES" or valve.in_base:
            continue
        others = [link for place in (valve.start, valve.end) for link in meeting[place] if link is not valve]
        if math.isnan(valve.data.diameter):
            sizes = [link.data.diameter for link in others if link.is_pipe and link.data]
            valve.data = valve.data._replace(diameter=max(sizes, default=math.nan))
            if not sizes:
                problems.add(faults.NO_DIAMETER, valve.feature)
        if valve.data.type not in _REGULATORS:
            continue
        if not (draft.nodes[valve.start].is_junction and draft.nodes[valve.end].is_junction):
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

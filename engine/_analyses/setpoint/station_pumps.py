"""A station's own pumps on its setpoint curve: which of them run, and how fast, for the least electric power."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import chain, product

from ..._core.notices import About, Severity, notice
from ..._core.text import number, percent, some
from ..._core.units import GAMMA
from ..._hydraulics.network import Network
from .first_day import FirstDay
from .pump import NEAR_BEST, Pump
from .stages import Stage
from .zoning import Supply, Zoning

NO_LIFT_M = 0.01
_SPEED_TOLERANCE = 5e-4
_SLOW = 0.5
_MOST_SETS = 256


@dataclass(frozen=True, eq=False)
class Duty:
    """Pumps in parallel at one speed. With none, the station needs no pump at that stage."""

    pumps: tuple[Pump, ...] = ()
    speed: float = math.nan
    electric_kw: float = 0.0
    efficiency: float = math.nan  # with the drives
    is_near_best: bool = True


class StationPumps:
    def __init__(self, pumps: Sequence[Pump], top_speed: float = 1.0) -> None:
        self.pumps, self.top_speed = tuple(pumps), top_speed
        self._sets = _sets(self.pumps)
        self._known: dict[tuple[float, float, float], Duty | None] = {}

    def duty(self, flow: float, lift: float, assumed: float) -> Duty | None:
        """None if the pumps cannot give that. `assumed` is the efficiency of a pump that has no curve of it."""
        if flow <= 0 or lift <= NO_LIFT_M:
            return Duty()
        if (flow, lift, assumed) not in self._known:
            duties = filter(None, (self._duty(pumps, flow, lift, assumed) for pumps in self._sets))
            self._known[flow, lift, assumed] = min(duties, key=_merit, default=None)
        return self._known[flow, lift, assumed]

    def capacity(self, lift: float) -> float:
        """The most that they give together at this lift. Where none is needed, they set no limit."""
        return sum(float(pump.flow_at(lift, self.top_speed)) for pump in self.pumps) if lift > NO_LIFT_M else math.inf

    def speed_needed(self, flow: float, lift: float) -> float:
        """With all of them running."""
        return _speed(self.pumps, flow, lift)

    def _duty(self, pumps: tuple[Pump, ...], flow: float, lift: float, assumed: float) -> Duty | None:
        if sum(pump.flow_at(lift, self.top_speed + _SPEED_TOLERANCE) for pump in pumps) < flow:
            return None
        speed = _speed(pumps, flow, lift)
        flows = [float(pump.flow_at(lift, speed)) for pump in pumps]
        if min(flows) <= 0:  # one of them cannot open its check valve
            return None
        kw = sum(pump.driven_kw(own, lift, speed, assumed) for pump, own in zip(pumps, flows))
        is_near = all(pump.is_near_best(own / speed) for pump, own in zip(pumps, flows))
        return Duty(pumps, min(speed, self.top_speed), kw, GAMMA * flow * lift / kw, is_near)


def _merit(duty: Duty) -> tuple[bool, float]:
    """An assumed efficiency flatters a pump that is far from its design flow, so such a duty comes last."""
    return not duty.is_near_best and any(pump.efficiency_curve is None for pump in duty.pumps), duty.electric_kw


def _speed(pumps: Sequence[Pump], flow: float, lift: float) -> float:
    from scipy.optimize import brentq

    slowest = min(math.sqrt(lift / pump.head[0]) for pump in pumps) * (1 - 1e-9)
    fastest = 2 * slowest
    while sum(pump.flow_at(lift, fastest) for pump in pumps) < flow:
        fastest *= 2
    return brentq(lambda speed: sum(pump.flow_at(lift, speed) for pump in pumps) - flow, slowest, fastest, xtol=1e-10)


def _sets(pumps: Sequence[Pump]) -> list[tuple[Pump, ...]]:
    """Every choice, with like pumps in their order. Of very many, only those that are neighbours in size."""
    kinds: dict[bytes, list[Pump]] = {}
    for pump in pumps:
        kinds.setdefault(pump.kind, []).append(pump)
    if math.prod(len(alike) + 1 for alike in kinds.values()) > _MOST_SETS:
        by_size = sorted(pumps, key=lambda pump: pump.design_flow)
        return [tuple(by_size[first:last]) for last in range(1, len(pumps) + 1) for first in range(last)]
    choices = product(*([alike[:count] for count in range(len(alike) + 1)] for alike in kinds.values()))
    return [tuple(chain(*choice)) for choice in choices][1:]


def find_stations(
    network: Network, zoning: Zoning, pumps: Mapping[int, Pump], today: FirstDay
) -> tuple[dict[Supply, StationPumps], list[str]]:
    """Those whose pumps have curves and work in parallel, and warnings about the others."""
    stations, curveless, entangled = {}, [], []
    for supply in filter(lambda supply: supply.pumps, zoning.supplies):
        others = {pump for other in zoning.supplies if other is not supply for pump in other.pumps}
        if not set(supply.pumps) <= set(pumps):
            curveless.append(supply.name)
        elif others.intersection(supply.pumps) or not _share_an_outlet(network, zoning, supply):
            entangled.append(supply.name)
        else:
            speeds = [step.pumps[pump].speed for step in today.steps for pump in supply.pumps if pump in step.pumps]
            stations[supply] = StationPumps([pumps[pump] for pump in supply.pumps], max([1.0, *speeds]))
    warnings: list[str] = []
    if curveless:
        warnings.append(
            notice(
                "No speeds are given for stations whose pumps have a power and no curve: {ids}. Their bill is at the "
                "general efficiency. Give the pumps their curves in the model.",
                About.MODEL,
                ids=curveless,
            )
        )
    if entangled:
        warnings.append(
            notice(
                "No speeds are given for stations whose pumps draw from several sources or feed separate mains: "
                "{ids}. Their bill is at the general efficiency. Give each group of pumps a reservoir of its own.",
                About.MODEL,
                ids=entangled,
            )
        )
    return stations, warnings


def _share_an_outlet(network: Network, zoning: Zoning, supply: Supply) -> bool:
    """Whether the pumps' branches meet before any passes a demand."""
    if len(supply.pumps) == 1:
        return True
    zone = next(zone for zone in zoning.zones if supply in zone.supplies)
    passable, links = ~zoning.has_demand & network.is_junction, zone.links.copy()
    links[network.pump_links] = False
    part = network.parts(links & passable[network.start] & passable[network.end])
    reached = []
    for outlet in network.end[list(supply.pumps)]:
        own = (part == part[outlet]) & passable
        touching = links & (own[network.start] | own[network.end])
        reached.append({outlet, *network.start[touching], *network.end[touching]})
    return bool(set.intersection(*reached))


def shortfalls(
    name: str, station: StationPumps, stages: Sequence[Stage], needs: Sequence[tuple[float, float, float]]
) -> Iterator[str]:
    """Warnings, from the flow, the lift and the assumed efficiency at each stage."""
    duties = [station.duty(*need) for need in needs]
    if beyond := [(stage, need) for stage, need, duty in zip(stages, needs, duties) if duty is None]:
        yield notice(
            "The pumps of {source} cannot reach its setpoint curve at some stages ({count}): {stages}. All together "
            "they would need {speed} of their nominal speed. It takes larger pumps, or storage for those hours.",
            About.MODEL,
            Severity.DECISIVE,
            source=name,
            count=number(len(beyond)),
            stages=some((stage.name for stage, _ in beyond), 24),
            speed=percent(max(station.speed_needed(*need[:2]) for _, need in beyond), 1),
        )
    if far := [stage for stage, duty in zip(stages, duties) if duty and not duty.is_near_best]:
        yield notice(
            "The pumps of {source} work far from their best efficiency, under {share} of it or off their curve, at "
            "some stages ({count}): {stages}. A pump of another size would suit these flows better.",
            About.MODEL,
            source=name,
            share=percent(NEAR_BEST),
            count=number(len(far)),
            stages=some((stage.name for stage in far), 24),
        )
    if slow := [duty.speed for duty in duties if duty and duty.speed < _SLOW]:
        yield notice(
            "The pumps of {source} would run as slowly as {speed} of their nominal speed. Many may not run under half "
            "of it: ask their maker.",
            About.MODEL,
            source=name,
            speed=percent(min(slow)),
        )

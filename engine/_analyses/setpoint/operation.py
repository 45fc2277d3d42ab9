"""What every source does at each stage, with its own pumps: the zones' points, put side by side."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from ..._core.units import GAMMA
from .pump import DRIVE_AT_FULL_LOAD
from .stages import Stage
from .station_pumps import NO_LIFT_M, Duty, StationPumps, shortfalls
from .zone import Point
from .zoning import Supply, Zoning

_NOTABLE_THROTTLE_M = 0.1


class Work(NamedTuple):
    """Of one source at one stage."""

    flow: float
    lift: float
    assumed: float  # the efficiency, where the pumps have no curve of it
    duty: Duty | None  # None if it has no pump curves, or its pumps cannot do this
    electric_kw: float
    cost: float  # of energy and water, an hour


@dataclass(frozen=True, eq=False)
class Operation:
    zoning: Zoning
    stations: Mapping[Supply, StationPumps]
    stages: Sequence[Stage]
    points: Sequence[Sequence[Point | None]]  # of each zone, at each stage
    speeds: Mapping[int, Sequence[float]]  # of each booster, at each stage
    rated_kw: Mapping[Supply, float]  # what they can give the water, of the stations whose pumps have a constant power

    def part(self, which: slice) -> Operation:
        speeds = {pump: own[which] for pump, own in self.speeds.items()}
        return replace(self, stages=self.stages[which], points=[own[which] for own in self.points], speeds=speeds)

    def place(self, supply: Supply) -> tuple[int, int]:
        """Its zone, and its place among that zone's sources."""
        zones = enumerate(self.zoning.zones)
        return next((number, zone.supplies.index(supply)) for number, zone in zones if supply in zone.supplies)

    def work(self, supply: Supply) -> list[Work]:
        zone, place = self.place(supply)
        return [self._work(supply, place, point) for point in self.points[zone]]

    def drives_kw(self, supply: Supply) -> float:
        """A drive for each pump that runs; where that is not known, one for the peak."""
        works = self.work(supply)
        rated = {p.link: p.rated_kw(work.assumed) for work in works if work.duty for p in work.duty.pumps}
        return max(sum(rated.values()), *(0.0 if w.duty else w.electric_kw * DRIVE_AT_FULL_LOAD for w in works))

    def beyond_reach(self) -> list[Supply]:
        short = [supply for supply in self.stations if any(work.duty is None for work in self.work(supply))]
        peaks_kw = {supply: max(GAMMA * w.flow * w.lift for w in self.work(supply)) for supply in self.rated_kw}
        return short + [supply for supply, kw in peaks_kw.items() if kw > 1.002 * self.rated_kw[supply]]

    def equipment(self, supply: Supply) -> list[str]:
        """Return what the source lacks to follow its curve, drives aside, as keys of `fields.EQUIPMENT_NAMES`."""
        lifts = [work.lift for work in self.work(supply) if work.flow > 0]
        is_behind_pumps = self.zoning.zones[self.place(supply)[0]].suction_side[supply.node]
        needed = {
            "pump": supply in self.beyond_reach(),
            "bypass": is_behind_pumps and min(lifts, default=1.0) <= NO_LIFT_M,
            "throttle": min(lifts, default=0.0) < -_NOTABLE_THROTTLE_M,
        }
        return [name for name, is_needed in needed.items() if is_needed]

    def warnings(self) -> Iterator[str]:
        for supply, station in self.stations.items():
            yield from shortfalls(supply.name, station, self.stages, [work[:3] for work in self.work(supply)])

    def _work(self, supply: Supply, place: int, point: Point | None) -> Work:
        station = self.stations.get(supply)
        if point is None:
            return Work(0.0, 0.0, 1.0, Duty() if station else None, 0.0, 0.0)
        costs, flow = point.costs, float(point.flow[place])
        lift, assumed = float(point.head[place] - costs.suction_m[place]), float(costs.efficiency[place])
        duty = station.duty(flow, lift, assumed) if station else None
        passed = DRIVE_AT_FULL_LOAD if supply.pumps else 1.0
        kw = duty.electric_kw if duty else GAMMA * max(flow, 0) * max(lift, 0) / (assumed * passed)
        return Work(flow, lift, assumed, duty, kw, kw * assumed * costs.price[place] + flow * costs.water_cost[place])

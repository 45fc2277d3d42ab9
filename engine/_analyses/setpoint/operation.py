"""What every source does at each stage, with its own pumps: the zones' points, put side by side."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ..._core.units import GAMMA
from .pump import DRIVE_AT_FULL_LOAD
from .stages import Stage
from .station_pumps import Duty, StationPumps, shortfalls
from .zone import Point
from .zoning import Supply, Zoning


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

    def part(self, which: slice) -> Operation:
        speeds = {pump: own[which] for pump, own in self.speeds.items()}
        return Operation(self.zoning, self.stations, self.stages[which], [own[which] for own in self.points], speeds)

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
        return [supply for supply in self.stations if any(work.duty is None for work in self.work(supply))]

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

"""The speed of each booster at each stage: that at which EPANET runs it today, whatever sets it."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..._epanet.codes import LinkValue, NodeKind
from ..._hydraulics.model import Model
from .first_day import FirstDay
from .stages import Demands, Stage
from .zoning import Zone, opened_as_needed


class Boosters:
    def __init__(self, model: Model, demands: Demands, today: FirstDay) -> None:
        self._network, self._demands, self._steps = model.network, demands, today.steps
        network, pumps = model.network, model.network.pump_links.tolist()
        # Without their tanks, the hours at which levels start and stop a pump mean nothing.
        by_the_hour = bool(today.steps) and not (network.node_kind == NodeKind.TANK).any()
        self._switched = set(pumps if by_the_hour else ()) | set(demands.speed_patterns)
        self._usual = {}
        for pump in pumps:
            speeds = [(step.pumps[pump].speed, step.duration_s) for step in today.steps if pump in step.pumps]
            own = demands.usual_speed(pump) or model.project.link_value(pump, LinkValue.INITIAL_SETTING)
            self._usual[pump] = _mean(speeds) or own or 1.0
        #: Those that their pattern or their controls start, though they may be closed at first.
        self.started = [
            pump
            for pump in sorted(self._switched)
            if demands.usual_speed(pump) or any(pump in step.pumps for step in today.steps)
        ]

    def speeds(self, zone: Zone, stages: Sequence[Stage]) -> dict[int, list[float]]:
        """By link. One that stands still today runs all the same where it is the only way to a demand."""
        network, boosters = self._network, np.flatnonzero(zone.boosters).tolist()
        speeds = np.array([[self._speed(pump, stage) for pump in boosters] for stage in stages])
        origins = np.isin(np.arange(len(network.node_ids)), [supply.node for supply in zone.supplies])
        for stopped in np.unique(speeds == 0, axis=0) if not speeds.all() else ():
            is_open = zone.links.copy()
            is_open[np.array(boosters)[stopped]] = False
            needed = stopped & opened_as_needed(network, is_open, zone.boosters, origins)[0][boosters]
            alike = ((speeds == 0) == stopped).all(axis=1)
            speeds[np.ix_(alike, needed)] = np.array([self._usual[pump] for pump in boosters])[needed]
        return dict(zip(boosters, speeds.T.tolist()))

    def _speed(self, pump: int, stage: Stage) -> float:
        if stage.factor is not None:
            return self._usual[pump]
        end_s = stage.start_s + stage.duration_s
        running = [
            (step.pumps[pump].speed, min(end_s, step.start_s + step.duration_s) - max(stage.start_s, step.start_s))
            for step in self._steps
            if pump in step.pumps and step.start_s < end_s and step.start_s + step.duration_s > stage.start_s
        ]
        if running:
            return _mean(running)
        if pump in self._demands.speed_patterns:
            return self._demands.mean(self._demands.speed_patterns[pump], stage)
        return 0.0 if pump in self._switched and pump in self.started else self._usual[pump]


def _mean(weighted: Sequence[tuple[float, int]]) -> float:
    return round(sum(value * weight for value, weight in weighted) / max(sum(w for _, w in weighted), 1), 9)

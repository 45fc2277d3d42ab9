"""The demand stages, and what the model's patterns make of each."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ..._core.notices import About, notice
from ..._core.text import clock, number, percent, tr
from ..._core.units import DAY, HOUR
from ..._epanet.codes import NodeKind, NodeValue, Option, Time
from ..._epanet.document import starts_with
from ..._hydraulics.model import Model
from .timetable import States

STEADY_FACTORS = (0.25, 0.5, 0.75, 1.0, 1.25, 1.5, 1.75, 2.0)
#: The pattern of demands that have none.
PLAIN = "gradeline~plain"
_SHORTEST_S = 60  # of a stage; finer patterns are averaged
_MOST_STEPS_SEARCHED = 20_000  # for a later peak


@dataclass(frozen=True)
class Stage:
    """Base demands times a factor or, without one, a span of the simulation."""

    factor: float | None = None
    start_s: int = 0
    duration_s: int = HOUR
    clock_s: int | None = None
    states: States = ()  # of the links that the clock works

    @property
    def name(self) -> str:
        if self.factor is not None:
            return tr("demand factor {factor}", factor=number(self.factor, None))
        return tr("the model's own demand") if self.clock_s is None else clock(self.clock_s)


class Demands:
    def __init__(self, model: Model, timetable: Sequence[tuple[int, States]] = ()) -> None:
        """`timetable` has the start of each period of the first day, and the states that the clock has then set."""
        network, project = model.network, model.project
        document = network.document
        self._network = network
        changes = (one for one, before in zip(timetable, [(0, ()), *timetable]) if one[1] != before[1])
        self._timetable = {start_s - start_s % _SHORTEST_S: states for start_s, states in changes}
        self._step_s, self._offset_s = project.time(Time.PATTERN_STEP), project.time(Time.PATTERN_START)
        self.multiplier = project.option(Option.DEMAND_MULTIPLIER)
        self._patterns: dict[str, list[float]] = {PLAIN: []}
        for row in document.rows("PATTERNS"):
            self._patterns.setdefault(row.tokens[0], []).extend(map(float, row.tokens[1:]))
        usual = (document.option("PATT") or ["1"])[0]
        self.usual_pattern = usual if usual in self._patterns else PLAIN

        index = {name: node for node, name in enumerate(network.node_ids) if network.is_junction[node]}
        listed = [row.tokens for row in document.rows("DEMANDS") if row.tokens[0] in index]
        replaced = {tokens[0] for tokens in listed}
        listed += [[r.tokens[0], *r.tokens[2:]] for r in document.rows("JUNCTIONS") if r.tokens[0] not in replaced]
        listed = [tokens for tokens in listed if len(tokens) > 1 and float(tokens[1])]
        place = {name: i for i, name in enumerate(self._patterns)}
        self._node = np.array([index[tokens[0]] for tokens in listed], np.intp)
        self._base = np.array([float(tokens[1]) for tokens in listed]) * network.units.flow * self.multiplier
        self._pattern = np.array([place.get([*t, ""][2], place[self.usual_pattern]) for t in listed], np.intp)

        self._level_patterns = {r.tokens[0]: r.tokens[2] for r in document.rows("RESERVOIRS") if len(r.tokens) == 3}
        self._depth_m = project.node_values(NodeValue.TANK_LEVEL) * network.units.length
        links = {network.link_ids[pump]: pump for pump in network.pump_links.tolist()}
        #: By link.
        self.speed_patterns = {
            links[row.tokens[0]]: name
            for row in document.rows("PUMPS")
            for word, name in zip(row.tokens[3::2], row.tokens[4::2])
            if starts_with([word], "PATT") and name in self._patterns and row.tokens[0] in links
        }
        names = list(self._patterns)
        #: The patterns that demands follow.
        self.used = [names[place] for place in np.unique(self._pattern)]

    def own_day(self) -> list[Stage]:
        """The hours of the model's first day, cut wherever a pattern changes; or a steady model's one instant."""
        end_s, clock_s = min(self._network.duration_s, DAY), self._network.start_clock_s
        step_s = max(self._step_s, _SHORTEST_S)
        watched = [*self.used, *self.speed_patterns.values(), *self._level_patterns.values()]
        edges = sorted(
            {*range(0, end_s, HOUR), *range(-self._offset_s % step_s, end_s, step_s), *self._timetable, end_s}
        )
        starts, before = [], None
        for start, end in zip(edges, edges[1:]):
            values = [round(self.mean(name, Stage(None, start, end - start)), 9) for name in watched]
            if start % HOUR == 0 or start in self._timetable or values != before:
                starts.append(start)
            before = values
        spans = zip(starts, [*starts[1:], end_s])
        day = [Stage(None, s, end - s, (clock_s + s) % DAY, self._states_at(s)) for s, end in spans]
        return day or [Stage(duration_s=1, states=self._states_at(0))]

    def _states_at(self, time_s: int) -> States:
        return next((states for start_s, states in reversed(self._timetable.items()) if start_s <= time_s), ())

    def stages(self, factors: Sequence[float]) -> list[Stage]:
        """A model in which no demand, valve or booster changes through the day counts as steady.

        A demand factor has no hour, so it gets the valves as they are at the day's peak.
        """
        day, network = self.own_day(), self._network
        if not factors and len(self._timetable) > 1:
            return day
        if not factors:
            speeds = [name for pump, name in self.speed_patterns.items() if network.is_junction[network.start[pump]]]
            if any(np.ptp([self.mean(name, stage) for stage in day]) > 1e-9 for name in (*self.used, *speeds)):
                return day
        states = max(day, key=lambda stage: self.at(stage).sum()).states if self._timetable else ()
        return [Stage(float(factor), states=states) for factor in factors or STEADY_FACTORS]

    def _totals(self) -> tuple[np.ndarray, np.ndarray]:
        """The demand in each step of the patterns through the whole run, and whether that is on the first day."""
        steps = np.arange(min(-(-self._network.duration_s // self._step_s), _MOST_STEPS_SEARCHED))
        total, bases = np.zeros(len(steps)), np.bincount(self._pattern, self._base, len(self._patterns))
        for base, values in zip(bases, self._patterns.values()):
            total += base * np.take(values or [1.0], steps + self._offset_s // self._step_s, mode="wrap")
        return total, steps * self._step_s < DAY

    def over_first_day(self) -> float:
        """Return the mean demand of the run's whole days, as a multiple of the first day's."""
        if self._network.duration_s < 2 * DAY:
            return 1.0
        total, is_first = self._totals()
        total, first = total[: len(total) - len(total) % is_first.sum()], total[is_first].mean()
        return float(total.mean() / first) if first > 0 else 1.0

    def later_peak(self) -> Iterator[str]:
        """A warning, if the run asks for more after its first day."""
        if self._network.duration_s <= DAY:
            return
        total, is_first = self._totals()
        first, bases = total[is_first].max(), self._base.sum()
        if total.max() > 1.02 * first > 0:
            yield notice(
                "The curves are for the model's first day. At {time} its demand is {share} above that day's peak. To "
                "take the curves that far, give demand factors up to {factor}.",
                About.MODEL,
                time=clock(int(total.argmax()) * self._step_s),
                share=percent(total.max() / first - 1),
                factor=number(total.max() / max(bases, 1e-12), 2),
            )

    def usual_speed(self, pump: int) -> float:
        """The mean of a pump's pattern while it runs; 0 if it has none."""
        running = [value for value in self._patterns[self.speed_patterns.get(pump, PLAIN)] if value > 0]
        return sum(running) / max(len(running), 1)

    def multipliers(self, stage: Stage) -> dict[str, float]:
        """Of each pattern, as it applies to demands."""
        return {name: stage.factor or self.mean(name, stage) for name in self._patterns}

    def at(self, stage: Stage) -> np.ndarray:
        """Each node's full demand, leaks aside."""
        multipliers = np.array(list(self.multipliers(stage).values()))
        return np.bincount(self._node, self._base * multipliers[self._pattern], len(self._network.node_ids))

    def level(self, node: int, stage: Stage) -> float:
        """The water level of a reservoir, or the initial one of a tank."""
        network = self._network
        if network.node_kind[node] == NodeKind.TANK:
            return float(network.elevation_m[node] + self._depth_m[node])
        return float(network.elevation_m[node]) * self.mean(self._level_patterns.get(network.node_ids[node]), stage)

    def mean(self, pattern: str | None, stage: Stage) -> float:
        """Over the stage's span, or over the whole pattern where the stage is a factor."""
        values = self._patterns.get(pattern or PLAIN) or [1.0]
        if stage.factor is not None or len(values) == 1:
            return sum(values) / len(values)
        start, step = self._offset_s + stage.start_s, self._step_s
        end = start + stage.duration_s
        periods = range(start // step, -(-end // step))
        weighted = (values[p % len(values)] * (min(end, (p + 1) * step) - max(start, p * step)) for p in periods)
        return sum(weighted) / stage.duration_s

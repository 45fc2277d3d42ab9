"""A way of running the pumps: as data, as a model's text, and as changes to a model that is open."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import count
from typing import Any, NamedTuple

from ..._core.text import clock
from ..._core.units import DAY, HOUR
from ..._epanet.document import Document, format_row, starts_with
from ..._epanet.project import Project
from ..._epanet.quick_run import Trigger, control_count, rule_count, set_control, set_premise
from ..._epanet.repair_inp import is_number
from ..._epanet.times import hours_text
from ..._hydraulics.cycle_service import TankRange
from ..._hydraulics.network import Network
from .periods import TariffPeriod
from .pumps import Pump, actions, uncontrolled

HIGHEST = 99  # per cent: a pump stops before the tank's own valve shuts
NEVER = 200  # a stop level that no tank reaches
_RULE_STEP_S = 120  # at most: EPANET looks at rules only so often, and a tank meanwhile passes its level


class Levels(NamedTuple):
    """In whole per cent of the tank, from its lowest level to its highest."""

    start: int
    stop: int


class Plan(NamedTuple):
    """By pump. A timetable says whether it runs in each hour from midnight; one pair of levels overrides it."""

    levels: tuple[tuple[Levels, ...], ...]  # by tariff period
    timetable: tuple[tuple[bool, ...], ...] = ()


class Controls:
    """Turns plans for these pumps into EPANET's rules or controls, which come after the model's own."""

    def __init__(self, network: Network, tanks: TankRange, pumps: Sequence[Pump], rule_step_s: int) -> None:
        self.network, self.tanks, self.pumps = network, tanks, pumps
        self.free = uncontrolled(network, pumps)
        self._rule_step_s = min(rule_step_s, _RULE_STEP_S)

    def level(self, pump: Pump, percent: int) -> float:
        """Return the level above the tank's floor, in the file's units, as an operator would type it."""
        level_m = self.tanks.empty_m[pump.tank] + percent / 100 * self.tanks.depth_m[pump.tank]
        return round(float(level_m) / self.network.units.length, 2 if self.tanks.depth_m[pump.tank] >= 1 else 3)

    def percent(self, pump: Pump, level_m: float) -> float:
        return float(100 * (level_m - self.tanks.empty_m[pump.tank]) / self.tanks.depth_m[pump.tank])

    def document(self, plan: Plan) -> Document:
        """Return the model that runs on the plan."""
        if plan.timetable:
            return self.free.appended("CONTROLS", self._controls(plan))
        document = self.free.with_option("Rule Timestep", hours_text(self._rule_step_s), section="TIMES")
        return document.appended("RULES", self._rules(plan))

    def load(self, project: Project, plan: Plan, held: Plan) -> None:
        """Change a project that holds one plan, so that it holds another."""
        (self._load_controls if plan.timetable else self._load_rules)(project, plan, held)

    def _tank(self, pump: Pump) -> int:
        return int(self.tanks.nodes[pump.tank])

    def _rules(self, plan: Plan) -> Iterator[str]:
        taken = {row.tokens[1] for row in self.free.rows("RULES") if starts_with(row.tokens, "RULE", "")}
        names = (name for number in count(1) if (name := f"TARIFF-{number}") not in taken)
        for pump, own in zip(self.pumps, plan.levels):
            tank_id = self.network.node_ids[self._tank(pump)]
            for period, levels in zip(pump.periods, own):
                for running, relation, percent in ((True, "BELOW", levels.start), (False, "ABOVE", levels.stop)):
                    times = _clock_premises(period)
                    level: list[Any] = [
                        "AND" if times else "IF",
                        "TANK",
                        tank_id,
                        "LEVEL",
                        relation,
                        self.level(pump, percent),
                    ]
                    rows: list[Sequence[Any]] = [
                        ["RULE", next(names)],
                        *times,
                        level,
                        *self._rule_actions(pump, running),
                    ]
                    yield "\n".join(" ".join(format_row([word]).strip() for word in row) for row in rows) + "\n"

    def _rule_actions(self, pump: Pump, running: bool) -> Iterator[list[str]]:
        for link, action in actions(pump, running):
            word, kind = ("THEN", "PUMP") if link == pump.link else ("AND", "LINK")
            yield [word, kind, self.network.link_ids[link], "SETTING" if is_number(action) else "STATUS", "IS", action]

    def _load_rules(self, project: Project, plan: Plan, held: Plan) -> None:
        rule = rule_count(project) - 2 * sum(map(len, plan.levels))
        for pump, own, before in zip(self.pumps, plan.levels, held.levels):
            for period, levels, old in zip(pump.periods, own, before):
                for offset, percent in enumerate(levels if levels != old else ()):
                    set_premise(project, rule + offset, len(_clock_premises(period)), self.level(pump, percent))
                rule += 2

    def _controls(self, plan: Plan) -> Iterator[str]:
        """Every hour has its line, so that an override lasts no longer than the hour. The later line wins."""
        for pump, (levels,), hours in zip(self.pumps, plan.levels, plan.timetable):
            tank = ["IF", "NODE", self.network.node_ids[self._tank(pump)]]
            lines = [(running, ["AT", "CLOCKTIME", *_twelve_hour(hour * HOUR)]) for hour, running in enumerate(hours)]
            lines.append((True, [*tank, "BELOW", f"{self.level(pump, levels.start):.12g}"]))
            if levels.stop != NEVER:
                lines.append((False, [*tank, "ABOVE", f"{self.level(pump, levels.stop):.12g}"]))
            for running, when in lines:
                for link, action in actions(pump, running):
                    yield format_row(["LINK", self.network.link_ids[link], action, *when])

    def _load_controls(self, project: Project, plan: Plan, held: Plan) -> None:
        links = [1 + len(pump.followers) for pump in self.pumps]
        sizes = [many * (25 + (own[0].stop != NEVER)) for many, own in zip(links, plan.levels)]
        first = control_count(project) - sum(sizes)
        for place, pump in enumerate(self.pumps):
            hours, (levels,) = plan.timetable[place], plan.levels[place]
            changed = (hour for hour in range(24) if hours[hour] != held.timetable[place][hour])
            lines = [(hour, hours[hour], Trigger.CLOCK, float(hour * HOUR)) for hour in changed]
            if (levels,) != held.levels[place]:
                lines.append((24, True, Trigger.BELOW, self.level(pump, levels.start)))
                lines += [(25, False, Trigger.ABOVE, self.level(pump, levels.stop))] * (levels.stop != NEVER)
            for line, running, when, at in lines:
                for index, (link, action) in enumerate(actions(pump, running), first + line * links[place]):
                    setting = float(action) if is_number(action) else float(action == "OPEN")
                    set_control(project, index, link, setting, when, self._tank(pump), at)
            first += sizes[place]


def _clock_premises(period: TariffPeriod) -> list[list[str]]:
    times = [(">=", period.start_s)] * (period.start_s > 0) + [("<", period.end_s)] * (period.end_s < DAY)
    words = ("IF", "AND" if period.start_s < period.end_s else "OR")
    return [[word, "SYSTEM", "CLOCKTIME", relation, clock(time_s)] for word, (relation, time_s) in zip(words, times)]


def _twelve_hour(time_s: int) -> list[str]:
    half, rest_s = divmod(time_s % DAY, 12 * HOUR)
    return [hours_text(rest_s if rest_s >= HOUR else rest_s + 12 * HOUR), "PM" if half else "AM"]

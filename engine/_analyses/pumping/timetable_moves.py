"""Hourly timetables: where to begin, and how to vary them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from random import Random

import numpy as np

from ..._core.units import HOUR
from ..._economics.prices import Prices
from ..._hydraulics.pump_curves import efficiency_curves
from .plans import HIGHEST, NEVER, Levels, Plan
from .problem import PumpingProblem

Hours = tuple[bool, ...]


class TimetableMoves:
    """Pumps that are alike and side by side share their starts, so only the number that run in each hour is varied."""

    def __init__(self, problem: PumpingProblem, one_day: bool) -> None:
        """With `one_day`, the levels are only a safeguard, and a usual day must not reach them."""
        self._problem, self._one_day, self._groups = problem, one_day, _alike(problem)
        self._lowest = [problem.lowest_start(pump.tank) for pump in problem.pumps]
        ids = [problem.network.link_ids[problem.pumps[group[0]].link] for group in self._groups]
        each = [Prices(problem.settings.energy.of_pump(name)) for name in ids]
        self._prices = [[prices.over(hour * HOUR, HOUR).cost for hour in range(24)] for prices in each]
        today = problem.today.extremes.most_starts
        self._most_starts = [max(problem.settings.max_starts, today[pump.place]) for pump in problem.pumps]
        self._first_hour = problem.network.start_clock_s // HOUR % 24
        attention = problem.attention()
        self._weights = [sum(attention[place] for place in group) for group in self._groups]
        self.size = 24 * len(self._groups)

    def seeds(self) -> Iterator[Plan]:
        """Yield today's hours, and then about as many hours at the cheapest times."""
        share, pumps = self._problem.today.running_share, self._problem.pumps
        today = [share[:, [pumps[place].place for place in group]].sum(axis=1) for group in self._groups]
        for margin in (0,) if self._one_day else (5, 20, 45):
            levels = tuple(self._safeguard(place, margin) for place in range(len(pumps)))
            yield self._plan(levels, [np.diff(np.round(np.cumsum([0, *own]))).astype(int).tolist() for own in today])
            yield self._plan(levels, [np.ceil(own - 0.2).astype(int).tolist() for own in today])
            for more in (1.0, 1.15):
                yield self._plan(levels, [self._cheapest(g, more * own.sum()) for g, own in enumerate(today)])

    def neighbour(self, plan: Plan, chance: Random) -> Plan:
        group = chance.choices(range(len(self._groups)), self._weights)[0]
        places = self._groups[group]
        if not self._one_day and chance.random() < 0.15:
            return self._with_other_levels(plan, places, chance)
        for _ in range(20):
            running = [sum(hour) for hour in zip(*(plan.timetable[place] for place in places))]
            for _ in range(1 if chance.random() < 0.6 else 2):
                _vary(running, len(places), chance)
            timetable = list(plan.timetable)
            for place, hours in zip(places, share_out(running, len(places))):
                timetable[place] = hours
            if all(self._starts(timetable[place]) <= self._most_starts[place] for place in places):
                return Plan(plan.levels, tuple(timetable))
        return plan._replace(timetable=tuple(timetable))

    def _starts(self, hours: Hours) -> int:
        """On the first day, a pump that runs from the beginning has to be started too."""
        first = self._first_hour
        return sum(hours[hour] > hours[hour - 1] for hour in range(24)) + (
            self._one_day & hours[first] & hours[first - 1]
        )

    def _safeguard(self, place: int, margin: int) -> tuple[Levels]:
        needs_no_stop = self._one_day and self._problem.pumps[place].has_outlet
        return (Levels(min(self._lowest[place] + margin, HIGHEST - 5), NEVER if needs_no_stop else HIGHEST),)

    def _with_other_levels(self, plan: Plan, places: list[int], chance: Random) -> Plan:
        levels, step = list(plan.levels), chance.choice((-1, 1)) * round(30 ** chance.random())
        for place in places if chance.random() < 0.5 else [chance.choice(places)]:
            start = min(max(levels[place][0].start + step, self._lowest[place]), HIGHEST - 5)
            levels[place] = (Levels(start, HIGHEST),)
        return plan._replace(levels=tuple(levels))

    def _cheapest(self, group: int, pump_hours: float) -> list[int]:
        """Of hours at one price, those that come last before a dearer one are taken first."""
        prices, pumps = np.round(self._prices[group], 9), len(self._groups[group])
        wait = [next((h for h in range(1, 24) if prices[(hour + h) % 24] > prices[hour]), hour) for hour in range(24)]
        slots = sorted((prices[hour], pump, wait[hour], hour) for hour in range(24) for pump in range(pumps))
        return np.bincount([slot[-1] for slot in slots[: int(np.ceil(pump_hours))]], minlength=24).tolist()

    def _plan(self, levels: tuple[tuple[Levels], ...], running: list[list[int]]) -> Plan:
        timetable: dict[int, Hours] = {}
        for group, own in zip(self._groups, running):
            timetable.update(zip(group, share_out(own, len(group))))
        return Plan(levels, tuple(timetable[place] for place in range(len(levels))))


def share_out(running: Sequence[int], pumps: int) -> list[Hours]:
    """Return each pump's hours, so that so many run in each hour and the starts are spread among them."""
    first = min(range(24), key=running.__getitem__)
    on, starts = list(range(min(running[first], pumps))), [0] * pumps
    always, hours = len(on), [[False] * 24 for _ in range(pumps)]
    for hour in (*range(first, 24), *range(first)):
        while len(on) > running[hour]:
            on.remove(min(on[always:], key=starts.__getitem__))
        while len(on) < min(running[hour], pumps):
            on.append(min((pump for pump in range(pumps) if pump not in on), key=starts.__getitem__))
            starts[on[-1]] += 1
        for pump in on:
            hours[pump][hour] = True
    return [tuple(own) for own in hours]


def _vary(running: list[int], pumps: int, chance: Random) -> None:
    """Take an hour of one pump away, add one, or move one: to a neighbouring hour, or to any."""
    kind = chance.random()
    taken = chance.choice([hour for hour in range(24) if running[hour]] or [0])
    given = (taken + chance.choice((-2, -1, 1, 2))) % 24 if kind < 0.35 else chance.randrange(24)
    if kind < 0.85:
        running[taken] = max(running[taken] - 1, 0)
    if not 0.7 <= kind < 0.85:
        running[given] = min(running[given] + 1, pumps)


def _alike(problem: PumpingProblem) -> list[list[int]]:
    """Return the places of the pumps, in groups that have the same ends, curves, speed and prices."""
    network, groups = problem.network, dict[object, list[int]]()
    rows = {row.tokens[0]: row.tokens for row in problem.controls.free.rows("PUMPS")}
    curves = efficiency_curves(network)
    for place, pump in enumerate(problem.pumps):
        curve = curves[pump.link].tobytes() if pump.link in curves else b""
        key = (*rows[network.link_ids[pump.link]][1:], curve, pump.speed, pump.periods, pump.tank, pump.followers)
        groups.setdefault(key, []).append(place)
    return list(groups.values())

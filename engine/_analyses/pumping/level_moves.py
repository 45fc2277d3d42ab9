"""Plans of start and stop levels for each tariff period: where to begin, and how to vary them."""

from __future__ import annotations

from collections.abc import Iterator
from random import Random
from typing import Callable

from .plans import HIGHEST, Levels, Plan
from .problem import PumpingProblem
from .pumps import Pump

_NARROWEST = 2  # per cent of the tank, from start to stop
_BANDS = (2, 4, 7, 12, 20, 35)


class LevelMoves:
    def __init__(self, problem: PumpingProblem) -> None:
        self._problem, self._pumps = problem, problem.pumps
        self._lowest = [problem.lowest_start(pump.tank) for pump in self._pumps]
        self._weights = problem.attention()
        self.size = 2 * sum(len(pump.periods) for pump in self._pumps)

    def seeds(self) -> Iterator[Plan]:
        """Yield today's levels, and then plans that fill when power is cheap and draw down when it is dear."""
        places = range(len(self._pumps))
        for raised in (0, 3):
            yield Plan(tuple((self._as_today(place, raised),) * len(self._pumps[place].periods) for place in places))
        tanks = [pump.tank for pump in self._pumps]
        for depth in (0.0, 0.5) if len(set(tanks)) < len(tanks) else ():  # one pump to a tank, for a lower peak
            leading = [self._fill_and_draw(place, depth, 12, 15, False) for place in places]
            yield Plan(tuple(leading[p] if self._leads(p) else self._resting(p) for p in places))
        for depth in (0.95, 0.6, 0.25, 0.1, 0.0, -0.3):
            for top, bottom in ((5, 5), (12, 15), (20, 30)):
                yield Plan(tuple(self._fill_and_draw(place, depth, top, bottom, False) for place in places))

    def neighbour(self, plan: Plan, chance: Random) -> Plan:
        """Vary one pump, or all that fill its tank. The dearer a tank's pumps, the oftener they are varied."""
        levels = [list(own) for own in plan.levels]
        while True:
            place, kind = chance.choices(range(len(levels)), self._weights)[0], chance.random()
            together = [other for other, pump in enumerate(self._pumps) if pump.tank == self._pumps[place].tank]
            places = together if chance.random() < 0.3 else [place]
            if kind < 0.03:
                levels[place] = list(self._resting(place))
            elif kind < 0.14:
                depth = chance.uniform(-0.6, 1) * chance.random() ** 0.5
                top, bottom = chance.choices(_BANDS, k=2)
                cheapest_only = chance.random() < 0.5
                for one in places:
                    levels[one] = list(self._fill_and_draw(one, depth, top, bottom, cheapest_only))
            else:
                period = chance.randrange(len(levels[place]))
                change = self._leap(chance) if kind < 0.35 else self._step(chance)
                for one in places:
                    if period < len(levels[one]):
                        levels[one][period] = change(one, levels[one][period])
            if chance.random() < 0.75:
                return Plan(tuple(map(tuple, levels)))

    def _step(self, chance: Random) -> Callable[[int, Levels], Levels]:
        """Return a change that moves the start, the stop or both."""
        step = chance.choice((-1, 1)) * round(30 ** chance.random())
        start, stop = chance.choice(((step, 0), (0, step), (step, step)))
        return lambda place, old: self._within(place, old.start + start, old.stop + stop, keep_stop=not start)

    def _leap(self, chance: Random) -> Callable[[int, Levels], Levels]:
        """Return a change that keeps the tank full, lets the pump rest, or stops it soon after it starts."""
        kind, band = chance.randrange(3), chance.choice(_BANDS)

        def change(place: int, old: Levels) -> Levels:
            start = (HIGHEST - band, self._lowest[place], old.start)[kind]
            return self._within(place, start, start + band)

        return change

    def _leads(self, place: int) -> bool:
        """Return whether, of the pumps of its tank, this one runs most today."""
        hours = self._problem.today.running_share.sum(axis=0)
        own = [pump for pump in self._pumps if pump.tank == self._pumps[place].tank]
        return max(own, key=lambda pump: hours[pump.place]) is self._pumps[place]

    def _resting(self, place: int) -> tuple[Levels, ...]:
        """Return levels at which the pump only helps out, once the tank is down to its reserve."""
        return (self._within(place, self._lowest[place], self._lowest[place] + 10),) * len(self._pumps[place].periods)

    def _as_today(self, place: int, raised: int = 0) -> Levels:
        """A pump that has no levels today runs until its tank is full."""
        pump, metres = self._pumps[place], self._problem.network.units.length
        start, stop = HIGHEST - 10.0, float(HIGHEST)
        if pump.levels_today:
            start, stop = (self._problem.controls.percent(pump, level * metres) for level in pump.levels_today)
        return self._within(place, round(start) + raised, round(stop))

    def _fill_and_draw(
        self, place: int, depth: float, top: int, bottom: int, cheapest_only: bool
    ) -> tuple[Levels, ...]:
        """The tank is drawn down to today's start level at a `depth` of 0, to its reserve at 1, and not at all at -1.

        `top` and `bottom` are the per cent from start to stop, while it is kept full and while it is drawn down.
        """
        today = self._as_today(place).start
        low = round(today - depth * (today - self._lowest[place] if depth > 0 else HIGHEST - today))
        full, drawn = self._within(place, HIGHEST - top, HIGHEST), self._within(place, low, low + bottom)
        return tuple(full if fills else drawn for fills in _filling_periods(self._pumps[place], cheapest_only))

    def _within(self, place: int, start: int, stop: int, keep_stop: bool = False) -> Levels:
        start = min(start, stop - _NARROWEST) if keep_stop else start
        start = min(max(start, self._lowest[place]), HIGHEST - _NARROWEST)
        return Levels(start, min(max(stop, start + _NARROWEST), HIGHEST))


def _filling_periods(pump: Pump, cheapest_only: bool) -> list[bool]:
    """Return, by period, whether a dearer one comes next."""
    costs = [period.cost for period in pump.periods]
    following = costs[1:] + costs[:1]
    return [cost < later and (cost == min(costs) or not cheapest_only) for cost, later in zip(costs, following)]

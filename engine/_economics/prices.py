"""The price of energy through the day, averaged over the weeks and months of a year."""

from __future__ import annotations

from bisect import bisect_right
from typing import NamedTuple

from .._core.units import DAY
from .settings import Energy
from .tariff import Band

_DAYS = (31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31)


class Rates(NamedTuple):
    """Time means over a period."""

    price: float  # of a kWh bought, without the power and carbon terms
    kwh: float  # bought for each kWh given to the water: 1/η
    cost: float  # of a kWh given to the water: price/η


class Prices:
    """The simulated day stands for all days: each month counts by its days, and each day of the week a seventh."""

    def __init__(self, energy: Energy, start_clock_s: int = 0) -> None:
        bands = energy.tariff.bands if energy.tariff else (Band(0, DAY, energy.price),)
        self._start_clock_s = start_clock_s
        #: The times of day at which the rates change, from 0 to 24 h, and the rates × seconds from midnight to each.
        self.edges_s = sorted({DAY, *(band.start_s for band in bands)})
        self._rates = [_yearly_mean(bands, start, energy.efficiency) for start in self.edges_s[:-1]]
        self.totals = [(0.0, 0.0, 0.0)]
        for rates, start, end in zip(self._rates, self.edges_s, self.edges_s[1:]):
            price, kwh, cost = (total + rate * (end - start) for total, rate in zip(self.totals[-1], rates))
            self.totals.append((price, kwh, cost))

    def over(self, start_s: float, duration_s: float) -> Rates:
        """For a period that starts `start_s` into the simulation. One that spans two bands is split."""
        begin = self._start_clock_s + start_s
        return Rates(*((b - a) / duration_s for a, b in zip(self._until(begin), self._until(begin + duration_s))))

    def all_day(self) -> Rates:
        """What a steady model meets."""
        return self.over(0, DAY)

    def _until(self, clock_s: float) -> list[float]:
        days, rest = divmod(clock_s, DAY)
        band = bisect_right(self.edges_s, rest) - 1
        parts = zip(self.totals[-1], self.totals[band], self._rates[band])
        return [days * whole + before + rate * (rest - self.edges_s[band]) for whole, before, rate in parts]


def surcharge(energy: Energy, running_share: float = 1.0) -> float:
    """The power and carbon terms on each kWh bought: Cabrera et al. (2018), Eq. 20."""
    return 12 * energy.power_price / (energy.hours * running_share) + energy.carbon_price


def _yearly_mean(bands: tuple[Band, ...], clock_s: int, usual_efficiency: float) -> Rates:
    price = kwh = cost = 0.0
    for band in bands:
        if band.start_s <= clock_s < band.end_s:
            share = sum(_DAYS[month - 1] for month in band.months) / sum(_DAYS) * (len(band.days) / 7)
            efficiency = band.efficiency or usual_efficiency
            price += share * band.price
            kwh += share / efficiency
            cost += share * band.price / efficiency
    return Rates(price, kwh, cost)

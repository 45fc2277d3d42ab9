"""The periods of the day for which a pump gets levels of its own."""

from __future__ import annotations

from typing import NamedTuple

from ..._core.units import DAY
from ..._economics.prices import Prices

MOST_PERIODS = 6


class TariffPeriod(NamedTuple):
    start_s: int  # since midnight
    length_s: int  # it may run on past midnight
    cost: float  # of a kWh given to the water

    @property
    def end_s(self) -> int:
        return (self.start_s + self.length_s - 1) % DAY + 1


def tariff_periods(prices: Prices) -> tuple[TariffPeriod, ...]:
    """Return the spans of one price. Where there are too many to type in, the most alike neighbours are joined."""
    spans = [(start, end - start) for start, end in zip(prices.edges_s, prices.edges_s[1:])]
    periods = [TariffPeriod(*span, round(prices.over(*span).cost, 9)) for span in spans]
    while len(periods) > 1:
        loss, later = min((_loss(periods[place - 1], periods[place]), place) for place in range(len(periods)))
        if loss > 1e-12 and len(periods) <= MOST_PERIODS:
            return tuple(periods)
        periods[later - 1] = _joined(periods[later - 1], periods[later])
        del periods[later]
    return (periods[0]._replace(start_s=0),)


def _loss(first: TariffPeriod, second: TariffPeriod) -> float:
    """Return the squared error, summed over the seconds, of giving both their mean price."""
    return (first.cost - second.cost) ** 2 * first.length_s * second.length_s / (first.length_s + second.length_s)


def _joined(first: TariffPeriod, second: TariffPeriod) -> TariffPeriod:
    length_s = first.length_s + second.length_s
    return TariffPeriod(
        first.start_s, length_s, (first.cost * first.length_s + second.cost * second.length_s) / length_s
    )

"""What each pump pays for a kWh that it gives to the water, for many steps at once."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from .._core.units import DAY
from .._hydraulics.network import Network
from .._hydraulics.pump_curves import efficiency_at, efficiency_curves
from .prices import Prices
from .settings import Energy


class PumpRates:
    """A pump has its efficiency curve where the model gives one. `of_pumps` gives some their own prices, by link."""

    def __init__(self, network: Network, energy: Energy, of_pumps: Mapping[int, Energy] | None = None) -> None:
        self._network, self._carbon_price = network, energy.carbon_price
        links = network.pump_links.tolist()
        own = [(of_pumps or {}).get(link) or energy.of_pump(network.link_ids[link]) for link in links]
        different = list(dict.fromkeys(own))
        self._price_of = np.array([different.index(one) for one in own], np.intp)
        #: For each set of prices: the times of day at which they change, and their three rates summed up to each.
        self._days = [(np.array(one.edges_s), np.array(one.totals).T) for one in map(Prices, different)]
        self._curves = [(links.index(link), curve) for link, curve in efficiency_curves(network).items()]

    def over(
        self, start_s: np.ndarray, duration_s: np.ndarray, flow: np.ndarray, speed: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray]:
        """Return the kWh bought for each kWh given to the water, and the money paid for it with carbon.

        Both are by step and pump, as `flow` and `speed` are. A steady model meets the whole day's prices.
        """
        if not self._network.duration_s:
            duration_s = np.full(len(start_s), DAY)
        days, clock_s = np.divmod(self._network.start_clock_s + np.array([start_s, start_s + duration_s]), DAY)
        means = np.empty((3, len(start_s), len(self._days)))
        for place, (edges_s, totals) in enumerate(self._days):
            for rate, total in enumerate(totals):
                before, after = np.interp(clock_s, edges_s, total) + days * total[-1]
                means[rate, :, place] = after - before
        price, kwh, cost = means[:, :, self._price_of] / np.maximum(duration_s, 1)[:, None]
        for pump, curve in self._curves:
            runs = np.flatnonzero((flow[:, pump] > 0) & (speed[:, pump] > 0))
            kwh[runs, pump] = bought = 1 / efficiency_at(curve, flow[runs, pump], speed[runs, pump])
            cost[runs, pump] = price[runs, pump] * bought
        return kwh, cost + self._carbon_price * kwh

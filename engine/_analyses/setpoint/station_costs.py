"""What each source may give and what it costs: the table of stations, completed from the settings."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..._core.errors import InputError
from ..._core.ids import match_ids
from ..._core.notices import About, notice
from ..._core.text import some, tr
from ..._core.units import GAMMA, HOUR
from ..._economics.prices import Prices, Rates
from ..._economics.settings import Energy
from ..._hydraulics.network import Network
from .settings import SetpointSettings, Station
from .stages import Demands, Stage
from .zoning import Supply


@dataclass(frozen=True, eq=False)
class SupplyCosts:
    """Of some sources at one stage. Prices are of a kWh given to the water."""

    least: np.ndarray  # m³/s
    most: np.ndarray
    suction_m: np.ndarray
    efficiency: np.ndarray
    price: np.ndarray
    water_cost: np.ndarray  # of 1 m³/s for an hour
    booster_price: float
    booster_efficiency: float

    def power_kw(self, flow: np.ndarray, head: np.ndarray) -> np.ndarray:
        """León-Celi et al. (2016), Eq. 5 and 6. A head below the suction level earns nothing."""
        return GAMMA * np.maximum(flow, 0) * np.maximum(head - self.suction_m, 0)

    def cost(self, flow: np.ndarray, head: np.ndarray) -> np.ndarray:
        """Of each source, an hour."""
        return self.price * self.power_kw(flow, head) + self.water_cost * flow

    def within(self, flow: np.ndarray) -> np.ndarray:
        """The nearest flows within the limits that have the same sum. If there are none, the limits are missed."""
        if (flow >= self.least).all() and (flow <= self.most).all():
            return flow
        total = flow.sum()
        most = np.clip(total, self.least, self.most)
        shifts = np.sort(np.concatenate([self.least - flow, most - flow]))
        sums = np.clip(flow + shifts[:, None], self.least, most).sum(axis=1)
        nearest = np.clip(flow + np.interp(total, sums, shifts), self.least, most)
        return nearest * total / nearest.sum() if nearest.any() else flow


class StationCosts:
    """Each source's row of the table of stations."""

    def __init__(
        self, network: Network, demands: Demands, supplies: Sequence[Supply], settings: SetpointSettings
    ) -> None:
        self._demands, self._is_steady = demands, not network.duration_s
        self.energy = Energy(settings.price, settings.tariff, settings.power_price, efficiency=settings.efficiency)
        self.energy = replace(self.energy, hours=settings.hours, pump_tariffs=settings.pump_tariffs)
        self._prices = Prices(self.energy, network.start_clock_s)
        self._of_pump = {link: self.energy.of_pump(network.link_ids[link]) for link in network.pump_links.tolist()}
        self._own_prices = {one: Prices(one, network.start_clock_s) for one in set(self._of_pump.values())}
        #: By link, what each pump takes today. Pumps whose prices differ are averaged with these weights.
        self.kwh_today: dict[int, float] = {}
        self._rows = {supply: Station(supply.name) for supply in supplies}
        self.warnings: list[str] = []
        if settings.stations is None:
            return
        table = settings.stations
        stores = [network.node_labels[node] for node in np.flatnonzero(~network.is_junction)]
        names = [supply.name for supply in supplies]
        given = {}
        for row, name in zip(table.rows, match_ids([row.source_id for row in table.rows], [*stores, *names])):
            words = {"table": table.name, "row": row.row, "source": row.source_id}
            if name is None:
                raise InputError(
                    tr(
                        "{table}, row {row}: the model has no source {source}. Its sources are: {known}.",
                        known=some(names, 30),
                        **words,
                    )
                )
            parts = [s.name for s in supplies if network.node_labels[s.node] == name and s.name != name]
            if parts and (row.min_lps or np.isfinite(row.max_lps)):
                raise InputError(
                    tr(
                        "{table}, row {row}: {source} pumps into separate zones. Give flow limits in a row for each "
                        "of: {known}.",
                        known=some(parts),
                        **words,
                    )
                )
            given[name] = row
        for supply in supplies:
            self._rows[supply] = given.get(supply.name) or given.get(
                network.node_labels[supply.node], self._rows[supply]
            )
        if missing := [supply.name for supply, row in self._rows.items() if not row.row]:
            self.warnings.append(
                notice(
                    "Sources that {table} does not list have no flow limits, free water, and the general price and "
                    "efficiency: {ids}.",
                    About.MODEL,
                    table=table.name,
                    ids=missing,
                )
            )

    def row(self, supply: Supply) -> Station:
        return self._rows[supply]

    def of_pumps(self) -> dict[int, Energy]:
        """Return, by link, what the pumps of the stations that have a price or an efficiency of their own pay."""
        found = {}
        for supply, row in self._rows.items():
            for pump in supply.pumps:
                energy = self._of_pump[pump]
                energy = energy if row.price is None else replace(energy, price=row.price, tariff=None)
                found[pump] = replace(energy, efficiency=row.efficiency or energy.efficiency)
        return found

    def costs(self, supplies: Sequence[Supply], stage: Stage, boosters: Sequence[int] = ()) -> SupplyCosts:
        rows, rates = [self._rows[supply] for supply in supplies], self._rates(boosters, stage)
        own_rates = [self._rates(supply.pumps, stage) for supply in supplies]
        prices, usual = [one.cost / one.kwh for one in own_rates], 1 / rates.kwh
        levels = [self._demands.level(supply.node, stage) for supply in supplies]
        efficiency = np.array([row.efficiency or usual for row in rows])
        return SupplyCosts(
            least=np.array([row.min_lps for row in rows]) / 1000,
            most=np.array([row.max_lps for row in rows]) / 1000,
            suction_m=np.array([own if row.suction_m is None else row.suction_m for row, own in zip(rows, levels)]),
            efficiency=efficiency,
            price=np.array([own if row.price is None else row.price for row, own in zip(rows, prices)]) / efficiency,
            water_cost=np.array([row.water_cost for row in rows]) * HOUR,
            booster_price=rates.cost,
            booster_efficiency=usual,
        )

    def _rates(self, pumps: Sequence[int], stage: Stage) -> Rates:
        """What these pumps pay together. A stage that has no hour of the day meets the day's mean price."""

        def over(prices: Prices) -> Rates:
            timeless = self._is_steady or stage.factor is not None
            return prices.all_day() if timeless else prices.over(stage.start_s, stage.duration_s)

        if not pumps or not self.energy.pump_tariffs:
            return over(self._prices)
        each = [over(self._own_prices[self._of_pump[pump]]) for pump in pumps]
        return Rates(*np.average(each, axis=0, weights=[self.kwh_today.get(pump, 0.0) + 1e-9 for pump in pumps]))


def in_kilowatts(costs: SupplyCosts) -> SupplyCosts:
    """With prices scaled so that the dearest kW counts 1. Where all is free, the least energy is still sought."""
    dearest = costs.price.max()
    if dearest > 0:
        scaled = {name: getattr(costs, name) / dearest for name in ("price", "water_cost", "booster_price")}
        return replace(costs, **scaled)
    return costs if costs.water_cost.any() else replace(costs, price=np.ones(len(costs.price)), booster_price=1.0)

"""What could be done to each pipe, and at what cost: a size of the catalogue in its place, or a treatment."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ..._economics.cash_flow import life_of
from ..._economics.catalogue import Catalogue, Size
from ..._economics.life_cycle import rated_pressure_m, replacement_price
from ..._economics.treated_pipes import TreatedPipe, bursts_left, treated_links
from ..._economics.treatments import Treatment
from ..._hydraulics.network import Network
from .settings import RenewalSettings
from .stock import Stock


@dataclass(frozen=True, eq=False)
class Options:
    """An option is a column: the sizes come first, and then the treatments.

    Arrays have a row for each pipe of the stock, or a single row where that serves them all.
    """

    stock: Stock
    settings: RenewalSettings
    catalogue: Catalogue
    size: np.ndarray  # for each column of sizes, its place in the catalogue
    treatments: tuple[Treatment, ...] = ()

    @classmethod
    def of_every_size(cls, stock: Stock, settings: RenewalSettings, catalogue: Catalogue) -> Options:
        return cls(stock, settings, catalogue, np.arange(len(catalogue.sizes))[None])

    @property
    def shape(self) -> tuple[int, int]:
        return len(self.stock.names), self.size.shape[1] + len(self.treatments)

    @cached_property
    def is_treatment(self) -> np.ndarray:
        """By column."""
        return np.arange(self.shape[1]) >= self.size.shape[1]

    @cached_property
    def diameter_mm(self) -> np.ndarray:
        """The bore after the work."""
        lined = [self.stock.diameter_mm - one.bore_loss_mm for one in self.treatments]
        return self._columns([size.diameter_mm for size in self.catalogue.sizes], lined)

    @cached_property
    def life_years(self) -> np.ndarray:
        lives = [life_of(size, self.settings.pipe_cost.life_years) for size in self.catalogue.sizes]
        return self._columns(lives, [one.life_years for one in self.treatments])

    @cached_property
    def annuity_factor(self) -> np.ndarray:
        """Today's worth of 1 a year over the option's life."""
        return self.settings.finance.present_worth(self.life_years)

    @cached_property
    def replacement_price(self) -> np.ndarray:
        """By pipe, for a metre of its like."""
        life, finance = self.settings.pipe_cost.life_years, self.settings.finance
        return replacement_price(self.catalogue, self.stock.diameter_mm / 1000, life, finance)

    @cached_property
    def price(self) -> np.ndarray:
        """Of a metre, before the factor of the pipe's place."""
        treated = [one.price or (one.price_share or 0) * self.replacement_price for one in self.treatments]
        return self._columns([size.price for size in self.catalogue.sizes], treated)

    @cached_property
    def cost(self) -> np.ndarray:
        """Of the work in its place, and of its job."""
        return (self.stock.length_m * self.stock.price_factor)[:, None] * self.price + self.settings.job_cost

    @cached_property
    def avoided(self) -> np.ndarray:
        """In bursts a year."""
        bursts = self.stock.bursts
        if not self.treatments:
            return np.broadcast_to(bursts.avoided[:, None], self.shape)
        factor = self._columns([0.0] * len(self.catalogue.sizes), [one.burst_factor for one in self.treatments])
        return bursts.today[:, None] - bursts_left(bursts.today[:, None], bursts.new[:, None], factor)

    @cached_property
    def burst_saving(self) -> np.ndarray:
        """The repairs, outages and damage avoided, in money a year."""
        if not self.treatments:
            return np.broadcast_to(self.stock.bursts.saving[:, None], self.shape)
        return self.avoided * self.stock.bursts.cost[:, None]

    @cached_property
    def too_wide(self) -> np.ndarray:
        """By pipe: it is wider than every size."""
        return self.stock.diameter_mm > max(size.replaces_mm for size in self.catalogue.sizes)

    @cached_property
    def suits(self) -> np.ndarray:
        """Marks the sizes that are wide enough to replace the pipe like for like, and the treatments that it allows."""
        reach = np.array([size.replaces_mm for size in self.catalogue.sizes])[self.size]
        suits = np.column_stack([reach >= self.stock.diameter_mm[:, None], *map(self._allows, self.treatments)])
        return suits & self.stock.renewable[:, None]

    @cached_property
    def most_alike(self) -> np.ndarray:
        """Marks each pipe's narrowest size that is wide enough."""
        wide = self.suits & ~self.is_treatment
        return wide & (self.diameter_mm == np.where(wide, self.diameter_mm, np.inf).min(axis=1, keepdims=True))

    def rated_for(self, pressure_m: np.ndarray) -> np.ndarray:
        """Mark the options that stand each pipe's pressure. A treated pipe stands what it does today."""
        ratings = self._columns(list(map(rated_pressure_m, self.catalogue.sizes)), [np.inf] * len(self.treatments))
        return pressure_m[:, None] <= ratings

    def names(self, option: np.ndarray) -> np.ndarray:
        """Return what each pipe's option is called."""
        labels = [*(size.label for size in self.catalogue.sizes), *(one.name for one in self.treatments)]
        return np.array(labels, object)[self._place(option)]

    def by_link(self, network: Network, selected: np.ndarray, option: np.ndarray) -> dict[int, Size | TreatedPipe]:
        """Return what each link of the model becomes, if it is part of a selected pipe."""
        pieces, sizes = selected[self.stock.owner], self.catalogue.sizes
        links, places = self.stock.links[pieces], self._place(option)[self.stock.owner[pieces]]
        laid = places < len(sizes)
        found: dict[int, Size | TreatedPipe] = {
            link: sizes[place] for link, place in zip(links[laid].tolist(), places[laid].tolist())
        }
        for place, one in enumerate(self.treatments, len(sizes)):
            diameter_m, roughness = treated_links(network, links[places == place], one.bore_loss_mm, one.hazen_c)
            pipes = map(TreatedPipe, (1000 * diameter_m).tolist(), roughness.tolist())
            found.update(zip(links[places == place].tolist(), pipes))
        return found

    def _place(self, option: np.ndarray) -> np.ndarray:
        """Return each pipe's place in a list of the catalogue's sizes followed by the treatments."""
        count, columns = len(self.catalogue.sizes), self.size.shape[1]
        return np.where(option < columns, at(self.size, np.minimum(option, columns - 1)), count + option - columns)

    def _allows(self, treatment: Treatment) -> np.ndarray:
        """A pipe under the minimum diameter must be replaced, and one past the catalogue has no price to share."""
        stock = self.stock
        large_enough = stock.diameter_mm >= (self.settings.min_diameter_mm or 0)
        priced = ~self.too_wide | (treatment.price is not None)
        return treatment.suits_diameter(stock.diameter_mm) & stock.is_of(treatment.materials) & large_enough & priced

    def _columns(self, by_size: list[float], by_treatment: Sequence[Any]) -> np.ndarray:
        """Return the value of each column, from those of the catalogue's sizes and each treatment's number or array."""
        parts = [np.array(by_size, float)[self.size], *(np.reshape(one, (-1, 1)) for one in by_treatment)]
        rows = max(map(len, parts))
        return np.hstack([np.broadcast_to(part, (rows, part.shape[1])) for part in parts])


def at(values: np.ndarray, option: np.ndarray) -> np.ndarray:
    """Return each pipe's value in the column of its own option."""
    return values[0, option] if len(values) == 1 else values[np.arange(len(option)), option]

"""The options that are weighed for each pipe. Of a long catalogue each pipe keeps a few sizes, to bound the memory."""

from __future__ import annotations

from dataclasses import replace
from typing import Callable

import numpy as np

from ..._core.progress import Progress
from ..._economics.catalogue import Catalogue
from .offers import Offers
from .options import Options, at
from .settings import RenewalSettings
from .stock import Stock

#: A catalogue of up to so many sizes is weighed whole.
_WHOLE = 32
#: A longer one is cut into so many bands by diameter, and read so many sizes at a time.
_BANDS, _BLOCK = 16, 12


def offers_of(
    stock: Stock,
    settings: RenewalSettings,
    catalogue: Catalogue,
    valued: Callable[[Options], Offers],
    pressure_m: np.ndarray,
    progress: Progress,
) -> Offers:
    """Return the offers for each pipe's sizes and for the treatments.

    `valued` says what options save, and `pressure_m` is the highest in each pipe.
    """
    options = Options.of_every_size(stock, settings, catalogue)
    if len(catalogue.sizes) > _WHOLE:
        options = replace(options, size=_shortlist(options, valued, pressure_m, progress))
    return valued(replace(options, treatments=settings.treatments.rows if settings.treatments else ()))


class _Best:
    """Each pipe's size of least cost among those seen so far; the later on a tie."""

    def __init__(self, pipes: int) -> None:
        self._cost, self.size = np.full(pipes, np.inf), np.zeros(pipes, np.intp)

    def add(self, sizes: np.ndarray, cost: np.ndarray, allowed: np.ndarray) -> None:
        cost = np.where(allowed, cost, np.inf)[:, ::-1]
        column = cost.argmin(axis=1)
        least = at(cost, column)
        self._cost, self.size = (
            np.minimum(least, self._cost),
            np.where(least <= self._cost, sizes[::-1][column], self.size),
        )


def _shortlist(
    whole: Options, valued: Callable[[Options], Offers], pressure_m: np.ndarray, progress: Progress
) -> np.ndarray:
    """Return each pipe's best size in each band, its best that is wide enough, and its cheapest that is; in order.

    So its best of all is there, with a ladder of others for the budget and the service check to choose from.
    """
    pipes, sizes = len(whole.stock.names), whole.catalogue.sizes
    best_wide, cheapest_wide, bands = _Best(pipes), _Best(pipes), []
    for band in np.array_split(np.arange(len(sizes)), _BANDS):
        bands.append(_Best(pipes))
        for block in (band[start : start + _BLOCK] for start in range(0, len(band), _BLOCK)):
            progress(block[0] / len(sizes))
            part = replace(whole.catalogue, sizes=sizes[block[0] : block[-1] + 1])
            options = Options.of_every_size(whole.stock, whole.settings, part)
            offers, rated = valued(options), options.rated_for(pressure_m)
            bands[-1].add(block, offers.life_cycle_cost, rated & (options.suits | offers.may_narrow[:, None]))
            best_wide.add(block, offers.life_cycle_cost, rated & options.suits)
            cheapest_wide.add(block, options.cost / options.annuity_factor, rated & options.suits)
    return np.sort(np.column_stack([one.size for one in (*bands, best_wide, cheapest_wide)]), axis=1)

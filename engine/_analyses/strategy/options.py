"""What each budget does to the bursts, the backlog and the mean age. A scenario, not a forecast."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..._core.progress import Progress
from ..._core.table import Table
from ..._planning.ageing import HORIZON_YEARS, BurstRates
from . import fields
from .stock import Stock

_ORDER_YEAR = 10  # pipes are queued by their bursts in this year, so that those that worsen fast come early


class Queue:
    """The mains in the order of their renewal: most bursts for the money first, or else the least life left.

    A budget moves along it by its money, and starts again at the front once all is renewed. Work counts from the
    next year on, as in the programme's outlook.
    """

    def __init__(self, stock: Stock, life_left: np.ndarray, rates: BurstRates | None) -> None:
        gain = 0 * life_left if rates is None else (rates.left_alone(_ORDER_YEAR) - rates.new)[stock.features]
        self._order = np.lexsort((-stock.age, life_left, -gain / stock.value))
        self._stock, self._rates = stock, rates
        self._money = np.r_[0, np.cumsum(stock.value[self._order])]

    def spent(self, budgets: Sequence[float], years: int) -> np.ndarray:
        """Return, by budget, the money spent before each year. No year renews more than the whole network."""
        return np.outer(np.minimum(budgets, self._money[-1]), np.arange(years))

    def mean_age(self, spent: np.ndarray) -> np.ndarray:
        length_m, age, years = self._stock.length_m, self._stock.age, np.arange(spent.shape[1])
        old = self._left(length_m * age, spent) + years * self._left(length_m, spent)
        return (old + self._of_new_pipes(length_m, spent, years - 0.5)) / length_m.sum()

    def bursts(self, spent: np.ndarray, progress: Progress) -> np.ndarray:
        if self._rates is None:
            return np.full(spent.shape, np.nan)
        rates, features, years = self._rates, self._stock.features, np.arange(spent.shape[1])
        found = self._of_new_pipes(rates.new[features], spent, rates.growth ** np.minimum(years - 1, HORIZON_YEARS))
        for year in range(min(len(years), HORIZON_YEARS + 1)):
            progress(year / (HORIZON_YEARS + 1))
            these = slice(year, None if year == HORIZON_YEARS else year + 1)
            found[:, these] += self._left(rates.left_alone(year)[features], spent[:, these])
        return found

    def _left(self, amounts: np.ndarray, spent: np.ndarray) -> np.ndarray:
        """Return the sum of `amounts` over the pipes that this money has not yet reached."""
        reached = np.r_[0, np.cumsum(amounts[self._order])]
        return reached[-1] - np.interp(spent, self._money, reached)

    def _of_new_pipes(self, amounts: np.ndarray, spent: np.ndarray, by_age: np.ndarray) -> np.ndarray:
        """Return the sum over the renewed pipes of their amount, times `by_age` of the years since their renewal."""
        reached, whole = np.r_[0, np.cumsum(amounts[self._order])], self._money[-1]
        found = np.zeros(spent.shape)
        for year in range(1, spent.shape[1]):
            edges = np.maximum(spent[:, : year + 1], spent[:, year, None] - whole)  # what is older is renewed again
            laid = np.diff(edges // whole * reached[-1] + np.interp(edges % whole, self._money, reached))
            found[:, year] = laid @ by_age[year:0:-1]
        return found


def backlogs(budgets: np.ndarray, first_need: np.ndarray, again: np.ndarray) -> np.ndarray:
    """Return, by budget, the money by which spending has fallen behind the need at the end of each year.

    `first_need` is that of today's pipes. Only the need that was met comes due again, as `again` says.
    """
    due, behind = np.tile(first_need, (len(budgets), 1)), np.zeros((len(budgets), len(first_need)))
    waiting, ahead = np.zeros((2, len(budgets)))
    for year in range(len(first_need)):
        waiting, ahead = waiting + due[:, year], ahead + budgets
        met = np.minimum(waiting, ahead)
        waiting, ahead = waiting - met, ahead - met
        behind[:, year] = waiting
        due[:, year + 1 :] += np.outer(met, again[: len(first_need) - year - 1])
    return behind


def options_table(
    queue: Queue, budgets: Sequence[float], years: np.ndarray, backlog: np.ndarray, progress: Progress
) -> Table:
    spent = queue.spent(budgets, len(years))
    columns = {
        fields.BUDGET: np.repeat(budgets, len(years)),
        fields.YEAR: np.tile(years, len(budgets)),
        fields.BURSTS: queue.bursts(spent, progress).ravel(),
        fields.BACKLOG: backlog.ravel(),
        fields.MEAN_AGE: queue.mean_age(spent).ravel(),
    }
    return Table(columns)

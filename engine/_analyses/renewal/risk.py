"""Each pipe's risk as likelihood against consequence: the matrix of their classes, and the pipes to inspect."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .stock import Stock

#: In bursts per km and year. The classes under the second edge are those of low likelihood.
LIKELIHOOD_EDGES = (0.03, 0.1, 0.3, 1.0)
_LOW_CLASSES = 2
#: As multiples of what the typical burst costs. Past the last, the consequence is very high.
_CONSEQUENCE_EDGES = (1.5, 2.5, 5.0)


@dataclass(frozen=True, eq=False)
class RiskMatrix:
    """A class holds its lower edge. Classes count from 0, the lowest."""

    likelihood_edges: tuple[float, ...]  # in bursts per km and year
    consequence_edges: tuple[float, ...]  # in money a burst
    length_km: np.ndarray  # by class of likelihood, and then of consequence
    is_unlikely_but_grave: np.ndarray  # by pipe


def risk_matrix(stock: Stock) -> RiskMatrix | None:
    """Return the matrix of the pipes in service; None if no burst costs anything."""
    bursts = stock.bursts
    if not bursts.risk.any():
        return None
    edges = tuple(float(f"{multiple * _typical_cost(stock):.2g}") for multiple in _CONSEQUENCE_EDGES)
    likelihood = np.searchsorted(LIKELIHOOD_EDGES, np.round(1000 * bursts.today / stock.length_m, 9), "right")
    consequence = np.searchsorted(edges, bursts.cost, "right")
    length_km = np.zeros((len(LIKELIHOOD_EDGES) + 1, len(edges) + 1))
    np.add.at(length_km, (likelihood, consequence), stock.renewable * stock.length_m / 1000)
    grave = stock.renewable & (likelihood < _LOW_CLASSES) & (consequence == len(edges))
    return RiskMatrix(LIKELIHOOD_EDGES, edges, length_km, grave)


def _typical_cost(stock: Stock) -> float:
    """Return the cost that half of the bursts which cost anything stay under."""
    pipes = np.flatnonzero(stock.bursts.risk > 0)
    pipes = pipes[np.argsort(stock.bursts.cost[pipes], kind="stable")]
    bursts = np.cumsum(stock.bursts.today[pipes])
    return float(stock.bursts.cost[pipes[np.searchsorted(bursts, bursts[-1] / 2)]])

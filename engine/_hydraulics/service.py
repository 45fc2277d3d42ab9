"""The one meaning of "the network still serves its customers"."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from .._core.progress import Progress
from .._epanet.codes import NodeKind
from .headloss import area
from .network import Network
from .readings import Reading, Trial

#: A fall smaller than this is the solver's rounding.
PRESSURE_TOLERANCE_M = 0.005


class Shortage(NamedTuple):
    """A solved state in which some nodes have less than they are owed."""

    reading: Reading
    lacking_m: np.ndarray  # by node; negative where it has more
    is_fire: bool = False


@dataclass(frozen=True, eq=False)
class Breaches:
    """By how much a trial misses each limit. All is 0 where it holds."""

    short_m: np.ndarray  # by node: of pressure, or of a tank's level
    lost: np.ndarray  # by node: it is no longer supplied, which would hide a low pressure
    too_fast: np.ndarray  # by link, as a share of the limit
    over_rating_m: np.ndarray  # by link
    unsolved: bool
    shortages: list[Shortage] = field(default_factory=list)

    @property
    def serves(self) -> bool:
        short = self.short_m.max() > PRESSURE_TOLERANCE_M or bool(self.shortages)
        return not (short or self.unsolved or self.lost.any() or self.too_fast.any() or self.over_rating_m.any())


class Service:
    """What each node and pipe is owed. The arrays are by node, and a caller may change them."""

    def __init__(self, network: Network, min_pressure_m: float, max_velocity_ms: float | None = None) -> None:
        nodes = len(network.node_ids)
        #: The least pressure while it has demand, or a tank's least level.
        self.required_m = np.where(network.is_junction, min_pressure_m, -np.inf)
        #: The nodes without demand whose pressure counts all the same.
        self.guarded = np.zeros(nodes, bool)
        self.max_velocity_ms = max_velocity_ms
        #: The nodes that may be cut off, and the time that may go unsolved, through no fault of a change.
        self.may_be_cut_off = np.ones(nodes, bool)
        self.may_be_unsolved_s = np.inf
        self._supplied = np.zeros(nodes, bool)
        self._is_tank = network.node_kind == NodeKind.TANK

    @classmethod
    def as_today(cls, today: Trial, min_pressure_m: float, fire: None = None) -> Service:
        """Whatever holds today must hold, and whatever fails today may get no worse."""
        service = cls(today.network, min_pressure_m)
        np.minimum(service.required_m, today.lowest_m, out=service.required_m)
        service.may_be_cut_off, service._supplied = today.cut_off, np.isfinite(today.lowest_m)
        service.may_be_unsolved_s = today.unsolved_s + 0.05 * today.solved_s
        return service

    def margins(self, reading: Reading) -> np.ndarray:
        """How far each junction is above what it is owed in one period; infinite where it is owed nothing."""
        counted = (reading.has_demand | self.guarded) & ~np.isnan(reading.pressure_m)
        return np.where(counted, reading.pressure_m - self.required_m, np.inf)

    def lowest(self, trial: Trial) -> np.ndarray:
        """The pressure or level that is compared with `required_m`."""
        return np.where(self.guarded | self._is_tank, trial.lowest_ever_m, trial.lowest_m)

    def check(
        self, trial: Trial, rating_m: Mapping[int, float] | np.ndarray | None = None, progress: Progress | None = None
    ) -> Breaches:
        """`rating_m` is the pressure that each new pipe stands, by link. Only those are held to the velocity."""
        network = trial.network
        rating = _by_link(network, rating_m)
        too_fast = np.zeros(len(rating))
        if self.max_velocity_ms:
            new = ~np.isnan(rating)
            capacity = area(network.diameter_m[new]) * self.max_velocity_ms
            too_fast[new] = np.maximum(trial.peak_flow[new] / capacity - 1, 0.0)
        short = np.maximum(self.required_m - self.lowest(trial), 0.0)
        shortages = []
        if trial.tightest is not None and short.max() > PRESSURE_TOLERANCE_M:
            lacking = -self.margins(trial.tightest)
            shortages = [Shortage(trial.tightest, lacking)] if lacking.max() > PRESSURE_TOLERANCE_M else []
        return Breaches(
            short_m=short,
            lost=(trial.cut_off & ~self.may_be_cut_off) | (self._supplied & np.isinf(trial.lowest_m)),
            too_fast=too_fast,
            over_rating_m=np.fmax(highest_in_links(trial) - rating, 0.0) if rating_m is not None else 0 * too_fast,
            unsolved=trial.unsolved_s > self.may_be_unsolved_s,
            shortages=shortages,
        )


def highest_in_links(trial: Trial) -> np.ndarray:
    """The highest pressure at either end of each link. A reservoir has none, whatever its pattern does."""
    network = trial.network
    highest = np.where(network.node_kind == NodeKind.RESERVOIR, 0.0, trial.highest_m)
    return np.maximum(highest[network.start], highest[network.end])


def _by_link(network: Network, values: Mapping[int, float] | np.ndarray | None) -> np.ndarray:
    """NaN where there is none."""
    if isinstance(values, np.ndarray):
        return values
    spread = np.full(len(network.link_ids), np.nan)
    if values:
        spread[list(values)] = list(values.values())
    return spread

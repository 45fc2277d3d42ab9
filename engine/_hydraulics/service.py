"""The one meaning of "the network still serves its customers"."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple, Protocol

import numpy as np

from .._core.progress import Progress
from .._epanet.codes import NodeKind
from .changes import Changes
from .headloss import area
from .network import Network
from .readings import Reading, Trial

#: A fall smaller than this is the solver's rounding.
PRESSURE_TOLERANCE_M = 0.005
_DELIVERY_TOLERANCE = 0.001  # of a node's demand
_TIME_TOLERANCE = 0.05  # of the run, for what goes wrong today already


class Shortage(NamedTuple):
    """A solved state in which some nodes have less than they are owed."""

    reading: Reading
    lacking_m: np.ndarray  # by node; negative where it has more
    is_fire: bool = False


class Fires(Protocol):
    def shortages(self, changes: Changes, progress: Progress) -> list[Shortage]: ...


@dataclass(frozen=True, eq=False)
class Breaches:
    """By how much a trial misses each limit. All is 0 where it holds."""

    short_m: np.ndarray  # by node: of pressure, or of a tank's level
    vacuum_m: np.ndarray  # by node, while water passes it
    over_m: np.ndarray  # by node, above its greatest pressure
    undelivered: np.ndarray  # by node, as a share of its demand
    dry: np.ndarray  # by node: a tank that runs empty
    lost: np.ndarray  # by node: it is no longer supplied, which would hide a low pressure
    too_fast: np.ndarray  # by link, as a share of the limit
    over_rating_m: np.ndarray  # by link
    unsolved: bool
    shortages: list[Shortage] = field(default_factory=list)  # the tightest period, or else the fires that fail

    @property
    def serves(self) -> bool:
        short = max(self.short_m.max(), self.vacuum_m.max()) > PRESSURE_TOLERANCE_M
        others = (self.over_m, self.undelivered, self.dry, self.lost, self.too_fast, self.over_rating_m)
        return not (short or self.shortages or self.unsolved or any(breach.any() for breach in others))


class Service:
    """What each node and pipe is owed. The arrays are by node, and a caller may change them."""

    def __init__(self, network: Network, min_pressure_m: float, max_velocity_ms: float | None = None) -> None:
        nodes = len(network.node_ids)
        #: The least pressure while it has demand, or a tank's least level.
        self.required_m = np.where(network.is_junction, min_pressure_m, -np.inf)
        #: The least pressure while water passes it: none can be counted on to cross a high point under suction.
        self.flowing_m = np.where(network.is_junction, 0.0, -np.inf)
        #: The nodes that are owed `required_m` with or without demand, and the greatest pressure of each.
        self.always, self.most_m = np.zeros(nodes, bool), np.full(nodes, np.inf)
        self.max_velocity_ms = max_velocity_ms
        #: What may go wrong through no fault of a change.
        self.may_be_unmet = np.zeros(nodes)  # share of the demand
        self.may_be_dry_s = np.zeros(nodes)
        self.may_be_cut_off = np.ones(nodes, bool)
        self.may_be_unsolved_s = np.inf
        self._supplied = np.zeros(nodes, bool)
        self._is_tank = network.node_kind == NodeKind.TANK
        self._fire: Fires | None = None

    @classmethod
    def as_today(cls, today: Trial, min_pressure_m: float, fire: Fires | None = None) -> Service:
        """Whatever holds today must hold, and whatever fails today may get no worse."""
        service = cls(today.network, max(min_pressure_m, today.full_demand_m or 0.0))
        np.minimum(service.required_m, today.lowest_m, out=service.required_m)
        passed = np.where(np.isfinite(today.lowest_flowing_m), today.lowest_flowing_m, today.lowest_ever_m)
        np.minimum(service.flowing_m, passed, out=service.flowing_m)
        service.tolerate(today)
        service._supplied, service._fire = np.isfinite(today.lowest_m), fire
        return service

    def tolerate(self, today: Trial) -> None:
        """Demand that does not arrive, empty tanks, nodes cut off and unsolved steps may stay as they are today."""
        leeway_s = _TIME_TOLERANCE * today.solved_s
        self.may_be_unmet, self.may_be_cut_off = today.unmet_share, today.cut_off
        self.may_be_dry_s = today.dry_s + np.minimum(today.dry_s, leeway_s)
        self.may_be_unsolved_s = today.unsolved_s + leeway_s

    def owed_m(self, reading: Reading) -> np.ndarray:
        """The least pressure of each node in one period; −∞ where it is owed none."""
        return np.where(
            reading.has_demand | self.always, self.required_m, np.where(reading.flowing, self.flowing_m, -np.inf)
        )

    def margins(self, reading: Reading) -> np.ndarray:
        """How far each node is above that; infinite where it is owed nothing or is cut off."""
        return np.fmin(reading.pressure_m - self.owed_m(reading), np.inf)

    def lowest(self, trial: Trial) -> np.ndarray:
        """The pressure or level that is compared with `required_m`."""
        return np.where(self._is_tank | self.always, trial.lowest_ever_m, trial.lowest_m)

    def check(
        self, trial: Trial, rating_m: Mapping[int, float] | np.ndarray | None = None, progress: Progress | None = None
    ) -> Breaches:
        """`rating_m` is the pressure that each new pipe stands, by link. Only those are held to the velocity.

        Fires cost most, so they are tried only once all else holds.
        """
        network = trial.network
        rating = _by_link(network, rating_m)
        too_fast = np.zeros(len(rating))
        if self.max_velocity_ms:
            new = ~np.isnan(rating)
            capacity = area(network.diameter_m[new]) * self.max_velocity_ms
            too_fast[new] = np.maximum(trial.peak_flow[new] / capacity - 1, 0.0)
        unmet = trial.unmet_share - self.may_be_unmet
        breaches = Breaches(
            short_m=np.maximum(self.required_m - self.lowest(trial), 0.0),
            vacuum_m=np.maximum(self.flowing_m - trial.lowest_flowing_m, 0.0),
            over_m=np.maximum(trial.highest_m - self.most_m, 0.0),
            undelivered=np.where(unmet > _DELIVERY_TOLERANCE, unmet, 0.0),
            dry=trial.dry_s > self.may_be_dry_s,
            lost=(trial.cut_off & ~self.may_be_cut_off) | (self._supplied & np.isinf(trial.lowest_m)),
            too_fast=too_fast,
            over_rating_m=np.fmax(highest_in_links(trial) - rating, 0.0),
            unsolved=trial.unsolved_s > self.may_be_unsolved_s,
        )
        if trial.tightest is not None and (lacking := -self.margins(trial.tightest)).max() > PRESSURE_TOLERANCE_M:
            breaches.shortages.append(Shortage(trial.tightest, lacking))
        if self._fire is not None and breaches.serves:
            breaches.shortages.extend(self._fire.shortages(trial.changes, progress or Progress()))
        return breaches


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

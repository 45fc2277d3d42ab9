"""What J and J0 need from each period, summed as the periods go by so that memory does not grow with duration."""

from __future__ import annotations

from array import array

import numpy as np

from ..._core.errors import InputError
from ..._core.ids import id_text, match_ids
from ..._core.limits import MAX_GROUPS
from ..._core.text import number, tr
from ..._core.units import DARCY, HeadLoss
from ..._economics.cost_curve import cost_curve
from ..._economics.prices import Prices
from ..._hydraulics.headloss import WATER_VISCOSITY
from ..._hydraulics.network import Pipes
from .pumped_water import PumpedWater
from .settings import FrictionSettings

#: A network, or a pipe, runs while it carries more than this share of its peak.
RUNNING = 0.001


class FlowSums:
    """Each per-pipe sum is over time in seconds. Names spell the product: `q_j_cost` is Σ t·q·J·price/η."""

    def __init__(self, pipes: Pipes, settings: FrictionSettings, start_clock_s: int | None) -> None:
        """`start_clock_s` is the hour of the day at time zero, or None for steady flows."""
        self.pipes, self.settings, self.start_clock_s = pipes, settings, start_clock_s
        self._prices = Prices(settings.energy, start_clock_s or 0)
        self.group_names, self.group = _groups(pipes, settings)
        self.network_curve = cost_curve(settings.pipe_cost)
        self.curves = [cost_curve(settings.pipe_cost, name) for name in self.group_names]
        powers = np.array([0.4 * curve.exponent for curve in self.curves])
        self._power = powers[self.group] if len(set(powers)) > 1 else powers[0]
        self._darcy_weight = pipes.length_m * pipes.diameter_m**5 / DARCY

        #: By which a new pipe's head loss is worked out.
        self.formula, self.viscosity = HeadLoss.HAZEN_WILLIAMS, WATER_VISCOSITY
        # Only a model knows these.
        self.pumped_water: PumpedWater | None = None
        self.minor_resistance: np.ndarray | None = None

        self.seconds = 0.0
        self.darcy = 0.0  # Σ t·q·l·f
        self.pumped = 0.0  # Σ t·q·H of the pumps
        sums = np.zeros((13, len(pipes.ids)))
        self.q, self.q_cubed, self.q_j, self.q_kwh, self.q_cost, self.q_j_kwh, self.q_j_cost = sums[:7]
        self.peak_q, self.peak_j, self.running_s, self.running_q_power, self.q_squared, self.q_fourth = sums[7:]
        self.durations_s = array("d")
        self._periods = array("d")
        self._by_group = array("d")

    def add(
        self,
        start_s: float,
        duration_s: float,
        q: np.ndarray,
        j: np.ndarray,
        pumped: float = 0.0,
        weight_s: float | None = None,
    ) -> None:
        """One period: each pipe's |flow| in m³/s and gradient in m/m, and Σ q·H of the pumps.

        It counts for `weight_s` in every sum, where that is not its duration.
        """
        rates = self._prices.all_day() if self.start_clock_s is None else self._prices.over(start_s, duration_s)
        weight_s = duration_s if weight_s is None else weight_s
        length = self.pipes.length_m
        t_q = weight_s * q
        t_q_j = t_q * j
        self.seconds += weight_s
        self.durations_s.append(duration_s)
        self.pumped += weight_s * pumped
        self.darcy += weight_s * _dot(self._darcy_weight, j / np.maximum(q, 1e-30))
        self.q += t_q
        moment = t_q * q
        self.q_squared += moment
        moment *= q
        self.q_cubed += moment
        moment *= q
        self.q_fourth += moment
        self.q_j += t_q_j
        self.q_kwh += rates.kwh * t_q
        self.q_cost += rates.cost * t_q
        self.q_j_kwh += rates.kwh * t_q_j
        self.q_j_cost += rates.cost * t_q_j
        np.maximum(self.peak_j, j, out=self.peak_j)

        q_power = q**self._power
        # A pipe's peak is not known until the end. Once it passes all earlier flows a thousandfold, they were idle.
        woke = RUNNING * q > self.peak_q
        if woke.any():
            self.running_s[woke] = self.running_q_power[woke] = 0.0
        np.maximum(self.peak_q, q, out=self.peak_q)
        running_s = weight_s * (q > RUNNING * self.peak_q)
        self.running_s += running_s
        self.running_q_power += running_s * q_power

        network_power = 0.4 * self.network_curve.exponent
        same_power = np.ndim(self._power) == 0 and self._power == network_power
        sized = _dot(length, q_power if same_power else q**network_power)
        transport = length * q
        self._periods.extend((start_s, weight_s, *rates, transport.sum(), sized, _dot(transport, j)))
        if self.settings.groups:
            self._by_group.extend(self.by_group(transport))
            self._by_group.extend(self.by_group(length * q_power))

    def by_group(self, values: np.ndarray) -> np.ndarray:
        count = len(self.group_names)
        return np.bincount(self.group, values, count) if count > 1 else np.array([values.sum()], float)

    def periods(self) -> np.ndarray:
        """Rows with a value for each period: start, weight, price, 1/η, price/η, Σql, Σl·q^(2c/5) and ΣqlJ."""
        return np.array(self._periods).reshape(-1, 8).T

    def periods_by_group(self) -> tuple[np.ndarray, np.ndarray]:
        """Σql and Σl·q^(2c/5), each by period and group."""
        both = np.array(self._by_group).reshape(-1, 2, len(self.group_names))
        return both[:, 0], both[:, 1]


def _dot(a: np.ndarray, b: np.ndarray) -> float:
    """Unlike np.dot, this starts no threads, and so gives the same last digits on every run."""
    return float(np.einsum("i,i", a, b))


def _groups(pipes: Pipes, settings: FrictionSettings) -> tuple[list[str], np.ndarray]:
    """The names of the groups, with "" for pipes in none, and the group of each pipe."""
    if not settings.groups:
        return [""], np.zeros(len(pipes.ids), np.intp)
    by_origin = dict(zip(match_ids(list(settings.groups), pipes.origins), settings.groups.values()))
    typed = [id_text(by_origin.get(origin)).strip() for origin in pipes.origins]
    # PVC and pvc are one material.
    spelling = {name.casefold(): name for name in sorted(set(typed), reverse=True)}
    names, group = np.unique([spelling[name.casefold()] for name in typed], return_inverse=True)
    if len(names) > MAX_GROUPS:
        raise InputError(
            tr(
                "The group field has {count} different values; our limit is {limit}. Choose a field such as material "
                "or zone. Each pipe's own J0 is always given, in j0_own_mkm.",
                count=number(len(names)),
                limit=MAX_GROUPS,
            )
        )
    return names.tolist(), group

"""One scenario's outcome, and the tally of all of them, which keeps no scenario's pipes."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..._core.fields import LENGTH
from ..._core.table import Table
from ..._core.text import tr
from .. import friction
from ..friction import FrictionResult
from . import fields


class Verdict(NamedTuple):
    j0_mkm: float  # NaN where friction costs nothing
    j_mkm: float
    friction_cost: float
    ratio: np.ndarray  # J/J0 of each pipe

    @classmethod
    def of(cls, result: FrictionResult) -> Verdict:
        j0 = math.nan if result.j0_mkm is None else result.j0_mkm
        return cls(j0, result.j_mean_mkm, result.friction_cost, result.pipes[friction.fields.RATIO])


class Scenario(NamedTuple):
    factor: str
    value: float
    multiple: float  # of today's value; NaN for a leak share
    verdict: Verdict


class Tally:
    """Today's case is the first scenario, and counts once."""

    def __init__(self, base: FrictionResult) -> None:
        self._pipes = base.pipes
        self._today = base.pipes[friction.fields.RATIO] > 1
        self._times = np.zeros(len(base.pipes))
        self._lowest, self._highest = np.full((2, len(base.pipes)), np.nan)
        # The farthest that J/J0 has gone to the other side of 1, as |log|.
        self._overshoot = np.zeros(len(base.pipes))
        self._driver = np.full(len(base.pipes), None, object)
        self._rows: list[tuple[str, list[float]]] = []
        self.add(Scenario(fields.BASE, math.nan, 1.0, Verdict.of(base)))

    def add(self, scenario: Scenario) -> None:
        j0, j, cost, ratio = scenario.verdict
        is_candidate = ratio > 1
        changed = is_candidate != self._today
        self._times += is_candidate
        np.fmin(self._lowest, ratio, out=self._lowest)
        np.fmax(self._highest, ratio, out=self._highest)
        overshoot = np.abs(np.log(np.fmax(ratio, 1e-12)))
        farther = changed & (overshoot >= self._overshoot)
        self._overshoot[farther], self._driver[farther] = overshoot[farther], scenario.factor
        km = self._pipes[LENGTH][is_candidate].sum() / 1000
        row = [scenario.value, scenario.multiple, j0, j, is_candidate.sum(), km, changed.sum(), cost]
        self._rows.append((scenario.factor, row))

    def scenarios(self) -> Table:
        order = [fields.BASE, *fields.FACTORS]
        factors, rows = zip(*sorted(self._rows, key=lambda row: order.index(row[0])))
        numbers = (
            *(fields.VALUE, fields.MULTIPLE, friction.fields.J0, friction.fields.J, friction.fields.CANDIDATE_COUNT),
            *(fields.CANDIDATE_LENGTH, fields.CHANGED, friction.fields.FRICTION_COST),
        )
        labels = [tr("Today") if factor == fields.BASE else tr(fields.FACTORS[factor]) for factor in factors]
        return Table({fields.FACTOR: factors, fields.LABEL: labels, **dict(zip(numbers, np.array(rows).T))})

    def pipes(self) -> Table:
        return self._pipes.extended(
            {
                fields.SHARE: np.where(np.isnan(self._highest), np.nan, self._times / len(self._rows)),
                fields.LOWEST_RATIO: self._lowest,
                fields.HIGHEST_RATIO: self._highest,
                fields.DRIVER: self._driver,
            }
        )

"""Economic friction of a layer that already has flows."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..._core.errors import InputError
from ..._core.progress import Callback, Progress
from ..._core.text import number, some, tr
from ..._core.units import DARCY, DAY, HOUR
from ..._hydraulics.headloss import area, gradient
from ..._hydraulics.network import Pipes
from ..friction import FlowSums, FrictionResult, FrictionSettings, assess
from .reading import Attribute, FlowLayer, Reader
from .settings import Timing

# A wrong unit of flow is out by 3.6 times at the least, and so the friction factor that it implies by 13.
_POSSIBLE_SPEED, _USUAL_SPEED = (0.01, 10.0), (0.1, 3.0)  # m/s: the least of the fastest pipe, the most of the mean
_POSSIBLE_FACTOR, _USUAL_FACTOR = (0.006, 0.2), (0.009, 0.08)
_ABSURD_SPEED = 15.0  # m/s, in one pipe


class LayerFriction(NamedTuple):
    result: FrictionResult
    features: list[int]  # for each row of `result.pipes`, the place of its feature in the layer
    periods: int


def friction_from_flows(
    layer: FlowLayer, settings: FrictionSettings, timing: Timing, progress: Callback = None
) -> LayerFriction:
    steps = Progress(progress)
    steps(0.0)
    reader = Reader(layer)
    flow, diameter, length = reader.flows(), reader.diameters(), reader.lengths()
    steps(0.3)
    loss = reader.gradients(layer.gradient, flow.shape[1]) if layer.gradient else reader.roughness()[:, None]
    kept = np.flatnonzero(~np.isnan(flow[:, 0] + diameter + length + loss[:, 0]))
    if not len(kept):
        raise InputError(" ".join([tr("No pipe of {layer} can be assessed.", layer=layer.name), *reader.warnings]))
    flow, loss, features = flow[kept], loss[kept], kept.tolist()
    # Ids may repeat or be missing, so a pipe is known by its place.
    pipes = Pipes([layer.ids[row] for row in features], list(map(str, features)), length[kept], diameter[kept])
    if layer.groups:
        settings = replace(settings, groups={str(row): layer.groups[row] for row in features})

    step_s = timing.step_h * HOUR
    periods = flow.shape[1]
    # A run of whole days reports both its first and its last instant, which are the same hour of the day.
    if periods > 2 and step_s < DAY and _is_whole_days((periods - 1) * step_s):
        periods -= 1
    sums = FlowSums(pipes, settings, round(timing.start_h * HOUR) if periods > 1 else None)
    for period in range(periods):
        steps(0.5 + 0.5 * period / periods)
        q = flow[:, period]
        j = loss[:, period] if layer.gradient else gradient(layer.formula, q, pipes.diameter_m, loss[:, 0])
        # A closed pipe is reported with the head across it, which is not friction.
        sums.add(period * step_s, step_s, q, np.where(q > 0, j, 0.0))

    warnings = [*reader.warnings, *_speed_doubts(layer, sums)]
    if layer.gradient:
        warnings += _gradient_doubts(layer.gradient, sums)
    if periods > 1 and not _is_whole_days(periods * step_s):
        warnings.append(
            tr(
                "The series covers {hours} h, which is not whole days, yet it stands for the year. Check the hours "
                "between its values (TIME_STEP).",
                hours=number(periods * timing.step_h, None),
            )
        )
    return LayerFriction(assess(sums, layer.name, warnings=warnings), features, periods)


def _is_whole_days(seconds: float) -> bool:
    """Within what typing 0.0833 h for five minutes loses."""
    return abs(seconds / DAY - round(seconds / DAY)) < 0.002 and seconds > DAY / 2


def _speed_doubts(layer: FlowLayer, sums: FlowSums) -> Iterator[str]:
    if not sums.q.any():
        return
    section = area(sums.pipes.diameter_m)
    peak = sums.peak_q / section
    typical = _weighted_median(sums.q / sums.seconds / section, sums.q * sums.pipes.length_m)
    too_fast = typical > _USUAL_SPEED[1]
    if too_fast or peak.max() < _USUAL_SPEED[0]:
        doubt = tr(
            "With {where} in {flow_unit} and diameters in {diameter_unit}, the water moves at about {speed} m/s. Check "
            "both units (FLOW_UNIT and DIAMETER_UNIT).",
            where=layer.flow.where,
            flow_unit=tr(layer.flow_unit.label),
            diameter_unit=tr(layer.diameter_unit.label),
            speed=number(typical, 1 if too_fast else 4),
        )
        if typical > _POSSIBLE_SPEED[1] or peak.max() < _POSSIBLE_SPEED[0]:
            raise InputError(doubt)
        yield doubt
    if absurd := np.flatnonzero(peak > _ABSURD_SPEED).tolist():
        yield tr(
            "Pipes in which the water passes {speed} m/s swell the totals ({count}): {ids}. Check their flows and "
            "diameters.",
            speed=number(_ABSURD_SPEED),
            count=number(len(absurd)),
            ids=some(sums.pipes.ids[row] for row in absurd),
        )


def _gradient_doubts(field: Attribute, sums: FlowSums) -> Iterator[str]:
    """Flow, diameter and gradient imply a Darcy friction factor, which shows whether their units agree."""
    flowing = sums.q_cubed > 0
    if not flowing.any():
        return
    factors = sums.q_j[flowing] * sums.pipes.diameter_m[flowing] ** 5 / (DARCY * sums.q_cubed[flowing])
    factor = _weighted_median(factors, (sums.q * sums.pipes.length_m)[flowing])
    if not _USUAL_FACTOR[0] <= factor <= _USUAL_FACTOR[1]:
        doubt = tr(
            "With these flows and diameters, {where} implies a friction factor of {factor}; about 0.02 is usual. It "
            "must hold head loss in m/km, not in m/m or for the whole pipe. Check it, FLOW_UNIT and DIAMETER_UNIT.",
            where=field.where,
            factor=number(factor, 3 if factor > 0.001 else None),
        )
        if not _POSSIBLE_FACTOR[0] <= factor <= _POSSIBLE_FACTOR[1]:
            raise InputError(doubt)
        yield doubt


def _weighted_median(values: np.ndarray, weights: np.ndarray) -> float:
    order = np.argsort(values)
    reached = np.cumsum(weights[order])
    return float(values[order[np.searchsorted(reached, reached[-1] / 2)]])

"""Economic friction of a layer that already has flows."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from ..._assets.fields import MainsFields, named_unit, usual_names
from ..._assets.flows import flow_unit_warning, typical_speed, weighted_median
from ..._assets.mains import Mains
from ..._core import quantities as q
from ..._core.errors import InputError
from ..._core.ids import id_text
from ..._core.notices import About, notice
from ..._core.progress import Callback, Progress
from ..._core.table import Table
from ..._core.text import clock, number, tr
from ..._core.units import DARCY, DAY, HOUR
from ..._hydraulics.headloss import area, gradient
from ..._hydraulics.network import Pipes, day_weight_s
from ..._study.study import open_study
from ..._tables.attributes import FLOW_UNITS, FORMULA_NAMES, read_numbers
from ..friction import FlowSums, FrictionResult, FrictionSettings, assess
from .reading import Reader
from .settings import FlowFields

# A wrong unit of flow is out by 3.6 times at the least, and so the friction factor that it implies by 13.
_POSSIBLE_SPEED, _USUAL_SPEED = (0.01, 10.0), (0.1, 3.0)  # m/s: the least of the fastest pipe, the most of the mean
_POSSIBLE_FACTOR, _USUAL_FACTOR = (0.006, 0.2), (0.009, 0.08)
_ABSURD_SPEED = 15.0  # m/s, in one pipe


class LayerFriction(NamedTuple):
    result: FrictionResult
    features: list[int]  # for each row of `result.pipes`, the place of its feature in the layer
    basis: list[tuple[str, str]]  # how the flows were taken, for the log and the report


def friction_from_flows(
    pipes: Any,
    settings: FrictionSettings | None = None,
    flows: FlowFields | None = None,
    fields: MainsFields | None = None,
    progress: Callback = None,
) -> FrictionResult:
    """As `economic_friction`, for pipes that already have flows: a GeoDataFrame, a DataFrame or a CSV file.

    A pipe that lacks a value has no row in the result, and a warning names it.
    """
    mains = open_study(pipes, fields, "frictionfromflows").mains
    result, rows, *_ = assess_layer(mains, settings or FrictionSettings(), flows or FlowFields(), progress)
    if mains.layer.geometry is None:
        return result
    table, lines = result.pipes, replace(mains.layer, geometry=mains.layer.geometry.only(np.array(rows, np.intp)))
    return replace(result, pipes=Table({field: table[field] for field in table.fields}, lines.shapes))


def assess_layer(mains: Mains, settings: FrictionSettings, timing: FlowFields, progress: Callback) -> LayerFriction:
    steps = Progress(progress)
    steps(0.0)
    reader, layer = Reader(mains, timing), mains.layer
    flow, diameter, length = reader.flows(), reader.diameters(), reader.lengths()
    steps(0.3)
    loss = reader.gradients(reader.gradient, flow.shape[1]) if reader.gradient else reader.roughness(length)[:, None]
    kept = np.flatnonzero(~np.isnan(flow[:, 0] + diameter + length + loss[:, 0]))
    if not len(kept):
        raise InputError(" ".join([tr("No pipe of {layer} can be assessed.", layer=layer.name), *layer.warnings]))
    flow, loss, features = flow[kept], loss[kept], kept.tolist()
    # Ids may repeat or be missing, so a pipe is known by its place.
    pipes = Pipes([reader.ids[row] for row in features], list(map(str, features)), length[kept], diameter[kept])
    if reader.groups:
        settings = replace(settings, groups={str(row): reader.groups[row] for row in features})
    elif settings.groups:
        by_id = {id_text(name): group for name, group in settings.groups.items()}
        settings = replace(
            settings, groups={str(row): by_id[reader.ids[row]] for row in features if reader.ids[row] in by_id}
        )

    step_s = timing.step_h * HOUR
    periods = flow.shape[1]
    # A run of whole days reports both its first and its last instant, which are the same hour of the day.
    if periods > 2 and step_s < DAY and _is_whole_days((periods - 1) * step_s):
        periods -= 1
    sums = FlowSums(pipes, settings, round(timing.start_h * HOUR) if periods > 1 else None)
    sums.formula = reader.formula_of_new_pipe()
    for period in range(periods):
        steps(0.5 + 0.5 * period / periods)
        now = flow[:, period]
        j = loss[:, period] if reader.gradient else gradient(reader.formula, now, pipes.diameter_m, loss[:, 0])
        weight_s = day_weight_s(period * step_s, step_s, periods * step_s) if step_s < DAY else step_s
        # A closed pipe is reported with the head across it, which is not friction.
        sums.add(period * step_s, step_s, now, np.where(now > 0, j, 0.0), weight_s=weight_s)

    if periods == 1:
        _check_against_velocities(reader, kept, flow[:, 0] / area(pipes.diameter_m))
    warnings = [*layer.warnings, *_speed_warnings(reader, sums)]
    if reader.gradient:
        warnings += _gradient_warnings(layer.where(reader.gradient), sums)
    if periods > 1 and not _is_whole_days(periods * step_s):
        warnings.append(
            notice(
                "The series covers {hours} h, which is not whole days, yet it stands for the year. Check the hours "
                "between its values (TIME_STEP).",
                About.READING,
                hours=number(periods * timing.step_h, None),
            )
        )
    return LayerFriction(assess(sums, layer.name, warnings=warnings), features, _basis(reader, periods, timing))


def _basis(reader: Reader, periods: int, timing: FlowFields) -> list[tuple[str, str]]:
    flows = tr("one value in {unit}, running all the hours of the year given", unit=reader.flow_label)
    if periods > 1:
        flows = tr(
            "{count} periods of {step} h from {start}, in {unit}",
            count=number(periods),
            step=number(timing.step_h, None),
            start=clock(timing.start_h * HOUR),
            unit=reader.flow_label,
        )
    loss = reader.layer.where(reader.gradient) if reader.gradient else FORMULA_NAMES[reader.formula]
    return [(tr("Flows"), flows), (tr("Head loss"), loss)]


def _check_against_velocities(reader: Reader, rows: np.ndarray, speed: np.ndarray) -> None:
    """A layer that has velocities too shows the unit of its flows."""
    field = reader.layer.find(usual_names("velocity"))
    if field is None or not reader.flow_unit.system.metric or named_unit(reader.flow, "flow"):
        return
    stated = abs(np.array(read_numbers(reader.layer.values(field)).values))[rows]
    both = (stated > 0.05) & (speed > 0)
    ratio = float(np.median(speed[both] / stated[both])) if both.any() else 1.0
    for unit in FLOW_UNITS:
        if (
            abs(ratio - 1) > 0.5
            and unit.system.metric
            and abs(ratio * unit.factor / reader.flow_unit.factor - 1) < 0.05
        ):
            raise InputError(
                tr(
                    "By {where}, the flows are in {unit}, not in {chosen}. Choose that unit (FLOW_UNIT).",
                    where=reader.layer.where(field),
                    unit=tr(unit.label),
                    chosen=reader.flow_label,
                )
            )


def _is_whole_days(seconds: float) -> bool:
    """Within what typing 0.0833 h for five minutes loses."""
    return abs(seconds / DAY - round(seconds / DAY)) < 0.002 and seconds > DAY / 2


def _speed_warnings(reader: Reader, sums: FlowSums) -> Iterator[str]:
    if not sums.q.any():
        return
    section = area(sums.pipes.diameter_m)
    peak = sums.peak_q / section
    typical = typical_speed(sums.q / sums.seconds, section, sums.pipes.length_m)
    too_fast = typical > _USUAL_SPEED[1]
    if too_fast or peak.max() < _USUAL_SPEED[0]:
        doubt = tr(
            "With {where} in {flow_unit} and diameters in {diameter_unit}, the water moves at about {speed}. Check "
            "both units (FLOW_UNIT and DIAMETER_UNIT).",
            where=reader.layer.where(reader.flow),
            flow_unit=reader.flow_label,
            diameter_unit=tr(reader.diameter_unit.label),
            speed=q.VELOCITY.text(typical, 1 if too_fast else 4),
        )
        if typical > _POSSIBLE_SPEED[1] or peak.max() < _POSSIBLE_SPEED[0]:
            raise InputError(doubt)
        yield doubt
    is_chosen = not (reader.gradient or named_unit(reader.flow, "flow"))  # a gradient is a better check
    if is_chosen and (hint := flow_unit_warning(typical, reader.flow_unit)):
        yield hint
    if absurd := np.flatnonzero(peak > _ABSURD_SPEED).tolist():
        yield notice(
            "Pipes in which the water passes {speed} swell the totals ({count}): {ids}. Check their flows and "
            "diameters.",
            About.READING,
            speed=q.VELOCITY.text(_ABSURD_SPEED),
            count=number(len(absurd)),
            ids=[sums.pipes.ids[row] for row in absurd],
        )


def _gradient_warnings(where: str, sums: FlowSums) -> Iterator[str]:
    """Flow, diameter and gradient imply a Darcy friction factor, which shows whether their units agree."""
    flowing = sums.q_cubed > 0
    if not flowing.any():
        return
    factors = sums.q_j[flowing] * sums.pipes.diameter_m[flowing] ** 5 / (DARCY * sums.q_cubed[flowing])
    factor = weighted_median(factors, (sums.q * sums.pipes.length_m)[flowing])
    if not _USUAL_FACTOR[0] <= factor <= _USUAL_FACTOR[1]:
        doubt = tr(
            "With these flows and diameters, {where} implies a friction factor of {factor}; about 0.02 is usual. It "
            "must hold head loss in m/km, not in m/m or for the whole pipe. Check it, FLOW_UNIT and DIAMETER_UNIT.",
            where=where,
            factor=number(factor, 3 if factor > 0.001 else None),
        )
        if not _POSSIBLE_FACTOR[0] <= factor <= _POSSIBLE_FACTOR[1]:
            raise InputError(doubt)
        yield doubt

"""From the sums over the periods to J, J0 and the cost of friction."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ..._core import fields as common
from ..._core.errors import InputError
from ..._core.shapes import Shapes
from ..._core.table import Table
from ..._core.text import tr
from ..._core.units import DAY, GAMMA, HOUR
from ..._economics.prices import surcharge
from ..._hydraulics.headloss import area
from . import fields, formulas
from .new_pipes import NewPipes, new_roughness
from .result import FrictionResult, Workings
from .sums import RUNNING, FlowSums
from .warnings import friction_warnings

_USUAL_FRICTION_FACTOR = 0.02
_CAUSES = np.array([None, fields.ROUGH, fields.NARROW])


def assess(
    sums: FlowSums, name: str, solver: str | None = None, shapes: Shapes | None = None, warnings: Sequence[str] = ()
) -> FrictionResult:
    """`solver` is None where the flows did not come from a model, so that nothing is known of the pumps."""
    pipes, energy = sums.pipes, sums.settings.energy
    transport = float((sums.q * pipes.length_m).sum())
    if not transport > 0:
        raise InputError(
            tr(
                "No water flows in {name}, so there is no friction to assess. Check the demands, their patterns and "
                "the closed pipes.",
                name=name,
            )
        )
    friction = float((sums.q_j * pipes.length_m).sum())
    f = sums.settings.pipe_cost.friction_factor or sums.darcy / transport
    # (1 − C1)/I3 of Cabrera et al. (2018) §4.2, in which the input energy cancels.
    pumped_share = min(1.0, sums.pumped / friction) if solver and friction > 0 else None
    if pumped_share and sums.pumped_water:
        pumped_share = min(pumped_share, sums.pumped_water.share(sums.q_j * pipes.length_m))
    scale = pumped_share if energy.pumped_share_only and pumped_share is not None else 1.0

    _, duration, _, _, _, period_transport, sized, _ = sums.periods()
    running = duration * (period_transport > RUNNING * period_transport.max())
    extra = surcharge(energy, running.sum() / sums.seconds)
    to_year = GAMMA * energy.hours / sums.seconds
    head_cost = scale * to_year * (sums.q_cost + extra * sums.q_kwh)
    curve = sums.network_curve
    pipe_factor = formulas.cost_constant(curve.coefficient, curve.exponent, f) * (running * sized).sum() / running.sum()
    energy_factor = float((head_cost * pipes.length_m).sum())
    workings = Workings(
        name,
        solver,
        sums.settings,
        curve,
        f,
        pipe_factor,
        energy_factor,
        pumped_share,
        scale,
        extra,
        head_cost,
        sums.formula,
        new_roughness(sums),
    )

    j0 = float(formulas.economic_gradient(pipe_factor, energy_factor, curve.exponent, curve.life_years))
    group_j0 = _group_j0(sums, workings) if sums.settings.groups else np.array([j0])
    table = _pipe_table(sums, workings, group_j0[sums.group], shapes)
    is_candidate = table[fields.CANDIDATE] == 1
    efficiency = transport / float((sums.q_kwh * pipes.length_m).sum())
    result = FrictionResult(
        pipes=table,
        periods=_period_table(sums, workings),
        groups=_group_table(sums, table, group_j0) if sums.settings.groups else None,
        j0_mkm=None if math.isnan(j0) else 1000 * j0,
        j_mean_mkm=1000 * friction / transport,
        friction_kwh=float(table[fields.FRICTION_KWH].sum()),
        friction_cost=float(table[fields.FRICTION_COST].sum()),
        candidates=int(is_candidate.sum()),
        candidates_km=float(pipes.length_m[is_candidate].sum()) / 1000,
        transport_intensity=None if math.isnan(j0) else formulas.transport_intensity(j0, efficiency),
        warnings=(),
        workings=workings,
    )
    return replace(result, warnings=tuple(dict.fromkeys([*warnings, *friction_warnings(sums, result)])))


def _ratio(top: np.ndarray, bottom: np.ndarray, otherwise: float = np.nan) -> np.ndarray:
    return np.divide(top, bottom, out=np.full(np.shape(top), otherwise), where=bottom > 0)


def _curve_arrays(sums: FlowSums, f: float) -> tuple[Any, Any, Any]:
    """k_p, c and n of each group."""
    coefficient, exponent, life = np.array([(c.coefficient, c.exponent, c.life_years) for c in sums.curves]).T
    return formulas.cost_constant(coefficient, exponent, f), exponent, life


def _group_j0(sums: FlowSums, workings: Workings) -> np.ndarray:
    """Eq. 18, with each group's own e."""
    constant, exponent, life = _curve_arrays(sums, workings.friction_factor)
    transport, sized = sums.periods_by_group()
    running = sums.periods()[1][:, None] * (transport > RUNNING * transport.max(axis=0))
    pipe_factor = constant * _ratio((running * sized).sum(axis=0), running.sum(axis=0))
    energy_factor = sums.by_group(workings.head_cost * sums.pipes.length_m)
    return formulas.economic_gradient(pipe_factor, energy_factor, exponent, life)


def _pipe_table(sums: FlowSums, workings: Workings, j0: np.ndarray, shapes: Shapes | None) -> Table:
    pipes = sums.pipes
    constant, exponent, life = (values[sums.group] for values in _curve_arrays(sums, workings.friction_factor))
    own_factor = constant * _ratio(sums.running_q_power, sums.running_s)
    j = _ratio(sums.q_j, sums.q, 0.0)
    equivalent = np.sqrt(_ratio(sums.q_cubed, sums.q, 0.0))
    new = NewPipes(sums)
    economic = new.diameter(j0, formulas.economic_diameter(equivalent, j0, _USUAL_FRICTION_FACTOR))
    clean = new.gradient(pipes.diameter_m)
    to_year = GAMMA * sums.settings.energy.hours / sums.seconds * pipes.length_m
    columns = {
        common.PIPE_ID: pipes.ids,
        common.LENGTH: pipes.length_m,
        common.DIAMETER: np.round(1000 * pipes.diameter_m, 9),
        common.FLOW: 1000 * sums.q / sums.seconds,
        fields.EQUIVALENT_FLOW: 1000 * equivalent,
        fields.PEAK_FLOW: 1000 * sums.peak_q,
        fields.PEAK_VELOCITY: sums.peak_q / area(pipes.diameter_m),
        fields.J: 1000 * j,
        fields.PEAK_J: 1000 * sums.peak_j,
        fields.J0: 1000 * j0,
        fields.OWN_J0: 1000 * formulas.economic_gradient(own_factor, workings.head_cost, exponent, life),
        fields.RATIO: j / j0,
        fields.CANDIDATE: np.where(np.isnan(j0), np.nan, j > j0),
        fields.FRICTION_KWH: to_year * sums.q_j_kwh,
        fields.FRICTION_COST: workings.price_scale * to_year * (sums.q_j_cost + workings.surcharge * sums.q_j_kwh),
        fields.ECONOMIC_DIAMETER: 1000 * economic,
        fields.CLEAN_J: 1000 * clean,
        fields.CAUSE: _CAUSES[(j > j0) * (1 + (clean > j0))],
    }
    return Table(columns, shapes, pipes.origins)


def _period_table(sums: FlowSums, workings: Workings) -> Table:
    """A period's e is its part of the network's. Its own J0 is the network's if every period were like it."""
    start, duration, price, kwh, cost, transport, sized, friction = sums.periods()
    curve, hours = workings.curve, sums.settings.energy.hours
    pipe_factor = formulas.cost_constant(curve.coefficient, curve.exponent, workings.friction_factor) * sized
    all_year = workings.price_scale * GAMMA * hours * (cost + workings.surcharge * kwh) * transport
    runs = transport > RUNNING * transport.max()
    running_year = all_year * duration[runs].sum() / sums.seconds
    own_j0 = formulas.economic_gradient(pipe_factor, running_year, curve.exponent, curve.life_years)
    steady = sums.start_clock_s is None
    unknown = np.full(len(start), np.nan)
    return Table(
        {
            fields.PERIOD: np.arange(1, len(start) + 1),
            fields.START: start / HOUR,
            fields.CLOCK: unknown if steady else (start + sums.start_clock_s) % DAY / HOUR,
            fields.DURATION: unknown if steady else np.array(sums.durations_s) / HOUR,
            fields.HOURS: hours * duration / sums.seconds,
            fields.PRICE: workings.price_scale * (price + workings.surcharge),
            fields.LAMBDA: pipe_factor,
            fields.E: all_year * duration / sums.seconds,
            fields.J0: np.where(runs, 1000 * own_j0, np.nan),
            fields.J: 1000 * _ratio(friction, transport),
        }
    )


def _group_table(sums: FlowSums, pipes: Table, j0: np.ndarray) -> Table:
    length = sums.pipes.length_m
    return Table(
        {
            fields.GROUP: [name or None for name in sums.group_names],
            fields.PIPE_COUNT: sums.by_group(np.ones(len(length))),
            common.LENGTH: sums.by_group(length),
            fields.J: 1000 * _ratio(sums.by_group(sums.q_j * length), sums.by_group(sums.q * length)),
            fields.J0: 1000 * j0,
            fields.CANDIDATE_COUNT: sums.by_group(1.0 * (pipes[fields.CANDIDATE] == 1)),
            fields.FRICTION_COST: sums.by_group(pipes[fields.FRICTION_COST]),
        }
    )

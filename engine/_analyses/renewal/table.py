"""A plan as fields: for every pipe, the size proposed, what it costs and saves, why, and when it is due."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..._assets.mains import Mains
from ..._core.fields import CAPEX, DIAMETER, LENGTH, NEW_DIAMETER, PIPE_ID, SIZE_NAME, Field
from ..._core.shapes import Shapes
from ..._core.table import Table
from ..._economics.cash_flow import net_present_value, payback_years
from ..._economics.treatments import REPLACE
from ..._planning.ageing import Ageing
from ..friction import fields as friction_fields
from . import fields
from .offers import Offers, Plan
from .options import at
from .risk import RiskMatrix

_BY_LENGTH = (CAPEX, fields.SAVE_BURST, fields.SAVE_CUT, fields.SAVE_DAMAGE, fields.RISK)
_NOTHING_WITHOUT_LENGTH = (*_BY_LENGTH, fields.SAVE_POWER, fields.SAVING, fields.SAVE_RISE)
_FLAGS = (fields.SELECTED, fields.HELD_BACK, fields.INSPECT)
_PARTS = (fields.SAVE_BURST, fields.SAVE_CUT, fields.SAVE_POWER, fields.SAVE_DAMAGE)  # in the order of the reasons


def beyond_the_catalogue(offers: Offers, plan: Plan) -> np.ndarray:
    """Mark the pipes that no size is wide enough for, and that the plan neither narrows nor treats.

    They are priced as they are, so that what they cost in bursts is not overlooked.
    """
    options = offers.options
    return options.too_wide & offers.stock.renewable & ~plan.selected & ~options.is_treatment[plan.option]


def by_pipe(offers: Offers, plan: Plan, ageing: Ageing, matrix: RiskMatrix | None) -> Table:
    """Return a row for each pipe of the stock."""
    stock, beyond = offers.stock, beyond_the_catalogue(offers, plan)
    priced = plan.has_option | beyond
    of_work = {**_worth(offers, plan, ageing, beyond), **_treatments(offers, plan)}
    columns: dict[Field, Any] = {
        PIPE_ID: stock.names,
        LENGTH: stock.length_m,
        DIAMETER: np.round(stock.diameter_mm, 9),
        **{
            field: values if field in _FLAGS else np.where(priced, values, _blank(field))
            for field, values in of_work.items()
        },
        fields.DAMAGE: np.where(stock.renewable, stock.bursts.damage, np.nan),
        fields.RISK: np.where(stock.renewable, stock.bursts.risk, np.nan),
        fields.INSPECT: ~plan.selected & (matrix.is_unlikely_but_grave if matrix else False),
    }
    if stock.costs.rules:
        columns.update({fields.PRICE_FACTOR: stock.price_factor, fields.RULES: stock.costs.labels()})
    return Table(columns)


def _worth(offers: Offers, plan: Plan, ageing: Ageing, beyond: np.ndarray) -> dict[Field, Any]:
    """Return the cost and the saving of each pipe's option, and all that follows from them."""
    options, stock, bursts, option = offers.options, offers.stock, offers.stock.bursts, plan.option
    price = np.where(beyond, options.replacement_price, at(options.price, option))
    capex = stock.length_m * stock.price_factor * price
    avoided, burst_saving = at(options.avoided, option), at(options.burst_saving, option)
    power = np.where(beyond, 0.0, at(offers.energy_saving, option))
    saving, cost = burst_saving + power, capex + offers.settings.job_cost
    ranked = np.flatnonzero(plan.has_option & offers.assessed)
    rank = np.full(len(option), np.nan)
    rank[ranked[np.argsort(-(saving / cost)[ranked], kind="stable")]] = np.arange(1, len(ranked) + 1)
    parts = np.array([avoided * bursts.repair, avoided * bursts.outage, power, avoided * bursts.damage])
    growing = np.divide(burst_saving, saving, out=np.ones(len(option)), where=power > 0)
    yearly_cost = cost / at(options.annuity_factor, option)
    return {
        fields.RANK: rank,
        NEW_DIAMETER: np.where(beyond, stock.diameter_mm, at(options.diameter_mm, option)),
        CAPEX: capex,
        fields.SAVING: saving,
        fields.PAYBACK: payback_years(saving, cost),
        fields.NPV: net_present_value(saving, cost, at(options.life_years, option), offers.settings.finance),
        fields.SELECTED: plan.selected,
        fields.HELD_BACK: plan.held_back,
        SIZE_NAME: np.where(beyond, _blank(SIZE_NAME), options.names(option)),
        **dict(zip(_PARTS, parts)),
        fields.SAVE_RISE: bursts.rise * growing,
        fields.DUE_YEAR: ageing.year_reaching(burst_saving, bursts.rise, yearly_cost - power),
        fields.REASON: np.array([*fields.REASONS, None], object)[np.where(saving > 0, parts.argmax(axis=0), -1)],
    }


def _treatments(offers: Offers, plan: Plan) -> dict[Field, Any]:
    """Return each pipe's treatment and, if any is on offer, what the tools after this one need to know of it."""
    rows = offers.options.treatments
    which = np.maximum(plan.option - offers.options.size.shape[1], -1)  # the last stands for replacing
    columns = {fields.TREATMENT: np.array([*(one.name for one in rows), REPLACE], object)[which]}
    figures = {fields.TREAT_LIFE: "life_years", fields.TREAT_LEFT: "burst_factor", fields.TREAT_C: "hazen_c"}
    for field, name in figures.items() if rows else ():
        columns[field] = np.array([*(getattr(one, name) for one in rows), None], float)[which]
    return columns


def on_mains(pipes: Table, offers: Offers, mains: Mains) -> Table:
    """A row for each feature of the layer. One that is not in service has no results."""
    diameter_mm = np.round(1000 * mains.diameter_m, 9)
    columns: dict[Field, Any] = {PIPE_ID: mains.ids, LENGTH: mains.length_m, DIAMETER: diameter_mm}
    for field in pipes.fields[len(columns) :]:
        columns[field] = np.full(len(mains), 0.0 if field in _FLAGS else _blank(field))
        if field in _NOTHING_WITHOUT_LENGTH:
            columns[field][mains.in_service] = 0.0
        columns[field][offers.stock.features] = pipes[field]
    return Table(columns)


def on_model(pipes: Table, offers: Offers, friction: Table) -> Table:
    """The rows of the friction analysis, one for each piece of the model, and then the pipes that it lacks."""
    stock = offers.stock
    others = np.arange(stock.modelled, len(stock.names))
    owner = np.append(stock.owner, others)
    columns = {}
    for field in friction.fields:
        rest = pipes[field][others] if field in pipes.fields else np.full(len(others), _blank(field))
        columns[field] = np.append(friction[field], rest)
    of_length = columns[LENGTH] / stock.length_m[owner]
    loss = np.nan_to_num(columns[friction_fields.FRICTION_KWH]) + 1e-9 * of_length
    shares = {**dict.fromkeys(_BY_LENGTH, of_length), fields.SAVE_POWER: loss / np.bincount(owner, loss)[owner]}
    for field in pipes.fields:
        if field not in columns:
            columns[field] = pipes[field][owner] * shares[field] if field in shares else pipes[field][owner]
    saving = np.sum([columns[part] for part in _PARTS], axis=0)
    columns[fields.SAVING], columns[fields.NPV] = saving, columns[fields.NPV] * of_length
    shapes = friction.shapes
    if len(others) and shapes is not None:
        shapes = _with_undrawn(shapes, len(others))
    return Table(columns, shapes, [*(friction.origins or ()), *stock.names[stock.modelled :]])


def _with_undrawn(shapes: Shapes, count: int) -> Shapes:
    offsets = np.append(shapes.offsets, len(shapes.xy) + 1 + np.arange(count))  # type: ignore[arg-type]
    return Shapes(np.vstack([shapes.xy, np.full((count, 2), np.nan)]), offsets, shapes.crs)


def _blank(field: Field) -> Any:
    return None if field.kind is str else np.nan

"""A plan as fields: for every pipe, the size proposed, what it costs and saves, why, and when it is due."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..._assets.mains import Mains
from ..._core.fields import CAPEX, DIAMETER, LENGTH, NEW_DIAMETER, PIPE_ID, SIZE_NAME, Field
from ..._core.shapes import Shapes
from ..._core.table import Table
from ..._economics.cash_flow import net_present_value, payback_years
from ..._planning.ageing import Ageing
from ..friction import fields as friction_fields
from . import fields
from .offers import Offers, Plan, at

_PRICE_EXPONENTS = (1.0, 2.0)
_BY_LENGTH = (CAPEX, fields.SAVE_BURST, fields.SAVE_CUT)
_NOTHING_WITHOUT_LENGTH = (*_BY_LENGTH, fields.SAVE_POWER, fields.SAVING, fields.SAVE_RISE)


def by_pipe(offers: Offers, plan: Plan, ageing: Ageing) -> Table:
    """A row for each pipe of the stock."""
    stock, bursts, size = offers.stock, offers.stock.bursts, plan.size
    # A pipe that no size is wide enough for is priced as it is, so that what it costs in bursts is not overlooked.
    beyond = offers.too_wide & ~plan.selected
    diameter = np.where(beyond, stock.diameter_mm, offers.diameter_mm[size])
    capex = stock.length_m * offers.price[size] * (diameter / offers.diameter_mm[size]) ** _price_exponent(offers)
    names = np.array([one.label for one in offers.sizes], object)[size]
    names[beyond] = None
    power = np.where(beyond, 0.0, at(offers.energy_saving, size))
    saving, cost, worth = bursts.saving + power, capex + offers.settings.job_cost, offers.annuity_factor[size]
    ranked = np.flatnonzero(plan.has_size & offers.assessed)
    rank = np.full(len(size), np.nan)
    rank[ranked[np.argsort(-(saving / cost)[ranked], kind="stable")]] = np.arange(1, len(ranked) + 1)
    parts = np.array([bursts.repairs, bursts.outages, power])
    reason = np.array(fields.REASONS, object)[parts.argmax(axis=0)]
    reason[saving <= 0] = None
    growing = np.divide(bursts.saving, saving, out=np.ones(len(size)), where=power > 0)
    columns = {
        fields.RANK: rank,
        NEW_DIAMETER: diameter,
        CAPEX: capex,
        fields.SAVING: saving,
        fields.PAYBACK: payback_years(saving, cost),
        fields.NPV: net_present_value(saving, cost, offers.life_years[size], offers.settings.finance),
        fields.SELECTED: plan.selected,
        fields.HELD_BACK: plan.held_back,
        SIZE_NAME: names,
        fields.SAVE_BURST: bursts.repairs,
        fields.SAVE_CUT: bursts.outages,
        fields.SAVE_POWER: power,
        fields.SAVE_RISE: bursts.rise * growing,
        fields.DUE_YEAR: ageing.year_reaching(bursts.saving, bursts.rise, cost / worth - power),
        fields.REASON: reason,
    }
    priced = plan.has_size | beyond
    for field in set(columns) - {fields.SELECTED, fields.HELD_BACK}:
        columns[field] = np.where(priced, columns[field], _blank(field))
    return Table({PIPE_ID: stock.names, LENGTH: stock.length_m, DIAMETER: np.round(stock.diameter_mm, 9), **columns})


def _price_exponent(offers: Offers) -> float:
    """How the price grows with the diameter at the wide end of the catalogue."""
    widths, firsts = np.unique(offers.diameter_mm, return_index=True)
    if len(widths) < 2:
        return float(np.mean(_PRICE_EXPONENTS))
    growth = np.diff(np.log(offers.price[firsts[-2:]])) / np.diff(np.log(widths[-2:]))
    return float(np.clip(growth[0], *_PRICE_EXPONENTS))


def on_mains(pipes: Table, offers: Offers, mains: Mains) -> Table:
    """A row for each feature of the layer. One that is not in service has no results."""
    diameter_mm = np.round(1000 * mains.diameter_m, 9)
    columns: dict[Field, Any] = {PIPE_ID: mains.ids, LENGTH: mains.length_m, DIAMETER: diameter_mm}
    for field in pipes.fields[len(columns) :]:
        columns[field] = np.full(len(mains), 0.0 if field in (fields.SELECTED, fields.HELD_BACK) else _blank(field))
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
    saving = columns[fields.SAVE_BURST] + columns[fields.SAVE_CUT] + columns[fields.SAVE_POWER]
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

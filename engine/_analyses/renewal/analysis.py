"""A renewal plan for an EPANET model."""

from __future__ import annotations

import os
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from ..._core.fields import CAPEX, DIAMETER, NEW_DIAMETER, SIZE_NAME
from ..._core.progress import Callback, Progress
from ..._core.table import Table
from ..._core.text import mark, number, percent, some, tr
from ..._economics.catalogue import Catalogue, Size
from ..._economics.life_cycle import sizes_on_offer
from ..._epanet.source import Source
from ..._hydraulics.model import open_model
from ..._hydraulics.network import Network
from ..._hydraulics.resizing import resized
from ..._hydraulics.trial import Trials
from ..friction import FrictionResult, FrictionSettings, assess_model
from . import fields
from .offers import Offers, at, make_offers
from .planning import Plan, Planner
from .running_costs import running_costs
from .settings import RenewalSettings

_NOTABLE_GAP = 0.001
_FAR_SHORT = 0.9
_NOTABLE_SHARE = 0.01  # of the saving


@dataclass(frozen=True, eq=False)
class RenewalResult:
    """Savings are for a year, and include the repairs avoided. Each pair is (today, renewed)."""

    pipes: Table
    selected: int
    investment: float
    npv: float
    saving_estimated: float  # at today's flows
    saving_simulated: float  # at the flows of the renewed model
    repairs_avoided: float
    pump_kwh: tuple[float, float]  # bought by the model's own pumps
    pump_cost: tuple[float, float]
    lowest_pressure_m: tuple[float | None, float | None]  # among nodes with demand
    warnings: tuple[str, ...]
    _friction: FrictionResult
    _settings: RenewalSettings
    _catalogue: Catalogue
    _network: Network
    _sizes: Mapping[int, Size]
    _unrated: int  # pipes for which no size is strong enough

    def write_network(self, path: str | os.PathLike[str]) -> None:
        """Writes the renewed model as an .inp file, in the units and with the comments of the original."""
        Path(path).write_bytes(resized(self._network, self._sizes).to_bytes())


def renewal_plan(network: Source, settings: RenewalSettings | None = None, progress: Callback = None) -> RenewalResult:
    """Which pipes to replace first, with what size, for how much, and whether it pays.

    `network` is the path of an EPANET .inp file or a WNTR WaterNetworkModel. `progress` is called with the
    fraction done, and cancels by returning True.
    """
    settings, steps = settings or RenewalSettings(), Progress(progress)
    steps(0.0)
    catalogue, of_catalogue = sizes_on_offer(settings.pipe_cost.catalogue, settings.min_diameter_mm)
    with open_model(network) as model:
        trials = Trials(model)
        before = running_costs(trials, FrictionSettings(settings.energy, settings.pipe_cost), steps.part(0.1, 0.4))
        friction = assess_model(model, before.sums, before.trial.warnings)
        offers, of_bursts = make_offers(model.network, friction, catalogue, settings)
        plan = Planner(trials, offers, before, settings, steps.part(0.4, 1.0)).plan()
    steps(1.0)
    pipes, prices = _pipe_table(friction.pipes, offers, plan), friction._workings
    chosen = pipes[fields.SELECTED] == 1
    repairs = float(offers.repairs[plan.selected[offers.work]].sum())
    pump_kwh, pump_cost = zip(before.pump_energy(prices), plan.after.pump_energy(prices))
    result = RenewalResult(
        pipes=pipes,
        selected=int(plan.selected.sum()),
        investment=float(pipes[CAPEX][chosen].sum()),
        npv=float(pipes[fields.NPV][chosen].sum()),
        saving_estimated=float(pipes[fields.SAVING][chosen].sum()),
        saving_simulated=before.friction_cost(prices) - plan.after.friction_cost(prices) + repairs,
        repairs_avoided=repairs,
        pump_kwh=pump_kwh,
        pump_cost=pump_cost,
        lowest_pressure_m=(before.trial.lowest_pressure_m, plan.after.trial.lowest_pressure_m),
        warnings=(),
        _friction=friction,
        _settings=settings,
        _catalogue=catalogue,
        _network=model.network,
        _sizes=offers.by_link(plan.size, plan.selected),
        _unrated=int((~plan.has_size).sum()),
    )
    renewed = [
        tr("In the renewed model: {text}", text=w) for w in plan.after.trial.warnings if w not in before.trial.warnings
    ]
    doubts = [*_pressure_doubts(offers, plan), *_doubts(result, offers, plan), *_doubts_about_savings(result)]
    return replace(result, warnings=(*friction.warnings, *of_catalogue, *of_bursts, *renewed, *doubts))


def _pipe_table(pipes: Table, offers: Offers, plan: Plan) -> Table:
    saving, capex = at(offers.saving, plan.size), at(offers.capex, plan.size)
    rank = np.empty(len(saving))
    rank[np.lexsort((-saving / capex, ~plan.has_size))] = np.arange(1, len(saving) + 1)
    payback = np.divide(capex, saving, out=np.full(len(saving), np.nan), where=saving > 0)
    work, size = offers.work, plan.size[offers.work]
    piece_saving, piece_capex = at(offers.piece_saving, size), offers.length_m * offers.price[size]
    known = plan.has_size[work]

    def column(values: np.ndarray, otherwise: float | None = np.nan) -> np.ndarray:
        whole = np.full(len(pipes), otherwise)
        whole[offers.rows[known]] = values[known]
        return whole

    return pipes.extended(
        {
            fields.RANK: column(rank[work]),
            NEW_DIAMETER: column(np.array([one.diameter_mm for one in offers.sizes])[size]),
            CAPEX: column(piece_capex),
            fields.SAVING: column(piece_saving),
            fields.PAYBACK: column(payback[work]),
            fields.NPV: column(piece_saving * offers.worth[size] - piece_capex),
            fields.SELECTED: column(plan.selected[work], 0),
            fields.HELD_BACK: column(plan.held_back[work], 0),
            SIZE_NAME: column(np.array([one.label for one in offers.sizes], object)[size], None),
        }
    )


def _naming(text: str, offers: Offers, works: np.ndarray) -> Iterator[str]:
    if works.any():
        yield tr(text, count=number(works.sum()), ids=some(offers.names[work] for work in np.flatnonzero(works)))


def _pressure_doubts(offers: Offers, plan: Plan) -> Iterator[str]:
    unrated = mark(
        "Pipes left out because no size in the catalogue is rated for their pressure ({count}): {ids}. Add a "
        "stronger class of pipe."
    )
    held_back = mark(
        "Pipes left out to protect pressures ({count}): {ids}. A plan with them took a node under the minimum, lowered "
        "one that is already under it, or passed a new pipe's rating."
    )
    other_size = mark("Pipes given another size than their cheapest, to protect pressures ({count}): {ids}.")
    yield from _naming(unrated, offers, ~plan.has_size)
    yield from _naming(held_back, offers, plan.held_back)
    yield from _naming(other_size, offers, plan.resized & ~plan.held_back)
    if plan.cut_short:
        yield tr(
            "Not every safe combination was tried. This plan keeps the pressures, but a better one may exist. Nodes "
            "that are already under the minimum pressure are the usual obstacle."
        )


def _doubts(result: RenewalResult, offers: Offers, plan: Plan) -> Iterator[str]:
    pipes = result.pipes
    if not result._settings.min_diameter_mm:
        smaller = (pipes[NEW_DIAMETER] < 0.9 * pipes[DIAMETER])[offers.rows]
        narrower = mark(
            "Pipes that the plan makes narrower ({count}): {ids}. The model's flows allow it, but fire flows and "
            "future demand may not: if so, set a minimum diameter."
        )
        yield from _naming(narrower, offers, plan.selected & (np.bincount(offers.work, smaller) > 0))
    largest = offers.sizes[-1].diameter_mm
    too_small = mark(
        "Pipes that are wider than every size in the catalogue ({count}): {ids}. Add larger sizes to judge them."
    )
    yield from _naming(too_small, offers, np.bincount(offers.work, pipes[DIAMETER][offers.rows] > 1.1 * largest) > 0)
    if plan.gap > _NOTABLE_GAP * result.saving_estimated > 0:
        yield tr(
            "There are too many combinations to try them all. Another within the budget may save up to {share} more.",
            share=percent(plan.gap / result.saving_estimated, 1),
        )


def _doubts_about_savings(result: RenewalResult) -> Iterator[str]:
    if result.saving_simulated < _FAR_SHORT * result.saving_estimated:
        yield tr(
            "The renewed model saves {simulated} a year, not the {estimated} estimated at today's flows. Its pumps, "
            "tanks or sources send other flows through the new pipes. Review their settings before you count on the "
            "saving.",
            simulated=number(result.saving_simulated),
            estimated=number(result.saving_estimated),
        )
    friction = result.saving_simulated - result.repairs_avoided
    pumps = result.pump_cost[0] - result.pump_cost[1]
    if result.pump_kwh[0] > 0 and friction >= max(1, _NOTABLE_SHARE * result.saving_simulated) and pumps < friction / 2:
        yield tr(
            "Friction falls by {friction} a year, but the bill of the model's pumps goes from {before} to {after}. As "
            "they are set, they turn the gain into more pressure or more flow: it reaches the bill only if they are "
            "slowed, trimmed or run for less time.",
            friction=number(friction),
            before=number(result.pump_cost[0]),
            after=number(result.pump_cost[1]),
        )

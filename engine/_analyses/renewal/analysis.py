"""A renewal plan, for an EPANET model, a layer of mains, or both."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from ..._assets.fields import MainsFields
from ..._assets.frames import read_layer
from ..._assets.mains import Mains
from ..._core.errors import InputError
from ..._core.fields import CAPEX
from ..._core.notices import About, as_notice, gravest_first, retold
from ..._core.progress import Callback, Progress
from ..._core.text import tr
from ..._core.units import DAY
from ..._economics.catalogue import Catalogue
from ..._economics.life_cycle import sizes_on_offer
from ..._epanet.source import Source
from ..._hydraulics.fire import fire_check
from ..._hydraulics.model import Model, open_model
from ..._hydraulics.service import Service
from ..._hydraulics.service_run import under_minimum
from ..._hydraulics.trial import Trials
from ..._planning.ageing import Ageing
from ..._study.record import Record
from ..._study.study import open_study
from ..friction import FrictionSettings, assess_model
from . import fields as out
from . import table
from .friction_offers import Friction
from .offers import Offers, Plan
from .options import at
from .planning import Planner, highest_pressure_m
from .pumps import Pumps
from .result import Modelled, RenewalResult, Workings
from .risk import risk_matrix
from .running_costs import running_costs
from .search import Search
from .settings import RenewalSettings
from .shortlist import offers_of
from .stock import Places, stock_of_mains, stock_of_model
from .warnings import plan_warnings


def renewal_plan(
    network: Source | None = None,
    settings: RenewalSettings | None = None,
    progress: Callback = None,
    pipes: Any = None,
    fields: MainsFields | None = None,
    places: Mapping[str, Any] | None = None,
) -> RenewalResult:
    """Which pipes to replace or line first, with what size, for how much, and whether it pays.

    `network` is the path of an EPANET .inp file or a WNTR WaterNetworkModel. `pipes` is a DataFrame or GeoDataFrame of
    the mains with their bursts, and `fields` names its columns. Either is enough. `places` holds, by name, a
    GeoDataFrame for each layer that the cost rules name. `progress` is called with the fraction done, and cancels by
    returning True.
    """
    settings, steps = settings or RenewalSettings(), Progress(progress)
    steps(0.0)
    catalogue, of_catalogue = sizes_on_offer(settings.pipe_cost.catalogue, settings.min_diameter_mm, by_nominal=True)
    study = None if pipes is None else open_study(pipes, fields, "renewal")
    mains, ageing = study.mains if study else None, Ageing.of(study.record if study else Record())
    near = _read_places(places or {}, mains)
    if network is not None:
        with open_model(network) as model:
            result = _with_model(model, mains, near, catalogue, settings, ageing, steps)
    elif mains is not None:
        result = _without_model(mains, near, catalogue, settings, ageing, steps)
    else:
        raise InputError(tr("Give your mains with their bursts (PIPES), or an EPANET model (NETWORK), or both."))
    steps(1.0)
    stock = result.workings.offers.stock
    of_plan, of_layer = list(plan_warnings(result)), mains.layer.warnings if mains is not None else ()
    own = (*result.warnings, *of_catalogue, *of_layer, *stock.warnings, *ageing.warnings(), *of_plan)
    if study is None:
        return replace(result, warnings=gravest_first(own))
    by_feature = None if network is None else stock.match.on_features(result.pipes)
    stored = replace(settings, bursts=None, pipe_cost=replace(settings.pipe_cost, catalogue=catalogue))
    reads = [
        name for name in (*stock.bursts.fields, *stock.costs.fields) if name.lower() not in study.mains.layer.earlier
    ]
    return replace(
        result, pipes=study.result(result.pipes, stored, own, by_feature, reads), warnings=study.warnings(own)
    )


def _read_places(places: Mapping[str, Any], mains: Mains | None) -> Places:
    if not isinstance(places, Mapping):
        raise InputError(tr("Give the places as a dictionary, with each layer under the name that the rules use."))
    if mains is None:
        if places:
            raise InputError(tr("Places (PLACES) are measured from your own layer of mains. Give that too (PIPES)."))
        return {}
    return {name: read_layer(source, name, like=mains.layer) for name, source in places.items()}


def _without_model(
    mains: Mains, places: Places, catalogue: Catalogue, settings: RenewalSettings, ageing: Ageing, steps: Progress
) -> RenewalResult:
    stock = stock_of_mains(mains, settings, places, steps.part(0, 0.4))
    offers = offers_of(stock, settings, catalogue, Offers.for_bursts, np.zeros(len(stock.names)), steps.part(0.4, 0.6))
    steps(0.6)
    result = _result(mains.layer.name, catalogue, offers, offers.choose(offers.fitting), ageing)
    return replace(result, pipes=table.on_mains(result.pipes, offers, mains))


def _with_model(
    model: Model,
    mains: Mains | None,
    places: Places,
    catalogue: Catalogue,
    settings: RenewalSettings,
    ageing: Ageing,
    steps: Progress,
) -> RenewalResult:
    network = model.network
    trials = Trials(model)
    stock = stock_of_model(network, mains, settings, places, steps.part(0, 0.1))
    energy = replace(settings.energy, pumped_share_only=False) if settings.pumps_bill else settings.energy
    before = running_costs(trials, FrictionSettings(energy, settings.pipe_cost), steps.part(0.1, 0.25))
    friction = assess_model(model, before.sums, before.trial.warnings)
    valued, pressure_m = (
        Friction(stock, settings, network, friction.pipes).offers,
        highest_pressure_m(stock, before.trial),
    )
    paper, prices = offers_of(stock, settings, catalogue, valued, pressure_m, steps.part(0.25, 0.27)), friction.workings
    pumps = Pumps(trials, energy, steps.part(0.27, 0.35))
    with fire_check(trials, before.trial, settings.fire, steps.part(0.35, 0.36)) as fires:
        of_fires = fires.warnings_today(steps.part(0.36, 0.45)) if fires else []
        service = Service.as_today(before.trial, settings.min_pressure_m, fires)
        planner = Planner(trials, service, paper, before, len(fires.hydrants.nodes) if fires else 0)
        solved = Search(paper, planner, pumps, before, prices).best(steps.part(0.45, 1.0))

    result = _result(
        network.name, catalogue, solved.offers, planner.resize_unselected(solved.offers, solved.plan), ageing
    )
    today, bill = pumps.today, solved.bill or pumps.today
    billed = pumps.saving(bill)
    energy_saved = billed.claimed if settings.pumps_bill else solved.friction_saved
    renewed = [w for w in solved.after.trial.warnings if w not in before.trial.warnings]
    renewed = [retold(warning, tr("In the renewed model: {text}", text=warning)) for warning in renewed]
    of_friction = [
        w for w in friction.warnings if not (settings.pumps_bill and as_notice(w).kind is About.ENERGY_BASIS)
    ]
    of_today = [*of_friction, *under_minimum(before.trial, settings.min_pressure_m)]
    days = today.run_s / DAY if network.duration_s else 0
    modelled = Modelled(network, friction, solved, pumps.exist, days, today.settled, billed.noise)
    return replace(
        result,
        pipes=table.on_model(result.pipes, solved.offers, friction.pipes),
        saving_simulated=energy_saved + result.repairs_avoided + result.outages_avoided + result.damage_avoided,
        saving_billed=billed.claimed,
        pump_kwh=(today.kwh, bill.kwh),
        pump_cost=(today.cost, bill.cost),
        lowest_pressure_m=(before.trial.lowest_pressure_m, solved.after.trial.lowest_pressure_m),
        warnings=(*of_today, *pumps.warnings(bill), *of_fires, *renewed),
        workings=replace(result.workings, model=modelled),
    )


def _result(name: str, catalogue: Catalogue, offers: Offers, plan: Plan, ageing: Ageing) -> RenewalResult:
    matrix = risk_matrix(offers.stock)
    pipes, count = table.by_pipe(offers, plan, ageing, matrix), int(plan.selected.sum())
    summed = (CAPEX, out.NPV, out.SAVING, out.SAVE_BURST, out.SAVE_CUT, out.SAVE_DAMAGE)
    capex, npv, saving, repairs, outages, damage = (float(pipes[field][plan.selected].sum()) for field in summed)
    return RenewalResult(
        pipes=pipes,
        selected=count,
        investment=capex + count * offers.settings.job_cost,
        npv=npv,
        saving_estimated=saving,
        saving_simulated=None,
        repairs_avoided=repairs,
        pump_kwh=(0.0, 0.0),
        pump_cost=(0.0, 0.0),
        lowest_pressure_m=(None, None),
        warnings=(),
        saving_billed=None,
        outages_avoided=outages,
        workings=Workings(name, pipes, catalogue, offers, plan, None, at(offers.options.avoided, plan.option), matrix),
        damage_avoided=damage,
        risk=float(offers.stock.bursts.risk.sum()),
    )

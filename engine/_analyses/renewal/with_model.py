"""A renewal plan with a model: energy counts, and the plan is solved and checked."""

from __future__ import annotations

from dataclasses import replace

from ..._assets.mains import Mains
from ..._core.notices import About, as_notice, retold
from ..._core.progress import Progress
from ..._core.text import tr
from ..._core.units import DAY
from ..._economics.catalogue import Catalogue
from ..._hydraulics.fire import fire_check
from ..._hydraulics.model import Model
from ..._hydraulics.service import Service
from ..._hydraulics.service_run import under_minimum
from ..._hydraulics.trial import Trials
from ..._planning.ageing import Ageing
from ..friction import FrictionSettings, assess_model
from . import table
from .friction_offers import Friction
from .planning import Planner, highest_pressure_m
from .pumps import Pumps
from .result import Modelled, RenewalResult, result_of
from .running_costs import running_costs
from .search import Search
from .settings import RenewalSettings
from .shortlist import offers_of
from .stock import Places, stock_of_model


def plan_with_model(
    model: Model,
    mains: Mains | None,
    places: Places,
    catalogue: Catalogue,
    settings: RenewalSettings,
    ageing: Ageing,
    steps: Progress,
) -> RenewalResult:
    """Return the plan with energy counted, as EPANET has solved it and found it to serve."""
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

    result = result_of(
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

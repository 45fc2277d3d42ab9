"""A programme of street jobs over years, within each year's budget."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ..._assets.fields import MainsFields
from ..._assets.frames import read_layer
from ..._core.fields import Field
from ..._core.progress import Callback, Progress
from ..._core.table import Table
from ..._core.text import tr
from ..._epanet.source import Source
from ..._planning.ageing import Ageing
from ..._planning.inherited import with_inherited
from ..._study.study import Study, open_study
from . import fields as out
from .budgets import budgets_of
from .candidates import read_candidates
from .downsizing import corrected_fields, kept_wide
from .entries import entries_of, road_terms
from .jobs import Entry, JobWriter
from .ledger import Ledger
from .outlook import Outlook, outlook_of
from .places.naming import find_places
from .planner import Planner
from .record.changes import changes_table
from .record.finding import find_pipes
from .record.keeping import hold, price_year
from .record.stored import Previous, read_previous
from .road_works import road_works_over
from .scheduler import Schedule, Scheduler
from .settings import ProgrammeSettings
from .shares import read_shares
from .warnings import warn_about_programme
from .why_not import why_job_does_not_count, why_not

_MOST_AREAS = 60  # with more, those that get nothing are not listed


@dataclass(frozen=True, eq=False)
class Workings:
    """What a report needs beside the figures. Not part of the public API."""

    planner: Planner
    ledger: Ledger
    facts: dict[str, Any]  # as the study record has them
    later_budget: float
    model_name: str | None
    with_road_works: bool
    with_previous: bool
    kept_wide: np.ndarray  # by feature: laid at today's size, not the narrower one proposed
    barred: np.ndarray  # by feature: given up so that the network serves
    inherited: tuple[str, ...]  # the settings, in words, that were taken from the renewal plan


@dataclass(frozen=True, eq=False)
class ProgrammeResult:
    """Savings and bursts are a year's, at the forecast's rates, once every job is done.

    The totals are of the jobs that are not dropped, and whose year is one of the programme's.
    """

    pipes: Table  # a row for each row of the input
    jobs: Table
    years: Table
    outlook: Table  # empty without a burst forecast
    investment: float  # in each year's money
    saving: float
    bursts_avoided: float | None
    steady_budget: float | None  # a year, to hold bursts at today's number; None if unknown, or if none is enough
    gap: float  # no programme of these streets can save more than this share above ours
    warnings: tuple[str, ...]
    workings: Workings = field(repr=False)
    changes: Table  # from the previous programme; empty without one
    areas: Table  # the spending in each; empty without areas


def renewal_programme(
    pipes: Any,
    settings: ProgrammeSettings,
    progress: Callback = None,
    *,
    road_works: Any = None,
    network: Source | None = None,
    fields: MainsFields | None = None,
    previous: Any = None,
    roads: Any = None,
    areas: Any = None,
) -> ProgrammeResult:
    """Which streets to renew in which year.

    `pipes` is the table of a renewal plan, or a DataFrame, GeoDataFrame or CSV file with `capex` and `saving`. With
    `network`, an EPANET model, the pressures and the fire flow are checked at the end of every year. `previous` is the
    `jobs` of an earlier programme, `roads` gives the jobs their names, and the polygons of `areas` their areas.
    """
    steps = Progress(progress)
    steps(0.0)
    study = open_study(pipes, fields, "programme")
    mains, (settings, inherited) = study.mains, with_inherited(settings, study)
    earlier = read_previous(read_layer(previous, tr("the previous jobs"), like=mains.layer))
    scheduler = _scheduler(study, settings, earlier, road_works, roads, areas)
    steps(0.1)
    barred, model_name = np.zeros(len(mains), bool), None
    if network is None:
        schedule = scheduler.schedule(barred, steps.part(0.2, 0.7))
    else:
        from .service import schedule_that_serves

        scheduler, schedule, barred, model_name = schedule_that_serves(scheduler, network, steps.part(0.2, 0.7))
    planner, plan = scheduler.planner, schedule.plan
    gap, choices = _against_a_free_plan(scheduler, schedule, barred, steps.part(0.7, 0.85))
    entries = entries_of(scheduler, schedule, earlier)
    jobs = JobWriter(planner.pipes, scheduler.places, planner.budgets, settings, earlier).table(entries)
    outlook = outlook_of(scheduler, plan, steps.part(0.9, 0.95))
    ledger = Ledger(jobs, _terms(scheduler, entries, outlook))
    facts = {**ledger.terms, **ledger.facts(study.record), **choices, "as_run": ledger.checksum, "edited": False}
    kept = kept_wide(planner.pipes, plan.job >= 0)
    columns = {**corrected_fields(planner.pipes, kept), **_on_pipes(scheduler, schedule, barred, entries, ledger)}
    warn_about_programme(scheduler, schedule, checked=network is not None)
    own = (*mains.layer.warnings, *ledger.warnings(), *planner.pipes.ageing.warnings())
    why = {**scheduler.held.released, **schedule.kept.why}
    steps(1.0)
    return ProgrammeResult(
        pipes=study.result(Table(columns, mains.layer.shapes), settings, own, **facts),
        jobs=jobs,
        years=ledger.years,
        outlook=outlook.table,
        investment=facts["investment"],
        saving=facts["saving"],
        bursts_avoided=ledger.bursts_avoided,
        steady_budget=outlook.steady_budget,
        gap=gap,
        warnings=study.warnings(own),
        workings=Workings(
            planner=planner,
            ledger=ledger,
            facts=facts,
            later_budget=outlook.later_budget,
            model_name=model_name,
            with_road_works=road_works is not None,
            with_previous=previous is not None,
            kept_wide=kept,
            barred=barred,
            inherited=inherited,
        ),
        changes=changes_table(earlier, jobs, why, int(planner.budgets.years[0]), settings.replan),
        areas=ledger.areas,
    )


def _scheduler(
    study: Study, settings: ProgrammeSettings, earlier: Previous, works: Any, roads: Any, areas: Any
) -> Scheduler:
    layer = study.mains.layer
    works, roads, areas = (
        read_layer(source, name, like=layer)
        for source, name in ((works, tr("the road works")), (roads, tr("the roads")), (areas, tr("the areas")))
    )
    budgets = budgets_of(settings, layer.warnings)
    pipes = read_candidates(study, settings, Ageing.of(study.record, int(budgets.years[0])))
    places, pipes = find_places(pipes, roads, areas, settings)
    shares = read_shares(settings.area_shares, places.area_names)
    find_pipes(earlier, study.mains, pipes.priced)
    held, pipes = hold(earlier, pipes, budgets.years, settings.replan)
    budgets = budgets._replace(price_year=price_year(earlier, pipes, budgets.price_year))
    planner = Planner(pipes, road_works_over(pipes, works, budgets.years, settings), budgets, settings)
    return Scheduler(planner, held, places, shares)


def _against_a_free_plan(
    scheduler: Scheduler, schedule: Schedule, barred: np.ndarray, progress: Progress
) -> tuple[float, dict[str, float | None]]:
    """The gap to the bound; and what the user's choices give up, as a share and as today's worth of the savings."""
    planner, bound = scheduler.planner, schedule.plan.bound
    worth, choices = planner.worth_of(schedule.plan), dict.fromkeys(("choices_cost", "choices_worth"))
    if scheduler.has_choices or scheduler.shares is not None:
        free = schedule.free_plan or scheduler.free_plan(barred, progress)
        if free is not None:
            most, bound = planner.worth_of(free), free.bound
            lost = max(most - worth, 0.0)
            choices = {"choices_cost": lost / most if most > 0 else 0.0, "choices_worth": lost}
    return max(bound - worth, 0.0) / worth if worth > 0 else 0.0, choices


def _terms(scheduler: Scheduler, entries: list[Entry], outlook: Outlook) -> dict[str, Any]:
    """The facts that no edit of the jobs changes."""
    budgets, pipes, names = scheduler.planner.budgets, scheduler.planner.pipes, scheduler.places.area_names
    limits = zip(names, *(one.tolist() for one in scheduler.shares)) if scheduler.shares else ()
    today = None if pipes.bursts_avoided is None else float(outlook.table[out.NO_RENEWAL][:1].sum())
    return {
        "years": budgets.years.tolist(),
        "budgets": budgets.money.tolist(),
        "inflation": budgets.inflation,
        "contingency": budgets.contingency,
        "price_year": budgets.price_year,
        "network_m": float(pipes.mains.length_m[pipes.priced].sum()),
        "bursts_today": today,
        "steady_budget": outlook.steady_budget,
        "area_names": names[1:] if len(names) <= _MOST_AREAS else [],
        "area_limits": {name: [least, most] for name, least, most in limits if least > 0 or most < 1},
        "road_works": road_terms(scheduler, entries),
        "id_field": pipes.mains.id_field,
    }


def _on_pipes(
    scheduler: Scheduler, schedule: Schedule, barred: np.ndarray, entries: list[Entry], ledger: Ledger
) -> dict[Field, Any]:
    number, year = np.full((2, len(barred)), np.nan)
    of_jobs: dict[int, str] = {}
    for entry, counts, row in zip(entries, ledger.counts.tolist(), ledger.jobs.rows()):
        if counts:
            number[entry.rows], year[entry.rows] = entry.number, entry.year
        else:
            of_jobs.update(dict.fromkeys(entry.rows.tolist(), why_job_does_not_count(row)))
    words = why_not(scheduler, schedule, barred, of_jobs, ledger.years[out.COST])
    words[number > 0] = None
    return {out.JOB_ID: number, out.JOB_YEAR: year, out.WHY_NOT: words, **scheduler.places.of_pipes()}

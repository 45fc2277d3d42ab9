"""A programme of street jobs over years, within each year's budget."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ..._assets.fields import MainsFields
from ..._assets.frames import read_layer
from ..._core.progress import Callback, Progress
from ..._core.table import Table
from ..._core.text import tr
from ..._epanet.source import Source
from ..._planning.ageing import Ageing
from ..._planning.inherited import with_inherited
from ..._study.study import open_study
from . import fields as out
from .budgets import budgets_of
from .candidates import read_candidates
from .downsizing import corrected_fields, kept_wide
from .jobs import in_order, jobs_table, years_table
from .outlook import outlook_of
from .planner import Planner
from .road_works import road_works_over
from .settings import ProgrammeSettings
from .warnings import warn_about_programme


@dataclass(frozen=True, eq=False)
class Workings:
    """What a report needs beside the figures. Not part of the public API."""

    planner: Planner
    later_budget: float
    model_name: str | None
    with_road_works: bool
    kept_wide: np.ndarray  # by feature: laid at today's size, not the narrower one proposed
    barred: np.ndarray  # by feature: given up so that the network serves
    inherited: tuple[str, ...]  # the settings, in words, that were taken from the renewal plan


@dataclass(frozen=True, eq=False)
class ProgrammeResult:
    """Savings and bursts are a year's, at the forecast's rates, once every job is done."""

    pipes: Table  # a row for each row of the input
    jobs: Table
    years: Table
    outlook: Table  # empty without a burst forecast
    investment: float
    saving: float
    bursts_avoided: float | None
    steady_budget: float | None  # a year, to hold bursts at today's number; None if unknown, or if none is enough
    gap: float  # no programme of these streets can save more than this share above ours
    warnings: tuple[str, ...]
    workings: Workings = field(repr=False)


def renewal_programme(
    pipes: Any,
    settings: ProgrammeSettings,
    progress: Callback = None,
    *,
    road_works: Any = None,
    network: Source | None = None,
    fields: MainsFields | None = None,
) -> ProgrammeResult:
    """Which streets to renew in which year.

    `pipes` is the table of a renewal plan, or a DataFrame, GeoDataFrame or CSV file with `capex` and `saving`. With
    `network`, an EPANET model, the pressures and the fire flow are checked at the end of every year.
    """
    steps = Progress(progress)
    steps(0.0)
    study = open_study(pipes, fields, "programme")
    mains, (settings, inherited) = study.mains, with_inherited(settings, study)
    budgets = budgets_of(settings, mains.layer.warnings)
    ageing = Ageing.of(study.record, int(budgets.years[0]))
    candidates = read_candidates(study, settings, ageing)
    works = read_layer(road_works, tr("the road works"), like=mains.layer)
    roads = road_works_over(candidates, works, budgets.years, settings)
    steps(0.1)
    planner, barred, model_name = Planner(candidates, roads, budgets, settings), np.zeros(len(mains), bool), None
    if network is None:
        plan = planner.plan(barred, steps.part(0.2, 0.85))
    else:
        from .service import plan_that_serves

        planner, plan, barred, model_name = plan_that_serves(planner, network, steps.part(0.2, 0.85))
    plan = in_order(planner, plan)
    jobs, with_bursts = jobs_table(planner, plan), candidates.numbers("burst_year") is not None
    investment, chosen = float(jobs[out.COST].sum()), plan.job >= 0
    outlook = outlook_of(planner, plan, investment, steps.part(0.9, 1))
    worth = float(planner.worth[chosen, plan.pipe_year[chosen]].sum())
    kept = kept_wide(planner.pipes, chosen)
    columns = {
        **corrected_fields(planner.pipes, kept),
        out.JOB_ID: np.where(chosen, plan.job + 1, np.nan),
        out.JOB_YEAR: np.where(chosen, budgets.years[plan.pipe_year], np.nan),
    }
    warn_about_programme(planner, plan, checked=network is not None)
    own = (*mains.layer.warnings, *ageing.warnings())
    steps(1.0)
    return ProgrammeResult(
        pipes=study.result(Table(columns, mains.layer.shapes), settings, own),
        jobs=jobs,
        years=years_table(budgets, jobs, with_bursts),
        outlook=outlook.table,
        investment=investment,
        saving=float(jobs[out.SAVING].sum()),
        bursts_avoided=float(jobs[out.AVOIDED].sum()) if with_bursts else None,
        steady_budget=outlook.steady_budget,
        gap=max(plan.bound - worth, 0.0) / worth if worth > 0 else 0.0,
        warnings=study.warnings(own),
        workings=Workings(
            planner=planner,
            later_budget=outlook.later_budget,
            model_name=model_name,
            with_road_works=works is not None,
            kept_wide=kept,
            barred=barred,
            inherited=inherited,
        ),
    )

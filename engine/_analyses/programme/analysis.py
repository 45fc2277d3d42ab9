"""A programme of street jobs over years, within each year's budget."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ..._core.fields import NEW_DIAMETER
from ..._core.progress import Callback, Progress
from ..._core.table import Table
from ..._core.text import number, percent, tr
from ..._epanet.source import Source
from ..._mains.fields import MainsFields
from ..._mains.frames import read_layer
from ..._mains.mains import read_mains
from . import fields as out
from .budgets import budgets_of
from .candidates import read_candidates
from .jobs import in_order, jobs_table, years_table
from .outlook import outlook_of
from .planner import Plan, Planner
from .road_works import road_works_over
from .settings import ProgrammeSettings


@dataclass(frozen=True, eq=False)
class ProgrammeResult:
    """Savings and bursts are a year's, at today's rates, once every job is done."""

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
    _planner: Planner = field(repr=False)
    _later_budget: float = field(repr=False)
    _model_name: str | None = field(repr=False)
    _with_road_works: bool = field(repr=False)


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
    mains = read_mains(pipes, fields)
    budgets, candidates = budgets_of(settings, mains.layer.warnings), read_candidates(mains, settings)
    works = read_layer(road_works, tr("the road works"), like=mains.layer)
    roads = road_works_over(candidates, works, budgets.years, settings)
    steps(0.1)
    planner, model_name = Planner(candidates, roads, budgets, settings), None
    if network is None:
        plan = planner.plan(np.zeros(len(mains), bool), steps.part(0.2, 0.85))
    else:
        from .service import plan_that_serves

        plan, model_name = plan_that_serves(planner, network, steps.part(0.2, 0.85))
    plan = in_order(planner, plan)
    jobs, with_bursts = jobs_table(planner, plan), candidates.numbers("burst_year") is not None
    investment, chosen = float(jobs[out.COST].sum()), plan.job >= 0
    outlook = outlook_of(planner, plan, investment, steps.part(0.9, 1))
    worth = float(planner.worth[chosen, plan.pipe_year[chosen]].sum())
    columns = {
        out.JOB_ID: np.where(chosen, plan.job + 1, np.nan),
        out.JOB_YEAR: np.where(chosen, budgets.years[plan.pipe_year], np.nan),
    }
    _warn_of_doubts(planner, plan, checked=network is not None)
    steps(1.0)
    return ProgrammeResult(
        pipes=mains.carrying(Table(columns, mains.layer.shapes)),
        jobs=jobs,
        years=years_table(budgets, jobs, with_bursts),
        outlook=outlook.table,
        investment=investment,
        saving=float(jobs[out.SAVING].sum()),
        bursts_avoided=float(jobs[out.AVOIDED].sum()) if with_bursts else None,
        steady_budget=outlook.steady_budget,
        gap=max(plan.bound - worth, 0.0) / worth if worth > 0 else 0.0,
        warnings=tuple(mains.layer.warnings),
        _planner=planner,
        _later_budget=outlook.later_budget,
        _model_name=model_name,
        _with_road_works=works is not None,
    )


def _warn_of_doubts(planner: Planner, plan: Plan, checked: bool) -> None:
    pipes, settings = planner.pipes, planner.settings
    layer, length = pipes.mains.layer, pipes.mains.length_m
    if not planner.drawn and pipes.street_field is None:
        layer.warn(
            tr(
                "{layer} has neither lines nor a street field, so each pipe is a job of its own. Choose the field "
                "that names the street (STREET_FIELD).",
                layer=layer.name,
            )
        )
    else:
        metres = np.bincount(plan.job + 1, length)[1:]
        if (short := metres < settings.min_length_m / 2).sum() > max(2, len(metres) / 4):
            layer.warn(
                tr(
                    "{share} of the jobs are under half the shortest length, as each is a whole street. If that is "
                    "not so, check the street names, and that the pipes meet. A fixed cost for each job (JOB_COST) "
                    "makes such jobs rarer.",
                    share=percent(short.mean()),
                )
            )
    if checked:
        return
    new_mm = pipes.numbers(NEW_DIAMETER.name)
    if settings.fire is not None:
        layer.warn(tr("The fire flow was not checked: that needs an EPANET model (NETWORK)."))
    if new_mm is not None and len(rows := np.flatnonzero((plan.job >= 0) & (new_mm < 999 * pipes.mains.diameter_m))):
        layer.warn(
            tr(
                "The programme narrows pipes ({count}), and no model has checked that the network still serves: {ids}. "
                "Give the EPANET model (NETWORK).",
                count=number(len(rows)),
                ids=pipes.named(rows),
            )
        )

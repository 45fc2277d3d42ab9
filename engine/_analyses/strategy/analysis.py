"""The long-term need for renewal, from the pipes' ages and the lives of their materials."""

from __future__ import annotations

import datetime
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ..._assets.fields import MainsFields
from ..._core.fields import DIAMETER, LENGTH, PIPE_ID
from ..._core.notices import About
from ..._core.progress import Callback, Progress
from ..._core.table import Table
from ..._planning.ageing import Ageing, burst_rates
from ..._study.study import open_study
from . import fields as out
from .options import Queue, backlogs, options_table
from .settings import StrategySettings
from .stock import Cohort, Stock, read_stock
from .survival import Survival, with_later_renewals

#: The need is worked out again with every life this much shorter, and this much longer.
LIFE_DOUBT = 0.2


@dataclass(frozen=True, eq=False)
class Workings:
    """What the report needs beyond the result. It is no part of the public API."""

    cohorts: list[Cohort]
    need_by_material: np.ndarray  # money, by cohort and year
    need_if_shorter: np.ndarray  # money, by year
    need_if_longer: np.ndarray
    life_doubt: float
    prices: str


@dataclass(frozen=True, eq=False)
class StrategyResult:
    """Money is at today's prices."""

    pipes: Table  # a row for each row of the input
    need: Table  # a row for each year
    options: Table  # a row for each budget and year
    materials: Table
    replacement_value: float
    sustaining_budget: float  # a year
    warnings: tuple[str, ...]
    name: str
    workings: Workings = field(repr=False)


def renewal_strategy(
    pipes: Any,
    settings: StrategySettings | None = None,
    fields: MainsFields | None = None,
    progress: Callback | None = None,
) -> StrategyResult:
    """Return what the mains are worth, when they wear out, and what each budget does about it.

    `pipes` is a table of mains with their years, or the `pipes` of an earlier result: a burst forecast's gives the
    options their bursts. `progress` is called with the fraction done, and cancels by returning True.
    """
    settings, steps = settings or StrategySettings(), Progress(progress)
    steps(0.0)
    study = open_study(pipes, fields, "strategy")
    years = int(settings.first_year or datetime.date.today().year + 1) + np.arange(round(settings.years))
    mains, ageing = study.mains, Ageing.of(study.record, int(years[0]))
    stock, rates = read_stock(study, settings, int(years[0])), burst_rates(mains, ageing)
    steps(0.4)
    curves, life_left = [Survival.of(cohort.life) for cohort in stock.cohorts], np.zeros(len(stock.age))
    for cohort, curve in zip(stock.cohorts, curves):
        life_left[cohort.rows] = curve.life_left(stock.age[cohort.rows])
    materials = _materials(stock, curves)
    sustaining = float(materials[out.SUSTAINING].sum())
    budgets = sorted(
        {0.0, *map(float, settings.budget_levels or _usual_budgets(sustaining, study.inherited("budget")))}
    )
    backlog = _backlogs(stock, curves, budgets, len(years))
    options = options_table(Queue(stock, life_left, rates), budgets, years, backlog, steps.part(0.5, 0.9))
    cost, km = (_need(stock, amounts, len(years)) for amounts in (stock.value, stock.length_m / 1000))
    shorter, longer = (_need(stock, stock.value, len(years), 1 + doubt).sum(0) for doubt in (-LIFE_DOUBT, LIFE_DOUBT))
    on_features = np.full(len(mains), np.nan)
    on_features[stock.features] = life_left
    read = {PIPE_ID: mains.ids, LENGTH: mains.length_m, DIAMETER: 1000 * mains.diameter_m}
    table = Table({**read, out.LIFE_LEFT: on_features}, mains.layer.shapes)
    own = (*mains.layer.warnings, *(ageing.warnings() if rates else ()))
    facts = {"replacement_value": stock.value.sum(), "sustaining_budget": sustaining, "options": options.rows()}
    steps(1.0)
    return StrategyResult(
        pipes=study.result(table, settings, own, **facts),
        need=Table({out.YEAR: years, out.NEED_KM: km.sum(0), out.NEED_COST: cost.sum(0)}),
        options=options,
        materials=materials,
        replacement_value=float(stock.value.sum()),
        sustaining_budget=sustaining,
        warnings=study.warnings(own, beside_the_point=(About.MODEL, About.SERVICE, About.ENERGY_BASIS)),
        name=mains.layer.name,
        workings=Workings(stock.cohorts, cost, shorter, longer, LIFE_DOUBT, stock.prices),
    )


def _need(stock: Stock, amounts: np.ndarray, years: int, stretch: float = 1.0) -> np.ndarray:
    """Return, by cohort and year, how much of `amounts` comes due if every life is `stretch` times as long."""
    found = []
    for cohort in stock.cohorts:
        curve = Survival.of(cohort.life, stretch)
        first = curve.ending(stock.age[cohort.rows], amounts[cohort.rows], years)
        found.append(with_later_renewals(first, curve.ending_again(years)))
    return np.array(found)


def _backlogs(stock: Stock, curves: list[Survival], budgets: list[float], years: int) -> np.ndarray:
    first = [
        curve.ending(stock.age[one.rows], stock.value[one.rows], years) for one, curve in zip(stock.cohorts, curves)
    ]
    again = np.average([curve.ending_again(years) for curve in curves], 0, np.sum(first, 1) + 1e-9)
    return backlogs(np.array(budgets), np.sum(first, 0), again)


def _usual_budgets(sustaining: float, of_programme: float | None) -> list[float]:
    """Return round sums about the sustaining budget, and the programme's own."""
    return [float(f"{share * sustaining:.2g}") for share in (0.25, 0.5, 1)] + ([of_programme] if of_programme else [])


def _materials(stock: Stock, curves: list[Survival]) -> Table:
    rows, lives = [cohort.rows for cohort in stock.cohorts], np.array([curve.mean_life for curve in curves])
    value = np.array([stock.value[these].sum() for these in rows])
    columns = {
        out.MATERIAL: [cohort.label for cohort in stock.cohorts],
        out.TOTAL_KM: [stock.length_m[these].sum() / 1000 for these in rows],
        out.MEAN_AGE: [np.average(stock.age[these], weights=stock.length_m[these]) for these in rows],
        out.MEAN_LIFE: lives,
        out.VALUE: value,
        out.SUSTAINING: value / lives,
    }
    return Table(columns)

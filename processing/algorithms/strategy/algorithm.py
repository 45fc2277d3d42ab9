from __future__ import annotations

from dataclasses import replace

from ....engine._analyses import strategy
from ....engine._analyses.strategy import YEAR_RANGE, YEARS_RANGE, StrategySettings, read_budget_levels, read_lives
from ....engine._core.text import mark
from ...algorithm import Algorithm
from ...job import Job
from ...outcome import Outcome
from ...parameters import mains, prices
from ...parameters.kinds import Number, Text
from ...parameters.outputs import REPORT, Features, LayerOutput, NumberOutput
from ...parameters.tables import TableInput

fields = strategy.fields

CATALOGUE = replace(
    prices.CATALOGUE,
    help=mark("Columns: diameter_mm (inner) and price (per metre, installed). Blank: as in the renewal plan."),
)
LIVES = TableInput(
    "LIVES",
    mark("Lives of the materials (blank: usual ones)"),
    help=mark(
        "Columns: material; life_min, the age that all pipes reach; life_50, that half reach; and life_10, that a "
        "tenth reach."
    ),
)
BUDGET_LEVELS = Text(
    "BUDGET_LEVELS",
    mark("Yearly budgets to compare, with commas"),
    help=mark("Such as 500000, 1000000. Blank: a quarter, a half and the whole of the sustaining budget."),
)
YEARS = Number("YEARS", mark("Years to look ahead"), StrategySettings.years, allowed=YEARS_RANGE, whole=True)
FIRST_YEAR = Number("FIRST_YEAR", mark("First year (blank: next year)"), advanced=True, allowed=YEAR_RANGE, whole=True)

OUTPUT = LayerOutput("OUTPUT", mark("Pipes by life left"), required=True)
NEED = LayerOutput("NEED", mark("Need by year"), geometry="table")
OPTIONS = LayerOutput("OPTIONS", mark("Budgets side by side"), geometry="table")
REPLACEMENT_VALUE = NumberOutput("REPLACEMENT_VALUE", fields.VALUE.label)
SUSTAINING_BUDGET = NumberOutput("SUSTAINING_BUDGET", fields.SUSTAINING.label)


class Strategy(Algorithm):
    NAME = "strategy"
    TITLE = mark("Long-term need")
    HELP = (
        mark("Says how much to spend on renewal each year. It needs each main's material, diameter and year laid."),
        mark(
            "It gives what the network would cost to replace, how much of it wears out in each year, and the budget "
            "that sustains it. It then compares several budgets by their backlog and the mean age of the pipes."
        ),
        mark("Give it the result of the burst forecast, or of a later step, and it also compares their bursts."),
    )
    PARAMETERS = (
        *mains.MAINS_PARAMETERS,
        mains.MATERIAL_FIELD,
        mains.INSTALLED_FIELD,
        CATALOGUE,
        LIVES,
        BUDGET_LEVELS,
        YEARS,
        FIRST_YEAR,
        OUTPUT,
        NEED,
        OPTIONS,
        REPORT,
    )
    NUMBERS = (REPLACEMENT_VALUE, SUSTAINING_BUDGET)

    def analyse(self, job: Job) -> Outcome:
        from ....engine._analyses.strategy import renewal_strategy
        from ...layers.features import TableFeatures, on_layer
        from .style import style_life_left
        from .summary import strategy_summary

        settings = StrategySettings(
            catalogue=prices.catalogue(job),
            lives=None if job[LIVES] is None else read_lives(job[LIVES]),
            budget_levels=read_budget_levels(job[BUDGET_LEVELS] or ""),
            years=job[YEARS],
            first_year=job[FIRST_YEAR],
        )
        study = mains.read_study(job, job.progress.part(0, 0.4))
        result = renewal_strategy(study, settings, progress=job.progress.part(0.4, 1))
        layers: dict[LayerOutput, Features] = {
            OUTPUT: on_layer(job, mains.PIPES, study.mains.layer, result.pipes, style_life_left),
            NEED: TableFeatures(result.need),
            OPTIONS: TableFeatures(result.options),
        }
        numbers = {REPLACEMENT_VALUE: result.replacement_value, SUSTAINING_BUDGET: result.sustaining_budget}
        return Outcome(strategy_summary(result), layers, numbers=numbers)

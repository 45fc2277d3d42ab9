from __future__ import annotations

from dataclasses import replace

from ....engine._analyses.programme import EMBARGO_RANGE, YEAR_RANGE, YEARS_RANGE, ProgrammeSettings
from ....engine._core.checks import FRACTION, NOT_NEGATIVE, POSITIVE
from ....engine._core.text import mark
from ...algorithm import Algorithm
from ...job import Job
from ...outcome import Outcome
from ...parameters import mains, network, prices, service
from ...parameters.kinds import FieldOf, Layer, Number, Switch, Text, advanced, inherited
from ...parameters.outputs import REPORT, Features, LayerOutput, NumberOutput
from ...parameters.tables import TableInput

PIPES = replace(
    mains.PIPES,
    label=mark("Mains, priced by the renewal plan"),
    help=mark("The result of “Renewal plan”, or your own layer or table with the fields “capex” and “saving”."),
)
BUDGET = Number(
    "BUDGET",
    mark("Budget a year"),
    help=mark("It is spent on what saves most, whether each job pays or not. What is left is not carried over."),
    allowed=NOT_NEGATIVE,
)
BUDGETS = TableInput(
    "BUDGETS",
    mark("Table of budgets, in place of the budget and the years"),
    advanced=True,
    help=mark("Columns: year and budget."),
)
YEARS = Number("YEARS", mark("Years of the programme"), ProgrammeSettings.years, allowed=YEARS_RANGE, whole=True)
FIRST_YEAR = Number("FIRST_YEAR", mark("First year (blank: next year)"), allowed=YEAR_RANGE, whole=True)
STREET_FIELD = FieldOf(
    "STREET_FIELD",
    mark("Field with the street names"),
    help=mark("Left blank, it is found by its usual names. With none, a street goes straight on at each junction."),
    layer=PIPES,
)
MIN_LENGTH = Number(
    "MIN_LENGTH",
    mark("Shortest job (m)"),
    ProgrammeSettings.min_length_m,
    help=mark("A street that is shorter is renewed whole, or not at all."),
    allowed=NOT_NEGATIVE,
)
MAX_LENGTH = Number("MAX_LENGTH", mark("Longest job (m)"), advanced=True, allowed=POSITIVE)
FORCE_FIELD = FieldOf(
    "FORCE_FIELD",
    mark("Field that fixes a pipe's year"),
    advanced=True,
    help=mark("A year forces the pipe into it. “never”, or 9999, keeps the pipe out. Blank leaves it free."),
    layer=PIPES,
)
ROAD_WORKS = mains.LayerOrTable(
    "ROAD_WORKS",
    mark("Planned road works"),
    help=mark("Lines, areas or points with their year; or a table of street names and years."),
    geometry="any",
)
ROAD_YEAR_FIELD = FieldOf(
    "ROAD_YEAR_FIELD",
    mark("Field with the year of the works"),
    advanced=True,
    help=mains.PIPE_ID.help,
    layer=ROAD_WORKS,
)
ROAD_SAVING = Number(
    "ROAD_SAVING",
    mark("Share of a pipe's cost saved while the road is open (0–1)"),
    ProgrammeSettings.road_saving,
    advanced=True,
    allowed=FRACTION,
)
ROAD_EMBARGO = Number(
    "ROAD_EMBARGO",
    mark("Years without digging after road works"),
    ProgrammeSettings.road_embargo_years,
    advanced=True,
    allowed=EMBARGO_RANGE,
    whole=True,
)
PREVIOUS = mains.LayerOrTable(
    "PREVIOUS",
    mark("Jobs of the previous programme"),
    help=mark("They keep their numbers, their pipes and, as far as the money allows, their years."),
)
REPLAN = Switch(
    "REPLAN",
    mark("Choose the proposed jobs afresh"),
    help=mark("Approved, done and dropped jobs still hold."),
    added_later=True,
)
ROADS = mains.LayerOrTable(
    "ROADS",
    mark("Roads, to name the jobs"),
    help=mark("With the streets' names. A pipe finds its road by an id that both layers hold, or else by place."),
)
AREAS = Layer("AREAS", mark("Areas, such as wards (polygons)"), advanced=True, geometry="any")
AREA_FIELD = Text(
    "AREA_FIELD",
    mark("Name of the field with the area"),
    advanced=True,
    help=mark("A field of the areas, the mains or the roads. Left blank, it is found by names such as “ward”."),
)
AREA_SHARES = TableInput(
    "AREA_SHARES",
    mark("Table of the areas' shares"),
    advanced=True,
    help=mark("Columns: area, min_share and max_share. They are fractions of the programme's cost."),
)
INFLATION = Number(
    "INFLATION",
    mark("Inflation a year (0–1)"),
    ProgrammeSettings.inflation,
    advanced=True,
    help=mark("Prices rise by this from the first year on. Budgets and costs are then in each year's money."),
    added_later=True,
    allowed=FRACTION,
)
CONTINGENCY = Number(
    "CONTINGENCY",
    mark("Contingency added to each job (0–1)"),
    ProgrammeSettings.contingency,
    advanced=True,
    added_later=True,
    allowed=FRACTION,
)
NETWORK = replace(
    network.NETWORK,
    required=False,
    help=mark("With a model, the pressures and the fire flow are checked at the end of every year."),
)
JOB_COST, MIN_PRESSURE, LIFE_YEARS, DISCOUNT_RATE = map(
    inherited, (prices.JOB_COST, service.MIN_PRESSURE, prices.LIFE_YEARS, prices.DISCOUNT_RATE)
)

OUTPUT = LayerOutput("OUTPUT", mark("Programme: pipes"), required=True)
JOBS = LayerOutput("JOBS", mark("Programme: jobs"))
YEARS_OUTPUT = LayerOutput("YEARS_OUTPUT", mark("Programme: years"), geometry="table")
OUTLOOK = LayerOutput("OUTLOOK", mark("Programme: outlook"), created_by_default=False, geometry="table")
CHANGES = LayerOutput("CHANGES", mark("Programme: changes"), created_by_default=False, geometry="table")
INVESTMENT = NumberOutput("INVESTMENT", mark("Investment (money)"))
SAVING = NumberOutput("SAVING", mark("Saving (money a year)"))
BURSTS_AVOIDED = NumberOutput("BURSTS_AVOIDED", mark("Bursts avoided a year"))
STEADY_BUDGET = NumberOutput("STEADY_BUDGET", mark("Budget that holds bursts level (money a year)"))


class Programme(Algorithm):
    NAME = "programme"
    TITLE = mark("Renewal programme")
    HELP = (
        mark("Chooses which streets to renew in which year, within each year's budget."),
        mark(
            "Give it the result of the renewal plan. It joins pipes into jobs along each street, spends each year's "
            "budget on the jobs that save most, and says which of them pay for themselves."
        ),
        mark(
            "Move, approve, drop and finish jobs in the results panel. Then give the jobs back as the previous "
            "programme, now or next year: it keeps what you decided, spends what is left, and lists the changes."
        ),
    )
    PARAMETERS = (
        PIPES,
        *advanced(*mains.MAINS_PARAMETERS[1:]),
        BUDGET,
        BUDGETS,
        YEARS,
        FIRST_YEAR,
        PREVIOUS,
        REPLAN,
        ROADS,
        *advanced(STREET_FIELD),
        AREAS,
        AREA_FIELD,
        AREA_SHARES,
        INFLATION,
        CONTINGENCY,
        JOB_COST,
        MIN_LENGTH,
        MAX_LENGTH,
        FORCE_FIELD,
        ROAD_WORKS,
        ROAD_YEAR_FIELD,
        ROAD_SAVING,
        ROAD_EMBARGO,
        NETWORK,
        *advanced(MIN_PRESSURE),
        *service.FIRE_PARAMETERS,
        LIFE_YEARS,
        *advanced(DISCOUNT_RATE),
        OUTPUT,
        JOBS,
        YEARS_OUTPUT,
        OUTLOOK,
        CHANGES,
        REPORT,
    )
    NUMBERS = (INVESTMENT, SAVING, BURSTS_AVOIDED, STEADY_BUDGET)

    def analyse(self, job: Job) -> Outcome:
        from ....engine._analyses import programme
        from ...layers.features import TableFeatures, on_layer
        from .earlier_steps import with_earlier_steps
        from .inputs import note_inputs, warn_of_hidden_jobs
        from .style import jobs_style, pipes_style
        from .summary import programme_summary

        settings = ProgrammeSettings(
            budget=job[BUDGET],
            budgets=job[BUDGETS],
            years=job[YEARS],
            first_year=job[FIRST_YEAR],
            street_field=job[STREET_FIELD],
            job_cost=job[JOB_COST],
            min_length_m=job[MIN_LENGTH],
            max_length_m=job[MAX_LENGTH],
            force_field=job[FORCE_FIELD],
            road_year_field=job[ROAD_YEAR_FIELD],
            road_saving=job[ROAD_SAVING],
            road_embargo_years=job[ROAD_EMBARGO],
            min_pressure_m=job[MIN_PRESSURE],
            fire=service.read_fire(job),
            life_years=job[LIFE_YEARS],
            discount_rate=job[DISCOUNT_RATE],
            replan=job[REPLAN],
            area_field=job[AREA_FIELD],
            area_shares=job[AREA_SHARES],
            inflation=job[INFLATION],
            contingency=job[CONTINGENCY],
        )
        pipes = mains.read_study(job, job.progress.part(0, 0.15))
        given = {"road_works": ROAD_WORKS, "previous": PREVIOUS, "roads": ROADS, "areas": AREAS}
        others = {name: mains.read_layer(job, parameter, pipes.mains.layer) for name, parameter in given.items()}
        warn_of_hidden_jobs(job, PREVIOUS)
        result = programme.renewal_programme(
            pipes, settings, job.progress.part(0.15, 1), network=job[NETWORK], **others
        )
        note_inputs(result, job, [one for one in self.all_parameters() if one not in (PIPES, PREVIOUS, REPLAN)])
        layers: dict[LayerOutput, Features] = {
            JOBS: TableFeatures(result.jobs, jobs_style(result.workings.ledger), job[PIPES].sourceCrs()),
            OUTPUT: on_layer(job, PIPES, pipes.mains.layer, result.pipes, pipes_style(result.workings.ledger)),
            YEARS_OUTPUT: TableFeatures(result.years),
            OUTLOOK: TableFeatures(result.outlook),
            CHANGES: TableFeatures(result.changes),
        }
        numbers = {INVESTMENT: result.investment, SAVING: result.saving, BURSTS_AVOIDED: result.bursts_avoided}
        summary = with_earlier_steps(programme_summary(result), job)
        return Outcome(summary, layers, numbers={**numbers, STEADY_BUDGET: result.steady_budget})

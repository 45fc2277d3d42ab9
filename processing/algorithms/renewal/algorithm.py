from __future__ import annotations

from dataclasses import replace
from functools import partial

from ....engine._analyses.renewal import RenewalSettings
from ....engine._core.checks import NOT_NEGATIVE
from ....engine._core.text import mark, some, tr
from ....engine._economics.treatments import read_treatments
from ...algorithm import Algorithm
from ...job import Job
from ...outcome import Outcome
from ...parameters import cost_rules, mains, network, prices, service
from ...parameters.kinds import FieldOf, Number, advanced
from ...parameters.outputs import REPORT, Features, FileOutput, LayerOutput, NumberOutput
from ...parameters.tables import TableInput

PIPES = replace(mains.PIPES, required=False)
NETWORK = replace(
    network.NETWORK,
    required=False,
    help=mark("With a model, energy counts too, and the plan is checked in EPANET. Pipes are matched by id."),
)
BUDGET = Number(
    "BUDGET",
    mark("Budget (blank: every replacement that pays)"),
    help=mark("With a budget, the plan is the set of pipes that saves most within it, whether each pays or not."),
    allowed=NOT_NEGATIVE,
)
BURSTS_FIELD = FieldOf(
    "BURSTS_FIELD",
    mark("Field with each pipe's bursts a year"),
    advanced=True,
    help=mark("For the whole pipe, not per km. Left blank, it is burst_year, as “Burst forecast” gives it."),
    layer=PIPES,
)
REPAIR_COST = Number("REPAIR_COST", mark("Cost of one repair"), allowed=NOT_NEGATIVE)
CATALOGUE = replace(
    prices.CATALOGUE,
    help=mark("The sizes to choose from: diameter_mm (inner), price (per metre) and, if needed, nominal_mm."),
)
TREATMENTS = TableInput(
    "TREATMENTS",
    mark("Treatments, such as linings"),
    help=mark(
        "What else may be done to a pipe. Columns: name, price (per metre) or price_share (of replacing), life_years, "
        "burst_factor (the share of bursts that remains) and, if needed, materials, min_mm, max_mm, bore_loss_mm and "
        "hazen_c."
    ),
)
MIN_DIAMETER = replace(
    service.MIN_DIAMETER,
    help=mark("No pipe is made narrower unless you give a model, and either this or a fire flow."),
)
_BILL = "bill"
ENERGY_BASIS = replace(
    prices.ENERGY_BASIS,
    advanced=False,
    help=mark(
        "The pumps' own bill is what you would really pay less, with the pumps as they are set. The other two take "
        "it that the pumps are turned down to match the lower friction."
    ),
    options=(*prices.ENERGY_BASIS.options, (mark("the pumps' own bill"), _BILL)),
)

OUTPUT = LayerOutput("OUTPUT", mark("Renewal plan"), required=True)
RISK_MAP = LayerOutput("RISK_MAP", mark("Risk map"), created_by_default=False)
RENEWED_NETWORK = FileOutput("RENEWED_NETWORK", mark("Renewed model"))
INVESTMENT = NumberOutput("INVESTMENT", mark("Investment (money)"))
SAVING_ESTIMATED = NumberOutput("SAVING_ESTIMATED", mark("Saving a year, estimated"))
SAVING_SIMULATED = NumberOutput("SAVING_SIMULATED", mark("Saving a year, simulated"))
SAVING_BILLED = NumberOutput("SAVING_BILLED", mark("Fall in the pumps' bill, a year"))


class Renewal(Algorithm):
    NAME = "renewal"
    TITLE = mark("Renewal plan")
    HELP = (
        mark("Finds which pipes to replace or line first, with what size, for how much, and whether it pays."),
        mark(
            "Give your mains with their bursts, best as the result of “Burst forecast”, and the cost of a repair. Each "
            "pipe is priced, and ranked by the repairs and outages that a new one avoids for each unit invested."
        ),
        mark(
            "Cost rules add the damage that a burst does where it happens, and make the work dearer there. Each pipe "
            "takes the best of replacing it and your treatments. It also gets its risk in money a year: to see that "
            "on a map, ask for the output “Risk map”."
        ),
        mark(
            "With an EPANET model, energy counts too, and the renewed model is solved. No replacement takes a node "
            "under the minimum pressure, or a hydrant under its fire flow, or makes worse one that is already short."
        ),
    )
    PARAMETERS = (
        PIPES,
        *advanced(mains.PIPE_ID),
        NETWORK,
        BUDGET,
        REPAIR_COST,
        prices.JOB_COST,
        CATALOGUE,
        cost_rules.COST_RULES,
        cost_rules.PLACES,
        TREATMENTS,
        ENERGY_BASIS,
        *advanced(prices.ENERGY_PRICE, MIN_DIAMETER, *service.FIRE_PARAMETERS),
        BURSTS_FIELD,
        *advanced(network.CRS, service.MIN_PRESSURE, *prices.FINANCE_PARAMETERS),
        *advanced(*(p for p in prices.ENERGY_PARAMETERS if p not in (prices.ENERGY_PRICE, prices.ENERGY_BASIS))),
        *(parameter for parameter in prices.PIPE_COST_PARAMETERS if parameter is not prices.CATALOGUE),
        *(replace(p, added_later=True) for p in mains.MAINS_PARAMETERS if p not in (mains.PIPES, mains.PIPE_ID)),
        *advanced(mains.MATERIAL_FIELD),
        OUTPUT,
        RISK_MAP,
        RENEWED_NETWORK,
        REPORT,
    )
    NUMBERS = (INVESTMENT, SAVING_ESTIMATED, SAVING_SIMULATED, SAVING_BILLED)

    def analyse(self, job: Job) -> Outcome:
        from ....engine._analyses.renewal import renewal_plan
        from ...layers.features import TableFeatures, on_layer
        from ...layers.own_pipes import warn_of_unmatched
        from .risk import risk_table
        from .style import risk_edges, style_renewal, style_risk
        from .summary import renewal_summary

        settings = RenewalSettings(
            energy=prices.energy(job, ENERGY_BASIS),
            pipe_cost=prices.pipe_cost(job),
            finance=prices.finance(job),
            budget=job[BUDGET],
            repair_cost=job[REPAIR_COST],
            min_diameter_mm=job[MIN_DIAMETER],
            min_pressure_m=job[service.MIN_PRESSURE],
            job_cost=job[prices.JOB_COST],
            pumps_bill=job[ENERGY_BASIS] == _BILL,
            fire=service.read_fire(job),
            bursts_field=job[BURSTS_FIELD],
            cost_rules=cost_rules.cost_rules(job),
            treatments=read_treatments(job[TREATMENTS]) if job[TREATMENTS] else None,
        )
        model, pipes = job[NETWORK], mains.read_study(job, job.progress.part(0.0, 0.1))
        writes_model = model is not None and job[RENEWED_NETWORK] is not None
        places = cost_rules.read_places(job, settings.cost_rules, pipes and pipes.mains.layer)
        progress = job.progress.part(0.1, 0.85 if writes_model else 1.0)
        result = renewal_plan(model, settings, progress, pipes, places=places)
        if used := result.workings.offers.stock.bursts.fields:
            job.info(tr("Fields read for bursts and outages: {fields}.", fields=some(used)))
        files = {}
        if writes_model:
            written = result.workings.written(job.progress.part(0.85, 1.0))
            files[RENEWED_NETWORK] = written.data
            job.warnings += written.warnings
        elif job.given(RENEWED_NETWORK):
            job.info(tr("No model was given, so no renewed model is written."))
        layers: dict[LayerOutput, Features] = {}
        if pipes is None:
            layers[OUTPUT] = TableFeatures(result.pipes, style_renewal, job[network.CRS])
        else:
            if model is not None:
                warn_of_unmatched(job, pipes.mains, result.workings.offers.stock.match)
            layers[OUTPUT] = on_layer(job, PIPES, pipes.mains.layer, result.pipes, style_renewal)
        if job.given(RISK_MAP) and pipes is not None and result.risk:
            style = partial(style_risk, edges=risk_edges(result))
            layers[RISK_MAP] = TableFeatures(risk_table(result, pipes.mains.layer), style, job[PIPES].sourceCrs())
        elif job.given(RISK_MAP):
            job.info(tr("No burst has a cost, so no risk map is written."))
        return Outcome(
            renewal_summary(result),
            layers=layers,
            files=files,
            numbers={
                INVESTMENT: result.investment,
                SAVING_ESTIMATED: result.saving_estimated,
                SAVING_SIMULATED: result.saving_simulated,
                SAVING_BILLED: result.saving_billed,
            },
        )

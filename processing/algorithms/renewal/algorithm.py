from __future__ import annotations

from dataclasses import replace

from ....engine._analyses.renewal import RenewalSettings
from ....engine._core.checks import NOT_NEGATIVE
from ....engine._core.text import mark
from ...algorithm import PLAN, Algorithm
from ...job import Job
from ...outcome import Outcome
from ...parameters import network, prices, service
from ...parameters.kinds import FieldOf, Number
from ...parameters.outputs import REPORT, FileOutput, LayerOutput, NumberOutput

BUDGET = Number(
    "BUDGET",
    mark("Budget (blank: every replacement that pays)"),
    help=mark("With a budget, the plan is the set of pipes that saves most within it, whether each pays or not."),
    allowed=NOT_NEGATIVE,
)
BURSTS_FIELD = FieldOf(
    "BURSTS_FIELD",
    mark("Field with each pipe's bursts a year"),
    help=mark("For the whole pipe, not per km. Three bursts in ten years are 0.3."),
    layer=network.PIPES,
)
REPAIR_COST = Number("REPAIR_COST", mark("Cost of one repair"), allowed=NOT_NEGATIVE)
CATALOGUE = replace(prices.CATALOGUE, help=mark("The sizes to choose from: diameter_mm (inner) and price (per metre)."))

OUTPUT = LayerOutput("OUTPUT", mark("Renewal plan"), required=True)
RENEWED_NETWORK = FileOutput("RENEWED_NETWORK", mark("Renewed model"))
INVESTMENT = NumberOutput("INVESTMENT", mark("Investment (money)"))
SAVING_ESTIMATED = NumberOutput("SAVING_ESTIMATED", mark("Saving a year, estimated"))
SAVING_SIMULATED = NumberOutput("SAVING_SIMULATED", mark("Saving a year, simulated"))


class Renewal(Algorithm):
    NAME = "renewal"
    TITLE = mark("Renewal plan")
    GROUP = PLAN
    HELP = (
        mark("Finds which pipes to replace first, with what size, for how much, and whether it pays."),
        mark(
            "Each pipe that loses more head than is economic, or that bursts, gets the catalogue size that costs least "
            "over its life. Pipes are ranked by the friction and repairs that they save for each unit invested."
        ),
        mark(
            "The renewed model is then solved. No replacement takes a node with demand under the minimum pressure, or "
            "lowers one that is already under it. Set a minimum diameter if the model lacks your fire flows."
        ),
    )
    PARAMETERS = (
        *network.NETWORK_PARAMETERS,
        BUDGET,
        BURSTS_FIELD,
        REPAIR_COST,
        service.MIN_DIAMETER,
        service.MIN_PRESSURE,
        *prices.ENERGY_PARAMETERS,
        *(CATALOGUE if parameter is prices.CATALOGUE else parameter for parameter in prices.PIPE_COST_PARAMETERS),
        *prices.FINANCE_PARAMETERS,
        OUTPUT,
        RENEWED_NETWORK,
        REPORT,
    )
    NUMBERS = (INVESTMENT, SAVING_ESTIMATED, SAVING_SIMULATED)

    def analyse(self, job: Job) -> Outcome:
        from ....engine._analyses.renewal import renewal_plan
        from ...layers.own_pipes import pipe_features, values_by_id
        from .style import style_renewal
        from .summary import renewal_summary

        settings = RenewalSettings(
            energy=prices.energy(job),
            pipe_cost=prices.pipe_cost(job),
            finance=prices.finance(job),
            budget=job[BUDGET],
            bursts=values_by_id(job, BURSTS_FIELD),
            repair_cost=job[REPAIR_COST],
            min_diameter_mm=job[service.MIN_DIAMETER],
            min_pressure_m=job[service.MIN_PRESSURE],
        )
        result = renewal_plan(job[network.NETWORK], settings, job.progress)
        return Outcome(
            renewal_summary(result),
            layers={OUTPUT: pipe_features(job, result.pipes, style_renewal)},
            files={RENEWED_NETWORK: result.write_network},
            numbers={
                INVESTMENT: result.investment,
                SAVING_ESTIMATED: result.saving_estimated,
                SAVING_SIMULATED: result.saving_simulated,
            },
        )

from __future__ import annotations

from typing import TYPE_CHECKING

from ....engine._analyses.sizing import J0_RULE, LIFE_CYCLE, REINFORCE, RELAY, SizingSettings, read_limits
from ....engine._core.text import mark
from ...algorithm import Algorithm
from ...job import Job
from ...outcome import Outcome
from ...parameters import mains, network, prices, service
from ...parameters.kinds import Choice, TextList, advanced
from ...parameters.outputs import REPORT, FileOutput, LayerOutput, NumberOutput
from ...parameters.tables import TableInput

if TYPE_CHECKING:
    from ....engine._core.table import Table

EXISTING = Choice(
    "EXISTING",
    mark("Existing pipes"),
    added_later=True,
    help=mark(
        "Relaying lays every chosen pipe anew. Reinforcing finds which of them to keep, replace or duplicate, for the "
        "least price that cures what fails."
    ),
    options=((mark("relay the chosen pipes"), RELAY), (mark("reinforce"), REINFORCE)),
)
SIZE_IDS = TextList(
    "SIZE_IDS",
    mark("Ids of the pipes to size, separated by commas"),
    help=mark("Blank: the features of your pipe layer or, without a layer, every pipe of the model."),
)
OPTIONAL_IDS = TextList(
    "OPTIONAL_IDS",
    mark("Ids of pipes that may stay unbuilt"),
    help=mark("Such as a second main beside an old one. They are sized too; one that is not needed costs nothing."),
)
LIMITS = TableInput(
    "LIMITS",
    mark("Table of nodes' own limits and load cases"),
    help=mark(
        "Columns: node_id and any of min_pressure_m, max_pressure_m, demand_lps, fire_lps and case. Rows with no case "
        "apply to the model as it is. Each named case is one more loading, at the peak."
    ),
)
METHOD = Choice(
    "METHOD",
    mark("Method"),
    help=mark("Life-cycle cost weighs each size's price against its friction. The J0 rule keeps J within J0."),
    options=((mark("life-cycle cost"), LIFE_CYCLE), (mark("J0 rule"), J0_RULE)),
)
OUTPUT = LayerOutput("OUTPUT", mark("Pipes by proposed size"), required=True)
SIZED_NETWORK = FileOutput("SIZED_NETWORK", mark("Sized model"))
INVESTMENT = NumberOutput("INVESTMENT", mark("Investment (money)"))
LOWEST_PRESSURE = NumberOutput("LOWEST_PRESSURE", mark("Lowest pressure (m)"))


class SizePipes(Algorithm):
    NAME = "sizepipes"
    TITLE = mark("Size new pipes")
    HELP = (
        mark("Proposes a commercial size for the chosen pipes of an EPANET model, or for all of them."),
        mark(
            "It seeks the least cost of pipes and pumping together, while every node with demand keeps the minimum "
            "pressure and no sized pipe exceeds the maximum velocity, at any hour. With an energy price of 0 it seeks "
            "the cheapest pipes that meet those limits."
        ),
        mark(
            "A pipe that is still to be sized may have the diameter 0.0001 in the model. Give your own catalogue, and "
            "a fire flow: in most streets it sets the size."
        ),
        mark(
            "To mend a network that fails, today or with growth, set Existing pipes to “reinforce”. The tool then "
            "finds the pipes itself, never narrows one, and names what no pipe can cure."
        ),
    )
    PARAMETERS = (
        network.NETWORK,
        network.CRS,
        EXISTING,
        network.PIPES,
        *advanced(network.PIPE_ID),
        SIZE_IDS,
        *advanced(OPTIONAL_IDS, METHOD),
        service.MIN_PRESSURE,
        service.MAX_VELOCITY,
        *advanced(service.MIN_DIAMETER, LIMITS),
        *service.FIRE_PARAMETERS,
        mains.VOCABULARY,
        *prices.PIPE_COST_PARAMETERS,
        prices.ENERGY_PRICE,
        *advanced(*(one for one in prices.ENERGY_PARAMETERS if one is not prices.ENERGY_PRICE)),
        *advanced(*prices.FINANCE_PARAMETERS),
        OUTPUT,
        SIZED_NETWORK,
        REPORT,
    )
    NUMBERS = (INVESTMENT, LOWEST_PRESSURE)

    def analyse(self, job: Job) -> Outcome:
        from ....engine._analyses.sizing import size_pipes
        from ...layers.own_pipes import pipe_features, pipe_ids
        from .style import style_sizing, style_works
        from .summary import sizing_summary
        from .works_summary import works_summary

        by_layer = job[network.PIPES] is not None and not job.given(SIZE_IDS)
        limits = read_limits(job[LIMITS]) if job[LIMITS] else None
        settings = SizingSettings(
            prices.energy(job),
            prices.pipe_cost(job),
            prices.finance(job),
            pipe_ids=pipe_ids(job) if by_layer else job[SIZE_IDS] if job.given(SIZE_IDS) else None,
            skip_unknown_ids=by_layer,
            method=job[METHOD],
            min_pressure_m=job[service.MIN_PRESSURE],
            max_velocity_ms=job[service.MAX_VELOCITY],
            min_diameter_mm=job[service.MIN_DIAMETER],
            fire=service.read_fire(job) or (limits.fire(job[service.FIRE_PRESSURE]) if limits else None),
            optional_ids=job[OPTIONAL_IDS],
            limits=limits,
            existing=job[EXISTING],
        )
        result = size_pipes(job[network.NETWORK], settings, job.progress)
        # The layer is then the selection, so the pipes that it lacks are not missing from it.
        pipes = _only(result.pipes, list(result.workings.rows)) if by_layer else result.pipes
        reinforced = settings.existing == REINFORCE
        return Outcome(
            works_summary(result) if reinforced else sizing_summary(result),
            layers={OUTPUT: pipe_features(job, pipes, style_works if reinforced else style_sizing)},
            files={SIZED_NETWORK: result.write_network},
            numbers={INVESTMENT: result.investment, LOWEST_PRESSURE: result.lowest_pressure_m},
        )


def _only(table: Table, rows: list[int]) -> Table:
    origins = table.origins or ()
    return type(table)({field: table[field][rows] for field in table.fields}, None, [origins[row] for row in rows])

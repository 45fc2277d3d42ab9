from __future__ import annotations

from dataclasses import replace
from functools import partial

from ....engine._analyses import consequence
from ....engine._analyses.consequence import ConsequenceSettings
from ....engine._core.checks import NOT_NEGATIVE, POSITIVE
from ....engine._core.text import mark
from ...job import Job
from ...outcome import Outcome
from ...parameters import mains, network, service
from ...parameters.kinds import Layer, Number
from ...parameters.layout import (
    CRITICAL_FIELD,
    CUSTOMER_COUNT_FIELD,
    CUSTOMERS,
    PROBLEMS,
    SOURCES,
    TOLERANCE,
    VALVE_DISTANCE,
    VALVE_STATUS_FIELD,
    VALVES,
)
from ...parameters.outputs import REPORT, Features, LayerOutput
from ...skippable import Skippable

_DEFAULT, _RANGES = ConsequenceSettings(), consequence.settings

PIPES = Layer(mains.PIPES.name, mains.PIPES.label, required=True, help=mark("Your own layer, or a burst forecast."))
NETWORK = replace(
    network.NETWORK, required=False, help=mark("With it, those who fall under the minimum pressure are counted too.")
)
MIN_PRESSURE = replace(service.MIN_PRESSURE, advanced=True)
REPAIR_HOURS = Number(
    "REPAIR_HOURS", mark("Hours without water in one repair"), _DEFAULT.repair_hours, allowed=POSITIVE
)
OUTAGE_COST = Number(
    "OUTAGE_COST",
    mark("Cost of an outage, per customer and hour"),
    help=mark("Blank: outages are not priced, and a renewal plan does not count them."),
    allowed=NOT_NEGATIVE,
)
CRITICAL_WEIGHT = Number(
    "CRITICAL_WEIGHT",
    mark("Customers that a critical site counts as in the cost"),
    _DEFAULT.critical_weight,
    advanced=True,
    allowed=_RANGES.WEIGHT_RANGE,
)

OUTPUT = LayerOutput("OUTPUT", mark("Consequence of a burst"), required=True)
SEGMENTS = LayerOutput("SEGMENTS", mark("Shut-off segments"))
VALVES_OUTPUT = LayerOutput("VALVES_OUTPUT", mark("Ranked valves"), geometry="point")


class Consequence(Skippable):
    NAME = "consequence"
    TITLE = mark("Consequence of a burst")
    SKIPPED_WITHOUT = VALVES
    WASTED = (CUSTOMERS, OUTAGE_COST, SOURCES)
    HELP = (
        mark("Finds who loses water while each pipe is repaired, which valves to shut, and what the outage costs."),
        mark(
            "Valves cut the mains into segments. Shutting one cuts off its customers, and all who then reach no "
            "source. Valves are ranked by the customers added if they fail to shut."
        ),
        mark(
            "Run it on a burst forecast to get the customer-hours lost a year, and give its result to the renewal "
            "plan. Stray valves and unjoined pipes are mapped as problems, and stop nothing."
        ),
    )
    PARAMETERS = (
        PIPES,
        *(replace(parameter, advanced=True) for parameter in mains.MAINS_PARAMETERS[1:]),
        *(VALVES, VALVE_STATUS_FIELD, VALVE_DISTANCE, SOURCES, CUSTOMERS, CUSTOMER_COUNT_FIELD, CRITICAL_FIELD),
        *(TOLERANCE, NETWORK, MIN_PRESSURE, REPAIR_HOURS, OUTAGE_COST, CRITICAL_WEIGHT),
        *(OUTPUT, SEGMENTS, VALVES_OUTPUT, PROBLEMS, REPORT),
    )

    def analyse(self, job: Job) -> Outcome:
        from ....engine._core.table import Table
        from ...layers.categories import style_problems
        from ...layers.features import TableFeatures, on_layer
        from . import style
        from .summary import consequence_summary

        settings = ConsequenceSettings(
            valve_status_field=job[VALVE_STATUS_FIELD],
            valve_distance_m=job[VALVE_DISTANCE],
            customer_count_field=job[CUSTOMER_COUNT_FIELD],
            critical_field=job[CRITICAL_FIELD],
            tolerance_m=job[TOLERANCE],
            min_pressure_m=job[MIN_PRESSURE],
            repair_hours=job[REPAIR_HOURS],
            outage_cost=job[OUTAGE_COST],
            critical_weight=job[CRITICAL_WEIGHT],
        )
        read = 0.1 if job[NETWORK] else 0.6
        pipes = mains.read_study(job, job.progress.part(0, 0.4 * read))
        valves, sources, customers = (
            mains.read_layer(job, layer, pipes.mains.layer, job.progress.part(start * read, end * read))
            for layer, start, end in ((VALVES, 0.4, 0.6), (SOURCES, 0.6, 0.6), (CUSTOMERS, 0.6, 1.0))
        )
        result = consequence.burst_consequence(
            pipes,
            valves,
            settings,
            job.progress.part(read, 1),
            sources=sources,
            customers=customers,
            network=job[NETWORK],
        )
        fields, crs = consequence.fields, job[PIPES].sourceCrs()
        by_customers = partial(style.style_outages, bounds=style.class_bounds(result.segments[fields.CUT_OFF]))
        layers: dict[LayerOutput, Features] = {
            OUTPUT: on_layer(job, PIPES, pipes.mains.layer, result.pipes, by_customers),
            SEGMENTS: TableFeatures(result.segments, style.style_segments, crs),
            PROBLEMS: TableFeatures(result.problems, style_problems, crs),
        }
        if job.given(VALVES_OUTPUT):
            ranked = result.valves
            if fields.VALVE_ID.name in map(str.lower, valves.names):  # the user's own stays as it is
                ranked = Table({field: ranked[field] for field in ranked.fields if field is not fields.VALVE_ID})
            layers[VALVES_OUTPUT] = on_layer(job, VALVES, valves, ranked, style.style_valves)
        return Outcome(consequence_summary(result), layers=layers)

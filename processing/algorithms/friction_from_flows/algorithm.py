from __future__ import annotations

from dataclasses import replace

from ....engine._analyses.friction import FrictionSettings
from ....engine._analyses.from_flows import START_RANGE, STEP_RANGE, FlowFields
from ....engine._core.text import labelled, mark
from ...algorithm import Algorithm
from ...job import Job
from ...outcome import Outcome
from ...parameters import mains, network, prices
from ...parameters.kinds import FieldOf, Number, advanced
from ...parameters.usual_fields import DIAMETER_UNIT, FLOW_UNIT, HEADLOSS
from ..economic_friction import outputs as friction

PIPES = replace(mains.PIPES, label=mark("Pipe layer with flows"), help="")
FLOW_FIELD = FieldOf(
    "FLOW_FIELD",
    mark("Flow field"),
    help=mark("One value for each pipe, or a series such as [12.5, 11.9, 14.2]. The sign does not matter."),
    layer=PIPES,
)
DIAMETER_FIELD = replace(mains.DIAMETER_FIELD, label=mark("Inner diameter field"), advanced=False)
GRADIENT_FIELD = FieldOf(
    "GRADIENT_FIELD",
    mark("Unit head loss field (m/km)"),
    help=mark("Choose this or the roughness. It needs as many values for each pipe as the flow has."),
    layer=PIPES,
)
ROUGHNESS_FIELD = FieldOf("ROUGHNESS_FIELD", mark("Roughness field"), layer=PIPES)
MATERIAL_FIELD = replace(mains.MATERIAL_FIELD, label=mark("Material field, for pipes with no roughness"))
GROUP_FIELD = replace(network.GROUP_FIELD, layer=PIPES)
TIME_STEP = Number(
    "TIME_STEP", mark("Hours between the values of a series"), FlowFields.step_h, advanced=True, allowed=STEP_RANGE
)
START_HOUR = Number(
    "START_HOUR",
    mark("Hour of the day at which a series starts"),
    FlowFields.start_h,
    advanced=True,
    allowed=START_RANGE,
)


class FrictionFromFlows(Algorithm):
    NAME = "frictionfromflows"
    TITLE = mark("Economic friction from flows")
    HELP = (
        mark("Finds the pipes that lose more head than is economic, in a layer that already has their flows."),
        mark(
            "The flows may come from any modelling tool, as one value or a series for each pipe. No solver is needed. "
            "Each pipe also needs a diameter, and a unit head loss, a roughness or a material."
        ),
        mark(
            "Fields left blank are looked for by their usual names and by those of Gusnet, QGISRed and WNTR; the log "
            "says which were used. Units are never guessed, so check them."
        ),
        mark(
            "A single flow is taken to run all year. If it is the peak hour's, the cost is overstated: give a day's "
            "series, or lower the hours a year."
        ),
    )
    PARAMETERS = (
        PIPES,
        FLOW_FIELD,
        FLOW_UNIT,
        DIAMETER_FIELD,
        DIAMETER_UNIT,
        GRADIENT_FIELD,
        ROUGHNESS_FIELD,
        HEADLOSS,
        *advanced(MATERIAL_FIELD, mains.LENGTH_FIELD, mains.LENGTH_UNIT, mains.PIPE_ID, mains.STATUS_FIELD),
        mains.VOCABULARY,
        GROUP_FIELD,
        TIME_STEP,
        START_HOUR,
        *prices.ENERGY_PARAMETERS,
        *prices.PIPE_COST_PARAMETERS,
        *friction.DESTINATIONS,
    )
    NUMBERS = friction.NUMBERS

    def analyse(self, job: Job) -> Outcome:
        from ....engine._analyses.from_flows import assess_layer
        from ...layers.features import on_layer
        from ..economic_friction.style import style_friction

        settings = FrictionSettings(prices.energy(job), prices.pipe_cost(job))
        flows = FlowFields(
            job[FLOW_FIELD],
            job[FLOW_UNIT].system.keyword,
            job[GRADIENT_FIELD],
            job[ROUGHNESS_FIELD],
            job[HEADLOSS].value,
            job[GROUP_FIELD],
            job[TIME_STEP],
            job[START_HOUR],
        )
        read = mains.read_study(job, job.progress.part(0.0, 0.4)).mains
        result, places, basis = assess_layer(read, settings, flows, job.progress.part(0.4, 1.0))
        rows = [-1] * len(read)
        for row, place in enumerate(places):
            rows[place] = row
        pipes = on_layer(job, PIPES, read.layer, result.pipes, style_friction, rows)
        outcome = friction.friction_outcome(result, pipes)
        for name, value in basis:
            job.info(labelled(name, value) + ".")
        return replace(outcome, summary=replace(outcome.summary, assumptions=[*basis, *outcome.summary.assumptions]))

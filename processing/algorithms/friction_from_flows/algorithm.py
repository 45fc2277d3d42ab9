from __future__ import annotations

import math
from dataclasses import replace
from typing import TYPE_CHECKING

from ....engine._analyses.friction import FrictionSettings
from ....engine._analyses.from_flows import START_RANGE, STEP_RANGE, Timing
from ....engine._core.errors import InputError
from ....engine._core.ids import id_text
from ....engine._core.text import clock, mark, number, tr
from ....engine._core.units import HOUR
from ....engine._tables.attributes import FORMULA_NAMES
from ... import compat
from ...algorithm import ASSESS, Algorithm
from ...job import Job
from ...layers.ground import length_meter
from ...outcome import Outcome
from ...parameters import network, prices, usual_fields
from ...parameters.kinds import FieldOf, Layer, Number
from ...parameters.sources import features
from ...parameters.usual_fields import DIAMETER_UNIT, FLOW_UNIT, HEADLOSS, UsualField
from ..economic_friction import outputs as friction

if TYPE_CHECKING:
    from ....engine._analyses.from_flows import FlowLayer

PIPES = Layer("PIPES", mark("Pipe layer with flows"), required=True)
FLOW_FIELD = UsualField(
    "FLOW_FIELD",
    mark("Flow field"),
    help=mark("One value for each pipe, or a series such as [12.5, 11.9, 14.2]. The sign does not matter."),
    layer=PIPES,
    usual=usual_fields.FLOWS,
    needed=True,
)
DIAMETER_FIELD = UsualField(
    "DIAMETER_FIELD", mark("Inner diameter field"), layer=PIPES, usual=usual_fields.DIAMETERS, needed=True
)
GRADIENT_FIELD = UsualField(
    "GRADIENT_FIELD",
    mark("Unit head loss field (m/km)"),
    help=mark("Choose this or the roughness. It needs as many values for each pipe as the flow has."),
    layer=PIPES,
    usual=usual_fields.GRADIENTS,
)
ROUGHNESS_FIELD = UsualField("ROUGHNESS_FIELD", mark("Roughness field"), layer=PIPES, usual=usual_fields.ROUGHNESSES)
MATERIAL_FIELD = UsualField(
    "MATERIAL_FIELD",
    mark("Material field, for pipes with no roughness"),
    advanced=True,
    layer=PIPES,
    usual=usual_fields.MATERIALS,
)
LENGTH_FIELD = UsualField(
    "LENGTH_FIELD",
    mark("Length field"),
    advanced=True,
    help=mark("In metres, or in feet with a US unit of flow. Without one, pipes are measured on the ground."),
    layer=PIPES,
    usual=usual_fields.LENGTHS,
)
PIPE_ID = UsualField("PIPE_ID", network.PIPE_ID.label, advanced=True, layer=PIPES, usual=usual_fields.PIPE_IDS)
GROUP_FIELD = replace(network.GROUP_FIELD, layer=PIPES)
TIME_STEP = Number(
    "TIME_STEP", mark("Hours between the values of a series"), Timing.step_h, advanced=True, allowed=STEP_RANGE
)
START_HOUR = Number(
    "START_HOUR", mark("Hour of the day at which a series starts"), Timing.start_h, advanced=True, allowed=START_RANGE
)


class FrictionFromFlows(Algorithm):
    NAME = "frictionfromflows"
    TITLE = mark("Economic friction from flows")
    GROUP = ASSESS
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
        MATERIAL_FIELD,
        LENGTH_FIELD,
        PIPE_ID,
        GROUP_FIELD,
        TIME_STEP,
        START_HOUR,
        *prices.ENERGY_PARAMETERS,
        *prices.PIPE_COST_PARAMETERS,
        *friction.DESTINATIONS,
    )
    NUMBERS = friction.NUMBERS

    def analyse(self, job: Job) -> Outcome:
        from ....engine._analyses.from_flows import friction_from_flows
        from ...layers.features import JoinedFeatures
        from ..economic_friction.style import style_friction

        settings = FrictionSettings(prices.energy(job), prices.pipe_cost(job))
        layer, feature_ids = _read(job)
        timing = Timing(job[TIME_STEP], job[START_HOUR])
        result, places, periods = friction_from_flows(layer, settings, timing, job.progress.part(0.4, 1.0))
        rows: list[list[int]] = [[] for _ in feature_ids]
        for row, place in enumerate(places):
            rows[place].append(row)
        pipes = JoinedFeatures(result.pipes, style_friction, job[PIPES], rows, job[PIPE_ID], feature_ids)
        job.warnings += pipes.warnings
        outcome = friction.friction_outcome(result, pipes)
        basis = _basis(layer, periods, timing)
        for name, value in basis:
            job.info(f"{name}: {value}.")
        return replace(outcome, summary=replace(outcome.summary, assumptions=[*basis, *outcome.summary.assumptions]))


def _loss_fields(job: Job) -> dict[str, FieldOf]:
    """What the user chose comes before what is found by name."""
    by_roughness = job.given(ROUGHNESS_FIELD) or job.given(MATERIAL_FIELD)
    if by_roughness and job.given(GRADIENT_FIELD):
        raise InputError(tr("Choose the unit head loss field, or the roughness or material field, but not both."))
    if not by_roughness and job[GRADIENT_FIELD]:
        return {"gradient": GRADIENT_FIELD}
    if not (job[ROUGHNESS_FIELD] or job[MATERIAL_FIELD]):
        raise InputError(
            tr(
                "Choose the field of {layer} that holds the unit head loss (GRADIENT_FIELD), the roughness "
                "(ROUGHNESS_FIELD) or the material (MATERIAL_FIELD).",
                layer=job[PIPES].sourceName(),
            )
        )
    return {"roughness": ROUGHNESS_FIELD, "material": MATERIAL_FIELD}


def _read(job: Job) -> tuple[FlowLayer, list[int]]:
    """The layer in one pass, and the ids of its features."""
    from ....engine._analyses.from_flows import Attribute, FlowLayer

    source = job[PIPES]
    name, crs = source.sourceName(), source.sourceCrs()
    total = source.featureCount()
    if total == 0:
        raise InputError(tr("{layer} has no features, or none is selected.", layer=name))
    wanted = {"flow": FLOW_FIELD, "diameter": DIAMETER_FIELD, **_loss_fields(job), "length": LENGTH_FIELD}
    measure = length_meter(job, crs, name) if crs.isValid() or not job[LENGTH_FIELD] else lambda line: line.length()
    progress = job.progress.part(0.0, 0.4)
    feature_ids, rows, ground = [], [], []
    for done, feature in enumerate(features(source)):
        if done % 1000 == 0:
            progress(done / max(total, done + 1))
        feature_ids.append(feature.id())
        rows.append(feature.attributes())
        ground.append(measure(feature.geometry()) if feature.hasGeometry() else math.nan)

    def values(field: FieldOf) -> list[object]:
        index = source.fields().lookupField(job[field])
        return [compat.plain(row[index]) for row in rows]

    named = values(PIPE_ID) if job[PIPE_ID] else [None] * len(rows)
    layer = FlowLayer(
        name=name,
        ids=[id_text(value) or f"#{key}" for value, key in zip(named, feature_ids)],
        ground_m=ground,
        has_crs=crs.isValid(),
        flow_unit=job[FLOW_UNIT],
        diameter_unit=job[DIAMETER_UNIT],
        formula=job[HEADLOSS],
        groups=list(map(id_text, values(GROUP_FIELD))) if job[GROUP_FIELD] else None,
        **{
            role: Attribute(usual_fields.where(source, job[field]), values(field), job.given(field))
            for role, field in wanted.items()
            if job[field]
        },
    )
    return layer, feature_ids


def _basis(layer: FlowLayer, periods: int, timing: Timing) -> list[tuple[str, str]]:
    """How the flows were taken, for the log and the report."""
    unit = tr(layer.flow_unit.label)
    flows = tr("one value in {unit}, running all the hours of the year given", unit=unit)
    if periods > 1:
        flows = tr(
            "{count} periods of {step} h from {start}, in {unit}",
            count=number(periods),
            step=number(timing.step_h, None),
            start=clock(timing.start_h * HOUR),
            unit=unit,
        )
    loss = layer.gradient.where if layer.gradient else FORMULA_NAMES[layer.formula]
    return [(tr("Flows"), flows), (tr("Head loss"), loss)]

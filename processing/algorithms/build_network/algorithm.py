from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from qgis.core import QgsCoordinateReferenceSystem

from ....engine._analyses.build import ERROR, TOLERANCE_RANGE, WARNING, BuildSettings
from ....engine._core.checks import NOT_NEGATIVE, Range
from ....engine._core.text import mark
from ....engine._core.units import FOOT
from ...algorithm import PREPARE, Algorithm
from ...job import Job
from ...outcome import Outcome
from ...parameters import network
from ...parameters.kinds import Choice, ModelFile, Number, Raster, Switch, Text
from ...parameters.outputs import REPORT, FileOutput, LayerOutput, NumberOutput, TextOutput
from ...parameters.usual_fields import DIAMETER_UNIT, FLOW_UNIT, HEADLOSS
from . import parameters as given

if TYPE_CHECKING:
    from ....engine._analyses.build import Layers

DEM = Raster("DEM", mark("Elevation raster (DEM)"), help=mark("For junctions with no elevation and no Z value."))
Z_UNIT = Choice(
    "Z_UNIT", mark("Unit of the DEM and of Z values"), advanced=True, options=((mark("m"), 1.0), (mark("feet"), FOOT))
)
FLAT_ELEVATION = Number(
    "FLAT_ELEVATION",
    mark("Elevation of flat ground, if no other is known"),
    advanced=True,
    help=mark("Enough for friction, but not for anything that depends on pressure."),
    allowed=Range(-500, 7000),
)
TOTAL_DEMAND = Number(
    "TOTAL_DEMAND",
    mark("Demand to spread by pipe length (in the unit of flow)"),
    help=mark("It is added to the demands of junctions and customers."),
    allowed=NOT_NEGATIVE,
)
PATTERN = Text(
    "PATTERN",
    mark("Daily pattern: 24 hourly multipliers"),
    help=mark("From midnight, with spaces between them. Blank: constant, or the base model's usual pattern."),
)
TOLERANCE = Number(
    "TOLERANCE",
    mark("Snapping tolerance (m)"),
    BuildSettings.tolerance_m,
    help=mark("Ends and points this close on the ground are joined."),
    allowed=TOLERANCE_RANGE,
)
DROP_ISLANDS = Switch("DROP_ISLANDS", mark("Leave out what reaches no source"))
MEASURE_LENGTHS = Switch("MEASURE_LENGTHS", mark("Measure all lengths on the map"), advanced=True)
IGNORE_STATUS = Switch("IGNORE_STATUS", mark("Take all pipes as open, whatever their status field"), advanced=True)
ALLOW_UNSIZED = Switch(
    "ALLOW_UNSIZED",
    mark("Allow pipes with no diameter yet"),
    advanced=True,
    help=mark("They get a placeholder, which only “Size new pipes” accepts."),
)
BASE_NETWORK = ModelFile(
    "BASE_NETWORK",
    mark("EPANET model to extend (.inp)"),
    help=mark("The layers then hold only what is new. The model keeps its own units and head-loss formula."),
)
CRS = replace(network.CRS, advanced=True, help=mark("Blank: the one noted in the base model, else that of the pipes."))

NETWORK = FileOutput("NETWORK", mark("Built model"), required=True)
PROBLEMS = LayerOutput("PROBLEMS", mark("Problems"), required=True, geometry="point")
ERRORS = NumberOutput("ERRORS", mark("Errors (0 if the model was built)"))
WARNINGS = NumberOutput("WARNINGS", mark("Warnings"))
NEW_PIPES = TextOutput("NEW_PIPES", mark("Ids of the pipes added to the base model"))


class BuildNetwork(Algorithm):
    NAME = "buildnetwork"
    TITLE = mark("Build a model from layers")
    GROUP = PREPARE
    HELP = (
        mark("Turns your pipe layer and its sources into the EPANET model that the other tools take."),
        mark(
            "It needs pipes with a diameter, a reservoir or tank, and demands. Give elevations and a roughness or "
            "material too, or flat ground and new pipe are assumed. Fields with usual names are found without being "
            "chosen, and the log says which."
        ),
        mark(
            "Pipes are joined where their ends meet, or where one ends on another; lines that merely cross are not. "
            "Every fault is a point in the layer of problems. While any is an error, the file written lists the "
            "errors and holds no model."
        ),
    )
    PARAMETERS = (
        *(given.PIPES, given.PIPE_ID, given.DIAMETER_FIELD, DIAMETER_UNIT, HEADLOSS),
        *given.OTHER_FIELDS,
        *(FLOW_UNIT, TOTAL_DEMAND, PATTERN, DEM, TOLERANCE, DROP_ISLANDS, BASE_NETWORK),
        *(CRS, Z_UNIT, FLAT_ELEVATION, MEASURE_LENGTHS, IGNORE_STATUS, ALLOW_UNSIZED),
        *given.FIELD_PARAMETERS,
        *(NETWORK, PROBLEMS, REPORT),
    )
    NUMBERS = (ERRORS, WARNINGS, NEW_PIPES)

    def analyse(self, job: Job) -> Outcome:
        """It ends normally on faults in the data, as QGIS loads no output of an algorithm that fails."""
        from ....engine._analyses.build import build_network, not_built
        from ...layers.features import TableFeatures
        from .style import style_problems
        from .summary import build_summary, count_problems, examples, refusal

        layers, crs = _layers(job)
        result = build_network(layers, _settings(job), job.progress.part(0.4, 1.0))
        errors = [] if result.document else [refusal(result), *examples(result, ERROR)]
        for line in errors:
            job.feedback.reportError(line)
        summary = build_summary(result)
        for label, value in summary.assumptions:
            job.info(f"{label}: {value}")
        numbers: dict[NumberOutput, float | str] = {
            ERRORS: count_problems(result, ERROR),
            WARNINGS: count_problems(result, WARNING),
            NEW_PIPES: ",".join(result.new_pipes) if layers.base else "",
        }
        return Outcome(
            summary,
            layers={PROBLEMS: TableFeatures(result.problems, style_problems, crs)},
            files={NETWORK: (result.document or not_built(errors)).to_bytes()},
            numbers=numbers,
        )


def _settings(job: Job) -> BuildSettings:
    return BuildSettings(
        formula=job[HEADLOSS],
        flow_unit=job[FLOW_UNIT],
        diameter_unit=job[DIAMETER_UNIT],
        tolerance_m=job[TOLERANCE],
        total_demand=job[TOTAL_DEMAND] or 0.0,
        pattern=job[PATTERN],
        flat_elevation=job[FLAT_ELEVATION],
        drop_islands=job[DROP_ISLANDS],
        allow_unsized=job[ALLOW_UNSIZED],
    )


def _layers(job: Job) -> tuple[Layers, QgsCoordinateReferenceSystem]:
    from ....engine._analyses.build import Base, Layers
    from .geometry import crs_text, dem_sampler, ground_scale
    from .reading import read_sheet

    base = Base(job[BASE_NETWORK]) if job[BASE_NETWORK] else None
    noted = QgsCoordinateReferenceSystem(base.document.crs or "" if base else "")
    crs = job[CRS] or (noted if noted.isValid() else job[given.PIPES].sourceCrs())
    pipes = read_sheet(job, given.PIPES, _pipe_fields(job), crs, job[Z_UNIT], job.progress.part(0.0, 0.25))
    others = {}
    for order, (layer, fields) in enumerate(given.OTHER_FIELDS.items()):
        progress = job.progress.part(0.25 + 0.025 * order, 0.275 + 0.025 * order)
        others[layer.name.lower()] = read_sheet(job, layer, fields, crs, job[Z_UNIT], progress)
    points = [parts[0][0] for sheet in (pipes, *others.values()) for parts in sheet.shapes if parts]
    layers = Layers(
        pipes,
        crs=crs_text(crs),
        scale=ground_scale(job, crs, points, pipes.name),
        ground=dem_sampler(job, job[DEM], crs, job[Z_UNIT]) if job[DEM] else None,
        base=base,
        **others,
    )
    return layers, crs


def _pipe_fields(job: Job) -> given.Fields:
    fields = dict(given.PIPE_FIELDS)
    if job[MEASURE_LENGTHS]:
        del fields["length"]
    if job[IGNORE_STATUS]:
        del fields["status"]
    if job[ALLOW_UNSIZED] or not job[given.PIPES].featureCount():
        fields["diameter"] = replace(given.DIAMETER_FIELD, needed=False)
    return fields

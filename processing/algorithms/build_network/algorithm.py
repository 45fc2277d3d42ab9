from __future__ import annotations

from dataclasses import replace

from qgis.core import QgsCoordinateReferenceSystem

from ....engine._analyses.build import DIAMETER_RANGE, ERROR, FLAT_RANGE, TOLERANCE_RANGE, WARNING, BuildSettings
from ....engine._core.checks import NOT_NEGATIVE
from ....engine._core.text import labelled, mark
from ...algorithm import Algorithm
from ...job import Job
from ...outcome import Outcome
from ...parameters import mains, network
from ...parameters.kinds import Choice, ModelFile, Number, Raster, Switch, Text, advanced
from ...parameters.outputs import REPORT, FileOutput, LayerOutput, NumberOutput, TextOutput
from ...parameters.usual_fields import DIAMETER_UNIT, FLOW_UNIT, HEADLOSS
from . import parameters as given

_MOST_LOGGED = 12

DEM = Raster("DEM", mark("Elevation raster (DEM)"), help=mark("For junctions with no elevation and no Z value."))
Z_UNIT = Choice(
    "Z_UNIT", mark("Unit of the DEM and of Z values"), advanced=True, options=((mark("m"), "m"), (mark("feet"), "ft"))
)
FLAT_ELEVATION = Number(
    "FLAT_ELEVATION",
    mark("Elevation of flat ground, if no other is known"),
    advanced=True,
    help=mark("Enough for friction, but not for anything that depends on pressure."),
    allowed=FLAT_RANGE,
)
DEFAULT_DIAMETER = Number(
    "DEFAULT_DIAMETER",
    mark("Diameter of pipes that have none (in the unit of diameter)"),
    advanced=True,
    allowed=DIAMETER_RANGE,
)
SOURCE_HEAD = Number(
    "SOURCE_HEAD",
    mark("Head of reservoirs that have none"),
    advanced=True,
    help=mark("The elevation of the water surface, in metres, or in feet with a US unit of flow."),
    allowed=FLAT_RANGE,
)
SOURCE_DISTANCE = Number(
    "SOURCE_DISTANCE",
    mark("Join sources to a pipe within (m)"),
    advanced=True,
    help=mark("A reservoir or tank that is on no pipe gets one to the nearest, of the same size."),
    allowed=NOT_NEGATIVE,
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
        *(given.PIPES, DIAMETER_UNIT, HEADLOSS, given.JUNCTIONS, given.RESERVOIRS, given.PUMPS, given.VALVES),
        *(FLOW_UNIT, TOTAL_DEMAND, DEM),
        *advanced(given.TANKS, given.CUSTOMERS, PATTERN, TOLERANCE, DROP_ISLANDS, BASE_NETWORK),
        *(CRS, Z_UNIT, FLAT_ELEVATION, mains.LENGTH_UNIT, MEASURE_LENGTHS, IGNORE_STATUS, ALLOW_UNSIZED),
        *(DEFAULT_DIAMETER, SOURCE_HEAD, SOURCE_DISTANCE, mains.VOCABULARY),
        *given.FIELDS.values(),
        *(NETWORK, PROBLEMS, REPORT),
    )
    NUMBERS = (ERRORS, WARNINGS, NEW_PIPES)

    def analyse(self, job: Job) -> Outcome:
        """It ends normally on faults in the data, as QGIS loads no output of an algorithm that fails."""
        from ....engine._analyses import build
        from ...layers.features import TableFeatures
        from .dem import dem_sampler
        from .style import style_problems
        from .summary import build_summary

        settings = _settings(job)
        base = build.Base(job[BASE_NETWORK]) if job[BASE_NETWORK] else None
        noted = QgsCoordinateReferenceSystem(base.document.crs or "" if base else "")
        crs = job[CRS] or (noted if noted.isValid() else job[given.PIPES].sourceCrs())
        layers = {"pipes": mains.read_layer(job, given.PIPES, None, job.progress.part(0.0, 0.2), crs)}
        for order, kind in enumerate(list(given.LAYERS)[1:]):
            progress = job.progress.part(0.2 + 0.02 * order, 0.22 + 0.02 * order)
            layers[kind] = mains.read_layer(job, given.LAYERS[kind], layers["pipes"], progress)
        dem = dem_sampler(job, job[DEM], crs) if job[DEM] else None
        result = build.build_network(
            **layers, settings=settings, base=base, dem=dem, progress=job.progress.part(0.32, 1.0)
        )
        summary, model = build_summary(result), build.account_of(result)[1]
        errors = [] if model else [*summary.verdict, *result.errors[:_MOST_LOGGED]]
        for line in errors:
            job.feedback.reportError(line)
        for label, value in summary.assumptions:
            job.info(labelled(label, value))
        numbers: dict[NumberOutput, float | str] = {
            ERRORS: build.count_problems(result, ERROR),
            WARNINGS: build.count_problems(result, WARNING),
            NEW_PIPES: ",".join(result.new_pipes) if base else "",
        }
        return Outcome(
            summary,
            layers={PROBLEMS: TableFeatures(result.problems, style_problems, crs)},
            files={NETWORK: model or build.not_built(errors).to_bytes()},
            numbers=numbers,
        )


def _settings(job: Job) -> BuildSettings:
    return BuildSettings(
        headloss=job[HEADLOSS].value,
        flow_unit=job[FLOW_UNIT].system.keyword,
        diameter_unit=mains.diameter_unit(job),
        length_unit=job[mains.LENGTH_UNIT],
        tolerance_m=job[TOLERANCE],
        total_demand=job[TOTAL_DEMAND] or 0.0,
        pattern=job[PATTERN],
        flat_elevation=job[FLAT_ELEVATION],
        default_diameter=job[DEFAULT_DIAMETER],
        source_head=job[SOURCE_HEAD],
        source_distance_m=job[SOURCE_DISTANCE] or 0.0,
        z_unit=job[Z_UNIT],
        drop_islands=job[DROP_ISLANDS],
        allow_unsized=job[ALLOW_UNSIZED],
        measure_lengths=job[MEASURE_LENGTHS],
        ignore_status=job[IGNORE_STATUS],
        fields={name: job[field] for name, field in given.FIELDS.items() if job[field]},
        vocabulary=job[mains.VOCABULARY],
    )

from __future__ import annotations

import math
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from ....engine._analyses import pumping_main
from ....engine._analyses.pumping_main import PARALLEL_RANGE, PumpingMainSettings, read_flows
from ....engine._core import fields as common
from ....engine._core import quantities as q
from ....engine._core.checks import NOT_NEGATIVE, POSITIVE, POSITIVE_FRACTION
from ....engine._core.errors import InputError
from ....engine._core.notices import About, notice
from ....engine._core.text import mark, number, tr
from ....engine._core.units import HeadLoss
from ...algorithm import Algorithm
from ...job import Job
from ...outcome import Outcome
from ...parameters import prices, service
from ...parameters.kinds import Choice, Layer, Number, Switch, advanced
from ...parameters.mains import read_layer
from ...parameters.outputs import REPORT, Features, LayerOutput, NumberOutput
from ...parameters.tables import TableInput

fields = pumping_main.fields

if TYPE_CHECKING:
    from ....engine._analyses.pumping_main import PumpingMainResult

FLOW = Number("FLOW", mark("Flow while pumping (L/s)"), allowed=POSITIVE)
VOLUME = Number("VOLUME", mark("Volume (m³ a year)"), allowed=POSITIVE)
FLOWS = TableInput(
    "FLOWS",
    mark("Table of seasonal flows, in place of flow and volume"),
    help=mark("A row for each season or month. Columns: flow_lps or volume_m3, with hours or days."),
)
LENGTH = Number("LENGTH", mark("Length (m)"), allowed=POSITIVE)
ROUTE = Layer("ROUTE", mark("Route, in place of the length"), help=mark("Its lines are measured on the ground."))
STATIC_HEAD = Number(
    "STATIC_HEAD",
    mark("Static head (m)"),
    PumpingMainSettings.static_head_m,
    help=mark("The lift from the water's surface to the delivery level, plus any pressure needed there."),
    allowed=NOT_NEGATIVE,
)
PARALLEL = Number(
    "PARALLEL", mark("Pipes side by side"), PumpingMainSettings.parallel, allowed=PARALLEL_RANGE, whole=True
)
CATALOGUE = replace(prices.CATALOGUE, help=mark("The sizes to choose from: diameter_mm (inner) and price (per metre)."))
PUMP_EFFICIENCY = Number(
    "PUMP_EFFICIENCY", mark("Pump efficiency (0–1; blank: expected for the flow)"), allowed=POSITIVE_FRACTION
)
BEST_PUMP = Switch("BEST_PUMP", mark("Expect the best pump on the market, not the average"), advanced=True)
MOTOR_EFFICIENCY = Number(
    "MOTOR_EFFICIENCY",
    mark("Motor efficiency (0–1)"),
    PumpingMainSettings.motor_efficiency,
    advanced=True,
    allowed=POSITIVE_FRACTION,
)
HEADLOSS = Choice(
    "HEADLOSS",
    mark("Head-loss formula"),
    2,
    advanced=True,
    help=mark("It takes the catalogue's hazen_c, roughness_mm or manning_n."),
    options=(
        (mark("Hazen–Williams (H-W)"), HeadLoss.HAZEN_WILLIAMS.value),
        (mark("Darcy–Weisbach (D-W)"), HeadLoss.DARCY_WEISBACH.value),
        (mark("Chézy–Manning (C-M)"), HeadLoss.CHEZY_MANNING.value),
    ),
)

OUTPUT = LayerOutput("OUTPUT", mark("Sizes of the pumping main"), required=True, geometry="table")
ROUTE_OUTPUT = LayerOutput("ROUTE_OUTPUT", mark("Route with the result"))
_NUMBERS = {
    NumberOutput("DIAMETER", mark("Diameter (mm)")): "diameter_mm",
    NumberOutput("EQUIVALENT_FLOW", mark("Equivalent flow (L/s)")): "equivalent_flow_lps",
    NumberOutput("EQUIVALENT_VOLUME", mark("Equivalent volume at 1 m³/s (m³ a year)")): "equivalent_volume_m3",
    NumberOutput("HEAD_COST", mark("Cost of a metre of head")): "head_cost",
    NumberOutput("PUMP_HEAD", mark("Pump head at the highest flow (m)")): "pump_head_m",
    NumberOutput("POWER_KW", mark("Electric power at the highest flow (kW)")): "power_kw",
}


class PumpingMain(Algorithm):
    NAME = "pumpingmain"
    TITLE = mark("Size a pumping main")
    HELP = (
        mark("Finds the diameter at which a rising main and the energy to pump through it cost least."),
        mark(
            "It needs no model: give a flow and a yearly volume, or a table of seasonal flows, and a length or a "
            "route. The method is that of Martin-Candilejo et al. (2019 and 2020)."
        ),
        mark("The report shows how close the next size is, and whether the choice holds if prices change."),
        mark("It also gives the duty point, the electric power and the system curve, from which a pump is ordered."),
    )
    PARAMETERS = (
        *(FLOW, VOLUME, FLOWS, LENGTH, ROUTE, STATIC_HEAD, PARALLEL, CATALOGUE, prices.ENERGY_PRICE),
        *(PUMP_EFFICIENCY, BEST_PUMP, MOTOR_EFFICIENCY, prices.LIFE_YEARS, *prices.FINANCE_PARAMETERS),
        *(*advanced(service.MAX_VELOCITY), HEADLOSS, OUTPUT, ROUTE_OUTPUT, REPORT),
    )
    NUMBERS = tuple(_NUMBERS)

    def analyse(self, job: Job) -> Outcome:
        from ....engine._analyses.pumping_main import pumping_main
        from ...layers.features import TableFeatures
        from .profile import crest_warnings
        from .summary import pumping_main_summary

        lengths = [] if job[ROUTE] is None else _route_lengths(job)
        settings = PumpingMainSettings(
            length_m=job[LENGTH] or sum(lengths) or None,  # type: ignore[arg-type]
            flow_lps=job[FLOW],
            volume_m3=job[VOLUME],
            flows=read_flows(job[FLOWS]) if job[FLOWS] else None,
            static_head_m=job[STATIC_HEAD],
            parallel=job[PARALLEL],
            catalogue=prices.catalogue(job),
            energy_price=job[prices.ENERGY_PRICE],
            pump_efficiency=job[PUMP_EFFICIENCY],
            best_pump=job[BEST_PUMP],
            motor_efficiency=job[MOTOR_EFFICIENCY],
            life_years=job[prices.LIFE_YEARS],
            finance=prices.finance(job),
            max_velocity_ms=job[service.MAX_VELOCITY],
            headloss=job[HEADLOSS],
        )
        result = pumping_main(settings, job.progress)
        layers: dict[LayerOutput, Features] = {OUTPUT: TableFeatures(result.sizes)}
        if lengths:
            job.warnings += crest_warnings(job[ROUTE], settings.static_head_m)
        if lengths and job[ROUTE_OUTPUT]:
            layers[ROUTE_OUTPUT] = _route_features(job, result, lengths)
        numbers = {output: getattr(result, attribute) for output, attribute in _NUMBERS.items()}
        return Outcome(pumping_main_summary(result), layers, numbers=numbers)


class _Route:
    """Read once for each job, as a parameter is."""

    name = "the lines of ROUTE"

    def read(self, job: Job) -> Any:
        return read_layer(job, ROUTE)


def _route_lengths(job: Job) -> list[float]:
    from ....engine._assets.lengths import drawn_lengths

    route = job[ROUTE]
    lengths = [metres if metres > 0 else 0.0 for metres in drawn_lengths(job[_Route()]).tolist()]
    words = {"layer": route.sourceName(), "length": q.LENGTH.text(sum(lengths)), "count": number(len(lengths))}
    if not sum(lengths) > 0:
        raise InputError(tr("{layer} has no line to measure, or none is selected.", **words))
    if job[LENGTH] and not math.isclose(job[LENGTH], sum(lengths), rel_tol=0.01):
        job.warnings.append(
            notice("The length given is used, although {layer} measures {length}.", About.SELECTION, **words)
        )
    elif len(lengths) > 1:
        job.warnings.append(
            notice(
                "The {count} lines of {layer} are taken end to end, as one main of {length}. If they are "
                "alternatives or twins, select one.",
                About.SELECTION,
                **words,
            )
        )
    return lengths


def _route_features(job: Job, result: PumpingMainResult, lengths: list[float]) -> Features:
    """Each line has its share, by length, of the loss and the costs."""
    from ....engine._core.table import Table
    from ...layers.features import on_layer
    from .style import style_route

    total, count = sum(lengths), len(lengths)
    shared_out = (common.CAPEX, fields.LOSS, fields.ENERGY_PV, fields.TOTAL_COST)
    wholes = {
        common.LENGTH: result.workings.settings.length_m,
        **{f: result.sizes[f][result.workings.chosen] for f in shared_out},
    }
    columns = {
        common.DIAMETER: [result.diameter_mm] * count,
        fields.PARALLEL: [result.workings.settings.parallel] * count,
        **{field: [whole * length / total for length in lengths] for field, whole in wholes.items()},
    }
    return on_layer(job, ROUTE, job[_Route()], Table(columns), style_route)

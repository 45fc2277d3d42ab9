from __future__ import annotations

import re

from ....engine._analyses.setpoint import GRID_STEP_RANGE, METHODS, SetpointSettings, read_stations
from ....engine._analyses.setpoint import TANKS as TANK_OPTIONS
from ....engine._core.checks import NOT_NEGATIVE
from ....engine._core.errors import InputError
from ....engine._core.text import mark, tr
from ...algorithm import Algorithm
from ...job import Job
from ...outcome import Outcome
from ...parameters import network, prices, service
from ...parameters.kinds import Choice, Number, Text, TextList
from ...parameters.outputs import REPORT, FileOutput, LayerOutput, NumberOutput
from ...parameters.tables import TableInput

TANKS = Choice(
    "TANKS",
    mark("Tanks and their controls"),
    added_later=True,
    help=mark("Shut them off only to study the network as it would be if the stations fed it directly."),
    options=tuple((label, tanks) for tanks, label in TANK_OPTIONS.items()),
)
SOURCES = TextList(
    "SOURCES",
    mark("Sources (ids, with commas; blank: every reservoir)"),
    advanced=True,
    help=mark("Reservoirs and tanks. For a pumping station, name its reservoir. Those not named are shut off."),
)
STATIONS = TableInput(
    "STATIONS",
    mark("Table of stations, for the cheapest split"),
    help=mark("Columns: source_id and any of min_lps, max_lps, suction_m, efficiency, price and water_cost (per m³)."),
)
DRIVE_COST = Number(
    "DRIVE_COST",
    mark("Price of a variable-speed drive (per kW)"),
    help=mark("Installed, with its sensor and controls, for each kW of the pump. Blank: no payback is given."),
    allowed=NOT_NEGATIVE,
)
DEMAND_FACTORS = Text(
    "DEMAND_FACTORS",
    mark("Demand factors (such as 0.5, 1, 1.5)"),
    advanced=True,
    help=mark("Each multiplies the base demands. Blank: the hours of the first day, or 0.25 to 2 for a steady model."),
)
METHOD = Choice(
    "METHOD",
    mark("Method for the split"),
    advanced=True,
    help=mark("The gradient method is the quickest. With one source they are all the same."),
    options=tuple((label, method) for method, label in METHODS.items()),
)
SHARES = Text(
    "SHARES",
    mark("Fixed shares (such as 0.7, 0.3; blank: equal)"),
    advanced=True,
    help=mark("For the method “fixed shares”, in the order of the sources. In each zone they add up to 1."),
)
GRID_STEP = Number(
    "GRID_STEP", mark("Step of the grid (0–1)"), SetpointSettings.grid_step, advanced=True, allowed=GRID_STEP_RANGE
)
OUTPUT = LayerOutput("OUTPUT", mark("Sources and their setpoint curves"), required=True, geometry="point")
CURVES = LayerOutput("CURVES", mark("Points of the curves"), geometry="table")
CRITICAL = LayerOutput("CRITICAL", mark("Critical nodes"), geometry="point")
PIPES_OUTPUT = LayerOutput("PIPES_OUTPUT", mark("Pipes by zone"))
SETPOINT_NETWORK = FileOutput("SETPOINT_NETWORK", mark("Model that runs on the curves"))
_NUMBERS = {
    NumberOutput("SOLVES", mark("Hydraulic solves")): "solves",
    NumberOutput("SAVING_KWH", mark("Energy saved (kWh a year)")): "saving_kwh",
    NumberOutput("SAVING_COST", mark("Saving (money a year)")): "saving_cost",
    NumberOutput("BILL_TODAY", mark("Bill today (money a year)")): "bill_today",
    NumberOutput("BILL_SETPOINT", mark("Bill on the curves (money a year)")): "bill_setpoint",
    NumberOutput("PAYBACK", mark("Payback of the drives (years)")): "payback_years",
}


class Setpoint(Algorithm):
    NAME = "setpoint"
    TITLE = mark("Setpoint curves")
    HELP = (
        mark("Finds the head that each pumping station must give at each flow, and no more."),
        mark(
            "Without tanks, a station on its setpoint curve keeps the worst node at just the minimum pressure "
            "(León-Celi et al., 2016). With several stations, the demand is split between them so as to take the "
            "least energy or, with a table of stations, the least money."
        ),
        mark(
            "Where there are tanks, they stay, with their controls. Each station then gets the speed that gives the "
            "lowest bill while pressures and tank reserves hold, which may be today's."
        ),
        mark("The report has a sheet for each station, names any new equipment, and says whether drives pay."),
    )
    PARAMETERS = (
        network.NETWORK,
        network.CRS,
        service.MIN_PRESSURE,
        TANKS,
        SOURCES,
        STATIONS,
        prices.ENERGY_PRICE,
        prices.TARIFF,
        DRIVE_COST,
        prices.EFFICIENCY,
        prices.HOURS,
        DEMAND_FACTORS,
        METHOD,
        SHARES,
        GRID_STEP,
        OUTPUT,
        CURVES,
        CRITICAL,
        PIPES_OUTPUT,
        SETPOINT_NETWORK,
        REPORT,
    )
    NUMBERS = tuple(_NUMBERS)

    def analyse(self, job: Job) -> Outcome:
        from ....engine._analyses.setpoint import TankWorkings, setpoint_curves
        from ...layers.features import TableFeatures
        from . import with_tanks
        from .charts import tip_charts
        from .style import source_style, style_critical, style_zones
        from .summary import setpoint_summary

        energy = prices.energy(job)
        settings = SetpointSettings(
            sources=job[SOURCES],
            min_pressure_m=job[service.MIN_PRESSURE],
            demand_factors=_numbers(job, DEMAND_FACTORS),
            method=job[METHOD],
            shares=_numbers(job, SHARES),
            grid_step=job[GRID_STEP],
            stations=read_stations(job[STATIONS]) if job[STATIONS] else None,
            price=energy.price,
            efficiency=job[prices.EFFICIENCY],
            hours=job[prices.HOURS],
            tariff=energy.tariff,
            drive_cost=job[DRIVE_COST],
            tanks=job[TANKS],
            pump_tariffs=energy.pump_tariffs,
            power_price=energy.power_price,
        )
        crs, files, share = job[network.CRS], {}, 0.8 if job[SETPOINT_NETWORK] else 0.95
        result = setpoint_curves(job[network.NETWORK], settings, job.progress.part(0, share))
        if job[SETPOINT_NETWORK]:
            written = result.workings.written(job.progress.part(share, 0.95))
            files[SETPOINT_NETWORK] = written.data
            job.warnings += written.warnings
        if isinstance(workings := result.workings, TankWorkings):
            summary = with_tanks.summary(result, workings, job.progress.part(0.95, 1))
            tips = with_tanks.tip_charts(result)
        else:
            summary, tips = setpoint_summary(result, workings), tip_charts(result)
        layers = {
            OUTPUT: TableFeatures(result.sources, source_style(tips, result.pipes), crs),
            CURVES: TableFeatures(result.curves),
            CRITICAL: TableFeatures(result.critical, style_critical, crs),
            PIPES_OUTPUT: TableFeatures(result.pipes, style_zones, crs),
        }
        numbers = {output: getattr(result, attribute) for output, attribute in _NUMBERS.items()}
        return Outcome(summary, layers, files, numbers)


def _numbers(job: Job, parameter: Text) -> list[float]:
    """Between semicolons, a comma is a decimal one. "1,5, 2" could mean two things, and is refused."""
    text = job[parameter] or ""
    items = text.replace(",", ".").split(";") if ";" in text else text.split(",")
    ambiguous = ";" not in text and "." not in text and re.search(r"\d,\d", text) and re.search(r",\s+\d", text)
    if ambiguous or not all(re.fullmatch(r"\s*(-?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?)?\s*", item) for item in items):
        raise InputError(
            tr(
                "“{text}” in {name} is not a clear list of numbers. Type it as 0.5, 1, 1.5 or as 0,5; 1; 1,5.",
                text=text,
                name=parameter.name,
            )
        )
    return [float(item) for item in items if item.strip()]

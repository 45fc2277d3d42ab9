from __future__ import annotations

from dataclasses import replace

from ....engine._analyses.pumping import CONTROLS, RESERVE_RANGE, STARTS_RANGE, PumpingSettings
from ....engine._core.text import mark
from ....engine._hydraulics.node_limits import read_limits
from ...algorithm import Algorithm
from ...job import Job
from ...outcome import Outcome
from ...parameters import network, prices, service
from ...parameters.kinds import Choice, Number, advanced
from ...parameters.outputs import REPORT, FileOutput, LayerOutput, NumberOutput
from ...parameters.tables import TableInput

CONTROL = Choice(
    "CONTROL",
    mark("Control the pumps by"),
    help=mark("Levels cope best with an unusual day. A timetable starts and stops each pump on the hour."),
    options=tuple((label, control) for control, label in CONTROLS.items()),
)
MAX_STARTS = Number(
    "MAX_STARTS",
    mark("Most starts of a pump in a day"),
    PumpingSettings.max_starts,
    help=mark("A pump that starts more often today may go on doing so."),
    allowed=STARTS_RANGE,
    whole=True,
)
RESERVE = Number(
    "RESERVE",
    mark("Share of each tank kept in reserve (0–1)"),
    PumpingSettings.reserve,
    help=mark("For fires and breakdowns. A tank that goes lower today is held to today's lowest."),
    allowed=RESERVE_RANGE,
)
LIMITS = TableInput(
    "LIMITS",
    mark("Table of nodes' own limits"),
    help=mark("Columns: node_id and min_pressure_m. For a tank, that is its lowest level, in place of the reserve."),
)
POWER_PRICE = replace(prices.POWER_PRICE, advanced=False)

OUTPUT = LayerOutput("OUTPUT", mark("Pumps and their savings"), required=True, geometry="point")
RULES = LayerOutput("RULES", mark("Rules for the operator"), geometry="table")
PIPES_OUTPUT = LayerOutput("PIPES_OUTPUT", mark("Pipes of the model"))
CONTROLLED_NETWORK = FileOutput("CONTROLLED_NETWORK", mark("Model that runs on the rules"))
_NUMBERS = {
    NumberOutput("BILL_TODAY", mark("Bill today (money a year)")): "bill_today",
    NumberOutput("BILL_NEW", mark("Bill with the rules (money a year)")): "bill_new",
    NumberOutput("SAVING_COST", mark("Saving (money a year)")): "saving",
}


class Pumping(Algorithm):
    NAME = "pumping"
    TITLE = mark("Pump when power is cheap")
    HELP = (
        mark("Finds the tank levels, or the timetable, at which the pumps cost least under your tariff."),
        mark(
            "Each pump gets a level at which to start and one at which to stop, for each period of the tariff, so that "
            "the tanks fill while power is cheap. Pressures, each tank's reserve and the limit on starts are kept."
        ),
        mark(
            "The rules are run for weeks in EPANET, and tried at 20 % more and less demand. You get them as a table to "
            "type in, and in a copy of the model. A run may take a minute or two."
        ),
    )
    PARAMETERS = (
        *(network.NETWORK, network.CRS, prices.TARIFF, POWER_PRICE, CONTROL, MAX_STARTS, RESERVE, service.MIN_PRESSURE),
        *(*advanced(LIMITS, prices.ENERGY_PRICE), prices.CARBON_PRICE, prices.EFFICIENCY, prices.HOURS),
        *(OUTPUT, RULES, PIPES_OUTPUT, CONTROLLED_NETWORK, REPORT),
    )
    NUMBERS = tuple(_NUMBERS)

    def analyse(self, job: Job) -> Outcome:
        from ....engine._analyses.pumping import plan_pumping
        from ...layers.features import TableFeatures
        from .style import style_pipes, style_pumps
        from .summary import pumping_summary

        settings = PumpingSettings(
            energy=prices.energy(job),
            control=job[CONTROL],
            max_starts=job[MAX_STARTS],
            reserve=job[RESERVE],
            min_pressure_m=job[service.MIN_PRESSURE],
            limits=read_limits(job[LIMITS]) if job[LIMITS] else None,
        )
        result, files = plan_pumping(job[network.NETWORK], settings, job.progress.part(0, 0.97)), {}
        if job[CONTROLLED_NETWORK]:
            written = result.workings.written(job.progress.part(0.97, 1))
            files[CONTROLLED_NETWORK] = written.data
            job.warnings += written.warnings
        layers = {
            OUTPUT: TableFeatures(result.pumps, style_pumps, job[network.CRS]),
            RULES: TableFeatures(result.rules),
            PIPES_OUTPUT: TableFeatures(result.workings.pipes, style_pipes, job[network.CRS]),
        }
        numbers = {output: getattr(result, attribute) for output, attribute in _NUMBERS.items()}
        return Outcome(pumping_summary(result), layers, files, numbers)

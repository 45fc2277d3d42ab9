from __future__ import annotations

from dataclasses import replace

from ....engine._analyses.pressure import CONTROLS, LEAK_EXPONENT_RANGE, PressureSettings
from ....engine._core.checks import NOT_NEGATIVE
from ....engine._core.text import mark
from ...algorithm import Algorithm
from ...job import Job
from ...outcome import Outcome
from ...parameters import mains, network, prices, service
from ...parameters.kinds import Choice, Number
from ...parameters.outputs import REPORT, FileOutput, LayerOutput, NumberOutput

CONTROL = Choice(
    "CONTROL",
    mark("How the valves are controlled"),
    help=mark("One setting needs no new equipment. The others need a timer or a controller on each valve."),
    options=tuple((label, control) for control, label in CONTROLS.items()),
)
LEAK_EXPONENT = Number(
    "LEAK_EXPONENT",
    mark("Leakage exponent N1"),
    PressureSettings.leak_exponent,
    advanced=True,
    help=mark("The share that is leakage varies as the pressure to this power. 1 suits a mix of materials."),
    allowed=LEAK_EXPONENT_RANGE,
)
WATER_COST = Number(
    "WATER_COST",
    mark("Cost of water (per m³)"),
    help=mark("What you save by producing or buying a cubic metre less. Blank: the water saved is not valued."),
    allowed=NOT_NEGATIVE,
)
OUTPUT = LayerOutput("OUTPUT", mark("Valves and their setpoints"), required=True, geometry="point")
CURVES = LayerOutput("CURVES", mark("Settings by hour or by flow"), geometry="table")
NODES = LayerOutput("NODES", mark("Pressures before and after"), geometry="point")
MANAGED_NETWORK = FileOutput("MANAGED_NETWORK", mark("Model with the new settings"))
_NUMBERS = {
    NumberOutput("LEAK_TODAY", mark("Leakage today (L/s)")): "leak_today_lps",
    NumberOutput("LEAK_NEW", mark("Leakage with the new settings (L/s)")): "leak_new_lps",
    NumberOutput("SAVING_COST", mark("Saving (money a year)")): "saving_cost",
}


class Pressure(Algorithm):
    NAME = "pressure"
    TITLE = mark("Pressure management")
    HELP = (
        mark("Finds the lowest setting of each pressure-reducing valve, and the leakage that it saves."),
        mark(
            "Each valve gets one setting, one for the day and one for the night, or a curve with the flow. Customers "
            "keep the minimum pressure, hydrants their fire flow, and tanks go on filling."
        ),
        mark(
            "Leakage comes from the model's emitters and pipe leakage, and from the share of its demands that you "
            "say is leakage."
        ),
    )
    PARAMETERS = (
        network.NETWORK,
        network.CRS,
        service.MIN_PRESSURE,
        CONTROL,
        network.LEAK_SHARE,
        WATER_COST,
        *service.FIRE_PARAMETERS,
        mains.VOCABULARY,
        LEAK_EXPONENT,
        replace(prices.ENERGY_PRICE, advanced=True),
        replace(prices.TARIFF, advanced=True),
        prices.EFFICIENCY,
        prices.HOURS,
        OUTPUT,
        CURVES,
        NODES,
        MANAGED_NETWORK,
        REPORT,
    )
    NUMBERS = tuple(_NUMBERS)

    def analyse(self, job: Job) -> Outcome:
        from ....engine._analyses.pressure import manage_pressure
        from ...layers.features import TableFeatures
        from .style import style_nodes, style_valves
        from .summary import pressure_summary

        settings = PressureSettings(
            min_pressure_m=job[service.MIN_PRESSURE],
            control=job[CONTROL],
            leak_share=job[network.LEAK_SHARE],
            leak_exponent=job[LEAK_EXPONENT],
            water_cost=job[WATER_COST],
            fire=service.read_fire(job),
            energy=prices.energy(job),
        )
        crs, files, share = job[network.CRS], {}, 0.9 if job[MANAGED_NETWORK] else 1.0
        result = manage_pressure(job[network.NETWORK], settings, job.progress.part(0, share))
        if job[MANAGED_NETWORK]:
            written = result.workings.written(job.progress.part(share, 1))
            files[MANAGED_NETWORK] = written.data
            job.warnings += written.warnings
        layers = {
            OUTPUT: TableFeatures(result.valves, style_valves, crs),
            CURVES: TableFeatures(result.curves),
            NODES: TableFeatures(result.nodes, style_nodes, crs),
        }
        numbers = {output: getattr(result, attribute) for output, attribute in _NUMBERS.items()}
        return Outcome(pressure_summary(result), layers, files, numbers)

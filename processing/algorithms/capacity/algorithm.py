from __future__ import annotations

from dataclasses import replace
from functools import partial

from ....engine._analyses.capacity import CapacitySettings
from ....engine._core.checks import POSITIVE
from ....engine._core.text import mark
from ...algorithm import Algorithm
from ...job import Job
from ...outcome import Outcome
from ...parameters import mains, network, service
from ...parameters.kinds import Number, advanced
from ...parameters.outputs import REPORT, Features, LayerOutput, NumberOutput

MAX_PRESSURE = Number("MAX_PRESSURE", mark("Maximum pressure (m)"), CapacitySettings.max_pressure_m, allowed=POSITIVE)
OUTPUT = LayerOutput("OUTPUT", mark("Nodes by pressure and fire flow"), required=True, geometry="point")
PIPES_OUTPUT = LayerOutput("PIPES_OUTPUT", mark("Pipes by the failures that they cause"))
HOURS_OUTPUT = LayerOutput("HOURS_OUTPUT", mark("Pressures and flows by the hour"), created_by_default=False)
FAILING = NumberOutput("FAILING", mark("Hydrants that fail"))


class Capacity(Algorithm):
    NAME = "capacity"
    TITLE = mark("Pressure and fire flow")
    HELP = (
        mark("Maps what an EPANET model gives: the pressure at each node, and the fire flow at each hydrant."),
        mark(
            "Give a fire flow to have the hydrants tried. The flow available at one is the most that it can draw on "
            "top of the peak demand, while it and every customer keep the pressure that a fire must leave."
        ),
        mark(
            "Hydrants that fail and nodes with low pressure are grouped by the pipe that causes them, so that you see "
            "where one job would cure many. The layer of hours plays in QGIS's Temporal Controller."
        ),
    )
    PARAMETERS = (
        network.NETWORK,
        network.CRS,
        service.MIN_PRESSURE,
        MAX_PRESSURE,
        *(replace(parameter, advanced=False) for parameter in service.FIRE_PARAMETERS),
        *advanced(network.PIPES, network.PIPE_ID),
        mains.VOCABULARY,
        OUTPUT,
        PIPES_OUTPUT,
        HOURS_OUTPUT,
        REPORT,
    )
    NUMBERS = (FAILING,)

    def analyse(self, job: Job) -> Outcome:
        from ....engine._analyses.capacity import network_capacity
        from ...layers.features import TableFeatures
        from ...layers.own_pipes import pipe_features
        from .hours import HourFeatures
        from .style import style_causes, style_hours, style_nodes
        from .summary import capacity_summary

        limits = job[service.MIN_PRESSURE], job[MAX_PRESSURE]
        settings = CapacitySettings(*limits, service.read_fire(job), by_hour=bool(job[HOURS_OUTPUT]))
        result = network_capacity(job[network.NETWORK], settings, job.progress)
        style = partial(style_nodes, limits_m=limits, with_fire=bool(result.hydrants), count=len(result.nodes))
        layers: dict[LayerOutput, Features] = {OUTPUT: TableFeatures(result.nodes, style, job[network.CRS])}
        if job[PIPES_OUTPUT] or job[REPORT]:
            layers[PIPES_OUTPUT] = pipe_features(job, result.pipes, style_causes)
        if result.hours is not None:
            by_hour = partial(style_hours, limits_m=limits)
            layers[HOURS_OUTPUT] = HourFeatures(result.hours, by_hour, job[network.CRS], job[HOURS_OUTPUT])
        return Outcome(capacity_summary(result), layers, numbers={FAILING: result.failing})

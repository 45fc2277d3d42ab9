"""Economic friction of an EPANET model."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import ExitStack

import numpy as np

from ..._core.bulk import one_behind
from ..._core.progress import Callback, Progress
from ..._epanet.source import Source
from ..._hydraulics.drawing import Drawing
from ..._hydraulics.model import Model, open_model
from ..._hydraulics.network import Network
from ..._hydraulics.pump_curves import pump_flow_head
from ..._hydraulics.service_run import ServiceSimulation
from ..._hydraulics.simulation import Period
from .assessment import assess
from .pumped_water import PumpedWater
from .result import FrictionResult
from .settings import FrictionSettings
from .sums import FlowSums


def economic_friction(
    network: Source, settings: FrictionSettings | None = None, progress: Callback = None
) -> FrictionResult:
    """Each pipe's actual gradient J, the economic gradient J0, and what friction costs.

    `network` is the path of an EPANET .inp file or a WNTR WaterNetworkModel. `progress` is called with the
    fraction done, and cancels by returning True.
    """
    steps = Progress(progress)
    steps(0.0)
    with ExitStack() as opened, one_behind() as meanwhile:
        model = opened.enter_context(open_model(network))
        sums = new_sums(model.network, settings or FrictionSettings())
        drawing, simulation = Drawing(model.network), ServiceSimulation(model, steps.part(0.2, 1.0))
        shapes = meanwhile(drawing.lines, model.network.pipe_links)
        for period in simulation:
            meanwhile(add_period, [sums], model.network, period)
        lines, warnings = shapes.result(), [*simulation.warnings(), *drawing.warnings]
        meanwhile(opened.pop_all().close)  # which waits for the last period
        return assess(sums, model.network.name, model.solver, lines, warnings)


def new_sums(network: Network, settings: FrictionSettings) -> FlowSums:
    sums = FlowSums(network.pipes, settings, network.start_clock_s if network.duration_s else None)
    sums.pumped_water, sums.minor_resistance = PumpedWater(network), network.minor_resistance
    sums.formula, sums.viscosity = network.formula, network.viscosity
    return sums


def add_period(all_sums: Sequence[FlowSums], network: Network, period: Period) -> None:
    q = np.abs(period.flow[network.pipe_links])
    j = network.pipe_gradient(q)
    pumped = float(pump_flow_head(network, period).sum())
    for sums in all_sums:
        sums.add(period.start_s, period.duration_s, q, j, pumped, period.weight_s)
        if sums.pumped_water:
            sums.pumped_water.add(period.weight_s, period.flow)


def assess_model(model: Model, sums: FlowSums, warnings: Sequence[str]) -> FrictionResult:
    """The result, with the pipes drawn as the model draws them."""
    drawing = Drawing(model.network)
    shapes = drawing.lines(model.network.pipe_links)
    return assess(sums, model.network.name, model.solver, shapes, [*warnings, *drawing.warnings])

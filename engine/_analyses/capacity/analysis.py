"""The capacity of an EPANET model: its pressures, its fire flows, and the pipes that limit them."""

from __future__ import annotations

from contextlib import ExitStack

import numpy as np

from ..._core.notices import gravest_first
from ..._core.progress import Callback, Progress
from ..._core.units import DAY
from ..._epanet.codes import NodeKind
from ..._epanet.source import Source
from ..._epanet.times import to_the_last_instant
from ..._hydraulics.changes import Changes
from ..._hydraulics.drawing import Drawing
from ..._hydraulics.hydrants import place_hydrants
from ..._hydraulics.model import open_model
from ..._hydraulics.readings import Reading
from ..._hydraulics.service import PRESSURE_TOLERANCE_M
from ..._hydraulics.trial import Trials
from .fires import available_fire_flows
from .hours import Hours
from .pressures import PressureWatch, trace_low_pressures
from .result import CapacityResult, Workings
from .settings import CapacitySettings
from .tables import Findings
from .warnings import fire_warnings, pressure_warnings


def network_capacity(
    network: Source, settings: CapacitySettings | None = None, progress: Callback = None
) -> CapacityResult:
    """Each junction's lowest and highest pressure, each hydrant's available fire flow, and what limits them.

    `network` is the path of an EPANET .inp file, a WNTR WaterNetworkModel or a Scenario. `progress` is called with
    the fraction done, and cancels by returning True.
    """
    settings, steps = settings or CapacitySettings(), Progress(progress)
    steps(0.0)
    fire, fires = settings.fire, None
    before_fires = steps.part(0.0, 0.1 if fire else 1.0)
    with ExitStack() as opened:
        model = opened.enter_context(open_model(network))
        solved, solver = model.network, model.solver
        if solved.duration_s and (solved.node_kind == NodeKind.TANK).any():
            opened.close()
            model = opened.enter_context(open_model(to_the_last_instant(solved.document)))
        trials = Trials(model)
        pressures, hours = PressureWatch(solved), Hours(solved) if settings.by_hour else None

        def watch(reading: Reading) -> None:
            pressures.add(reading)
            if hours:
                hours.add(reading)

        trial = trials.run(Changes(), before_fires.part(0.0, 0.5), watch)
        is_customer = np.isfinite(trial.lowest_m) | trial.cut_off
        low = trial.lowest_m < settings.min_pressure_m - PRESSURE_TOLERANCE_M
        high = is_customer & (trial.highest_m > settings.max_pressure_m + PRESSURE_TOLERANCE_M)
        lows = trace_low_pressures(
            trials, pressures, np.flatnonzero(low), settings.min_pressure_m, before_fires.part(0.5, 1.0)
        )
        warnings = [*trial.warnings, *pressure_warnings(lows, solved.node_labels, trial.lowest_m)]
        if fire:
            hydrants = place_hydrants(solved, fire, is_customer)
            fires = available_fire_flows(trials, trial.peak_s, hydrants, fire.pressure_m, steps.part(0.1, 1.0))
            warnings += fire_warnings(fires, fire.pressure_m)
    low |= trial.cut_off
    findings, drawing = Findings(trial, low, high, lows, fires), Drawing(solved)
    points, lines = drawing.points(np.flatnonzero(solved.is_junction)), drawing.lines(solved.pipe_links)
    return CapacityResult(
        nodes=findings.nodes(points),
        pipes=findings.pipes(lines),
        causes=findings.causes(),
        hours=hours.table(lines) if hours else None,
        hydrants=len(fires.available) if fires else 0,
        failing=int(findings.fails.sum()),
        low_nodes=int(low.sum()),
        high_nodes=int(high.sum()),
        warnings=gravest_first([*warnings, *drawing.warnings]),
        workings=Workings(
            name=solved.name,
            solver=solver,
            settings=settings,
            duration_s=solved.duration_s,
            fire_s=fires.start_s if fires else None,
            fire_clock_s=(solved.start_clock_s + fires.start_s) % DAY if fires else None,
            controls_act=bool(fires and fires.controls_act),
            too_high=len(lows.too_high),
            day_m=pressures.day_m,
        ),
    )

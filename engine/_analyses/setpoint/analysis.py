"""Setpoint curves of an EPANET model, by the method that suits it."""

from __future__ import annotations

import numpy as np

from ..._core.progress import Callback, Progress
from ..._epanet.codes import NodeKind
from ..._epanet.source import Source
from ..._hydraulics.model import open_model
from ..._hydraulics.network import Network
from .direct_supply import Workings, direct_supply
from .first_day import FirstDay, first_day
from .result import SetpointResult
from .settings import SetpointSettings
from .stages import Demands
from .timetable import has_other_controls
from .with_tanks.analysis import TankWorkings, with_tanks
from .zoning import named_sources

__all__ = ["SetpointResult", "TankWorkings", "Workings", "setpoint_curves"]

_REFILLED = 0.01  # of the water used, for a reservoir to count as storage


def setpoint_curves(
    network: Source, settings: SetpointSettings | None = None, progress: Callback = None
) -> SetpointResult:
    """Return the pressure that each pumping station should give at each flow, and what that saves.

    Without storage, that is the least head at which the worst node has the minimum pressure. With tanks, it is what
    the station gives at the cheapest speed that still serves.

    `network` is the path of an EPANET .inp file or a WNTR WaterNetworkModel. `progress` is called with the
    fraction done, and cancels by returning True.
    """
    settings, steps = settings or SetpointSettings(), Progress(progress)
    steps(0.0)
    with open_model(network) as model:
        today = first_day(model, steps.part(0.02, 0.1))
        demands = Demands(model, [(step.start_s, step.states) for step in today.steps])
        if settings.tanks == "kept" and _must_run_whole(model.network, today, settings):
            return with_tanks(model, demands, settings, steps.part(0.1, 1))
        return direct_supply(model, demands, today, settings, steps)


def _must_run_whole(network: Network, today: FirstDay, settings: SetpointSettings) -> bool:
    """Whether it has storage that is not named as a source, or pumps and controls that no stage can stand for."""
    sources = named_sources(network, settings.sources)
    storage = set(np.flatnonzero(network.node_kind == NodeKind.TANK).tolist())
    if len(network.pump_links) and network.duration_s and today.steps:
        used = sum(step.duration_s * step.used for step in today.steps)
        taken = {n: sum(s.duration_s * max(-s.given[n], 0.0) for s in today.steps) for n in today.steps[0].given}
        storage.update(node for node, volume in taken.items() if volume > _REFILLED * used + 1e-3)
        if has_other_controls(network, on_pumps=False):
            return True
    return bool(storage - set(sources if settings.sources else ()))

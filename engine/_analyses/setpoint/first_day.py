"""The model's first day as it runs today, kept in short: what its pumps, reservoirs and tanks do in each period."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..._core.errors import InputError
from ..._core.progress import Progress
from ..._core.text import tr
from ..._core.units import DAY
from ..._hydraulics.model import Model
from ..._hydraulics.service_run import ServiceSimulation, failures
from ..._hydraulics.simulation import NOISE_FLOW
from .timetable import States, states_of, timed_links


class Running(NamedTuple):
    """One pump in one period."""

    flow: float
    lift: float
    speed: float
    discharge_m: float


@dataclass(frozen=True, eq=False)
class Step:
    start_s: int
    duration_s: int
    pumps: dict[int, Running]  # by link, of those that deliver
    given: dict[int, float]  # by node, the flow out of each reservoir and tank
    level_m: dict[int, float]
    used: float  # by all junctions, with their leaks
    states: States = ()


@dataclass(frozen=True, eq=False)
class FirstDay:
    """It has no steps where the model has no pumps and no timetable, or cannot be solved."""

    steps: tuple[Step, ...] = ()
    lowest_m: float = np.inf  # of the nodes with demand
    is_sound: bool = False  # it converges, and cuts no node off
    warnings: tuple[str, ...] = ()


def first_day(model: Model, progress: Progress) -> FirstDay:
    network = model.network
    pumps, stores = network.pump_links, np.flatnonzero(~network.is_junction).tolist()
    timed = timed_links(network)
    if not len(pumps) and not timed:
        return FirstDay()
    simulation, steps = ServiceSimulation(model, progress, lambda one: (one.pump_speeds(), states_of(one, timed))), []
    try:
        for period in simulation:
            if period.start_s >= DAY:
                break
            lift = np.nan_to_num(period.head[network.end[pumps]] - period.head[network.start[pumps]])
            discharge = (period.head - network.elevation_m)[network.end[pumps]]
            running = map(Running, period.flow[pumps], np.maximum(lift, 0), period.extra[0], discharge)
            states = zip(pumps.tolist(), running)
            steps.append(
                Step(
                    period.start_s,
                    min(period.duration_s, DAY - period.start_s),
                    {pump: state for pump, state in states if state.flow > NOISE_FLOW and state.speed > 0},
                    dict(zip(stores, -period.outflow[stores])),
                    dict(zip(stores, period.head[stores])),
                    float(period.outflow[network.is_junction].sum()),
                    period.extra[1],
                )
            )
            if period.start_s + period.duration_s >= DAY:
                break
    except InputError as error:
        return FirstDay(warnings=(tr("Today's operation is not shown: {reason}", reason=error),))
    found = tuple(tr("As the model runs today: {finding}", finding=text) for text in failures(simulation.trial))
    is_sound = not (simulation.unsolved_s or simulation.cut_off.any())
    return FirstDay(tuple(steps), float(simulation.lowest_pressure_m.min()), is_sound, found)

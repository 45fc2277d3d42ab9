"""The discharge pressure that a station needs at each flow, when pumping is easiest and when it is hardest."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ...._core.progress import Progress
from ...._core.units import DAY
from ...._epanet.document import Document
from ...._epanet.times import hours_text
from ...._hydraulics.changes import Changes
from ...._hydraulics.model import open_model
from ...._hydraulics.simulation import NOISE_FLOW
from ...._hydraulics.snapshot import held_at
from ...._hydraulics.trial import Trials
from .layout import Site
from .station_run import StationRun, work_of_a_step

_SHARES = np.linspace(0, 1, 13)[1:]  # of the greatest flow, at which each line is solved
_BEYOND = 1.1  # how far the lines reach past the greatest flow
#: The work within which those two moments are looked for, since each is simulated up to again.
_EFFORT = 1_500_000


class Moment(NamedTuple):
    """A period in which a station pumps."""

    start_s: int
    level_m: float  # of its tank
    pumps: tuple[int, ...]  # the links of those that run
    gauge: int
    most_flow: float  # m³/s, up to which the line is drawn


class Edge(NamedTuple):
    """One side of the band."""

    level_m: float
    flow_lps: np.ndarray
    discharge_m: np.ndarray  # NaN where EPANET finds no solution, or a vacuum


def moments_of(site: Site, today: StationRun, chosen: StationRun) -> tuple[Moment, ...]:
    """Return those at which its usual pumps give the lowest pressure and the highest; none if it has no tank.

    The first has the tank low and the demand high, as a rule, and the second the reverse.
    """
    network, flow = chosen.network, chosen.site_flow(site)
    on = np.flatnonzero(flow[: _EFFORT // work_of_a_step(network)] > NOISE_FLOW)
    if site.tank is None or not site.places or not len(on):
        return ()
    running = np.unique(chosen.flow[on][:, site.places] > 0, axis=0, return_inverse=True)[1].ravel()
    on, head = on[running == np.bincount(running).argmax()], chosen.site_head(site)[0]
    level_m = chosen.store_m[:, chosen.store(site.tank)] - network.elevation_m[site.tank]
    most_flow = _BEYOND * float(max(flow.max(), today.site_flow(site).max()))
    return tuple(
        Moment(
            int(chosen.start_s[period]),
            float(level_m[period]),
            tuple(int(network.pump_links[place]) for place in site.places if chosen.flow[period, place] > 0),
            site.gauge,
            most_flow,
        )
        for period in dict.fromkeys((on[head[on].argmin()], on[head[on].argmax()]))
    )


def edges_at(document: Document, moments: tuple[Moment, ...], progress: Progress) -> Iterator[Edge]:
    """At each moment the pumps are stopped, and each flow in turn is carried from their inlets to their outlets."""
    for done, moment in enumerate(moments):
        part = progress.part(done / len(moments), (done + 1) / len(moments))
        longer = document.with_option("Duration", hours_text((moment.start_s // DAY + 1) * DAY), section="TIMES")
        with open_model(longer) as model, held_at(Trials(model), moment.start_s, part) as held:
            readings = [held.solve(_carrying(held, moment, share * moment.most_flow)) for share in _SHARES]
        pressure_m = np.array([np.nan if one is None else one.pressure_m[moment.gauge] for one in readings])
        yield Edge(moment.level_m, 1000 * moment.most_flow * _SHARES, np.where(pressure_m >= 0, pressure_m, np.nan))


def _carrying(held: Trials, moment: Moment, flow: float) -> Changes:
    network, extra = held.network, dict[int, float]()
    for pump in moment.pumps:
        for node, sign in ((int(network.start[pump]), 1), (int(network.end[pump]), -1)):
            if network.is_junction[node]:
                extra[node] = extra.get(node, 0.0) + sign * flow / len(moment.pumps)
    return Changes(closed=moment.pumps, extra_demand=extra)

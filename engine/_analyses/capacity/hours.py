"""Each pipe's flow and pressures at every whole hour of a run."""

from __future__ import annotations

import datetime

import numpy as np

from ..._core import fields as common
from ..._core.errors import InputError
from ..._core.shapes import Shapes
from ..._core.table import Table
from ..._core.text import number, tr
from ..._core.units import HOUR
from ..._hydraulics.headloss import area
from ..._hydraulics.network import Network
from ..._hydraulics.readings import Reading
from . import fields
from .settings import MAX_HOUR_ROWS

#: A model has no date. No country changes its clocks in the days after this one.
_FIRST_DAY = datetime.datetime(2001, 1, 1)


class Hours:
    """Give `add` each reading of a run. An hour that EPANET did not solve stays unknown."""

    def __init__(self, network: Network) -> None:
        self._network, pipes = network, len(network.pipe_links)
        self._count = max(-(-network.duration_s // HOUR), 1)
        if self._count * pipes > MAX_HOUR_ROWS:
            raise InputError(
                tr(
                    "The layer of hours would have {count} features, one for each pipe and hour; our limit is {limit}. "
                    "Simulate {hours} hours or fewer (DURATION), or leave that output out (HOURS_OUTPUT).",
                    count=number(self._count * pipes),
                    limit=number(MAX_HOUR_ROWS),
                    hours=number(MAX_HOUR_ROWS // pipes),
                )
            )
        self._values = np.full((3, self._count, pipes), np.nan)

    def add(self, reading: Reading) -> None:
        network, period, links = self._network, reading.period, self._network.pipe_links
        first, after = (-(-time_s // HOUR) for time_s in (period.start_s, period.start_s + period.duration_s))
        pressure = np.where(network.is_junction, reading.pressure_m, np.nan)
        now = period.flow[links], pressure[network.start[links]], pressure[network.end[links]]
        self._values[:, first:after] = np.array(now)[:, None]

    def table(self, lines: Shapes) -> Table:
        """`lines` are the pipes' own, which each hour repeats."""
        pipes, count = self._network.pipes, self._count
        flow, at_start, at_end = self._values.reshape(3, -1)
        start = _FIRST_DAY + datetime.timedelta(seconds=self._network.start_clock_s)
        times = np.array([(start + datetime.timedelta(hours=hour)).isoformat() for hour in range(count + 1)], object)
        hour = np.repeat(np.arange(count), len(pipes.ids))
        columns = {
            common.PIPE_ID: list(pipes.ids) * count,
            fields.HOUR: hour,
            fields.BEGINS: times[hour],
            fields.ENDS: times[hour + 1],
            fields.HOUR_FLOW: 1000 * flow,
            fields.HOUR_VELOCITY: np.abs(flow) / np.tile(area(pipes.diameter_m), count),
            fields.HOUR_PRESSURE: np.fmin(at_start, at_end),
            fields.START_PRESSURE: at_start,
            fields.END_PRESSURE: at_end,
        }
        offsets = np.append(0, np.cumsum(np.tile(np.diff(np.asarray(lines.offsets)), count)))
        return Table(columns, Shapes(np.tile(lines.xy, (count, 1)), offsets, lines.crs))

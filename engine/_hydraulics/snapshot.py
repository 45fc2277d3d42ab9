"""One instant of a run as a steady model of its own, on which many trials cost one solve each."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import NamedTuple

import numpy as np

from .._core.progress import Progress
from .._epanet.codes import LinkKind, LinkState, LinkValue, NodeKind, NodeValue, Time
from .._epanet.document import Token, format_row
from .model import PLACEHOLDER_M, Model, open_model
from .simulation import Simulation
from .trial import Trials

_HAIR = 1e-7  # of a level


class _State(NamedTuple):
    """In the file's units."""

    statuses: list[list[Token]]  # rows of [STATUS]
    heads: np.ndarray


@contextmanager
def held_at(trials: Trials, start_s: int, progress: Progress | None = None) -> Iterator[Trials]:
    """The period that starts at this time, under the changes that `trials` now holds.

    Tanks, pumps and valves stay as they then are, and no control acts. Nodes and links keep their indices. The
    changes themselves are not carried over: give them to each trial.
    """
    model, network = trials.model, trials.model.network
    state = _state_at(model, start_s, progress or Progress())
    document = network.document.without("CONTROLS", "RULES")
    if state is not None:
        document = document.appended("STATUS", map(format_row, state.statuses))
    has_placeholders = not (network.diameter_m[network.pipe_links] >= PLACEHOLDER_M).all()
    with open_model(document, allow_placeholders=has_placeholders) as steady:
        project = steady.project
        project.set_time(Time.DURATION, 0)
        project.set_time(Time.PATTERN_START, model.project.time(Time.PATTERN_START) + start_s)
        if state is not None:
            for pump in network.pump_links.tolist():
                project.set_link_value(pump, LinkValue.PUMP_PATTERN, 0)
            for tank in np.flatnonzero(network.node_kind == NodeKind.TANK).tolist():
                _set_level(steady, tank, state.heads[tank] - network.elevation_m[tank] / network.units.length)
        yield Trials(steady)


def _set_level(model: Model, tank: int, level: float) -> None:
    """EPANET 2.3 takes a tank as empty or full only at its very limit, so the limit moves by a hair to the level."""
    project = model.project
    low, high = project.node_value(tank, NodeValue.MIN_LEVEL), project.node_value(tank, NodeValue.MAX_LEVEL)
    if high - low > 4 * _HAIR:
        level = min(max(level, low + _HAIR), high - _HAIR)
        project.set_node_value(tank, NodeValue.TANK_LEVEL, level)
        for limit, reached in ((NodeValue.MIN_LEVEL, low + _HAIR), (NodeValue.MAX_LEVEL, high - _HAIR)):
            if level == reached:
                project.set_node_value(tank, limit, level)


def _state_at(model: Model, start_s: int, progress: Progress) -> _State | None:
    def read(_: Model) -> _State | None:
        if model.project.time(Time.NOW) < start_s:
            return None
        return _State(list(_statuses(model)), model.project.node_values(NodeValue.HEAD))

    return next((period.extra for period in Simulation(model, progress, read) if period.extra), None)


def _statuses(model: Model) -> Iterator[list[Token]]:
    """What controls and patterns have set. A link that only the heads keep shut may still open."""
    network, project = model.network, model.project
    closed = project.link_values(LinkValue.STATUS) == 0
    switched = closed != (project.link_values(LinkValue.INITIAL_STATUS) == 0)
    is_pipe = network.link_kind == LinkKind.PIPE
    for link in np.flatnonzero((network.link_kind > LinkKind.PIPE) | (is_pipe & switched)).tolist():
        state, setting = (project.link_value(link, what) for what in (LinkValue.STATE, LinkValue.SETTING))
        kind = network.link_kind[link]
        has_setting = kind not in (LinkKind.PIPE, LinkKind.GPV) and (setting > 0 or state == LinkState.ACTIVE)
        # A regulating valve closes by itself against a reverse flow, and keeps its setting.
        if has_setting and (state != LinkState.CLOSED or kind in (LinkKind.PRV, LinkKind.PSV)):
            yield [network.link_ids[link], max(setting, 0.0)]
        else:
            yield [network.link_ids[link], "CLOSED" if state == LinkState.CLOSED else "OPEN"]

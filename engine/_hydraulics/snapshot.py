"""One instant of a run as a steady model of its own, on which many trials cost one solve each."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from ctypes import c_long
from dataclasses import replace
from functools import cache
from typing import Callable, NamedTuple

import numpy as np

from .._core.progress import Progress
from .._core.units import DAY
from .._epanet.codes import LinkKind, LinkState, LinkValue, NodeKind, NodeValue, Option, Time
from .._epanet.document import Token, format_row
from .._epanet.project import Project
from .._epanet.times import hours_text
from .changes import Changes
from .fire_controls import FireControls, fire_controls
from .fire_in_model import own_fires, put_out
from .model import PLACEHOLDER_M, Model, open_model
from .readings import Reading
from .simulation import Simulation
from .trial import ACCURACIES, Trials

_HAIR = 1e-7  # of a level
_RULE_ROUNDS = 6  # in which the rules must settle
_RULE_STEP = 7  # EPANET's EN_RULESTEP


class _State(NamedTuple):
    """In the file's units."""

    statuses: list[list[Token]]  # rows of [STATUS]
    heads: np.ndarray


class Snapshot(Trials):
    """Trials of one instant, in which the `controls` act.

    Where they never settle, as when a pump starts and stops by turns, nothing that they switch can be counted on.
    Such a trial is solved again without them.
    """

    def __init__(
        self,
        model: Model,
        start_s: int,
        controls: FireControls | None = None,
        uncontrolled: Callable[[], Trials] | None = None,
    ) -> None:
        """`start_s` is the instant's time in the run that it was taken from."""
        super().__init__(model)
        self.start_s, self.controls, self._uncontrolled = start_s, controls, uncontrolled

    def solve(self, changes: Changes, accuracies: Sequence[float] = ACCURACIES) -> Reading | None:
        reading = super().solve(changes, accuracies)
        if reading is None and self.controls is not None and self._uncontrolled is not None:
            return self._uncontrolled().solve(changes, accuracies)
        return reading

    def _solve_instant(self) -> bool:
        """EPANET applies simple controls as it solves, but rules only as time passes. So a second passes."""
        if self.controls is None:
            return super()._solve_instant()
        project = self.model.project
        for _ in range(_RULE_ROUNDS):
            if not super()._solve_instant() or project.iterations() > project.option(Option.TRIALS):
                return False
            if not self.controls.rules:
                return True
            before = self._settings(self.controls.ruled)
            project.advance()
            if self._settings(self.controls.ruled) == before:
                return True
        return False

    def _settings(self, links: list[int]) -> list[float]:
        read = self.model.project.link_value
        return [read(link, what) for link in links for what in (LinkValue.STATUS, LinkValue.SETTING)]


@contextmanager
def held_at(trials: Trials, start_s: int, progress: Progress | None = None) -> Iterator[Snapshot]:
    """The period that starts at this time, under the changes that `trials` now holds.

    Tanks, pumps and valves stay as they then are, and no control acts. Nodes and links keep their indices. The
    changes themselves are not carried over: give them to each trial.
    """
    with _opened(trials.model, start_s, _state_at(trials.model, start_s, progress or Progress())) as steady:
        yield Snapshot(steady, start_s)


@contextmanager
def held_for_fire(trials: Trials, peak_s: int, progress: Progress | None = None) -> Iterator[Snapshot]:
    """As `held_at` the peak, but the controls and rules that watch a pressure or a flow still act.

    A fire that the model already holds is put out, and the peak is then that of the other demands.
    """
    model, progress, fires = trials.model, progress or Progress(), own_fires(trials.model.network)
    with put_out(model.project, fires):
        if fires:
            peak_s = trials.run(trials.changes, progress.part(0, 0.5), warn=False).peak_s
        state = _state_at(model, peak_s, progress.part(0.5 if fires else 0, 1))
    found = fire_controls(model.network, peak_s)
    controls = found if found.controls or found.rules else None
    with ExitStack() as stack:

        def opened(acting: FireControls | None) -> Model:
            steady = stack.enter_context(_opened(model, peak_s, state, acting))
            stack.enter_context(put_out(steady.project, fires))
            return steady

        yield Snapshot(opened(controls), peak_s, controls, cache(lambda: Trials(opened(None))))


@contextmanager
def _opened(model: Model, start_s: int, state: _State | None, controls: FireControls | None = None) -> Iterator[Model]:
    network = model.network
    document = network.document.without("CONTROLS", "RULES")
    if state is not None:
        document = document.appended("STATUS", map(format_row, state.statuses))
    if controls is not None:
        document = document.appended("CONTROLS", controls.controls).appended("RULES", controls.rules)
        clock = hours_text((network.start_clock_s + start_s) % DAY)
        document = replace(document, timer_period_s=0).with_option("Start ClockTime", clock, section="TIMES")
    has_placeholders = not (network.diameter_m[network.pipe_links] >= PLACEHOLDER_M).all()
    with open_model(document, allow_placeholders=has_placeholders) as steady:
        project = steady.project
        project.set_time(Time.DURATION, 0)
        into_patterns_s = model.project.time(Time.PATTERN_START) + start_s
        project.set_time(Time.PATTERN_START, into_patterns_s - into_patterns_s % max(network.pattern_step_s, 1))
        if controls is not None and controls.rules:
            _tick_by_seconds(project)
        if state is not None:
            for pump in network.pump_links.tolist():
                project.set_link_value(pump, LinkValue.PUMP_PATTERN, 0)
            for tank in np.flatnonzero(network.node_kind == NodeKind.TANK).tolist():
                _set_level(steady, tank, state.heads[tank] - network.elevation_m[tank] / network.units.length)
        yield steady


def _tick_by_seconds(project: Project) -> None:
    project.set_time(Time.DURATION, _RULE_ROUNDS + 1)
    project.set_time(Time.HYDRAULIC_STEP, 1)
    project.call("settimeparam", _RULE_STEP, c_long(1))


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
        elif kind == LinkKind.PUMP and state == LinkState.CLOSED:
            yield [network.link_ids[link], 0.0]  # after CLOSED, EPANET 2.2 would let no pressure control start it
        else:
            yield [network.link_ids[link], "CLOSED" if state == LinkState.CLOSED else "OPEN"]

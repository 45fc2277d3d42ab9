"""One instant of a run as a steady model of its own, on which many trials cost one solve each."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from ctypes import c_double, c_long
from dataclasses import replace
from functools import cached_property
from typing import Callable, NamedTuple

import numpy as np

from .._core.progress import Progress
from .._core.units import DAY
from .._epanet.codes import LinkKind, LinkState, LinkValue, NodeKind, NodeValue, Option, Time
from .._epanet.document import Document, Token, format_row
from .._epanet.project import Project
from .._epanet.times import hours_text
from .changes import Changes
from .fire_controls import FireControls, fire_controls
from .fire_in_model import own_fires, put_out
from .model import PLACEHOLDER_M, Model, open_model
from .network import Network
from .readings import Reading
from .simulation import Simulation
from .trial import ACCURACIES, Trials

_HAIR = 1e-7  # of a level
_RULE_ROUNDS = 6  # in which the rules must settle
_RULE_STEP = 7  # EPANET's EN_RULESTEP
_CONSTANT_PATTERN = b"gradeline~more"

Edit = Callable[[Document], Document]


class _State(NamedTuple):
    """In the file's units."""

    statuses: list[list[Token]]  # rows of [STATUS]
    heads: np.ndarray


class _Instant(NamedTuple):
    """All that it takes to open one instant of a run."""

    network: Network
    start_s: int
    pattern_start_s: int
    state: _State | None
    holds_a_fire: bool = False  # which is to be put out
    controls: FireControls | None = None


class Snapshot(Trials):
    """Trials of one instant, in which the `controls` act.

    Where they never settle, as when a pump starts and stops by turns, nothing that they switch can be counted on.
    Such a trial is solved again without them.
    """

    def __init__(self, stack: ExitStack, instant: _Instant, edit: Edit | None = None) -> None:
        """The models that it opens are closed with `stack`."""
        super().__init__(stack.enter_context(_opened(instant, edit)))
        self._stack, self._instant, self._edit = stack, instant, edit
        #: The instant's time in the run that it was taken from.
        self.start_s, self.controls = instant.start_s, instant.controls
        ruled = self.controls.ruled if self.controls else ()
        self._ruled = [link for link, name in enumerate(self.network.link_ids) if name in ruled]
        self._more_demand = np.zeros(0)

    @property
    def heads_in_run_m(self) -> np.ndarray | float:
        """By node of the run that the instant was taken from; NaN if EPANET did not solve it there."""
        state = self._instant.state
        return np.nan if state is None else state.heads * self.network.units.length

    @contextmanager
    def reopened(self, edit: Edit | None = None) -> Iterator[Snapshot]:
        """Open the same instant in a model of its own. `edit` may remove junctions and pipes from its document."""
        with ExitStack() as stack:
            yield Snapshot(stack, self._instant, edit)

    def add_demands(self, flow: np.ndarray) -> None:
        """Give each junction so many m³/s more, for good. Call it once, before any trial."""
        project, self._more_demand = self.model.project, flow
        project.call("addpattern", _CONSTANT_PATTERN)
        per_m3s = 1 / (self.network.units.flow * project.option(Option.DEMAND_MULTIPLIER))
        for node in np.flatnonzero(flow).tolist():
            project.call("adddemand", node + 1, c_double(flow[node] * per_m3s), _CONSTANT_PATTERN, b"")

    def solve(self, changes: Changes, accuracies: Sequence[float] = ACCURACIES) -> Reading | None:
        reading = super().solve(changes, accuracies)
        if reading is None and self.controls is not None:
            return self._uncontrolled.solve(changes, accuracies)
        return reading

    @cached_property
    def _uncontrolled(self) -> Snapshot:
        twin = Snapshot(self._stack, self._instant._replace(controls=None), self._edit)
        twin.add_demands(self._more_demand)
        return twin

    def _solve_instant(self) -> bool:
        """EPANET applies simple controls as it solves, but rules only as time passes. So a second passes."""
        if self.controls is None:
            return super()._solve_instant()
        project = self.model.project
        for _ in range(_RULE_ROUNDS):
            if not super()._solve_instant() or project.iterations() > project.option(Option.TRIALS):
                return False
            if not self._ruled:
                return True
            before = self._settings()
            project.advance()
            if self._settings() == before:
                return True
        return False

    def _settings(self) -> list[float]:
        read = self.model.project.link_value
        return [read(link, what) for link in self._ruled for what in (LinkValue.STATUS, LinkValue.SETTING)]


@contextmanager
def held_at(trials: Trials, start_s: int, progress: Progress | None = None) -> Iterator[Snapshot]:
    """The period that starts at this time, under the changes that `trials` now holds.

    Tanks, pumps and valves stay as they then are, and no control acts. Nodes and links keep their indices. The
    changes themselves are not carried over: give them to each trial.
    """
    with ExitStack() as stack:
        yield Snapshot(stack, _instant_of(trials.model, start_s, progress or Progress()))


@contextmanager
def held_for_fire(trials: Trials, peak_s: int, progress: Progress | None = None) -> Iterator[Snapshot]:
    """As `held_at` the peak, but the controls and rules that watch a pressure or a flow still act.

    A fire that the model already holds is put out, and the peak is then that of the other demands.
    """
    model, progress, fires = trials.model, progress or Progress(), own_fires(trials.model.network)
    with put_out(model.project, fires):
        if fires:
            peak_s = trials.run(trials.changes, progress.part(0, 0.5), warn=False).peak_s
        instant = _instant_of(model, peak_s, progress.part(0.5 if fires else 0, 1))
    found = fire_controls(model.network, peak_s)
    with ExitStack() as stack:
        controls = found if found.controls or found.rules else None
        yield Snapshot(stack, instant._replace(holds_a_fire=bool(fires), controls=controls))


def _instant_of(model: Model, start_s: int, progress: Progress) -> _Instant:
    into_patterns_s = model.project.time(Time.PATTERN_START) + start_s
    into_patterns_s -= into_patterns_s % max(model.network.pattern_step_s, 1)
    return _Instant(model.network, start_s, into_patterns_s, _state_at(model, start_s, progress))


@contextmanager
def _opened(instant: _Instant, edit: Edit | None) -> Iterator[Model]:
    network, state, controls = instant.network, instant.state, instant.controls
    document = network.document.without("CONTROLS", "RULES")
    if state is not None:
        document = document.appended("STATUS", map(format_row, state.statuses))
    if controls is not None:
        document = document.appended("CONTROLS", controls.controls).appended("RULES", controls.rules)
        clock = hours_text((network.start_clock_s + instant.start_s) % DAY)
        document = replace(document, timer_period_s=0).with_option("Start ClockTime", clock, section="TIMES")
    has_placeholders = not (network.diameter_m[network.pipe_links] >= PLACEHOLDER_M).all()
    with open_model(edit(document) if edit else document, allow_placeholders=has_placeholders) as steady:
        project = steady.project
        project.set_time(Time.DURATION, 0)
        project.set_time(Time.PATTERN_START, instant.pattern_start_s)
        if controls is not None and controls.rules:
            _tick_by_seconds(project)
        if state is not None:
            for pump in steady.network.pump_links.tolist():
                project.set_link_value(pump, LinkValue.PUMP_PATTERN, 0)
            levels = (state.heads - network.elevation_m / network.units.length)[network.node_kind == NodeKind.TANK]
            for tank, level in zip(np.flatnonzero(steady.network.node_kind == NodeKind.TANK).tolist(), levels):
                _set_level(steady, tank, level)
        with put_out(project, own_fires(steady.network) if instant.holds_a_fire else ()):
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

"""Solving a model with some changes, in place: over all its periods, or at one instant."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import cached_property
from typing import TYPE_CHECKING, Callable

import numpy as np

from .._core.progress import Progress
from .._core.units import HOUR
from .._epanet.codes import CANNOT_SOLVE, UNBALANCED_WARNING, LinkKind, LinkValue, Option
from .._epanet.project import EpanetError
from .changes import ChangedModel, Changes
from .model import Model
from .network import Network
from .readings import Reading, Trial
from .response import Response
from .service_run import ServiceSimulation, unmet_demand
from .simulation import NOISE_FLOW, Period
from .slopes import Slopes

if TYPE_CHECKING:
    from .service import Service

# The first keeps the differences between close trials above the solver's error. The second is a fallback.
ACCURACIES = (1e-6, 1e-3)
_LEAST_ITERATIONS = 100
# EPANET forces a cut-off node's demand through the closed links, which takes its head far out of range.
_FORCED_M = 100.0


class Trials(ChangedModel):
    """Each trial leaves its changes in the model, so that the next costs only what differs."""

    def __init__(self, model: Model, tick: Callable[[], None] | None = None) -> None:
        """`tick` is called before each solve of one instant."""
        super().__init__(model)
        self._tick = tick
        self._warm = False
        #: Whether each instant goes on from the last one's valves and pumps, as a step of a run does. That takes far
        #: fewer iterations, but suits only trials that differ in their demands, in a model with no controls.
        self.carries_over = False
        self._progress = Progress()
        self._cut_off = (b"", np.empty(0, bool))

    @contextmanager
    def changed(self, changes: Changes) -> Iterator[Network]:
        """For a simulation of the caller's own."""
        before = self.changes
        self.hold(changes)
        try:
            yield self.network
        finally:
            self.hold(before)

    def run(
        self,
        changes: Changes,
        progress: Progress,
        watch: Callable[[Reading], None] | None = None,
        service: Service | None = None,
        *,
        warn: bool = True,
    ) -> Trial:
        """All periods, each shown to `watch`. Raises InputError if EPANET cannot solve them.

        With the `service` that will judge it, the trial keeps its tightest period. `warn` has it word its warnings.
        """
        if any(self.network.link_kind[link] > LinkKind.PIPE for link in changes.closed):
            raise ValueError("a pump or a valve can be closed for one instant only")
        self.hold(changes)
        self._progress, self._warm = progress, False
        simulation = self._simulation
        for reading in simulation.readings(self.network, self.demand_model, service.margins if service else None):
            if watch:
                watch(reading)
        simulation.trial.changes = changes
        simulation.trial.warnings = simulation.warnings() if warn else []
        return simulation.trial

    def solve(self, changes: Changes, accuracies: Sequence[float] = ACCURACIES) -> Reading | None:
        """The model's first instant, or None if it does not converge. A part that is cut off draws nothing."""
        if not self.converges(changes, accuracies):
            return None
        model, network = self.model, self.network
        head, outflow, unmet = model.heads(), model.outflows(), unmet_demand(model, self.demand_model)
        cut_off = None
        if len(changes.closed) or unmet is not None or np.abs(head - network.elevation_m).max() > _FORCED_M:
            cut_off = self._sourceless()
            if unmet is None and (forced := cut_off & (np.abs(outflow) > NOISE_FLOW)).any():
                with model.project.demands_off(np.flatnonzero(forced)):
                    if not self.converges(changes, accuracies):
                        return None
                head, outflow = model.heads(), model.outflows()
        flow = model.flows()
        if not (np.isfinite(flow).all() and np.isfinite(head).all()):
            self.start_cold()
            return None
        flow[np.abs(flow) < NOISE_FLOW] = 0.0
        if cut_off is not None and cut_off.any():
            flow[cut_off[network.start] | cut_off[network.end]] = 0.0
            head[cut_off], outflow[cut_off] = np.nan, 0.0
        return Reading(network, Period(0, HOUR, flow, head, outflow, weight_s=HOUR), unmet)

    def converges(self, changes: Changes, accuracies: Sequence[float] = ACCURACIES) -> bool:
        """Solves the first instant from the last flows, and leaves it in the model to be read."""
        self.hold(changes)
        project = self.model.project
        own = {option: project.option(option) for option in (Option.ACCURACY, Option.TRIALS)}
        project.set_option(Option.TRIALS, max(_LEAST_ITERATIONS, own[Option.TRIALS]))
        try:
            return any(self._converges(accuracy) for accuracy in accuracies)
        finally:
            for option, value in own.items():
                project.set_option(option, value)

    def start_cold(self) -> None:
        """The next instant is not solved from the last flows."""
        self._warm = False

    def response(self, period: Period, network: Network | None = None) -> Response:
        """The network linearised about a period. `network` is that of its trial, if other pipes are held by now."""
        return Response(network or self.network, period, self.slopes, self.demand_model)

    @cached_property
    def slopes(self) -> Slopes:
        return Slopes(self.model)

    @cached_property
    def _simulation(self) -> ServiceSimulation:
        return ServiceSimulation(self.model, Progress(lambda done: self._progress(done)))

    def _converges(self, accuracy: float) -> bool:
        if self._tick:
            self._tick()
        project = self.model.project
        project.set_option(Option.ACCURACY, accuracy)
        if not (self._warm and self.carries_over):
            project.restart(keep_flows=self._warm)
        for link in self.changes.closed:
            if self.network.link_kind[link] > LinkKind.PIPE:  # the restart has given it back its own setting
                project.set_link_value(link, LinkValue.STATUS, 0.0)
        try:
            self._warm = self._solve_instant()
        except EpanetError as error:
            if error.code != CANNOT_SOLVE:
                raise
            self._warm = False
        return self._warm

    def _solve_instant(self) -> bool:
        return self.model.project.solve()[1] != UNBALANCED_WARNING

    def _sourceless(self) -> np.ndarray:
        is_open = self.model.project.link_values(LinkValue.STATUS) != 0
        if is_open.tobytes() != self._cut_off[0]:
            self._cut_off = is_open.tobytes(), self.network.sourceless(is_open)
        return self._cut_off[1]

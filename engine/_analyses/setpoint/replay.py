"""The model of the result, solved as written in plain EPANET and compared with the curves in every period."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..._core import quantities as q
from ..._core.notices import About, Severity, notice
from ..._core.progress import Callback, Progress
from ..._core.text import some, tr
from ..._epanet.document import Document
from ..._hydraulics.network import Network
from ..._hydraulics.simulation import Period
from ..._hydraulics.written import Written, check_written
from .operation import Operation
from .replay_model import durations_s, replay_document
from .stages import Demands
from .zoning import Supply

_SAME_PRESSURE_M = 0.05
_SAME_FLOW = 0.01  # of a zone's supply
_NOTABLE_FLOW = 5e-4
_ACCURACIES = (1e-5, 1e-3)  # the first is the finest that EPANET reads from a file
_LEAST_TRIALS = 200


class _Attempt(NamedTuple):
    misfit: float  # the worst difference, as a multiple of what is allowed
    pressure_m: float
    flow: float
    stages: list[str]  # at which it differs
    data: bytes
    warnings: tuple[str, ...]


class Replay:
    def __init__(self, network: Network, demands: Demands, operation: Operation, keeps_pumps: bool) -> None:
        """With `keeps_pumps`, the written model has the real pumps even where they do not give the curves."""
        self.network, self.demands, self.operation = network, demands, operation
        #: The stations whose own pumps can run every stage.
        self._able = [
            supply
            for supply in operation.stations
            if all(operation.points[operation.place(supply)[0]])  # stopped pumps would leave it without a head
            and all(work.duty and (work.duty.pumps or work.flow <= 0) for work in operation.work(supply))
        ]
        self._kept = [*operation.stations, *operation.rated_kw] if keeps_pumps else None
        self._pumped: _Attempt | None = None

    def about_branches(self, progress: Progress) -> Iterator[str]:
        """The curves are solved with every pump's own pipes open. Where they have any, EPANET tries the speeds."""
        start, end = self.network.start, self.network.end
        if any(len({(start[pump], end[pump]) for pump in supply.pumps}) > 1 for supply in self._able):
            yield from self._about_speeds(self._with_pumps(progress))

    def written(self, progress: Callback = None) -> Written:
        """Unless all pumps are kept, they are wherever they reach every stage, if EPANET then gives the same."""
        steps, operation, able = Progress(progress), self.operation, self._able
        if self._kept is None or self._kept == able:
            best = self._with_pumps(steps.part(0, 0.5))
            warnings = list(self._about_speeds(best))
        else:
            able, best, warnings = self._kept, self._best(self._kept, steps), []
        is_explained = bool(warnings) and self._kept is not None
        if self._kept is None and able and best.misfit > 1:
            able, best = [], self._best([], steps.part(0.5, 1))
        if added := [supply.name for supply in able if {"bypass", "throttle"} & {*operation.equipment(supply)}]:
            warnings.append(
                notice(
                    "The setpoint model has equipment that these stations lack: {ids}. A pipe is added for a bypass, "
                    "and the reservoir's level is lowered for a throttling valve.",
                    About.MODEL,
                    ids=added,
                )
            )
        if replaced := [supply.name for supply in operation.zoning.supplies if supply.pumps and supply not in able]:
            warnings.append(
                notice(
                    "In the setpoint model, a reservoir at the setpoint heads stands for the pumps of: {ids}.",
                    About.MODEL,
                    ids=replaced,
                )
            )
        if best.misfit > 1 and (short := [supply.name for supply in operation.beyond_reach() if supply in able]):
            warnings.append(
                notice(
                    "In the setpoint model the pumps of {ids} run flat out where they cannot reach the curve, and the "
                    "lowest pressure misses it by up to {pressure}.",
                    About.MODEL,
                    Severity.DECISIVE,
                    ids=short,
                    pressure=q.PRESSURE.text(best.pressure_m, 2),
                )
            )
        elif best.misfit > 1 and not is_explained:
            warnings.append(
                notice(
                    "Solved as written, the setpoint model differs from the curves at some stages: {stages}. The "
                    "lowest pressure differs by up to {pressure}, and a source's flow by up to {flow}. Look for valves "
                    "and boosters that can settle in more than one way.",
                    About.MODEL,
                    stages=some(best.stages),
                    pressure=q.PRESSURE.text(best.pressure_m, 2),
                    flow=q.FLOW.text(1000 * best.flow, 1),
                )
            )
        warnings += [tr("In the setpoint model: {finding}", finding=finding) for finding in best.warnings]
        return Written(best.data, tuple(warnings))

    def _with_pumps(self, progress: Progress) -> _Attempt:
        self._pumped = self._pumped or self._best(self._able, progress)
        return self._pumped

    def _about_speeds(self, found: _Attempt) -> Iterator[str]:
        if self._able and found.misfit > 1 and (found.pressure_m > _SAME_PRESSURE_M or found.flow > _NOTABLE_FLOW):
            yield notice(
                "Run at the speeds given, the pumps of {ids} do not quite follow the curves in EPANET: the lowest "
                "pressure differs by up to {pressure}, and a source's flow by up to {flow}. Take the speeds as "
                "approximate.",
                About.MODEL,
                ids=[supply.name for supply in self._able],
                pressure=q.PRESSURE.text(found.pressure_m, 2),
                flow=q.FLOW.text(1000 * found.flow, 1),
            )

    def _best(self, pumped: list[Supply], progress: Progress) -> _Attempt:
        fine = self._attempt(pumped, _ACCURACIES[0], progress.part(0, 0.7))
        if fine.misfit <= 1:
            return fine
        return min(fine, self._attempt(pumped, _ACCURACIES[1], progress.part(0.7, 1)), key=lambda one: one.misfit)

    def _attempt(self, pumped: list[Supply], accuracy: float, progress: Progress) -> _Attempt:
        stages = self.operation.stages
        document = _with_accuracy(replay_document(self.network, self.demands, self.operation, pumped), accuracy)
        ends_s = np.cumsum(durations_s(stages))
        errors = np.full((len(stages), 3), np.nan)  # a stage that does not converge is never seen
        places: list[np.ndarray] = []

        def watch(written: Network, period: Period) -> None:
            if not places:
                index = {name: node for node, name in enumerate(written.node_ids)}
                places.append(np.array([index.get(name, -1) for name in self.network.node_ids]))
            stage = int(np.searchsorted(ends_s, period.start_s, "right"))
            errors[stage] = np.fmax(errors[stage], self._errors(stage, period, places[0]))

        written = check_written(document, progress=progress, once=True, watch=watch)
        misfit = np.where(np.isnan(errors[:, 0]), 1e6, errors[:, 0])
        differing = [stage.name for stage, own in zip(stages, misfit) if own > 1]
        pressure_m, flow = np.fmax.reduce(errors[:, 1:])
        return _Attempt(misfit.max(), pressure_m, flow, differing, written.data, written.warnings)

    def _errors(self, stage: int, period: Period, places: np.ndarray) -> np.ndarray:
        """The misfit, and the differences in the lowest pressure and in a flow. `places` finds our nodes."""
        operation, errors = self.operation, np.zeros(3)
        pressure = np.nan_to_num(period.head[places] - self.network.elevation_m, nan=0.0)
        served = self.demands.at(operation.stages[stage]) > 0
        nodes = [supply.node for supply in operation.zoning.supplies]
        for zone, points in zip(operation.zoning.zones, operation.points):
            if (point := points[stage]) is not None:
                off_m = abs(pressure[served & zone.nodes].min() - point.lowest_m)
                own = [(s.node, flow) for s, flow in zip(zone.supplies, point.flow) if nodes.count(s.node) == 1]
                off = max((abs(flow + period.outflow[places[node]]) for node, flow in own), default=0.0)
                misfit = max(off_m / _SAME_PRESSURE_M, off / (_SAME_FLOW * point.flow.sum()))
                errors = np.maximum(errors, [misfit, off_m, off])
        return errors


def _with_accuracy(document: Document, accuracy: float) -> Document:
    trials = max(float((document.option("TRIA") or ["0"])[0]), _LEAST_TRIALS)
    document = document.with_option("Accuracy", accuracy).with_option("Trials", trials)
    return document.with_option("Unbalanced", "Continue", 10)

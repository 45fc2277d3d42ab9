"""Keeps EPANET from making water: emitters that suck it in, and tanks that give more than they hold."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from typing import NamedTuple

import numpy as np

from .._core import quantities as q
from .._core.notices import About, notice
from .._core.text import number
from .._core.units import HOUR
from .._epanet.codes import NodeKind, NodeValue, Time
from .model import Model

_MOST_SHORT_STEPS = 5  # for a tank in an hour; two that feed each other could take one every second


class Emitters:
    """An emitter above the grade line is dry. EPANET runs its law backwards, and so feeds the network from it."""

    def __init__(self, model: Model) -> None:
        self._model = model
        document = model.network.document
        self._may_suck = document.has("EMITTERS") and document.option("BACK") is None
        self.ran_dry = np.zeros(len(model.network.node_ids), bool)

    def sucking(self, head: np.ndarray) -> np.ndarray:
        """The nodes whose emitter draws water in. A large one does so under the slightest vacuum."""
        if not self._may_suck or not (above := head < self._model.network.elevation_m - 1e-9).any():
            return np.empty(0, np.intp)
        return np.flatnonzero(above & (self._model.project.node_values(NodeValue.EMITTER) > 0))

    @contextmanager
    def shut(self, nodes: np.ndarray) -> Iterator[None]:
        project = self._model.project
        coefficients = [project.node_value(node, NodeValue.EMITTER) for node in nodes]
        self.ran_dry[nodes] = True
        for node in nodes:
            project.set_node_value(node, NodeValue.EMITTER, 0.0)
        try:
            yield
        finally:
            for node, coefficient in zip(nodes, coefficients):
                project.set_node_value(node, NodeValue.EMITTER, coefficient)

    def warnings(self) -> Iterator[str]:
        if self.ran_dry.any():
            yield notice(
                "Emitters that are at times above the grade line ({count}): {ids}. They are taken as dry then. EPANET "
                "alone would draw water in through them, and give other flows. Check their elevations.",
                About.MODEL,
                count=number(self.ran_dry.sum()),
                ids=[self._model.network.node_labels[node] for node in np.flatnonzero(self.ran_dry)],
            )


class _Limit(NamedTuple):
    node: int
    flow: float  # m³/s, in or out
    left_s: float  # until the tank is empty or full
    spills: bool  # once it is


class Tanks:
    """EPANET rounds the time in which a tank empties or fills to a second. If that gives 0, it takes a whole step."""

    def __init__(self, model: Model) -> None:
        self._model, network = model, model.network
        self._nodes = np.flatnonzero(network.node_kind == NodeKind.TANK).tolist()
        self._m3 = network.units.length**3
        self._short_steps: Counter[tuple[int, int]] = Counter()
        self.unreal_m3: dict[int, float] = defaultdict(float)
        self._spilt_m3: dict[int, float] = defaultdict(float)

    def advance(self, now_s: int, plain: bool = False) -> int:
        """As Project.advance, but unless `plain`, with a step of one second where a tank is that near to its limit."""
        project = self._model.project
        limits = [limit for node in self._nodes if (limit := self._limit(node))]
        near = [(one.node, now_s // HOUR) for one in limits if 0 < one.left_s < 0.51 and not one.spills]
        self._short_steps.update(near)
        if not plain and any(self._short_steps[key] <= _MOST_SHORT_STEPS for key in near):
            usual_s = project.time(Time.HYDRAULIC_STEP)
            project.set_time(Time.HYDRAULIC_STEP, 1)
            try:
                return project.advance()
            finally:
                project.set_time(Time.HYDRAULIC_STEP, usual_s)
        step_s = project.advance()
        for node, flow, left_s, spills in limits:
            if (over_s := step_s - max(left_s, 0)) > 2:
                (self._spilt_m3 if spills else self.unreal_m3)[node] += flow * over_s
        return step_s

    def _limit(self, node: int) -> _Limit | None:
        """None if the tank rests."""
        value = self._model.project.node_value
        flow = value(node, NodeValue.DEMAND) * self._model.network.units.flow
        if not abs(flow) > 1e-6:
            return None
        end = value(node, NodeValue.MAX_VOLUME if flow > 0 else NodeValue.MIN_VOLUME)
        left_s = (end - value(node, NodeValue.TANK_VOLUME)) * self._m3 / flow
        return _Limit(node, abs(flow), left_s, flow > 0 and bool(value(node, NodeValue.CAN_OVERFLOW)))

    def warnings(self) -> Iterator[str]:
        if unreal := {node: m3 for node, m3 in self.unreal_m3.items() if m3 >= 0.5}:
            yield notice(
                "EPANET lets these tanks give water when empty, or take it when full, {volume} in all: {ids}. Shorten "
                "HYDRAULIC TIMESTEP under [TIMES], or add controls that keep them off their limits.",
                About.MODEL,
                volume=q.VOLUME.text(sum(unreal.values()), 1),
                ids=[self._model.network.node_labels[node] for node in unreal],
            )
        if spilt := {node: m3 for node, m3 in self._spilt_m3.items() if m3 >= 0.5}:
            yield notice(
                "Tanks that overflow, {volume} in all: {ids}. That water and its energy count in the figures. Check "
                "the controls that should stop their filling.",
                About.MODEL,
                volume=q.VOLUME.text(sum(spilt.values()), 1),
                ids=[self._model.network.node_labels[node] for node in spilt],
            )

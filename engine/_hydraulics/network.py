"""A model's nodes and links as arrays in SI, in EPANET's order."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Callable

import numpy as np

from .._core.units import DAY, HeadLoss, Units
from .._epanet.codes import LinkKind, NodeKind
from .._epanet.document import LINK_SECTIONS, NODE_SECTIONS, Document
from .headloss import GRAVITY, area, gradient_law


@dataclass(frozen=True, eq=False)
class Pipes:
    """The pipes under analysis, from a model or from a layer."""

    ids: Sequence[str]  # as shown
    origins: Sequence[str]  # as in the user's layer; the pieces of a split pipe share one
    length_m: np.ndarray
    diameter_m: np.ndarray


@dataclass(frozen=True, eq=False)
class Network:
    document: Document  # in portable form: edit this one to write a changed model
    units: Units
    formula: HeadLoss
    viscosity: float  # m²/s
    duration_s: int  # 0 for a steady model
    start_clock_s: int
    node_ids: list[str]
    node_kind: np.ndarray
    elevation_m: np.ndarray  # a reservoir's is its head
    link_ids: list[str]
    link_kind: np.ndarray
    start: np.ndarray  # index of each link's first node
    end: np.ndarray
    length_m: np.ndarray
    diameter_m: np.ndarray
    roughness: np.ndarray  # Darcy–Weisbach's in metres
    minor_loss: np.ndarray  # K
    pattern_step_s: int
    pattern_start_s: int  # how far into its patterns the model is at time zero
    pressure_unit_m: float  # metres of head in one unit of the file's valve settings and other pressures
    emitter_unit_m: float  # and in one unit of the pressure in an emitter's law
    left_out: frozenset[str] = frozenset()  # ids in the document of what is not built yet

    @property
    def name(self) -> str:
        return self.document.name

    @cached_property
    def pipe_links(self) -> np.ndarray:
        """The link index of each pipe."""
        return np.flatnonzero(self.link_kind <= LinkKind.PIPE)

    @cached_property
    def pipe_gradient(self) -> Callable[[np.ndarray], np.ndarray]:
        """From each pipe's |flow| to its J."""
        links = self.pipe_links
        return gradient_law(self.formula, self.diameter_m[links], self.roughness[links], self.viscosity)

    @cached_property
    def minor_resistance(self) -> np.ndarray:
        """Each pipe's minor loss K·v²/2g is this times q²."""
        links = self.pipe_links
        return self.minor_loss[links] / (2 * GRAVITY * area(self.diameter_m[links]) ** 2)

    @cached_property
    def pump_links(self) -> np.ndarray:
        return np.flatnonzero(self.link_kind == LinkKind.PUMP)

    @cached_property
    def is_junction(self) -> np.ndarray:
        return self.node_kind == NodeKind.JUNCTION

    @cached_property
    def pipes(self) -> Pipes:
        links = self.pipe_links
        ids = [self.link_ids[link] for link in links.tolist()]
        renamed = self.document.origins(*LINK_SECTIONS)
        origins = [renamed.get(name, name) for name in ids] if renamed else ids
        return Pipes(_labels(ids, origins), origins, self.length_m[links], self.diameter_m[links])

    @cached_property
    def node_labels(self) -> list[str]:
        """Node ids as the user knows them."""
        renamed = self.document.origins(*NODE_SECTIONS)
        return _labels(self.node_ids, [renamed.get(name, name) for name in self.node_ids])

    def weight_s(self, start_s: float, duration_s: float) -> float:
        return day_weight_s(start_s, duration_s, self.duration_s)

    def parts(self, joining: np.ndarray) -> np.ndarray:
        """A number for each node that is equal for nodes connected through the links where `joining` is true."""
        from scipy.sparse import coo_matrix
        from scipy.sparse.csgraph import connected_components

        size = len(self.node_ids)
        graph = coo_matrix((np.ones(joining.sum(), bool), (self.start[joining], self.end[joining])), (size, size))
        return connected_components(graph, directed=False)[1]

    def sourceless(self, joining: np.ndarray) -> np.ndarray:
        """The nodes that those links join to no reservoir or tank."""
        parts = self.parts(joining)
        return ~np.isin(parts, parts[~self.is_junction])


def day_weight_s(start_s: float, duration_s: float, run_s: float) -> float:
    """What a span of a run counts for, so that every hour of the day weighs the same. All add up to the run.

    A run of 36 hours meets the first half of the day twice, so each of those hours counts half as much.
    """
    days, rest = divmod(run_s, DAY)
    if not days or not rest:
        return duration_s

    def repeated(until_s: float) -> float:
        return until_s // DAY * rest + min(until_s % DAY, rest)

    oftener = repeated(start_s + duration_s) - repeated(start_s)
    return (oftener / (days + 1) + (duration_s - oftener) / days) * run_s / DAY


def _labels(ids: list[str], origins: list[str]) -> list[str]:
    """The user's id where it is unique, else the model's."""
    if origins == ids:
        return ids
    uses = Counter(origins)
    return [origin if uses[origin] == 1 else name for name, origin in zip(ids, origins)]

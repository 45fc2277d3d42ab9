"""A network while it is being put together. Quantities are in SI, and positions in the model's CRS."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import chain
from typing import Any, NamedTuple, Union

import numpy as np

Point = tuple[float, float, float]  # Z is NaN where it is unknown
Curve = tuple[tuple[float, float], ...]
#: Hourly multipliers, or the name of one of the base model's patterns.
Pattern = Union[tuple[float, ...], str, None]
NOWHERE: Point = (math.nan, math.nan, math.nan)

OPEN, CLOSED, CHECK_VALVE, ACTIVE = "Open", "Closed", "CV", "Active"
UNSIZED_M = 1e-7  # 0.0001 mm, the usual placeholder
EMITTER_EXPONENT = 0.5  # EPANET's, unless a base model has its own
HORSEPOWER_KW = 0.7457


class Feature(NamedTuple):
    """What an element was made from."""

    layer: str
    id: str | None
    number: int | None  # QGIS's own feature id
    parts: Sequence[list[Point]]

    @property
    def at(self) -> Point:
        return middle(self.parts[0]) if self.parts else NOWHERE

    @property
    def label(self) -> str:
        return self.id or ("" if self.number is None else f"#{self.number}")


class Reservoir(NamedTuple):
    head: float
    pattern: Pattern


class Tank(NamedTuple):
    level: float
    min_level: float
    max_level: float
    diameter: float
    min_volume: float
    curve: Curve | None
    overflows: bool


class Pipe(NamedTuple):
    diameter: float
    roughness: float
    minor_loss: float
    status: str


class Pump(NamedTuple):
    curve: Curve | None
    power_kw: float
    speed: float
    pattern: Pattern
    status: str


class Valve(NamedTuple):
    type: str
    diameter: float  # NaN: that of its pipes
    setting: float
    curve: Curve | None
    minor_loss: float
    status: str


class Demand(NamedTuple):
    flow: float
    pattern: Pattern = None


@dataclass(eq=False)
class Node:
    section: str
    at: Point
    feature: Feature | None = None  # None for a junction that we made
    data: Any = None  # a Reservoir or a Tank
    elevation: float = math.nan
    demands: tuple[Demand, ...] = ()
    emitter: float = 0.0  # m³/s at 1 m of pressure
    in_base: bool = False
    id: str = ""

    @property
    def is_junction(self) -> bool:
        return self.section == "JUNCTIONS"


@dataclass(eq=False)
class Link:
    section: str
    path: list[Point]  # one point for a pump or valve that sits on a pipe
    feature: Feature
    data: Any = None  # a Pipe, a Pump or a Valve
    length: float = 0.0
    named_ends: tuple[str, str] = ("", "")
    in_base: bool = False
    start: int = -1  # places in Pipework.nodes
    end: int = -1
    piece: int = 0  # counted from 1 along a pipe that was split
    id: str = ""
    elevation: float = math.nan  # a pump's or valve's own
    gone: str = ""  # of a valve that is not in service: "body" if water still passes through it, else "device"
    follows: str | None = None  # of a point, the pipe whose direction it took
    unclear: bool = False  # of a point between pipes that are drawn against each other

    @property
    def one_way(self) -> bool:
        if self.in_base:
            return False
        if self.section == "VALVES":
            return self.data.type in ("PRV", "PSV", "FCV", CHECK_VALVE) and self.data.status == ACTIVE
        return bool(self.data.status == (CHECK_VALVE if self.section == "PIPES" else OPEN))

    @property
    def is_pipe(self) -> bool:
        return self.section == "PIPES"


@dataclass(eq=False)
class Pipework:
    """The nodes and links so far."""

    scale: tuple[float, float]  # metres on the ground per unit of x and of y, around the network
    nodes: list[Node] = field(default_factory=list)
    links: list[Link] = field(default_factory=list)

    def plane(self, points: list[Point]) -> np.ndarray:
        """Positions in which distances are metres."""
        return np.fromiter(chain.from_iterable(points), float, 3 * len(points)).reshape(-1, 3)[:, :2] * self.scale

    def gap(self, one: Point, other: Point) -> float:
        return math.hypot((one[0] - other[0]) * self.scale[0], (one[1] - other[1]) * self.scale[1])

    def ends(self) -> np.ndarray:
        """The start and the end node of each link."""
        return np.array([[link.start for link in self.links], [link.end for link in self.links]], np.intp).T

    def degrees(self, ends: np.ndarray) -> np.ndarray:
        return np.bincount(ends.ravel(), minlength=len(self.nodes))

    def parts(self, ends: np.ndarray) -> np.ndarray:
        """A number for each node that is equal for connected nodes."""
        return connected(len(self.nodes), ends)

    def add_junction(self, at: Point) -> int:
        self.nodes.append(Node("JUNCTIONS", at))
        return len(self.nodes) - 1

    def keep_nodes(self, kept: np.ndarray) -> None:
        """Drops the other nodes, and the links that start at them."""
        if kept.all():
            return
        place = np.where(kept, np.cumsum(kept) - 1, -1).tolist()
        self.nodes = [node for node, new in zip(self.nodes, place) if new >= 0]
        self.links = [link for link in self.links if place[link.start] >= 0]
        for link in self.links:
            link.start, link.end = place[link.start], place[link.end]


def connected(size: int, ends: np.ndarray) -> np.ndarray:
    from scipy.sparse import coo_matrix
    from scipy.sparse.csgraph import connected_components

    graph = coo_matrix((np.ones(len(ends), bool), (ends[:, 0], ends[:, 1])), (size, size))
    return connected_components(graph, directed=False)[1]


def between(one: Point, other: Point, share: float) -> Point:
    (x, y, z), (to_x, to_y, to_z) = one, other
    return x + (to_x - x) * share, y + (to_y - y) * share, z + (to_z - z) * share


def middle(path: list[Point]) -> Point:
    """A point on the line, away from its ends."""
    half = len(path) // 2
    return path[half] if len(path) % 2 else between(path[half - 1], path[half], 0.5)

"""What sizing returns."""

from __future__ import annotations

import os
from dataclasses import dataclass
from typing import NamedTuple

from ..._core.files import write_whole
from ..._core.table import Table
from ..._economics.catalogue import Catalogue, Size
from ..friction import FrictionResult
from .settings import SizingSettings


class Failure(NamedTuple):
    """A node that lacks pressure, or a hydrant whose fire leaves some node short. Infinite where it is cut off."""

    node: str
    case: str  # the load case; empty in the model's own hours, and for a fire
    is_fire: bool
    before_m: float  # lacking without the works
    after_m: float  # and with them; 0 if it is cured


class Reinforcement(NamedTuple):
    failures: tuple[Failure, ...]  # the worst first
    lowest_before_m: float | None


@dataclass(frozen=True, eq=False)
class Workings:
    """What a report needs beside the figures. Not part of the public API."""

    settings: SizingSettings
    catalogue: Catalogue
    sizes: dict[int, Size]  # by row of `pipes`
    friction: FrictionResult  # of the model as given
    data: bytes  # of the sized model
    rows: tuple[int, ...]  # of the pipes that were sized, built or not
    hydrants: int
    cases: tuple[str, ...]
    minimum_m: float  # the general one, or the model's required pressure
    critical_minimum_m: float
    reinforcement: Reinforcement | None = None


@dataclass(frozen=True, eq=False)
class SizingResult:
    """`pipes` has every pipe of the model; those that were not sized have no proposed size."""

    pipes: Table
    investment: float
    friction_cost: float  # a year, of the whole network with the proposed sizes
    lowest_pressure_m: float | None  # at a node with demand, in any period; None if there is no such node
    critical_node: str | None
    short_nodes: tuple[str, ...]  # under the minimum pressure before and after
    warnings: tuple[str, ...]
    workings: Workings
    fire_cost: float | None = None  # what the fire flow adds to the investment
    unbuilt: tuple[str, ...] = ()  # the optional pipes that are not needed
    short_hydrants: tuple[str, ...] = ()  # nodes at which the fire flow fails before and after

    def write_network(self, path: str | os.PathLike[str]) -> None:
        """Writes the model with the proposed sizes as an EPANET .inp file."""
        write_whole(path, self.workings.data)

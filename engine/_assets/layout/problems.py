"""What is wrong with the layers. Nothing here stops a run: each is a point on the map, and each cause one warning."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..._core.shapes import Shapes
from ..._core.table import Table
from ..._core.text import mark, number, some, tr
from ..layer import LayerData
from . import fields


class Cause(NamedTuple):
    kind: str  # stored in the layer of problems
    title: str
    cure: str


NO_SOURCE = Cause(
    "no_source",
    mark("Parts of the network that reach no source"),
    mark("They have no results. Join them to the rest, or add their source."),
)
CLOSED_OFF = Cause(
    "closed_off",
    mark("Parts that closed valves keep from every source"),
    mark("They have no results. Check the status of the valves around them."),
)
UNJOINED = Cause(
    "unjoined",
    mark("Parts that are not joined to the rest"),
    mark("Their segments may come out too small. Join them where they meet in the ground."),
)
GAP = Cause(
    "gap",
    mark("Pipe ends that stop just short of another main"),
    mark("They are taken as dead ends. Snap those that are joined in the ground."),
)
DOUBLE_PIPE = Cause(
    "double_pipe",
    mark("Pipes drawn on top of another that has a valve"),
    mark("Water passes that valve through them, so segments may come out too large. Delete them, or draw them apart."),
)
NO_LINE = Cause("no_line", mark("Pipes with no line"), mark("They have no results. Draw them."))
STRAY_VALVE = Cause(
    "stray_valve",
    mark("Valves that are on no main in service"),
    mark("They are not used, so segments may come out too large. Move them onto their mains."),
)
JUNCTION_VALVE = Cause(
    "junction_valve",
    mark("Valves on a junction of three or more pipes"),
    mark("Each is taken to shut the nearest pipe, or else the branch. Move it a little along the pipe that it shuts."),
)
REPEATED_VALVE = Cause("repeated_valve", mark("Valves in the same place as another"), mark("The two count as one."))
SCATTERED_VALVE = Cause(
    "scattered_valve",
    mark("Valves that are several points in one feature"),
    mark("Only the first point is used. Split them with “Multipart to singleparts”."),
)
FAR_CUSTOMER = Cause(
    "far_customer",
    mark("Customers far from any main"),
    mark("They are counted on the nearest. Check that no main is missing."),
)
STRAY_CUSTOMER = Cause(
    "stray_customer",
    mark("Customers with no main within reach"),
    mark("They are not counted. Check their positions and the layer's CRS."),
)
FAR_SOURCE = Cause(
    "far_source",
    mark("Sources far from any main"),
    mark("They are taken to feed the nearest. Move them onto the mains that they feed."),
)
STRAY_SOURCE = Cause(
    "stray_source",
    mark("Sources with no main within reach"),
    mark("They are not used. Move them onto the mains that they feed."),
)
STRAY_HYDRANT = Cause(
    "stray_hydrant",
    mark("Hydrants with no main within reach"),
    mark("Their fire flow cannot be checked. Check their positions, and that no main is missing."),
)
CAUSES = (
    *(NO_SOURCE, CLOSED_OFF, UNJOINED, GAP, DOUBLE_PIPE, NO_LINE, STRAY_SOURCE, FAR_SOURCE),
    *(STRAY_VALVE, JUNCTION_VALVE, REPEATED_VALVE, SCATTERED_VALVE, STRAY_CUSTOMER, FAR_CUSTOMER, STRAY_HYDRANT),
)


class _Group(NamedTuple):
    layer: str
    names: Sequence[str]
    xy_m: np.ndarray
    details: Sequence[str]
    advice: str


class Problems:
    def __init__(self) -> None:
        self._found: dict[Cause, _Group] = {}

    def add(
        self,
        cause: Cause,
        layer: LayerData,
        names: Sequence[str],
        xy_m: np.ndarray,
        details: Sequence[str] = (),
        advice: str = "",
    ) -> None:
        """All the cases of one cause. `details` has a sentence for each, and `advice` one for them all."""
        if len(names):
            self._found[cause] = _Group(layer.name, names, xy_m, details or [""] * len(names), advice)

    def count(self, cause: Cause) -> int:
        return len(self._found[cause].names) if cause in self._found else 0

    def _groups(self) -> list[tuple[Cause, _Group]]:
        return [(cause, self._found[cause]) for cause in CAUSES if cause in self._found]

    def warnings(self) -> list[str]:
        return [
            f"{tr(cause.title)} ({number(len(group.names))}): {some(group.names, 5)}. "
            f"{tr(cause.cure)} {group.advice}".strip()
            for cause, group in self._groups()
        ]

    def table(self, mains: LayerData) -> Table:
        """Gravest cause first."""
        rows = [
            (cause.kind, group.layer, name, " ".join(filter(None, (f"{tr(cause.title)}.", detail, tr(cause.cure)))))
            for cause, group in self._groups()
            for name, detail in zip(group.names, group.details)
        ]
        xy_m = np.vstack([np.zeros((0, 2)), *(group.xy_m for _, group in self._groups())])
        shown = (fields.KIND, fields.LAYER, fields.FEATURE, fields.MESSAGE)
        columns = {field: [row[place] for row in rows] for place, field in enumerate(shown)}
        return Table(columns, Shapes(mains.to_map(xy_m), None, mains.crs))


def enough_m(gaps_m: np.ndarray) -> float:
    """A round distance that spans nearly all of these gaps."""
    most = float(np.sort(gaps_m)[int(0.9 * len(gaps_m))]) * 1.001
    step = 10 ** np.floor(np.log10(most))
    return float(np.ceil(most / step) * step)

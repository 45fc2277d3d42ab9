"""Lengths on the ellipsoid for a whole layer at once, from a few exact measurements of its CRS's local scale."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np

from .._core.errors import InputError
from .._core.text import tr

_CELL_M = 2000.0  # across which the scale is interpolated: that errs by about one part in 10⁸
_MOST_CELLS = 1000
_LONG_M = 10_000.0  # a longer segment is measured exactly


@dataclass(frozen=True)
class Ground:
    """`measure` gives the metres between two arrays of points, NaN where it cannot. None: the units are metres."""

    measure: Callable[[np.ndarray, np.ndarray], np.ndarray] | None = None
    geographic: bool = False

    def scale(self, xy: np.ndarray, layer: str) -> np.ndarray:
        """Metres per unit of x and of y, in the middle of the points."""
        if self.measure is None or not len(xy):
            return np.ones(2)
        middle = np.median(xy, axis=0)
        if self.geographic and not (abs(middle[0]) <= 360 and abs(middle[1]) < 90):
            raise misfit(layer)
        scale = np.sqrt(self._metric(middle[None])[0, :2])
        if not (scale > 0).all():
            raise misfit(layer)
        return scale

    def lengths(self, start: np.ndarray, end: np.ndarray, layer: str) -> np.ndarray:
        step = end - start
        if self.measure is None or not len(step):
            return np.hypot(*step.T)
        middle = start + step / 2
        size = _CELL_M / self.scale(middle, layer)
        while True:
            corner = np.floor(middle / size)
            cells, cell = np.unique(corner[:, 0] + 1j * corner[:, 1], return_inverse=True)
            if len(cells) <= _MOST_CELLS:
                break
            size = size * 2
        nodes, node = np.unique(cells[:, None] + np.array([0, 1, 1j, 1 + 1j]), return_inverse=True)
        at_corners = self._metric(np.column_stack([nodes.real, nodes.imag]) * size)[node.reshape(-1, 4)]
        u, v = (middle / size - corner).T
        weights = ((1 - u) * (1 - v), u * (1 - v), (1 - u) * v, u * v)
        xx, yy, xy = sum(weight[:, None] * at_corners[cell, k] for k, weight in enumerate(weights)).T  # type: ignore[union-attr]
        dx, dy = step.T
        found = np.sqrt(np.maximum(xx * dx**2 + yy * dy**2 + 2 * xy * dx * dy, 0))
        doubtful = np.flatnonzero(~(found < _LONG_M))
        for rows in np.array_split(doubtful, len(doubtful) // 1000 + 1):
            found[rows] = self.measure(start[rows], end[rows])
            if not np.isfinite(found[rows]).all():
                raise misfit(layer)
        return found

    def _metric(self, xy: np.ndarray) -> np.ndarray:
        """At each point, the factors of dx², dy² and 2·dx·dy in the square of a length."""
        assert self.measure is not None  # nosec B101
        half = 5e-4 if self.geographic else 50.0
        xx, yy, both = (
            (self.measure(xy - step, xy + step) / (2 * half)) ** 2 for step in half * np.array([[1, 0], [0, 1], [1, 1]])
        )
        return np.column_stack([xx, yy, (both - xx - yy) / 2])


def misfit(layer: str) -> InputError:
    return InputError(tr("The coordinates of {layer} do not fit its CRS. Assign it the right one.", layer=layer))

"""A pipe that was split in a GIS: each of its pieces has a copy of the whole pipe's attributes."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from .layer import LayerData

SAME_LENGTH = 0.12  # how far a stated length may be from the drawn one
_GAP_M = 2.0  # between the pieces of a line, as for a valve


class Pieces(NamedTuple):
    """By feature."""

    pipe: np.ndarray  # a number that the pieces of one pipe share; -1 for a pipe that is whole
    share: np.ndarray  # of its pipe, or 1

    @classmethod
    def of(cls, pipe: np.ndarray, length_m: np.ndarray, wholes: Any = 1) -> Pieces:
        """Pieces share by their length, or equally if it is unknown. `wholes` is how many pipes they were."""
        weight = np.nan_to_num(length_m) + 1e-9
        return cls(pipe, np.where(pipe >= 0, wholes * weight / np.bincount(pipe + 1, weight)[pipe + 1], 1.0))

    @property
    def is_split(self) -> np.ndarray:
        return self.pipe >= 0

    def are_alike(self, values: np.ndarray) -> np.ndarray:
        """Return the features that are pieces, all of which hold the same value."""
        first = np.zeros(self.pipe.max() + 2)
        first[self.pipe + 1] = values
        return self.is_split & (np.bincount(self.pipe + 1, values != first[self.pipe + 1])[self.pipe + 1] == 0)

    def shared(self, values: np.ndarray, whole_numbers: bool = False) -> np.ndarray:
        """Return the values with each piece's share in the place of a copy of the whole."""
        alike = self.are_alike(values)
        shared = np.where(alike, values * self.share, values)
        if whole_numbers:  # rounded so that each pipe keeps its total
            rows = np.flatnonzero(alike)[np.argsort(self.pipe[alike], kind="stable")]
            shared[rows] = np.diff(np.round(np.cumsum(shared[rows])), prepend=0)
        return shared


def split_lines(layer: LayerData, stated_m: np.ndarray, ids: Sequence[str]) -> Pieces:
    """Return the lines that meet and state one length, which is that of them all.

    With one id they are pieces unless each is drawn that long. With different ids, they must be that long together.
    """
    drawn, pipe = layer.drawn_m, np.full(len(layer), -1, np.intp)
    usable = (drawn > 0) & (stated_m > 0)
    if usable.any() and len(set(ids)) < len(ids):
        _, name, uses = np.unique(np.array(ids, object), return_inverse=True, return_counts=True)
        rows = np.flatnonzero(usable & (uses[name] > 1))
        run = runs_of_lines(layer, rows, name[rows] + 1j * stated_m[rows])
        unlike = np.bincount(run, np.abs(stated_m / drawn - 1)[rows] >= SAME_LENGTH)[run] > 0
        pipe[rows] = np.where((np.bincount(run)[run] > 1) & unlike, run, -1)
    rows = np.flatnonzero(usable & (pipe < 0) & (stated_m > drawn * 1.001))
    run = runs_of_lines(layer, rows, stated_m[rows])
    fits = np.abs(stated_m[rows] / np.bincount(run, drawn[rows])[run] - 1) < SAME_LENGTH
    pipe[rows] = np.where((np.bincount(run)[run] > 1) & fits, len(layer) + run, -1)
    return Pieces.of(pipe, drawn)


def runs_of_lines(layer: LayerData, rows: np.ndarray, keys: np.ndarray) -> np.ndarray:
    """Return a number for each of these lines, equal for those of one key that meet end to end."""
    if len(rows) < 2:
        return np.arange(len(rows))
    from .topology import close_pairs, groups

    lines = layer.lines()
    first, last = lines.parts[lines.features[rows]], lines.parts[lines.features[rows + 1]] - 1
    ends = lines.xy[np.concatenate([first, last])] * layer.metres_per_unit
    # A third axis keeps different keys apart.
    ends = np.column_stack([ends, 2 * _GAP_M * np.tile(np.unique(keys, return_inverse=True)[1], 2)])
    return groups(len(rows), *(close_pairs(ends, _GAP_M) % len(rows)).T)

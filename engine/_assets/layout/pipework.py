"""The mains in service as pieces between junctions, and places on them. A place is a pipe and a share of its length."""

from __future__ import annotations

import numpy as np

from ..._core.shapes import Shapes
from ..mains import Mains
from ..nearest import PipeIndex
from ..topology import groups, join_pipes
from .segments import Pieces


class Pipework:
    def __init__(self, mains: Mains, tolerance_m: float) -> None:
        self.mains, self.tolerance_m = mains, tolerance_m
        self.index = index = PipeIndex(mains.layer, mains.carries_water)
        self.joins = joins = join_pipes(mains.layer, tolerance_m, mains.carries_water)
        self.pieces = Pieces(joins.pipe, joins.start, joins.end, joins.from_node, joins.to_node, len(joins.node_xy_m))
        #: On the plane in which distances are measured; 0 for a pipe that is left out.
        self.drawn_m = np.bincount(index.pipe, index.length, len(mains))
        self.piece_m = (joins.end - joins.start) * self.drawn_m[joins.pipe]
        self._segment_keys = 2 * index.pipe + index.before / index.total

    def join(self, one: np.ndarray, other: np.ndarray) -> None:
        """Makes one node of each pair."""
        same = groups(self.pieces.node_count, one, other)
        self.pieces = self.pieces._replace(from_node=same[self.pieces.from_node], to_node=same[self.pieces.to_node])

    def ends(self) -> tuple[np.ndarray, np.ndarray]:
        """The node at the start of each piece, then at the end of each; and how many pieces leave that node.

        A stub shorter than the tolerance leaves none.
        """
        pieces = self.pieces
        node = np.r_[pieces.from_node, pieces.to_node]
        return node, np.bincount(node, np.tile(~self.is_stub, 2))[node]

    @property
    def is_stub(self) -> np.ndarray:
        return (self.pieces.from_node == self.pieces.to_node) & (self.piece_m <= 3 * self.tolerance_m)

    def loose_ends(self) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """The piece, the node and the position of each end that meets nothing."""
        node, degree = self.ends()
        loose = np.flatnonzero((degree == 1) & np.tile(~self.is_stub, 2))
        piece = loose % len(self.piece_m)
        along = np.r_[self.pieces.start, self.pieces.end][loose]
        inward = np.where(loose == piece, 1e-9, -1e-9)  # keeps to its own part of a multi-part line
        return piece, node[loose], self.index.place(self.pieces.pipe[piece], along + inward)

    def parts(self) -> np.ndarray:
        """A number for each node, equal for those that mains connect."""
        return groups(self.pieces.node_count, self.pieces.from_node, self.pieces.to_node)

    def node_near(self, pipe: np.ndarray, along: np.ndarray) -> np.ndarray:
        piece, share = self.pieces.at(pipe, along)
        return np.where(share < 0.5, self.pieces.from_node[piece], self.pieces.to_node[piece])

    def snapped(self, pipe: np.ndarray, along: np.ndarray) -> np.ndarray:
        """`along`, moved to a junction that is within the tolerance."""
        piece, share = self.pieces.at(pipe, along)
        near = np.minimum(share, 1 - share) * self.piece_m[piece] <= self.tolerance_m
        start, end = self.pieces.start[piece], self.pieces.end[piece]
        hair = 1e-8 * (end - start)  # keeps to its own part of a multi-part line
        return np.where(near, np.where(share < 0.5, start + hair, end - hair), along)

    def lines(self, pipe: np.ndarray, start: np.ndarray, end: np.ndarray, rows: np.ndarray) -> Shapes:
        """Stretches of pipe as multi-lines: row i has those from `rows[i]` to `rows[i + 1]`."""
        index, nudge = self.index, (end - start) * 1e-6
        first, last = self._segment_at(pipe, start + nudge), self._segment_at(pipe, end - nudge)
        offsets = np.r_[0, np.cumsum(last - first + 2)]
        segment = np.arange(offsets[-1]) + np.repeat(first - offsets[:-1], np.diff(offsets))
        xy = index.start[np.minimum(segment, len(index.pipe) - 1)]
        xy[offsets[:-1]], xy[offsets[1:] - 1] = (
            index.place(pipe, start + 1e-9),
            index.place(pipe, end - 1e-9),
        )
        return Shapes(self.mains.layer.to_map(xy), offsets, self.mains.layer.crs, rows)

    def _segment_at(self, pipe: np.ndarray, along: np.ndarray) -> np.ndarray:
        return np.searchsorted(self._segment_keys, 2 * pipe + along, "right") - 1

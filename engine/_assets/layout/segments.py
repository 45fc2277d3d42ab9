"""Valves cut the pieces of main into spans, and the spans that touch make a segment."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..topology import groups

_INSIDE = 1e-7  # of a piece: just off its end


class Pieces(NamedTuple):
    """The mains between their junctions, in the order of the pipes and along each."""

    pipe: np.ndarray
    start: np.ndarray  # share of the pipe
    end: np.ndarray
    from_node: np.ndarray
    to_node: np.ndarray
    node_count: int

    def at(self, pipe: np.ndarray, along: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The piece at each place on a pipe, and the share of that piece."""
        piece = np.searchsorted(2 * self.pipe + self.start, 2 * pipe + along + 1e-12, "right") - 1
        piece = np.maximum(piece, np.searchsorted(self.pipe, pipe))
        share = (along - self.start[piece]) / np.maximum(self.end[piece] - self.start[piece], 1e-300)
        return piece, np.where(share < _INSIDE, 0.0, np.where(share > 1 - _INSIDE, 1.0, share))


@dataclass(frozen=True, eq=False)
class Segments:
    """A valve at a piece's end leaves a span of no length there, which stands for the junction behind it."""

    pieces: Pieces
    count: int
    sides: np.ndarray  # the two segments at each valve
    # Of each span:
    pipe: np.ndarray
    start: np.ndarray  # share of the pipe
    end: np.ndarray
    segment: np.ndarray
    key: np.ndarray  # twice its piece, plus the share of that at which it starts

    def span_at(self, pipe: np.ndarray, along: np.ndarray, *, inside: bool) -> np.ndarray:
        """With a valve at a pipe's end, that end is on the junction's side of it, or on the pipe's if `inside`."""
        piece, share = self.pieces.at(pipe, along)
        key = 2 * piece + (np.clip(share, _INSIDE / 2, 1 - _INSIDE / 2) if inside else share)
        first = np.searchsorted(self.key, 2 * piece)
        return np.where(key == 2 * piece, first, np.searchsorted(self.key, key, "right") - 1)

    def at(self, pipe: np.ndarray, along: np.ndarray, *, inside: bool = False) -> np.ndarray:
        return self.segment[self.span_at(pipe, along, inside=inside)]


def cut(pieces: Pieces, valve_piece: np.ndarray, valve_share: np.ndarray) -> Segments:
    """Segments are numbered in the order of their first span."""
    count, valves = len(pieces.pipe), len(valve_piece)
    piece, share = np.r_[np.arange(count), valve_piece], np.r_[np.zeros(count), valve_share]
    order = np.lexsort((share, piece))
    piece, share = piece[order], share[order]
    is_first = order < count
    is_last = np.r_[is_first[1:], True]
    spans = np.arange(len(order))
    nodes = len(order) + np.r_[pieces.from_node, pieces.to_node]
    label = groups(len(order) + pieces.node_count, np.r_[spans[is_first], spans[is_last]], nodes)[: len(order)]
    labels, segment = np.unique(label, return_inverse=True)
    after = np.empty(valves, np.intp)
    after[order[~is_first] - count] = spans[~is_first]
    start, length = pieces.start[piece], (pieces.end - pieces.start)[piece]
    return Segments(
        pieces=pieces,
        count=len(labels),
        sides=np.column_stack([segment[after - 1], segment[after]]),
        pipe=pieces.pipe[piece],
        start=start + share * length,
        end=start + np.where(is_last, 1.0, np.r_[share[1:], 1.0]) * length,
        segment=segment,
        key=2 * piece + share,
    )

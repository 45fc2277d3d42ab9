"""Which pipe of the model is which of the layer: by id where ids agree with who joins whom, else by position."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..._assets.layout.pipework import Pipework
from ..._assets.matching import match_model
from ..._assets.nearest import SegmentIndex
from ..._hydraulics.drawing import Drawing
from ..._hydraulics.network import Network

#: Along a line, but not at its middle, where a line of a regular grid may cross it.
SAMPLE = 0.47
_ENOUGH = 0.5  # of the layer's length, or of the model's


class Places(NamedTuple):
    """On links or on pipes."""

    line: np.ndarray  # -1 where there is no such place
    along: np.ndarray


class ById:
    """A pipe may be several links, the pieces that “Build network” made of it, and may be drawn the other way."""

    def __init__(self, network: Network, pipework: Pipework) -> None:
        mains, links = pipework.mains, network.pipe_links
        pipe = np.full(len(links), -1)
        if mains.id_field:
            pipe = match_model(mains, network.pipes.origins, required=False).feature_of_piece()
            if (pipe < 0).any() and network.pipes.origins != network.pipes.ids:  # a layer of ours names the pieces
                by_piece = match_model(mains, network.pipes.ids, required=False).feature_of_piece()
                pipe = np.where(pipe < 0, by_piece, pipe)
        order = np.argsort(pipe, kind="stable")
        order = order[np.isin(pipe[order], pipework.pieces.pipe)]
        link, pipe = links[order], pipe[order]
        length = np.maximum(network.length_m[link], 1e-9)
        run, total = np.cumsum(length) - length, np.bincount(pipe, length)[pipe]
        start = (run - run[np.searchsorted(pipe, pipe)]) / total
        shares = np.clip([start, start + length / total], 0, 1)
        backwards, fits = _directions(network, pipework, link, pipe, shares)
        shares = np.where(backwards, 1 - shares, shares)
        order = np.lexsort((shares.min(axis=0), pipe))
        order = order[fits[order]]
        self._link, self._pipe, (self._from, self._to) = link[order], pipe[order], shares[:, order]
        self._row = np.full(len(network.link_ids), -1)
        self._row[self._link] = np.arange(len(order))

    def to_model(self, pipe: np.ndarray, along: np.ndarray, room_m: np.ndarray | None = None) -> Places:
        if not len(self._link):
            return Places(np.full(len(pipe), -1), along)
        keys = 2 * self._pipe + np.minimum(self._from, self._to)
        row = np.searchsorted(keys, 2 * pipe + along + 1e-9, "right") - 1
        share = (along - self._from[row]) / (self._to - self._from)[row]
        return Places(np.where(self._pipe[row] == pipe, self._link[row], -1), np.clip(share, 0, 1))

    def to_layer(self, link: np.ndarray, along: np.ndarray, room_m: np.ndarray | None = None) -> Places:
        if not len(self._link):
            return Places(np.full(len(link), -1), along)
        row = self._row[link]
        return Places(np.where(row >= 0, self._pipe[row], -1), self._from[row] + along * (self._to - self._from)[row])


class ByPosition:
    """`room_m` is each place's distance from the next junction: a line half as far may be another, and is not taken."""

    def __init__(self, network: Network, pipework: Pipework, reach_m: float) -> None:
        self._pipework, self._reach_m = pipework, reach_m
        lines = Drawing(network).lines(network.pipe_links)
        assert lines.offsets is not None  # nosec B101
        line = np.repeat(np.arange(len(lines.offsets) - 1), np.diff(lines.offsets))
        first = np.flatnonzero((line[:-1] == line[1:]) & ~lines.missing[line[1:]])
        xy = lines.xy * pipework.mains.layer.metres_per_unit
        self._index = SegmentIndex(xy[first], xy[first + 1], network.pipe_links[line[first]])

    def to_model(self, pipe: np.ndarray, along: np.ndarray, room_m: np.ndarray | None = None) -> Places:
        return self._nearest(self._index, self._pipework.index.place(pipe, along), room_m)

    def to_layer(self, link: np.ndarray, along: np.ndarray, room_m: np.ndarray | None = None) -> Places:
        xy_m, drawn = np.full((len(link), 2), np.nan), np.isin(link, self._index.pipe)
        if drawn.any():
            xy_m[drawn] = self._index.place(link[drawn], along[drawn])
        return self._nearest(self._pipework.index, xy_m, room_m)

    def _nearest(self, index: SegmentIndex, xy_m: np.ndarray, room_m: np.ndarray | None) -> Places:
        hits = index.nearest(xy_m, self._reach_m)
        sure = hits.distance_m <= (np.inf if room_m is None else room_m / 2)
        return Places(np.where(sure, hits.pipe, -1), np.nan_to_num(hits.along))


def match(network: Network, pipework: Pipework, reach_m: float) -> ById | ByPosition | None:
    """None if the model is not of these mains."""
    links, pieces = network.pipe_links, pipework.pieces
    length_m, sample = network.length_m[links], np.full(len(links), SAMPLE)
    ways: list[ById | ByPosition] = [ById(network, pipework), ByPosition(network, pipework, reach_m)]
    pipes = [way.to_layer(links, sample, SAMPLE * length_m).line for way in ways]
    middles = pieces.start + SAMPLE * (pieces.end - pieces.start)
    shares = [
        max(
            length_m[pipe >= 0].sum() / max(length_m.sum(), 1e-9),
            np.average(way.to_model(pieces.pipe, middles).line >= 0, weights=pipework.piece_m + 1e-9),
        )
        for way, pipe in zip(ways, pipes)
    ]
    both = (pipes[0] >= 0) & (pipes[1] >= 0)
    renumbered = both.any() and (pipes[0] != pipes[1])[both].mean() > 0.25
    if shares[1] >= _ENOUGH and (renumbered or shares[1] > shares[0] + 0.02):
        return ways[1]
    return ways[0] if shares[0] >= _ENOUGH else None


def _directions(
    network: Network, pipework: Pipework, link: np.ndarray, pipe: np.ndarray, shares: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """For each link: whether its pipe is drawn the other way, and whether that pipe has the right neighbours.

    Each end of each link votes for the junctions of the layer that its node may be. The others' votes then decide.
    """
    if not len(link):
        return np.zeros(0, bool), np.zeros(0, bool)
    node, owner = np.r_[network.start[link], network.end[link]].astype(np.int64), np.tile(pipe, 2)
    size, pipes = pipework.pieces.node_count, len(pipework.mains)
    guesses = np.r_[pipework.node_near(owner, shares.ravel()), pipework.node_near(owner, 1 - shares.ravel())]
    pair = np.unique(np.tile(node, 2) * size + guesses, return_inverse=True)[1]
    voters = np.bincount(np.unique(pair * pipes + np.tile(owner, 2)) // pipes)
    forwards, backwards = (np.bincount(owner, votes, pipes) for votes in (voters[pair] > 1).reshape(2, -1))
    has_neighbour = np.bincount(np.unique(node * pipes + owner) // pipes)[node] > 1
    # Where the neighbours cannot tell, the model's own map may.
    xy = Drawing(network).points(node).xy.reshape(2, -1, 2)
    step = pipework.index.place(pipe, shares[1]) - pipework.index.place(pipe, shares[0])
    opposed = np.bincount(pipe, np.nan_to_num(((xy[1] - xy[0]) * step).sum(axis=1)), pipes) < 0
    fits = (np.maximum(forwards, backwards) > 0) | (np.bincount(owner, has_neighbour, pipes) == 0)
    return np.where(forwards == backwards, opposed, backwards > forwards)[pipe], fits[pipe]

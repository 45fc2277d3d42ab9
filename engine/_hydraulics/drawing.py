"""A model's map. EPANET never sees it, so a stale or missing coordinate cannot stop a run."""

from __future__ import annotations

from functools import cached_property
from itertools import repeat

import numpy as np

from .._core.notices import About, Severity, notice
from .._core.shapes import Shapes
from .._core.text import number
from .._epanet.document import position
from .network import Network


class Drawing:
    def __init__(self, network: Network) -> None:
        self._network = network
        self._crs = network.document.crs
        self.warnings: list[str] = []  # filled as shapes are asked for

    def points(self, nodes: np.ndarray) -> Shapes:
        shapes = Shapes(self._node_xy[nodes], None, self._crs)
        self._warn_of_missing(shapes, self._network.node_ids, nodes)
        return shapes

    def lines(self, links: np.ndarray) -> Shapes:
        """`links` is in ascending order."""
        network = self._network
        owner, bends = self._read("VERTICES", network.link_ids)
        chosen = np.isin(owner, links)
        rows = np.arange(len(links))
        # A stable sort by line leaves each one's start, bends and end in order.
        line = np.concatenate([rows, np.searchsorted(links, owner[chosen]), rows])
        xy = np.concatenate([self._node_xy[network.start[links]], bends[chosen], self._node_xy[network.end[links]]])
        offsets = np.concatenate([[0], np.cumsum(np.bincount(line, minlength=len(links)))])
        shapes = Shapes(xy[np.argsort(line, kind="stable")], offsets, self._crs)
        self._warn_of_missing(shapes, network.link_ids, links)
        return shapes

    @cached_property
    def _node_xy(self) -> np.ndarray:
        xy = np.full((len(self._network.node_ids), 2), np.nan)
        nodes, given = self._read("COORDINATES", self._network.node_ids)
        # WNTR, for one, writes 0 0 for every node of a model that has no map.
        if given.any():
            xy[nodes] = given
        return xy

    def _read(self, section: str, ids: list[str]) -> tuple[np.ndarray, np.ndarray]:
        """The element and the position of each usable line of the section."""
        names, xy = self._positions(section)
        if not names:
            return np.empty(0, np.intp), xy
        if names == ids:
            owner = np.arange(len(ids))
        else:
            index = dict(zip(ids, range(len(ids))))
            owner = np.fromiter(map(index.get, names, repeat(-1)), np.intp, len(names))
        usable = (owner >= 0) & np.isfinite(xy).all(axis=1)
        stale = [names[row] for row in np.flatnonzero(~usable) if names[row] not in self._network.left_out]
        if stale:
            self.warnings.append(
                notice(
                    "Lines of [{section}] that are unreadable or name elements no longer in the model were "
                    "ignored: {ids}.",
                    About.MODEL,
                    Severity.NOTE,
                    section=section,
                    ids=dict.fromkeys(stale),
                )
            )
        return owner[usable], xy[usable]

    def _positions(self, section: str) -> tuple[list[str], np.ndarray]:
        document = self._network.document
        if tidy := _tidy_positions(document.data(section)):
            return tidy
        rows = [row.tokens for row in document.rows(section)]
        return [tokens[0] for tokens in rows], np.array([position(tokens) for tokens in rows]).reshape(-1, 2)

    def _warn_of_missing(self, shapes: Shapes, ids: list[str], elements: np.ndarray) -> None:
        missing = elements[shapes.missing]
        if len(missing):
            self.warnings.append(
                notice(
                    "The model has no coordinates for {count} of the results ({ids}). They keep their values, but "
                    "the model cannot place them on the map.",
                    About.MODEL,
                    Severity.NOTE,
                    count=number(len(missing)),
                    ids=[ids[element] for element in missing.tolist()],
                )
            )


def _tidy_positions(data: str) -> tuple[list[str], np.ndarray] | None:
    """All at once, where every line is a bare id and two numbers."""
    tokens = (data.strip() + "\n").replace("\n", " ; ").split()
    count = len(tokens) // 4
    if '"' in data or len(tokens) % 4 or not tokens[3::4].count(";") == tokens.count(";") == count:
        return None
    try:
        return tokens[::4], np.column_stack([np.fromiter(map(float, tokens[i::4]), float, count) for i in (1, 2)])
    except ValueError:
        return None

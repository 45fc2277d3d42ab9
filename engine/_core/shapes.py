"""The geometry of result rows, as arrays."""

from __future__ import annotations

import struct
from dataclasses import dataclass, replace

import numpy as np


@dataclass(frozen=True, eq=False)
class Shapes:
    """Points, or lines when `offsets` is given. A shape with a NaN coordinate is missing."""

    xy: np.ndarray  # (vertices, 2)
    offsets: np.ndarray | None = None  # line i is xy[offsets[i]:offsets[i + 1]]
    crs: str | None = None
    features: np.ndarray | None = None  # with it, row i is the lines features[i]:features[i + 1]

    @property
    def missing(self) -> np.ndarray:
        if self.features is not None:
            drawn = np.concatenate([[0], np.cumsum(~replace(self, features=None).missing)])
            return np.diff(drawn[self.features]) == 0
        unknown = np.isnan(self.xy).any(axis=1)
        if self.offsets is None or not len(unknown):
            return unknown
        return np.logical_or.reduceat(unknown, self.offsets[:-1])

    def wkb(self) -> list[bytes | None]:
        if self.features is not None:
            lines, edges = replace(self, features=None).wkb(), self.features.tolist()
            rows = (list(filter(None, lines[a:b])) for a, b in zip(edges, edges[1:]))
            return [struct.pack("<BII", 1, 5, len(row)) + b"".join(row) if row else None for row in rows]
        raw, missing = self.xy.astype("<f8").tobytes(), self.missing.tolist()
        if self.offsets is None:
            point = struct.pack("<BI", 1, 1)
            return [None if gap else point + raw[16 * i : 16 * i + 16] for i, gap in enumerate(missing)]
        line, ends = struct.Struct("<BII").pack, self.offsets.tolist()
        return [None if gap else line(1, 2, b - a) + raw[16 * a : 16 * b] for a, b, gap in zip(ends, ends[1:], missing)]

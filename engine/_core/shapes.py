"""The geometry of result rows, as arrays."""

from __future__ import annotations

import struct
from dataclasses import dataclass

import numpy as np


@dataclass(frozen=True, eq=False)
class Shapes:
    """Points, or lines when `offsets` is given. A shape with a NaN coordinate is missing."""

    xy: np.ndarray  # (vertices, 2)
    offsets: np.ndarray | None = None  # line i is xy[offsets[i]:offsets[i + 1]]
    crs: str | None = None

    @property
    def missing(self) -> np.ndarray:
        unknown = np.isnan(self.xy).any(axis=1)
        if self.offsets is None or not len(unknown):
            return unknown
        return np.logical_or.reduceat(unknown, self.offsets[:-1])

    def wkb(self) -> list[bytes | None]:
        raw, missing = self.xy.astype("<f8").tobytes(), self.missing.tolist()
        if self.offsets is None:
            point = struct.pack("<BI", 1, 1)
            return [None if gap else point + raw[16 * i : 16 * i + 16] for i, gap in enumerate(missing)]
        line, ends = struct.Struct("<BII").pack, self.offsets.tolist()
        return [None if gap else line(1, 2, b - a) + raw[16 * a : 16 * b] for a, b, gap in zip(ends, ends[1:], missing)]

"""The features' geometry as arrays that a browser can draw."""

from __future__ import annotations

import struct
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np
from qgis.core import QgsCoordinateTransform, QgsCsException, QgsFeature, QgsGeometry

_HEAD, _COUNT = struct.Struct("<xI").unpack_from, struct.Struct("<I").unpack_from
_POINT, _LINE, _POLYGON, _COLLECTION = 1, 2, 3, 7
_PLAIN_LINE = struct.pack("<BI", 1, _LINE)
_OLD_Z = 0x80000000


class Outlines(NamedTuple):
    """A part is a point, a line or a ring."""

    xy: np.ndarray  # (vertices, 2)
    vertices: np.ndarray  # of each part
    parts: np.ndarray  # of each feature


def wkb_of(features: Iterable[QgsFeature]) -> list[bytes]:
    return [feature.geometry().asWkb().data() for feature in features]


def outlines(shapes: Sequence[bytes], transform: QgsCoordinateTransform | None) -> Outlines:
    runs: list[bytes] = []
    ends = [0]
    for given in shapes:
        wkb = _straight(given, transform) if given and (transform or _may_curve(given)) else given
        if wkb.startswith(_PLAIN_LINE):
            runs.append(wkb[9:])
        elif wkb:
            _read(wkb, 0, runs)
        ends.append(len(runs))
    vertices = np.fromiter(map(len, runs), np.int64, len(runs)) // 16
    return Outlines(np.frombuffer(b"".join(runs), "<f8").reshape(-1, 2), vertices, np.diff(ends))


def _may_curve(wkb: bytes) -> bool:
    """Asked of each geometry, because a layer of straight lines can hold a curve."""
    return bool((_HEAD(wkb)[0] & ~_OLD_Z) % 1000 >= _COLLECTION)


def _straight(wkb: bytes, transform: QgsCoordinateTransform | None) -> bytes:
    geometry = QgsGeometry()
    geometry.fromWkb(wkb)
    geometry.convertToStraightSegment()
    try:
        if transform:
            geometry.transform(transform)
    except QgsCsException:
        return b""
    return bytes(geometry.asWkb().data())


def _read(wkb: bytes, at: int, runs: list[bytes]) -> int:
    """Adds the x and y of each part of the geometry at this offset. Returns where it ends."""
    (code,) = _HEAD(wkb, at)
    extra, kind = divmod(code & ~_OLD_Z, 1000)
    numbers = 3 if code & _OLD_Z else (2, 3, 3, 4)[extra]

    def run(start: int, count: int) -> int:
        raw = wkb[start : start + 8 * numbers * count]
        if numbers > 2:
            raw = np.frombuffer(raw, "<f8").reshape(-1, numbers)[:, :2].tobytes()
        runs.append(raw)
        return start + 8 * numbers * count

    if kind == _POINT:
        return run(at + 5, 1)
    (count,), at = _COUNT(wkb, at + 5), at + 9
    if kind == _LINE:
        return run(at, count)
    for _ in range(count):
        at = run(at + 4, _COUNT(wkb, at)[0]) if kind == _POLYGON else _read(wkb, at, runs)
    return int(at)

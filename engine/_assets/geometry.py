"""The geometry of a layer as arrays, read from WKB."""

from __future__ import annotations

import struct
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from operator import itemgetter
from typing import Any, NamedTuple

import numpy as np

_KINDS = {1: "point", 2: "line", 3: "polygon"}
_CODES = {kind: code for code, kind in _KINDS.items()}
_COLLECTIONS = (4, 5, 6, 7)
_FLAG_Z, _FLAG_M = 0x80000000, 0x40000000
#: By their first bytes, a flat point, a flat line and a multi-line of one: where the coordinates start, and the kind.
_PLAIN = {
    struct.pack("<BI", 1, 1): (5, 1),
    struct.pack("<BI", 1, 2): (9, 2),
    struct.pack("<BIIBI", 1, 5, 1, 1, 2): (18, 2),
}
_HEAD, _COUNT = struct.Struct("<xII").unpack_from, struct.Struct("<I").unpack_from


@dataclass(frozen=True, eq=False)
class Geometry:
    """A part is a point, a line or a polygon's outer ring. A feature with no parts has no geometry."""

    kind: str  # of most features: "point", "line" or "polygon"
    xy: np.ndarray  # (vertices, 2)
    z: np.ndarray  # NaN where there is none
    parts: np.ndarray  # part i is xy[parts[i]:parts[i + 1]]
    features: np.ndarray  # feature i has the parts features[i]:features[i + 1]
    holes: Geometry | None = None  # of the same features, with the polygons' inner rings as its parts
    part_kinds: np.ndarray | None = None  # the WKB type of each part, where they are not all of one kind

    def __len__(self) -> int:
        return len(self.features) - 1

    @property
    def drawn(self) -> np.ndarray:
        return np.diff(self.features) > 0

    @cached_property
    def feature_of_part(self) -> np.ndarray:
        return np.repeat(np.arange(len(self)), np.diff(self.features))

    @cached_property
    def segments(self) -> tuple[np.ndarray, np.ndarray]:
        """Each segment's first vertex, and its part."""
        part = np.repeat(np.arange(len(self.parts) - 1), np.diff(self.parts))
        first = np.flatnonzero(part[:-1] == part[1:])
        return first, part[first]

    def only(self, rows: np.ndarray) -> Geometry:
        """Of these features, which are in order."""
        parts = np.isin(self.feature_of_part, rows)
        return self._with(parts, np.diff(self.features)[rows], self.kind, self.holes and self.holes.only(rows))

    def of_kind(self, kind: str) -> Geometry | None:
        """Return the same features with only their parts of this kind; None if there are none."""
        if self.part_kinds is None:
            return self if kind == self.kind else None
        parts = self.part_kinds == _CODES[kind]
        counts, holes = np.bincount(self.feature_of_part[parts], minlength=len(self)), self.holes
        return self._with(parts, counts, kind, holes if kind == "polygon" else None) if parts.any() else None

    def _with(self, parts: np.ndarray, counts: np.ndarray, kind: str, holes: Geometry | None) -> Geometry:
        sizes, vertices = np.diff(self.parts), np.repeat(parts, np.diff(self.parts))
        kinds = None if self.part_kinds is None else self.part_kinds[parts]
        return Geometry(
            kind, self.xy[vertices], self.z[vertices], _offsets(sizes[parts]), _offsets(counts), holes, kinds
        )

    def centres(self) -> np.ndarray:
        """A point itself, the place halfway along a line, or the centroid of a polygon's largest part; else NaN."""
        found = np.full((len(self), 2), np.nan)
        found[self.drawn] = self.xy[self.parts[self.features[:-1][self.drawn]]]
        first, part = self.segments
        if not len(first):
            return found
        if self.kind == "polygon":
            origin = self.xy[self.parts[:-1]]
            a, b = self.xy[first] - origin[part], self.xy[first + 1] - origin[part]
            cross = a[:, 0] * b[:, 1] - a[:, 1] * b[:, 0]
            area = np.bincount(part, cross, len(origin))
            moment = np.column_stack([np.bincount(part, cross * (a + b)[:, axis], len(origin)) for axis in (0, 1)])
            order = np.argsort(abs(area), kind="stable")
            order = order[area[order] != 0]
            found[self.feature_of_part[order]] = origin[order] + moment[order] / (3 * area[order, None])
            return found
        step = self.xy[first + 1] - self.xy[first]
        length = np.hypot(*step.T)
        total, run = np.bincount(self.feature_of_part[part], length, len(self)), np.cumsum(length)
        half = (np.cumsum(total) - total / 2)[total > 0]
        at = np.minimum(np.searchsorted(run, half), len(run) - 1)
        short = (run[at] - half) / np.maximum(length[at], 1e-300)
        found[total > 0] = self.xy[first[at] + 1] - np.clip(short, 0, 1)[:, None] * step[at]
        return found

    def wkb(self, rows: Iterable[int] | None = None) -> list[bytes | None]:
        """Flat. A feature of several parts is a multi-geometry."""
        code = _CODES[self.kind]
        raw, parts, features = self.xy.astype("<f8").tobytes(), self.parts.tolist(), self.features.tolist()
        head = struct.pack("<BII", 1, code, 1)[: 9 if self.kind == "polygon" else 5]

        def one(part: int) -> bytes:
            a, b = parts[part], parts[part + 1]
            return head + (raw[16 * a : 16 * a + 16] if code == 1 else struct.pack("<I", b - a) + raw[16 * a : 16 * b])

        found: list[bytes | None] = []
        for row in range(len(self)) if rows is None else rows:
            made = [one(part) for part in range(features[row], features[row + 1])]
            several = struct.pack("<BII", 1, code + 3, len(made)) if len(made) > 1 else b""
            found.append(several + b"".join(made) or None)
        return found


def from_wkb(shapes: Sequence[bytes | None]) -> Geometry | None:
    """From little-endian WKB without arcs. A feature with a coordinate that is not finite is taken as not drawn."""
    if whole := _all_plain(shapes):
        return whole
    parts, holes = _Parts([], [], [], [0]), _Parts([], [], [], [0])
    for raw in shapes:
        if raw and len(raw) > 20 and (plain := _PLAIN.get(raw[:5]) or _PLAIN.get(raw[:14])):
            parts.add(raw[plain[0] :], 0, plain[1])
        elif raw:
            _read_parts(raw, parts, holes)
        parts.features.append(len(parts.blocks))
        holes.features.append(len(holes.blocks))
    return parts.geometry(holes.geometry(None))


class _Parts(NamedTuple):
    blocks: list[bytes]  # the coordinates of each part
    layouts: list[int]  # for each part: 0 for xy, 1 with z, 2 with m, 3 with both
    kinds: list[int]
    features: list[int]  # where the parts of each begin

    def add(self, block: bytes, layout: int, kind: int) -> None:
        self.blocks.append(block)
        self.layouts.append(layout)
        self.kinds.append(kind)

    def geometry(self, holes: Geometry | None) -> Geometry | None:
        if not self.blocks:
            return None
        layout = np.array(self.layouts)
        width = np.array([2, 3, 3, 4])[layout]
        counts = np.fromiter(map(len, self.blocks), np.intp, len(self.blocks)) // (8 * width)
        values, widths = np.frombuffer(b"".join(self.blocks), "<f8"), np.repeat(width, counts)
        at = np.cumsum(widths) - widths
        xy = np.column_stack([values[at], values[at + 1]])
        z = np.where(np.repeat(layout % 2 == 1, counts), values[np.minimum(at + 2, len(values) - 1)], np.nan)
        per_feature = np.diff(self.features)
        feature = np.repeat(np.arange(len(per_feature)), per_feature)
        broken = np.zeros(len(per_feature), bool)
        broken[np.repeat(feature, counts)[~(abs(xy) < 1e15).all(axis=1)]] = True
        if broken[feature].all():
            return None
        kinds = Counter(self.kinds).most_common()
        mixed = np.array(self.kinds) if len(kinds) > 1 else None
        whole = Geometry(_KINDS[kinds[0][0]], xy, z, _offsets(counts), _offsets(per_feature), holes, mixed)
        return whole._with(~broken[feature], per_feature * ~broken, whole.kind, holes)


def _all_plain(shapes: Sequence[Any]) -> Geometry | None:
    """The usual layer, whose features are all flat, of one part and of one type, with no loop of our own."""
    head = next((head for head in _PLAIN if len(shapes) and all(shapes) and shapes[0].startswith(head)), None)
    if head is None or set(map(itemgetter(slice(len(head))), shapes)) != {head}:
        return None
    start, kind = _PLAIN[head]
    counts = (np.fromiter(map(len, shapes), np.intp, len(shapes)) - start) // 16
    xy = np.frombuffer(bytearray().join(map(itemgetter(slice(start, None)), shapes)), "<f8").reshape(-1, 2)
    if not (counts.all() and (abs(xy) < 1e15).all()):
        return None
    return Geometry(_KINDS[kind], xy, np.full(len(xy), np.nan), _offsets(counts), np.arange(len(shapes) + 1))


def _offsets(counts: np.ndarray) -> np.ndarray:
    return np.concatenate([[0], np.cumsum(counts)]).astype(np.intp)


def _read_parts(raw: bytes, parts: _Parts, holes: _Parts) -> None:
    place = 0
    while place + 9 <= len(raw):
        code, count = _HEAD(raw, place)
        layout, kind = divmod(code & 0xFFFF, 1000)
        layout |= bool(code & _FLAG_Z) + 2 * bool(code & _FLAG_M)
        size = (16, 24, 24, 32)[layout]
        if kind == 1:
            start, count, place = place + 5, 1, place + 5 + size
        elif kind == 2:
            start, place = place + 9, place + 9 + count * size
        elif kind == 3:
            rings, start, place = count, place + 13, place + 9
            count = _COUNT(raw, place)[0] if rings else 0
            for ring in range(rings):
                opens, place = place + 4, place + 4 + _COUNT(raw, place)[0] * size
                if ring and place > opens:
                    holes.add(raw[opens:place], layout, kind)
        elif kind in _COLLECTIONS:
            place += 9
            continue
        else:
            return
        if count:
            parts.add(raw[start : start + count * size], layout, kind)

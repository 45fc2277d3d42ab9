"""A few bytes for each pipe, by which the next tool sees what was split or edited. See docs/formats.md."""

from __future__ import annotations

import base64
import json
import zlib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import repeat
from typing import Any

import numpy as np

from .._core.ids import id_text

_MIX = np.uint32(2654435761)  # Knuth's multiplicative hash


@dataclass(frozen=True, eq=False)
class Fingerprints:
    """By feature. A pipe is known by its id and its length, which both pieces of a split one keep."""

    ids: np.ndarray  # a checksum of 32 bits
    length_m: np.ndarray  # in our field, or 0; as float32
    drawn_m: np.ndarray  # NaN where it has no line
    values: Mapping[str, np.ndarray]  # a checksum of 16 bits, by role or by the name of our field

    @classmethod
    def of(cls, ids: Sequence[str], length_m: Any, drawn_m: Any, values: Mapping[str, np.ndarray]) -> Fingerprints:
        encoded = map(str.encode, ids, repeat("utf-8"), repeat("replace"))
        checksums = np.fromiter(map(zlib.crc32, encoded), "<u4", len(ids))
        return cls(checksums, _single(np.nan_to_num(length_m)), np.asarray(drawn_m, "<f4"), values)

    def to_text(self) -> str:
        arrays = (self.ids, self.length_m, self.drawn_m, *self.values.values())
        head = json.dumps([len(self.ids), list(self.values)]).encode() + b"\n"
        return base64.b64encode(zlib.compress(head + b"".join(one.tobytes() for one in arrays), 1)).decode()

    @classmethod
    def from_text(cls, text: str) -> Fingerprints | None:
        """Return None for a text that is blank or damaged: the checks that need none still hold."""
        try:
            head, _, body = zlib.decompress(base64.b64decode(text)).partition(b"\n")
            count, names = json.loads(head)
            ids, length, drawn = (np.frombuffer(body, kind, count, 4 * count * at) for at, kind in enumerate("Iff"))
            values = np.frombuffer(body, "<u2", offset=12 * count).reshape(len(names), count)
        except (ValueError, TypeError, zlib.error):
            return None
        return cls(ids, length, drawn, dict(zip(names, values)))

    def pipes(self, now: Fingerprints) -> tuple[np.ndarray, np.ndarray]:
        """Return a pipe's number for each of these features, and for each of `now`; -1 for one that is new.

        A feature that has lost its id or its length to an edit is known by the other.
        """
        keys, first, then = np.unique(self._keys, return_index=True, return_inverse=True)
        if np.array_equal(self._keys, now._keys):
            return then, then
        found = _places(keys, now._keys)
        for mine, theirs in ((self.ids, now.ids), (self.length_m, np.where(now.length_m > 0, now.length_m, np.nan))):
            if (missing := found < 0).any():
                known, pipe = np.unique(mine[first], return_index=True)
                found[missing] = np.append(pipe, -1)[_places(known, theirs[missing])]
        return then, found

    @property
    def _keys(self) -> np.ndarray:
        return self.ids.astype(np.uint64) << np.uint64(32) | self.length_m.view("<u4").astype(np.uint64)


def of_numbers(values: Any) -> np.ndarray:
    """Return checksums that the digits which a Shapefile or a GeoJSON file drops do not change."""
    numbers = np.asarray(values, float)
    bits = np.where(np.isnan(numbers), np.uint32(1), _single(np.nan_to_num(numbers)).view("<u4"))
    return (bits * _MIX >> np.uint32(16)).astype("<u2")


def of_values(values: Sequence[Any]) -> np.ndarray:
    """Return checksums of a user's values. A number is the same whether it is stored as a number or as text."""
    kinds = set(map(type, values))
    if kinds <= {int, float, type(None)}:
        return of_numbers(values)
    texts = values if kinds <= {str, type(None)} else list(map(id_text, values))
    checksums = {text: _of_text((text or "").strip()) for text in set(texts)}
    return np.fromiter(map(checksums.__getitem__, texts), "<u2", len(texts))


def _of_text(text: str) -> int:
    try:
        return int(of_numbers([float(text or "nan")])[0])
    except ValueError:
        return zlib.crc32(text.encode("utf-8", "replace")) & 0xFFFF


def _single(values: Any) -> np.ndarray:
    return (np.round(np.clip(values, -1e30, 1e30), 6) + 0.0).astype("<f4")


def _places(known: np.ndarray, wanted: np.ndarray) -> np.ndarray:
    """Of each wanted value among the sorted known ones, or -1."""
    place = np.minimum(np.searchsorted(known, wanted), len(known) - 1)
    return np.where(known[place] == wanted, place, -1)

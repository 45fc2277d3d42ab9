"""The table of readings, made from the account that each layer kept while it was read."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np

from ..._assets.layer import LayerData, Reading
from ..._assets.roles import CODED, DEFAULT, UNKNOWN, UNREAD
from ..._core.table import Table
from ..._tables.cells import is_empty
from . import fields
from .survey import Survey

_MOST_VALUES, _MOST_UNREAD = 500, 50  # of one field; the commonest are listed


class Line(NamedTuple):
    """A row of the table. With no value and no code's meaning, it is about the whole field."""

    layer: str
    field: str | None
    role: str
    value: str | None
    features: int
    length_km: float
    means: str | None
    basis: str
    share: float  # of the layer: of its length if it has one, or else of its features
    matters: bool = False  # it is not read, and could change a result


def lines_of(survey: Survey) -> list[Line]:
    found: list[Line] = []
    for kind, layer in survey.layers.items():
        counter = _Counter(kind, layer, survey.length_m if kind == "pipes" else np.full(len(layer), np.nan))
        used = {field for (field, _), reading in layer.readings.items() if reading.basis != UNREAD}
        for (field, role), reading in sorted(layer.readings.items(), key=lambda item: item[1].basis == UNREAD):
            if field in layer.names and (reading.basis != UNREAD or reading.doubtful or field not in used):
                found += counter.lines(field, role, reading)
        for reason, count in survey.left_out[kind].most_common():
            if count:
                found.append(
                    Line(kind, None, fields.LEFT_OUT, reason, count, np.nan, None, DEFAULT, count / len(layer))
                )
    return found


def table_of(lines: list[Line]) -> Table:
    return Table({field: [line[place] for line in lines] for place, field in enumerate(fields.READINGS)})


class _Counter:
    def __init__(self, kind: str, layer: LayerData, length_m: np.ndarray) -> None:
        self._kind, self._layer, self._km = kind, layer, length_m / 1000
        weight = np.nan_to_num(length_m) if np.nansum(length_m) > 0 else np.ones(len(layer))
        self._share = weight / weight.sum()

    def lines(self, field: str, role: str, reading: Reading) -> Iterator[Line]:
        layer, is_unread = self._layer, reading.basis == UNREAD
        if reading.values or (is_unread and role in (*CODED, "type")):
            for line in self._by_value(field, role, np.arange(len(layer)), reading.doubtful):
                if is_unread and line.value is not None:
                    yield line._replace(matters=line.value in reading.doubtful)
                elif meant := reading.values.get(line.value or ""):
                    yield line._replace(means=meant.means, basis=meant.basis)
            return
        unusable = np.array(layer.unusable.get(field, ()), np.intp)
        rows = _filled(layer.values(field))
        rows[unusable] = False
        if rows.any():
            sums = int(rows.sum()), float(self._km[rows].sum())
            means, share = None if is_unread else role, float(self._share[rows].sum())
            yield Line(self._kind, field, role, None, *sums, means, reading.basis, share, bool(reading.doubtful))
        for line in self._by_value(field, role, unusable, frozenset())[:_MOST_UNREAD] if len(unusable) else ():
            yield line._replace(means=UNKNOWN, basis=DEFAULT)

    def _by_value(self, field: str, role: str, rows: np.ndarray, first: frozenset[str]) -> list[Line]:
        """The values that these rows have, as if not read. Those that are `first` are listed even if they are rare."""
        texts, which = self._layer.distinct(field)
        weights = (None, self._km[rows], self._share[rows])
        count, km, share = (np.bincount(which[rows], one, len(texts)).tolist() for one in weights)
        places = sorted(np.flatnonzero(count).tolist(), key=lambda at: (texts[at] not in first, -count[at], texts[at]))
        most = _MOST_UNREAD if self._layer.readings[field, role].basis == UNREAD else _MOST_VALUES
        return [
            Line(self._kind, field, role, texts[at] or None, count[at], km[at], None, UNREAD, share[at])
            for at in places[:most]
        ]


def _filled(values: Sequence[Any]) -> np.ndarray:
    if not set(map(type, values)) <= {str, int, float, type(None)}:
        return ~np.fromiter(map(is_empty, values), bool, len(values))
    blanks = {None, *(one for one in set(values) if type(one) is str and len(one.strip()) < 5 and is_empty(one))}
    return ~np.fromiter(map(blanks.__contains__, values), bool, len(values))

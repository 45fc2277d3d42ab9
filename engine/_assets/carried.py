"""A result that remembers the layer that it came from, so that the next tool in a script sees both, as in QGIS."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from .._core.table import Table
from .layer import LayerData


class CarriedTable(Table):
    def __init__(self, table: Table, layer: LayerData, rows: Sequence[Any] | None = None) -> None:
        """`rows` has each feature's row in the table, -1 for none, or a list of rows. None: row i is feature i."""
        shapes = table.shapes or (layer.shapes if rows is None else None)
        super().__init__({field: table[field] for field in table.fields}, shapes, table.origins)
        self._layer, self._rows = layer, rows

    def as_layer(self) -> LayerData:
        """The layer's fields and ours, which win where the names are the same."""
        source, ours = self._layer, self.plain_columns()
        if self._rows is not None:
            rows = list(zip(*ours))
            each = [one if hasattr(one, "__len__") else [one] * int(one >= 0) for one in self._rows]
            merged = [rows[one[0]] if len(one) == 1 else self.merged_row(one) for one in each]
            ours = [list(column) for column in zip(*merged)]
        kept = [name for name in source.names if name.lower() not in self.names]
        columns = {**{name: source.values(name) for name in kept}, **dict(zip(self.names, ours))}
        layer = LayerData(source.name, columns, source.feature_ids, source.geometry, source.crs, source.ground)
        layer.own_words = source.own_words
        return layer

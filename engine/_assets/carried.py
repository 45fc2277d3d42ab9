"""A result that remembers the layer that it came from, so that the next tool in a script sees both, as in QGIS."""

from __future__ import annotations

import json
from collections.abc import Mapping
from typing import Any

from .._core.table import Table
from .layer import LayerData

#: The key of a DataFrame's `attrs` that holds the study record, as JSON.
RECORD_ATTRIBUTE = "gradeline"


class CarriedTable(Table):
    """`by_feature` has a row for each feature of the layer. `record` is the study record, as data."""

    def __init__(self, table: Table, layer: LayerData, by_feature: Table, record: Mapping[str, Any]) -> None:
        shapes = table.shapes or (layer.shapes if by_feature is table else None)
        super().__init__({field: table[field] for field in table.fields}, shapes, table.origins)
        self._layer, self.by_feature, self.record = layer, by_feature, record

    def as_layer(self) -> LayerData:
        """Return the layer's fields and ours, which win where the names are the same."""
        source = self._layer
        kept = {name: source.values(name) for name in source.names if name.lower() not in self.names}
        columns = {**kept, **dict(zip(self.names, self.by_feature.plain_columns()))}
        layer = LayerData(source.name, columns, source.feature_ids, source.geometry, source.crs, source.ground)
        layer.record, layer.code_lists = self.record, source.code_lists
        return layer

    def _frame_attributes(self) -> dict[str, str]:
        return {RECORD_ATTRIBUTE: json.dumps(self.record)}

"""A result table: columns by field, with or without geometry."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from .errors import GradelineError
from .fields import Field
from .shapes import Shapes
from .text import tr


class Table:
    """Columns of equal length. `table["j_mkm"]` is a NumPy array, in which NaN (None in text) is unknown.

    Public: indexing by name, `len`, `names`, `rows`, `to_dataframe` and `to_geodataframe`.
    """

    def __init__(
        self, columns: Mapping[Field, Any], shapes: Shapes | None = None, origins: Sequence[str] | None = None
    ) -> None:
        """`origins` is the id of each row's feature in the user's layer; the pieces of a split pipe share one."""
        self.fields = tuple(columns)
        self.shapes = shapes
        self.origins = origins
        self._columns = {field.name: _column(field, values) for field, values in columns.items()}

    def __len__(self) -> int:
        return len(next(iter(self._columns.values())))

    def __getitem__(self, field: str | Field) -> np.ndarray:
        return self._columns[field if isinstance(field, str) else field.name]

    @property
    def names(self) -> tuple[str, ...]:
        return tuple(self._columns)

    def extended(self, columns: Mapping[Field, Any]) -> Table:
        return Table({**{field: self[field] for field in self.fields}, **columns}, self.shapes, self.origins)

    def taken(self, rows: Any) -> Table:
        """Return these rows, without shapes. Row -1 is all unknown."""
        blank = {field: np.array([None if field.kind is str else np.nan]) for field in self.fields}
        return Table({field: np.append(self[field], blank[field])[rows] for field in self.fields})

    def rows(self, which: Any = slice(None)) -> list[dict[str, Any]]:
        """Rows as dictionaries of plain Python values, with None for unknown."""
        return [dict(zip(self._columns, row)) for row in zip(*self.plain_columns(which))]

    def plain_columns(self, which: Any = slice(None)) -> list[list[Any]]:
        return [_plain(field, self[field][which]) for field in self.fields]

    def merged_row(self, which: Sequence[int]) -> list[Any]:
        """One row for the pieces of a split pipe."""
        rows = self.rows(list(which))
        known = [
            [(row[field.name], row) for row in rows if field.merges_blanks or row[field.name] is not None]
            for field in self.fields
        ]
        return [field.merge(pieces) if pieces else None for field, pieces in zip(self.fields, known)]

    def to_dataframe(self) -> Any:
        """A pandas DataFrame."""
        frame = _optional("pandas").DataFrame(self._columns, copy=True)
        frame.attrs.update(self._frame_attributes())
        return frame

    def to_geodataframe(self, crs: Any = None) -> Any:
        """A GeoPandas GeoDataFrame. `crs` is that of the model's coordinates, which EPANET files do not record."""
        geopandas = _optional("geopandas")
        shapes = self.shapes.wkb() if self.shapes else [None] * len(self)
        geometry = geopandas.GeoSeries.from_wkb(shapes, crs=crs or (self.shapes and self.shapes.crs))
        frame = geopandas.GeoDataFrame(self.to_dataframe(), geometry=geometry)
        frame.attrs.update(self._frame_attributes())
        return frame

    def _frame_attributes(self) -> dict[str, str]:
        return {}


def _column(field: Field, values: Any) -> np.ndarray:
    if field.kind is str:
        column = np.array(values, dtype=object)
    else:
        column = np.array(values, dtype=float)
        column[np.isinf(column)] = np.nan
    column.flags.writeable = False
    return column


def _plain(field: Field, column: np.ndarray) -> list[Any]:
    if field.kind is str:
        return column.tolist()
    unknown = np.isnan(column)
    values = (np.where(unknown, 0, column).astype(np.int64) if field.kind is int else column).tolist()
    for row in np.flatnonzero(unknown).tolist():
        values[row] = None
    return values


def _optional(package: str) -> Any:
    from importlib import import_module

    try:
        return import_module(package)
    except ImportError as error:
        raise GradelineError(tr("This needs {package}: pip install {package}", package=package)) from error

"""A large layer straight into the empty table that QGIS made in a GeoPackage, with no QgsFeature for each row.

The layout is that of the OGC's GeoPackage 1.2. Whatever is unusual, such as arcs or times, is left to QGIS.
"""

from __future__ import annotations

import datetime
import math
import sqlite3
import struct
from collections.abc import Sequence
from contextlib import closing
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsField

from ...engine._assets.geometry import from_wkb
from ...engine._core.progress import Progress
from .. import compat
from ..parameters.outputs import Features
from ..parameters.sources import Place
from .spatial_index import quoted, write_spatial_index

BULK_FROM = 5000  # features
_ROWS_AT_ONCE = 5000
_MOST_VALUES = 999  # in one statement, for an SQLite before 3.32
#: ISO's codes for points and lines, single and multiple, with or without Z and M. QGIS numbers them alike.
_STRAIGHT = {kind + extra for kind in (1, 2, 4, 5) for extra in (0, 1000, 2000, 3000)}
_HEADER = np.dtype([("magic", "S4"), ("srs", "<i4"), ("box", "<f8", 4)])
_MAGIC = b"GP\x00\x03"  # little-endian, with a box of x and y
_KEY = "fid"


class BulkRows(NamedTuple):
    names: list[str]
    columns: list[Any]  # each an array, in which NaN is NULL, or a list of plain values
    shapes: Sequence[bytes | None]  # WKB
    boxes: np.ndarray  # least and greatest x, then y; NaN where there is no shape


def bulk_rows(contents: Features) -> BulkRows | None:
    """Return the contents by column; None if they are few, or hold anything that QGIS would have to convert."""
    given = contents.in_columns() if contents.count >= BULK_FROM and hasattr(contents, "in_columns") else None
    if given is None or int(contents.wkb_type) not in _STRAIGHT:
        return None
    columns, shapes = [_storable(*pair) for pair in zip(contents.fields, given[0])], given[1]
    if any(column is None for column in columns):
        return None
    if {raw[:5] for raw in shapes if raw} != {struct.pack("<BI", 1, int(contents.wkb_type))}:
        return None
    geometry = from_wkb(shapes)
    if geometry is None or geometry.drawn.sum() != sum(map(bool, shapes)):  # some are empty, or not finite
        return None
    starts, boxes = geometry.parts[geometry.features[:-1][geometry.drawn]], np.full((len(shapes), 4), np.nan)
    boxes[geometry.drawn, ::2] = np.minimum.reduceat(geometry.xy, starts)
    boxes[geometry.drawn, 1::2] = np.maximum.reduceat(geometry.xy, starts)
    return BulkRows(contents.fields.names(), columns, shapes, boxes)


def _storable(field: QgsField, values: Any) -> Any:
    if isinstance(values, np.ndarray):
        return None if field.isDateOrTime() else values
    kinds = set(map(type, values)) - {type(None)}
    if kinds == {datetime.date} and field.typeName().lower() == "date":
        return [day and day.isoformat() for day in values]
    allowed: set[type] = {int, float} if field.isNumeric() else {str} if compat.holds_text(field) else {bool}
    return values if kinds <= allowed else None


def write_in_bulk(place: Place, rows: BulkRows, progress: Progress) -> bool:
    """Fill the file's only table of features. Return False if that failed, which leaves the table empty."""
    try:
        with closing(sqlite3.connect(str(place.path), isolation_level=None)) as database:
            database.executescript("PRAGMA journal_mode = MEMORY; PRAGMA synchronous = OFF; BEGIN")  # it is a draft
            _write(database, rows, progress)
            database.execute("COMMIT")
    except (sqlite3.Error, UnicodeError, OverflowError):
        return False
    return True


def _write(database: sqlite3.Connection, rows: BulkRows, progress: Progress) -> None:
    table, shape, srs = database.execute("SELECT table_name, column_name, srs_id FROM gpkg_geometry_columns").fetchone()
    # They would index and count each row as it comes, with functions that only GDAL has.
    of_table = "SELECT name, sql FROM sqlite_master WHERE type = 'trigger' AND tbl_name = ?"
    triggers = database.execute(of_table, [table]).fetchall()
    for name, _ in triggers:
        database.execute(f"DROP TRIGGER {quoted(name)}")
    names, count = ", ".join(map(quoted, [shape, *rows.names])), len(rows.shapes)
    insert = f"INSERT INTO {quoted(table)} ({names}) VALUES "  # nosec B608
    for start in range(0, count, _ROWS_AT_ONCE):
        progress(start / count)
        these = slice(start, start + _ROWS_AT_ONCE)
        columns = [_to_bind(one[these]) for one in rows.columns]
        _insert(database, insert, [_blobs(rows.shapes[these], rows.boxes[these], srs), *columns])
    own_keys = (column for name, column in zip(rows.names, rows.columns) if name.lower() == _KEY)
    keys, drawn = np.array(next(own_keys, range(1, count + 1)), np.int64), ~np.isnan(rows.boxes[:, 0])
    if any(name.startswith("rtree_") for name, _ in triggers):
        write_spatial_index(database, f"rtree_{table}_{shape}", keys[drawn], rows.boxes[drawn])
    extent = [*rows.boxes[drawn, ::2].min(axis=0).tolist(), *rows.boxes[drawn, 1::2].max(axis=0).tolist(), table]
    database.execute("UPDATE gpkg_contents SET min_x = ?, min_y = ?, max_x = ?, max_y = ? WHERE table_name = ?", extent)
    database.execute("UPDATE gpkg_ogr_contents SET feature_count = ? WHERE table_name = ?", [count, table])
    for _, sql in triggers:
        database.execute(sql)


def _to_bind(values: Any) -> list[Any]:
    """SQLite stores NaN as NULL, and binds it seven times as fast as None."""
    if isinstance(values, np.ndarray):
        if values.dtype != object:
            return values.tolist()  # type: ignore[no-any-return]
        values = values.tolist()
    return [math.nan if value is None else value for value in values] if None in values else values


def _insert(database: sqlite3.Connection, insert: str, columns: list[Any]) -> None:
    """With many rows to a statement, since each statement also updates the table's counter of keys."""
    together, row = max(1, _MOST_VALUES // len(columns)), f"(?{', ?' * (len(columns) - 1)})"
    even = len(columns[0]) // together * together
    groups = zip(*(column[at:even:together] for at in range(together) for column in columns))
    database.executemany(insert + ", ".join([row] * together), groups)
    database.executemany(insert + row, zip(*(column[even:] for column in columns)))


def _blobs(shapes: Sequence[bytes | None], boxes: np.ndarray, srs: int) -> list[Any]:
    """SQLite binds a bytearray without asking Python for an adapter, as it does for bytes."""
    headers = np.empty(len(shapes), _HEADER)
    headers["magic"], headers["srs"], headers["box"] = _MAGIC, srs, boxes
    raw, size = bytearray(headers.tobytes()), _HEADER.itemsize
    return [raw[at : at + size] + shape if shape else None for at, shape in zip(range(0, len(raw), size), shapes)]

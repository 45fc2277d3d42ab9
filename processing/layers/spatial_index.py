"""A GeoPackage's spatial index, packed in one go. Adding the boxes one by one takes ten times as long.

The order is Sort-Tile-Recursive, and the nodes have the format of SQLite's R*Tree module.
"""

from __future__ import annotations

import math
import sqlite3
import struct

import numpy as np

_CELL = np.dtype([("id", ">i8"), ("box", ">f4", 4)])
_HEAD = struct.Struct(">HH")  # the tree's depth, in the root alone, and the count of cells
_ROOT = 1


def quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def write_spatial_index(database: sqlite3.Connection, name: str, ids: np.ndarray, boxes: np.ndarray) -> None:
    """Fill an empty index. Each box is the least and greatest x, then y, of the row with that id."""
    nodes, of_rows, of_nodes = (quoted(f"{name}_{part}") for part in ("node", "rowid", "parent"))
    (size,) = database.execute(f"SELECT length(data) FROM {nodes}").fetchone()  # nosec B608
    most, boxes = (size - _HEAD.size) // _CELL.itemsize, _rounded_outwards(boxes)
    depth, unused = 0, _ROOT + 1
    while True:
        count = math.ceil(len(ids) / most)
        order, starts = _tiled(boxes, count), np.arange(count + 1, dtype=np.int64) * len(ids) // count
        ids, boxes = ids[order], boxes[order]
        numbers = np.array([_ROOT]) if count == 1 else unused + np.arange(count, dtype=np.int64)
        cells = np.empty(len(ids), _CELL)
        cells["id"], cells["box"] = ids, boxes
        packed = (
            (_HEAD.pack(depth * (count == 1), end - start) + cells[start:end].tobytes()).ljust(size, b"\0")
            for start, end in zip(starts.tolist(), starts[1:].tolist())
        )
        database.executemany(f"INSERT OR REPLACE INTO {nodes} VALUES (?, ?)", zip(numbers.tolist(), packed))  # nosec B608
        by_id, owners = np.argsort(ids), np.repeat(numbers, np.diff(starts))
        pairs = zip(ids[by_id].tolist(), owners[by_id].tolist())
        database.executemany(f"INSERT INTO {of_nodes if depth else of_rows} VALUES (?, ?)", pairs)  # nosec B608
        if count == 1:
            return
        lowest, highest = np.minimum.reduceat(boxes, starts[:-1]), np.maximum.reduceat(boxes, starts[:-1])
        ids, boxes = numbers, np.where([True, False, True, False], lowest, highest)
        depth, unused = depth + 1, unused + count


def _rounded_outwards(boxes: np.ndarray) -> np.ndarray:
    near, outwards = boxes.astype(np.float32), np.array([-np.inf, np.inf] * 2, np.float32)
    is_inside = np.where(outwards < 0, near > boxes, near < boxes)
    return np.where(is_inside, np.nextafter(near, outwards), near)


def _tiled(boxes: np.ndarray, nodes: int) -> np.ndarray:
    """Return an order that runs up one strip and down the next, so that neighbours share a node."""
    strip = np.empty(len(boxes), np.int64)
    strip[np.argsort(boxes[:, 0], kind="stable")] = (
        np.arange(len(boxes), dtype=np.int64) * math.isqrt(nodes) // len(boxes)
    )
    return np.lexsort((np.where(strip % 2, -boxes[:, 2], boxes[:, 2]), strip))

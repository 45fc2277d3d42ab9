"""A long table with a header, such as a list of mains or a burst log, as columns."""

from __future__ import annotations

import re
from collections import Counter
from itertools import count, zip_longest
from typing import Any

from .._core.ids import id_text
from .._core.limits import MAX_LAYER_BYTES, MAX_LINKS
from .grid import TableSource, read_grid

_HEAD_ROWS = 30  # among which the header is looked for


def read_columns(source: TableSource) -> dict[str, list[Any]]:
    """By name; an empty cell is None. Titles above the header, and empty rows, are passed over."""
    grid = read_grid(source, MAX_LAYER_BYTES, MAX_LINKS)
    rows = [row for row in grid.rows if any(cell is not None and cell != "" for cell in row)]
    if not rows:
        return {}
    filled = [sum(cell is not None and cell != "" for cell in row) for row in rows[:_HEAD_ROWS]]
    usual = Counter(filled).most_common(1)[0][0]
    start = next(line for line, cells in enumerate(filled) if cells >= min(usual, max(2, usual / 2)))
    columns: dict[str, list[Any]] = {}
    for place, (head, *cells) in enumerate(zip_longest(*rows[start:]), 1):
        values = [None if cell == "" else cell for cell in cells]
        name = id_text(head).strip()
        if name or any(value is not None for value in values):
            name = name or f"field_{place}"
            name = next(new for n in count(1) if (new := name if n == 1 else f"{name}_{n}") not in columns)
            columns[name] = values
    if grid.decimal_mark is None:
        _point_for_comma(columns)
    return columns


def _point_for_comma(columns: dict[str, list[Any]]) -> None:
    """Where some column shows a decimal comma and none a point, a column of values such as 12,345 has one too."""
    texts = {name: {cell for cell in cells if cell is not None} for name, cells in columns.items()}
    numeric = [name for name, cells in texts.items() if all(re.fullmatch(r"-?\d+(?:[.,]\d+)?", cell) for cell in cells)]
    shown = {match[1] for name in numeric for cell in texts[name] if (match := re.search(r"([.,])(?!\d{3}$)", cell))}
    if len(shown) == 1:
        for name in numeric:
            if all(re.fullmatch(rf"-?\d+(?:[{''.join(shown)}]\d{{3}})?", cell) for cell in texts[name]):
                columns[name] = [
                    cell if cell is None or cell.lstrip("-").isdigit() else cell + "0" for cell in columns[name]
                ]

"""A long table with a header, such as a list of mains or a burst log, as columns."""

from __future__ import annotations

import os
import re
from collections import Counter
from itertools import count, zip_longest
from typing import Any

from .._core.ids import id_text
from .._core.limits import MAX_LAYER_BYTES, MAX_LINKS
from .cells import fold, is_empty
from .grid import Grid, TableSource, read_grid
from .records import is_remark, is_subtotal, is_total

_HEAD_ROWS = 30  # among which the header is looked for
_UNIT = re.compile(r"^(?:([cmk]?m|ft|feet|in|inch|inches|mi|miles|gpm|lps|bar|psi|(?:[lm]|m3)/[a-z]+)|years?|date|)$")


def read_columns(source: TableSource, encoding: str | None = None) -> dict[str, list[Any]]:
    """By name; an empty cell is None. Titles, empty rows, a repeated header and totals are passed over.

    A row of units under the header joins the names, as in “length (ft)”.
    """
    grid = read_grid(source, MAX_LAYER_BYTES, MAX_LINKS, encoding)
    rows = [row for row in grid.rows if any(row) or not all(cell is None or cell == "" for cell in row)]
    if isinstance(source, (str, os.PathLike, Grid)):
        rows = _without_titles(rows)
    if not rows:
        return {}
    columns: dict[str, list[Any]] = {}
    for place, (head, *cells) in enumerate(zip_longest(*rows), 1):
        values = [None if cell == "" else cell for cell in cells]
        name = id_text(head).strip()
        if name or any(value is not None for value in values):
            name = name or f"field_{place}"
            name = next(new for n in count(1) if (new := name if n == 1 else f"{name}_{n}") not in columns)
            columns[name] = values
    if grid.decimal_mark is None:
        _point_for_comma(columns)
    return columns


def _without_titles(rows: list[Any]) -> list[Any]:
    def filled(row: Any) -> int:
        return sum(not is_empty(cell) for cell in row)

    counts = list(map(filled, rows[:_HEAD_ROWS]))
    if not counts:
        return rows
    usual = Counter(counts).most_common(1)[0][0]
    start = next(line for line, cells in enumerate(counts) if cells >= min(usual, max(2, usual * 0.75)))
    header = rows[start]
    body = [row for row in rows[start + 1 :] if row != header and not str(row[0]).startswith(("# ", "```"))]
    if len(body) > 1 and usual > 1 and all(_UNIT.fullmatch(_bare(cell)) for cell in body[0]):
        units = [_UNIT.sub(r"\1", _bare(cell)) for cell in body.pop(0)]
        header = [f"{id_text(head)} ({unit})" if unit else head for head, unit in zip_longest(header, units)]
    while body and usual > 1 and (not filled(body[-1]) or is_remark(body[-1]) or is_total(body[-1])):
        body.pop()
    return [header, *(row for row in body if not is_subtotal(row, usual))]


def _bare(cell: Any) -> str:
    return "" if is_empty(cell) else fold(cell).strip(" ()[]-")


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

"""A utility's own words for materials, statuses and valve types, from a small table. They come before ours."""

from __future__ import annotations

from collections.abc import Collection
from typing import Any

from .._core.errors import InputError
from .._core.ids import id_text
from .._core.text import tr
from .._tables.cells import fold, is_empty
from .._tables.grid import TableSource, read_grid
from . import vocabulary
from .fields import find_field, key
from .materials import material_key

_TABLES = ("materials", "statuses", "valves")
_ANY_OTHER = "*"


class OwnWords:
    """Rows of `value`, `means` and, optionally, the `field` that they hold for. The value * is any that is unknown."""

    def __init__(self, source: TableSource = None) -> None:
        self._meanings: dict[tuple[str, str, str], str] = {}
        if source is None:
            return
        grid = read_grid(source)
        for start, cells in enumerate(grid.rows):
            header = [id_text(cell) for cell in cells]
            found = [find_field(header, vocabulary.names("words")[name]) for name in ("value", "means", "field")]
            if found[0] and found[1]:
                places = [header.index(name) if name else -1 for name in found]
                for line, row in enumerate(grid.rows[start + 1 :], start + 2):
                    self._add(grid.name, line, *(id_text(row[at]) if 0 <= at < len(row) else "" for at in places))
                return
        raise InputError(tr("{table} needs the columns “value” and “means”, as in: FGL, cast iron.", table=grid.name))

    def _add(self, name: str, line: int, value: str, means: str, field: str) -> None:
        if is_empty(value) and is_empty(means):
            return
        found = {table: _meaning(table, means) for table in _TABLES}
        if not any(found.values()):
            options = dict.fromkeys(word.replace("_", " ") for table in _TABLES for word in vocabulary.names(table))
            raise InputError(
                tr(
                    "{table}, row {row}: “{value}” is no material, status or valve type. Write one of: {options}.",
                    table=name,
                    row=line,
                    value=means[:60],
                    options=", ".join(options),
                )
            )
        for table, meant in found.items():
            if meant and self._meanings.setdefault((table, key(field), _spelling(value)), meant) != meant:
                raise InputError(
                    tr("{table}, row {row}: “{value}” already has another meaning.", table=name, row=line, value=value)
                )

    def meaning(self, table: str, field: str, value: Any) -> str | None:
        word = _spelling(id_text(value))
        return self._meanings.get((table, key(field), word)) or self._meanings.get((table, "", word))

    def default(self, table: str, field: str) -> str | None:
        return self.meaning(table, field, _ANY_OTHER)


def _spelling(value: str) -> str:
    return "" if is_empty(value) else fold(value)


def _meaning(table: str, means: str) -> str | None:
    keys: Collection[str] = vocabulary.names(table)
    exact = next((one for one in keys if key(one) == key(means)), None)
    words = vocabulary.words_of(means)
    return exact or (material_key(means) if table == "materials" else vocabulary.meaning(table, words))

"""A utility's own words, from a small table or from the corrected table of “Check data”. They come before ours."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any, NamedTuple

from .._core.errors import InputError
from .._core.ids import FORMULA_START, id_text
from .._core.text import tr
from .._tables.attributes import SHAPEFILE_NAME
from .._tables.cells import fold, is_empty
from .._tables.grid import TableSource, read_grid
from . import vocabulary
from .fields import find_field, key
from .materials import material_key
from .roles import CODED, DEFAULT, IGNORE, KINDS, LAYER, OURS, TABLES, UNKNOWN

_ANY_OTHER = "*"
_SAME_KIND = {"mains": "pipes", "tanks": "sources", "reservoirs": "sources"}
#: By kind of layer, the roles that a date or a type which is not read may have.
_DATES = {"pipes": ("installed", "lined", "end_date"), "bursts": ("burst_date",)}
_TYPES = {"pipes": ("function", "status", "material"), "valves": ("valve_type", "status"), "bursts": ("burst_kind",)}
#: The meanings that are offered for some kinds of layer only.
_ONLY_FOR = {"stuck": ("valves",), "open": ("valves", "pipes"), "check_valve": ("pipes",), "cancelled": ("bursts",)}


class Row(NamedTuple):
    """Of the table, as text. Only the first two columns are needed."""

    value: str
    means: str
    field: str = ""
    layer: str = ""
    role: str = ""
    basis: str = ""


class Said(NamedTuple):
    means: str
    field: str  # blank: any
    kind: str  # of layer; blank: any
    is_listed: bool  # “Check data” had this row from our words or the layer's, so it may well be uncorrected

    def holds_for(self, kind: str, field: str) -> bool:
        is_cut = len(field) == SHAPEFILE_NAME and key(self.field[:SHAPEFILE_NAME]) == key(field)
        is_field = not self.field or key(self.field) == key(field) or is_cut
        return is_field and (not (self.kind and kind) or self.kind == _SAME_KIND.get(kind, kind))


def read_rows(source: TableSource) -> tuple[str, dict[int, Row]]:
    """Return the table's name, and its rows by their numbers."""
    grid = read_grid(source)
    for start, cells in enumerate(grid.rows):
        header = [id_text(cell) for cell in cells]
        found = [find_field(header, vocabulary.names("words").get(name, (name,))) for name in Row._fields]
        if found[0] and found[1]:
            places = [header.index(name) if name else -1 for name in found]
            return grid.name, {
                line: Row(*(_text(row[at]) if 0 <= at < len(row) else "" for at in places))
                for line, row in enumerate(grid.rows[start + 1 :], start + 2)
            }
    raise InputError(tr("{table} needs the columns “value” and “means”, as in: FGL, cast iron.", table=grid.name))


class OwnWords:
    """A row says what a value means, and the value * is any that is unknown. With no value, it says what a field is."""

    def __init__(self, source: TableSource = None) -> None:
        self._by_text: dict[tuple[str, str], list[Said]] = {}  # by table and value
        self._by_spelling: dict[tuple[str, str], list[Said]] = {}
        self._fields: dict[str, dict[Said, None]] = {}  # by role or table
        if source is not None:
            name, rows = read_rows(source)
            for line, row in rows.items():
                self._add(name, line, row)

    def said(self, table: str, kind: str, field: str, value: Any) -> Said | None:
        """Return the row for this value. One that names the field comes before one that names none."""
        text = id_text(value).strip()
        rows = [*self._by_text.get((table, text), ()), *self._by_spelling.get((table, _spelling(text)), ())]
        fitting = [row for row in rows if row.holds_for(kind, field)]
        return min(fitting, key=lambda row: (row.is_listed, not row.field, not row.kind), default=None)

    def default(self, table: str, kind: str, field: str) -> Said | None:
        return self.said(table, kind, field, _ANY_OTHER)

    def fields(self, role: str, kind: str, names: Sequence[str]) -> dict[str, Said]:
        """Return those of these fields to which a row gives this role, or IGNORE; the corrected ones first."""
        rows = sorted(self._fields.get(CODED[role].table if role in CODED else role, ()), key=lambda row: row.is_listed)
        found: dict[str, Said] = {}
        for row, name in ((row, name) for row in rows for name in names if row.holds_for(kind, name)):
            found.setdefault(name, row)
        return found

    def _add(self, name: str, line: int, row: Row) -> None:
        coded = CODED.get(row.role)
        if is_empty(row.means) or (row.basis == DEFAULT and row.means == (coded.assumed if coded else UNKNOWN)):
            return  # an assumption of ours that comes back unchanged is still an assumption
        kind = _SAME_KIND.get(fold(row.layer), fold(row.layer))
        said = Said("", row.field, kind if kind in KINDS else "", row.basis in (OURS, LAYER))
        if role := _role_of_field(row):
            self._give(CODED[role].table if role in CODED else role, said._replace(is_listed=row.role == role))
            return
        found = _meanings(row)
        if not found:
            raise _meaningless(name, line, row)
        for table, meant in found.items():
            same = self._by_spelling.setdefault((table, _spelling(row.value)), [])
            if not row.basis and any(one[1:] == said[1:] and one.means != meant for one in same):
                text = tr(
                    "{table}, row {row}: “{value}” already has another meaning.", table=name, row=line, value=row.value
                )
                raise InputError(text)
            same.append(said._replace(means=meant))
            self._by_text.setdefault((table, row.value), []).append(same[-1])
        # "Check" is also a status, and "hydrant lead" a material, but neither makes its field one.
        telling = [table for table, meant in found.items() if meant != UNKNOWN]
        for table in [one for one in telling if one not in ("statuses", "materials", "linings")] or telling[:1]:
            if row.field and key(row.means) != IGNORE:
                self._give(table, said)

    def _give(self, role: str, said: Said) -> None:
        self._fields.setdefault(role, {})[said] = None


def meanings_for(row: Row) -> list[str]:
    """Return what a row of “Check data” can be corrected to; nothing if its cure lies in the layer itself."""
    if not row.field or (row.value and row.role not in (*CODED, "type")):
        return []
    if row.role not in (*CODED, "type"):
        return [*(_DATES.get(row.layer, ("end_date",)) if row.role == "date" else (row.role,)), IGNORE]
    roles = _TYPES.get(row.layer, ("status",)) if row.role == "type" else (row.role,)
    found = [means for role in roles for means in vocabulary.names(CODED[role].table) if means != UNKNOWN]
    return [*(means for means in found if row.layer in _ONLY_FOR.get(means, KINDS)), IGNORE]


def _text(cell: Any) -> str:
    """Without the apostrophe that keeps a spreadsheet from running a cell."""
    return re.sub(rf"^'(?={FORMULA_START})", "", id_text(cell)).strip()


def _spelling(value: str) -> str:
    return "" if is_empty(value) else fold(value)


def _role_of_field(row: Row) -> str | None:
    """What a row with no value takes its whole field for."""
    if not row.field or row.value not in ("", _ANY_OTHER):
        return None
    if key(row.means) == IGNORE:
        return IGNORE if row.value or row.role not in (*CODED, "type") else None
    roles = (*vocabulary.names("fields"), *CODED)
    return next((role for role in roles if key(role) == key(row.means) and role != "check_valve"), None)


def _meanings(row: Row) -> dict[str, str]:
    """By table. Where the row's role has that meaning, it is the only one."""
    if key(row.means) == IGNORE:
        return dict.fromkeys(TABLES, UNKNOWN)
    found = {table: meant for table in TABLES if (meant := _meaning(table, row.means))}
    own = CODED[row.role].table if row.role in CODED else ""
    return {own: found[own]} if own in found else found


def _meaning(table: str, means: str) -> str | None:
    exact = next((one for one in vocabulary.names(table) if key(one) == key(means)), None)
    if exact or table == "linings":  # whose other words are materials
        return exact
    if table == "materials":
        return material_key(means)
    look_up = vocabulary.meaning if table in ("statuses", "valves") else vocabulary.whole_meaning
    return look_up(table, vocabulary.words_of(means))


def _meaningless(name: str, line: int, row: Row) -> InputError:
    tables = [CODED[row.role].table] if row.role in CODED else TABLES
    options = dict.fromkeys(word.replace("_", " ") for table in tables for word in vocabulary.names(table))
    return InputError(
        tr(
            "{table}, row {row}: “{value}” is no material, status or valve type. Write one of: {options}.",
            table=name,
            row=line,
            value=row.means[:60],
            options=", ".join([*options, IGNORE]),
        )
    )

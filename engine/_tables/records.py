"""From a grid to checked records: finds the header, recognises the columns and reads each cell."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

from .._core.checks import ANY, Range
from .._core.errors import InputError
from .._core.ids import id_text
from .._core.text import some, tr
from . import cells
from .grid import Grid

_HEADER_WITHIN = 50  # rows
_TOTAL = re.compile(
    r"(?:grand |sub[- ]?|sous[- ])?(?:total(?:e?s?)|totaal|sum|s[uo]ma|s[uo]mme|gesamt)(?P<more> \D{0,40})?\W?"
)


@dataclass(frozen=True)
class Column:
    name: str  # canonical
    synonyms: str = ""  # other headers, folded, with | between them
    kind: Literal["number", "text", "hour", "months"] = "number"
    required: bool = False
    allowed: Range = ANY
    #: The factor to the canonical unit, by the unit written in a header or a cell. Any other unit is refused.
    units: Mapping[str, float] = field(default_factory=dict)
    money: bool = False  # currency signs are passed over


class Record(NamedTuple):
    row: int  # as the user's spreadsheet numbers it
    values: dict[str, Any]  # by canonical name; empty cells are absent


class _Found(NamedTuple):
    column: Column
    header: str
    unit: str


PERCENT = {"%": 0.01, "fraction": 1.0, "0-1": 1.0, "-": 1.0}
_CURRENCY = re.compile(
    r"[$€£¥₹₡₱₲₦₩₫₺₪฿]|\b(?:eur(?:os?)?|usd|gbp|chf|mxn|cop|clp|ars|pen|brl|cad|aud|nzd|cny|inr|zar|sek|nok|dkk|pln|"
    r"idr|myr|kes|ksh|ngn|php|thb|vnd|jpy|krw|try|czk|kc|huf|ron|lei|zl|egp|mad|aed|sar|pkr|lkr|bdt|rm|"
    r"pesos?|dollars?|dolares|money|currency)\b|\b(?:rs|rp|kr)\b\.?|\b(?:us|r|mx|a|ca)(?=\$)"
)


def read_records(grid: Grid, columns: Sequence[Column]) -> list[Record]:
    start, found = _header(grid, columns)
    header = grid.rows[start]
    body = [
        (number, row)
        for number, row in enumerate(grid.rows[start + 1 :], start + 2)
        if list(row) != list(header) and not all(cells.is_empty(_cell(row, place)) for place in found)
    ]
    # Where each row has an id, "Total" may be one.
    ids = [place for place, one in found.items() if one.column.required and one.column.kind == "text"]
    body = [
        (number, row)
        for number, row in body
        if not is_remark(row) and (not is_total(row) or any(not cells.is_empty(_cell(row, place)) for place in ids))
    ]
    if body and (with_units := _units_row(body[0][1], found)):
        found, body = with_units, body[1:]
    if not body:
        raise InputError(tr("{table} has a header but no rows. Fill it in, or leave it out.", table=grid.name))
    numeric = [place for place, one in found.items() if one.column.kind == "number"]
    mark = cells.decimal_mark_shown(_cell(row, place) for _, row in body for place in numeric) or grid.decimal_mark
    records = []
    for number, row in body:
        if not all(map(cells.is_empty, row[len(header) :])):
            raise row_error(grid, number, tr("it has more cells than the header. Is a decimal comma splitting one?"))
        values = {}
        for place, one in found.items():
            cell = _cell(row, place)
            if not cells.is_empty(cell):
                values[one.column.name] = _value(grid, number, one, cell, mark)
            elif one.column.required:
                raise row_error(
                    grid, number, tr("“{column}” is empty. Fill it in, or delete the row.", column=one.header)
                )
        records.append(Record(number, values))
    return records


def unread_headings(grid: Grid, columns: Sequence[Column]) -> list[str]:
    """Return the headings that are none of these columns, and have something under them."""
    start, found = _header(grid, columns)
    filled = {place for row in grid.rows[start + 1 :] for place, cell in enumerate(row) if not cells.is_empty(cell)}
    unread = (cell for place, cell in enumerate(grid.rows[start]) if place in filled and place not in found)
    return [str(cell).strip() for cell in unread if not cells.is_empty(cell)]


def row_error(grid: Grid, row: int, reason: str) -> InputError:
    return InputError(tr("{table}, row {row}: {reason}", table=grid.name, row=row, reason=reason))


def _cell(row: Sequence[Any], place: int) -> Any:
    return row[place] if place < len(row) else None


def is_remark(row: Sequence[Any]) -> bool:
    """A comment, or a lone sentence such as a source under the table."""
    filled = [cell for cell in row if not cells.is_empty(cell)]
    first = str(filled[0]).strip()
    is_sentence = len(filled) == 1 and first[0].isalpha() and len(first.split()) > 2
    return is_sentence or first.startswith("# ")


def is_total(row: Sequence[Any]) -> bool:
    """Its first cell starts with the word, or another holds that word alone."""
    first, *others = (_TOTAL.fullmatch(cells.fold(cell)) for cell in row if not cells.is_empty(cell))
    return bool(first) or any(match and not match["more"] for match in others)


def is_subtotal(row: Sequence[Any], usual: int) -> bool:
    """Whether a row among the others sums them: it starts with the word, and fills fewer than the `usual` cells."""
    first = next((cell for cell in row if not cells.is_empty(cell)), None)
    if not isinstance(first, str) or "tota" not in first.lower() or not _TOTAL.fullmatch(cells.fold(first)):
        return False
    return sum(not cells.is_empty(cell) for cell in row) < usual


def _units_row(row: Sequence[Any], found: dict[int, _Found]) -> dict[int, _Found] | None:
    """The columns with the units that this row gives them, if it holds nothing else."""
    measured = {place: one for place, one in found.items() if one.column.kind != "text"}
    units = {place: _words(_cell(row, place)) for place in measured if not cells.is_empty(_cell(row, place))}
    if not units or any(re.search(r"(?<![mt])\d", unit) for unit in units.values()):
        return None
    units = {place: unit for place, unit in units.items() if found[place].column.kind == "number"}
    if not units or any(_factor(found[place].column, unit) is None for place, unit in units.items()):
        return None
    return {place: one._replace(unit=units.get(place, one.unit)) for place, one in found.items()}


def _header(grid: Grid, columns: Sequence[Column]) -> tuple[int, dict[int, _Found]]:
    candidates = [_recognise(row, columns) for row in grid.rows[:_HEADER_WITHIN]] or [{}]
    start = max(range(len(candidates)), key=lambda row: len({one.column.name for one in candidates[row].values()}))
    found = candidates[start]
    for column in columns:
        rivals = {place: one for place, one in found.items() if one.column is column}
        if len(rivals) > 1:
            ranks = {place: _rank(column, one.header) for place, one in rivals.items()}
            best = [place for place, rank in ranks.items() if rank == min(ranks.values())]
            if len(best) > 1:
                headers = some(rivals[place].header for place in best)
                reason = tr("{headers} could each be “{column}”. Keep only one.", headers=headers, column=column.name)
                raise row_error(grid, start + 1, reason)
            found = {place: one for place, one in found.items() if place not in rivals or place in best}
    missing = [c.name for c in columns if c.required and all(one.column is not c for one in found.values())]
    if missing or not found:
        seen = [str(cell) for cell in (grid.rows[start] if grid.rows else ()) if not cells.is_empty(cell)]
        raise InputError(
            tr(
                "{table} lacks these columns: {missing}. Its header reads: {header}. Rename or add them.",
                table=grid.name,
                missing=some(missing or [column.name for column in columns]),
                header=some(name[:40] for name in seen) or "–",
            )
        )
    return start, found


def _words(header: Any) -> str:
    return " ".join(re.sub(r"[_()\[\],:.*#]|(?<=\w)-(?=[a-z])", " ", cells.fold(header)).split())


def _rank(column: Column, header: str) -> int:
    """An earlier synonym beats a later one. The canonical name beats all, unless it is listed among them."""
    names = column.synonyms.split("|")
    if header.lower() == column.name and column.name not in names:
        return -1
    words = _split_words(header) + " "
    return next((rank for rank, name in enumerate(names) if words.startswith(name + " ")), -1)


def _split_words(header: str) -> str:
    return _words(re.sub(r"(?<=[a-z]{2})(?=[A-Z][a-z])", " ", header))


def _recognise(row: Sequence[Any], columns: Sequence[Column]) -> dict[int, _Found]:
    found = {}
    for place, cell in enumerate(row):
        if not isinstance(cell, str):
            continue
        words = _split_words(cell)
        matches = []
        for column in columns:
            for name in filter(None, [_words(column.name), *column.synonyms.split("|")]):
                rest = words[len(name) :].strip()
                if words.replace(" ", "") == name.replace(" ", ""):
                    matches.append((len(words), _Found(column, cell.strip(), "")))
                elif re.match(re.escape(name) + r"[ /]", words) and _is_unit(column, rest, cell):
                    matches.append((len(name), _Found(column, cell.strip(), rest)))
        if matches:
            found[place] = max(matches, key=lambda match: match[0])[1]
    return found


def _is_unit(column: Column, rest: str, header: str) -> bool:
    """Whether what follows a known name is meant as its unit, and not as the rest of another name."""
    return _factor(column, rest) is not None or bool(re.search(r"[(\[/]", header))


def _factor(column: Column, unit: str) -> float | None:
    if column.money:
        unit = _CURRENCY.sub("", unit)
    unit = re.sub(r"\b(?:per|por)\b", "/", re.sub(r"^(?:in|en) (?=\S)", "", unit)).replace(" ", "")
    return (column.units.get(unit) or column.units.get(unit.lstrip("/"))) if unit else 1.0


def _value(grid: Grid, row: int, found: _Found, cell: Any, mark: str | None) -> Any:
    column = found.column
    try:
        if column.kind == "text":
            return id_text(cell).replace("\xa0", " ").strip()
        if column.kind == "hour":
            return cells.hour(cell, mark)
        if column.kind == "months":
            return cells.months(cell)
        value, around = cells.quantity(cell, mark)
        own_unit = (_CURRENCY.sub("", around) if column.money else around).strip("ø⌀ ")
        factor = _factor(column, own_unit or found.unit)
        if factor is None:
            known = some(column.units) or "–"
            raise ValueError(tr("the unit “{unit}” is not one of: {known}", unit=own_unit or found.unit, known=known))
        column.allowed.check(f"“{found.header}”", value * factor)
        return value * factor
    except ValueError as error:
        reason = tr("“{value}” under “{column}” cannot be used: {why}.", value=cell, column=found.header, why=error)
        raise row_error(grid, row, reason) from error
    except InputError as error:
        raise row_error(grid, row, str(error)) from error

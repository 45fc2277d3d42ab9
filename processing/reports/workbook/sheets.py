"""What a workbook holds: the summary, each result with its units in the header, and the assumptions."""

from __future__ import annotations

import datetime
import math
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from qgis.core import QgsField

from ....engine._core.fields import Field
from ....engine._core.reader import reader
from ....engine._core.text import decimal_mark, group_mark, labelled, tr
from ... import compat
from ...layers.formats import fields_with_early_dates
from ...parameters.outputs import Features
from ..columns import shown_fields, written_column
from ..summary import Listing, Pair, Summary, made_by

_MORE_DECIMALS = 4  # than a report shows, so that a column still adds up to its total
_EXACT_IN_A_CELL = 10**15


class Sheet(NamedTuple):
    name: str
    columns: Sequence[tuple[str, type]]  # a heading, and str, float or datetime.date
    rows: Iterable[Sequence[Any]]
    row_count: int
    widths: Sequence[int] = ()  # in characters; by default, to suit the headings
    decimals: Sequence[int | None] = ()  # shown in each column, with thousands grouped; None leaves it as it is


def sheets(summary: Summary, layers: Mapping[str, Features]) -> list[Sheet]:
    about = [
        _row(summary.title, summary.subject),
        *(_row(tr("Verdict"), line) for line in summary.verdict),
        *map(_figure, summary.figures),
        *(_row(tr("Warning"), line) for line in summary.warnings),
        _row("Gradeline", made_by(summary)),
    ]
    # A listing of features, or one with a layer's name, only repeats that layer.
    listings = [one for one in summary.listings if one.rows and not one.key_field and one.title not in layers]
    return [
        _pairs(tr("Summary"), about),
        *(_layer(name, contents) for name, contents in layers.items() if contents.count),
        *map(_listing, listings),
        _pairs(tr("Assumptions"), [_figure(pair) for pair in summary.assumptions]),
    ]


def number_in(text: str) -> tuple[float, str] | None:
    """The number and the unit of a figure as a summary writes it, such as "-$1,200" or "1.26 m/km"."""
    sign, group, decimal = (re.escape(part) for part in (reader().currency, group_mark(), decimal_mark()))
    digits = rf"(?:[1-9]\d{{0,2}}(?:{group}\d{{3}})+|[1-9]\d*|0)(?:{decimal}\d+)?"
    found = re.fullmatch(rf"([-+]?)({sign})?({digits})(?: ([^0-9,;]{{1,60}}))?", text)
    if not found:
        return None
    value = float(found[1] + found[3].replace(group_mark(), "").replace(decimal_mark(), "."))
    return value, " ".join(filter(None, (found[2], found[4])))


def _row(label: str, text: str) -> list[Any]:
    return [label, None, None, text]


def _figure(pair: Pair) -> list[Any]:
    found = number_in(pair[1])
    return [pair[0], *found, None] if found else _row(*pair)


def _pairs(name: str, rows: list[list[Any]]) -> Sheet:
    columns = ((tr("Item"), str), (tr("Value"), float), (tr("Unit"), str), (tr("Text"), str))
    return Sheet(name, columns, rows, len(rows), (52, 16, 16, 120))


def _listing(listing: Listing) -> Sheet:
    columns: list[tuple[str, type]] = []
    values: list[Sequence[Any]] = []
    for place, (title, *cells) in enumerate(zip(listing.header or [""] * len(listing.rows[0]), *listing.rows)):
        numbers = {cell: number_in(cell) for cell in cells if cell not in ("", "–")}
        units = {found[1] for found in numbers.values() if found}
        # A column that heads the rows is aligned as text. It holds figures if it states a unit.
        is_text = place in listing.text_columns and not (title.endswith(")") and all(numbers.values()))
        if is_text or not any(numbers.values()):
            columns.append((title, str))
            values.append(cells)
            continue
        found = [numbers.get(cell) for cell in cells]
        alike = len(units) == 1 and all(numbers.values())
        columns.append((f"{title} ({min(units)})" if alike and min(units) else title, float))
        values.append([one[0] if one else None for one in found])
        if not alike:  # a column holds one type, so units that differ, and words, go beside it
            columns.append((labelled(title, tr("Unit")), str))
            values.append([one[1] if one else cell for one, cell in zip(found, cells)])
    widths = [40 if place == 0 else max(14, len(title) + 2) for place, (title, _) in enumerate(columns)]
    return Sheet(listing.title, columns, zip(*values), len(listing.rows), widths)


def _layer(name: str, contents: Features) -> Sheet:
    stored = list(contents.fields)
    made = [_column(*pair, contents) for pair in zip(stored, shown_fields(stored))]
    for index in fields_with_early_dates(contents):
        made[index] = (made[index][0][0], str), lambda day: day.isoformat()
    columns, converters = zip(*made)

    def rows() -> Iterator[list[Any]]:
        for batch in contents.batches():
            for feature in batch:
                values = map(compat.plain, feature.attributes())
                yield [None if value is None else convert(value) for convert, value in zip(converters, values)]

    return Sheet(name, columns, rows(), contents.count, decimals=list(map(_decimals, shown_fields(stored))))


def _decimals(field: Field) -> int | None:
    """A year, an id and a field of the user's own are shown as they are."""
    return (
        field.measure.decimals(field.decimals) if field.name and field.kind is not str and not field.is_name else None
    )


def _has_long_ids(stored: QgsField, contents: Features) -> bool:
    """Whole numbers that a spreadsheet would round."""
    if stored.type() in (compat.new_field("", kind).type() for kind in (int, float)):
        return False
    return any(abs(value or 0) >= _EXACT_IN_A_CELL for value in written_column(contents, stored.name()))


def _column(stored: QgsField, field: Field, contents: Features) -> tuple[tuple[str, type], Any]:
    """Its heading and type, and the function that makes a cell of a value."""
    if stored.isDateOrTime() and stored.typeName().lower() != "time":
        return (field.heading, datetime.date), lambda value: value
    if field.kind is str or (not field.name and _has_long_ids(stored, contents)):
        return (field.heading, str), str
    factor, decimals = field.measure.factor, field.measure.decimals(field.decimals) + _MORE_DECIMALS

    def cell(value: float) -> float | None:
        if not math.isfinite(value):
            return None
        return round(value * factor, decimals) if field.name else value

    return (field.heading, float), cell

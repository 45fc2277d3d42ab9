"""What a run has to say, as plain data. The log, the HTML report and the printed map are all made from it.

It is stored with each result layer, so its shape is a stored format: see docs/formats.md. All text is already
translated, and is plain: whoever shows it escapes it.
"""

from __future__ import annotations

import datetime
import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Any

from ...engine._core.fields import Field
from ...engine._core.ids import id_text
from ...engine._core.reader import Reader
from ...engine._core.text import tr

if TYPE_CHECKING:
    from ...engine._core.table import Table

Pair = tuple[str, str]  # a label and its value
_KEYS = ("job_id", "pipe_id", "node_id", "segment")


@dataclass(frozen=True)
class Series:
    label: str
    x: Any  # a sequence or an array of numbers, or the names of categories
    y: Any  # None or NaN leaves a gap
    #: In an "xy" chart: line, dashed, steps, points or marked (a line with points). Other kinds have their own.
    look: str = "line"
    colour: int | None = None  # place in the palette; by default, the series' own

    def __post_init__(self) -> None:
        object.__setattr__(self, "x", tuple(map(_storable, self.x)))
        object.__setattr__(self, "y", tuple(map(_storable, self.y)))


@dataclass(frozen=True)
class Chart:
    kind: str  # a key of charts.KINDS
    title: str
    x_label: str
    y_label: str
    series: Sequence[Series]
    caption: str = ""
    log_y: bool = False

    @classmethod
    def of(
        cls,
        kind: str,
        title: str,
        x: Field | str,
        y: Field | str,
        series: Sequence[Series],
        caption: str = "",
        log_y: bool = False,
    ) -> Chart:
        """In the reader's units, from metric series. Each axis is a field, or a marked label such as "Flow (L/s)"."""
        across, up = (axis if isinstance(axis, Field) else Field("", axis) for axis in (x, y))
        of_values = across if kind == "tornado" else up  # its bars lie along x
        shown = [replace(one, x=_converted(one.x, across), y=_converted(one.y, of_values)) for one in series]
        return cls(kind, title, across.heading, up.heading, shown, caption, log_y)


@dataclass(frozen=True)
class Listing:
    title: str
    header: Sequence[str]
    rows: Sequence[Sequence[str]]
    text_columns: Sequence[int] = (0,)  # aligned left; the others hold numbers
    caption: str = ""
    key_field: str = ""  # of the result's layers; blank where the rows are not features
    keys: Sequence[str] = ()  # for each row, that field's value, as `id_text` writes it; blank for none

    @classmethod
    def of(
        cls,
        title: str,
        table: Table,
        fields: Sequence[Field],
        which: Any = slice(None),
        caption: str = "",
        key: Field | None = None,
    ) -> Listing:
        """Some fields of some rows of a result table, in the reader's units.

        `key` is the field that finds a row on the map; by default, the first id that is shown.
        """
        found = table.rows(which)
        rows = tuple(tuple(field.text(row[field.name]) for field in fields) for row in found)
        key = key or next((field for field in fields if field.name in _KEYS), None)
        keys = tuple(id_text(row[key.name]) for row in found) if key else ()
        text = tuple(place for place, field in enumerate(fields) if field.kind is str)
        return cls(title, tuple(field.heading for field in fields), rows, text, caption, key.name if key else "", keys)


@dataclass(frozen=True)
class Summary:
    """The first chart and the first listing are the main ones: they go on the printed map."""

    title: str
    subject: str  # the network's name
    verdict: Sequence[str]
    figures: Sequence[Pair] = ()
    warnings: Sequence[str] = ()  # each a Notice, unless it was stored before format 3
    assumptions: Sequence[Pair] = ()
    charts: Sequence[Chart] = ()
    listings: Sequence[Listing] = ()
    # The base of the algorithms fills in the rest.
    algorithm: str = ""
    currency: str = ""
    us_customary: bool = False
    steps: dict[str, dict[str, Any]] = field(default_factory=dict)  # the texts of the results that it was made from
    record: dict[str, Any] = field(default_factory=dict)  # the study record, as data

    @property
    def reader(self) -> Reader:
        return Reader(self.currency, self.us_customary)


def made_by(summary: Summary) -> str:
    """The foot of a page."""
    today = datetime.date.today()
    if summary.currency:
        return tr("Made by Gradeline on {date}. Money is in {currency}.", date=today, currency=summary.currency)
    return tr("Made by Gradeline on {date}. Money is in the currency of the prices given.", date=today)


def _converted(values: Sequence[Any], axis: Field) -> list[Any]:
    factor = axis.measure.factor
    return [value if value is None or isinstance(value, str) else value * factor for value in values]


def _storable(value: Any) -> Any:
    if value is None or isinstance(value, str):
        return value
    return float(f"{value:.7g}") if math.isfinite(value) else None

"""What a run has to say, as plain data. The log, the HTML report and the printed map are all made from it.

It is stored with each result layer, so its shape is a stored format: see docs/formats.md. All text is already
translated, and is plain: whoever shows it escapes it.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from ...engine._core.fields import Field
from ...engine._core.text import number

if TYPE_CHECKING:
    from ...engine._core.table import Table

Pair = tuple[str, str]  # a label and its value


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


@dataclass(frozen=True)
class Listing:
    title: str
    header: Sequence[str]
    rows: Sequence[Sequence[str]]
    text_columns: Sequence[int] = (0,)  # aligned left; the others hold numbers
    caption: str = ""

    @classmethod
    def of(
        cls, title: str, table: Table, fields: Sequence[Field], which: Any = slice(None), caption: str = ""
    ) -> Listing:
        """Some fields of some rows of a result table."""
        rows = [
            tuple((row[f.name] or "–") if f.kind is str else number(row[f.name], f.decimals) for f in fields)
            for row in table.rows(which)
        ]
        text = tuple(place for place, field in enumerate(fields) if field.kind is str)
        return cls(title, tuple(field.alias for field in fields), tuple(rows), text, caption)


@dataclass(frozen=True)
class Summary:
    """The first chart and the first listing are the main ones: they go on the printed map."""

    title: str
    subject: str  # the network's name
    verdict: Sequence[str]
    figures: Sequence[Pair] = ()
    warnings: Sequence[str] = ()
    assumptions: Sequence[Pair] = ()
    charts: Sequence[Chart] = ()
    listings: Sequence[Listing] = ()
    algorithm: str = ""  # filled in by the base of the algorithms


def _storable(value: Any) -> Any:
    if value is None or isinstance(value, str):
        return value
    return float(f"{value:.7g}") if math.isfinite(value) else None

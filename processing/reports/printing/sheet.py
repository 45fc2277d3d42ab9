"""Pages as plain data. `painting` prints them on any thread, and `layout` makes them a layout to edit."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

from qgis.core import QgsGeometry, QgsRectangle

from ..summary import Chart
from .lettering import Box, Type


class Text(NamedTuple):
    box: Box
    text: str
    look: Type
    right: bool = False


class Fill(NamedTuple):
    box: Box
    colour: str


class Picture(NamedTuple):
    box: Box
    chart: Chart


class Table(NamedTuple):
    box: Box
    rows: Sequence[Sequence[str]]  # the first is the header
    widths: Sequence[float]  # within the cells' margins
    heights: Sequence[float]
    text_columns: Sequence[int]


class Mark(NamedTuple):
    """A labelled point or street on a close-up, in the map's CRS."""

    kind: str
    text: str
    shape: QgsGeometry


class Highlight(NamedTuple):
    layer: int  # its place among the report's layers
    feature_ids: Sequence[int]


class Map(NamedTuple):
    """With a scale bar and a north arrow, unless it only shows where its highlight lies."""

    box: Box
    name: str
    extent: QgsRectangle
    highlight: Highlight | None = None
    locates: QgsRectangle | None = None
    marks: Sequence[Mark] = ()


class Legend(NamedTuple):
    """Of the map on its page."""

    box: Box


class Sheet:
    """Everything goes on the last page."""

    def __init__(self, width: float, height: float) -> None:
        self.width, self.height = width, height
        self.pages: list[list[Any]] = []
        #: The pages from this one on hold the same kinds of item in the same order, and can be an atlas.
        self.first_of_atlas: int | None = None

    def new_page(self) -> None:
        self.pages.append([])

    def add(self, item: Any) -> None:
        self.pages[-1].append(item)

    def text(self, text: str, x: float, y: float, width: float, look: Type) -> float:
        """Returns the height taken."""
        height = look.height(text, width)
        self.add(Text(Box(x, y, width, height + 1), text, look))
        return height

    def line_of_text(self, text: str, x: float, y: float, width: float, look: Type) -> float:
        look = look.fitted(text, width)
        return self.text(look.shortened(text, 0.955 * width), x, y, width, look)

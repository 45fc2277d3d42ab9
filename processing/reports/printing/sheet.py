"""Pages, and the plain things put on them: text, boxes, pictures and tables."""

from __future__ import annotations

import base64
import re
from collections.abc import Sequence
from typing import Any, NamedTuple

from qgis.core import (
    QgsFillSymbol,
    QgsLayoutFrame,
    QgsLayoutItemLabel,
    QgsLayoutItemManualTable,
    QgsLayoutItemPage,
    QgsLayoutItemPicture,
    QgsLayoutItemShape,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsLayoutTable,
    QgsPrintLayout,
    QgsProject,
    QgsTableCell,
    QgsTextFormat,
)
from qgis.PyQt.QtCore import QRectF, Qt
from qgis.PyQt.QtGui import QColor, QFont, QFontMetricsF

from ... import compat

INK, MUTED, ACCENT, TINT, RULE = "#1c2733", "#56636f", "#17497d", "#eef4f9", "#c9d2db"
MARGIN = 12.0
ROW_HEIGHT = 6.0  # of a table, with room to spare
_MM_PER_POINT = 25.4 / 72
_MEASURING_PIXELS = 200
_CELL_MARGIN = 1.3


class Box(NamedTuple):
    x: float
    y: float
    width: float
    height: float


class Type(NamedTuple):
    size: float  # points
    colour: str = INK
    bold: bool = False

    def format(self) -> QgsTextFormat:
        made = QgsTextFormat()
        made.setFont(self._font())
        made.setNamedStyle("Bold" if self.bold else "")
        made.setSize(self.size)
        made.setColor(QColor(self.colour))
        return made

    def width(self, text: str) -> float:
        return self._metrics().horizontalAdvance(text) * self._mm_per_pixel

    def height(self, text: str, width: float) -> float:
        """Of the text wrapped in that width."""
        room = QRectF(0, 0, 0.96 * width / self._mm_per_pixel, 1e7)
        wrapped = self._metrics().boundingRect(room, int(Qt.TextFlag.TextWordWrap), text)
        return 1.06 * wrapped.height() * self._mm_per_pixel

    def shortened(self, text: str, width: float) -> str:
        return self._metrics().elidedText(
            " ".join(text.split()), Qt.TextElideMode.ElideRight, width / self._mm_per_pixel
        )

    def fitted(self, text: str, width: float) -> Type:
        """Smaller, down to 60 %, if that keeps the text on one line."""
        return self._replace(size=self.size * max(0.6, min(1.0, 0.95 * width / max(self.width(text), 1.0))))

    @property
    def _mm_per_pixel(self) -> float:
        return self.size * _MM_PER_POINT / _MEASURING_PIXELS

    def _font(self) -> QFont:
        font = QFont("Arial")
        font.setBold(self.bold)
        return font

    def _metrics(self) -> QFontMetricsF:
        font = self._font()
        font.setPixelSize(_MEASURING_PIXELS)
        return QFontMetricsF(font)


TITLE, HEADING, FIGURE = Type(19, ACCENT, True), Type(11, ACCENT, True), Type(14, INK, True)
BODY, SMALL, CELL, HEADER_CELL = Type(9.5), Type(8, MUTED), Type(8), Type(7.5, ACCENT, True)


def literal(text: str) -> str:
    """Text that a label shows as it is. It would evaluate [% %] and replace $CURRENT_DATE."""
    return re.sub(r"\[(?=%)|\$", lambda found: f"[% '{found[0]}' %]", text)


class Sheet:
    """A layout under construction. Everything goes on its last page."""

    def __init__(self, project: QgsProject, width: float, height: float) -> None:
        self.layout = QgsPrintLayout(project)
        self.width, self.height = width, height

    def new_page(self) -> QgsLayoutItemPage:
        page = QgsLayoutItemPage(self.layout)
        page.setPageSize(QgsLayoutSize(self.width, self.height))
        self.layout.pageCollection().addPage(page)
        return page

    def place(self, item: Any, box: Box) -> Any:
        if item.scene() is None:
            self.layout.addLayoutItem(item)
        item.attemptResize(QgsLayoutSize(box.width, box.height))
        item.attemptMove(QgsLayoutPoint(box.x, box.y), page=self.layout.pageCollection().pageCount() - 1)
        return item

    def label(self, template: str, box: Box, look: Type, *, right: bool = False) -> None:
        """`template` may hold [% expressions %]; for plain text, use `text`."""
        label = QgsLayoutItemLabel(self.layout)
        label.setText(template)
        label.setMargin(0)
        compat.set_label_format(label, look.format())
        label.setHAlign(Qt.AlignmentFlag.AlignRight if right else Qt.AlignmentFlag.AlignLeft)
        self.place(label, box)

    def text(self, text: str, x: float, y: float, width: float, look: Type) -> float:
        """Returns the height taken."""
        height = look.height(text, width)
        self.label(literal(text), Box(x, y, width, height + 1), look)
        return height

    def line_of_text(self, text: str, x: float, y: float, width: float, look: Type) -> float:
        look = look.fitted(text, width)
        return self.text(look.shortened(text, 0.955 * width), x, y, width, look)

    def fill(self, box: Box, colour: str) -> None:
        shape = QgsLayoutItemShape(self.layout)
        shape.setShapeType(QgsLayoutItemShape.Shape.Rectangle)
        shape.setSymbol(QgsFillSymbol.createSimple({"color": colour, "outline_style": "no"}))
        self.place(shape, box)

    def picture(self, png: bytes, box: Box) -> None:
        picture = QgsLayoutItemPicture(self.layout)
        picture.setPicturePath("base64:" + base64.b64encode(png).decode(), QgsLayoutItemPicture.Format.FormatRaster)
        self.place(picture, box)

    def table(
        self, header: Sequence[str], rows: Sequence[Sequence[str]], text_columns: Sequence[int], box: Box
    ) -> None:
        """Cells too long for their column are shortened. The header may take up to three lines."""
        needs = [
            max(*map(HEADER_CELL.width, title.split()), HEADER_CELL.width(title) / 2.2, *map(CELL.width, cells), 6.0)
            for title, *cells in zip(header, *rows)
        ]
        room = box.width - 2 * _CELL_MARGIN * len(header) - 1
        spare = room - sum(need for place, need in enumerate(needs) if place not in text_columns)
        needs = [min(n, max(15.0, spare / len(text_columns))) if i in text_columns else n for i, n in enumerate(needs)]
        widths = [need * room / sum(needs) for need in needs]
        table = QgsLayoutItemManualTable.create(self.layout)
        self.layout.addMultiFrame(table)
        # The header is an ordinary row, because a manual table's own ignores the alignment of its columns.
        cells = [[QgsTableCell(title) for title in header]]
        cells += [
            [
                QgsTableCell(CELL.shortened(text, 0.98 * width)) if i in text_columns else QgsTableCell(text)
                for i, (text, width) in enumerate(zip(row, widths))
            ]
            for row in rows
        ]
        for row in cells:
            for place, cell in enumerate(row):
                cell.setHorizontalAlignment(alignment(place in text_columns))
                cell.setTextFormat((HEADER_CELL if row is cells[0] else CELL).format())
        table.setTableContents(cells)
        table.setColumnWidths(widths)
        self.frame(table, box)

    def frame(self, table: QgsLayoutTable, box: Box) -> None:
        """Dresses a table and puts it on the page."""
        table.setContentTextFormat(CELL.format())
        table.setHeaderTextFormat(HEADER_CELL.format())
        table.setHeaderHAlignment(QgsLayoutTable.HeaderHAlignment.FollowColumn)
        table.setWrapBehavior(QgsLayoutTable.WrapBehavior.WrapText)
        table.setCellMargin(_CELL_MARGIN)
        table.setVerticalGrid(False)
        table.setGridColor(QColor(RULE))
        table.setGridStrokeWidth(0.15)
        frame = QgsLayoutFrame(self.layout, table)
        table.addFrame(frame)
        self.place(frame, box)


def alignment(is_text: bool) -> Qt.AlignmentFlag:
    return Qt.AlignmentFlag.AlignLeft if is_text else Qt.AlignmentFlag.AlignRight

"""Sizes, colours and type of the printed page."""

from __future__ import annotations

from typing import NamedTuple

from qgis.core import QgsTextFormat
from qgis.PyQt.QtCore import QRectF, Qt
from qgis.PyQt.QtGui import QColor, QFont, QFontMetricsF, QPainter

INK, MUTED, ACCENT, TINT, RULE = "#1c2733", "#56636f", "#17497d", "#eef4f9", "#c9d2db"
MARGIN = 12.0
WRAP = int(Qt.TextFlag.TextWordWrap)
_FAMILY = "Arial"
_MM_PER_POINT = 25.4 / 72
_MEASURING_PIXELS = 200


class Box(NamedTuple):
    """In millimetres from the top left corner of the page."""

    x: float
    y: float
    width: float
    height: float

    @property
    def bottom(self) -> float:
        return self.y + self.height


class Type(NamedTuple):
    size: float  # points
    colour: str = INK
    bold: bool = False

    def format(self) -> QgsTextFormat:
        made = QgsTextFormat()
        made.setFont(self._face())
        made.setNamedStyle("Bold" if self.bold else "")
        made.setSize(self.size)
        made.setColor(QColor(self.colour))
        return made

    def width(self, text: str) -> float:
        return self.metrics().horizontalAdvance(text) * self.mm_per_pixel

    def height(self, text: str, width: float) -> float:
        """Of the text wrapped in that width."""
        room = QRectF(0, 0, 0.96 * width / self.mm_per_pixel, 1e7)
        wrapped = self.metrics().boundingRect(room, WRAP, text)
        return 1.06 * wrapped.height() * self.mm_per_pixel

    def shortened(self, text: str, width: float) -> str:
        return self.metrics().elidedText(" ".join(text.split()), Qt.TextElideMode.ElideRight, width / self.mm_per_pixel)

    def fitted(self, text: str, width: float) -> Type:
        """Smaller, down to 60 %, if that keeps the text on one line."""
        return self._replace(size=self.size * max(0.6, min(1.0, 0.95 * width / max(self.width(text), 1.0))))

    @property
    def mm_per_pixel(self) -> float:
        return self.size * _MM_PER_POINT / _MEASURING_PIXELS

    def _face(self) -> QFont:
        font = QFont(_FAMILY)
        font.setBold(self.bold)
        return font

    def font(self) -> QFont:
        """At a large size, to be scaled by `mm_per_pixel`: so it measures the same on every device."""
        font = self._face()
        font.setPixelSize(_MEASURING_PIXELS)
        return font

    def metrics(self) -> QFontMetricsF:
        return QFontMetricsF(self.font())


TITLE, HEADING, FIGURE = Type(19, ACCENT, True), Type(11, ACCENT, True), Type(14, INK, True)
BODY, SMALL, CELL, HEADER_CELL = Type(9.5), Type(8, MUTED), Type(8), Type(7.5, ACCENT, True)
WARNING = Type(8.5, "#8a4b00")


def write(painter: QPainter, text: str, box: Box, look: Type, *, right: bool = False, low: bool = False) -> None:
    """Wrapped in the box's width. The painter's unit is the millimetre."""
    painter.save()
    painter.translate(box.x, box.y)
    painter.scale(look.mm_per_pixel, look.mm_per_pixel)
    painter.setFont(look.font())
    painter.setPen(QColor(look.colour))
    flags = WRAP | int(Qt.TextFlag.TextDontClip) | int(alignment(not right))
    flags |= int(Qt.AlignmentFlag.AlignBottom) if low else 0
    painter.drawText(QRectF(0, 0, box.width / look.mm_per_pixel, box.height / look.mm_per_pixel), flags, text)
    painter.restore()


def alignment(left: bool) -> Qt.AlignmentFlag:
    return Qt.AlignmentFlag.AlignLeft if left else Qt.AlignmentFlag.AlignRight

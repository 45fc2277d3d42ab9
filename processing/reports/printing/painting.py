"""Prints pages with a QPainter. Unlike a layout, which belongs to the main thread, it works on any."""

from __future__ import annotations

import errno
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from qgis.PyQt.QtCore import QBuffer, QIODevice, QMarginsF, QRectF, QSize, QSizeF
from qgis.PyQt.QtGui import QColor, QImage, QPageLayout, QPageSize, QPainter, QPdfWriter

from ....engine._core.progress import Progress
from ..charts import draw
from .lettering import CELL, HEADER_CELL, RULE, Box, write
from .map_painting import MapPainter, blank
from .sheet import Fill, Legend, Map, Picture, Sheet, Table, Text
from .tables import CELL_MARGIN, COLUMN_GAP

_PDF_DPI, _PNG_DPI = 1200, 150
_PNG_GAP = 10.0  # between pages
_TALLEST_PNG = 32_767  # pixels; Qt paints nothing beyond
_CHART_SHRINK = 0.85  # of matplotlib's 10-point text


def write_pdf(path: Path, sheet: Sheet, title: str, maps: MapPainter | None, progress: Progress) -> None:
    made = QBuffer()  # Qt would not tell of a full disk
    made.open(QIODevice.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(made)
    size = QPageSize(QSizeF(sheet.height, sheet.width), QPageSize.Unit.Millimeter)
    writer.setPageLayout(QPageLayout(size, QPageLayout.Orientation.Landscape, QMarginsF()))
    writer.setResolution(_PDF_DPI)
    writer.setTitle(title)
    writer.setCreator("Gradeline")
    painter = _painter(writer, _PDF_DPI)
    try:
        for place, page in enumerate(sheet.pages):
            if place:
                writer.newPage()
            _page(painter, page, maps, progress.part(place / len(sheet.pages), (place + 1) / len(sheet.pages)))
    finally:
        painter.end()
    path.write_bytes(made.data().data())


def write_png(path: Path, sheet: Sheet, maps: MapPainter | None, progress: Progress, dpi: int = _PNG_DPI) -> int:
    """One picture, with the pages before the appendix one under another. Returns how many of them did not fit."""
    pages = sheet.pages[: sheet.first_of_atlas]
    count = min(len(pages), int(_TALLEST_PNG * 25.4 / dpi / (sheet.height + _PNG_GAP)))
    size = (sheet.width, count * (sheet.height + _PNG_GAP) - _PNG_GAP)
    image = blank(QSize(*(round(side * dpi / 25.4) for side in size)), dpi)
    painter = _painter(image, dpi)
    try:
        for place, page in enumerate(pages[:count]):
            _page(painter, page, maps, progress.part(place / count, (place + 1) / count))
            painter.translate(0, sheet.height + _PNG_GAP)
    finally:
        painter.end()
    if not image.save(str(path), "PNG"):
        raise OSError(errno.EIO, "PNG")
    return len(pages) - count


def chart_png(item: Picture) -> bytes:
    inches = 25.4 * _CHART_SHRINK
    return draw(item.chart, "png", (item.box.width / inches, item.box.height / inches))


def _painter(device: Any, dpi: int) -> QPainter:
    painter = QPainter(device)
    hints = QPainter.RenderHint
    for hint in (hints.Antialiasing, hints.SmoothPixmapTransform, hints.LosslessImageRendering):
        painter.setRenderHint(hint)
    painter.scale(dpi / 25.4, dpi / 25.4)
    return painter


def _page(painter: QPainter, items: Sequence[Any], maps: MapPainter | None, progress: Progress) -> None:
    for place, item in enumerate(items):
        progress(place / len(items))
        painter.save()
        try:
            if isinstance(item, Text):
                write(painter, item.text, item.box, item.look, right=item.right)
            elif isinstance(item, Fill):
                painter.fillRect(QRectF(*item.box), QColor(item.colour))
            elif isinstance(item, Picture):
                painter.drawImage(QRectF(*item.box), QImage.fromData(chart_png(item)))
            elif isinstance(item, Table):
                _table(painter, item)
            elif maps and isinstance(item, Map):
                maps.paint(painter, item)
            elif maps and isinstance(item, Legend):
                maps.legend(painter, item.box)
        finally:
            painter.restore()


def _table(painter: QPainter, table: Table) -> None:
    y = table.box.y
    for place, (row, height) in enumerate(zip(table.rows, table.heights)):
        x, look = table.box.x + COLUMN_GAP / 2, CELL if place else HEADER_CELL
        for column, (text, width) in enumerate(zip(row, table.widths)):
            box = Box(x, y + CELL_MARGIN, width, height - 2 * CELL_MARGIN)
            write(painter, text, box, look, right=column not in table.text_columns, low=not place)
            x += width + COLUMN_GAP
        y += height
        painter.fillRect(QRectF(table.box.x, y, table.box.width, 0.15), QColor(RULE if place else HEADER_CELL.colour))

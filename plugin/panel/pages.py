"""The pages of the panel. Each shows one part of a Summary, whose text is plain and is escaped here."""

from __future__ import annotations

import re
from collections.abc import Sequence
from html import escape

from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtGui import QPixmap, QResizeEvent
from qgis.PyQt.QtWidgets import (
    QAbstractItemView,
    QComboBox,
    QLabel,
    QLineEdit,
    QScrollArea,
    QTableWidget,
    QTableWidgetItem,
    QTextBrowser,
    QVBoxLayout,
    QWidget,
)

from ...engine._core.text import tr
from ...engine._tables.cells import fold
from ...processing.reports.summary import Chart, Listing, Pair, Summary
from ..labels import plain_label

_CHART_INCHES = (4.6, 3.3)
_WIDEST_COLUMN = 22  # letters, so that a long name leaves room for the figures


def plain_table() -> QTableWidget:
    table = QTableWidget()
    table.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
    table.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
    table.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
    table.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
    table.setAlternatingRowColors(True)
    table.verticalHeader().hide()
    table.verticalHeader().setDefaultSectionSize(table.fontMetrics().height() + 6)
    table.horizontalHeader().setMinimumSectionSize(2 * table.fontMetrics().height())
    return table


def fill_table(
    table: QTableWidget, header: Sequence[str], rows: Sequence[Sequence[str]], text_columns: Sequence[int]
) -> None:
    table.setColumnCount(len(header))
    table.setHorizontalHeaderLabels(header)
    table.setRowCount(len(rows))
    for row, cells in enumerate(rows):
        for column, text in enumerate(cells):
            item = QTableWidgetItem(text)
            side = Qt.AlignmentFlag.AlignLeft if column in text_columns else Qt.AlignmentFlag.AlignRight
            item.setTextAlignment(side | Qt.AlignmentFlag.AlignVCenter)
            item.setToolTip(f"<p>{escape(text)}</p>")
            table.setItem(row, column, item)


def search_box() -> QLineEdit:
    box = QLineEdit()
    box.setPlaceholderText(tr("Search"))
    box.setClearButtonEnabled(True)
    return box


def show_matching(table: QTableWidget, texts: Sequence[str], wanted: str) -> None:
    """Show the rows whose text has every word that is wanted, whatever its case and accents.

    A number must stand alone, so that 12 finds job 12, and not every pipe with a 12 in its id.
    """
    words = [
        re.compile(rf"(?<!\d){word}(?!\d)" if word.isdigit() else re.escape(word)) for word in fold(wanted).split()
    ]
    for row, text in enumerate(texts):
        folded = fold(text) if words else ""
        table.setRowHidden(row, not all(word.search(folded) for word in words))


class Verdict(QTextBrowser):
    def fill(self, summary: Summary) -> None:
        first, *rest = [escape(line) for line in summary.verdict] or [""]
        parts = [f"<p><b>{first}</b></p>", *(f"<p>{line}</p>" for line in rest)]
        if summary.warnings:
            parts.append(_heading(tr("Warnings")))
            warnings = "".join(f"<tr><td>{escape(warning)}</td></tr>" for warning in summary.warnings)
            parts.append(
                f'<table width="100%" cellpadding="4" bgcolor="#fff3d6" style="color:#3d2e00">{warnings}</table>'
            )
        parts += [_pairs(tr("Key figures"), summary.figures), _pairs(tr("Assumptions"), summary.assumptions)]
        self.setHtml("".join(parts))


def _heading(text: str) -> str:
    return f"<h4>{escape(text)}</h4>"


def _pairs(title: str, pairs: Sequence[Pair]) -> str:
    rows = "".join(
        f'<tr><td>{escape(name)}</td><td align="right"><b>{escape(one)}</b></td></tr>' for name, one in pairs
    )
    return f'{_heading(title)}<table width="100%" cellpadding="2">{rows}</table>' if pairs else ""


class Lists(QWidget):
    chosen = pyqtSignal(object, int)  # a Listing, and its row

    def __init__(self) -> None:
        super().__init__()
        self._listings: Sequence[Listing] = ()
        self.titles, self.search, self.table, self._caption = QComboBox(), search_box(), plain_table(), plain_label()
        self.titles.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.table.setWordWrap(False)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 4, 0, 0)
        for widget in (self.titles, self.search, self.table, self._caption):
            layout.addWidget(widget)
        self.titles.currentIndexChanged.connect(self._show)
        self.search.textChanged.connect(self._filter)
        self.table.cellClicked.connect(self._choose)
        self.table.cellActivated.connect(self._choose)

    def fill(self, summary: Summary) -> None:
        self.titles.clear()
        self._listings = summary.listings
        self.titles.addItems([listing.title for listing in summary.listings])

    def _show(self, index: int) -> None:
        self.table.setRowCount(0)
        if index < 0:
            return
        listing = self._listings[index]
        header = [title.replace(" (", "\n(", 1) for title in listing.header]
        fill_table(self.table, header, listing.rows, listing.text_columns)
        self.table.resizeColumnsToContents()
        widest = _WIDEST_COLUMN * self.fontMetrics().averageCharWidth()
        for column in listing.text_columns:
            self.table.setColumnWidth(column, min(self.table.columnWidth(column), widest))
        self._caption.setText(listing.caption)
        self._filter()

    def _filter(self) -> None:
        rows = self._listings[self.titles.currentIndex()].rows if self.table.rowCount() else ()
        show_matching(self.table, [" ".join(row) for row in rows], self.search.text())

    def _choose(self, row: int, _column: int) -> None:
        self.chosen.emit(self._listings[self.titles.currentIndex()], row)


class Charts(QScrollArea):
    """They are drawn when the page is first seen, since matplotlib is slow to load."""

    def __init__(self) -> None:
        super().__init__()
        self.setWidgetResizable(True)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self._waiting: Sequence[Chart] = ()

    def fill(self, summary: Summary) -> None:
        self._waiting = summary.charts
        self.setWidget(QWidget())
        if self.isVisible():
            self._draw()

    def showEvent(self, event: object) -> None:
        super().showEvent(event)
        self._draw()

    def _draw(self) -> None:
        charts, self._waiting = self._waiting, ()
        if not charts:
            return
        page = QWidget()
        layout = QVBoxLayout(page)
        try:
            from ...processing.reports.charts import draw
        except ImportError:
            layout.addWidget(plain_label(tr("Charts need the Python package matplotlib. Install it for QGIS.")))
        else:
            for chart in charts:
                title = plain_label(chart.title)
                title.setStyleSheet("font-weight: bold")
                for widget in (title, Picture(draw(chart, "png", _CHART_INCHES)), plain_label(chart.caption)):
                    layout.addWidget(widget)
        layout.addStretch()
        self.setWidget(page)


class Picture(QLabel):
    """As wide as the panel."""

    def __init__(self, png: bytes) -> None:
        super().__init__()
        self._whole = QPixmap()
        self._whole.loadFromData(png)
        self.setMinimumWidth(1)

    def resizeEvent(self, event: QResizeEvent) -> None:
        ratio = self.devicePixelRatioF()
        shown = self._whole.scaledToWidth(round(self.width() * ratio), Qt.TransformationMode.SmoothTransformation)
        shown.setDevicePixelRatio(ratio)
        self.setPixmap(shown)
        self.setFixedHeight(round(shown.height() / ratio))

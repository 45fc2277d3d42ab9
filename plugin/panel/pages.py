"""The pages of the panel. Each shows one part of a Summary, whose text is plain and is escaped here."""

from __future__ import annotations

from collections.abc import Sequence
from html import escape

from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtGui import QPixmap, QResizeEvent
from qgis.PyQt.QtWidgets import (
    QAbstractItemView,
    QComboBox,
    QLabel,
    QScrollArea,
    QTableWidget,
    QTableWidgetItem,
    QTextBrowser,
    QVBoxLayout,
    QWidget,
)

from ...engine._core.text import tr
from ...processing.reports.summary import Chart, Listing, Pair, Summary

_CHART_INCHES = (4.6, 3.3)
_WIDEST_COLUMN = 260


def plain_label(text: str = "") -> QLabel:
    label = QLabel(text)
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setWordWrap(True)
    return label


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
        self.titles, self.table, self._caption = QComboBox(), QTableWidget(), plain_label()
        self.titles.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.table.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self.table.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self.table.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        self.table.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.table.setAlternatingRowColors(True)
        self.table.verticalHeader().hide()
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 4, 0, 0)
        for widget in (self.titles, self.table, self._caption):
            layout.addWidget(widget)
        self.titles.currentIndexChanged.connect(self._show)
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
        self.table.setColumnCount(len(listing.header))
        self.table.setHorizontalHeaderLabels([title.replace(" (", "\n(", 1) for title in listing.header])
        self.table.setRowCount(len(listing.rows))
        for row, cells in enumerate(listing.rows):
            for column, text in enumerate(cells):
                item = QTableWidgetItem(text)
                side = Qt.AlignmentFlag.AlignLeft if column in listing.text_columns else Qt.AlignmentFlag.AlignRight
                item.setTextAlignment(side | Qt.AlignmentFlag.AlignVCenter)
                item.setToolTip(f"<p>{escape(text)}</p>")
                self.table.setItem(row, column, item)
        self.table.resizeColumnsToContents()
        for column in range(len(listing.header)):
            self.table.setColumnWidth(column, min(self.table.columnWidth(column), _WIDEST_COLUMN))
        self._caption.setText(listing.caption)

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

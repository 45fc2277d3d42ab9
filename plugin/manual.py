"""The manual in a window of its own: the Markdown pages of docs/, with no browser and no connection."""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtGui import (
    QColor,
    QDesktopServices,
    QImage,
    QPalette,
    QTextBlock,
    QTextCharFormat,
    QTextCursor,
    QTextDocument,
    QTextFormat,
    QTextTable,
)
from qgis.PyQt.QtWidgets import QLineEdit, QMainWindow, QTextBrowser, QWidget

from ..engine._core.text import tr
from .places import ROOT

CONTENTS = ROOT / "docs" / "README.md"
_PICTURE_WIDTH = 760
_HEADING, _RULE, _SHADE = QColor("#17497d"), QColor("#c9d2da"), QColor("#eef4f9")


class ManualWindow(QMainWindow):
    def __init__(self, parent: QWidget | None = None, contents: Path = CONTENTS) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Gradeline manual"))
        self.page = Page()
        self.setCentralWidget(self.page)
        bar = self.addToolBar(self.windowTitle())
        bar.setMovable(False)
        bar.toggleViewAction().setVisible(False)
        bar.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        bar.addAction(QgsApplication.getThemeIcon("/mActionArrowLeft.svg"), tr("Back"), self.page.go_back)
        home = QUrl.fromLocalFile(str(contents))
        bar.addAction(QgsApplication.getThemeIcon("/mIconFolderHome.svg"), tr("Contents"), lambda: self.page.go(home))
        self.search = QLineEdit()
        self.search.setPlaceholderText(tr("Find in this page"))
        self.search.returnPressed.connect(lambda: self.page.find_next(self.search.text()))
        bar.addWidget(self.search)
        self.resize(_PICTURE_WIDTH + 120, 700)
        self.page.go(home)


class Page(QTextBrowser):
    def __init__(self) -> None:
        super().__init__()
        self._url = QUrl()
        self._history: list[tuple[QUrl, int]] = []  # with how far each page was scrolled
        self.setOpenLinks(False)
        self.anchorClicked.connect(self.go)
        palette = self.palette()  # the pictures are on white, also in a dark theme
        palette.setColor(QPalette.ColorRole.Base, QColor("white"))
        palette.setColor(QPalette.ColorRole.Text, QColor("#1c2733"))
        self.setPalette(palette)

    def go(self, link: QUrl) -> None:
        url = self._url.resolved(link)
        if not url.isLocalFile() or not url.fileName().endswith(".md"):
            QDesktopServices.openUrl(url)
            return
        if not self._url.isEmpty():
            self._history.append((self._url, self.verticalScrollBar().value()))
        self._show(url)

    def go_back(self) -> None:
        if self._history:
            url, position = self._history.pop()
            self._show(url)
            self.verticalScrollBar().setValue(position)

    def find_next(self, text: str) -> None:
        if not self.find(text):
            self.moveCursor(QTextCursor.MoveOperation.Start)
            self.find(text)

    def _show(self, url: QUrl) -> None:
        self._url, path = url, Path(url.toLocalFile())
        document = self.document()
        document.clear()
        try:
            document.setMarkdown(path.read_text(encoding="utf-8"))
        except OSError as error:
            document.setPlainText(tr("Cannot read {file} ({reason}).", file=path, reason=error.strerror))
        editing = QTextCursor(document)
        editing.beginEditBlock()
        _dress(document)
        _fit_pictures(document, path.parent, self.devicePixelRatioF())
        editing.endEditBlock()
        self.moveCursor(QTextCursor.MoveOperation.Start)
        layout = document.documentLayout()
        layout.blockBoundingRect(document.lastBlock())  # lays out the whole page, so that it can be scrolled
        headings = (block for block in _blocks(document) if block.blockFormat().headingLevel())
        wanted = next((block for block in headings if _anchor(block.text()) == url.fragment()), None)
        self.verticalScrollBar().setValue(0 if wanted is None else round(layout.blockBoundingRect(wanted).top()))


def _anchor(heading: str) -> str:
    """As GitHub names a heading in a link."""
    return re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-")


def _blocks(document: QTextDocument) -> Iterator[QTextBlock]:
    block = document.begin()
    while block.isValid():
        yield block
        block = block.next()


def _dress(document: QTextDocument) -> None:
    """Qt's Markdown has no style sheet."""
    document.setDocumentMargin(24)
    for block in _blocks(document):
        cursor, look = QTextCursor(block), block.blockFormat()
        if look.headingLevel():
            look.setTopMargin(20)
            look.setBottomMargin(8)
            cursor.movePosition(QTextCursor.MoveOperation.EndOfBlock, QTextCursor.MoveMode.KeepAnchor)
            letters = QTextCharFormat()
            letters.setForeground(_HEADING)
            cursor.mergeCharFormat(letters)
        elif look.hasProperty(QTextFormat.Property.BlockCodeLanguage):
            look.setBackground(_SHADE)
            look.setNonBreakableLines(False)
        cursor.setBlockFormat(look)
    for table in document.rootFrame().childFrames():
        if isinstance(table, QTextTable):
            frame = table.format()
            frame.setBorderCollapse(True)
            frame.setBorder(1)
            frame.setBorderBrush(_RULE)
            frame.setCellPadding(5)
            frame.setTopMargin(6)
            frame.setBottomMargin(10)
            table.setFormat(frame)


def _fit_pictures(document: QTextDocument, folder: Path, pixel_ratio: float) -> None:
    """Qt would draw them at full size, or shrink them coarsely."""
    for look in document.allFormats():
        if not look.isImageFormat():
            continue
        name = look.toImageFormat().name()
        picture = QImage(str(folder / name))
        if picture.isNull():
            continue
        width = round(min(picture.width(), _PICTURE_WIDTH) * pixel_ratio)
        picture = picture.scaledToWidth(width, Qt.TransformationMode.SmoothTransformation)
        picture.setDevicePixelRatio(pixel_ratio)
        document.addResource(QTextDocument.ResourceType.ImageResource, QUrl(name), picture)

"""A tool's Processing dialog, opened from our menu or panel. A file that it prints is offered in the message bar."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial
from html import escape
from pathlib import Path
from typing import Any, Callable

from qgis.core import Qgis
from qgis.PyQt.QtCore import QSize, QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QApplication, QPushButton

from ..engine._core.text import tr

_NO_LONGER_A_DIALOG = 40100  # QGIS 4.2 makes it a widget, whose interface is not stable
_ROOMY = QSize(1000, 680)  # at QGIS's own size, a translated dialog would scroll sideways


def run_tool(iface: Any, name: str, values: dict[str, Any]) -> None:
    from processing import createAlgorithmDialog, execAlgorithmDialog

    if Qgis.QGIS_VERSION_INT >= _NO_LONGER_A_DIALOG:
        _offer_printed(execAlgorithmDialog(f"gradeline:{name}", values) or {}, iface.messageBar())
        return
    dialog = createAlgorithmDialog(f"gradeline:{name}", values)

    def finished(successful: bool, results: dict[str, Any]) -> None:
        for bar in (dialog.messageBar(), iface.messageBar()) if successful else ():
            _offer_printed(results, bar)

    dialog.algorithmFinished.connect(finished)
    room = QApplication.primaryScreen().availableSize() * 0.9
    dialog.resize(dialog.size().expandedTo(_ROOMY.boundedTo(room)))
    dialog.show()
    dialog.exec()
    dialog.close()


def _offer_printed(results: dict[str, Any], bar: Any) -> None:
    for name in sorted({value for value in results.values() if isinstance(value, str)}):
        if name.lower().endswith((".pdf", ".png")):
            offer(bar, tr("The report is ready."), {tr("Open it to print"): partial(open_file, Path(name))})


def offer(bar: Any, text: str, buttons: Mapping[str, Callable[[], None]]) -> None:
    """A message that stays, with these buttons."""
    message = bar.createMessage("Gradeline", escape(text))
    for label, action in buttons.items():
        button = QPushButton(label)
        button.clicked.connect(lambda _, action=action: action())
        message.layout().addWidget(button)
    bar.pushWidget(message, duration=0)


def open_file(path: Path) -> None:
    QDesktopServices.openUrl(QUrl.fromLocalFile(str(path)))

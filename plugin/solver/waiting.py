"""Waiting for a download or a program while the window stays alive."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsFeedback
from qgis.PyQt.QtCore import QEventLoop

from ...engine._core.errors import Cancelled
from ...engine._core.text import tr


def wait_for(feedback: QgsFeedback, *signals: Any) -> None:
    """Until one of the signals is sent. Raises Cancelled if the user cancels first."""
    loop = QEventLoop()
    for signal in (feedback.canceled, *signals):
        signal.connect(loop.quit)
    if not feedback.isCanceled():
        loop.exec()
    if feedback.isCanceled():
        raise Cancelled(tr("Cancelled. Nothing was installed."))

"""Lets the desktop choose what a dialog starts with. A script or a model never sees it: no real default changes."""

from __future__ import annotations

from typing import Callable

from qgis.core import QgsProcessingAlgorithm
from qgis.PyQt.QtCore import QCoreApplication, QThread

#: Each is called with every new instance of an algorithm that a dialog may show.
preparers: list[Callable[[QgsProcessingAlgorithm], None]] = []


def prefill(algorithm: QgsProcessingAlgorithm) -> None:
    if preparers and QThread.currentThread() == QCoreApplication.instance().thread():
        for prepare in preparers:
            prepare(algorithm)

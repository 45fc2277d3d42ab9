"""The plugin object that QGIS holds."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication

from ..processing.provider import GradelineProvider
from ..processing.translation import use_language


class GradelinePlugin:
    def __init__(self, iface: Any) -> None:
        self._iface = iface  # None in qgis_process
        self._provider: GradelineProvider | None = None

    def initProcessing(self) -> None:
        if self._provider is None:
            use_language()
            self._provider = GradelineProvider()
            QgsApplication.processingRegistry().addProvider(self._provider)

    def initGui(self) -> None:
        self.initProcessing()

    def unload(self) -> None:
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider(self._provider)
            self._provider = None

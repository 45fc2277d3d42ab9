"""The plugin object that QGIS holds."""

from __future__ import annotations

import sys
from typing import TYPE_CHECKING, Any

from qgis.core import QgsApplication

from ..engine._epanet import library
from ..processing.provider import GradelineProvider
from ..processing.translation import use_language
from .places import solver_folder

if TYPE_CHECKING:
    from .menu import Menu
    from .windows import Windows


class GradelinePlugin:
    def __init__(self, iface: Any) -> None:
        self._iface = iface  # None in qgis_process
        self._provider: GradelineProvider | None = None
        self._menu: Menu | None = None
        self._windows: Windows | None = None

    def initProcessing(self) -> None:
        if self._provider is None:
            use_language()
            library.extra_folders.append(solver_folder())
            self._provider = GradelineProvider()
            QgsApplication.processingRegistry().addProvider(self._provider)

    def initGui(self) -> None:
        from .menu import Menu
        from .windows import Windows

        self.initProcessing()
        self._windows = Windows(self._iface)
        self._menu = Menu(self._iface, self._provider, self._windows)

    def unload(self) -> None:
        if self._menu is not None:
            self._menu.remove()
            self._menu = None
        if self._windows is not None:
            self._windows.close()
            self._windows = None
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider(self._provider)
            library.extra_folders.remove(solver_folder())
            self._provider = None
        if self._iface is not None:
            _forget_modules()


def _forget_modules() -> None:
    """QGIS forgets only those named in import statements. After an update, the rest would mix with the new code."""
    package = __name__.rsplit(".", 2)[0]
    for name in [name for name in sys.modules if name.startswith(f"{package}.")]:
        del sys.modules[name]

"""Plugins ▸ Gradeline. What an entry opens is imported when it is chosen, so that QGIS starts no slower."""

from __future__ import annotations

from functools import partial
from html import escape
from typing import TYPE_CHECKING, Any, Callable

from qgis.core import QgsApplication, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QMenu
from qgis.utils import isPluginLoaded

from ..engine._core.errors import GradelineError, SolverMissing
from ..engine._core.text import tr
from ..processing.algorithm import ASSESS, PLAN, PREPARE

if TYPE_CHECKING:
    from .manual import ManualWindow


class Menu:
    def __init__(self, iface: Any, provider: QgsProcessingProvider) -> None:
        self._iface = iface
        self._manual: ManualWindow | None = None
        self._menu = QMenu(provider.name(), iface.pluginMenu())
        self._menu.setObjectName("gradeline")
        self._menu.setIcon(provider.icon())
        self._menu.setToolTipsVisible(True)
        self._add_algorithms(provider)
        theme = QgsApplication.getThemeIcon
        self._add("example", theme("/mActionFileOpen.svg"), tr("Open example"), self._open_example)
        self._add("manual", theme("/mActionHelpContents.svg"), tr("Manual"), self._open_manual)
        self._add("solver", theme("/mActionShowPluginManager.svg"), tr("Install solver…"), self._install_solver)
        iface.pluginMenu().addMenu(self._menu)

    def remove(self) -> None:
        self._iface.pluginMenu().removeAction(self._menu.menuAction())
        self._menu.deleteLater()
        if self._manual is not None:
            self._manual.close()
            self._manual.deleteLater()

    def _add_algorithms(self, provider: QgsProcessingProvider) -> None:
        algorithms = sorted(provider.algorithms(), key=lambda algorithm: algorithm.displayName())
        for group in dict.fromkeys([ASSESS[0], PLAN[0], PREPARE[0], *(one.groupId() for one in algorithms)]):
            for algorithm in (one for one in algorithms if one.groupId() == group):
                text, opener = f"{algorithm.displayName()}…", partial(self._open_algorithm, algorithm.id())
                self._add(algorithm.name(), algorithm.icon(), text, opener).setToolTip(algorithm.shortDescription())
            self._menu.addSeparator()

    def _add(self, name: str, icon: QIcon, text: str, action: Callable[[], None]) -> Any:
        entry = self._menu.addAction(icon, text.replace("&", "&&"))
        entry.setObjectName(f"gradeline:{name}")  # QGIS keeps keyboard shortcuts and customisation by it
        entry.triggered.connect(lambda: self._attempt(action))
        return entry

    def _attempt(self, action: Callable[[], None]) -> None:
        try:
            action()
        except GradelineError as error:
            self._iface.messageBar().pushCritical("Gradeline", escape(str(error)))

    def _open_algorithm(self, algorithm_id: str) -> None:
        if not isPluginLoaded("processing"):
            raise GradelineError(tr("Turn on “Processing” under Plugins ▸ Manage and Install Plugins ▸ Installed."))
        from processing import execAlgorithmDialog

        from .example import example_values

        execAlgorithmDialog(algorithm_id, example_values(algorithm_id))

    def _open_example(self) -> None:
        from .example import open_example

        if not _has_solver():
            self._install_solver()
        if _has_solver():
            open_example(self._iface)

    def _open_manual(self) -> None:
        from .manual import ManualWindow

        if self._manual is None:
            self._manual = ManualWindow(self._iface.mainWindow())
        self._manual.showNormal()
        self._manual.raise_()
        self._manual.activateWindow()

    def _install_solver(self) -> None:
        from .solver.dialog import SolverDialog

        dialog = SolverDialog(self._iface.mainWindow())
        dialog.exec()
        dialog.deleteLater()


def _has_solver() -> bool:
    from .solver.dialog import solver_in_use

    try:
        solver_in_use()
    except SolverMissing:
        return False
    return True

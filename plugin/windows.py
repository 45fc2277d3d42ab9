"""Opens the plugin's windows, each on first use, and closes them when it unloads."""

from __future__ import annotations

from html import escape
from typing import TYPE_CHECKING, Any, Callable

from qgis.core import QgsMapLayer, QgsProcessingAlgorithm, QgsProject
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.utils import isPluginLoaded

from ..engine._core.errors import GradelineError, SolverMissing
from ..engine._core.text import tr
from ..processing.prefill import preparers
from .assumptions import store
from .results import summary_of

if TYPE_CHECKING:
    from .manual import ManualWindow
    from .panel.dock import ResultsPanel


class Windows:
    def __init__(self, iface: Any) -> None:
        self._iface, self._project = iface, QgsProject.instance()
        self._manual: ManualWindow | None = None
        self._panel: ResultsPanel | None = None
        self._added: list[str] = []
        # Processing stores a layer's summary just after it adds the layer.
        self._soon = QTimer()
        self._soon.setSingleShot(True)
        self._soon.timeout.connect(self._show_added)
        self._links = (
            (self._project.layersAdded, self._note_added),
            (self._project.readProject, lambda *_: store.follow_move(self._project)),
            (self._project.writeProject, lambda *_: store.note_folder(self._project)),
        )
        for signal, slot in self._links:
            signal.connect(slot)
        preparers.append(_prepare)

    def close(self) -> None:
        preparers.remove(_prepare)
        self._soon.stop()
        for signal, slot in self._links:
            signal.disconnect(slot)
        if self._panel is not None:
            self._iface.removeDockWidget(self._panel)
        windows: list[Any] = [self._manual, self._panel]
        for window in filter(None, windows):
            window.close()
            window.deleteLater()

    def attempt(self, action: Callable[[], None]) -> None:
        try:
            action()
        except GradelineError as error:
            self._iface.messageBar().pushCritical("Gradeline", escape(str(error)))

    def open_tool(self, name: str, values: dict[str, Any] | None = None) -> None:
        if not isPluginLoaded("processing"):
            raise GradelineError(tr("Turn on “Processing” under Plugins ▸ Manage and Install Plugins ▸ Installed."))
        from .tool_dialog import run_tool

        run_tool(self._iface, name, values or {})

    def open_panel(self) -> None:
        from .panel.dock import ResultsPanel

        if self._panel is None:
            self._panel = ResultsPanel(self._iface, self.open_tool, self.attempt)
            window, size = self._iface.mainWindow(), self._iface.mainWindow().size()
            self._iface.addTabifiedDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self._panel, [], True)
            if window.size() != size:  # for a moment the panel stood under the others, which may outgrow the screen
                window.layout().activate()
                window.resize(size)
        self._panel.setUserVisible(True)
        self._panel.show_something()

    def open_assumptions(self) -> None:
        from .assumptions.dialog import AssumptionsDialog

        _ask(AssumptionsDialog(self._project, self._iface.mainWindow()))

    def open_example(self) -> None:
        from .example import open_example

        if not _has_solver():
            self.install_solver()
        if _has_solver():
            open_example(self._iface, lambda name: self.attempt(lambda: self.open_tool(name)))
            self._added = []  # its hidden steps are not the results to lead with
            self.open_panel()

    def open_manual(self) -> None:
        from .manual import ManualWindow

        if self._manual is None:
            self._manual = ManualWindow(self._iface.mainWindow())
        self._manual.showNormal()
        self._manual.raise_()
        self._manual.activateWindow()

    def install_solver(self) -> None:
        from .solver.dialog import SolverDialog

        _ask(SolverDialog(self._iface.mainWindow()))

    def _note_added(self, layers: list[QgsMapLayer]) -> None:
        self._added += [layer.id() for layer in layers]
        self._soon.start(100)

    def _show_added(self) -> None:
        """A new result opens the panel, so that its verdict is not left in the log."""
        added, self._added = map(self._project.mapLayer, self._added), []
        if found := [layer for layer in added if summary_of(layer)]:
            self.open_panel()
            if self._panel is not None:
                self._panel.show_leading(found)
                self._panel.cover_results_viewer()


def _prepare(algorithm: QgsProcessingAlgorithm) -> None:
    from .assumptions.prefill import prepare

    prepare(algorithm)


def _ask(dialog: Any) -> None:
    dialog.exec()
    dialog.deleteLater()


def _has_solver() -> bool:
    from .solver.dialog import solver_in_use

    try:
        solver_in_use()
    except SolverMissing:
        return False
    return True

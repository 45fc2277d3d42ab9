"""The panel itself. It follows the selected layer, and keeps its result while that layer is no result."""

from __future__ import annotations

import tempfile
from collections.abc import Sequence
from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsApplication, QgsMapLayer, QgsProcessingUtils, QgsProject, QgsVectorLayer
from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import QSize, Qt
from qgis.PyQt.QtWidgets import QDockWidget, QGridLayout, QPushButton, QTabWidget, QVBoxLayout, QWidget
from qgis.utils import OverrideCursor

from ...engine._core.errors import GradelineError
from ...engine._core.text import labelled, tr
from ...processing.algorithm import icon
from ...processing.reports.metadata import read_summary
from ...processing.reports.summary import Listing, Summary
from .. import results
from ..tool_dialog import open_file
from ..workflow import NEXT, PRINT
from . import finding, pages


class _Body(QWidget):
    def sizeHint(self) -> QSize:
        return QSize(62 * self.fontMetrics().averageCharWidth(), super().sizeHint().height())


class ResultsPanel(QgsDockWidget):
    def __init__(
        self,
        iface: Any,
        open_tool: Callable[[str, dict[str, Any]], None],
        attempt: Callable[[Callable[[], None]], None],
    ) -> None:
        super().__init__(tr("Gradeline results"), iface.mainWindow())
        self.setObjectName("gradeline:panel")
        self._iface, self._project, self._open_tool = iface, QgsProject.instance(), open_tool
        self._layer_id = ""
        self._summary: Summary | None = None
        self.title, self.tabs = pages.plain_label(), QTabWidget()
        self.verdict, self.lists, self.charts = pages.Verdict(), pages.Lists(), pages.Charts()
        for page, text in ((self.verdict, tr("Verdict")), (self.lists, tr("Lists")), (self.charts, tr("Charts"))):
            self.tabs.addTab(page, text)
        self.report_button = QPushButton(QgsApplication.getThemeIcon("/mActionAddHtml.svg"), tr("Open the report"))
        self.print_button = QPushButton(icon(PRINT), tr("Print…"))
        self.next_button = QPushButton()
        self.report_button.clicked.connect(lambda: attempt(lambda: open_file(self.write_report())))
        self.print_button.clicked.connect(lambda: attempt(self._print))
        self.next_button.clicked.connect(lambda: attempt(self._start_next))
        self.lists.chosen.connect(self._zoom)
        self._lay_out()
        iface.currentLayerChanged.connect(self.show_layer)
        self._project.layersRemoved.connect(self._forget)
        self._fill(None, None)
        self.show_layer(iface.activeLayer())

    def _lay_out(self) -> None:
        self.title.setStyleSheet("font-weight: bold")
        buttons = QGridLayout()
        buttons.addWidget(self.report_button, 0, 0)
        buttons.addWidget(self.print_button, 0, 1)
        buttons.addWidget(self.next_button, 1, 0, 1, 2)
        body = _Body()
        layout = QVBoxLayout(body)
        layout.addWidget(self.title)
        layout.addWidget(self.tabs)
        layout.addLayout(buttons)
        self.setWidget(body)

    def show_layer(self, layer: QgsMapLayer | None) -> None:
        try:
            if isinstance(layer, QgsVectorLayer) and (summary := read_summary(layer)):
                self._fill(layer, summary)
        except GradelineError as error:
            self._fill(None, None)
            self.title.setText(str(error))

    def show_something(self) -> None:
        """With no result selected, the uppermost."""
        if self._summary is None:
            self.show_layer(next(iter(filter(results.summary_of, results.vector_layers(self._project))), None))

    def show_leading(self, layers: Sequence[QgsVectorLayer]) -> None:
        """Of layers that came together, as from a model, the result that is furthest along the work."""
        self.show_layer(max(layers, key=results.progress_of))

    def cover_results_viewer(self) -> None:
        """Processing opens it for every HTML report, and it would take half of our height."""
        main = self._iface.mainWindow()
        viewer = main.findChild(QDockWidget, "ResultsViewer")
        beside = viewer is not None and viewer.isVisible() and main.dockWidgetArea(viewer) == main.dockWidgetArea(self)
        if beside and not (viewer.isFloating() or self.isFloating()):
            main.tabifyDockWidget(self, viewer)
            self.raise_()

    def write_report(self) -> Path:
        """From what the layers hold, so it needs neither the run's own report nor its inputs."""
        from ...processing.reports.html.page import stored_page

        path = Path(tempfile.mkdtemp(dir=QgsProcessingUtils.tempFolder()), "report.html")
        with OverrideCursor(Qt.CursorShape.WaitCursor):
            path.write_text(stored_page(self._layers()), "utf-8")
        return path

    def _fill(self, layer: QgsVectorLayer | None, summary: Summary | None) -> None:
        self._layer_id, changed, self._summary = (
            layer.id() if layer is not None else "",
            summary != self._summary,
            summary,
        )
        for widget in (self.tabs, self.report_button, self.print_button):
            widget.setEnabled(summary is not None)
        shown = summary or Summary("", "", ())
        hint = tr("Run a Gradeline tool, or select one of its result layers.")
        self.title.setText(labelled(shown.title, shown.subject) if summary else hint)
        if changed:
            for page in (self.verdict, self.lists, self.charts):
                page.fill(shown)
        self.tabs.setTabEnabled(1, bool(shown.listings))
        self.tabs.setTabEnabled(2, bool(shown.charts))
        self.next_button.setVisible(self._next_pipes() is not None)
        if shown.algorithm in NEXT:
            tool = QgsApplication.processingRegistry().algorithmById(f"gradeline:{NEXT[shown.algorithm][0]}")
            self.next_button.setIcon(tool.icon())
            self.next_button.setText(tr("Next: {tool}…", tool=tool.displayName()))

    def _forget(self, removed: list[str]) -> None:
        if self._layer_id in removed:
            self._fill(None, None)

    def _layers(self) -> list[QgsVectorLayer]:
        layer = self._project.mapLayer(self._layer_id)
        return [] if layer is None else results.same_run(layer, self._project)

    def _next_pipes(self) -> QgsVectorLayer | None:
        algorithm = self._summary.algorithm if self._summary else ""
        return results.pipes_of([algorithm], self._layers()) if algorithm in NEXT else None

    def _start_next(self) -> None:
        if self._summary and (pipes := self._next_pipes()) is not None:
            self._open_tool(NEXT[self._summary.algorithm][0], {"PIPES": pipes.id()})

    def _print(self) -> None:
        shown = self._project.layerTreeRoot().checkedLayers()
        background = [layer for layer in shown if not isinstance(layer, QgsVectorLayer)]
        self._open_tool(PRINT, {"LAYERS": [layer.id() for layer in (*self._layers(), *background)]})

    def _zoom(self, listing: Listing, row: int) -> None:
        if listing.keys and (found := finding.find(self._layers(), listing.key_field, listing.keys[row])):
            finding.zoom_to(self._iface.mapCanvas(), *found)

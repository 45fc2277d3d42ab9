"""The panel itself. It follows the selected layer, and keeps its result while that layer is no result."""

from __future__ import annotations

import tempfile
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any, Callable

from qgis.core import QgsApplication, QgsMapLayer, QgsProcessingUtils, QgsProject, QgsVectorLayer
from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import QSize, Qt, QTimer
from qgis.PyQt.QtWidgets import QDockWidget, QGridLayout, QPushButton, QTabWidget, QVBoxLayout, QWidget
from qgis.utils import OverrideCursor

from ...engine._analyses import programme
from ...engine._core.errors import GradelineError
from ...engine._core.text import labelled, tr
from ...processing.algorithm import icon
from ...processing.reports.metadata import read_summary
from ...processing.reports.summary import Listing, Summary
from .. import results
from ..corrections import Corrections
from ..labels import plain_label
from ..tool_dialog import open_file
from ..workflow import FED_BY, NEXT, NEXT_WITH_SAME_INPUTS, PRINT
from . import finding, pages, printing
from .jobs_page import JobsPage

if TYPE_CHECKING:
    from .job_editor import JobEditor

_PROGRAMME = "programme"
_COUNCIL = 1  # the map report's READER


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
        self._histories: dict[tuple[str, int | None], list[Any]] = {}  # by the layer of jobs and its run
        self._summary: Summary | None = None
        self.title, self.tabs = plain_label(), QTabWidget()
        self.verdict, self.lists, self.charts = pages.Verdict(), pages.Lists(), pages.Charts()
        self.jobs = JobsPage(attempt)
        titles = (tr("Verdict"), tr("Jobs"), tr("Lists"), tr("Charts"))
        for page, text in zip((self.verdict, self.jobs, self.lists, self.charts), titles):
            self.tabs.addTab(page, text)
        self.corrections = Corrections(self._project)
        self.tabs.addTab(self.corrections, tr("Readings"))
        self.report_button = QPushButton(QgsApplication.getThemeIcon("/mActionAddHtml.svg"), tr("Open the report"))
        self.print_button = QPushButton(icon(PRINT), tr("Print…"))
        self.next_button, self.plan_button = QPushButton(), QPushButton(icon(_PROGRAMME), tr("Plan again…"))
        self.council_button = QPushButton(icon(PRINT), tr("Print for the council…"))
        self.plan_button.clicked.connect(lambda: attempt(self._plan_again))
        self.council_button.clicked.connect(lambda: attempt(lambda: self._print(READER=_COUNCIL)))
        self.jobs.edited.connect(self._show_edit)
        self.jobs.chosen.connect(
            lambda number: self._zoom_to(programme.fields.JOB_ID.name, str(number), jobs_first=True)
        )
        self.report_button.clicked.connect(lambda: attempt(lambda: open_file(self.write_report())))
        self.print_button.clicked.connect(lambda: attempt(self._print))
        self.next_button.clicked.connect(lambda: attempt(self._start_next))
        self.lists.chosen.connect(self._zoom)
        self._soon = QTimer(self)
        self._soon.setSingleShot(True)
        self._soon.timeout.connect(lambda: attempt(self._catch_up))
        self._lay_out()
        iface.currentLayerChanged.connect(self.show_layer)
        self._project.layersWillBeRemoved.connect(self._let_go)
        self._project.layersRemoved.connect(self._forget)
        self._fill(None, None)
        self.show_layer(iface.activeLayer())

    def _lay_out(self) -> None:
        self.title.setStyleSheet("font-weight: bold")
        buttons = QGridLayout()
        buttons.addWidget(self.report_button, 0, 0)
        buttons.addWidget(self.print_button, 0, 1)
        buttons.addWidget(self.next_button, 1, 0, 1, 2)
        buttons.addWidget(self.plan_button, 2, 0)
        buttons.addWidget(self.council_button, 2, 1)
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
        self._layer_id = layer.id() if layer is not None else ""
        editor = self._editor(summary) if summary and summary.algorithm == _PROGRAMME else None
        self._watch(editor)
        self.jobs.fill(editor)
        self._show(editor.summary if editor else summary)
        self.tabs.setTabVisible(self.tabs.indexOf(self.corrections), self.corrections.fill(self._layers()))

    def _show(self, summary: Summary | None) -> None:
        changed, self._summary = summary != self._summary, summary
        for widget in (self.tabs, self.report_button, self.print_button):
            widget.setEnabled(summary is not None)
        shown = summary or Summary("", "", ())
        hint = tr("Run a Gradeline tool, or select one of its result layers.")
        self.title.setText(labelled(shown.title, shown.subject) if summary else hint)
        if changed:
            for page in (self.verdict, self.lists, self.charts):
                page.fill(shown)
        self.tabs.setTabVisible(self.tabs.indexOf(self.jobs), self.jobs.editor is not None)
        self.tabs.setTabEnabled(self.tabs.indexOf(self.lists), bool(shown.listings))
        self.tabs.setTabEnabled(self.tabs.indexOf(self.charts), bool(shown.charts))
        self.council_button.setVisible(shown.algorithm == _PROGRAMME)
        self.plan_button.setVisible(shown.algorithm == _PROGRAMME and self._jobs_layer() is not None)
        self.next_button.setVisible(bool(following := self._following()))
        if following:
            tool = QgsApplication.processingRegistry().algorithmById(f"gradeline:{following[0]}")
            self.next_button.setIcon(tool.icon())
            self.next_button.setText(tr("Next: {tool}…", tool=tool.displayName()))

    def _editor(self, summary: Summary) -> JobEditor | None:
        """None for a programme of release 1.1, or one whose jobs are not in the project."""
        from ...processing.reports.programme_totals import jobs_layer, origin_of
        from .job_editor import JobEditor

        layers = self._layers()
        jobs, origin = jobs_layer(layers), origin_of(summary)
        if jobs is None or origin is None:
            return None
        return JobEditor(layers, read_summary(jobs) or summary, self._histories.setdefault((jobs.id(), origin), []))

    def _watch(self, editor: JobEditor | None) -> None:
        for one, connect in ((self.jobs.editor, False), (editor, True)):
            for signal in (one.jobs.afterCommitChanges, one.jobs.dataSourceChanged) if one is not None else ():
                (signal.connect if connect else signal.disconnect)(self._look_soon)

    def _look_soon(self) -> None:
        """Not at once: QGIS is still saving, or a run has yet to give the layer its new summary."""
        self._soon.start(0)

    def _catch_up(self) -> None:
        if (editor := self.jobs.editor) is not None and not editor.was_written_again:
            if not editor.is_behind:
                return
            editor.catch_up()
        self._show_again()

    def _show_edit(self) -> None:
        self._show(self.jobs.editor.summary if self.jobs.editor else self._summary)

    def _let_go(self, leaving: Sequence[Any]) -> None:
        """The editor must not hold a layer that is about to be deleted."""
        ids = {one if isinstance(one, str) else one.id() for one in leaving}
        if self.jobs.editor is not None and ids & {layer.id() for layer in self.jobs.editor.layers}:
            self._watch(None)
            self.jobs.fill(None)

    def _forget(self, removed: list[str]) -> None:
        if self._layer_id in removed:
            self._fill(None, None)
        elif self._summary is not None and self._summary.algorithm == _PROGRAMME and self.jobs.editor is None:
            self._show_again()

    def _show_again(self) -> None:
        self.show_layer(self._project.mapLayer(self._layer_id))

    def _jobs_layer(self) -> QgsVectorLayer | None:
        wanted = (programme.fields.JOB_ID.name, programme.fields.PIPE_IDS.name)
        return next((layer for layer in self._layers() if results.has_fields(layer, wanted)), None)

    def _plan_again(self) -> None:
        """With what this run was given, and the newest renewal plan; or else this run's own pipes."""
        if (jobs := self._jobs_layer()) is None:
            return
        facts = self.jobs.editor.step.facts if self.jobs.editor else {}
        values = {**facts.get("parameters", {}), "PREVIOUS": jobs.id()}
        if facts and "BUDGETS" not in values:
            values["FIRST_YEAR"] = facts["years"][0]
        plan = results.pipes_of(FED_BY[_PROGRAMME], results.vector_layers(self._project))
        own = (layer for layer in self._layers() if results.has_fields(layer, NEXT["renewal"][1]))
        if (pipes := next(own, None) if plan is None else plan) is not None:
            values["PIPES"] = pipes.id()
        self._open_tool(_PROGRAMME, values)

    def _layers(self) -> list[QgsVectorLayer]:
        layer = self._project.mapLayer(self._layer_id)
        return [] if layer is None else results.same_run(layer, self._project)

    def _following(self) -> tuple[str, dict[str, Any]] | None:
        """Return the tool that comes next, and what its dialog starts with."""
        algorithm = self._summary.algorithm if self._summary else ""
        if self._summary and algorithm in NEXT_WITH_SAME_INPUTS:
            tool, names, fixed = NEXT_WITH_SAME_INPUTS[algorithm]
            steps = self._summary.record.get("steps") or [{"facts": {}}]
            given = steps[-1]["facts"].get("parameters", {})
            return tool, {**{name: given[name] for name in names if name in given}, **fixed}
        pipes = results.pipes_of([algorithm], self._layers()) if algorithm in NEXT else None
        return None if pipes is None else (NEXT[algorithm][0], {"PIPES": pipes.id()})

    def _start_next(self) -> None:
        if following := self._following():
            self._open_tool(*following)

    def _print(self, **more: Any) -> None:
        layers = printing.layers_to_print(self._layers(), self._project)
        self._open_tool(PRINT, {"LAYERS": [layer.id() for layer in layers], **more})

    def _zoom(self, listing: Listing, row: int) -> None:
        if listing.keys:
            self._zoom_to(listing.key_field, listing.keys[row])

    def _zoom_to(self, field: str, key: str, jobs_first: bool = False) -> None:
        """With the job itself selected, the selection among the pipes stays the user's."""
        layers = [*([self.jobs.editor.jobs] if jobs_first and self.jobs.editor else []), *self._layers()]
        if found := finding.find(layers, field, key):
            finding.zoom_to(self._iface.mapCanvas(), *found)

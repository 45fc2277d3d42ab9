"""The whole report: built from result layers, exported, and handed to the project."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import count
from pathlib import Path

from qgis.core import QgsFeedback, QgsLayoutExporter, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QRectF

from ....engine._core.errors import Cancelled, GradelineError, InputError
from ....engine._core.progress import Progress
from ....engine._core.text import number, some, tr
from ... import compat
from ..metadata import read_summary
from .atlas import add_atlas, is_renewal_plan, works_of
from .maps import View
from .pages import detail_pages, first_page
from .sheet import Sheet

_PNG_DPI = 150


class Report:
    """The first result among the layers leads. A layer that is no result of ours is drawn as background."""

    def __init__(
        self, project: QgsProject, layers: Sequence[QgsVectorLayer], title: str | None, page: tuple[float, float]
    ) -> None:
        self._project = project
        self._layers = [_with_stored_style(layer) for layer in layers]
        self._found = [(layer, summary) for layer in self._layers if (summary := read_summary(layer))]
        if not self._found:
            raise InputError(
                tr(
                    "None of these layers is a Gradeline result: {layers}. Choose the output of one of its analyses. A "
                    "Shapefile or GeoJSON result needs the .qml file that was saved beside it.",
                    layers=some(layer.name() for layer in layers),
                )
            )
        # The layers of one run share a summary.
        summaries = list({repr(summary): summary for _, summary in self._found}.values())
        self.lead = summaries[0]
        self.title = title or self.lead.title
        self.warnings: list[str] = []
        self._view = self._make_view()
        self._sheet = Sheet(project, *page)
        first_page(self._sheet, self.title, self.lead, self._view)
        for summary in summaries:
            on_first_page = 1 if summary is self.lead and not self._view else 0
            charts = summary.charts[on_first_page:]
            detail_pages(self._sheet, self.title, summary, charts, with_verdict=summary is not self.lead)
        self._plain_pages = self._sheet.layout.pageCollection().pageCount()

    def add_renewal_pages(self, street_field: str | None, most: int) -> None:
        plans = [(layer, summary) for layer, summary in self._found if is_renewal_plan(layer)]
        if not plans or not self._view or not most:
            return
        layer, summary = plans[0]
        works = works_of(layer, street_field)
        if len(works) > most:
            self.warnings.append(
                tr(
                    "The plan would fill {count} pages of pipes or streets; the first {most} are printed. Raise the "
                    "limit to print more.",
                    count=number(len(works)),
                    most=number(most),
                )
            )
        if works:
            add_atlas(self._sheet, self.title, summary, self._view, layer, works[:most])

    def export(self, path: Path, progress: Progress) -> None:
        done = self._export_png(path) if path.suffix.lower() == ".png" else self._export_pdf(path, progress)
        progress(1.0)
        if not done:
            raise GradelineError(tr("Cannot write {file}. Is it open in another program?", file=path))

    def add_to_project(self) -> str:
        """With those of its layers that the project lacks. Returns the layout's name."""
        manager = self._project.layoutManager()
        names = (self.title if n == 1 else f"{self.title} ({n})" for n in count(1))
        name = next(name for name in names if manager.layoutByName(name) is None)
        self._project.addMapLayers([layer for layer in self._layers if self._project.mapLayer(layer.id()) is None])
        self._sheet.layout.setName(name)
        manager.addLayout(self._sheet.layout)
        return name

    def _make_view(self) -> View | None:
        results = [layer for layer, _ in self._found if _is_drawn(layer)]
        # Points lie over lines, and results over the background.
        results.sort(key=lambda layer: layer.geometryType())
        background = [layer for layer in self._layers if _is_drawn(layer) and read_summary(layer) is None]
        if results and not results[0].crs().isValid():
            self.warnings.append(tr("{layer} has no CRS, so the map has no scale bar.", layer=results[0].name()))
        return View(results, background, self._project.transformContext()) if results else None

    def _export_pdf(self, path: Path, progress: Progress) -> bool:
        layout = self._sheet.layout
        settings = QgsLayoutExporter.PdfExportSettings()
        settings.forceVectorOutput = True
        settings.appendGeoreference = False
        settings.textRenderFormat = compat.TEXT_AS_TEXT
        if layout.atlas().enabled():
            result = QgsLayoutExporter.exportToPdf(layout.atlas(), str(path), settings, _relay(progress))[0]
        else:
            result = QgsLayoutExporter(layout).exportToPdf(str(path), settings)
        return result == QgsLayoutExporter.ExportResult.Success

    def _export_png(self, path: Path) -> bool:
        """One picture, with the pages one under another. The atlas is for PDF alone."""
        last = self._sheet.layout.pageCollection().page(self._plain_pages - 1)
        region = QRectF(0, 0, self._sheet.width, last.pos().y() + self._sheet.height)
        image = QgsLayoutExporter(self._sheet.layout).renderRegionToImage(region, dpi=_PNG_DPI)
        return image.save(str(path))


def _relay(progress: Progress) -> QgsFeedback:
    feedback = QgsFeedback()

    def report(percentage: float) -> None:
        try:
            progress(percentage / 100)
        except Cancelled:
            feedback.cancel()

    feedback.progressChanged.connect(report)
    return feedback


def _is_drawn(layer: QgsVectorLayer) -> bool:
    return layer.isSpatial() and any(feature.hasGeometry() for feature in layer.getFeatures())


def _with_stored_style(layer: QgsVectorLayer) -> QgsVectorLayer:
    """The project's layer as the user has styled it, or else a copy that is ours to hand to the project.

    Processing opens a file without its stored style, and so without the summary.
    """
    if layer.project() is not None:
        return layer
    copy = layer.clone()
    if read_summary(copy) is None:
        copy.loadDefaultStyle()
    return copy

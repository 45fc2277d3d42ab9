"""The whole report: laid out from result layers, printed, and handed to the project."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from qgis.core import QgsCoordinateTransformContext, QgsExpressionContext, QgsProject, QgsVectorLayer

from ....engine._core.progress import Progress
from ....engine._core.reader import writing_for
from ....engine._core.text import number, tr
from ....engine._study.record import Record
from ..metadata import results_among
from ..programme_totals import up_to_date
from ..summary import Summary
from .council import council_paper
from .job_sheets import points_of_sheets
from .layout import Layout
from .map_painting import MapPainter
from .maps import View
from .marks import Source
from .pages import SHORT_TABLE, Flow, detail_page, number_pages, opening_pages
from .painting import chart_png, write_pdf, write_png
from .programme import Programme
from .sheet import Picture, Sheet
from .work_pages import work_pages
from .works import Work, is_renewal_plan, renewal_works

_MOST_TABLE_PAGES = 2
_TOP_ROWS = 8  # of a further ranking, so that two share a page
_MOST_JOBS, _MOST_STREETS = 500, 100  # sheets, unless the user says


class Report:
    """The first result among the layers leads. A layer that is no result of ours is drawn as background."""

    def __init__(
        self,
        layers: Sequence[Any],
        title: str | None,
        transforms: QgsCoordinateTransformContext,
        for_council: bool = False,
        others: Sequence[Any] = (),
    ) -> None:
        """Among `others`, which are not printed, the bursts and the valves for the jobs' sheets are looked for."""
        self._transforms, self._for_council, self.layer_count = transforms, for_council, len(layers)
        self._layers: list[Any] = []
        self._found: list[tuple[Any, Summary]] = []
        self._points: list[Source] = []
        self._take(layers, others)
        self.title = title or self.lead.title
        self.warnings: list[str] = []
        self._view = self._make_view()
        self._charts: dict[int, bytes] = {}

    def lay_out(self, page: tuple[float, float], street_field: str | None, most: int | None) -> None:
        """`most` limits the sheets of works. A renewal plan has none unless it, or the street field, is given."""
        self._sheet = Sheet(*page)
        # The layers of one run share a summary.
        summaries = list({repr(summary): summary for _, summary in self._found}.values())
        if self._for_council:
            self._council_paper(summaries)
            return
        for summary in summaries:
            with writing_for(summary.reader):
                if summary == self.lead:
                    opening_pages(self._sheet, self.title, summary, self._view)
                else:
                    detail_page(self._sheet, self.title, summary, summary.charts, summary.verdict, summary.warnings)
                self._tables(summary)
        self._appendix(summaries, street_field, most)
        number_pages(self._sheet)

    def export(self, path: Path, expressions: QgsExpressionContext, progress: Progress) -> list[str]:
        """Returns warnings."""
        maps = MapPainter(self._view, self._layers, expressions) if self._view else None
        warnings = []
        with writing_for(self.lead.reader):
            if path.suffix.lower() != ".png":
                write_pdf(path, self._sheet, self.title, maps, progress)
            elif left := write_png(path, self._sheet, maps, progress):
                warnings.append(tr("The picture has no room for the last pages ({count}). Print a PDF.", count=left))
        progress(1.0)
        for name, reason in maps.failures.items() if maps else ():
            warnings.append(tr("{layer} could not be drawn: {reason}", layer=name, reason=reason))
        return warnings

    def release_layers(self) -> None:
        """Does what it can of `add_to_project` on this thread, and lets go of the layers, which belong to it."""
        pictures = (item for page in self._sheet.pages for item in page if isinstance(item, Picture))
        self._charts = {id(item): chart_png(item) for item in pictures}
        self._layers, self._found, self._view = [], [], None
        self._points.clear()

    def add_to_project(self, project: QgsProject, layers: Sequence[Any]) -> str:
        """With the main thread's own layers, in the same order. Returns the layout's name."""
        self._take(layers)
        with writing_for(self.lead.reader):
            return Layout(project, self._sheet, self._make_view(), layers, self._charts).add_to_project(self.title)

    def _take(self, layers: Sequence[Any], others: Sequence[Any] = ()) -> None:
        """A programme's totals are those of its jobs as they now are. For the council it leads, wherever it is."""
        self._layers, self._found = list(layers), results_among(layers)
        for stored in {repr(one): one for _, one in self._found if one.algorithm == Programme.ALGORITHM}.values():
            with writing_for(stored.reader):
                now = up_to_date(stored, self._layers_of(stored))
            self._found = [(layer, now if own == stored else own) for layer, own in self._found]
        plans = [summary for _, summary in self._found if summary.algorithm == Programme.ALGORITHM]
        self.lead = plans[0] if plans and self._for_council else self._found[0][1]
        self._points = points_of_sheets(Record.from_data(plans[0].record), layers, others) if plans else []

    def _council_paper(self, summaries: Sequence[Summary]) -> None:
        layers = self._layers_of(self.lead)
        for layer in layers if self.lead.algorithm == Programme.ALGORITHM else ():
            layer.setLabelsEnabled(False)  # of our own copies: the paper gives no numbers of jobs
        plan = Programme(self.lead, layers) if self.lead.algorithm == Programme.ALGORITHM else None
        with writing_for(self.lead.reader):
            council_paper(self._sheet, self.title, self.lead, summaries, self._view, plan)
            number_pages(self._sheet)

    def _layers_of(self, summary: Summary) -> list[QgsVectorLayer]:
        return [layer for layer, own in self._found if own == summary]

    def _tables(self, summary: Summary) -> None:
        flow = Flow(self._sheet, self.title, summary)
        if summary.algorithm == Programme.ALGORITHM:
            Programme(summary, self._layers_of(summary)).list_by_year(flow, self._sheet.width)
            return
        for place, listing in enumerate(listing for listing in summary.listings if listing.rows):
            if not place or flow.fits(listing):
                flow.table(listing, _MOST_TABLE_PAGES)
            elif len(listing.rows) <= SHORT_TABLE:  # a longer one is not worth a further page
                flow.table(listing, top=_TOP_ROWS if listing.key_field else None)

    def _appendix(self, summaries: Sequence[Summary], street_field: str | None, most: int | None) -> None:
        programmes = [summary for summary in summaries if summary.algorithm == Programme.ALGORITHM]
        plans = [(layer, summary) for layer, summary in self._found if is_renewal_plan(layer)]
        works: list[Work] = []
        summary = programmes[0] if programmes else plans[0][1] if plans else self.lead
        with writing_for(summary.reader):
            if programmes and most != 0:
                most = most or _MOST_JOBS
                works = Programme(summary, self._layers_of(summary)).works(self._points, most)
            elif plans and most != 0 and (most or street_field):
                works, most = renewal_works(plans[0][0], street_field), most or _MOST_STREETS
            if works:
                work_pages(self._sheet, self.title, summary, self._view, self._layers, works[:most])
        if most and len(works) > most:
            self.warnings.append(
                tr(
                    "The plan would fill {count} pages of jobs, streets or pipes; the first {most} are printed. Raise "
                    "the limit (MAX_PAGES) to print more.",
                    count=number(len(works)),
                    most=number(most),
                )
            )

    def _make_view(self) -> View | None:
        """A strategy's pipes would hide a programme's, and the bursts and valves are for the sheets alone."""
        ours = [*(layer for layer, _ in self._found), *(source.layer for source in self._points)]
        hidden = [
            one for _, one in self._found if one != self.lead and (self._for_council or one.algorithm == "strategy")
        ]
        results = [layer for layer, summary in self._found if summary not in hidden and _is_drawn(layer)]
        background = [layer for layer in self._layers if layer not in ours and layer.isSpatial()]
        if results and not results[0].crs().isValid():
            self.warnings.append(tr("{layer} has no CRS, so the map has no scale bar.", layer=results[0].name()))
        return View(results, background, self._transforms) if results else None


def _is_drawn(layer: QgsVectorLayer) -> bool:
    return layer.isSpatial() and any(feature.hasGeometry() for feature in layer.getFeatures())

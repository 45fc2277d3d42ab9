from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingContext, QgsProcessingFeedback
from qgis.PyQt.QtCore import QThread

from ....engine._core.checks import NOT_NEGATIVE
from ....engine._core.errors import InputError
from ....engine._core.text import mark, tr
from ...algorithm import Algorithm
from ...job import Job
from ...outcome import Outcome
from ...parameters.file_dates import ready_for_styles
from ...parameters.kinds import Choice, Layers, Number, Switch, Text
from ...parameters.outputs import FileOutput
from ...threads import unwatched

if TYPE_CHECKING:
    from ...reports.printing.report import Report

LAYERS = Layers(
    "LAYERS",
    mark("Result layers"),
    required=True,
    help=mark(
        "The first result leads the report. Tick streets, parcels or a base map too, to draw them as background."
    ),
)
REPORT_TITLE = Text("TITLE", mark("Title"))
PAGE_SIZE = Choice(
    "PAGE_SIZE",
    mark("Page size"),
    options=(
        (mark("A4"), (297.0, 210.0)),
        (mark("A3"), (420.0, 297.0)),
        (mark("US Letter"), (279.4, 215.9)),
        (mark("US Tabloid"), (431.8, 279.4)),
    ),
)
STREET_FIELD = Text(
    "STREET_FIELD",
    mark("Renewal plan: name of the street field"),
    help=mark("With it, the report ends with a sheet for each street that has pipes to renew."),
)
MAX_PAGES = Number(
    "MAX_PAGES",
    mark("Most sheets of jobs, streets or single pipes"),
    help=mark(
        "Blank: a sheet for each job of a programme, and none for single pipes. Type a number to give a renewal plan "
        "a sheet for each pipe, or 0 for no sheets at all."
    ),
    advanced=True,
    allowed=NOT_NEGATIVE,
    whole=True,
)
READER = Choice(
    "READER",
    mark("Written for"),
    options=((mark("Engineers"), "engineers"), (mark("The council"), "council")),
    added_later=True,
    help=mark(
        "The council's paper has at most ten pages, in plain words and round sums. Give it a programme's jobs and "
        "pipes, and the result of “Long-term need” to compare budgets."
    ),
)
ADD_LAYOUT = Switch("ADD_LAYOUT", mark("Also add the layout to the project, to edit it"))
OUTPUT = FileOutput(
    "OUTPUT",
    mark("Map report"),
    required=True,
    filter=lambda: tr("PDF files") + " (*.pdf);;" + tr("PNG pictures") + " (*.png)",
)


class MapReport(Algorithm):
    NAME = "mapreport"
    TITLE = mark("Map report")
    HELP = (
        mark("Prints any Gradeline result: its map, key figures, charts, ranked table and assumptions."),
        mark(
            "The figures are those stored with the layer when it was made. In a PDF, a programme also gets its list "
            "by year and a sheet for each job."
        ),
    )
    PARAMETERS = (LAYERS, REPORT_TITLE, PAGE_SIZE, STREET_FIELD, MAX_PAGES, ADD_LAYOUT, READER, OUTPUT)
    NEEDS = ("numpy", "matplotlib")

    # Layers and layouts belong to the main thread, on which QGIS prepares and post-processes. In between, the report
    # is printed on a worker thread from copies of the layers.
    _copies: list[Any]
    _for_layout: Report | None = None

    def prepareAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> bool:
        self._values = dict(parameters)
        self._copies = [_copy(layer) for layer in Job(self, self._values, context, feedback)[LAYERS] or ()]
        for layer in self._copies:
            layer.moveToThread(None)
        return True

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        """As the last step of a shipped model, a failure to print does not take the model's layers with it."""
        from ...layers.staging import is_step_of_shipped_model

        try:
            return super().processAlgorithm(parameters, context, feedback)
        except Exception as error:
            if not is_step_of_shipped_model() or feedback.isCanceled():
                raise
            feedback.reportError(
                tr(
                    "The report could not be printed: {reason} The layers are complete. Print them with “Map report”.",
                    reason=str(error) or type(error).__name__,
                )
            )
            return {}

    def analyse(self, job: Job) -> Outcome:
        from ...reports.printing.report import Report
        from ...reports.summary import Summary

        layers, self._copies = self._copies, []
        for layer in layers:
            layer.moveToThread(QThread.currentThread())
        suffix = Path(job[OUTPUT]).suffix.lower()
        if suffix not in (".pdf", ".png"):
            raise InputError(tr("The name of the report, {file}, must end in .pdf or .png.", file=job[OUTPUT]))
        if job[ADD_LAYOUT] and job.context.project() is None:
            job.warnings.append(tr("No project is open, so the layout is only exported."))
        most, for_council = job[MAX_PAGES] if suffix == ".pdf" or job[ADD_LAYOUT] else 0, job[READER] == "council"
        has_sheets = most != 0 and not for_council
        stores = (job.context.temporaryLayerStore(), job.context.project()) if has_sheets else ()
        others = [layer for store in stores if store is not None for layer in store.mapLayers().values()]
        report = Report(layers, job[REPORT_TITLE], job.context.transformContext(), for_council, others)
        report.lay_out(job[PAGE_SIZE], job[STREET_FIELD], most)

        def export(path: Path) -> None:
            for warning in report.export(path, job.context.expressionContext(), job.writing_progress):
                job.feedback.pushWarning(warning)
            if job[ADD_LAYOUT] and job.context.project() is not None:
                report.release_layers()
                self._for_layout = report

        job.writing_progress = job.whole_progress
        verdict = [tr("The report is in {file}.", file=job[OUTPUT])]
        return Outcome(
            Summary(report.title, report.lead.subject, verdict, warnings=report.warnings), files={OUTPUT: export}
        )

    def postProcessAlgorithm(self, context: QgsProcessingContext, feedback: QgsProcessingFeedback) -> dict[str, Any]:
        report, self._for_layout = self._for_layout, None
        if report is None:
            return {}
        job = Job(self, self._values, context, feedback)
        if QThread.currentThread() != context.project().thread() or len(job[LAYERS]) != report.layer_count:
            job.feedback.pushWarning(
                tr("The layout could not be added to the project. Run Map report alone, and keep its layers open.")
            )
            return {}
        layers = [layer if layer.project() is not None else _copy(layer) for layer in job[LAYERS]]
        name = report.add_to_project(context.project(), layers)
        job.info(tr("The layout “{name}” is under Project ▸ Layouts.", name=name))
        return {}


def _copy(layer: Any) -> Any:
    """As the user has styled it. Processing opens a file without its stored style."""
    from ...parameters.stored import as_on_disk, has_its_style
    from ...reports.metadata import legend_name

    copy = unwatched(ready_for_styles(layer).clone())
    if (layer.project() is None and not has_its_style(copy)) or (has_its_style(copy) and as_on_disk(copy) is not copy):
        copy.loadDefaultStyle()
    copy.setName(legend_name(copy if layer.project() is None else layer))
    return copy

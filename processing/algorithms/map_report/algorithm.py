from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsProject

from ....engine._core.checks import NOT_NEGATIVE
from ....engine._core.errors import InputError
from ....engine._core.text import mark, tr
from ... import compat
from ...algorithm import PREPARE, Algorithm
from ...job import Job
from ...outcome import Outcome
from ...parameters.kinds import Choice, Layers, Number, Switch, Text
from ...parameters.outputs import FileOutput

LAYERS = Layers(
    "LAYERS",
    mark("Result layers"),
    required=True,
    help=mark("The first result leads the report. Other vector layers are drawn as background."),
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
    help=mark("With it, the selected pipes of each street share a page. Without it, each pipe has its own."),
)
MAX_PAGES = Number(
    "MAX_PAGES",
    mark("Renewal plan: most pages of pipes or streets"),
    100,
    advanced=True,
    allowed=NOT_NEGATIVE,
    whole=True,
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
    GROUP = PREPARE
    HELP = (
        mark("Prints any Gradeline result: its map, key figures, charts, ranked table and assumptions."),
        mark(
            "The figures are those stored with the layer when it was made. In a PDF, a renewal plan also gets a page "
            "for each selected pipe or street."
        ),
    )
    PARAMETERS = (LAYERS, REPORT_TITLE, PAGE_SIZE, STREET_FIELD, MAX_PAGES, ADD_LAYOUT, OUTPUT)

    def flags(self) -> Any:
        return super().flags() | compat.NO_THREADING  # layouts belong to the main thread

    def analyse(self, job: Job) -> Outcome:
        from ...reports.printing.report import Report
        from ...reports.summary import Summary

        if Path(job[OUTPUT]).suffix.lower() not in (".pdf", ".png"):
            raise InputError(tr("The name of the report, {file}, must end in .pdf or .png.", file=job[OUTPUT]))
        project = job.context.project()
        if job[ADD_LAYOUT] and project is None:
            job.warnings.append(tr("No project is open, so the layout is only exported."))
        report = Report(project or QgsProject(), job[LAYERS], job[REPORT_TITLE], job[PAGE_SIZE])
        report.add_renewal_pages(job[STREET_FIELD], job[MAX_PAGES])

        def export(path: Path) -> None:
            report.export(path, job.progress)
            if job[ADD_LAYOUT] and project is not None:
                job.info(tr("The layout “{name}” is under Project ▸ Layouts.", name=report.add_to_project()))

        verdict = [tr("The report is in {file}.", file=job[OUTPUT])]
        return Outcome(
            Summary(report.title, report.lead.subject, verdict, warnings=report.warnings), files={OUTPUT: export}
        )

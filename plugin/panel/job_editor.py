"""Moving, approving, dropping, finishing and making the jobs of a programme, and undoing that."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from typing import Any, NamedTuple

from qgis.core import (
    QgsFeature,
    QgsFeatureRequest,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProject,
    QgsVectorLayer,
)

from ...engine._analyses import programme
from ...engine._core.errors import GradelineError, InputError
from ...engine._core.reader import writing_for
from ...engine._core.table import Table
from ...engine._core.text import some, tr
from ...engine._tables.attributes import SHAPEFILE_NAME
from ...processing.algorithms.programme.style import follow_edit
from ...processing.job import Job
from ...processing.parameters.layer_data import layer_data
from ...processing.parameters.stored import stored_record
from ...processing.reports import programme_totals as totals
from ...processing.reports.metadata import read_summary
from ...processing.reports.summary import Summary
from . import job_layers
from .job_layers import Values

fields = programme.fields


class Undo(NamedTuple):
    """What an edit replaced. Jobs go by their number, as a file may give its features other ids when it is saved."""

    summary: Summary
    jobs: Values
    pipes: Values
    added: int | None = None


class JobEditor:
    """For the layers of one run. Each edit is saved at once. `history` outlives it, and holds what can be undone."""

    def __init__(self, layers: Sequence[QgsVectorLayer], summary: Summary, history: list[Undo]) -> None:
        step, jobs = totals.step_of(summary), totals.jobs_layer(layers)
        assert step is not None and jobs is not None  # nosec B101
        self.layers, self.jobs, self.step, self.history, self.summary = layers, jobs, step, history, summary
        self.pipes = job_layers.with_fields(layers, fields.JOB_ID.name, fields.WHY_NOT.name)
        self._read()

    def _read(self) -> None:
        table, features = totals.read_jobs(self.jobs)
        step = totals.step_of(self.summary) or self.step
        self.ledger = programme.Ledger(table, step.facts)
        self.rows = {row[fields.JOB_ID.name]: row for row in table.rows()}
        self.features = dict(zip((row[fields.JOB_ID.name] for row in table.rows()), features))
        self.summary = totals.restated(self.summary, self.ledger)

    @property
    def was_written_again(self) -> bool:
        """Whether another run has replaced the jobs."""
        return totals.origin_of(read_summary(self.jobs)) != totals.origin_of(self.summary)

    @property
    def is_behind(self) -> bool:
        """Whether the jobs were changed by anything else since they were last read."""
        return totals.read_jobs(self.jobs)[0].rows() != self.ledger.jobs.rows()

    def move(self, numbers: Collection[int], year: int) -> None:
        self._begin()
        with writing_for(self.summary.reader):
            self._edit(
                {one: programme.moved(self.rows[one], year, self.step.facts) for one in self.rows.keys() & numbers}
            )

    def set_status(self, numbers: Collection[int], status: str) -> None:
        self._begin()
        numbers = self.rows.keys() & numbers
        back = [one for one in numbers if self.rows[one][fields.STATUS.name] == fields.DROPPED != status]
        self._refuse_taken([name for one in back for name in self._ids(one)])
        self._edit({number: {fields.STATUS.name: status} for number in numbers})

    def add(self, year: int) -> int:
        """Make a proposed job of the selected pipes. Return its number."""
        self._begin()
        if self.pipes is None or not (selected := set(self.pipes.selectedFeatureIds())):
            raise InputError(tr("Select the job's pipes on the map first, in the programme's layer of pipes."))
        used = (row[one.name] or 0 for row in self.rows.values() for one in (fields.JOB_ID, fields.LAST_JOB))
        number = 1 + max(used, default=0)
        job = self._job_of(selected, number, year)
        in_jobs = {row[fields.JOB_ID.name] for row in self._values(selected).values()} - {None}
        self._refuse_taken(programme.ids_in(job[fields.PIPE_IDS][0]), in_jobs)
        with job_layers.saving(self.jobs):
            self.jobs.addFeature(self._feature(job))
        self._follow(Undo(self.summary, {}, {}, number), dict.fromkeys(selected, number))
        self.pipes.removeSelection()
        return number

    def undo(self) -> None:
        self._begin()
        self._put_back(self.history[-1])
        self.history.pop()

    def catch_up(self) -> None:
        """Follow edits that were saved in the attribute table. What was done before them can no longer be undone."""
        year = fields.JOB_YEAR.name
        before = {number: row[year] for number, row in self.rows.items()}
        self._begin()
        moved = (one for one, row in self.rows.items() if row[year] and row[year] != before.get(one, row[year]))
        with writing_for(self.summary.reader):
            self._edit({one: programme.moved(self.rows[one], self.rows[one][year], self.step.facts) for one in moved})
        self.history.clear()

    def _edit(self, changes: Values) -> None:
        self._follow(Undo(self.summary, self._write_jobs(changes), {}))

    def _write_jobs(self, changes: Values) -> Values:
        changes = {number: row for number, row in changes.items() if number in self.features}
        old = job_layers.write_values(self.jobs, {self.features[number]: row for number, row in changes.items()})
        return {number: old[self.features[number]] for number in changes}

    def _follow(self, undo: Undo, new: Mapping[int, int] | None = None) -> None:
        """The jobs are written. If the other layers cannot follow, the jobs are put back."""
        try:
            self._read()
            if self.pipes is not None:
                changes = job_layers.pipes_to_change(self.pipes, self.ledger, new or {})
                undo = undo._replace(pipes=job_layers.write_values(self.pipes, changes))
            self._save()
        except GradelineError:
            self._put_back(undo)
            raise
        self.history.append(undo)

    def _put_back(self, undo: Undo) -> None:
        self._write_jobs(undo.jobs)
        if undo.added in self.features:
            with job_layers.saving(self.jobs):
                self.jobs.deleteFeature(self.features[undo.added])
        if self.pipes is not None:
            job_layers.write_values(self.pipes, undo.pipes)
        self.summary = undo.summary
        self._read()
        self._save()

    def _save(self) -> None:
        for layer in self.layers:
            with writing_for(self.summary.reader):
                follow_edit(layer, self.ledger)
            job_layers.save_summary(layer, self.summary)
        if (years := job_layers.with_fields(self.layers, fields.YEAR.name, fields.BUDGET.name)) is not None:
            job_layers.write_years(years, self.ledger)

    def _begin(self) -> None:
        """Read the jobs as they now are, and refuse to edit layers that are not whole."""
        if self.was_written_again:
            raise InputError(tr("{layer} was written again. Select it again to edit it.", layer=self.jobs.name()))
        for layer in self.layers:
            if layer.isModified():
                raise InputError(tr("{layer} has unsaved edits. Save or discard them first.", layer=layer.name()))
            if layer.subsetString():
                raise InputError(
                    tr("{layer} has a filter, which hides part of it. Remove it first.", layer=layer.name())
                )
        self.summary = read_summary(self.jobs) or self.summary
        self._read()
        if None in self.rows or len(self.rows) < len(self.ledger.jobs):
            raise InputError(
                tr(
                    "Some jobs of {layer} have no number, or the same one. Press “Plan again…” to number them.",
                    layer=self.jobs.name(),
                )
            )

    def _ids(self, number: int) -> list[str]:
        return programme.ids_in(self.rows[number][fields.PIPE_IDS.name] or "")

    def _values(self, features: Collection[int]) -> Values:
        return job_layers.values_of(self.pipes, [fields.JOB_ID.name], QgsFeatureRequest().setFilterFids(list(features)))

    def _refuse_taken(self, ids: Collection[str], in_jobs: set[Any] | None = None) -> None:
        """`in_jobs` are the jobs that count and hold these pipes, if known: the pieces of a split pipe share an id."""
        known = set() if in_jobs is None else set(self.ledger.of_counted(fields.JOB_ID).tolist())
        live = (one for one, row in self.rows.items() if row[fields.STATUS.name] != fields.DROPPED and one not in known)
        wanted = set(ids)
        if taken := sorted({*map(int, in_jobs or ()), *(one for one in live if not wanted.isdisjoint(self._ids(one)))}):
            raise InputError(
                tr(
                    "Some of these pipes are in other jobs: {jobs}. Drop those, or leave their pipes out.",
                    jobs=some(taken),
                )
            )

    def _job_of(self, selected: Collection[int], number: int, year: int) -> Table:
        context = QgsProcessingContext()
        context.setProject(QgsProject.instance())
        layer = layer_data(Job(None, {}, context, None), QgsProcessingFeatureSource(self.pipes, context))
        layer.record = stored_record(self.pipes)
        rows = [row for row, feature in enumerate(layer.feature_ids) if feature in selected]
        with writing_for(self.summary.reader):
            return programme.job_of_pipes(layer, rows, number, year, self.step)

    def _feature(self, job: Table) -> QgsFeature:
        feature, names = QgsFeature(self.jobs.fields()), self.jobs.fields().names()
        for name, value in job.rows()[0].items():
            if value is not None and (name in names or (name := name[:SHAPEFILE_NAME]) in names):
                width = self.jobs.fields().field(name).length()
                feature[name] = value[:width] if isinstance(value, str) and width > 0 else value
        if job.shapes is not None and self.jobs.isSpatial() and (wkb := job.shapes.wkb()[0]):
            geometry = QgsGeometry()
            geometry.fromWkb(wkb)
            feature.setGeometry(geometry)
        return feature

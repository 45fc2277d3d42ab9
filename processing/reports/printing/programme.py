"""A programme's list by year and its jobs: from its layer of jobs, or else from its pipes and its summary."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby

from qgis.core import QgsFeature, QgsFeatureRequest, QgsVectorLayer

from ....engine._analyses import bursts, programme
from ....engine._core import quantities
from ....engine._core.fields import CAPEX, DIAMETER, LENGTH, NEW_DIAMETER, PIPE_ID, Field
from ....engine._core.ids import id_text
from ....engine._core.quantities import UNCONVERTED
from ....engine._core.text import labelled, number, tr
from ... import compat
from ..summary import Summary
from .lettering import MARGIN
from .pages import Flow
from .tables import Columns
from .works import Work, listing_of

fields = programme.fields
_JOB, _YEAR, _STREET, _COST = (one.name for one in (fields.JOB_ID, fields.JOB_YEAR, fields.STREET, fields.COST))
_FIGURES = (LENGTH, fields.SIZES, fields.COST, fields.SAVING, fields.AVOIDED, fields.NPV)
_IN_THE_LIST = (fields.JOB_ID, fields.STREET, *_FIGURES)
_OF_A_PIPE = (PIPE_ID, LENGTH, DIAMETER, NEW_DIAMETER, bursts.fields.YEARLY, CAPEX, fields.SAVING)


class Programme:
    ALGORITHM = "programme"

    def __init__(self, summary: Summary, layers: Sequence[QgsVectorLayer]) -> None:
        self._summary = summary
        with_jobs = [layer for layer in layers if {_JOB, _YEAR} <= set(layer.fields().names())]
        self._jobs = next((layer for layer in with_jobs if fields.PIPE_COUNT.name in layer.fields().names()), None)
        self._pipes = next((layer for layer in with_jobs if fields.PIPE_COUNT.name not in layer.fields().names()), None)

    def list_by_year(self, flow: Flow, page_width: float) -> None:
        listings = [listing for listing in self._summary.listings if listing.rows]
        for listing in listings:
            if listing.key_field != _JOB:
                flow.table(listing, 2)
        jobs = _in_order(self._jobs) if self._jobs is not None else []
        if self._jobs is None or not jobs:
            for listing in listings:
                if listing.key_field == _JOB:
                    flow.table(listing)
            return
        shown = _fields(self._jobs, _IN_THE_LIST, jobs)
        whole = listing_of("", jobs, shown)
        columns = Columns(whole.header, whole.rows, whole.text_columns, page_width - 2 * MARGIN)
        for year, group in groupby(jobs, key=lambda job: id_text(compat.plain(job[_YEAR]))):
            of_year = list(group)
            caption = tr(
                "Jobs: {count}, {length} in all, for {cost}.",
                count=number(len(of_year)),
                length=quantities.DISTANCE.text(_total(of_year, LENGTH.name) / 1000, 2),
                cost=quantities.money(_total(of_year, _COST)),
            )
            flow.table(listing_of(tr("Jobs of {year}", year=year), of_year, shown, caption), columns=columns)

    def works(self) -> list[Work]:
        pipes = _in_order(self._pipes) if self._pipes is not None else []
        pipe_fields = _fields(self._pipes, _OF_A_PIPE, pipes) if self._pipes is not None else {}
        by_job: dict[str, list[QgsFeature]] = defaultdict(list)
        for pipe in pipes:
            by_job[_id(pipe)].append(pipe)
        works = self._from_jobs(self._jobs) if self._jobs is not None else self._from_summary(by_job)
        if not pipe_fields:
            return works
        return [replace(work, pipes=listing_of("", by_job[_id(work.features[0])], pipe_fields)) for work in works]

    def _from_jobs(self, layer: QgsVectorLayer) -> list[Work]:
        jobs, works = _in_order(layer), []
        shown = _fields(layer, _FIGURES, jobs)
        for job in jobs:
            figures = [(field.heading, field.text(compat.plain(job[name]))) for name, field in shown.items()]
            notes = _text(job, fields.REASON.name)
            if self._pipes is None and _text(job, fields.PIPE_IDS.name):
                notes += " " + tr("Pipes: {ids}.", ids=_text(job, fields.PIPE_IDS.name))
            works.append(Work(_heading(job, _text(job, _STREET)), figures, layer, [job], None, notes))
        return works

    def _from_summary(self, by_job: dict[str, list[QgsFeature]]) -> list[Work]:
        """The summary lists only the first jobs of a large programme. The others show their pipes alone."""
        listing = next((one for one in self._summary.listings if one.key_field == _JOB), None)
        if listing is None or self._pipes is None:
            return []
        rows, works = dict(zip(listing.keys, listing.rows)), []
        numbers = [place for place in range(len(listing.header)) if place not in listing.text_columns]
        for job, pipes in by_job.items():
            row = rows.get(job, ["–"] * len(listing.header))
            # Its first two numbers are the job and its year, which the heading gives.
            figures = [(listing.header[place], row[place]) for place in numbers[2:8]]
            words = [labelled(listing.header[place], row[place]) for place in listing.text_columns if row[place] != "–"]
            works.append(Work(_heading(pipes[0], ""), figures, self._pipes, pipes, None, " · ".join(words)))
        return works


def _in_order(layer: QgsVectorLayer) -> list[QgsFeature]:
    request = QgsFeatureRequest().setFilterExpression(f'"{_JOB}" IS NOT NULL AND "{_YEAR}" IS NOT NULL')
    return list(layer.getFeatures(request.addOrderBy(f'"{_YEAR}"').addOrderBy(f'"{_JOB}"')))


def _fields(layer: QgsVectorLayer, wanted: Sequence[Field], features: Sequence[QgsFeature]) -> dict[str, Field]:
    """Those that the layer has, and that hold anything. A user's own may hold its numbers as text."""
    found = {}
    for field in wanted:
        index = layer.fields().indexOf(field.name)
        if index >= 0 and any(compat.plain(feature[index]) is not None for feature in features):
            found[field.name] = (
                field
                if layer.fields().at(index).isNumeric()
                else replace(field, name="", kind=str, quantity=UNCONVERTED)
            )
    return found


def _id(feature: QgsFeature) -> str:
    return _text(feature, _JOB)


def _text(feature: QgsFeature, name: str) -> str:
    return id_text(compat.plain(feature[name])) if name in feature.fields().names() else ""


def _total(features: Sequence[QgsFeature], name: str) -> float:
    return float(sum(compat.plain(feature[name]) or 0.0 for feature in features))


def _heading(feature: QgsFeature, street: str) -> str:
    heading = tr("Job {job}, in {year}", job=_id(feature), year=_text(feature, _YEAR))
    return labelled(heading, street) if street else heading

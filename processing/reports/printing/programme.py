"""A programme's list by year and its jobs: from its layer of jobs, or else from its pipes and its summary."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby

from qgis.core import QgsFeature, QgsFeatureRequest, QgsVectorLayer

from ....engine._core import quantities
from ....engine._core.fields import Field
from ....engine._core.ids import id_text
from ....engine._core.text import number, tr
from ... import compat
from ..columns import shown_field
from ..summary import Summary
from .lettering import MARGIN
from .pages import Flow
from .tables import Columns
from .works import Work, listing_of

_JOB, _YEAR, _STREET, _LENGTH, _COST = "job_id", "job_year", "street", "length_m", "cost"
_IN_THE_LIST = (_JOB, _STREET, _LENGTH, "sizes", _COST, "saving", "avoided", "npv")
_FIGURES = (_LENGTH, "sizes", _COST, "saving", "avoided", "npv")
_OF_A_PIPE = ("pipe_id", "length_m", "diam_mm", "d_new_mm", "burst_year", "capex", "saving")


class Programme:
    ALGORITHM = "programme"

    def __init__(self, summary: Summary, layers: Sequence[QgsVectorLayer]) -> None:
        self._summary = summary
        with_jobs = [layer for layer in layers if {_JOB, _YEAR} <= set(layer.fields().names())]
        self._jobs = next((layer for layer in with_jobs if "n_pipes" in layer.fields().names()), None)
        self._pipes = next((layer for layer in with_jobs if "n_pipes" not in layer.fields().names()), None)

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
        fields = _fields(self._jobs, _IN_THE_LIST, jobs)
        whole = listing_of("", jobs, fields)
        columns = Columns(whole.header, whole.rows, whole.text_columns, page_width - 2 * MARGIN)
        for year, group in groupby(jobs, key=lambda job: id_text(compat.plain(job[_YEAR]))):
            of_year = list(group)
            caption = tr(
                "Jobs: {count}, {length} in all, for {cost}.",
                count=number(len(of_year)),
                length=quantities.DISTANCE.text(_total(of_year, _LENGTH) / 1000, 2),
                cost=quantities.money(_total(of_year, _COST)),
            )
            flow.table(listing_of(tr("Jobs of {year}", year=year), of_year, fields, caption), columns=columns)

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
        fields = _fields(layer, _FIGURES, jobs)
        for job in jobs:
            figures = [(field.heading, field.text(compat.plain(job[name]))) for name, field in fields.items()]
            notes = _text(job, "reason")
            if self._pipes is None and _text(job, "pipe_ids"):
                notes += " " + tr("Pipes: {ids}.", ids=_text(job, "pipe_ids"))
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
            words = [f"{listing.header[place]}: {row[place]}" for place in listing.text_columns if row[place] != "–"]
            works.append(Work(_heading(pipes[0], ""), figures, self._pipes, pipes, None, " · ".join(words)))
        return works


def _in_order(layer: QgsVectorLayer) -> list[QgsFeature]:
    request = QgsFeatureRequest().setFilterExpression(f'"{_JOB}" IS NOT NULL AND "{_YEAR}" IS NOT NULL')
    return list(layer.getFeatures(request.addOrderBy(f'"{_YEAR}"').addOrderBy(f'"{_JOB}"')))


def _fields(layer: QgsVectorLayer, names: Sequence[str], features: Sequence[QgsFeature]) -> dict[str, Field]:
    """Those that the layer has, and that hold anything."""
    present = [name for name in names if name in layer.fields().names()]
    filled = [name for name in present if any(compat.plain(feature[name]) is not None for feature in features)]
    return {name: shown_field(layer.fields().field(name)) for name in filled}


def _id(feature: QgsFeature) -> str:
    return _text(feature, _JOB)


def _text(feature: QgsFeature, name: str) -> str:
    return id_text(compat.plain(feature[name])) if name in feature.fields().names() else ""


def _total(features: Sequence[QgsFeature], name: str) -> float:
    return float(sum(compat.plain(feature[name]) or 0.0 for feature in features))


def _heading(feature: QgsFeature, street: str) -> str:
    heading = tr("Job {job}, in {year}", job=_id(feature), year=_text(feature, _YEAR))
    return f"{heading}: {street}" if street else heading

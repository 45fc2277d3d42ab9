"""A programme's list by year and its jobs: from its layer of jobs, or else from its pipes and its summary."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from itertools import groupby
from typing import Any, NamedTuple

from qgis.core import QgsFeature, QgsFeatureRequest, QgsVectorLayer

from ....engine._analyses import programme
from ....engine._core import quantities
from ....engine._core.errors import InputError
from ....engine._core.fields import LENGTH
from ....engine._core.ids import id_text
from ....engine._core.text import labelled, number, tr
from ....engine._study.record import Record
from ... import compat
from ..programme_totals import counted_features
from ..summary import Summary
from .job_sheets import JobSheets, cost_in_parts
from .lettering import MARGIN
from .marks import Source
from .pages import Flow
from .tables import Columns
from .works import Work, fields_with_values, listing_of, number_in, text_in

fields = programme.fields
_JOB, _YEAR, _STREET, _COST = (one.name for one in (fields.JOB_ID, fields.JOB_YEAR, fields.STREET, fields.COST))
_IN_THE_LIST = (
    fields.JOB_ID,
    fields.NAME,
    fields.AREA,
    LENGTH,
    fields.SIZES,
    fields.COST,
    fields.SAVING,
    fields.AVOIDED,
)
_FIGURES = (LENGTH, fields.SIZES, fields.COST, fields.AVOIDED)
_CASH_AND_OUTAGES = (fields.SAVE_CASH, fields.SAVE_OUTAGE)


class Street(NamedTuple):
    """All the jobs of one street in one area."""

    name: str
    area: str
    years: str
    length_m: float
    cost: float


class Programme:
    ALGORITHM = "programme"

    def __init__(self, summary: Summary, layers: Sequence[QgsVectorLayer]) -> None:
        self._summary = summary
        with_jobs = [layer for layer in layers if {_JOB, _YEAR} <= set(layer.fields().names())]
        self._jobs = next((layer for layer in with_jobs if fields.PIPE_COUNT.name in layer.fields().names()), None)
        self._pipes = next((layer for layer in with_jobs if fields.PIPE_COUNT.name not in layer.fields().names()), None)

    def facts(self) -> dict[str, Any]:
        """Return the headline numbers. Those that release 1.1 did not store are summed from its jobs."""
        if (step := Record.from_data(self._summary.record).step(self.ALGORITHM)) and step.facts.get("years"):
            return dict(step.facts)
        if not (jobs := self._counted()):
            raise InputError(tr("For the council's paper, choose the programme's layer of jobs too."))
        years = range(int(number_in(jobs[0], _YEAR)), int(number_in(jobs[-1], _YEAR)) + 1)
        return {
            "years": list(years),
            "spent": [_total([job for job in jobs if job[_YEAR] == year], _COST) for year in years],
            "investment": _total(jobs, _COST),
            "length_m": _total(jobs, LENGTH.name),
            "job_count": len(jobs),
            "paying_jobs": _total(jobs, fields.PAYS.name),
            "saving": _total(jobs, fields.SAVING.name),
            "bursts_avoided": _total(jobs, fields.AVOIDED.name) or None,
        }

    def streets(self) -> list[Street]:
        """Return none without the layer of jobs."""
        groups: dict[tuple[str, str], list[QgsFeature]] = defaultdict(list)
        for job in self._counted():
            groups[programme.readable_name(text_in(job, _STREET)), text_in(job, fields.AREA.name)].append(job)
        return [
            Street(
                *key,
                ", ".join(dict.fromkeys(text_in(job, _YEAR) for job in jobs)),
                *(_total(jobs, one) for one in (LENGTH.name, _COST)),
            )
            for key, jobs in groups.items()
        ]

    def _counted(self) -> list[QgsFeature]:
        return [] if self._jobs is None else list(counted_features(self._summary, self._jobs))

    def list_by_year(self, flow: Flow, page_width: float) -> None:
        listings = [listing for listing in self._summary.listings if listing.rows]
        for listing in listings:
            if listing.key_field != _JOB:
                flow.table(listing, 2)
        jobs = self._counted()
        if self._jobs is None or not jobs:
            for listing in listings:
                if listing.key_field == _JOB:
                    flow.table(listing)
            return
        has_names = any(text_in(job, fields.NAME.name) for job in jobs)
        listed = [one if has_names or one is not fields.NAME else fields.STREET for one in _IN_THE_LIST]
        shown = fields_with_values(self._jobs, listed, jobs)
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

    def works(self, points: Sequence[Source], most: int) -> list[Work]:
        """Return one for each job. Only the first `most` have their pipes, bursts and valves."""
        pipes = _in_order(self._pipes) if self._pipes is not None else []
        by_job: dict[str, list[QgsFeature]] = defaultdict(list)
        for pipe in pipes:
            by_job[_id(pipe)].append(pipe)
        works = self._from_jobs(self._jobs) if self._jobs is not None else self._from_summary(by_job)
        if self._pipes is None:
            return works
        sheets = JobSheets(Record.from_data(self._summary.record), self._pipes, pipes, points)
        return [*(sheets.detailed(work, by_job[_id(work.features[0])]) for work in works[:most]), *works[most:]]

    def _from_jobs(self, layer: QgsVectorLayer) -> list[Work]:
        jobs, works = self._counted(), []
        parts = [one for one in _CASH_AND_OUTAGES if _total(jobs, one.name)]
        savings = fields_with_values(layer, parts, jobs) or fields_with_values(layer, [fields.SAVING], jobs)
        shown = {**fields_with_values(layer, _FIGURES, jobs), **savings}
        for job in jobs:
            figures = [(field.heading, field.text(compat.plain(job[name]))) for name, field in shown.items()]
            notes = [" ".join(filter(None, (_standing(job), text_in(job, fields.REASON.name)))), *cost_in_parts(job)]
            if self._pipes is None and text_in(job, fields.PIPE_IDS.name):
                notes.append(tr("Pipes: {ids}.", ids=text_in(job, fields.PIPE_IDS.name)))
            heading = _heading(job, text_in(job, fields.NAME.name) or text_in(job, _STREET))
            works.append(Work(heading, figures, layer, [job], None, notes))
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
            works.append(Work(_heading(pipes[0], ""), figures, self._pipes, pipes, None, [" · ".join(words)]))
        return works


def _in_order(layer: QgsVectorLayer) -> list[QgsFeature]:
    request = QgsFeatureRequest().setFilterExpression(f'"{_JOB}" IS NOT NULL AND "{_YEAR}" IS NOT NULL')
    return list(layer.getFeatures(request.addOrderBy(f'"{_YEAR}"').addOrderBy(f'"{_JOB}"')))


def _id(feature: QgsFeature) -> str:
    return text_in(feature, _JOB)


def _total(features: Sequence[QgsFeature], name: str) -> float:
    return float(sum(number_in(feature, name) for feature in features))


def _heading(feature: QgsFeature, street: str) -> str:
    heading = tr("Job {job}, in {year}", job=_id(feature), year=text_in(feature, _YEAR))
    return labelled(heading, street) if street else heading


def _standing(job: QgsFeature) -> str:
    """Its status and area, and its treatment if that is not a new pipe."""
    status, area, treatment = (text_in(job, one.name) for one in (fields.STATUS, fields.AREA, fields.TREATMENT))
    told = {fields.STATUS: tr(status) if status in fields.STATUSES else status, fields.AREA: area}
    told[fields.TREATMENT] = "" if treatment == "replace" else treatment
    return " ".join(f"{labelled(field.heading, text)}." for field, text in told.items() if text)

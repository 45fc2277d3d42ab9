"""The jobs of an earlier programme, as any release stored them and as the user has edited them since."""

from __future__ import annotations

import csv
import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ...._assets.layer import LayerData
from ...._assets.years import read_years
from ...._core.errors import InputError
from ...._core.fields import Field
from ...._core.ids import id_text
from ...._core.notices import About, notice
from ...._core.text import number, some, tr
from ...._economics.treatments import REPLACE
from ...._tables.attributes import SHAPEFILE_NAME, SHAPEFILE_TEXT
from ...._tables.cells import fold, is_empty
from .. import fields
from ..settings import YEAR_RANGE

_STATUS_WORDS = {
    fields.PROPOSED: "proposed propuesto propuesta propose proposto proposta",
    fields.APPROVED: "approved aprobado aprobada approuve aprovado aprovada",
    fields.DONE: "done complete completed finished built hecho hecha terminado terminada termine feito concluido",
    fields.DROPPED: "dropped cancelled canceled rejected descartado descartada abandonne annule cancelado",
}
_KEYS_OF_FILES = ("fid", "ogc_fid", "objectid", "wkt")
_LISTED_BY_1_1 = 20  # ids, after which it wrote “and 3 more”
_HIGHEST_NUMBER = 2**31 - 10**6  # what a field of whole numbers holds, with room for new jobs


@dataclass(eq=False)
class StoredJob:
    row: int  # in the layer of jobs
    number: int
    year: int | None
    status: str
    by_hand: bool  # the user made it, or gave it this year
    values: dict[str, Any]  # by the name of the field; the empty ones are absent
    ids: list[str]
    pipes: np.ndarray = field(default_factory=lambda: np.zeros(0, np.intp))  # the features of today's mains
    is_whole: bool = False  # all of it was found

    @property
    def is_open(self) -> bool:
        """Whether it is still to be done."""
        return self.status in (fields.PROPOSED, fields.APPROVED)

    @property
    def treatment(self) -> str | None:
        """Release 1.1 priced nothing but replacing. None for a job that was typed in, and never priced."""
        return self.values.get(fields.TREATMENT.name, REPLACE if fields.COST.name in self.values else None)

    @property
    def label(self) -> str:
        place = self.values.get(fields.STREET.name)
        return f"{self.number} ({place})" if place else str(self.number)


@dataclass(frozen=True, eq=False)
class Previous:
    layer: LayerData | None = None
    jobs: tuple[StoredJob, ...] = ()
    last_number: int = 0  # the highest that any job has had
    own_fields: tuple[Field, ...] = ()  # those that the user has added


def ids_text(ids: Iterable[str]) -> str:
    """Return each id once, with commas between. One that holds a comma or a quote is quoted, as in a CSV file."""
    return ", ".join(
        '"' + one.replace('"', '""') + '"' if re.search('[,"\n]', one) else one for one in dict.fromkeys(ids)
    )


def ids_in(text: str) -> list[str]:
    """Return the ids of a job's `pipe_ids`."""
    cells = next(csv.reader([text], skipinitialspace=True), []) if '"' in text else text.split(",")
    return [one.strip() for one in cells if one.strip()]


def status_of(text: str) -> str | None:
    """Return one of `fields.STATUSES`, or None if the text names none. A blank is a proposed job."""
    if is_empty(text):
        return fields.PROPOSED
    word = fold(text)
    return next((one for one, words in _STATUS_WORDS.items() if word in (*words.split(), fold(tr(one)))), None)


def read_previous(layer: LayerData | None) -> Previous:
    if layer is None or not len(layer):
        return Previous(layer)
    spelt = _our_fields(layer)
    columns = {one.name: _column(layer, name, one) for one, name in spelt.items()}
    taken = {*spelt.values(), *(name for name in layer.names if name.lower() in _KEYS_OF_FILES)}
    own = tuple(_own_field(layer, name) for name in layer.names if name not in taken)
    columns.update({one.name: _column(layer, one.name, one) for one in own})
    rows = [{name: value for name, value in zip(columns, row) if value is not None} for row in zip(*columns.values())]
    numbers, last = _numbers(layer, rows)
    jobs, written = [], layer.texts(spelt[fields.JOB_YEAR])
    for row, (values, own_number) in enumerate(zip(rows, numbers)):
        status, year = _status(layer, own_number, values), values.get(fields.JOB_YEAR.name)
        is_blank = is_empty(written[row]) or written[row] == "0"
        if status == fields.APPROVED if is_blank else not YEAR_RANGE.low <= (year or 0) <= YEAR_RANGE.high:
            raise InputError(
                tr(
                    "Job {job} has “{value}” in {where}. Write a year such as 2030.",
                    job=own_number,
                    value=written[row][:40],
                    where=layer.where(spelt[fields.JOB_YEAR]),
                )
            )
        by_hand = fields.PLAN_YEAR in spelt and values.get(fields.PLAN_YEAR.name) != year
        jobs.append(StoredJob(row, own_number, None if is_blank else year, status, by_hand, values, _ids(values)))
    return Previous(layer, tuple(jobs), last, own)


def _our_fields(layer: LayerData) -> dict[Field, str]:
    lower = {name.lower(): name for name in reversed(layer.names)}
    found = ((one, lower.get(one.name) or lower.get(one.name[:SHAPEFILE_NAME])) for one in fields.OF_JOBS)
    spelt = {one: name for one, name in found if name}
    if missing := [one.name for one in (fields.JOB_ID, fields.JOB_YEAR, fields.PIPE_IDS) if one not in spelt]:
        raise InputError(
            tr(
                "{layer} is not the jobs of a programme, as it lacks these fields: {fields}. Give the earlier run's "
                "layer of jobs (JOBS) as PREVIOUS.",
                layer=layer.name,
                fields=some(missing),
            )
        )
    return spelt


def _own_field(layer: LayerData, name: str) -> Field:
    kinds = set(map(type, layer.values(name))) - {type(None)}
    is_whole = kinds == {int} and all(abs(value or 0) < 2**31 for value in layer.values(name))
    return Field(name, name, int if is_whole else float if kinds and kinds <= {int, float} else str)


def _column(layer: LayerData, name: str, kind: Field) -> list[Any]:
    if kind.kind is str:
        return [text or None for text in layer.texts(name)]
    numbers = (
        read_years(layer.values(name))
        if kind in fields.OF_JOBS and kind.name.endswith("_year")
        else layer.numbers(name)
    )
    return [kind.kind(value) if np.isfinite(value) else None for value in numbers.tolist()]


def _numbers(layer: LayerData, rows: list[dict[str, Any]]) -> tuple[list[int], int]:
    """A job that the user has drawn, copied or split gets the next number."""
    stored = [row.get(fields.JOB_ID.name, 0) for row in rows]
    used = (*stored, *(row.get(fields.LAST_JOB.name, 0) for row in rows))
    last = max((one for one in used if 0 < one < _HIGHEST_NUMBER), default=0)
    numbers: dict[int, None] = {}
    new = []
    for one in stored:
        if not 0 < one < _HIGHEST_NUMBER or one in numbers:
            one = last = last + 1
            new.append(one)
        numbers[one] = None
    if new:
        layer.warn(
            notice(
                "Jobs of {layer} that had no number, or that of another job, were given new ones ({count}): {ids}.",
                About.EDITS,
                layer=layer.name,
                count=number(len(new)),
                ids=new,
            )
        )
    return list(numbers), last


def _status(layer: LayerData, job: int, values: dict[str, Any]) -> str:
    text = values.get(fields.STATUS.name, "")
    if (status := text if text in fields.STATUSES else status_of(text)) is None:
        raise InputError(
            tr(
                "Job {job} has “{value}” in {where}. Write one of: {statuses}.",
                job=job,
                value=text[:40],
                where=layer.where(fields.STATUS.name),
                statuses=some(fields.STATUSES),
            )
        )
    return status


def _ids(values: dict[str, Any]) -> list[str]:
    text = id_text(values.get(fields.PIPE_IDS.name))
    ids = ids_in(text)
    if len(ids) < values.get(fields.PIPE_COUNT.name, 0):
        if SHAPEFILE_TEXT - 3 <= len(text.encode("utf-8", "replace")) <= SHAPEFILE_TEXT:
            ids.pop()  # a Shapefile has cut it short
        elif len(ids) == _LISTED_BY_1_1 and fields.LAST_JOB.name not in values:
            ids[-1] = re.sub(r" (?:and|y|et|e mais|e) \d+(?: \D+)?$", "", ids[-1])
    return ids

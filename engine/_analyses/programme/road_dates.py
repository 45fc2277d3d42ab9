"""When road works are: from a year, a date, a span such as 2027-2029, or a start and an end. Cancelled ones are not."""

from __future__ import annotations

import datetime
import re

import numpy as np

from ..._assets.fields import usual_fields, usual_names
from ..._assets.layer import LayerData
from ..._assets.statuses import read_statuses
from ..._assets.years import read_years
from ..._core.errors import InputError
from ..._core.notices import About, notice
from ..._core.text import number, some, tr
from ..._tables.cells import fold
from .budgets import years_named
from .settings import YEAR_RANGE

_STARTS = "start_date|start_year|start|date_start|planned_start|from_date|date_debut|inicio|fecha_inicio|debut"
_ENDS = (
    "end_date|end_year|end|date_end|planned_end|finish|finish_date|completion|completion_date|to_date|date_to|until|"
    "fin|fecha_fin|date_fin|fim|data_fim|ende"
)
_STATUSES = ("works_status", "project_status", "permit_status", "stage")
_CALLED_OFF = re.compile(r"\b(?:withdrawn|rejected|refused|revoked|abandoned|dropped|void)\b")
_LONG_AGO = 50  # years: a date with two digits for its year that would be older is one to come


def works_years(works: LayerData, chosen: str | None) -> tuple[np.ndarray, np.ndarray]:
    """Return the first and the last year of each work; NaN where it has none, or is cancelled."""
    starts, ends = works.find(_STARTS.split("|")), works.find(_ENDS.split("|"))
    field = works.field("road_year", chosen, tr("Year of the road works")) or starts or ends
    first, last = _span(works, field)
    if starts and ends and (not chosen or field in (starts, ends)):
        first = np.where(np.isnan(stated := _span(works, starts)[0]), first, stated)
    if ends and (not chosen or field in (starts, ends)):
        works.log_field(tr("End of the road works"), ends)
        last = np.fmax(last, _span(works, ends)[1])
    first, last = np.fmin(first, last), np.fmax(first, last)
    if field is None or np.isnan(first).all():
        raise InputError(
            tr(
                "No year was found in {layer}. Choose the field with the year of the works (ROAD_YEAR_FIELD) among: "
                "{fields}.",
                layer=works.name,
                fields=some(works.names, 30),
            )
        )
    cancelled = _cancelled(works)
    if len(rows := np.flatnonzero(np.isnan(first) & ~cancelled)):
        works.warn(
            notice(
                "Road works with no year in {where} have no effect ({count}): features {ids}.",
                About.READING,
                where=works.where(field),
                count=number(len(rows)),
                ids=[works.feature_ids[row] for row in rows],
            )
        )
    return np.where(cancelled, np.nan, first), np.where(cancelled, np.nan, last)


def _span(works: LayerData, field: str | None) -> tuple[np.ndarray, np.ndarray]:
    if field is None:
        return np.full(len(works), np.nan), np.full(len(works), np.nan)
    values, long_ago = works.values(field), datetime.date.today().year - _LONG_AGO
    first = read_years(values)
    last = first.copy()
    for row, value in enumerate(values):
        if isinstance(value, str) and len(years := years_named(value)) > 1:
            first[row], last[row] = years[0], years[-1]
        elif first[row] < long_ago and isinstance(value, str) and f"{first[row]:.0f}" not in value:
            first[row] = last[row] = first[row] + 100
    known = (first >= YEAR_RANGE.low) & (last <= YEAR_RANGE.high)
    return np.where(known, first, np.nan), np.where(known, last, np.nan)


def _cancelled(works: LayerData) -> np.ndarray:
    cancelled = np.zeros(len(works), bool)
    for field in usual_fields(works.names, (*usual_names("status"), *_STATUSES, "cancelled", "canceled")):
        called_off = np.array([bool(_CALLED_OFF.search(fold(text))) for text in works.texts(field)])
        if (found := (read_statuses(works, field) == "cancelled") | called_off).any():
            works.info(tr("Cancelled road works, by {where}: {count}.", where=works.where(field), count=found.sum()))
        cancelled |= found
    return cancelled

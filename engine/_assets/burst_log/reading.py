"""Reads a burst log as it is kept: each row is used, or has a reason why not."""

from __future__ import annotations

from collections import Counter
from typing import NamedTuple

import numpy as np

from ..._core import quantities
from ..._core.errors import InputError
from ..._core.notices import About, notice
from ..._core.text import number, percent, some, tr
from ..._tables.cells import is_empty
from ..layer import LayerData
from ..lining import Lining, read_lining
from ..mains import Mains
from . import columns
from .choices import LogChoices
from .dates import burst_dates, today
from .kinds import reasons_by_kind
from .matching import Matches, match
from .record import Record, find_record, without_unplaced_years
from .repeats import repeats

_MANY_LOST, _MANY_OLDER = 0.1, 0.4  # of the bursts in the record


class BurstLog(NamedTuple):
    pipe: np.ndarray  # of each row; -1 for none
    date: np.ndarray  # in years, with their fraction; NaN for none
    reason: np.ndarray  # a key of reasons.REASONS; "" for a row that is used
    record: Record
    by_position: np.ndarray  # whether the pipe is the nearest, and not one that the row names
    pipe_field: str | None = None
    date_field: str | None = None

    @property
    def year(self) -> np.ndarray:
        return np.floor(self.date)


def no_log() -> BurstLog:
    return BurstLog(np.zeros(0, np.intp), np.zeros(0), np.zeros(0, object), Record(), np.zeros(0, bool))


def lining_by_then(mains: Mains, choices: LogChoices) -> Lining:
    """Return the mains' linings, less any that came after the user's last year of the record."""
    lining = read_lining(mains, choices.lined_field)
    later = lining.year > (choices.record_to or np.inf)
    if later.any():
        mains.layer.warn(
            notice(
                "Pipes lined after {year}, where you end the record, are forecast as they were then ({count}): {ids}.",
                About.FORECAST,
                year=choices.record_to,
                count=number(later.sum()),
                ids=[mains.ids[row] for row in np.flatnonzero(later)],
            )
        )
    return lining._replace(year=np.where(later, np.nan, lining.year), assumed=lining.assumed & ~later)


def read_burst_log(mains: Mains, layer: LayerData, choices: LogChoices, lining: Lining | None = None) -> BurstLog:
    """Return each row's pipe, and why it is not used. Raises InputError if no row has a date, or none a pipe."""
    lining = lining or lining_by_then(mains, choices)
    layer.kind, layer.own_words = "bursts", mains.layer.own_words
    date_field, dates = burst_dates(layer, choices.date_field)
    found = match(mains, layer, dates, date_field, choices)
    years, reason = np.floor(dates), reasons_by_kind(layer, (date_field, found.field))

    def refuse(rows: np.ndarray, why: str | np.ndarray) -> None:
        reason[:] = np.where(rows & (reason == ""), why, reason)

    on_others = (found.pipe >= 0) & ~mains.is_main[found.pipe] & (reason == "")
    _warn_of_connections(layer, int(on_others.sum()), int((reason == "").sum()))
    refuse(on_others, "not_main")
    refuse(np.isnan(dates), "no_date")
    columns.warn_of_counts(layer)

    again = repeats(layer, found.pipe, dates, (reason == "") & (found.pipe >= 0), {date_field, found.field})
    record = find_record(dates[(reason == "") & ~again], choices.record_from, choices.record_to, today())
    logged = (reason == "") & ~again & np.isin(years, list(record.cover))
    record = without_unplaced_years(record, years[logged], found.pipe[logged] >= 0)
    for text in record.warnings:
        layer.warn(text)
    refuse(np.isin(years, record.left_out), "part_year")
    refuse(years < min(record.cover, default=choices.record_from or 0), "before_record")
    refuse(~np.isin(years, list(record.cover)), "after_record")
    in_record = reason == ""

    if in_record.any() and (found.pipe < 0).all():
        raise InputError(_none_placed(mains, layer, found, choices))
    refuse(found.pipe < 0, found.reason)
    refuse(~mains.in_service[found.pipe], "out_of_service")
    refuse(years <= np.floor(mains.year_laid[found.pipe]), "older_than_pipe")
    refuse(years <= lining.year[found.pipe], "before_lining")
    refuse(mains.length_m[found.pipe] <= 0, "no_length")
    refuse(again, "repeated")
    _warn_of_losses(layer, Counter(reason.tolist()), int(in_record.sum()))
    _warn_of_unknown_ids(layer, found, reason == "")
    return BurstLog(found.pipe, dates, reason, record, found.by_position, found.field, date_field)


def _none_placed(mains: Mains, layer: LayerData, found: Matches, choices: LogChoices) -> str:
    if found.field is None:
        return tr(
            "No burst in {layer} is within {distance} of a main. Check both layers' CRS, raise the search distance "
            "(SEARCH_DISTANCE), or choose the field that names the pipe (BURST_PIPE_FIELD).",
            layer=layer.name,
            distance=quantities.LENGTH.text(choices.search_distance_m),
        )
    return tr(
        "No burst names one of the mains: {where} has {theirs}, and the pipes' ids are {ours}. Choose the two fields "
        "that match (BURST_PIPE_FIELD and PIPE_ID).",
        where=layer.where(found.field),
        theirs=some([text[:30] for text in layer.distinct(found.field)[0]], 3),
        ours=some([text[:30] for text in mains.ids], 3),
    )


def _warn_of_losses(layer: LayerData, counts: Counter[str], in_record: int) -> None:
    """Of bursts that may well have been on today's pipes."""
    if (older := counts["older_than_pipe"]) > max(_MANY_OLDER * in_record, 2):
        layer.warn(
            notice(
                "{count} bursts ({share}) are older than their pipes. Unless so many were replaced, the forecast is "
                "too low: check the fields of the year laid and of the date (INSTALLED_FIELD, BURST_DATE_FIELD).",
                About.READING,
                count=number(older),
                share=percent(older / in_record),
            )
        )
    lost = sum(counts[why] for why in ("no_date", "no_place", "too_far", "unknown_pipe", "no_length"))
    if lost > _MANY_LOST * (in_record + counts["no_date"]):
        layer.warn(
            notice(
                "{count} bursts ({share}) have no date, or match no pipe. That is as it should be if their pipes are "
                "gone or elsewhere. If they were on these pipes, the forecast is too low: see the bursts not used.",
                About.READING,
                count=number(lost),
                share=percent(lost / (in_record + counts["no_date"])),
            )
        )


def _warn_of_connections(layer: LayerData, count: int, bursts: int) -> None:
    if count > max(_MANY_LOST * bursts, 2):
        layer.warn(
            notice(
                "{count} bursts ({share}) are on service connections, hydrant legs or drains, and are left out. If "
                "their points were only put at an address, the forecast is too low: give each the id of its main.",
                About.READING,
                count=number(count),
                share=percent(count / bursts),
            )
        )


def _warn_of_unknown_ids(layer: LayerData, found: Matches, used: np.ndarray) -> None:
    """Pipes are split and renumbered, so some are normal. Many suggest that part of the mains is missing."""
    if found.field is None:
        return
    texts, which = layer.distinct(found.field)
    moved = used & found.by_position & np.array([not is_empty(text) and text != "0" for text in texts])[which]
    if moved.sum() > max(_MANY_LOST * used.sum(), 2):
        layer.warn(
            notice(
                "{count} bursts name a pipe in {where} that is not among the mains, and count against the nearest "
                "main: {ids}. If their own pipes are left out by a filter, or were replaced, the forecast is too high.",
                About.READING,
                count=number(moved.sum()),
                where=layer.where(found.field),
                ids=[texts[place] for place in np.unique(which[moved])],
            )
        )

"""Which rows of a log are bursts of a main. A log is often an export of all the utility's jobs."""

from __future__ import annotations

import re
from collections.abc import Collection
from functools import lru_cache, partial

import numpy as np

from ..._core.notices import About, notice
from ..._core.text import tr
from ..._tables.cells import is_empty
from .. import vocabulary
from ..fields import key
from ..layer import LayerData
from ..materials import material_key
from ..readings import pass_over, read_meanings, tally_rows, warn_if_much_is_left_out
from ..roles import UNKNOWN
from ..statuses import GONE, usual_status
from ..unread import coded_fields, is_address
from .columns import BURST, kind_fields, status_fields

_CANCELLED, _NOT_MAIN = "cancelled", "not_main"  # keys of reasons.REASONS
_LONGEST_CODE = 3  # letters
_SOME = 0.05  # of the rows


def reasons_by_kind(log: LayerData, told: Collection[str | None]) -> np.ndarray:
    """Return "cancelled" or "not_main" for each row that is no burst of a main, and "" for the others.

    `told` are the fields that are read for something else. One that might leave rows out, and is not read, is named.
    """
    reason, leave_out = np.full(len(log), "", object), []
    kinds, statuses = kind_fields(log), [name for name in status_fields(log) if not is_address(log, name)]
    read = {name: _by_status(log, name) for name in statuses}
    read.update({name: _by_kind(log, name) for name in kinds if name not in statuses})
    for name, (why, _) in read.items():
        if (out := why != "").any():
            leave_out.append(name)
            values = tally_rows(log, name, out)
            log.info(tr("Not bursts of a main, by {where}: {values}.", where=log.where(name), values=values))
        reason = np.where(out & (reason != _CANCELLED), why, reason)
    for name, (_, strange) in read.items():
        _warn_of_strange(log, name, strange & (reason == ""))
    warn_if_much_is_left_out(log, reason != "", leave_out, None)
    _own_up(log, [*read, *filter(None, told)], reason == "")
    return reason


@lru_cache(maxsize=4096)
def job_meaning(text: str) -> str | None:
    """Return "burst", "not_main", "not_burst", "cancelled" or UNKNOWN; None if no word of the text is known.

    "Service leak" is not on a main, but "Main at a service tap" and "Burst, loss of service" are.
    """
    if is_empty(text):
        return UNKNOWN
    said = list(vocabulary.phrases_in("jobs", " ".join(map(_unglued, vocabulary.words_of(text).split()))).values())
    if _CANCELLED in said or usual_status("", text) == _CANCELLED:
        return _CANCELLED
    if "near" in said:  # "Burst near hydrant"
        said = said[: said.index("near")]
    if _NOT_MAIN in said and "main" not in said:
        return _NOT_MAIN
    if "not_burst" in said and "burst" not in said:
        return "not_burst"
    return "burst" if {"burst", "main"} & set(said) else UNKNOWN if said else None


def _unglued(word: str) -> str:
    """Work-order systems put W for water before the kind of asset: WHYDRANT, WMAIN."""
    rest = re.sub(r"^(?:water|wtr|w)(?=[a-z]{3})", "", word)
    return rest if rest != word and vocabulary.phrases_in("jobs", rest) else word


def _by_kind(log: LayerData, name: str) -> tuple[np.ndarray, np.ndarray]:
    """Return each row's reason, and whether its value is not understood."""
    meant = read_meanings(log, name, "burst_kind", partial(_usual_kind, name), "burst")
    why = np.select([meant == "not_burst", meant == _NOT_MAIN], [_CANCELLED, _NOT_MAIN], "").astype(object)
    return why, ~meant.astype(bool)


def _usual_kind(field: str, text: str) -> str | None:
    meant = job_meaning(text)
    if meant is None:
        # Under "break type", any word is a way to break. A code may as well stand for a service pipe.
        is_mode = re.search(BURST, key(field)) and len(vocabulary.words_of(text)) > _LONGEST_CODE
        return "burst" if is_mode or material_key(text) else None
    return "not_burst" if meant == _CANCELLED else meant


def _by_status(log: LayerData, name: str) -> tuple[np.ndarray, np.ndarray]:
    meant = read_meanings(log, name, "burst_status", partial(_usual_job_status, name), "in_service")
    why = np.array([_CANCELLED if one in GONE else "" for one in meant.tolist()], object)
    return why, ~meant.astype(bool)


def _usual_job_status(field: str, text: str) -> str | None:
    """A job that is "closed" is done, and a pipe that is "replaced" did burst: only a cancelled one does not count."""
    status, job = usual_status(field, text), job_meaning(text)
    if _CANCELLED in (status, job):
        return _CANCELLED
    return UNKNOWN if status == UNKNOWN else "in_service" if status or job else None


def _warn_of_strange(log: LayerData, name: str, rows: np.ndarray) -> None:
    """A value that every row has tells none from another, and is not worth a warning."""
    if rows.any() and len(set(log.distinct(name)[0])) > 1:
        log.warn(
            notice(
                "Rows whose value in {where} is not understood count as bursts of a main: {values}. If they are not, "
                "say what the values mean in the table of your own words (VOCABULARY).",
                About.READING,
                where=log.where(name),
                values=tally_rows(log, name, rows),
            )
        )


def _own_up(log: LayerData, read: Collection[str], counted: np.ndarray) -> None:
    """Name each other field that calls some rows bursts, and others something else."""
    for name in coded_fields(log, read):
        texts, which = log.distinct(name)
        labels = log.code_lists.get(name, {})
        meant = np.array([job_meaning(labels.get(text, text)) or "" for text in texts], object)[which]
        others = counted & np.isin(meant, (_CANCELLED, _NOT_MAIN, "not_burst"))
        if others.sum() > _SOME * counted.sum() and ((meant == "burst").any() or (meant == _CANCELLED).any()):
            pass_over(log, name, "burst_kind", True, others)

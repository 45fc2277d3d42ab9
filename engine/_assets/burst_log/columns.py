"""What the fields of a log hold. Logs are home-made, so a name that is not a usual one is judged by its parts."""

from __future__ import annotations

import re
from typing import Callable

import numpy as np

from ..._core.notices import About, notice
from ..._core.text import number
from ..._tables.attributes import read_numbers
from ..fields import key
from ..layer import LayerData

# Parts of a field's name, as `key` spells it.
BURST = "burst|break|leak|fail(?:ure)?|averia|rotura|fuga|avaria|fuite|casse|schadens?|rottura|guasto|storings?"
PIPE = "pipe|main|asset|tramo|tuberia|troco|trecho|troncon|condu[a-z]+|canalisation|leitungs?|leiding|tratta|condotta"
_JOB = "job|workorder|wo|order|incident|event|ticket|ot|orden|ordre|auftrags?|intervention|incidencia|ocorrencia"
_ROW = (
    f"{BURST}|{PIPE}|{_JOB}|line|work|record|entity|feature|object|facility|component|activity|problem|task|repair|"
    "maint(?:enance)?|fault|defect|request"
)
_STATUS = re.compile(r"status|estado|statut|^etat|^stato|outcome|^(?:is)?(?:cancell?ed|void|duplicate)$")
_STATUS_OF_ANOTHER = re.compile(f"^(?:{PIPE})|date|time|gps|sync|edit|^q[ac]|pay|bill|invoic|restor|reinstat")
_SORT = "type|class|category|kind|tipo|tipologia|categoria|nature|typ|art|soort"
_KIND = re.compile(
    f"(?:{_ROW})?(?:{_SORT})(?:cd|code)?|(?:{_SORT})(?:of|de|di)?(?:{_ROW})|asset|(?:activity|problem)(?:code)?"
)
_NUMBER = "id|no|nr|num|number|nummer|numero|ref"
_JOB_NUMBER = re.compile(f"(?:{_JOB}|{BURST})(?:{_NUMBER})|(?:n|{_NUMBER})(?:{_JOB})|job|workorder|wo|ticket")
_COUNT = re.compile(f"(?:n|no|num|number|nb|anzahl)(?:of|de)?(?:{BURST})s?|(?:{BURST})(?:s|s?count)|count")


def status_fields(log: LayerData) -> list[str]:
    return _fields(log, "burst_status", lambda name: _STATUS.search(name) and not _STATUS_OF_ANOTHER.search(name))


def kind_fields(log: LayerData) -> list[str]:
    return _fields(log, "burst_kind", _KIND.fullmatch)


def job_fields(log: LayerData) -> list[str]:
    """Return the fields that may hold the number of the job, which several rows can share."""
    return _fields(log, "burst_job", _JOB_NUMBER.fullmatch)


def warn_of_counts(log: LayerData) -> None:
    """The field may as well be a pipe's total, copied onto each of its rows, so it is not believed."""
    for name in (name for name in log.names if _COUNT.fullmatch(key(name)) and not log.is_ignored(name)):
        if several := int((np.array(read_numbers(log.values(name)).values, float) > 1).sum()):
            log.warn(
                notice(
                    "Each row of the log counts as one burst, though {where} is above 1 in some ({count}). If those "
                    "are several bursts, the forecast is too low: give each a row.",
                    About.READING,
                    where=log.where(name),
                    count=number(several),
                )
            )


def _fields(log: LayerData, role: str, fits: Callable[[str], object]) -> list[str]:
    usual = log.fields_for(role)
    return [name for name in log.names if name in usual or (fits(key(name)) and not log.is_ignored(name))]

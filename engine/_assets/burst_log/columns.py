"""What the fields of a log hold. Logs are home-made, so a name that is not a usual one is judged by its parts."""

from __future__ import annotations

import re
from typing import Callable

import numpy as np

from ..._core.errors import InputError
from ..._core.notices import About, notice
from ..._core.text import number, some, tr
from ..._tables.attributes import read_numbers
from ..fields import key, usual_fields, usual_names
from ..layer import LayerData
from ..mains import Mains
from ..statuses import read_statuses, tally
from ..vocabulary import words_of
from ..years import read_dates

# Parts of a field's name, as `key` spells it.
_BURST = "burst|break|leak|fail(?:ure)?|averia|rotura|fuga|avaria|fuite|casse|schadens?|rottura|guasto|storings?"
_PIPE = "pipe|main|asset|tramo|tuberia|troco|trecho|troncon|condu[a-z]+|canalisation|leitungs?|leiding|tratta|condotta"
_ROW = f"{_BURST}|{_PIPE}|line|job|work|workorder|wo|order|incident|event|record|ticket"
_DATE = re.compile(r"date|datum|data|fecha|year|jahr|jaar|annee|anno|^ani?o|^yr|yr$|^dt|dt$|time|when|occur|report")
_OTHER_DATE = re.compile(r"inst|laid|buil|const|pos[ae]|bau|verleg|aanleg|edit|modif|updat|creat|lined|export")
_STATUS = re.compile(r"status|estado|statut|^etat|^stato|outcome|^(?:is)?(?:cancell?ed|void|duplicate)$")
_SORT = "type|class|category|kind|tipo|tipologia|categoria|nature|typ|art|soort"
_KIND = re.compile(f"(?:{_ROW})?(?:{_SORT})|(?:{_SORT})(?:of|de|di)?(?:{_ROW})|asset")
_COUNT = re.compile(f"(?:n|no|num|number|nb|anzahl)(?:of|de)?(?:{_BURST})s?|(?:{_BURST})(?:s|s?count)|count")

# Words in a field for the kind of burst.
_MAIN = "main mains trunk red principal conduite hauptleitung versorgungsleitung rede condotta hoofdleiding"
_NOT_MAIN = (
    "service services svc lateral house communication private hydrant meter curb stopcock acometida acometidas "
    "hidrante contador branchement compteur hausanschluss anschlussleitung ramal allaccio allacciamento idrante "
    "aansluitleiding huisaansluiting dienstleiding brandkraan sewer"
)


def date_field(log: LayerData, chosen: str | None) -> str | None:
    """None if there is none, or if several could be it and they disagree on the years."""
    purpose = tr("Field with the date of each burst")
    if found := log.field("burst_date", chosen, purpose):
        return found
    named = [name for name in log.names if _DATE.search(key(name)) and not _OTHER_DATE.search(key(name))]
    years = {name: np.floor(read_dates(log.values(name))) for name in named}
    dated = sorted(named, key=lambda name: -(years[name] > 1900).sum())
    dated = [name for name in dated if (years[name] > 1900).mean() > 0.5]
    if not dated or any((abs(years[name] - years[dated[0]]) > 0).mean() > 0.1 for name in dated):
        return None
    log.log_field(purpose, dated[0])
    return dated[0]


def pipe_field(mains: Mains, log: LayerData) -> str:
    """Of the fields that may hold pipe ids, the one that names most pipes."""

    def matches(name: str) -> float:
        return float((mains.rows_of(log.texts(name)) >= 0).mean())

    names = list(usual_fields(log.names, usual_names("burst_pipe")))
    # The log's own `id` counts 1, 2, 3 as the pipes' may: it is taken only if it repeats, as pipes do in a log.
    alike = usual_fields(log.names, [mains.id_field or "pipe_id", *usual_names("pipe_id")])
    names += [name for name in alike if len(log.distinct(name)[0]) < 0.98 * len(log) or _has_letters(log, name)]
    if not names and mains.id_field:
        names = [name for name in log.names if _may_name_pipes(log, name) and matches(name) > 0.5]
    if not names:
        raise InputError(
            tr(
                "The bursts cannot be placed by position, as they or the mains are not drawn. Choose the field of "
                "{layer} that names the pipe (BURST_PIPE_FIELD) among: {fields}.",
                layer=log.name,
                fields=some(log.names, 30),
            )
        )
    best = max(dict.fromkeys(names), key=matches) if names[1:] else names[0]
    log.log_field(tr("Field of the bursts with the pipe's id"), best)
    return best


def _may_name_pipes(log: LayerData, name: str) -> bool:
    """Where the pipes are numbered, a size or a year would match them too."""
    is_id = re.search(_PIPE, key(name)) and re.search(r"^id|^cod|id$|ref$|no$|nr$|num|code$", key(name))
    return bool(is_id) or _has_letters(log, name)


def _has_letters(log: LayerData, name: str) -> bool:
    return any(text and not text.isdigit() for text in log.texts(name))


def cancelled(log: LayerData) -> np.ndarray:
    rows = np.zeros(len(log), bool)
    for name in dict.fromkeys([*_fields(log, "burst_status", _STATUS.search), *_kind_fields(log)]):
        rows |= _said(log, name, read_statuses(log, name) == "cancelled")
    return rows


def off_the_mains(log: LayerData) -> np.ndarray:
    rows = np.zeros(len(log), bool)
    for name in _kind_fields(log):
        texts, which = log.distinct(name)
        words = [set(re.sub("service (?:request|call|order)", "", words_of(text)).split()) for text in texts]
        is_off = [one.isdisjoint(_MAIN.split()) and not one.isdisjoint(_NOT_MAIN.split()) for one in words]
        rows |= _said(log, name, np.array(is_off)[which])
    return rows


def warn_of_counts(log: LayerData) -> None:
    """The field may as well be a pipe's total, copied onto each of its rows, so it is not believed."""
    for name in (name for name in log.names if _COUNT.fullmatch(key(name))):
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


def _kind_fields(log: LayerData) -> list[str]:
    return _fields(log, "burst_kind", _KIND.fullmatch)


def _fields(log: LayerData, role: str, fits: Callable[[str], object]) -> list[str]:
    usual = list(usual_fields(log.names, usual_names(role)))
    return [name for name in log.names if name in usual or fits(key(name))]


def _said(log: LayerData, name: str, rows: np.ndarray) -> np.ndarray:
    """Logs the values for which these rows are left out."""
    if rows.any():
        texts, which = log.distinct(name)
        values = tally(texts, which, np.unique(which[rows]).tolist(), None)
        log.info(tr("Not bursts of a main, by {where}: {values}.", where=log.where(name), values=values))
    return rows

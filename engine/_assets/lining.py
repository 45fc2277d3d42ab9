"""When each main was given a structural lining. From then on it is another pipe, as far as bursts go."""

from __future__ import annotations

import re
from typing import NamedTuple

import numpy as np

from .._core.text import tr
from .._tables.cells import is_empty
from . import vocabulary
from .fields import key
from .layer import LayerData
from .mains import Mains
from .readings import pass_over, read_meanings
from .roles import UNKNOWN
from .years import years_laid

STRUCTURAL, COATING = "structural", "coating"
#: Our assumption: a lining of unknown kind from before this year is cement mortar, which cures roughness, not bursts.
FIRST_STRUCTURAL_YEAR = 1990
_OF_LINING = re.compile(r"lining|liner(?!e)|lined(?!ate|t$|ia|e)|relin|cipp|rehab|sanier")


class Lining(NamedTuple):
    """Each array has a row for each of the mains."""

    year: np.ndarray  # NaN where there is no structural lining, or its year is not known
    assumed: np.ndarray  # it has such a year, but nothing says that the lining is structural
    undated: np.ndarray  # it is marked as lined, perhaps structurally, but has no year
    fields: tuple[str, ...]  # that were read


def read_lining(mains: Mains, chosen: str | None = None) -> Lining:
    """`chosen` is the field with the year or date of lining; None finds it by its usual names."""
    layer = mains.layer
    flag = layer.field("is_lined", None, tr("Lined or not"))
    dated = layer.field("lined", chosen, tr("Year of lining"))
    if dated is None and flag and np.isfinite(years_laid(layer.values(flag))).any():
        dated = flag  # a field called LINED may hold the year itself
    if dated is None:
        _own_up(layer)
    kind_field = layer.field("lining_kind", None, tr("Kind of lining"))
    kinds = _kinds(layer, kind_field)
    if flag and flag != dated:  # or the kind
        kinds = np.where(kinds == "", _kinds(layer, flag), kinds)
    years = years_laid(layer.values(dated)) if dated else np.full(len(layer), np.nan)
    if chosen and dated and layer.filled(dated):
        texts = layer.texts(dated)
        layer.warn_of_unread(dated, [row for row in np.flatnonzero(np.isnan(years)) if texts[row] not in ("", "0")])
    assumed = (kinds == "") & (years >= FIRST_STRUCTURAL_YEAR)
    counts = (assumed | (kinds == STRUCTURAL)) & ~(years <= mains.year_laid)
    undated = np.isnan(years) & ((kinds == STRUCTURAL) | ((kinds == "") & _says_yes(layer, flag)))
    fields = tuple(dict.fromkeys(filter(None, (dated, kind_field, flag))))
    return Lining(np.where(counts, years, np.nan), assumed & counts, undated, fields)


def lining_kind(text: str) -> str | None:
    """Return STRUCTURAL or COATING; None if the text names neither. "Structural epoxy" is structural."""
    meant = set(vocabulary.phrases_in("linings", vocabulary.words_of(text)).values())
    return next((kind for kind in (STRUCTURAL, COATING) if kind in meant), None)


def _own_up(layer: LayerData) -> None:
    """Name the fields that seem to hold years of lining."""
    for name in layer.names:
        if _OF_LINING.search(key(name)) and (rows := years_laid(layer.values(name)) >= FIRST_STRUCTURAL_YEAR).any():
            pass_over(layer, name, "lined", True, rows)


def _kinds(layer: LayerData, field: str | None) -> np.ndarray:
    if field is None:
        return np.full(len(layer), "", object)
    meant = read_meanings(
        layer, field, "lining_kind", lambda text: UNKNOWN if _says_nothing(text) else lining_kind(text)
    )
    return np.where(meant.astype(bool) & (meant != UNKNOWN), meant, "")


def _says_nothing(text: str) -> bool:
    return is_empty(text) or vocabulary.yes_or_no(text) is not None


def _says_yes(layer: LayerData, field: str | None) -> np.ndarray:
    if field is None:
        return np.zeros(len(layer), bool)
    texts, which = layer.distinct(field)
    return np.array([bool(vocabulary.yes_or_no(text)) for text in texts])[which]

"""The mains in service, each with its age, its replacement value and the life of its material."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..._assets.flows import weighted_median
from ..._assets.mains import Mains
from ..._assets.materials import material_key, material_label
from ..._core.errors import InputError
from ..._core.notices import About, Severity, notice
from ..._core.text import percent, tr
from ..._economics.catalogue import example_catalogue
from ..._economics.life_cycle import replacement_price
from ..._planning.inherited import inherited_catalogue
from ..._planning.works import guessed_diameters, known_diameters_mm
from ..._study.study import Study
from ..._tables.cells import fold
from .lives import OTHER_LIFE, USUAL_LIVES, Life, Lives
from .settings import StrategySettings

_DECISIVE_SHARE = 0.1  # of the length, whose age or size is only guessed
_MOST_MATERIALS = 40  # the rarer codes that have no life of their own are counted together


class Cohort(NamedTuple):
    """The pipes of one material."""

    label: str
    life: Life
    is_assumed: bool  # the user's table does not give its life
    rows: np.ndarray  # of the Stock


@dataclass(frozen=True, eq=False)
class Stock:
    features: np.ndarray  # the rows of the layer that the arrays below stand for
    length_m: np.ndarray
    age: np.ndarray  # years, when the first year begins
    value: np.ndarray  # money
    cohorts: list[Cohort]  # the longest first
    prices: str  # where the values come from, in words


def read_stock(study: Study, settings: StrategySettings, first_year: int) -> Stock:
    mains = study.mains
    features = np.flatnonzero(mains.in_service & (mains.length_m > 0))
    if not len(features):
        raise InputError(tr("{layer} has no pipe in service that has a length.", layer=mains.layer.name))
    cohorts = _cohorts(mains, features, settings.lives)
    value, prices = _values(study, settings, features)
    age = np.maximum(first_year - _years_laid(mains, features, cohorts), 0.0)
    return Stock(features, mains.length_m[features], age, value, cohorts, prices)


def _cohorts(mains: Mains, features: np.ndarray, lives: Lives | None) -> list[Cohort]:
    keys, which = np.unique(mains.material[features].astype(str), return_inverse=True)
    own, rare = _own_lives(mains, keys.tolist(), lives), []
    cohorts: list[Cohort] = []
    for place in np.argsort(-np.bincount(which, mains.length_m[features]), kind="stable").tolist():
        key = str(keys[place])
        if key in own or key in USUAL_LIVES or len(cohorts) < _MOST_MATERIALS:
            life = own.get(key) or own.get("*") or USUAL_LIVES.get(key, OTHER_LIFE)
            is_assumed = key not in own and "*" not in own
            cohorts.append(Cohort(material_label(key), life, is_assumed, np.flatnonzero(which == place)))
        else:
            rare.append(place)
    if rare:
        cohorts.append(
            Cohort(tr("other"), own.get("*", OTHER_LIFE), "*" not in own, np.flatnonzero(np.isin(which, rare)))
        )
    if lives and (assumed := [one.label for one in cohorts if one.is_assumed]):
        mains.layer.warn(
            notice(
                "{table} gives no lives for these materials, so they have the usual ones: {ids}.",
                About.SELECTION,
                table=lives.name,
                ids=assumed,
            )
        )
    return cohorts


def _own_lives(mains: Mains, keys: list[str], lives: Lives | None) -> dict[str, Life]:
    """Return the table's lives by the key of a material that the mains have, and by "*" for every other."""
    if lives is None:
        return {}
    as_typed = {fold(key): key for key in keys}
    if field := mains.read_fields.get("material"):
        as_typed.update(zip(map(fold, mains.layer.texts(field)), mains.material.tolist()))
    own: dict[str, Life] = {}
    unused = []
    for name, life in lives.rows:
        key = as_typed.get(fold(name), material_key(name)) if name else "*"
        key = "" if key == "unknown" else key
        if key is None:
            unused.append(name)
        elif own.setdefault(key, life) != life:
            raise InputError(
                tr(
                    "In {table}, “{name}” is {material}, which has other lives in an earlier row. Keep one of them.",
                    table=lives.name,
                    name=name,
                    material=material_label(key),
                )
            )
    for key in ("pvc", "pe") if "plastic" in own else ():
        own.setdefault(key, own["plastic"])
    if unused:
        mains.layer.warn(
            notice(
                "Rows of {table} that name no material of the mains: {ids}.",
                About.SELECTION,
                table=lives.name,
                ids=unused,
            )
        )
    return own


def _years_laid(mains: Mains, features: np.ndarray, cohorts: list[Cohort]) -> np.ndarray:
    """A pipe with no year is as old as the middle of its material, or else of the network."""
    years, length_m = mains.year_laid[features], mains.length_m[features]
    known = ~np.isnan(years)
    if not known.any():
        raise InputError(
            tr(
                "No pipe of {layer} has a year in which it was laid. Choose that field (INSTALLED_FIELD), or add one "
                "with your best guess for each district.",
                layer=mains.layer.name,
            )
        )
    if known.all():
        return years
    guess = np.full(len(years), weighted_median(years[known], length_m[known]))
    for cohort in cohorts:
        if len(rows := cohort.rows[known[cohort.rows]]):
            guess[cohort.rows] = weighted_median(years[rows], length_m[rows])
    share = length_m[~known].sum() / length_m.sum()
    mains.layer.warn(
        notice(
            "{share} of the length has no year laid, and is taken to be as old as the rest of its material.",
            About.SELECTION,
            Severity.DECISIVE if share > _DECISIVE_SHARE else Severity.NOTE,
            share=percent(share, 1),
        )
    )
    return np.where(known, years, guess)


def _values(study: Study, settings: StrategySettings, features: np.ndarray) -> tuple[np.ndarray, str]:
    """The renewal plan's cost of replacing a pipe holds, unless a catalogue is given again."""
    mains, layer = study.mains, study.mains.layer
    catalogue = settings.catalogue or inherited_catalogue(study) or example_catalogue()
    value, has_plan = np.full(len(features), np.nan), settings.catalogue is None and "capex" in layer.earlier
    if has_plan:
        value = layer.numbers(layer.named("capex"))[features]
        if "treatment" in layer.earlier:
            value[~np.isin(np.array(layer.texts(layer.named("treatment")))[features], ("replace", ""))] = np.nan
    elif catalogue.is_example:
        layer.warn(
            notice(
                "No catalogue of your own prices was given, so every sum of money rests on example prices. Real "
                "prices in a street are often several times as high.",
                About.PRICES,
                Severity.DECISIVE,
            )
        )
    if len(rows := np.flatnonzero(~(value > 0))):
        diameter_m = _diameters(mains, features, rows)
        value[rows] = replacement_price(catalogue, diameter_m) * mains.length_m[features[rows]]
    return value, tr("as in the renewal plan") if has_plan else catalogue.name


def _diameters(mains: Mains, features: np.ndarray, rows: np.ndarray) -> np.ndarray:
    diameter_m, length_m = mains.diameter_m[features], mains.length_m[features]
    known = diameter_m > 0
    if not known.any():
        raise InputError(
            tr(
                "No pipe of {layer} has a diameter to price it by. Choose that field (DIAMETER_FIELD).",
                layer=mains.layer.name,
            )
        )
    if len(unsized := rows[~known[rows]]):
        severity = Severity.DECISIVE if length_m[unsized].sum() > _DECISIVE_SHARE * length_m.sum() else Severity.NOTE
        mains.layer.warn(guessed_diameters(mains, features[unsized], About.SELECTION, severity))
    return known_diameters_mm(mains)[features[rows]] / 1000

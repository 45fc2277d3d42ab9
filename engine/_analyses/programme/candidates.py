"""What the layer says of each pipe: its price, its saving, its street, and whether the user has fixed its year."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from ..._assets.fields import TOLERANCE_M
from ..._assets.layer import LayerData
from ..._assets.mains import Mains
from ..._assets.years import read_years
from ..._core.errors import InputError
from ..._core.text import number, some, tr
from ..._economics.settings import Finance
from ..._planning.ageing import HORIZON_YEARS, Ageing, checked_rise
from ..._planning.works import Works, planned_works
from ..._study.study import Study
from ..._tables.cells import fold, is_empty
from .settings import YEAR_RANGE, ProgrammeSettings

NEVER = np.inf
_NEVER_WORDS = {"never", "no", "exclude", "excluded", "-1", "9999", "nunca", "jamais", "nie", "niemals", "mai", "nooit"}
_NO_STREET = {"unknown", "unk", "unnamed", "0", "-1"}


@dataclass(frozen=True, eq=False)
class Candidates:
    """One row for each feature."""

    mains: Mains
    priced: np.ndarray  # in service, with a price
    capex: np.ndarray  # 0 where it is not priced, as is the saving
    saving: np.ndarray
    rise: np.ndarray
    new_mm: np.ndarray  # NaN where no size is proposed
    street_field: str | None
    street: np.ndarray  # a place in `street_names`, where 0 is none
    street_names: list[str]
    forced_year: np.ndarray  # of the calendar; NaN where it is free, or NEVER
    works: Works
    ageing: Ageing
    tolerance_m: float  # within which pipes join
    by_roads: bool = False  # the streets are those of the roads layer

    @cached_property
    def bursts_avoided(self) -> np.ndarray | None:
        """A year, by each pipe's work; None without a forecast."""
        today, new = self.numbers("burst_year"), self.numbers("burst_new")
        if today is None:
            return None
        today = np.nan_to_num(today).clip(0)
        return today - self.works.bursts_left(today, 0.0 if new is None else np.nan_to_num(new).clip(0))

    def named(self, rows: Iterable[int]) -> str:
        return some(self.mains.ids[row] for row in rows)

    def numbers(self, name: str) -> np.ndarray | None:
        """A field that an earlier tool may have added."""
        if name not in self._read:
            self._read[name] = _numbers(self.mains, name)
        return self._read[name]

    @cached_property
    def _read(self) -> dict[str, np.ndarray | None]:
        return {}

    def material_and_year(self, rows: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Return the material and the year laid of these features.

        No figure rests on them, so the others are not read, and what cannot be read is not warned of.
        """
        layer = self.mains.layer
        few = LayerData(layer.name, _SomeRows(layer, rows.tolist()), range(len(rows)))
        few.own_words, few.code_lists = layer.own_words, layer.code_lists
        mains = Mains(few, replace(self.mains.fields, vocabulary=None))
        return mains.material, mains.year_laid

    def saving_in(self, year: np.ndarray | int) -> np.ndarray:
        """Return each pipe's saving, in money a year. Years count from 0."""
        return self.saving * self.ageing.factor(self.rise, year)

    def worth(self, years: int, finance: Finance) -> np.ndarray:
        """Return what the optimiser gains by renewing each pipe in each year: its rising savings, discounted.

        All years are counted to the same end, so that waiting is never a gain.
        """
        stepped, (ends, end) = (
            max(years, HORIZON_YEARS),
            np.unique(self.works.life_years + years - 1, return_inverse=True),
        )
        edges = [finance.present_worth(np.minimum(year, ends)) for year in range(stepped + 1)]
        total = self.saving_in(HORIZON_YEARS) * (finance.present_worth(ends) - edges[-1])[end]
        worth = np.empty((len(total), years))
        for year in reversed(range(stepped)):
            total = total + self.saving_in(year) * (edges[year + 1] - edges[year])[end]
            if year < years:
                worth[:, year] = total
        return worth


class _SomeRows(Mapping[str, Sequence[Any]]):
    def __init__(self, layer: LayerData, rows: list[int]) -> None:
        self._layer, self._rows = layer, rows

    def __getitem__(self, name: str) -> list[Any]:
        return list(map(self._layer.values(name).__getitem__, self._rows))

    def __iter__(self) -> Iterator[str]:
        return iter(self._layer.names)

    def __len__(self) -> int:
        return len(self._layer.names)


def read_candidates(study: Study, settings: ProgrammeSettings, ageing: Ageing) -> Candidates:
    mains, layer = study.mains, study.mains.layer
    capex, saving, rise, new_mm = (_numbers(mains, name) for name in ("capex", "saving", "save_rise", "d_new_mm"))
    if capex is None or saving is None:
        raise InputError(
            tr(
                "{layer} needs the fields “capex” and “saving”, with each pipe's cost and yearly saving. Run “Renewal "
                "plan” first, and give its result here.",
                layer=layer.name,
            )
        )
    priced = mains.in_service & ((capex > 0) | ((capex == 0) & (mains.length_m == 0)))
    if not priced.any():
        raise InputError(tr("No pipe in service has a cost in {where}.", where=layer.where("capex")))
    for rows, text in (
        (mains.in_service & ~priced, tr("Pipes with no cost in “capex” are left out ({count}): {ids}.")),
        (priced & np.isnan(saving), tr("Pipes with nothing in “saving” are taken to save nothing ({count}): {ids}.")),
    ):
        if rows.any():
            layer.warn(text.format(count=number(rows.sum()), ids=some(mains.ids[row] for row in np.flatnonzero(rows))))
    field = layer.field("street", settings.street_field, tr("Street field"))
    street, names = _streets(mains, field)
    return Candidates(
        mains,
        priced,
        np.where(priced, capex, 0.0),
        np.where(priced, np.nan_to_num(saving), 0.0),
        checked_rise(mains, "save_rise", rise),
        np.full(len(mains), np.nan) if new_mm is None else np.where(new_mm > 0, new_mm, np.nan),
        field if street.any() else None,
        street,
        names,
        _forced_years(mains, settings.force_field),
        planned_works(study, settings.life_years),
        ageing,
        study.inherited("tolerance_m") or TOLERANCE_M,
    )


def _numbers(mains: Mains, name: str) -> np.ndarray | None:
    field = next((one for one in mains.layer.names if one.lower() == name), None)
    return None if field is None else mains.layer.numbers(field)


def numbered(texts: Sequence[str], blanks: Collection[str] = _NO_STREET) -> tuple[np.ndarray, list[str]]:
    """Return each text's place in a list of names, where 0 is none. Case, accents and spacing make no other name."""
    places, names, place_of = {"": 0}, [""], {}
    for text in dict.fromkeys(texts):
        key = "" if is_empty(text) or fold(text) in blanks else fold(text)
        place_of[text] = places.setdefault(key, len(names))
        if place_of[text] == len(names):
            names.append(text)
    return np.fromiter(map(place_of.__getitem__, texts), np.intp, len(texts)), names


def _streets(mains: Mains, field: str | None) -> tuple[np.ndarray, list[str]]:
    if field is None:
        return np.zeros(len(mains), np.intp), [""]
    texts, which = mains.layer.distinct(field)
    street, names = numbered(texts)
    return street[which], names


def _forced_years(mains: Mains, chosen: str | None) -> np.ndarray:
    if not chosen:
        return np.full(len(mains), np.nan)
    field = mains.layer.named(chosen)
    texts, which = mains.layer.distinct(field)
    never = np.array([fold(text) in _NEVER_WORDS for text in texts])[which]
    free = np.array([is_empty(text) or text == "0" for text in texts])[which]  # a Shapefile may hold 0 for nothing
    years = read_years(mains.layer.values(field))
    if len(wrong := np.flatnonzero(~(never | free | ((years >= YEAR_RANGE.low) & (years <= YEAR_RANGE.high))))):
        raise InputError(
            tr(
                "Pipe {id} has “{value}” in {where}. Write a year such as 2030, or “never”, or leave it blank.",
                id=mains.ids[wrong[0]],
                value=texts[which[wrong[0]]][:40],
                where=mains.layer.where(field),
            )
        )
    return np.where(never, NEVER, np.where(free, np.nan, years))

"""The work that a renewal plan proposes for each pipe, as the tools after it read it from the plan's fields."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from .._assets.layer import LayerData
from .._assets.mains import Mains
from .._core import quantities as q
from .._core.errors import InputError
from .._core.fields import SIZE_NAME
from .._core.notices import About, Severity, notice
from .._core.text import number, some, tr
from .._economics.catalogue import Size
from .._economics.treated_pipes import TreatedPipe, bursts_left, treated_links
from .._economics.treatments import REPLACE
from .._hydraulics.network import Network
from .._study.study import Study
from .._tables.attributes import SHAPEFILE_NAME
from .inherited import inherited_catalogue, lives_of_new_pipes
from .work_fields import PRICE_FACTOR, TREAT_C, TREAT_LEFT, TREAT_LIFE, TREATMENT

#: The fields that add up to `saving`. All are cash but `save_cut`, which is the value put on outages.
SAVING_PARTS = ("save_burst", "save_cut", "save_power", "save_damage")


@dataclass(frozen=True, eq=False)
class Works:
    """Arrays are by feature."""

    treatment: np.ndarray  # REPLACE, or the treatment's name
    life_years: np.ndarray
    burst_factor: np.ndarray  # the share of bursts that remains; 0 for a pipe that is replaced
    price_factor: np.ndarray  # of its place, which `capex` holds already
    hazen_c: np.ndarray  # after a treatment; NaN if the pipe stays as rough as it is
    size_names: list[str]
    sizes: dict[tuple[str, float], Size]  # of the catalogue on record, by name and bore; and by bore, with no name
    mains: Mains

    @property
    def is_treated(self) -> np.ndarray:
        return np.asarray(self.treatment != REPLACE)

    def bursts_left(self, today: np.ndarray, new: np.ndarray | float) -> np.ndarray:
        """Return each pipe's bursts a year after its work, from its own rate and that of a new pipe."""
        return bursts_left(today, new, self.burst_factor)

    def new_pipe(self, row: int, network: Network, link: int, new_mm: float) -> Size | TreatedPipe:
        """Return what a link of the model becomes through the work on this feature, whose new bore is `new_mm`."""
        if self.treatment[row] == REPLACE:
            bore = round(new_mm, 3)
            size = self.sizes.get((self.size_names[row], bore)) or self.sizes.get(("", bore))
            return replace(size, diameter_mm=new_mm) if size else Size(new_mm, 0.0)
        loss_mm = max(float(np.nan_to_num(1000 * self.mains.diameter_m[row] - new_mm)), 0.0)
        hazen_c = None if np.isnan(self.hazen_c[row]) else float(self.hazen_c[row])
        diameter, roughness = treated_links(network, np.array([link]), loss_mm, hazen_c)
        return TreatedPipe(1000 * float(diameter[0]), float(roughness[0]))


def planned_works(study: Study, usual_years: float) -> Works:
    """Return the work proposed for each pipe. In a layer that names no treatments, every pipe is replaced.

    Raises InputError if a treatment was changed by hand, as the pipe's cost and saving are still those of the old one.
    """
    layer, catalogue = study.mains.layer, inherited_catalogue(study)
    life, left, hazen_c, factor = (
        _numbers(layer, field.name) for field in (TREAT_LIFE, TREAT_LEFT, TREAT_C, PRICE_FACTOR)
    )
    is_treated, size_names = life > 0, _texts(layer, SIZE_NAME.name)
    names = np.array(_texts(layer, TREATMENT.name), object)
    if {TREATMENT.name, SIZE_NAME.name} <= layer.earlier and "save_damage" in saving_parts(layer):
        _refuse_changed(study.mains, names, np.where(is_treated, np.array(size_names, object), REPLACE))
    known = catalogue.sizes[::-1] if catalogue else ()
    return Works(
        np.where(is_treated, names, REPLACE),
        np.where(is_treated, life, lives_of_new_pipes(study, usual_years)),
        np.where(is_treated, np.nan_to_num(left), 0.0),
        np.where(factor > 0, factor, 1.0),
        hazen_c,
        size_names,
        {(name, round(size.diameter_mm, 3)): size for size in known for name in ("", size.label)},
        study.mains,
    )


def saving_parts(layer: LayerData) -> dict[str, np.ndarray]:
    """Return, by name, those of SAVING_PARTS that the layer has, in money a year."""
    return {name: _numbers(layer, name) for name in SAVING_PARTS if _field(layer, name)}


def usual_diameter_mm(mains: Mains) -> float:
    """Return the commonest diameter, by length in service. It stands for those that are unknown."""
    known = np.flatnonzero(mains.diameter_m > 0)
    widths, which = np.unique(mains.diameter_m[known], return_inverse=True)
    return 1000 * float(widths[np.bincount(which, mains.length_m[known] * mains.in_service[known]).argmax()])


def known_diameters_mm(mains: Mains) -> np.ndarray:
    """Return each feature's diameter, or the commonest where it has none. Some feature must have one."""
    return np.round(np.where(mains.diameter_m > 0, 1000 * mains.diameter_m, usual_diameter_mm(mains)), 9)


def guessed_diameters(
    mains: Mains, rows: np.ndarray, about: About = About.READING, severity: Severity = Severity.CAUTION
) -> str:
    """Return the notice that these features were given the commonest diameter."""
    return notice(
        "Pipes with no diameter are priced as the commonest, {diameter} ({count}, {length} in all): {ids}.",
        about,
        severity,
        diameter=q.DIAMETER.text(usual_diameter_mm(mains)),
        count=number(len(rows)),
        length=q.LENGTH.text(mains.length_m[rows].sum()),
        ids=[mains.ids[row] for row in rows.tolist()],
    )


def _refuse_changed(mains: Mains, names: np.ndarray, priced: np.ndarray) -> None:
    if len(rows := np.flatnonzero((names != "") & (names != priced))):
        raise InputError(
            tr(
                "In {layer}, “treatment” was changed by hand, but the cost and the saving are still those of the old "
                "one ({count}): {ids}. Run “Renewal plan” again with the treatments that you would allow.",
                layer=mains.layer.name,
                count=number(len(rows)),
                ids=some(mains.ids[row] for row in rows),
            )
        )


def _field(layer: LayerData, name: str) -> str | None:
    return next((one for one in layer.names if one.lower() in (name, name[:SHAPEFILE_NAME])), None)


def _numbers(layer: LayerData, name: str) -> np.ndarray:
    field = _field(layer, name)
    return layer.numbers(field) if field else np.full(len(layer), np.nan)


def _texts(layer: LayerData, name: str) -> list[str]:
    field = _field(layer, name)
    return layer.texts(field) if field else [""] * len(layer)

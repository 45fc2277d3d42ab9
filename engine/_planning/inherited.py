"""The prices, rates and lives that a plan takes over from the renewal plan, unless the user gives them again."""

from __future__ import annotations

from dataclasses import fields, replace
from typing import Any, TypeVar

import numpy as np

from .._core.notices import About, notice
from .._core.text import mark, number, some, tr
from .._economics.cash_flow import life_of
from .._economics.catalogue import Catalogue, Size
from .._economics.settings import MIN_PRESSURE_M, Finance, PipeCost
from .._study.study import Study

_Settings = TypeVar("_Settings")
#: By the name of the setting: its label, where the renewal plan keeps it, and its value if there is no such plan.
_INHERITED: dict[str, tuple[str, tuple[str, ...], float]] = {
    "job_cost": (mark("Fixed cost of each job"), ("job_cost",), 0.0),
    "life_years": (mark("Pipe life (years)"), ("pipe_cost", "life_years"), PipeCost.life_years),
    "discount_rate": (mark("Discount rate"), ("finance", "discount_rate"), Finance.discount_rate),
    "min_pressure_m": (mark("Minimum pressure"), ("min_pressure_m",), MIN_PRESSURE_M),
}


def with_inherited(settings: _Settings, study: Study) -> tuple[_Settings, tuple[str, ...]]:
    """Return the settings with a value for each of those above that is None; and the labels of those inherited.

    `finance`, where it is None, is the renewal plan's with the discount rate found so.
    """
    given: dict[str, Any] = {one.name: getattr(settings, one.name) for one in fields(settings)}  # type: ignore[arg-type]
    if given.get("finance") is not None:
        given["discount_rate"] = given["finance"].discount_rate
    found: dict[str, Any] = {}
    labels = []
    for name, (label, path, usual) in _INHERITED.items():
        own, earlier = given.get(name), study.inherited(*path)
        found[name] = next(value for value in (own, earlier, usual) if value is not None)
        if own is None and earlier is not None and name in given:
            labels.append(tr(label))
        elif earlier not in (None, found[name]) and name != "min_pressure_m":
            study.mains.layer.warn(
                notice(
                    "“{name}” is {value} here, but was {earlier} in the renewal plan, so the two value a pipe "
                    "differently. Leave it blank to take the plan's.",
                    About.PRICES,
                    name=tr(label),
                    value=number(own, None),
                    earlier=number(earlier, None),
                )
            )
    build_years = study.inherited("finance", "build_years") or 0.0
    found["finance"] = given.get("finance") or Finance(found["discount_rate"], build_years)
    if labels:
        study.mains.layer.info(tr("Taken from the renewal plan: {names}.", names=some(labels)))
    return replace(settings, **{name: found[name] for name in found if name in given}), tuple(labels)  # type: ignore[type-var]


def inherited_catalogue(study: Study) -> Catalogue | None:
    """Return the catalogue by which the renewal plan priced the pipes, if it is on record."""
    data = study.inherited("pipe_cost", "catalogue")
    return data and Catalogue(data["name"], tuple(Size(**size) for size in data["sizes"]), data["is_example"])


def lives_of_new_pipes(study: Study, usual_years: float) -> np.ndarray:
    """Return the years that each pipe's proposed size lasts, by the catalogue on record."""
    layer, catalogue = study.mains.layer, inherited_catalogue(study)
    if catalogue is None or not {"size_name", "d_new_mm"} <= set(layer.names):
        return np.full(len(layer), usual_years)
    by_bore = {round(size.diameter_mm, 3): life_of(size, usual_years) for size in reversed(catalogue.sizes)}
    by_name = {(size.label, round(size.diameter_mm, 3)): life_of(size, usual_years) for size in catalogue.sizes}
    sizes = zip(layer.texts("size_name"), np.round(layer.numbers("d_new_mm"), 3).tolist())
    widest = life_of(catalogue.sizes[-1], usual_years)
    return np.array(
        [by_name.get(size) or by_bore.get(size[1]) or (usual_years if size[0] else widest) for size in sizes]
    )

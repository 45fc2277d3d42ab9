"""The cost of each pipe in its place: the damage that a burst does there, and the factor on the price of the work."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from .._assets.layer import LayerData
from .._assets.mains import Mains
from .._assets.picking import in_ranges, of_materials, with_text
from .._core import quantities as q
from .._core.errors import InputError
from .._core.notices import About, Severity, notice
from .._core.progress import Progress
from .._core.text import number, some, tr
from .._tables.cells import fold
from .cost_rules import CostRule, CostRules

if TYPE_CHECKING:
    from .._assets.proximity import Proximity

#: As the field of a rule on the mains, these always mean the diameter in mm, whatever the layer calls it.
_DIAMETER_MM = ("diam_mm", "diameter_mm")


class PlaceCosts(NamedTuple):
    """Which rules apply to each pipe. Where several do, burst costs add up and price factors multiply."""

    rules: tuple[CostRule, ...]
    applies: np.ndarray  # by rule, and then by pipe
    fields: tuple[str, ...] = ()  # of the mains, that the rules read

    def damage(self) -> np.ndarray:
        """Return the money that one burst of each pipe costs, beyond its repair and its outage."""
        total = np.zeros(self.applies.shape[1])
        for rule, pipes in zip(self.rules, self.applies):
            total[pipes] += rule.burst_cost
        return total

    def price_factor(self) -> np.ndarray:
        """Return what the price of the work on each pipe is multiplied by."""
        factor = np.ones(self.applies.shape[1])
        for rule, pipes in zip(self.rules, self.applies):
            factor[pipes] *= rule.price_factor
        return factor

    def labels(self) -> np.ndarray:
        """Return the rules of each pipe as one text; None where none applies."""
        texts = np.full(self.applies.shape[1], None, object)
        for rule, pipes in zip(self.rules, self.applies):
            texts[pipes] = [f"{text}; {rule.label}" if text else rule.label for text in texts[pipes]]
        return texts


def place_costs(
    rules: CostRules | None,
    mains: Mains,
    diameter_mm: np.ndarray,
    places: Mapping[str, LayerData],
    progress: Progress,
) -> PlaceCosts:
    """Apply the rules to each feature of the mains. A rule that applies to no main in service is warned of.

    `places` are the layers that rules may name, in the CRS of the mains. Raises InputError where a rule names a layer
    or a field that is not there.
    """
    rows, by_name = rules.rows if rules else (), {fold(name): layer for name, layer in places.items()}
    if unused := [name for name in places if fold(name) not in {fold(rule.layer) for rule in rows}]:
        text = notice(
            "No cost rule names these places, so they have no effect: {ids}. Write each name under “layer” in the "
            "cost rules (COST_RULES).",
            About.PRICES,
            ids=unused,
        )
        mains.layer.warn(text)
    finder, applies = _Finder(mains, diameter_mm, by_name), np.zeros((len(rows), len(mains)), bool)
    for place, rule in enumerate(rows):
        progress(place / len(rows))
        applies[place] = finder.mains_under(rule)
    return PlaceCosts(rows, applies, tuple(finder.fields))


class _Finder:
    def __init__(self, mains: Mains, diameter_mm: np.ndarray, places: Mapping[str, LayerData]) -> None:
        self._mains, self._diameter_mm, self._places = mains, diameter_mm, places
        self._proximity: Proximity | None = None
        self.fields: dict[str, None] = {}

    def mains_under(self, rule: CostRule) -> np.ndarray:
        """Mark the mains to which the rule applies."""
        mains, layer = self._mains, self._layer_of(rule)
        picked = self._picked_mains(rule) if layer is mains.layer else _picked(rule, layer)
        if layer is mains.layer:
            picked = picked & mains.in_service
        if not picked.any():
            self._warn_of_no_feature(rule, layer)
            return np.zeros(len(mains), bool)
        if layer is mains.layer:
            return picked
        near = self._near(layer, picked, rule.within_m) & mains.in_service
        if not near.any():
            text = notice(
                "The cost rule “{rule}” applies to no pipe: none lies within {distance} of its features in {layer}. "
                "Check the distance (within_m) and the layer's CRS.",
                About.PRICES,
                Severity.DECISIVE,
                rule=rule.label,
                distance=q.LENGTH.text(rule.within_m, None),
                layer=rule.layer,
            )
            mains.layer.warn(text)
        return near

    def _layer_of(self, rule: CostRule) -> LayerData:
        name = fold(rule.layer)
        if name in self._places:
            return self._places[name]
        if name in ("", "mains", fold(self._mains.layer.name)) and not rule.within_m:
            return self._mains.layer
        raise InputError(
            tr(
                "The cost rule “{rule}” names the layer “{layer}”, which is not among the places (PLACES): {names}. "
                "Add that layer to them, or correct the name.",
                rule=rule.label,
                layer=rule.layer,
                names=some(self._places, 30) or "–",
            )
        )

    def _is_diameter(self, rule: CostRule) -> bool:
        field = rule.field.lower()
        return field in _DIAMETER_MM or (field == "diameter" and field not in map(str.lower, self._mains.layer.names))

    def _picked_mains(self, rule: CostRule) -> np.ndarray:
        mains = self._mains
        if self._is_diameter(rule):
            return in_ranges(self._diameter_mm, rule.ranges if rule.value else [(0, np.inf)])
        picked = _picked(rule, mains.layer)
        if not rule.field:
            return picked
        field = mains.layer.named(rule.field)
        self.fields[field] = None
        if field.lower() == "material" and rule.value:
            picked |= of_materials(mains, rule.value.split("|"))
        elif field.lower() == "diameter":  # sizes such as “PE 450 SDR 11” are no plain numbers
            picked |= np.isnan(mains.layer.numbers(field, warn=False)) & in_ranges(self._diameter_mm, rule.ranges)
        return picked

    def _near(self, layer: LayerData, picked: np.ndarray, within_m: float) -> np.ndarray:
        mains = self._mains
        if self._proximity is None:
            from .._assets.proximity import Proximity  # and with it SciPy

            self._proximity = Proximity(mains.layer)
            if len(undrawn := np.flatnonzero(mains.in_service & ~mains.layer.lines().drawn)):
                text = notice(
                    "Pipes with no line cannot be near a place, so those cost rules pass them over ({count}): {ids}.",
                    About.PRICES,
                    count=number(len(undrawn)),
                    ids=[mains.ids[row] for row in undrawn],
                )
                mains.layer.warn(text)
        return self._proximity.near(layer, picked, within_m)

    def _warn_of_no_feature(self, rule: CostRule, layer: LayerData) -> None:
        seen: list[str] = []
        if layer is self._mains.layer and self._is_diameter(rule):
            seen = [number(one, None) for one in np.unique(self._diameter_mm[self._diameter_mm > 0])[::-1]]
        elif rule.field:
            seen = [f"“{text[:30]}”" for text in layer.distinct(layer.named(rule.field))[0] if text]
        text = notice(
            "The cost rule “{rule}” applies to no pipe: nothing in {layer} matches it. Its values are: {values}.",
            About.PRICES,
            Severity.DECISIVE,
            rule=rule.label,
            layer=rule.layer or layer.name,
            values=some(seen) or "–",
        )
        self._mains.layer.warn(text)


def _picked(rule: CostRule, layer: LayerData) -> np.ndarray:
    """Mark the features of the layer that have the rule's value."""
    if not rule.field:
        return np.ones(len(layer), bool)
    try:
        field = layer.named(rule.field)
    except InputError as error:
        raise InputError(tr("The cost rule “{rule}” cannot be used. {why}", rule=rule.label, why=error)) from error
    picked = with_text(layer, field, rule.texts)
    return picked | in_ranges(layer.numbers(field, warn=False), rule.ranges) if rule.ranges else picked

"""The pipes that could be renewed: those of the model, and those of the user's layer that no model holds."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

import numpy as np

from ..._assets.fields import MainsFields
from ..._assets.layer import LayerData
from ..._assets.mains import Mains
from ..._assets.matching import Match, match_model
from ..._assets.picking import of_materials
from ..._core.errors import InputError
from ..._core.notices import About, notice
from ..._core.progress import Progress
from ..._core.text import mark, number, some, tr
from ..._economics.place_costs import PlaceCosts, place_costs
from ..._hydraulics.network import Network
from ..._planning.works import guessed_diameters, known_diameters_mm
from .bursts import Bursts, bursts_field, read_bursts
from .settings import RenewalSettings

Places = Mapping[str, LayerData]

_NONE = np.zeros(0, np.intp)
_NOT_MODELLED = mark("Bursts of pipes that are not in the model are left out ({count}): {ids}.")
_NOT_IN_SERVICE = mark("Bursts of pipes that are not in service are left out ({count}): {ids}.")


@dataclass(frozen=True, eq=False)
class Stock:
    """A pipe is one of the user's, which the model may hold in several pieces. It is renewed whole."""

    # By pipe: the model's come first.
    names: list[str]
    length_m: np.ndarray
    diameter_mm: np.ndarray  # of its widest piece
    bursts: Bursts
    # By piece of the model.
    links: np.ndarray
    owner: np.ndarray
    #: The row in the layer of each of the other pipes.
    features: np.ndarray
    #: From the rows of a result with a model (its pieces, then the other pipes) to the layer's features.
    match: Match
    warnings: tuple[str, ...]
    #: By feature of the layer, its pipe if it is in service; or else -1.
    pipe_of: np.ndarray
    mains: Mains | None
    renewable: np.ndarray  # by pipe: the layer does not say that it is out of service, or no main
    costs: PlaceCosts  # a rule applies to a pipe if it does to any of its features
    price_factor: np.ndarray  # the mean over its features, by length

    @property
    def modelled(self) -> int:
        return len(self.names) - len(self.features)

    def by_pipe(self, values: np.ndarray) -> np.ndarray:
        """Adds up the values of the model's pieces."""
        return np.bincount(self.owner, values, len(self.names))

    def is_of(self, materials: tuple[str, ...]) -> np.ndarray:
        """Mark the pipes that the layer shows to be wholly of these materials. With none named, every pipe is."""
        if not materials or self.mains is None:
            return np.full(len(self.names), not materials)
        rows, count = self.pipe_of >= 0, len(self.names)
        features = np.bincount(self.pipe_of[rows], minlength=count)
        return (features > 0) & (
            np.bincount(self.pipe_of[rows], of_materials(self.mains, materials)[rows], count) == features
        )


def stock_of_mains(mains: Mains, settings: RenewalSettings, places: Places, progress: Progress) -> Stock:
    if settings.bursts is None and bursts_field(mains, settings) is None:
        raise InputError(
            tr(
                "Without a model, only bursts can pay for a pipe, and {layer} has no field burst_year. Run “Burst "
                "forecast” and use its result, or choose the field with bursts a year (BURSTS_FIELD), or give a model.",
                layer=mains.layer.name,
            )
        )
    if not (mains.diameter_m[mains.in_service] > 0).any():
        raise InputError(
            tr(
                "No pipe of {layer} has a diameter, so none can be priced. Choose the field (DIAMETER_FIELD) among: "
                "{fields}.",
                layer=mains.layer.name,
                fields=some(mains.layer.names, 30),
            )
        )
    features = np.flatnonzero(mains.in_service & (mains.length_m > 0))
    if not len(features):
        raise InputError(tr("No pipe of {layer} that is in service has a length.", layer=mains.layer.name))
    names, length, pipe_of = [mains.ids[row] for row in features.tolist()], mains.length_m[features], _none(mains)
    pipe_of[features] = np.arange(len(features))
    diameter, guessed = _diameters_mm(mains, features)
    costs = _costs_by_feature(mains, settings, places, pipe_of, diameter, progress)
    bursts, strays, of_bursts = read_bursts(settings, names, length.sum() / 1000, mains, pipe_of, costs.damage())
    if strays:
        text = tr(
            "Bursts of pipes that are not in service, or have no length, are left out ({count}): {ids}.",
            count=number(len(strays)),
            ids=some(strays),
        )
        of_bursts.append(text)
    costs = costs._replace(applies=costs.applies[:, features])
    return Stock(
        *(names, length, diameter, bursts, _NONE, _NONE, features, Match.of_model(()), (*guessed, *of_bursts)),
        *(pipe_of, mains, np.ones(len(names), bool), costs, costs.price_factor()),
    )


def stock_of_model(
    network: Network, mains: Mains | None, settings: RenewalSettings, places: Places, progress: Progress
) -> Stock:
    origins = network.pipes.origins
    match = Match.of_model(origins) if mains is None else match_model(mains, origins)
    names, owner, pipe_of = match.names, match.owner, match.pipe_of.copy()
    length, diameter = np.bincount(owner, network.pipes.length_m), np.zeros(len(names))
    np.maximum.at(diameter, owner, 1000 * network.pipes.diameter_m)
    features = _unmodelled(mains, pipe_of) if mains is not None and bursts_field(mains, settings) else _NONE
    warnings: list[str] = []
    if mains is not None and len(features):
        pipe_of[features] = len(names) + np.arange(len(features))
        others, (widths, warnings) = [mains.ids[row] for row in features.tolist()], _diameters_mm(mains, features)
        names, length, diameter = (
            names + others,
            np.append(length, mains.length_m[features]),
            np.append(diameter, widths),
        )
        warnings.append(
            notice(
                "Pipes of {layer} that are not in the model are judged by their bursts alone ({count}): {ids}.",
                About.READING,
                layer=mains.layer.name,
                count=number(len(others)),
                ids=others,
            )
        )
    share = np.where(match.pipe_of < 0, 1.0, match.share)
    whole = Match(names, np.append(owner, np.arange(len(match.names), len(names))), pipe_of, share)
    if mains is None:
        own, live = _as_mains(network.name, names, length, diameter), np.arange(len(names))
        costs = _costs_by_feature(own, settings, places, live, diameter, progress)
        bursts, strays, of_bursts = read_bursts(settings, names, length.sum() / 1000, None, _NONE, np.zeros(0))
        bursts, share, gone = replace(bursts, damage=costs.damage()), np.ones(len(names)), set()
        renewable = np.ones(len(names), bool)
        warnings += own.layer.warnings
    else:
        live = np.where(mains.in_service, pipe_of, -1)
        costs = _costs_by_feature(mains, settings, places, live, diameter, progress)
        bursts, strays, of_bursts = read_bursts(settings, names, length.sum() / 1000, mains, live, costs.damage())
        gone = {mains.ids[row] for row in np.flatnonzero(live != pipe_of).tolist()}
        in_layer = _any_of(pipe_of, len(names))
        renewable = _any_of(live, len(names)) | ~in_layer
        warnings += _beyond_the_rules(settings, mains, [names[pipe] for pipe in np.flatnonzero(~in_layer).tolist()])
    for text, is_gone in ((_NOT_MODELLED, False), (_NOT_IN_SERVICE, True)):
        if ids := [name for name in strays if (name in gone) == is_gone]:
            of_bursts.append(notice(text, About.READING, count=number(len(ids)), ids=ids))
    return Stock(
        *(names, length, diameter, bursts, network.pipe_links, owner, features, whole, (*warnings, *of_bursts)),
        *(live, mains, renewable, *_costs_by_pipe(costs, live, share, len(names))),
    )


def _as_mains(name: str, ids: list[str], length_m: np.ndarray, diameter_mm: np.ndarray) -> Mains:
    """Return the model's pipes as a table, for the cost rules to pick from."""
    columns = {"pipe_id": ids, "length_m": length_m.tolist(), "diam_mm": diameter_mm.tolist()}
    return Mains(LayerData(name, columns, range(1, len(ids) + 1)), MainsFields())


def _costs_by_feature(
    mains: Mains,
    settings: RenewalSettings,
    places: Places,
    pipe_of: np.ndarray,
    diameter_mm: np.ndarray,
    progress: Progress,
) -> PlaceCosts:
    """`diameter_mm` is by pipe."""
    by_feature = np.round(np.append(diameter_mm, np.nan)[pipe_of], 6)
    return place_costs(settings.cost_rules, mains, by_feature, places, progress)


def _costs_by_pipe(
    costs: PlaceCosts, pipe_of: np.ndarray, share: np.ndarray, pipes: int
) -> tuple[PlaceCosts, np.ndarray]:
    """Return the rules of each pipe, and its price factor. `share` is each feature's of its pipe's length."""
    applies = np.array([_any_of(pipe_of[features], pipes) for features in costs.applies], bool).reshape(-1, pipes)
    rows = pipe_of >= 0
    extra = np.bincount(pipe_of[rows], (share * (costs.price_factor() - 1))[rows], pipes)
    return costs._replace(applies=applies), 1.0 + extra


def _any_of(pipe_of: np.ndarray, pipes: int) -> np.ndarray:
    """Mark the pipes that are among these. -1 is none."""
    return np.bincount(pipe_of + 1, minlength=pipes + 1)[1:] > 0


def _beyond_the_rules(settings: RenewalSettings, mains: Mains, missing: list[str]) -> Iterator[str]:
    if settings.cost_rules and missing:
        yield notice(
            "Pipes of the model that are not in {layer} come under no cost rule ({count}): {ids}.",
            About.PRICES,
            layer=mains.layer.name,
            count=number(len(missing)),
            ids=missing,
        )


def _none(mains: Mains) -> np.ndarray:
    return np.full(len(mains), -1, np.intp)


def _unmodelled(mains: Mains, pipe_of: np.ndarray) -> np.ndarray:
    """A model often leaves out the small pipes, which burst most. They count if the layer can price them."""
    if (pipe_of >= 0).all() or not (mains.diameter_m > 0).any():
        return _NONE
    try:
        return np.flatnonzero((pipe_of < 0) & (mains.length_m > 0) & mains.in_service)
    except InputError:  # a table without lengths, whose bursts are then named as left out
        return _NONE


def _diameters_mm(mains: Mains, features: np.ndarray) -> tuple[np.ndarray, list[str]]:
    """An unknown one is the commonest, by length."""
    unknown = features[~(mains.diameter_m[features] > 0)]
    return known_diameters_mm(mains)[features], [guessed_diameters(mains, unknown)] if len(unknown) else []

"""The pipes that could be renewed: those of the model, and those of the user's layer that no model holds."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..._assets.mains import Mains
from ..._assets.matching import Match, match_model
from ..._core import quantities as q
from ..._core.errors import InputError
from ..._core.notices import About, notice
from ..._core.text import mark, number, some, tr
from ..._hydraulics.network import Network
from .bursts import Bursts, bursts_field, read_bursts
from .settings import RenewalSettings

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

    @property
    def modelled(self) -> int:
        return len(self.names) - len(self.features)

    def by_pipe(self, values: np.ndarray) -> np.ndarray:
        """Adds up the values of the model's pieces."""
        return np.bincount(self.owner, values, len(self.names))


def stock_of_mains(mains: Mains, settings: RenewalSettings) -> Stock:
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
    bursts, strays, of_bursts = read_bursts(settings, names, float(length.sum()) / 1000, mains, pipe_of)
    if strays:
        text = tr(
            "Bursts of pipes that are not in service, or have no length, are left out ({count}): {ids}.",
            count=number(len(strays)),
            ids=some(strays),
        )
        of_bursts.append(text)
    return Stock(names, length, diameter, bursts, _NONE, _NONE, features, Match.of_model(()), (*guessed, *of_bursts))


def stock_of_model(network: Network, mains: Mains | None, settings: RenewalSettings) -> Stock:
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
    live = np.where(mains.in_service, pipe_of, -1) if mains and bursts_field(mains, settings) else pipe_of
    bursts, strays, of_bursts = read_bursts(settings, names, float(length.sum()) / 1000, mains, live)
    gone = {mains.ids[row] for row in np.flatnonzero(live != pipe_of).tolist()} if mains else set()
    for text, is_gone in ((_NOT_MODELLED, False), (_NOT_IN_SERVICE, True)):
        if ids := [name for name in strays if (name in gone) == is_gone]:
            of_bursts.append(notice(text, About.READING, count=number(len(ids)), ids=ids))
    whole = Match(
        names,
        np.append(owner, np.arange(len(match.names), len(names))),
        pipe_of,
        np.where(match.pipe_of < 0, 1.0, match.share),
    )
    return Stock(names, length, diameter, bursts, network.pipe_links, owner, features, whole, (*warnings, *of_bursts))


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
    known = np.flatnonzero(mains.diameter_m > 0)
    widths, which = np.unique(mains.diameter_m[known], return_inverse=True)
    usual = 1000 * widths[np.bincount(which, mains.length_m[known] * mains.in_service[known]).argmax()]
    unknown = ~(mains.diameter_m[features] > 0)
    diameter = np.round(np.where(unknown, usual, 1000 * mains.diameter_m[features]), 9)
    return diameter, list(_guessed(mains, features[unknown], usual))


def _guessed(mains: Mains, rows: np.ndarray, usual_mm: float) -> Iterator[str]:
    if len(rows):
        yield notice(
            "Pipes with no diameter are priced as the commonest, {diameter} ({count}, {length} in all): {ids}.",
            About.READING,
            diameter=q.DIAMETER.text(usual_mm),
            count=number(len(rows)),
            length=q.LENGTH.text(mains.length_m[rows].sum()),
            ids=[mains.ids[row] for row in rows.tolist()],
        )

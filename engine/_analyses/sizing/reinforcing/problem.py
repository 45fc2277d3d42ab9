"""What may be done to each pipe. The first size stands for doing nothing."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...._economics.catalogue import Catalogue
from ...._epanet.document import Document
from ...._epanet.source import Source
from ...._epanet.times import to_the_last_instant
from ...._hydraulics.headloss import GRAVITY, area, gradient
from ...._hydraulics.model import PLACEHOLDER_M, Model, open_model
from ...._hydraulics.resizing import resized
from ..documents import open_for_sizing, sized_document
from ..problem import SizingProblem, chosen_rows
from ..settings import SizingSettings
from .twins import switched_pipes, twin_ids, with_twins

_WIDER_M = 0.001  # by which a pipe must be wider to count as such


class ChosenPipes(NamedTuple):
    """The pipes that may be worked on, as ascending rows of the model as given."""

    document: Document  # of that model
    new: np.ndarray  # with no diameter yet, or optional
    optional: np.ndarray
    doubled: np.ndarray  # existing, and given a twin
    single: np.ndarray  # existing, and not
    closed: np.ndarray  # those of them that are closed for good, and stay as they are


class ReinforcementProblem(SizingProblem):
    """Its pipes are the new ones, the existing ones that can only be replaced, and the twins of the others."""

    def __init__(self, model: Model, settings: SizingSettings, catalogue: Catalogue, pipes: ChosenPipes) -> None:
        """`model` holds the twins, after all the other pipes, whose rows therefore stay as they are."""
        first_twin = len(model.network.pipe_links) - len(pipes.doubled)
        twins, others = first_twin + np.arange(len(pipes.doubled)), np.union1d(pipes.new, pipes.single)
        may_stay = np.concatenate([pipes.optional, pipes.single, twins])
        super().__init__(model, settings, catalogue, (np.concatenate([others, twins]), may_stay))
        self.without_twins = pipes.document
        #: The pipe that each stands for, as a row and as a link: the one beside a twin, or else itself.
        self.host_rows = np.concatenate([others, pipes.doubled])
        self.hosts = self.network.pipe_links[self.host_rows]
        self.is_twin, self.is_new = self.rows >= first_twin, np.isin(self.rows, pipes.new)
        self.only_replaced = np.isin(self.rows, pipes.single)
        self.optional &= ~self.only_replaced
        #: By option: whether it is wider than the pipe that is there.
        self.wider = self.diameter > self.network.diameter_m[self.hosts, None] + _WIDER_M
        self.offered[self.only_replaced, 1:] = self.wider[self.only_replaced, 1:]
        self.offered[np.isin(self.rows, pipes.closed), 1:] = False

    def largest(self) -> np.ndarray:
        return len(self.sizes) - 1 - self.offered[:, ::-1].argmax(axis=1)

    def given(self) -> np.ndarray:
        return self.offered.argmax(axis=1)

    def smaller(self, design: np.ndarray) -> np.ndarray:
        """Return each pipe's next cheaper option, or its own where there is none."""
        cheaper = self.offered & (self.price < self.price[self.each, design, None])
        return np.where(cheaper.any(axis=1), np.where(cheaper, self.price, -1.0).argmax(axis=1), design)

    def near(self, design: np.ndarray, steps: int) -> np.ndarray:
        near = super().near(design, steps)
        near[self.only_replaced, 0] = True
        return near

    def losses(self, flow: np.ndarray, pipe: np.ndarray, size: np.ndarray) -> np.ndarray:
        losses = super().losses(flow, pipe, size)
        if not self.only_replaced.any():
            return losses
        network, links = self.network, self.links[pipe]
        diameter = network.diameter_m[links]
        j = gradient(network.formula, flow, diameter, network.roughness[links], network.viscosity)
        own = self.length[pipe] * j + network.minor_loss[links] * (flow / area(diameter)) ** 2 / (2 * GRAVITY)
        return np.where(self.only_replaced[pipe] & (size == 0), own, losses)

    @cached_property
    def shares(self) -> np.ndarray:
        """By option: the share that it takes of the flow between its two nodes, by the losses at 1 m/s."""
        network, hosts = self.network, self.hosts
        old, new = area(network.diameter_m[hosts]), area(self.diameter)
        j_old = gradient(network.formula, old, network.diameter_m[hosts], network.roughness[hosts], network.viscosity)
        j_new = gradient(network.formula, new, self.diameter, self.roughness, network.viscosity)
        old, new = old / j_old ** (1 / self.power), new / j_new ** (1 / self.power)
        return new / (new + np.where(self.is_twin, old, 0.0)[:, None])

    def document(self, given: Document, design: np.ndarray, replaced: np.ndarray) -> Document:
        """Return the user's file with these works. A twin that is `replaced` takes the place of its pipe."""
        ids, built = self.network.link_ids, self.built(design)
        doubled = np.flatnonzero(built & self.is_twin & ~replaced).tolist()
        document = with_twins(given, {ids[self.hosts[pipe]]: ids[self.links[pipe]] for pipe in doubled}, "Open")
        sizes = {int(self.hosts[pipe]): self.sizes[design[pipe]] for pipe in np.flatnonzero(built & replaced)}
        return sized_document(resized(replace(self.network, document=document), sizes), self, design)


@contextmanager
def open_with_twins(
    source: Source, settings: SizingSettings, catalogue: Catalogue
) -> Iterator[tuple[Model, ReinforcementProblem, Document, list[str]]]:
    """Yield the model with its closed twins, the problem, the user's file without them, and what to warn of."""
    with open_for_sizing(source, settings) as (model, whole, warnings):
        network = model.network
        rows, optional = chosen_rows(network, settings)
        links = network.pipe_links[rows]
        bypassed, closed = (mask[links] for mask in switched_pipes(model))
        exists = (network.diameter_m[links] >= PLACEHOLDER_M) & ~np.isin(rows, optional)
    doubled = exists & ~bypassed & ~closed
    pipes = ChosenPipes(
        network.document, rows[~exists], optional, rows[doubled], rows[exists & ~doubled], rows[exists & closed]
    )
    twins = twin_ids(whole, [network.link_ids[link] for link in links[doubled].tolist()])
    searched = to_the_last_instant(with_twins(network.document, twins, "Closed"))
    with open_model(searched, allow_placeholders=True) as model:
        yield model, ReinforcementProblem(model, settings, catalogue, pipes), whole, warnings

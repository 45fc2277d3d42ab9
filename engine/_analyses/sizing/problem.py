"""What is to be chosen: the pipes, the sizes on offer, and what each size does in each pipe.

A design is an array with an index into the sizes for each pipe. A matrix of options has a row for each pipe and a
column for each size.
"""

from __future__ import annotations

from collections import defaultdict
from functools import cached_property
from typing import Any

import numpy as np
from scipy import sparse

from ..._core.errors import InputError
from ..._core.ids import id_text, match_ids
from ..._core.text import number, some, tr
from ..._core.units import HeadLoss
from ..._economics.catalogue import Catalogue
from ..._economics.life_cycle import comparable_price, rated_pressure_m
from ..._hydraulics.changes import own_demand_model
from ..._hydraulics.headloss import GRAVITY, area, gradient
from ..._hydraulics.model import PLACEHOLDER_M, Model
from ..._hydraulics.network import Network
from .cases import read_cases
from .settings import LIFE_CYCLE, REINFORCE, SizingSettings

_STEP_RATIO = 1.3  # between neighbouring diameters of a usual catalogue

#: The rows of the pipes to size, and of those among them that are optional.
Chosen = tuple[np.ndarray, np.ndarray]
#: In a design that keeps a pipe as the model has it.
AS_GIVEN = -1


class SizingProblem:
    def __init__(
        self, model: Model, settings: SizingSettings, catalogue: Catalogue, chosen: Chosen | None = None
    ) -> None:
        network, life = model.network, settings.pipe_cost.life_years
        self.network, self.settings, self.catalogue = network, settings, catalogue
        #: The pipes to size, as rows of the network's pipes and as links.
        self.rows, optional_rows = chosen or chosen_rows(network, settings)
        self.links = network.pipe_links[self.rows]
        self.each, self.optional = np.arange(len(self.links)), np.isin(self.rows, optional_rows)
        self.is_new = ~(network.diameter_m[self.links] >= PLACEHOLDER_M)
        self.in_loop = _in_loop(network)[self.links]
        self.length = network.length_m[self.links]
        #: Head loss goes as this power of the flow; nearly so, for Darcy–Weisbach.
        self.power = 2.0 if network.formula is HeadLoss.CHEZY_MANNING else 1.852
        joining = np.ones(len(network.link_ids), bool)
        joining[self.links[self.is_new]] = False
        parts = network.parts(joining)
        #: By node: whether it reaches a source without the new pipes.
        self.exists = network.is_junction & np.isin(parts, parts[~network.is_junction])
        self.cases = read_cases(network, settings.limits)
        self.full_demand_m = own_demand_model(model).required_m or 0.0
        #: The general minimum, or the pressure at which all demand arrives; and by node, its own in place of that.
        self.general_m, own = max(settings.min_pressure_m, round(self.full_demand_m, 6)), self.cases[0].least_m
        self.minimum_m = np.where(np.isnan(own), self.general_m, own)

        #: With optional pipes, the first size is none at all. It is held as the smallest, closed.
        self.unbuilt = 0 if self.optional.any() or settings.existing == REINFORCE else None
        self.sizes = sizes = catalogue.sizes[: int(self.unbuilt is not None)] + catalogue.sizes
        self.diameter = np.array([size.diameter_mm / 1000 for size in sizes])
        self.roughness = np.array([size.roughness(network.formula) for size in sizes])
        self.rating = np.array([rated_pressure_m(size) for size in sizes])
        self.capacity = area(self.diameter) * (settings.max_velocity_ms or np.inf)
        self.price = np.outer(self.length, [comparable_price(size, life, settings.finance) for size in sizes])
        self.offered = np.ones(self.price.shape, bool)
        if self.unbuilt is not None:
            self.price[:, 0], self.rating[0], self.capacity[0], self.offered[:, 0] = 0.0, np.inf, np.inf, self.optional
        #: Today's worth of 1 a year of friction. The J0 rule holds friction by its gradient instead.
        self.worth = (
            settings.finance.present_worth(life)
            if settings.method == LIFE_CYCLE or settings.existing == REINFORCE
            else 0.0
        )
        self._rank = np.unique(self.diameter, return_inverse=True)[1]

    def largest(self) -> np.ndarray:
        return np.full(len(self.links), len(self.diameter) - 1)

    def smallest(self) -> np.ndarray:
        """With every optional pipe built."""
        return np.full(len(self.links), int(self.unbuilt is not None))

    def given(self) -> np.ndarray:
        """The model as given. The smallest size lets a new pipe carry its demand, and otherwise changes least."""
        return np.where(self.is_new, np.where(self.optional, 0, self.smallest()), AS_GIVEN)

    def rounded_up(self) -> np.ndarray:
        """The design nearest to the model as given. New pipes take the largest size."""
        given = np.where(self.is_new, np.inf, self.network.diameter_m[self.links])
        return np.clip(np.searchsorted(self.diameter, given - 1e-6), self.smallest(), self.largest())

    def built(self, design: np.ndarray) -> np.ndarray:
        return design != self.unbuilt if self.unbuilt is not None else np.ones(len(design), bool)

    def capex(self, design: np.ndarray) -> np.ndarray:
        """Return the plain price of each pipe."""
        return self.length * np.array([size.price for size in self.sizes])[design] * self.built(design)

    def near(self, design: np.ndarray, steps: int) -> np.ndarray:
        """The options within so many commercial steps of a design. To one that is not built, all are near."""
        ratio = np.abs(np.log(self.diameter / self.diameter[design, None]))
        near = (np.abs(self._rank - self._rank[design, None]) <= steps) | (ratio <= steps * np.log(_STEP_RATIO))
        near[self.optional, 0] = near[~self.built(design)] = True
        return near & self.offered

    @cached_property
    def beside(self) -> sparse.csr_matrix:
        """For each optional pipe, the other pipes between its two nodes."""
        network, between = self.network, defaultdict(list)
        ends = np.sort(np.column_stack([network.start, network.end]), axis=1).tolist()
        for link in network.pipe_links.tolist():
            between[tuple(ends[link])].append(link)
        matrix = sparse.lil_matrix((len(self.links), len(ends)))
        for pipe, link in zip(self.each[self.optional].tolist(), self.links[self.optional].tolist()):
            matrix[pipe, [other for other in between[tuple(ends[link])] if other != link]] = 1.0
        return matrix.tocsr()

    def gradients(self, flow: np.ndarray) -> np.ndarray:
        """J of each option at each pipe's |flow|."""
        return gradient(self.network.formula, flow[:, None], self.diameter, self.roughness, self.network.viscosity)

    def losses(self, flow: np.ndarray, pipe: np.ndarray, size: np.ndarray) -> np.ndarray:
        """The head that these pipes lose in these sizes at these |flows|, minor losses included."""
        network, diameter = self.network, self.diameter[size]
        minor = network.minor_loss[self.links[pipe]] * (flow / area(diameter)) ** 2 / (2 * GRAVITY)
        return (
            self.length[pipe] * gradient(network.formula, flow, diameter, self.roughness[size], network.viscosity)
            + minor
        )

    def names(self, which: np.ndarray) -> str:
        return some(self.network.pipes.ids[row] for row in self.rows[which].tolist())


def chosen_rows(network: Network, settings: SizingSettings) -> Chosen:
    """The pipes to size, and those of them that are optional."""
    optional = _rows_of(network, list(settings.optional_ids or ()), skip_unknown=False)
    if settings.pipe_ids is None:
        return np.arange(len(network.pipe_links)), optional
    rows = np.union1d(_rows_of(network, list(settings.pipe_ids), settings.skip_unknown_ids), optional)
    if not len(rows):
        raise InputError(tr("No pipe is chosen for sizing. Select some pipes, or give their ids."))
    return rows, optional


def _rows_of(network: Network, wanted: list[Any], skip_unknown: bool) -> np.ndarray:
    """An id of the user's stands for all the pieces of that pipe; a piece's own id, for the piece."""
    if not wanted:
        return np.zeros(0, np.intp)
    rows_of = defaultdict(list)
    for row, origin in enumerate(network.pipes.origins):
        rows_of[origin].append(row)
    for row, link in enumerate(network.pipe_links.tolist()):
        rows_of.setdefault(network.link_ids[link], [row])
    matches = match_ids(wanted, list(rows_of))
    unknown = [id_text(name) or "NULL" for name, match in zip(wanted, matches) if match is None]
    if unknown and (len(unknown) == len(wanted) or not skip_unknown):
        raise InputError(
            tr(
                "Ids chosen for sizing that are not pipes of {file} ({count}): {ids}. Its pipes have ids such as "
                "{ours}. Check the ids, or the field that holds them.",
                file=network.name,
                count=number(len(unknown)),
                ids=some(unknown),
                ours=some(network.pipes.ids[:3]),
            )
        )
    return np.unique([row for match in matches if match is not None for row in rows_of[match]])


def _in_loop(network: Network) -> np.ndarray:
    """The links on a loop, or on a path between two sources. The flow in the others does not depend on any size."""
    node = np.where(network.is_junction, np.arange(len(network.node_ids)), -1)
    neighbours = defaultdict(list)
    ends = list(zip(node[network.start].tolist(), node[network.end].tolist()))
    for link, (start, end) in enumerate(ends):
        neighbours[start].append((end, link))
        neighbours[end].append((start, link))
    # A tree from the sources, taken as one node. Each link outside it closes a loop through the tree.
    tree, queue = {-1: (0, -1, -1)}, [-1]
    for here in queue:
        for there, link in neighbours[here]:
            if there not in tree:
                tree[there] = (tree[here][0] + 1, here, link)
                queue.append(there)
    looped = np.ones(len(ends), bool)
    looped[[tree[here][2] for here in queue[1:]]] = False
    for link in np.flatnonzero(looped).tolist():
        one, other = ends[link]
        while one != other and one in tree:
            one, other = (one, other) if tree[one][0] >= tree[other][0] else (other, one)
            _, one, through = tree[one]
            looped[through] = True
    return looped

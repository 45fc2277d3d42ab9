"""What is to be chosen: the pipes, the sizes on offer, and what each size does in each pipe.

A design is an array with an index into the sizes for each pipe. A matrix of options has a row for each pipe and a
column for each size.
"""

from __future__ import annotations

from collections import defaultdict

import numpy as np

from ..._core.errors import InputError
from ..._core.ids import id_text, match_ids
from ..._core.text import number, some, tr
from ..._core.units import HeadLoss
from ..._economics.catalogue import Catalogue
from ..._economics.life_cycle import comparable_price, rated_pressure_m
from ..._hydraulics.headloss import GRAVITY, area, gradient
from ..._hydraulics.model import PLACEHOLDER_M, Model, refuse_placeholders
from ..._hydraulics.network import Network
from .settings import LIFE_CYCLE, SizingSettings

_STEP_RATIO = 1.3  # between neighbouring diameters of a usual catalogue


class Problem:
    def __init__(self, model: Model, settings: SizingSettings, catalogue: Catalogue) -> None:
        network, sizes, life = model.network, catalogue.sizes, settings.pipe_cost.life_years
        self.network, self.settings, self.catalogue = network, settings, catalogue
        #: The pipes to size, as rows of the network's pipes and as links.
        self.rows = _chosen_rows(network, settings)
        self.links = network.pipe_links[self.rows]
        refuse_placeholders(network, np.setdiff1d(network.pipe_links, self.links))
        self.each = np.arange(len(self.links))
        self.is_new = ~(network.diameter_m[self.links] >= PLACEHOLDER_M)
        self.in_loop = _in_loop(network)[self.links]
        self.length = network.length_m[self.links]
        self.minor_loss = network.minor_loss
        #: Head loss goes as this power of the flow; nearly so, for Darcy–Weisbach.
        self.power = 2.0 if network.formula is HeadLoss.CHEZY_MANNING else 1.852

        self.diameter = np.array([size.diameter_mm / 1000 for size in sizes])
        self.roughness = np.array([size.roughness(network.formula) for size in sizes])
        self.rating = np.array([rated_pressure_m(size) for size in sizes])
        self.capacity = area(self.diameter) * (settings.max_velocity_ms or np.inf)
        self.price = np.outer(self.length, [comparable_price(size, life, settings.finance) for size in sizes])
        #: Today's worth of 1 a year of friction. The J0 rule holds friction by its gradient instead.
        self.worth = settings.finance.present_worth(life) if settings.method == LIFE_CYCLE else 0.0
        self._rank = np.unique(self.diameter, return_inverse=True)[1]

    def uniform(self, size: int) -> np.ndarray:
        return np.full(len(self.links), size % len(self.diameter))

    def rounded_up(self) -> np.ndarray:
        """The design nearest to the model as given. New pipes take the largest size."""
        given = np.where(self.is_new, np.inf, self.network.diameter_m[self.links])
        return np.minimum(np.searchsorted(self.diameter, given - 1e-6), len(self.diameter) - 1)

    def near(self, design: np.ndarray, steps: int) -> np.ndarray:
        """The options within so many commercial steps of a design."""
        ratio = np.abs(np.log(self.diameter / self.diameter[design, None]))
        return (np.abs(self._rank - self._rank[design, None]) <= steps) | (ratio <= steps * np.log(_STEP_RATIO))

    def gradients(self, flow: np.ndarray) -> np.ndarray:
        """J of each option at each pipe's |flow|."""
        return gradient(self.network.formula, flow[:, None], self.diameter, self.roughness, self.network.viscosity)

    def losses(self, flow: np.ndarray) -> np.ndarray:
        """The head that each option loses at each pipe's |flow|, minor losses included."""
        minor = self.minor_loss[self.links, None] * (flow[:, None] / area(self.diameter)) ** 2 / (2 * GRAVITY)
        return self.length[:, None] * self.gradients(flow) + minor

    def names(self, which: np.ndarray) -> str:
        return some(self.network.pipes.ids[row] for row in self.rows[which].tolist())


def _chosen_rows(network: Network, settings: SizingSettings) -> np.ndarray:
    """An id of the user's stands for all the pieces of that pipe; a piece's own id, for the piece."""
    if settings.pipe_ids is None:
        return np.arange(len(network.pipe_links))
    wanted = list(settings.pipe_ids)
    if not wanted:
        raise InputError(tr("No pipe is chosen for sizing. Select some pipes, or give their ids."))
    rows_of = defaultdict(list)
    for row, origin in enumerate(network.pipes.origins):
        rows_of[origin].append(row)
    for row, link in enumerate(network.pipe_links.tolist()):
        rows_of.setdefault(network.link_ids[link], [row])
    matches = match_ids(wanted, list(rows_of))
    unknown = [id_text(name) or "NULL" for name, match in zip(wanted, matches) if match is None]
    if unknown and (len(unknown) == len(wanted) or not settings.skip_unknown_ids):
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

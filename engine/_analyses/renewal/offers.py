"""What each catalogue size would cost and save in the place of each pipe that is worth a look."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..._economics.catalogue import Catalogue, Size
from ..._economics.life_cycle import comparable_price, rated_pressure_m
from ..._hydraulics.headloss import gradient
from ..._hydraulics.network import Network
from ..._hydraulics.readings import Trial
from ..._hydraulics.service import highest_in_links
from ..friction import FrictionResult
from ..friction import fields as friction_fields
from .bursts import yearly_bursts
from .settings import RenewalSettings


@dataclass(frozen=True, eq=False)
class Offers:
    """A work is one of the user's pipes, which the model may hold in several pieces. It is renewed whole."""

    sizes: tuple[Size, ...]
    names: list[str]  # of the works
    # By piece.
    rows: np.ndarray  # in the table of pipes
    links: np.ndarray
    work: np.ndarray
    length_m: np.ndarray
    repairs: np.ndarray  # their cost a year
    # By piece and size.
    piece_saving: np.ndarray
    # By size.
    price: np.ndarray
    worth: np.ndarray  # today's worth of 1 a year over its life
    # By work and size.
    capex: np.ndarray
    saving: np.ndarray
    life_cycle_cost: np.ndarray
    loss_ratio: np.ndarray  # the head lost, as a multiple of today's

    def best_sizes(self, allowed: np.ndarray) -> np.ndarray:
        """For each work, the allowed size of least life-cycle cost, the larger on a tie."""
        cost = np.where(allowed, self.life_cycle_cost, np.inf)
        return len(self.sizes) - 1 - cost[:, ::-1].argmin(axis=1)

    def rated_for(self, trial: Trial) -> np.ndarray:
        """Whether each size stands the highest pressure at the ends of each work."""
        pressure = np.full(len(self.names), -np.inf)
        np.maximum.at(pressure, self.work, highest_in_links(trial)[self.links])
        return pressure[:, None] <= np.array([rated_pressure_m(size) for size in self.sizes])

    def by_link(self, size: np.ndarray, selected: np.ndarray) -> dict[int, Size]:
        pieces = selected[self.work]
        return dict(zip(self.links[pieces].tolist(), (self.sizes[s] for s in size[self.work[pieces]].tolist())))


def at(values: np.ndarray, size: np.ndarray) -> np.ndarray:
    """Each row's value in the column of its own size."""
    return values[np.arange(len(size)), size]


def make_offers(
    network: Network, friction: FrictionResult, catalogue: Catalogue, settings: RenewalSettings
) -> tuple[Offers, list[str]]:
    """For the candidates and the pipes with repairs to avoid; and what to warn of."""
    pipes, length, sizes = friction.pipes, network.pipes.length_m, catalogue.sizes
    places: dict[str, int] = {}
    owner = np.array([places.setdefault(origin, len(places)) for origin in network.pipes.origins])
    origins = list(places)
    bursts, warnings = yearly_bursts(settings, origins, float(length.sum()) / 1000)
    repairs = (settings.repair_cost or 0.0) * bursts
    excess = length * pipes["q_lps"] * (np.nan_to_num(pipes[friction_fields.RATIO]) - 1)
    rows = np.flatnonzero(((np.bincount(owner, excess) > 0) | (repairs > 0))[owner])
    owners, work = np.unique(owner[rows], return_inverse=True)
    links, metres = network.pipe_links[rows], length[rows]
    work_metres = np.bincount(work, metres)

    def by_work(values: np.ndarray) -> np.ndarray:
        return np.column_stack([np.bincount(work, column) for column in values.T])

    # Hazen–Williams and Manning give the same ratio at every flow, and Darcy–Weisbach nearly so.
    flow = np.maximum(pipes[friction_fields.EQUIVALENT_FLOW][rows] / 1000, 1e-6)
    old = gradient(network.formula, flow, network.diameter_m[links], network.roughness[links], network.viscosity)
    diameter, roughness = np.array([(s.diameter_mm / 1000, s.roughness(network.formula)) for s in sizes]).T
    new = gradient(network.formula, flow[:, None], diameter, roughness, network.viscosity)
    cost_now = pipes[friction_fields.FRICTION_COST][rows, None]
    cost_then = cost_now * (new / old[:, None])
    piece_repairs = repairs[owner[rows]] * metres / work_metres[work]
    piece_saving = cost_now - cost_then + piece_repairs[:, None]
    piece_saving[np.abs(piece_saving) < 1e-9 * cost_now] = 0.0

    life, finance = settings.pipe_cost.life_years, settings.finance
    price = np.array([size.price for size in sizes])
    comparable = np.array([comparable_price(size, life, finance) for size in sizes])
    offers = Offers(
        sizes=sizes,
        names=[origins[place] for place in owners.tolist()],
        rows=rows,
        links=links,
        work=work,
        length_m=metres,
        repairs=piece_repairs,
        piece_saving=piece_saving,
        price=price,
        worth=np.array([finance.present_worth(size.life_years or life) for size in sizes]),
        capex=work_metres[:, None] * price,
        saving=by_work(piece_saving),
        life_cycle_cost=work_metres[:, None] * comparable + finance.present_worth(life) * by_work(cost_then),
        loss_ratio=by_work(new * metres[:, None]) / np.bincount(work, old * metres)[:, None],
    )
    return offers, warnings

"""What each option would do to a pipe's friction, which has a cost, as in Cabrera et al. (2018)."""

from __future__ import annotations

import numpy as np

from ..._core.fields import FLOW
from ..._core.table import Table
from ..._economics.treated_pipes import treated_links
from ..._hydraulics.headloss import gradient
from ..._hydraulics.network import Network
from ..friction import fields as friction_fields
from .offers import Offers
from .options import Options
from .settings import RenewalSettings
from .stock import Stock


class Friction:
    """Today's friction in the pipes of the stock. `pipes` is the table of the model's friction analysis."""

    def __init__(self, stock: Stock, settings: RenewalSettings, network: Network, pipes: Table) -> None:
        self._stock, self._network, links = stock, network, stock.links
        # Hazen–Williams and Manning give the same ratio at every flow, and Darcy–Weisbach nearly so.
        self._flow = np.maximum(pipes[friction_fields.EQUIVALENT_FLOW] / 1000, 1e-6)
        old = self._gradient(network.diameter_m[links], network.roughness[links])
        loss = old * self._flow * network.length_m[links]
        self._weight = loss / stock.by_pipe(loss)[stock.owner] / old
        excess = network.length_m[links] * pipes[FLOW] * (np.nan_to_num(pipes[friction_fields.RATIO]) - 1)
        has_floor = bool(settings.min_diameter_mm) or settings.fire is not None
        self._cost, self._candidate = stock.by_pipe(pipes[friction_fields.FRICTION_COST]), stock.by_pipe(excess) > 0
        self._may_narrow = (np.arange(len(stock.names)) < stock.modelled) & has_floor

    def offers(self, options: Options) -> Offers:
        """Return the options with the friction that each would save."""
        stock, network, sizes = self._stock, self._network, options.catalogue.sizes
        diameter_m = np.array([size.diameter_mm / 1000 for size in sizes])
        roughness = np.array([size.roughness(network.formula) for size in sizes])
        ratio = np.ones(options.shape)
        for column, size in enumerate(options.size.T):
            of_pieces = size if len(size) == 1 else size[stock.owner]
            ratio[: stock.modelled, column] = self._loss_ratio(diameter_m[of_pieces], roughness[of_pieces])
        for column, one in enumerate(options.treatments, options.size.shape[1]):
            treated = treated_links(network, stock.links, one.bore_loss_mm, one.hazen_c)
            ratio[: stock.modelled, column] = np.round(self._loss_ratio(*treated), 12)
        return Offers(options, self._cost, ratio, self._candidate, self._may_narrow)

    def _loss_ratio(self, diameter_m: np.ndarray, roughness: np.ndarray) -> np.ndarray:
        """Return each modelled pipe's loss of head with these pieces, as a multiple of today's."""
        return np.bincount(self._stock.owner, self._weight * self._gradient(diameter_m, roughness))

    def _gradient(self, diameter_m: np.ndarray, roughness: np.ndarray) -> np.ndarray:
        return gradient(self._network.formula, self._flow, diameter_m, roughness, self._network.viscosity)

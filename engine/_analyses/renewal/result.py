"""What a renewal plan gives."""

from __future__ import annotations

import os
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from ..._core.errors import InputError
from ..._core.fields import CAPEX
from ..._core.progress import Callback
from ..._core.table import Table
from ..._core.text import tr
from ..._economics.catalogue import Catalogue
from ..._hydraulics.network import Network
from ..._hydraulics.resizing import resized
from ..._hydraulics.written import Written, check_written
from ..._planning.ageing import Ageing
from . import fields as out
from . import table
from .offers import Offers, Plan
from .options import at
from .risk import RiskMatrix, risk_matrix

if TYPE_CHECKING:
    from ..friction import FrictionResult
    from .search import Solved


@dataclass(frozen=True, eq=False)
class Modelled:
    """What only a model gives."""

    network: Network  # as the file has it
    friction: FrictionResult
    solved: Solved
    has_pumps: bool
    bill_days: float  # for which the model was run; 0 if it is steady
    tanks_settled: bool
    billed_noise: float  # of the fall in the pumps' bill, in money a year


@dataclass(frozen=True, eq=False)
class Workings:
    """What a report needs beside the figures. Not part of the public API."""

    name: str
    whole_pipes: Table  # with the pieces of a split pipe as one, and only those that are in service
    catalogue: Catalogue
    offers: Offers
    plan: Plan
    model: Modelled | None
    bursts_avoided: np.ndarray  # a year, by the option of each pipe
    risk_matrix: RiskMatrix | None

    def written(self, progress: Callback = None) -> Written:
        if self.model is None:
            raise InputError(tr("There is no model to renew. Give one, or leave the renewed model out."))
        network, after = self.model.network, self.model.solved.after
        return check_written(resized(network, self.offers.by_link(network, self.plan)), after.solution, progress)


@dataclass(frozen=True, eq=False)
class RenewalResult:
    """Savings are for a year. Each pair is (today, renewed). What needs a model is None without one, or else 0."""

    pipes: Table
    selected: int
    investment: float  # with the cost of the jobs
    npv: float
    saving_estimated: float  # the selected pipes' own: repairs, outages, damage and energy
    saving_simulated: float | None  # the same, with the energy as solved in the renewed model
    repairs_avoided: float
    pump_kwh: tuple[float, float]  # bought by the model's own pumps
    pump_cost: tuple[float, float]
    lowest_pressure_m: tuple[float | None, float | None]  # among nodes with demand
    warnings: tuple[str, ...]
    saving_billed: float | None  # the fall in the pumps' bill: energy alone
    outages_avoided: float
    workings: Workings
    damage_avoided: float = 0.0  # as the cost rules value it
    risk: float = 0.0  # what the bursts of all pipes cost today

    def write_network(self, path: str | os.PathLike[str]) -> tuple[str, ...]:
        """Writes the renewed model as an .inp file, in the units and with the comments of the original.

        The file is solved once as written. Returns the ways in which it then differs from this result: seldom any.
        """
        return self.workings.written().save(path)


def result_of(name: str, catalogue: Catalogue, offers: Offers, plan: Plan, ageing: Ageing) -> RenewalResult:
    """Return the plan's figures, without what only a model gives."""
    matrix = risk_matrix(offers.stock)
    pipes, count = table.by_pipe(offers, plan, ageing, matrix), int(plan.selected.sum())
    summed = (CAPEX, out.NPV, out.SAVING, out.SAVE_BURST, out.SAVE_CUT, out.SAVE_DAMAGE)
    capex, npv, saving, repairs, outages, damage = (float(pipes[field][plan.selected].sum()) for field in summed)
    return RenewalResult(
        pipes=pipes,
        selected=count,
        investment=capex + count * offers.settings.job_cost,
        npv=npv,
        saving_estimated=saving,
        saving_simulated=None,
        repairs_avoided=repairs,
        pump_kwh=(0.0, 0.0),
        pump_cost=(0.0, 0.0),
        lowest_pressure_m=(None, None),
        warnings=(),
        saving_billed=None,
        outages_avoided=outages,
        workings=Workings(name, pipes, catalogue, offers, plan, None, at(offers.options.avoided, plan.option), matrix),
        damage_avoided=damage,
        risk=float(offers.stock.bursts.risk.sum()),
    )

"""What an analysis of economic friction gives."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..._core.table import Table
from ..._core.units import HeadLoss
from ..._economics.cost_curve import CostCurve
from .settings import FrictionSettings


@dataclass(frozen=True, eq=False)
class Workings:
    """How a result was reached, for reports and for the analyses that build on it. Not part of the public API."""

    name: str
    solver: str | None
    settings: FrictionSettings
    curve: CostCurve
    friction_factor: float
    pipe_factor: float  # λ
    energy_factor: float  # e
    pumped_share: float | None  # (1 − C1)/I3, at most the share in pumped water; None where the pumps are not known
    price_scale: float  # the pumped share where only that is charged, else 1
    surcharge: float  # the power and carbon terms on a kWh bought
    head_cost: np.ndarray  # what a metre of head lost in each pipe costs a year
    formula: HeadLoss
    new_roughness: float  # Darcy–Weisbach's in metres


@dataclass(frozen=True, eq=False)
class FrictionResult:
    """Gradients are in m/km; energy and cost are for a year. With no energy cost there is no J0, and it is None."""

    pipes: Table
    periods: Table
    groups: Table | None
    j0_mkm: float | None
    j_mean_mkm: float
    friction_kwh: float  # bought: the pumps' losses are included
    friction_cost: float
    candidates: int
    candidates_km: float
    transport_intensity: float | None  # MJ per tonne and km, at J0
    warnings: tuple[str, ...]
    workings: Workings

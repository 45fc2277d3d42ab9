"""What the algorithms that assess friction share: their settings and their outputs."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ....engine._analyses.friction import FrictionSettings
from ....engine._core.ids import id_text
from ....engine._core.text import mark
from ...job import Job
from ...outcome import Outcome
from ...parameters import network, prices
from ...parameters.outputs import REPORT, Features, LayerOutput, NumberOutput

if TYPE_CHECKING:
    from ....engine._analyses.friction import FrictionResult

OUTPUT = LayerOutput("OUTPUT", mark("Pipes by economic friction"), required=True)
PERIODS = LayerOutput("PERIODS", mark("Periods"), created_by_default=False, geometry="table")
DESTINATIONS = (OUTPUT, PERIODS, REPORT)

_NUMBERS = {
    NumberOutput("J0", mark("Economic gradient J0 (m/km)")): "j0_mkm",
    NumberOutput("J_MEAN", mark("Actual gradient J (m/km)")): "j_mean_mkm",
    NumberOutput("FRICTION_KWH", mark("Friction energy (kWh a year)")): "friction_kwh",
    NumberOutput("FRICTION_COST", mark("Friction cost (money a year)")): "friction_cost",
    NumberOutput("CANDIDATES", mark("Candidate pipes")): "candidates",
    NumberOutput("TRANSPORT_INTENSITY", mark("Transport intensity at J0 (MJ per tonne and km)")): "transport_intensity",
}
NUMBERS = tuple(_NUMBERS)


def friction_settings(job: Job) -> FrictionSettings:
    """From the energy and pipe cost parameters, and GROUP_FIELD."""
    from ...layers.own_pipes import values_by_id

    values = values_by_id(job, network.GROUP_FIELD)
    groups = None if values is None else {pipe: id_text(value) for pipe, value in values.items()}
    return FrictionSettings(prices.energy(job), prices.pipe_cost(job), groups)


def friction_outcome(result: FrictionResult, pipes: Features) -> Outcome:
    from ...layers.features import TableFeatures
    from .summary import friction_summary

    return Outcome(
        friction_summary(result),
        layers={OUTPUT: pipes, PERIODS: TableFeatures(result.periods)},
        numbers={output: getattr(result, attribute) for output, attribute in _NUMBERS.items()},
    )

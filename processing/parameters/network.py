"""The parameters that name an EPANET model, and the user's own layer of its pipes."""

from __future__ import annotations

from typing import Any

from ...engine._core.text import mark
from ...engine._economics import settings
from ...engine._epanet.scenario import DURATION_RANGE, GROWTH_RANGE, Scenario
from ...engine._epanet.source import read_document
from ..job import Job
from .kinds import Crs, FieldOf, Layer, ModelFile, Number

DURATION = Number(
    "DURATION",
    mark("Hours to simulate"),
    advanced=True,
    help=mark("Blank: the model's own duration, or a whole cycle of its patterns if that is longer. 0: one instant."),
    allowed=DURATION_RANGE,
)
GROWTH = Number(
    "GROWTH",
    mark("Demand multiplier, for growth"),
    Scenario.growth,
    advanced=True,
    added_later=True,
    help=mark("Multiplies every demand of the model: 1.4 for 40 % more. A model that the tool writes has it too."),
    allowed=GROWTH_RANGE,
)


class ModelToRun(ModelFile):
    """Read as a Scenario. The base of the algorithms adds DURATION and GROWTH wherever there is one."""

    def _read(self, job: Job, *where: Any) -> Scenario:
        return Scenario(read_document(super()._read(job, *where)), job[DURATION], job[GROWTH])


NETWORK = ModelToRun("NETWORK", mark("EPANET model (.inp)"), required=True)
CRS = Crs(
    "CRS",
    mark("CRS of the model's coordinates"),
    help=mark("An EPANET file does not record it. Without it, the results may not line up with your other layers."),
)
PIPES = Layer(
    "PIPES",
    mark("Your pipe layer, to carry the results"),
    help=mark("The output is then a copy of this layer with our fields added, matched by id."),
)
PIPE_ID = FieldOf("PIPE_ID", mark("Field with the pipe ids"), layer=PIPES)
NETWORK_PARAMETERS = (NETWORK, CRS, PIPES, PIPE_ID)

GROUP_FIELD = FieldOf(
    "GROUP_FIELD",
    mark("Field that gives each material or zone its own J0"),
    advanced=True,
    help=mark("A group named like a material of the catalogue takes that material's prices and life."),
    layer=PIPES,
)
LEAK_SHARE = Number(
    "LEAK_SHARE",
    mark("Share of the model's demands that is leakage (0–1)"),
    0.0,
    help=mark("For a model whose demands include the leaks: 0.2 for 20 %. Emitters and pipe leakage count anyway."),
    allowed=settings.LEAK_SHARE_RANGE,
)

"""The parameters that name an EPANET model, and the user's own layer of its pipes."""

from __future__ import annotations

from ...engine._core.text import mark
from ...engine._economics import settings
from .kinds import Crs, FieldOf, Layer, ModelFile, Number

NETWORK = ModelFile("NETWORK", mark("EPANET model (.inp)"), required=True)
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

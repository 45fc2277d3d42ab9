"""The fields of a layer of problems."""

from ..._core.fields import Field
from ..._core.text import mark

KIND = Field("kind", mark("Kind"), str)
LAYER = Field("layer", mark("Layer"), str)
FEATURE = Field("feature", mark("Feature"), str)
MESSAGE = Field("message", mark("Problem and cure"), str)

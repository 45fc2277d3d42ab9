"""The fields of the layer of problems."""

from __future__ import annotations

from ..._core.fields import Field
from ..._core.text import mark

SEVERITY = Field("severity", mark("Severity"), str)
KIND = Field("kind", mark("Kind"), str)
LAYER = Field("layer", mark("Layer"), str)
FEATURE = Field("feature", mark("Feature"), str)
MESSAGE = Field("message", mark("Problem and cure"), str)

#: The values of SEVERITY, gravest first. An error stops the build.
ERROR, WARNING, NOTE = SEVERITIES = ("error", "warning", "note")

"""The leak share, which the energy audit and the sensitivity analysis both take."""

from __future__ import annotations

from ...engine._audit.settings import LEAK_SHARE_RANGE, AuditSettings
from ...engine._core.text import mark
from .parameters import Number

LEAK_SHARE = Number(
    "LEAK_SHARE",
    mark("Share of the model's demands that is leakage (0–1)"),
    AuditSettings.leak_share,
    help=mark("For a model whose demands include the leaks: 0.2 for 20 %. Emitters and pipe leakage count anyway."),
    allowed=LEAK_SHARE_RANGE,
)

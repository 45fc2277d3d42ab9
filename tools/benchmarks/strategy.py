"""The long-term need of a city, with five budgets, after its burst forecast."""

from __future__ import annotations

import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from .utility import timed, utility

PIPES = 100_000


def measure(city: Any = None) -> Iterator[tuple[str, str]]:
    made = utility(PIPES)
    with tempfile.TemporaryDirectory(prefix="gradeline-") as folder:
        forecast, output = (str(Path(folder, name)) for name in ("forecast.gpkg", "strategy.gpkg"))
        log = {"PIPES": made.layer("mains"), "BURSTS": made.layer("bursts"), "OUTPUT": forecast}
        timed("burstforecast", log, made.model, 1)
        given = {"PIPES": forecast, "BUDGET_LEVELS": "2M, 4M, 6M, 8M, 10M", "OUTPUT": output}
        yield f"`strategy`, {PIPES:,} pipes, to a GeoPackage", str(timed("strategy", given, made.model, 3))

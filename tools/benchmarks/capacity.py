"""The time of `capacity` at every node of 10,000 pipes, and its fire flows drawn again in EPANET."""

from __future__ import annotations

from pathlib import Path
from typing import Any, Callable

import numpy as np

from gradeline.engine._epanet.library import find_library

from .fire_replay import replayed
from .utility import timed

_REPLAYED = 100


def measure(city: Callable[[int], Path]) -> list[tuple[str, str]]:
    model, library = city(10_000), find_library().path
    nodes = model.with_name("capacity.gpkg")
    outputs = {"OUTPUT": str(nodes), **dict.fromkeys(("PIPES_OUTPUT", "REPORT"), "TEMPORARY_OUTPUT")}
    run = timed("capacity", {"NETWORK": str(model), "FIRE_FLOW": 16, **outputs}, model, 1)
    rows = _hydrants(nodes)
    left = np.array(replayed(model, library, rows[:: len(rows) // _REPLAYED], _peak_s(model)))
    return [
        (
            f"`capacity`, a fire at each of {len(rows):,} nodes (target: 60 s)",
            f"{run.seconds:.0f} s, {run.megabytes:,.0f} MB",
        ),
        (
            f"`capacity`, {len(left)} of its flows drawn again in EPANET: the worst miss (target: 0.5 m)",
            f"{np.abs(left - 14).max():.2f} m",
        ),
    ]


def _peak_s(model: Path) -> int:
    """A city has one hourly pattern, which differs from one maker to another."""
    lines = model.read_text().partition("[PATTERNS]")[2].partition("[")[0].splitlines()
    return 3600 * int(np.argmax([float(word) for line in lines for word in line.split()[1:]]))


def _hydrants(nodes: Path) -> list[dict[str, Any]]:
    from osgeo import ogr

    file = ogr.Open(str(nodes))
    return [row for row in (feature.items() for feature in file.GetLayer(0)) if row["fire_lps"]]

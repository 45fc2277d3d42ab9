"""Pressure management of the example town and of L-TOWN, each replayed for 28 days in plain EPANET."""

from __future__ import annotations

import tempfile
import time
from pathlib import Path
from typing import Callable

import harness

from gradeline.engine._analyses.pressure import CONTROLS, PressureSettings, manage_pressure
from gradeline.engine._epanet.library import find_library

from .run_on import run_on

MODELS = (harness.EXAMPLE / "town.inp", harness.ROOT.parent / "shared" / "networks" / "L-TOWN.inp")


def measure(city: Callable[..., Path]) -> list[tuple[str, str]]:
    found = [model for model in MODELS if model.exists()]
    return [(f"{model.stem}, {label}", managed(model, key)) for model in found for key, label in CONTROLS.items()]


def managed(model: Path, control: str) -> str:
    start = time.perf_counter()
    result = manage_pressure(model, PressureSettings(control=control))
    with tempfile.TemporaryDirectory() as folder:
        result.write_network(written := Path(folder, "managed.inp"))
        seconds, replay = time.perf_counter() - start, run_on(written, find_library().path)
    promised = f"mean pressure from {result.mean_today_m:.2f} to {result.mean_new_m:.2f} m"
    return f"{seconds:.0f} s; {promised}; replayed {replay.mean_m:.2f} m, lowest {min(replay.lowest_m.values()):.2f} m"

"""Setpoint curves: the gradient method against Nelder–Mead on a day of a city, and the replay of its model."""

from __future__ import annotations

import tempfile
import time
from importlib import import_module
from pathlib import Path
from typing import Callable

from gradeline.engine import SetpointResult, SetpointSettings, read_stations, setpoint_curves

PIPES = 10_000
#: The city's reservoirs stand so high that nothing would be pumped. This is about the level of its streets.
SUCTION_M = 20


def measure(city: Callable[..., Path]) -> list[tuple[str, str]]:
    import_module("scipy.optimize")  # or the first method would pay for it
    return [row for stations in (4, 10) for row in compare(city(PIPES, stations), stations)]


def compare(model: Path, stations: int) -> list[tuple[str, str]]:
    names = setpoint_curves(model, SetpointSettings(method="fixed", demand_factors=[1])).sources["source_id"]
    table = read_stations([{"source_id": name, "suction_m": SUCTION_M} for name in names])
    rows, seconds, power = [], [], []
    for method, name in (("gradient", "gradient"), ("nelder-mead", "Nelder–Mead")):
        start = time.perf_counter()
        result = setpoint_curves(model, SetpointSettings(method=method, stations=table))
        seconds.append(time.perf_counter() - start)
        power.append(result.curves["power_kw"].reshape(-1, stations).sum(axis=1))
        label = f"{len(result.pipes):,} pipes, {stations} stations, {len(power[-1])} stages"
        rows.append((f"{label}: {name}", f"{seconds[-1]:.1f} s, {result.solves:,} solves, {power[-1].mean():.3f} kW"))
        if method == "gradient":
            rows.append((f"{label}: the model written and replayed", replayed(result)))
    gap = 100 * (power[0] / power[1] - 1)
    verdict = f"{seconds[1] / seconds[0]:.1f} times faster; power by stage {gap.min():+.4f} to {gap.max():+.4f} %"
    return [*rows, (f"{label}: gradient against Nelder–Mead", verdict)]


def replayed(result: SetpointResult) -> str:
    start = time.perf_counter()
    with tempfile.TemporaryDirectory() as folder:
        warnings = result.write_network(Path(folder, "setpoint.inp"))
    return f"{time.perf_counter() - start:.1f} s; " + (" ".join(warnings) or "every period within 0.05 m")

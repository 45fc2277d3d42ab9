"""Setpoint curves: the gradient method against Nelder–Mead on a city, and public models with tanks replayed."""

from __future__ import annotations

import tempfile
import time
from importlib import import_module
from pathlib import Path
from typing import Callable

import harness

from gradeline.engine import SetpointResult, SetpointSettings, read_stations, setpoint_curves
from gradeline.engine._epanet.library import find_library

from .run_on import run_on

PUBLIC = harness.ROOT.parent / "shared" / "networks"
WITH_TANKS = ("Net3", "Richmond_skeleton", "d-town", "ky2", "ky4")
PIPES = 10_000
#: The city's reservoirs stand so high that nothing would be pumped. This is about the level of its streets.
SUCTION_M = 20


def measure(city: Callable[..., Path]) -> list[tuple[str, str]]:
    import_module("scipy.optimize")  # or the first method would pay for it
    rows = [row for stations in (4, 10) for row in compare(city(PIPES, stations), stations)]
    models = [harness.EXAMPLE / "town.inp", *(PUBLIC / f"{name}.inp" for name in WITH_TANKS)]
    return rows + [(f"{model.stem}, tanks kept", with_tanks(model)) for model in models if model.exists()]


def with_tanks(model: Path) -> str:
    """The time, and the saving that is promised against that of 28 days in plain EPANET."""
    start = time.perf_counter()
    result = setpoint_curves(model)
    with tempfile.TemporaryDirectory() as folder:
        result.write_network(written := Path(folder, "setpoint.inp"))
        seconds, library = time.perf_counter() - start, find_library().path
        today, new = run_on(model, library, repeat_timers=True), run_on(written, library)
    promised, faults = (result.saving_cost or 0.0) / (result.bill_today or 1.0), ", ".join(new.faults(today))
    saving = f"saves {100 * promised:.1f} % as promised and {100 * (1 - new.kwh / today.kwh):.1f} % replayed"
    return f"{seconds:.0f} s; {saving}; " + (f"fails at {faults}" if faults else "serves")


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

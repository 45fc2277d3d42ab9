"""Reinforcement of two public networks against known costs, and for fire flow at scale, each replayed through WNTR."""

from __future__ import annotations

import re
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Any, Callable

from gradeline import engine

from .design import FIRE_LPS, SHARED

_FIRES_REPLAYED = 20


def reinforced(model: Any, catalogue: Path | None, folder: Path, **limits: Any) -> tuple[Any, Any, float]:
    """Return the result, the written model as WNTR reads it, and the seconds taken."""
    import wntr

    prices = engine.PipeCost(catalogue=engine.read_catalogue(catalogue) if catalogue else None)
    start = time.perf_counter()
    result = engine.size_pipes(model, engine.SizingSettings(pipe_cost=prices, existing="reinforce", **limits))
    seconds = time.perf_counter() - start
    result.write_network(folder / "reinforced.inp")
    return result, wntr.network.WaterNetworkModel(str(folder / "reinforced.inp")), seconds


def lowest_pressures(model: Any, folder: Path) -> Any:
    """Return the least metres of head over the ground, by junction with demand, from EPANET 2.2."""
    import wntr

    heads = wntr.sim.EpanetSimulator(model).run_sim(str(folder / "wntr")).node["head"].min()
    served = {name: node.elevation for name, node in model.junctions() if node.base_demand > 0}
    return heads[list(served)] - list(served.values())


def kl(folder: Path) -> str:
    model = engine.Scenario(SHARED / "networks" / "KL.inp", growth=1.4)
    result, written, seconds = reinforced(model, SHARED / "expected" / "catalogue-example-1.1.csv", folder)
    lowest = lowest_pressures(written, folder).min()
    return f"{result.investment:,.0f}, in {seconds:.1f} s; the lowest pressure in plain EPANET is {lowest:.2f} m"


def new_york(folder: Path) -> str:
    problem, model = SHARED / "problems" / "new-york", folder / "tunnels.inp"
    model.write_text(re.sub(r"(?m)^ 1\d\d\t.*\n", "", (problem / "model.inp").read_text("ascii")), "ascii")
    limits = engine.read_limits(problem / "limits.csv")
    result, written, seconds = reinforced(
        model, problem / "catalogue.csv", folder, min_pressure_m=77.724, limits=limits
    )
    lowest, own = lowest_pressures(written, folder), {row.node_id: row.min_pressure_m for row in limits.rows}
    margin = min(pressure - own.get(node, 77.724) for node, pressure in lowest.items())
    gap = f"{round(100 * (result.investment / 38_637_600 - 1), 2) + 0:+.2f} % on the record"
    return f"{result.investment:,.0f}, {gap}, in {seconds:.1f} s; the least margin in plain EPANET is {margin:.3f} m"


def for_fire(model: Path, folder: Path) -> str:
    """The fires that are replayed are those that the costliest works are for. The city has no tanks."""
    result, written, seconds = reinforced(model, None, folder, fire=engine.Fire(FIRE_LPS))
    works = sorted((row for row in result.pipes.rows() if row["governs"] == "fire"), key=lambda row: -row["capex"])
    times, pattern = written.options.time, written.get_pattern("day").multipliers
    times.duration, times.pattern_start = 0, int(pattern.argmax()) * times.pattern_timestep
    written.add_pattern("fire", [1.0])
    left = []
    for node in list(dict.fromkeys(row["case"].split()[-1] for row in works))[:_FIRES_REPLAYED]:
        demands = written.get_node(node).demand_timeseries_list
        demands.append((FIRE_LPS / 1000, "fire"))
        left.append(lowest_pressures(written, folder).min())
        demands.pop()
    return (
        f"{seconds:.0f} s for {len(works)} works; {len(result.short_hydrants)} hydrants still fail; "
        f"{len(left)} tight fires leave at least {min(left, default=float('nan')):.2f} m in plain EPANET"
    )


def measure(city: Callable[[int], Path] | None) -> Iterator[tuple[str, str]]:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        if SHARED.is_dir():
            yield "Reinforcing KL for 40 % growth and 20 m", kl(folder)
            yield "Reinforcing New York, given none of its twins", new_york(folder)
        if city is not None:
            yield f"Reinforcing 1,000 pipes for {FIRE_LPS} L/s of fire flow at every node", for_fire(city(1000), folder)

"""A sized model, solved again and priced with none of Gradeline's code: WNTR reads it and EPANET 2.2 solves it."""

from __future__ import annotations

import csv
import re
from pathlib import Path
from typing import Any

#: In metres, or in m/s. WNTR writes the model again, and reads its results, in single precision.
TOLERANCE = 0.001


def check(case: Any, result: Any, folder: Path) -> tuple[float, float]:
    """The price of the design, and the most by which it misses a limit."""
    import wntr

    path = folder / "sized.inp"
    result.write_network(path)
    # Fossolo names a default pattern that it does not define. EPANET passes over that, and WNTR refuses it.
    path.write_bytes(re.sub(rb"(?im)^ *Pattern\s+time\s*$", b"", path.read_bytes()))
    limits, breach = _rows(case.limits) if case.limits else [], 0.0
    for name in {"", *(row.get("case", "") for row in limits)}:
        model = wntr.network.WaterNetworkModel(str(path))
        least = dict.fromkeys(model.junction_name_list, case.min_pressure_m)
        for row in (row for row in limits if row.get("case", "") == name):
            least[row["node_id"]] = float(row["min_pressure_m"])
            if row.get("demand_lps"):
                model.get_node(row["node_id"]).demand_timeseries_list[0].base_value = float(row["demand_lps"]) / 1000
        solved = wntr.sim.EpanetSimulator(model).run_sim(str(folder / "wntr"))
        breach = max(breach, *(owed - solved.node["pressure"][node].min() for node, owed in least.items()))
        if case.max_velocity_ms:
            breach = max(breach, solved.link["velocity"].max().max() - case.max_velocity_ms)
    prices = {float(row["diameter_mm"]): float(row["price"]) for row in _rows(case.catalogue)}
    ids = model.pipe_name_list if case.new is None else [str(one) for one in (*case.new, *case.optional)]
    laid = [pipe for pipe in map(model.get_link, ids) if pipe.initial_status.name != "Closed"]
    return sum(pipe.length * prices[round(1000 * pipe.diameter, 1)] for pipe in laid), float(breach)


def _rows(path: Path) -> list[dict[str, str]]:
    with path.open(encoding="utf-8") as file:
        return list(csv.DictReader(file))

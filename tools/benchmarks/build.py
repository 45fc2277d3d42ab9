"""`buildnetwork` beside EPANET's day, and how its time grows with the number of pipes."""

from __future__ import annotations

import tempfile
from pathlib import Path
from typing import Any

from .utility import Timing, timed, utility

_DAY = "0.45 0.4 0.38 0.38 0.45 0.7 1.1 1.5 1.45 1.3 1.2 1.2 1.25 1.25 1.15 1.05 1.05 1.15 1.3 1.4 1.3 1.1 0.85 0.64"
_DARCY_WEISBACH, _CUBIC_METRES_A_DAY = 1, 3


def measure(city: Any = None) -> list[tuple[str, str]]:
    small, large, made = _build(10_000), _build(100_000), utility(100_000)
    everything = {
        "VALVES": made.layer("valves"),
        "CUSTOMERS": made.layer("customers"),
        "CUSTOMER_DEMAND_FIELD": "households",
        "FLOW_UNIT": _CUBIC_METRES_A_DAY,
        "TOTAL_DEMAND": None,
        "PATTERN": _DAY,
    }
    return [
        ("`buildnetwork`, 100,000 pipes and their sources, file to styled layer (target: 3 × EPANET)", str(large)),
        ("The same with valves, 100,000 customers and a day to solve", str(_build(100_000, **everything))),
        ("`buildnetwork`, time for ten times the pipes (target: at most 15)", f"× {large.seconds / small.seconds:.1f}"),
    ]


def _build(pipes: int, **more: Any) -> Timing:
    made = utility(pipes)
    layers = {"PIPES": made.layer("mains"), "RESERVOIRS": made.layer("sources")}
    with tempfile.TemporaryDirectory(prefix="gradeline-") as folder:
        usual = {"HEADLOSS": _DARCY_WEISBACH, "TOTAL_DEMAND": 0.03 * pipes, "NETWORK": Path(folder, "built.inp")}
        timing = timed("buildnetwork", {**layers, **usual, **more}, made.model)
    if timing.results["ERRORS"]:
        raise RuntimeError(f"{made.folder} was not built")
    return timing

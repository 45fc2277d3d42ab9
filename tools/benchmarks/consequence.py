"""The time of `consequence`: from layers alone at two sizes, and with a model."""

from __future__ import annotations

from pathlib import Path
from typing import Any, Callable

from .utility import Timing, timed, utility


def measure(city: Callable[[int], Path]) -> list[tuple[str, str]]:
    small, large = _timed(10_000), _timed(100_000)
    with_model = _timed(10_000, 1, NETWORK=utility(10_000).model)
    return [
        ("`consequence`, 100,000 pipes, all four layers (target: 4 × EPANET, 1 GB)", str(large)),
        ("`consequence`, time for ten times the pipes", f"× {large.seconds / small.seconds:.1f}"),
        ("`consequence` with a model, 10,000 pipes (target: 60 s)", f"{with_model.seconds:.0f} s"),
    ]


def _timed(pipes: int, repeats: int = 3, **more: Any) -> Timing:
    town = utility(pipes)
    parameters = {
        "PIPES": town.layer("mains"),
        **{name.upper(): town.layer(name) for name in ("valves", "customers", "sources")},
        "CUSTOMER_COUNT_FIELD": "households",
        "OUTAGE_COST": 5,
        **dict.fromkeys(("SEGMENTS", "VALVES_OUTPUT", "PROBLEMS"), "TEMPORARY_OUTPUT"),
    }
    return timed("consequence", {**parameters, **more}, town.model, repeats)

"""The time of `checkdata`, with the mains, the burst log, the valves, the customers and the sources."""

from __future__ import annotations

from pathlib import Path
from typing import Callable

from .utility import Timing, timed, utility


def measure(city: Callable[[int], Path]) -> list[tuple[str, str]]:
    return [("`checkdata`, 100,000 pipes, five layers (target: 4 × EPANET, 1 GB)", str(_timed(100_000)))]


def _timed(pipes: int, repeats: int = 3) -> Timing:
    town = utility(pipes)
    parameters = {
        "PIPES": town.layer("mains"),
        **{name.upper(): town.layer(name) for name in ("bursts", "valves", "customers", "sources")},
        **dict.fromkeys(("PROBLEMS", "MAINS"), "TEMPORARY_OUTPUT"),
    }
    return timed("checkdata", parameters, town.model, repeats)

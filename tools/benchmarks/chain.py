"""The four renewal tools in a row, with no model, each reading the GeoPackage of the one before."""

from __future__ import annotations

import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from .utility import Timing, Utility, timed, utility

_BUDGET_A_PIPE = 60  # a year: about 1 % of the network at the default prices


def measure(city: Any = None) -> Iterator[tuple[str, str]]:
    return _chain(100_000, repeats=3)


def with_the_model(city: Any = None) -> Iterator[tuple[str, str]]:
    """The two tools that solve the city's day, each to a layer in memory and to a GeoPackage."""
    made = utility(100_000)
    with tempfile.TemporaryDirectory(prefix="gradeline-") as folder:
        forecast, outages, output = (str(Path(folder, f"{name}.gpkg")) for name in ("forecast", "outages", "output"))
        log = {"PIPES": made.layer("mains"), "BURSTS": made.layer("bursts")}
        timed("burstforecast", {**log, "OUTPUT": forecast}, made.model, 1)
        timed("consequence", {"PIPES": forecast, **_outages(made), "OUTPUT": outages}, made.model, 1)
        plan = {"PIPES": outages, "REPAIR_COST": 10_000, "BUDGET": 1_000_000}
        for name, given in (("economicfriction", {}), ("renewal", plan)):
            for place, sink in (("a memory layer", "TEMPORARY_OUTPUT"), ("a GeoPackage", output)):
                parameters = {**given, "NETWORK": made.model, "OUTPUT": sink}
                yield f"`{name}` with the model, to {place}", str(timed(name, parameters, made.model))


def _outages(made: Utility) -> dict[str, Any]:
    layers = {name.upper(): made.layer(name) for name in ("valves", "customers", "sources")}
    return {**layers, "CUSTOMER_COUNT_FIELD": "households", "OUTAGE_COST": 5}


def million(city: Any = None) -> Iterator[tuple[str, str]]:
    return _chain(1_000_000, repeats=1)


def _chain(pipes: int, repeats: int) -> Iterator[tuple[str, str]]:
    made = utility(pipes)
    steps: dict[str, dict[str, Any]] = {
        "burstforecast": {"BURSTS": made.layer("bursts")},
        "consequence": _outages(made),
        "renewal": {"REPAIR_COST": 10_000, "JOB_COST": 5_000},
        "programme": {"BUDGET": _BUDGET_A_PIPE * pipes, "YEARS": 10, "JOB_COST": 5_000},
    }
    timings, before = [], made.layer("mains")
    with tempfile.TemporaryDirectory(prefix="gradeline-") as folder:
        for name, parameters in steps.items():
            output = str(Path(folder, f"{name}.gpkg"))
            timings.append(timed(name, {**parameters, "PIPES": before, "OUTPUT": output}, made.model, repeats))
            before = output
            yield f"`{name}`, {pipes:,} pipes, to a GeoPackage", str(timings[-1])
    seconds, megabytes, alone, _ = zip(*timings)
    yield "The four together", str(Timing(sum(seconds), max(megabytes), sum(alone) / len(alone), {}))


PARTS = {"chain": measure, "model": with_the_model, "million": million}

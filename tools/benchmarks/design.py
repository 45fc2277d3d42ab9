"""Least-cost design of three published networks, from no diameters, against the best known costs."""

from __future__ import annotations

import time
from pathlib import Path
from typing import Any, Callable

from gradeline import engine
from gradeline.engine._epanet.source import read_document

SHARED = Path(__file__).resolve().parents[3] / "shared"
#: Name, model, catalogue, minimum pressure in metres, and the record.
CASES = (
    ("Two-loop", "TLN.inp", "catalogue-two-loop.csv", 30, 419_000),
    ("Hanoi", "HAN.inp", "catalogue-hanoi.csv", 30, 6_081_128),
    ("Balerma", "Balerma.inp", "catalogue-balerma.csv", 20, 1_923_426),
)


def design(model: str, catalogue: str, min_pressure_m: float) -> Any:
    """Balerma's file holds the record design, so every diameter is first made a placeholder."""
    blank = read_document(SHARED / "networks" / model).edited("PIPES", lambda row: [*row[:4], 0.0001, *row[5:]])
    settings = engine.SizingSettings(
        energy=engine.Energy(price=0),
        pipe_cost=engine.PipeCost(catalogue=engine.read_catalogue(SHARED / "expected" / catalogue)),
        min_pressure_m=min_pressure_m,
        max_velocity_ms=0,
    )
    return engine.size_pipes(blank, settings)


def measure(city: Callable[[int], Path]) -> list[tuple[str, str]]:
    if not all((SHARED / "networks" / case[1]).exists() for case in CASES):
        return [("Least-cost design", "not measured: the folder `shared` is not beside the project")]
    rows = []
    for name, model, catalogue, min_pressure_m, record in CASES:
        start = time.perf_counter()
        cost = design(model, catalogue, min_pressure_m).investment
        seconds = time.perf_counter() - start
        gap = f"{100 * (cost / record - 1):.2f} % above the record of {record:,}"
        rows.append((f"Least-cost design, {name}", f"{cost:,.0f}, {gap}, in {seconds:.1f} s"))
    return rows

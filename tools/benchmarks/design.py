"""Least-cost design of published networks, from no diameters, against the best known costs; and fire flow at scale."""

from __future__ import annotations

import time
from pathlib import Path
from typing import Any, Callable, NamedTuple

from gradeline import engine
from gradeline.engine._analyses.sizing import read_limits
from gradeline.engine._epanet.source import read_document
from gradeline.engine._hydraulics.fire_settings import Fire

SHARED = Path(__file__).resolve().parents[3] / "shared"
FIRE_LPS = 16


class Case(NamedTuple):
    name: str
    model: str
    catalogue: str
    min_pressure_m: float
    record: float
    max_velocity_ms: float = 0
    limits: str | None = None
    new: tuple[int, ...] | None = None  # None: every pipe
    optional: tuple[int, ...] = ()


def _problem(folder: str) -> tuple[str, str]:
    return f"problems/{folder}/model.inp", f"problems/{folder}/catalogue.csv"


CASES = (
    Case("Two-loop", "networks/TLN.inp", "expected/catalogue-two-loop.csv", 30, 419_000),
    Case("Hanoi", "networks/HAN.inp", "expected/catalogue-hanoi.csv", 30, 6_081_128),
    Case(
        "New York",
        *_problem("new-york"),
        77.724,
        38_637_600,
        0,
        "problems/new-york/limits.csv",
        (),
        tuple(range(101, 122)),
    ),
    Case(
        "Two-reservoir",
        *_problem("two-reservoir"),
        20,
        1_750_103,
        0,
        "problems/two-reservoir/limits.csv",
        (6, 8, 11, 13, 14),
        (101, 104, 105),
    ),
    Case("Fossolo", *_problem("fossolo"), 40, 29_203, 1),
    Case("Zhi Jiang", *_problem("zhi-jiang"), 22, 7_068_000),
    Case("Balerma", "networks/Balerma.inp", "expected/catalogue-balerma.csv", 20, 1_920_500),
)


def design(case: Case) -> Any:
    """Some files hold a design, so where all pipes are sized every diameter is first made a placeholder."""
    model = read_document(SHARED / case.model)
    settings = engine.SizingSettings(
        energy=engine.Energy(price=0),
        pipe_cost=engine.PipeCost(catalogue=engine.read_catalogue(SHARED / case.catalogue)),
        pipe_ids=case.new,
        min_pressure_m=case.min_pressure_m,
        max_velocity_ms=case.max_velocity_ms,
        optional_ids=case.optional,
        limits=read_limits(SHARED / case.limits) if case.limits else None,
    )
    return engine.size_pipes(_blank(model) if case.new is None else model, settings)


def design_for_fire(model: Path) -> Any:
    return engine.size_pipes(_blank(read_document(model)), engine.SizingSettings(fire=Fire(FIRE_LPS)))


def _blank(model: Any) -> Any:
    return model.edited("PIPES", lambda row: [*row[:4], 0.0001, *row[5:]])


def measure(city: Callable[[int], Path] | None) -> list[tuple[str, str]]:
    rows = []
    if not all((SHARED / case.model).exists() for case in CASES):
        rows.append(("Least-cost design", "not measured: the folder `shared` is not beside the project"))
    for case in () if rows else CASES:
        start = time.perf_counter()
        cost = design(case).investment
        gap = f"{100 * (cost / case.record - 1):+.2f} % on the record of {case.record:,}"
        rows.append((f"Least-cost design, {case.name}", f"{cost:,.0f}, {gap}, in {time.perf_counter() - start:.1f} s"))
    if city is not None:
        model, start = city(1000), time.perf_counter()
        result = design_for_fire(model)
        seconds, share = time.perf_counter() - start, result.fire_cost / result.investment
        figure = f"{seconds:.0f} s; the fire flow makes {100 * share:.0f} % of the cost"
        rows.append((f"Sizing 1,000 pipes for {FIRE_LPS} L/s of fire flow at every node", figure))
    return rows

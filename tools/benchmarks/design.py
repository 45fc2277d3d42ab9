"""Least-cost design of published networks, from no diameters, against the best known costs; and fire flow at scale."""

from __future__ import annotations

import tempfile
import time
from pathlib import Path
from typing import Any, Callable, NamedTuple

from gradeline import engine
from gradeline.engine._epanet.source import read_document

from . import design_check

SHARED = Path(__file__).resolve().parents[3] / "shared"
FIRE_LPS = 16


class Case(NamedTuple):
    name: str
    model: Path
    catalogue: Path
    min_pressure_m: float
    record: float
    max_velocity_ms: float = 0
    limits: Path | None = None
    new: tuple[int, ...] | None = None  # None: every pipe
    optional: tuple[int, ...] = ()


def _network(name: str, file: str, min_pressure_m: float, record: float) -> Case:
    catalogue = SHARED / "expected" / f"catalogue-{name.lower()}.csv"
    return Case(name, SHARED / "networks" / file, catalogue, min_pressure_m, record)


def _problem(name: str, min_pressure_m: float, record: float, max_velocity_ms: float = 0, **pipes: Any) -> Case:
    folder = SHARED / "problems" / name.lower().replace(" ", "-")
    limits = folder / "limits.csv" if pipes else None
    model, catalogue = folder / "model.inp", folder / "catalogue.csv"
    return Case(name, model, catalogue, min_pressure_m, record, max_velocity_ms, limits, **pipes)


#: The quickest first.
CASES = (
    _network("Two-loop", "TLN.inp", 30, 419_000),
    _problem("Two-reservoir", 20, 1_750_103, new=(6, 8, 11, 13, 14), optional=(101, 104, 105)),
    _problem("New York", 77.724, 38_637_600, new=(), optional=tuple(range(101, 122))),
    _network("Hanoi", "HAN.inp", 30, 6_081_128),
    _problem("Fossolo", 40, 29_203, 1),
    _problem("Zhi Jiang", 22, 7_068_000),
    _network("Balerma", "Balerma.inp", 20, 1_920_500),
)


def design(case: Case) -> Any:
    """Some files hold a design, so where all pipes are sized every diameter is first made a placeholder."""
    model = read_document(case.model)
    settings = engine.SizingSettings(
        energy=engine.Energy(price=0),
        pipe_cost=engine.PipeCost(catalogue=engine.read_catalogue(case.catalogue)),
        pipe_ids=case.new,
        min_pressure_m=case.min_pressure_m,
        max_velocity_ms=case.max_velocity_ms,
        optional_ids=case.optional,
        limits=engine.read_limits(case.limits) if case.limits else None,
    )
    return engine.size_pipes(_blank(model) if case.new is None else model, settings)


def design_for_fire(model: Path) -> Any:
    return engine.size_pipes(_blank(read_document(model)), engine.SizingSettings(fire=engine.Fire(FIRE_LPS)))


def _blank(model: Any) -> Any:
    return model.edited("PIPES", lambda row: [*row[:4], 0.0001, *row[5:]])


def against_record(case: Case) -> str:
    start = time.perf_counter()
    result = design(case)
    seconds = time.perf_counter() - start
    with tempfile.TemporaryDirectory() as folder:
        cost, breach = design_check.check(case, result, Path(folder))
    gap = f"{100 * (cost / case.record - 1):+.2f} % on the record of {case.record:,}"
    verdict = "holds in plain EPANET" if breach < design_check.TOLERANCE else f"MISSES A LIMIT BY {breach:.3f}"
    return f"{cost:,.0f}, {gap}, in {seconds:.1f} s; {verdict}"


def measure(city: Callable[[int], Path] | None) -> list[tuple[str, str]]:
    if SHARED.is_dir():
        rows = [(f"Least-cost design, {case.name}", against_record(case)) for case in CASES]
    else:
        rows = [("Least-cost design", "not measured: the folder `shared` is not beside the project")]
    if city is not None:
        model, start = city(1000), time.perf_counter()
        result = design_for_fire(model)
        seconds, share = time.perf_counter() - start, result.fire_cost / result.investment
        figure = f"{seconds:.0f} s; the fire flow makes {100 * share:.0f} % of the cost"
        rows.append((f"Sizing 1,000 pipes for {FIRE_LPS} L/s of fire flow at every node", figure))
    return rows

"""The main job against EPANET alone and against WNTR, and how it grows."""

from __future__ import annotations

import json
import os
import subprocess
import sys
from pathlib import Path
from typing import Callable

from gradeline.engine._epanet.library import installed_libraries

City = Callable[..., Path]
Rows = list[tuple[str, str]]


def trial(name: str, model: Path, version: tuple[int, int] = (2, 3), repeats: int = 3) -> dict[str, float]:
    """The run with the median time."""
    library = next(one.path for one in installed_libraries() if one.version == version)
    command = [sys.executable, "-P", str(Path(__file__).with_name("trial.py")), name, str(model), str(library)]
    # QGIS keeps compiled modules from one start to the next, whatever this shell does.
    cached = {**os.environ, "PYTHONDONTWRITEBYTECODE": ""}
    runs = [subprocess.check_output(command, text=True, env=cached) for _ in range(repeats)]
    return _median([json.loads(run.splitlines()[-1]) for run in runs])


def side_by_side(model: Path, repeats: int = 5) -> tuple[dict[str, float], dict[str, float]]:
    """EPANET alone and `economicfriction`, in turns, so that a machine that slows down slows both."""
    pairs = [(trial("epanet", model, repeats=1), trial("friction", model, repeats=1)) for _ in range(repeats)]
    return _median([alone for alone, _ in pairs]), _median([ours for _, ours in pairs])


def _median(runs: list[dict[str, float]]) -> dict[str, float]:
    return sorted(runs, key=lambda run: run["seconds"])[len(runs) // 2]


def described(run: dict[str, float], alone: dict[str, float] | None = None) -> str:
    ratio = f", {run['seconds'] / alone['seconds']:.2f} × EPANET alone" if alone else ""
    return f"{run['seconds']:.2f} s, {run['megabytes']:,.0f} MB{ratio}"


def measure(city: City) -> Rows:
    from .utility import utility  # which times its own runs with `trial`

    model = utility(100_000).model
    (alone, ours), drawn = side_by_side(model), trial("drawing", model, repeats=1)
    rows = [
        ("EPANET 2.3 alone", described(alone)),
        ("`economicfriction`, file to memory layer", described(ours, alone)),
        ("`renewal` with a budget of 1,000,000", described(trial("renewal", model), alone)),
    ]
    if any(one.version == (2, 2) for one in installed_libraries()):
        older = trial("epanet", model, (2, 2), 1)
        rows += [
            ("WNTR: read, simulate, `to_gis`", described(trial("wntr", model, repeats=1), alone)),
            ("EPANET 2.2 alone", described(older)),
            ("`economicfriction` on EPANET 2.2", described(trial("friction", model, (2, 2), 1), older)),
        ]
    loading = sorted(trial("loading", model, repeats=1)["seconds"] for _ in range(15))
    return [
        *rows,
        ("Drawing the styled layer: all of it; 2 km across", f"{drawn['seconds']:.2f} s; {drawn['district']:.2f} s"),
        ("Loading the plugin: median; best", f"{loading[len(loading) // 2]:.3f} s; {loading[0]:.3f} s"),
    ]


def growth(city: City) -> Rows:
    ten_days = city(100_000).with_name("ten-days.inp")
    ten_days.write_text(city(100_000).read_text().replace("Duration 24:00", "Duration 240:00"))
    cases = {
        "10,000 pipes, 1 day": city(10_000),
        "100,000 pipes, 1 day": city(100_000),
        "100,000 pipes, 10 days": ten_days,
    }
    return [_own_share(label, model, 3) for label, model in cases.items()]


def _own_share(label: str, model: Path, repeats: int) -> tuple[str, str]:
    alone, ours = side_by_side(model, repeats)
    return label, f"{described(ours, alone)}; our own time {ours['seconds'] - alone['seconds']:.2f} s"


PARTS = {"speed": measure, "growth": growth}

"""`renewal`: its speed without a model, on the pumps' bill and with fire flow; and its bill against a replay."""

from __future__ import annotations

import csv
import os
import re
import tempfile
from pathlib import Path
from typing import Any

from gradeline.engine import RenewalSettings, renewal_plan
from gradeline.engine._epanet.library import find_library

from .replay import replayed_bill
from .utility import Utility, timed, utility

Rows = list[tuple[str, str]]

_BILL = 2  # the option of ENERGY_BASIS
_LIFT_M = 40
_BUDGET = 500_000


def measure(city: Any = None) -> Rows:
    small, large = utility(10_000), utility(100_000)
    with tempfile.TemporaryDirectory() as folder:
        pumped = with_pumps(small.model, Path(folder, "pumped.inp"))
        few, many = (_with_bursts(made, Path(folder, f"{name}.csv")) for name, made in (("s", small), ("l", large)))
        cases = (
            ("100,000 pipes, no model", many, large.model),
            ("10,000 pipes, on the pumps' bill", {**few, "NETWORK": pumped, "ENERGY_BASIS": _BILL}, pumped),
            (
                "10,000 pipes, 16 L/s of fire at every node",
                {**few, "NETWORK": small.model, "FIRE_FLOW": 16},
                small.model,
            ),
        )
        return [(f"`renewal`, {label}", str(timed("renewal", given, model, 1))) for label, given, model in cases]


def long_catalogue(city: Any = None) -> Rows:
    """The memory with 20 sizes and with 1,000, without the model and with it."""
    made, rows = utility(20_000), []
    with tempfile.TemporaryDirectory() as folder:
        given, sizes = _with_bursts(made, Path(folder, "mains.csv")), Path(folder, "sizes.csv")
        for label, model in (("no model", {}), ("with the model", {"NETWORK": made.model})):
            for count in (20, 1000):
                bores = (60 + 1140 * place / (count - 1) for place in range(count))
                sizes.write_text("diameter_mm,price\n" + "".join(f"{mm:.2f},{40 + mm**1.5 / 30:.2f}\n" for mm in bores))
                timing = timed("renewal", {**given, **model, "CATALOGUE": sizes}, made.model, 1)
                rows.append((f"`renewal`, 20,000 pipes, {count:,} sizes, {label}", str(timing)))
    return rows


def against_replay(city: Any = None) -> Rows:
    """For each model in GRADELINE_MODELS, a list of files with the separator of PATH."""
    rows, library = [], find_library().path
    for model in map(Path, filter(None, os.environ.get("GRADELINE_MODELS", "").split(os.pathsep))):
        plan, today = (
            renewal_plan(model, RenewalSettings(budget=_BUDGET, pumps_bill=True)),
            replayed_bill(model, library),
        )
        with tempfile.TemporaryDirectory() as folder:
            plan.write_network(Path(folder, "renewed.inp"))
            saved = today - replayed_bill(Path(folder, "renewed.inp"), library)
        figures = today, plan.saving_estimated, plan.saving_billed, saved
        rows.append((f"{model.stem}: bill; estimate; billed; replay", "; ".join(f"{one:,.0f}" for one in figures)))
    return rows


def _with_bursts(made: Utility, table: Path) -> dict[str, Any]:
    """Parameters, with the mains as a table that holds their true bursts."""
    pipes = {row[0]: row[3:5] for row in _rows(made.model.read_text(), "PIPES")}
    with (made.folder / "truth.csv").open(encoding="ascii") as file:
        lines = [",".join([row["pipe_id"], *pipes[row["pipe_id"]], row["bursts_year"]]) for row in csv.DictReader(file)]
    table.write_text("\n".join(["id,length_m,diameter,burst_year", *lines]))
    return {"PIPES": table, "REPAIR_COST": 10_000, "JOB_COST": 5000, "BUDGET": 1_000_000}


def with_pumps(model: Path, pumped: Path) -> Path:
    """The same city, with each reservoir lower and behind a pump."""
    text, sections = model.read_text(), {"JUNCTIONS": "", "RESERVOIRS": "", "PUMPS": ""}
    sources = _rows(text, "RESERVOIRS")
    for name, head, *_ in sources:
        sections["JUNCTIONS"] += f"{name} {float(head) - _LIFT_M} 0\n"
        sections["RESERVOIRS"] += f"{name}-well {float(head) - _LIFT_M}\n"
        sections["PUMPS"] += f"{name}-pump {name}-well {name} HEAD lift\n"
    share = sum(float(row[2]) for row in _rows(text, "JUNCTIONS")) / len(sources)
    sections["CURVES"] = f"lift {1.5 * share} {_LIFT_M}\n"
    added = "".join(f"[{name}]\n{rows}" for name, rows in sections.items())
    pumped.write_text(re.sub(r"\[RESERVOIRS\][^[]*", lambda _: added, text))
    return pumped


def _rows(text: str, section: str) -> list[list[str]]:
    lines = text.partition(f"[{section}]")[2].partition("[")[0].splitlines()
    return [words for line in lines if (words := line.partition(";")[0].split())]


PARTS = {"renewal": measure, "catalogue": long_catalogue, "replay": against_replay}

"""`programme`: its speed on a city, and a back-test on the bursts that came in Kitchener."""

from __future__ import annotations

import csv
import datetime
import tempfile
from collections import Counter
from pathlib import Path
from typing import Any, NamedTuple

import harness

from .utility import timed, utility

KITCHENER = harness.ROOT.parent / "shared" / "utilities" / "kitchener"
#: After Barfuss (2023), in dollars: a repair, and a metre of new main of any size.
REPAIR_COST, PRICE_A_METRE = 10_000, 620
JOB_COST = 15_000
_USUAL_JOB_M = 200
_SIZES_MM = (100, 150, 200, 300, 450, 600, 1200)


class BackTest(NamedTuple):
    share_of_length: float
    times_the_mean: float  # bursts per km of the chosen pipes
    promised: float  # bursts avoided in five years
    came: int  # on the chosen pipes


def measure(city: Any = None) -> list[tuple[str, str]]:
    import processing

    made = utility(100_000)
    scratch = tempfile.TemporaryDirectory()
    priced, jobs = (str(Path(scratch.name, name)) for name in ("priced.gpkg", "jobs.gpkg"))
    forecast = processing.run("gradeline:burstforecast", {"PIPES": made.layer("mains"), "BURSTS": made.layer("bursts")})
    renewal = {"PIPES": forecast["OUTPUT"], "REPAIR_COST": REPAIR_COST, "BUDGET": 0, "OUTPUT": priced}
    pipes = processing.run("gradeline:renewal", renewal)["OUTPUT"]
    budget = 0.01 * sum(pipe["capex"] for pipe in _features(pipes))
    parameters = {"PIPES": pipes, "BUDGET": budget, "YEARS": 10, "JOB_COST": JOB_COST, "JOBS": jobs}
    label = "`programme`, 100,000 pipes, 1 % a year for 10 years (target: 8 × EPANET, 1.5 GB)"
    rows = [(label, str(timed("programme", parameters, made.model)))]
    rolled = {"PREVIOUS": jobs, "JOBS": str(Path(scratch.name, "next.gpkg")), "BUDGET": 0.9 * budget}
    rolled["FIRST_YEAR"] = datetime.date.today().year + 2
    label = "the same a year later, with its jobs as `PREVIOUS` and a tenth less money (target: no slower)"
    rows.append((label, str(timed("programme", {**parameters, **rolled}, made.model))))
    if KITCHENER.is_dir():
        found = back_test(KITCHENER)
        label = f"Kitchener, {100 * found.share_of_length:.1f} % of the length chosen in 2012: bursts per km in 2013–17"
        rows.append((label, f"{found.times_the_mean:.1f} × the mean"))
        rows.append(("the bursts promised, and those that came", f"{found.promised:.0f} and {found.came}"))
    return rows


def _features(path: str) -> list[Any]:
    from qgis.core import QgsVectorLayer

    layer = QgsVectorLayer(path)
    return list(layer.getFeatures())


def back_test(folder: Path, last_year: int = 2012, job_cost: float = JOB_COST) -> BackTest:
    """One year's budget, enough for about 1 % of the pipes that were there, judged on the next five years."""
    import processing

    def run(algorithm: str, **parameters: Any) -> Any:
        return processing.run(f"gradeline:{algorithm}", {"OUTPUT": "TEMPORARY_OUTPUT", **parameters})

    tables = {"PIPES": str(folder / "mains.csv"), "BURSTS": str(folder / "breaks.csv")}
    forecast = run("burstforecast", **tables, RECORD_TO=last_year)["OUTPUT"]
    with tempfile.TemporaryDirectory() as scratch:
        sizes = Path(scratch, "catalogue.csv")
        sizes.write_text("diameter_mm,price\n" + "".join(f"{size},{PRICE_A_METRE}\n" for size in _SIZES_MM))
        priced = run("renewal", PIPES=forecast, REPAIR_COST=REPAIR_COST, CATALOGUE=str(sizes))["OUTPUT"]
    there = {pipe["pipe_id"]: pipe["length_m"] for pipe in forecast.getFeatures('"burst_year" > 0')}
    budget = 0.01 * sum(there.values()) * (PRICE_A_METRE + job_cost / _USUAL_JOB_M)
    made = run("programme", PIPES=priced, BUDGET=budget, YEARS=1, FIRST_YEAR=last_year + 1, JOB_COST=job_cost)
    chosen = [pipe["pipe_id"] for pipe in made["OUTPUT"].getFeatures('"job_id" > 0')]

    with (folder / "breaks.csv").open(encoding="utf-8-sig") as file:
        log = [row for row in csv.DictReader(file) if row["BREAK_TYPE"] == "MAIN" and row["STATUS"] != "CANCELLED"]
    days = {(row["ASSETID"], row["INCIDENT_DATE"][:10]) for row in log}
    later = Counter(pipe for pipe, day in days if f"{last_year + 1}" <= day < f"{last_year + 6}")
    came, in_all = (sum(later[pipe] for pipe in pipes) for pipes in (chosen, there))
    share = sum(there[pipe] for pipe in chosen) / sum(there.values())
    return BackTest(share, came / in_all / share, 5 * made["BURSTS_AVOIDED"], came)

"""`programme`: its speed on a city, and a back-test on the bursts that came in Kitchener."""

from __future__ import annotations

import csv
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


class BackTest(NamedTuple):
    share_of_length: float
    times_the_mean: float  # bursts per km of the chosen pipes
    promised: float  # bursts avoided in five years
    came: int  # on the chosen pipes
    programme: Any


def measure(city: Any = None) -> list[tuple[str, str]]:
    import processing

    made = utility(100_000)
    scratch = tempfile.TemporaryDirectory()
    priced = str(Path(scratch.name, "priced.gpkg"))
    forecast = processing.run("gradeline:burstforecast", {"PIPES": made.layer("mains"), "BURSTS": made.layer("bursts")})
    renewal = {"PIPES": forecast["OUTPUT"], "REPAIR_COST": REPAIR_COST, "BUDGET": 0, "OUTPUT": priced}
    pipes = processing.run("gradeline:renewal", renewal)["OUTPUT"]
    budget = 0.01 * sum(pipe["capex"] for pipe in _features(pipes))
    parameters = {"PIPES": pipes, "BUDGET": budget, "YEARS": 10, "JOB_COST": JOB_COST, "JOBS": "TEMPORARY_OUTPUT"}
    label = "`programme`, 100,000 pipes, 1 % a year for 10 years (target: 8 × EPANET, 1.5 GB)"
    rows = [(label, str(timed("programme", parameters, made.model)))]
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
    from gradeline.engine import PipeCost, RenewalSettings, read_catalogue, renewal_plan
    from gradeline.engine._analyses.bursts import BurstSettings, burst_forecast
    from gradeline.engine._analyses.programme import ProgrammeSettings, renewal_programme

    forecast = burst_forecast(folder / "mains.csv", folder / "breaks.csv", BurstSettings(record_to=last_year)).pipes
    sizes = [{"diameter_mm": size, "price": PRICE_A_METRE} for size in (100, 150, 200, 300, 450, 600, 1200)]
    prices = RenewalSettings(pipe_cost=PipeCost(catalogue=read_catalogue(sizes)), repair_cost=REPAIR_COST, budget=0)
    ids, length_m, there = forecast["pipe_id"], forecast["length_m"], forecast["burst_year"] >= 0
    budget = 0.01 * length_m[there].sum() * (PRICE_A_METRE + job_cost / 200)
    settings = ProgrammeSettings(budget, years=1, first_year=last_year + 1, job_cost=job_cost)
    result = renewal_programme(renewal_plan(settings=prices, pipes=forecast).pipes, settings)

    with (folder / "breaks.csv").open(encoding="utf-8-sig") as file:
        log = [row for row in csv.DictReader(file) if row["BREAK_TYPE"] == "MAIN" and row["STATUS"] != "CANCELLED"]
    days = {(row["ASSETID"], row["INCIDENT_DATE"][:10]) for row in log}
    later = Counter(pipe for pipe, day in days if f"{last_year + 1}" <= day < f"{last_year + 6}")
    chosen = result.pipes["job_id"] > 0
    came, in_all = (sum(later[pipe] for pipe in ids[which]) for which in (chosen, there))
    share = length_m[chosen].sum() / length_m[there].sum()
    return BackTest(share, came / in_all / share, 5 * (result.bursts_avoided or 0), came, result)

"""The renewal tools on the example town, by the public Python API alone. It also runs as a script, with no QGIS."""

import json
import re
import sys
from pathlib import Path

import geopandas

from gradeline import engine

FIELDS = ("burst_year", "cut_off", "capex", "saving", "job_year")


def chain(example):
    """Each of FIELDS for every pipe, with -1 for none; and the pipes of the model that is built from the layers."""

    def layer(name):
        return geopandas.read_file(Path(example, f"{name}.geojson"))

    forecast = engine.burst_forecast(layer("pipes"), layer("bursts"))
    settings = engine.ConsequenceSettings(outage_cost=5, customer_count_field="households")
    outages = engine.burst_consequence(forecast.pipes, layer("valves"), settings, customers=layer("customers"))
    priced = engine.renewal_plan(pipes=outages.pipes, settings=engine.RenewalSettings(repair_cost=10_000))
    settings = engine.ProgrammeSettings(budget=100_000, years=3, first_year=2027, job_cost=5000)
    programme = engine.renewal_programme(priced.pipes, settings, road_works=layer("road_works"))
    tables = [result.pipes.to_geodataframe() for result in (forecast, outages, priced, priced, programme)]
    darcy = engine.BuildSettings(headloss="D-W")
    built = engine.build_network(
        layer("pipes"), layer("reservoirs"), darcy, junctions=layer("junctions"), pumps=layer("pumps")
    )
    return {
        **{name: table[name].fillna(-1).tolist() for name, table in zip(FIELDS, tables)},
        "steady_budget": programme.steady_budget,
        "pipes_in_wntr": built.to_wntr().num_pipes,
    }


def manual_example(folder):
    """The script of docs/scripting.md, once the two tables that it reads are in `folder`."""
    root = Path(__file__).parents[2]
    pipes, bursts = (geopandas.read_file(root / "example" / f"{name}.geojson") for name in ("pipes", "bursts"))
    mains = pipes.assign(length=pipes.length)[["id", "street", "length", "diameter", "material", "installed"]]
    mains.to_csv(folder / "mains.csv", index=False)
    nearest = [pipes["id"][pipes.distance(point).idxmin()] for point in bursts.geometry]
    bursts.assign(pipe_id=nearest)[["pipe_id", "date"]].to_csv(folder / "bursts.csv", index=False)
    scripts = re.findall(r"```python\n(.*?)```", (root / "docs" / "scripting.md").read_text("utf-8"), re.DOTALL)
    return next(script for script in scripts if "mains.csv" in script)


if __name__ == "__main__":
    print(json.dumps(chain(sys.argv[1])))

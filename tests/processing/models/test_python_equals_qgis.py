"""The chain of renewal tools gives the same in a script as in QGIS."""

import csv

import pytest
from python_chain import FIELDS, chain, manual_example
from running import rows, run
from samples import TOWN_FILES


def test_on_geodataframes():
    pytest.importorskip("wntr")
    names = ("pipes", "bursts", "valves", "customers", "road_works")
    layers = {name.upper(): TOWN_FILES / f"{name}.geojson" for name in names}
    prices = {"OUTAGE_COST": 5, "CUSTOMER_COUNT_FIELD": "households", "REPAIR_COST": 10_000, "JOB_COST": 5000}
    made = run("programmefromlayers", **layers, **prices, BUDGET=100_000, YEARS=3, FIRST_YEAR=2027, MAX_PAGES=0)
    found, pipes = chain(TOWN_FILES), rows(made["programme:OUTPUT"])
    for name in FIELDS:
        assert found[name] == pytest.approx([-1 if row[name] is None else row[name] for row in pipes]), name
    assert set(found["job_year"]) == {-1, 2027, 2028, 2029}
    assert found["pipes_in_wntr"] == len(pipes)


def test_the_manuals_example_on_two_tables(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    exec(manual_example(tmp_path), {})
    tables = {"PIPES": tmp_path / "mains.csv", "BURSTS": tmp_path / "bursts.csv", "programme:JOBS": "TEMPORARY_OUTPUT"}
    made = run("programmefromlayers", **tables, REPAIR_COST=10_000, BUDGET=100_000, JOB_COST=5000, MAX_PAGES=0)
    with open("jobs.csv", encoding="utf-8") as file:
        in_python = [(float(row["job_year"]), row["pipe_ids"]) for row in csv.DictReader(file)]
    assert in_python == [(row["job_year"], row["pipe_ids"]) for row in rows(made["programme:JOBS"])] != []

"""What release 1.1 wrote for the example town still opens, prints and feeds the next tool."""

import tarfile
from pathlib import Path

import pytest
from looking import pdf_pages
from qgis.core import QgsProcessingModelAlgorithm, QgsProject
from running import Log, opened, rows, run
from samples import TOWN_FILES

from gradeline import engine
from gradeline.plugin.assumptions.prefill import starting_values
from gradeline.processing.reports.metadata import read_summary

RESULTS = ("burstforecast", "consequence", "renewal", "programme", "economicfriction", "setpoint")
RESULTS += ("energyaudit", "frictionfromflows", "pumpingmain", "sensitivity", "sizepipes")


@pytest.fixture(scope="module")
def stored(qgis, tmp_path_factory):
    folder = tmp_path_factory.mktemp("release")
    with tarfile.open(Path(__file__).with_name("1.1") / "results.tar.xz") as archive:
        for member in archive:
            (folder / member.name).write_bytes(archive.extractfile(member).read())
    return lambda tool, output="OUTPUT": str(folder / f"{tool}-{output}.gpkg")


@pytest.mark.parametrize("tool", RESULTS)
def test_a_summary_of_format_2_opens_whole(stored, tool):
    summary = read_summary(opened(stored(tool)))
    assert summary.algorithm == tool and summary.verdict and summary.figures and summary.assumptions


def test_its_programme_prints(stored):
    pages = pdf_pages(run("mapreport", LAYERS=[stored("programme"), stored("programme", "JOBS")])["OUTPUT"])
    assert read_summary(opened(stored("programme"))).title in pages[0]


def test_its_results_feed_the_next_tool(stored):
    plan = rows(run("renewal", PIPES=stored("consequence"), REPAIR_COST=4000)["OUTPUT"])
    assert [row["burst_year"] for row in plan] == [row["burst_year"] for row in rows(stored("burstforecast"))]
    made = run("programme", PIPES=stored("renewal"), BUDGET=100_000, FIRST_YEAR=2027)
    chosen = [row["capex"] for row in rows(made["OUTPUT"]) if row["job_year"]]
    assert made["INVESTMENT"] == pytest.approx(sum(chosen)) and chosen


def test_a_processing_model_that_it_saved(stored):
    import processing

    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(Path(stored("renewal")).with_name("mine.model3")))
    assert [model.validateChildAlgorithm(step) for step in model.childAlgorithms()] == [(True, [])] * 5
    layers = {name.upper(): str(TOWN_FILES / f"{name}.geojson") for name in ("pipes", "bursts")}
    outputs = {f"programme:{name}": "TEMPORARY_OUTPUT" for name in ("OUTPUT", "JOBS")}
    given = {
        **layers,
        **outputs,
        "report:OUTPUT": "TEMPORARY_OUTPUT",
        "REPAIR_COST": 10_000,
        "BUDGET": 50_000,
        "YEARS": 1,
    }
    results = processing.run(model, given, feedback=Log())
    assert 40_000 < sum(job["cost"] for job in rows(results["programme:JOBS"])) <= 50_000


def test_a_projects_assumptions(stored):
    project = QgsProject()
    project.writeEntry("gradeline", "assumptions", Path(stored("renewal")).with_name("assumptions.json").read_text())
    expected = {"CURRENCY": "EUR", "BUDGET": 70_000, "MIN_PRESSURE": 25, "CATALOGUE": "catalogue.csv"}
    assert expected.items() <= starting_values("programme", project).items()
    assert starting_values("consequence", project)["CUSTOMER_COUNT_FIELD"] == "households"


def test_the_script_of_its_manual():
    mains = [
        {"id": n, "street": "High", "length": 100, "diameter": 100, "material": "CI", "installed": 1950} for n in "ab"
    ]
    forecast = engine.burst_forecast(mains, [{"pipe_id": "a", "date": f"{year}-01-15"} for year in range(2010, 2026)])
    priced = engine.renewal_plan(pipes=forecast.pipes, settings=engine.RenewalSettings(repair_cost=10_000))
    programme = engine.renewal_programme(priced.pipes, engine.ProgrammeSettings(budget=100_000, job_cost=5_000))
    assert programme.jobs.to_dataframe()["cost"].sum() == pytest.approx(priced.pipes["capex"].sum() + 5_000)

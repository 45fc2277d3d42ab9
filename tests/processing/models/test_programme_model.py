import re
import time
from collections import Counter

import pytest
from benchmarks.programme import back_test
from looking import pdf_pages
from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProject,
)
from running import Log, opened, rows, run
from samples import TOWN, TOWN_FILES, shared

from gradeline.processing import compat
from gradeline.processing.reports.metadata import read_summary

MODEL = "programmefromlayers"
PIPES, BURSTS, VALVES, CUSTOMERS = (
    str(TOWN_FILES / f"{n}.geojson") for n in ("pipes", "bursts", "valves", "customers")
)
ENOUGH = {"PIPES": PIPES, "BURSTS": BURSTS, "REPAIR_COST": 10_000, "BUDGET": 60_000, "YEARS": 2}
OUTAGES = {"VALVES": VALVES, "CUSTOMERS": CUSTOMERS, "CUSTOMER_COUNT_FIELD": "households", "OUTAGE_COST": 5}


def outputs(folder):
    names = {"programme:OUTPUT": "pipes.gpkg", "programme:JOBS": "jobs.gpkg", "report:OUTPUT": "programme.pdf"}
    return {name: str(folder / file) for name, file in names.items()}


def jobs(layer):
    return [(row["job_year"], row["street"], row["pipe_ids"], round(row["saving"], 2)) for row in rows(layer)]


def test_four_inputs_are_enough_and_it_equals_its_steps(tmp_path):
    made = run(MODEL, **ENOUGH, CURRENCY="$", UNITS=1, **outputs(tmp_path))
    forecast = run("burstforecast", PIPES=PIPES, BURSTS=BURSTS)["OUTPUT"]
    priced = run("renewal", PIPES=forecast, REPAIR_COST=10_000)["OUTPUT"]
    stepwise = run("programme", PIPES=priced, BUDGET=60_000, YEARS=2, JOBS="TEMPORARY_OUTPUT")["JOBS"]
    assert jobs(made["programme:JOBS"]) == jobs(stepwise) != []
    text = " ".join(" ".join(pdf_pages(made["report:OUTPUT"])).split())
    assert all(street in text for _, street, *_ in jobs(stepwise))
    assert "$60,000" in text
    assert "(ft)" in text
    summary = read_summary(opened(made["programme:JOBS"]))
    assert any("No catalogue was given" in warning for warning in summary.warnings)
    assert summary.subject == "pipes"
    assert ("Cost of one repair", "$10,000") in map(tuple, summary.assumptions)


def test_valves_customers_and_a_model_are_used_where_given(tmp_path):
    log = Log()
    model = {"NETWORK": TOWN, "FIRE_FLOW": 16, "HYDRANTS": str(TOWN_FILES / "hydrants.geojson"), "JOB_COST": 5000}
    sizes = {"CATALOGUE": TOWN_FILES / "catalogue.csv", "MIN_DIAMETER": 97}
    made = run(MODEL, log, **ENOUGH, **OUTAGES, **model, **sizes, MAX_PAGES=0, **outputs(tmp_path))
    forecast = run("burstforecast", PIPES=PIPES, BURSTS=BURSTS)["OUTPUT"]
    outages = run("consequence", PIPES=forecast, NETWORK=TOWN, **OUTAGES)["OUTPUT"]
    priced = run("renewal", PIPES=outages, **model, **sizes, REPAIR_COST=10_000, ENERGY_BASIS=2)["OUTPUT"]
    stepwise = run("programme", PIPES=priced, **model, BUDGET=60_000, YEARS=2, JOBS="TEMPORARY_OUTPUT")["JOBS"]
    assert jobs(made["programme:JOBS"]) == jobs(stepwise)
    assert "High Street" in [street for _, street, *_ in jobs(stepwise)]
    pipes = rows(made["programme:OUTPUT"])
    assert [row["saving"] for row in pipes] == pytest.approx([row["saving"] for row in rows(priced)])
    assert any(row["save_cut"] for row in pipes)
    assert any(row["save_power"] for row in pipes)
    assert "fire flows hold at the end of every year" in log.text


def test_the_programme_repeats_the_forecasts_warnings_and_test(tmp_path):
    log = Log()
    forecast = run("burstforecast", log, PIPES=PIPES, BURSTS=BURSTS, RECORD_FROM=2006, OUTPUT=tmp_path / "a.gpkg")
    outages = run("consequence", log, PIPES=forecast["OUTPUT"], VALVES=VALVES, OUTPUT=tmp_path / "b.gpkg")
    priced = run("renewal", PIPES=outages["OUTPUT"], REPAIR_COST=10_000, OUTPUT=tmp_path / "c.gpkg")
    summary = read_summary(run("programme", PIPES=priced["OUTPUT"], BUDGET=60_000, YEARS=1)["OUTPUT"])
    assert log.warnings
    assert all(any(text in repeated for repeated in summary.warnings) for text in log.warnings)
    assert "In a test on" in dict(summary.assumptions)["Burst forecast"]


def test_a_missing_budget_is_told_before_the_first_step():
    log = Log()
    with pytest.raises(QgsProcessingException, match="BUDGET"):
        run(MODEL, log, **{**ENOUGH, "BUDGET": None})
    assert "Expect about" not in log.text


def test_without_a_log_or_valves_it_says_what_is_missing():
    log = Log()
    made = run(MODEL, log, **{**ENOUGH, "BURSTS": None}, CUSTOMERS=CUSTOMERS, MAX_PAGES=0)
    assert any("no effect: CUSTOMERS" in text for text in log.warnings)
    assert any("published rates" in text for text in read_summary(opened(made["programme:OUTPUT"])).warnings)


def test_kitchener_planned_in_2012_and_judged_on_the_next_five_years():
    found = back_test(shared("utilities/kitchener"))
    assert found.share_of_length == pytest.approx(0.01, abs=0.001)
    assert found.times_the_mean > 5
    assert found.came / 2 < found.promised < 2 * found.came


@pytest.mark.parametrize("name", [MODEL, "renewalfromlayers", "sizeextension"])
def test_the_dialog_is_short(name):
    definitions = QgsApplication.processingRegistry().algorithmById(f"gradeline:{name}").parameterDefinitions()
    shown = [one.name() for one in definitions if not one.isDestination() and not one.flags() & compat.ADVANCED]
    assert "PIPES" in shown[:2]
    assert len(shown) <= 12


def in_the_background(parameters, log):
    model = QgsApplication.processingRegistry().createAlgorithmById(f"gradeline:{MODEL}")
    assert not model.flags() & compat.NO_THREADING
    context, done = QgsProcessingContext(), []
    context.setProject(QgsProject.instance())
    task = QgsProcessingAlgRunnerTask(model, parameters, context, log)
    task.executed.connect(lambda ok, results: done.append(ok))
    QgsApplication.taskManager().addTask(task)
    deadline = time.monotonic() + 200
    while not done and time.monotonic() < deadline:
        QgsApplication.processEvents()
        time.sleep(0.01)
    return done[0]


def test_it_runs_off_the_main_thread(tmp_path):
    log = Log()
    assert in_the_background({**ENOUGH, "MAX_PAGES": 1, **outputs(tmp_path)}, log), log.text
    assert "Renewal programme" in pdf_pages(tmp_path / "programme.pdf")[0]


def test_it_can_be_cancelled(tmp_path):
    assert not in_the_background({**ENOUGH, **outputs(tmp_path)}, Log(cancel_at=30))
    assert not list(tmp_path.iterdir())


def test_its_sheets_mark_the_bursts_and_the_valves(tmp_path):
    """Each date is on its sheet twice: in the list, and beside its point on the map."""
    pages = pdf_pages(run(MODEL, **ENOUGH, **OUTAGES, **outputs(tmp_path))["report:OUTPUT"])
    sheet = next(page for page in pages if "Bursts (red diamonds)" in page)
    assert "Valves to shut (blue squares)" in sheet
    assert max(Counter(re.findall(r"\d{4}-\d\d-\d\d", sheet)).values()) == 2

"""The council's paper and a job's sheet, for the example town."""

import re

import pytest
from harness import EXAMPLE
from looking import pdf_pages
from running import memory_layer, rows, run

from gradeline.engine._core.notices import About, Severity, notice
from gradeline.processing.reports.printing.doubts import decisive_doubts

COUNCIL = 1


def layer(name):
    return str(EXAMPLE / f"{name}.geojson")


@pytest.fixture(scope="module")
def town(qgis):
    forecast = run("burstforecast", PIPES=layer("pipes"), BURSTS=layer("bursts"))["OUTPUT"]
    served = {"VALVES": layer("valves"), "CUSTOMERS": layer("customers"), "CUSTOMER_COUNT_FIELD": "households"}
    outages = run("consequence", PIPES=forecast, **served, OUTAGE_COST=5)["OUTPUT"]
    plan = run("renewal", PIPES=outages, REPAIR_COST=10_000, JOB_COST=5000, CATALOGUE=EXAMPLE / "catalogue.csv")[
        "OUTPUT"
    ]
    money = {"BUDGET": 200_000, "CONTINGENCY": 0.1, "INFLATION": 0.03, "CURRENCY": "$"}
    made = run("programme", PIPES=plan, YEARS=2, AREAS=layer("wards"), JOBS="TEMPORARY_OUTPUT", **money)
    return made, run("strategy", PIPES=plan, BUDGET_LEVELS="100000, 200000", CURRENCY="$")["OUTPUT"]


def test_the_councils_paper_is_short_round_and_plain(town):
    made, strategy = town
    pages = pdf_pages(run("mapreport", LAYERS=[strategy, made["JOBS"], made["OUTPUT"]], READER=COUNCIL)["OUTPUT"])
    text = " ".join(pages)
    assert len(pages) <= 10 and f"${float(format(made['INVESTMENT'], '.3g')):,.0f}" in pages[0]
    for words in (
        "What it costs",
        "It is not cash",
        "How sure this is",
        "How much should we spend?",
        "Spending by area",
    ):
        assert words in text
    assert all(job["street"] in pages[-1] for job in rows(made["JOBS"]))
    assert not re.findall(r"\bP\d+\b|[A-Z]{2,}_[A-Z]+|\bgap\b|steady", text)


def test_a_thousand_streets_that_do_not_pay_fit_ten_pages_and_are_told_so(qgis):
    pipes = [(None, f"Street {n}", 100.0, 10_000.0, 1.0 + n / 1000) for n in range(1000)]
    table = memory_layer("None", "street:string,length_m:double,capex:double,saving:double", pipes)
    made = run("programme", PIPES=table, BUDGET=1e7, YEARS=1, JOBS="TEMPORARY_OUTPUT")
    pages = pdf_pages(run("mapreport", LAYERS=[made["JOBS"]], READER=COUNCIL)["OUTPUT"])
    assert len(pages) == 10 and "do not repay the cost of any job" in pages[0]
    listed, others = len(re.findall(r"Street \d+", " ".join(pages))), re.search(r"The other (\d+) cost", pages[-1])[1]
    assert listed + int(others) == 1000


def test_only_decisive_doubts_reach_the_council_and_in_plain_words():
    warnings = [
        notice("The log is thin (LOG_YEARS). Add to it.", About.FORECAST, Severity.DECISIVE),
        notice("Tanks run dry ({count}): {ids}. Check them.", About.SERVICE, Severity.DECISIVE, count=1, ids=["T1"]),
        notice("The lengths in {where} are odd.", About.READING, Severity.DECISIVE, where="the field “x”"),
        notice("Letters are garbled.", About.READING),
    ]
    thin, dry, odd = decisive_doubts(warnings)
    assert (thin, dry) == ("The log is thin.", "Tanks run dry (1).") and odd.startswith("Part of the records")


def test_a_jobs_sheet_serves_a_designer(town):
    made = town[0]
    layers = [made["JOBS"], made["OUTPUT"], layer("bursts"), layer("valves")]
    sheet = pdf_pages(run("mapreport", LAYERS=layers, MAX_PAGES=1)["OUTPUT"])[-1]
    job = rows(made["JOBS"])[0]
    pipe = next(row for row in rows(made["OUTPUT"]) if row["job_id"] == job["job_id"] and row["burst_days"])
    for words in (job["name"], f"{pipe['pipe_id']} {pipe['material']} {pipe['installed']}", "Valves to shut (blue"):
        assert words in sheet
    assert sheet.count(pipe["burst_days"].split(", ")[0]) >= 2  # in the notes, and beside its point
    *parts, total = (
        int(one.replace(",", "")) for one in re.findall(r"\d[\d,]*\d", re.search(r"Cost: [^.]+", sheet)[0])
    )
    assert sum(parts) == total == round(job["cost"]) and len(parts) >= 3


def test_the_council_is_told_when_the_prices_are_only_examples(qgis):
    plan = run("renewal", PIPES=layer("pipes"), BURSTS_FIELD="bursts", REPAIR_COST=10_000)["OUTPUT"]
    jobs = run("programme", PIPES=plan, BUDGET=50_000, YEARS=1, JOBS="TEMPORARY_OUTPUT")["JOBS"]
    assert "Some prices are assumed" in pdf_pages(run("mapreport", LAYERS=[jobs], READER=COUNCIL)["OUTPUT"])[0]

"""What release 1.1 wrote for the example town still opens, prints and feeds the next tool."""

import tarfile
from pathlib import Path

import pytest
from looking import pdf_pages
from running import opened, rows, run

from gradeline.processing.reports.metadata import read_summary

RESULTS = ("burstforecast", "consequence", "renewal", "programme", "economicfriction", "setpoint")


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

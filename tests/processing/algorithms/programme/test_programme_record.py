"""The jobs of one run as PREVIOUS of the next, through the files that users keep them in."""

import tarfile

import pytest
from harness import ROOT
from qgis.core import QgsExpression, QgsExpressionContext, QgsExpressionContextUtils
from running import Log, by, memory_layer, opened, rows, run

from gradeline.processing.reports.metadata import read_summary

NUMBERS = ("d_new_mm", "capex", "saving", "save_burst", "save_cut", "burst_year")
FIELDS = "id:string,road_id:int," + ",".join(f"{name}:double" for name in NUMBERS)
TERMS = {"BUDGET": 60_000, "YEARS": 2, "FIRST_YEAR": 2030}


def wkt(start, stop, y):
    return f"LineString ({500_000 + start} {4_000_000 + y}, {500_000 + stop} {4_000_000 + y})"


def mains(prefix="a long name of a pipe "):
    """Three streets of 30 pipes. Each street costs 60,000."""
    features = [
        (
            wkt(10 * n, 10 * n + 10, 100 * road),
            f"{prefix}{road}-{n}",
            road + 1,
            150,
            2000,
            30 - road,
            20 - road,
            10,
            0.01,
        )
        for road in range(3)
        for n in range(30)
    ]
    return memory_layer("LineString", FIELDS, features)


def roads():
    features = [
        (wkt(0, 300, 100 * n), n + 1, name, "West Road", "East Road", "Old Town") for n, name in enumerate("ABC")
    ]
    return memory_layer(
        "LineString", "road_id:int,street:string,from_street:string,to_street:string,ward:string", features
    )


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "geojson", "csv"])
def test_jobs_come_back_from_each_format(tmp_path, suffix):
    first = run("programme", PIPES=mains(), ROADS=roads(), JOBS=tmp_path / f"jobs.{suffix}", **TERMS)
    later = mains() if suffix == "csv" else mains("new ")
    second = run(
        "programme", PIPES=later, PREVIOUS=first["JOBS"], JOBS="TEMPORARY_OUTPUT", CHANGES="TEMPORARY_OUTPUT", **TERMS
    )
    found = [
        (job["job_id"], job["job_year"], job["n_pipes"], job["from_street"], job["area"])
        for job in rows(second["JOBS"])
    ]
    assert found == [(1, 2030, 30, "West Road", "Old Town"), (2, 2031, 30, "West Road", "Old Town")]
    assert rows(second["CHANGES"]) == []


def test_the_summary_keeps_cash_apart_and_the_steady_budget_off_the_first_page(tmp_path):
    (tmp_path / "shares.csv").write_text("Ward;Min share (%);Max share (%)\nold town;12,5;100\n")
    made = run(
        "programme", PIPES=mains(), ROADS=roads(), AREA_FIELD="ward", AREA_SHARES=tmp_path / "shares.csv", **TERMS
    )
    summary = read_summary(made["OUTPUT"])
    assert summary.verdict[1].startswith(
        "It saves 1,170 a year in cash. It also spares customers outages that are valued at 600"
    )
    # 1,770 a year for 50 years at 4 % is worth 38,023 of 120,000.
    assert "repay 31 % of the cost" in summary.verdict[2]
    assert "hold" not in " ".join([*summary.verdict, *dict(summary.figures)])
    assert [listing.title for listing in summary.listings][:3] == ["The jobs", "Year by year", "Spending by area"]
    assert dict(summary.assumptions)["Share of Old Town"] == "12.5 % to 100.0 %"


def test_a_pipe_outside_the_programme_shows_why_and_no_proposed_diameter():
    layer = run("programme", PIPES=mains(), **TERMS)["OUTPUT"]
    context, tips = QgsExpressionContext(QgsExpressionContextUtils.globalProjectLayerScopes(layer)), []
    for feature in layer.getFeatures():
        context.setFeature(feature)
        tips.append(QgsExpression.replaceExpressionText(layer.mapTipTemplate(), context))
    assert "Proposed diameter (mm): 150" in tips[0]
    assert "Proposed" not in tips[-1] and "It would enter at a budget" in tips[-1]


def test_a_filter_on_the_previous_jobs_is_told():
    jobs, log = run("programme", PIPES=mains(), JOBS="TEMPORARY_OUTPUT", **TERMS)["JOBS"], Log()
    jobs.setSubsetString("job_id = 1")
    made = run("programme", log, PIPES=mains(), PREVIOUS=jobs, JOBS="TEMPORARY_OUTPUT", **TERMS)
    assert any("hides some jobs" in text for text in log.warnings)
    assert list(by("job_id", made["JOBS"])) == [1, 3]


def test_the_jobs_of_release_1_1_serve(tmp_path):
    with tarfile.open(ROOT / "tests/releases/1.1/results.tar.xz") as archive:
        for name in ("renewal-OUTPUT.gpkg", "programme-JOBS.gpkg"):
            (tmp_path / name).write_bytes(archive.extractfile(name).read())
    old = by("job_id", opened(tmp_path / "programme-JOBS.gpkg"))
    given = {"PIPES": tmp_path / "renewal-OUTPUT.gpkg", "PREVIOUS": tmp_path / "programme-JOBS.gpkg"}
    new = by("job_id", run("programme", **given, BUDGET=2e5, FIRST_YEAR=2027, JOBS="TEMPORARY_OUTPUT")["JOBS"])
    assert len(old) > 3
    for number, job in old.items():
        assert (new[number]["job_year"], new[number]["status"]) == (job["job_year"], "proposed")
        assert set(new[number]["pipe_ids"].split(", ")) == set(job["pipe_ids"].split(", "))

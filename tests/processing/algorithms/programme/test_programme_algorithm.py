import pytest
from harness import render
from looking import pdf_pages
from qgis.core import QgsPointXY, QgsProcessingException, QgsProject
from running import Log, by, memory_layer, opened, rows, run
from samples import write_model

from gradeline.processing.layers import symbols
from gradeline.processing.reports.metadata import read_summary

FIELDS = "id:string,street:string,diam_mm:double,d_new_mm:double,capex:double,saving:double,burst_year:double,when:int"
TEMPORARY = dict.fromkeys(("JOBS", "YEARS_OUTPUT", "OUTLOOK"), "TEMPORARY_OUTPUT")


def mains(*pipes, kind="LineString"):
    """Each is its id, street, size, proposed size, saving and forced year. They are 1 km long, end to end."""
    features = [
        (
            f"LineString ({500000 + 1000 * n} 4000000, {501000 + 1000 * n} 4000000)",
            *pipe[:4],
            1e5,
            pipe[4],
            0.5,
            pipe[5],
        )
        for n, pipe in enumerate(pipes)
    ]
    return memory_layer(kind, FIELDS, features)


def town():
    return mains(
        ("P1", "<b>High</b> Street", 100, 150, 9000, None),
        ("P2", "Mill Lane", 100, 100, 2000, None),
        ("P3", "Mill Lane", 100, 100, 0, None),
    )


def test_layers_numbers_and_verdict(tmp_path):
    log, report = Log(), tmp_path / "report.html"
    made = run(
        "programme", log, PIPES=town(), BUDGET=105_000, JOB_COST=5000, FIRST_YEAR=2030, REPORT=report, **TEMPORARY
    )
    assert [(row["job_id"], row["job_year"]) for row in rows(made["OUTPUT"])] == [(1, 2030), (2, 2031), (None, None)]
    assert [(row["street"], row["cost"], row["pays"]) for row in rows(made["JOBS"])] == [
        ("<b>High</b> Street", 105_000, 1),
        ("Mill Lane", 105_000, 0),
    ]
    assert [row["cost"] for row in rows(made["YEARS_OUTPUT"])] == [105_000, 105_000, 0, 0, 0]
    assert len(rows(made["OUTLOOK"])) == 31
    assert (made["INVESTMENT"], made["SAVING"], made["BURSTS_AVOIDED"]) == (210_000, 11_000, 1)
    assert "Jobs that pay for themselves: 1 of 2" in log.text
    assert "could save over 0.0 % more" in log.text
    assert "<b>High" not in report.read_text("utf-8")
    jobs = opened(made["JOBS"])
    assert [category.label() for category in jobs.renderer().categories()] == ["2030", "2031"]
    assert (jobs.crs().authid(), next(jobs.getFeatures()).geometry().length()) == ("EPSG:25830", 1000)
    assert read_summary(jobs).listings[0].keys == ["1", "2"]


def test_it_runs_again_on_its_own_result_and_prints(tmp_path):
    first = run("programme", PIPES=town(), BUDGET=1e6)["OUTPUT"]
    made = run("programme", PIPES=first, BUDGET=1e5, YEARS=1, CURRENCY="$", UNITS=1, **TEMPORARY)
    assert made["OUTPUT"].fields().names() == first.fields().names()
    assert rows(made["JOBS"])[0]["sizes"] == "3.9 → 5.9 in"
    QgsProject.instance().addMapLayers([made["JOBS"], made["OUTPUT"]])
    pdf = run("mapreport", LAYERS=[made["JOBS"], made["OUTPUT"]], OUTPUT=tmp_path / "programme.pdf")["OUTPUT"]
    text = " ".join(" ".join(pdf_pages(pdf)).split())
    assert "$100,000" in text
    assert "It pays for itself" in text


def test_a_table_and_a_table_of_budgets(tmp_path):
    (tmp_path / "mains.csv").write_text(
        "id,street,length,capex,saving\nA,X,80,8000,900\nB,X,80,8000,0\nC,X,30,3000,50\n"
    )
    (tmp_path / "budgets.csv").write_text("year,budget\n2040,5000\n2041,12000\n")
    made = run("programme", PIPES=tmp_path / "mains.csv", BUDGETS=tmp_path / "budgets.csv", **TEMPORARY)
    assert [row["job_year"] for row in rows(made["OUTPUT"])] == [2041, None, 2041]
    assert (made["BURSTS_AVOIDED"], made["STEADY_BUDGET"], made["JOBS"].isSpatial()) == (None, None, False)


def test_an_empty_programme_says_why(tmp_path):
    log = Log()
    made = run("programme", log, PIPES=town(), BUDGET=10, REPORT=tmp_path / "report.html", **TEMPORARY)
    assert (rows(made["JOBS"]), made["INVESTMENT"]) == ([], 0)
    assert "Raise the budget" in log.text


def test_cancelling_leaves_nothing(tmp_path):
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("programme", Log(cancel_at=40), PIPES=town(), BUDGET=1e5, OUTPUT=tmp_path / "pipes.gpkg")
    assert not list(tmp_path.iterdir())


@pytest.fixture
def in_series(tmp_path):
    """10 L/s through two pipes of 1 km and 200 mm, from 45 m. At C 130 each loses 0.65 m, or 19.1 m if it is 100 mm."""
    return write_model(
        tmp_path,
        junctions="A 0 0\nB 0 10",
        reservoirs="R 45",
        pipes="P1 R A 1000 200 130\nP2 A B 1000 200 130",
        coordinates="R 500000 4000000\nA 501000 4000000\nB 502000 4000000",
    )


def narrowing(first=None, second=None):
    return mains(("P1", "A", 200, 100, 9000, first), ("P2", "B", 200, 100, 5000, second))


def years(pipes, log=None, **more):
    made = run("programme", log, PIPES=pipes, BUDGET=1e5, FIRST_YEAR=2030, FORCE_FIELD="when", **more)
    return [row["job_year"] for row in by("id", made["OUTPUT"]).values()]


def test_the_network_serves_at_the_end_of_every_year(in_series):
    log = Log()
    assert years(narrowing(), log) == [2030, 2031]
    assert "no model has checked" in log.text
    assert years(narrowing(), log, NETWORK=in_series) == [2030, None]
    assert any("would no longer serve" in text and "P2" in text for text in log.warnings)
    assert "Pipes that would save 5,000 a year are left out, as the network would not serve with them: B." in log.text
    assert years(narrowing(second=2032), NETWORK=in_series) == [None, 2032]


def test_the_fire_flow_is_kept(in_series):
    """With 10 L/s more, a pipe of 100 mm loses 69 m."""
    assert years(narrowing(), NETWORK=in_series, FIRE_FLOW=10) == [None, None]


def test_forced_pipes_that_the_network_cannot_bear_are_named(in_series):
    with pytest.raises(QgsProcessingException, match=r"would not serve in 2031: .*P[12]"):
        years(narrowing(2030, 2031), NETWORK=in_series)


def test_a_model_of_other_pipes_is_refused(in_series):
    with pytest.raises(QgsProcessingException, match="PIPE_ID"):
        years(mains(("X", "A", 200, 100, 9000, None)), NETWORK=in_series)


def test_a_saved_result_draws_its_years_and_the_rest(tmp_path):
    made = run("programme", PIPES=town(), BUDGET=1e5, OUTPUT=tmp_path / "pipes.gpkg")
    layer = opened(made["OUTPUT"])
    image, view = render([layer], extent=layer.extent().buffered(200))
    places = (view.mapToPixel().transform(QgsPointXY(500_500 + 1000 * n, 4_000_000)) for n in range(3))
    first, second, other = (image.pixelColor(round(place.x()), round(place.y())) for place in places)
    assert (first.name(), second.name()) == (symbols.DARK_RED, symbols.DARK_BLUE)
    assert other.name() != "#ffffff"

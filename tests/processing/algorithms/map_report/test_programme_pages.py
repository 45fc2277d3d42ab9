import pytest
from looking import pdf_pages
from qgis.core import QgsLayoutExporter, QgsProject
from qgis.PyQt.QtGui import QImage
from running import Log, memory_layer, run

from gradeline.processing import compat

FIELDS = "pipe_id:string,street:string,length_m:double,diam_mm:double,d_new_mm:double,capex:double,saving:double"
STREETS = {"Mill [% 1+1 %] Lane": 9000, "Church Road": 4000}  # what each of its two pipes saves


def programme(kind="LineString", **more):
    """Two streets of two pipes, each pipe 152.4 m for 10,000. The budget buys one street a year, the better first."""
    pipes = []
    for row, (street, saving) in enumerate(STREETS.items()):
        for n in (0, 1):
            x, y = 500_000 + 152.4 * n, 4_000_000 + 500 * row
            line = f"LINESTRING({x} {y}, {x + 152.4} {y})" if kind == "LineString" else None
            pipes.append((line, f"P{row}{n}", street, 152.4, 101.6, 152.4, 10_000.0, float(saving)))
    plan = {"BUDGET": 21_000, "JOB_COST": 1000, "YEARS": 2, "FIRST_YEAR": 2030, "STREET_FIELD": "street"}
    return run("programme", PIPES=memory_layer(kind, FIELDS, pipes), JOBS="TEMPORARY_OUTPUT", **plan, **more)


@pytest.mark.parametrize("outputs", [("JOBS", "OUTPUT"), ("JOBS",), ("OUTPUT",)])
@pytest.mark.parametrize("kind", ["LineString", "None"])
def test_an_overview_the_list_and_a_sheet_for_each_job(kind, outputs):
    results = programme(kind)
    first, *middle, one, two = pdf_pages(run("mapreport", LAYERS=[results[name] for name in outputs])["OUTPUT"])
    assert "42,000" in first
    assert all(street in middle[-1] for street in STREETS)
    for page, job, street, saving, pipe in zip((one, two), (1, 2), STREETS, ("18,000", "8,000"), ("P01", "P11")):
        assert f"Job {job}, in {2029 + job}" in page
        assert all(text in page for text in (street, "21,000", saving, pipe))


def test_the_sheets_are_in_the_runs_units_and_can_be_limited():
    results, log = programme(UNITS=1, CURRENCY="$"), Log()
    pages = pdf_pages(run("mapreport", log, LAYERS=[results["JOBS"], results["OUTPUT"]], MAX_PAGES=1)["OUTPUT"])
    assert pages[0].count("Legend Programme: jobs 2030 2031") == 1
    assert "Jobs of 2031 Jobs: 1, 0.19 miles in all, for $21,000." in pages[-2]
    assert "1,000 Length (ft)" in pages[-1]
    assert "P00 500 4 6 10,000 9,000" in pages[-1]
    assert "would fill 2 pages" in log.text


def test_the_layouts_atlas_has_the_same_sheets(tmp_path):
    results = programme()
    run("mapreport", LAYERS=[results["JOBS"], results["OUTPUT"]], ADD_LAYOUT=True)
    atlas, settings = QgsProject.instance().layoutManager().layouts()[0].atlas(), QgsLayoutExporter.PdfExportSettings()
    settings.textRenderFormat = compat.TEXT_AS_TEXT
    QgsLayoutExporter.exportToPdf(atlas, str(tmp_path / "a.pdf"), settings)
    *others, one, two = pdf_pages(tmp_path / "a.pdf")
    assert all(text in one for text in ("Job 1, in 2030: Mill [% 1+1 %] Lane", "P01", "18,000"))
    assert all(text in two for text in ("Job 2, in 2031: Church Road", "P11", f"Page {len(others) + 2} of"))


def test_a_picture_has_no_sheets_but_its_layout_does(tmp_path):
    layers = [programme()["JOBS"]]
    alone, with_layout = (
        QImage(run("mapreport", LAYERS=layers, ADD_LAYOUT=add, OUTPUT=tmp_path / f"{add}.png")["OUTPUT"])
        for add in (False, True)
    )
    assert alone.height() == with_layout.height() > 0
    assert QgsProject.instance().layoutManager().layouts()[0].atlas().updateFeatures() == 2

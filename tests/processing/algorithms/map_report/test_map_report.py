import json
import subprocess

import pytest
from looking import pdf_pages
from qgis.core import QgsLayoutExporter, QgsProcessingException, QgsProject, QgsVectorLayer
from qgis.PyQt.QtGui import QImage
from running import Log, opened, rows, run
from samples import TOWN, TOWN_FILES, hazen_williams, write_model

HOSTILE = "a[%1+1%]$CURRENT_DATE<b>&'"
PIPES = TOWN_FILES / "pipes.geojson"


def two_pipes(folder, wide="Wide"):
    """By hand J is 0.53 and 15.6 m/km, against a J0 of 1.26."""
    model = write_model(
        folder,
        junctions="A 0 100\nB 0 100",
        reservoirs="R 100\nS 100",
        pipes=f"{wide} R A 1000 500 130\nNarrow S B 1000 250 130",
        coordinates="R 500000 4000000\nA 501000 4000000\nS 500000 4000400\nB 501000 4000400",
    )
    output = folder / "pipes.gpkg"
    return run("economicfriction", NETWORK=model, CRS="EPSG:25830", FRICTION_FACTOR=0.016, OUTPUT=output)["OUTPUT"]


def renewal_plan(**more):
    plan = {"BUDGET": 90_000, "CATALOGUE": TOWN_FILES / "catalogue.csv", "MIN_DIAMETER": 97, **more}
    return run("renewal", NETWORK=TOWN, PIPES=PIPES, **plan)["OUTPUT"]


def test_a_geopackage_opened_later_prints_every_part(tmp_path):
    first, second, third = pdf_pages(run("mapreport", LAYERS=[two_pipes(tmp_path)], TITLE="Board paper")["OUTPUT"])
    j = (hazen_williams(0.1, 0.5) + hazen_williams(0.1, 0.25)) / 2
    for text in ("Board paper", f"{j:.2f} m/km", "1.26 m/km", "Legend", "Candidate: J over 5 × J0", "200 m", "Gravity"):
        assert text in first
    for text in ("Cost against gradient", "Assumptions", "0.12 per kWh"):
        assert text in second
    assert third.index("Narrow") < third.index("Wide")


def test_the_map_has_the_right_colours_in_the_right_places(tmp_path):
    path = run("mapreport", LAYERS=[two_pipes(tmp_path)], OUTPUT=tmp_path / "report.png")["OUTPUT"]
    image = QImage(path)
    down_the_map = [image.pixelColor(image.width() // 3, y).name() for y in range(image.height() // 3)]
    assert down_the_map.index("#8e0f25") < down_the_map.index("#92c5de")  # the narrow pipe lies to the north


def test_users_text_stays_text(tmp_path):
    pages = pdf_pages(run("mapreport", LAYERS=[two_pipes(tmp_path, HOSTILE)], TITLE=HOSTILE)["OUTPUT"])
    assert [page.count(HOSTILE) for page in pages] == [1, 1, 2]


@pytest.mark.parametrize(("size", "points"), [(0, "842 x 595"), (1, "1191 x 842"), (2, "792 x 612")])
def test_page_sizes(tmp_path, size, points):
    path = run("mapreport", LAYERS=[two_pipes(tmp_path)], PAGE_SIZE=size)["OUTPUT"]
    assert points in subprocess.run(["pdfinfo", path], capture_output=True, text=True, check=True).stdout


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3857"])
def test_the_scale_bar_is_true_in_any_crs(tmp_path, crs):
    import processing

    moved = processing.run("native:reprojectlayer", {"INPUT": str(PIPES), "TARGET_CRS": crs, "OUTPUT": "memory:"})
    scales = []
    for pipes in (PIPES, moved["OUTPUT"]):
        run("mapreport", LAYERS=[run("economicfriction", NETWORK=TOWN, PIPES=pipes)["OUTPUT"]], ADD_LAYOUT=True)
        scales.append(QgsProject.instance().layoutManager().layouts()[-1].itemById("map").extent().width())
    assert scales[1] == pytest.approx(scales[0], rel=0.01)


def test_a_renewal_plan_has_a_page_for_each_selected_pipe():
    plan = renewal_plan()
    selected = sorted((row for row in rows(plan) if row["selected"]), key=lambda row: row["rank"])
    plain = pdf_pages(run("mapreport", LAYERS=[plan], MAX_PAGES=0)["OUTPUT"])
    assert pdf_pages(run("mapreport", LAYERS=[plan])["OUTPUT"]) == plain  # the sheets are an appendix
    pages = pdf_pages(run("mapreport", LAYERS=[plan], MAX_PAGES=100)["OUTPUT"])
    assert len(pages) == len(plain) + len(selected) > len(plain) + 1
    for place, (page, row) in enumerate(zip(pages[len(plain) :], selected), 1):
        assert f"{place}. Pipe {row['pipe_id']} " in page
        assert page.count(f"{row['capex']:,.0f}") == 2  # as a key figure and in the table


def test_pages_by_street_add_up_and_a_limit_is_told():
    plan, log = renewal_plan(BURSTS_FIELD="bursts", REPAIR_COST=4000, BUDGET=150_000), Log()
    selected = sorted((row for row in rows(plan) if row["selected"]), key=lambda row: row["rank"])
    street = selected[0]["street"]
    pages = pdf_pages(run("mapreport", log, LAYERS=[plan], STREET_FIELD="street", MAX_PAGES=2)["OUTPUT"])
    assert f"1. {street}" in pages[-2]
    assert f"{sum(row['capex'] for row in selected if row['street'] == street):,.0f}" in pages[-2]
    assert f"would fill {len({row['street'] for row in selected})} pages" in log.text
    with pytest.raises(QgsProcessingException, match="has no field “road”"):
        run("mapreport", LAYERS=[plan], STREET_FIELD="road")


def test_the_layout_can_be_edited_in_a_saved_project(tmp_path):
    project = QgsProject.instance()
    plan = renewal_plan(OUTPUT=tmp_path / "plan.gpkg")
    before = pdf_pages(run("mapreport", LAYERS=[plan], TITLE="Plan", MAX_PAGES=3, ADD_LAYOUT=True)["OUTPUT"])
    assert project.write(str(tmp_path / "project.qgz"))
    project.clear()
    assert project.read(str(tmp_path / "project.qgz"))
    atlas = project.layoutManager().layoutByName("Plan").atlas()
    QgsLayoutExporter.exportToPdf(atlas, str(tmp_path / "again.pdf"), QgsLayoutExporter.PdfExportSettings())
    info = subprocess.run(["pdfinfo", tmp_path / "again.pdf"], capture_output=True, text=True, check=True).stdout
    assert f"Pages: {len(before)} " in " ".join(info.split())


def test_a_summary_of_format_1_still_prints(tmp_path):
    stored = {
        "format": 1,
        "title": "Old result",
        "subject": "old.inp",
        "verdict": ["All is well."],
        "figures": [["Pipes", "12"]],
        "warnings": ["Mind the gap."],
        "assumptions": [["Price", "0.10"]],
        "charts": [
            {
                "kind": "xy",
                "title": "A curve",
                "x_label": "x",
                "y_label": "y",
                "caption": "",
                "log_y": False,
                "series": [{"label": "s", "x": [0, 1], "y": [1, None], "look": "line", "colour": None}],
            }
        ],
        "listings": [{"title": "A list", "header": ["Pipe"], "rows": [["P9"]], "text_columns": [0], "caption": ""}],
        "algorithm": "economicfriction",
    }
    layer = QgsVectorLayer(str(PIPES), "old")
    layer.setCustomProperty("gradeline/summary", json.dumps(stored))
    text = " ".join(pdf_pages(run("mapreport", LAYERS=[layer])["OUTPUT"]))
    assert all(part in text for part in ("Old result", "All is well.", "Mind the gap.", "0.10", "A curve", "P9"))
    for damaged, message in ((json.dumps({**stored, "format": 99}), "later Gradeline"), ("{", "damaged")):
        layer.setCustomProperty("gradeline/summary", damaged)
        with pytest.raises(QgsProcessingException, match=message):
            run("mapreport", LAYERS=[layer])


def test_refusals_and_cancel_leave_no_file(tmp_path):
    with pytest.raises(QgsProcessingException, match="None of these layers is a Gradeline result: pipes"):
        run("mapreport", LAYERS=[opened(PIPES).source()], OUTPUT=tmp_path / "a.pdf")
    with pytest.raises(QgsProcessingException, match=r"must end in \.pdf or \.png"):
        run("mapreport", LAYERS=[renewal_plan()], OUTPUT=tmp_path / "a.docx")
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("mapreport", Log(cancel_at=10), LAYERS=[renewal_plan()], OUTPUT=tmp_path / "a.pdf", ADD_LAYOUT=True)
    assert list(tmp_path.iterdir()) == []
    assert QgsProject.instance().layoutManager().layouts() == []

import shutil

from harness import ROOT
from looking import Page
from qgis.core import QgsProject, QgsVectorLayer
from running import run
from samples import TOWN, TOWN_FILES

from gradeline.processing.reports.metadata import read_summary


def test_it_shows_the_verdict_and_a_row_zooms_to_its_pipe(desk):
    layer = desk.select(run("economicfriction", NETWORK=TOWN)["OUTPUT"])
    assert desk.panel.verdict.toPlainText().startswith(read_summary(layer).verdict[0])
    table = desk.panel.lists.table
    table.cellClicked.emit(2, 1)
    [pipe] = layer.selectedFeatures()
    assert pipe["pipe_id"] == table.item(2, 0).text()
    assert desk.canvas.extent().contains(pipe.geometry().boundingBox())
    assert not desk.canvas.extent().contains(layer.extent())


def test_it_keeps_its_result_over_other_layers_and_forgets_a_removed_one(desk):
    layer = desk.select(run("economicfriction", NETWORK=TOWN)["OUTPUT"])
    desk.select(QgsVectorLayer(str(TOWN_FILES / "pipes.geojson"), "pipes"))
    assert "town.inp" in desk.panel.title.text()
    QgsProject.instance().removeMapLayer(layer.id())
    assert not desk.panel.report_button.isEnabled()
    assert desk.panel.verdict.toPlainText() == ""


def test_the_next_tool_gets_the_pipes_whichever_layer_of_the_run_is_selected(desk):
    given = {
        "PIPES": TOWN_FILES / "pipes.geojson",
        "BURSTS": TOWN_FILES / "bursts.geojson",
        "COHORTS": "TEMPORARY_OUTPUT",
    }
    forecast = run("burstforecast", **given)
    pipes, cohorts = desk.select(forecast["OUTPUT"]), desk.select(forecast["COHORTS"])
    desk.panel.next_button.click()
    desk.panel.print_button.click()
    assert desk.opened == [
        ("consequence", {"PIPES": pipes.id()}),
        ("mapreport", {"LAYERS": [cohorts.id(), pipes.id()]}),
    ]


def test_a_result_of_release_1_0(desk, tmp_path):
    layer = desk.select(
        QgsVectorLayer(shutil.copy(ROOT / "tests/releases/1.0/plan.gpkg", tmp_path / "plan.gpkg").as_posix())
    )
    assert "69,000" in desk.panel.verdict.toPlainText()
    desk.panel.lists.table.cellClicked.emit(0, 0)
    assert [pipe["id"] for pipe in layer.selectedFeatures()] == ["Main St"]
    assert "69,000" in Page(desk.panel.write_report()).text


def test_a_name_like_markup_stays_text(desk, tmp_path):
    model = tmp_path / "<b>x&amp;.inp"
    model.write_text(TOWN.read_text().replace("\n P1 ", "\n <i>P1 "))
    desk.select(run("economicfriction", NETWORK=model)["OUTPUT"])
    assert "<b>x&amp;.inp" in desk.panel.title.text()
    assert desk.panel.title.textFormat() == 0


def test_print_takes_the_visible_layers_that_are_no_results(desk):
    result = desk.select(run("economicfriction", NETWORK=TOWN)["OUTPUT"])
    shown, hidden = (desk.select(QgsVectorLayer(str(TOWN_FILES / "valves.geojson"), name)) for name in "ab")
    QgsProject.instance().layerTreeRoot().findLayer(hidden.id()).setItemVisibilityChecked(False)
    desk.panel.print_button.click()
    assert desk.opened == [("mapreport", {"LAYERS": [result.id(), shown.id()]})]


def test_next_leads_from_the_capacity_map_to_reinforcing(desk):
    desk.select(run("capacity", NETWORK=TOWN, GROWTH=1.4, MIN_PRESSURE=25)["OUTPUT"])
    desk.panel.next_button.click()
    ((tool, values),) = desk.opened
    assert tool == "sizepipes" and {"NETWORK": str(TOWN), "GROWTH": 1.4, "EXISTING": 1}.items() <= values.items()

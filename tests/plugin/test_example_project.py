import pytest
from qgis.core import QgsProject

from gradeline.engine import GradelineError
from gradeline.plugin.example import example_values, make_example
from gradeline.processing.reports.metadata import read_summary


def test_the_example_is_a_styled_map_with_its_report_and_inputs(qgis, tmp_path):
    project = QgsProject()
    folder = make_example(project, tmp_path)
    assert all(layer.isValid() and str(folder) in layer.source() for layer in project.mapLayers().values())
    _, pipes = project.layerTreeRoot().checkedLayers()
    assert "j_ratio" in pipes.renderer().classAttribute()
    assert read_summary(pipes).algorithm == "economicfriction"
    assert project.crs().authid() == "EPSG:25830"
    assert project.viewSettings().defaultViewExtent().contains(pipes.extent())
    assert "J0" in (folder / "friction.html").read_text(encoding="utf-8")


def test_opening_it_again_keeps_what_the_user_changed(qgis, tmp_path):
    first = make_example(QgsProject(), tmp_path)
    (first / "town.inp").write_text("mine")
    assert make_example(QgsProject(), tmp_path) != first
    assert (first / "town.inp").read_text() == "mine"


def test_dialogs_start_with_the_model_only_in_the_example_and_never_as_an_output(qgis, tmp_path):
    project = QgsProject.instance()
    folder = make_example(project, tmp_path)
    project.setFileName(str(folder / "town.qgz"))
    assert example_values("gradeline:renewal") == {"NETWORK": str(folder / "town.inp")}
    assert example_values("gradeline:buildnetwork") == example_values("gradeline:pumpingmain") == {}
    project.clear()
    project.setFileName(str(folder / "mine.qgz"))
    assert example_values("gradeline:renewal") == {}
    project.clear()


def test_a_failure_leaves_no_files(no_solver, tmp_path):
    with pytest.raises(GradelineError, match="Install solver"):
        make_example(QgsProject(), tmp_path)
    assert not list(tmp_path.iterdir())

from pathlib import Path

import pytest
from qgis.core import QgsApplication, QgsProject, QgsVectorLayer
from running import run

from gradeline.engine import GradelineError
from gradeline.plugin.assumptions.prefill import prepare, starting_values
from gradeline.plugin.example import make_example
from gradeline.plugin.workflow import PRINT, PROGRAMME
from gradeline.processing.groups import WAYS_IN
from gradeline.processing.reports.metadata import read_summary


@pytest.fixture(scope="module")
def example(qgis, tmp_path_factory):
    make_example(QgsProject.instance(), tmp_path_factory.mktemp("profile"))
    yield QgsProject.instance()
    QgsProject.instance().clear()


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


def test_dialogs_start_with_the_model_only_in_the_example_and_never_as_an_output(example):
    assert starting_values("renewal", example)["NETWORK"].endswith("town.inp")
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("gradeline:buildnetwork")
    prepare(algorithm)
    assert algorithm.parameterDefinition("NETWORK").defaultValueForGui() == "TEMPORARY_OUTPUT"
    assert starting_values("renewal", QgsProject()) == {}


@pytest.mark.parametrize("tool", [PROGRAMME, PRINT, *(tool for group in WAYS_IN for tool in group.tools)])
def test_run_gives_a_worthwhile_result_in_every_tool(example, tool):
    algorithm = QgsApplication.processingRegistry().algorithmById(f"gradeline:{tool}")
    inputs = [one.name() for one in algorithm.parameterDefinitions() if not one.isDestination()]
    values = {name: value for name, value in starting_values(tool, example).items() if name in inputs}
    outputs = [one.name() for one in algorithm.destinationParameterDefinitions() if one.createByDefault()]
    results = run(tool, **values, **dict.fromkeys(outputs, "TEMPORARY_OUTPUT"))
    assert not results.get("ERRORS")
    assert all(results.get(name, 1) > 0 for name in ("INVESTMENT", "SAVING_COST", "FAILING", "SUSTAINING_BUDGET"))
    made = [results[name] for name in outputs if name.endswith(("OUTPUT", "NETWORK")) and name in results]
    assert any(one.featureCount() if isinstance(one, QgsVectorLayer) else Path(one).stat().st_size for one in made)


def test_a_failure_leaves_no_files(no_solver, tmp_path):
    with pytest.raises(GradelineError, match="Install solver"):
        make_example(QgsProject(), tmp_path)
    assert not list(tmp_path.iterdir())

import sys

import pytest
from qgis.core import (
    QgsApplication,
    QgsExpression,
    QgsExpressionContext,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
)
from running import Log, opened, rows, run
from samples import TOWN
from two_pipes import assessed

from gradeline.processing import compat


def algorithm(name):
    return QgsApplication.processingRegistry().createAlgorithmById(f"gradeline:{name}")


def tip(layer):
    context = QgsExpressionContext()
    context.setFeature(next(layer.getFeatures()))
    return QgsExpression.replaceExpressionText(layer.mapTipTemplate(), context)


def test_every_analysis_takes_a_currency_units_and_a_workbook():
    ours = QgsApplication.processingRegistry().providerById("gradeline").algorithms()
    analyses = [one for one in ours if one.parameterDefinition("REPORT")]
    assert len(analyses) >= 9
    for one in analyses:
        for name in ("CURRENCY", "UNITS", "WORKBOOK"):  # optional, or models saved with 1.0 would be invalid
            assert one.parameterDefinition(name).flags() & compat.OPTIONAL


def test_fields_stay_metric_while_the_map_tip_converts(tmp_path):
    layer = opened(assessed(tmp_path, UNITS=1, CURRENCY="[% 1+1 %]", OUTPUT=tmp_path / "a.gpkg")["OUTPUT"])
    assert rows(layer)[0]["diam_mm"] == 500
    assert layer.fields().field("diam_mm").alias() == "Diameter (mm)"
    assert '<td>Diameter (in)</td><td align="right">&nbsp;19.7</td>' in tip(layer)
    assert "% 1+1 %] a year" in tip(layer)


def test_a_style_applied_after_the_run_is_still_in_its_units(tmp_path):
    context = QgsProcessingContext()
    output = QgsProcessingOutputLayerDefinition(str(tmp_path / "a.gpkg"), QgsProject.instance())
    results, _ = algorithm("economicfriction").run({"NETWORK": str(TOWN), "UNITS": 1, "OUTPUT": output}, context, Log())
    layer = opened(results["OUTPUT"])
    layer.setMapTipTemplate("")
    context.layerToLoadOnCompletionDetails(results["OUTPUT"]).postProcessor().postProcessLayer(layer, context, Log())
    assert "Diameter (in)" in tip(layer)


@pytest.mark.parametrize("package", ["scipy", "matplotlib"])
def test_a_missing_package_is_named(monkeypatch, package):
    assert algorithm("economicfriction").canExecute() == (True, "")
    monkeypatch.setitem(sys.modules, package, None)  # Python's own mark of a package that cannot be imported
    can, why = algorithm("economicfriction").canExecute()
    assert not can
    assert f"python3-{package}" in why


def test_a_script_is_told_the_same(monkeypatch, tmp_path):
    for name in [name for name in sys.modules if "reports.charts" in name or name.endswith("html.page")]:
        monkeypatch.delitem(sys.modules, name)
    monkeypatch.setitem(sys.modules, "matplotlib.figure", None)
    with pytest.raises(QgsProcessingException, match=r"^This QGIS lacks matplotlib"):
        run("economicfriction", NETWORK=TOWN, OUTPUT=tmp_path / "a.gpkg", REPORT=tmp_path / "a.html")
    assert list(tmp_path.iterdir()) == []

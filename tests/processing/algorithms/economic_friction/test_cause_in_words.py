"""The cause and its cure, as the log and the map tip give them."""

import pytest
from qgis.core import QgsExpression, QgsExpressionContext
from running import Log, opened, run
from samples import write_model


@pytest.mark.parametrize("name", ["pipes.gpkg", "pipes.shp"])
def test_the_costly_pipe_comes_first_with_its_cure(tmp_path, name):
    """At 100 L/s J0 is 1.26 m/km. The long pipe loses 2.19, and 0.89 if new; the short one loses 6.43."""
    pipes = "short B A 10 300 130\nlong R B 1000 450 80"
    coordinates = "R 0 0\nB 1000 0\nA 1010 0"
    model, log = write_model(tmp_path, junctions="A 0 100\nB 0 0", pipes=pipes, coordinates=coordinates), Log()
    layer = opened(run("economicfriction", log, NETWORK=model, FRICTION_FACTOR=0.016, OUTPUT=tmp_path / name)["OUTPUT"])
    assert "(1 of 2 candidates): long." in log.text
    assert "its pipes are wide enough but rough" in log.text
    tips = []
    for feature in layer.getFeatures():
        context = QgsExpressionContext()
        context.setFeature(feature)
        tips.append(QgsExpression.replaceExpressionText(layer.mapTipTemplate(), context))
    assert "Narrow: lay a wider pipe" in tips[0]
    assert "Rough: clean and line it" in tips[1]
    assert "0.89" in tips[1]

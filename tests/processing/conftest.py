import pytest


@pytest.fixture(autouse=True)
def _in_qgis(qgis):
    from qgis.core import QgsProject

    yield
    QgsProject.instance().clear()

import pytest


@pytest.fixture
def setting(qgis):
    """Sets one of QGIS's settings for the length of a test."""
    from qgis.core import QgsNetworkAccessManager, QgsSettings

    changed = []

    def change(key, value):
        changed.append(key)
        QgsSettings().setValue(key, value)

    yield change
    for key in changed:
        QgsSettings().remove(key)
    QgsNetworkAccessManager.instance().setupDefaultProxyAndCache()


@pytest.fixture
def use_index(setting):
    from gradeline.processing.settings import INDEX

    return lambda url: setting(f"Processing/Configuration/{INDEX}", str(url))


@pytest.fixture
def no_solver(qgis, monkeypatch):
    """Hides the solvers in .deps. Gives the profile's folder for the solver, and empties it afterwards."""
    import shutil
    import sys

    from gradeline.engine._epanet import library
    from gradeline.plugin.places import solver_folder

    monkeypatch.setattr(sys, "path", [entry for entry in sys.path if not entry.endswith("solvers")])
    library.use_library(None)
    yield solver_folder()
    library.use_library(None)
    shutil.rmtree(solver_folder(), ignore_errors=True)


@pytest.fixture
def desk(qgis):
    """The panel, with a real canvas and layer tree in place of the main window."""
    from types import SimpleNamespace

    from qgis.core import QgsProject
    from qgis.gui import QgsLayerTreeView, QgsMapCanvas

    from gradeline.plugin.panel.dock import ResultsPanel

    canvas, tree, opened = QgsMapCanvas(), QgsLayerTreeView(), []
    iface = SimpleNamespace(
        mainWindow=lambda: None,
        mapCanvas=lambda: canvas,
        activeLayer=lambda: None,
        currentLayerChanged=tree.currentLayerChanged,
    )
    panel = ResultsPanel(iface, lambda *tool: opened.append(tool), lambda action: action())

    def select(layer):
        canvas.setDestinationCrs(QgsProject.instance().addMapLayer(layer).crs())
        tree.currentLayerChanged.emit(layer)
        return layer

    yield SimpleNamespace(panel=panel, canvas=canvas, opened=opened, select=select)
    QgsProject.instance().clear()
    panel.close()

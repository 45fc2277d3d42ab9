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

import harness
import pytest
from hypothesis import HealthCheck, settings

harness.import_gradeline()

settings.register_profile(
    "seeded", derandomize=True, max_examples=40, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def qgis():
    """Real QGIS, with Processing and the plugin loaded."""
    application = harness.start_qgis()[0]
    from background import pyqt_monitor

    pyqt_monitor()
    return application


@pytest.fixture(params=[(2, 3), (2, 2)], ids=["epanet2.3", "epanet2.2"])
def solver(request):
    """Runs an engine test on each EPANET library, and gives that library."""
    from gradeline.engine._epanet import library

    found = [one for one in library.installed_libraries() if one.version == request.param]
    if not found:
        pytest.skip("this machine has no EPANET {}.{} library".format(*request.param))
    library.use_library(found[0].path)
    yield found[0]
    library.use_library(None)

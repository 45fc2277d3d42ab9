"""The solver's installer, against an index and a proxy on this machine."""

import platform
import sys

import pytest
from package_index import EPANET_PLUS, WNTR, index_pages, serve, wheel, zipped
from qgis.core import QgsFeedback, QgsNetworkAccessManager, QgsProcessingException
from qgis.PyQt.QtWidgets import QFileDialog
from running import run
from samples import TOWN

from gradeline.engine import Cancelled, GradelineError, SolverMissing
from gradeline.engine._epanet import library
from gradeline.plugin.solver import wheels
from gradeline.plugin.solver.dialog import SolverDialog
from gradeline.plugin.solver.install import install_from_file, install_from_index
from gradeline.processing.settings import LIBRARY

needs_wntr = pytest.mark.skipif(platform.machine() != "x86_64", reason="WNTR has no library for this processor")


def pages():
    return index_pages({EPANET_PLUS: wheel(EPANET_PLUS), WNTR: wheel(WNTR)})


def install(folder, feedback=None):
    return install_from_index(folder, feedback or QgsFeedback(), lambda text: None)


def files_in(folder):
    return sorted(path for path in folder.rglob("*") if path.is_file())


def saved(folder, name, data):
    (folder / name).write_bytes(data)
    return folder / name


def test_the_button_takes_a_user_from_no_solver_to_a_result(no_solver, use_index):
    with pytest.raises(QgsProcessingException, match="Plugins ▸ Gradeline ▸ Install solver"):
        run("economicfriction", NETWORK=TOWN)
    with serve(pages()) as index:
        use_index(index.url)
        dialog, percentages = SolverDialog(), []
        dialog.bar.valueChanged.connect(percentages.append)
        assert dialog.status.text() == "The EPANET solver is not installed."
        assert not index.requests
        dialog.download_button.click()
    assert dialog.status.text() == "EPANET 2.3 is installed and ready."
    assert percentages[-1] == 100
    assert run("economicfriction", NETWORK=TOWN)["CANDIDATES"] > 0
    assert no_solver in library.find_library().path.parents
    names = {file.name for file in files_in(no_solver)}
    assert "LICENSE" in names
    assert not [name for name in names if name.endswith((".py", ".c"))]
    assert not [entry for entry in sys.path if str(no_solver) in entry]


def test_cancel_in_the_middle_of_the_download_leaves_nothing(no_solver, use_index):
    with serve(pages(), stall=True) as index:
        use_index(index.url)
        dialog = SolverDialog()
        dialog.bar.valueChanged.connect(lambda value: value > 0 and dialog.close_button.click())
        dialog.download_button.click()
    assert dialog.status.text() == "Cancelled. Nothing was installed."
    assert dialog.download_button.isEnabled()
    assert not files_in(no_solver)


def test_cancel_before_the_first_answer(no_solver, use_index):
    feedback = QgsFeedback()
    feedback.cancel()
    with serve(pages()) as index, pytest.raises(Cancelled):
        use_index(index.url)
        install(no_solver, feedback)


def test_the_proxy_and_its_password_come_from_qgis(no_solver, use_index, setting):
    with serve({}) as index, serve(pages(), proxy_login="ana:p@ss word") as proxy:
        use_index(index.url)
        values = {"Enabled": True, "Type": "HttpProxy", "Host": "127.0.0.1", "Port": proxy.server_port}
        for key, value in {**values, "User": "ana", "Password": "p@ss word"}.items():
            setting(f"proxy/proxy{key}", value)
        QgsNetworkAccessManager.instance().setupDefaultProxyAndCache()
        assert install(no_solver).version == (2, 3)
    assert proxy.requests[0] == f"{index.url}/epanet-plus/"
    assert not index.requests


def test_a_mirror_with_a_password_that_redirects(no_solver, use_index):
    moved = {**pages(), "/old/a/b/epanet-plus/": "/simple/epanet-plus/"}
    with serve(moved, login="ana:secret") as index:
        use_index(f"http://ana:secret@127.0.0.1:{index.server_port}/old/a/b/")
        assert install(no_solver).version == (2, 3)


def test_a_folder_as_the_index(no_solver, use_index, tmp_path):
    for page, data in pages().items():
        path = tmp_path / "año 1" / (page + "index.html" * page.endswith("/")).lstrip("/")
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(data)
    use_index(tmp_path / "año 1" / "simple")
    assert install(no_solver).version == (2, 3)


@needs_wntr
def test_python_3_9_gets_the_library_of_wntr(no_solver, use_index, monkeypatch):
    older = wheels.this_computer()._replace(python=(3, 9))
    monkeypatch.setattr(wheels, "this_computer", lambda: older)
    with serve(pages()) as index:
        use_index(index.url)
        assert install(no_solver).version == (2, 2)
    assert index.requests == ["/simple/wntr/", f"/files/{WNTR}"]
    assert run("economicfriction", NETWORK=TOWN)["CANDIDATES"] > 0


@needs_wntr
@pytest.mark.parametrize(
    "offered", [{}, {EPANET_PLUS: zipped({library.epanet_plus_names()[0]: b"for a later system"})}]
)
def test_wntr_stands_in_when_epanet_plus_is_absent_or_does_not_load(no_solver, use_index, offered):
    with serve(index_pages({**offered, WNTR: wheel(WNTR)})) as index:
        use_index(index.url)
        assert install(no_solver).version == (2, 2)
    assert len([path for path in no_solver.iterdir() if path.is_dir()]) == 1


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({f"/files/{EPANET_PLUS}": b"<html>Blocked by your company</html>"}, "damaged or changed"),
        ({f"/files/{EPANET_PLUS}": 404}, "Cannot download from 127.0.0.1"),
        ({"/simple/epanet-plus/": 503}, "Options ▸ Network"),
        ({"/simple/epanet-plus/": 404, "/simple/wntr/": b"<html>Sign in</html>"}, "has no solver"),
    ],
)
def test_a_failed_download_says_what_to_do_and_hides_the_password(no_solver, use_index, change, message):
    with serve({**pages(), **change}) as index, pytest.raises(GradelineError, match=message) as caught:
        use_index(index.url.replace("//", "//ana:secret@"))
        install(no_solver)
    assert "secret" not in str(caught.value)
    assert not files_in(no_solver)


def test_an_index_that_is_no_address(no_solver, use_index):
    use_index("our mirror")
    with pytest.raises(GradelineError, match="begins with https"):
        install(no_solver)


@pytest.mark.parametrize("name", [EPANET_PLUS, "solver (1).zip"])
def test_an_offline_wheel(no_solver, tmp_path, monkeypatch, name):
    file = saved(tmp_path, name, wheel(EPANET_PLUS))
    monkeypatch.setattr(QFileDialog, "getOpenFileName", lambda *_: (str(file), ""))
    dialog = SolverDialog()
    dialog.file_button.click()
    assert dialog.status.text() == "EPANET 2.3 is installed and ready."


@needs_wntr
def test_a_library_file_is_copied_and_replaces_the_solver_before_it(tmp_path, request):
    original = next(one.path for one in library.installed_libraries() if "wntr" in one.path.parts)
    folder = request.getfixturevalue("no_solver")
    first = install_from_file(folder, saved(tmp_path, EPANET_PLUS, wheel(EPANET_PLUS)))
    file = saved(tmp_path, "épanet 2.so", original.read_bytes())
    install_from_file(folder, file)
    file.unlink()
    assert library.find_library().version == (2, 2)
    assert not first.path.exists()


@pytest.mark.parametrize(
    ("name", "data", "message"),
    [
        ("epanet2.dll", b"MZ for 32 bits", "64-bit"),
        ("empty.so", b"", "holds no EPANET"),
        ("windows.whl", zipped({"epanet.cp312-win_amd64.pyd": b"MZ"}), r"Python 3\.\d+, linux"),
        ("cut.whl", zipped({"a": b"a" * 999})[:500], "damaged or incomplete"),
    ],
    ids=["32 bits", "empty", "another system", "cut short"],
)
def test_a_wrong_file_leaves_the_installed_solver_as_it_was(no_solver, tmp_path, name, data, message):
    good = install_from_file(no_solver, saved(tmp_path, EPANET_PLUS, wheel(EPANET_PLUS)))
    before = files_in(no_solver)
    with pytest.raises(GradelineError, match=message):
        install_from_file(no_solver, saved(tmp_path, name, data))
    assert files_in(no_solver) == before
    assert library.find_library() == good


def test_a_profile_that_cannot_be_written(qgis, tmp_path):
    blocked = saved(tmp_path, "a file", b"") / "solver"
    with pytest.raises(GradelineError, match="Cannot write in"):
        install_from_file(blocked, saved(tmp_path, EPANET_PLUS, wheel(EPANET_PLUS)))


def test_a_solver_whose_file_has_gone_counts_as_not_installed(no_solver):
    no_solver.mkdir(parents=True)
    (no_solver / library.POINTER).write_text("gone/epanet.so")
    with pytest.raises(SolverMissing, match="not installed"):
        library.find_library()


def test_the_dialog_tells_of_a_path_in_the_settings(no_solver, setting, tmp_path):
    setting(f"Processing/Configuration/{LIBRARY}", f'"{tmp_path / "gone.dll"}"')
    assert SolverDialog().status.text().startswith(f"{tmp_path / 'gone.dll'} is not an EPANET")

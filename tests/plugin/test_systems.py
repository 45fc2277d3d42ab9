"""Finding Python, pip's index and the right wheel. Windows and macOS are here as copies of their names and folders."""

import os
import subprocess
import sys
import sysconfig
from pathlib import Path

import pytest
from qgis.core import QgsFeedback

from gradeline.engine import GradelineError
from gradeline.plugin.solver import index, wheels
from gradeline.plugin.solver.wheels import EPANET_PLUS, WNTR, Computer

MIRROR = "http://127.0.0.1:1/simple"  # read back, and never contacted
VERSIONED = "python{}.{}".format(*sys.version_info)


@pytest.mark.parametrize(
    ("system", "prefix", "executable", "python"),
    [
        (
            "win32",
            "QGIS 3.22.16/apps/Python39",
            "QGIS 3.22.16/bin/qgis-ltr-bin.exe",
            "QGIS 3.22.16/apps/Python39/python.exe",
        ),
        ("win32", "OSGeo4W/apps/Python312", "OSGeo4W/bin/qgis-bin.exe", "OSGeo4W/bin/python3.exe"),
        ("win32", "conda", "conda/Library/bin/qgis.exe", "conda/python.exe"),
        ("darwin", "elsewhere", "QGIS.app/Contents/MacOS/QGIS", "QGIS.app/Contents/MacOS/bin/python3"),
        (
            "darwin",
            "QGIS.app/Contents/Frameworks",
            "QGIS.app/Contents/MacOS/QGIS",
            f"QGIS.app/Contents/MacOS/{VERSIONED}",
        ),
        ("linux", "usr", "opt/qgis/qgis.bin", "usr/bin/python3"),
    ],
)
def test_python_is_found_and_qgis_is_never_taken_for_it(tmp_path, system, prefix, executable, python):
    for name in (executable, python):
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).touch()
    assert index.pythons(system, tmp_path / prefix, tmp_path / executable) == [tmp_path / python]


@pytest.fixture
def pip_settings(qgis, monkeypatch, tmp_path):
    monkeypatch.delenv("PIP_INDEX_URL", raising=False)
    monkeypatch.setenv("PIP_CONFIG_FILE", str(tmp_path / "pip.conf"))
    (tmp_path / "pip.conf").write_text(f"[global]\nindex-url = {MIRROR}\n")


@pytest.fixture
def python_without_pip(tmp_path, monkeypatch):
    subprocess.run([sys.executable, "-m", "venv", "--copies", "--without-pip", tmp_path / "bare"], check=True)
    monkeypatch.setattr(sys, "base_prefix", str(tmp_path / "bare"))
    monkeypatch.setattr(sys, "executable", str(tmp_path / "qgis"))


def test_the_setting_comes_before_pips_variable_and_that_before_its_file(pip_settings, monkeypatch, use_index):
    assert index.package_index(QgsFeedback()) == MIRROR
    monkeypatch.setenv("PIP_INDEX_URL", MIRROR.replace("//", "//ana:secret@"))
    assert index.package_index(QgsFeedback()) == MIRROR.replace("//", "//ana:secret@")
    use_index(f" {MIRROR}/ours ")
    assert index.package_index(QgsFeedback()) == f"{MIRROR}/ours"


def test_with_nothing_configured_it_is_pips_default(pip_settings, monkeypatch):
    monkeypatch.setenv("PIP_CONFIG_FILE", os.devnull)
    code = "from pip._internal.models.index import PyPI; print(PyPI.simple_url)"
    assert (
        index.package_index(QgsFeedback()) == subprocess.check_output([sys.executable, "-c", code], text=True).strip()
    )


def test_without_pip_the_wheel_of_ensurepip_answers(pip_settings, python_without_pip):
    if not list(Path(sysconfig.get_config_var("WHEEL_PKG_DIR") or "none").glob("pip-*.whl")):
        pytest.skip("python3-pip-whl is not installed")
    assert index.package_index(QgsFeedback()) == MIRROR


def test_with_no_pip_at_all_the_user_is_told_the_other_ways(pip_settings, python_without_pip, monkeypatch, tmp_path):
    monkeypatch.setattr(sysconfig, "get_path", lambda name: str(tmp_path))  # a library without ensurepip's wheel
    monkeypatch.setitem(sysconfig.get_config_vars(), "WHEEL_PKG_DIR", "")
    with pytest.raises(GradelineError, match=r"no pip.*Install from file.*package index"):
        index.package_index(QgsFeedback())


LINUX = "cp311-cp311-manylinux2014_x86_64.manylinux_2_17_x86_64.manylinux_2_28_x86_64"
TAGS = [
    LINUX,
    "cp311-cp311-musllinux_1_2_x86_64",
    "cp311-cp311-win_amd64",
    "cp312-cp312-win32",
    "cp312-cp312-win_amd64",
    "cp312-cp312-macosx_15_0_arm64",
    "cp312-cp312-macosx_15_0_x86_64",
    "cp314-cp314t-win_amd64",
]


@pytest.mark.parametrize(
    ("computer", "expected"),
    [
        (Computer((3, 11), "linux", "x86_64"), [LINUX]),
        (Computer((3, 11), "linux", "aarch64"), []),
        (Computer((3, 12), "win", "amd64"), ["cp312-cp312-win_amd64"]),
        (Computer((3, 14), "win", "amd64"), []),
        (Computer((3, 12), "macosx", "arm64", 26), ["cp312-cp312-macosx_15_0_arm64"]),
        (Computer((3, 12), "macosx", "x86_64", 15), ["cp312-cp312-macosx_15_0_x86_64"]),
        (Computer((3, 12), "macosx", "arm64", 14), []),
    ],
)
def test_each_computer_gets_its_own_wheel(computer, expected):
    assert [tag for tag in TAGS if wheels.suits(f"epanet_plus-0.3.1-{tag}.whl", EPANET_PLUS, computer)] == expected
    assert not any(wheels.suits(f"epanet_plus-0.3.10-{tag}.whl", EPANET_PLUS, computer) for tag in TAGS)
    assert not wheels.suits("wntr-1.3.2.tar.gz", WNTR, computer)


def test_the_openmp_library_goes_where_each_system_looks_for_it():
    kept = ["epanet_plus/.dylibs/libomp.dylib", "epanet_plus.libs/libgomp-e985bcbb.so.1.0.0", "epanet-src/LICENSE"]
    windows = "epanet_plus-0.3.1.data/platlib/vcomp140-f96f3a14.dll"
    left = ["epanet_plus/.dylibs/", "epanet_plus/__init__.py", "../LICENSE", "/LICENSE", "C:/LICENSE", "..\\LICENSE"]
    expected = {windows: "vcomp140-f96f3a14.dll", **{name: name for name in kept}}
    assert wheels.companions([*kept, windows, *left]) == expected

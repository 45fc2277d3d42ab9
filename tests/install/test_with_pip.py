"""The Python API in a virtual environment with no QGIS. The machine's pip fetches the dependencies."""

import json
import os
import shutil
import subprocess
import sys
import zipfile

import pytest
from harness import ROOT
from python_chain import chain, manual_example
from samples import TOWN, TOWN_FILES

from gradeline.engine import economic_friction

MAIN_JOB = """
import importlib.util, sys
import gradeline.engine as engine

assert importlib.util.find_spec("qgis") is None
assert engine.__file__.startswith(sys.prefix)
for name in engine.__all__:
    getattr(engine, name)
print(engine.economic_friction(sys.argv[1]).j0_mkm)
"""


def call(folder, *command):
    variables = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    done = subprocess.run(command, cwd=folder, env=variables, capture_output=True, text=True, timeout=1200)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def environment(tmp_path_factory):
    folder = tmp_path_factory.mktemp("environment")
    call(folder, sys.executable, "-m", "venv", "--without-pip", ".")
    return folder


def install_and_run(folder, source):
    python = folder / "bin" / "python"
    pip = (sys.executable, "-m", "pip", "--python", python)
    call(folder, *pip, "uninstall", "--yes", "gradeline")
    call(folder, *pip, "install", "--no-compile", f"gradeline[gis] @ {source}")
    assert float(call(folder, python, "-c", MAIN_JOB, TOWN)) == pytest.approx(economic_friction(TOWN).j0_mkm)
    call(folder, python, "-c", manual_example(folder))
    assert "High Street" in (folder / "jobs.csv").read_text("utf-8")
    script = shutil.copy(ROOT / "tests" / "support" / "python_chain.py", folder)
    found, expected = json.loads(call(folder, python, script, TOWN_FILES)), chain(TOWN_FILES)
    assert found == {name: pytest.approx(values, rel=1e-3) for name, values in expected.items()}


def test_a_wheel_built_here(environment, tmp_path):
    call(tmp_path, sys.executable, "-m", "pip", "wheel", "--no-deps", ROOT)
    (wheel,) = tmp_path.glob("gradeline-*-py3-none-any.whl")
    with zipfile.ZipFile(wheel) as archive:
        names = [name for name in archive.namelist() if ".dist-info/" not in name]
    assert {name.split("/")[1] for name in names} == {"__init__.py", "engine"}
    assert any(name.endswith(".csv") for name in names)
    install_and_run(environment, wheel.as_uri())


@pytest.mark.skipif(not (ROOT / ".git").exists(), reason="this is not a Git checkout")
def test_the_last_commit_by_its_git_url(environment):
    with_host = ROOT.as_uri().replace("file://", "file://localhost")  # older pip refuses a named URL with none
    install_and_run(environment, f"git+{with_host}")

"""The zip and a Git clone, each in a clean profile outside the checkout, through qgis_process."""

import configparser
import json
import re
import subprocess
import sys
import zipfile

import package
import pytest
from command_line import new_profile, plugin_folder, qgis_process
from harness import EXAMPLE, ROOT
from package_index import EPANET_PLUS, wheel

from gradeline.engine import economic_friction
from gradeline.plugin.solver.install import install_from_file


@pytest.fixture(scope="module")
def archive(tmp_path_factory):
    with zipfile.ZipFile(package.build(tmp_path_factory.mktemp("dist"))) as opened:
        yield opened


def install_solver(profile, folder):
    (folder / EPANET_PLUS).write_bytes(wheel(EPANET_PLUS))
    install_from_file(profile / "gradeline" / "solver" / sys.implementation.cache_tag, folder / EPANET_PLUS)


def main_job(profile):
    values = (f"NETWORK={plugin_folder(profile) / 'example/town.inp'}", "OUTPUT=pipes.gpkg", "REPORT=report.html")
    return qgis_process(profile, "run", "gradeline:economicfriction", "--", *values, solver=False)


def check_main_job(profile):
    done = main_job(profile)
    assert done.returncode == 0, done.stderr
    assert float(re.search(r"(?m)^J0:\s+(\S+)", done.stdout)[1]) == pytest.approx(
        economic_friction(EXAMPLE / "town.inp").j0_mkm
    )
    assert (profile.parent.parent / "pipes.gpkg").exists()


def test_the_zip_in_a_clean_profile_before_and_after_the_solver(archive, tmp_path):
    profile = new_profile(tmp_path / "Begoña Ruiz")
    archive.extractall(plugin_folder(profile).parent)
    refused = main_job(profile)
    assert refused.returncode != 0
    assert "Install solver" in refused.stderr
    assert "Traceback" not in refused.stderr
    pipe = {"type": "LineString", "coordinates": [[0, 0], [0.01, 0]]}
    pipes = tmp_path / "pipe.geojson"
    pipes.write_text(json.dumps({"type": "Feature", "geometry": pipe, "properties": {"q": 100, "d": 300, "j": 6.4}}))
    fields = ("FLOW_FIELD=q", "DIAMETER_FIELD=d", "GRADIENT_FIELD=j")
    for algorithm, *values in (
        ("pumpingmain", "FLOW=50", "VOLUME=500000", "LENGTH=2000", "OUTPUT=sizes.gpkg"),
        ("frictionfromflows", f"PIPES={pipes}", *fields, "OUTPUT=flows.gpkg"),
    ):
        done = qgis_process(profile, "run", f"gradeline:{algorithm}", "--", *values, solver=False)
        assert done.returncode == 0, done.stderr
    install_solver(profile, tmp_path)
    check_main_job(profile)


@pytest.mark.skipif(not (ROOT / ".git").exists(), reason="this is not a Git checkout")
def test_a_clone_of_the_last_commit_in_the_plugin_folder(tmp_path):
    profile = new_profile(tmp_path)
    subprocess.run(["git", "clone", "--quiet", ROOT, plugin_folder(profile)], check=True)
    install_solver(profile, tmp_path)
    check_main_job(profile)


def test_the_zip_has_every_file_of_the_product_and_nothing_else(archive):
    folders = ("docs", "engine", "example", "i18n", "icons", "plugin", "processing")
    files = [path for folder in folders for path in (ROOT / folder).rglob("*") if path.is_file()]
    expected = {path.relative_to(ROOT).as_posix() for path in files if path.suffix not in (".pyc", ".ts")}
    expected |= {"LICENSE", "README.md", "__init__.py", "metadata.txt"}
    assert set(archive.namelist()) == {f"gradeline/{name}" for name in expected}
    assert not [name for name in expected if re.search(r"\.(so|dll|dylib|pyd|exe|whl)$", name)]


def test_the_metadata_is_what_the_plugin_repository_asks_for(archive):
    parser = configparser.ConfigParser()
    parser.read_string(archive.read("gradeline/metadata.txt").decode("utf-8"))
    general = parser["general"]
    assert all(general[key] for key in ("name", "qgisMinimumVersion", "description", "about", "version"))
    assert archive.filename.endswith(f"gradeline-{general['version']}.zip")
    assert f"gradeline/{general['icon']}" in archive.namelist()


def test_the_same_files_give_the_same_zip(tmp_path):
    assert package.build(tmp_path / "one").read_bytes() == package.build(tmp_path / "two").read_bytes()


def test_bandit_finds_nothing(archive, tmp_path):
    archive.extractall(tmp_path)
    done = subprocess.run(
        [sys.executable, "-m", "bandit", "-qr", "-f", "json", "gradeline"], cwd=tmp_path, capture_output=True
    )
    report = json.loads(done.stdout)
    assert report["metrics"]["_totals"]["loc"] > 1000
    assert [(one["filename"], one["line_number"], one["issue_text"]) for one in report["results"]] == []


def test_every_algorithm_has_its_own_icon(qgis):
    from qgis.core import QgsApplication
    from qgis.PyQt.QtSvg import QSvgRenderer

    from gradeline.processing.algorithm import Algorithm

    algorithms = QgsApplication.processingRegistry().providerById("gradeline").algorithms()
    for algorithm in (one for one in algorithms if isinstance(one, Algorithm)):
        assert QSvgRenderer(str(ROOT / "icons" / f"{algorithm.name()}.svg")).isValid(), algorithm.name()

"""One session in QGIS's real desktop, under Xvfb, from a profile with no solver. See desktop_walk.py."""

import json
import subprocess

import pytest
from command_line import environment, profile_with_plugin
from harness import ROOT
from looking import pdf_pages
from package_index import EPANET_PLUS, index_pages, serve, wheel
from qgis.PyQt.QtGui import QImage

from gradeline.processing.layers import symbols as common

# The walk loads the plugin itself. The proxy keeps whatever else QGIS asks for, such as its news, on this machine.
SETTINGS = r"""gradeline=false
processing=true
[core]
NewsFeed\httpsfeedqgisorg\disabled=true
[proxy]
proxyEnabled=true
proxyType=HttpProxy
proxyHost=127.0.0.1
proxyPort={port}
"""


def test_a_new_user_from_loading_to_unloading(tmp_path):
    with serve(index_pages({EPANET_PLUS: wheel(EPANET_PLUS)})) as index:
        profile = profile_with_plugin(tmp_path, SETTINGS.format(port=index.server_port))
        variables = {**environment(profile, solver=False), "QT_QPA_PLATFORM": "xcb", "PIP_INDEX_URL": index.url}
        options = ["--nologo", "--noversioncheck", "--lang", "en", "--profiles-path", tmp_path]
        command = [
            "xvfb-run",
            "-a",
            "-s",
            "-screen 0 1440x900x24",
            "qgis",
            *options,
            "--code",
            ROOT / "tests/support/desktop_walk.py",
        ]
        subprocess.run(command, env=variables, cwd=tmp_path, timeout=300, check=True)
    seen = json.loads((tmp_path / "seen.json").read_text(encoding="utf-8"))
    assert "error" not in seen, seen["error"]

    assert seen["imported"] == ["gradeline"]
    assert {*seen["algorithms"], "gradeline:example", "gradeline:manual", "gradeline:solver"} <= set(seen["entries"])
    assert seen["after_refusing"] == seen["after_cancelling"] == ["mine"]
    assert seen["installer"] == "EPANET 2.3 is installed and ready."
    assert "Pipes by economic friction" in seen["example"]
    picture = QImage(str(tmp_path / "map.png"))
    colours = {picture.pixelColor(x, y).name() for x in range(picture.width()) for y in range(0, picture.height(), 3)}
    assert {common.INK, common.RED} <= colours
    assert seen["dialog_style"] == "graduatedSymbol"
    assert seen["ran_in_background"] and seen["could_cancel"]
    assert "Open it to print" in seen["buttons"]
    shown, title, verdict = seen["panel"]
    assert shown and title.startswith("Renewal programme") and "EUR" in verdict
    assert set(seen["selected"]) == {1}
    assert "Renewal programme" in pdf_pages(*seen["pdf"])[0]
    assert seen["pressure"] == [30, "psi", pytest.approx(30 * 0.7031, abs=0.02)]
    assert seen["other_dialogs"] == [pytest.approx(30 * 0.7031, abs=0.02), "QgsProcessingModelerParameterWidget"]
    assert "Install" in seen["manual"]

    assert seen["loaded"] != seen["before"]
    assert seen["reloaded"] == seen["loaded"]
    assert seen["unloaded"] == seen["before"]
    assert seen["modules_left"] == []

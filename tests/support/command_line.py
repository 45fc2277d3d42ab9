"""QGIS's own programs, run in a profile of their own."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

from harness import ROOT

PROGRAMS = Path(sys.base_prefix, "bin")  # of the QGIS whose Python this is


def new_profile(folder, settings=""):
    """An empty profile under `folder`, in which the plugin is enabled once it is put in `plugin_folder`."""
    profile = Path(folder) / "profiles" / "default"
    plugin_folder(profile).parent.mkdir(parents=True)
    Path(folder).chmod(0o700)  # it is also Qt's runtime folder
    (profile / "QGIS").mkdir()
    (profile / "QGIS" / "QGIS3.ini").write_text(f"[PythonPlugins]\ngradeline=true\n{settings}", encoding="utf-8")
    return profile


def plugin_folder(profile_dir):
    return Path(profile_dir) / "python" / "plugins" / "gradeline"


def profile_with_plugin(folder, settings=""):
    """A profile under `folder` with this checkout linked in and enabled. `settings` is added to its .ini file."""
    profile = new_profile(folder, settings)
    plugin_folder(profile).symlink_to(ROOT, target_is_directory=True)
    return profile


def environment(profile_dir, solver=True):
    """With `solver=False`, QGIS finds none of the packages in .deps."""
    home = Path(profile_dir).parent.parent
    variables = {name: value for name, value in os.environ.items() if solver or name != "PYTHONPATH"}
    # QGIS's embedded Python takes its standard library from the first python3 on the PATH.
    variables["PATH"] = f"{PROGRAMS}{os.pathsep}{os.environ['PATH']}"
    variables["QT_QPA_PLATFORM"] = "offscreen"
    for name in ("QGIS_CUSTOM_CONFIG_PATH", "XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"):
        variables[name] = str(home)
    return variables


def qgis_process(profile_dir, *arguments, solver=True):
    """Runs in the folder that holds the profile, and gives the exit code and the output as text."""
    # Debian 12's wrapper passes an unknown option.
    program = shutil.which("qgis_process.bin", path=PROGRAMS) or "qgis_process"
    return subprocess.run(
        [program, *map(str, arguments)],
        env=environment(profile_dir, solver),
        cwd=Path(profile_dir).parent.parent,
        stdin=subprocess.DEVNULL,
        capture_output=True,
        encoding="utf-8",
        timeout=600,
    )

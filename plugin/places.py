"""Where the plugin's files are, and where it keeps those of the user's profile."""

from __future__ import annotations

import sys
from pathlib import Path

from qgis.core import QgsApplication

ROOT = Path(__file__).parent.parent


def profile_folder() -> Path:
    """Outside the plugin's own folder, which QGIS replaces at each update."""
    return Path(QgsApplication.qgisSettingsDirPath()) / "gradeline"


def solver_folder() -> Path:
    """One for each version of Python, since two versions of QGIS may share a profile."""
    return profile_folder() / "solver" / str(sys.implementation.cache_tag)

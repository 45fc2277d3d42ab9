"""The provider's entries in Processing's options: where the EPANET library is, and where to download it."""

from __future__ import annotations

from qgis.core import QgsSettings
from qgis.PyQt.QtGui import QIcon

from ..engine._core.text import tr

LIBRARY = "GRADELINE_EPANET_LIBRARY"
INDEX = "GRADELINE_PACKAGE_INDEX"


def library_path() -> str:
    return _value(LIBRARY)


def package_index() -> str:
    return _value(INDEX)


def _value(name: str) -> str:
    # Windows's "Copy as path" adds quotation marks.
    return str(QgsSettings().value(f"Processing/Configuration/{name}", "") or "").strip().strip('"')


def register(group: str, icon: QIcon) -> None:
    try:
        from processing.core.ProcessingConfig import ProcessingConfig, Setting
    except ImportError:  # a script that uses the registry without the Processing plugin has no options dialog
        return
    ProcessingConfig.settingIcons[group] = icon
    for name, label, kind in (
        (LIBRARY, tr("EPANET library file (blank: the installed solver)"), Setting.FILE),
        (INDEX, tr("Package index to install the solver from (blank: that of pip)"), Setting.STRING),
    ):
        ProcessingConfig.addSetting(Setting(group, name, label, "", valuetype=kind))
        ProcessingConfig.settings[name].read()


def unregister(group: str) -> None:
    try:
        from processing.core.ProcessingConfig import ProcessingConfig
    except ImportError:
        return
    for name in (LIBRARY, INDEX):
        ProcessingConfig.settings.pop(name, None)
    ProcessingConfig.settingIcons.pop(group, None)

"""The provider's entry in Processing's options: where the EPANET library is."""

from __future__ import annotations

from qgis.core import QgsSettings
from qgis.PyQt.QtGui import QIcon

from ..engine._core.text import tr

LIBRARY = "GRADELINE_EPANET_LIBRARY"
_LIBRARY_KEY = f"Processing/Configuration/{LIBRARY}"


def library_path() -> str:
    return str(QgsSettings().value(_LIBRARY_KEY, "") or "").strip()


def register(group: str, icon: QIcon) -> None:
    try:
        from processing.core.ProcessingConfig import ProcessingConfig, Setting
    except ImportError:  # a script that uses the registry without the Processing plugin has no options dialog
        return
    ProcessingConfig.settingIcons[group] = icon
    label = tr("EPANET library file (blank: the installed solver)")
    ProcessingConfig.addSetting(Setting(group, LIBRARY, label, "", valuetype=Setting.FILE))
    ProcessingConfig.settings[LIBRARY].read()


def unregister(group: str) -> None:
    try:
        from processing.core.ProcessingConfig import ProcessingConfig
    except ImportError:
        return
    ProcessingConfig.settings.pop(LIBRARY, None)
    ProcessingConfig.settingIcons.pop(group, None)

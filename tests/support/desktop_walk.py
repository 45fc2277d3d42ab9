"""Run inside QGIS's desktop by test_desktop.py: does what a new user does, and writes what it saw to seen.json."""

import gc
import json
import os
import sys
import traceback
from pathlib import Path

from processing.core.ProcessingConfig import ProcessingConfig
from qgis import utils
from qgis.core import QgsApplication, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QEvent, QEventLoop, QTimer
from qgis.PyQt.QtWidgets import QAction, QApplication, QMessageBox

iface, project, seen = utils.iface, QgsProject.instance(), {}


def settle(milliseconds=200):
    loop = QEventLoop()
    QTimer.singleShot(milliseconds, loop.quit)
    loop.exec()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


def window(kind):
    found = (one for one in QApplication.allWidgets() if one.isWindow() and one.isVisible())
    return next((one for one in found if type(one).__name__ == kind), None)


def choose(name, kind=None, answer=None):
    """Chooses a menu entry, and calls `answer` with the window of that kind which it opens."""

    def look():
        if found := window(kind):
            timer.stop()
            guarded(answer, found)

    timer = QTimer()
    timer.timeout.connect(look)
    timer.start(50)
    iface.pluginMenu().findChild(QAction, f"gradeline:{name}").trigger()
    timer.stop()


def traces():
    settle()
    gc.collect()
    return {
        "menus": [action.text() for action in iface.pluginMenu().actions()],
        "actions": sum(one.objectName().startswith("gradeline") for one in iface.mainWindow().findChildren(QAction)),
        "providers": sorted(provider.id() for provider in QgsApplication.processingRegistry().providers()),
        "settings": sorted(ProcessingConfig.settings) + sorted(ProcessingConfig.settingIcons),
        "windows": [one.windowTitle() for one in QApplication.allWidgets() if "gradeline" in type(one).__module__],
        "path": list(sys.path),
    }


def modules():
    return {name for name in sys.modules if name.startswith(("gradeline", "numpy", "scipy", "matplotlib", "wntr"))}


def layer_names():
    return sorted(layer.name() for layer in project.mapLayers().values())


def install(dialog):
    dialog.download_button.click()
    seen["installer"] = dialog.status.text()
    dialog.close_button.click()


def run_dialog(dialog):
    """The example's model is already filled in."""
    before = set(project.mapLayers())
    dialog.runButton().click()
    while not (new := [layer for key, layer in project.mapLayers().items() if key not in before]):
        settle()
    settle()
    seen["dialog_style"] = new[0].renderer().type()
    dialog.close()


def use():
    project.addMapLayer(QgsVectorLayer("Point", "mine", "memory"))
    project.setDirty(True)
    choose("example", "SolverDialog", lambda dialog: dialog.close_button.click())
    seen["after_refusing"] = layer_names()
    choose("solver", "SolverDialog", install)
    choose("example", "QMessageBox", lambda box: box.button(QMessageBox.StandardButton.Cancel).click())
    seen["after_cancelling"] = layer_names()
    project.clear()
    choose("example")
    settle(500)
    iface.mapCanvas().waitWhileRendering()
    iface.mapCanvas().saveAsImage("map.png")
    seen["example"] = layer_names()
    choose("economicfriction", "AlgorithmDialog", run_dialog)
    choose("manual")
    seen["manual"] = window("ManualWindow").page.toPlainText()


def walk():
    seen["before"], imported = traces(), modules()
    utils.loadPlugin("gradeline")
    utils.startPlugin("gradeline")
    seen["imported"] = sorted({name.partition(".")[0] for name in modules() - imported})
    seen["loaded"] = traces()
    seen["entries"] = [action.objectName() for action in iface.pluginMenu().findChildren(QAction)]
    provider = QgsApplication.processingRegistry().providerById("gradeline")
    seen["algorithms"] = [algorithm.id() for algorithm in provider.algorithms()]
    use()
    utils.reloadPlugin("gradeline")
    seen["reloaded"] = traces()
    utils.unloadPlugin("gradeline")
    seen["unloaded"] = traces()
    seen["modules_left"] = sorted(name for name in modules() if name.startswith("gradeline"))
    finish()


def guarded(function, *arguments):
    try:
        function(*arguments)
    except Exception:
        fail(*sys.exc_info())


def fail(*error):
    seen["error"] = "".join(traceback.format_exception(*error))
    finish()


def finish():
    Path("seen.json").write_text(json.dumps(seen), encoding="utf-8")
    os._exit(0)


sys.excepthook = fail
QTimer.singleShot(120_000, lambda: fail(TimeoutError, TimeoutError(QApplication.activeWindow()), None))
QTimer.singleShot(0, lambda: guarded(walk))
